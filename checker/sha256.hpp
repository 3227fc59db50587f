// SHA-256, as in FIPS 180-4, for the receipts.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace checker {

class Sha256 {
 public:
  Sha256();
  void update(std::string_view bytes);
  // In lower-case hexadecimal. Ends the message.
  std::string finish();

 private:
  void compress(const char* block);

  std::array<std::uint32_t, 8> state_{};
  std::string pending_;  // less than one block
  std::uint64_t length_ = 0;
};

}  // namespace checker
