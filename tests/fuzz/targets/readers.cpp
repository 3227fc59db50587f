// A reader may refuse only by InputError or LimitError. What it accepts must print, and read back as the same thing.
#include <stdexcept>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/audit/matrix_list.hpp"
#include "solver/math/audit/table.hpp"
#include "solver/text/draw/input.hpp"
#include "solver/text/explain/explain.hpp"
#include "solver/text/matrices/read.hpp"
#include "solver/text/notation/algebra.hpp"
#include "solver/text/notation/eso.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/print.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/posets/read.hpp"
#include "solver/text/tables/read.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace {

using namespace belitskii;

// Printing expands products and powers, so reading back may pass a limit.
template <typename Same>
std::string read_back(const std::string& printed, Same same) {
  try {
    if (!same(printed)) throw std::logic_error("reads back differently: " + printed);
  } catch (const InputError& error) {
    throw std::logic_error("does not read back: " + printed + ": " + error.what());
  }
  return printed;
}

std::string row_read(const Row& row) {
  return read_back(to_string(row), [&](const std::string& text) { return parse_row(text) == row; });
}

std::string polynomial_read(const Polynomial& p) {
  return read_back(to_string(p), [&](const std::string& text) { return parse_polynomial(text) == p; });
}

std::string matrix_read(const WrittenMatrix& written, std::string_view field_option) {
  const Field field = choose_field(field_option, {&written});
  if (written.has_symbols(field)) return print_matrix(to_symbolic({&written}, field, Shape::kSquare)[0], Syntax::kJson);
  const Matrix a = to_matrix(written, field, Shape::kSquare);
  return read_back(print_matrix(a, Syntax::kJson), [&](const std::string& text) {
    return to_matrix(parse_matrix(text, "printed"), field, Shape::kSquare) == a;
  });
}

std::string algebra_read(const LieAlgebra& algebra) {
  std::string printed = std::to_string(algebra.dimension()) + "\n";
  for (const BracketTerm& term : algebra.terms()) {
    for (const long number : {long{term.a}, long{term.b}, long{term.k}, term.c})
      printed += std::to_string(number) + " ";
    printed += "\n";
  }
  return read_back(printed,
                   [&](const std::string& text) { return parse_algebra(text, "printed").terms() == algebra.terms(); });
}

audit::Table table_in(const std::string& text) {
  switch (audit::detect_notation(text)) {
    case audit::Notation::kText:
      return audit::read_text_table(text);
    case audit::Notation::kJson:
      return audit::read_json_table(text);
    case audit::Notation::kLatex:
      return audit::read_latex_table(text);
    default:
      return audit::matrices_as_rows(parse_matrices(text, "input"));
  }
}

std::string read_with(char reader, const std::string& text) {
  std::string all;
  switch (reader) {
    case 'r':
      return row_read(parse_row(text));
    case 'p':
      return polynomial_read(parse_polynomial(text));
    case 'm':
    case 'f':
      return matrix_read(parse_matrix(text, "input"), reader == 'f' ? "GF(9)" : "");
    case 'l':
      for (const WrittenMatrix& written : parse_matrices(text, "input")) all += matrix_read(written, "");
      return all;
    case 't':
      for (const audit::ListedRow& listed : table_in(text).rows)
        all += (listed.row && listed.fault.empty() ? row_read(*listed.row) : listed.fault) + "\n";
      return all;
    case 'c': {
      const Document document = explain(text, "input");
      return to_text(document) + to_latex(document);
    }
    case 'o':
      return read_back(to_string(parse_poset(text)),
                       [](const std::string& printed) { return to_string(parse_poset(printed)) == printed; });
    case 'a':
      return algebra_read(parse_algebra(text, "input"));
    case 'e':
      return eso_text(parse_eso(text, 12, Field()));
    case 'd':
      read_figure(text, "input", "");
      return "";
    default:
      throw InputError("no such reader");
  }
}

}  // namespace

fuzz::Outcome fuzz::readers(std::string_view input) {
  try {
    return {0, read_with(input.empty() ? '\0' : input[0], decode_text(input.substr(input.empty() ? 0 : 1)))};
  } catch (const InputError& error) {
    return {2, error.what()};
  } catch (const LimitError& error) {
    return {3, error.what()};
  }
}
