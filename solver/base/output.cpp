// Writing files so that nothing is lost.
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <mutex>
#include <random>
#include <set>
#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"

namespace belitskii {
namespace fs = std::filesystem;
namespace {

// The temporary names in use, in a list that only grows, so that a signal handler can walk it at any moment.
class TemporaryNames {
 public:
  std::atomic<const char*>* add(const char* name) {
    const std::lock_guard lock(mutex_);
    if (free_.empty()) {
      first_ = new Node{nullptr, first_};
      free_.push_back(&first_.load()->name);
    }
    std::atomic<const char*>* slot = free_.back();
    free_.pop_back();
    *slot = name;
    return slot;
  }

  void drop(std::atomic<const char*>* slot) {
    *slot = nullptr;
    const std::lock_guard lock(mutex_);
    free_.push_back(slot);
  }

  void unlink_all() const {
    for (const Node* node = first_; node != nullptr; node = node->next) {
      if (const char* name = node->name) unlink(name);
    }
  }

 private:
  struct Node {
    std::atomic<const char*> name;
    const Node* next;
  };

  std::atomic<Node*> first_ = nullptr;
  std::mutex mutex_;
  std::vector<std::atomic<const char*>*> free_;
};

constinit TemporaryNames temporary_names;
constinit std::atomic<int> sets_being_renamed = 0;

// While this lives, a signal to this thread waits, and so does a handler on any other.
class Uninterrupted {
 public:
  Uninterrupted() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
    sets_being_renamed++;
  }
  ~Uninterrupted() {
    sets_being_renamed--;
    pthread_sigmask(SIG_SETMASK, &before_, nullptr);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;

 private:
  sigset_t before_{};
};

std::string name_beside(const fs::path& path, std::string_view ending) {
  return fmt::format("{}.{:08x}.{}", path.string(), std::random_device()(), ending);
}

// Never as descriptor 0, 1 or 2: if one of those is closed, what is printed would land in the file.
std::FILE* open_to_write(const char* path, int flags) {
  int descriptor = open(path, O_WRONLY | O_CLOEXEC | flags, 0666);
  if (descriptor >= 0 && descriptor <= STDERR_FILENO) {
    close(std::exchange(descriptor, fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)));
  }
  return descriptor < 0 ? nullptr : fdopen(descriptor, "wb");
}

// Some file systems cannot sync, which is no fault of the data.
bool synced(const char* path) {
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return errno == EACCES;
  const int error = fsync(descriptor) == 0 ? 0 : errno;
  close(descriptor);
  errno = error;
  return error == 0 || error == EINVAL || error == ENOTSUP;
}

// The files are in place by now, so a failure here is not worth calling the run off for.
void sync_directory(const fs::path& directory) { synced(directory.empty() ? "." : directory.c_str()); }

}  // namespace

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return path == "-" || fs::is_other(path, ignored) || path.string().starts_with("/dev/fd/") || path == "/dev/stdout";
}

void require_replaceable(const fs::path& path) {
  std::error_code ignored;
  if (is_stream(path) || !fs::exists(fs::symlink_status(path, ignored))) return;
  if (fs::is_directory(path, ignored)) throw InputError(path.string() + ": this is a directory; name a file");
  if (!fs::exists(path, ignored)) throw InputError(path.string() + ": this symbolic link leads to no file");
  if (fs::file_size(path, ignored) == 0 || has_signature(path)) return;
  throw InputError(path.string() + ": belitskii did not write this file and will not replace it; choose another name");
}

OutputFile::OutputFile(fs::path path, Place place) : path_(std::move(path)) {
  if (path_.empty()) throw InputError("the name of the file to write is empty");
  require_replaceable(path_);
  if (is_stream(path_)) {
    file_ = path_ == "-" ? stdout : open_to_write(path_.c_str(), O_APPEND);
    if (file_ == nullptr) fail();
    return;
  }
  std::error_code absent;
  target_ = fs::is_symlink(path_, absent) ? fs::canonical(path_) : path_;
  if (place == Place::kAnywhere) remove_abandoned_files(target_.parent_path(), target_.filename().string());
  do {
    create_temporary();
  } while (place == Place::kAnywhere && !lock_temporary());
  registered_ = temporary_names.add(temporary_.c_str());
  if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
    // Only root may give a file away, and some file systems have no modes.
    [[maybe_unused]] const bool owned = fchown(fileno(file_), old.st_uid, old.st_gid) == 0 ||
                                        fchown(fileno(file_), static_cast<uid_t>(-1), old.st_gid) == 0;
    fchmod(fileno(file_), old.st_mode & 0777);
  }
}

