// Rows that wait in a temporary file, for a table that is complete only when its proof has ended.
#pragma once

#include <array>
#include <cstdio>
#include <memory>

#include "failure.hpp"

namespace checker {

class Spool {
 public:
  explicit Spool(const Limit& limit) : limit_(limit) { must(file_ != nullptr); }

  // `token_bytes` are those of the proof so far.
  void add(std::string_view row, std::uint64_t line, std::uint64_t token_bytes) {
    limit_.check(bytes_ += row.size(), limit::disk_per_byte * token_bytes);
    const Head head{line, row.size()};
    must(std::fwrite(&head, sizeof head, 1, file_.get()) == 1);
    must(std::fwrite(row.data(), row.size(), 1, file_.get()) == 1);
    ++rows_;
  }

  // Calls `visit` with each row and its line.
  void replay(auto visit) {
    must(std::fflush(file_.get()) == 0 && std::fseek(file_.get(), 0, SEEK_SET) == 0);
    for (std::string row; rows_ > 0; --rows_) {
      Head head{};
      must(std::fread(&head, sizeof head, 1, file_.get()) == 1);
      row.resize(head[1]);
      must(std::fread(row.data(), row.size(), 1, file_.get()) == 1);
      visit(row, head[0]);
    }
  }

 private:
  using Head = std::array<std::uint64_t, 2>;  // a row's line and length

  static void must(bool worked) {
    if (!worked) fail(unusable, "", "file", "cannot keep the rows in a temporary file");
  }

  const Limit limit_;
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), std::fclose};
  std::uint64_t rows_ = 0, bytes_ = 0;
};

}  // namespace checker
