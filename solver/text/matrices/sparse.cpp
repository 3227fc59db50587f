// Layouts that give the entries by position: Matrix Market files and graph types.
#include <fmt/format.h>

#include <limits>

#include "solver/text/matrices/page.hpp"
#include "solver/text/notation/expression.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii::formats {
namespace {

// The words of the next line that has any, or none at the end.
Pieces next_market_line(Page& page, std::string_view& rest) {
  while (!rest.empty()) {
    const std::string_view line = stripped(consume_line(rest));
    if (!line.empty() && line[0] != '%') return page.split_at_spaces(line);
    page.read_remark(line);
  }
  return {};
}

}  // namespace

std::size_t read_count(const Page& page, std::string_view text) {
  if (text.empty() || !std::ranges::all_of(text, is_digit)) {
    page.fail(text, fmt::format("expected a whole number, but found {}", in_quotes(text)));
  }
  while (text.size() > 1 && text[0] == '0') text.remove_prefix(1);
  return static_cast<std::size_t>(small_integer(text).value_or(std::numeric_limits<long>::max()));
}

WrittenEntry& place_sparse_entry(const Page& page, Draft& draft, std::vector<bool>& given, const Pieces& triple) {
  const std::size_t n = draft.rows.size();
  const std::size_t i = read_count(page, triple[0]);
  const std::size_t j = read_count(page, triple[1]);
  if (i < 1 || i > n || j < 1 || j > n) {
    page.fail(triple[0], fmt::format("entry ({},{}) is outside the rows and columns 1 to {}", i, j, n));
  }
  if (given[(i - 1) * n + j - 1]) page.fail(triple[0], fmt::format("entry ({},{}) is given twice", i, j));
  given[(i - 1) * n + j - 1] = true;
  WrittenEntry& entry = draft.rows[i - 1].cells[j - 1];
  entry = triple.size() > 2 ? page.entry(triple[2]) : WrittenEntry{"1", page.line_of(triple[0])};
  return entry;
}

void read_matrix_market(Page& page, std::string_view rest) {
  const std::string_view banner = consume_line(rest);
  std::vector<std::string> kind;
  for (const std::string_view word : page.split_at_spaces(banner)) kind.push_back(lower_case(word));
  if (kind.size() != 5 || kind[1] != "matrix" || !is_one_of(kind[2], {"array", "coordinate"}) ||
      !is_one_of(kind[3], {"integer", "real", "rational", "complex", "pattern"}) ||
      (kind[2] == "array" && kind[3] == "pattern") || !is_one_of(kind[4], {"general", "symmetric", "skew-symmetric"})) {
    page.fail(
        banner,
        "expected '%%MatrixMarket matrix', then array or coordinate, then integer, real, complex or pattern, then "
        "general, symmetric or skew-symmetric");
  }
  const bool dense = kind[2] == "array";
  const bool mirrored = kind[4] != "general";
  const bool skew = kind[4] == "skew-symmetric";

  const Pieces sizes = next_market_line(page, rest);
  if (sizes.size() != (dense ? 2 : 3)) {
    page.fail(sizes.empty() ? banner : sizes[0],
              dense ? "expected a line 'ROWS COLUMNS'" : "expected a line 'ROWS COLUMNS ENTRIES'");
  }
  const std::size_t n = read_count(page, sizes[0]);
  Draft draft = page.start(sizes[0], n);
  if (const std::size_t columns = read_count(page, sizes[1]); columns != n) {
    page.fail(sizes[0], fmt::format("the matrix is not square: it has {} rows and {} columns", n, columns));
  }
  const auto next = [&](std::size_t words) {
    Pieces line = next_market_line(page, rest);
    if (line.empty()) page.fail(sizes[0], "there are fewer entries than this line says; is the file cut short?");
    if (line.size() != words)
      page.fail(line[0], fmt::format("expected {} on the line, but found {} values", words, line.size()));
    return line;
  };
  // A complex number is two words.
  const std::size_t width = kind[3] == "pattern" ? 0 : kind[3] == "complex" ? 2 : 1;
  const auto add_imaginary_part = [&](WrittenEntry& entry, const Pieces& line) {
    if (width == 2) entry.text += fmt::format("+({})*I", line.back());
  };
  std::vector<bool> given(n * n);
  if (dense) {
    // Down the columns, and of a symmetric matrix only the lower triangle.
    for (std::size_t j = 0; j < n; j++) {
      for (std::size_t i = skew ? j + 1 : mirrored ? j : 0; i < n; i++) {
        const Pieces line = next(width);
        draft.rows[i].cells[j] = page.entry(line[0]);
        add_imaginary_part(draft.rows[i].cells[j], line);
        given[i * n + j] = true;
      }
    }
  } else {
    for (std::size_t left = read_count(page, sizes[2]); left > 0; left--) {
      const Pieces line = next(2 + width);
      add_imaginary_part(place_sparse_entry(page, draft, given, line), line);
    }
  }
  if (const Pieces extra = next_market_line(page, rest); !extra.empty()) {
    page.fail(extra[0], "there are more entries than the line of sizes says");
  }
  for (std::size_t k = 0; mirrored && k < n * n; k++) {
    const std::size_t i = k / n;
    const std::size_t j = k % n;
    if (!given[k] || (i == j && !skew)) continue;
    const WrittenEntry& entry = draft.rows[i].cells[j];
    if (i <= j) {
      throw InputError(fmt::format("{}: a {} file lists only the lower triangle, but entry ({},{}) is outside it",
                                   place(draft.matrix.source, entry.line), kind[4], i + 1, j + 1));
    }
    draft.rows[j].cells[i] = {skew ? "-(" + entry.text + ")" : entry.text, entry.line};
  }
  page.finish(std::move(draft));
}

bool read_graph_type(Page& page, std::string_view& rest) {
  std::string_view line = stripped(first_line(rest));
  if (line.ends_with(';') || line.ends_with(',')) line.remove_suffix(1);
  const std::size_t times = line.find_first_not_of("0123456789");
  const bool listed =
      times > 0 && times != kNowhere && line.substr(times).starts_with(fmt::format("x{}:", line.substr(0, times)));
  const std::size_t colon = listed ? 2 * times + 1 : line.find_first_not_of("0123456789| \t");
  if (listed &&
      !starts_with_any(skip_space(line.substr(colon + 1)), {"-", "1", "2", "3", "4", "5", "6", "7", "8", "9"}))
    return false;
  if (colon == std::string_view::npos || line[colon] != ':' || !is_digit(line[0])) return false;
  if (!listed && contains(line, ",") && !contains(line, "=")) return false;  // a row of cells that starts with 12:30
  consume_line(rest);
  const GraphText graph = located([&] { return page.place_of(line); }, [&] { return parse_graph_text(line); });
  Draft draft = page.start(line, ix(graph.partition.size()));
  const auto cell = [&](Position at) -> std::string& { return draft.rows[ix(at.i - 1)].cells[ix(at.j - 1)].text; };
  for (const Position at : graph.partition.chain_arcs()) cell(at) = "1";
  for (const auto& [at, weight] : graph.extra) cell(at) = weight.empty() ? "1" : weight;
  draft.matrix.conditions = graph.conditions;
  page.finish(std::move(draft));
  return true;
}

}  // namespace belitskii::formats
