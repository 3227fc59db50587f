#include "solver/math/certificate/proof.hpp"

#include <algorithm>

namespace belitskii {

bool Reason::uses(Rule wanted) const {
  return rule == wanted ||
         std::any_of(branches.begin(), branches.end(), [&](const Reason& r) { return r.uses(wanted); });
}

}  // namespace belitskii
