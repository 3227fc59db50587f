#include <fmt/format.h>

#include "solver/command/client.hpp"
#include "solver/command/progress.hpp"

namespace belitskii::cli {
namespace {

// The matrices of one file, each answered before the next is read.
class ReduceRun {
 public:
  ReduceRun(const Arguments& arguments, MatrixRequest request)
      : request_(std::move(request)),
        bare_(arguments.has("--only")),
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
    Reply reply;
  };

  // At the first matrix this waits for more input, so ask only when it matters.
  bool several() { return count_ > 1 || stream_.has_next(); }

  // A bad matrix among several is reported, and the rest are still reduced.
  std::optional<Answer> next_answer() {
    try {
      const WrittenMatrix written = stream_.next();
      return Answer{written.line, with_progress("Reducing", request_, [&] { return reduce(written, request_); })};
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
    if (request_.syntax == Syntax::kJson && cert_ != "-") print(json_error(message));
    if (status_ != kUnusable) status_ = status;
  }

  void deliver(const Answer& answer) {
    if (!cert_.empty()) write_file(certificate_path(), answer.reply.certificate);
    if (cert_ == "-") return;
    if (count_ > 1 && request_.syntax != Syntax::kJson) {
      print(bare_ ? "\n" : fmt::format("\nMatrix {}, at line {}\n", count_, answer.line));
    }
    print(answer.reply.report);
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

  MatrixRequest request_;
  bool bare_;
  std::string cert_;
  MatrixStream stream_;
  std::size_t count_ = 0;
  int status_ = kYes;
};

int run_reduce(const Arguments& arguments) {
  using Show = MatrixRequest::Show;
  MatrixRequest request = matrix_request(arguments);
  if (arguments.has("--steps") && arguments.has("--only")) throw InputError("give --steps or --only, not both");
  if (arguments.has("--steps")) request.show = Show::kSteps;
  if (arguments.has("--only"))
    request.show = arguments.text("--only") == "canonical" ? Show::kCanonical : Show::kConjugator;
  require_valid(request);  // once, and not at each line
  return ReduceRun(arguments, request).run();
}

const Registration reduce_registration({
    "reduce",
    30,
    "Find the canonical form of an upper triangular matrix",
    {{"FILE", "", "A matrix of size up to 256 in any usual syntax, or JSON Lines with one to a line"},
     field_option(),
     space_option(),
     poset_option(),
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
