#include "solver/text/notation/evaluate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace formats {
namespace {

using Roots = std::map<int, Element>;

[[noreturn]] void refuse_zero_denominator(Field field) {
  throw InputError(field.characteristic() == 0 ? "the denominator is zero"
                                               : "the denominator is zero in " + field.name());
}

class ElementArithmetic {
 public:
  using Value = Element;

  ElementArithmetic(Field field, Roots& roots, std::size_t characters)
      : field_(field), roots_(roots), most_digits_(kMaxEntryGrowth + characters) {}

  Element number(const mpq_class& x) const { return divide(field_.integer(x.get_num()), field_.integer(x.get_den())); }

  Element name(const std::string& name) const {
    if (is_generator(name, field_)) return name == "i" ? surd(Surd::imaginary("I")) : field_.generator();
    throw InputError(fmt::format("{} is a symbol, but a number is needed here", in_quotes(name)));
  }

  Element surd(const Surd& surd) const {
    if (const std::optional<Element> value = value_in(field_, surd)) return *value;
    throw InputError(fmt::format("{} is not in {}", surd_text(surd), field_.name()));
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
    const auto [above, below] = to_fraction(x);
    std::size_t most = mpz_sizeinbase(below.coefficient(0).get_mpz_t(), base);
    for (int term = 0; term < above.length(); term++)
      most = std::max(most, mpz_sizeinbase(above.coefficient(term).get_mpz_t(), base));
    return most;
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
  Roots& roots_;
  std::size_t most_digits_;
};

// Nothing is cancelled, so (x^2-1)/(x-1) keeps its condition x != 1.
class FractionArithmetic {
 public:
  using Value = Fraction;

  FractionArithmetic(Field field, Roots& roots, const Names& names)
      : field_(field), names_(names), constants_(field, roots, 0) {}

  Fraction number(const mpq_class& x) {
    return divide({bounded(Polynomial(x.get_num()))}, {bounded(Polynomial(x.get_den()))});
  }

  Fraction name(const std::string& name) const {
    if (is_generator(name, field_)) return to_fraction(constants_.name(name));
    const auto found = std::find(names_.begin() + first_symbol(field_.degree()), names_.end(), name);
    if (found == names_.end()) throw InputError(in_quotes(name) + " is not a parameter");
    return {Polynomial::variable(static_cast<int>(found - names_.begin()))};
  }

  Fraction surd(const Surd& surd) const { return to_fraction(constants_.surd(surd)); }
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
    if (!within) throw LimitError(fmt::format("with symbols, the limit for an expression is {} {}", limit, what));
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
    products_ += q == 1 ? p.length() / 8 : long{p.length()} * q.length();  // a sum only copies its terms
    require_within(products_ <= kMaxProducts, kMaxProducts, "products of terms");
    return q == 1 ? p : bounded(p * q);
  }

  Field field_;
  const Names& names_;
  ElementArithmetic constants_;
  long products_ = 0;
};

template <class Arithmetic>
typename Arithmetic::Value evaluate(const Expression& expression, const Aliases& aliases, Arithmetic arithmetic) {
  std::vector<typename Arithmetic::Value> stack;
  const auto pop = [&] {
    auto top = std::move(stack.back());
    stack.pop_back();
    return top;
  };
  for (const Operation& step : expression.postfix) {
    using Kind = Operation::Kind;
    if (step.kind == Kind::kNumber) {
      stack.push_back(arithmetic.number(step.number));
    } else if (step.kind == Kind::kName) {
      const auto alias = aliases.find(step.name);
      const std::string& name = alias == aliases.end() ? step.name : alias->second;
      const bool root = alias != aliases.end() && !is_name(name);
      stack.push_back(root ? arithmetic.surd(parse_expression(name, false).postfix[0].surd) : arithmetic.name(name));
    } else if (step.kind == Kind::kRoot) {
      stack.push_back(arithmetic.root(static_cast<int>(step.number.get_num().get_si())));
    } else if (step.kind == Kind::kSurd) {
      stack.push_back(arithmetic.surd(step.surd));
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

}  // namespace

bool is_generator(std::string_view name, Field field) {
  if (name == "i") return field.is_number_field() && value_in(field, Surd::imaginary("I"));
  return name == kGenerator && field.has_generator();
}

Element Evaluator::element(std::string_view text) {
  if (const std::optional<long> value = small_integer(text))
    return *value == 0 ? field_.zero() : field_.integer(*value);
  return evaluate(parse_expression(text, latex_), aliases_, ElementArithmetic(field_, roots_, text.size()));
}

Fraction Evaluator::fraction(std::string_view text, const Names& names) {
  if (const std::optional<long> value = small_integer(text)) return {reduced(*value, field_)};
  return evaluate(parse_expression(text, latex_), aliases_, FractionArithmetic(field_, roots_, names));
}

Element Evaluator::element(const Expression& expression) {
  std::size_t digits = 0;
  for (const Operation& step : expression.postfix) digits += step.number.get_str().size();
  return evaluate(expression, aliases_, ElementArithmetic(field_, roots_, digits));
}

Fraction Evaluator::fraction(const Expression& expression, const Names& names) {
  return evaluate(expression, aliases_, FractionArithmetic(field_, roots_, names));
}

}  // namespace formats

Element parse_element(std::string_view text, Field field) {
  return located(
      [&] { return in_quotes(text); },
      [&] {
        const Field named = formats::parse_expression(text, false).field.value_or(field);
        if (!formats::is_subfield(named, field)) {
          throw InputError(fmt::format("it is in {}, which conflicts with the field {}", named.name(), field.name()));
        }
        return formats::Evaluator(field).element(text);
      });
}

Polynomial parse_polynomial(std::string_view text, const Names& names) {
  const auto value = [&] {
    formats::Roots none;
    const Fraction x = evaluate(formats::parse_declared(text), {}, formats::FractionArithmetic(Field(), none, names));
    if (x.denominator != 1) throw InputError("it has a denominator; multiply that out");
    return x.numerator;
  };
  return located([&] { return "in the polynomial " + in_quotes(trim(text)); }, value);
}

}  // namespace belitskii
