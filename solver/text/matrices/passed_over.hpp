// The text that was passed over. No list of spellings is complete, so any of it that is more than a title may name a
// field, or give a name its value, in a way that no rule knows. The user is then told what was assumed.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "solver/text/matrices/words.hpp"

namespace belitskii::formats {

class PassedOver {
 public:
  // `unexplained` are those of its words that no rule has understood. Code is held to a stricter test than prose.
  void add(std::string_view text, std::span<const Word> unexplained, bool code);

  // The statements and sentences, without the titles.
  const std::vector<std::string_view>& unread() const { return unread_; }
  // For each name, without its underscores, the first text of any kind in which it occurs.
  const std::map<std::string, std::string_view>& by_name() const { return by_name_; }

 private:
  std::vector<std::string_view> unread_;
  std::map<std::string, std::string_view> by_name_;
};

std::string without_underscores(std::string name);

// Such as an import, which says nothing of any matrix.
bool is_preamble(std::string_view text);

// What follows the place, in the warnings about such a text.
std::string unread_warning(std::string_view text, std::size_t others = 0);
std::string symbol_warning(std::string_view text, std::string_view name);

}  // namespace belitskii::formats
