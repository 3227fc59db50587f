// Lines and words. What cannot be judged is thrown as its Truth.
#pragma once

#include <string>
#include <vector>

#include "tests/mutation/judge/judge.hpp"

namespace judge {

using Words = std::vector<std::string>;

void well_formed(bool is);
void within_reach(bool is);

// Empty pieces included.
Words split(const std::string& text, const std::string& separator);
std::string join(const Words& words, const std::string& separator = " ", std::size_t from = 0);
Words words_of(const std::string& line);
// Without the byte-order mark, comments, trailing blanks and blank lines.
Words content(const std::string& text);

bool is_number(const std::string& word);
bool is_name(const std::string& word);
int number(const std::string& word);

}  // namespace judge
