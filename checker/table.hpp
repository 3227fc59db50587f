// A table file, and its comparison with the rows that a proof yields. One row is read for each row yielded, and only
// the rows that have not met their partner are held: none, if the orders agree.
#pragma once

#include <map>

#include "statements.hpp"

namespace checker {

struct Receipt {
  std::string sha256;
  words::RowCount rows;
  Scope scope;
  std::string path;  // the table's
  std::string notes;

  std::string line() const { return join("receipt ", sha256, " ", rows.all, " ", spell(scope)); }
};

using Rows = std::map<std::string, std::uint64_t>;  // each with its line

class Table {
 public:
  // The table must have this scope. Its rows are added to `all`, if that is given.
  Table(Reader& in, const Scope& scope, Rows* all = nullptr) : in_(in), scope_(scope), all_(all) {
    in.locate([&] {
      const bool stated = in.line().starts_with("scope") && in.accept("scope");
      const Scope own = stated ? read_scope(in) : Scope{scope.n};
      require(own == scope, "scope", "the table's scope is ", quote(spell(own)), ", not ", quote(spell(scope)));
      if (stated) in.end_line();
    });
  }

  // Reads whatever rows are left.
  Receipt receipt() {
    for (; !row().empty(); next_row()) examine(row(), in_.line_number());
    return {in_.sha256(), rows_, scope_, in_.path(), in_.notes()};
  }

  // Takes a row that is yielded at this line of the proof.
  void match(std::string_view yielded, const std::string& proof, std::uint64_t line) {
    if (yielded == row()) {
      examine(yielded, in_.line_number());
    } else {
      if (const std::uint64_t listed = hold(yielded, line, only_yielded_, only_listed_)) examine(yielded, listed);
      // With fixed positions, a short proof could go on to yield rows until the memory is full.
      if (row().empty() && scope_.space.kind != Kind::plain && !only_yielded_.empty()) finish_matching(proof);
      if (row().empty()) return;
      hold_listed();
    }
    next_row();
  }

  // Rejects unless the rows yielded were those of the table, each once.
  Receipt finish_matching(const std::string& proof) {
    for (; !row().empty(); next_row()) hold_listed();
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
    ++rows_.all;
    if (all_ != nullptr) all_->emplace(row(), in_.line_number());
    in_.locate([&] { in_.next_line(); });
  }

  // Returns the line of the row's partner, or holds the row and returns 0.
  std::uint64_t hold(std::string_view text, std::uint64_t line, Rows& own, Rows& partners) const {
    if (const auto partner = partners.extract(std::string(text))) return partner.mapped();
    if (!own.emplace(text, line).second) fail(rejected, in_.where(), "table", "the row ", quote(text), " is repeated");
    return 0;
  }

  void hold_listed() {
    if (hold(row(), in_.line_number(), only_listed_, only_yielded_) != 0) examine(row(), in_.line_number());
  }

  // Looks at the parameters and conditions of a row that a proof or a receipt vouches for.
  void examine(std::string_view text, std::uint64_t line) {
    if (has_parameters(text)) ++rows_.with_parameters;
    if (!has_conditions(text)) return;
    ++rows_.with_conditions;
    const std::size_t where = text.find(where_word);
    in_.locate([&] {
      in_.skip_tokens();
      ring_.work.count_as_new_line();
      ring_.variables = 0;
      Notation notation(ring_);
      for (std::string_view arcs = text.substr(0, where); !arcs.empty();) {
        take_while(arcs, [](char c) { return c != '='; });
        if (skip(arcs, '=')) notation.declare(take_name(arcs));
      }
      rules::Facts facts(ring_);
      if (assume_conditions(text.substr(where + where_word.size()), notation, facts)) in_.note_empty(line, "this row");
    });
  }

  static void reject_first(const Rows& rows, const std::string& file, const char* before, const std::string& after) {
    const auto first = std::min_element(rows.begin(), rows.end(), [](auto& a, auto& b) { return a.second < b.second; });
    if (!rows.empty()) fail(rejected, join(file, ":", first->second), "table", before, quote(first->first), after);
  }

  Reader& in_;
  const Scope& scope_;
  Rows* all_;
  Ring ring_{in_.progress()};
  words::RowCount rows_;
  Rows only_listed_, only_yielded_;
};

}  // namespace checker
