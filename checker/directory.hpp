// The entries of one directory, and which of them were not checked.
#pragma once

#include <filesystem>
#include <vector>

#include "reader.hpp"

namespace checker {

namespace fs = std::filesystem;

inline bool is_subdirectory(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }
inline bool is_cert(const fs::path& path) { return path.string().ends_with(".cert"); }

// An audit writes the pairs corrected*.txt and corrected*-proof.txt.
inline bool is_corrected(const std::string& name, std::string_view ending) {
  return name.starts_with("corrected") && name.ends_with(ending);
}
constexpr std::string_view table_ending = ".txt", proof_ending = "-proof.txt";

inline std::string with_ending(const std::string& name, std::string_view old, std::string_view ending) {
  return name.substr(0, name.size() - old.size()).append(ending);
}

// A dangling link counts, and then cannot be opened.
inline bool present(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }

// For a file that the user did not name. Opening a FIFO would wait for a writer.
inline Reader open_entry(const fs::path& path) { return Reader(path.string(), nullptr, /*regular_only=*/true); }

// Calls `visit` for each entry, in the order of their names. It says whether it has checked the entry. Returns the
// notes about the others.
inline std::string visit_entries(const fs::path& directory, auto visit) {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(directory)) {
    names.push_back(entry.path().filename().string());
  }
  std::sort(names.begin(), names.end());
  Notes skipped("skipped");
  for (std::size_t k = 0; k < names.size(); ++k) {
    const fs::path entry = directory / names[k];
    if (!visit(entry, names[k])) skipped.add(k, quote_path(entry.string()), " was not checked");
  }
  return skipped.lines(directory.string());
}

}  // namespace checker
