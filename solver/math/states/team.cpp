#include "solver/math/states/team.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <exception>
#include <utility>

#include "solver/base/stop.hpp"

namespace belitskii::states {
namespace {

// Ends a thread's search, because another thread has finished it or has failed.
struct Overtaken : std::exception {};

// Each thread takes a new algebra while there are any, and then joins those who still work on theirs.
class Jobs {
 public:
  explicit Jobs(std::size_t count) : results_(count), done_(count) {}

  std::optional<std::size_t> take() {
    const std::lock_guard lock(mutex_);
    if (failure_) return std::nullopt;
    if (next_ < results_.size()) return next_++;
    const auto open = std::ranges::find_if(done_, [](const std::atomic<bool>& done) { return !done; });
    return open == done_.end() ? std::nullopt : std::optional<std::size_t>(open - done_.begin());
  }

  bool is_over(std::size_t job) const { return done_[job] || failed_; }

  void finish(std::size_t job, Solved solved) {
    const std::lock_guard lock(mutex_);
    if (!done_[job].exchange(true)) results_[job] = std::move(solved);
  }

  void fail(std::exception_ptr failure) {
    const std::lock_guard lock(mutex_);
    if (!failed_.exchange(true)) failure_ = std::move(failure);
  }

  std::vector<Solved> results() {
    if (failure_) std::rethrow_exception(failure_);
    return std::move(results_);
  }

 private:
  std::mutex mutex_;
  std::vector<Solved> results_;
  std::vector<std::atomic<bool>> done_;
  std::size_t next_ = 0;
  std::atomic<bool> failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Team::Team(Question question, int threads, std::size_t memory_bytes, std::function<void(std::uint64_t)> progress)
    : question_(std::move(question)), threads_(threads), memory_(memory_bytes), progress_(std::move(progress)) {}

std::vector<Solved> Team::solve(std::size_t count, const std::function<LieAlgebra(std::size_t)>& algebra) {
  Jobs jobs(count);
  const std::atomic<bool>* const stop = stop_flag();
  const auto work = [&](int thread) {
    const StopWhen stopping(stop);
    std::size_t job = 0;
    Counter counter(question_, memory_, [&] {
      stop_if_asked();
      if (jobs.is_over(job)) throw Overtaken();
      if (thread == 0 && progress_) progress_(memory_.stored());
    });
    while (const std::optional<std::size_t> next = jobs.take()) {
      job = *next;
      try {
        jobs.finish(job, counter.count(algebra(job)));
      } catch (const Overtaken&) {
        continue;
      } catch (...) {
        jobs.fail(std::current_exception());
      }
    }
  };
  // More threads than cores would only repeat each other's work.
  const int cores = tbb::this_task_arena::max_concurrency();
  tbb::task_arena arena(threads_ > 0 ? std::min(threads_, cores) : cores);
  arena.execute([&] { tbb::parallel_for(0, arena.max_concurrency(), work, tbb::simple_partitioner()); });
  return jobs.results();
}

}  // namespace belitskii::states
