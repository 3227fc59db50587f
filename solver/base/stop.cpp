#include "solver/base/stop.hpp"

#include <cstdlib>
#include <utility>

#include "solver/base/error.hpp"

// Last, because FLINT's macros leak.
#include <flint/flint.h>

namespace belitskii {
namespace {

thread_local const std::atomic<bool>* watched = nullptr;

// What FLINT had allocated for that call is lost.
__attribute__((noreturn)) void throw_flint_error() {
  throw LimitError("the library FLINT ran out of memory, or met an error of its own");
}

__attribute__((noreturn)) void throw_flint_error_if_watched() {
  if (watched == nullptr) std::abort();
  throw_flint_error();
}

}  // namespace

StopWhen::StopWhen(const std::atomic<bool>* flag) : outer_(std::exchange(watched, flag)) {}

StopWhen::~StopWhen() { watched = outer_; }

const std::atomic<bool>* stop_flag() { return watched; }

void stop_if_asked() {
  if (watched != nullptr && watched->load(std::memory_order_relaxed)) throw Stopped();
}

void throw_on_flint_errors(bool only_under_stop_when) {
  flint_set_abort(only_under_stop_when ? throw_flint_error_if_watched : throw_flint_error);
}

}  // namespace belitskii
