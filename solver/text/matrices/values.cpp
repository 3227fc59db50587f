// Gives the entries their values: elements of a field, or rational functions of the symbols.
#include <fmt/format.h>

#include <set>

#include "solver/text/notation/expression.hpp"
#include "solver/text/matrices/page.hpp"
#include "solver/text/matrices/read.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace formats {
namespace {

[[noreturn]] void refuse_zero_denominator(Field field) {
  throw InputError(field.characteristic() == 0 ? "the denominator is zero"
                                               : "the denominator is zero in " + field.name());
}

bool is_generator(std::string_view name, Field field) { return field.degree() > 1 && name == kGenerator; }

class ElementArithmetic {
 public:
  using Value = Element;

  explicit ElementArithmetic(Field field) : field_(field) {}

  void start(std::string_view text) { most_digits_ = kMaxEntryGrowth + text.size(); }
  Element integer(long value) const { return value == 0 ? field_.zero() : field_.integer(value); }
  Element number(const mpq_class& x) const { return divide(field_.integer(x.get_num()), field_.integer(x.get_den())); }

  Element name(const std::string& name) const {
    if (is_generator(name, field_)) return field_.generator();
    throw InputError(fmt::format("{} is a symbol, but a number is needed here", in_quotes(name)));
  }

  Element root(int degree) {
    auto found = roots_.find(degree);
    if (found == roots_.end()) found = roots_.emplace(degree, field_.primitive_root(degree)).first;
    return found->second;
  }

  Element negate(const Element& x) const { return -x; }
  Element add(const Element& x, const Element& y) const { return bounded(x + y); }
  Element multiply(const Element& x, const Element& y) const { return bounded(x * y); }

  Element divide(const Element& x, const Element& y) const {
    if (y.is_zero()) refuse_zero_denominator(field_);
    return y.is_one() ? x : bounded(x / y);
  }

  Element power(const Element& x, const mpz_class& exponent) const {
    if (x.is_zero()) {
      if (exponent < 0) refuse_zero_denominator(field_);
      return exponent == 0 ? field_.one() : x;
    }
    if (field_.characteristic() != 0) return x.pow(exponent % (field_.order() - 1));
    if (abs(exponent) > kMaxEntryGrowth)
      throw LimitError(fmt::format("the limit on an exponent is {}", kMaxEntryGrowth));
    // The power has at least this many digits.
    require_digits((length(x, 2) - 1) * mpz_class(abs(exponent)).get_ui() * 3 / 10);
    return bounded(x.pow(exponent));
  }

 private:
  static std::size_t length(const Element& x, int base) {
    const mpq_class value = x.rational();
    return std::max(mpz_sizeinbase(value.get_num_mpz_t(), base), mpz_sizeinbase(value.get_den_mpz_t(), base));
  }

  void require_digits(std::size_t digits) const {
    if (digits <= most_digits_) return;
    throw LimitError(
        fmt::format("a value may have at most {} digits more than its entry has characters", kMaxEntryGrowth));
  }

  Element bounded(Element x) const {
    if (field_.characteristic() == 0) require_digits(length(x, 10));
    return x;
  }

  Field field_;
  std::size_t most_digits_ = 0;
  std::map<int, Element> roots_;
};

// Nothing is cancelled, so (x^2-1)/(x-1) keeps its condition x != 1.
class FractionArithmetic {
 public:
  using Value = Fraction;

  FractionArithmetic(Field field, const Names& names) : field_(field), names_(names), constants_(field) {}

  void start(std::string_view /*text*/) { products_ = 0; }
  Fraction integer(long value) const { return {reduced(value, field_)}; }
  Fraction number(const mpq_class& x) {
    return divide({bounded(Polynomial(x.get_num()))}, {bounded(Polynomial(x.get_den()))});
  }

  Fraction name(const std::string& name) const {
    return {Polynomial::variable(static_cast<int>(std::ranges::find(names_, name) - names_.begin()))};
  }

