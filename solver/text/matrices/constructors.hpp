// What stands round a matrix's lists: matrix(GF(5), 2, [...]), GL(2,5)![...], QQ[...] or matrix(c(...), nrow=2).
#pragma once

#include "solver/text/matrices/page.hpp"

namespace belitskii::formats {

// What that text says.
struct Wrapping {
  std::optional<Mention> ring;
  std::optional<Field> field;  // JSON's
  std::string_view scalar;     // a factor of each entry
  std::vector<std::size_t> sizes;
  Constructor::Fill fill = Constructor::kRows;
  bool flat = false;  // one list with no semicolons holds all the rows
};

// The length of the call at the start, if it builds a matrix; npos if its bracket is not closed; otherwise 0.
std::size_t constructor_length(const Page& page, std::string_view text);

struct Call {
  Pieces lists;  // its arguments in brackets, or further calls; for PARI's Mat(7), the entry
  std::string_view doubtful_option;
};

// Takes a whole call apart, and adds what it says to the wrapping.
Call unwrap(const Page& page, std::string_view text, Wrapping& wrapping);

// Removes a constant of a finite field from the start, such as Z(5)^0 or One(F), and notes it in the wrapping.
bool read_scalar(const Page& page, std::string_view& text, Wrapping& wrapping);
// Notes the ring that the text names, or that it is unknown.
void name_ring(const Page& page, std::string_view text, Wrapping& wrapping);
// Notes "mod 5", given the 5.
void read_modulus(const Page& page, std::string_view modulus, Wrapping& wrapping);

std::string_view unquoted(std::string_view text);

}  // namespace belitskii::formats
