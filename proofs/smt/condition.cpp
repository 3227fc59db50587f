#include "proofs/smt/condition.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "proofs/smt/errors.hpp"
#include "proofs/smt/text.hpp"

namespace smt {
namespace {

constexpr std::size_t kMaxDegree = 100;
constexpr std::size_t kMaxTermPairs = 10'000;
constexpr std::size_t kMaxFactors = 1000;
constexpr std::size_t kMaxBits = 4096;
constexpr int kMaxNesting = 100;

class ConditionReader {
 public:
  ConditionReader(std::string_view text, const std::vector<std::string>& parameters)
      : text_(text), rest_(text), parameters_(parameters) {}

  Condition condition() {
    const Polynomial left = sum(0);
    const bool zero = !take("!=");
    if (zero && !take("==") && !take("=")) expected("an operator, = or !=");
    const Polynomial right = sum(0);
    if (!trim(rest_).empty()) expected("an operator or a comma");
    const Polynomial difference = left - right;
    std::size_t factors = 0;
    for (const auto& term : difference.terms()) factors += term.first.size();
    require(factors <= kMaxFactors, "the sum of the terms' degrees", kMaxFactors);
    return {difference, zero};
  }

 private:
  Polynomial sum(int depth) {
    Polynomial result = product(depth);
    while (trim(rest_).starts_with('+') || trim(rest_).starts_with('-')) result += product(depth);
    return result;
  }

  Polynomial product(int depth) {
    Polynomial result(1);
    do {
      bool negative = false;
      for (bool minus = false; (minus = take("-")) || take("+");) negative = negative != minus;
      result = multiply(result, Polynomial(negative ? -1 : 1) * power(depth));
    } while (take("*"));
    return result;
  }

  Polynomial power(int depth) {
    Polynomial base = atom(depth);
    if (!take("^")) return base;
    const mpz_class exponent = number("an exponent");
    require(exponent <= kMaxDegree, "an exponent", kMaxDegree);
    Polynomial result(1);
    for (int k = 0; k < exponent; ++k) result = multiply(result, base);
    return result;
  }

  Polynomial atom(int depth) {
    if (take("(")) {
      require(depth < kMaxNesting, "the nesting of parentheses", kMaxNesting);
      Polynomial inner = sum(depth + 1);
      if (!take(")")) expected("')'");
      return inner;
    }
    if (rest_.empty() || !is_letter(rest_[0])) return Polynomial(number("a number, a parameter or '('"));
    const std::string_view name = take_while(is_name_part);
    const auto found = std::find(parameters_.begin(), parameters_.end(), name);
    if (found == parameters_.end()) {
      throw Unusable(
          fmt::format("the condition {} uses {}, which is no parameter of the row", cite(text_), cite(name)));
    }
    return Polynomial::variable(static_cast<std::size_t>(found - parameters_.begin()));
  }

  mpz_class number(std::string_view what) {
    const std::string digits(take_while(is_digit));
    if (digits.empty()) expected(what);
    return mpz_class(digits, 10);
  }

  Polynomial multiply(const Polynomial& left, const Polynomial& right) const {
    require(left.degree() + right.degree() <= kMaxDegree, "the degree", kMaxDegree);
    require(left.terms().size() * right.terms().size() <= kMaxTermPairs, "the number of terms in a product",
            kMaxTermPairs);
    Polynomial result = left * right;
    for (const auto& term : result.terms()) {
      require(mpz_sizeinbase(term.second.get_num_mpz_t(), 2) <= kMaxBits, "a coefficient's size in bits", kMaxBits);
    }
    return result;
  }

  bool take(std::string_view token) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view take_while(bool (*wanted)(char)) {
    rest_ = trim(rest_);
    const std::string_view token(rest_.begin(), std::find_if_not(rest_.begin(), rest_.end(), wanted));
    rest_.remove_prefix(token.size());
    return token;
  }

  void require(bool within, std::string_view what, std::size_t limit) const {
    if (!within) throw PastLimit(fmt::format("in the condition {}, {} is past the limit {}", cite(text_), what, limit));
  }

  [[noreturn]] void expected(std::string_view what) const {
    throw Unusable(fmt::format("in the condition {}, expected {} {}", cite(text_), what,
                               rest_.empty() ? "at the end" : "before " + cite(trim(rest_))));
  }

  std::string_view text_;
  std::string_view rest_;
  const std::vector<std::string>& parameters_;
};

}  // namespace

Condition read_condition(std::string_view text, const std::vector<std::string>& parameters) {
  return ConditionReader(text, parameters).condition();
}

}  // namespace smt
