// Partitions and scopes, each in its one spelling.
#pragma once

#include <vector>

#include "reader.hpp"

namespace checker {

// What stands between a row's arcs and its conditions.
constexpr std::string_view where_word = " where ";

// The pieces of the text between separators, empty ones too.
inline std::vector<std::string_view> pieces(std::string_view text, std::string_view separator, const Limit& limit) {
  std::vector<std::string_view> list;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    list.push_back(text.substr(0, end));
    limit.check(list.size() + 1);
    text.remove_prefix(end + separator.size());
  }
  list.push_back(text);
  return list;
}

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

// Entry i is the vertex after i in its chain, or 0. Entry 0 is not used.
using Chains = std::vector<unsigned>;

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

struct Scope {
  unsigned n = 0;
  bool connected = true;
  unsigned shard = 0, shards = 0, cut = 0;  // I, K and C, or all zero
  std::string partition = {};               // or empty
  Chains chains = {};

  bool operator==(const Scope&) const = default;

  std::string text() const {
    return join(n, connected ? " connected" : " all",
                shard == 0 ? "" : join(" shard ", shard, "/", shards, " cut ", cut),
                partition.empty() ? "" : " partition " + partition);
  }

  // What is said of a table with this scope, whose rows are called `rows`. Of these, `conditional` have conditions.
  std::string statement(const std::string& rows, std::uint64_t conditional) const {
    return join("  Over every field, the matrices that match ", rows, "\n  are exactly the canonical ", n, " x ", n,
                " strictly upper triangular matrices", connected ? " with a connected graph" : "",
                partition.empty() ? "" : "\n  whose chains are " + partition,
                shard == 0 ? "" : join("\n  that lie in shard ", shard, " of ", shards, ", with cut ", cut),
                ",\n  and no matrix matches two rows.\n  Parameters are nonzero. ", conditional,
                conditional == 1 ? " row has" : " rows have", " conditions.\n",
                conditional == 0
                    ? ""
                    : "  Such a row may be empty, so the number of rows need not be the number of families.\n");
  }
};

// Takes the rest of the line.
inline Scope read_scope(Reader& in) {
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
  if (!in.at_end_of_line()) in.unexpected("the end of the scope");
  return scope;
}

}  // namespace checker
