#include "solver/text/matrices/passed_over.hpp"

#include <fmt/format.h>

#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/text/matrices/dialects.hpp"

namespace belitskii::formats {
namespace {

bool touches_next(std::span<const Word> words, std::size_t k) {
  return k + 1 < words.size() && words[k].source.end() >= words[k + 1].source.begin();
}

// Of "4 x 4", "4 by 4" or "4x4", whose words are 4 and x4.
bool starts_size(std::span<const Word> words) {
  if (words.size() < 2 || !is_digits(words[0].text)) return false;
  if (words[1].text.starts_with('x') && is_digits(words[1].text.substr(1))) return true;
  return words.size() > 2 && is_among(words[1].text, "x|by|times") && is_digits(words[2].text);
}

// As in "Example 3.5", "A_{12}", "N4" or "2)". Any other number may be a modulus.
bool is_numbering(std::span<const Word> words, std::size_t k) {
  if (starts_size(words.subspan(k)) || (k >= 2 && starts_size(words.subspan(k - 2)))) return true;
  if (k > 0 && is_name(words[k - 1].text) && touches_next(words, k - 1)) return true;
  const std::string_view next = k + 1 < words.size() ? std::string_view(words[k + 1].text) : "";
  std::size_t start = k;
  while (start > 0 && k - start < 6 && (is_digits(words[start - 1].text) || is_among(words[start - 1].text, ".|:|=|(")))
    start--;
  return start == 0 ? is_among(next, ".|)|:") : is_among(words[start - 1].text, kNumberingWords);
}

bool is_only_title(std::string_view text, std::span<const Word> words, bool code) {
  constexpr int kMostWords = 8;
  int plain_words = 0;
  for (std::size_t k = 0; k < words.size(); k++) {
    const std::string& word = words[k].text;
    if (is_digits(word) || std::find(kNumberWords.begin() + 2, kNumberWords.end(), word) != kNumberWords.end()) {
      if (!is_numbering(words, k)) return false;
    } else if (!is_letter(word[0])) {
      if (!contains(code ? ".,:;=" : ".,:;=()[]-_^*!?&", word)) return false;
    } else if (touches_next(words, k) && words[k + 1].text == "(") {
      return false;  // a call
    } else if (word.size() > 1 && std::ranges::all_of(word, is_letter) && !words[k].source.starts_with('\\')) {
      plain_words++;
    }
  }
  const bool sentence = plain_words > kMostWords || (plain_words >= 3 && text.ends_with('.'));
  return !sentence && !(code && contains(text, "%"));
}

}  // namespace

bool is_preamble(std::string_view text) {
  const auto opens = [&](std::string_view opening) { return text.starts_with(opening); };
  return std::ranges::any_of(kPreambles, opens) || (opens("from ") && contains(text, " import ")) ||
         contains(text, kSignature);
}

void PassedOver::add(std::string_view text, std::span<const Word> unexplained, bool code) {
  if (is_preamble(text)) return;
  if (!is_only_title(text, unexplained, code)) unread_.push_back(text);
  for (std::size_t k = 0; k < unexplained.size(); k++) {
    std::string name = unexplained[k].text;
    if (!is_name(name)) continue;
    // a_{1,2} is five words more.
    const bool indexed = k + 1 < unexplained.size() && unexplained[k + 1].text == "_";
    for (std::size_t next = k + 2; indexed && next < unexplained.size() && touches_next(unexplained, next - 1);
         next++) {
      if (!is_digits(unexplained[next].text) && !is_among(unexplained[next].text, "(|,")) break;
      if (is_digits(unexplained[next].text)) name += unexplained[next].text;
    }
    by_name_.emplace(without_underscores(name), text);
  }
}

std::string without_underscores(std::string name) {
  std::erase(name, '_');
  return name;
}

std::string symbol_warning(std::string_view text, std::string_view name) {
  return fmt::format("{} was passed over, and {} was taken as a symbol for any value", in_quotes(text), name);
}

std::string unread_warning(std::string_view text, std::size_t others) {
  return fmt::format("{} was passed over{}, and the field was taken to be Q; name the field with --field",
                     in_quotes(text), others == 0 ? "" : " with " + count_of(others, "other line"));
}

}  // namespace belitskii::formats
