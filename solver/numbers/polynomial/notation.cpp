#include "solver/numbers/polynomial/notation.hpp"

#include <fmt/format.h>

#include "solver/base/position.hpp"

namespace belitskii {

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
  if (p.is_constant()) return p.is_zero() ? "0" : p.coefficient(0).get_str();
  const std::vector<int> variables = p.variables();
  std::string text;
  for (int term = 0; term < p.length(); term++) {
    const mpz_class coefficient = p.coefficient(term);
    const Monomial monomial = p.monomial(term);
    std::string product = abs(coefficient) == 1 ? "" : mpz_class(abs(coefficient)).get_str();
    for (const int v : variables) {
      if (monomial[ix(v)] > 0) product.append(product.empty() ? "" : "*") += names.at(ix(v));
      if (monomial[ix(v)] > 1) product += fmt::format("^{}", monomial[ix(v)]);
    }
    text.append(coefficient < 0 ? "-" : term > 0 ? "+" : "") += product.empty() ? "1" : product;
  }
  return text;
}

std::vector<std::string> coefficient_texts(const Polynomial& p) {
  std::vector<std::string> coefficients;
  for (int power = 0; power <= p.degree(); power++) coefficients.push_back(to_string(p.coefficient_of(0, power)));
  return coefficients;
}

}  // namespace belitskii
