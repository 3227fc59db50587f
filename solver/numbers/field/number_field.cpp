// Building number fields. Calcium's algebraic numbers know which root they are, so every relation among surds is exact.
#include "solver/numbers/field/number_field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>
#include <mutex>
#include <numeric>
#include <tuple>

#include "solver/base/error.hpp"
#include "solver/base/stop.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/field/calcium.hpp"
#include "solver/numbers/field/number_data.hpp"

namespace belitskii {
namespace {

// The sum of two algebraic numbers is found by factoring a polynomial of this degree.
constexpr int kMaxJoinedDegrees = 4 * kMaxNumberFieldDegree;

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

  Algebraic plus(long multiple, const Algebraic& x) const {
    if (degree() * x.degree() > kMaxJoinedDegrees) {
      throw LimitError(
          fmt::format("a root of degree {} meets a field of degree {}, and the limit on that product is {}", x.degree(),
                      degree(), kMaxJoinedDegrees));
    }
    Algebraic sum;
    qqbar_mul_si(sum.raw_, x.raw_, multiple);
    qqbar_add(sum.raw_, sum.raw_, raw_);
    return sum;
  }

 private:
  qqbar_t raw_;
};

// A polynomial over a field, from the constant up, without leading zeros.
using Coefficients = std::vector<Element>;

Coefficients remainder(Coefficients p, const Coefficients& q) {
  stop_if_asked();
  const Element inverse = q.back().inverse();
  while (!p.empty() && (p.back().is_zero() || p.size() >= q.size())) {
    const Element factor = p.back() * inverse;
    for (std::size_t k = 0; k < q.size() && !factor.is_zero(); k++) p[p.size() - q.size() + k] -= factor * q[k];
    p.pop_back();
  }
  return p;
}

// The common root y of f(y) and g(a + c y), if they have only one. It then lies in the field of a. Calcium would guess
// it by lattice reduction, which takes minutes at the largest degree.
std::optional<Element> common_root(const Polynomial& f, const Polynomial& g, const Element& a, long c) {
  const Field field = a.field();
  const auto coefficient = [&](const Polynomial& p, int power) {
    return value_at(p.coefficient_of(0, power), {}, field);
  };
  Coefficients first;
  for (int power = 0; power <= f.degree(); power++) first.push_back(coefficient(f, power));
  Coefficients second;
  for (int power = g.degree(); power >= 0; power--) {
    Coefficients next{coefficient(g, power)};
    for (const Element& x : second) {
      next.back() += a * x;
      next.push_back(field.integer(c) * x);
    }
    second = remainder(next, first);
  }
  while (!second.empty()) first = std::exchange(second, remainder(first, second));
  return first.size() == 2 ? std::optional(-first[0] / first[1]) : std::nullopt;
}

Element primitive_of(Field field) { return to_element({Polynomial::variable(0)}, field); }

// Fields are never freed, so that a Field is only a pointer.
struct Known {
  std::mutex mutex;
  std::list<NumberField> all;
  std::map<std::string, Field> by_request;
  std::map<const NumberField*, Algebraic> primitives;
  std::map<std::pair<const NumberField*, std::string>, std::optional<Element>> values;
};

Known& known() {
  static Known& fields = *new Known;
  return fields;
}

std::string request_for(const std::vector<Surd>& surds) {
  return joined_text(
      surds, ",", [](const Surd& surd) { return fmt::format("{} {} {}", surd.base.get_str(), surd.order, surd.name); });
}

// The n for which the surd is E(n), or 0.
int unity_order(const Surd& surd) { return surd.base == 0 ? surd.order : surd.base == -1 ? 2 * surd.order : 0; }

bool is_cyclotomic(const std::vector<Surd>& surds) { return std::ranges::all_of(surds, unity_order); }

// E(n) and n, for the greatest n that -1 and the field's own roots of unity give.
std::pair<Element, int> greatest_root_of_unity(const NumberField& terms) {
  Element root = -terms.field().one();
  int order = 2;
  for (std::size_t k = 0; k < terms.surds.size(); k++) {
    const int own = unity_order(terms.surds[k]);
    if (own == 0) continue;
    const int both = std::lcm(order, own);
    int s = 0;  // with s/order + t/own = 1/both
    while ((1 - s * (both / order)) % (both / own) != 0) s++;
    root = root.pow(s) * terms.generators[k].pow((1 - s * (both / order)) / (both / own));
    order = both;
  }
  return {root, order};
}

// If x is in the field, so is each sum of the primitive element and a multiple of x. If not, nearly every sum has a
// higher degree.
std::optional<Element> find_in(const NumberField* terms, const Surd& surd) {
  const Field field = terms == nullptr ? Field() : terms->field();
  const Algebraic x(surd);
  const Element denominator = field.integer(surd.base.get_den());
  if (x.degree() == 1) return value_at(-x.minimal().coefficient_of(0, 0), {}, field) / denominator;
  if (surds_of(field).empty() || field.degree() % x.degree() != 0) return std::nullopt;
  for (std::size_t k = 0; k < terms->surds.size(); k++) {
    const Surd& own = terms->surds[k];
    if (own.base == surd.base && own.order % surd.order == 0) return terms->generators[k].pow(own.order / surd.order);
  }
  if (const int order = unity_order(surd); order != 0) {
    const auto [root, greatest] = greatest_root_of_unity(*terms);
    if (greatest % order == 0) return root.pow(greatest / order);
    if (is_cyclotomic(terms->surds)) return std::nullopt;
  }
  for (long c = 1;; c++) {
    const Algebraic sum = known().primitives.at(terms).plus(c, x);
    if (field.degree() % sum.degree() != 0) return std::nullopt;
    if (const std::optional<Element> root = common_root(x.minimal(), sum.minimal(), primitive_of(field), c))
      return *root / denominator;
  }
}

const std::optional<Element>& remembered_value(Field field, const Surd& surd) {
  const std::pair key(Representation::data(field).terms, request_for({surd}));
  const auto found = known().values.find(key);
  return found != known().values.end() ? found->second : known().values[key] = find_in(key.first, surd);
}

NumberField& new_field(const Polynomial& minimal) {
  NumberField& field = known().all.emplace_back();
  field.minimal = minimal;
  nf_init(field.numbers, RationalPolynomial({minimal}).raw);
  field.data = {.degree = minimal.degree(), .numbers = field.numbers, .terms = &field};
  return field;
}

// A field with a primitive element for both, and their values in it. Nearly every sum with a multiple of one will do.
std::tuple<NumberField&, Element, Element> joined(const Algebraic& first, const Algebraic& second) {
  const bool swapped = first.degree() < second.degree();  // Euclid's algorithm is quick if the root's degree is low
  const Algebraic& large = swapped ? second : first;
  const Algebraic& small = swapped ? first : second;
  for (long c = 1;; c++) {
    const Algebraic sum = large.plus(c, small);
    require_degree(sum.degree());
    if (sum.degree() % large.degree() != 0) continue;
    NumberField& wider = new_field(sum.minimal());
    const Element primitive = primitive_of(wider.field());
    const std::optional<Element> root = common_root(small.minimal(), large.minimal(), primitive, -c);
    if (!root) continue;
    known().primitives.emplace(&wider, sum);
    const Element other = primitive - wider.field().integer(c) * *root;
    return {wider, swapped ? *root : other, swapped ? other : *root};
  }
}

// The field with one more root, and with the generators of both.
NumberField& adjoined(const NumberField* terms, const Surd& surd) {
  const auto [wider, old_primitive, value] =
      joined(terms == nullptr ? Algebraic() : known().primitives.at(terms), Algebraic(surd));
  const Field result = wider.field();
  for (const Element& generator : terms == nullptr ? std::vector<Element>{} : terms->generators) {
    const auto [above, below] = to_fraction(generator);
    wider.generators.push_back(value_at(above, {old_primitive}, result) / value_at(below, {}, result));
  }
  wider.generators.push_back(value / result.integer(surd.base.get_den()));
  return wider;
}

// Roots of unity are all powers of one, so they need no sum.
NumberField& cyclotomic_field(const std::vector<Surd>& surds) {
  int order = 1;
  for (const Surd& surd : surds) order = std::lcm(order, unity_order(surd));
  const Algebraic root(Surd{0, order});
  NumberField& field = new_field(root.minimal());
  known().primitives.emplace(&field, root);
  for (const Surd& surd : surds) field.generators.push_back(primitive_of(field.field()).pow(order / unity_order(surd)));
  return field;
}

// The surd is not in the field.
Field extended(Field field, const Surd& surd) {
  std::vector<Surd> surds = surds_of(field);
  surds.push_back(surd);
  if (const auto same = known().by_request.find(request_for(surds)); same != known().by_request.end())
    return same->second;
  const NumberField* terms = Representation::data(field).terms;
  const bool too_large_to_join = field.degree() * Algebraic(surd).degree() > kMaxJoinedDegrees;
  NumberField& wider = too_large_to_join && is_cyclotomic(surds) ? cyclotomic_field(surds) : adjoined(terms, surd);
  wider.surds = surds;
  if (terms != nullptr) wider.degrees = terms->degrees;
  wider.degrees.push_back(wider.field().degree() / field.degree());
  find_powers(wider);
  return known().by_request[request_for(surds)] = wider.field();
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
  Field field;
  for (const Surd& surd : surds) {
    if (!remembered_value(field, surd)) field = extended(field, surd);
  }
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
  NumberField& field = new_field(written.substitute(0, Polynomial::variable(0), lead).divided_by(lead).value_or(0));
  field.written = written;
  field.degrees = {written.degree()};
  field.generators = {to_element({Polynomial::variable(0), lead}, field.field())};
  find_powers(field);
  return known().by_request[request] = field.field();
}

std::optional<Field> compositum(Field first, Field second) {
  if (first == second || second == Field()) return first;
  if (first == Field()) return second;
  if (first.has_generator() || second.has_generator()) return std::nullopt;
  std::vector<Surd> all = surds_of(first);
  all.insert(all.end(), surds_of(second).begin(), surds_of(second).end());
  std::ranges::stable_sort(all, {}, [](const Surd& s) {
    return std::tuple(-degree_bound(s), s.base == 0, s.base < 0, mpq_class(abs(s.base)));
  });
  return number_field(all);
}

std::optional<Element> value_in(Field field, const Surd& surd) {
  if (field.characteristic() != 0) return std::nullopt;
  const std::lock_guard lock(known().mutex);
  return remembered_value(field, surd);
}

}  // namespace belitskii
