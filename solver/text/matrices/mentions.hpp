// The rings that some words name, by the spellings in dialects.hpp.
#pragma once

#include <exception>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solver/numbers/field/field.hpp"
#include "solver/numbers/polynomial/polynomial.hpp"
#include "solver/text/matrices/words.hpp"

namespace belitskii::formats {

struct Mention {
  // kFinite is also for a number field, which is as definite.
  enum class Kind { kIntegers, kZero, kFinite, kVague };

  Kind kind = Kind::kVague;
  std::string_view text = {};
  Field field = {};
  std::string generator = {};
  int root_order = 0;                   // the generator is E(n), for this n
  std::vector<std::size_t> sizes = {};  // of the matrices, if it is a space of them
  // Why no matrix can be over it, as for Z/4. That matters only if one is.
  std::exception_ptr fault = {};
  bool in_definition = false;
  bool has_symbols = false;  // it is a ring of polynomials over the field
  bool packed = false;       // as Constructor::kPacked
  // Its words.
  std::size_t begin = 0;
  std::size_t end = 0;
};

// The variables that hold a number.
using Numbers = std::map<std::string, mpz_class, std::less<>>;

// Adds each "p = 3" among the words.
void find_numbers(std::span<const Word> words, Numbers& numbers);

std::vector<Mention> find_mentions(std::span<const Word> words, const Numbers& numbers);

// A polynomial of degree 2 or more in one name, or an equation between two, as variable 0.
struct Equation {
  std::string name;
  Polynomial polynomial;
  std::size_t end = 0;  // of its words
};

std::optional<Equation> equation_at(std::span<const Word> words, std::size_t start);

// Throws InputError unless the polynomial is the one that the field's generator satisfies.
void require_modulus(const Polynomial& polynomial, Field field);

}  // namespace belitskii::formats
