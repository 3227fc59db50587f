#include "row.hpp"

namespace checker {
namespace {

// Calls `visit` on each piece of the text between separators, empty ones too.
template <typename Visit>
void for_each_piece(std::string_view text, std::string_view separator, Visit visit) {
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    visit(text.substr(0, end));
    text.remove_prefix(end + separator.size());
  }
  visit(text);
}

// The vertices of a chain or an arc.
std::vector<unsigned> parse_vertices(std::string_view text, bool spaced) {
  std::vector<unsigned> vertices;
  const auto add = [&](std::string_view number) {
    vertices.push_back(whole(number, take_number));
    limit::size.check(vertices.size());
  };
  if (spaced || text.empty()) {
    for_each_piece(text, " ", add);
  } else {
    for (const char& digit : text) add({&digit, 1});
  }
  return vertices;
}

Chains parse_partition(std::string_view text) {
  bool spaced = false;
  for_each_piece(text, "|", [&](std::string_view chain) {
    for_each_piece(chain, " ", [&](std::string_view vertex) { spaced = spaced || vertex == "10"; });
  });
  std::vector<std::vector<unsigned>> list;
  std::size_t n = 0;
  for_each_piece(text, "|", [&](std::string_view chain) {
    list.push_back(parse_vertices(chain, spaced));
    limit::size.check(n += list.back().size());
  });
  Chains chains(n + 1);
  std::vector<bool> seen(n + 1);
  for (std::size_t c = 0; c < list.size(); ++c) {
    require(c == 0 || list[c - 1][0] < list[c][0], "partition", "the chains are not sorted by their least vertex");
    unsigned previous = 0;
    for (const unsigned v : list[c]) {
      require(v >= 1 && v <= n && !seen[v], "partition", "the vertices are not 1 to n, each once");
      require(v > previous, "partition", "a chain does not ascend");
      seen[v] = true;
      if (previous != 0) chains[previous] = v;
      previous = v;
    }
  }
  return chains;
}

void parse_extra_arcs(std::string_view text, const Chains& chains, Ring& ring, Matrix& a) {
  Position last{a.size(), 0};
  for_each_piece(text, "|", [&](std::string_view arc) {
    const std::size_t equals = arc.find('=');
    const std::vector<unsigned> ends = parse_vertices(arc.substr(0, equals), a.size() >= 10);
    require(ends.size() == 2 && ends[0] <= a.size() && ends[1] <= a.size(), "row", "an arc is not two of the vertices");
    const Position e{ends[0], ends[1]};
    require(chains[e.i] != 0 && chains[e.i] < e.j, "row", "an extra arc does not lie to the right of a chain arc");
    require(last.before(e), "row", "the extra arcs are not in Belitskii's order");
    a.push(e, equals == std::string_view::npos ? one : ring.declare(arc.substr(equals + 1)));
    last = e;
  });
}

void parse_conditions(std::string_view text, Ring& ring, Facts& facts) {
  std::size_t count = 0;
  for_each_piece(text, ", ", [&](std::string_view condition) {
    limit::conditions.check(++count);
    require(condition.ends_with("=0"), "row", "a condition is not POLY=0 or POLY!=0");
    const bool nonzero = condition.ends_with("!=0");
    condition.remove_suffix(nonzero ? 3 : 2);
    facts.assume(ring.parse(condition), nonzero ? Is::nonzero : Is::zero);
  });
}

}  // namespace

Matrix parse_row(std::string_view text, Ring& ring, Facts& facts) {
  constexpr std::string_view where = " where ";
  const std::size_t colon = text.find(": ");
  require(colon != std::string_view::npos, "row", "there is no ': ' after the partition");
  const Chains chains = parse_partition(text.substr(0, colon));
  Matrix a(static_cast<unsigned>(chains.size() - 1));
  for (unsigned i = 1; i <= a.size(); ++i) {
    if (chains[i] != 0) a.push({i, chains[i]}, one);
  }
  text.remove_prefix(colon + 2);
  const std::string_view arcs = text.substr(0, text.find(where));
  if (arcs != "-") parse_extra_arcs(arcs, chains, ring, a);
  if (arcs != text) parse_conditions(text.substr(arcs.size() + where.size()), ring, facts);
  return a;
}

Scope read_scope(Reader& in) {
  Scope scope;
  scope.n = whole(in.take(), take_number);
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
    scope.cut = whole(in.take(), take_number);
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

std::string Scope::text() const {
  std::string text = std::to_string(n) + (connected ? " connected" : " all");
  if (shard != 0)
    text += " shard " + std::to_string(shard) + "/" + std::to_string(shards) + " cut " + std::to_string(cut);
  return partition.empty() ? text : text + " partition " + partition;
}

std::string Scope::statement(const std::string& rows) const {
  std::string text = "  Over every field, the matrices that match " + rows + "\n  are exactly the canonical " +
                     std::to_string(n) + " x " + std::to_string(n) + " strictly upper triangular matrices";
  if (connected) text += " with a connected graph";
  if (!partition.empty()) text += "\n  whose chains are " + partition;
  if (shard != 0) {
    text += "\n  that lie in shard " + std::to_string(shard) + " of " + std::to_string(shards) + ", with cut " +
            std::to_string(cut);
  }
  return text + ",\n  and no matrix matches two rows.\n";
}

}  // namespace checker