  Fraction root(int degree) { return {to_polynomial(constants_.root(degree))}; }
  Fraction negate(const Fraction& x) const { return {reduced(-x.numerator, field_), x.denominator}; }

  Fraction add(const Fraction& x, const Fraction& y) {
    if (x.denominator == y.denominator) return {bounded(times(x.numerator, 1) + y.numerator), x.denominator};
    return {bounded(times(x.numerator, y.denominator) + times(y.numerator, x.denominator)),
            times(x.denominator, y.denominator)};
  }

  Fraction multiply(const Fraction& x, const Fraction& y) {
    return {times(x.numerator, y.numerator), times(x.denominator, y.denominator)};
  }

  Fraction divide(const Fraction& x, const Fraction& y) {
    if (y.is_zero()) refuse_zero_denominator(field_);
    return multiply(x, {y.denominator, y.numerator});
  }

  Fraction power(const Fraction& x, const mpz_class& exponent) {
    const mpz_class size = abs(exponent);
    // GAP writes the elements of a finite field as high powers.
    if (size > (field_.characteristic() == 0 ? mpz_class(kMaxEntryGrowth) : field_.order() + kMaxWrittenDegree)) {
      throw LimitError("the exponent is past the limit for a matrix with symbols");
    }
    Fraction result{1};
    for (std::size_t bit = mpz_sizeinbase(size.get_mpz_t(), 2); bit-- > 0;) {
      result = multiply(result, result);
      if (mpz_tstbit(size.get_mpz_t(), bit) != 0) result = multiply(result, x);
    }
    return exponent < 0 ? divide({1}, result) : result;
  }

 private:
  static constexpr long kMaxProducts = 1000000;

  static void require_within(bool within, long limit, std::string_view what) {
    if (!within) throw LimitError(fmt::format("with symbols, the limit for an entry is {} {}", limit, what));
  }

  Polynomial bounded(const Polynomial& raw) const {
    Polynomial p = reduced(raw, field_);
    require_within(p.length() <= kMaxWrittenTerms, kMaxWrittenTerms, "terms");
    require_within(p.degree() <= kMaxWrittenDegree, kMaxWrittenDegree, "on the degree");
    for (int term = 0; term < p.length(); term++) {
      require_within(mpz_sizeinbase(p.coefficient(term).get_mpz_t(), 10) <= kMaxWrittenDigits, kMaxWrittenDigits,
                     "digits");
    }
    return p;
  }

  Polynomial times(const Polynomial& p, const Polynomial& q) {
    products_ += long{p.length()} * q.length();
    require_within(products_ <= kMaxProducts, kMaxProducts, "products of terms");
    return q == 1 ? p : bounded(p * q);
  }

