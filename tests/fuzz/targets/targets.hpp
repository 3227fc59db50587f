// What the fuzzers run, and the ordinary suite too. Each target throws
// std::logic_error if the product breaks a promise, and lets through any exception that the product should not throw.
#pragma once

#include <string>
#include <string_view>

namespace fuzz {

struct Outcome {
  int status = 0;  // as the program would exit
  std::string message;
};

// A certificate, and optionally a form feed and a table.
Outcome checker(std::string_view input);

// The first byte chooses the reader of the rest: r a row, p a polynomial, m a matrix, f a matrix over GF(9), l a list
// of matrices, t a table, c a certificate, e an ESO, d a figure.
Outcome readers(std::string_view input);

}  // namespace fuzz
