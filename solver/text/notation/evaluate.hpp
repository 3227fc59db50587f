// The value of an expression: an element of a field, a rational function of symbols, or a polynomial in parameters.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "solver/numbers/field/symbolic_matrix.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii {

constexpr int kMaxWrittenDegree = 100;
constexpr int kMaxWrittenTerms = 2000;
constexpr int kMaxWrittenDigits = 1000;

// These two quote the text in their errors.

// One value, spelled as an entry, such as the coefficient of an ESO. Refuses symbols.
Element parse_element(std::string_view text, Field field);
// With integer coefficients. Throws LimitError past the limits above.
Polynomial parse_polynomial(std::string_view text, const Names& names = standard_names());

namespace formats {

// Names that stand for others, or for a root such as E(7).
using Aliases = std::map<std::string, std::string>;

// Whether the name is a constant of the field: its z, or i.
bool is_generator(std::string_view name, Field field);

// For the entries of one matrix. Messages give the cause alone.
class Evaluator {
 public:
  explicit Evaluator(Field field, bool latex = false, Aliases aliases = {})
      : field_(field), latex_(latex), aliases_(std::move(aliases)) {}

  Element element(std::string_view text);
  Fraction fraction(std::string_view text, const Names& names);
  Element element(const Expression& expression);
  Fraction fraction(const Expression& expression, const Names& names);

 private:
  Field field_;
  bool latex_;
  Aliases aliases_;
  std::map<int, Element> roots_;  // GAP's Z(p^d), by d
};

}  // namespace formats
}  // namespace belitskii
