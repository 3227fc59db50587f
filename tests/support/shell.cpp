#include "tests/support/shell.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace support {

Shell::Shell() {
  std::string name = (std::filesystem::temp_directory_path() / "belitskii-test-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot create " + name);
  root_ = name;
  std::filesystem::create_directory(path());
}

Shell::~Shell() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

Outcome Shell::run(const std::string& command, const std::string& input) const {
  write("../in", input);
  write("../script", command);
  const std::string line = "cd " + quote(path()) + " && PATH=" + quote(binary_path("bin")) +
                           ":\"$PATH\" SOURCE=" + quote(SOURCE_DIR) +
                           " bash -o pipefail ../script <../in >../out 2>../err";
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read("../out"), read("../err")};
}

void Shell::write(const std::string& name, const std::string& text) const {
  std::filesystem::create_directories(path(name).parent_path());
  std::ofstream file(path(name), std::ios::binary);
  if (!(file << text << std::flush)) throw std::runtime_error("cannot write " + name);
}

std::string Shell::read(const std::string& name) const { return read_file(path(name)); }

std::filesystem::path source_path(const std::string& name) { return std::filesystem::path(SOURCE_DIR) / name; }

std::filesystem::path binary_path(const std::string& name) { return std::filesystem::path(BINARY_DIR) / name; }

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string quote(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::vector<std::string> rows_of(const std::string& table) {
  std::vector<std::string> rows = lines_of(table);
  std::erase_if(rows, [](const std::string& line) { return line.empty() || line[0] < '0' || line[0] > '9'; });
  std::sort(rows.begin(), rows.end());
  return rows;
}

int multiplier() {
  const char* value = std::getenv("BELITSKII_TEST_MULTIPLIER");
  return value == nullptr ? 1 : std::max(1, std::atoi(value));
}

}  // namespace support
