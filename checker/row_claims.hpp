// Reads `claim canonical` and `claim noncanonical`: statements about the matrices that match one row.
#pragma once

#include "conditions.hpp"
#include "proof.hpp"
#include "rules/rows.hpp"
#include "scope_text.hpp"

namespace checker {

class RowClaim : public Proof {
 public:
  // The row is the rest of the claim's line, and has been taken. Declares its parameters and assumes its conditions.
  RowClaim(Reader& in, const SpaceName& space, std::string_view row) : Proof(in) {
    const bool plain = space.kind == Kind::plain;
    const std::size_t colon = row.find(": ");
    require(colon != std::string_view::npos, "row", "there is no ': ' after the ", plain ? "partition" : "size");
    const std::string_view head = row.substr(0, colon);
    chains_ = plain ? parse_partition(head) : Chains(parse_size(head) + 1);
    const auto n = static_cast<unsigned>(chains_.size() - 1);
    s_.space = make_space(space, n);
    s_.a = Matrix(n);
    for (unsigned i = 1; i <= n; ++i) {
      if (chains_[i] != 0) s_.a.set({i, chains_[i]}, one);
    }
    row.remove_prefix(colon + 2);
    const std::string_view arcs = row.substr(0, row.find(where_word));
    if (arcs != "-") parse_arcs(arcs);
    if (arcs != row)
      evidently_empty_ = assume_conditions(row.substr(arcs.size() + where_word.size()), notation_, s_.facts);
    in.end_line();
    forest_ = rules::forest_arcs(s_.space, s_.a);
  }

  void canonical() { enforce("canonical", rules::canonical(s_, forest_, *this)); }

  void refutation() {
    if (in_.accept("split")) return split([&] { refutation(); });
    if (in_.at_end_of_file()) in_.unexpected("a refutation");
    const Position e = position(in_.take());
    enforce("noncanonical", rules::noncanonical(s_, e));
    rules::Reason lines = rules::refutation(s_, e);
    if (in_.peek() == "cases") {
      cases(lines);
    } else {
      with_lemmas([&] { turn_to(e); }, [&] { in_.accept("scale") ? scale(e) : conclusion(lines); });
    }
  }

  unsigned size() const { return s_.a.size(); }
  bool evidently_empty() const { return evidently_empty_; }

 private:
  static unsigned parse_size(std::string_view text) {
    const unsigned n = take_number(text);
    limit::size.check(n);
    require(n >= 1 && text == join("x", n), "row", "the size is not n, 'x' and n again, with n at least 1");
    return n;
  }

  Position extra_arc(std::string_view text) const {
    const unsigned n = s_.a.size();
    const std::vector<unsigned> ends = parse_vertices(text, n >= 10);
    require(ends.size() == 2 && ends[0] <= n && ends[1] <= n, "row", "an arc is not two of the vertices");
    return {ends[0], ends[1]};
  }

  void parse_arcs(std::string_view text) {
    const bool plain = s_.space.plain();
    Position last{s_.a.size(), 0};
    do {
      const std::string_view arc = take_while(text, [](char c) { return c != '|'; });
      const std::size_t equals = arc.find('=');
      const Position e = plain ? extra_arc(arc.substr(0, equals)) : position(arc.substr(0, equals));
      enforce("row", rules::listed_arc(s_.space, chains_, last, e));
      s_.a.set(e, equals == std::string_view::npos ? one : notation_.declare(arc.substr(equals + 1)));
      last = e;
    } while (skip(text, '|'));
  }

  void scale(Position e) { enforce("scale", rules::scale(s_, forest_, e)); }

  Chains chains_;  // with a SPACE, without any arcs
  rules::Forest forest_;
};

}  // namespace checker
