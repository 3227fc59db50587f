// What is asked about a row, and what comes back. A(a) is the row's matrix at the parameter values a, and a *member* is
// an A(a) whose values are nonzero and meet the conditions. Conjugators are zero off the diagonal and the poset's
// relations, and a matrix equation is meant at the positions of the space.
#pragma once

#include <string>
#include <vector>

#include "proofs/smt/field.hpp"
#include "proofs/smt/row.hpp"

namespace smt {

enum class Question {
  members,  // Is there a member? Control: the same without the conditions.
  arc,      // Do a member A and a unitriangular U give UA = CU, with C = A before e but not at e? Control: also at e.
  similar,  // Do two different members give G A(a) = A(b) G, with G in B_n? Control: the same with a = b.
};

struct Query {
  Field field;
  Question question = Question::members;
  Position e;  // of an arc
  bool control = false;
};

struct Answer {
  enum class Kind : char { sat, unsat, unknown };
  Kind kind = Kind::unknown;
  std::string text;  // the verified model if sat, and the cause if unknown
};

// The queries for a row, without their controls. Only a row with conditions can lack members, and only one with
// parameters can have two.
inline std::vector<Query> queries_of(const Row& row, const Field& field) {
  std::vector<Query> queries;
  if (!row.conditions.empty()) queries.push_back({field, Question::members, {}});
  for (const auto& arc : row.arcs) queries.push_back({field, Question::arc, arc.first});
  if (!row.parameters.empty()) queries.push_back({field, Question::similar, {}});
  return queries;
}

inline Query control_of(Query query) {
  query.control = true;
  return query;
}

}  // namespace smt
