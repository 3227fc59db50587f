// How many nonzero values in F_q meet some conditions, exactly and for all q at once.
//
// A solved equation removes a variable. An inequation is everything less its equation. An equation with a doubtful
// coefficient splits on it. What remains is a torus, with (q-1)^k points, or a system that no such step simplifies.
// Those are carried along as unknowns, because they often cancel in the total.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "solver/math/certificate/points_writer.hpp"
#include "solver/numbers/cases/solved.hpp"
#include "solver/numbers/field/field.hpp"

namespace belitskii {

// A sum of polynomials in t = q - 1, the variable 0, each times the number of solutions of a system.
class PointCount {
 public:
  struct System {
    mpz_class prime = 0;  // the only characteristic in which it has solutions, or 0
    Conditions unsolved;  // in the variables that occur there; none for the one empty solution

    bool operator<(const System& other) const {
      return std::tie(prime, unsolved) < std::tie(other.prime, other.unsolved);
    }
  };

  PointCount() = default;
  // The conditions are on the variables 0 to variables - 1.
  PointCount(const Conditions& conditions, int variables);

  void add(const PointCount& other, const Polynomial& factor);
  void add(const System& system, const Polynomial& factor);
  const std::map<System, Polynomial>& terms() const { return terms_; }

  // The characteristics in which the count differs from that in the others.
  std::set<mpz_class> special_primes() const;
  // For all q of this characteristic, or with 0, of any that is not special. Throws LimitError if a system is unsolved.
  Polynomial polynomial(const mpz_class& prime) const;
  // Tries all values for the unsolved systems, and throws LimitError if there are more than ten million.
  mpz_class at(const Field& field) const;

 private:
  friend std::string points_proof(const Conditions& conditions);

  void add_solutions(const Conditions& conditions, int variables, std::optional<PointsWriter> proof);
  void add_solutions(const SolvedSystem& system, int variables, int sign, int steps_left,
                     std::optional<PointsWriter> proof);

  std::map<System, Polynomial> terms_;
};

// The lines of a count's certificate that derive that number. Throws LimitError if a system is unsolved.
std::string points_proof(const Conditions& conditions);

}  // namespace belitskii
