#include "solver/text/notation/poset.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace {

void read_relations(std::string_view rest, std::vector<Position>& relations) {
  while (true) {
    consume_while(rest, [](char c) { return is_space(c) || contains(",;\"'", {&c, 1}); });
    if (rest.empty()) return;
    const std::string_view start = rest;
    const auto require = [&](bool holds) {
      if (!holds) throw InputError(fmt::format("expected a relation such as 1<3, but found {}", in_quotes(start)));
    };
    const auto vertex = [&] {
      const std::string_view digits = consume_while(rest = skip_space(rest), is_digit);
      require(!digits.empty());
      rest = skip_space(rest);
      return whole_number("a poset's vertex", digits, 0, kMaxVertices);
    };
    int from = vertex();
    const std::size_t before = relations.size();
    for (bool down = false; consume(rest, "<") || consume(rest, "≺") || (down = consume(rest, ">")); down = false) {
      const int to = vertex();
      relations.push_back(down ? Position{to, from} : Position{from, to});
      from = to;
    }
    require(relations.size() > before);
  }
}

}  // namespace

Poset parse_poset(std::string_view text) {
  std::vector<Position> relations;
  if (is_one_of(trim(text), {"none", "-"})) return Poset(relations);
  const std::vector<std::string_view> lines = split(text, '\n');
  const bool labelled =
      std::ranges::any_of(lines, [](std::string_view line) { return trim(line).starts_with("poset:"); });
  for (std::size_t k = 0; k < lines.size(); k++) {
    std::string_view line = trim(lines[k].substr(0, lines[k].find('#')));
    const bool other = labelled && contains(line, ":") && line.find_first_of("<>") == std::string_view::npos;
    if (!consume(line, "poset:") && other) continue;
    located([&] { return lines.size() > 1 ? fmt::format("line {}", k + 1) : "the poset"; },
            [&] { read_relations(line, relations); });
  }
  if (relations.empty()) throw InputError("the poset has no relations; if that is meant, write 'none'");
  return Poset(relations);
}

Poset read_poset(const std::string& argument) {
  std::error_code absent;
  const bool written_out =
      argument == "none" || contains(argument, "≺") || argument.find_first_of("<>,") != std::string::npos;
  if (written_out && !std::filesystem::exists(argument, absent)) return parse_poset(decode_text(argument));
  const std::string text = read_text(argument);
  return located([&] { return input_name(argument); }, [&] { return parse_poset(text); });
}

}  // namespace belitskii
