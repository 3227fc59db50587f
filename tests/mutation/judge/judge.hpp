// Whether the statement of a certificate is true over a few fields. The judge ignores the proof, and uses no code of
// the solver or the checker. A statement that fails here is false; one that holds may still fail in another field.
#pragma once

#include <optional>
#include <string>

namespace judge {

enum class Truth { kHolds, kFails, kMalformed, kOutOfReach };

Truth truth(const std::string& certificate, const std::optional<std::string>& table = {});

}  // namespace judge
