#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/numbers/polynomial/notation.hpp"
#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/command/command.hpp"
#include "solver/command/progress.hpp"
#include "solver/math/count/orbits.hpp"
#include "solver/math/graph/scope.hpp"

namespace belitskii::cli {
namespace {

std::string count_json(const OrbitNumbers& numbers, bool one_field) {
  const auto value = [&](const Polynomial& p) {
    if (one_field) return to_string(p);
    std::vector<std::string> coefficients;
    for (int power = 0; power <= p.degree(); power++) coefficients.push_back(to_string(p.coefficient_of(0, power)));
    return fmt::format("[{}]", fmt::join(coefficients, ", "));
  };
  return fmt::format(R"("unipotent": {}, "borel": {}, "indecomposable": {})", value(numbers.unipotent),
                     value(numbers.borel), value(numbers.indecomposable));
}

std::string count_json(const CountRequest& request, const OrbitCounts& counts) {
  std::string text = fmt::format(R"({{"n": {}, )", request.n);
  if (request.field) text += fmt::format(R"("q": {}, )", request.field->order().get_str());
  text += count_json(counts.usual, request.field.has_value());
  std::vector<std::string> special;
  for (const auto& [prime, numbers] : counts.special)
    special.push_back(fmt::format(R"("{}": {{{}}})", prime.get_str(), count_json(numbers, false)));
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

int run_count(const Arguments& arguments) {
  CountRequest request{arguments.number("N", 1, kMaxTableSize), {}, arguments.has("--sizes"), arguments.threads()};
  if (arguments.has("--q")) {
    const std::string q = arguments.text("--q");
    if (q.find_first_not_of("0123456789^") != std::string::npos)
      throw InputError("--q must be a prime power, such as 7, 9 or 3^2");
    request.field = Field::parse("GF(" + q + ")");
  }
  OrbitCounts counts;
  {
    Progress progress(fmt::format("n = {}", request.n));
    request.progress = progress.reporter();
    counts = count_orbits(request);
  }
  print(arguments.has("--json") ? count_json(request, counts) : count_text(request, counts));
  return counts.sizes_add_up.value_or(true) ? kYes : kNo;
}

const Registration count_registration({
    "count",
    60,
    "Count the orbits in N_n over GF(q), as polynomials in t = q-1",
    {{"N", "", "The size of the matrices"},
     {"--q", "Q", "Count over one field, with this prime power of elements"},
     {"--sizes", "", "Also test that the orbits' sizes add up to q^(n(n-1)/2); this walks the decomposable forms too"},
     json_option(),
     threads_option()},
    {"belitskii count 8", "belitskii count 9 --q 4 --sizes --json"},
    run_count,
});

}  // namespace
}  // namespace belitskii::cli
