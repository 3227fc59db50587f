#include "solver/math/toolkit/combine.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "solver/base/error.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/numbers/cases/cell.hpp"

namespace belitskii {
namespace {

using Joins = std::vector<Position>;

// The exponents of a product of parameters and their inverses.
using LaurentMonomial = std::array<int, kMaxVariables>;

void require_canonical(const Row& row, std::string_view which) {
  if (!parameters_in_place(row)) {
    throw InputError(fmt::format("the {} form must have its parameters at the arcs that close cycles: {}", which,
                                 to_string(graph_type(row.size(), row.arcs()))));
  }
  if (Cell(row.conditions).members() == Members::kNone) {
    throw InputError(fmt::format("no nonzero values meet the conditions of the {} form", which));
  }
  const KeptValues values = kept_values(row);
  if (values.removable.empty()) return;
  const auto& [conditions, arc] = values.removable.front();
  throw InputError(fmt::format("the {} form is not canonical: ESOs remove its arc {}{}", which,
                               to_string(arc, row.size()),
                               conditions.empty() ? "" : " where " + to_string(conditions, row.parameters())));
}

// For a canonical row: whether its graph type fails to be canonical for some values outside its conditions.
bool needs_conditions(const Row& row) {
  return !row.conditions.empty() && !kept_values({row.partition, row.extra, {}}).removable.empty();
}

// All the ways to join heads of the first to tails of the second, with each vertex used at most once.
std::vector<Joins> all_joins(const Partition& first, const Partition& second) {
  const std::vector<std::vector<int>> following = second.chains();
  std::vector<Joins> ways(1);
  for (const std::vector<int>& chain : first.chains()) {
    const std::size_t without_this_head = ways.size();
    for (std::size_t k = 0; k < without_this_head; k++) {
      for (const std::vector<int>& next : following) {
        const Position join{chain.back(), first.size() + next.front()};
        if (std::ranges::count(ways[k], join.j, &Position::j) != 0) continue;
        if (ways.size() == kMaxCombinations) {
          throw LimitError(fmt::format("these forms have more combinations than the limit of {}", kMaxCombinations));
        }
        Joins longer = ways[k];
        longer.insert(std::upper_bound(longer.begin(), longer.end(), join), join);
        ways.push_back(std::move(longer));
      }
    }
  }
  return ways;
}

// Each parameter of the part, which stands `shift` vertices into the whole, in the whole's parameters (Theorem 2.9).
std::vector<LaurentMonomial> cycle_products(const Row& part, int shift, const Row& whole) {
  std::map<Position, std::size_t> variable;
  for (const ExtraArc& arc : whole.extra) {
    if (!arc.parameter.empty()) variable.emplace(Position{arc.at.i - shift, arc.at.j - shift}, variable.size());
  }
  std::vector<LaurentMonomial> products;
  for (const std::vector<int>& cycle : cycles(part.size(), part.arcs())) {
    if (cycle.empty()) continue;
    LaurentMonomial& product = products.emplace_back();
    // The vertices run from the arc's tail to its head, so the cycle follows them backwards.
    for (std::size_t k = 0; k < cycle.size(); k++) {
      const int from = cycle[(k + 1) % cycle.size()];
      const int to = cycle[k];
      const auto found = variable.find({std::min(from, to), std::max(from, to)});
      if (found != variable.end()) product[found->second] += from < to ? 1 : -1;
    }
  }
  return products;
}

// p at these products, times the monomial that clears the denominators. Parameters are nonzero, so it vanishes with p.
Polynomial at_products(const Polynomial& p, const std::vector<LaurentMonomial>& products) {
  std::vector<LaurentMonomial> terms(ix(p.length()));
  LaurentMonomial least{};
  for (int term = 0; term < p.length(); term++) {
    const Monomial monomial = p.monomial(term);
    for (std::size_t v = 0; v < least.size(); v++) {
      for (std::size_t k = 0; k < products.size(); k++) terms[ix(term)][v] += monomial[k] * products[k][v];
      least[v] = std::min(least[v], terms[ix(term)][v]);
    }
  }
  Polynomial sum;
  for (int term = 0; term < p.length(); term++) {
    Monomial monomial{};
    for (std::size_t v = 0; v < least.size(); v++) {
      monomial[v] = static_cast<Monomial::value_type>(terms[ix(term)][v] - least[v]);
    }
    sum += Polynomial(p.coefficient(term), monomial);
  }
  return sum.positive();
}

void carry_conditions(const Row& part, int shift, Row& whole) {
  if (part.conditions.empty()) return;
  const std::vector<LaurentMonomial> products = cycle_products(part, shift, whole);
  for (const auto& [polynomial, zero] : part.conditions) {
    const Condition carried{at_products(polynomial, products), zero};
    // Both forms may ask for one characteristic.
    if (std::ranges::count(whole.conditions, carried) == 0) whole.conditions.push_back(carried);
  }
}

Row joined_type(const Row& first, const Row& second, std::vector<Position> arcs) {
  for (const Position arc : first.arcs()) arcs.push_back(arc);
  for (const auto [i, j] : second.arcs()) arcs.push_back({first.size() + i, first.size() + j});
  Row type = graph_type(first.size() + second.size(), std::move(arcs));
  if (type.parameters().size() > kMaxVariables) {
    throw LimitError(fmt::format("a combination has more parameters than the limit of {}", kMaxVariables));
  }
  return type;
}

}  // namespace

std::vector<Combination> combine(const Row& first, const Row& second) {
  require_valid(first);
  require_valid(second);
  const int n = first.size() + second.size();
  if (n > kMaxVertices) throw LimitError(fmt::format("together the forms pass the limit of n = {}", kMaxVertices));
  const std::vector<Joins> ways = all_joins(first.partition, second.partition);
  require_canonical(first, "first");
  require_canonical(second, "second");
  const bool conditions_matter = needs_conditions(first) || needs_conditions(second);

  std::vector<Combination> combinations;
  for (const Joins& joins : ways) {
    const Row type = joined_type(first, second, joins);
    Combination found{type, joins, components(n, type.arcs()).size() == 1, {Conditions{}}};
    carry_conditions(second, first.size(), found.row);
    carry_conditions(first, 0, found.row);
    if (Cell(found.row.conditions).members() == Members::kNone) {
      throw InputError("the conditions of the two forms hold in no common field");
    }
    if (conditions_matter) found.canonical_where = kept_values(type).kept;
    combinations.push_back(std::move(found));
  }
  std::sort(combinations.begin(), combinations.end(), [](const Combination& a, const Combination& b) {
    return a.indecomposable != b.indecomposable ? a.indecomposable : listed_before(a.row, b.row);
  });
  return combinations;
}

}  // namespace belitskii
