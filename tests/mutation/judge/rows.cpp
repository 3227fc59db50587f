// Statements about rows and tables, against lists of all canonical matrices. A plain claim has the oracle's, and one
// with a SPACE those found by walking every orbit.
#include <algorithm>
#include <array>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/scope.hpp"

namespace judge {
namespace {

using Forms = std::vector<oracle::Entries>;

constexpr std::array kPrimes{2, 3, 5, 7};

const Forms& all_canonical(int n, int p) {
  static std::map<std::pair<int, int>, Forms> known;
  Forms& forms = known[{n, p}];
  if (forms.empty()) forms = oracle::enumerate(n, p, false);
  return forms;
}

std::size_t parameters(const Row& row) {
  return static_cast<std::size_t>(
      std::count_if(row.arcs.begin(), row.arcs.end(), [](const auto& arc) { return !arc.second.empty(); }));
}

Row small_row(const std::string& text, bool listed) {
  Row row = Row::parse(text);
  well_formed(row.listed == listed);
  within_reach(row.n <= kLargestRow && (listed || parameters(row) <= 4));
  return row;
}

// Whether the test passes over each prime field for which the space is small enough.
template <typename Test>
bool over_small_fields(const Space& space, Test test) {
  within_reach(space.is_small(2));
  return std::all_of(kPrimes.begin(), kPrimes.end(),
                     [&](int p) { return !space.is_small(p) || test(Field(p, "", 0)); });
}

// Adds the matrices that match a listed row.
void add_members(std::vector<Square>& all, const Row& row, const Space& space, const Field& field) {
  Values values;
  for (const auto& [arc, name] : row.arcs) {
    well_formed(space.has(arc));
    if (!name.empty()) values[name] = 1;
  }
  const auto met = [&](const std::string& condition) {
    return (field.value(condition.substr(0, condition.find_first_of("!=")), values) != 0) == condition.ends_with("!=0");
  };
  while (true) {
    if (std::all_of(row.conditions.begin(), row.conditions.end(), met)) {
      Square& a = all.emplace_back(space.cell(1, row.n) + 1);
      for (const auto& [arc, name] : row.arcs) a[space.cell(arc.i, arc.j)] = name.empty() ? 1 : values[name];
    }
    auto next = values.begin();
    for (; next != values.end() && ++next->second == field.size(); ++next) next->second = 1;
    if (next == values.end()) return;
  }
}

bool listed_table_holds(const Scope& scope, const std::vector<Row>& rows) {
  const Space space(scope.space, scope.n);
  return over_small_fields(space, [&](const Field& field) {
    std::vector<Square> expected = space.all_least(field, true);
    std::erase_if(expected, [&](const Square& a) { return !scope.contains(space, a); });
    std::vector<Square> members;
    for (const Row& row : rows) add_members(members, row, space, field);
    std::sort(members.begin(), members.end());
    return members == expected;
  });
}

bool listed_row_holds(const Row& row, const Space& space, bool canonical) {
  return over_small_fields(space, [&](const Field& field) {
    std::vector<Square> members;
    add_members(members, row, space, field);
    const std::vector<Square>& all = space.all_least(field, true);
    return std::all_of(members.begin(), members.end(),
                       [&](const Square& a) { return std::binary_search(all.begin(), all.end(), a) == canonical; });
  });
}

}  // namespace

bool table_holds(const Words& scope, Words table, bool extended) {
  const Scope claimed(scope);
  const bool listed = !claimed.space.empty();
  well_formed(extended || !listed);
  const bool stated = !table.empty() && table[0].starts_with("scope");
  well_formed((stated ? join(words_of(table[0])) : "scope " + scope[0] + " connected") == "scope " + join(scope));
  if (stated) table.erase(table.begin());
  std::vector<Row> rows;
  for (const std::string& row : table) {
    if (rows.emplace_back(small_row(row, listed)).n != claimed.n) return false;
  }
  if (listed) return listed_table_holds(claimed, rows);
  return std::all_of(kPrimes.begin(), kPrimes.end(), [&](int p) {
    Forms expected;
    const auto& all = all_canonical(claimed.n, p);
    std::copy_if(all.begin(), all.end(), std::back_inserter(expected),
                 [&](const oracle::Entries& a) { return claimed.contains(a); });
    return oracle::members(table, p) == expected;
  });
}

bool row_holds(Words words, bool canonical, bool extended) {
  const Words space = take_space(words);
  well_formed(extended || space.empty());
  const std::string text = join(words);
  const Row row = small_row(text, !space.empty());
  const std::vector<Arc> closing = row.closing_cycles();
  const auto unnamed = [&](Arc arc) { return row.arcs.at(arc).empty(); };
  if (canonical && (closing.size() != parameters(row) || std::any_of(closing.begin(), closing.end(), unnamed)))
    return false;
  if (row.listed) return listed_row_holds(row, Space(space, row.n), canonical);
  return std::all_of(kPrimes.begin(), kPrimes.end(), [&](int p) {
    const auto members = oracle::members(text, p);
    const auto& all = all_canonical(row.n, p);
    return std::all_of(members.begin(), members.end(), [&](const oracle::Entries& a) {
      return std::binary_search(all.begin(), all.end(), a) == canonical;
    });
  });
}

}  // namespace judge
