// What the forger knows at a line of a `claim orbits`. It applies each line without any check, as a checker with too
// weak a rule would. The coefficients are taken at one generic point of a large prime field, which shows what cancels.
#pragma once

#include "tests/mutation/judge/algebra.hpp"

namespace mutation {

struct State {
  std::map<judge::Triple, int> terms;
  int parameters = 0;
  std::map<std::string, bool> facts = {};  // for each POLY of an open `split`, whether it is zero

  // The states of the proofs that follow a line. Throws a judge::Truth if it cannot read the line.
  std::vector<State> after(const judge::Words& line) const;
  void add(judge::Triple at, int c);
  bool has_input(int v) const;
  bool has_output(int v) const;
};

// Of a FRACTION.
int generic_value(const std::string& fraction);

}  // namespace mutation
