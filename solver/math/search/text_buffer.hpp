// Text built from millions of tiny pieces. Appending them to a std::string costs more than finding the proof does.
// Even without a proof, the table for n = 11 takes 1.5 times as long by way of Row and to_string.
#pragma once

#include <array>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace belitskii::search {

// At most 8 bytes, copied as one word.
struct ShortText {
  explicit ShortText(std::string_view text) : size(text.size()) {
    if (size > bytes.size()) throw std::length_error("too long for a ShortText: " + std::string(text));
    text.copy(bytes.data(), size);
  }

  std::array<char, 8> bytes{};
  std::size_t size;
};

class TextBuffer {
 public:
  TextBuffer& operator<<(char c) {
    *room(1) = c;
    size_++;
    return *this;
  }
  TextBuffer& operator<<(const ShortText& text) {
    std::memcpy(room(text.bytes.size()), text.bytes.data(), text.bytes.size());
    size_ += text.size;
    return *this;
  }
  TextBuffer& operator<<(std::string_view text) {
    std::memcpy(room(text.size()), text.data(), text.size());
    size_ += text.size();
    return *this;
  }

  std::size_t size() const { return size_; }
  // Empties the buffer.
  std::string take() { return bytes_.substr(0, std::exchange(size_, 0)); }

 private:
  char* room(std::size_t count) {
    if (size_ + count > bytes_.size()) bytes_.resize(2 * (size_ + count));
    return bytes_.data() + size_;
  }

  std::string bytes_;
  std::size_t size_ = 0;
};

}  // namespace belitskii::search
