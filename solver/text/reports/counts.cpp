// The JSON is written by hand, because the library has no integers past 64 bits.
#include "solver/text/reports/counts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/position.hpp"
#include "solver/numbers/polynomial/notation.hpp"

namespace belitskii {
namespace {

std::string numbers_json(const OrbitNumbers& numbers, bool one_field) {
  const auto value = [&](const Polynomial& p) {
    if (one_field) return to_string(p);
    std::vector<std::string> coefficients;
    for (int power = 0; power <= p.degree(); power++) coefficients.push_back(to_string(p.coefficient_of(0, power)));
    return fmt::format("[{}]", fmt::join(coefficients, ", "));
  };
  return fmt::format(R"("unipotent": {}, "borel": {}, "indecomposable": {})", value(numbers.unipotent),
                     value(numbers.borel), value(numbers.indecomposable));
}

}  // namespace

std::string count_json(const CountRequest& request, const OrbitCounts& counts) {
  std::string text = fmt::format(R"({{"n": {}, )", request.n);
  if (request.field) text += fmt::format(R"("q": {}, )", request.field->order().get_str());
  text += numbers_json(counts.usual, request.field.has_value());
  std::vector<std::string> special;
  for (const auto& [prime, numbers] : counts.special)
    special.push_back(fmt::format(R"("{}": {{{}}})", prime.get_str(), numbers_json(numbers, false)));
  if (!request.field) text += fmt::format(R"(, "exceptions": {{{}}})", fmt::join(special, ", "));
  if (counts.sizes_add_up) text += fmt::format(R"(, "sizes_add_up": {})", *counts.sizes_add_up);
  return text + "}\n";
}

std::string count_text(const CountRequest& request, const OrbitCounts& counts) {
  const auto lines = [&](const OrbitNumbers& numbers) {
    const Names t{"t"};
    return fmt::format("  U_{0}-orbits: {1}\n  B_{0}-orbits: {2}\n  indecomposable B_{0}-orbits: {3}\n", request.n,
                       to_string(numbers.unipotent, t), to_string(numbers.borel, t),
                       to_string(numbers.indecomposable, t));
  };
  std::string text = request.field ? fmt::format("In N_{} over {}:\n", request.n, request.field->name())
                                   : fmt::format("In N_{} over GF(q), with t = q-1, in every characteristic{}:\n",
                                                 request.n, counts.special.empty() ? "" : " but those below");
  text += lines(counts.usual);
  for (const auto& [prime, numbers] : counts.special)
    text += fmt::format("In characteristic {}:\n{}", prime.get_str(), lines(numbers));
  if (counts.sizes_add_up) {
    text += fmt::format("The orbits' sizes {} up to q^{}.\n", *counts.sizes_add_up ? "add" : "DO NOT add",
                        position_count(request.n));
  }
  return text;
}

}  // namespace belitskii
