// A table file, and its comparison with the rows that a proof yields. One row is read for each row yielded, and only
// the rows that have not met their partner are held: none, if the orders agree.
#pragma once

#include <map>

#include "scope.hpp"

namespace checker {

struct Receipt {
  std::string sha256;
  std::uint64_t rows = 0;
  Scope scope;
  std::string table;  // the file's name

  std::string line() const { return join("receipt ", sha256, " ", rows, " ", scope.text()); }
};

using Rows = std::map<std::string, std::uint64_t>;  // each with its line

class Table {
 public:
  // The table must have this scope. Its rows are added to `all`, if that is given.
  Table(Reader& in, const Scope& scope, Rows* all = nullptr) : in_(in), scope_(scope), all_(all) {
    in.locate([&] {
      const bool stated = in.line().starts_with("scope") && in.accept("scope");
      const Scope own = stated ? read_scope(in) : Scope{scope.n};
      require(own == scope, "scope", "the table's scope is ", quote(own.text()), ", not ", quote(scope.text()));
      if (stated) in.end_line();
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
      hold(yielded, line, only_yielded_, only_listed_);
      if (row().empty()) return;
      hold(row(), in_.line_number(), only_listed_, only_yielded_);
    }
    next_row();
  }

  // Rejects unless the rows yielded were those of the table, each once.
  Receipt finish_matching(const std::string& proof) {
    for (; !row().empty(); next_row()) hold(row(), in_.line_number(), only_listed_, only_yielded_);
    reject_first(only_listed_, in_.name(), "the row ", " is repeated, or the proof does not yield it");
    reject_first(only_yielded_, proof, "the proof yields the row ", ", which " + in_.name() + " lacks");
    return receipt();
  }

 private:
  // Empty after the last row.
  std::string_view row() const {
    if (in_.at_end_of_file() || starts_with_digit(in_.line())) return in_.line();
    fail(rejected, in_.where(), "table", "this line is not a row: ", quote(in_.line()));
  }

  void next_row() {
    ++rows_;
    if (all_ != nullptr) all_->emplace(row(), in_.line_number());
    in_.locate([&] { in_.next_line(); });
  }

  void hold(std::string_view text, std::uint64_t line, Rows& own, Rows& partners) const {
    if (partners.erase(std::string(text)) == 0 && !own.emplace(text, line).second) {
      fail(rejected, in_.where(), "table", "the row ", quote(text), " is repeated");
    }
  }

  static void reject_first(const Rows& rows, const std::string& file, const char* before, const std::string& after) {
    const auto first = std::min_element(rows.begin(), rows.end(), [](auto& a, auto& b) { return a.second < b.second; });
    if (!rows.empty()) fail(rejected, join(file, ":", first->second), "table", before, quote(first->first), after);
  }

  Reader& in_;
  const Scope& scope_;
  Rows* all_;
  std::uint64_t rows_ = 0;
  Rows only_listed_, only_yielded_;
};

}  // namespace checker
