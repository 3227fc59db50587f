// A table file, and its comparison with the rows that a proof yields. One row is read for each row yielded, and only
// the rows that have not met their partner are held: none, if the orders agree.
#pragma once

#include <unordered_map>

#include "row.hpp"

namespace checker {

struct Receipt {
  std::string sha256;
  std::uint64_t rows = 0;
  Scope scope;
  std::string table;  // the file's name

  std::string line() const { return "receipt " + sha256 + " " + std::to_string(rows) + " " + scope.text(); }
};

class Table {
 public:
  // The table must have this scope.
  Table(Reader& in, const Scope& scope);

  // Empty after the last row.
  std::string_view row() const { return in_.line(); }
  void next_row();
  // Reads whatever rows are left.
  Receipt receipt();

  // Takes a row that is yielded at this line of the proof.
  void match(std::string_view yielded, std::uint64_t line);
  // Rejects unless the rows yielded were those of the table, each once.
  void finish_matching(const std::string& proof);

 private:
  struct Origin {
    bool yielded;
    std::uint64_t line;
  };

  void check_row() const;
  void hold(std::string_view text, Origin origin);

  Reader& in_;
  const Scope& scope_;
  std::uint64_t rows_ = 0;
  std::unordered_map<std::string, Origin> unmatched_;
};

}  // namespace checker
