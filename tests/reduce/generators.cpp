#include "tests/reduce/generators.hpp"

#include <rapidcheck/detail/TestListenerAdapter.h>

#include <map>
#include <sstream>

#include "solver/text/notation/rows.hpp"
#include "tests/support/shell.hpp"

namespace samples {
namespace {

using belitskii::ix;
using belitskii::Row;

constexpr int kLargestSample = 11;

const std::vector<std::string> kFields = {
    "Q", "GF(2)", "GF(3)", "GF(7)", "GF(4)", "GF(9)", "GF(2305843009213693951)", "GF(18446744073709551557)"};

Element evaluate(const belitskii::Polynomial& p, Field field, const std::vector<Element>& values) {
  Element sum = field.zero();
  for (int term = 0; term < p.length(); term++) {
    Element product = field.integer(p.coefficient(term));
    for (std::size_t v = 0; v < values.size(); v++) product *= values[v].pow(p.monomial(term)[v]);
    sum += product;
  }
  return sum;
}

Matrix row_matrix(const Row& row, Field field, const std::vector<Element>& values) {
  Matrix a(field, row.size());
  for (const auto& [at, weight] : row.weighted_arcs()) a[at] = evaluate(weight, field, values);
  return a;
}

const Row& choose_row(Kind kind, int n, Sampler& sampler) {
  const std::vector<Row>& rows = table(kind == Kind::kTableRow ? std::min(n, kLargestTable) : kLargestTable);
  for (;;) {
    const Row& row = rows[ix(sampler.below(static_cast<int>(rows.size())))];
    if (kind == Kind::kTableRow || !(kind == Kind::kCondition ? row.conditions.empty() : row.parameters().empty())) {
      return row;
    }
  }
}

Sample make_sample(Kind kind, Field field, int n, std::uint64_t seed) {
  Sampler sampler(field, seed);
  Sample sample{kind, {}, {}, nullptr, seed};
  if (kind == Kind::kDense) {
    sample.plain = sampler.dense(n);
  } else if (kind == Kind::kFamily) {
    sample.plain = sampler.family(std::max(n, 6));
  } else if (kind == Kind::kSparse || kind == Kind::kEigenvalues) {
    sample.plain = sampler.sparse(n, n / 2 + sampler.below(2 * n));
    const std::vector<Element> eigenvalues = {sampler.nonzero(), sampler.element(), sampler.element()};
    const int distinct = 1 + sampler.below(3);
    for (int i = 1; kind == Kind::kEigenvalues && i <= n; i++)
      sample.plain(i, i) = eigenvalues[ix(sampler.below(distinct))];
  } else {
    sample.row = &choose_row(kind, n, sampler);
    std::vector<Element> values(sample.row->parameters().size());
    for (Element& value : values) {
      const bool special = kind == Kind::kSpecialValues || (kind == Kind::kCondition && sampler.below(3) > 0);
      value = special ? field.integer(2 * sampler.below(2) - 1) : sampler.nonzero();
    }
    sample.plain = row_matrix(*sample.row, field, values);
  }
  const bool bare = kind == Kind::kDense || (sample.row == nullptr && sampler.below(2) == 0);
  sample.matrix = bare ? sample.plain : sampler.conjugated(sample.plain);
  return sample;
}

// Uniform from the first case on, and shrinking toward the least.
rc::Gen<int> in_range(int least, int past) { return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, past)); }

}  // namespace

void showValue(const Sample& sample, std::ostream& out) { out << sample.matrix; }

const std::vector<Row>& table(int n) {
  static std::map<int, std::vector<Row>> tables;
  std::vector<Row>& rows = tables[n];
  if (rows.empty()) {
    const std::string text = support::read_file(support::source_path("certs/n" + std::to_string(n) + "/table.txt"));
    for (const std::string& line : support::rows_of(text)) rows.push_back(belitskii::parse_row(line));
  }
  return rows;
}

bool matches(const Matrix& a, const Row& row) {
  if (a.size() != row.size() || a.arcs() != row.arcs()) return false;
  std::vector<Element> values;
  for (const auto& [at, parameter] : row.extra) {
    if (!parameter.empty()) values.push_back(a[at]);
  }
  return a == row_matrix(row, a.field(), values) && std::ranges::all_of(row.conditions, [&](const auto& condition) {
           return evaluate(condition.polynomial, a.field(), values).is_zero() == condition.zero;
         });
}

void for_all(int cases, const std::function<void(const Sample&)>& property) {
  const rc::Gen<Sample> generator = rc::gen::apply(
      [](int kind, int field, int n, int seed) {
        return make_sample(static_cast<Kind>(kind), Field::parse(kFields[ix(field)]), n, ix(seed));
      },
      in_range(0, static_cast<int>(Kind::kCount)), in_range(0, static_cast<int>(kFields.size())),
      in_range(1, kLargestSample + 1), rc::gen::noShrink(in_range(0, 1 << 30)));
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = cases * support::multiplier();
  rc::detail::TestListenerAdapter silent;
  const auto result =
      rc::detail::checkProperty(rc::detail::toProperty([&] { property(*generator); }), {}, parameters, silent, {});
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

}  // namespace samples
