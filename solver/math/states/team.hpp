// Threads that count together, and share one memory.
#pragma once

#include <functional>
#include <vector>

#include "solver/math/states/algorithm.hpp"

namespace belitskii::states {

class Team {
 public:
  // 0 threads are all cores. `progress` may be empty; one thread at a time tells it how many states are solved.
  Team(Question question, int threads, std::size_t memory_bytes, std::function<void(std::uint64_t)> progress);

  // For algebra(0) to algebra(count - 1). The results depend neither on the threads nor on the memory.
  std::vector<Solved> solve(std::size_t count, const std::function<LieAlgebra(std::size_t)>& algebra);
  Solved solve(const LieAlgebra& algebra) {
    return solve(1, [&](std::size_t) { return algebra; })[0];
  }

 private:
  Question question_;
  int threads_;
  Memory memory_;
  std::function<void(std::uint64_t)> progress_;
};

}  // namespace belitskii::states
