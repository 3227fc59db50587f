#include "solver/numbers/polynomial/lemma_notation.hpp"

#include <fmt/format.h>

#include <utility>

namespace belitskii {

std::string to_string(const Identity& identity, const Names& names) {
  std::string text;
  for (const Polynomial& factor : identity.nonzero) text += "(" + to_string(factor, names) + ")";
  const char* joint = " = ";
  for (const auto& [cofactor, equation] : identity.zero) {
    text +=
        fmt::format("{}({})({})", std::exchange(joint, " + "), to_string(cofactor, names), to_string(equation, names));
  }
  return text;
}

std::string to_string(const Lemma& lemma, const Names& names) {
  return fmt::format("{} {} by {}", lemma.fact.zero ? "zero" : "nonzero", to_string(lemma.fact.polynomial, names),
                     to_string(lemma.identity, names));
}

}  // namespace belitskii
