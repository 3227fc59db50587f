// A cell that remembers its answers and its subcells. The search asks the same few questions millions of times.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <utility>

#include "solver/algebra/cell.hpp"
#include "solver/search/scalars.hpp"

namespace belitskii::search {

class CellNode {
 public:
  CellNode(Cell cell, Scalars& scalars);

  const Cell& cell() const { return cell_; }
  // " where a+1=0", or nothing.
  const std::string& suffix() const { return suffix_; }

  CellNode& with(Scalar polynomial, bool zero);
  CellNode& with(const Conditions& conditions);
  Vanishing vanishing(Scalar value);
  Scalar splitter(Scalar value);
  // The text of the lemma that makes this fact known, or nothing if it needs none.
  const std::string& lemma(Scalar polynomial, bool zero);

 private:
  using Fact = std::pair<Scalar, bool>;

  Cell cell_;
  Scalars& scalars_;
  std::string suffix_;
  std::map<Fact, std::unique_ptr<CellNode>> children_;
  std::map<Scalar, Vanishing> vanishing_;
  std::map<Scalar, Scalar> splitters_;
  std::map<Fact, std::string> lemmas_;
};

}  // namespace belitskii::search
