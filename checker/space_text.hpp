// A SPACE: how it is read and spelled.
#pragma once

#include "reader.hpp"
#include "rules/scope.hpp"

namespace checker {

using rules::Kind;
using rules::SpaceName;

inline const char* word(Kind kind) {
  return kind == Kind::nilpotent ? "nilpotent" : kind == Kind::dual ? "dual" : "square";
}

// [SPACE]. In version 1 it is left for the caller to find malformed.
inline SpaceName read_space(Reader& in) {
  if (in.version < 2 || !in.accept("space")) return {};
  for (const Kind kind : {Kind::nilpotent, Kind::dual, Kind::square}) {
    if (in.accept(word(kind))) return {kind, std::string(in.accept("poset") ? in.take() : "")};
  }
  in.unexpected("'nilpotent', 'dual' or 'square'");
}

// Rejects unless the POSET is one on 1 to n.
inline rules::Space make_space(const SpaceName& name, unsigned n) {
  if (name.poset.empty()) return {name.kind, n, rules::chain(n)};
  std::vector<Position> pairs;
  if (std::string_view text = name.poset; text != "-") {
    do {
      const unsigned i = take_number(text);
      if (!skip(text, '<')) malformed("'<'", text);
      const unsigned j = take_number(text);
      require(1 <= i && i < j && j <= n, "poset", "a pair i<j does not have 1 <= i < j <= n");
      pairs.push_back({i, j});
    } while (skip(text, ','));
    if (!text.empty()) malformed("the end of the poset", text);
  }
  return {name.kind, n, pairs};
}

// With a blank in front, or nothing.
inline std::string spell(const SpaceName& name) {
  if (name.kind == Kind::plain) return "";
  return join(" space ", word(name.kind), name.poset.empty() ? "" : " poset ", name.poset);
}

}  // namespace checker
