#include "proofs/smt/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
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

void require_size(int n) {
  if (n > kMaxSize) throw PastLimit(fmt::format("n = {} is past the limit {}", n, kMaxSize));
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
  require_size(row.n);
}

bool is_spaced(std::string_view partition) {
  const std::vector<std::string_view> chains = split(partition, '|');
  return std::any_of(chains.begin(), chains.end(), [](std::string_view chain) {
    const std::vector<std::string_view> words = split(chain, ' ');
    return std::find(words.begin(), words.end(), "10") != words.end();
  });
}

// Reads the `4x4` that a row in a space has in place of a partition.
void read_size(std::string_view text, Row& row) {
  if (text.find_first_not_of("0123456789| ") == std::string_view::npos) {
    throw Unusable(fmt::format(
        "a row with chains has no meaning in {}; list all its arcs, as in '3x3: 2,3|1,2', or for a plain row drop "
        "--space and use a scope line without a space",
        row.space.name()));
  }
  const auto [height, width] = positive_pair(text, 'x');
  if (height == 0 || height != width) {
    throw Unusable(fmt::format("a row in a space starts with its size, such as 4x4, and not with {}", cite(text)));
  }
  require_size(height);
  row.n = height;
  if (const int vertex = row.space.poset.largest(); vertex > row.n) {
    throw Unusable(fmt::format("the poset has vertex {}, but the row has n = {}; correct one of them", vertex, row.n));
  }
}

Position read_extra_arc(std::string_view arc, std::string_view vertices, bool spaced, const Row& row) {
  const std::vector<int> ends = read_vertices(vertices, spaced);
  if (ends.size() != 2 || ends[0] < 1 || ends[0] >= ends[1] || ends[1] > row.n) {
    throw Unusable(fmt::format("the arc {} must be two vertices i < j from 1 to {}", cite(arc), row.n));
  }
  const Position e{ends[0], ends[1]};
  const auto chain_arc = row.arcs.lower_bound({e.i, 0});
  if (chain_arc == row.arcs.end() || chain_arc->first.i != e.i || chain_arc->first.j >= e.j) {
    throw Unusable(fmt::format("the extra arc {} must lie to the right of a chain arc from {}", cite(arc), e.i));
  }
  return e;
}

Position read_listed_arc(std::string_view arc, std::string_view vertices, const Row& row) {
  const auto [i, j] = positive_pair(vertices, ',');
  if (i == 0 || std::max(i, j) > row.n) {
    throw Unusable(fmt::format("the arc {} must be two vertices i,j from 1 to {}; | joins the arcs", cite(arc), row.n));
  }
  if (!row.space.has_position(i, j)) {
    throw Unusable(fmt::format(
        "the arc {} is outside {}: an arc i,j needs {} in the poset; correct the arc, the space or the poset",
        cite(arc), row.space.name(), row.space.kind == Space::Kind::dual ? "j<i" : "i<j"));
  }
  return {i, j};
}

void read_arcs(std::string_view text, bool spaced, Row& row) {
  const bool plain = row.space.plain();
  if (text == "-") return;
  if (text.empty()) {
    throw Unusable(fmt::format("no {}arcs follow the colon; write - if there are none", plain ? "extra " : ""));
  }
  std::map<Position, std::string_view> names;
  for (const std::string_view arc : split(text, '|')) {
    const std::vector<std::string_view> sides = split(arc, '=');
    const Position e = plain ? read_extra_arc(arc, sides[0], spaced, row) : read_listed_arc(arc, sides[0], row);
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

std::string_view without_comment(std::string_view line) { return trim(line.substr(0, line.find('#'))); }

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

// The line in lower case and without spaces, colons or equals signs, and with 0 for each digit.
std::string skeleton_of(std::string_view line) {
  std::string skeleton;
  for (const char c : line) {
    if (c == ' ' || c == ':' || c == '=') continue;
    skeleton += is_digit(c) ? '0' : static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  }
  return skeleton;
}

bool holds_any(const std::string& text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return text.find(part) != std::string::npos; });
}

