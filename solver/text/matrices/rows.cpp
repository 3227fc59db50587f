// Matrices with a row to each line: plain text, CSV and TSV, and the displays of Octave, Sage, PARI, SymPy, GAP and R.
#include <fmt/format.h>

#include <functional>

#include "solver/text/matrices/page.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii::formats {
namespace {

// The line without the brackets or bars at its two ends.
std::string_view unframed(std::string_view line) {
  std::string_view text = stripped(line);
  if (text.starts_with('[') && text.substr(1, text.find(']')).ends_with(",]") && !text.ends_with(",]")) {
    return text.substr(text.find(']') + 1);  // R's [1,]
  }
  for (const std::string_view left : {"⎡", "⎢", "⎣", "⎛", "⎜", "⎝", "│", "|", "┌", "└"}) {
    if (!text.starts_with(left)) continue;
    for (const std::string_view right : {"⎤", "⎥", "⎦", "⎞", "⎟", "⎠", "│", "|", "┐", "┘"}) {
      if (text.size() >= left.size() + right.size() && text.ends_with(right)) {
        return text.substr(left.size(), text.size() - left.size() - right.size());
      }
    }
  }
  if (text.ends_with(',') || text.ends_with(';')) text.remove_suffix(1);
  return inside_brackets(text).value_or(line);
}

bool is_empty_row(std::string_view line) {
  const std::string_view text = stripped(unframed(line));
  const bool rule = contains(text, "--") || contains(text, "==") || contains(text, "-+-");
  return text.find_first_not_of(rule ? "-=+:|,; \t" : ",;|\" \t") == std::string_view::npos;
}

// Removes empty rows from the start, and counts them.
std::size_t skip_empty_rows(std::string_view& rest) {
  std::size_t count = 0;
  for (; !rest.empty() && is_empty_row(first_line(rest)); count++) consume_line(rest);
  return count;
}

// Whether bars only divide the row into blocks, as in Sage's [4 1|0].
bool is_subdivided(std::string_view line) {
  const std::string_view text = stripped(unframed(line));
  if (!contains(text, "|") || text.find_first_of(",;") != std::string_view::npos) return false;
  const auto numbers_meet = [](std::string_view block) {
    block = stripped(block);
    const std::size_t gap = block.find(' ');
    return gap != std::string_view::npos && is_digit(block[gap - 1]) &&
           contains("-0123456789", skip_blanks(block.substr(gap)).substr(0, 1));
  };
  if (stripped(line).starts_with('[')) return true;
  return !stripped(line).starts_with('|') && std::ranges::any_of(split(text, '|'), numbers_meet);
}

// A space stands for any white space.
char delimiter_of(std::string_view line) {
  if (is_subdivided(line)) return ' ';
  std::string_view text = stripped(unframed(line));
  if (text.ends_with(';') || text.ends_with(',')) text.remove_suffix(1);
  for (const char delimiter : {';', ',', '|'}) {
    if (find_outside(text, {&delimiter, 1}) != std::string_view::npos) return delimiter;
  }
  return ' ';
}

// `width` is that of the rows before, or 0.
Pieces cells_of(const Page& page, std::string_view line, char delimiter, std::size_t width) {
  const std::string_view whole = unframed(line);
  std::string_view text = stripped(whole);
  if (!text.empty() && text.back() != delimiter && (text.back() == ';' || text.back() == ',')) text.remove_suffix(1);
  if (delimiter == ' ') {
    Pieces cells;
    for (const std::string_view block : contains(text, "|") ? page.split_outside(text, "|") : Pieces{text}) {
      std::ranges::copy(page.split_at_spaces(block), std::back_inserter(cells));
    }
    if (cells.size() >= width || !contains(whole, "\t")) return cells;
  }
  Pieces cells = delimiter == ' ' ? page.split_outside(whole, "\t") : page.split_outside(text, {&delimiter, 1});
  while (cells.size() > std::max<std::size_t>(width, 1) && is_one_of(cells.back(), {"", "\"\""})) cells.pop_back();
  return cells;
}

Pieces cells_of(const Page& page, std::string_view line) { return cells_of(page, line, delimiter_of(line), 0); }

// The framed lines at the start, if empty frames stand between their rows, as in the displays of Maxima and SymPy.
Pieces spaced_display(std::string_view rest) {
  Pieces lines;
  const auto is_frame = [](std::string_view line) {
    return starts_with_any(stripped(line), {"[", "⎡", "⎢", "⎣"}) && unframed(line) != line;
  };
  while (is_frame(first_line(rest)) && lines.size() <= ix(8 * kMaxMatrixSize)) lines.push_back(consume_line(rest));
  const auto is_gap = [](std::string_view line) { return stripped(unframed(line)).empty(); };
  return std::ranges::any_of(lines, is_gap) ? lines : Pieces{};
}

// There, one space stands inside an entry, as in "- 3", and two or more between entries.
Pieces spaced_cells(std::string_view line) {
  Pieces cells;
  for (std::string_view text = stripped(unframed(line)); !text.empty(); text = skip_space(text)) {
    cells.push_back(text.substr(0, text.find("  ")));
    text.remove_prefix(cells.back().size());
  }
  return cells;
}

bool is_entry(const Page& page, std::string_view cell) {
  try {
    parse_expression(page.entry(cell).text, false);
    return true;
  } catch (const std::runtime_error&) {
    return false;
  }
}

// Whether the text starts with a square of numbers as wide as this.
bool numbers_follow(std::string_view rest, std::size_t width) {
  for (std::size_t row = 0; row < width; row++) {
    skip_empty_rows(rest);
    const std::string_view line = consume_line(rest);
    if (line.empty() || line.find_first_not_of("0123456789+-./eE,;|\" \t") != std::string_view::npos) return false;
    for (std::size_t e = 0; (e = line.find_first_of("eE", e)) != std::string_view::npos; e++) {
      if (e == 0 || e + 1 == line.size() || !contains("0123456789.", line.substr(e - 1, 1)) ||
          !contains("0123456789+-", line.substr(e + 1, 1)))
        return false;
    }
  }
  return true;
}

// Without its first row, a matrix with blanks below the diagonal is still square, so a first row with a fault in it
// must not pass for a title.
bool is_damaged_row(std::string_view line, std::string_view next) {
  if (next.empty() || !contains(" \t,;\"", next.substr(0, 1)) || line.size() > kMaxEntryBytes) return false;
  const auto numbers = [](std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) {
      const auto separates = [](char c) { return contains(" \t,;\"", {&c, 1}); };
      consume_while(text, separates);
      const std::string_view word = consume_while(text, std::not_fn(separates));
      count += !word.empty() && word.find_first_not_of("0123456789+-./eE") == std::string_view::npos && word != "e"
                   ? 1U
                   : 0U;
    }
    return count;
  };
  return numbers(next) > 0 && numbers(line) >= numbers(next);
}

