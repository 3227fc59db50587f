// "Proofs": the open `branch`, `split` and `part` lines. They set the state, the parameters and the facts of each
// PROOF, and put the values together. They are a list and not calls, since thousands may be open.
#pragma once

#include <variant>

#include "branch.hpp"
#include "pairs.hpp"
#include "parts.hpp"

namespace checker::rules {

class Derivation {
 public:
  Derivation(Ring& ring, Facts& facts, Algebra g, bool by_dimension)
      : ring_(ring), facts_(facts), pair_(by_dimension ? Power{1, 0} : Power{0, -2}), now_{std::move(g)} {}

  Algebra& state() { return now_.state; }
  std::size_t open_lines() const { return open_.size(); }
  std::size_t open_splits() const { return splits_; }  // since the nearest `part`

  Fault pair(unsigned z, unsigned x) {
    shift(now_.factor, pair_);
    return rules::pair(facts_, state(), z, x);
  }

  Fault absorb(unsigned z, unsigned x, unsigned s) {
    shift(now_.factor, pair_);
    return rules::absorb(ring_, facts_, state(), z, x, s);
  }

  Fault branch(unsigned z, std::optional<Multiples> given_weights) {
    if (Fault fault = central(state(), z)) return fault;
    if (!given_weights) {
      limit::names.check(ring_.variables + 1);
    } else if (Fault fault = weights(state(), z, *given_weights)) {
      return fault;
    }
    open(Branch{z, given_weights.has_value()}, quotient(ring_, state(), z, 0));
    return {};
  }

  void split(const Polynomial& p) {
    limit::nesting.check(++splits_);
    open(Split{p, facts_.mark()}, state());
    facts_.assume(p, Is::zero);
  }

  // The part has been taken out of the state, and the facts of the line's lemmas have been dropped.
  void part(Algebra g, std::optional<unsigned> slot) {
    Part line{slot, slot ? pack(ring_.work, g.terms) : "", facts_.list(), std::exchange(ring_.variables, 0),
              std::exchange(splits_, 0)};
    facts_.assign({});
    open(std::move(line), std::move(g));
  }

  Fault recall(unsigned slot, Multiples multiples) {
    Algebra g;
    Value value;
    if (Fault fault = take_part(ring_, facts_, state(), multiples, g)) return fault;
    if (Fault fault = slots_.recall(slot, g, value)) return fault;
    multiply(ring_.work, now_.factor, value);
    return {};
  }

  // Ends the current PROOF with the value of its POINTS. Returns the claim's value, or nothing if another PROOF starts.
  std::optional<Value> close(const Count& points) {
    Value value = in_q(ring_.work, points);
    while (true) {
      multiply(ring_.work, value, now_.factor);
      if (open_.empty()) return value;
      Open& top = open_.back();
      if (!std::holds_alternative<Part>(top.line) && !top.first) {
        top.first = std::move(value);
        now_ = {second_state(top)};
        return std::nullopt;
      }
      Open last = std::move(top);
      open_.pop_back();
      now_ = std::move(last.outer);
      if (Part* line = std::get_if<Part>(&last.line)) {
        end_part(*line, value);
        return std::nullopt;
      }
      value = std::holds_alternative<Split>(last.line)
                  ? end_split(std::get<Split>(last.line), std::move(*last.first), value)
                  : end_branch(std::get<Branch>(last.line), std::move(*last.first), value);
    }
  }

 private:
  // A PROOF as far as it has been read. Its value is the factor times that of what follows.
  struct Steps {
    Algebra state;
    Value factor = {{0, laurent_one}};
  };

  struct Branch {
    unsigned z;
    bool has_weights;
  };
  struct Split {
    Polynomial p;
    Facts::Mark facts;
  };
  struct Part {
    std::optional<unsigned> slot;
    std::string code;         // of its terms, for the slot
    std::vector<Fact> facts;  // these three are those of the rest
    std::size_t parameters, splits;
  };
  using Line = std::variant<Branch, Split, Part>;

  struct Open {
    Line line;
    Steps outer;
    std::optional<Value> first = {};  // of its two proofs, once that has ended
  };

  void open(Line line, Algebra g) { open_.push_back({std::move(line), std::exchange(now_, {std::move(g)})}); }

  // Also changes to the parameters and the facts of the second proof.
  Algebra second_state(Open& top) {
    if (const Branch* line = std::get_if<Branch>(&top.line)) {
      const Coefficient c = line->has_weights ? Coefficient(1) : Coefficient(ring_.new_variable(), one);
      return quotient(ring_, std::move(top.outer.state), line->z, c);
    }
    const Split& line = std::get<Split>(top.line);
    facts_.drop_since(line.facts);
    facts_.assume(line.p, Is::nonzero);
    return std::move(top.outer.state);
  }

  // (V + t*W)/q, where t = q - 1, or (V + W)/q.
  Value end_branch(const Branch& line, Value v, const Value& w) {
    if (line.has_weights) {
      add(ring_.work, v, w, 1, {0, 1});
      add(ring_.work, v, w, -1);
    } else {
      --ring_.variables;
      add(ring_.work, v, w);
    }
    shift(v, {0, -1});
    return v;
  }

  Value end_split(const Split& line, Value v, const Value& w) {
    facts_.drop_since(line.facts);
    --splits_;
    add(ring_.work, v, w);
    return v;
  }

  void end_part(Part& line, const Value& value) {
    facts_.assign(line.facts);
    ring_.variables = line.parameters;
    splits_ = line.splits;
    if (line.slot) slots_.fill(*line.slot, std::move(line.code), value);
    multiply(ring_.work, now_.factor, value);
  }

  Ring& ring_;
  Facts& facts_;
  Power pair_;  // y/q^2
  Steps now_;
  std::vector<Open> open_;
  std::size_t splits_ = 0;
  Slots slots_{ring_.work};
};

}  // namespace checker::rules
