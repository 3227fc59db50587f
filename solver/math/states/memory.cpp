#include "solver/math/states/memory.hpp"

#include <algorithm>
#include <limits>

namespace belitskii::states {
namespace {

// With the table's pointers, and the allocator's.
std::size_t entry_bytes(const std::string& key) { return key.size() + 140; }

}  // namespace

Memory::Visit Memory::visit(const std::string& key) {
  Shelf& shelf = shelf_of(std::hash<std::string>()(key));
  const std::lock_guard lock(shelf.mutex);
  Entry& entry = shelf.entries[key];
  return {entry.solved, entry.solved.is_known() ? 0 : entry.visitors++};
}

std::shared_ptr<const Average> Memory::shared(const std::shared_ptr<const Average>& average) {
  Shelf& shelf = shelf_of(average->hash() * 0x9E3779B97F4A7C15);
  const std::lock_guard lock(shelf.mutex);
  const auto [found, added] = shelf.averages.insert(average);
  if (added) shelf.bytes += average->bytes();
  return *found;
}

Solved Memory::store(const std::string& key, Solved solved, std::uint64_t effort) {
  if (solved.average) solved.average = shared(solved.average);
  Shelf& shelf = shelf_of(std::hash<std::string>()(key));
  const std::lock_guard lock(shelf.mutex);
  Entry& entry = shelf.entries[key];
  if (entry.solved.is_known()) return entry.solved;
  entry = {solved,
           static_cast<std::uint32_t>(std::min<std::uint64_t>(effort, std::numeric_limits<std::uint32_t>::max()))};
  stored_++;
  shelf.bytes += entry_bytes(key) + (solved.proof ? solved.proof->bytes() : 0);
  if (shelf.bytes > bytes_for_a_shelf_) {
    if (solved.proof) throw Full("a certificate needs all its states at once, and they pass the limit; raise --memory");
    forget_half(shelf);
  }
  return solved;
}

void Memory::forget_half(Shelf& shelf) {
  std::vector<decltype(shelf.entries)::iterator> solved;
  for (auto entry = shelf.entries.begin(); entry != shelf.entries.end(); ++entry) {
    if (entry->second.solved.is_known()) solved.push_back(entry);
  }
  const auto middle = solved.begin() + (std::ssize(solved) + 1) / 2;
  std::ranges::nth_element(solved, middle, {}, [](auto entry) { return entry->second.effort; });
  for (auto entry = solved.begin(); entry != middle; ++entry) {
    shelf.bytes -= entry_bytes((*entry)->first);
    shelf.entries.erase(*entry);
  }
  std::erase_if(shelf.averages, [&](const std::shared_ptr<const Average>& average) {
    const bool unused = average.use_count() == 1;
    if (unused) shelf.bytes -= average->bytes();
    return unused;
  });
}

}  // namespace belitskii::states
