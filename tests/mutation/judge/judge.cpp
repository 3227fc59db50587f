#include "tests/mutation/judge/judge.hpp"

#include "tests/mutation/judge/claims.hpp"

namespace judge {
namespace {

bool claim_holds(const Words& lines, const std::optional<std::string>& table) {
  well_formed(lines.size() > 2);
  const std::string version = join(words_of(lines[0]));
  const bool extended = version == "belitskii-certificate 2" || version == "belitskii-certificate 3";
  well_formed(extended || version == "belitskii-certificate 1");
  const Words claim = words_of(lines[1]);
  well_formed(claim.size() >= 2 && claim[0] == "claim" && (claim[1] == "table") == table.has_value());
  if (table) return table_holds({claim.begin() + 2, claim.end()}, content(*table), extended);
  if (claim[1] == "canonical" || claim[1] == "noncanonical")
    return row_holds({claim.begin() + 2, claim.end()}, claim[1] == "canonical", extended);
  if (claim[1] == "count" && extended)
    return count_holds({claim.begin() + 2, claim.end()}, {lines.begin() + 2, lines.end()});
  if (claim[1] == "orbits" && version == "belitskii-certificate 3")
    return orbits_hold({claim.begin() + 2, claim.end()}, {lines.begin() + 2, lines.end()});
  well_formed(claim.size() == 2 && (claim[1] == "reduction" || claim[1] == "comparison"));
  return matrices_hold({lines.begin() + 2, lines.end()}, claim[1] == "comparison", extended);
}

}  // namespace

Truth truth(const std::string& certificate, const std::optional<std::string>& table) {
  try {
    return claim_holds(content(certificate), table) ? Truth::kHolds : Truth::kFails;
  } catch (const Truth undecided) {
    return undecided;
  }
}

}  // namespace judge