// A scope line with a space must not pass for prose, even behind a bullet or with a capital.
bool looks_like_scope(std::string_view line) {
  const std::string skeleton = skeleton_of(line);
  const bool names_space = holds_any(skeleton, {"space", "poset"});
  if (line.starts_with("scope ") && line.find(':') == std::string_view::npos) {
    return names_space || skeleton.starts_with("scope0");
  }
  // A digit starts a row, whose parameters may have any names.
  return !is_digit(line[0]) && holds_any(skeleton, {"scope0"}) && names_space;
}

// Such prose may be a misspelled scope line, or the second half of one.
bool hints_at_scope(std::string_view line) {
  return holds_any(skeleton_of(line),
                   {"scope0", "spacenilpotent", "spacedual", "spacesquare", "poset0", "poset-", "0<0"});
}

struct Scope {
  int n = 0;  // 0 before any scope line
  Space space;
};

// Only the space matters to the questions. The rest is read so that a slip in it cannot hide a space.
Scope read_scope(std::string_view line) {
  std::string_view rest = line;
  const auto word = [&] {
    const std::string_view first = rest.substr(0, rest.find(' '));
    rest = trim(rest.substr(first.size()));
    return first;
  };
  const auto take = [&](std::string_view wanted) {
    return rest.substr(0, rest.find(' ')) == wanted && !word().empty();
  };
  const auto expect = [&](bool met, std::string_view what) {
    if (met) return;
    throw Unusable(fmt::format(
        "the scope line needs {}; write it like 'scope 4 connected' or 'scope 4 all space dual poset 1<3,2<3', or put "
        "# before a remark",
        what));
  };
  Scope scope;
  expect(take("scope"), "to start with the word 'scope'");
  scope.n = positive_of(word());
  expect(scope.n > 0, "the size after 'scope'");
  expect(take("connected") || take("all"), "'connected' or 'all' after the size");
  if (take("shard")) {
    const auto [index, count] = positive_pair(word(), '/');
    const int cut = take("cut") ? positive_of(word()) : 0;
    expect(index > 0 && index <= count && cut > 0 && cut <= scope.n,
           "'shard I/K cut C' with I from 1 to K, and C from 1 to the size");
  }
  if (take("partition")) {
    expect(std::none_of(rest.begin(), rest.end(), is_letter), "to end after its partition");
    Row chains;
    read_partition(rest, is_spaced(rest), chains);
    expect(chains.n == scope.n, "a partition of its own size");
    return scope;
  }
  if (take("space")) {
    require_size(scope.n);
    scope.space.kind = read_space_kind(word());
    if (take("poset")) {
      scope.space.poset = Poset(rest);
      const int vertex = scope.space.poset.largest();
      expect(vertex <= scope.n, fmt::format("a poset on 1 to {}, without vertex {}", scope.n, vertex));
      return scope;
    }
  }
  expect(rest.empty(), fmt::format("{} in place of {}",
                                   scope.space.plain() ? "'space' or its end" : "'poset' or its end", cite(rest)));
  return scope;
}

void require_agreement(const Scope& scope, const SpaceOptions& options) {
  const Space& space = scope.space;
  const bool kinds_differ = options.kind && *options.kind != space.kind;
  if (kinds_differ || (options.poset && (space.plain() || !options.poset->agrees(space.poset, scope.n)))) {
    throw Unusable(
        fmt::format("{} conflicts with this scope line, which gives {}; drop the option, or correct the line",
                    kinds_differ ? "--space" : "--poset", space.name()));
  }
}

