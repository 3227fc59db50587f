// Nilpotent Lie algebras over the integers, each with a basis.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/math/graph/space.hpp"
#include "solver/math/lie/roots.hpp"

namespace belitskii {

// The largest pattern algebra, for n = 64, has 2,016 dimensions.
constexpr int kMaxDimension = 2048;
constexpr int kMaxBracketTerms = 100'000;
constexpr long kMaxStructureConstant = 1'000'000'000;

// The term c e_k of [e_a, e_b]. The basis is numbered from 1.
struct BracketTerm {
  int a = 0;
  int b = 0;
  int k = 0;
  long c = 0;

  auto operator<=>(const BracketTerm&) const = default;
};

class LieAlgebra {
 public:
  // A term may be given as [e_a, e_b], as [e_b, e_a], or as both if they agree. Throws InputError, with the triple at
  // fault, unless Jacobi's identity holds and some order of the basis puts each e_k after its e_a and e_b.
  LieAlgebra(int dimension, const std::vector<BracketTerm>& terms);
  // The nilradical of a Borel subalgebra, in a Chevalley basis in the order of its RootSystem.
  explicit LieAlgebra(LieType type);
  // The algebra of a pattern group. Its basis is the E_ij for the relations, in Belitskii's order.
  LieAlgebra(int n, const std::optional<Poset>& poset);

  int dimension() const { return dimension_; }
  // Ascending, with a < b and c != 0.
  const std::vector<BracketTerm>& terms() const { return terms_; }
  const std::optional<LieType>& type() const { return type_; }

 private:
  int dimension_ = 0;
  std::vector<BracketTerm> terms_;
  std::optional<LieType> type_;
};

}  // namespace belitskii
