#include "solver/text/matrices/words.hpp"

#include <array>
#include <utility>

#include "solver/base/text.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii::formats {
namespace {

constexpr std::string_view kBlackboard = "mathbb|bbb|mathbbm|mathds|mathbf|bf|boldsymbol|bold|textbf";
constexpr std::string_view kLooks =
    "mathrm|mathit|mathsf|mathcal|rm|it|text|textrm|textit|mbox|operatorname|left|right|big|bigl|bigr|quad|qquad|emph";
constexpr std::string_view kRingStems = "GF|gf|FF|F|ZZ|Z|QQ|zmod|mod|char|GL|SL|UT|U|B|N|M";

constexpr auto kLetters = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"𝔽", "FF"}, {"𝐅", "FF"},    {"ℤ", "ZZ"},       {"ℚ", "QQ"},      {"ℝ", "RR"},    {"ℂ", "CC"},
     {"∈", "in"}, {"≡", "equiv"}, {"≠", "neq"},      {"!=", "neq"},    {"**", "^"},    {"⧸", "/"},
     {"∕", "/"},  {"⁄", "/"},     {"×", "times"},    {"|", "bar"},     {"<sub>", "_"}, {"</sub>", ","},
     {"⟨", "("},  {"⟩", ")"},     {"\\langle", "("}, {"\\rangle", ")"}});

class WordReader {
 public:
  WordReader(std::string_view text, const std::function<bool(std::string_view)>& is_variable)
      : rest_(text), is_variable_(is_variable) {}

  std::vector<Word> read() {
    while (!(rest_ = skip_space(rest_)).empty()) {
      if (!blackboard_) start_ = rest_.data();
      if (!unicode()) rest_[0] == '\\' ? command() : is_letter(rest_[0]) ? name() : other();
    }
    return std::move(words_);
  }

 private:
  void add(std::string_view text, bool quoted = false) {
    words_.push_back({std::string(text), {start_, rest_.data()}, quoted});
    blackboard_ = false;
  }

  bool unicode() {
    for (const auto& [letter, word] : kLetters) {
      if (consume(rest_, letter)) return add(word), true;
    }
    if (const std::string_view greek = consume_greek(rest_); !greek.empty()) return add(greek), true;
    for (const bool raised : {false, true}) {
      const std::string digits = consume_small_digits(rest_, raised);
      if (digits.empty()) continue;
      add(raised ? "^" : "_");
      return add(digits), true;
    }
    return false;
  }

  void command() {
    rest_.remove_prefix(1);
    const std::string_view name = consume_while(rest_, is_letter);
    if (name.empty()) {
      rest_.remove_prefix(rest_.empty() ? 0 : 1);
    } else if (is_among(name, kBlackboard)) {
      blackboard_ = true;
    } else if (is_among(name, "pmod|bmod")) {
      add("mod");
    } else if (!is_among(name, kLooks)) {
      // \F, \Z and \Fq are everybody's macros.
      blackboard_ = is_among(name, "F|Z|Q|R|C|Fp|Fq|Zp");
      add_name(name);
    }
  }

  void name() {
    const char before = words_.empty() ? ' ' : rest_.data()[-1];
    const bool quoted = before == '\'' && !is_letter(words_.back().source.back());
    // The bytes of accented Latin letters.
    std::string_view text = consume_while(rest_, [accent = false](char c) mutable {
      return std::exchange(accent, c == '\xC3') || accent || is_name_character(c);
    });
    if (text.ends_with('_')) {
      text.remove_suffix(1);
      rest_ = {rest_.data() - 1, rest_.size() + 1};
    }
    add_name(text);
    words_.back().quoted = quoted || before == '"';
  }

  void add_name(std::string_view text) {
    const bool blackboard = blackboard_ && contains("FZQRC", text.substr(0, 1));
    std::string_view index = text;
    std::string stem(consume_while(index, is_letter));
    if (is_among(text, "Fp|Fq|Zp|GFp|GFq")) {
      index = text.substr(text.size() - 1);
      stem.pop_back();
    }
    if (text.size() == 2 && text[1] == 'Z' && contains("pqnm", text.substr(0, 1))) {  // Z/pZ
      add(text.substr(0, 1));
      return add("Z");
    }
    if (blackboard && stem.size() == 1) stem += stem;
    if (index.empty()) return add(stem);
    const bool underscore = consume(index, "_");
    if (!is_among(stem, kRingStems) || !(is_digits(index) || index.size() == 1) || is_variable_(text)) return add(text);
    add(stem);
    if (underscore || blackboard) add("_");
    add(index);
  }

  void other() {
    if (is_digit(rest_[0])) return add(consume_while(rest_, is_digit));
    const char c = rest_[0];
    rest_.remove_prefix(1);
    if (c == '{') {
      braces_.push_back(!words_.empty() && (words_.back().text == "_" || words_.back().text == "^"));
      if (braces_.back()) add("(");
    } else if (c == '}' && !braces_.empty() && !words_.empty()) {
      if (braces_.back()) add(")");
      braces_.pop_back();
      if (words_.back().source.end() == start_) words_.back().source = {words_.back().source.data(), rest_.data()};
    } else if (c > ' ' && !contains("$~}\"'`#%", {&c, 1})) {
      add({&c, 1});
    }
  }

  std::string_view rest_;
  const std::function<bool(std::string_view)>& is_variable_;
  const char* start_ = nullptr;
  bool blackboard_ = false;
  std::vector<bool> braces_;  // whether each open one groups an index
  std::vector<Word> words_;
};

}  // namespace

std::vector<Word> words_of(std::string_view text, const std::function<bool(std::string_view)>& is_variable) {
  return WordReader(text, is_variable).read();
}

bool is_among(std::string_view word, std::string_view choices) {
  const auto same_but_case = [](char w, char c) { return w == c || (is_letter(w) && (w | 0x20) == c); };
  while (!choices.empty()) {
    const std::string_view choice = choices.substr(0, choices.find('|'));
    if (choice.size() < 3 ? word == choice : std::ranges::equal(word, choice, same_but_case)) return true;
    choices.remove_prefix(std::min(choice.size() + 1, choices.size()));
  }
  return false;
}

bool any_among(std::span<const Word> words, std::string_view choices) {
  return std::ranges::any_of(words, [&](const Word& word) { return is_among(word.text, choices); });
}

std::string_view source_of(std::span<const Word> words) {
  return {words.front().source.begin(), words.back().source.end()};
}

}  // namespace belitskii::formats
