// Terms and values as strings of bytes, since a million slots may be filled. No code is the start of another.
#pragma once

#include "algebra.hpp"
#include "value.hpp"

namespace checker::rules {

class Packer {
 public:
  std::string_view bytes() const { return bytes_; }
  void clear() { bytes_.clear(); }

  // The coefficients are cancelled and have no parameter, so equal rational numbers get equal codes.
  void pack(const Brackets& terms) {
    natural(terms.size());
    for (const auto& [a, b, k, c] : terms) {
      for (const unsigned vector : {a, b, k}) natural(vector);
      integer(c.is_small() ? c.small() : c.n().at(0).coefficient);
      integer(c.d().empty() ? 0 : c.d()[0].coefficient);
    }
  }

  void pack(const Value& value) {
    natural(value.size());
    for (const auto& [p, x] : value) {
      for (const long number : {long{p}, x.low.u, x.low.q, x.height, x.width}) integer(number);
      for (const Integer& c : x.coefficients) integer(c);
    }
  }

 private:
  // Seven bits to a byte. The eighth says that more follow.
  void natural(std::uint64_t n) {
    for (; n >= 128; n /= 128) bytes_ += static_cast<char>(128 + n % 128);
    bytes_ += static_cast<char>(n);
  }

  // The last two bits say: 0 for n, 1 for -n, and 2 for a number whose n hexadecimal characters follow.
  void integer(const Integer& c) {
    if (c.is_small() && magnitude(c.small()) < std::uint64_t{1} << 62)
      return natural(4 * magnitude(c.small()) + (c.small() < 0 ? 1 : 0));
    const std::string digits = c.mpz().get_str(16);
    natural(4 * digits.size() + 2);
    bytes_ += digits;
  }

  std::string bytes_;
};

class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : bytes_(bytes) {}

  Value value() {
    Value result;
    for (std::uint64_t count = natural(); count > 0; --count) {
      Laurent& x = result[static_cast<unsigned>(integer().small())];
      for (long* number : {&x.low.u, &x.low.q, &x.height, &x.width}) *number = integer().small();
      x.coefficients.reserve(static_cast<std::size_t>(x.height * x.width));
      for (long i = 0; i < x.height * x.width; ++i) x.coefficients.push_back(integer());
    }
    return result;
  }

 private:
  std::uint64_t natural() {
    std::uint64_t n = 0;
    for (unsigned bits = 0;; bits += 7) {
      const auto byte = static_cast<unsigned char>(bytes_[next_++]);
      n |= std::uint64_t{byte % 128U} << bits;
      if (byte < 128) return n;
    }
  }

  Integer integer() {
    const std::uint64_t code = natural();
    const auto n = static_cast<long>(code / 4);
    if (code % 4 < 2) return code % 4 == 0 ? n : -n;
    const std::string digits(bytes_.substr(next_, code / 4));
    next_ += digits.size();
    return Integer(mpz_class(digits, 16));
  }

  std::string_view bytes_;
  std::size_t next_ = 0;
};

}  // namespace checker::rules
