// Library calls on a thread of their own, so that Python's thread is free to notice Ctrl-C.
#pragma once

#include <pybind11/pybind11.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <utility>

#include "solver/library/belitskii.hpp"

#include <flint/flint.h>

namespace belitskii::python {

class Worker {
 public:
  // It must not touch Python's objects. It may hand over pieces of text as it goes.
  using Work = std::function<void(Worker&)>;

  explicit Worker(Work work) : thread_([this, work = std::move(work)] { run(work); }) {}
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  ~Worker() {
    update([&] { stop_ = true; });
    thread_.join();
  }

  // From the work. It waits while much is untaken, so memory stays flat.
  void give(std::string_view text) {
    constexpr std::size_t kMaxHeld = 1 << 18;
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return stop_ || given_.size() < kMaxHeld; });
    if (stop_) throw Stopped();
    given_ += text;
    changed_.notify_all();
  }

  // From Python: what was given since the last call, or nothing once the work has ended. Throws what the work threw,
  // or what a signal's handler did.
  std::string take() {
    while (true) {
      if (const std::optional<std::string> text = take_soon()) return *text;
      if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
    }
  }

 private:
  template <class Change>
  void update(Change change) {
    const std::lock_guard lock(mutex_);
    change();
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
    update([&] { ended_ = true; });
  }

  std::optional<std::string> take_soon() {
    const pybind11::gil_scoped_release release;
    std::unique_lock lock(mutex_);
    if (!changed_.wait_for(lock, std::chrono::milliseconds(50), [&] { return ended_ || !given_.empty(); })) return {};
    if (given_.empty() && failure_) std::rethrow_exception(failure_);
    changed_.notify_all();
    return std::exchange(given_, {});
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::string given_;
  std::atomic<bool> stop_ = false;
  bool ended_ = false;
  std::exception_ptr failure_;
  std::thread thread_;  // last, because it uses the others
};

template <class Call>
auto interruptibly(Call call) {
  decltype(call()) result;
  Worker([&](Worker&) { result = call(); }).take();
  return result;
}

}  // namespace belitskii::python
