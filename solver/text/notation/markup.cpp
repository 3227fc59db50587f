#include "solver/text/notation/markup.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>
#include <utility>

#include "solver/base/text.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

// Moves the first listed prefix of `rest` to `out`, in its other spelling.
bool respell(std::string_view& rest, std::span<const Spelling> spellings, std::string& out) {
  for (const auto& [from, to] : spellings) {
    if (!rest.starts_with(from)) continue;
    rest.remove_prefix(from.size());
    out += to;
    return true;
  }
  return false;
}

std::string_view take_prefix(std::string_view& rest, std::size_t length) {
  const std::string_view prefix = rest.substr(0, length);
  rest.remove_prefix(prefix.size());
  return prefix;
}

std::string respelled(std::string_view text, std::span<const Spelling> spellings) {
  std::string out;
  while (!text.empty()) {
    if (!respell(text, spellings, out)) out += take_prefix(text, 1);
  }
  return out;
}

std::size_t digit_count(std::string_view text) { return std::min(text.find_first_not_of("0123456789"), text.size()); }

// Stops before a subscript in braces.
std::size_t name_length(std::string_view text) {
  std::size_t k = 0;
  while (k < text.size() && (is_letter(text[k]) || is_digit(text[k]) || text[k] == '_') && text.substr(k, 2) != "_{")
    k++;
  return k;
}

std::string mathematics(std::string_view rest, std::span<const Spelling> notation) {
  static constexpr Spelling kSigns[] = {{"!=", "\\ne "}, {"...", "\\ldots "}, {"+", "+"}, {"-", "-"}, {"/", "/"},
                                        {"(", "("},      {")", ")"},          {"[", "["}, {"]", "]"}, {"=", "="},
                                        {",", ","},      {" ", " "},          {"<", "<"}, {">", ">"}};
  constexpr std::size_t kDigitsUnbroken = 20;
  std::string out;
  while (!rest.empty()) {
    if (respell(rest, notation, out) || respell(rest, kSigns, out)) continue;
    if (is_letter(rest[0])) {
      const std::string name = name_to_latex(take_prefix(rest, name_length(rest)));
      out += rest.starts_with("_{") && name.size() > 1 ? "{" + name + "}" : name;
      if (name.size() > 1 && is_letter(out.back())) out += ' ';  // or the next name would run into the command
    } else if (is_digit(rest[0])) {
      out += take_prefix(rest, std::min(digit_count(rest), kDigitsUnbroken));
      if (digit_count(rest) > 0) out += "\\allowbreak ";
    } else if (rest[0] == '^' && digit_count(rest.substr(1)) > 0) {
      rest.remove_prefix(1);
      out += fmt::format("^{{{}}}", take_prefix(rest, digit_count(rest)));
      if (rest.starts_with("^")) out += "{}";
    } else if (rest[0] == '*') {
      rest.remove_prefix(1);
      if (rest.empty() || is_digit(rest[0]) || rest[0] == '-' || out.ends_with('/')) out += "\\cdot ";
      if (!rest.empty() && is_letter(rest[0]) && name_length(rest) > 1) out += "\\,";
    } else {
      out += "\\mbox{" + typewriter_latex(take_prefix(rest, 1)) + "}";
    }
  }
  return out;
}

}  // namespace

std::string escape_xml(std::string_view text) {
  static constexpr Spelling kEntities[] = {
      {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}};
  return respelled(text, kEntities);
}

std::string typewriter_latex(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (is_letter(c) || is_digit(c) || std::string_view(" |:=,+*/().").find(c) != std::string_view::npos) {
      out += c;
    } else {
      out += fmt::format("\\symbol{{{}}}{{}}", c > ' ' && c <= '~' ? static_cast<int>(c) : static_cast<int>('?'));
    }
    if (c == '|' || c == '+') out += "\\allowbreak ";
  }
  return "\\texttt{\\upshape\\frenchspacing " + out + "}";
}

std::string name_in_italics(std::string_view name) {
  return fmt::format("\\mathit{{{}}}", fmt::join(split(name, '_'), "\\_"));
}

std::string name_to_latex(std::string_view name) {
  std::string_view index = name;
  const std::string stem(consume_while(index, is_letter));
  const std::vector<std::string_view> numbers = split(index.substr(index.starts_with('_') ? 1 : 0), '_');
  if ((!index.empty() && !std::ranges::all_of(numbers, is_digits)) || (stem.size() > 1 && !formats::is_greek(stem))) {
    return name_in_italics(name);
  }
  return (stem.size() > 1 ? "\\" : "") + stem + (index.empty() ? "" : fmt::format("_{{{}}}", fmt::join(numbers, ",")));
}

std::string to_latex(const Polynomial& p, const Names& names) {
  std::string latex = mathematics(to_string(p, names), {});
  for (const std::string_view space : {"\\,", "\\allowbreak "}) {
    for (std::size_t at = 0; (at = latex.find(space, at)) != std::string::npos;) latex.erase(at, space.size());
  }
  return latex;
}

std::string formula_to_latex(std::string_view formula) { return mathematics(formula, {}); }

std::string notation_to_latex(std::string_view formula) {
  static constexpr Spelling kNotation[] = {
      {"O_{", "\\mathrm{O}_{"}, {"GF(", "\\mathrm{GF}("}, {"_{", "_{"},        {"^{", "^{"}, {"}", "}"}, {"'", "'"},
      {"λ", "\\lambda "},       {"Δ", "\\Delta"},         {"ℚ", "\\mathbb{Q}"}};
  return mathematics(formula, kNotation);
}

std::string formula_to_unicode(std::string_view formula) {
  static constexpr Spelling kSigns[] = {{"-", "−"}, {"*", "·"}, {"!=", "≠"}};
  std::string out;
  while (!formula.empty()) {
    if (is_letter(formula[0])) {
      out += formats::greek_letter(consume_while(formula, is_letter));
    } else if (!respell(formula, kSigns, out)) {
      out += take_prefix(formula, 1);
    }
  }
  return out;
}

}  // namespace belitskii
