// Reading users' files, and writing ours so that nothing is lost. "-" is standard input or output.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <list>
#include <string>
#include <string_view>
#include <vector>

namespace belitskii {

constexpr std::size_t kMaxInputBytes = std::size_t{1} << 28;

// Every file that we write says this near its start, and only such files are ever replaced.
constexpr std::string_view kSignature = "Written by belitskii";

// The path, or "standard input", for a message.
std::string input_name(const std::string& path);

// The whole file, through decode_text. Errors name the file.
std::string read_text(const std::string& path);

bool has_signature(const std::filesystem::path& path);

// Throws InputError if there is a file at the path that we must not replace.
void require_replaceable(const std::filesystem::path& path);

// Creates the directory and its parents, if need be.
void make_directory(const std::filesystem::path& path);

// Removes the temporary files that killed runs have left: all, or only those for the file of that name.
void remove_abandoned_files(const std::filesystem::path& directory, std::string_view only = "");

// A directory that one run has to itself, for files that belong together. It is created if need be, and is cleared of
// abandoned files. Throws InputError if another run has it.
class OutputDirectory {
 public:
  explicit OutputDirectory(const std::filesystem::path& path);
  ~OutputDirectory();
  OutputDirectory(const OutputDirectory&) = delete;
  OutputDirectory& operator=(const OutputDirectory&) = delete;

 private:
  int descriptor_;
};

// Written under a temporary name, which commit() syncs and renames. Without commit() the path stays as it was. A file
// that is replaced keeps its mode, and a symbolic link keeps pointing to it. Pipes and devices are written directly.
class OutputFile {
 public:
  // Among many in an OutputDirectory, a file neither looks for abandoned ones nor holds a lock of its own.
  enum class Place { kAnywhere, kInOutputDirectory };

  explicit OutputFile(std::filesystem::path path, Place place = Place::kAnywhere);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view text);
  void flush();
  void commit();

 private:
  friend class FileSet;

  [[noreturn]] void fail() const;
  void create_temporary();
  bool lock_temporary();
  void close();
  void sync() const;
  void forget_temporary();

  std::filesystem::path path_;
  std::filesystem::path target_;  // the path, with its symbolic links followed
  std::string temporary_;
  std::atomic<const char*>* registered_ = nullptr;
  std::FILE* file_ = nullptr;
  int lock_ = -1;  // a descriptor that outlives file_
};

// Files that belong together, such as a table and its proof. None takes its place until all are on the disk, and the
// old ones are set aside before the first new one arrives. So a run that fails changes nothing, and even one that is
// killed never leaves old and new files side by side.
class FileSet {
 public:
  // The set commits it.
  OutputFile& open(const std::filesystem::path& path);
  // For a file in an OutputDirectory.
  void write(const std::filesystem::path& path, std::string_view text);
  // A file of an earlier run that has no successor.
  void remove(const std::filesystem::path& path) { obsolete_.push_back(path); }
  void commit();

 private:
  std::list<OutputFile> files_;
  std::vector<std::filesystem::path> obsolete_;
};

// Whether the path is written directly.
bool is_stream(const std::filesystem::path& path);

// Removes the temporary files of the outputs that are open. A signal handler may call it.
void discard_open_outputs();

void write_file(const std::filesystem::path& path, std::string_view text);

}  // namespace belitskii
