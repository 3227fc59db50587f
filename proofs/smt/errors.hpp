// The two ways in which a run is refused. Each has its own exit status.
#pragma once

#include <stdexcept>

namespace smt {

struct Unusable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct PastLimit : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace smt
