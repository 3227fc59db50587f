#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/command/matrix_options.hpp"
#include "solver/text/matrices/read.hpp"
#include "solver/math/reduce/certificate.hpp"
#include "solver/text/reports/matrices.hpp"
#include "solver/text/reports/cases.hpp"

namespace belitskii::cli {
namespace {

std::vector<WrittenMatrix> read_pair(const Arguments& arguments) {
  const std::string path = arguments.text("FIRST");
  if (arguments.has("SECOND")) return {read_matrix_file(path), read_matrix_file(arguments.text("SECOND"))};
  std::vector<WrittenMatrix> all = parse_matrices(read_text(path), input_name(path));
  if (all.size() == 2) return all;
  throw InputError(fmt::format("{}: it holds {}, but two are compared; name two files, or one that holds both",
                               input_name(path),
                               all.size() == 1 ? "one matrix" : fmt::format("{} matrices", all.size())));
}

int run_similar(const Arguments& arguments) {
  if (arguments.text("FIRST") == "-" && arguments.text("SECOND") == "-") {
    throw InputError("only one of the two matrices can come from standard input");
  }
  const Group group = parse_group(arguments.text("--group"));
  const Syntax syntax = chosen_syntax(arguments);
  const std::string path = arguments.text("--cert");
  if (!path.empty()) require_replaceable(path);

  const std::vector<WrittenMatrix> pair = read_pair(arguments);
  const WrittenMatrix& first = pair[0];
  const WrittenMatrix& second = pair[1];
  if (first.size != second.size) {
    throw InputError(fmt::format("the matrices have different sizes: {} in {}, and {} in {}", first.size, first.source,
                                 second.size, second.source));
  }
  const Field field = chosen_field(arguments, {&first, &second});
  const Shape shape = group == Group::kD ? Shape::kSquare : Shape::kUpperTriangular;
  if (first.has_symbols(field) || second.has_symbols(field)) {
    const std::vector<SymbolicMatrix> both = to_symbolic({&first, &second}, field, shape);
    const SymbolicComparison cases = similar(both[0], both[1], group, !path.empty());
    if (!path.empty()) write_file(path, cases.certificate);
    if (path != "-") print(cases_report(cases, syntax));
    const std::optional<bool> verdict = common_verdict(cases);
    return !verdict ? kUndecided : *verdict ? kYes : kNo;
  }
  const Matrix a = to_matrix(first, field, shape);
  const Comparison comparison = similar(a, to_matrix(second, field, shape), group);
  if (!path.empty()) write_file(path, certificate(comparison));
  if (path != "-") print(syntax == Syntax::kJson ? json_report(comparison) : text_report(comparison, syntax));
  return comparison.similar() ? kYes : kNo;
}

const Registration similar_registration({
    "similar",
    40,
    "Decide whether two matrices are similar, with a conjugator or an invariant",
    {{"FIRST", "", "A matrix of size up to 256 in any usual syntax"},
     {.name = "SECOND", .value = "", .help = "Another of the same size, unless FIRST holds both", .optional = true},
     field_option(),
     {"--group",
      "G",
      "Upper triangular, unitriangular or diagonal conjugators; D takes any square matrices",
      {"B", "U", "D"},
      "B"},
     matrix_format_option(),
     json_option(),
     {"--cert", "OUT", "Write a certificate here, for either answer"}},
    {"echo '[[0,2,5],[0,0,3],[0,0,0]]' > a.txt && echo '123: -' | belitskii similar a.txt - --cert answer.cert"},
    run_similar,
});

}  // namespace
}  // namespace belitskii::cli
