#include <fmt/format.h>

#include "solver/command/client.hpp"
#include "solver/command/progress.hpp"

namespace belitskii::cli {
namespace {

int run_count(const Arguments& arguments) {
  CountRequest request{arguments.number("N", 1, kMaxTableSize), {}, arguments.has("--sizes"), arguments.threads()};
  if (arguments.has("--q")) {
    const std::string q = arguments.text("--q");
    if (q.find_first_not_of("0123456789^") != std::string::npos)
      throw InputError("--q must be a prime power, such as 7, 9 or 3^2");
    request.field = Field::parse("GF(" + q + ")");
  }
  const OrbitCounts counts =
      with_progress(fmt::format("n = {}", request.n), request, [&] { return count_orbits(request); });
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
