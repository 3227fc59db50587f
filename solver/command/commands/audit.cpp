// belitskii audit: what is wrong with a table, or with a claimed canonical form.
#include <fmt/format.h>

#include <algorithm>

#include "solver/library/audit_files.hpp"
#include "solver/base/error.hpp"
#include "solver/command/matrix_options.hpp"

namespace belitskii::cli {
namespace {

template <class Audit>
void show_audit(const Arguments& arguments, const Audit& result, const std::vector<std::string>& inputs) {
  const bool out = arguments.has("--out");
  if (out) audit::write_report(arguments.text("--out"), audit::report_files(result), inputs);
  print(arguments.has("--json") ? audit::report_json(result, out) : audit::report_text(result, out));
}

int run_table_audit(const Arguments& arguments) {
  const std::string path = arguments.text("TABLE");
  const audit::AuditOptions options{arguments.has("--partial"), arguments.has("--all"),
                                    parse_group(arguments.text("--group")), arguments.has("--representatives")};
  const audit::TableAudit result = audit::audit_file(path, options, arguments.text("--field"));
  show_audit(arguments, result, {path});
  return !result.findings.empty() ? kNo : !result.undecided.empty() ? kUndecided : kYes;
}

int run_claim_audit(const Arguments& arguments) {
  std::vector<std::string> paths{arguments.text("--matrix"), arguments.text("--claim")};
  if (arguments.has("--conjugator")) paths.push_back(arguments.text("--conjugator"));
  if (std::ranges::count(paths, "-") > 1) throw InputError("only one matrix can come from standard input");
  // The keys let the JSON of `reduce` serve as both the claim and the conjugator.
  const std::vector<std::string> keys{"matrix", "canonical", "conjugator"};
  std::vector<WrittenMatrix> written;
  for (std::size_t k = 0; k < paths.size(); k++) written.push_back(read_matrix_file(paths[k], keys[k]));
  std::vector<const WrittenMatrix*> all;
  for (const WrittenMatrix& matrix : written) {
    all.push_back(&matrix);
    if (matrix.size == written[0].size) continue;
    throw InputError(fmt::format("{0}: the matrix is {1} x {1}, but the one in {2} is {3} x {3}", matrix.source,
                                 matrix.size, written[0].source, written[0].size));
  }
  const Field field = chosen_field(arguments, all);
  const Matrix a = to_matrix(written[0], field);
  const Matrix claim = to_matrix(written[1], field);
  std::optional<Matrix> conjugator;
  if (written.size() > 2) conjugator = to_matrix(written[2], field, Shape::kSquare);
  const audit::ClaimAudit result = audit::audit_claim(a, claim, conjugator, parse_group(arguments.text("--group")));
  show_audit(arguments, result, paths);
  return result.findings.empty() ? kYes : kNo;
}

int run_audit(const Arguments& arguments) {
  const auto any = [&](std::initializer_list<const char*> names) {
    return std::ranges::any_of(names, [&](const char* name) { return arguments.has(name); });
  };
  if (arguments.has("TABLE") && !any({"--matrix", "--claim", "--conjugator"})) return run_table_audit(arguments);
  if (arguments.has("--matrix") && arguments.has("--claim") &&
      !any({"TABLE", "--partial", "--all", "--representatives"})) {
    return run_claim_audit(arguments);
  }
  throw InputError("audit takes either TABLE [--partial] [--all], or --matrix FILE --claim FILE [--conjugator FILE]");
}

const Registration kAuditCommand({
    "audit",
    50,
    "Find what is wrong with a table, or with a claimed canonical form",
    {{.name = "TABLE", .value = "", .help = "Rows as text, JSON or LaTeX, or a list of matrices", .optional = true},
     {"--partial", "", "Audit only the rows listed, at any n, and look for no missing ones"},
     {"--all", "", "The table is meant to hold the decomposable forms too"},
     {"--representatives", "",
      "The list is meant to hold any one matrix of each orbit: find repeated and missing orbits"},
     {"--group", "G", "For matrices: B for upper triangular conjugators, U for unitriangular ones", {"B", "U"}, "B"},
     {"--matrix", "FILE", "In place of a table: an upper triangular matrix A"},
     {"--claim", "FILE", "The matrix C that is claimed to be A's canonical form"},
     {"--conjugator", "FILE", "A matrix G that is claimed to give G A = C G"},
     {"--field", "F", "For matrices: Q (the default), GF(7), GF(9) and so on"},
     {"--json", "", "Print the report as JSON"},
     {"--out", "DIR", "Write the report, the corrected table and the certificates"}},
    {"belitskii classify 7 | belitskii audit -", "echo '1256|34: 35|13=a' | belitskii audit --partial -",
     "echo '[[0,2],[0,0]]' > a.txt && echo '[[0,1],[0,0]]' | belitskii audit --matrix a.txt --claim -"},
    run_audit,
});

}  // namespace
}  // namespace belitskii::cli
