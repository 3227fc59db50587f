#include "solver/math/states/place.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

namespace belitskii::states {
namespace {

// An undecided question costs only one more split, and a proof that fails is sought in another order. So Groebner bases
// get a small budget.
Cell cell_of(const Fields& fields) {
  constexpr long kBudget = 100'000;
  if (fields.only) return Cell({{Polynomial(mpz_class(fields.only->characteristic())), true}}, kBudget);
  Conditions conditions;
  for (const int prime : fields.excluded) conditions.push_back({prime, false});
  return Cell(conditions, kBudget);
}

// Throws LimitError if there is none. A proof is far dearer than a count, so none is sought where that has failed.
std::string points_proof(const PointCount& count, const Conditions& splits, int parameters, const Cell& given) {
  for (const auto& [system, factor] : count.terms()) require_certifiable(system.unsolved);
  std::string proof;
  const PointCount proved(splits, parameters, given, &proof);
  return proof;
}

}  // namespace

mpz_class Fields::least_prime() const {
  if (only) return only->characteristic();
  mpz_class prime = 2;
  while (std::ranges::find(excluded, prime) != excluded.end()) mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
  return prime;
}

SmallField::SmallField(Field field)
    : order_(static_cast<int>(field.order().get_si())), prime_(static_cast<int>(field.characteristic())) {
  std::vector<Element> elements;
  elements.reserve(ix(order_));
  for (int k = 0; k < order_; k++) elements.push_back(field.numbered(k));
  const auto number = [&](const Element& x) {
    return static_cast<Scalar>(std::ranges::find(elements, x) - elements.begin());
  };
  for (std::size_t x = 0; x < elements.size(); x++) {
    for (std::size_t y = 0; y < elements.size(); y++) {
      sums_[x][y] = number(elements[x] + elements[y]);
      products_[x][y] = number(elements[x] * elements[y]);
      if (y != 0) quotients_[x][y] = number(elements[x] / elements[y]);
    }
  }
}

Numbers::Numbers(const Fields& fields, bool proving) : fields_(fields), proving_(proving), shared_(cell_of(fields)) {
  if (fields.only && fields.only->order() <= SmallField::kMaxOrder) small_.emplace(*fields.only);
}

Scalar Place::power(Scalar x, int exponent) const {
  if (exponent < 0) return power(divide(1, x), -exponent);
  if (exponent <= 1) return exponent == 0 ? 1 : x;
  return multiply(power(multiply(x, x), exponent / 2), power(x, exponent % 2));
}

bool Place::is_constant_fraction(Scalar x) const {
  const Scalar under = scalars().denominator(x);
  return scalars().numerator(x).is_constant() && scalars().numerator(under).is_constant() &&
         everywhere().never_zero(under);
}

Place Place::with(Scalar polynomial, bool zero) const {
  Place part = *this;
  part.cell_ = &cell_->with(polynomial, zero);
  return part;
}

const CellPoints& Place::points() const {
  const auto found = numbers_->points_.find({cell_, parameters_});
  if (found != numbers_->points_.end()) return found->second;
  const Cell& given = numbers_->root_.cell();
  const Conditions& all = cell_->cell().conditions();
  const Conditions splits(all.begin() + std::ssize(given.conditions()), all.end());
  const PointCount count(splits, parameters_, given, nullptr);
  CellPoints points;
  points.number = fields().only ? Average(Laurent::power_of_q(0, count.at(*fields().only))) : Average(count);
  if (numbers_->proving_) {
    try {
      points.proof = points_proof(count, splits, parameters_, given);
    } catch (const LimitError& error) {
      points.failure = error.what();
    }
  }
  return numbers_->points_.emplace(std::pair(cell_, parameters_), std::move(points)).first->second;
}

}  // namespace belitskii::states
