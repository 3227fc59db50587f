#include "solver/math/graph/space.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace {

constexpr std::array<std::string_view, 3> kSpaceNames{"nilpotent", "dual", "square"};

std::string relation_text(Position relation) { return fmt::format("{}<{}", relation.i, relation.j); }

// Every vertex that `waiting` still has is the end of a relation from another, so going back must come round.
[[noreturn]] void refuse_cycle(const std::vector<Position>& waiting) {
  std::vector<int> path{waiting[0].j};
  while (std::ranges::count(path, path.back()) == 1)
    path.push_back(std::ranges::find(waiting, path.back(), &Position::j)->i);
  path.erase(path.begin(), std::ranges::find(path, path.back()));
  throw InputError(fmt::format("the poset has the cycle {}; remove one of those relations, or turn it round",
                               fmt::join(path.rbegin(), path.rend(), "<")));
}

int last_vertex(const std::vector<Position>& relations) {
  int last = 0;
  for (const auto [i, j] : relations) {
    if (std::min(i, j) < 1) throw InputError("a poset's vertices count from 1; add 1 to each");
    if (std::max(i, j) > kMaxVertices)
      throw LimitError(fmt::format("the limit for a poset is {} vertices", kMaxVertices));
    last = std::max({last, i, j});
  }
  return last;
}

[[noreturn]] void refuse_numbering(const std::vector<Position>& relations, Position against) {
  const Renumbering mended = renumbered(relations);
  throw InputError(fmt::format(
      "the poset's relation {} goes against its numbering. Renumber {}, in any matrices too, which gives the poset {}",
      relation_text(against), mended.changes, joined_text(mended.relations, ",", relation_text)));
}

}  // namespace

// It always takes the least vertex that nothing is left before.
Renumbering renumbered(const std::vector<Position>& relations) {
  const int last = last_vertex(relations);
  std::vector<Position> waiting = relations;
  std::vector<int> number(ix(last + 1));
  std::vector<std::string> changes;
  for (int next = 1; next <= last; next++) {
    std::vector<int> blocked = number;
    for (const Position relation : waiting) blocked[ix(relation.j)] = 1;
    const auto v = static_cast<int>(std::find(blocked.begin() + 1, blocked.end(), 0) - blocked.begin());
    if (v > last) refuse_cycle(waiting);
    number[ix(v)] = next;
    if (v != next) changes.push_back(fmt::format("{} as {}", v, next));
    std::erase_if(waiting, [v](Position relation) { return relation.i == v; });
  }
  Renumbering result{{}, fmt::format("{}", fmt::join(changes, ", "))};
  for (const auto [i, j] : relations) result.relations.push_back({number[ix(i)], number[ix(j)]});
  return result;
}

Poset::Poset(const std::vector<Position>& relations) {
  const int last = last_vertex(relations);
  std::vector<std::bitset<kMaxVertices + 1>> later(ix(last + 1));
  for (const auto [i, j] : relations) {
    if (i >= j) refuse_numbering(relations, {i, j});
    later[ix(i)][ix(j)] = true;
  }
  for (const auto [i, j] : belitskii_order(last)) {
    if (later[ix(i)][ix(j)]) later[ix(i)] |= later[ix(j)];
  }
  later_ = std::make_shared<const decltype(later)>(std::move(later));
}

std::string to_string(const Poset& poset) {
  std::vector<Position> covers;
  for (int i = 1; i < poset.last(); i++) {
    const auto own = std::ssize(covers);
    for (int j = i + 1; j <= poset.last(); j++) {
      const auto between = [&](Position cover) { return poset.precedes(cover.j, j); };
      if (poset.precedes(i, j) && std::none_of(covers.begin() + own, covers.end(), between)) covers.push_back({i, j});
    }
  }
  return covers.empty() ? "-" : joined_text(covers, ",", relation_text);
}

std::vector<Position> Space::positions(int n) const {
  std::vector<Position> all;
  for (int i = n; i >= 1; i--) {
    for (int j = is_upper() ? i + 1 : 1; j <= n; j++) {
      if (holds({i, j})) all.push_back({i, j});
    }
  }
  return all;
}

Space fitted(Space space, int n) {
  if (!space.poset) return space;
  if (space.poset->last() > n) {
    throw InputError(fmt::format("the poset has the vertex {}, but n is {}", space.poset->last(), n));
  }
  for (int i = 1; i < n; i++) {
    if (!space.precedes(i, i + 1)) return space;
  }
  return {space.kind};
}

std::string why_outside(const Space& space, Position at) {
  if (space.is_upper() && at.i > at.j) {
    return "it is below the diagonal, so the matrix is not upper triangular; --space square takes any matrix";
  }
  if (!space.is_upper() && at.i <= at.j) {
    return "it is not below the diagonal, so it is outside the dual space; make it 0, or transpose an upper triangular "
           "matrix";
  }
  return fmt::format("the poset lacks {}, so it is outside the {} space; add that relation, or use --space square",
                     relation_text({std::min(at.i, at.j), std::max(at.i, at.j)}), to_string(space.kind));
}

Space::Kind parse_space(std::string_view name) {
  const auto* found = std::ranges::find(kSpaceNames, name);
  if (found == kSpaceNames.end())
    throw InputError(in_quotes(name) + " is not a space: write nilpotent, dual or square");
  return static_cast<Space::Kind>(found - kSpaceNames.begin());
}

std::string_view to_string(Space::Kind kind) { return kSpaceNames.at(static_cast<std::size_t>(kind)); }

std::string to_string(const Space& space) {
  return fmt::format("space {}{}", to_string(space.kind), space.poset ? " poset " + to_string(*space.poset) : "");
}

std::string describe(const Space& space) {
  const std::string poset = space.poset ? to_string(*space.poset) : "";
  return fmt::format("the {} space{}{}", to_string(space.kind), poset.empty() ? "" : " of the poset ",
                     poset == "-" ? "with no relations" : poset);
}

}  // namespace belitskii
