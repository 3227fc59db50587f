// A file to read. Unlike std::filebuf, it can be opened without waiting, and tells a read error from the end.
#pragma once

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "failure.hpp"

namespace checker {

// It has no name, so it goes with the program.
class TemporaryFile {
 public:
  TemporaryFile() { must(file_ != nullptr); }

  void write(const void* bytes, std::size_t size) { must(std::fwrite(bytes, 1, size, file_.get()) == size); }
  void rewind() { must(std::fflush(file_.get()) == 0 && std::fseek(file_.get(), 0, SEEK_SET) == 0); }
  void read(void* bytes, std::size_t size) { must(std::fread(bytes, 1, size, file_.get()) == size); }

  // A new descriptor, at the start of the file.
  int reopen() {
    must(std::fflush(file_.get()) == 0 && lseek(fileno(file_.get()), 0, SEEK_SET) == 0);
    const int descriptor = dup(fileno(file_.get()));
    must(descriptor >= 0);
    return descriptor;
  }

 private:
  static void must(bool worked) {
    if (!worked) fail(unusable, "", "file", "cannot keep the rows in a temporary file");
  }

  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), std::fclose};
};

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
  void open(TemporaryFile& file) { descriptor_ = file.reopen(); }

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
