// Statements about counts, against the orbits of U. They are walked one by one, with no weights and no recurrence.
#include <algorithm>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/scope.hpp"

namespace judge {
namespace {

// Each POLY under its prime, and the first under 0.
std::map<int, std::string> totals_in(const Words& lines) {
  std::map<int, std::string> totals;
  for (const std::string& line : lines) {
    const Words words = words_of(line);
    if (words.empty() || words[0] != "total") continue;
    int p = 0;
    if (totals.empty()) {
      well_formed(words.size() == 2);
    } else {
      well_formed(words.size() == 4 && words[2] == "in" && words[3].size() <= 5);
      p = number(words[3]);
      well_formed(totals.rbegin()->first < p && p < 65536 && is_prime(p));
    }
    Field(2, "", 0).value(totals[p] = words[1], {{"t", 1}});  // well formed, even if no field below uses it
  }
  well_formed(!totals.empty());
  return totals;
}

}  // namespace

bool count_holds(const Words& scope, const Words& lines) {
  Scope claimed(scope);
  well_formed(!claimed.chains && !(claimed.connected && claimed.space.size() > 2));
  const std::map<int, std::string> totals = totals_in(lines);
  // A whole count states the number of conjugacy classes, whichever of the two spaces its proof walks.
  if (claimed.shards == 1 && !claimed.space.empty() && claimed.space[1] == "dual") claimed.space[1] = "nilpotent";
  const Space space(claimed.space, claimed.n);
  within_reach(space.is_small(2));
  const auto in_share = [&](const Square& a) {
    return claimed.contains(space, a) || (claimed.connected && claimed.shard == 1 && !space.is_connected(a));
  };
  return std::all_of(counting_fields().begin(), counting_fields().end(), [&](const Field& field) {
    if (!space.is_small(field.size())) return true;
    const std::string& total = totals.at(totals.contains(field.characteristic()) ? field.characteristic() : 0);
    const std::vector<Square>& all = space.all_least(field, false);
    return totals_field().value(total, {{"t", field.size() - 1}}) == std::count_if(all.begin(), all.end(), in_share);
  });
}

}  // namespace judge
