#include <fmt/format.h>

#include "solver/numbers/cases/cell.hpp"
#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/command/command.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/math/search/forms.hpp"

namespace belitskii::cli {
namespace {

std::string certify_objections(const Row& row) {
  if (Cell(row.conditions).members() == Members::kNone) return "No nonzero values in any field meet its conditions.\n";
  std::string text;
  const KeptValues values = kept_values(row);
  for (const auto& [conditions, arc] : values.removable) {
    text += fmt::format("The arc {} can be removed{}{}.\n", to_string(arc, row.size()),
                        conditions.empty() ? "" : " where ", to_string(conditions, row.parameters()));
  }
  if (!parameters_in_place(row)) {
    return text + "Its parameters belong at the arcs that close cycles (Theorem 4.4): " +
           to_string(graph_type(row.size(), row.arcs())) + "\n";
  }
  for (const Conditions& further : values.kept) {
    Row part = row;
    part.conditions.insert(part.conditions.end(), further.begin(), further.end());
    text += "This part is canonical: " + to_string(part) + "\n";
  }
  return text;
}

int run_certify(const Arguments& arguments) {
  const std::string text = arguments.text("ROW") == "-" ? read_text("-") : decode_text(arguments.text("ROW"));
  const Row row = parse_row(trim(text));
  const std::string out = arguments.text("--cert");
  if (Cell(row.conditions).members() == Members::kUndecided) {
    throw LimitError("undecided: the conditions are too hard to tell whether any values meet them");
  }
  if (const std::optional<std::string> certificate = canonical_certificate(row)) {
    write_file(out, *certificate);
    if (out != "-") print("Canonical: " + to_string(row) + "\n");
    return kYes;
  }
  print("Not certified: " + to_string(row) + "\n" + certify_objections(row));
  if (arguments.has("--refutation")) {
    const std::optional<std::string> refutation = noncanonical_certificate(row);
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
     {"--cert", "OUT", "Where to write the certificate", {}, "-"},
     {"--refutation", "OUT", "If none of the row's matrices is canonical, write the proof of that here"}},
    {"belitskii certify '1256|34: 35|13=a' --cert form.cert"},
    run_certify,
});

}  // namespace
}  // namespace belitskii::cli
