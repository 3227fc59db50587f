#include "proofs/smt/space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "proofs/smt/errors.hpp"
#include "proofs/smt/text.hpp"

namespace smt {
namespace {

constexpr std::array<std::pair<std::string_view, Space::Kind>, 3> kSpaceWords = {
    {{"nilpotent", Space::Kind::nilpotent}, {"dual", Space::Kind::dual}, {"square", Space::Kind::square}}};

std::set<std::pair<std::size_t, std::size_t>> read_relations(std::string_view list) {
  if (trim(list).empty()) throw Unusable("the poset is blank; write a list such as 1<3,2<3, or - for no relations");
  std::set<std::pair<std::size_t, std::size_t>> relations;
  if (trim(list) == "-") return relations;
  for (const std::string_view relation : split(list, ',')) {
    const auto [i, j] = positive_pair(relation, '<');
    if (i == 0) {
      throw Unusable(fmt::format(
          "in the poset, {} is not a relation; write pairs i<j of vertices from 1, as in 1<3,2<3", cite(relation)));
    }
    if (std::max(i, j) > kMaxSize) {
      throw PastLimit(fmt::format("in the poset, {} is past the limit n = {}", cite(relation), kMaxSize));
    }
    relations.emplace(i, j);
  }
  return relations;
}

}  // namespace

Poset::Poset(std::string_view list) {
  const auto relations = read_relations(list);
  Listed listed;
  auto& above = listed.above;
  for (const auto& [i, j] : relations) {
    above[i].set(j);
    listed.largest = std::max(listed.largest, static_cast<int>(j));
  }
  for (std::size_t k = 1; k < above.size(); ++k) {
    for (Vertices& set : above) {
      if (set[k]) set |= above[k];
    }
  }
  // Cycles come first, since no numbering mends one.
  for (const auto& [i, j] : relations) {
    if (i >= j && above[j][i]) {
      throw Unusable(fmt::format("the poset has a cycle through {}<{}; remove a relation of the cycle", i, j));
    }
  }
  std::string covers;
  for (const auto& [i, j] : relations) {
    if (i > j) {
      throw Unusable(fmt::format(
          "the poset is numbered against its order at {}<{}; renumber the vertices, in the rows too, so that each "
          "relation has the smaller number first",
          i, j));
    }
    bool implied = false;
    for (std::size_t k = i + 1; k < j; ++k) implied = implied || (above[i][k] && above[k][j]);
    if (!implied) covers += fmt::format("{}{}<{}", covers.empty() ? "" : ",", i, j);
  }
  listed.name = "the poset " + (covers.empty() ? "- (no relations)" : covers);
  listed_ = std::make_shared<const Listed>(std::move(listed));
}

bool Poset::precedes(int i, int j) const {
  return listed_ ? listed_->above[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)] : i < j;
}

bool Poset::agrees(const Poset& other, int n) const {
  for (int i = 1; i <= n; ++i) {
    for (int j = i + 1; j <= n; ++j) {
      if (precedes(i, j) != other.precedes(i, j)) return false;
    }
  }
  return largest() <= n && other.largest() <= n;
}

bool Space::has_position(int i, int j) const {
  return kind == Kind::square || (kind == Kind::dual ? poset.precedes(j, i) : poset.precedes(i, j));
}

std::string Space::name() const {
  for (const auto& [word, named] : kSpaceWords) {
    if (named == kind) return fmt::format("the space {}, with {}", word, poset.name());
  }
  return "the plain space N_n";
}

Space::Kind read_space_kind(std::string_view word) {
  for (const auto& [known, kind] : kSpaceWords) {
    if (word == known) return kind;
  }
  throw Unusable(fmt::format("{} is not a space; write nilpotent, dual or square", cite(word)));
}

}  // namespace smt
