// Runs the programs as a user would: from a shell, in a scratch directory.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace support {

struct Outcome {
  int status = 0;  // 128 plus the signal, if one ended the command
  std::string out;
  std::string err;

  bool verified() const { return status == 0 && out.ends_with("s VERIFIED\n"); }
};

// A temporary directory, removed with all its contents on destruction.
class Shell {
 public:
  Shell();
  ~Shell();
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;

  // Runs bash with pipefail in the directory. The built programs are on PATH, and $SOURCE is the checkout.
  Outcome run(const std::string& command, const std::string& input = "") const;
  void write(const std::string& name, const std::string& text) const;
  std::string read(const std::string& name) const;
  std::filesystem::path path(const std::string& name = "") const { return root_ / "work" / name; }

 private:
  std::filesystem::path root_;
};

std::filesystem::path source_path(const std::string& name);
std::filesystem::path binary_path(const std::string& name);
std::string read_file(const std::filesystem::path& path);
std::string quote(const std::string& word);
std::vector<std::string> lines_of(const std::string& text);
// The lines that start with a digit, sorted.
std::vector<std::string> rows_of(const std::string& table);
// BELITSKII_TEST_MULTIPLIER, or 1: how many times longer the random tests run.
int multiplier();

}  // namespace support
