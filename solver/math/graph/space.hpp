// What acts on what: a poset gives the group, and a space the positions of its matrices (docs/certificates.md).
#pragma once

#include <bitset>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/math/graph/partition.hpp"

namespace belitskii {

// A partial order on the vertices, in which only a lesser one can precede a greater. Copies are cheap.
class Poset {
 public:
  // The transitive closure. If the relations have a cycle or go against the numbering, InputError says how to mend
  // them.
  explicit Poset(const std::vector<Position>& relations);

  bool precedes(int i, int j) const { return i <= last() && (*later_)[ix(i)][ix(j)]; }
  // The greatest vertex in any relation, or 0.
  int last() const { return static_cast<int>(later_->size()) - 1; }

 private:
  std::shared_ptr<const std::vector<std::bitset<kMaxVertices + 1>>> later_;
};

// The same order, with each vertex numbered after those that precede it.
struct Renumbering {
  std::vector<Position> relations;
  std::string changes;  // "3 as 1, 1 as 2"; empty if none was needed
};

// Throws InputError if the relations have a cycle.
Renumbering renumbered(const std::vector<Position>& relations);

// The relations that follow from no others, as in "1<3,2<3,3<4", or "-".
std::string to_string(const Poset& poset);

struct Space {
  enum class Kind { kNilpotent, kDual, kSquare };

  Kind kind = Kind::kNilpotent;
  std::optional<Poset> poset = {};  // the chain, if empty

  // The paper's N_n under B_n. Only its rows have chains.
  bool is_plain() const { return is_upper() && !poset; }
  bool is_upper() const { return kind == Kind::kNilpotent; }

  bool precedes(int i, int j) const { return poset ? poset->precedes(i, j) : i < j; }
  bool holds(Position at) const {
    return kind == Kind::kSquare || (is_upper() ? precedes(at.i, at.j) : precedes(at.j, at.i));
  }
  // A given matrix of the nilpotent space may also have any diagonal, which no conjugation changes.
  bool allows(Position at) const { return holds(at) || (is_upper() && at.i == at.j); }

  // In Belitskii's order.
  std::vector<Position> positions(int n) const;
  // The positions of the nonzero entries of any kind of matrix.
  template <class AnyMatrix>
  std::vector<Position> arcs(const AnyMatrix& a, int n) const {
    std::vector<Position> all = positions(n);
    std::erase_if(all, [&](Position at) { return a[at].is_zero(); });
    return all;
  }
};

// The space for matrices of size n, without its poset if that is the chain. Throws InputError if the poset has a vertex
// past n.
Space fitted(Space space, int n);

// Why a matrix may not have a nonzero entry there, such as "it is on the diagonal, but ...".
std::string why_outside(const Space& space, Position at);

// From "nilpotent", "dual" or "square". Throws InputError.
Space::Kind parse_space(std::string_view name);
std::string_view to_string(Space::Kind kind);
// As in a claim: "space dual poset 1<3,2<3".
std::string to_string(const Space& space);
// For people: "the dual space of the poset 1<3,2<3".
std::string describe(const Space& space);

}  // namespace belitskii