bool looks_like_title(Page& page, std::string_view rest) {
  const std::string_view line = stripped(consume_line(rest));
  if (is_empty_row(line) || line.starts_with("[,")) return true;
  if (line.ends_with(':') || find_outside(line, "=:") != std::string_view::npos)
    return !is_digit(line[0]) || has_word(line);
  skip_empty_rows(rest);
  const auto next_width = [&] { return rest.empty() ? 0 : cells_of(page, first_line(rest)).size(); };
  std::string_view start = stripped(unframed(line));
  consume_while(start, [](char c) { return contains("\"-+.,;", {&c, 1}); });
  const bool numeric = !start.empty() && is_digit(start[0]);
  if (page.prompt_of(rest) == page.prompt_of(line) && is_damaged_row(line, first_line(rest))) return false;
  if (has_word(line) && !numeric) return true;
  const Pieces cells = cells_of(page, line);
  if (has_word(line)) return cells.size() != next_width();
  if (numeric || cells.empty()) return false;
  if (static_cast<unsigned char>(line[0]) >= 0x80 && unframed(line) == line) {
    return !starts_with_any(line, {"⋅", "·", "⎡", "⎢", "⎣"}) && !is_entry(page, cells[0]);
  }
  const bool names = std::ranges::all_of(cells, [&](std::string_view cell) {
    const std::string text = page.entry(cell).text;
    return is_name(text) && !is_reserved(text);
  });
  if (!names || rest.empty()) return false;
  if (cells.size() == 1) return true;
  if (cells.size() != next_width() || !numbers_follow(rest, cells.size())) return false;
  page.warn(line, fmt::format("{} is taken as the names of the columns", in_quotes(line)));
  return true;
}

