// Statements of docs/count-certificates.md, against a plain sum over the functionals.
#include <algorithm>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/ranks.hpp"
#include "tests/mutation/judge/roots.hpp"

namespace judge {
namespace {

constexpr int kTotal = -1;  // in place of a rank

// The words of each VALUE, by rank.
using Numbers = std::map<int, Words>;

int value_at(const Words& value, int q) {
  well_formed(value.size() == 1 || (value.size() == 3 && value[1] == "over"));
  const Field& field = totals_field();
  return field.times(field.value(value[0], {{"t", q - 1}}),
                     field.power(field.inverse(q), value.size() == 3 ? number(value[2]) : 0));
}

// By characteristic, with the first under 0.
std::map<int, Numbers> totals_of(const Algebra& algebra, const Words& lines) {
  std::map<int, Numbers> totals{{0, {}}};
  well_formed(words_of(lines.back()) == Words{"end"});
  for (std::size_t k = 0; k + 1 < lines.size(); k++) {
    const Words words = words_of(lines[k]);
    auto& [last, numbers] = *totals.rbegin();
    if (words[0] == "characteristic") {
      well_formed(words.size() == 2 && words[1].size() <= 5 && !numbers.empty());
      const int p = number(words[1]);
      well_formed(last < p && p < 65536 && is_prime(p) && !algebra.excluded.contains(p));
      totals[p];
    } else if (words[0] == "total") {
      well_formed(numbers.empty());
      numbers[kTotal] = {words.begin() + 1, words.end()};
    } else if (words[0] == "dimension") {
      well_formed(algebra.by_dimension && words.size() > 2 && !numbers.empty());
      well_formed(numbers.rbegin()->first < number(words[1]));
      numbers[number(words[1])] = {words.begin() + 2, words.end()};
    } else {
      well_formed(totals[0].empty());  // a line of the proof
    }
  }
  for (const auto& [p, numbers] : totals) {
    well_formed(!numbers.empty());
    for (const auto& [rank, value] : numbers) value_at(value, 2);  // well formed, even if no field uses it
  }
  return totals;
}

bool numbers_hold(const Numbers& stated, const std::map<int, int>& functionals, int q, bool by_dimension) {
  const Field& field = totals_field();
  std::map<int, int> errors;
  for (const auto& [rank, value] : stated) errors[rank] = field.minus(value_at(value, q));
  for (const auto& [rank, count] : functionals) {
    const int share = field.times(count, field.power(field.inverse(q), rank));
    errors[kTotal] = field.plus(errors[kTotal], share);
    if (by_dimension) errors[rank] = field.plus(errors[rank], share);
  }
  return std::ranges::all_of(errors, [](const auto& error) { return error.second == 0; });
}

}  // namespace

bool orbits_hold(const Words& subject, const Words& lines) {
  const Algebra algebra(subject, lines);
  well_formed(algebra.meets_jacobi() && algebra.is_nilpotent());
  well_formed(algebra.type.empty() || RootSystem(algebra.type).fits(algebra.brackets));
  const std::map<int, Numbers> totals = totals_of(algebra, lines);
  bool tried = false;
  for (const Field& field : counting_fields()) {
    const int p = field.characteristic();
    if (algebra.excluded.contains(p)) continue;
    const std::map<int, int>& functionals = functionals_by_rank(algebra, field);
    if (functionals.empty()) continue;
    if (!numbers_hold(totals.at(totals.contains(p) ? p : 0), functionals, field.size(), algebra.by_dimension))
      return false;
    tried = true;
  }
  within_reach(tried);
  return true;
}

}  // namespace judge
