// Ending a call early: from another thread, as a binding must on Ctrl-C, or from inside FLINT.
#pragma once

#include <atomic>
#include <exception>

namespace belitskii {

class Stopped : public std::exception {
 public:
  const char* what() const noexcept override { return "the call was stopped"; }
};

// While it lives, the calls of this thread throw Stopped soon after the flag is set. Null is a flag that never is.
class StopWhen {
 public:
  explicit StopWhen(const std::atomic<bool>* flag);
  ~StopWhen();
  StopWhen(const StopWhen&) = delete;
  StopWhen& operator=(const StopWhen&) = delete;

 private:
  const std::atomic<bool>* outer_;
};

// This thread's, for the threads that work for it.
const std::atomic<bool>* stop_flag();

// Each loop that can run for long calls this.
void stop_if_asked();

// From now on an error inside FLINT, such as a failed allocation, throws LimitError where FLINT would abort. This holds
// for the whole process, unless `only_under_stop_when`, which is for a host that has uses of its own for FLINT.
void throw_on_flint_errors(bool only_under_stop_when = false);

}  // namespace belitskii
