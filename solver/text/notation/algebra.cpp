#include "solver/text/notation/algebra.hpp"

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace {

// A spreadsheet may quote its cells, and pad a row with empty ones. An empty cell before a full one is a missing
// number.
std::vector<std::string_view> cells_of(std::string_view line) {
  std::vector<std::string_view> cells;
  const auto in_cell = [](char c) { return !is_space(c) && c != ',' && c != ';'; };
  while (!(line = stripped(line)).empty()) {
    std::string_view cell = consume_while(line, in_cell);
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"') cell = cell.substr(1, cell.size() - 2);
    cells.push_back(cell);
    line = stripped(line);
    if (!consume(line, ",")) consume(line, ";");
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

BracketTerm bracket_term(const std::vector<std::string_view>& cells, int dimension) {
  if (cells.size() != 4) {
    throw InputError("expected the four numbers a b k c, for a term c*e_k of [e_a, e_b], but found " +
                     count_of(cells.size(), "item"));
  }
  const auto index = [&](std::string_view cell) {
    const int number = whole_number("a basis vector's number", cell, 1, kMaxDimension);
    if (number > dimension)
      throw InputError(fmt::format("there is no e_{}, as the dimension is {}", number, dimension));
    return number;
  };
  std::string_view digits = cells[3];
  const bool negative = consume(digits, "-");
  if (!negative) consume(digits, "+");
  if (!is_digits(digits))
    throw InputError("the constant " + in_quotes(cells[3]) +
                     " is not written as an integer; for a fraction, scale the basis");
  const long size = whole_number("a constant's size", digits, 0, kMaxStructureConstant);
  return {index(cells[0]), index(cells[1]), index(cells[2]), negative ? -size : size};
}

}  // namespace

LieAlgebra parse_algebra(std::string_view text, const std::string& source) {
  std::optional<int> dimension;
  std::vector<BracketTerm> terms;
  for (int number = 1; !text.empty(); number++) {
    const std::string_view line = consume_line(text);
    const std::vector<std::string_view> cells =
        cells_of(starts_with_error_cell(line) ? line : line.substr(0, line.find('#')));
    if (cells.empty()) continue;
    located([&] { return fmt::format("{}, line {}", source, number); },
            [&] {
              if (dimension) return terms.push_back(bracket_term(cells, *dimension));
              if (cells.size() != 1) throw InputError("the first line must hold the dimension alone");
              dimension = whole_number("the dimension", cells[0], 0, kMaxDimension);
            });
  }
  return located([&] { return source; },
                 [&] {
                   if (!dimension) throw InputError("it is empty; an algebra starts with its dimension");
                   return LieAlgebra(*dimension, terms);
                 });
}

}  // namespace belitskii
