// An entry, a weight or a side of a condition, parsed but not yet given a value, since that depends on the field.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/numbers/field/number_field.hpp"

namespace belitskii {

constexpr std::size_t kMaxEntryBytes = 250000;
constexpr std::size_t kMaxEntryDigits = 100000;  // of a number as written
constexpr std::size_t kMaxEntryGrowth = 5000;    // the digits of a value, less the length of its entry
constexpr int kMaxEntryNesting = 50;             // of brackets

}  // namespace belitskii

namespace belitskii::formats {

struct Operation {
  enum class Kind { kNumber, kName, kRoot, kNegate, kAdd, kSubtract, kMultiply, kDivide, kPower, kSurd };

  Kind kind = Kind::kNumber;
  mpq_class number = 0;  // also the exponent of a power, and the degree d of GAP's Z(p^d)
  std::string name = {};
  Surd surd = {};
};

struct Expression {
  std::vector<Operation> postfix;
  std::optional<Field> field;
  bool rounded = false;       // a decimal that may stand for another number
  bool padded_zero = false;   // 0.0000, which beside a plain 0 is Octave's way to show a small number
  bool signed_e = false;      // 2e+1, which is also a sum if e is a symbol
  bool unnamed_ring = false;  // One(F)
};

// Messages give the cause alone.
Expression parse_expression(std::string_view text, bool latex);
// For a polynomial whose names are declared. Nothing there can be a decimal, a function or a spreadsheet's mark, so
// 2e+1 is a sum and I is a name.
Expression parse_declared(std::string_view text);

// The value of an integer of a few digits, which nearly all entries are.
std::optional<long> small_integer(std::string_view text);

// The least field that holds both, if there is one.
std::optional<Field> common_field(Field first, Field second);

bool is_subfield(Field part, Field whole);

// Removes a Greek letter from the start and returns its name, or nothing.
std::string_view consume_greek(std::string_view& text);
// Removes digits that are set low or raised, and returns them as plain ones.
std::string consume_small_digits(std::string_view& text, bool raised);

bool is_greek(std::string_view name);
// "λ" for "lambda". Any other name stays as it is.
std::string_view greek_letter(std::string_view name);

// Names such as NaN, which programs write where a value is missing.
bool is_reserved(std::string_view name);

}  // namespace belitskii::formats
