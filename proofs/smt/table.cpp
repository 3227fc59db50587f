#include "proofs/smt/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <ostream>
#include <set>

#include "proofs/smt/condition.hpp"
#include "proofs/smt/errors.hpp"
#include "proofs/smt/text.hpp"

namespace smt {
namespace {

constexpr int kMaxSize = 64;
constexpr std::size_t kMaxLineBytes = 100'000;
constexpr std::size_t kMaxFileMebibytes = 64;

// `spaced` is the spelling from n = 10, in which a vertex may have several digits.
std::vector<int> read_vertices(std::string_view text, bool spaced) {
  std::vector<int> vertices;
  bool in_number = false;
  for (const char c : text) {
    if (c != ' ' && !is_digit(c)) throw Unusable(fmt::format("{} is not a list of vertices", cite(text)));
    if (c != ' ') {
      if (!in_number) vertices.push_back(0);
      vertices.back() = std::min(10 * vertices.back() + (c - '0'), 100'000'000);
    }
    in_number = spaced && c != ' ';
  }
  return vertices;
}

void read_partition(std::string_view text, bool spaced, Row& row) {
  std::set<int> seen;
  for (const std::string_view chain : split(text, '|')) {
    const std::vector<int> vertices = read_vertices(chain, spaced);
    if (vertices.empty()) throw Unusable("the partition has an empty chain");
    int previous = 0;
    for (const int vertex : vertices) {
      if (vertex == 0) throw Unusable("there is no vertex 0; from n = 10, spaces separate the vertices");
      if (!seen.insert(vertex).second) throw Unusable(fmt::format("vertex {} is in the partition twice", vertex));
      if (vertex < previous) throw Unusable(fmt::format("the chain {} does not ascend", cite(chain)));
      if (previous != 0) row.arcs[{previous, vertex}] = std::nullopt;
      previous = vertex;
    }
  }
  row.n = static_cast<int>(seen.size());
  for (int vertex = 1; vertex <= row.n; ++vertex) {
    if (!seen.contains(vertex)) throw Unusable(fmt::format("the partition lacks vertex {}", vertex));
  }
  if (row.n > kMaxSize) throw PastLimit(fmt::format("n = {} is past the limit {}", row.n, kMaxSize));
}

void read_extra_arcs(std::string_view text, bool spaced, Row& row) {
  if (text == "-") return;
  if (text.empty()) throw Unusable("no extra arcs follow the colon; write - if there are none");
  std::map<Position, std::string_view> names;
  for (const std::string_view arc : split(text, '|')) {
    const std::vector<std::string_view> sides = split(arc, '=');
    const std::vector<int> ends = read_vertices(sides[0], spaced);
    if (ends.size() != 2 || ends[0] < 1 || ends[0] >= ends[1] || ends[1] > row.n) {
      throw Unusable(fmt::format("the arc {} must be two vertices i < j from 1 to {}", cite(arc), row.n));
    }
    const Position e{ends[0], ends[1]};
    const auto chain_arc = row.arcs.lower_bound({e.i, 0});
    if (chain_arc == row.arcs.end() || chain_arc->first.i != e.i || chain_arc->first.j >= e.j) {
      throw Unusable(fmt::format("the extra arc {} must lie to the right of a chain arc from {}", cite(arc), e.i));
    }
    const std::string_view name = sides.size() > 1 ? sides[1] : "";
    const bool is_name = !name.empty() && is_letter(name[0]) && std::all_of(name.begin(), name.end(), is_name_part);
    if (sides.size() > 2 || (sides.size() == 2 && !is_name)) {
      throw Unusable(fmt::format("the weight in {} must be a name: a letter, then letters, digits and _", cite(arc)));
    }
    if (!names.emplace(e, name).second) throw Unusable(fmt::format("the arc {} is listed twice", cite(sides[0])));
  }
  for (const auto& [e, name] : names) {
    if (std::find(row.parameters.begin(), row.parameters.end(), name) != row.parameters.end()) {
      throw Unusable(fmt::format("the parameter {} stands at two arcs", cite(name)));
    }
    row.arcs[e] = name.empty() ? Weight() : row.parameters.size();
    if (!name.empty()) row.parameters.emplace_back(name);
  }
}

// The place of the word `where`, unless it is a parameter's name or a part of one.
std::size_t find_where(std::string_view text) {
  constexpr std::string_view kWord = "where";
  for (std::size_t at = text.find(kWord); at != std::string_view::npos; at = text.find(kWord, at + 1)) {
    const std::string_view before = text.substr(0, at);
    const std::string_view after = text.substr(at + kWord.size());
    if (before.ends_with(' ') && !trim(before).ends_with('=') && (after.empty() || !is_name_part(after[0]))) return at;
  }
  return std::string_view::npos;
}

// A row behind a bullet or a quotation mark, or with a mistyped first vertex, must not pass for prose.
bool looks_like_row(std::string_view line) {
  std::string packed(line);
  std::erase(packed, ' ');
  for (std::size_t at = 1; at + 1 < packed.size(); ++at) {
    const char next = packed[at + 1];
    if (packed[at] == ':' && is_digit(packed[at - 1]) && (is_digit(next) || next == '-')) return true;
    if (packed[at] == '|' && is_digit(packed[at - 1]) && is_digit(next)) return true;
  }
  return is_digit(line[0]);
}

std::string read_bytes(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"));
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw Unusable(std::strerror(errno));
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file)) {
    bytes.append(block.data(), size);
    if (bytes.size() > kMaxFileMebibytes << 20) {
      throw PastLimit(fmt::format("the file is past the limit of {} MiB", kMaxFileMebibytes));
    }
  }
  if (std::ferror(file) != 0) throw Unusable(std::strerror(errno));
  return bytes;
}

}  // namespace

