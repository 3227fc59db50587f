// Finds the matrices in a text: it sets comments, prompts and titles aside, and hands the rest to the reader of its
// layout.
#include "solver/formats/read.hpp"

#include <fmt/core.h>

#include "solver/base/files.hpp"
#include "solver/formats/expression.hpp"
#include "solver/formats/page.hpp"

namespace belitskii {
namespace formats {
namespace {

// A line that opens or closes Markdown's block of code, and holds at most the name of a language.
bool is_fence(std::string_view text) {
  if (!starts_with_any(text, {"```", "~~~"})) return false;
  consume_while(text, [](char c) { return c == '`' || c == '~' || c == ' '; });
  if (text.empty() || text[0] == '{') return !text.starts_with("{{") && !text.starts_with("{\"");
  return is_letter(text[0]) && text.find_first_of(" \t,;[(") == std::string_view::npos;
}

// Markdown's marks of code at the two ends of a line.
void erase_backticks(Page& page, std::string_view line) {
  line = stripped(line);
  page.erase(consume_while(line, [](char c) { return c == '`'; }));
  page.erase(line.substr(line.find_last_not_of('`') + 1));
}

// The index where the line's comment starts, or npos. 50% and #N/A in a cell are not comments, nor is PARI's "%1 =".
std::size_t comment_start(std::string_view line) {
  const std::string_view text = stripped(line);
  std::string_view label = text;
  const bool pari = consume(label, "%") && !consume_while(label, is_digit).empty() && label.starts_with(" =");
  if (starts_with_any(text, {"#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"}))
    return std::string_view::npos;
  // A spreadsheet shows ### in a cell that is too narrow.
  std::string_view cells = text;
  if (!consume_while(cells, [](char c) { return c == '#'; }).empty() && starts_with_any(cells, {",", ";"})) {
    return std::string_view::npos;
  }
  if ((starts_with_any(text, {"#", "%", "//"}) && !pari) || is_fence(text) ||
      (text.starts_with("(*") && text.find("*)") + 2 == text.size())) {
    return 0;
  }
  bool quoted = false;
  for (std::size_t k = 0; k + 1 < line.size(); k++) {
    if (line[k] == '\\' && quoted) {
      k++;
    } else if (line[k] == '"') {
      quoted = !quoted;
    } else if (!quoted && is_space(line[k])) {
      const std::string_view after = line.substr(k + 1, 3);
      if (after[0] == '#' || (after.size() == 3 && after.starts_with("% ") && is_letter(after[2]))) return k;
    }
  }
  return std::string_view::npos;
}

// Octave's other types list their entries in ways that could pass for a matrix.
void check_octave_header(Page& page, std::string_view comment) {
  std::string_view type = stripped(comment);
  if (consume(type, "# type: ") && contains(type, "matrix") && !is_one_of(type, {"matrix", "float matrix"})) {
    page.fail(comment, fmt::format("Octave's type {} is not read; save double(full(A))", in_quotes(type)));
  }
  if ((consume(type, "# rows: ") || consume(type, "# columns: ")) && small_integer(type))
    page.expect_size(comment, read_count(page, type));
  if (type.starts_with("# ndims:")) page.fail(comment, "Octave's arrays are not read; save a matrix");
}

void erase_comments(Page& page) {
  for (std::string_view rest = page.text(); !rest.empty();) {
    const std::string_view line = consume_line(rest);
    const std::size_t start = comment_start(line);
    erase_backticks(page, line.substr(0, start));
    if (start == std::string_view::npos) continue;
    check_octave_header(page, line);
    page.read_remark(line.substr(start));
    page.erase(line.substr(start));
  }
}

std::string_view without_prompt(std::string_view text) {
  if (text.starts_with("(%") && bracketed_length(first_line(text)) > 0) text.remove_prefix(bracketed_length(text));
  for (const std::string_view prompt : {"gap>", "julia>", "octave>", "gp >", ">>>", ">>", ">", "?"}) {
    if (consume(text, prompt)) break;
  }
  consume_while(text, [](char c) { return c == ' '; });
  return text;
}

// Reads a bracketed matrix after any labels, such as "A :=", "sage: A =" or "Out[3]=".
bool read_labelled(Page& page, std::string_view& rest, std::string_view key) {
  constexpr std::size_t kMaxLabel = 1000;
  std::string_view text = rest;
  for (int labels = 0; labels <= 3; labels++) {
    if (std::string_view after = text; read_bracketed(page, after, key)) {
      rest = after;
      return true;
    }
    const std::size_t end = find_outside(first_line(text.substr(0, kMaxLabel)), "=:<");
    if (end == std::string_view::npos || (text[end] == '<' && !text.substr(end).starts_with("<-"))) break;
    page.read_remark(text.substr(0, end));
    text.remove_prefix(end + (starts_with_any(text.substr(end), {":=", "<-"}) ? 2 : 1));
    consume_while(text, [](char c) { return c == ' ' || c == '\t'; });
  }
  return false;
}

// A line that is about to be skipped, or read as a row, must not hold a matrix or act on one.
void refuse_operations(const Page& page, std::string_view line) {
  if (contains(line, "* *") && line.find_first_not_of("0123456789*,;| \t") == std::string_view::npos) {
    page.fail(line, "'*' is not an entry; give each unknown entry a name of its own");
  }
  if (contains(lower_case(line), "scale factor") || (line.ends_with('*') && !line.ends_with("**"))) {
    page.fail(line,
              fmt::format("{} gives a common scale factor, so the entries may be rounded; write the matrix without "
                          "one (in Octave, mat2str(A))",
                          in_quotes(line)));
  }
  const bool unfinished =
      contains(line, "=") && !line.ends_with("--") && contains("+-/^", line.substr(line.size() - 1));
  if (contains(line, "[[") || contains(line, "{{") || contains(line, "[ [") || contains(line, "<<") || unfinished ||
      line.ends_with('(') || line.ends_with('[')) {
    page.fail(line, fmt::format("cannot read {}; give the matrix alone, as in [[0,1],[0,0]]", in_quotes(line)));
  }
}

void read_page(Page& page, std::string_view key) {
  erase_comments(page);
  std::string_view title;
  bool found = false;
  for (std::string_view rest = page.text(); !rest.empty();) {
    std::string_view text = rest;
    consume_while(text, [](char c) { return is_space(c) && c != '\n'; });
    text = without_prompt(text);
    if (text.empty() || text[0] == '\n') {
      rest = text.substr(text.empty() ? 0 : 1);
      continue;
    }
    if (read_labelled(page, text, key) || read_graph_type(page, text) || read_octave_columns(page, text)) {
      rest = text;
    } else {
      const std::string_view line = stripped(first_line(text));
      refuse_operations(page, line);
      if (is_title(page, text)) {
        page.read_remark(line);
        if (std::ranges::any_of(line, is_letter) && line != "sage:") title = line;
        consume_line(rest);
        continue;
      }
      read_rows(page, rest, title);
    }
    found = true;
    title = {};
  }
  if (found && !title.empty()) {
    page.fail(title, fmt::format("{} follows the matrix; remove it, or make it a comment with '#'", in_quotes(title)));
  }
}

// GAP breaks a long line anywhere, with a backslash. The line endings move to after it, so later lines keep their
// numbers.
std::string unbroken(std::string_view text) {
  std::string joined;
  joined.reserve(text.size());
  for (std::size_t owed = 1; !text.empty();) {
    const bool last = first_line(text).size() == text.size();
    const std::string_view line = consume_line(text);
    const bool broken = line.ends_with('\\') && !last;
    joined.append(line.substr(0, line.size() - (broken ? 1 : 0))).append(broken || last ? 0 : owed, '\n');
    owed = broken ? owed + 1 : 1;
  }
  return joined;
}

// From the banner on. Empty if there is none.
std::string_view matrix_market(std::string_view text) {
  while (!text.empty() && !contains(lower_case(first_line(text).substr(0, 30)), "%matrixmarket")) consume_line(text);
  return text;
}

std::vector<WrittenMatrix> read_all(std::string_view text, const std::string& source, std::size_t line, bool single,
                                    std::string_view key) {
  const bool latex = is_latex(text) && !starts_with_any(skip_space(text), {"{\"", "{\n"});
  Page page(latex ? std::string(text) : unbroken(text), source, line, single);
  if (const std::string_view market = matrix_market(page.text()); !market.empty()) {
    const std::string_view before = stripped({page.text().begin(), market.begin()});
    if (contains(before, "\n") || contains(before, "["))
      page.fail(market, "a Matrix Market file must start with this line");
    read_matrix_market(page, market);
  } else if (latex) {
    read_latex(page);
  } else {
    read_page(page, key);
  }
  return page.take_matrices();
}

}  // namespace
}  // namespace formats

WrittenMatrix parse_matrix(std::string_view text, const std::string& source, std::string_view key) {
  return std::move(formats::read_all(text, source, 1, true, key)[0]);
}

std::vector<WrittenMatrix> parse_matrices(std::string_view text, const std::string& source) {
  return formats::read_all(text, source, 1, false, "");
}

std::optional<WrittenMatrix> parse_matrix_line(std::string_view text, const std::string& source, std::size_t line) {
  if (trim(text).empty() || formats::comment_start(text) == 0) return std::nullopt;
  return std::move(formats::read_all(text, source, line, true, "")[0]);
}

WrittenMatrix read_matrix_file(const std::string& path, std::string_view key) {
  return parse_matrix(read_text(path), input_name(path), key);
}

}  // namespace belitskii
