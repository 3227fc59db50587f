// Building number fields. Calcium's algebraic numbers know which root they are, so every relation among surds is exact.
#include "solver/numbers/field/number_field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>
#include <memory>
#include <mutex>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/field/calcium.hpp"
#include "solver/numbers/field/number_data.hpp"

namespace belitskii {
namespace {

void require_degree(long degree, long limit = kMaxNumberFieldDegree) {
  if (degree > limit)
    throw LimitError(fmt::format("the limit on a number field's degree is {}", kMaxNumberFieldDegree));
}

class Algebraic {
 public:
  Algebraic() { qqbar_init(raw_); }
  Algebraic(const Algebraic& other) : Algebraic() { qqbar_set(raw_, other.raw_); }
  Algebraic& operator=(Algebraic other) {
    qqbar_swap(raw_, other.raw_);
    return *this;
  }
  ~Algebraic() { qqbar_clear(raw_); }

  // Times the base's denominator, which makes it an algebraic integer.
  explicit Algebraic(const Surd& surd) : Algebraic() {
    if (surd.order < 1) throw InputError("a root's order must be positive");
    require_degree(surd.order, surd.base == 0 ? kMaxRootOrder : 4 * kMaxNumberFieldDegree);
    if (surd.base.get_str().size() > kMaxRadicandDigits) {
      throw LimitError(fmt::format("the limit under a root is {} digits", kMaxRadicandDigits));
    }
    if (surd.base == 0) {
      qqbar_root_of_unity(raw_, 1, ix(surd.order));
    } else {
      RationalValue base;
      fmpq_set_mpq(base.raw, surd.base.get_mpq_t());
      qqbar_set_fmpq(raw_, base.raw);
      qqbar_root_ui(raw_, raw_, ix(surd.order));
      qqbar_mul_fmpz(raw_, raw_, fmpq_denref(base.raw));
    }
    require_degree(degree());
  }

  int degree() const { return static_cast<int>(qqbar_degree(raw_)); }

  Polynomial minimal() const {
    RationalPolynomial p;
    fmpq_poly_set_fmpz_poly(p.raw, QQBAR_POLY(raw_));
    return p.fraction().numerator;
  }

  // x as a polynomial in this number. Calcium guesses one and proves it, so a failure proves nothing.
  std::optional<Fraction> express(const Algebraic& x, int effort) const {
    if (x.degree() == 1) return Fraction{-x.minimal().coefficient_of(0, 0)};
    if (degree() % x.degree() != 0) return std::nullopt;
    const long bits = (64L * degree()) << effort;
    RationalPolynomial p;
    return qqbar_express_in_field(p.raw, raw_, x.raw_, bits, 0, bits) != 0 ? std::optional(p.fraction()) : std::nullopt;
  }

  // For an x that is known to be in this number's field.
  Fraction expressed(const Algebraic& x) const {
    for (int effort = 0; effort <= kMaxEffort; effort++) {
      if (const std::optional<Fraction> found = express(x, effort)) return *found;
    }
    give_up();
  }

  // A generator of the field of both. All but a few of the sums with a multiple of x are one.
  Algebraic adjoined(const Algebraic& x) const {
    if (degree() == 1) return x;
    if (express(x, 0)) return *this;
    require_degree(long{degree()} * x.degree(), 8 * kMaxNumberFieldDegree);
    Algebraic sum = *this;
    for (int effort = 0; effort <= kMaxEffort; effort++) {
      qqbar_add(sum.raw_, sum.raw_, x.raw_);
      require_degree(sum.degree());
      if (sum.express(x, effort)) return sum.degree() == degree() ? *this : sum;
    }
    give_up();
  }

 private:
  static constexpr int kMaxEffort = 6;

  [[noreturn]] static void give_up() { throw LimitError("the numbers under the roots are too large to relate"); }

