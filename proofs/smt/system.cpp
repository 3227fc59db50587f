#include "proofs/smt/system.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace smt {
namespace {

// These return errno, or 0.
int write_bytes(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t size = write(descriptor, text.data(), text.size());
    if (size < 0 && errno != EINTR) return errno;
    if (size > 0) text.remove_prefix(static_cast<std::size_t>(size));
  }
  return 0;
}

// Some file systems cannot sync at all, which is no reason to refuse them.
int sync_descriptor(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

[[noreturn]] void cannot_write(const std::filesystem::path& path, int error) {
  throw std::filesystem::filesystem_error("cannot write", path, {error, std::generic_category()});
}

}  // namespace

void reserve_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) >= 0) continue;
    // open takes the lowest free number. The direction is the wrong one, so that lost output is noticed.
    if (open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0) {
      throw std::system_error(errno, std::generic_category(), "cannot open /dev/null");
    }
  }
}

void write_whole(const std::filesystem::path& path, std::string_view text) {
  const std::string partial = path.string() + ".part";
  const int file = open(partial.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (file < 0) cannot_write(path, errno);
  int error = write_bytes(file, text);
  if (error == 0) error = sync_descriptor(file);
  if (close(file) != 0 && error == 0) error = errno;
  if (error == 0 && std::rename(partial.c_str(), path.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(partial.c_str());
  cannot_write(path, error);
}

void sync_directory(const std::filesystem::path& path) {
  const int directory = open(path.c_str(), O_RDONLY);
  if (directory < 0 && errno == EACCES) return;  // one may be allowed to write there and not to read
  if (directory < 0) cannot_write(path, errno);
  const int error = sync_descriptor(directory);
  close(directory);
  if (error != 0) cannot_write(path, error);
}

}  // namespace smt
