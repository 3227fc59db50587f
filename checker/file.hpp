// A file to read. Unlike std::filebuf, it can be opened without waiting, and tells a read error from the end.
#pragma once

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "failure.hpp"

namespace checker {

class File : public std::streambuf {
 public:
  File() = default;
  File(const File&) = delete;
  ~File() override {
    if (descriptor_ >= 0) close(descriptor_);
  }

  // The kind is that of the open file, since its name may stand for another by now.
  void open(const std::string& name, bool regular_only) {
    descriptor_ = ::open(name.c_str(), O_RDONLY | O_NOCTTY | (regular_only ? O_NONBLOCK : 0));
    struct stat status {};
    if (descriptor_ < 0 || fstat(descriptor_, &status) != 0) {
      const char* const reason = std::strerror(errno);
      fail(unusable, printable(name), "file", "cannot be opened: ", reason);
    }
    if (regular_only && !S_ISREG(status.st_mode)) fail(unusable, printable(name), "file", "it is not a regular file");
  }

 private:
  int_type underflow() override {
    const ssize_t length = read(descriptor_, buffer_.data(), buffer_.size());
    if (length < 0) throw std::ios::failure("read");  // the stream turns this into badbit
    setg(buffer_.data(), buffer_.data(), buffer_.data() + length);
    return length == 0 ? traits_type::eof() : traits_type::to_int_type(buffer_[0]);
  }

  int descriptor_ = -1;
  std::array<char, 8192> buffer_{};
};

}  // namespace checker
