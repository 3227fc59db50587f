// Prose and code as a list of words, without the markup that only changes how they look.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace belitskii::formats {

// A name, a number or one mark.
struct Word {
  std::string text;
  std::string_view source;
  bool quoted = false;
};

// \mathbb{F} and its Unicode letter become FF, and F_{3^2} becomes F _ ( 3 ^ 2 ). A name such as GF3 or F_q is taken
// apart too, unless it is a variable.
std::vector<Word> words_of(std::string_view text, const std::function<bool(std::string_view)>& is_variable);

// Whether the word is one of "a|b|c". Choices of three letters or more, in lower case, match in any case.
bool is_among(std::string_view word, std::string_view choices);
bool any_among(std::span<const Word> words, std::string_view choices);

// The text that the words came from.
std::string_view source_of(std::span<const Word> words);

}  // namespace belitskii::formats
