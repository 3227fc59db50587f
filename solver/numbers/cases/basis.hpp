// Groebner bases over the ring's one field. An Ideal serves all characteristics at once, and pays for that with integer
// coefficients that grow; on users' polynomials, which are denser than the search's, it soon passes its budget. Over
// GF(p^k) the generator is one more variable, and its equation one more element.
#pragma once

#include <set>
#include <tuple>
#include <vector>

#include "solver/numbers/cases/ring.hpp"

namespace belitskii::symbolic {

// scale * dividend = remainder + the sum of cofactors[k] * equations[k].
struct Division {
  Polynomial remainder;
  std::vector<Polynomial> cofactors = {};
  Polynomial scale = 1;
};

class Basis {
 public:
  // With `tracking`, division reports the cofactors of the equations.
  Basis(Ring& ring, bool tracking);

  void add(const Polynomial& equation);
  const std::vector<Polynomial>& equations() const { return equations_; }
  Division divide(const Polynomial& dividend) const;

  // Some of the polynomials, of which one vanishes at each solution. Nothing if there is a solution where none does.
  std::optional<std::vector<Polynomial>> covering(std::vector<Polynomial> polynomials) const;

 private:
  struct Element {
    Division zero;  // a division of 0, so its remainder is in the ideal
    Monomial lead;
  };

  void cancel(Division& from, int term, const Element& element) const;
  void reduce(Division& division) const;
  void insert(Division zero);
  bool is_redundant(std::size_t first, std::size_t second) const;
  std::tuple<int, std::size_t, std::size_t> pair(std::size_t first, std::size_t second) const;
  bool is_everything() const;
  bool within_codimension(int bound, std::vector<std::size_t>& chosen) const;
  bool within_codimension(int bound) const;

  Ring* ring_;
  bool tracking_;
  std::vector<Polynomial> equations_;
  std::vector<Element> elements_;
  std::set<std::tuple<int, std::size_t, std::size_t>> pairs_;  // still to be done, lowest degree first
};

}  // namespace belitskii::symbolic
