#include "solver/text/tables/latex_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/polynomial/notation.hpp"

namespace belitskii::audit {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  text = trim(text);
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// "p_{27}" is p27, "\lambda" is lambda and "\mathit{mu}" is mu.
std::string plain_name(std::string_view latex) {
  take_prefix(latex, "\\mathit");
  std::string name;
  for (const char c : latex) {
    if (std::string_view("\\{}_ ").find(c) == std::string_view::npos) name += c;
  }
  return name;
}

// In LaTeX each letter is a name of its own, so "ab" becomes "a b".
std::string plain_conditions(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const char c = text[0];
    if (c == '^') {
      text.remove_prefix(1);
      plain += "^" + std::string(take_argument(text)) + " ";
    } else if (c != '\\' && !is_letter(c)) {
      plain += c == ';' ? ',' : c;
      text.remove_prefix(1);
    } else if (const std::string_view symbol = take_argument(text); symbol == "\\neq" || symbol == "\\ne") {
      plain += "!=";
    } else if (symbol == "\\not" || symbol == "\\cdot" || symbol == "\\times") {
      plain += symbol == "\\not" && take_prefix(text, "=") ? "!=" : symbol == "\\not" ? "!" : "*";
    } else {
      plain += plain_name(symbol == "\\mathit" ? take_argument(text) : symbol);
      if (take_prefix(text, "_")) plain += plain_name(take_argument(text));
      plain += ' ';
    }
  }
  return plain;
}

class FormReader {
 public:
  FormReader(std::string_view latex, bool spaced) : rest_(latex), spaced_(spaced) {}

  std::vector<std::string> forms() {
    std::vector<std::string> all;
    while (!trim(rest_).empty()) {
      // A form may follow without a comma, but not without a space.
      if (!all.empty() && rest_[0] != ' ' && rest_.data()[-1] != ' ') fail("a '|' or a comma");
      all.push_back(arcs());
      all.back() += conditions();
    }
    return all;
  }

 private:
  struct Arc {
    std::string ends;
    bool underlined = false;
    std::string name = {};
  };

  [[noreturn]] void fail(std::string_view expected) const {
    throw InputError(
        fmt::format("expected {} {}", expected, trim(rest_).empty() ? "at the end" : "at " + in_quotes(trim(rest_))));
  }

  std::string vertex() {
    rest_ = trim(rest_);
    if (rest_.empty() || !is_digit(rest_[0])) fail("a vertex");
    std::string digits(rest_.substr(0, spaced_ ? rest_.find_first_not_of("0123456789") : 1));
    rest_.remove_prefix(digits.size());
    return digits;
  }

  Arc arc() {
    if (!take_prefix(rest_, "\\underline") && !take_prefix(rest_, "\\ul")) {
      const std::string tail = vertex();
      return {tail + (spaced_ ? " " : "") + vertex()};
    }
    Arc parameter{std::string(take_argument(rest_)), true};
    if (take_prefix(rest_, "_")) parameter.name = plain_name(take_argument(rest_));
    if (!parameter.name.empty() && !is_name(parameter.name)) {
      throw InputError(fmt::format("the subscript {} must be a parameter's name", in_quotes(parameter.name)));
    }
    if (parameter.ends.find_first_not_of("0123456789 ") != std::string::npos) {
      throw InputError(fmt::format("an underline must hold one arc, not {}", in_quotes(parameter.ends)));
    }
    return parameter;
  }

  std::string arcs() {
    for (const std::string_view empty : {"\\emptyset", "\\varnothing", "\u2205", "-"}) {
      if (take_prefix(rest_, empty)) return "-";
    }
    std::vector<Arc> all{arc()};
    while (take_prefix(rest_, "|")) all.push_back(arc());
    std::set<std::string> taken;
    for (const Arc& arc : all) taken.insert(arc.name);
    std::string text;
    std::size_t next = 0;
    for (Arc& arc : all) {
      while (arc.underlined && arc.name.empty()) {
        const std::string name = next < standard_names().size() ? standard_names()[next] : fmt::format("p{}", next + 1);
        if (!taken.contains(name)) arc.name = name;
        next++;
      }
      text += (text.empty() ? "" : "|") + arc.ends + (arc.underlined ? "=" : "") + arc.name;
    }
    return text;
  }

  std::string conditions() {
    if (!take_prefix(rest_, "(")) return "";
    std::size_t end = 0;
    for (int depth = 1; depth > 0; end++) {
      if (end == rest_.size()) throw InputError("the conditions lack their ')'");
      depth += rest_[end] == '(' ? 1 : rest_[end] == ')' ? -1 : 0;
    }
    const std::string plain = plain_conditions(rest_.substr(0, end - 1));
    rest_.remove_prefix(end);
    return " where " + plain;
  }

  std::string_view rest_;
  bool spaced_;
};

}  // namespace

std::string_view take_command(std::string_view& text) {
  text.remove_prefix(1);
  const auto letters = static_cast<std::size_t>(std::ranges::find_if_not(text, is_letter) - text.begin());
  const std::string_view name = text.substr(0, std::max<std::size_t>(letters, 1));
  text.remove_prefix(name.size());
  return name;
}

std::string_view take_argument(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  const std::string_view whole = text;
  if (text.starts_with('\\')) return whole.substr(0, take_command(text).size() + 1);
  if (text.starts_with('{')) {
    int depth = 0;
    for (std::size_t k = 0; k < whole.size(); k++) {
      depth += whole[k] == '{' ? 1 : whole[k] == '}' ? -1 : 0;
      if (depth > 0) continue;
      text.remove_prefix(k + 1);
      return whole.substr(1, k - 1);
    }
    text = {};
    return whole;  // with its brace, which no caller accepts
  }
  text.remove_prefix(std::min<std::size_t>(text.size(), 1));
  return whole.substr(0, 1);
}

std::vector<std::string> plain_forms(std::string_view latex, bool spaced) { return FormReader(latex, spaced).forms(); }

}  // namespace belitskii::audit
