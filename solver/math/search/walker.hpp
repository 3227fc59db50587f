// The walk over the tree of canonical matrices, step for step as docs/certificates.md defines it.
//
// The walk shares each prefix among all the partitions that extend it. Taking the partitions one by one, as the paper
// does, would repeat that work 27 million times at n = 13.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/math/graph/scope.hpp"
#include "solver/math/search/connection.hpp"
#include "solver/math/search/prover.hpp"

namespace belitskii::search {

// A node of the tree, in terms that mean the same to every thread.
struct Prefix {
  int depth = 0;  // how many positions are decided
  std::vector<int> arcs;
  Conditions conditions;
};

// What the walk produces.
struct Products {
  bool rows = false;    // as text
  bool values = false;  // the rows again, as values
  bool proof = false;
  bool tally = false;
  bool ranks = false;  // the tally tells families apart by the dimension of their U_n-orbits
  std::function<std::string(const Conditions&)> points = {};  // if set, the proof is a count's
};

class Walker {
 public:
  Walker(const Scope& scope, Products products, std::shared_ptr<SharedCell> cells = std::make_shared<SharedCell>());

  // Walks the subtree, down to the leaves, or else to the given depth, where it calls `stop` on each node.
  void walk(const Prefix& start, int depth = -1, std::function<void(const Prefix&)> stop = {});

  TextBuffer rows;
  std::vector<Row> values;
  TextBuffer proof;
  // If set, it is called when those three have grown large, and must empty them.
  std::function<void()> spill;
  // Leaves by forest arcs, parameters, rank and cell.
  using Shape = std::tuple<int, int, int, const CellNode*>;
  struct ShapeHash {
    std::size_t operator()(const Shape& shape) const {
      const auto [forest, parameters, rank, cell] = shape;
      return std::hash<const CellNode*>()(cell) * 31 + ix(forest + 64 * (parameters + 128 * rank));
    }
  };
  std::unordered_map<Shape, std::uint64_t, ShapeHash> tally;

  const std::shared_ptr<SharedCell>& cells() const { return cells_; }
  int cut_depth() const { return cut_depth_; }
  std::size_t memory() const { return prover_.size(); }

 private:
  static constexpr Vertices from(int v) { return ~(bit(v) - 1); }
  static constexpr Vertices after(int v) { return from(v) ^ bit(v); }
  struct Arc {
    int e;
    Vertices joined;  // the head's component before the arc, or 0 if the arc closes a cycle
  };

  void visit(int e, CellNode& cell);
  void follow(int e, const Outcome& outcome, CellNode& cell);
  bool inside(int e, bool arc) const;
  bool may_still_join(int j) const;
  bool in_shard(bool last_is_arc) const;
  void add_arc(int e);
  void remove_arc();
  void yield(CellNode& cell);
  Row row(const CellNode& cell) const;
  void write_row(CellNode& cell);

  Scope scope_;
  Products products_;
  bool plain_;
  std::shared_ptr<SharedCell> cells_;
  Prover prover_;
  Elimination& elimination_;
  int positions_;
  int cut_depth_ = -1;
  int stop_depth_ = -1;
  std::function<void(const Prefix&)> stop_;

  std::vector<Arc> arcs_;
  unsigned steps_ = 0;
  int parameters_ = 0;
  std::array<int, kMaxTableSize + 1> successor_{};
  Vertices tails_ = 0;  // the columns that are not covered
  ComponentMasks component_;
  std::optional<Connection> connection_;  // unless the space is plain
  std::vector<ShortText> vertex_texts_;
  std::vector<ShortText> arc_texts_;
  std::unordered_map<const CellNode*, std::string> points_;
};

}  // namespace belitskii::search
