// Buchberger's algorithm over the integers or over a field, with the cofactors that a certificate needs. Over the
// integers the basis is a strong one. FLINT 2.9 has the algorithm only over the rationals, and without cofactors.
#pragma once

#include <memory>
#include <set>
#include <tuple>
#include <vector>

#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// scale * dividend = remainder + the sum of cofactors[k] * generators[k]. Over the integers the scale is 1.
struct Division {
  Polynomial remainder;
  std::vector<Polynomial> cofactors = {};
  Polynomial scale = 1;
};

// The coefficient domain. It also counts the work, and throws LimitError past its budget.
class Coefficients {
 public:
  virtual ~Coefficients() = default;

  virtual bool is_field() const = 0;
  // Any polynomial over the integers, as one over the domain.
  virtual Polynomial image(const Polynomial& p) = 0;
  // Multiplies it by the unit that makes it simplest.
  virtual void normalize(Division& division) = 0;

  virtual void count_search(std::size_t elements) = 0;
  virtual void count_step(const Polynomial& multiplier, const Division& result) = 0;
};

class GroebnerBasis {
 public:
  struct Element {
    Division zero;  // a division of 0, so its remainder is in the ideal
    Monomial lead;
    mpz_class coefficient;
  };

  // With `tracking`, division reports the cofactors. A `relation` is one that the domain's `image` divides by.
  GroebnerBasis(std::shared_ptr<Coefficients> domain, bool tracking, const Polynomial& relation = 0);

  // Adds generators, and completes the basis.
  void add(const std::vector<Polynomial>& generators);
  Division divide(const Polynomial& dividend) const;
  void stop_tracking();

  const std::vector<Polynomial>& generators() const { return generators_; }
  const std::vector<Element>& elements() const { return elements_; }
  // The least positive integer that is an element, or 0.
  mpz_class least_integer() const;
  bool is_everything() const;

 private:
  using Pair = std::tuple<int, std::size_t, std::size_t>;  // the degree, the later element and the earlier

  Pair pair(std::size_t first, std::size_t second) const;
  void add_multiple(Division& to, const Polynomial& multiplier, const Element& element) const;
  const Element* divisor_of(const Monomial& monomial, const mpz_class& coefficient) const;
  void reduce(Division& division) const;
  void insert(Division zero);
  bool follows_from_others(std::size_t first, std::size_t second) const;
  void combine(std::size_t later, std::size_t earlier);

  std::shared_ptr<Coefficients> domain_;
  bool tracking_;
  std::vector<Polynomial> generators_;
  std::vector<Element> elements_;
  std::set<Pair> pairs_;  // still to be done
};

}  // namespace belitskii
