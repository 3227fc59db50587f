// What a POLY means: the names in scope, and the ring in which polynomials are compared.
#pragma once

#include <optional>

#include "field.hpp"
#include "reader.hpp"

namespace checker {

// The polynomial that is the name with this index.
inline const Polynomial& variable(std::size_t index) {
  static const std::vector<Polynomial> variables = [] {
    std::vector<Polynomial> list;
    for (mpz_class prime = 2; list.size() < limit::names.most; mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t())) {
      list.push_back({Term{1, {Integer(prime), 0, 1}}});
    }
    return list;
  }();
  return variables.at(index);
}

inline Integer take_integer(std::string_view& text) {
  const std::string_view before = text;
  const unsigned value = take_number(text);
  if (value < huge) return static_cast<long>(value);
  return Integer(mpz_class(std::string(before.substr(0, before.size() - text.size())), 10));
}

class Ring {
 public:
  // Reads the rest of a `field` line. Without one the ring is over Z, and its names are nonzero parameters.
  std::string read_field(Reader& in) {
    over_field_ = true;
    if (in.accept("Q")) return "Q";
    const mpz_class p = whole(in.take(), take_integer).mpz();
    std::string prime_field = "GF(" + p.get_str() + ")";
    if (in.at_end_of_line()) {
      finite_field_.emplace(p);
      return prime_field;
    }
    generator_ = whole(in.take(), take_name);
    const std::string modulus(in.take());
    finite_field_ = FiniteField(p, parse(modulus));
    return prime_field + "[" + generator_ + "]/(" + modulus + ")";
  }

  // Brings a name into scope. The polynomial returned lives as long as the program.
  const Polynomial& declare(std::string_view name) {
    if (whole(name, take_name) == generator_ || std::find(names_.begin(), names_.end(), name) != names_.end()) {
      reject("name", quote(name) + " is used twice");
    }
    limit::names.check(names_.size() + 1);
    names_.emplace_back(name);
    return variable(names_.size() - 1);
  }

  void forget_last() { names_.pop_back(); }
  const std::vector<std::string>& names() const { return names_; }

  const Polynomial& value(Sum& sum) const {
    Polynomial& polynomial = sum.collect();
    if (finite_field_) finite_field_->reduce(polynomial);
    return polynomial;
  }

  Polynomial product(const Polynomial& a, const Polynomial& b) const { return difference(a, b, {}, {}); }

  // a * b - c * d
  Polynomial difference(const Polynomial& a, const Polynomial& b, const Polynomial& c, const Polynomial& d) const {
    Sum sum;
    sum.add(1, a, b);
    sum.add(-1, c, d);
    return value(sum);
  }

  // Whether p is nonzero without any fact.
  bool unit(const Polynomial& p) const {
    if (!over_field_) return p.size() == 1 && (p[0].coefficient == 1 || p[0].coefficient == -1);
    return !p.empty() && p.back().monomial.primes == 1;  // a term with a symbol would come last
  }

  // The result lives until the next call.
  const Polynomial& parse(std::string_view text) {
    parsed_.clear();
    bool negative = skip(text, '-');
    do {
      Term term{negative ? -1 : 1, {}};
      do {
        take_factor(text, term);
      } while (skip(text, '*'));
      parsed_.add(std::move(term));
      negative = skip(text, '-');
    } while (negative || skip(text, '+'));
    if (!text.empty()) malformed("the end of the polynomial", text);
    return value(parsed_);
  }

  // Only for messages, so a long polynomial is cut short.
  std::string print(const Polynomial& p) const {
    std::string text;
    for (auto term = p.rbegin(); term != p.rend() && text.size() < 1000; ++term) {
      std::string factors;
      const auto append = [&](const std::string& name, unsigned long exponent) {
        if (exponent > 0) factors += "*" + name + (exponent > 1 ? "^" + std::to_string(exponent) : "");
      };
      append(generator_, term->monomial.z);
      mpz_class rest = term->monomial.primes.mpz();
      for (std::size_t k = 0; k < names_.size(); ++k) {
        const mpz_class prime = variable(k)[0].monomial.primes.mpz();
        append(names_[k], mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t()));
      }
      const mpz_class size = abs(term->coefficient.mpz());
      text += term->coefficient < 0 ? "-" : text.empty() ? "" : "+";
      text += size == 1 && !factors.empty() ? factors.substr(1) : size.get_str() + factors;
    }
    return quote(text.empty() ? "0" : text);
  }

 private:
  void take_factor(std::string_view& text, Term& term) const {
    if (!text.empty() && is_digit(text[0])) {
      term.coefficient = term.coefficient * take_integer(text);
      return;
    }
    const std::string_view name = take_name(text);
    const auto index = static_cast<std::size_t>(std::find(names_.begin(), names_.end(), name) - names_.begin());
    if (index == names_.size() && name != generator_) reject("name", quote(name) + " is not in scope");
    const Monomial factor = index == names_.size() ? Monomial{1, 1, 1} : variable(index)[0].monomial;
    // The limit on the degree ends this loop for a large exponent.
    for (unsigned exponent = skip(text, '^') ? take_number(text) : 1; exponent > 0; --exponent) {
      term.monomial = term.monomial * factor;
    }
  }

  std::vector<std::string> names_;
  std::string generator_;
  bool over_field_ = false;
  std::optional<FiniteField> finite_field_;
  Sum parsed_;
};

}  // namespace checker
