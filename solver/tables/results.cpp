#include "solver/tables/results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <optional>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/certificate/proof.hpp"
#include "solver/graph/row_notation.hpp"
#include "solver/search/classify.hpp"
#include "solver/search/forms.hpp"
#include "solver/tables/printer.hpp"

namespace belitskii {
namespace {

namespace fs = std::filesystem;

// Giving every shard the same directory is an easy slip, and would lose all but the last.
void protect_other_shard(const fs::path& table, const Scope& scope) {
  std::ifstream file(table);
  std::string line;
  std::getline(std::getline(file, line), line);
  if (line.starts_with("scope ") && line.find(" shard ") != std::string::npos && line != "scope " + to_string(scope)) {
    throw InputError(fmt::format("{}: this holds a shard of another scope ({}); give each shard its own directory",
                                 table.string(), line.substr(6)));
  }
}

// "1256|34: 35|13=a" becomes "1256-34_35-13".
std::string file_stem(Row row) {
  constexpr std::size_t kMaxLength = 200;
  row.conditions.clear();
  for (ExtraArc& arc : row.extra) arc.parameter.clear();
  std::string stem = to_string(row);
  stem.replace(stem.find(':'), row.extra.empty() ? 3 : 2, row.extra.empty() ? "" : "_");
  std::replace(stem.begin(), stem.end(), '|', '-');
  std::replace(stem.begin(), stem.end(), ' ', '.');
  return stem.substr(0, kMaxLength);
}

void write_forms(const fs::path& directory, const std::vector<Row>& rows) {
  std::map<fs::path, const Row*> files;
  for (const Row& row : rows) {
    const std::string stem = file_stem(row);
    fs::path path = directory / (stem + ".cert");
    for (int copy = 2; files.contains(path); copy++) path = directory / fmt::format("{}_case{}.cert", stem, copy);
    require_replaceable(path);
    files[path] = &row;
  }
  if (fs::is_directory(directory)) {
    for (const fs::path& old : std::vector<fs::path>(fs::directory_iterator(directory), {})) {
      if (old.extension() == ".cert" && !files.contains(old) && has_signature(old)) fs::remove(old);
    }
    if (fs::is_empty(directory)) fs::remove(directory);
  }
  if (!rows.empty()) make_directory(directory);
  for (const auto& [path, row] : files) write_file(path, canonical_certificate(*row).value());
}

}  // namespace

std::uint64_t write_table(const TableRequest& request) {
  const Scope& scope = request.scope;
  std::optional<OutputFile> table_file;
  std::optional<TablePrinter> table;
  if (!request.directory.empty()) {
    make_directory(request.directory);
    const fs::path path = request.directory / "table.txt";
    if (!request.proof.empty() && fs::weakly_canonical(request.proof) == fs::weakly_canonical(path)) {
      throw InputError(path.string() + ": the proof and the table cannot be the same file");
    }
    protect_other_shard(path, scope);
    table_file.emplace(path);
    table.emplace(scope, TableFormat::kText, [&](std::string_view text) { table_file->write(text); });
  }
  TableSinks sinks{{}, {}, request.progress};
  std::optional<OutputFile> proof;
  if (!request.proof.empty()) {
    proof.emplace(request.proof).write(certificate_head("table " + to_string(scope)));
    sinks.proof = [&](std::string_view lines) { proof->write(lines); };
  }

  const auto emit = [&](std::string_view lines) {
    if (table) table->add(lines);
    if (request.rows) request.rows(lines);
  };
  const bool sorted = scope.n <= kMaxSortedSize;
  std::uint64_t count = 0;
  std::vector<Row> rows;
  sinks.rows = [&](std::string_view lines) {
    for (std::size_t start = 0, end = 0; (end = lines.find('\n', start)) != std::string_view::npos; start = end + 1) {
      if (sorted || request.forms) rows.push_back(parse_row(lines.substr(start, end - start)));
      count++;
    }
    if (!sorted) emit(lines);
  };
  classify(scope, sinks, request.threads);
  if (sorted) {
    std::stable_sort(rows.begin(), rows.end(), listed_before);
    for (const Row& row : rows) emit(to_string(row) + "\n");
  }

  if (table) {
    if (!request.forms) rows.clear();
    write_forms(request.directory / "forms", rows);
    table->finish();
    table_file->commit();
  }
  if (proof) {
    proof->write("end\n");
    proof->commit();
  }
  return count;
}

}  // namespace belitskii
