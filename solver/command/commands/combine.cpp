// belitskii combine: the forms that Theorem 2.7 builds from two.
#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

Row row_to_combine(const std::string& text, const std::string& which) {
  try {
    return parse_row(trim(decode_text(text)));
  } catch (const InputError& error) {
    throw InputError("the " + which + " form: " + error.what());
  }
}

int run_combine(const Arguments& arguments) {
  const Row first = row_to_combine(arguments.text("FIRST"), "first");
  const Row second = row_to_combine(arguments.text("SECOND"), "second");
  const std::vector<Combination> combinations = combine(first, second);
  if (arguments.has("--out")) write_certificates(combinations, arguments.text("--out"));
  print(arguments.has("--json") ? combinations_json(combinations) : combinations_text(combinations));
  return kYes;
}

const Registration kCombine({
    "combine",
    100,
    "Build canonical forms from two, by joining the ends of the first's chains to the starts of the second's",
    {{"FIRST", "", "The canonical form at the top left, as a row such as '12|34: 13'"},
     {"SECOND", "", "The canonical form at the bottom right"},
     json_option(),
     {"--out", "DIR", "Write a certificate for each form, as DIR/combined-K.cert"}},
    {"belitskii combine '12|34: 13' '12|34: 13'",
     "belitskii combine '12|36|45: 13|14' '13|2: -' --out forms && belitskii-check forms"},
    run_combine,
});

}  // namespace
}  // namespace belitskii::cli
