// The PROOF of one state, as docs/count-certificates.md spells it, and the text of a whole certificate.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/math/states/choice.hpp"
#include "solver/math/states/recognise.hpp"

namespace belitskii::states {

// Each method writes the line of a step, after the lemmas that it needs. Those
// that take a state want it as the step has left it.
class Proof {
 public:
  void add(const Addition& addition, const State& state, const Place& place);
  void scale(const std::vector<Scalar>& factors, const State& state, const Place& place);
  // The term gets a new coefficient, which is the same on the cell.
  void put(const Term& term, Scalar c, const Place& place);
  // With a degree, z is absorbed too.
  void pair(const Pivot& pivot, std::optional<int> degree, const Place& place);
  void part(const NormalForm& form, std::shared_ptr<const Proof> proof, const Place& everywhere);
  void branch(const Branching& branching, const Place& place);
  // One side of the branch begins.
  void quotient(const State& state, const Place& place);
  void split(Scalar polynomial, const Place& place);
  void points(const CellPoints& points);
  void append(const Proof& rest);

  // Whether each lemma and each POINTS was found, in its parts too.
  bool is_whole() const { return failure_.empty(); }
  // Throws LimitError, with the cause, if not.
  void require_whole() const;
  void shrink();
  std::size_t bytes() const;
  // Its lines, and those of its parts. Each part is proved where it is first used, and held until it is last used.
  // It must be whole.
  void write(const std::function<void(std::string_view)>& sink) const;

 private:
  friend class ProofPrinter;

  // The line of a part lacks its first words, which depend on the rest of the certificate.
  struct Part {
    std::size_t line;
    std::shared_ptr<const Proof> proof;
  };

  void require(Scalar polynomial, bool zero, const Place& place);
  void require_invertible(const std::vector<Scalar>& factors, const Place& place);
  void cancel(const State& state, const std::function<bool(const Term&)>& touched, const Place& place);
  // Nothing, if the cause is empty.
  void fail(const std::string& cause);

  std::string failure_;
  std::string text_;
  std::vector<Part> parts_;
};

}  // namespace belitskii::states
