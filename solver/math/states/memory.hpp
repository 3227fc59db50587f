// The states that have been solved, for all threads, within a limit on memory.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "solver/base/error.hpp"
#include "solver/math/states/average.hpp"
#include "solver/math/states/proof.hpp"

namespace belitskii::states {

struct Solved {
  std::shared_ptr<const Average> average;
  std::shared_ptr<const Proof> proof;
  std::shared_ptr<const LimitError> failure = {};  // in place of the average
  int trouble = 0;  // 0 if it has no failure, no unsolved system and no gap in its proof; else how far below that began

  bool is_known() const { return average || failure; }
};

class Memory {
 public:
  struct Full : LimitError {
    using LimitError::LimitError;
  };

  explicit Memory(std::size_t bytes) : bytes_for_a_shelf_(bytes / kShelves) {}

  struct Visit {
    Solved solved;     // if it is known
    int visitors = 0;  // if not, how many have begun on it before
  };
  Visit visit(const std::string& key);

  // Returns what is stored, which is another thread's if that came first. `effort` is the number of states that it
  // took. Near the limit, the half that took least is forgotten. A proof needs them all, so then it throws Full.
  Solved store(const std::string& key, Solved solved, std::uint64_t effort);

  std::uint64_t stored() const { return stored_; }

 private:
  static constexpr std::size_t kShelves = 64;

  struct Entry {
    Solved solved;
    std::uint32_t effort = 0;
    int visitors = 0;
  };
  // Many states have the same average, and share it.
  struct SameAverage {
    std::size_t operator()(const std::shared_ptr<const Average>& x) const { return x->hash(); }
    bool operator()(const std::shared_ptr<const Average>& x, const std::shared_ptr<const Average>& y) const {
      return *x == *y;
    }
  };
  struct Shelf {
    std::mutex mutex;
    std::unordered_map<std::string, Entry> entries;
    std::unordered_set<std::shared_ptr<const Average>, SameAverage, SameAverage> averages;
    std::size_t bytes = 0;
  };

  Shelf& shelf_of(std::size_t hash) { return shelves_[(hash >> 20) % kShelves]; }
  std::shared_ptr<const Average> shared(const std::shared_ptr<const Average>& average);
  static void forget_half(Shelf& shelf);

  std::size_t bytes_for_a_shelf_;
  std::array<Shelf, kShelves> shelves_;
  std::atomic<std::uint64_t> stored_ = 0;
};

}  // namespace belitskii::states
