// What a reader of a true statement should still know. Nothing here bears on the verdict.
#pragma once

#include <map>

#include "failure.hpp"

namespace checker {

// The instances of one kind in one file or directory. The kind comes first in each line, where no name can imitate it.
class Notes {
 public:
  explicit Notes(const char* kind) : kind_(kind) {}

  // Instances may come in any order. Those with the least `rank` are named.
  void add(std::uint64_t rank, const auto&... words) {
    ++count_;
    if (named_.size() == most_named && rank > named_.rbegin()->first) return;
    named_.emplace(rank, join(words...));
    if (named_.size() > most_named) named_.erase(std::prev(named_.end()));
  }

  std::string lines(const std::string& path) const {
    std::string text;
    for (const auto& [rank, words] : named_) text += join("Note: ", kind_, ": ", words, "\n");
    if (count_ > named_.size())
      text += join("Note: ", kind_, ": ", count_ - named_.size(), " more in ", quote_path(path), "\n");
    return text;
  }

 private:
  static constexpr std::size_t most_named = 10;

  const char* kind_;
  std::map<std::uint64_t, std::string> named_;
  std::uint64_t count_ = 0;
};

// Whether a terminal or an editor may act on some of these bytes instead of showing them.
inline bool has_control(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(1)) {
    const auto in = [&](std::string_view least, std::string_view most) {
      const std::string_view start = text.substr(0, least.size());
      return least <= start && start <= most;
    };
    if ((static_cast<unsigned char>(text[0]) < ' ' && text[0] != '\t') || text[0] == '\x7F') return true;
    if (in("\xC2\x80", "\xC2\x9F") || in("\xE2\x80\xA8", "\xE2\x80\xAE") || in("\xE2\x81\xA6", "\xE2\x81\xA9"))
      return true;
  }
  return false;
}

}  // namespace checker
