// The proof that one matrix is canonical: a reason that keeps each arc, and a cycle for each arc that closes one.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "solver/text/explain/wording.hpp"

namespace belitskii {

class ArcProof {
 public:
  // For the matrix with this name, whose entries are the reader's arcs over the denominator. Under U there are no
  // cycles.
  ArcProof(Reader& reader, std::string name, Polynomial denominator, char group);

  bool closes_cycle(Position arc) const { return cycles_.contains(arc); }
  void read_arc(Position arc);
  // Ends with the conclusion that the matrix is canonical.
  void write(Passage& passage) const;

 private:
  std::string cycle_in_words(Position arc, const std::vector<int>& path) const;

  Reader& reader_;
  std::string name_;
  Polynomial denominator_;
  char group_;
  std::map<Position, std::vector<int>> cycles_;
  Steps steps_;
};

}  // namespace belitskii
