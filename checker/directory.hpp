// The entries of one directory, and which of them were not checked.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "reader.hpp"

namespace checker {

namespace fs = std::filesystem;

inline bool is_subdirectory(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }
inline bool is_cert(const fs::path& path) { return path.string().ends_with(".cert"); }

// If this is the name of an audit's corrected*-proof.txt, that of its table.
inline std::optional<std::string> corrected_table(const std::string& name) {
  constexpr std::string_view ending = "-proof.txt";
  if (!name.starts_with("corrected") || !name.ends_with(ending)) return std::nullopt;
  return name.substr(0, name.size() - ending.size()) + ".txt";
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
