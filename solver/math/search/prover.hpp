// Settles the positions of a partly decided matrix, and writes the reasons. One to a thread.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "solver/math/search/decision.hpp"
#include "solver/math/search/elimination.hpp"
#include "solver/math/search/text_buffer.hpp"

namespace belitskii::search {

class Prover {
 public:
  // Without `proving`, the write functions must not be called.
  Prover(int n, Names names, bool proving, SharedCell& everywhere);

  Scalars& scalars() { return scalars_; }
  Elimination& elimination() { return elimination_; }
  CellNode& everywhere() { return everywhere_; }
  // A measure of the memory that its remembered answers take.
  std::size_t size() const { return scalars_.size() + decisions_.size(); }

  // Reduces e's form and settles e in the cell. The decision's own cells are null if it holds for all values.
  const Decision& decide(int e, CellNode& cell);
  // The rank of the deferred forms.
  const Decision& deferred_rank(CellNode& cell);

  // The stack must be as it was when e was decided. Every split in the decision is written as "cases".
  void write_reason(int e, const Decision& decision, TextBuffer& out);
  // "e RULE POLY"
  void write_split(int e, std::string_view rule, Scalar polynomial, TextBuffer& out);
  // Nothing, if the fact needs no lemma.
  void write_lemma(int e, CellNode& cell, Scalar polynomial, bool zero, TextBuffer& out);

 private:
  // What turns a decision's witness, which speaks of a small matrix, into an X or a Y.
  struct Step {
    std::vector<Form> rows;  // the deferred forms, reduced again; only the first `count` are in use
    std::size_t count = 0;
    std::vector<int> columns;  // the entries of X
    int free_entry = -1;       // for a removal that needed no analysis
  };
  using Question = std::vector<std::int64_t>;
  struct QuestionHash {
    std::size_t operator()(const Question& question) const;
  };

  void gather_deferred(Step& step);
  const Decision& analyse(Step& step, const Vector* target, CellNode& cell);
  void build_witness(int e, const Decision& leaf);
  void write_lemmas(int e, const Decision& leaf, TextBuffer& out);

  Scalars scalars_;
  Elimination elimination_;
  CellNode everywhere_;
  std::vector<Step> steps_;  // by position, and one more for ranks
  std::vector<ShortText> labels_;
  std::unordered_map<Question, std::unique_ptr<Decision>, QuestionHash> decisions_;
  const Decision always_kept_{.outcome = Decision::kKept};
  const Decision always_removable_{.outcome = Decision::kRemovable};
  Question question_;
  Vector witness_;
};

}  // namespace belitskii::search
