#include <fmt/core.h>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/cli/matrix_options.hpp"
#include "solver/formats/read.hpp"
#include "solver/reduce/certificate.hpp"
#include "solver/report/report.hpp"
#include "solver/symbolic/report.hpp"

namespace belitskii::cli {
namespace {

// The matrices of one file, each answered before the next is read.
class ReduceRun {
 public:
  explicit ReduceRun(const Arguments& arguments)
      : arguments_(arguments),
        group_(parse_group(arguments.text("--group"))),
        syntax_(chosen_syntax(arguments)),
        stream_(arguments.text("FILE")) {}

  // A bad matrix among several is reported, and the rest are still reduced.
  int run() {
    int status = kYes;
    while (stream_.has_next()) {
      count_++;
      try {
        answer(stream_.next());
      } catch (const InputError& error) {
        if (!several()) throw;
        skip(error.what());
        status = kUnusable;
      } catch (const LimitError& error) {
        if (!several()) throw;
        skip(error.what());
        if (status == kYes) status = kUndecided;
      }
      OutputFile("-").commit();
    }
    return status;
  }

 private:
  // At the first matrix this waits for more input, so ask only when it matters.
  bool several() { return count_ > 1 || stream_.has_next(); }

  void skip(std::string_view message) const {
    warn(fmt::format("matrix {} was skipped: {}", count_, message));
    if (syntax_ == Syntax::kJson) print(json_error(message));
  }

  // Empty if none is asked for.
  std::string certificate_path() {
    std::string path = arguments_.text("--cert");
    if (path.empty() || path == "-") return path;
    if (several() || path.ends_with('/') || std::filesystem::is_directory(path)) {
      make_directory(path);
      path = std::filesystem::path(path) / fmt::format("matrix-{}.cert", count_);
    }
    require_replaceable(path);
    return path;
  }

  void answer(const WrittenMatrix& written) {
    for (const std::string& warning : written.warnings) warn(warning);
    const Field field = choose_field(arguments_.text("--field"), {&written});
    if (written.has_symbols(field)) return answer_by_cases(written, field);
    const Matrix a = to_matrix(written, field);
    const std::string path = certificate_path();
    const Reduction reduction = reduce(a, group_);
    if (!path.empty()) write_file(path, certificate(reduction));
    if (path == "-") return;

    if (count_ > 1 && syntax_ != Syntax::kJson) print("\n");
    if (arguments_.has("--only")) {
      return print(
          print_matrix(arguments_.text("--only") == "canonical" ? reduction.canonical : reduction.conjugator, syntax_));
    }
    const std::optional<Route> route = arguments_.has("--steps") ? std::optional(paper_route(a)) : std::nullopt;
    if (syntax_ == Syntax::kJson) return print(json_report(reduction, route, written.line));
    if (count_ > 1) print(fmt::format("Matrix {}, at line {}\n", count_, written.line));
    if (route) print(text_report(*route, syntax_));
    print(text_report(reduction, syntax_));
  }

  void answer_by_cases(const WrittenMatrix& written, Field field) {
    if (arguments_.has("--steps") || arguments_.has("--only")) {
      throw InputError(
          fmt::format("{}, line {}: --steps and --only need a matrix without symbols", written.source, written.line));
    }
    const SymbolicMatrix a = to_symbolic({&written}, field)[0];
    const std::string path = certificate_path();
    const SymbolicReduction reduction = reduce(a, group_, !path.empty());
    if (!path.empty()) write_file(path, reduction.certificate);
    if (path == "-") return;
    if (count_ > 1 && syntax_ != Syntax::kJson) print(fmt::format("\nMatrix {}, at line {}\n", count_, written.line));
    print(cases_report(reduction, syntax_, written.line));
  }

  const Arguments& arguments_;
  Group group_;
  Syntax syntax_;
  MatrixStream stream_;
  std::size_t count_ = 0;
};

int run_reduce(const Arguments& arguments) {
  if (arguments.has("--steps") && arguments.text("--group") != "B") {
    throw InputError("--steps shows the paper's route, which is for the group B");
  }
  if (arguments.has("--steps") && arguments.has("--only")) throw InputError("give --steps or --only, not both");
  // A bad field is refused once, not at each line.
  if (arguments.has("--field")) Field::parse(arguments.text("--field"));
  return ReduceRun(arguments).run();
}

const Registration reduce_registration({
    "reduce",
    30,
    "Find the canonical form of an upper triangular matrix",
    {{"FILE", "", "A matrix of size up to 256 in any usual syntax, or JSON Lines with one to a line"},
     field_option(),
     {"--group", "G", "B for upper triangular conjugators, U for unitriangular ones", {"B", "U"}, "B"},
     {"--steps", "", "Show the paper's route: A = BQB', the move into QU_n, the ESOs and the scaling"},
     {"--only", "MATRIX", "Print this matrix and nothing else", {"canonical", "conjugator"}},
     matrix_format_option(),
     json_option(),
     {"--cert", "OUT", "Write a certificate here; for several matrices, into this directory"}},
    {"echo '[[0,1,-2,3],[0,0,0,5],[0,0,0,12],[0,0,0,0]]' | belitskii reduce - --cert form.cert",
     "echo '124|37|56: 25=-1|14=3' | belitskii reduce - --field 'GF(7)' --steps"},
    run_reduce,
});

}  // namespace
}  // namespace belitskii::cli