// The cells of `line` and of the rows after it, if together they have just the shape of an upper triangular matrix.
std::vector<Pieces> triangle_under(const Page& page, std::string_view line, std::string_view rest) try {
  const std::string_view text = stripped(line);
  if (is_empty_row(line) || text.ends_with(':') || text.ends_with('=') || text.starts_with("[,")) return {};
  const char delimiter = delimiter_of(line);
  std::vector<Pieces> rows{cells_of(page, line)};
  const std::size_t n = rows[0].size();
  if (n < 2 || rows[0][0].empty()) return {};
  const auto next_row = [&] {
    skip_empty_rows(rest);
    const std::string_view next = consume_line(rest);
    return contains(next, "\t") && !contains(line, "\t") ? Pieces{} : cells_of(page, next, delimiter, n);
  };
  bool staircase = false;
  while (rows.size() < n) {
    skip_empty_rows(rest);
    const bool indented = unframed(first_line(rest)).starts_with(' ');
    const Pieces row = next_row();
    staircase = delimiter == ' ' && indented && row.size() == n - rows.size() && (staircase || rows.size() == 1);
    if (!staircase && (row.size() != n || !is_one_of(page.entry(row[0]).text, {"", "0"}))) return {};
    rows.push_back(row);
  }
  if (staircase && !is_entry(page, rows.back()[0])) return {};
  // With one more row, those under the line are a matrix by themselves.
  const Pieces further = next_row();
  if (!staircase && further.size() == n && (!rows[1][0].empty() || further[0].empty())) return {};
  // So is a last line that only ends a heading.
  if (staircase && n == 2 && !further.empty()) return {};
  return rows;
} catch (const std::runtime_error&) {
  return {};  // prose need not split into cells
}

// "0 1; 0 0" on a line of its own. As one row it could not be square.
bool read_one_line(Page& page, std::string_view line, std::string_view after) {
  if (delimiter_of(line) != ';' || (!after.empty() && !is_empty_row(first_line(after)))) return false;
  const Pieces rows = cells_of(page, line);
  if (cells_of(page, rows[0]).size() != rows.size()) return false;
  Draft draft = page.start(line);
  for (const std::string_view row : rows) {
    const Pieces cells = cells_of(page, row);
    refuse_mixed_separators(page, cells);
    page.add_row(draft, row, cells);
  }
  page.finish(std::move(draft));
  return true;
}

// Where semicolons separate the cells, the comma is the decimal mark, and 1.234 is over a thousand.
void refuse_foreign_numbers(const Page& page, const Pieces& cells) {
  for (const std::string_view cell : cells) {
    std::string_view rest = cell;
    consume(rest, "-");
    const std::string_view whole = consume_while(rest, is_digit);
    if (!whole.empty() && whole.size() <= 3 && whole[0] != '0' && consume(rest, ".") && rest.size() == 3 &&
        std::ranges::all_of(rest, is_digit)) {
      page.fail(cell, fmt::format("between semicolons, the point in {} may separate thousands; write a fraction, or "
                                  "separate the entries by commas",
                                  in_quotes(cell)));
    }
  }
}

