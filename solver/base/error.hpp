// The two ways in which a request fails. The command line turns them into exit statuses.
#pragma once

#include <stdexcept>
#include <string>

namespace belitskii {

// Unusable input or usage: status 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Undecided, or past a stated limit: status 3.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Runs `work`, and puts `where()` before the message of either failure.
template <class Where, class Work>
auto located(Where where, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(where() + ": " + error.what());
  } catch (const LimitError& error) {
    throw LimitError(where() + ": " + error.what());
  }
}

}  // namespace belitskii
