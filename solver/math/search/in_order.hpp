// Numbered jobs on several threads, whose results are delivered in order.
//
// TBB's pipeline does that too, but there a job cannot wait for its turn, and so must hold all of its result.
#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <vector>

namespace belitskii::search {

class InOrder {
 public:
  using Step = std::function<void(std::size_t)>;

  // No job starts while it is `window` or more ahead of the first that is not delivered.
  InOrder(std::size_t jobs, std::size_t window) : done_(jobs), window_(window) {}

  // Each thread calls this. Whichever finishes the first job delivers it, and all that are ready behind it.
  void serve(const Step& work, const Step& deliver) {
    std::unique_lock lock(mutex_);
    const auto unlocked = [&](const Step& step, std::size_t job) {
      lock.unlock();
      step(job);
      lock.lock();
    };
    try {
      while (true) {
        changed_.wait(lock, [&] { return failure_ || next_ == done_.size() || next_ < first_ + window_; });
        if (failure_ || next_ == done_.size()) return;
        const std::size_t job = next_++;
        unlocked(work, job);
        done_[job] = true;
        if (job != first_) continue;
        for (; !failure_ && first_ < done_.size() && done_[first_]; first_++) unlocked(deliver, first_);
        changed_.notify_all();
      }
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      if (!failure_) failure_ = std::current_exception();
      changed_.notify_all();
    }
  }

  // Within a job: waits until all before it are delivered. It may then deliver parts of its own result.
  void await_turn(std::size_t job) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return failure_ || first_ == job; });
    rethrow();
  }

  // What a step threw, if any did.
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<bool> done_;
  std::size_t window_;
  std::size_t next_ = 0;
  std::size_t first_ = 0;
  std::exception_ptr failure_;
};

}  // namespace belitskii::search
