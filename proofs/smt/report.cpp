#include "proofs/smt/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>

#include "proofs/smt/solve.hpp"
#include "proofs/smt/text.hpp"

namespace smt {
namespace {

std::string headline(const Finding& finding) {
  const Query& query = finding.query;
  if (finding.verdict == Verdict::empty) return "empty: Z3 finds no nonzero values that meet the conditions";
  if (finding.verdict == Verdict::undecided) return fmt::format("unknown whether {}: {}", wording(query), finding.text);
  std::string text = "counterexample: " + wording(query);
  for (const std::string_view line : split(finding.text, '\n')) text += fmt::format("\n    {}", line);
  return text;
}

std::string count_rows(std::size_t count) { return fmt::format("{} row{}", count, count == 1 ? "" : "s"); }

}  // namespace

std::string wording(const Query& query) {
  if (query.question == Question::members) return "the row has members";
  if (query.question == Question::similar) return "two different members are similar";
  return fmt::format("the arc ({},{}) can be moved", query.e.i, query.e.j);
}

void Report::add(const Row& row, const std::vector<Examination>& examinations) {
  std::string text;
  for (std::size_t k = 0; k < fields_.size(); ++k) {
    ++tallies_[k].rows.at(static_cast<std::size_t>(examinations[k].verdict));
    tallies_[k].queries += examinations[k].queries;
    for (const Finding& finding : examinations[k].findings) {
      text += fmt::format("  over {}: {}\n", fields_[k].name(), headline(finding));
    }
  }
  const auto count = [&](Verdict verdict) {
    return std::count_if(examinations.begin(), examinations.end(), [&](const auto& e) { return e.verdict == verdict; });
  };
  ++rows_;
  const std::string space = row.space.name();
  const auto known = std::find_if(spaces_.begin(), spaces_.end(), [&](const auto& s) { return s.first == space; });
  ++(known == spaces_.end() ? spaces_.emplace_back(space, 0) : *known).second;
  all_plain_ = all_plain_ && row.space.plain();
  if (count(Verdict::refuted) > 0) {
    ++refuted_;
  } else if (count(Verdict::undecided) > 0) {
    ++undecided_;
  } else if (count(Verdict::passed) == 0) {
    ++always_empty_;
  }
  if (text.empty()) return;
  if (!row.space.plain()) text = fmt::format("  in {}\n{}", space, text);
  out_ << fmt::format("line {}: {}\n{}", row.line, row.text, text) << std::flush;
  printed_ = true;
}

int Report::finish() const {
  constexpr std::string_view kLayout = "{:<8}{:>8}{:>8}{:>9}{:>9}{:>9}\n";
  if (printed_) out_ << '\n';
  out_ << fmt::format(kLayout, "field", "passed", "empty", "unknown", "refuted", "queries");
  std::vector<std::string> names;
  for (std::size_t k = 0; k < fields_.size(); ++k) {
    const auto& [rows, queries] = tallies_[k];
    names.push_back(fields_[k].name());
    out_ << fmt::format(kLayout, names.back(), rows[0], rows[1], rows[2], rows[3], queries);
  }
  out_ << fmt::format("\nCovered: {} over {}, and no other field.\n", count_rows(rows_), fmt::join(names, ", "));
  if (!all_plain_) {
    for (const auto& [space, rows] : spaces_) out_ << fmt::format("In {}: {}.\n", space, count_rows(rows));
  }
  if (always_empty_ > 0) out_ << fmt::format("Empty over all of these, so untested: {}.\n", count_rows(always_empty_));
  out_ << fmt::format("A pass is a second opinion, not a proof: it rests on unsat from Z3 {}, which can be wrong.\n",
                      z3_version());
  if (refuted_ > 0) {
    out_ << fmt::format("REFUTED: {}, by counterexamples verified in exact arithmetic\n", count_rows(refuted_));
    return 1;
  }
  if (undecided_ > 0) {
    out_ << fmt::format("UNDECIDED: {}\n", count_rows(undecided_));
    return 3;
  }
  out_ << "PASSED: Z3 finds no arc that can be moved, and no row with two similar members\n";
  return 0;
}

}  // namespace smt
