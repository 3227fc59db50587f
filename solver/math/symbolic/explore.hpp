// Case analysis. A computation is written for one region, as if the symbols were numbers. When it meets a polynomial
// that is zero on only a part, it starts again on both parts. Starting again costs a little, but lets it make all its
// earlier choices with the new knowledge, which keeps the answers simple.
#pragma once

#include <optional>
#include <type_traits>
#include <vector>

#include "solver/numbers/cases/region.hpp"

namespace belitskii::symbolic {

// Neither side of a split is empty.
template <class Answer>
using Tree = CaseTree<Answer>;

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
  Polynomial split;
  try {
    return {compute(region)};
  } catch (const Undecided& undecided) {
    split = undecided.splitter;
  }
  region.ring().count_case();
  auto tree = split_into_cases(region, split, [&](Region& part, bool) { return explore(part, compute, serves); });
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
