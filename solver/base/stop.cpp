#include "solver/base/stop.hpp"

#include <utility>

namespace belitskii {
namespace {

thread_local const std::atomic<bool>* watched = nullptr;

}  // namespace

StopWhen::StopWhen(const std::atomic<bool>* flag) : outer_(std::exchange(watched, flag)) {}

StopWhen::~StopWhen() { watched = outer_; }

const std::atomic<bool>* stop_flag() { return watched; }

void stop_if_asked() {
  if (watched != nullptr && watched->load(std::memory_order_relaxed)) throw Stopped();
}

}  // namespace belitskii
