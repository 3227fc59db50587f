// Partitions and scopes: how they are read and spelled.
#pragma once

#include "space_text.hpp"

namespace checker {

using rules::Chains;
using rules::Scope;

// The vertices of a chain or an arc. There is at least one.
inline std::vector<unsigned> parse_vertices(std::string_view text, bool spaced) {
  std::vector<unsigned> vertices;
  if (spaced || text.empty()) {
    for (const std::string_view number : pieces(text, " ", limit::size)) vertices.push_back(whole(number, take_number));
  } else {
    limit::size.check(text.size());
    for (const char& digit : text) vertices.push_back(whole({&digit, 1}, take_number));
  }
  return vertices;
}

inline Chains parse_partition(std::string_view text) {
  std::string words = join(" ", text, " ");
  std::replace(words.begin(), words.end(), '|', ' ');
  const bool spaced = words.find(" 10 ") != std::string::npos;
  std::vector<std::vector<unsigned>> list;
  std::size_t n = 0;
  for (const std::string_view chain : pieces(text, "|", limit::size)) {
    list.push_back(parse_vertices(chain, spaced));
    limit::size.check(n += list.back().size());
  }
  Chains chains(n + 1);
  std::vector<bool> seen(n + 1);
  for (std::size_t c = 0; c < list.size(); ++c) {
    require(c == 0 || list[c - 1][0] < list[c][0], "partition", "the chains are not sorted by their least vertex");
    for (unsigned previous = 0; const unsigned v : list[c]) {
      require(v >= 1 && v <= n && !seen[v], "partition", "the vertices are not 1 to n, each once");
      require(v > previous, "partition", "a chain does not ascend");
      seen[v] = true;
      if (previous != 0) chains[previous] = v;
      previous = v;
    }
  }
  return chains;
}

inline std::string spell(const Scope& scope) {
  return join(scope.n, scope.connected ? " connected" : " all",
              scope.shard == 0 ? "" : join(" shard ", scope.shard, "/", scope.shards, " cut ", scope.cut),
              scope.partition.empty() ? "" : " partition " + scope.partition, spell(scope.space));
}

// Takes the rest of the line, or all that comes before the token `next`.
inline Scope read_scope(Reader& in, std::string_view next = "") {
  Scope scope{in.number()};
  require(scope.n >= 1, "scope", "n is 0");
  limit::table_size.check(scope.n);
  scope.connected = in.accept("connected");
  if (!scope.connected && !in.accept("all")) in.unexpected("'connected' or 'all'");
  if (in.accept("shard")) {
    std::string_view text = in.take();
    scope.shard = take_number(text);
    if (!skip(text, '/')) malformed("'/'", text);
    scope.shards = whole(text, take_number);
    limit::shards.check(scope.shards);
    require(scope.shard >= 1 && scope.shard <= scope.shards, "scope", "the shard is not from 1 to K");
    in.expect("cut");
    scope.cut = in.number();
    require(scope.cut >= 1 && scope.cut <= scope.n, "scope", "the cut is not from 1 to n");
  }
  if (in.accept("partition")) {
    scope.partition = in.take_rest();
    scope.chains = parse_partition(scope.partition);
    require(scope.chains.size() == scope.n + 1, "scope", "the partition is not of 1 to n");
  }
  scope.space = read_space(in);
  make_space(scope.space, scope.n);  // so that a wrong poset is found on this line
  if (in.peek() != next) in.unexpected("the end of the scope");
  return scope;
}

}  // namespace checker
