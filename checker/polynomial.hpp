// Integer polynomials. Each name stands for a prime, and a monomial is the product of its names' primes. So monomials
// are multiplied and compared as integers, and need no exponent vector, however many names there are.
#pragma once

#include <algorithm>
#include <vector>

#include "integer.hpp"

namespace checker {

struct Monomial {
  Integer primes = 1;
  unsigned z = 0;       // the exponent of a finite field's generator, which has no prime
  unsigned degree = 0;  // including z

  bool operator==(const Monomial& other) const { return primes == other.primes && z == other.z; }
  bool operator<(const Monomial& other) const { return primes == other.primes ? z < other.z : primes < other.primes; }
  Monomial operator*(const Monomial& other) const {
    limit::degree.check(degree + other.degree);
    return {primes * other.primes, z + other.z, degree + other.degree};
  }
};

struct Term {
  Integer coefficient;
  Monomial monomial;

  bool operator==(const Term&) const = default;
};

// The monomials ascend and no coefficient is zero, so equal polynomials are equal vectors.
using Polynomial = std::vector<Term>;

inline const Polynomial one{Term{1, {}}};
inline const Polynomial minus_one{Term{-1, {}}};

// Terms on their way to being a polynomial. A cleared Sum keeps its memory, so that using it again allocates nothing.
class Sum {
 public:
  void add(Term&& term) {
    append(terms_, std::move(term));
    if (terms_.size() > 4 * limit::terms.most) collect();
  }

  // Adds sign * a * b.
  void add(long sign, const Polynomial& a, const Polynomial& b) {
    limit::multiplication.check(std::uint64_t{a.size()} * b.size());
    for (const Term& s : a) {
      for (const Term& t : b) add({s.coefficient * t.coefficient * sign, s.monomial * t.monomial});
    }
  }

  Polynomial& collect() {
    if (terms_.size() > 1) {
      std::sort(terms_.begin(), terms_.end(), [](const Term& s, const Term& t) { return s.monomial < t.monomial; });
      for (Term& term : terms_) append(spare_, std::move(term));
      terms_.swap(spare_);
      spare_.clear();
      limit::terms.check(terms_.size());
    }
    return terms_;
  }

  void clear() { terms_.clear(); }

 private:
  // Merges with the last term if it can. Most sums are two terms that cancel, and are then never sorted.
  static void append(Polynomial& terms, Term&& term) {
    if (terms.empty() || terms.back().monomial != term.monomial) {
      terms.push_back(std::move(term));
    } else {
      terms.back().coefficient = terms.back().coefficient + term.coefficient;
    }
    if (terms.back().coefficient == 0) terms.pop_back();
  }

  Polynomial terms_;
  Polynomial spare_;
};

}  // namespace checker
