// The ring in which polynomials are added, multiplied and compared. All arithmetic passes through here and is counted.
#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <set>

#include "quotient.hpp"

namespace checker {

// Terms on their way to being a polynomial.
struct Sum {
  std::vector<Term> terms;
};

class Ring {
 public:
  explicit Ring(const Progress& read) : work(read) {}

  Work work;
  bool over_field = false;                // or else over Z, with nonzero parameters for its variables
  std::optional<Quotient> quotient;       // that polynomials are reduced in, over a field other than Q
  std::size_t variables = 0;              // how many have come into scope
  std::bitset<limit::names.most> solved;  // those of them that `solve` has taken out of it
  std::vector<unsigned> excluded;         // the characteristics that the claim is not about
  Limit degree = limit::degree;

  Polynomial new_variable() {
    limit::names.check(++variables);
    return {Term{1, Monomial::power(variables - 1, 1)}};
  }

  Term multiply(const Term& s, const Term& t, long sign = 1) {
    Term term{s.coefficient * t.coefficient * sign, s.monomial * t.monomial};
    degree.check(term.monomial.degree);
    work.spend(s.coefficient.words() + t.coefficient.words() + term.monomial.exponents.size() / 4);
    return term;
  }

  void add(Sum& sum, Term&& term) {
    append(sum.terms, std::move(term));
    if (sum.terms.size() > 4 * limit::terms.most) collect(sum);
  }

  // Adds sign * a * b.
  void add(Sum& sum, long sign, const Polynomial& a, const Polynomial& b) {
    if (a.empty() || b.empty()) return work.spend(1);
    limit::multiplication.check(std::uint64_t{a.size()} * b.size());
    for (const Term& s : a) {
      for (const Term& t : b) add(sum, multiply(s, t, sign));
    }
  }

  // Leaves the sum empty. One that is empty already keeps its memory.
  Polynomial value(Sum& sum) {
    if (sum.terms.empty()) return {};
    collect(sum);
    Polynomial p = std::exchange(sum.terms, {});
    return quotient ? reduce(p, *quotient) : std::move(p);
  }

  // a * b - c * d
  Polynomial difference(const Polynomial& a, const Polynomial& b, const Polynomial& c, const Polynomial& d) {
    Sum sum;
    add(sum, 1, a, b);
    add(sum, -1, c, d);
    return value(sum);
  }
  Polynomial difference(const Polynomial& a, const Polynomial& b) { return difference(a, one, b, one); }
  Polynomial product(const Polynomial& a, const Polynomial& b) { return difference(a, b, {}, {}); }

  // That of x^power in p.
  Polynomial coefficient(const Polynomial& p, std::size_t x, unsigned power) {
    Sum sum;
    for (const Term& term : p) {
      if (term.monomial.exponent(x) == power) add(sum, {term.coefficient, term.monomial.without(x)});
    }
    return value(sum);
  }

  // Whether terms that differ only in z have, as a polynomial in z, no common factor with the modulus of a number
  // field. True in any other ring.
  bool coprime_to_modulus(std::span<const Term> p) {
    return !quotient || quotient->characteristic() != 0 || quotient->coprime(element_of(p), work);
  }

 private:
  // Merges with the last term if it can.
  void append(std::vector<Term>& terms, Term&& term) {
    if (terms.empty() || terms.back().monomial != term.monomial) {
      terms.push_back(std::move(term));
    } else {
      work.spend(terms.back().coefficient.words());
      terms.back().coefficient = terms.back().coefficient + term.coefficient;
    }
    if (terms.back().coefficient == 0) terms.pop_back();
  }

  // Makes the terms those of a polynomial over Z.
  void collect(Sum& sum) {
    if (sum.terms.size() < 2) return;
    work.sort(sum.terms.size());
    std::sort(sum.terms.begin(), sum.terms.end(), [](const Term& s, const Term& t) { return s.monomial < t.monomial; });
    for (Term& term : std::exchange(sum.terms, {})) append(sum.terms, std::move(term));
    limit::terms.check(sum.terms.size());
  }

  // The terms that differ only in z are neighbours, and together give one element of the field.
  Polynomial reduce(const Polynomial& p, const Quotient& field) {
    Polynomial result;
    for (auto start = p.begin(), end = start; start != p.end(); start = end) {
      const Monomial& first = start->monomial;
      while (end != p.end() && end->monomial.exponents == first.exponents) ++end;
      for (unsigned z = 0; const mpz_class& c : field.reduce(element_of({start, end}), work)) {
        if (c != 0) result.push_back({Integer(c), {first.exponents, z, first.degree - first.z + z}});
        ++z;
      }
      limit::terms.check(result.size());
    }
    return result;
  }
};

// A stack of polynomials, in which one can be looked up whatever its sign.
class SignedStack {
 public:
  explicit SignedStack(Ring& ring) : ring_(ring) {}

  std::size_t size() const { return places_.size(); }
  const Polynomial& operator[](std::size_t k) const { return *places_[k][0]; }
  void push(const Polynomial& p) { places_.push_back({set_.insert(p), set_.insert(ring_.product(minus_one, p))}); }

  void pop_to(std::size_t count) {
    for (; size() > count; places_.pop_back()) {
      for (const auto place : places_.back()) set_.erase(place);
    }
  }

  bool has_up_to_sign(const Polynomial& p) const {
    for (const Term& term : p) ring_.work.spend(term.coefficient.words());
    return set_.contains(p);
  }

 private:
  Ring& ring_;
  std::multiset<Polynomial> set_;
  std::vector<std::array<std::multiset<Polynomial>::iterator, 2>> places_;  // of P and -P
};

}  // namespace checker