// Rows that start further and further right, each one shorter, have left out the entries below the diagonal.
void fill_staircase(Draft& draft, const Pieces& lines) {
  for (std::size_t i = 0; i < lines.size(); i++) {
    const auto indent = [&](std::size_t row) { return unframed(lines[row]).find_first_not_of(' '); };
    if (draft.rows[i].cells.size() != lines.size() - i || (i > 0 && indent(i) <= indent(i - 1))) return;
  }
  for (std::size_t i = 0; i < lines.size(); i++) {
    draft.rows[i].cells.insert(draft.rows[i].cells.begin(), i, {"", draft.rows[i].line});
  }
}

// A spreadsheet's empty columns on the left.
void drop_margin(Draft& draft) {
  const auto blank = [&](const Draft::Row& row) {
    return row.cells.size() > draft.rows.size() && row.cells[0].text.empty();
  };
  while (std::ranges::all_of(draft.rows, blank)) {
    for (Draft::Row& row : draft.rows) row.cells.erase(row.cells.begin());
  }
}

// Names of columns are dropped only above numbers, so one bad cell leaves a row too many.
void name_cell_under_header(Page& page, Draft& draft) {
  const auto is_header = [](const WrittenEntry& cell) { return is_name(cell.text); };
  const std::size_t n = draft.rows[0].cells.size();
  if (!std::ranges::all_of(draft.rows[0].cells, is_header)) return;
  const auto has_name = [&](const Draft::Row& row) { return std::ranges::any_of(row.cells, is_header); };
  if (draft.rows.size() == n && n > 2 && std::none_of(draft.rows.begin() + 1, draft.rows.end(), has_name)) {
    page.warn(draft.start, "this line is taken as a row of symbols; if it names the columns, a row is missing");
  }
  if (draft.rows.size() != n + 1) return;
  draft.rows.erase(draft.rows.begin());
  const WrittenMatrix matrix = checked(draft);
  for (int k = 0; k < matrix.size * matrix.size; k++) {
    if (!std::ranges::any_of(matrix.entries[ix(k)].text, [](char c) { return is_letter(c) || (c & 0x80) != 0; }))
      continue;
    throw InputError(place(matrix, {k / matrix.size + 1, k % matrix.size + 1}) +
                     ": under a line that names the columns, an entry must be a number; for symbols, remove that line");
  }
  page.warn(draft.start, "this line is taken as the names of the columns");
}

// "Columns 9 through 12:", "Columns 9 and 10:" or "Column 9:", as the first and the last.
std::optional<std::pair<std::size_t, std::size_t>> column_range(const Page& page, std::string_view line) {
  line = stripped(line);
  if (!starts_with_any(line, {"Column ", "Columns "})) return std::nullopt;
  if (line.ends_with(':')) line.remove_suffix(1);
  const Pieces words = page.split_at_spaces(line);
  const bool one = words.size() == 2;
  if (!one && (words.size() != 4 || !is_one_of(words[2], {"through", "and"}))) return std::nullopt;
  if (!small_integer(words[1]) || !small_integer(words.back())) return std::nullopt;
  return std::pair(read_count(page, words[1]), read_count(page, words.back()));
}

}  // namespace

bool has_word(std::string_view text) {
  while (!text.empty()) {
    const std::string_view passed = consume_while(text, [](char c) { return !is_letter(c); });
    const std::string_view word = consume_while(text, is_letter);
    const bool in_entry =
        passed.ends_with('\\') || starts_with_any(text, {"(", "["}) || is_greek(word) || is_reserved(word);
    if (word.size() >= 3 && !in_entry) return true;
  }
  return false;
}

void refuse_mixed_separators(const Page& page, const Pieces& cells) {
  for (const std::string_view cell : cells) {
    if (std::ranges::any_of(cell, is_letter)) continue;
    for (std::size_t k = 1; k < cell.size(); k++) {
      if (!is_space(cell[k]) || !is_digit(cell[k - 1])) continue;
      std::string_view after = skip_space(cell.substr(k));
      if (!consume(after, "-")) consume(after, "+");
      if (after.empty() || !is_digit(after[0])) continue;
      page.fail(cell, fmt::format("{} may be one entry or more; use one kind of separator, and no decimal commas or "
                                  "separators of thousands",
                                  in_quotes(cell)));
    }
  }
}

