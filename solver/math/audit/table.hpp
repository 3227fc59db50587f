// Other people's tables, read in whatever notation they come (docs/audit.md). Reading judges nothing and drops nothing:
// what looks like a row becomes a ListedRow, with the reason if it cannot be read.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/math/graph/scope.hpp"

namespace belitskii::audit {

// A remark that is no fault. Line 0 stands for the whole file.
struct Note {
  std::size_t line = 0;
  std::string text;
};

struct ListedRow {
  std::size_t line = 0;
  std::string written = {};     // kept only if there is a fault
  std::optional<Row> row = {};  // past a limit, just its graph, if that can be read
  std::string fault = {};       // why it is malformed, or which limit it passes
  bool past_limit = false;
};

struct Table {
  std::vector<ListedRow> rows;
  std::map<int, Scope> scopes;  // those that the file declares, by n
  std::vector<Note> notes;

  // Adds a row in the project's notation, well formed or not.
  void add(std::size_t line, std::string_view text);
  void add_malformed(std::size_t line, std::string_view written, std::string fault);
  // Takes what follows the word "scope". Throws InputError or LimitError.
  void declare_scope(std::size_t line, std::string_view text);
};

enum class Notation { kText, kJson, kLatex, kMatrices };

// All text must have been through decode_text. Errors start with the line, and the caller adds the file.
Notation detect_notation(std::string_view text);
Table read_text_table(std::string_view text);
Table read_json_table(std::string_view commented);
Table read_latex_table(std::string_view text);

// Empties the lines that are comments or Markdown's fences, which people put round JSON.
std::string without_comment_lines(std::string_view text);

// Whether a vertex stands before a '|' and another vertex, or before a ':' and an empty list of arcs.
bool looks_like_row(std::string_view line);

}  // namespace belitskii::audit
