// Writes a POINTS of docs/certificates.md, and follows the facts that a checker then holds. A copy goes on to write the
// same text, from the same facts, so each branch takes one.
#pragma once

#include <string>
#include <utility>

#include "solver/math/points/changes.hpp"
#include "solver/numbers/cases/cell.hpp"

namespace belitskii {

class PointsWriter {
 public:
  // A checker knows what is `given` without holding it as a fact.
  PointsWriter(Conditions facts, Cell given, std::string& text)
      : facts_(std::move(facts)), given_(std::move(given)), text_(&text) {}

  // For the branch where the condition holds.
  PointsWriter with(const Condition& condition) const;
  // Solves what the system has solved, and leaves as facts only its prime and `rest`. The system must say the same as
  // the facts, and `rest` must be all that it says of the other variables.
  void simplify(const SolvedSystem& system, const Conditions& rest);

  void change(const VariableChange& change);
  void split(const Polynomial& p);
  void except(const Polynomial& p);
  void absurd();
  void torus(const mpz_class& prime);

 private:
  Cell cell() const { return given_.with_all(facts_); }
  void add(const Condition& fact);
  bool take_out(const Condition& fact);
  void drop(const Condition& fact);

  Conditions facts_;
  Cell given_;
  std::string* text_;
};

}  // namespace belitskii
