// Descriptors, signals and the disk, on POSIX alone.
#pragma once

#include <csignal>
#include <filesystem>
#include <string_view>

namespace smt {

// Fills each closed standard descriptor, so that no file or socket takes its number. Using it still fails.
void reserve_standard_descriptors();

// While one of these lives, a write that nobody reads fails, and does not end the process.
class SurviveBrokenPipes {
 public:
  SurviveBrokenPipes() : before_(std::signal(SIGPIPE, SIG_IGN)) {}
  ~SurviveBrokenPipes() { std::signal(SIGPIPE, before_); }
  SurviveBrokenPipes(const SurviveBrokenPipes&) = delete;
  SurviveBrokenPipes& operator=(const SurviveBrokenPipes&) = delete;

 private:
  void (*before_)(int);
};

// The file gets its name only once all of it is on the disk. Throws filesystem_error, as the next one does.
void write_whole(const std::filesystem::path& path, std::string_view text);
// Makes the names in the directory outlast a power cut.
void sync_directory(const std::filesystem::path& path);

}  // namespace smt
