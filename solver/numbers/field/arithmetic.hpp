// FLINT's four concrete field types behind one interface, for loops in which an Element would be too slow. Write the
// loop as a template, and let with_arithmetic choose the type. This header brings in FLINT's macros, so no public
// header includes it.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "solver/numbers/field/matrix.hpp"

#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fq_nmod.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>
#if __FLINT_RELEASE >= 30000
#include <flint/nf_elem.h>
#else
#include <antic/nf_elem.h>
#endif

namespace belitskii {

struct NumberField;

struct FieldData {
  nmod_t prime = {};  // all zero in characteristic 0
  int degree = 1;
  bool conway = true;
  fq_nmod_ctx_t extension = {};  // for GF(p^k)
  const nf_struct* numbers = nullptr;
  const NumberField* terms = nullptr;  // how its users write it
};

// The way into a Field and an Element.
struct Representation {
  static const FieldData& data(Field field) { return *field.data_; }
  static Field field(const FieldData* data) { return Field(data); }
  static Residue residue(const Element& x) { return x.residue_; }
  template <class Value>
  static const Value& boxed(const Element& x) {
    return *static_cast<const Value*>(x.boxed_.get());
  }
  static Element element(Field field, Residue residue, std::shared_ptr<const void> boxed = nullptr) {
    Element x;
    x.field_ = field;
    x.residue_ = residue;
    x.boxed_ = std::move(boxed);
    return x;
  }
};

class PrimeArithmetic {
 public:
  using Value = ulong;
  static constexpr bool kValuesGrow = false;

  explicit PrimeArithmetic(Field field) : field_(field), prime_(Representation::data(field).prime) {}

  Field field() const { return field_; }
  static Value load(const Element& x) { return Representation::residue(x); }
  Element store(Value x) const { return Representation::element(field_, x); }

  static Value zero() { return 0; }
  static Value one() { return 1; }
  static bool is_zero(Value x) { return x == 0; }
  static bool equal(Value x, Value y) { return x == y; }
  Value negative(Value x) const { return nmod_neg(x, prime_); }
  Value inverse(Value x) const { return nmod_inv(x, prime_); }
  Value sum(Value x, Value y) const { return nmod_add(x, y, prime_); }
  Value product(Value x, Value y) const { return nmod_mul(x, y, prime_); }
  void add_product(Value& total, Value x, Value y) const { total = sum(total, product(x, y)); }

  // A factor that will be used many times. Shoup's method then needs no division, but does need a spare bit.
  struct Multiplier {
    Value value;
    Value quotient;
  };
  Multiplier multiplier(Value x) const { return {x, prime_.norm > 0 ? n_mulmod_precomp_shoup(x, prime_.n) : 0}; }
  void add_product(Value& total, Multiplier x, Value y) const {
    total = sum(total, prime_.norm > 0 ? n_mulmod_shoup(x.value, y, x.quotient, prime_.n) : product(x.value, y));
  }

 private:
  Field field_;
  nmod_t prime_;
};

// What the types that own memory have in common.
template <class Value>
class BoxedArithmetic {
 public:
  BoxedArithmetic(Field field, Value zero) : field_(field), zero_(std::move(zero)) {}

  Field field() const { return field_; }
  const Value& load(const Element& x) const { return x.is_zero() ? zero_ : Representation::boxed<Value>(x); }
  Element store(Value x) const {
    return Representation::element(field_, 0, is_zero(x) ? nullptr : std::make_shared<const Value>(std::move(x)));
  }
  const Value& zero() const { return zero_; }
  static bool is_zero(const Value& x) { return x.is_zero(); }
  static const Value& multiplier(const Value& x) { return x; }

 private:
  Field field_;
  Value zero_;
};

struct RationalValue {
  fmpq_t raw = {{0, 1}};

  RationalValue() = default;
  RationalValue(const RationalValue& other) { fmpq_set(raw, other.raw); }
  RationalValue(RationalValue&& other) noexcept { std::swap(*raw, *other.raw); }
  RationalValue& operator=(RationalValue other) noexcept {
    std::swap(*raw, *other.raw);
    return *this;
  }
  ~RationalValue() { fmpq_clear(raw); }

  bool is_zero() const { return fmpq_is_zero(raw) != 0; }
};

class RationalArithmetic : public BoxedArithmetic<RationalValue> {
 public:
  using Value = RationalValue;
  static constexpr bool kValuesGrow = true;

  explicit RationalArithmetic(Field field) : BoxedArithmetic(field, {}) {}

  static Value one() { return computed(fmpq_one); }
  static bool equal(const Value& x, const Value& y) { return fmpq_equal(x.raw, y.raw) != 0; }
  static Value negative(const Value& x) { return computed(fmpq_neg, x); }
  static Value inverse(const Value& x) { return computed(fmpq_inv, x); }
  static Value sum(const Value& x, const Value& y) { return computed(fmpq_add, x, y); }
  static Value product(const Value& x, const Value& y) { return computed(fmpq_mul, x, y); }
  static void add_product(Value& total, const Value& x, const Value& y) { fmpq_addmul(total.raw, x.raw, y.raw); }

 private:
  template <class Function, class... Values>
  static Value computed(Function function, const Values&... operands) {
    Value result;
    function(result.raw, operands.raw...);
    return result;
  }
};

struct ExtensionValue {
  fq_nmod_t raw;

