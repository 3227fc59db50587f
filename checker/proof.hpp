// Reads the lines that the proofs of all claims share, and hands each to its rule. A function here returns only if
// what it has read holds.
#pragma once

#include "faults.hpp"
#include "reader.hpp"
#include "rules/graph.hpp"
#include "rules/reasons.hpp"

namespace checker {

using rules::Goal;
using rules::Is;

class Proof {
 public:
  // Takes the position that starts a line, which must be e.
  void turn_to(Position e) {
    if (!starts_with_digit(in_.peek()) || parse_entry(in_.peek(), s_.a.size()) != e) {
      in_.unexpected(join("a line for the position ", e), "order");
    }
    in_.take();
  }

  // A REASON whose first line has been started.
  rules::Reason reason(Position e, Goal goal) {
    rules::Reason lines(s_, e, goal);
    cases(lines);
    return lines;
  }

  void cycle(Position e, const rules::Forest& forest) {
    turn_to(e);
    if (!in_.accept("cycle")) in_.unexpected("'cycle', since the arc closes one", "cycle");
    std::vector<unsigned> path{in_.number()};
    while (!in_.at_end_of_line()) path.push_back(in_.number());
    enforce("cycle", rules::cycle(forest, e, path));
    in_.end_line();
  }

 protected:
  explicit Proof(Reader& in) : in_(in) {}

  void enforce(const char* rule, const rules::Fault& fault) const { checker::enforce(rule, fault, notation_); }

  // The rest of a `split` or `cases` line, then `part` with P = 0, then `part` with P != 0.
  void split(auto part) {
    limit::nesting.check(++depth_);
    const std::string text(in_.take());
    const Polynomial p = notation_.parse(text);
    in_.end_line();
    const std::size_t length = conditions_.size();
    const bool was_empty = evidently_empty_;
    bool both_empty = true;
    rules::split(s_.facts, p, [&](Is kind) {
      conditions_.append(length == 0 ? "" : ", ").append(text).append(kind == Is::zero ? "=0" : "!=0");
      evidently_empty_ = was_empty || s_.facts.refute(p, kind);
      part();
      both_empty = both_empty && evidently_empty_;
      conditions_.resize(length);
    });
    evidently_empty_ = both_empty;
    --depth_;
  }

  // Those of the open splits, as a row spells them after `start`. Each row or case repeats them, which counts as work.
  std::string conditions(std::string_view start) {
    ring_.work.spend(conditions_.size());
    return conditions_.empty() ? "" : std::string(start) + conditions_;
  }

  bool at_lemma() const { return in_.peek() == "zero" || in_.peek() == "nonzero"; }

  // A lemma, from its first word on. Another rule of the same form comes with its name.
  void lemma(decltype(rules::lemma)& rule = rules::lemma, const char* name = nullptr) {
    const Is kind = in_.take() == "zero" ? Is::zero : Is::nonzero;
    if (name == nullptr) name = kind == Is::zero ? "zero" : "nonzero";
    const Polynomial p = notation_.parse(in_.take());
    in_.expect("by");
    const rules::Identity by = identity();
    evidently_empty_ = evidently_empty_ || rules::refutes(s_.facts, by);
    enforce(name, rule(ring_, s_.facts, p, kind, by));
    in_.end_line();
  }

  // A run of lemmas, then `last_line` with their facts. `start_line` reads whatever starts each line after the first.
  void with_lemmas(auto start_line, auto last_line) {
    s_.facts.within([&] {
      for (std::size_t count = 1; at_lemma(); start_line()) {
        limit::lemmas.check(count++);
        lemma();
      }
      last_line();
      in_.end_line();
    });
  }

  // A REASON, or a part of one, whose first line has been started.
  void cases(rules::Reason& reason) {
    const Position e = reason.position();
    if (!in_.accept("cases")) return with_lemmas([&] { turn_to(e); }, [&] { conclusion(reason); });
    split([&] {
      turn_to(e);
      cases(reason);
    });
  }

  // The line that ends a run of lemmas in a reason.
  void conclusion(rules::Reason& reason) {
    if (in_.accept("remove")) {
      enforce("remove", reason.remove(terms()));
    } else if (in_.accept("keep")) {
      enforce("keep", reason.keep(terms()));
    } else if (in_.accept("absurd")) {
      absurd();
    } else {
      in_.unexpected("a rule");
    }
    enforce("cases", reason.agree());
  }

  void absurd() {
    enforce("absurd", rules::absurd(ring_, s_.facts, identity()));
    evidently_empty_ = true;
  }

  // With a SPACE, each rule says where its positions may lie.
  Position position(std::string_view text) const {
    const Position p = parse_entry(text, s_.a.size());
    if (s_.space.plain() && p.i >= p.j) malformed("a position above the diagonal", text);
    return p;
  }

  Reader& in_;
  Ring ring_{in_.progress()};
  Notation notation_{ring_};
  rules::State s_{ring_};
  std::size_t depth_ = 0;         // of the open `split`, `cases` and `except` lines
  bool evidently_empty_ = false;  // whether the conditions in force are. Only notes depend on this.

 private:
  rules::Identity identity() {
    rules::Identity result;
    for (std::string_view text = in_.take(); !text.empty();) {
      limit::factors.check(result.factors.size() + 1);
      result.factors.push_back(notation_.parse(take_group(text)));
    }
    in_.expect("=");
    do {
      limit::pairs.check(result.pairs.size() + 1);
      std::string_view text = in_.take();
      Polynomial q = notation_.parse(take_group(text));
      result.pairs.emplace_back(std::move(q), notation_.parse(whole(text, take_group)));
    } while (in_.accept("+"));
    return result;
  }

  // TERM+. More terms than entries must repeat one, so no more are read.
  Sparse terms() {
    const std::size_t n = s_.a.size();
    std::size_t count = 0;
    do {
      if (count == terms_.size()) terms_.emplace_back();
      Entry& term = terms_[count++];
      std::string_view text = in_.take();
      if (skip(text, '+')) {
        term.value = one;
      } else if (skip(text, '-')) {
        term.value = minus_one;
      } else {
        term.value = notation_.parse(take_group(text));
      }
      term.at = position(text);
    } while (!in_.at_end_of_line() && count <= n * n);
    ring_.work.scan(count * 2 * n);
    return {terms_.data(), count};
  }

  std::vector<Entry> terms_;  // a member, so that the coefficients 1 and -1 need no allocation
  std::string conditions_;
};

}  // namespace checker
