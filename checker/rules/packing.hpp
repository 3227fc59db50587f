// Terms and values as strings of bytes, which take a tenth of the memory, since a million slots may be filled.
#pragma once

#include "algebra.hpp"
#include "value.hpp"

namespace checker::rules {

// Seven bits to a byte. The eighth says that more follow.
inline void write_natural(std::string& code, std::uint64_t n) {
  for (; n >= 128; n /= 128) code += static_cast<char>(128 + n % 128);
  code += static_cast<char>(n);
}

inline std::uint64_t read_natural(std::string_view& code) {
  std::uint64_t n = 0;
  for (unsigned bits = 0;; bits += 7) {
    const auto byte = static_cast<unsigned char>(code.at(0));
    code.remove_prefix(1);
    n |= std::uint64_t{byte % 128U} << bits;
    if (byte < 128) return n;
  }
}

// 4n stands for n, 4n + 1 for -n, and 4n + 2 for a number whose n hexadecimal characters follow.
inline void write_integer(std::string& code, const Integer& c) {
  if (c.is_small() && magnitude(c.small()) < std::uint64_t{1} << 62)
    return write_natural(code, 4 * magnitude(c.small()) + (c.small() < 0 ? 1 : 0));
  const std::string digits = c.mpz().get_str(16);
  write_natural(code, 4 * digits.size() + 2);
  code += digits;
}

inline Integer read_integer(std::string_view& code) {
  const std::uint64_t head = read_natural(code);
  const auto n = static_cast<long>(head / 4);
  if (head % 4 < 2) return head % 4 == 0 ? n : -n;
  const std::string digits(code.substr(0, head / 4));
  code.remove_prefix(digits.size());
  return Integer(mpz_class(digits, 16));
}

// The coefficients are cancelled and have no parameter, so two codes are equal exactly when the terms are.
inline std::string pack(Work& work, const Brackets& terms) {
  std::string code;
  code.reserve(5 * terms.size());
  for (const auto& [a, b, k, c] : terms) {
    for (const unsigned vector : {a, b, k}) write_natural(code, vector);
    write_integer(code, c.is_small() ? c.small() : c.n().at(0).coefficient);
    write_integer(code, c.d().empty() ? 0 : c.d()[0].coefficient);
  }
  work.spend(code.size());
  return code;
}

inline std::string pack(Work& work, const Value& value) {
  std::string code;
  for (const auto& [p, x] : value) {
    for (const long number : {long{p}, x.low.u, x.low.q, x.height, x.width}) write_integer(code, number);
    for (const Integer& c : x.coefficients) write_integer(code, c);
  }
  work.spend(code.size());
  code.shrink_to_fit();
  return code;
}

inline Value unpack(Work& work, std::string_view code) {
  work.spend(code.size());
  Value value;
  while (!code.empty()) {
    Laurent& x = value[static_cast<unsigned>(read_integer(code).small())];
    for (long* number : {&x.low.u, &x.low.q, &x.height, &x.width}) *number = read_integer(code).small();
    x.coefficients.resize(static_cast<std::size_t>(x.height * x.width));
    for (Integer& c : x.coefficients) c = read_integer(code);
  }
  return value;
}

}  // namespace checker::rules
