// Reading users' files, and writing ours so that nothing is lost. "-" is standard input or output.
#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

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

// Written under a temporary name, which commit() renames. Without commit() the path stays as it was. Pipes and devices
// are written directly.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view text);
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::string temporary_;
  std::FILE* file_ = nullptr;
};

// Removes the temporary files of the outputs that are open. A signal handler may call it.
void discard_open_outputs();

void write_file(const std::filesystem::path& path, std::string_view text);

}  // namespace belitskii
