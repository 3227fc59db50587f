// What a POLY means: the names in scope, and the ring in which polynomials are added, multiplied and compared. All
// arithmetic passes through here and is counted, so that a short certificate cannot ask for a long computation.
#pragma once

#include <bit>
#include <map>
#include <optional>
#include <utility>

#include "field.hpp"
#include "reader.hpp"

namespace checker {

// Terms on their way to being a polynomial.
struct Sum {
  std::vector<Term> terms;
};

class Ring {
 public:
  explicit Ring(Reader& in) : in_(in) {}

  // Reads the rest of a `field` line. Without one the ring is over Z, and its names are nonzero parameters.
  std::string read_field() {
    over_field_ = true;
    if (in_.accept("Q")) return "Q";
    const mpz_class p = whole(in_.take(), take_integer).mpz();
    if (in_.at_end_of_line()) {
      finite_field_.emplace(p);
      return join("GF(", p.get_str(), ")");
    }
    generator_ = whole(in_.take(), take_name);
    const std::string_view modulus = in_.take();
    finite_field_.emplace(p, parse(modulus));
    return join("GF(", p.get_str(), ")[", generator_, "]/(", modulus, ")");
  }

  // Brings a name into scope, and returns it as a polynomial.
  Polynomial declare(std::string_view name) {
    if (whole(name, take_name) == generator_ || !indices_.emplace(name, names_.size()).second)
      reject("name", quote(name), " is used twice");
    limit::names.check(names_.size() + 1);
    names_.emplace_back(name);
    return {Term{1, Monomial::power(names_.size() - 1, 1)}};
  }
  void forget_last() {
    indices_.erase(names_.back());
    names_.pop_back();
  }
  const std::vector<std::string>& names() const { return names_; }

  // Counts work for the current line and for the whole certificate.
  void spend(std::uint64_t units) {
    if (std::exchange(line_, in_.line_number()) != in_.line_number()) count_as_new_line();
    limit::line_work.check(line_work_ += units);
    const std::uint64_t allowed = limit::work_per_byte * (in_.bytes() + extra_bytes_);
    if ((work_ += units) > allowed) limit::work.check(work_ - allowed);
  }
  // Counts a pass over entries of a matrix. It skips the zeros, which is far quicker than arithmetic.
  void scan(std::uint64_t entries) { spend(1 + entries / 32); }
  void count_as_new_line() { line_work_ = 0; }

  // Adds sign * a * b.
  void add(Sum& sum, long sign, const Polynomial& a, const Polynomial& b) {
    if (a.empty() || b.empty()) return spend(1);
    limit::multiplication.check(std::uint64_t{a.size()} * b.size());
    for (const Term& s : a) {
      for (const Term& t : b) add(sum, multiply(s, t, sign));
    }
  }

  // Leaves the sum empty. One that is empty already keeps its memory.
  Polynomial value(Sum& sum) {
    if (sum.terms.empty()) return {};
    collect(sum);
    Polynomial p = std::exchange(sum.terms, {});
    return finite_field_ ? reduce(p, *finite_field_) : std::move(p);
  }

  // a * b - c * d
  Polynomial difference(const Polynomial& a, const Polynomial& b, const Polynomial& c, const Polynomial& d) {
    Sum sum;
    add(sum, 1, a, b);
    add(sum, -1, c, d);
    return value(sum);
  }
  Polynomial product(const Polynomial& a, const Polynomial& b) { return difference(a, b, {}, {}); }

  // Whether p is nonzero without any fact.
  bool unit(const Polynomial& p) const {
    if (!over_field_) return p.size() == 1 && (p[0].coefficient == 1 || p[0].coefficient == -1);
    return !p.empty() && p.back().monomial.exponents.empty();  // a term with a symbol would come last
  }