  qqbar_t raw_;
};

Fraction value_by(const Algebraic& primitive, const Surd& surd) {
  const Fraction whole = primitive.expressed(Algebraic(surd));
  return {whole.numerator, whole.denominator * Polynomial(surd.base.get_den())};
}

// Fields are never freed, so that a Field is only a pointer.
struct Known {
  std::mutex mutex;
  std::list<NumberField> all;
  std::map<std::string, Field> by_request;
  std::map<const NumberField*, Algebraic> primitives;
  std::map<std::pair<const NumberField*, std::string>, std::optional<Fraction>> values;
};

Known& known() {
  static Known& fields = *new Known;
  return fields;
}

std::string request_for(const std::vector<Surd>& surds) {
  return joined_text(
      surds, ",", [](const Surd& surd) { return fmt::format("{} {} {}", surd.base.get_str(), surd.order, surd.name); });
}

Field build(const std::vector<Surd>& surds) {
  Algebraic primitive;
  NumberField plan;
  for (const Surd& surd : surds) {
    const Algebraic wider = primitive.adjoined(Algebraic(surd));
    if (wider.degree() == primitive.degree()) continue;
    plan.surds.push_back(surd);
    plan.degrees.push_back(wider.degree() / primitive.degree());
    primitive = wider;
  }
  if (plan.surds.empty()) return {};
  if (const auto same = known().by_request.find(request_for(plan.surds)); same != known().by_request.end())
    return same->second;
  std::vector<Fraction> generators;
  generators.reserve(plan.surds.size());
  for (const Surd& surd : plan.surds) generators.push_back(value_by(primitive, surd));
  plan.minimal = primitive.minimal();
  NumberField& field = known().all.emplace_back(std::move(plan));
  finish(field, generators);
  known().primitives.emplace(&field, primitive);
  return known().by_request[request_for(field.surds)] = field.field();
}

// Roughly, for choosing the generators that give the most.
int degree_bound(const Surd& surd) {
  return surd.base == 0 ? static_cast<int>(n_euler_phi(ix(surd.order))) : surd.order;
}

}  // namespace

Field number_field(const std::vector<Surd>& surds) {
  const std::string request = request_for(surds);
  const std::lock_guard lock(known().mutex);
  const auto found = known().by_request.find(request);
  if (found != known().by_request.end()) return found->second;
  const Field field = build(surds);
  return known().by_request[request] = field;
}

Field number_field(const Polynomial& modulus) {
  if (modulus.degree() < 2 || modulus.variables() != std::vector{0})
    throw InputError("the modulus must have degree 2 or more");
  require_degree(modulus.degree());
  const Names z{std::string(kGenerator)};
  const Polynomial written = modulus.divided_by(Polynomial(content(modulus))).value_or(modulus).positive();
  const std::string request = to_string(written, z);
  const std::lock_guard lock(known().mutex);
  if (const auto found = known().by_request.find(request); found != known().by_request.end()) return found->second;
  if (const Polynomial factor = written.factors().at(0).base; factor != written) {
    throw InputError(fmt::format("the modulus is reducible, so that is not a field: {} divides it",
                                 in_quotes(to_string(factor, z))));
  }
  // With the leading coefficient c, the primitive element is c z.
  const Polynomial lead(written.coefficient(0));
  NumberField& field = known().all.emplace_back();
  field.written = written;
  field.minimal = written.substitute(0, Polynomial::variable(0), lead).divided_by(lead).value_or(0);
  field.degrees = {written.degree()};
  finish(field, {{Polynomial::variable(0), lead}});
  return known().by_request[request] = field.field();
}

std::optional<Field> compositum(Field first, Field second) {
  if (first == second || second == Field()) return first;
  if (first == Field()) return second;
  if (first.has_generator() || second.has_generator()) return std::nullopt;
  std::vector<Surd> all = surds_of(first);
  all.insert(all.end(), surds_of(second).begin(), surds_of(second).end());
  std::ranges::stable_sort(
      all, {}, [](const Surd& s) { return std::tuple(-degree_bound(s), s.base <= 0, mpq_class(abs(s.base))); });
  return number_field(all);
}

std::optional<Element> value_in(Field field, const Surd& surd) {
  if (field.characteristic() != 0) return std::nullopt;
  const NumberField* terms = Representation::data(field).terms;
  const std::lock_guard lock(known().mutex);
  const std::pair key(terms, request_for({surd}));
  if (!known().values.contains(key)) {
    const Algebraic primitive = surds_of(field).empty() ? Algebraic() : known().primitives.at(terms);
    const Algebraic x(surd);
    bool inside = primitive.degree() % x.degree() == 0;
    try {
      inside = inside && primitive.adjoined(x).degree() == primitive.degree();
    } catch (const LimitError&) {
      if (primitive.degree() * x.degree() <= kMaxNumberFieldDegree) throw;
      inside = false;
    }
    known().values[key] = inside ? std::optional(value_by(primitive, surd)) : std::nullopt;
  }
  const std::optional<Fraction>& value = known().values.at(key);
  if (!value) return std::nullopt;
  return terms != nullptr ? to_element(*value, field)
                          : value_at(value->numerator, {}, field) / value_at(value->denominator, {}, field);
}

}  // namespace belitskii
