#include "solver/search/cell_tree.hpp"

#include "solver/base/error.hpp"
#include "solver/certificate/proof.hpp"

namespace belitskii::search {
namespace {

template <class Map, class Compute>
typename Map::mapped_type& recall(Map& answers, const typename Map::key_type& question, Compute compute) {
  const auto found = answers.find(question);
  return (found != answers.end() ? found : answers.emplace(question, compute()).first)->second;
}

}  // namespace

CellNode::CellNode(Cell cell, Scalars& scalars)
    : cell_(std::move(cell)),
      scalars_(scalars),
      suffix_(cell_.conditions().empty() ? "" : " where " + to_string(cell_.conditions(), scalars.names())) {}

CellNode& CellNode::with(Scalar polynomial, bool zero) {
  return *recall(children_, {polynomial, zero}, [&] {
    constexpr std::size_t kMaxConditions = 200;  // what a checker takes
    if (cell_.conditions().size() >= kMaxConditions) throw LimitError("the limit is 200 conditions at once");
    return std::make_unique<CellNode>(cell_.with({scalars_.numerator(polynomial), zero}), scalars_);
  });
}

CellNode& CellNode::with(const Conditions& conditions) {
  CellNode* node = this;
  for (const Condition& condition : conditions) node = &node->with(scalars_.of(condition.polynomial), condition.zero);
  return *node;
}

Vanishing CellNode::vanishing(Scalar value) {
  if (value == 0) return Vanishing::kEverywhere;
  if (scalars_.is_unit(value)) return Vanishing::kNowhere;
  return recall(vanishing_, value, [&] { return cell_.vanishing(scalars_.numerator(value)); });
}

Scalar CellNode::splitter(Scalar value) {
  return recall(splitters_, value, [&] { return scalars_.of(cell_.splitter(scalars_.numerator(value))); });
}

const std::string& CellNode::lemma(Scalar polynomial, bool zero) {
  return recall(lemmas_, {polynomial, zero}, [&] {
    const std::optional<Lemma> lemma = lemma_for({scalars_.numerator(polynomial), zero}, cell_);
    return lemma ? to_string(*lemma, scalars_.names()) : "";
  });
}

}  // namespace belitskii::search