  Polynomial parse(std::string_view text) {
    const std::size_t length = text.size();
    bool has_generator = false;
    Sum sum;
    bool negative = skip(text, '-');
    do {
      Term term{negative ? -1 : 1, {}};
      do {
        term = multiply(term, take_factor(text));
      } while (skip(text, '*'));
      has_generator = has_generator || term.monomial.z > 0;
      add(sum, std::move(term));
      negative = skip(text, '-');
    } while (negative || skip(text, '+'));
    if (!text.empty()) malformed("the end of the polynomial", text);
    // An element of GF(p^k) is written as k terms and multiplied as k^2, so its bytes count k times.
    if (has_generator && finite_field_) extra_bytes_ += length * (finite_field_->degree() - 1);
    return value(sum);
  }

  // Only for messages, so a long polynomial is cut short.
  std::string print(const Polynomial& p) const {
    std::string text;
    for (auto term = p.rbegin(); term != p.rend() && text.size() < 1000; ++term) {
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
    return quote(text.empty() ? "0" : text);
  }

 private:
  static Integer take_integer(std::string_view& text) {
    std::string_view digits = take_digits(text);
    return digits.size() <= 8 ? Integer(take_number(digits)) : Integer(mpz_class(std::string(digits), 10));
  }

  Term take_factor(std::string_view& text) const {
    if (starts_with_digit(text)) return {take_integer(text), {}};
    const std::string_view name = take_name(text);
    const auto index = indices_.find(name);
    if (name != generator_ && index == indices_.end()) reject("name", quote(name), " is not in scope");
    const unsigned exponent = skip(text, '^') ? take_number(text) : 1;
    limit::degree.check(exponent);
    return {1, name == generator_ ? Monomial{{}, exponent, exponent} : Monomial::power(index->second, exponent)};
  }

  Term multiply(const Term& s, const Term& t, long sign = 1) {
    Term term{s.coefficient * t.coefficient * sign, s.monomial * t.monomial};
    spend(s.coefficient.words() + t.coefficient.words() + term.monomial.exponents.size() / 4);
    return term;
  }

  void add(Sum& sum, Term&& term) {
    append(sum.terms, std::move(term));
    if (sum.terms.size() > 4 * limit::terms.most) collect(sum);
  }

  // Merges with the last term if it can.
  void append(std::vector<Term>& terms, Term&& term) {
    if (terms.empty() || terms.back().monomial != term.monomial) {
      terms.push_back(std::move(term));
    } else {
      spend(terms.back().coefficient.words());
      terms.back().coefficient = terms.back().coefficient + term.coefficient;
    }
    if (terms.back().coefficient == 0) terms.pop_back();
  }

  // Makes the terms those of a polynomial over Z.
  void collect(Sum& sum) {
    if (sum.terms.size() < 2) return;
    spend(sum.terms.size() * static_cast<std::size_t>(std::bit_width(sum.terms.size())) / 4);
    std::sort(sum.terms.begin(), sum.terms.end(), [](const Term& s, const Term& t) { return s.monomial < t.monomial; });
    for (Term& term : std::exchange(sum.terms, {})) append(sum.terms, std::move(term));
    limit::terms.check(sum.terms.size());
  }

  // The terms that differ only in z are neighbours, and together give one element of the field.
  Polynomial reduce(const Polynomial& p, const FiniteField& field) {
    Polynomial result;
    for (auto term = p.begin(); term != p.end();) {
      const Monomial& first = term->monomial;
      FiniteField::Element element;
      for (; term != p.end() && term->monomial.exponents == first.exponents; ++term) {
        element.resize(term->monomial.z + 1);
        element.back() = term->coefficient.mpz();
      }
      spend(element.size() + field.degree() * (element.size() - std::min(element.size(), field.degree())));
      for (unsigned z = 0; const mpz_class& c : field.reduce(std::move(element))) {
        if (c != 0) result.push_back({Integer(c), {first.exponents, z, first.degree - first.z + z}});
        ++z;
      }
      limit::terms.check(result.size());
    }
    return result;
  }

  Reader& in_;
  std::vector<std::string> names_;
  std::map<std::string, std::size_t, std::less<>> indices_;  // in names_
  std::string generator_;
  bool over_field_ = false;
  std::optional<FiniteField> finite_field_;
  std::uint64_t work_ = 0, line_work_ = 0, line_ = 0, extra_bytes_ = 0;
};

}  // namespace checker