  Field field_;
  const Names& names_;
  ElementArithmetic constants_;
  long products_ = 0;
};

template <class Arithmetic>
typename Arithmetic::Value evaluate(std::string_view text, const WrittenMatrix& in, Arithmetic& arithmetic) {
  if (const std::optional<long> value = small_integer(text)) return arithmetic.integer(*value);
  arithmetic.start(text);
  std::vector<typename Arithmetic::Value> stack;
  const auto pop = [&] {
    auto top = std::move(stack.back());
    stack.pop_back();
    return top;
  };
  for (const Operation& step : parse_expression(text, in.latex).postfix) {
    using Kind = Operation::Kind;
    if (step.kind == Kind::kNumber) {
      stack.push_back(arithmetic.number(step.number));
    } else if (step.kind == Kind::kName) {
      const auto alias = in.aliases.find(step.name);
      stack.push_back(arithmetic.name(alias == in.aliases.end() ? step.name : alias->second));
    } else if (step.kind == Kind::kRoot) {
      stack.push_back(arithmetic.root(static_cast<int>(step.number.get_num().get_si())));
    } else if (step.kind == Kind::kNegate) {
      stack.back() = arithmetic.negate(stack.back());
    } else if (step.kind == Kind::kPower) {
      stack.back() = arithmetic.power(stack.back(), step.number.get_num());
    } else {
      const auto right = step.kind == Kind::kSubtract ? arithmetic.negate(pop()) : pop();
      stack.back() = step.kind == Kind::kMultiply ? arithmetic.multiply(stack.back(), right)
                     : step.kind == Kind::kDivide ? arithmetic.divide(stack.back(), right)
                                                  : arithmetic.add(stack.back(), right);
    }
  }
  return stack.back();
}

template <class Result>
void require_shape(const WrittenMatrix& written, const Result& a, Shape shape) {
  if (shape == Shape::kSquare) return;
  const int n = written.size;
  bool lower = true;
  for (int k = 0; k < n * n; k++) lower = lower && (k / n >= k % n || a(k / n + 1, k % n + 1).is_zero());
  for (int i = 1; i <= n; i++) {
    for (int j = 1; j < i; j++) {
      if (a(i, j).is_zero()) continue;
      throw InputError(fmt::format("{}: it is below the diagonal, so the matrix is not upper triangular{}",
                                   place(written, {i, j}), lower ? "; it is lower triangular, so transpose it" : ""));
    }
  }
  for (int i = 1; i <= n && shape == Shape::kStrictlyUpperTriangular; i++) {
    if (!a(i, i).is_zero())
      throw InputError(place(written, {i, i}) + ": it is on the diagonal, so the matrix is not nilpotent");
  }
}

template <class Result, class Arithmetic>
void fill(Result& result, const WrittenMatrix& written, Arithmetic arithmetic, Shape shape) {
  for (int k = 0; k < written.size * written.size; k++) {
    const Position at{k / written.size + 1, k % written.size + 1};
    result[at] = located([&] { return place(written, at); },
                         [&] { return evaluate(written.entries[ix(k)].text, written, arithmetic); });
  }
  require_shape(written, result, shape);
}

// A subfield's elements keep their meaning in the field, but its generator's name does not.
void require_field(const WrittenMatrix& written, Field field) {
  const auto where = [&] { return place(written.source, written.line); };
  const Field named = written.field.value_or(field);
  const bool has_z = std::ranges::find(written.names, kGenerator) != written.names.end();
  if (named != field &&
      (has_z || named.characteristic() != field.characteristic() || field.degree() % named.degree() != 0)) {
    throw InputError(fmt::format("{}: the matrix is over {}, which conflicts with the field {}", where(), named.name(),
                                 field.name()));
  }
  for (const std::string& name : written.names) {
    if (field.degree() > 1 && name.size() > 1 && name[0] == 'z' && small_integer(name.substr(1))) {
      throw InputError(
          fmt::format("{}: {} is the generator in Sage, but a power of it in GAP; write z, or choose "
                      "another name for a symbol",
                      where(), in_quotes(name)));
    }
  }
}

// Some systems number the elements of GF(p^k), so that p means z.
std::optional<Position> first_large_integer(const WrittenMatrix& written, Field field) {
  const auto is_large = [&](const Operation& step) {
    return step.kind == Operation::Kind::kNumber && abs(step.number) >= field.characteristic();
  };
  for (int k = 0; k < written.size * written.size; k++) {
    const std::string& text = written.entries[ix(k)].text;
    if (text == "0" || std::ranges::none_of(parse_expression(text, written.latex).postfix, is_large)) continue;
    return Position{k / written.size + 1, k % written.size + 1};
  }
  return std::nullopt;
}

}  // namespace
}  // namespace formats

bool WrittenMatrix::has_symbols(Field over) const {
  return std::ranges::any_of(names, [&](const std::string& name) { return !formats::is_generator(name, over); });
}

