#include "solver/cli/command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"

namespace belitskii::cli {

int whole_number(std::string_view name, std::string_view digits, int least, int limit) {
  long value = 0;
  for (const char c : digits) value = std::min(value * 10 + (c - '0'), 1L << 40);
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit) || value < least) {
    throw InputError(fmt::format("{} must be a whole number, at least {}, not {}", name, least, in_quotes(digits)));
  }
  if (value > limit) throw LimitError(fmt::format("{} is {}, past the limit of {}", name, in_quotes(digits), limit));
  return static_cast<int>(value);
}

std::vector<Command>& commands() {
  static std::vector<Command> all;
  return all;
}

Registration::Registration(Command command) {
  const auto place = std::ranges::upper_bound(commands(), command.rank, {}, &Command::rank);
  commands().insert(place, std::move(command));
}

void print(std::string_view text) { OutputFile("-").write(text); }

void warn(std::string_view message) { fmt::print(stderr, "belitskii: warning: {}\n", message); }

}  // namespace belitskii::cli
