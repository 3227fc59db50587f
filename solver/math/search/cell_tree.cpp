#include "solver/math/search/cell_tree.hpp"

#include "solver/base/error.hpp"
#include "solver/math/certificate/writer.hpp"

namespace belitskii::search {
namespace {

template <class Map, class Compute>
typename Map::mapped_type& recall(Map& answers, const typename Map::key_type& question, Compute compute) {
  const auto found = answers.find(question);
  return (found != answers.end() ? found : answers.emplace(question, compute(question)).first)->second;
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

CellNode::CellNode(SharedCell& shared, Scalars& scalars)
    : shared_(shared),
      scalars_(scalars),
      suffix_(cell().conditions().empty() ? "" : " where " + to_string(cell().conditions(), scalars.names())) {}

CellNode& CellNode::with(Scalar polynomial, bool zero) {
  return *recall(children_, {polynomial, zero}, [&](Fact) {
    constexpr std::size_t kMaxConditions = 200;  // what a checker takes
    if (cell().conditions().size() >= kMaxConditions) throw LimitError("the limit is 200 conditions at once");
    const auto narrow = [&](const Condition& condition) {
      return std::make_unique<SharedCell>(cell().with(condition));
    };
    SharedCell& child = *recall(shared_.mutex_, shared_.children_, {scalars_.numerator(polynomial), zero}, narrow);
    return std::make_unique<CellNode>(child, scalars_);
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
  return recall(vanishing_, value, [&](Scalar) {
    return recall(shared_.mutex_, shared_.vanishing_, scalars_.core(value),
                  [&](const Polynomial& p) { return cell().vanishing(p); });
  });
}

Scalar CellNode::splitter(Scalar value) {
  return recall(splitters_, value, [&](Scalar) {
    return scalars_.of(recall(shared_.mutex_, shared_.splitters_, scalars_.core(value),
                              [&](const Polynomial& p) { return cell().splitter(p); }));
  });
}

const std::string& CellNode::lemma(Scalar polynomial, bool zero) {
  return *recall(lemmas_, {polynomial, zero}, [&](Fact) {
    return &recall(shared_.mutex_, shared_.lemmas_, {scalars_.numerator(polynomial), zero}, [&](const Condition& fact) {
      const std::optional<Lemma> lemma = lemma_for(fact, cell());
      return lemma ? to_string(*lemma, scalars_.names()) : std::string();
    });
  });
}

}  // namespace belitskii::search
