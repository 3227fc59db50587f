// How many nonzero values in F_q meet some conditions, exactly and for all q at once.
//
// A solved equation removes a variable. An equation with a doubtful coefficient splits on it, and one that is linear in
// no variable gets a change of variables. An inequation is everything less its equation. What remains is a torus, with
// (q-1)^k points, or a system that no such step simplifies. Those are carried along as unknowns, each in one spelling,
// because they often cancel in the total.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "solver/numbers/cases/cell.hpp"
#include "solver/numbers/field/field.hpp"

namespace belitskii {

// A sum of polynomials in t = q - 1, the variable 0, each times the number of solutions of a system.
class PointCount {
 public:
  struct System {
    mpz_class prime = 0;  // the only characteristic in which it has solutions, or 0
    Conditions unsolved;  // in the variables that occur there; none for the one empty solution

    bool operator==(const System&) const = default;
    std::strong_ordering operator<=>(const System& other) const {
      return prime != other.prime ? cmp(prime, other.prime) <=> 0 : unsolved <=> other.unsolved;
    }
  };

  PointCount() = default;
  // The conditions are on the variables 0 to variables - 1.
  PointCount(const Conditions& conditions, int variables);
  // The same, in the characteristics that `given` allows, and within its budget. If `proof` is not null, it gets the
  // POINTS of a certificate of version 3, and then an unsolved system is a LimitError.
  PointCount(const Conditions& conditions, int variables, const Cell& given, std::string* proof);

  void add(const PointCount& other, const Polynomial& factor);
  void add(const System& system, const Polynomial& factor);
  // Makes it this in one characteristic, and leaves the others. The prime 0, for the usual one, must come first.
  void set(const mpz_class& prime, const Polynomial& value) { add({prime, {}}, value - polynomial(prime)); }
  const std::map<System, Polynomial>& terms() const { return terms_; }

  // The characteristics in which the count differs from that in the others.
  std::set<mpz_class> special_primes() const;
  // For all q of this characteristic, or with 0, of any that is not special. Throws LimitError if a system is unsolved.
  Polynomial polynomial(const mpz_class& prime) const;
  // Tries all values for the unsolved systems, and throws LimitError if there are more than ten million.
  mpz_class at(const Field& field) const;
  // The one of those two that applies.
  Polynomial value(const std::optional<Field>& field, const mpz_class& prime) const {
    return field ? Polynomial(at(*field)) : polynomial(prime);
  }

 private:
  std::map<System, Polynomial> terms_;
};

// The system whose solutions are the pairs of theirs, unless no characteristic has both.
std::optional<PointCount::System> side_by_side(const PointCount::System& x, const PointCount::System& y);

// Throws LimitError unless there are none.
void require_certifiable(const Conditions& unsolved);

// The POINTS of a certificate of version 2, which has no changes of variables. Throws LimitError if a system is
// unsolved.
std::string points_proof(const Conditions& conditions);

}  // namespace belitskii
