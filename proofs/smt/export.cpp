#include "proofs/smt/export.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "proofs/smt/encode.hpp"
#include "proofs/smt/errors.hpp"
#include "proofs/smt/report.hpp"
#include "proofs/smt/system.hpp"

namespace smt {
namespace {

namespace fs = std::filesystem;

std::string script_of(z3::context& context, const Row& row, const Query& query) {
  const Formula formula = encode(context, row, query);
  const char* logic = query.field.kind == Field::Kind::prime ? "QF_BV" : formula.linear ? "QF_LRA" : "QF_NRA";
  std::string text = fmt::format("(set-logic {})\n", logic);
  for (const z3::expr& unknown : formula.unknowns) {
    text += fmt::format("(declare-const {} {})\n", unknown.to_string(), unknown.get_sort().to_string());
  }
  for (const z3::expr& assertion : formula.assertions) text += fmt::format("(assert {})\n", assertion.to_string());
  return text + "(check-sat)\n";
}

// (reset), unlike (push), needs no option and leaves each solver its best method. A row's text is one line of printable
// ASCII, so it cannot leave its comment.
std::string file_text(z3::context& context, const Row& row, const Query& query) {
  const std::string space = row.space.plain() ? "" : fmt::format("; In {}.\n", row.space.name());
  return fmt::format("; Line {}: {}\n{}; Over {}.\n\n; The control: sat{}.\n{}(reset)\n\n; The query: sat if {}.\n{}",
                     row.line, row.text, space, query.field.name(),
                     query.question == Question::members || row.conditions.empty() ? "" : " unless the row is empty",
                     script_of(context, row, control_of(query)), wording(query), script_of(context, row, query));
}

std::string file_name(const Row& row, const Query& query) {
  const std::string subject = query.question == Question::arc       ? fmt::format("arc-{}-{}", query.e.i, query.e.j)
                              : query.question == Question::members ? "members"
                                                                    : "similar";
  return fmt::format("line{}-{}.smt2", row.line, subject);
}

void create_synced(const fs::path& folder) {
  if (fs::exists(folder)) return;
  const fs::path parent = folder.has_parent_path() ? folder.parent_path() : ".";
  create_synced(parent);
  fs::create_directory(folder);
  sync_directory(parent);
}

}  // namespace

std::size_t export_queries(const std::string& directory, const std::vector<Row>& rows,
                           const std::vector<Field>& fields) try {
  if (fs::exists(directory) && !(fs::is_directory(directory) && fs::is_empty(directory))) {
    throw Unusable(fmt::format("{} is in the way: --export needs a new or empty directory", directory));
  }
  z3::context context;
  std::size_t files = 0;
  for (const Field& field : fields) {
    const fs::path folder = fs::path(directory) / (field.p == 0 ? field.name() : fmt::format("GF{}", field.p));
    create_synced(folder);
    for (const Row& row : rows) {
      for (const Query& query : queries_of(row, field)) {
        write_whole(folder / file_name(row, query), file_text(context, row, query));
        ++files;
      }
    }
    sync_directory(folder);
  }
  return files;
} catch (const fs::filesystem_error& error) {
  throw Unusable(fmt::format("cannot write {}: {}", error.path1().string(), error.code().message()));
}

}  // namespace smt
