#include "tests/mutation/judge/field.hpp"

#include <algorithm>

namespace judge {
namespace {

constexpr int kLargestField = 9;

struct Monomial {
  int coefficient = 1;  // modulo p
  std::map<std::string, int> exponents;
};

std::vector<Monomial> monomials(const std::string& text, int p) {
  std::vector<Monomial> all;
  for (std::size_t start = text.starts_with('-') ? 1 : 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of("+-", start), text.size());
    Monomial& m = all.emplace_back();
    if (start > 0 && text[start - 1] == '-') m.coefficient = p - 1;
    for (const std::string& factor : split(text.substr(start, end - start), "*")) {
      if (is_number(factor)) {
        int residue = 0;
        for (const char digit : factor) residue = (residue * 10 + digit - '0') % p;
        m.coefficient = m.coefficient * residue % p;
      } else {
        const Words power = split(factor, "^");
        well_formed(is_name(power[0]) && power.size() <= 2);
        within_reach((m.exponents[power[0]] += power.size() == 2 ? number(power[1]) : 1) <= 1000);
      }
    }
    start = end + 1;
  }
  return all;
}

// The coefficients, lowest first, of a monic polynomial of degree at least 2.
std::vector<int> modulus(const std::string& text, const std::string& name, int p) {
  std::vector<int> coefficients(1001);
  for (Monomial& m : monomials(text, p)) {
    int& sum = coefficients[static_cast<std::size_t>(m.exponents[name])];
    sum = (sum + m.coefficient) % p;
    well_formed(m.exponents.size() == 1);
  }
  while (!coefficients.empty() && coefficients.back() == 0) coefficients.pop_back();
  well_formed(coefficients.size() > 2 && coefficients.back() == 1);
  return coefficients;
}

}  // namespace

Field::Field(const Words& words) {
  well_formed(words.size() == 1 || words.size() == 3);
  within_reach(words[0] != "Q");
  p_ = size_ = number(words[0]);
  well_formed(p_ >= 2);
  within_reach(size_ <= kLargestField);
  int top = 0;  // z^k, in lower powers
  if (words.size() == 3) {
    generator_ = words[1];
    const std::vector<int> m = modulus(words[2], generator_, p_);
    size_ = 1;
    for (std::size_t k = 0; k + 1 < m.size(); k++) {
      top += (p_ - m[k]) % p_ * size_;
      within_reach((size_ *= p_) <= kLargestField);
    }
  }
  sums_ = products_ = std::vector<int>(at(size_, 0));
  for (int x = 0; x < size_; x++) {
    for (int y = 0; y < size_; y++) {
      for (int unit = 1; unit < size_; unit *= p_) sums_[at(x, y)] += (x / unit + y / unit) % p_ * unit;
    }
  }
  const auto times_z = [&](int x) {
    int product = x * p_ % size_;
    for (int carry = x * p_ / size_; carry > 0; carry--) product = plus(product, top);
    return product;
  };
  for (int x = 1; x < size_; x++) {
    for (int y = 1; y < size_; y++) {
      products_[at(x, y)] = x % p_ != 0 ? plus(times(x - 1, y), y) : times_z(times(x / p_, y));
      well_formed(times(x, y) != 0);  // or else p is composite, or the modulus reducible
    }
  }
}

int Field::inverse(int x) const {
  int y = 1;
  while (times(x, y) != 1) y++;
  return y;
}

int Field::value(const std::string& polynomial, const Values& values) const {
  int sum = 0;
  for (const Monomial& m : monomials(polynomial, p_)) {
    int product = m.coefficient;
    for (const auto& [name, exponent] : m.exponents) {
      well_formed(values.contains(name) != (name == generator_));
      for (int k = 0; k < exponent; k++) product = times(product, name == generator_ ? p_ : values.at(name));
    }
    sum = plus(sum, product);
  }
  return sum;
}

}  // namespace judge
