// Sets of parameter values, over all fields at once, so that conditions are compared by meaning. All these functions
// throw LimitError where they cannot decide.
#pragma once

#include <vector>

#include "solver/numbers/cases/cell.hpp"

namespace belitskii::audit {

constexpr std::size_t kMaxRegionCells = 500;
constexpr std::size_t kMaxComparedConditions = 100;

// The values that meet any one of these lists.
using Region = std::vector<Conditions>;

enum class Fields { kAll, kCharacteristicZero };

Conditions both(Conditions first, const Conditions& second);
bool has_members(const Conditions& conditions, Fields fields = Fields::kAll);

// Each list of the result has members, and they are disjoint if those of `region` are. A list that loses nothing keeps
// its spelling.
Region subtract(Region region, const Region& taken, Fields fields = Fields::kAll);

// Without the conditions that the others imply.
Conditions simplified(Conditions conditions);

// The characteristics in which a region has no members.
struct Characteristics {
  std::vector<mpz_class> primes = {};
  bool except = false;  // whether it is all but these, with 0
  bool exact = true;    // if not, there may be more primes than these

  bool none() const { return !except && primes.empty(); }
};

Characteristics where_empty(const Region& region);

}  // namespace belitskii::audit
