#include "solver/numbers/cases/groebner.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

class Integers : public Coefficients {
 public:
  explicit Integers(long budget) : budget_(budget) {}

  bool is_field() const override { return false; }
  Polynomial image(const Polynomial& p) override { return p; }
  void normalize(Division& /*division*/) override {}

  void count_search(std::size_t elements) override { work_ += 4 + static_cast<long>(elements / 4); }
  void count_step(const Polynomial& multiplier, const Division& result) override {
    long terms = 20 + result.remainder.length();
    for (const Polynomial& cofactor : result.cofactors) terms += cofactor.length();
    work_ += terms * static_cast<long>(std::max<std::size_t>(1, mpz_size(multiplier.coefficient(0).get_mpz_t())));
    if (work_ > budget_) throw LimitError("the conditions are too hard: a Groebner basis went past its budget");
  }

 private:
  long budget_;
  long work_ = 0;
};

}  // namespace

Ideal::Ideal(const std::vector<Polynomial>& generators, bool with_cofactors, long budget)
    : basis_(std::make_shared<Integers>(budget), with_cofactors) {
  basis_.add(generators);
}

Ideal::Division Ideal::divide(const Polynomial& dividend) {
  auto [remainder, cofactors, scale] = basis_.divide(dividend);
  return {std::move(remainder), std::move(cofactors)};
}

}  // namespace belitskii