Field choose_field(std::string_view option, const std::vector<const WrittenMatrix*>& matrices) {
  std::optional<Field> field;
  if (!option.empty()) field = Field::parse(option);
  for (const WrittenMatrix* matrix : matrices) {
    if (!option.empty() || !matrix->field) continue;
    const Field earlier = field.value_or(*matrix->field);
    field = formats::common_field(earlier, *matrix->field).value_or(earlier);
  }
  for (const WrittenMatrix* matrix : matrices) {
    if (!field && !matrix->needs_field.empty()) {
      throw InputError(matrix->needs_field + "; name the field with --field, such as --field 'GF(5)'");
    }
    if (option.empty() && field.value_or(Field()) != Field() && !matrix->over_q.empty()) {
      throw InputError(fmt::format("{} has characteristic 0, which conflicts with the field {}; choose with --field",
                                   matrix->over_q, field->name()));
    }
    formats::require_field(*matrix, field.value_or(Field()));
  }
  return field.value_or(Field());
}

std::vector<std::string> warnings_over(const WrittenMatrix& written, Field field) {
  std::vector<std::string> warnings = written.warnings;
  if (field != Field() && !written.over_q.empty()) {
    warnings.push_back(
        fmt::format("{} has characteristic 0, but the entries were read in {}", written.over_q, field.name()));
  }
  if (field.degree() == 1) return warnings;
  if (const std::optional<Position> at = formats::first_large_integer(written, field)) {
    warnings.push_back(fmt::format("{}: the integers were taken modulo {}; write the other elements of {} in z, as z+1",
                                   formats::place(written, *at), field.characteristic(), field.name()));
  }
  if (written.names.size() == 1 && written.has_symbols(field)) {
    warnings.push_back(fmt::format("{}: {} was taken as a symbol; the generator of {} is z",
                                   formats::place(written.source, written.line), written.names[0], field.name()));
  }
  return warnings;
}

Matrix to_matrix(const WrittenMatrix& written, Field field, Shape shape) {
  formats::require_field(written, field);
  if (!written.conditions.empty() && !written.has_symbols(field)) {
    throw InputError(formats::place(written.source, written.line) + ": there are conditions, but no symbols");
  }
  Matrix matrix(field, written.size);
  formats::fill(matrix, written, formats::ElementArithmetic(field), shape);
  return matrix;
}

std::vector<SymbolicMatrix> to_symbolic(const std::vector<const WrittenMatrix*>& written, Field field, Shape shape) {
  std::set<std::string> symbols;
  for (const WrittenMatrix* matrix : written) symbols.insert(matrix->names.begin(), matrix->names.end());
  Names names;
  if (field.degree() > 1) {
    names.emplace_back(kGenerator);
    symbols.erase(names[0]);
  }
  names.insert(names.end(), symbols.begin(), symbols.end());

  std::vector<SymbolicMatrix> results;
  for (const WrittenMatrix* matrix : written) {
    formats::require_field(*matrix, field);
    SymbolicMatrix result{field, names, matrix->size, std::vector<Fraction>(matrix->entries.size())};
    formats::fill(result, *matrix, formats::FractionArithmetic(field, names), shape);
    result.assumptions = formats::located([&] { return formats::place(matrix->source, matrix->line); },
                                          [&] { return parse_conditions(matrix->conditions, names); });
    for (Condition& condition : result.assumptions) condition.polynomial = reduced(condition.polynomial, field);
    results.push_back(std::move(result));
  }
  return results;
}

Element parse_element(std::string_view text, Field field) {
  return formats::located(
      [&] { return in_quotes(text); },
      [&] {
        const Field named = formats::parse_expression(text, false).field.value_or(field);
        if (formats::common_field(named, field) != field) {
          throw InputError(fmt::format("it is in {}, which conflicts with the field {}", named.name(), field.name()));
        }
        formats::ElementArithmetic arithmetic(field);
        return formats::evaluate(text, {}, arithmetic);
      });
}

}  // namespace belitskii
