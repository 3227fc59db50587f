// The limit on memory. The program's allocator, in allocator.cpp, counts every block, so no rule has to.
#pragma once

#include <algorithm>
#include <new>

#include "failure.hpp"

namespace checker {

struct Memory {
  std::uint64_t used = 0;
  std::uint64_t token_bytes = 0;  // of all files so far

  std::uint64_t allowed() const {
    return std::min(limit::memory, limit::free_memory + limit::memory_per_byte * token_bytes);
  }
};

inline thread_local Memory memory;

struct PastMemoryLimit : std::bad_alloc {};

inline Verdict memory_failure(const std::bad_alloc& error, const std::string& where) {
  if (dynamic_cast<const PastMemoryLimit*>(&error) == nullptr) return {past_limit, "limit", "out of memory", where};
  const bool all = memory.allowed() == limit::memory;
  return {past_limit, "limit",
          join("more than ", (all ? limit::memory : limit::free_memory) >> 20, " MiB of memory",
               all ? "" : ", beyond that allowed for the length of the input"),
          where};
}

// Must be called before GMP is used. Only the program has it, since a library should not replace its user's allocator.
void count_gmp_memory();

}  // namespace checker
