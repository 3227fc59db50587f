// What a POLY means: the names of the ring's variables, and the reading and printing of polynomials.
#pragma once

#include <map>

#include "rules/points.hpp"
#include "tokens.hpp"

namespace checker {

inline Integer take_integer(std::string_view& text) {
  std::string_view digits = take_digits(text);
  return digits.size() <= 8 ? Integer(take_number(digits)) : Integer(mpz_class(std::string(digits), 10));
}

// A whole NUMBER whose limit may be past `huge`.
inline unsigned parse_number(std::string_view token, const Limit& limit) {
  const Integer value = whole(token, take_integer);
  limit.check(value.is_small() ? magnitude(value.small()) : UINT64_MAX);
  return static_cast<unsigned>(value.small());
}

class Notation {
 public:
  explicit Notation(Ring& ring) : ring_(ring) {}

  void name_generator(std::string_view name) { generator_ = whole(name, take_name); }

  // Names the first variable that has no name. That name is in scope whenever the variable is.
  void name_variable(std::string_view name) {
    if (whole(name, take_name) == generator_ || !indices_.emplace(name, names_.size()).second)
      reject("name", quote(name), " is used twice");
    names_.emplace_back(name);
  }
  // Brings a name into scope, and returns it as a polynomial.
  Polynomial declare(std::string_view name) {
    name_variable(name);
    return ring_.new_variable();
  }
  const std::string& last_in_scope() const { return names_[ring_.variables - 1]; }

  // Rejects unless the name is that of a variable in scope.
  std::size_t variable(std::string_view name) const {
    const auto index = indices_.find(name);
    if (index == indices_.end() || !rules::in_scope(ring_, index->second))
      reject("name", quote(name), " is not in scope");
    return index->second;
  }

  Polynomial parse(std::string_view text) const {
    const std::size_t length = text.size();
    bool has_generator = false;
    Sum sum;
    bool negative = skip(text, '-');
    do {
      Term term{negative ? -1 : 1, {}};
      do {
        term = ring_.multiply(term, take_factor(text));
      } while (skip(text, '*'));
      has_generator = has_generator || term.monomial.z > 0;
      ring_.add(sum, std::move(term));
      negative = skip(text, '-');
    } while (negative || skip(text, '+'));
    if (!text.empty()) malformed("the end of the polynomial", text);
    // An element of a field of degree k is written as k terms and multiplied as k^2, so its bytes count k times.
    if (has_generator && ring_.quotient) ring_.work.allow(length * (ring_.quotient->degree() - 1));
    return ring_.value(sum);
  }

  // Only for messages, so a long polynomial is cut short.
  std::string print(const Polynomial& p) const { return quote(spell(p, 1000)); }

  // As a POLY. No term starts after `most` bytes.
  std::string spell(const Polynomial& p, std::size_t most = std::string::npos) const {
    std::string text;
    for (auto term = p.rbegin(); term != p.rend() && text.size() < most; ++term) {
      std::string factors;
      const auto append = [&](const std::string& name, unsigned exponent) {
        if (exponent > 0) factors += "*" + name + (exponent > 1 ? join("^", exponent) : "");
      };
      append(generator_, term->monomial.z);
      for (std::size_t k = 0; const unsigned exponent : term->monomial.exponents) append(names_[k++], exponent);
      const mpz_class size = abs(term->coefficient.mpz());
      text += term->coefficient < 0 ? "-" : text.empty() ? "" : "+";
      text += size == 1 && !factors.empty() ? factors.substr(1) : size.get_str() + factors;
    }
    return text.empty() ? "0" : text;
  }

 private:
  Term take_factor(std::string_view& text) const {
    if (starts_with_digit(text)) return {take_integer(text), {}};
    const std::string_view name = take_name(text);
    const std::size_t index = name == generator_ ? 0 : variable(name);
    const unsigned exponent = skip(text, '^') ? take_number(text) : 1;
    ring_.degree.check(exponent);
    return {1, name == generator_ ? Monomial{{}, exponent, exponent} : Monomial::power(index, exponent)};
  }

  Ring& ring_;
  std::vector<std::string> names_;
  std::map<std::string, std::size_t, std::less<>> indices_;  // in names_
  std::string generator_;
};

}  // namespace checker
