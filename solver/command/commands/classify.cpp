#include "solver/math/search/classify.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <optional>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/command/command.hpp"
#include "solver/command/progress.hpp"
#include "solver/text/draw/page.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/tables/printer.hpp"
#include "solver/library/tables.hpp"

namespace belitskii::cli {
namespace {

constexpr int kMaxSizeWithForms = 8;
constexpr std::size_t kMaxRowsOnPage = 10000;

Shard classify_shard(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, '/');
  if (parts.size() != 2) throw InputError("--shard must be I/K, such as 1/8, not " + in_quotes(text));
  const Shard shard{whole_number("the I of --shard", parts[0], 1, kMaxShards),
                    whole_number("the K of --shard", parts[1], 1, kMaxShards)};
  if (shard.index > shard.count) throw InputError("--shard I/K needs I from 1 to K, not " + in_quotes(text));
  return shard;
}

Scope classify_scope(const Arguments& arguments) {
  Scope scope{arguments.number("N", 1, kMaxTableSize), !arguments.has("--all")};
  if (arguments.has("--partition")) {
    scope.partition = parse_partition(decode_text(arguments.text("--partition")));
    if (scope.partition->size() != scope.n) {
      throw InputError(fmt::format("--partition has {} vertices, but N is {}", scope.partition->size(), scope.n));
    }
  }
  if (arguments.has("--shard")) scope.shard = classify_shard(arguments.text("--shard"));
  return scope;
}

TableRequest classify_request(const Arguments& arguments) {
  TableRequest request{classify_scope(arguments), arguments.threads(), arguments.text("--out"),
                       arguments.text("--proof")};
  if (arguments.has("--forms") && (!arguments.has("--out") || arguments.has("--no-forms"))) {
    throw InputError("--forms needs --out, and no --no-forms");
  }
  if (arguments.has("--out") && !arguments.has("--proof")) request.proof = request.directory / "proof.txt";
  request.forms = arguments.has("--forms") ||
                  (arguments.has("--out") && !arguments.has("--no-forms") && request.scope.n <= kMaxSizeWithForms);
  return request;
}

int run_classify(const Arguments& arguments) {
  TableRequest request = classify_request(arguments);
  const bool terminal = isatty(STDOUT_FILENO) != 0;
  const bool printing = !arguments.has("--quiet") && request.proof != "-" && !(terminal && arguments.has("--out"));
  const std::string format = arguments.text("--format");

  // The head waits for the first rows, so that a file that cannot be written leaves no half table on standard output.
  std::optional<TablePrinter> printer;
  std::vector<Row> page;
  if (printing && format == "html") {
    request.rows = [&](std::string_view lines) {
      for (const std::string_view line : split(lines, '\n')) {
        if (!line.empty()) page.push_back(parse_row(line));
      }
      if (page.size() <= kMaxRowsOnPage) return;
      throw LimitError(fmt::format("the limit for an HTML page is {} rows; choose a --partition", kMaxRowsOnPage));
    };
  } else if (printing) {
    const TableFormat chosen = format == "json"    ? TableFormat::kJson
                               : format == "latex" ? TableFormat::kLatex
                                                   : TableFormat::kText;
    request.rows = [&, chosen](std::string_view lines) {
      if (!printer) printer.emplace(request.scope, chosen, print);
      printer->add(lines);
    };
  }

  std::uint64_t rows = 0;
  {
    Progress progress(fmt::format("n = {}", request.scope.n));
    // Rows streaming to the same terminal are their own sign of progress.
    if (!(printing && terminal && request.scope.n > kMaxSortedSize)) request.progress = progress.reporter();
    rows = write_table(request);
  }
  if (printing) request.rows("");
  if (printer) printer->finish();
  if (printing && format == "html") print(html_page(request.scope, page));
  if (terminal && arguments.has("--out") && !arguments.has("--quiet")) {
    tell(
        fmt::format("Wrote {} to {}: {}.\n", count_of_rows(rows), request.directory.string(), describe(request.scope)));
  }
  return kYes;
}

const Registration classify_registration({
    "classify",
    10,
    "List the canonical forms of N_n over every field, and prove the list",
    {{"N", "", "The size of the matrices"},
     {"--all", "", "Include the decomposable forms"},
     {"--partition", "P", "Search only the double coset with these chains, such as '123|478|56'"},
     {"--format", "FORMAT", "How to print the table", {"text", "json", "latex", "html"}, "text"},
     {"--out", "DIR", "Write table.txt, proof.txt and forms/ here; a terminal then gets only a summary"},
     {"--proof", "FILE", "Write the table's proof here instead; with '-', in place of the printed table"},
     {"--forms", "", "Write a certificate for each row, also above n = 8"},
     {"--no-forms", "", "Write none"},
     {"--shard", "I/K", "Search only piece I of K"},
     threads_option(),
     {"--quiet", "", "Do not print the table"}},
    {"belitskii classify 6", "belitskii classify 8 --all --partition '123|478|56'",
     "belitskii classify 8 --out n8 --quiet && belitskii-check n8"},
    run_classify,
});

}  // namespace
}  // namespace belitskii::cli