void OutputFile::create_temporary() {
  temporary_ = name_beside(target_, "partial");
  file_ = open_to_write(temporary_.c_str(), O_CREAT | O_EXCL);
  if (file_ == nullptr) fail();
}

// False if another run has taken the file for an abandoned one, in the moment before the lock.
bool OutputFile::lock_temporary() {
  struct stat now {};
  if (flock(fileno(file_), LOCK_EX) == 0 && fstat(fileno(file_), &now) == 0 && now.st_nlink == 0) {
    close();
    return false;
  }
  lock_ = fcntl(fileno(file_), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  return true;
}

OutputFile::~OutputFile() {
  if (file_ != nullptr && file_ != stdout) std::fclose(file_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  forget_temporary();
}

void OutputFile::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), file_) != text.size()) fail();
}

void OutputFile::flush() {
  if (std::fflush(file_) != 0) fail();
}

void OutputFile::close() {
  std::FILE* file = std::exchange(file_, nullptr);
  if (file != nullptr && (file == stdout ? std::fflush(file) : std::fclose(file)) != 0) fail();
}

void OutputFile::sync() const {
  if (!temporary_.empty() && !synced(temporary_.c_str())) fail();
}

void OutputFile::forget_temporary() {
  if (registered_ != nullptr) temporary_names.drop(std::exchange(registered_, nullptr));
  if (lock_ >= 0) ::close(std::exchange(lock_, -1));
  temporary_.clear();
}

void OutputFile::commit() {
  close();
  if (temporary_.empty()) return;
  sync();
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  forget_temporary();
  sync_directory(target_.parent_path());
}

void OutputFile::fail() const {
  throw InputError(
      fmt::format("{}: cannot write: {}", path_ == "-" ? "standard output" : path_.string(), std::strerror(errno)));
}

OutputFile& FileSet::open(const fs::path& path) { return files_.emplace_back(path); }

void FileSet::write(const fs::path& path, std::string_view text) {
  OutputFile& file = files_.emplace_back(path, OutputFile::Place::kInOutputDirectory);
  file.write(text);
  file.close();
}

void FileSet::commit() {
  for (OutputFile& file : files_) file.close();
  files_.remove_if([](const OutputFile& file) { return file.temporary_.empty(); });
  if (files_.size() == 1 && obsolete_.empty()) return files_.front().commit();

  std::vector<std::pair<fs::path, fs::path>> renames;
  for (const fs::path& old : obsolete_) renames.emplace_back(old, name_beside(old, "previous"));
  for (const OutputFile& file : files_) {
    file.sync();
    if (fs::exists(file.target_)) renames.emplace_back(file.target_, name_beside(file.target_, "previous"));
  }
  const std::size_t set_aside = renames.size();
  for (const OutputFile& file : files_) renames.emplace_back(file.temporary_, file.target_);

  const Uninterrupted uninterrupted;
  std::set<fs::path> directories;
  for (std::size_t done = 0; done < renames.size(); done++) {
    const auto& [from, to] = renames[done];
    directories.insert(to.parent_path());
    if (std::rename(from.c_str(), to.c_str()) == 0) continue;
    const std::string message =
        fmt::format("{}: cannot replace: {}", (done < set_aside ? from : to).string(), std::strerror(errno));
    while (done-- > 0) std::rename(renames[done].second.c_str(), renames[done].first.c_str());
    throw InputError(message);
  }
  for (OutputFile& file : files_) file.forget_temporary();
  for (const fs::path& directory : directories) sync_directory(directory);
  for (std::size_t k = 0; k < set_aside; k++) unlink(renames[k].second.c_str());
}

void discard_open_outputs() {
  while (sets_being_renamed > 0) {
  }
  temporary_names.unlink_all();
}

void write_file(const fs::path& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace belitskii
