#include "solver/text/draw/input.hpp"

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/matrices/read.hpp"
#include "solver/text/notation/print.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

// What is not a row goes on to the readers of matrices, which explain any fault.
std::optional<Row> as_row(std::string_view text) {
  try {
    return parse_row(trim(text));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Figure symbolic_figure(const SymbolicMatrix& a) {
  const Field spelling = a.field.is_number_field() ? a.field : Field();
  std::vector<std::vector<std::string>> entries(ix(a.size));
  for (int i = 1; i <= a.size; i++) {
    for (int j = 1; j <= a.size; j++) entries[ix(i - 1)].push_back(to_string(a(i, j), a.names, spelling));
  }
  Figure figure = figure_of(entries);
  if (!a.assumptions.empty()) figure.caption = "where " + to_string(a.assumptions, a.names, a.field);
  return figure;
}

}  // namespace

ReadFigure read_figure(std::string_view text, const std::string& source, std::string_view field, int size) {
  if (const std::optional<Row> row = field.empty() && size == 0 ? as_row(text) : std::nullopt)
    return {figure_of(*row), {}};
  WrittenMatrix written = parse_matrix(text, source);
  settle_sizes({&written, 1}, size);
  const Field over = choose_field(field, {&written});
  Figure figure = written.has_symbols(over) ? symbolic_figure(to_symbolic({&written}, over, Shape::kSquare).at(0))
                                            : figure_of(entry_texts(to_matrix(written, over, Shape::kSquare)));
  if (over != Field()) figure.caption = trim("over " + over.name() + " " + figure.caption);
  ReadFigure read{figure, warnings_over(written, over)};
  if (field_in_doubt(field, {&written}) != nullptr) read.warnings.push_back(written.unread);
  return read;
}

}  // namespace belitskii
