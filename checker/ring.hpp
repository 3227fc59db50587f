// What a POLY means: the names in scope, and the ring in which polynomials are compared.
#pragma once

#include <optional>

#include "field.hpp"
#include "reader.hpp"

namespace checker {

class Ring {
 public:
  // Reads the rest of a `field` line. Without one the ring is over Z, and its names are nonzero parameters.
  std::string read_field(Reader& in);

  // Brings a name into scope. The polynomial returned lives as long as the program.
  const Polynomial& declare(std::string_view name);
  void forget_last() { names_.pop_back(); }
  const std::vector<std::string>& names() const { return names_; }

  const Polynomial& value(Sum& sum) const {
    Polynomial& polynomial = sum.collect();
    if (finite_field_) finite_field_->reduce(polynomial);
    return polynomial;
  }
  Polynomial product(const Polynomial& a, const Polynomial& b) const;
  // a * b - c * d
  Polynomial difference(const Polynomial& a, const Polynomial& b, const Polynomial& c, const Polynomial& d) const;

  // Whether p is nonzero without any fact.
  bool unit(const Polynomial& p) const {
    if (!over_field_) return p.size() == 1 && (p[0].coefficient == 1 || p[0].coefficient == -1);
    return !p.empty() && p.back().monomial.primes == 1;  // a term with a symbol would come last
  }

  // The result lives until the next call.
  const Polynomial& parse(std::string_view text);
  std::string print(const Polynomial& p) const;

 private:
  void take_factor(std::string_view& text, Term& term) const;

  std::vector<std::string> names_;
  std::string generator_;
  bool over_field_ = false;
  std::optional<FiniteField> finite_field_;
  Sum parsed_;
};

}  // namespace checker
