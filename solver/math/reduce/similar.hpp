// Whether two matrices are similar under B_n, U_n or D_n, with a conjugator for "yes" and an invariant for "no".
#pragma once

#include <optional>
#include <vector>

#include "solver/math/reduce/reduce.hpp"
#include "solver/math/reduce/scaling.hpp"

namespace belitskii {

// An invariant that takes different values on the two matrices.
struct Separation {
  enum class Kind {
    kDiagonal,  // the entry at a position (i,i)
    kSupport,   // whether the entry is zero: in the forms under B, in the matrices under D
    kEntry,     // the entry of the forms under U
    kCycle,     // the product of the weights round `walk`, inverted at the backward steps (Theorem 2.9)
  };

  Kind kind = Kind::kDiagonal;
  Position position;  // under B and U, where the forms first differ: the diagonal first, then in Belitskii's order
  Element first;      // the entries there, or the products
  Element second;
  std::vector<Entry> keep = {};  // under B and U, off the diagonal: the Y that shows that no ESOs change the entry
  std::vector<Step> walk = {};
};

struct Comparison {
  Group group = Group::kB;
  Matrix first;
  Matrix second;
  std::vector<Reduction> reductions = {};  // of the two, under B and U
  // Exactly one of these is present. conjugator * first = second * conjugator
  std::optional<Matrix> conjugator = {};
  std::optional<Separation> separation = {};
  Space space = {};

  bool similar() const { return conjugator.has_value(); }
};

// Throws InputError if the fields or sizes differ, or if under B or U a matrix is not upper triangular.
Comparison similar(const Matrix& first, const Matrix& second, Group group = Group::kB);
Comparison similar(const Matrix& first, const Matrix& second, Group group, const Space& space,
                   const std::function<void(double)>& progress = {});

// Throws InputError for a space under D, which takes any square matrices as they are.
void require_space_applies(const Space& space, Group group);

}  // namespace belitskii
