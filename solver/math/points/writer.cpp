#include "solver/math/points/writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/certificate/writer.hpp"

namespace belitskii {
namespace {

bool same_fact(const Condition& a, const Condition& b) {
  return a.zero == b.zero && a.polynomial.positive() == b.polynomial.positive();
}

Identity refuted(const Cell& cell) {
  const std::optional<Identity> identity = cell.refutation();
  if (!identity) throw LimitError("the conditions are too hard: a step in counting their points was not proved");
  return *identity;
}

}  // namespace

PointsWriter PointsWriter::with(const Condition& condition) const {
  PointsWriter branch = *this;
  branch.facts_.push_back(condition);
  return branch;
}

void PointsWriter::add(const Condition& fact) {
  const std::optional<Lemma> lemma = lemma_for(fact, cell());
  if (!lemma) return;
  *text_ += to_string(*lemma, standard_names()) + "\n";
  facts_.push_back(fact);
}

bool PointsWriter::take_out(const Condition& fact) {
  return std::erase_if(facts_, [&](const Condition& held) { return same_fact(held, fact); }) > 0;
}

void PointsWriter::drop(const Condition& fact) {
  if (!take_out(fact)) return;
  *text_ += "drop " + to_string(Lemma{fact, refuted(cell().with(fact.negated()))}, standard_names()) + "\n";
}

void PointsWriter::simplify(const SolvedSystem& system, const Conditions& rest) {
  const auto equation = [](const SolvedSystem::Substitution& s) {
    return Condition{s.denominator * Polynomial::variable(s.variable) - s.numerator, true};
  };
  Conditions wanted = rest;
  if (system.prime() != 0) wanted.push_back({Polynomial(system.prime()), true});
  const auto& steps = system.substitutions();
  std::transform(steps.rbegin(), steps.rend(), std::back_inserter(wanted), equation);
  const auto restate = [&](const Conditions& also) {
    Conditions all = wanted;
    all.insert(all.end(), also.begin(), also.end());
    for (const Condition& fact : all) add(fact);
    for (const Condition& held : Conditions(facts_)) {
      if (std::ranges::none_of(all, [&](const Condition& fact) { return same_fact(held, fact); })) drop(held);
    }
  };
  for (const SolvedSystem::Substitution& step : steps) {
    restate({{step.numerator, false}, {step.denominator, false}});
    take_out(wanted.back());
    *text_ += fmt::format("solve {} {}\n", standard_names()[ix(step.variable)], to_string(wanted.back().polynomial));
    wanted.pop_back();
  }
  restate({});
}

void PointsWriter::change(const VariableChange& change) {
  for (const Polynomial& p : change.needs()) add({p, false});
  *text_ += fmt::format("change {} ({})/({})\n", standard_names()[ix(change.variable)], to_string(change.numerator),
                        to_string(change.denominator));
  facts_ = change.applied(facts_);
}

void PointsWriter::split(const Polynomial& p) { *text_ += "split " + to_string(p) + "\n"; }

void PointsWriter::except(const Polynomial& p) {
  take_out({p, false});
  *text_ += "except " + to_string(p) + "\n";
}

void PointsWriter::absurd() { *text_ += "absurd " + to_string(refuted(cell()), standard_names()) + "\n"; }

void PointsWriter::torus(const mpz_class& prime) {
  constexpr int kPrimeBound = 65536;
  if (prime >= kPrimeBound) throw LimitError(fmt::format("a certificate's primes must be below {}", kPrimeBound));
  *text_ += prime == 0 ? "torus\n" : "torus " + prime.get_str() + "\n";
}

}  // namespace belitskii
