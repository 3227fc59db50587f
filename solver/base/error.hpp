// The two ways in which a request fails. The command line turns them into exit statuses.
#pragma once

#include <stdexcept>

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

}  // namespace belitskii
