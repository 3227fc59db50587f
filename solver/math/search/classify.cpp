// One walker goes down to a fixed depth and hands each node there to the others. Their output is put
// back in order, so it is the same for any number of threads, and memory holds only the pieces in flight.
#include "solver/math/search/classify.hpp"

#include <oneapi/tbb/enumerable_thread_specific.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_for_each.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <utility>

#include "solver/base/stop.hpp"
#include "solver/math/search/in_order.hpp"
#include "solver/math/search/walker.hpp"

namespace belitskii {
namespace search {
namespace {

class Run {
 public:
  Run(const Scope& scope, const Products& products, TableSinks sinks, int threads)
      : scope_(scope),
        products_(products),
        sinks_(std::move(sinks)),
        arena_(threads > 0 ? std::min(threads, kMaxThreads) : tbb::task_arena::automatic) {
    require_valid(scope);
    const int depth = scope.space.is_plain() ? position_count(std::max(scope.n - 3, 1)) : depth_with_enough_nodes();
    if (sinks_.progress) count_milestones(depth);
    Walker top(scope, {.proof = products.proof, .points = products.points});
    top.walk({}, depth, [&](const Prefix& prefix) {
      batch_.push_back({prefix, top.proof.take(), "", {}, progress_at(prefix)});
      if (batch_.size() == kBatch) finish_batch();
    });
    finish_batch();
    if (products.proof) sinks_.proof(top.proof.take());
    arena_.execute([&] { tbb::parallel_for_each(walkers_, [&](std::unique_ptr<Walker>& walker) { retire(walker); }); });
  }

  std::map<std::tuple<int, int, int, Conditions>, std::uint64_t> tally;

 private:
  static constexpr std::size_t kBatch = 16384;
  static constexpr std::size_t kMaxRemembered = 120'000;

  struct Piece {
    Prefix prefix;
    std::string proof;  // at first, the lines that lead from the piece before to this one
    std::string rows;
    std::vector<Row> values;
    double progress;
  };

  // In other spaces the tree's shape is not known beforehand.
  int depth_with_enough_nodes() const {
    constexpr int kEnoughNodes = 20000;
    constexpr int kLeastHeight = 12;
    const int positions = static_cast<int>(scope_.space.positions(scope_.n).size());
    Walker probe(scope_, {});
    for (int depth = std::max(probe.cut_depth(), 0);; depth += 3) {
      int nodes = 0;
      if (depth + kLeastHeight < positions) probe.walk({}, depth, [&](const Prefix&) { nodes++; });
      if (nodes == 0 || nodes >= kEnoughNodes) return std::min(depth, positions);
    }
  }

  // Progress is the share of the nodes at one shallow depth that the walk has passed.
  void count_milestones(int depth) {
    milestone_depth_ = scope_.space.is_plain() ? std::min(depth, position_count(8)) : depth;
    Walker(scope_, {}).walk({}, milestone_depth_, [&](const Prefix& prefix) { milestones_.push_back(prefix.arcs); });
  }

  double progress_at(const Prefix& prefix) {
    if (milestones_.empty()) return 0;
    const std::vector<int> arcs(prefix.arcs.begin(), std::ranges::lower_bound(prefix.arcs, milestone_depth_));
    while (passed_ + 1 < milestones_.size() && milestones_[passed_] != arcs) passed_++;
    return static_cast<double>(passed_) / static_cast<double>(milestones_.size());
  }

  bool streams() const { return !products_.tally || products_.proof; }

  static void take_products(Walker& walker, Piece& piece) {
    piece.proof = walker.proof.take();
    piece.rows = walker.rows.take();
    piece.values = std::exchange(walker.values, {});
  }

  void deliver(Piece piece) const {
    for (Row& row : piece.values) sinks_.values(std::move(row));
    if (products_.rows) sinks_.rows(piece.rows);
    if (products_.proof) sinks_.proof(piece.proof);
    if (sinks_.progress) sinks_.progress(piece.progress);
  }

  void search(std::size_t k, InOrder& jobs) {
    std::unique_ptr<Walker>& walker = walkers_.local();
    if (!walker) {
      const std::lock_guard lock(mutex_);
      walker = std::make_unique<Walker>(scope_, products_, cells_);
    }
    Piece& piece = batch_[k];
    if (streams()) {
      walker->spill = [&] {
        jobs.await_turn(k);
        take_products(*walker, piece);
        deliver({{}, std::move(piece.proof), std::move(piece.rows), std::move(piece.values), piece.progress});
      };
    }
    walker->proof << piece.proof;
    walker->walk(piece.prefix);
    take_products(*walker, piece);
    if (walker->memory() > kMaxRemembered) retire(walker);
  }

  void finish_batch() {
    const int threads = arena_.max_concurrency();
    InOrder jobs(batch_.size(), streams() ? 256 * ix(threads) : kBatch);
    const auto serve = [&, flag = stop_flag()](int) {
      const StopWhen stop(flag);
      jobs.serve([&](std::size_t k) { search(k, jobs); }, [&](std::size_t k) { deliver(std::move(batch_[k])); });
    };
    arena_.execute([&] { tbb::parallel_for(0, threads, serve, tbb::simple_partitioner()); });
    jobs.rethrow();
    batch_.clear();
  }

  // Dropping a walker, with all that it remembers, is what bounds the memory.
  void retire(std::unique_ptr<Walker>& walker) {
    if (!walker) return;
    const std::unique_ptr<Walker> old = std::move(walker);
    const std::lock_guard lock(mutex_);
    if (old->cells() == cells_) cells_ = std::make_shared<SharedCell>();
    for (const auto& [key, count] : old->tally) {
      const auto [forest, parameters, rank, cell] = key;
      tally[{forest, parameters, rank, cell->cell().conditions()}] += count;
    }
  }

  Scope scope_;
  Products products_;
  TableSinks sinks_;
  tbb::task_arena arena_;
  tbb::enumerable_thread_specific<std::unique_ptr<Walker>> walkers_;
  std::vector<Piece> batch_;
  std::shared_ptr<SharedCell> cells_ = std::make_shared<SharedCell>();
  std::mutex mutex_;  // for cells_ and tally
  int milestone_depth_ = 0;
  std::vector<std::vector<int>> milestones_;
  std::size_t passed_ = 0;
};

}  // namespace
}  // namespace search

void classify(const Scope& scope, const TableSinks& sinks, int threads) {
  const search::Run run(scope, {.rows = bool(sinks.rows), .values = bool(sinks.values), .proof = bool(sinks.proof)},
                        sinks, threads);
}

std::vector<Row> classify(const Scope& scope, int threads) {
  std::vector<Row> rows;
  classify(scope, {{}, {}, {}, [&](Row row) { rows.push_back(std::move(row)); }}, threads);
  std::stable_sort(rows.begin(), rows.end(), listed_before);
  return rows;
}

std::vector<Families> tally_families(const Scope& scope, bool with_ranks, int threads,
                                     const std::function<void(double)>& progress, const CountProof& proof) {
  const search::Products products{
      .proof = bool(proof.lines), .tally = true, .ranks = with_ranks, .points = proof.points};
  const search::Run run(scope, products, {{}, proof.lines, progress}, threads);
  std::vector<Families> all;
  for (const auto& [key, count] : run.tally) {
    const auto& [forest, parameters, rank, conditions] = key;
    all.push_back({forest, parameters, rank, conditions, count});
  }
  return all;
}

}  // namespace belitskii
