// Every check that fails throws its Verdict, and nothing recovers from one. The limits are those of the format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "checker.hpp"

namespace checker {

[[noreturn]] void fail(Status status, std::string_view rule, std::string_view reason, std::string_view where = {});
[[noreturn]] void reject(std::string_view rule, std::string_view reason, std::string_view where = {});

inline void require(bool holds, const char* rule, const char* reason) {
  if (!holds) reject(rule, reason);
}

// A file's name with its control characters escaped, so that it cannot forge a line of the output.
std::string printable(std::string_view text);
// The start of some input, in quotes, for a message.
std::string quote(std::string_view text);

struct Limit {
  std::uint64_t most;
  const char* what;

  [[noreturn]] void refuse() const;
  void check(std::uint64_t value) const {
    if (value > most) refuse();
  }
};

namespace limit {
constexpr Limit table_size{64, "vertices in a table"};
constexpr Limit size{256, "vertices"};
constexpr Limit names{128, "parameters or symbols"};
constexpr Limit nesting{200, "split and cases lines open at once"};
constexpr Limit conditions{10'000, "conditions in a row"};
constexpr Limit lemmas{10'000, "lemmas in a run"};
constexpr Limit factors{10'000, "factors in an identity"};
constexpr Limit pairs{10'000, "pairs in an identity"};
constexpr Limit steps{10'000, "steps in a product"};
constexpr Limit degree{1'000, "as an exponent or a degree"};
constexpr Limit terms{100'000, "terms in a polynomial"};
constexpr Limit multiplication{10'000'000, "pairs of terms in a multiplication"};
constexpr Limit digits{100'000, "digits in a number"};
constexpr Limit bits{4'000'000, "bits in a computed number"};
constexpr Limit prime_bits{64, "bits in the characteristic"};
constexpr Limit field_degree{64, "as the degree of a field"};
constexpr Limit shards{1'000'000, "shards"};
constexpr Limit line{1 << 26, "bytes in a line"};
}  // namespace limit

}  // namespace checker