Row read_row_in(std::string_view line, const Scope& scope, const SpaceOptions& options) {
  if (options.poset && scope.space.plain()) {
    throw Unusable("--poset needs a space; add --space nilpotent, --space dual or --space square");
  }
  Row row = read_row(line, scope.space);
  // A poset belongs to one size. A plain scope binds nothing, so that tables can be joined.
  if (!scope.space.plain() && scope.n != 0 && row.n != scope.n) {
    throw Unusable(fmt::format("the row has n = {}, but its scope line has {}; give each size a scope line of its own",
                               row.n, scope.n));
  }
  return row;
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

Row read_row(std::string_view text, const Space& space) {
  if (text.size() > kMaxLineBytes) throw PastLimit(fmt::format("the row is past the limit of {} bytes", kMaxLineBytes));
  if (const auto odd = std::find_if_not(text.begin(), text.end(), is_printable); odd != text.end()) {
    throw Unusable(fmt::format("a row holds only ASCII, but this one goes on with {}", cite({odd, text.end()})));
  }
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) {
    throw Unusable(space.plain() ? "a row needs a colon after its partition, as in '12|34: 13'"
                                 : "a row needs a colon after its size, as in '3x3: 2,3|1,2'");
  }
  const std::string_view head = text.substr(0, colon);
  const std::string_view rest = text.substr(colon + 1);
  const bool spaced = is_spaced(head);

  Row row;
  row.text = text;
  row.space = space;
  if (!space.plain()) {
    read_size(head, row);
  } else if (const int n = positive_pair(head, 'x').first; n != 0) {
    throw Unusable(
        fmt::format("this row lists its arcs, so it needs a space: nilpotent, dual or square; put a line such as "
                    "'scope {} all space "
                    "square' before it, or use --space if the table has no scope line",
                    n));
  } else {
    read_partition(head, spaced, row);
  }
  const std::size_t where = find_where(rest);
  read_arcs(trim(rest.substr(0, where)), spaced, row);
  if (where == std::string_view::npos) return row;
  for (const std::string_view condition : split(rest.substr(where + std::strlen("where")), ',')) {
    row.conditions.push_back(read_condition(condition, row.parameters));
  }
  return row;
}

Poset read_poset_option(const std::string& argument) {
  if (argument.empty() || argument == "-" || argument.find('<') != std::string::npos) return Poset(argument);
  std::vector<std::string> lines;
  try {
    lines = plain_lines(read_bytes(argument));
  } catch (const Unusable& error) {
    throw Unusable(fmt::format("--poset needs a list such as '1<3,2<3', or a file that holds one; {}: {}", argument,
                               error.what()));
  }
  std::string list;
  for (const std::string& whole : lines) {
    const std::string_view line = without_comment(whole);
    if (!line.empty()) list.append(list.empty() || list.ends_with(',') ? "" : ",").append(line);
  }
  try {
    return Poset(list);
  } catch (const Unusable& error) {
    throw Unusable(fmt::format("{}: {}", argument, error.what()));
  }
}

std::vector<Row> read_table(const std::string& path, std::ostream& warnings, const SpaceOptions& options) {
  std::size_t number = 0;
  const auto located = [&](std::string_view message) {
    const std::string file = path == "-" ? "standard input" : path;
    return number == 0 ? fmt::format("{}: {}", file, message) : fmt::format("{}:{}: {}", file, number, message);
  };
  try {
    std::vector<Row> rows;
    Scope scope{0, {options.kind.value_or(Space::Kind::plain), options.poset.value_or(Poset())}};
    std::size_t doubtful = 0;  // a line since the last scope line that hints at another
    for (const std::string& whole : plain_lines(read_bytes(path))) {
      ++number;
      const std::string_view line = without_comment(whole);
      if (line.empty()) continue;
      if (looks_like_scope(line)) {
        scope = read_scope(line);
        require_agreement(scope, options);
        doubtful = 0;
      } else if (looks_like_row(line)) {
        if (doubtful != 0 && !scope.space.plain()) {
          number = doubtful;
          throw Unusable(
              "this line seems to name a space or a poset, but is no scope line; write one line like 'scope 4 all "
              "space "
              "dual poset 1<3,2<3', or put # before a remark");
        }
        rows.push_back(read_row_in(line, scope, options));
        rows.back().line = number;
      } else {
        if (hints_at_scope(line)) doubtful = number;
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
