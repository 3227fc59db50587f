// Rows that wait in a temporary file, for a table that is complete only when its proof has ended.
#pragma once

#include "file.hpp"

namespace checker {

class Spool {
 public:
  // `token_bytes` are those of the proof so far.
  bool has_room(std::string_view row, std::uint64_t token_bytes) const {
    return bytes_ + row.size() <= limit::free_disk + limit::disk_per_byte * token_bytes;
  }

  void add(std::string_view row, std::uint64_t line) {
    const Head head{line, row.size()};
    file_.write(&head, sizeof head);
    file_.write(row.data(), row.size());
    bytes_ += row.size();
    ++rows_;
  }

  // Calls `visit` with each row and its line.
  void replay(auto visit) {
    file_.rewind();
    for (std::string row; rows_ > 0; --rows_) {
      Head head{};
      file_.read(&head, sizeof head);
      row.resize(head[1]);
      file_.read(row.data(), row.size());
      visit(row, head[0]);
    }
  }

 private:
  using Head = std::array<std::uint64_t, 2>;  // a row's line and length

  TemporaryFile file_;
  std::uint64_t rows_ = 0, bytes_ = 0;
};

}  // namespace checker
