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

// The matrices of one file, each answered before the next is read.
class ReduceRun {
 public:
  explicit ReduceRun(const Arguments& arguments)
      : arguments_(arguments),
        group_(parse_group(arguments.text("--group"))),
        syntax_(chosen_syntax(arguments)),
        cert_(arguments.text("--cert")),
        stream_(arguments.text("FILE")) {
    if (!cert_.empty() && !names_directory(cert_)) require_replaceable(cert_);
  }

  int run() {
    while (stream_.has_next()) {
      count_++;
      if (const std::optional<Answer> answer = next_answer()) deliver(*answer);
      OutputFile("-").commit();
    }
    return status_;
  }

 private:
  struct Answer {
    std::size_t line = 0;
    std::string report;
    std::string certificate;
  };

  // At the first matrix this waits for more input, so ask only when it matters.
  bool several() { return count_ > 1 || stream_.has_next(); }

  // A bad matrix among several is reported, and the rest are still reduced.
  std::optional<Answer> next_answer() {
    try {
      return answer_to(stream_.next());
    } catch (const InputError& error) {
      if (!several()) throw;
      skip(error.what(), kUnusable);
    } catch (const LimitError& error) {
      if (!several()) throw;
      skip(error.what(), kUndecided);
    }
    return std::nullopt;
  }

  void skip(std::string_view message, int status) {
    warn(fmt::format("matrix {} was skipped: {}", count_, message));
    if (syntax_ == Syntax::kJson && cert_ != "-") print(json_error(message));
    if (status_ != kUnusable) status_ = status;
  }

  Answer answer_to(const WrittenMatrix& written) const {
    const Field field = chosen_field(arguments_, {&written});
    if (written.has_symbols(field)) return answer_by_cases(written, field);
    const Reduction reduction = reduce(to_matrix(written, field), group_);
    return {written.line, report(reduction, written.line), cert_.empty() ? "" : certificate(reduction)};
  }

  Answer answer_by_cases(const WrittenMatrix& written, Field field) const {
    if (arguments_.has("--steps") || arguments_.has("--only")) {
      throw InputError(
          fmt::format("{}, line {}: --steps and --only need a matrix without symbols", written.source, written.line));
    }
    const SymbolicReduction reduction = reduce(to_symbolic({&written}, field)[0], group_, !cert_.empty());
    return {written.line, cases_report(reduction, syntax_, written.line), reduction.certificate};
  }

  std::string report(const Reduction& reduction, std::size_t line) const {
    if (arguments_.has("--only")) {
      return print_matrix(arguments_.text("--only") == "canonical" ? reduction.canonical : reduction.conjugator,
                          syntax_);
    }
    std::optional<Route> route;
    if (arguments_.has("--steps")) route = paper_route(reduction.input);
    if (syntax_ == Syntax::kJson) return json_report(reduction, route, line);
    return (route ? text_report(*route, syntax_) : "") + text_report(reduction, syntax_);
  }

  void deliver(const Answer& answer) {
    if (!cert_.empty()) write_file(certificate_path(), answer.certificate);
    if (cert_ == "-") return;
    if (count_ > 1 && syntax_ != Syntax::kJson) {
      print(arguments_.has("--only") ? "\n" : fmt::format("\nMatrix {}, at line {}\n", count_, answer.line));
    }
    print(answer.report);
  }

  std::filesystem::path certificate_path() {
    if (!several() && !names_directory(cert_)) return cert_;
    if (cert_ == "-") throw InputError("for several matrices, --cert must name a directory");
    make_directory(cert_);
    return std::filesystem::path(cert_) / fmt::format("matrix-{}.cert", count_);
  }

  static bool names_directory(const std::string& path) {
    return path != "-" && (path.ends_with('/') || std::filesystem::is_directory(path));
  }

  const Arguments& arguments_;
  Group group_;
  Syntax syntax_;
  std::string cert_;
  MatrixStream stream_;
  std::size_t count_ = 0;
  int status_ = kYes;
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
