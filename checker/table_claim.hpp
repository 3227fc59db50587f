// Reads `claim table`, and spells the rows that its walk yields.
#pragma once

#include <functional>

#include "conditions.hpp"
#include "decisions.hpp"

namespace checker {

// Takes a row, and the line of the proof after which it is yielded.
using Yield = std::function<void(std::string_view row, std::uint64_t line)>;

class TableClaim : public Decisions {
 public:
  TableClaim(Reader& in, const Scope& scope, Yield yield) : Decisions(in), scope_(scope), yield_(std::move(yield)) {}

  void check() { walk(scope_, rules::Fixed::with_a_space, *this); }

  // An arc is spelled once, for all the rows below it.
  void below(Position e, const auto& walk) {
    const std::size_t length = arcs_.size();
    const bool chain_arc = s_.space.plain() && s_.a.row(e.i).size() == 1;
    if (!chain_arc) {
      spell_vertex(arcs_, e.i, true);
      spell_vertex(arcs_, e.j, false);
      if (s_.a[e] != one) arcs_.append("=").append(notation_.last_in_scope());
    }
    Decisions::below(e, walk);
    arcs_.resize(length);
  }

  void yield(unsigned /*forest_arcs*/) {
    ++table_rows_;
    row_.clear();
    s_.space.plain() ? spell_partition() : void(row_ = size_);
    row_.append(": ").append(arcs_.empty() ? std::string_view("-") : arcs_).append(conditions(where_word));
    if (!s_.space.plain()) {  // fixed positions have no tokens to pay for them
      ring_.work.allow(row_.size());
      ring_.work.count_as_new_line();
    }
    yield_(row_, in_.previous_line_number());
  }

 private:
  // `first` is for the first vertex of a chain or an arc.
  void spell_vertex(std::string& text, unsigned vertex, bool first) const {
    if (first && !text.empty()) text += '|';
    if (!first && !s_.space.plain()) text += ',';
    if (!first && s_.space.plain() && scope_.n >= 10) text += ' ';
    static_assert(limit::table_size.most < 100);
    if (vertex >= 10) text += static_cast<char>('0' + vertex / 10);
    text += static_cast<char>('0' + vertex % 10);
  }

  // The chains start at the columns that no row covers.
  void spell_partition() {
    for (unsigned start = 1; start <= scope_.n; ++start) {
      if (rules::covered(s_.a, {0, start})) continue;
      for (unsigned v = start; v != 0; v = s_.a.row(v).empty() ? 0 : s_.a.row(v).front())
        spell_vertex(row_, v, v == start);
    }
  }

  const Scope& scope_;
  const Yield yield_;
  const std::string size_ = join(scope_.n, "x", scope_.n);
  std::string arcs_, row_;
};

}  // namespace checker
