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
  Table(Reader& in, const Scope& scope) : in_(in), scope_(scope) {
    in.locate([&] {
      const bool stated = in.line().starts_with("scope") && in.accept("scope");
      Scope own;
      own.n = scope.n;
      if (stated) own = read_scope(in);
      if (own != scope) reject("scope", "the table's scope is " + quote(own.text()) + ", not " + quote(scope.text()));
      if (stated) in.end_line();
      check_row();
    });
  }

  // Empty after the last row.
  std::string_view row() const { return in_.line(); }

  void next_row() {
    ++rows_;
    in_.locate([&] {
      in_.next_line();
      check_row();
    });
  }

  // Reads whatever rows are left.
  Receipt receipt() {
    while (!row().empty()) next_row();
    return {in_.sha256(), rows_, scope_, in_.name()};
  }

  // Takes a row that is yielded at this line of the proof.
  void match(std::string_view yielded, std::uint64_t line) {
    if (yielded != row()) {
      hold(yielded, {true, line});
      if (row().empty()) return;
      hold(row(), {false, in_.line_number()});
    }
    next_row();
  }

  // Rejects unless the rows yielded were those of the table, each once.
  void finish_matching(const std::string& proof) {
    for (; !row().empty(); next_row()) hold(row(), {false, in_.line_number()});
    if (unmatched_.empty()) return;
    const auto key = [](const auto& held) { return std::tie(held.second.yielded, held.second.line, held.first); };
    const auto earlier = [&](const auto& a, const auto& b) { return key(a) < key(b); };
    const auto& [text, origin] = *std::min_element(unmatched_.begin(), unmatched_.end(), earlier);
    reject("table",
           origin.yielded ? "the proof yields the row " + quote(text) + ", which " + in_.name() + " lacks"
                          : "the row " + quote(text) + " is repeated, or the proof does not yield it",
           (origin.yielded ? proof : in_.name()) + ":" + std::to_string(origin.line));
  }

 private:
  struct Origin {
    bool yielded;
    std::uint64_t line;
  };

  void check_row() const {
    if (!row().empty() && !is_digit(row()[0])) reject("table", "this line is not a row: " + quote(row()));
  }

  void hold(std::string_view text, Origin origin) {
    const auto [held, is_new] = unmatched_.try_emplace(std::string(text), origin);
    if (is_new) return;
    if (held->second.yielded == origin.yielded) reject("table", "the row " + quote(text) + " is repeated", in_.where());
    unmatched_.erase(held);
  }

  Reader& in_;
  const Scope& scope_;
  std::uint64_t rows_ = 0;
  std::unordered_map<std::string, Origin> unmatched_;
};

}  // namespace checker
