// belitskii-check: the command line. Whatever goes wrong, the last line is `s NOT VERIFIED` and the status is not 0.
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

#include "memory.hpp"

namespace {

constexpr const char* help = R"(Usage: belitskii-check PATH...
       belitskii-check --receipts DIRECTORY...

Checks certificates about triangular matrices, and prints each statement that it verifies.

A PATH is a certificate, a table named together with its proof, - for a certificate on standard input,
or a directory, which stands for each table.txt with its proof.txt, each corrected*.txt with its
corrected*-proof.txt, and each *.cert below it.

Options:
  --receipts  check that separately checked shards cover, from each receipt.txt and any table.txt
  --help      print this text
  --version   print the version

Examples:
  belitskii-check certs/n8
  zstd -dc proof.txt.zst | belitskii-check table.txt -
  belitskii count 9 --cert - | belitskii-check -

The last line is "s VERIFIED", with status 0, or "s NOT VERIFIED", with status 1 (rejected),
2 (unusable input or usage) or 3 (past a limit).
)";

// A file must not take the number of a closed standard stream, or it would be read or written as that stream. Each gap
// is filled in the wrong direction, so that using the stream still fails.
bool fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) == -1 && open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) != stream)
      return false;
  }
  return true;
}

checker::Verdict run(const std::vector<std::string>& arguments) {
  if (!fill_closed_streams()) return {checker::unusable, "file", "cannot stand in for a closed stream", "/dev/null"};
  std::vector<std::string> paths;
  bool receipts = false;
  bool options = true;
  for (const std::string& argument : arguments) {
    if (!options || !argument.starts_with('-') || argument == "-") {
      paths.push_back(argument);
    } else if (argument == "--") {
      options = false;
    } else if (argument == "--receipts") {
      receipts = true;
    } else {
      return {checker::unusable, "usage",
              "the option " + checker::printable(argument) + " is unknown or must stand alone", ""};
    }
  }
  return receipts ? checker::check_receipts(paths, std::cout) : checker::check_paths(paths, std::cin, std::cout);
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);  // also makes a read error on standard input differ from its end
  std::signal(SIGPIPE, SIG_IGN);     // so that a failed write is reported
  std::signal(SIGXFSZ, SIG_IGN);
  checker::count_gmp_memory();

  const std::vector<std::string> arguments(argv + 1, argv + argc);
  checker::Verdict verdict{checker::verified, "", "", ""};
  if (arguments.size() == 1 && (arguments[0] == "--help" || arguments[0] == "-h")) {
    std::cout << help;
  } else if (arguments.size() == 1 && arguments[0] == "--version") {
    std::cout << "belitskii-check " << checker::version() << ", certificate formats 1 to 3\n";
  } else {
    verdict = run(arguments);
    if (verdict.status != checker::verified) std::cerr << "belitskii-check: " << verdict.message() << '\n';
    if (verdict.rule == "usage") std::cerr << "See belitskii-check --help.\n";
    std::cout << (verdict.status == checker::verified ? "s VERIFIED\n" : "s NOT VERIFIED\n");
  }
  if (std::cout.flush()) return verdict.status;
  std::cerr << "belitskii-check: standard output cannot be written\ns NOT VERIFIED\n";
  return verdict.status == checker::verified ? checker::unusable : verdict.status;
}
