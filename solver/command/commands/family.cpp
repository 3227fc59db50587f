// belitskii family: Theorem 4.11's forms with many parameters.
#include <limits>

#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

int run_family(const Arguments& arguments) {
  const int n = arguments.number("N", kMinFamilySize, kMaxVertices);
  const int parameters =
      arguments.has("R") ? arguments.number("R", 0, std::numeric_limits<int>::max()) : family_parameters(n);
  const Row row = family(n, parameters);
  if (arguments.has("--cert")) write_file(arguments.text("--cert"), promised_certificate(row));
  if (arguments.text("--cert") != "-") print(arguments.has("--json") ? family_json(row) : family_text(row));
  return kYes;
}

const Registration kFamily({
    "family",
    110,
    "Build an indecomposable canonical form with minimal polynomial x^3 and R parameters",
    {{"N", "", "The size, from 6"},
     {.name = "R",
      .value = "",
      .help = "The number of parameters; by default the most that it reaches",
      .optional = true},
     json_option(),
     {"--cert", "OUT", "Write a certificate that the form is canonical; - prints only that"}},
    {"belitskii family 12 3", "belitskii family 30 36 --cert family.cert && belitskii-check family.cert"},
    run_family,
});

}  // namespace
}  // namespace belitskii::cli
