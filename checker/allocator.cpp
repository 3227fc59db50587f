// All memory that C++ and GMP allocate is counted here.
#include <gmp.h>

#include <cstddef>
#include <cstdlib>
#include <iostream>

#include "memory.hpp"

namespace {

constexpr std::size_t overhead = 16;  // about what malloc adds to a block

// Stands before each block of C++, since operator delete is not always told the size.
struct alignas(std::max_align_t) Header {
  std::size_t counted;
};

// GMP cannot go on, or unwind, after an allocation fails. So its blocks are held against the limit by the next
// operator new, which comes before any number is stored.
void* gmp_reallocate(void* old, std::size_t old_size, std::size_t size) {
  checker::memory.used += size - old_size;
  if (void* block = std::realloc(old, size)) return block;
  std::cerr << "belitskii-check: limit: out of memory\n";
  std::cout << "s NOT VERIFIED" << std::endl;
  std::_Exit(checker::past_limit);
}

void* gmp_allocate(std::size_t size) {
  checker::memory.used += overhead;
  return gmp_reallocate(nullptr, 0, size);
}

void gmp_free(void* block, std::size_t size) {
  checker::memory.used -= size + overhead;
  std::free(block);
}

}  // namespace

void checker::count_gmp_memory() { mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_free); }

// The forms for arrays call these.
void* operator new(std::size_t size) {
  using checker::memory;
  const std::size_t counted = sizeof(Header) + size + overhead;
  if (size > checker::limit::memory || memory.used + counted > memory.allowed()) throw checker::PastMemoryLimit();
  auto* header = static_cast<Header*>(std::malloc(sizeof(Header) + size));
  if (header == nullptr) throw std::bad_alloc();
  header->counted = counted;
  memory.used += counted;
  return header + 1;
}

void operator delete(void* block) noexcept {
  if (block == nullptr) return;
  Header* header = static_cast<Header*>(block) - 1;
  checker::memory.used -= header->counted;
  std::free(header);
}

void operator delete(void* block, std::size_t) noexcept { operator delete(block); }

// The standard library's own would call the one above, but a sanitizer's does not. Merging asks for its buffer this
// way.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  try {
    return operator new(size);
  } catch (...) {
    return nullptr;
  }
}
void operator delete(void* block, const std::nothrow_t& /*tag*/) noexcept { operator delete(block); }
