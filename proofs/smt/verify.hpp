// Checks a model against the definition, by conjugating the matrix in exact arithmetic. It uses neither Z3 nor the
// formula, so a fault in either cannot give a false counterexample.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "proofs/smt/algebraic.hpp"
#include "proofs/smt/query.hpp"

namespace smt {

// re + i·im, each a polynomial in the model's roots. Over GF(p), an integer that stands for its residue.
struct Number {
  Polynomial re;
  Polynomial im;
};

Number operator+(const Number& x, const Number& y);
Number operator-(const Number& x, const Number& y);
Number operator*(const Number& x, const Number& y);

struct Model {
  Roots roots;
  std::vector<Number> values;             // of the parameters
  std::vector<Number> other_values;       // of the second member, if the question has one
  std::map<Position, Number> conjugator;  // the entries that are not listed are those of I
};

// Why the model does not answer the query, or the empty string if it does.
std::string fault_of(const Model& model, const Row& row, const Query& query);

// A model without a fault, in lines that a reader can check.
std::string describe(const Model& model, const Row& row, const Query& query);

}  // namespace smt
