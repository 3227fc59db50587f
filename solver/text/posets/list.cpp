// A poset as a list of chains or of pairs, in any brackets. Each label and each bracket that holds relations starts a
// poset, so two are never merged.
#include <fmt/format.h>

#include <array>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/graph/partition.hpp"
#include "solver/text/posets/forms.hpp"

namespace belitskii::posets {
namespace {

struct RelationSign {
  std::string_view text;
  bool up;
  bool strict;
};

// Each comes before those that it starts with.
constexpr auto kRelationSigns = std::to_array<RelationSign>({
    {"<=", true, false},     {"<", true, true},         {"≤", true, false},         {"⩽", true, false},
    {"≺", true, true},       {"⪯", true, false},        {"≼", true, false},         {"⋖", true, true},
    {"\\leq", true, false},  {"\\lessdot", true, true}, {"\\le", true, false},      {"\\preceq", true, false},
    {"\\prec", true, true},  {">=", false, false},      {">", false, true},         {"≥", false, false},
    {"⩾", false, false},     {"≻", false, true},        {"⪰", false, false},        {"≽", false, false},
    {"\\geq", false, false}, {"\\ge", false, false},    {"\\succeq", false, false}, {"\\succ", false, true},
});

const RelationSign* consume_sign(std::string_view& text) {
  const auto* sign = std::ranges::find_if(
      kRelationSigns, [&](const RelationSign& s) { return !text.starts_with("\\left") && consume(text, s.text); });
  return sign == kRelationSigns.end() ? nullptr : sign;
}

// "poset:", "P =" or "P1 :="
bool consume_label(std::string_view& text) {
  std::string_view rest = text;
  if (!is_name(consume_while(rest, is_name_character))) return false;
  rest = skip_space(rest);
  if (!consume(rest, ":=") && !consume(rest, ":") && !consume(rest, "=")) return false;
  text = rest;
  return true;
}

class ListReader {
 public:
  std::vector<Position> read(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    const bool one_line = !contains(stripped(text), "\n");
    for (std::size_t k = 0; k < lines.size(); k++) {
      located([&] { return one_line ? "the poset" : fmt::format("line {}", k + 1); }, [&] { read_line(lines[k]); });
    }
    if (groups_.size() > 1) throw InputError("a bracket of the poset is not closed; is it cut short?");
    if (posets_ == 0) throw InputError("the poset has no relations; if that is meant, write 'none'");
    return relations_;
  }

 private:
  // What stands in one bracket, or in none.
  struct Group {
    char closer = 0;
    std::vector<int> numbers = {};  // that are not yet a pair
    bool row_ended = false;
    bool is_poset = false;
    bool empty = true;
  };

  [[noreturn]] void refuse() const {
    throw InputError(
        fmt::format("expected a relation such as 1<3, or a pair such as (1,3), but found {}", in_quotes(item_)));
  }

  void read_line(std::string_view line) {
    // A spreadsheet's names of the two columns.
    const auto is_heading = [](char c) { return is_letter(c) || contains(" \t,;\"_", {&c, 1}); };
    if (posets_ == 0 && groups_.size() == 1 && line.find_first_of("\t,;") != std::string_view::npos &&
        std::ranges::all_of(line, is_heading))
      return;
    for (rest_ = stripped(line); !rest_.empty(); rest_ = skip_space(rest_)) read_item();
    groups_.back().row_ended = true;
    if (groups_.size() == 1 && !groups_[0].numbers.empty()) add_pair(groups_[0], groups_[0]);
  }

  void read_item() {
    for (const std::string_view mark : {",", "\"", "'", "$", "\\left", "\\right", "\\,", "\\;", "\\ "}) {
      if (consume(rest_, mark)) return;
    }
    if (rest_ == "." && consume(rest_, ".")) return;
    if (consume(rest_, ";")) {
      groups_.back().row_ended = true;
      return;
    }
    if (groups_.back().numbers.empty()) item_ = rest_;
    if (starts_with_any(rest_, {"\\{", "\\}"})) rest_.remove_prefix(1);
    if (groups_.size() == 1 && groups_[0].numbers.empty() && consume_label(rest_)) {
      groups_[0].is_poset = false;
    } else if (const std::size_t kind = std::string_view("([{").find(rest_[0]); kind != std::string_view::npos) {
      rest_.remove_prefix(1);
      groups_.back().empty = false;
      groups_.push_back({.closer = ")]}"[kind]});
    } else if (groups_.size() > 1 && consume(rest_, {&groups_.back().closer, 1})) {
      close_group();
    } else {
      groups_.back().empty = false;
      read_chain_or_number();
    }
  }

  int vertex() {
    rest_ = skip_space(rest_);
    const std::string_view digits = consume_while(rest_, is_digit);
    if (consume(rest_, ".0")) consume_while(rest_, [](char c) { return c == '0'; });  // a table of floats
    if (digits.empty() || (!rest_.empty() && is_digit(rest_[0])) || (rest_.size() > 1 && rest_[0] == '.')) refuse();
    rest_ = skip_space(rest_);
    return whole_number("a poset's vertex", digits, 0, kMaxVertices);
  }

  void read_chain_or_number() {
    int from = vertex();
    const RelationSign* sign = consume_sign(rest_);
    if (sign == nullptr) return add_number(from);
    // 1<2,3,4 could mean three relations.
    if (has_numbers_) refuse();
    has_chains_ = true;
    count_poset(*std::find_if(groups_.rbegin(), groups_.rend(), [](const Group& g) { return g.closer != ')'; }));
    for (; sign != nullptr; sign = consume_sign(rest_)) {
      const int to = vertex();
      if (to != from || sign->strict) relations_.push_back(sign->up ? Position{from, to} : Position{to, from});
      from = to;
    }
  }

  void add_number(int number) {
    if (has_chains_) refuse();
    has_numbers_ = true;
    Group& group = groups_.back();
    if (group.numbers.size() == 2 && group.row_ended) add_pair(group, group);  // as in [1 2; 1 3]
    if (group.numbers.size() == 2) refuse();
    group.numbers.push_back(number);
    group.row_ended = false;
  }

  void close_group() {
    Group group = std::move(groups_.back());
    groups_.pop_back();
    if (group.empty) count_poset(group);
    if (!group.numbers.empty()) add_pair(group, group.is_poset ? group : groups_.back());
  }

  // A list of all pairs with i <= j has those with i = j too.
  void add_pair(Group& pair, Group& poset) {
    if (pair.numbers.size() != 2) refuse();
    count_poset(poset);
    if (pair.numbers[0] != pair.numbers[1] || pair.numbers[0] == 0)
      relations_.push_back({pair.numbers[0], pair.numbers[1]});
    pair.numbers.clear();
  }

  void count_poset(Group& group) {
    if (group.is_poset) return;
    group.is_poset = true;
    if (++posets_ > 1) throw InputError("a second poset starts here, but only one is wanted");
  }

  std::string_view rest_;
  std::string_view item_;  // from the start of the relation that is being read
  std::vector<Group> groups_{1};
  std::vector<Position> relations_;
  int posets_ = 0;
  bool has_chains_ = false;
  bool has_numbers_ = false;
};

}  // namespace

bool has_relation_sign(std::string_view text) {
  while (!text.empty()) {
    consume_while(text, [](char c) { return !is_digit(c); });
    consume_while(text, is_digit);
    text = skip_blanks(text);
    if (consume_sign(text) != nullptr) return true;
  }
  return false;
}

std::vector<Position> read_list(std::string_view text) { return ListReader().read(text); }

}  // namespace belitskii::posets
