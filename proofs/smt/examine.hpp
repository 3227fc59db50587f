// Puts the queries about one row over one field, and decides what their answers amount to.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "proofs/smt/query.hpp"

namespace smt {

enum class Verdict { passed, empty, undecided, refuted };

struct Finding {
  Verdict verdict = Verdict::undecided;  // never `passed`
  Query query;
  std::string text;  // the counterexample, or why there is no decision
};

struct Examination {
  Verdict verdict = Verdict::passed;  // the gravest of the findings'
  std::vector<Finding> findings;
  std::size_t queries = 0;  // not counting the controls
};

// An `unsat` counts only if the query's control is satisfiable.
Examination examine(const Row& row, const Field& field, const std::function<Answer(const Query&)>& ask);

}  // namespace smt
