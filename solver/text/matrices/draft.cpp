// The checks that do not depend on the layout or the field. A square shape is the safety net of all the readers: a row
// or a cell that one of them dropped or invented cannot go unnoticed.
#include <fmt/format.h>

#include <set>

#include "solver/text/matrices/page.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii::formats {
namespace {

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

// Dots explain a wrong shape better than the shape does.
void refuse_omissions(const Draft& draft) {
  for (const Draft::Row& row : draft.rows) {
    for (const WrittenEntry& cell : row.cells) {
      if (!starts_with_any(cell.text, {"...", "…", "⋮", "⋯", "⋱"}) && !contains(cell.text, "dots")) continue;
      throw InputError(fmt::format("{}: {} stands for entries that are left out; give the matrix in full",
                                   place(draft.matrix.source, cell.line), in_quotes(cell.text)));
    }
  }
}

void require_square(const Draft& draft) {
  const std::string& source = draft.matrix.source;
  if (draft.rows.empty() || draft.rows[0].cells.empty()) {
    throw InputError(place(source, draft.matrix.line) + ": the matrix has no entries");
  }
  const std::size_t width = draft.rows[0].cells.size();
  for (std::size_t i = 1; i < draft.rows.size(); i++) {
    const std::size_t length = draft.rows[i].cells.size();
    if (length == width) continue;
    refuse_omissions(draft);
    throw InputError(fmt::format("{}: the matrix is ragged: row {} has {}, but row 1 has {}, so entry ({},{}) is {}{}",
                                 place(source, draft.rows[i].line), i + 1, counted(length, "entry", "entries"), width,
                                 i + 1, std::min(length, width) + 1, length < width ? "missing" : "extra", draft.hint));
  }
  const std::size_t height = draft.rows.size();
  if (height == width) return;
  refuse_omissions(draft);
  throw InputError(fmt::format("{}: the matrix is not square: it has {} and {}, so entry ({},1) is {}{}",
                               place(source, draft.rows[std::min(width, height - 1)].line),
                               counted(height, "row", "rows"), counted(width, "column", "columns"),
                               std::min(height, width) + 1, height < width ? "missing" : "extra", draft.hint));
}

// True if the entry was a blank or a dot, which is now 0.
bool fill_blank(WrittenMatrix& matrix, Position at, WrittenEntry& entry) {
  if (entry.text == "." && !matrix.latex && matrix.needs_field.empty()) {
    matrix.needs_field = place(matrix, at) + ": GAP shows zero as a dot only over a finite field";
  }
  if (entry.text.empty() && at.i <= at.j && !matrix.latex) {
    throw InputError(fmt::format("{}: entry ({},{}) is blank, which only entries below the diagonal may be{}",
                                 place(matrix.source, entry.line), at.i, at.j,
                                 at.j == 1 ? "; remove any labels of rows and columns" : ""));
  }
  if (!is_one_of(entry.text, {"", ".", "⋅", "·", "\\cdot"})) return false;
  entry.text = "0";
  return true;
}

// Beside a and b, the name ab is more likely a product, but not certainly.
void refuse_run_together(const WrittenMatrix& matrix, const std::map<std::string, Position>& names) {
  for (const auto& [name, at] : names) {
    if (name.size() < 2 || is_greek(name)) continue;
    if (std::ranges::all_of(name, [&names = names](char c) { return names.contains(std::string(1, c)); })) {
      throw InputError(fmt::format("{}: {} may be one symbol or a product; write '*', or choose another name",
                                   place(matrix, at), in_quotes(name)));
    }
  }
}

bool is_algebraic_name(std::string_view name) {
  if (is_among(name, kAlgebraicNames)) return true;
  const std::string_view stem = consume_while(name, is_letter);
  consume(name, "_");
  return is_digits(name) && is_among(stem, kNumberedAlgebraicNames);
}

void doubt_name(WrittenMatrix& matrix, const std::string& name, std::size_t line) {
  matrix.doubts[name] = fmt::format(
      "{}: {} was taken as a symbol for any value, though it is a usual name of an algebraic number; write a number as "
      "E(5) or sqrt(2), or in z with --field",
      place(matrix.source, line), name);
}

void read_entries(WrittenMatrix& matrix) {
  std::map<std::string, Position> names;
  std::optional<Position> rounded;
  std::optional<Position> padded_zero;
  std::optional<Position> signed_e;
  bool plain_zero = false;
  for (int k = 0; k < matrix.size * matrix.size; k++) {
    const Position at{k / matrix.size + 1, k % matrix.size + 1};
    WrittenEntry& entry = matrix.entries[ix(k)];
    plain_zero = plain_zero || entry.text == "0";
    const bool given = matrix.values.contains(k);
    if (!given && (small_integer(entry.text) || fill_blank(matrix, at, entry))) continue;
    const Expression expression = located([&] { return place(matrix, at); }, [&] { return expression_of(matrix, k); });
    for (const Operation& step : expression.postfix) {
      if (step.kind != Operation::Kind::kName || !names.emplace(step.name, at).second) continue;
      if (!given && is_algebraic_name(step.name)) doubt_name(matrix, step.name, entry.line);
    }
    if (names.size() >= kMaxVariables) {
      throw LimitError(fmt::format("{}: the limit is {} symbols", place(matrix, at), kMaxVariables - 1));
    }
    if (expression.field) name_field(matrix, *expression.field, entry.line);
    if (expression.unnamed_ring) matrix.needs_field = place(matrix, at) + ": its ring is not known";
    if (expression.rounded && !rounded) rounded = at;
    if (expression.padded_zero && !padded_zero) padded_zero = at;
    if (expression.signed_e && !signed_e) signed_e = at;
  }
  if (signed_e && (matrix.latex || names.contains("e"))) {
    throw InputError(place(matrix, *signed_e) +
                     ": the e may be a symbol or start an exponent; write '*' or a fraction");
  }
  if (!matrix.latex) refuse_run_together(matrix, names);
  for (const auto& [name, at] : names) matrix.names.push_back(name);
  // Alone, z is most likely the generator in one of our own answers, and z2 that of Sage's GF(p^2).
  if (names.size() == 1) {
    const auto& [name, at] = *names.begin();
    const int k = (at.i - 1) * matrix.size + at.j - 1;
    const bool generator = name == kGenerator || (name.starts_with(kGenerator) && is_digits(name.substr(1)));
    if (generator && !matrix.values.contains(k)) doubt_name(matrix, name, matrix.entries[ix(k)].line);
  }
  if (!rounded && plain_zero) rounded = padded_zero;
  if (rounded) {
    matrix.warnings.push_back(place(matrix, *rounded) +
                              ": decimals are read exactly as written, and rounding can change the orbit");
  }
}

}  // namespace

Expression expression_of(const WrittenMatrix& matrix, int k) {
  return matrix.values.contains(k) ? matrix.values.at(k) : parse_expression(matrix.entries[ix(k)].text, matrix.latex);
}

void name_field(WrittenMatrix& matrix, Field field, std::size_t line) {
  const Field earlier = matrix.field.value_or(field);
  const auto where = [&] { return place(matrix.source, line); };
  matrix.field = located(where, [&] { return common_field(earlier, field); });
  if (!matrix.field) {
    throw InputError(fmt::format("{}: the matrix is over both {} and {}", where(), earlier.name(), field.name()));
  }
}

WrittenMatrix checked(Draft draft) {
  require_square(draft);
  WrittenMatrix matrix = std::move(draft.matrix);
  matrix.size = static_cast<int>(draft.rows.size());
  matrix.entries.reserve(draft.rows.size() * draft.rows.size());
  for (Draft::Row& row : draft.rows) std::ranges::move(row.cells, std::back_inserter(matrix.entries));
  read_entries(matrix);
  return matrix;
}

}  // namespace belitskii::formats
