// Reading files. output.cpp writes them.
#include "solver/base/files.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <memory>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace fs = std::filesystem;
namespace {

using OwnedFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

OwnedFile open_to_read(const fs::path& path) { return {std::fopen(path.c_str(), "rb"), std::fclose}; }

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

}  // namespace belitskii
