// Ending a long call from another thread, as a binding must on Ctrl-C.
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

}  // namespace belitskii
