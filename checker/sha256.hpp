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
  Sha256() : state_(root_bits<8>(2)) {}

  void update(std::string_view bytes) {
    length_ += bytes.size();
    pending_ += bytes;
    std::size_t done = 0;
    for (; done + 64 <= pending_.size(); done += 64) compress(&pending_[done]);
    pending_.erase(0, done);
  }

  // In lower-case hexadecimal. Ends the message.
  std::string finish() {
    std::string padding = '\x80' + std::string((119 - pending_.size()) % 64, '\0');
    for (int shift = 56; shift >= 0; shift -= 8) padding += static_cast<char>((8 * length_) >> shift);
    update(padding);
    std::string hex;
    for (const std::uint32_t word : state_) {
      for (int shift = 28; shift >= 0; shift -= 4) hex += "0123456789abcdef"[(word >> shift) & 15];
    }
    return hex;
  }

 private:
  void compress(const char* block) {
    using std::rotr;
    static const std::array<std::uint32_t, 64> k = root_bits<64>(3);
    std::array<std::uint32_t, 64> w;
    const auto byte = [&](std::size_t index) -> std::uint32_t { return static_cast<unsigned char>(block[index]); };
    for (std::size_t t = 0; t < 16; ++t) {
      w[t] = byte(4 * t) << 24 | byte(4 * t + 1) << 16 | byte(4 * t + 2) << 8 | byte(4 * t + 3);
    }
    for (std::size_t t = 16; t < 64; ++t) {
      w[t] = w[t - 16] + (rotr(w[t - 15], 7) ^ rotr(w[t - 15], 18) ^ (w[t - 15] >> 3)) + w[t - 7] +
             (rotr(w[t - 2], 17) ^ rotr(w[t - 2], 19) ^ (w[t - 2] >> 10));
    }
    auto [a, b, c, d, e, f, g, h] = state_;
#pragma GCC unroll 8
    for (std::size_t t = 0; t < 64; ++t) {
      const std::uint32_t t1 = h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) + k[t] + w[t];
      const std::uint32_t t2 = (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      h = g, g = f, f = e, e = d + t1, d = c, c = b, b = a, a = t1 + t2;
    }
    const std::array<std::uint32_t, 8> sums{a, b, c, d, e, f, g, h};
    for (std::size_t i = 0; i < 8; ++i) state_[i] += sums[i];
  }

  std::array<std::uint32_t, 8> state_{};
  std::string pending_;  // less than one block
  std::uint64_t length_ = 0;
};

}  // namespace checker
