#include "solver/base/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <memory>
#include <random>
#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace fs = std::filesystem;
namespace {

using OwnedFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

OwnedFile open_to_read(const fs::path& path) { return {std::fopen(path.c_str(), "rb"), std::fclose}; }

// The temporary names in use, where a signal handler can read them. No command has more outputs open than this.
std::array<std::atomic<const char*>, 8> open_outputs;

void replace_open_output(const char* from, const char* to) {
  for (std::atomic<const char*>& slot : open_outputs) {
    if (const char* expected = from; slot.compare_exchange_strong(expected, to)) return;
  }
}

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return path == "-" || fs::is_other(path, ignored) || path.string().starts_with("/dev/fd/") || path == "/dev/stdout";
}

}  // namespace

std::string input_name(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string read_text(const std::string& path) {
  const OwnedFile owned = path == "-" ? OwnedFile(nullptr, std::fclose) : open_to_read(path);
  std::FILE* file = path == "-" ? stdin : owned.get();
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (file != nullptr && std::feof(file) == 0 && std::ferror(file) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file));
    if (bytes.size() > kMaxInputBytes) {
      throw LimitError(fmt::format("{}: larger than the limit of {} MiB", input_name(path), kMaxInputBytes >> 20));
    }
  }
  if (file == nullptr || std::ferror(file) != 0) {
    throw InputError(fmt::format("{}: cannot read: {}", input_name(path), std::strerror(errno)));
  }
  try {
    return decode_text(bytes);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", input_name(path), error.what()));
  }
}

bool has_signature(const fs::path& path) {
  const OwnedFile file = open_to_read(path);
  if (!file) return false;
  std::array<char, 512> head{};
  const std::string_view text(head.data(), std::fread(head.data(), 1, head.size(), file.get()));
  return text.find(kSignature) != std::string_view::npos;
}

void require_replaceable(const fs::path& path) {
  std::error_code ignored;
  if (is_stream(path) || !fs::exists(fs::symlink_status(path, ignored))) return;
  if (fs::is_directory(path, ignored)) throw InputError(path.string() + ": this is a directory; name a file");
  if (fs::file_size(path, ignored) == 0 || has_signature(path)) return;
  throw InputError(path.string() + ": belitskii did not write this file and will not replace it; choose another name");
}

void make_directory(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw InputError(fmt::format("{}: cannot create the directory: {}", path.string(), error.message()));
}

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  if (path_.empty()) throw InputError("the name of the file to write is empty");
  require_replaceable(path_);
  if (is_stream(path_)) {
    file_ = path_ == "-" ? stdout : std::fopen(path_.c_str(), "ab");
  } else {
    temporary_ = fmt::format("{}.{:08x}.partial", path_.string(), std::random_device()());
    file_ = std::fopen(temporary_.c_str(), "wbx");
  }
  if (file_ == nullptr) fail();
  if (!temporary_.empty()) replace_open_output(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  if (file_ != nullptr && file_ != stdout) std::fclose(file_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  replace_open_output(temporary_.c_str(), nullptr);
}

void OutputFile::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), file_) != text.size()) fail();
}

void OutputFile::commit() {
  std::FILE* file = std::exchange(file_, nullptr);
  if ((file == stdout ? std::fflush(file) : std::fclose(file)) != 0) fail();
  if (!temporary_.empty() && std::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
}

void OutputFile::fail() const {
  throw InputError(
      fmt::format("{}: cannot write: {}", path_ == "-" ? "standard output" : path_.string(), std::strerror(errno)));
}

void discard_open_outputs() {
  for (const std::atomic<const char*>& slot : open_outputs) {
    if (const char* name = slot) unlink(name);
  }
}

void write_file(const fs::path& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace belitskii
