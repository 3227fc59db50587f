// A progress line on standard error, shown only on a terminal and only once a run has lasted a second.
#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <functional>
#include <string>
#include <utility>

#include "solver/command/command.hpp"

namespace belitskii::cli {

class Progress {
 public:
  explicit Progress(std::string task) : task_(std::move(task)) {}
  ~Progress() { clear(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void clear() {
    if (std::exchange(shown_, false)) tell("\r\033[K");
  }

  // Empty if nobody is watching.
  std::function<void(double)> reporter() {
    if (isatty(STDERR_FILENO) == 0) return {};
    return [this](double fraction) {
      if (is_due()) show(fmt::format("about {:.1f}%", 100 * fraction));
    };
  }

  // The same, for work that knows only how many states it has solved.
  std::function<void(std::uint64_t)> state_reporter() {
    if (isatty(STDERR_FILENO) == 0) return {};
    return [this](std::uint64_t states) {
      if (is_due()) show(count_of(states, "state"));
    };
  }

 private:
  using Clock = std::chrono::steady_clock;

  bool is_due() const { return Clock::now() >= next_; }

  void show(const std::string& done) {
    const Clock::time_point now = Clock::now();
    next_ = now + std::chrono::milliseconds(250);
    shown_ = true;
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(now - start_).count();
    tell(fmt::format("\r\033[K{}: {} after {} s", task_, done, seconds));
  }

  std::string task_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_ = start_ + std::chrono::seconds(1);
  bool shown_ = false;
};

// Runs the work with the request's progress shown, and clears the line before anything else is printed.
template <class Request, class Work>
auto with_progress(std::string task, Request& request, Work work) {
  Progress progress(std::move(task));
  request.progress = progress.reporter();
  if constexpr (requires { request.states_solved; }) request.states_solved = progress.state_reporter();
  return work();
}

}  // namespace belitskii::cli
