#include "tests/mutation/judge/text.hpp"

#include <algorithm>
#include <cctype>

namespace judge {

void well_formed(bool is) {
  if (!is) throw Truth::kMalformed;
}

void within_reach(bool is) {
  if (!is) throw Truth::kOutOfReach;
}

Words split(const std::string& text, const std::string& separator) {
  Words pieces;
  std::size_t start = 0;
  for (std::size_t end = 0; (end = text.find(separator, start)) != std::string::npos; start = end + separator.size())
    pieces.push_back(text.substr(start, end - start));
  pieces.push_back(text.substr(start));
  return pieces;
}

std::string join(const Words& words, const std::string& separator, std::size_t from) {
  std::string text;
  for (std::size_t k = from; k < words.size(); k++) text.append(k == from ? "" : separator).append(words[k]);
  return text;
}

Words words_of(const std::string& line) {
  std::string spaced = line;
  std::replace(spaced.begin(), spaced.end(), '\t', ' ');
  Words words = split(spaced, " ");
  std::erase(words, "");
  return words;
}

Words content(const std::string& text) {
  Words lines = split(text.substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0), "\n");
  for (std::string& line : lines) {
    line.resize(std::min(line.find('#'), line.size()));
    line.resize(line.find_last_not_of(" \t\r") + 1);
  }
  std::erase(lines, "");
  return lines;
}

bool is_number(const std::string& word) {
  return !word.empty() && word.find_first_not_of("0123456789") == std::string::npos && (word[0] != '0' || word == "0");
}

bool is_name(const std::string& word) {
  return std::isalpha(static_cast<unsigned char>(word[0])) != 0 &&
         std::all_of(word.begin(), word.end(), [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; });
}

int number(const std::string& word) {
  well_formed(is_number(word));
  within_reach(word.size() <= 7);
  return std::stoi(word);
}

}  // namespace judge