Row read_row(std::string_view text) {
  if (text.size() > kMaxLineBytes) throw PastLimit(fmt::format("the row is past the limit of {} bytes", kMaxLineBytes));
  if (const auto odd = std::find_if_not(text.begin(), text.end(), is_printable); odd != text.end()) {
    throw Unusable(fmt::format("a row holds only ASCII, but this one goes on with {}", cite({odd, text.end()})));
  }
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) throw Unusable("a row needs a colon after its partition, as in '12|34: 13'");
  const std::string_view partition = text.substr(0, colon);
  const std::string_view rest = text.substr(colon + 1);
  const std::vector<std::string_view> chains = split(partition, '|');
  const bool spaced = std::any_of(chains.begin(), chains.end(), [](std::string_view chain) {
    const std::vector<std::string_view> words = split(chain, ' ');
    return std::find(words.begin(), words.end(), "10") != words.end();
  });

  Row row;
  row.text = text;
  read_partition(partition, spaced, row);
  const std::size_t where = find_where(rest);
  read_extra_arcs(trim(rest.substr(0, where)), spaced, row);
  if (where == std::string_view::npos) return row;
  for (const std::string_view condition : split(rest.substr(where + std::strlen("where")), ',')) {
    row.conditions.push_back(read_condition(condition, row.parameters));
  }
  return row;
}

std::vector<Row> read_table(const std::string& path, std::ostream& warnings) {
  std::size_t number = 0;
  const auto located = [&](std::string_view message) {
    const std::string file = path == "-" ? "standard input" : path;
    return number == 0 ? fmt::format("{}: {}", file, message) : fmt::format("{}:{}: {}", file, number, message);
  };
  try {
    std::vector<Row> rows;
    for (const std::string& whole : plain_lines(read_bytes(path))) {
      ++number;
      const std::string_view line = trim(std::string_view(whole).substr(0, whole.find('#')));
      if (line.empty() || (line.starts_with("scope ") && line.find(':') == std::string_view::npos)) continue;
      if (looks_like_row(line)) {
        rows.push_back(read_row(line));
        rows.back().line = number;
      } else {
        warnings << located("skipped, as it is not a row: " + cite(line)) << '\n';
      }
    }
    number = 0;
    if (rows.empty()) throw Unusable("the table has no rows; a row looks like '12|34: 13'");
    return rows;
  } catch (const Unusable& error) {
    throw Unusable(located(error.what()));
  } catch (const PastLimit& error) {
    throw PastLimit(located(error.what()));
  }
}

}  // namespace smt
