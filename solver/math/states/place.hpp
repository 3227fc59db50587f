// Where a state's coefficients live.
//
// For all q at once they are Scalars, in a Cell of their parameters. So they are for one large field, in the cell of
// its characteristic. In a small field they are its elements, and there are no parameters: a branch tries each value,
// and so every state can be remembered.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solver/base/position.hpp"
#include "solver/math/states/average.hpp"
#include "solver/numbers/cases/cell_tree.hpp"

namespace belitskii::states {

// The fields to count in: one, or all but those of some characteristics.
struct Fields {
  std::optional<Field> only = {};
  std::vector<int> excluded = {};

  // The least characteristic among them.
  mpz_class least_prime() const;
};

// The elements of a small field, numbered as Field::numbered does.
class SmallField {
 public:
  static constexpr int kMaxOrder = 16;

  explicit SmallField(Field field);

  int order() const { return order_; }
  Scalar integer(long value) const { return static_cast<Scalar>((value % prime_ + prime_) % prime_); }
  Scalar add(Scalar x, Scalar y) const { return sums_[ix(x)][ix(y)]; }
  Scalar multiply(Scalar x, Scalar y) const { return products_[ix(x)][ix(y)]; }
  Scalar negate(Scalar x) const { return multiply(x, prime_ - 1); }
  Scalar divide(Scalar x, Scalar y) const { return quotients_[ix(x)][ix(y)]; }

 private:
  using Table = std::array<std::array<Scalar, kMaxOrder>, kMaxOrder>;

  int order_;
  int prime_;
  Table sums_{};
  Table products_{};
  Table quotients_{};
};

// The number of a cell's points, and the POINTS that proves it.
struct CellPoints {
  Average number;
  std::string proof;
  std::string failure;  // why there is none, if one was wanted
};

// One thread's algebra, with all the answers that it remembers.
class Numbers {
 public:
  Numbers(const Fields& fields, bool proving);

  // A rough measure of its memory.
  std::size_t size() const { return scalars_.size() + points_.size(); }

 private:
  friend class Place;

  const Fields& fields_;
  bool proving_;
  std::optional<SmallField> small_;
  Scalars scalars_{standard_names()};
  SharedCell shared_;
  CellNode root_{shared_, scalars_};
  std::map<std::pair<const CellNode*, int>, CellPoints> points_;
};

// A cell, with the parameters that are summed over it. Copies are cheap.
class Place {
 public:
  // All the fields, with no parameters.
  explicit Place(Numbers& numbers)
      : numbers_(&numbers), small_(numbers.small_ ? &*numbers.small_ : nullptr), cell_(&numbers.root_) {}

  Place everywhere() const { return Place(*numbers_); }
  const Fields& fields() const { return numbers_->fields_; }
  const SmallField* small_field() const { return small_; }
  Scalars& scalars() const { return numbers_->scalars_; }
  CellNode& cell() const { return *cell_; }

  Scalar integer(long value) const { return small_ != nullptr ? small_->integer(value) : scalars().of(value); }
  Scalar add(Scalar x, Scalar y) const { return small_ != nullptr ? small_->add(x, y) : scalars().add(x, y); }
  Scalar negate(Scalar x) const { return small_ != nullptr ? small_->negate(x) : scalars().negate(x); }
  Scalar multiply(Scalar x, Scalar y) const {
    return small_ != nullptr ? small_->multiply(x, y) : scalars().multiply(x, y);
  }
  // The divisor must vanish nowhere.
  Scalar divide(Scalar x, Scalar y) const { return small_ != nullptr ? small_->divide(x, y) : scalars().divide(x, y); }
  Scalar power(Scalar x, int exponent) const;

  // Whether a coefficient is nonzero in every place. Nearly all are.
  bool is_plain(Scalar x) const { return x == 1 || x == -1 || small_ != nullptr; }
  bool never_zero(Scalar x) const { return is_plain(x) || cell_->vanishing(x) == Vanishing::kNowhere; }
  // Whether it means the same in every place: it has no parameter, and its denominator is nonzero in all the fields.
  bool is_constant(Scalar x) const { return Scalars::is_small(x) || is_constant_fraction(x); }

  bool is_split() const { return cell_ != &numbers_->root_; }
  Place with(Scalar polynomial, bool zero) const;
  // Takes one more nonzero parameter to sum over.
  Scalar new_parameter() { return scalars().parameter(parameters_++); }
  const CellPoints& points() const;

 private:
  bool is_constant_fraction(Scalar x) const;

  Numbers* numbers_;
  const SmallField* small_;
  CellNode* cell_;
  int parameters_ = 0;
};

}  // namespace belitskii::states
