// The fields over which questions are asked.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace smt {

struct Field {
  enum class Kind { real, complex, prime };
  Kind kind = Kind::real;
  unsigned p = 0;  // the characteristic

  std::string name() const;
  bool operator==(const Field& other) const = default;
};

// Reads a list such as `R,C,GF(2),3`, without its repeats. Throws Unusable or PastLimit.
std::vector<Field> read_fields(std::string_view list);

}  // namespace smt
