// SHA-256, as in FIPS 180-4, for the receipts.
#pragma once

#include <gmpxx.h>

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace checker {

// The standard's constants: the first 32 bits of the fractional parts of a root of the first primes.
template <std::size_t count>
std::array<std::uint32_t, count> root_bits(unsigned long root) {
  std::array<std::uint32_t, count> words{};
  mpz_class prime = 1;
  for (std::uint32_t& word : words) {
    mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
    mpz_class scaled = prime << (32 * root);
    mpz_root(scaled.get_mpz_t(), scaled.get_mpz_t(), root);
    word = static_cast<std::uint32_t>(scaled.get_ui());
  }
  return words;
}

class Sha256 {
 public:
  void add(char byte) {
    std::uint32_t& word = w_[length_ / 4 % 16];
    word = word << 8 | static_cast<unsigned char>(byte);
    if (++length_ % 64 == 0) compress();
  }

  void add(std::string_view bytes) {
    for (const char byte : bytes) add(byte);
  }

  // In lower-case hexadecimal. Ends the message.
  std::string finish() {
    const std::uint64_t bits = 8 * length_;
    for (add('\x80'); length_ % 64 != 56;) add('\0');
    for (int shift = 56; shift >= 0; shift -= 8) add(static_cast<char>(bits >> shift));
    std::string hex;
    for (const std::uint32_t word : state_) {
      for (int shift = 28; shift >= 0; shift -= 4) hex += "0123456789abcdef"[(word >> shift) & 15];
    }
    return hex;
  }

 private:
  void compress() {
    using std::rotr;
    static const std::array<std::uint32_t, 64> k = root_bits<64>(3);
    for (std::size_t t = 16; t < 64; ++t) {
      w_[t] = w_[t - 16] + (rotr(w_[t - 15], 7) ^ rotr(w_[t - 15], 18) ^ (w_[t - 15] >> 3)) + w_[t - 7] +
              (rotr(w_[t - 2], 17) ^ rotr(w_[t - 2], 19) ^ (w_[t - 2] >> 10));
    }
    auto [a, b, c, d, e, f, g, h] = state_;
    for (std::size_t t = 0; t < 64; ++t) {
      const std::uint32_t t1 = h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) + k[t] + w_[t];
      const std::uint32_t t2 = (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      h = g, g = f, f = e, e = d + t1, d = c, c = b, b = a, a = t1 + t2;
    }
    const std::array<std::uint32_t, 8> sums{a, b, c, d, e, f, g, h};
    for (std::size_t i = 0; i < 8; ++i) state_[i] += sums[i];
  }

  std::array<std::uint32_t, 8> state_ = root_bits<8>(2);
  std::array<std::uint32_t, 64> w_{};  // the message schedule, which starts with the current block
  std::uint64_t length_ = 0;
};

}  // namespace checker
