// The SUBJECT and the TOTALS of `claim orbits`: how they are read.
#pragma once

#include "faults.hpp"
#include "rules/roots.hpp"
#include "rules/subject.hpp"
#include "rules/totals.hpp"
#include "statements.hpp"

namespace checker {

class OrbitsText {
 public:
  OrbitsText(Reader& in, Ring& ring) : in_(in), ring_(ring) {}

  bool by_dimension() const { return by_dimension_; }

  // From the SUBJECT to the last BRACKET.
  rules::Algebra read_subject() {
    rules::Algebra g;
    if (in_.accept("pattern")) {
      g = read_pattern();
    } else if (in_.accept("type")) {
      g = read_type();
    } else if (in_.accept("algebra")) {
      g = read_algebra();
    } else {
      in_.unexpected("'pattern', 'type' or 'algebra'");
    }
    d_ = g.m;
    return g;
  }

  // Reads the TOTALS, which must be those of this value, and returns the statement. No parameter may be in scope.
  std::string check_totals(rules::Value value) {
    notation_.declare("t");
    ring_.degree = limit::value_degree;
    const std::string where = in_.where();
    rules::ByCharacteristic<rules::Numbers> given;
    read_numbers(0, given[0]);
    while (in_.accept("characteristic")) {
      const unsigned p = in_.number();
      enforce("characteristic", rules::good_prime(ring_, p), notation_);
      require(p > given.rbegin()->first, "characteristic", "the primes do not ascend");
      limit::primes.check(given.size());
      in_.end_line();
      read_numbers(p, given[p]);
    }
    enforce("total", rules::totals(ring_, std::move(value), d_, by_dimension_, given), notation_, where);
    return words::orbits(subject_, ring_.excluded, totals_, ranks_);
  }

 private:
  void end_claim_line() {
    by_dimension_ = in_.accept("by");
    if (by_dimension_) in_.expect("dimension");
    in_.end_line();
  }

  rules::Algebra read_pattern() {
    const unsigned n = in_.number();
    require(n >= 1, "pattern", "the size is 0");
    limit::table_size.check(n);
    const SpaceName name{Kind::nilpotent, std::string(in_.accept("poset") ? in_.take() : "")};
    rules::Algebra g = rules::pattern(ring_, make_space(name, n), n);
    end_claim_line();
    subject_ = words::pattern(n, name, by_dimension_);
    return g;
  }

  rules::Algebra read_algebra() {
    const unsigned d = in_.number();
    limit::dimension.check(d);
    rules::Algebra g = read_brackets(d);
    subject_ = words::algebra(g);
    return g;
  }

  rules::Algebra read_type() {
    const std::string name(in_.take()), where = in_.where();
    const rules::Type type{name[0], whole(std::string_view(name).substr(1), take_number)};
    enforce("type", rules::known(type), notation_);
    const std::vector<rules::Root> roots = rules::positive_roots(type);
    rules::Algebra g = read_brackets(static_cast<unsigned>(roots.size()));
    enforce("type", rules::chevalley(g, roots), notation_, where);
    ring_.excluded = rules::excluded_primes(type);
    subject_ = words::type(name, g.m);
    return g;
  }

  // With the rest of the claim's line, where a fault of the whole algebra is reported.
  rules::Algebra read_brackets(unsigned d) {
    const std::string where = in_.where();
    end_claim_line();
    rules::Algebra g{d};
    while (in_.accept("bracket")) {
      limit::brackets.check(g.terms.size() + 1);
      const unsigned a = in_.number(), b = in_.number(), k = in_.number();
      std::string_view text = in_.take();
      const long sign = skip(text, '-') ? -1 : 1;
      enforce("bracket", rules::bracket(g, {a, b, k, sign * parse_number(text, limit::integer)}), notation_);
      in_.end_line();
    }
    enforce("bracket", rules::nilpotent(g), notation_, where);
    enforce("bracket", rules::jacobi(ring_, g), notation_, where);
    return g;
  }

  // Those of the characteristic p, or for p = 0 of all others.
  void read_numbers(unsigned p, rules::Numbers& numbers) {
    in_.expect("total", "total");
    totals_[p] = words::total(read_value(numbers.total));
    while (in_.accept("dimension")) {
      require(by_dimension_, "dimension", "the claim is not by dimension");
      const unsigned r = parse_number(in_.take(), limit::rank);
      require(numbers.of_rank.empty() || r > numbers.of_rank.rbegin()->first, "dimension",
              "the dimensions do not ascend");
      ranks_[p] += words::rank(r, read_value(numbers.of_rank[r]));
    }
    if (by_dimension_) ranks_[p] += words::other_ranks();
  }

  // Returns its spelling in a statement.
  std::string read_value(rules::Laurent& value) {
    const Polynomial p = notation_.parse(in_.take());
    const unsigned k = in_.accept("over") ? parse_number(in_.take(), limit::over) : 0;
    value = rules::in_q(ring_.work, p);
    rules::shift(value, {0, -long{k}});
    in_.end_line();
    return k == 0 ? notation_.spell(p) : join("(", notation_.spell(p), ")/q^", k);
  }

  Reader& in_;
  Ring& ring_;
  Notation notation_{ring_};  // of t
  unsigned d_ = 0;
  bool by_dimension_ = false;
  words::Subject subject_;
  words::Each totals_, ranks_;
};

}  // namespace checker
