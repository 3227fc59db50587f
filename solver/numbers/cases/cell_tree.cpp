#include "solver/numbers/cases/cell_tree.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/numbers/cases/lemmas.hpp"
#include "solver/numbers/polynomial/lemma_notation.hpp"

namespace belitskii {
namespace {

template <class Map, class Compute>
typename Map::mapped_type& recall(Map& answers, const typename Map::key_type& question, Compute compute) {
  const auto found = answers.find(question);
  if (found != answers.end()) return found->second;
  return answers.emplace(question, compute(question)).first->second;
}

// Computes without the lock. Two threads may then race, but they find the same answer.
template <class Map, class Compute>
typename Map::mapped_type& recall(std::mutex& mutex, Map& answers, const typename Map::key_type& question,
                                  Compute compute) {
  std::unique_lock lock(mutex);
  return recall(answers, question, [&](const auto&) {
    lock.unlock();
    auto answer = compute(question);
    lock.lock();
    return answer;
  });
}

}  // namespace

CellNode::CellNode(SharedCell& shared, Scalars& scalars, CellNode* parent)
    : shared_(shared), scalars_(scalars), parent_(parent), solved_(cell().is_solved()) {}

CellNode& CellNode::with(Scalar polynomial, bool zero) {
  return *recall(children_, {polynomial, zero}, [&](Fact) {
    constexpr std::size_t kMaxConditions = 200;  // what a checker takes
    if (cell().conditions().size() >= kMaxConditions) throw LimitError("the limit is 200 conditions at once");
    const auto narrow = [&](const Condition& condition) {
      return std::make_unique<SharedCell>(cell().with(condition));
    };
    SharedCell& child = *recall(shared_.mutex_, shared_.children_, {scalars_.numerator(polynomial), zero}, narrow);
    return std::make_unique<CellNode>(child, scalars_, solved_ ? this : parent_);
  });
}

CellNode& CellNode::with(const Conditions& conditions) {
  CellNode* node = this;
  for (const Condition& condition : conditions) node = &node->with(scalars_.of(condition.polynomial), condition.zero);
  return *node;
}

CellNode::Doubts CellNode::factored(Scalar value) {
  const Polynomial rest = cell().system().reduced(scalars_.numerator(value));
  if (rest.is_zero()) return {0};
  Doubts factors;
  for (const Polynomial& factor : cell().system().doubtful_factors(rest)) factors.push_back(scalars_.of(factor));
  return factors;
}

CellNode::Doubts CellNode::inherited(const Doubts& above) {
  Doubts all;
  for (const Scalar factor : above) {
    if (factor == 0 || std::ranges::equal(doubts(factor), std::array{0})) return {0};
    for (const Scalar part : doubts(factor)) {
      if (std::ranges::find(all, part) != all.end()) continue;
      all.push_back(part);
      if (scalars_.numerator(part) < scalars_.numerator(all[0])) std::swap(all[0], all.back());
    }
  }
  return all;
}

const CellNode::Doubts& CellNode::doubts(Scalar core) {
  return recall(doubts_, core, [&](Scalar) {
    if (parent_ == nullptr) return factored(core);
    const Doubts& above = parent_->doubts(core);
    if (above.size() != 1 || above[0] != core) return inherited(above);
    const Polynomial p = scalars_.numerator(core);
    const auto fresh = std::span(cell().system().substitutions()).subspan(ix(parent_->cell().system().eliminated()));
    if (std::ranges::any_of(fresh, [&](const auto& step) { return p.degree_in(step.variable) > 0; }))
      return factored(core);
    return cell().system().nonzero().contains(p) ? Doubts{} : above;
  });
}

Vanishing CellNode::vanishing(Scalar value) {
  if (value == 0) return Vanishing::kEverywhere;
  if (scalars_.is_unit(value)) return Vanishing::kNowhere;
  const Scalar core = scalars_.core(value);
  if (solved_) {
    const Doubts& factors = doubts(core);
    if (factors.empty()) return Vanishing::kNowhere;
    return factors[0] == 0 ? Vanishing::kEverywhere : Vanishing::kDepends;
  }
  return recall(vanishing_, core, [&](Scalar) {
    return recall(shared_.mutex_, shared_.vanishing_, scalars_.numerator(core),
                  [&](const Polynomial& p) { return cell().vanishing(p); });
  });
}

Scalar CellNode::splitter(Scalar value) {
  const Scalar core = scalars_.core(value);
  if (solved_) return doubts(core).at(0);
  return recall(splitters_, core, [&](Scalar) {
    return scalars_.of(recall(shared_.mutex_, shared_.splitters_, scalars_.numerator(core),
                              [&](const Polynomial& p) { return cell().splitter(p); }));
  });
}

Scalar CellNode::simplified(Scalar value) {
  return recall(simplified_, value, [&](Scalar) {
    const SolvedSystem& system = cell().system();
    Polynomial top = scalars_.numerator(value);
    Polynomial under = scalars_.numerator(scalars_.denominator(value));
    for (const auto& [variable, numerator, denominator] : system.substitutions()) {
      const int excess = top.degree_in(variable) - under.degree_in(variable);
      top = top.substitute(variable, numerator, denominator) * denominator.pow(std::max(-excess, 0));
      under = under.substitute(variable, numerator, denominator) * denominator.pow(std::max(excess, 0));
    }
    const auto scalar = [&](const Polynomial& p) {
      return scalars_.of(system.prime() == 0 ? p : residues(p, system.prime()));
    };
    // Only an empty cell can make a denominator zero.
    return scalar(under) == 0 ? value : scalars_.divide(scalar(top), scalar(under));
  });
}

const LemmaTexts& CellNode::lemmas(Scalar polynomial, bool zero) {
  return *recall(lemmas_, {polynomial, zero}, [&](Fact) {
    return &recall(shared_.mutex_, shared_.lemmas_, {scalars_.numerator(polynomial), zero}, [&](const Condition& fact) {
      const LemmaChain chain = lemmas_for(fact, cell());
      LemmaTexts all{{}, chain.split};
      for (const Lemma& lemma : chain.lemmas) all.texts.push_back(to_string(lemma, scalars_.names()));
      return all;
    });
  });
}

}  // namespace belitskii
