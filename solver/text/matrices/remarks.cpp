#include "solver/text/matrices/remarks.hpp"

#include <fmt/format.h>

#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/stop.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/polynomial/notation.hpp"
#include "solver/text/matrices/dialects.hpp"

namespace belitskii::formats {
namespace {

using Words = std::span<const Word>;

// Each word is tried against every spelling, so a text that is mostly prose would take long.
constexpr std::size_t kMaxRemarkBytes = 1 << 20;

bool is_mentioned(std::size_t word, const std::vector<Mention>& mentions) {
  const auto after = std::ranges::upper_bound(mentions, word, {}, &Mention::begin);
  return after != mentions.begin() && word < std::prev(after)->end;
}

bool follows(Words words, std::size_t at, std::initializer_list<std::string_view> choices) {
  for (const std::string_view choice : choices) {
    if (at >= words.size() || !is_among(words[at++].text, choice)) return false;
  }
  return true;
}

std::vector<Word> unmentioned(Words words, const std::vector<Mention>& mentions) {
  std::vector<Word> rest;
  for (std::size_t k = 0; k < words.size(); k++) {
    if (!is_mentioned(k, mentions)) rest.push_back(words[k]);
  }
  return rest;
}

// X(Rationals) is a symbol, but X+1 is not.
bool makes_symbols(Words words) {
  for (std::size_t k = 0; k < words.size(); k++) {
    if (follows(words, k, {kSymbolWords, "("})) return true;
  }
  return false;
}

// The names in "K", "K.<a>", "K<a>" or "K, a". None if the text is anything else.
std::vector<std::string> assigned_names(std::string_view left) {
  std::vector<std::string> names;
  for (left = stripped(left); !left.empty();) {
    names.emplace_back(consume_while(left, is_name_character));
    const std::string_view between = consume_while(left, [](char c) { return contains(" .,<>()", {&c, 1}); });
    if (!is_name(names.back()) || (!left.empty() && between.find_first_of(",<") == std::string_view::npos)) return {};
  }
  return names;
}

}  // namespace

std::vector<Word> Remarks::words(std::string_view text) const {
  stop_if_asked();
  if (text.size() > kMaxRemarkBytes)
    throw LimitError(fmt::format("the limit for a line of prose is {} bytes", kMaxRemarkBytes));
  return words_of(text, [this](std::string_view name) { return rings_.contains(name); });
}

void Remarks::define(const std::string& name, Meaning meaning) {
  const char* place = meaning.text.data();
  const Meaning* earlier = meaning_of(name, place);
  if (meaning.kind == Meaning::Kind::kSymbol && earlier != nullptr && earlier->kind == Meaning::Kind::kAlias) return;
  meanings_[name].insert_or_assign(place, std::move(meaning));
}

const Meaning* Remarks::meaning_of(const std::string& name, const char* place) const {
  const auto found = meanings_.find(name);
  if (found == meanings_.end()) return nullptr;
  const auto after = found->second.upper_bound(place);
  return &(after == found->second.begin() ? after : std::prev(after))->second;
}

void Remarks::read_prose(std::string_view text, bool in_definition, bool typed_in) {
  const std::vector<Word> all = words(text);
  find_numbers(all, numbers_);
  std::vector<Mention> found = find_mentions(all, numbers_);
  read_meanings(all, found);
  const bool understood = in_definition || read_declaration(text, all) || (typed_in && only_shows(text));
  if (!understood) passed_over_.add(text, unmentioned(all, found), typed_in);
  read_seam(all, found);
  for (Mention& mention : found) {
    mention.in_definition = in_definition || is_preamble(text);
    mentions_.push_back(std::move(mention));
  }
}

// Sage's var('a b'), or MATLAB's syms a b.
bool Remarks::read_declaration(std::string_view text, Words all) {
  if (!follows(all, 0, {"var", "("}) && !follows(all, 0, {"syms"})) return false;
  for (const Word& word : all.subspan(1)) {
    if (is_name(word.text)) define(word.text, {Meaning::Kind::kSymbol, text});
  }
  return true;
}

// A mention may run on from the line before.
void Remarks::read_seam(Words all, std::vector<Mention>& found) {
  constexpr std::size_t kReach = 6;
  if (all.empty()) return;
  std::vector<Word> seam =
      std::exchange(tail_, {all.end() - static_cast<long>(std::min(all.size(), kReach)), all.end()});
  const std::size_t joint = seam.size();
  if (seam.empty() || seam.back().source.end() > all[0].source.begin()) return;
  const std::string_view between(seam.back().source.end(), all[0].source.begin());
  if (between.find_first_not_of(" \t\n#%$}\",") != std::string_view::npos || contains(between, "\n\n")) return;
  std::ranges::copy(all.first(std::min(all.size(), kReach)), std::back_inserter(seam));
  for (const Mention& mention : find_mentions(seam, numbers_)) {
    if (mention.begin < joint && joint < mention.end) found.push_back(mention);
  }
}

void Remarks::read_meanings(Words all, const std::vector<Mention>& mentions) {
  using Kind = Meaning::Kind;
  for (std::size_t k = 0; k < all.size(); k++) {
    if (is_mentioned(k, mentions)) continue;
    const std::string& word = all[k].text;
    const auto up_to = [&](std::size_t end) { return source_of(all.subspan(k, end - k)); };
    const Words before = all.first(k).last(std::min<std::size_t>(k, 3));
    if (const std::optional<Equation> equation = equation_at(all, k)) {
      const Meaning root{Kind::kRoot, up_to(equation->end), {}, equation->polynomial};
      if (equation->name == kGenerator || any_among(before, "modulus|irreducible|primitive|root|conway|defining"))
        define("", root);
      if (contains(root.text, "=") || follows(all, equation->end, {"is", "0|zero"})) define(equation->name, root);
      k = equation->end - 1;
    } else if (!is_name(word)) {
      continue;
    } else if (follows(all, k + 1, {"is|be|denotes", "a|the", "generator|primitive|root"}) ||
               (k > 0 && follows(all, k - 1, {"generator"})) ||
               (k > 1 && follows(all, k - 2, {"primitive", "element|root"}))) {
      define(word, {Kind::kGenerator, up_to(k + 1)});
    } else if (follows(all, k + 1, {"+|-|*|/|^", "="}) ||
               (k == 1 && all[0].text == "for" && is_among(all.back().text, ":|do"))) {
      define(word, {Kind::kValue, source_of(all)});
      rings_.erase(word);
    } else if (follows(all, k + 1, {"="}) && k + 2 < all.size() &&
               (is_digits(all[k + 2].text) || all[k + 2].text == "-")) {
      define(word, {Kind::kExample, up_to(k + 3)});
    }
  }
  // "E_ stands for E", as our own output has it. Mathematica's names have $ for _.
  const auto is_word = [](const Word& word) { return is_name(word.text); };
  const Words named(std::ranges::find_if(all, is_word), all.end());
  const std::vector<std::string_view> plain = split(named.empty() ? "" : source_of(named), ' ');
  if (plain.size() >= 4 && plain[1] == "stands" && plain[2] == "for" && is_name(plain[3])) {
    std::string alias(plain[0]);
    std::ranges::replace(alias, '$', '_');
    define(alias, {Kind::kAlias, plain[0], {}, {}, std::string(plain[3])});
  }
}

bool Remarks::read_definition(std::string_view text) {
  const std::size_t arrow = text.find("<-");
  const std::size_t equals = std::min(text.find('='), arrow);
  if (equals == std::string_view::npos) return false;
  std::string_view left = text.substr(0, equals);
  if (left.ends_with(':')) left.remove_suffix(1);
  const std::vector<std::string> names = assigned_names(left);
  const std::vector<Word> value = words(text.substr(equals + (equals == arrow ? 2 : 1)));
  if (names.empty() || value.empty()) return false;

  const std::vector<Word> whole = words(text);
  const std::vector<Mention> named = find_mentions(whole, numbers_);
  if (!named.empty() && named[0].text.starts_with('=')) return false;  // a congruence
  std::optional<Mention> ring = ring_of(value);
  // The name itself may say what the value is, as in "p = 3".
  for (const Mention& mention : ring ? std::vector<Mention>{} : named)
    mentions_.emplace_back(mention).in_definition = true;
  find_numbers(whole, numbers_);
  const std::optional<Meaning> meaning = meaning_of_value(text, value, ring);
  const bool understood =
      (ring && ring->kind != Mention::Kind::kVague) || (meaning && meaning->kind == Meaning::Kind::kSymbol);
  if (!understood || contains(text, "%")) passed_over_.add(text, whole, true);
  if (meaning) {
    for (const std::string& name : ring ? Names{names[0]} : names) define(name, *meaning);
    if (follows(value, 1, {"="})) define(value[0].text, *meaning);  // a = b = 0
  }
  for (const std::string& name : names) {
    rings_.erase(name);
    if (names.size() > 1) numbers_.erase(name);
    if (!ring || name == names[0]) continue;
    define(name, {ring->has_symbols ? Meaning::Kind::kSymbol : Meaning::Kind::kGenerator, text});
  }
  if (!ring) return true;
  if (names.size() == 2 && !ring->has_symbols && ring->kind == Mention::Kind::kFinite) ring->generator = names[1];
  rings_.emplace(names[0], *ring);
  // A ring that comes through a variable has been mentioned already.
  for (Mention& mention : find_mentions(value, numbers_)) {
    if (mention.field == ring->field) mention.generator = ring->generator;
    mention.in_definition = true;
    if (mention.kind == Mention::Kind::kFinite || ring->kind != Mention::Kind::kFinite) mentions_.push_back(mention);
  }
  if (ring->kind == Mention::Kind::kVague && any_among(value, "/"))
    mentions_.push_back({.text = ring->text, .in_definition = true});
  return true;
}

std::optional<Meaning> Remarks::meaning_of_value(std::string_view statement, Words value,
                                                 const std::optional<Mention>& ring) const {
  if (!value.empty() && value.back().text == ";")
    return meaning_of_value(statement, value.first(value.size() - 1), ring);
  const std::vector<Mention> found = find_mentions(value, numbers_);
  const bool root = found.size() == 1 && found[0].begin == 0 && found[0].end == value.size() && value[0].text == "Z";
  const bool numbered = value.size() == 3 && follows(value, 1, {".|_", "0|1"});  // K.0, K.1 and K_0
  bool operated = false;
  for (std::size_t k = 0; k < value.size(); k++)
    operated = operated || (is_among(value[k].text, "+|-|*|/|^") && !is_mentioned(k, found));
  if (makes_symbols(value)) return Meaning{Meaning::Kind::kSymbol, statement};
  if (operated || (!root && !numbered && !any_among(value, kGeneratorWords))) {
    const bool computed = std::ranges::any_of(value, [](const Word& w) { return is_digits(w.text) || w.text == "("; });
    return computed ? std::optional(Meaning{Meaning::Kind::kValue, statement}) : std::nullopt;
  }
  std::optional<Mention> over = ring;
  for (const Word& word : value) {
    if (const auto known = rings_.find(word.text); known != rings_.end()) over = known->second;
  }
  if (over && over->has_symbols) return Meaning{Meaning::Kind::kSymbol, statement};
  if (!over || over->field.degree() == 1) return Meaning{Meaning::Kind::kValue, statement};
  return Meaning{Meaning::Kind::kGenerator, statement, over->field};
}

std::optional<Mention> Remarks::ring_of(std::string_view text) const {
  std::vector<Word> all = words(text);
  // In code, F3 is a variable, even if the text does not define it.
  if (is_name(text) && all.size() > 1 && !is_among(all[0].text, kSlots[0][1])) return std::nullopt;
  return ring_of(all);
}

// The first ring among the words, if all that is done to it keeps its field.
std::optional<Mention> Remarks::ring_of(Words all) const {
  const std::vector<Mention> found = find_mentions(all, numbers_);
  std::optional<Mention> ring;
  bool understood = true;
  const auto take = [&](const Mention& next) {
    understood = understood && (!ring || ring->field == next.field);
    if (!ring || next.fault) ring = next;
  };
  std::ranges::for_each(found, take);
  bool symbols = false;
  std::vector<std::size_t> sizes;
  for (std::size_t k = 0; k < all.size(); k++) {
    if (is_mentioned(k, found) || all[k].quoted) continue;
    const std::string& word = all[k].text;
    const auto variable = rings_.find(word);
    if (variable != rings_.end()) {
      take(variable->second);
    } else if (is_digits(word) && word.size() < 9 && any_among(all.first(std::min<std::size_t>(k, 3)), kMatrixSpaces)) {
      sizes.push_back(std::stoul(word));
    } else if (word == "[" || is_among(word, kSymbolRings) || is_among(word, kSymbolWords)) {
      symbols = true;
    } else if (word == "/" || (is_name(word) && follows(all, k + 1, {"(|<"}) && !is_among(word, kMatrixSpaces) &&
                               !is_among(word, kGeneratorWords))) {
      understood = false;
    }
  }
  if (!ring || ring->fault) return ring;
  if (!understood) return Mention{.text = source_of(all)};
  ring->text = source_of(all);
  ring->packed = ring->packed || follows(all, 0, {"galois", "."});
  ring->has_symbols = ring->has_symbols || symbols;
  ring->sizes.insert(ring->sizes.end(), sizes.begin(), sizes.end());
  return ring;
}

std::optional<mpz_class> Remarks::number_of(std::string_view text) const {
  const auto known = numbers_.find(text);
  return known == numbers_.end() ? std::nullopt : std::optional(known->second);
}

bool Remarks::only_names_ring(std::string_view text) const {
  constexpr std::size_t kMaxLength = 500;
  if (text.size() > kMaxLength) return false;
  const std::vector<Word> all = words(text);
  const std::vector<Mention> found = find_mentions(all, numbers_);
  const auto definite = [&](const Mention& m) {
    // Z(5) and Mod(1,5) are entries.
    return m.kind != Mention::Kind::kVague && (m.begin > 0 || !starts_with_any(m.text, {"Z(", "Mod(", "Zmod"}) ||
                                               starts_with_any(m.text, {"Zmod(", "ZmodnZ("}));
  };
  if (found.empty() || !std::ranges::all_of(found, definite)) return false;
  for (std::size_t k = 0; k < all.size(); k++) {
    const bool size = is_digits(all[k].text) && any_among(all, "by|matrixspace");
    if (!is_mentioned(k, found) && !size && !is_among(all[k].text, kFillerWords) &&
        !is_among(all[k].text, "(|)|.|,|;|:"))
      return false;
  }
  return true;
}

bool Remarks::only_shows(std::string_view text) const {
  std::size_t variables = 0;
  while (!text.empty()) {
    consume_while(text, [](char c) { return contains("()[].,; ", {&c, 1}); });
    if (consume(text, "//")) continue;
    const std::string_view word = consume_while(text, is_name_character);
    if (is_among(word, kShowWords) || is_digits(word) || (word.empty() && text.empty())) continue;
    if (!is_name(word) || ++variables > 1 || text.starts_with('(')) return false;
  }
  return true;
}

}  // namespace belitskii::formats
