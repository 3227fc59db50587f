// The command line of belitskii-smt.
#include <getopt.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <optional>

#include "proofs/smt/errors.hpp"
#include "proofs/smt/export.hpp"
#include "proofs/smt/report.hpp"
#include "proofs/smt/solve.hpp"
#include "proofs/smt/system.hpp"
#include "proofs/smt/table.hpp"
#include "proofs/smt/text.hpp"
#include "proofs/smt/worker.hpp"

namespace {

constexpr const char* kHelp = R"(Usage: belitskii-smt [OPTION]... TABLE

Asks Z3 for a second opinion on a table of Belitskii forms, with no certificate.
For each row: can a unitriangular conjugation keep the entries before an arc and
change that arc, and can two different members be similar under B_n? It does not
ask whether the table is complete. TABLE is a file, or - for standard input.

A row that lists its arcs, such as '2x2: 2,1|1,2=a', needs a space. It comes from
a line such as 'scope 4 all space dual poset 1<3,2<3,3<4', or from the options.

Options:
  --fields LIST      R, C and prime fields (default: R,C,2,3,5)
  --space SPACE      nilpotent, dual or square, for rows with no scope line
  --poset POSET      their poset: a list such as '1<3,2<3,3<4', a file that holds
                     one, or - for no relations (default: the chain)
  --timeout SECONDS  hard limit on the time of each query (default: 60)
  --rlimit STEPS     also limit each query by Z3's count of steps
  --export DIR       also write the queries as SMT-LIB 2, in a new or empty DIR
  --no-solve         with --export, only write the queries
  -h, --help         show this help
  --version          show the version

Exit status: 0 passed, 1 counterexample, 2 unusable input, 3 unknown or past a limit.

Example:
  echo '145|236|78: 24|17' | belitskii-smt --fields 'R,GF(7)' -
)";

struct Options {
  std::string table;
  smt::SpaceOptions space;
  std::vector<smt::Field> fields = smt::read_fields("R,C,2,3,5");
  std::chrono::milliseconds timeout = std::chrono::seconds(60);
  unsigned steps = 0;
  std::optional<std::string> directory;
  bool solve = true;
  std::string reply;  // to --help or --version
};

bool read_number(const std::string& text, unsigned& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && *end == '\0';
}

// libc++ has no from_chars for doubles. strtod alone would also take spaces and hexadecimal.
bool read_number(const std::string& text, double& value) {
  char* end = nullptr;
  value = std::strtod(text.c_str(), &end);
  return *end == '\0' && text.find_first_not_of("0123456789.eE+-") == std::string::npos;
}

template <class Value>
Value read_positive(const std::string& option, const std::string& text, unsigned most) {
  Value value = 0;
  if (!read_number(text, value) || !(value > 0 && value <= most)) {
    throw smt::Unusable(option + " needs a positive number up to " + std::to_string(most) + ", not " + smt::cite(text));
  }
  return value;
}

Options read_options(int argc, char** argv) {
  constexpr std::array<option, 11> kOptions = {{{"fields", required_argument, nullptr, 'f'},
                                                {"field", required_argument, nullptr, 'f'},
                                                {"space", required_argument, nullptr, 's'},
                                                {"poset", required_argument, nullptr, 'p'},
                                                {"timeout", required_argument, nullptr, 't'},
                                                {"rlimit", required_argument, nullptr, 'r'},
                                                {"export", required_argument, nullptr, 'e'},
                                                {"no-solve", no_argument, nullptr, 'n'},
                                                {"help", no_argument, nullptr, 'h'},
                                                {"version", no_argument, nullptr, 'v'},
                                                {}}};
  const smt::SurviveBrokenPipes guard;  // getopt writes to standard error
  Options options;
  std::string fields;
  for (int code = 0; (code = getopt_long(argc, argv, "h", kOptions.data(), nullptr)) != -1;) {
    switch (code) {
      case 'f':
        fields += (fields.empty() ? "" : ",") + std::string(optarg);
        options.fields = smt::read_fields(fields);
        break;
      case 's':
        if (options.space.kind) throw smt::Unusable("give --space once; for several spaces, use scope lines");
        options.space.kind = smt::read_space_kind(optarg);
        break;
      case 'p':
        if (options.space.poset) throw smt::Unusable("give --poset once, with all its relations in one list");
        options.space.poset = smt::read_poset_option(optarg);
        break;
      case 't':
        options.timeout = std::chrono::ceil<std::chrono::milliseconds>(
            std::chrono::duration<double>(read_positive<double>("--timeout", optarg, 1'000'000)));
        break;
      case 'r':
        options.steps = read_positive<unsigned>("--rlimit", optarg, std::numeric_limits<unsigned>::max());
        break;
      case 'e':
        if (*optarg == '\0') throw smt::Unusable("--export needs a directory's name");
        options.directory = optarg;
        break;
      case 'n':
        options.solve = false;
        break;
      case 'h':
        options.reply = kHelp;
        return options;
      case 'v':
        options.reply = "belitskii-smt " BELITSKII_VERSION " (Z3 " + smt::z3_version() + ")\n";
        return options;
      default:  // getopt has named the fault
        throw smt::Unusable("see belitskii-smt --help");
    }
  }
  if (argc - optind != 1) throw smt::Unusable("name exactly one table; see belitskii-smt --help");
  if (!options.solve && !options.directory) throw smt::Unusable("--no-solve needs --export");
  options.table = argv[optind];
  return options;
}

int cross_check(const std::vector<smt::Row>& rows, const Options& options) {
  smt::Solver solver(options.steps);
  smt::Worker worker([&](const smt::Request& request) { return solver.answer(rows[request.row], request.query); },
                     options.timeout);
  smt::Report report(std::cout, options.fields);
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  for (std::size_t k = 0; k < rows.size() && std::cout; ++k) {
    if (on_terminal) std::cerr << "row " << k + 1 << " of " << rows.size() << '\r';
    const auto ask = [&](const smt::Query& query) { return worker.ask({k, query}); };
    std::vector<smt::Examination> examinations;
    examinations.reserve(options.fields.size());
    for (const smt::Field& field : options.fields) examinations.push_back(smt::examine(rows[k], field, ask));
    if (on_terminal) std::cerr << "\033[K";
    report.add(rows[k], examinations);
  }
  return report.finish();
}

std::vector<smt::Row> read_rows(const Options& options) {
  const smt::SurviveBrokenPipes guard;  // a lost warning must not cost the answer
  return smt::read_table(options.table, std::cerr, options.space);
}

int run(const Options& options) {
  if (!options.reply.empty()) {
    std::cout << options.reply;
    return 0;
  }
  const std::vector<smt::Row> rows = read_rows(options);
  if (options.directory) {
    const std::size_t files = smt::export_queries(*options.directory, rows, options.fields);
    std::cout << "Queries written to " << *options.directory << ": " << files << '\n' << std::flush;
  }
  return options.solve ? cross_check(rows, options) : 0;
}

int refuse(const std::exception& error, int status) {
  const smt::SurviveBrokenPipes guard;
  std::cerr << "belitskii-smt: " << error.what() << '\n';
  return status;
}

}  // namespace

int main(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // a file at its size limit is then a failed write like any other
  try {
    smt::reserve_standard_descriptors();
    const int status = run(read_options(argc, argv));
    if (!std::cout.flush()) throw smt::Unusable("cannot write to standard output");
    return status;
  } catch (const smt::Unusable& error) {
    return refuse(error, 2);
  } catch (const std::exception& error) {
    return refuse(error, 3);
  }
}
