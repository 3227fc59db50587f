#include "solver/math/search/prover.hpp"

#include <algorithm>
#include <span>

#include "solver/math/certificate/proof.hpp"

namespace belitskii::search {

Prover::Prover(int n, Names names, bool proving, SharedCell& everywhere)
    : scalars_(std::move(names)),
      elimination_(n, scalars_, proving),
      everywhere_(everywhere, scalars_),
      steps_(ix(position_count(n) + 1)) {
  for (const Position at : belitskii_order(n)) labels_.emplace_back(label(at));
}

std::size_t Prover::QuestionHash::operator()(const Question& question) const {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(question.data()), question.size() * sizeof question[0]});
}

void Prover::gather_deferred(Step& step) {
  step.count = 0;
  for (const int e : elimination_.deferred()) {
    if (step.count == step.rows.size()) step.rows.emplace_back();
    Form& row = step.rows[step.count] = elimination_.form(e);
    elimination_.eliminate(row);
    if (!row.x.empty()) step.count++;
  }
}

const Decision& Prover::decide(int e, CellNode& cell) {
  const Vector& x = elimination_.reduce(e).x;
  if (x.empty()) return always_kept_;
  Step& step = steps_[ix(e)];
  gather_deferred(step);
  // A unit where no deferred form has anything removes e, whatever the parameters are.
  const Vector* untouched = &x;
  if (step.count > 0) {
    untouched = &(witness_ = x);
    for (const Form& row : std::span(step.rows).first(step.count)) {
      for (const Entry& entry : row.x)
        std::erase_if(witness_, [&](const Entry& own) { return own.index == entry.index; });
    }
  }
  step.free_entry = elimination_.best_unit(*untouched);
  return step.free_entry >= 0 ? always_removable_ : analyse(step, &x, cell);
}

const Decision& Prover::deferred_rank(CellNode& cell) {
  gather_deferred(steps_.back());
  static const Decision none{.outcome = 0};
  return steps_.back().count == 0 ? none : analyse(steps_.back(), nullptr, cell);
}

// Numbering the columns as they first occur makes the same question recur all over the tree.
const Decision& Prover::analyse(Step& step, const Vector* target, CellNode& cell) {
  constexpr std::int64_t kEndOfRow = -1;
  constexpr std::size_t kHead = 2;
  question_ = {reinterpret_cast<std::intptr_t>(&cell), target != nullptr ? 1 : 0};
  step.columns.clear();
  for (std::size_t r = 0; r < step.count + (target != nullptr ? 1 : 0); r++) {
    for (const auto [entry, value] : r < step.count ? step.rows[r].x : *target) {
      const std::ptrdiff_t column = std::find(step.columns.begin(), step.columns.end(), entry) - step.columns.begin();
      if (column == std::ssize(step.columns)) step.columns.push_back(entry);
      question_.push_back(column << 32 | static_cast<std::uint32_t>(value));
    }
    question_.push_back(kEndOfRow);
  }
  if (const auto found = decisions_.find(question_); found != decisions_.end()) return *found->second;

  SmallMatrix matrix;
  std::vector<Scalar> row(step.columns.size());
  for (const std::int64_t word : std::span(question_).subspan(kHead)) {
    if (word == kEndOfRow) {
      matrix.push_back(std::exchange(row, std::vector<Scalar>(row.size())));
    } else {
      row[static_cast<std::size_t>(word >> 32)] = static_cast<Scalar>(word);
    }
  }
  return *decisions_.emplace(question_, (target != nullptr ? decide_span : decide_rank)(matrix, cell, scalars_))
              .first->second;
}

void Prover::build_witness(int e, const Decision& leaf) {
  const Step& step = steps_[ix(e)];
  witness_.clear();
  if (&leaf == &always_kept_) {
    witness_ = elimination_.form(e).y;
  } else if (leaf.outcome == Decision::kKept) {
    for (std::size_t r = 0; r <= step.count; r++) {
      elimination_.add_multiple(witness_, leaf.witness[r], r < step.count ? step.rows[r].y : elimination_.form(e).y);
    }
  } else {
    if (&leaf == &always_removable_) witness_.push_back({step.free_entry, 1});
    for (std::size_t c = 0; c < leaf.witness.size(); c++) {
      if (leaf.witness[c] != 0) witness_.push_back({step.columns[c], leaf.witness[c]});
    }
    elimination_.back_substitute(witness_);
  }
  // Certificates have no fractions.
  for (const Entry& term : witness_) {
    const Scalar denominator = scalars_.denominator(term.value);
    if (denominator == 1) continue;
    for (Entry& each : witness_) each.value = scalars_.multiply(each.value, denominator);
  }
  // Last position first, which is the order in which the ESOs are applied.
  std::ranges::sort(witness_, std::greater(), &Entry::index);
}

void Prover::write_lemmas(int e, const Decision& leaf, TextBuffer& out) {
  const bool kept = leaf.outcome == Decision::kKept;
  if (kept) write_lemma(e, *leaf.cell, witness_[0].value, false, out);
  std::vector<Scalar> written;
  for (const auto [at, value] : kept ? elimination_.pairing(witness_) : elimination_.commutator(witness_, e)) {
    if (std::find(written.begin(), written.end(), value) != written.end()) continue;
    write_lemma(e, *leaf.cell, value, kept || at != e, out);
    written.insert(written.end(), {value, scalars_.negate(value)});
  }
}

void Prover::write_lemma(int e, CellNode& cell, Scalar polynomial, bool zero, TextBuffer& out) {
  const std::string& lemma = cell.lemma(polynomial, zero);
  if (!lemma.empty()) out << labels_[ix(e)] << ' ' << lemma << '\n';
}

void Prover::write_split(int e, std::string_view rule, Scalar polynomial, TextBuffer& out) {
  out << labels_[ix(e)] << ' ' << rule << ' ' << scalars_.text(polynomial) << '\n';
}

void Prover::write_reason(int e, const Decision& decision, TextBuffer& out) {
  if (decision.zero) {
    write_split(e, "cases", decision.split, out);
    write_reason(e, *decision.zero, out);
    write_reason(e, *decision.nonzero, out);
    return;
  }
  build_witness(e, decision);
  if (decision.cell != nullptr) write_lemmas(e, decision, out);
  static const ShortText keep(" keep");
  static const ShortText remove(" remove");
  out << labels_[ix(e)] << (decision.outcome == Decision::kKept ? keep : remove);
  for (const auto [at, value] : witness_) {
    if (value == 1 || value == -1) {
      out << ' ' << (value == 1 ? '+' : '-');
    } else {
      out << " (" << scalars_.text(value) << ')';
    }
    out << labels_[ix(at)];
  }
  out << '\n';
}

}  // namespace belitskii::search
