// The first step towards a forgery: one change to a true certificate.
#pragma once

#include <functional>

#include "tests/mutation/seeds.hpp"

namespace mutation {

struct Alteration {
  std::string name;
  // Leaves the mutant as it is if there is nothing to apply it to.
  std::function<void(Mutant&, Random&)> apply;
  // It may pass a limit. With a second fault besides, either status would be right.
  bool alone = false;
};

std::vector<Alteration> alterations(Family seeds);

// What follows the kind of claim and any SPACE.
std::string row_of_claim(const std::string& line);
// A polynomial that is likely to matter, in the names that the certificate uses.
std::string some_polynomial(const Mutant& mutant, Random& random);
// Changes one word of a line into a similar one.
void alter_word(Mutant& mutant, std::size_t line, Random& random);
// Changes a matrix that starts before this line, most likely the last.
void alter_matrix(Mutant& mutant, std::size_t before, Random& random);

}  // namespace mutation