bool is_title(Page& page, std::string_view rest) {
  if (!spaced_display(rest).empty() || !looks_like_title(page, rest)) return false;
  const std::string_view line = consume_line(rest);
  const std::vector<Pieces> rows = triangle_under(page, line, rest);
  if (rows.empty()) return true;
  // Without this line the matrix would lack a row, or, with blanks below its diagonal, pass for a smaller one.
  const Pieces& cells = rows[0];
  if (!std::ranges::all_of(cells, [&](std::string_view cell) { return is_entry(page, cell); })) return false;
  for (std::size_t j = 0; j < cells.size(); j++) {
    const auto repeats = [&](const Pieces& row) { return std::ranges::find(row, cells[j]) != row.end(); };
    if (!has_word(cells[j]) || std::any_of(rows.begin() + 1, rows.end(), repeats)) continue;
    page.fail(line, fmt::format("{} may be a title, or row 1 with the symbol {} as entry (1,{}); start a title with "
                                "'#', or put the matrix in brackets",
                                in_quotes(stripped(line)), in_quotes(cells[j]), j + 1));
  }
  return false;
}

bool read_octave_columns(Page& page, std::string_view& rest) {
  if (!column_range(page, first_line(rest))) return false;
  const std::string_view start = rest;
  Draft draft = page.start(start);
  draft.hint = "; is the display cut short?";
  std::size_t width = 0;
  int blocks = 0;
  while (const auto range = column_range(page, first_line(rest))) {
    const std::string_view heading = consume_line(rest);
    if (range->first != width + 1 || range->second < range->first) {
      page.fail(heading, fmt::format("expected column {} next", width + 1));
    }
    page.require_size(heading, range->second);
    skip_empty_rows(rest);
    Draft block;
    while (!is_empty_row(first_line(rest)) && !is_letter(stripped(first_line(rest))[0])) {
      const std::string_view line = consume_line(rest);
      page.add_row(block, line, page.split_at_spaces(line));
      if (block.rows.back().cells.size() != range->second - width) {
        page.fail(line, fmt::format("expected the entries of columns {} to {}", range->first, range->second));
      }
    }
    if (width == 0) draft.rows.resize(block.rows.size());
    if (block.rows.size() != draft.rows.size()) {
      page.fail(heading,
                fmt::format("these columns have {} rows, but the first have {}", block.rows.size(), draft.rows.size()));
    }
    for (std::size_t i = 0; i < block.rows.size(); i++) {
      draft.rows[i].line = block.rows[i].line;
      std::ranges::move(block.rows[i].cells, std::back_inserter(draft.rows[i].cells));
    }
    width = range->second;
    blocks++;
    skip_empty_rows(rest);
    if (width == draft.rows.size() && column_range(page, first_line(rest)).value_or(std::pair(1, 1)).first == 1) break;
  }
  if (blocks == 1) page.fail(start, "no further columns follow these" + draft.hint);
  page.finish(std::move(draft));
  return true;
}

