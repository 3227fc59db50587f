// The fuzzers' targets without the fuzzers.
#include <gmock/gmock.h>

#include "tests/fuzz/targets/targets.hpp"
#include "tests/support/shell.hpp"

namespace fuzz {
namespace {

// A seed that is refused at once would lead a fuzzer nowhere.
TEST(Fuzz, SeedsAreAccepted) {
  int seeds = 0;
  for (const auto& entry : std::filesystem::directory_iterator(support::source_path("tests/fuzz/seeds"))) {
    const std::string name = entry.path().filename();
    const std::string input = support::read_file(entry.path());
    const Outcome outcome = name.starts_with("readers-") ? readers(input) : checker(input);
    EXPECT_EQ(outcome.status, 0) << name << ": " << outcome.message;
    EXPECT_NE(outcome.message, "") << name;
    if (name.ends_with(".cert")) {
      EXPECT_EQ(readers("c" + input).status, 0) << name;
    }
    seeds++;
  }
  EXPECT_GE(seeds, 20);
}

// Bytes below '0' must not be added up as digits: enough of them overflow.
TEST(Fuzz, AScopeWhoseSizeIsNoNumberIsRefused) {
  const Outcome outcome = readers("t\nscope " + std::string(30, '\xD0'));
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.message, testing::HasSubstr("whole number"));
}

}  // namespace
}  // namespace fuzz
