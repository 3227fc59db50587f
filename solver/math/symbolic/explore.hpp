// Case analysis. A computation is written for one region, as if the symbols were numbers. When it meets a polynomial
// that is zero on only a part, it starts again on both parts. Starting again costs a little, but lets it make all its
// earlier choices with the new knowledge, which keeps the answers simple.
#pragma once

#include <optional>
#include <type_traits>
#include <vector>

#include "solver/numbers/cases/region.hpp"

namespace belitskii::symbolic {

// An answer, or a split. Neither side of a split is empty.
template <class Answer>
struct Tree {
  std::optional<Answer> answer = {};
  Polynomial split = {};
  std::vector<Tree> sides = {};  // where it is zero, and where it is not

  const Tree& side(bool zero) const { return sides[zero ? 0 : 1]; }
};

// Calls visit(answer, part) on the nonempty parts into which the tree cuts any region, the general ones first. Stops
// with false when it returns false.
template <class Answer, class Visit>
bool all_cases(const Tree<Answer>& tree, Region& region, const Visit& visit) {
  if (tree.answer) return visit(*tree.answer, region);
  if (region.vanishing(tree.split) != Vanishing::kDepends) {
    return all_cases(tree.side(region.always_zero(tree.split)), region, visit);
  }
  return all_cases(tree.side(false), region.with({tree.split, false}), visit) &&
         all_cases(tree.side(true), region.with({tree.split, true}), visit);
}

// Drops or joins a split if one side's answers serve the other too. serves(answer, right, part) says whether `answer`
// may stand for `right`, which is the answer on that part.
template <class Answer, class Compute, class Serves>
Tree<Answer> joined(Tree<Answer> tree, Region& region, const Compute& compute, const Serves& serves) {
  const auto covers = [&](const Tree<Answer>& guest, const Tree<Answer>& host, Region& where) {
    return all_cases(host, where, [&](const Answer& right, Region& part) {
      return all_cases(guest, part, [&](const Answer& answer, Region& both) { return serves(answer, right, both); });
    });
  };
  Region& zero = region.with({tree.split, true});
  Region& nonzero = region.with({tree.split, false});
  Tree<Answer>& special = tree.sides[0];
  Tree<Answer>& general = tree.sides[1];
  if (covers(general, special, zero)) return std::move(general);
  if (covers(special, general, nonzero)) return std::move(special);
  // The cases x = 0 and x != 0, y = 0 are together xy = 0.
  if (general.answer || !general.side(true).answer) return tree;
  const Polynomial product = region.ring().times(tree.split, general.split);
  if (!covers(general.side(true), special, zero)) {
    if (!special.answer) return tree;
    if (covers(special, general.side(true), nonzero.with({general.split, true}))) {
      general.sides[0] = std::move(special);
    } else {
      // Each answer has its own roots put in for the symbol, so one for both must be found afresh.
      if (region.ring().symbols_in(product) > 1) return tree;
      try {
        general.sides[0].answer = compute(region.with({product, true}));
      } catch (const Undecided&) {
        return tree;
      }
    }
  }
  general.split = product;
  return std::move(general);
}

template <class Compute, class Serves>
auto explore(Region& region, const Compute& compute, const Serves& serves)
    -> Tree<std::invoke_result_t<Compute, Region&>> {
  Tree<std::invoke_result_t<Compute, Region&>> tree;
  try {
    tree.answer = compute(region);
    return tree;
  } catch (const Undecided& undecided) {
    tree.split = undecided.splitter;
  }
  region.ring().count_case();
  for (const bool zero : {true, false}) tree.sides.push_back(explore(region.with({tree.split, zero}), compute, serves));
  if constexpr (std::is_null_pointer_v<Serves>) {
    return tree;
  } else {
    return joined(std::move(tree), region, compute, serves);
  }
}

// With every split kept.
template <class Compute>
auto explore(Region& region, const Compute& compute) {
  return explore(region, compute, nullptr);
}

}  // namespace belitskii::symbolic
