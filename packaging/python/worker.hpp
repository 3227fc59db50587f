// Library calls on a thread of their own, so that Python's thread is free to notice Ctrl-C.
//
// No thread is ever joined: a step inside FLINT may be slow to stop, and a forked child has no such thread at all.
#pragma once

#include <pthread.h>
#include <pybind11/pybind11.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <thread>
#include <utility>

#include "solver/library/belitskii.hpp"

#include <flint/flint.h>

namespace belitskii::python {

// What a call's thread shares with Python's. It lives as long as either needs it.
class Job {
 public:
  // It must not touch Python's objects, and must own all that it uses. It may hand over pieces of text as it goes.
  using Work = std::function<void(Job&)>;

  // From the work. It waits while much is untaken, so memory stays flat.
  void give(std::string_view text) {
    constexpr std::size_t kMaxHeld = 1 << 18;
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return stop_ || given_.size() < kMaxHeld; });
    if (stop_) throw Stopped();
    given_ += text;
    changed_.notify_all();
  }

  void run(const Work& work) {
    try {
      const StopWhen stop(&stop_);
      work(*this);
    } catch (...) {
      failure_ = std::current_exception();
    }
    flint_cleanup();  // this thread's caches
    const std::lock_guard lock(mutex_);
    ended_ = true;
    changed_.notify_all();
  }

  void stop() {
    const std::lock_guard lock(mutex_);
    stop_ = true;
    changed_.notify_all();
  }

  // Until there is something to take, or the time is up.
  void await_news(std::chrono::milliseconds time) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, time, [&] { return ended_ || (!stop_ && !given_.empty()); });
  }

  // What was given since the last call; an empty text once the work has ended; or nothing yet. Throws what it threw.
  std::optional<std::string> take() {
    const std::lock_guard lock(mutex_);
    if (given_.empty() && !ended_) return std::nullopt;
    if (given_.empty() && failure_) std::rethrow_exception(failure_);
    changed_.notify_all();
    return std::exchange(given_, {});
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::string given_;
  std::atomic<bool> stop_ = false;
  bool ended_ = false;
  std::exception_ptr failure_;
};

// The jobs whose threads run in this process.
class RunningJobs {
 public:
  // It is never destroyed, and a forked child starts a new one, since another thread may have held its mutex.
  static RunningJobs*& instance() {
    static auto* jobs = new RunningJobs;
    return jobs;
  }

  static void watch_forks_and_exit() {
    pthread_atfork(nullptr, nullptr, [] { instance() = new RunningJobs; });
    Py_AtExit([] { instance()->stop_all(); });
  }

  void start(const std::shared_ptr<Job>& job, Job::Work work) {
    const std::lock_guard lock(mutex_);
    std::thread([this, job, work = std::move(work)] {
      job->run(work);
      const std::lock_guard ending(mutex_);
      jobs_.erase(job);
      changed_.notify_all();
    }).detach();
    jobs_.insert(job);
  }

 private:
  // Those of daemon threads must remove their temporary files, and end before the library's globals do.
  void stop_all() {
    std::unique_lock lock(mutex_);
    for (const std::shared_ptr<Job>& job : jobs_) job->stop();
    changed_.wait_for(lock, std::chrono::seconds(5), [&] { return jobs_.empty(); });
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::set<std::shared_ptr<Job>> jobs_;
};

// Python's hold on a job, which stops when this ends.
class Worker {
 public:
  explicit Worker(Job::Work work) { home_->start(job_, std::move(work)); }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() {
    if (!is_forked()) job_->stop();
  }

  // What was given since the last call, or nothing once the work has ended. Throws what the work threw, or what a
  // signal's handler did.
  std::string take() {
    using namespace std::chrono_literals;
    while (true) {
      if (is_forked()) throw InputError("this search belongs to the process before the fork; call classify again");
      await_news(50ms);
      if (const std::optional<std::string> text = job_->take()) return *text;
      if (PyErr_CheckSignals() == 0) continue;
      job_->stop();
      await_news(2s);  // for its temporary files to go
      throw pybind11::error_already_set();
    }
  }

 private:
  bool is_forked() const { return home_ != RunningJobs::instance(); }

  // At exit Python ends a daemon thread as it takes the GIL back, which inside a destructor would abort the process.
  // So this does without pybind11's gil_scoped_release.
  void await_news(std::chrono::milliseconds time) {
    PyThreadState* state = PyEval_SaveThread();
    job_->await_news(time);
    PyEval_RestoreThread(state);
  }

  RunningJobs* home_ = RunningJobs::instance();
  std::shared_ptr<Job> job_ = std::make_shared<Job>();
};

// The call may outlive its caller, so it must hold copies of its arguments.
template <class Call>
auto interruptibly(Call call) {
  const auto result = std::make_shared<decltype(call())>();
  Worker([result, call = std::move(call)](Job&) { *result = call(); }).take();
  return std::move(*result);
}

}  // namespace belitskii::python
