// Finding and changing the lines of a mutant.
#pragma once

#include "tests/mutation/mutant.hpp"

namespace mutation {

inline std::vector<std::size_t> lines_with(const Words& lines, const std::string& text) {
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < lines.size(); k++) {
    if (lines[k].find(text) != std::string::npos) found.push_back(k);
  }
  return found;
}

inline void replace_in(std::string& line, const std::string& from, const std::string& to) {
  line = judge::join(judge::split(line, from), to);
}

// An alteration of some line of the proof that holds the text.
template <typename Change>
auto at_line_with(const char* text, Change change) {
  return [=](Mutant& m, Random& random) {
    const std::vector<std::size_t> found = lines_with(m.proof, text);
    if (!found.empty()) change(m, random.pick(found), random);
  };
}

inline auto replacing(const char* from, const char* choices) {
  return at_line_with(from, [=](Mutant& m, std::size_t k, Random& random) {
    const Words all = judge::split(choices, "|");
    replace_in(m.proof[k], from, random.pick(all));
  });
}

}  // namespace mutation
