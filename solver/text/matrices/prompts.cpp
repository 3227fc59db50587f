// Stage 2: takes off prompts and output labels. They are overwritten with spaces, so rows stay aligned.
#include "solver/text/matrices/dialects.hpp"
#include "solver/text/matrices/page.hpp"

namespace belitskii::formats {
namespace {

// The length of the prompt at the start of the line, or 0.
std::size_t prompt_length(std::string_view line, std::string_view prompt) {
  std::string_view rest = line;
  for (const char c : prompt) {
    if (c == '#' ? consume_while(rest, is_digit).empty() : !consume(rest, {&c, 1})) return 0;
  }
  // A '?' among numbers is an unknown entry.
  const std::string_view next = skip_blanks(rest);
  if (prompt == "?" && !next.empty() && !is_letter(next[0]) && next[0] != '[') return 0;
  return line.size() - rest.size();
}

// Of the paragraph round Macaulay2's "o1 : Matrix QQ  <--- QQ", leaves only the ring. The sizes are raised, and ZZ/3 is
// a fraction, of which the modulus is left.
void isolate_type(Page& page, std::string_view above, std::string_view line, std::string_view& rest) {
  std::string_view type = stripped(line);
  if (!consume(type, "Matrix ")) return;
  std::string_view ring = stripped(type.substr(0, type.find_first_of("<^")));
  if (ring.starts_with("(-") && !stripped(first_line(rest)).empty()) {
    page.erase(line);
    line = consume_line(rest);
    type = stripped(line);
    ring = type.substr(0, type.find(' '));
  }
  if (above.find_first_not_of(" Z0123456789") == std::string_view::npos) page.erase(above);
  page.erase({line.begin(), ring.begin()});
  page.erase({ring.end(), line.end()});
  page.mark(line, Prompt::kType);
}

}  // namespace

void take_off_prompts(Page& page) {
  std::string_view above = page.text().substr(0, 0);
  long open = 0;  // brackets, on the lines of an input
  for (std::string_view rest = page.text(); !rest.empty();) {
    const std::string_view line = consume_line(rest);
    const std::string_view text = skip_blanks(line);
    // R's '+' could be a sign, which is harmless after a comma.
    const bool continued = open > 0 && (!text.starts_with('+') || stripped(above).ends_with(','));
    const auto* prompt = std::ranges::find_if(kPrompts, [&](const Prompt& p) {
      return (p.kind != Prompt::kContinuation || continued) && prompt_length(text, p.text) > 0;
    });
    const bool found = prompt != kPrompts.end();
    if (found) page.erase(text.substr(0, prompt_length(text, prompt->text)));
    if (found && prompt->kind == Prompt::kType) {
      isolate_type(page, above, line, rest);
    } else if (found && prompt->kind != Prompt::kContinuation) {
      page.mark(line, prompt->kind);
    }
    if (open > 0 || (found && prompt->kind == Prompt::kInput)) {
      for (const char c : line) open += contains("([{", {&c, 1}) ? 1 : contains(")]}", {&c, 1}) ? -1 : 0;
      open = std::max(open, 0L);
    }
    above = line;
  }
}

}  // namespace belitskii::formats
