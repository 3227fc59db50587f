// Statements about given matrices, by brute force: for each value of the symbols in the field, walk the whole orbit.
// With 0 < 1 < the other elements, the canonical matrix is the least of its orbit in Belitskii's order.
#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/field.hpp"

namespace judge {
namespace {

// All n² entries, the bottom row first.
using Square = std::string;

struct Written {
  std::string over = "1";
  Words entries;  // in a Square's order
};

struct Case {
  std::vector<std::pair<std::string, bool>> conditions;  // each polynomial, and whether it is zero
  std::string answer;                                    // "similar", "dissimilar" or empty
  std::optional<Written> form = {};
};

class MatrixStatement {
 public:
  MatrixStatement(const Words& lines, bool comparison)
      : lines_(lines),
        comparison_(comparison),
        group_(join(take("group"))),
        field_(take("field")),
        n_(number(join(take("size")))) {
    well_formed(n_ >= 1 && (group_ == "B" || group_ == "U" || (group_ == "D" && comparison)));
    if (at("symbols")) symbols_ = take("symbols");
    const double q = field_.size();
    const double order =
        std::pow(q, group_ == "D" ? 0 : n_ * (n_ - 1.0) / 2) * std::pow(q - 1, group_ == "U" ? 0 : n_ - 1);
    within_reach(n_ <= 6 && order * std::pow(q, symbols_.size()) <= 60000);
    a_ = matrix("A");
    b_ = comparison ? matrix("B") : a_;
    read_cases({});
  }

  bool holds() const {
    Values values;
    for (const std::string& name : symbols_) well_formed(is_name(name) && values.emplace(name, 0).second);
    while (holds_at(values)) {
      auto next = values.begin();
      for (; next != values.end() && ++next->second == field_.size(); ++next) next->second = 0;
      if (next == values.end()) return true;
    }
    return false;
  }

 private:
  bool at(const std::string& keyword) const {
    well_formed(next_ < lines_.size());
    return join(words_of(lines_[next_])).append(" ").starts_with(keyword + " ");
  }

  // The rest of a line that starts with the keyword.
  Words take(const std::string& keyword) {
    well_formed(at(keyword));
    const Words words = words_of(lines_[next_++]);
    return {words.begin() + 1, words.end()};
  }

  Written matrix(const std::string& name) {
    const Words head = take("matrix");
    well_formed(head == Words{name} || (head.size() == 3 && head[0] == name && head[1] == "over"));
    Written m;
    if (head.size() == 3) m.over = head[2];
    for (int i = 0; i < n_; i++) {
      well_formed(next_ < lines_.size());
      const Words row = words_of(lines_[next_++]);
      well_formed(std::ssize(row) == n_);
      m.entries.insert(m.entries.begin(), row.begin(), row.end());
    }
    return m;
  }

  void read_cases(Case open) {
    if (at("split")) {
      open.conditions.emplace_back(join(take("split")), true);
      read_cases(open);
      open.conditions.back().second = false;
      return read_cases(open);
    }
    open.answer = join(take("case"));
    well_formed(open.answer.empty() || (comparison_ && (open.answer == "similar" || open.answer == "dissimilar")));
    if (!comparison_ && at("matrix")) open.form = matrix("C");
    cases_.push_back(open);
    while (!at("split") && !at("case") && !at("end")) {
      // A matrix's rows are skipped whole, since a symbol may be spelled as a keyword.
      next_ += at("matrix") ? static_cast<std::size_t>(n_) + 1 : 1;
    }
  }

  std::size_t cell(int i, int j) const {
    return static_cast<std::size_t>(n_ - 1 - i) * static_cast<std::size_t>(n_) + static_cast<std::size_t>(j);
  }

  // Nothing if the denominator is zero.
  std::optional<Square> evaluated(const Written& m, const Values& values) const {
    const int over = field_.value(m.over, values);
    if (over == 0) return {};
    Square a;
    for (const std::string& entry : m.entries)
      a += static_cast<char>(field_.times(field_.value(entry, values), field_.inverse(over)));
    return a;
  }

  // Conjugates by I + t·E_kl, or for k = l by the diagonal matrix with t at k.
  Square conjugated(Square a, int k, int l, int t) const {
    const auto add = [&](std::size_t to, int factor, std::size_t from) {
      a[to] = static_cast<char>(field_.plus(k == l ? 0 : a[to], field_.times(factor, a[from])));
    };
    const int back = k == l ? field_.inverse(t) : field_.minus(t);
    for (int j = 0; j < n_; j++) add(cell(k, j), t, cell(l, j));
    for (int i = 0; i < n_; i++) add(cell(i, l), back, cell(i, k));
    return a;
  }

  Square least_conjugate(const Square& a) const {
    for (int i = 0; i < n_ && group_ != "D"; i++) {
      for (int j = 0; j < i; j++) well_formed(a[cell(i, j)] == 0);
    }
    std::unordered_set<Square> orbit{a};
    std::vector<Square> stack{a};
    const auto reach = [&](const Square& c) {
      if (orbit.insert(c).second) stack.push_back(c);
    };
    while (!stack.empty()) {
      const Square c = stack.back();
      stack.pop_back();
      for (int k = 0; k < n_; k++) {
        for (int t = 1; t < field_.size(); t++) {
          if (group_ != "U" && t > 1) reach(conjugated(c, k, k, t));
          if (group_ != "D" && k + 1 < n_) reach(conjugated(c, k, k + 1, t));
        }
      }
    }
    return *std::min_element(orbit.begin(), orbit.end());
  }

  bool holds_at(const Values& values) const {
    const std::optional<Square> a = evaluated(a_, values);
    const std::optional<Square> b = evaluated(b_, values);
    if (!a || !b) return true;
    const Case& met = *std::find_if(cases_.begin(), cases_.end(), [&](const Case& c) {
      return std::all_of(c.conditions.begin(), c.conditions.end(),
                         [&](const auto& p) { return (field_.value(p.first, values) == 0) == p.second; });
    });
    if (met.form) return evaluated(*met.form, values) == least_conjugate(*a);
    return met.answer == (least_conjugate(*a) == least_conjugate(*b) ? "similar" : "dissimilar");
  }

  const Words& lines_;
  std::size_t next_ = 0;
  bool comparison_;
  std::string group_;
  Field field_;
  int n_;
  Words symbols_;
  Written a_;
  Written b_;
  std::vector<Case> cases_;
};

}  // namespace

bool matrices_hold(const Words& lines, bool comparison) { return MatrixStatement(lines, comparison).holds(); }

}  // namespace judge
