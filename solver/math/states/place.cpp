#include "solver/math/states/place.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

namespace belitskii::states {
namespace {

Cell cell_of(const Fields& fields) {
  if (fields.only) return Cell({{Polynomial(mpz_class(fields.only->characteristic())), true}});
  Conditions conditions;
  for (const int prime : fields.excluded) conditions.push_back({prime, false});
  return Cell(conditions);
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
  const Conditions& given = numbers_->root_.cell().conditions();
  const Conditions& all = cell_->cell().conditions();
  const Conditions splits(all.begin() + std::ssize(given), all.end());
  CellPoints points;
  PointCount count;
  try {
    if (numbers_->proving_) count = {splits, parameters_, given, &points.proof};
  } catch (const LimitError& error) {
    points.failure = error.what();
  }
  if (!numbers_->proving_ || !points.failure.empty()) count = {splits, parameters_, given, nullptr};
  points.number = fields().only ? Average(Laurent::power_of_q(0, count.at(*fields().only))) : Average(count);
  return numbers_->points_.emplace(std::pair(cell_, parameters_), std::move(points)).first->second;
}

}  // namespace belitskii::states
