// A certificate under alteration, and the random choices that alter it.
#pragma once

#include <optional>
#include <random>

#include "checker/checker.hpp"
#include "tests/mutation/judge/text.hpp"

namespace mutation {

using judge::Words;

struct Mutant {
  Words proof;  // line by line
  std::optional<Words> table = {};

  bool operator==(const Mutant&) const = default;
  std::string proof_text() const { return judge::join(proof, "\n") + "\n"; }
  std::optional<std::string> table_text() const {
    return table ? std::optional(judge::join(*table, "\n") + "\n") : std::nullopt;
  }
  std::string text() const { return proof_text() + table_text().value_or(""); }
};

checker::Verdict check(const Mutant& mutant);

// The same on every platform, which the standard's distributions are not.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<unsigned>(most - least + 1));
  }
  bool one_in(std::size_t chances) { return below(chances) == 0; }
  template <typename List>
  auto& pick(List& list) {
    return list[below(list.size())];
  }
  std::string word(const std::string& words) {
    const Words all = judge::words_of(words);
    return pick(all);
  }

 private:
  std::mt19937 engine_;
};

// Replaces `count` items, or as many as there are, by others.
inline void splice(Words& list, std::size_t at, std::size_t count, const Words& others = {}) {
  const auto from = list.begin() + static_cast<std::ptrdiff_t>(at);
  list.insert(list.erase(from, from + static_cast<std::ptrdiff_t>(std::min(count, list.size() - at))), others.begin(),
              others.end());
}

}  // namespace mutation