std::string take_unreadable_display(const Page& page, std::string_view& rest, bool compact) {
  const std::string_view first = stripped(first_line(rest));
  if ((first.starts_with("⎡") || (compact && first.starts_with('|'))) && unframed(first) == first) {
    return "the display is wrapped; print the matrix as a list, or in a wider window";
  }
  const Pieces lines = spaced_display(rest);
  const auto both_filled = [](std::string_view x, std::string_view y) {
    return !stripped(unframed(x)).empty() && !stripped(unframed(y)).empty();
  };
  if (std::ranges::adjacent_find(lines, both_filled) != lines.end()) {
    for (std::size_t k = 0; k < lines.size(); k++) consume_line(rest);
    return "the display sets fractions, powers or blocks on several lines; print the matrix on one, as with "
           "display2d: false in Maxima or print(A) in SymPy";
  }
  std::string_view after = rest;
  for (std::string_view line;
       compact && !(line = stripped(consume_line(after))).empty() && page.prompt_of(line) != Prompt::kInput;) {
    const auto* pair =
        std::ranges::adjacent_find(line, [](char x, char y) { return is_letter(x) && (is_letter(y) || is_digit(y)); });
    if (pair == line.end()) continue;
    return fmt::format(
        "this system writes powers and products without signs, so {} is not clear; print the matrix with toString or "
        "string",
        in_quotes(line.substr(static_cast<std::size_t>(pair - line.begin()), 2)));
  }
  return "";
}

void read_rows(Page& page, std::string_view& rest, std::string_view title) {
  const std::string_view first = first_line(rest);
  const bool spaced =
      !spaced_display(rest).empty() && contains(stripped(unframed(first)), "  ") && delimiter_of(first) == ' ';
  if (std::string_view after = rest; read_one_line(page, consume_line(after), after)) {
    rest = after;
    return;
  }
  Draft draft = page.start(first);
  const char delimiter = delimiter_of(first);
  const Pieces top = spaced ? spaced_cells(first) : cells_of(page, first, delimiter, 0);
  const std::size_t height =
      top.size() - static_cast<std::size_t>(std::ranges::find_if_not(top, &std::string_view::empty) - top.begin());
  Pieces lines;
  std::size_t widest_gap = 0;
  while (true) {
    lines.push_back(consume_line(rest));
    const Pieces cells = spaced ? spaced_cells(lines.back()) : cells_of(page, lines.back(), delimiter, top.size());
    refuse_mixed_separators(page, cells);
    if (delimiter == ';') refuse_foreign_numbers(page, cells);
    page.add_row(draft, lines.back(), cells);
    // Some displays put blank lines between rows, so only a wider gap or a title starts another matrix.
    const std::size_t gap = skip_empty_rows(rest);
    if (rest.empty()) break;
    const std::string_view next = stripped(first_line(rest));
    const bool complete = lines.size() >= height;
    // A row with a fault in one cell is still a row.
    const bool as_wide =
        delimiter != ' ' && std::ranges::count(next, delimiter) == std::ranges::count(first, delimiter);
    const bool another_row =
        as_wide && (!complete || (lines.size() == height && is_name(draft.rows[0].cells.back().text) && gap == 0));
    if (find_outside(next, "=:>") != std::string_view::npos && !another_row) break;
    if (page.prompt_of(next) && page.prompt_of(next) != page.prompt_of(first) &&
        (complete || page.prompt_of(next) == Prompt::kInput))
      break;
    // GAP shows one matrix after another with nothing between.
    const bool dotted = std::ranges::find(cells, ".") != cells.end();
    if (complete && !another_row &&
        (gap > widest_gap || dotted || has_word(next) || page.remarks().only_names_ring(page.as_written(next))))
      break;
    widest_gap = std::max(widest_gap, gap);
  }
  if (delimiter == ' ') fill_staircase(draft, lines);
  drop_margin(draft);
  name_cell_under_header(page, draft);
  draft.bare = lines.size() == 1 && unframed(first) == first;
  if (draft.rows.size() == height + 1) {
    draft.hint = "; if the first row numbers the columns, remove it";
  } else if (draft.rows.size() + 1 == height && !title.empty() && !title.ends_with('=')) {
    draft.hint = fmt::format("; {} was taken as a title", in_quotes(title));
  } else if (draft.rows.size() > height && first.size() > 60) {
    draft.hint = "; a display that is wrapped is not read, so print the matrix as a list";
  } else if (draft.rows.size() < height) {
    draft.hint =
        delimiter == ',' ? "; decimal commas and labels of rows are not read" : "; labels of rows are not read";
  }
  page.finish(std::move(draft));
}

}  // namespace belitskii::formats
