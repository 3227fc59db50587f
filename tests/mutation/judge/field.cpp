#include "tests/mutation/judge/field.hpp"

#include <algorithm>
#include <numeric>

namespace judge {
namespace {

constexpr int kLargestField = 9;
constexpr std::size_t kResiduePrimes = 4;
constexpr int kFirstResiduePrime = 10007;
constexpr int kLastResiduePrime = 46337;  // its square fits an int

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

// The distinct roots of a monic polynomial, or none unless it is a product of linear factors.
std::vector<int> all_roots(std::vector<int> m, int p) {
  std::vector<int> roots;
  for (int z = 0; z < p && m.size() > 1;) {
    const auto horner = [&](int sum, int coefficient) { return (sum * z + coefficient) % p; };
    if (std::accumulate(m.rbegin(), m.rend(), 0, horner) != 0) {
      z++;
      continue;
    }
    std::partial_sum(m.rbegin(), m.rend(), m.rbegin(), horner);  // the quotient, above a remainder of 0
    m.erase(m.begin());
    if (roots.empty() || roots.back() != z) roots.push_back(z);
  }
  return m.size() == 1 ? roots : std::vector<int>{};
}

}  // namespace

bool is_prime(int p) {
  int divisor = 2;
  while (divisor * divisor <= p && p % divisor != 0) divisor++;
  return p >= 2 && divisor * divisor > p;
}

const std::vector<std::vector<Field>>& residue_fields(const Words& words) {
  static std::map<Words, std::vector<std::vector<Field>>> known;
  if (const auto found = known.find(words); found != known.end()) return found->second;
  const bool rational = words.size() == 1;
  well_formed(rational || (words.size() == 3 && is_name(words[1])));
  std::vector<std::vector<Field>> all;
  for (int p = kFirstResiduePrime; all.size() < kResiduePrimes; p += 2) {
    within_reach(p <= kLastResiduePrime);
    if (!is_prime(p)) continue;
    const std::vector<int> m = rational ? std::vector{0, 1} : modulus(words[2], words[1], p);
    within_reach(m.size() <= 5);  // above degree 4, too few primes may split it
    std::vector<Field> fields;
    for (const int root : all_roots(m, p)) fields.emplace_back(p, rational ? "" : words[1], root);
    if (!fields.empty()) all.push_back(fields);
  }
  return known[words] = all;
}

const std::vector<Field>& counting_fields() {
  static const std::vector<Field> fields{Field({"2"}), Field({"3"}), Field({"2", "z", "z^2+z+1"}),
                                         Field({"5"}), Field({"7"}), Field({"3", "z", "z^2+1"})};
  return fields;
}

const Field& totals_field() {
  static const Field field(kLastResiduePrime, "", 0);
  return field;
}

Field::Field(const Words& words) {
  well_formed(words.size() == 1 || words.size() == 3);
  p_ = size_ = z_ = number(words[0]);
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

int Field::power(int x, int exponent) const {
  int y = 1;
  for (; exponent > 0; exponent /= 2, x = times(x, x)) {
    if (exponent % 2 == 1) y = times(y, x);
  }
  return y;
}

std::vector<int> Field::samples() const {
  if (sums_.empty()) return {0, 1, minus(1), 2, z_, minus(z_), inverse(2)};
  std::vector<int> all(static_cast<std::size_t>(size_));
  std::iota(all.begin(), all.end(), 0);
  return all;
}

int Field::value(const std::string& polynomial, const Values& values) const {
  int sum = 0;
  for (const Monomial& m : monomials(polynomial, p_)) {
    int product = m.coefficient;
    for (const auto& [name, exponent] : m.exponents) {
      well_formed(values.contains(name) != (name == generator_));
      for (int k = 0; k < exponent; k++) product = times(product, name == generator_ ? z_ : values.at(name));
    }
    sum = plus(sum, product);
  }
  return sum;
}

}  // namespace judge
