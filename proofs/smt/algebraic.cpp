#include "proofs/smt/algebraic.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace smt {
namespace {

constexpr unsigned long kMaxPrecision = 1UL << 20;  // bits

mpq_class value_at(const Root& root, const mpq_class& x) {
  mpq_class value = 0;
  for (auto c = root.coefficients.rbegin(); c != root.coefficients.rend(); ++c) value = value * x + *c;
  return value;
}

int sign_at(const Root& root, const mpq_class& x) { return sgn(value_at(root, x)); }

// Abbott's quadratic interval refinement: cut the interval into 2^bits cells, and try the one that the secant crosses.
// The guess affects only the speed, as a cell is taken only if it holds a root.
void narrow(Root& root, const mpq_class& width) {
  for (unsigned long bits = 1; root.high - root.low > width;) {
    const mpq_class left = value_at(root, root.low);
    if (left == 0) {
      root.high = root.low;
      return;
    }
    const mpq_class cell = (root.high - root.low) >> bits;
    const mpz_class index(mpq_class((left / (left - value_at(root, root.high))) << bits));
    const mpq_class low = root.low + index * cell;
    if (low < root.high && sign_at(root, low) * sign_at(root, low + cell) <= 0) {
      root.low = low;
      root.high = low + cell;
      bits *= 2;
    } else {
      const mpq_class middle = (root.low + root.high) / 2;
      (sign_at(root, middle) == sgn(left) ? root.low : root.high) = middle;
      bits = (bits + 1) / 2;
    }
  }
}

// At least 1, and at least the modulus of each complex root (Cauchy's bound) and of each point of the interval.
mpq_class magnitude(const Root& root) {
  mpq_class bound = abs(root.low) + abs(root.high);
  for (const mpz_class& c : root.coefficients) bound += mpq_class(abs(c)) / abs(root.coefficients.back());
  return bound;
}

unsigned long bits_above(const mpq_class& x) {
  const mpz_class above = x.get_num() / x.get_den() + 1;
  return mpz_sizeinbase(above.get_mpz_t(), 2);
}

}  // namespace

Polynomial Roots::add(const Root& root) {
  if (root.low >= root.high || sign_at(root, root.low) * sign_at(root, root.high) >= 0 ||
      root.coefficients.back() == 0) {
    throw std::runtime_error("an algebraic number's polynomial does not change sign on its interval");
  }
  const auto index = static_cast<std::size_t>(std::find(roots_.begin(), roots_.end(), root) - roots_.begin());
  if (index == roots_.size()) {
    roots_.push_back(root);
    narrowed_.push_back(root);
  }
  return Polynomial::variable(index);
}

// For a suitable integer K, K·number is an algebraic integer. It has at most D conjugates, the product of the roots'
// degrees, and each is at most K·S, where S bounds the number's terms. If it is not zero, the product of its conjugates
// is a nonzero integer, so |number| >= 1 / (K (K·S)^(D-1)). An approximation closer than that decides.
bool Roots::is_zero(const Polynomial& number) const {
  const std::size_t degree = number.degree();
  if (degree == 0) return number.terms().empty();

  std::set<std::size_t> used;
  mpz_class scale = 1;
  for (const auto& [monomial, coefficient] : number.terms()) {
    mpz_class denominator = coefficient.get_den();
    for (const std::size_t index : monomial) {
      used.insert(index);
      denominator *= roots_.at(index).coefficients.back();
    }
    scale = lcm(scale, denominator);
  }
  mpz_class conjugates = 1;
  for (const std::size_t index : used) conjugates *= roots_[index].coefficients.size() - 1;
  const mpq_class size = number.evaluate([](const mpq_class& c) { return mpq_class(abs(c)); },
                                         [&](std::size_t index) { return magnitude(roots_[index]); });
  const mpz_class gap_bits = bits_above(scale) + (conjugates - 1) * bits_above(scale * size);

  for (unsigned long bits = 32; bits <= kMaxPrecision; bits *= 2) {
    const mpq_class width = mpq_class(1) >> bits;
    for (const std::size_t index : used) narrow(narrowed_[index], width);
    const mpq_class near =
        number.evaluate([](const mpq_class& c) { return c; }, [&](std::size_t index) { return narrowed_[index].low; });
    const mpq_class error = width * size * degree;  // by the mean value theorem
    if (abs(near) > error) return false;
    if (gap_bits < bits && (2 * error << gap_bits.get_ui()) < 1) return true;
  }
  throw std::runtime_error("its algebraic numbers are too involved");
}

}  // namespace smt
