// The project's own notation, and the choice between the notations.
#include "solver/text/tables/read.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii::audit {
namespace {

constexpr std::size_t kMaxRowBytes = 100000;
constexpr std::string_view kOnlyPlain =
    "audit does not apply to other spaces and posets; belitskii-check and belitskii-smt do";

// Without its comment, and without the quotes and separators that a spreadsheet, a sentence or Markdown puts round it.
std::string_view content_of(std::string_view line) {
  line = trim(line.substr(0, line.find('#')));
  while (!line.empty() && std::string_view(",;. \t").find(line.back()) != std::string_view::npos) line.remove_suffix(1);
  if (line.starts_with("- ") || line.starts_with("* ")) line = trim(line.substr(2));
  if (line.size() >= 2 && (line.front() == '"' || line.front() == '`') && line.back() == line.front()) {
    line = trim(line.substr(1, line.size() - 2));
  }
  return line;
}

bool is_scope_line(std::string_view line) { return line.starts_with("scope ") || line.starts_with("scope\t"); }

std::string_view take_word(std::string_view& text) {
  text = trim(text);
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text = trim(text.substr(word.size()));
  return word;
}

Scope parse_declared_scope(std::string_view text) {
  const auto require = [](bool holds) {
    if (!holds) throw InputError("expected 'scope N connected|all [shard I/K cut C] [partition P]'");
  };
  if (contains(text, "space")) throw InputError(std::string(kOnlyPlain));
  Scope scope{whole_number("the scope's n", take_word(text), 1, kMaxTableSize)};
  std::string_view word = take_word(text);
  require(word == "connected" || word == "all");
  scope.connected = word == "connected";
  word = take_word(text);
  if (word == "shard") {
    scope.shard = parse_shard(take_word(text));
    require(take_word(text) == "cut");
    if (whole_number("the cut", take_word(text), 1, kMaxTableSize) != scope.cut()) {
      throw LimitError(fmt::format("for n = {}, only shards with the cut {} can be audited", scope.n, scope.cut()));
    }
    word = take_word(text);
  }
  require(word.empty() || word == "partition");
  if (!word.empty()) scope.partition = parse_partition(text);
  require_valid(scope);
  return scope;
}

// The graph of a row whose conditions are past a limit, so that it does not also count as missing.
std::optional<Row> graph_alone(std::string_view text) {
  try {
    return parse_row(text.substr(0, text.find("where")));
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

// A table has strings with a ':' under "row" or "rows", or right inside its outer list. A matrix has neither.
bool is_json_table(std::string_view text) {
  text = trim(text);
  if (text.starts_with('[')) {
    text = trim(text.substr(1));
    if (text.starts_with('"')) return true;
  }
  if (!text.starts_with('{')) return false;
  if (text.find("\"row\"") != std::string_view::npos) return true;
  const std::size_t rows = text.find("\"rows\"");
  const std::size_t first = text.find_first_not_of(" \t\n:[", rows == std::string_view::npos ? rows : rows + 6);
  return first != std::string_view::npos && (text[first] == ']' || looks_like_row(text.substr(first)));
}

}  // namespace

void add_row(Table& table, std::size_t line, std::string_view text) {
  const std::vector<std::string_view> size = split(text.substr(0, text.find(':')), 'x');
  if (size.size() == 2 && size[0] == size[1] && is_digits(size[0]))
    throw InputError(fmt::format("line {}: {}", line, kOnlyPlain));
  try {
    if (text.size() > kMaxRowBytes) throw LimitError(fmt::format("the limit for a row is {} bytes", kMaxRowBytes));
    Notes mended;
    table.rows.push_back({.line = line, .row = parse_row(text, &mended)});
    for (const std::string& sentence : mended) table.notes.push_back({line, in_quotes(text) + ": " + sentence});
  } catch (const InputError& error) {
    add_malformed(table, line, text, error.what());
  } catch (const LimitError& error) {
    table.rows.push_back({line, std::string(text), graph_alone(text.substr(0, kMaxRowBytes)), error.what(), true});
  }
}

void add_malformed(Table& table, std::size_t line, std::string_view written, std::string fault) {
  table.rows.push_back({.line = line, .written = std::string(trim(written)), .fault = std::move(fault)});
}

void declare_scope(Table& table, std::size_t line, std::string_view text) {
  located([&] { return fmt::format("line {}", line); },
          [&] {
            const Scope scope = parse_declared_scope(text);
            const auto [earlier, added] = table.scopes.emplace(scope.n, scope);
            if (added || to_string(earlier->second) == to_string(scope)) return;
            throw InputError(fmt::format("this is a second scope for n = {}; audit each table on its own", scope.n));
          });
}

std::string without_comment_lines(std::string_view text) {
  std::string kept;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = trim(raw);
    if (!line.starts_with('#') && !line.starts_with("//") && !line.starts_with("```")) kept += raw;
    kept += '\n';
  }
  kept.pop_back();
  return kept;
}

bool looks_like_row(std::string_view line) {
  bool after_vertex = false;
  for (std::size_t k = 0; k < line.size(); k++) {
    if (after_vertex && (line[k] == '|' || line[k] == ':')) {
      const std::string_view rest = line.substr(std::min(line.find_first_not_of(" \t$\\", k + 1), line.size()));
      if (line[k] == '|' && !rest.empty() && is_digit(rest[0])) return true;
      for (const std::string_view empty : {"-", "\u2205", "emptyset", "varnothing"}) {
        if (line[k] == ':' && rest.starts_with(empty)) return true;
      }
    }
    if (line[k] != ' ' && line[k] != '\t' && line[k] != '$') after_vertex = is_digit(line[k]);
  }
  return false;
}

Notation detect_notation(std::string_view text) {
  if (is_json_table(without_comment_lines(text))) return Notation::kJson;
  std::size_t plain = 0;
  std::size_t marked_up = 0;
  bool document = false;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = content_of(raw);
    document = document || line.starts_with("\\begin{document}") || line.starts_with("\\begin{multicols");
    const bool starts_as_row = !line.empty() && is_digit(line[0]) && line.find(':') != std::string_view::npos;
    if (is_scope_line(line) || starts_as_row || (!line.starts_with('%') && looks_like_row(line)) ||
        line.find("\\mid") != std::string_view::npos) {
      (line.find_first_of("$\\") == std::string_view::npos ? plain : marked_up)++;
    }
  }
  const bool scoped = document && text.find("% scope ") != std::string_view::npos;
  if (plain + marked_up == 0 && !scoped) return Notation::kMatrices;
  return document || marked_up > plain ? Notation::kLatex : Notation::kText;
}

Table read_text_table(std::string_view text) {
  Table table;
  std::size_t number = 0;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = content_of(raw);
    number++;
    if (line.empty()) continue;
    if (is_scope_line(line)) {
      declare_scope(table, number, line.substr(5));
    } else if (is_digit(line[0]) || looks_like_row(line)) {
      add_row(table, number, line);
    } else {
      table.notes.push_back({number, in_quotes(line) + " is not a row, and is left alone"});
    }
  }
  return table;
}

}  // namespace belitskii::audit
