// Cells that remember their answers and their subcells. A search asks the same few questions millions of times.
// Each thread has its own tree, which needs no lock, in front of one that they share, so that no two do the same
// algebra.
//
// Factoring is the dear part. A polynomial can vanish in a subcell only through the factors that could in the cell, so
// a solved subcell looks at those alone, and of them only at the ones that its new condition touches.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "solver/numbers/cases/cell.hpp"
#include "solver/numbers/cases/scalars.hpp"

namespace belitskii {

// The text of each lemma that makes a fact known, or else a split that has to come first.
struct LemmaTexts {
  std::vector<std::string> texts;
  std::optional<Polynomial> split = {};
};

// Only for threads whose parameters have the same names.
class SharedCell {
 public:
  explicit SharedCell(Cell cell = {}) : cell_(std::move(cell)) {}

 private:
  friend class CellNode;

  const Cell cell_;
  std::mutex mutex_;
  std::map<Condition, std::unique_ptr<SharedCell>> children_;
  std::map<Polynomial, Vanishing> vanishing_;
  std::map<Polynomial, Polynomial> splitters_;
  std::map<Condition, LemmaTexts> lemmas_;
};

class CellNode {
 public:
  CellNode(SharedCell& shared, Scalars& scalars, CellNode* parent = nullptr);

  const Cell& cell() const { return shared_.cell_; }

  CellNode& with(Scalar polynomial, bool zero);
  CellNode& with(const Conditions& conditions);
  Vanishing vanishing(Scalar value);
  Scalar splitter(Scalar value);
  // The same values on the cell, without the parameters that it has solved for.
  Scalar simplified(Scalar value);
  const LemmaTexts& lemmas(Scalar polynomial, bool zero);

 private:
  using Fact = std::pair<Scalar, bool>;

  // In a solved cell, the irreducible factors through which a value may vanish, least first; {0} if it does everywhere.
  using Doubts = std::vector<Scalar>;

  const Doubts& doubts(Scalar core);
  Doubts inherited(const Doubts& above);
  Doubts factored(Scalar value);

  SharedCell& shared_;
  Scalars& scalars_;
  CellNode* parent_;  // the nearest solved cell round it
  bool solved_;
  std::unordered_map<Scalar, Doubts> doubts_;
  std::map<Fact, std::unique_ptr<CellNode>> children_;
  std::map<Scalar, Vanishing> vanishing_;
  std::map<Scalar, Scalar> splitters_;
  std::unordered_map<Scalar, Scalar> simplified_;
  std::map<Fact, const LemmaTexts*> lemmas_;
};

}  // namespace belitskii
