// A poset as the shape of its group: a square of zeros and of ones or stars, in any syntax that a matrix may have.
#include <fmt/format.h>

#include <array>

#include "solver/text/matrices/page.hpp"
#include "solver/text/posets/forms.hpp"

namespace belitskii::posets {
namespace {

constexpr auto kStars = std::to_array<std::string_view>({"*", "∗", "⋆", "★", "•", "\\ast", "\\star", "\\bullet"});

bool has_star(std::string_view text) {
  return std::ranges::any_of(kStars, [&](std::string_view star) { return contains(text, star); });
}

// With ones for the stars, and with spaces in a row such as 0*1*.
std::string as_numbers(std::string_view text) {
  std::string numbers;
  for (std::string_view line : split(text, '\n')) {
    const bool packed = trim(line).find_first_not_of("01*.") == std::string_view::npos;
    while (!line.empty()) {
      if (std::ranges::any_of(kStars, [&](std::string_view star) { return consume(line, star); })) {
        numbers += '1';
      } else {
        numbers += line[0];
        line.remove_prefix(1);
      }
      if (packed) numbers += ' ';
    }
    numbers += '\n';
  }
  return numbers;
}

// In any spelling, such as 1.0e+00.
std::optional<bool> bit_of(std::string_view entry) {
  const std::vector<formats::Operation> steps = formats::parse_expression(entry, false).postfix;
  if (steps.size() != 1 || steps[0].kind != formats::Operation::Kind::kNumber) return std::nullopt;
  if (steps[0].number == 0) return false;
  if (steps[0].number == 1) return true;
  return std::nullopt;
}

// A Hasse diagram's matrix has a zero diagonal and no stars. Any other pattern claims to show every relation.
void require_transitive(const std::vector<Position>& relations, const std::vector<std::vector<bool>>& related) {
  for (const auto [i, j] : relations) {
    for (std::size_t k = 1; k < related.size(); k++) {
      if (!related[ix(j)][k] || related[ix(i)][k] || k == ix(i)) continue;
      throw InputError(fmt::format(
          "the pattern is not that of a group: it has ({0},{1}) and ({1},{2}), but a zero at ({0},{2})", i, j, k));
    }
  }
}

}  // namespace

bool looks_like_pattern(std::string_view text) {
  if (has_star(text) || contains(text, "\\begin")) return true;
  std::size_t numbers = 0;
  std::size_t zeros_and_ones = 0;
  while (true) {
    consume_while(text, [](char c) { return !is_digit(c); });
    const std::string_view number = consume_while(text, is_digit);
    if (number.empty()) break;
    numbers++;
    zeros_and_ones += number == "1" || number[0] == '0' ? 1U : 0U;
  }
  // At most one of a pair is 1.
  return numbers > 2 && 4 * zeros_and_ones > 3 * numbers;
}

std::optional<std::vector<Position>> read_pattern(std::string_view text) {
  const std::vector<WrittenMatrix> all = parse_matrices(as_numbers(text), "the pattern");
  const WrittenMatrix& pattern = all[0];
  const int n = pattern.size;
  if (n == 1) return std::nullopt;
  std::vector<Position> relations;
  std::vector<std::vector<bool>> related(ix(n + 1), std::vector<bool>(ix(n + 1)));
  bool shows_all = has_star(text);
  for (int k = 0; k < n * n; k++) {
    const Position at{k / n + 1, k % n + 1};
    const std::optional<bool> bit = bit_of(pattern.entries[ix(k)].text);
    if (bit == false) continue;
    if (!bit) {
      if (n <= 2 && !has_star(text)) return std::nullopt;
      throw InputError(formats::place(pattern, at) + ": a pattern has only 0, 1 and *");
    }
    related[ix(at.i)][ix(at.j)] = true;
    shows_all = shows_all || at.i == at.j;
    if (at.i != at.j) relations.push_back(at);
  }
  if (all.size() > 1)
    throw InputError(fmt::format("line {}: a second poset starts here, but only one is wanted", all[1].line));
  if (shows_all) require_transitive(relations, related);
  return relations;
}

}  // namespace belitskii::posets
