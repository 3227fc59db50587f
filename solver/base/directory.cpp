// Keeping runs apart. A lock ends with its process, so a temporary file that nobody has locked is a killed run's.
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <optional>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace fs = std::filesystem;
namespace {

// "table.txt" for "table.txt.0a1b2c3d.partial".
std::optional<std::string_view> final_name(std::string_view name) {
  constexpr std::string_view kEnding = ".partial";
  constexpr std::size_t kDigits = 8;
  if (!name.ends_with(kEnding) || name.size() <= kEnding.size() + kDigits + 1) return std::nullopt;
  name.remove_suffix(kEnding.size());
  const std::size_t dot = name.size() - kDigits - 1;
  if (name[dot] != '.' || name.find_first_not_of("0123456789abcdef", dot + 1) != std::string_view::npos)
    return std::nullopt;
  return name.substr(0, dot);
}

void remove_if_abandoned(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(fs::symlink_status(path, ignored))) return;
  // On NFS only a file that is open for writing can be locked.
  const int descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  if (descriptor < 0) return;
  if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 && (fs::file_size(path, ignored) == 0 || has_signature(path)))
    unlink(path.c_str());
  close(descriptor);
}

}  // namespace

void make_directory(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw InputError(fmt::format("{}: cannot create the directory: {}", path.string(), error.message()));
}

void remove_abandoned_files(const fs::path& directory, std::string_view only) {
  std::error_code unreadable;
  fs::directory_iterator file(directory.empty() ? "." : directory, unreadable);
  for (; file != fs::directory_iterator(); file.increment(unreadable)) {
    const std::string name = file->path().filename();
    const std::optional<std::string_view> meant = final_name(name);
    if (meant && (only.empty() || meant == only)) remove_if_abandoned(file->path());
  }
}

OutputDirectory::OutputDirectory(const fs::path& path) {
  make_directory(path);
  descriptor_ = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // Any other failure means that this file system has no locks.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw InputError(path.string() + ": this directory is in use by another run; wait for that, or choose another");
  }
  remove_abandoned_files(path);
}

OutputDirectory::~OutputDirectory() {
  if (descriptor_ < 0) return;
  flock(descriptor_, LOCK_UN);  // a forked child may have a copy of the descriptor
  close(descriptor_);
}

}  // namespace belitskii
