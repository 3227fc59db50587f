#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

int run_certify(const Arguments& arguments) {
  const std::string text = arguments.text("ROW") == "-" ? read_text("-") : decode_text(arguments.text("ROW"));
  const Row row = parse_row(trim(text));
  const Space space = fitted(chosen_space(arguments), row.size());
  const std::string out = arguments.text("--cert");
  const Reply reply = certify(row, space);
  if (reply.verdict == true) return deliver(reply, out);
  print(reply.report);
  if (arguments.has("--refutation")) {
    const std::optional<std::string> refutation = noncanonical_certificate_in(space, row);
    if (refutation) write_file(arguments.text("--refutation"), *refutation);
    if (!refutation) warn("no refutation was written, because some of the row's matrices may be canonical");
  }
  return kNo;
}

const Registration certify_registration({
    "certify",
    20,
    "Prove that one row is a family of canonical forms",
    {{"ROW", "", "A row of a table, in quotes"},
     space_option(),
     poset_option(),
     {"--cert", "OUT", "Where to write the certificate", {}, "-"},
     {"--refutation", "OUT", "If none of the row's matrices is canonical, write the proof of that here"}},
    {"belitskii certify '1256|34: 35|13=a' --cert form.cert"},
    run_certify,
});

}  // namespace
}  // namespace belitskii::cli
