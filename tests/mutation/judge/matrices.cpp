// Statements about given matrices. Over a small field, by walking the whole orbit at each value of the symbols. Over Q
// or a number field, by linear algebra modulo large primes, at a few values.
#include <algorithm>
#include <cmath>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/space.hpp"

namespace judge {
namespace {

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
  MatrixStatement(const Words& lines, bool comparison, bool extended)
      : lines_(lines),
        comparison_(comparison),
        group_(join(take("group"))),
        field_(take("field")),
        n_(number(join(take("size")))),
        space_(read_space(extended)) {
    well_formed(n_ >= 1 && (group_ == "B" || group_ == "U" || (group_ == "D" && comparison)));
    well_formed(!field_.empty() && (extended || field_[0] != "Q" || field_.size() == 1));
    if (at("symbols")) symbols_ = take("symbols");
    a_ = matrix("A");
    b_ = comparison ? matrix("B") : a_;
    read_cases({});
  }

  bool holds() const {
    if (field_[0] != "Q") {
      const Field field(field_);
      const double q = field.size();
      const double order = std::pow(q, space_.relations()) * std::pow(q - 1, group_ == "U" ? 0 : n_ - 1);
      within_reach(order * std::pow(q, symbols_.size()) <= 60000);
      return holds_over(field);
    }
    within_reach(symbols_.size() <= 3);
    // A true statement fails modulo a prime that divides one of its nonzero numbers, so it must fail at them all.
    return std::ranges::any_of(residue_fields(field_), [&](const std::vector<Field>& roots) {
      return std::ranges::all_of(roots, [&](const Field& field) { return holds_over(field); });
    });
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

  // D is the group of the poset without relations.
  Space read_space(bool extended) {
    within_reach(n_ <= 6);
    Words rest = extended && group_ != "D" && at("space") ? words_of(lines_[next_++]) : Words{};
    const Words space = take_space(rest);
    well_formed(rest.empty());
    return {group_ == "D" ? words_of("space square poset -") : space, n_};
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

  // Nothing if the denominator is zero.
  static std::optional<Square> evaluated(const Written& m, const Field& field, const Values& values) {
    const int over = field.value(m.over, values);
    if (over == 0) return {};
    Square a;
    for (const std::string& entry : m.entries)
      a.push_back(field.times(field.value(entry, values), field.inverse(over)));
    return a;
  }

  Square least_conjugate(const Square& a, const Field& field) const {
    well_formed(space_.admits(a));
    return field_[0] == "Q" ? space_.least_by_elimination(a, field, group_ != "U")
                            : space_.least_by_walking(a, field, group_ != "U");
  }

  // For all samples of the symbols that have no value yet.
  bool holds_over(const Field& field, Values values = {}) const {
    if (values.size() == symbols_.size()) return holds_at(field, values);
    const std::string& name = symbols_[values.size()];
    well_formed(is_name(name) && !values.contains(name));
    return std::ranges::all_of(field.samples(), [&](int sample) {
      values[name] = sample;
      return holds_over(field, values);
    });
  }

  bool holds_at(const Field& field, const Values& values) const {
    const std::optional<Square> a = evaluated(a_, field, values);
    const std::optional<Square> b = evaluated(b_, field, values);
    if (!a || !b) return true;
    const Case& met = *std::find_if(cases_.begin(), cases_.end(), [&](const Case& c) {
      return std::all_of(c.conditions.begin(), c.conditions.end(),
                         [&](const auto& p) { return (field.value(p.first, values) == 0) == p.second; });
    });
    if (met.form) return evaluated(*met.form, field, values) == least_conjugate(*a, field);
    return met.answer == (least_conjugate(*a, field) == least_conjugate(*b, field) ? "similar" : "dissimilar");
  }

  const Words& lines_;
  std::size_t next_ = 0;
  bool comparison_;
  std::string group_;
  Words field_;
  int n_;
  Space space_;
  Words symbols_;
  Written a_;
  Written b_;
  std::vector<Case> cases_;
};

}  // namespace

bool matrices_hold(const Words& lines, bool comparison, bool extended) {
  return MatrixStatement(lines, comparison, extended).holds();
}

}  // namespace judge
