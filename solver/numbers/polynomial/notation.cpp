#include "solver/numbers/polynomial/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace {

template <class Power>
std::string spell_terms(const Polynomial& p, std::string_view times, Power spell_power) {
  std::string text;
  for (int term = 0; term < p.length(); term++) {
    const mpz_class coefficient = p.coefficient(term);
    const Monomial monomial = p.monomial(term);
    std::string product = abs(coefficient) == 1 ? "" : mpz_class(abs(coefficient)).get_str();
    for (std::size_t v = 0; v < monomial.size(); v++) {
      if (monomial[v] != 0) product += std::string(product.empty() ? "" : times) + spell_power(v, monomial[v]);
    }
    text += (coefficient < 0 ? "-" : term > 0 ? "+" : "") + (product.empty() ? "1" : product);
  }
  return text.empty() ? "0" : text;
}

class PolynomialReader {
 public:
  PolynomialReader(std::string_view text, const Names& names) : whole_(text), rest_(text), names_(names) {}

  Polynomial read() {
    Polynomial p = sum();
    if (!trim(rest_).empty()) fail("an operator");
    return p;
  }

 private:
  static constexpr int kMaxDepth = 50;

  [[noreturn]] void fail(std::string_view expected) const {
    const std::string found = trim(rest_).empty() ? "at the end" : "at " + in_quotes(trim(rest_));
    throw InputError(fmt::format("in the polynomial {}, expected {} {}", in_quotes(trim(whole_)), expected, found));
  }

  void require_within(bool within, int limit, std::string_view what) const {
    if (!within)
      throw LimitError(fmt::format("the polynomial {} is past the limit of {} {}", in_quotes(whole_), limit, what));
  }

  Polynomial bounded(Polynomial p) const {
    require_within(p.degree() <= kMaxWrittenDegree, kMaxWrittenDegree, "on the degree");
    require_within(p.length() <= kMaxWrittenTerms, kMaxWrittenTerms, "terms");
    for (int term = 0; term < p.length(); term++) {
      require_within(mpz_sizeinbase(p.coefficient(term).get_mpz_t(), 10) <= kMaxWrittenDigits, kMaxWrittenDigits,
                     "digits");
    }
    return p;
  }

  bool take(std::string_view token) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  template <class Test>
  std::string take_while(Test test) {
    rest_ = trim(rest_);
    std::string run(rest_.begin(), std::find_if_not(rest_.begin(), rest_.end(), test));
    rest_.remove_prefix(run.size());
    return run;
  }

  Polynomial sum() {
    const bool negative = !take("+") && take("-");
    Polynomial p = negative ? -product() : product();
    while (true) {
      if (take("+")) {
        p = bounded(p + product());
      } else if (take("-")) {
        p = bounded(p - product());
      } else {
        return p;
      }
    }
  }

  // 2a and a(b+1) are products, as people write them.
  Polynomial product() {
    Polynomial p = power();
    while (take("*") || (!rest_.empty() && (is_letter(rest_[0]) || rest_[0] == '('))) p = bounded(p * power());
    return p;
  }

  Polynomial power() {
    Polynomial base = atom();
    if (!take("^") && !take("**")) return base;
    const std::string digits = take_while(is_digit);
    if (digits.empty()) fail("a whole exponent");
    require_within(mpz_class(digits, 10) <= kMaxWrittenDegree, kMaxWrittenDegree, "on an exponent");
    Polynomial p = 1;
    for (int k = std::stoi(digits); k > 0; k--) p = bounded(p * base);
    return p;
  }

  Polynomial atom() {
    if (take("(")) {
      require_within(++depth_ <= kMaxDepth, kMaxDepth, "nested parentheses");
      Polynomial p = sum();
      if (!take(")")) fail("')'");
      depth_--;
      return p;
    }
    if (const std::string digits = take_while(is_digit); !digits.empty())
      return bounded(Polynomial(mpz_class(digits, 10)));
    const std::string name = take_while([](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
    if (name.empty()) fail("a number or a name");
    const auto found = std::find(names_.begin(), names_.end(), name);
    if (found == names_.end()) {
      throw InputError(
          fmt::format("in the polynomial {}, {} is not a parameter", in_quotes(trim(whole_)), in_quotes(name)));
    }
    return Polynomial::variable(static_cast<int>(found - names_.begin()));
  }

  std::string_view whole_;
  std::string_view rest_;
  const Names& names_;
  int depth_ = 0;
};

}  // namespace

const Names& standard_names() {
  static const Names names = [] {
    Names all;
    for (int k = 0; k < kMaxVariables; k++) {
      all.push_back(k < 26 ? std::string(1, static_cast<char>('a' + k)) : fmt::format("p{}", k + 1));
    }
    return all;
  }();
  return names;
}

std::string to_string(const Polynomial& p, const Names& names) {
  return spell_terms(p, "*", [&](std::size_t v, int exponent) {
    return exponent == 1 ? names.at(v) : fmt::format("{}^{}", names.at(v), exponent);
  });
}

std::string name_to_latex(std::string_view name) {
  if (name.size() == 1) return std::string(name);
  const std::string_view tail = name.substr(name[1] == '_' ? 2 : 1);
  if (!tail.empty() && std::all_of(tail.begin(), tail.end(), is_digit)) return fmt::format("{}_{{{}}}", name[0], tail);
  std::string escaped;
  for (const char c : name) escaped += c == '_' ? std::string("\\_") : std::string(1, c);
  return "\\mathit{" + escaped + "}";
}

std::string to_latex(const Polynomial& p, const Names& names) {
  return spell_terms(p, "", [&](std::size_t v, int exponent) {
    return name_to_latex(names.at(v)) + (exponent == 1 ? "" : fmt::format("^{{{}}}", exponent));
  });
}

Polynomial parse_polynomial(std::string_view text, const Names& names) { return PolynomialReader(text, names).read(); }

}  // namespace belitskii
