// The claim that one matrix is the canonical form of another, perhaps by a given conjugator.
#pragma once

#include <optional>
#include <vector>

#include "solver/math/audit/finding.hpp"
#include "solver/math/reduce/reduce.hpp"

namespace belitskii::audit {

struct ClaimAudit {
  Reduction truth;
  bool has_conjugator = false;
  // Either not-similar, or any of not-canonical and wrong-conjugator. They have no line and no row.
  std::vector<Finding> findings = {};
};

// The conjugator G is to satisfy G A = C G. Throws InputError if the sizes differ.
ClaimAudit audit_claim(const Matrix& a, const Matrix& claim, const std::optional<Matrix>& conjugator);
ClaimAudit audit_claim(const Matrix& a, const Matrix& claim, const std::optional<Matrix>& conjugator, Group group);

}  // namespace belitskii::audit