  explicit ExtensionValue(nmod_t prime) : raw{{nullptr, 0, 0, prime}} {}
  ExtensionValue(const ExtensionValue& other) : ExtensionValue(other.raw->mod) { nmod_poly_set(raw, other.raw); }
  ExtensionValue(ExtensionValue&& other) noexcept : ExtensionValue(other.raw->mod) { std::swap(*raw, *other.raw); }
  ExtensionValue& operator=(ExtensionValue other) noexcept {
    std::swap(*raw, *other.raw);
    return *this;
  }
  ~ExtensionValue() { nmod_poly_clear(raw); }

  bool is_zero() const { return raw->length == 0; }
};

class ExtensionArithmetic : public BoxedArithmetic<ExtensionValue> {
 public:
  using Value = ExtensionValue;
  static constexpr bool kValuesGrow = false;

  explicit ExtensionArithmetic(Field field)
      : BoxedArithmetic(field, Value(Representation::data(field).prime)),
        context_(Representation::data(field).extension) {}

  Value one() const { return computed(fq_nmod_one); }
  static bool equal(const Value& x, const Value& y) { return nmod_poly_equal(x.raw, y.raw) != 0; }
  Value negative(const Value& x) const { return computed(fq_nmod_neg, x); }
  Value inverse(const Value& x) const { return computed(fq_nmod_inv, x); }
  Value sum(const Value& x, const Value& y) const { return computed(fq_nmod_add, x, y); }
  Value product(const Value& x, const Value& y) const { return computed(fq_nmod_mul, x, y); }
  void add_product(Value& total, const Value& x, const Value& y) const {
    fq_nmod_add(total.raw, total.raw, product(x, y).raw, context_);
  }

 private:
  template <class Function, class... Values>
  Value computed(Function function, const Values&... operands) const {
    Value result = zero();
    function(result.raw, operands.raw..., context_);
    return result;
  }

  const fq_nmod_ctx_struct* context_;
};

struct NumberValue {
  const nf_struct* field;
  nf_elem_t raw;

  explicit NumberValue(const nf_struct* numbers) : field(numbers) { nf_elem_init(raw, field); }
  NumberValue(const NumberValue& other) : NumberValue(other.field) { nf_elem_set(raw, other.raw, field); }
  NumberValue(NumberValue&& other) noexcept : NumberValue(other.field) { std::swap(*raw, *other.raw); }
  NumberValue& operator=(NumberValue other) noexcept {
    std::swap(field, other.field);
    std::swap(*raw, *other.raw);
    return *this;
  }
  ~NumberValue() { nf_elem_clear(raw, field); }

  bool is_zero() const { return nf_elem_is_zero(raw, field) != 0; }
};

class NumberArithmetic : public BoxedArithmetic<NumberValue> {
 public:
  using Value = NumberValue;
  static constexpr bool kValuesGrow = true;

  explicit NumberArithmetic(Field field) : BoxedArithmetic(field, Value(Representation::data(field).numbers)) {}

  Value one() const { return computed(nf_elem_one); }
  static bool equal(const Value& x, const Value& y) { return nf_elem_equal(x.raw, y.raw, x.field) != 0; }
  Value negative(const Value& x) const { return computed(nf_elem_neg, x); }
  Value inverse(const Value& x) const { return computed(nf_elem_inv, x); }
  Value sum(const Value& x, const Value& y) const { return computed(nf_elem_add, x, y); }
  Value product(const Value& x, const Value& y) const { return computed(nf_elem_mul, x, y); }
  void add_product(Value& total, const Value& x, const Value& y) const { total = sum(total, product(x, y)); }

 private:
  template <class Function, class... Values>
  Value computed(Function function, const Values&... operands) const {
    Value result(zero().field);
    function(result.raw, operands.raw..., result.field);
    return result;
  }
};

template <class Function>
auto with_arithmetic(Field field, Function function) {
  const FieldData& data = Representation::data(field);
  if (data.numbers != nullptr) return function(NumberArithmetic(field));
  if (data.prime.n == 0) return function(RationalArithmetic(field));
  if (data.degree == 1) return function(PrimeArithmetic(field));
  return function(ExtensionArithmetic(field));
}

// A Matrix in a concrete type. Rows and columns count from 1.
template <class Arithmetic>
class DenseMatrix {
 public:
  using Value = typename Arithmetic::Value;

  DenseMatrix(const Arithmetic& field, int n) : field_(field), n_(n), values_(ix(n * n), field.zero()) {}
  DenseMatrix(const Arithmetic& field, const Matrix& a) : DenseMatrix(field, a.size()) {
    for (int i = 1; i <= n_; i++) {
      for (int j = 1; j <= n_; j++) (*this)(i, j) = field.load(a(i, j));
    }
  }

  Value& operator()(int i, int j) { return values_[ix((i - 1) * n_ + j - 1)]; }
  const Value& operator()(int i, int j) const { return values_[ix((i - 1) * n_ + j - 1)]; }

  // Adds a multiple of the source's row k to row i, in the columns from `from` on. The factor must not lie in that
  // part.
  void add_row(int i, const Value& factor, const DenseMatrix& source, int k, int from = 1) {
    if (field_.is_zero(factor)) return;
    const auto& multiplier = field_.multiplier(factor);
    for (int j = from; j <= n_; j++) {
      if (!field_.is_zero(source(k, j))) field_.add_product((*this)(i, j), multiplier, source(k, j));
    }
  }

  Matrix stored() const {
    Matrix a(field_.field(), n_);
    for (int i = 1; i <= n_; i++) {
      for (int j = 1; j <= n_; j++) a(i, j) = field_.store((*this)(i, j));
    }
    return a;
  }

 private:
  Arithmetic field_;
  int n_;
  std::vector<Value> values_;
};

}  // namespace belitskii
