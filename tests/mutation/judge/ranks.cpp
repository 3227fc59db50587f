#include "tests/mutation/judge/ranks.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace judge {
namespace {

constexpr double kMostFunctionals = 20000;
constexpr int kLargestForm = 24;

using Form = std::vector<std::vector<int>>;

int rank_of(Form& form, const Field& field) {
  int rank = 0;
  for (auto row = form.begin(); row != form.end(); ++row) {
    const auto pivot = static_cast<std::size_t>(std::ranges::find_if(*row, std::identity()) - row->begin());
    if (pivot == form.size()) continue;
    rank++;
    const int inverse = field.minus(field.inverse((*row)[pivot]));
    for (auto other = row + 1; other != form.end(); ++other) {
      const int factor = field.times((*other)[pivot], inverse);
      for (std::size_t j = pivot; factor != 0 && j < form.size(); j++)
        (*other)[j] = field.plus((*other)[j], field.times(factor, (*row)[j]));
    }
  }
  return rank;
}

// Steps through all values, and returns false after the last.
bool advance(std::map<int, int>& functional, int q) {
  for (auto& [k, value] : functional) {
    if (++value < q) return true;
    value = 0;
  }
  return false;
}

// Only a functional's values at the brackets' outputs matter, so each that is tried stands for several.
std::map<int, int> counted(const Algebra& algebra, const Field& field) {
  std::map<int, int> functional;
  for (const auto& [at, c] : algebra.brackets) functional[at[2]] = 0;
  if (algebra.dimension > kLargestForm || std::pow(field.size(), functional.size()) > kMostFunctionals) return {};
  const int alike = totals_field().power(field.size(), algebra.dimension - static_cast<int>(functional.size()));
  const int p = field.characteristic();
  const auto d = static_cast<std::size_t>(algebra.dimension);
  Form form(d);
  std::map<int, int> counts;
  do {
    for (std::vector<int>& row : form) row.assign(d, 0);
    for (const auto& [at, c] : algebra.brackets) {
      const auto a = static_cast<std::size_t>(at[0] - 1);
      const auto b = static_cast<std::size_t>(at[1] - 1);
      form[a][b] = field.plus(form[a][b], field.times(static_cast<int>(c % p + p) % p, functional[at[2]]));
      form[b][a] = field.minus(form[a][b]);
    }
    int& count = counts[rank_of(form, field)];
    count = totals_field().plus(count, alike);
  } while (advance(functional, field.size()));
  return counts;
}

}  // namespace

const std::map<int, int>& functionals_by_rank(const Algebra& algebra, const Field& field) {
  static std::map<std::tuple<int, int, Brackets>, std::map<int, int>> known;
  const auto [entry, is_new] = known.try_emplace({field.size(), algebra.dimension, algebra.brackets});
  if (is_new) entry->second = counted(algebra, field);
  return entry->second;
}

}  // namespace judge
