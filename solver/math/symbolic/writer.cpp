#include "solver/math/symbolic/writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/math/graph/components.hpp"

namespace belitskii::symbolic {

Cleared cleared(Ring& ring, const SymbolicMatrix& a) {
  Cleared result{a.size, {}, 1};
  for (const Fraction& x : a.entries) result.denominator = ring.common_multiple(result.denominator, x.denominator);
  for (const Fraction& x : a.entries) {
    result.entries.push_back(ring.times(x.numerator, ring.fraction(result.denominator, x.denominator).numerator));
  }
  return result;
}

Writer::Writer(Ring& ring, Group group, const std::vector<const SymbolicMatrix*>& matrices)
    : ring_(ring),
      group_(group),
      matrices_(matrices),
      names_(matrices[0]->names),
      text_(certificate_head(matrices.size() == 1 ? "reduction" : "comparison")) {
  const Field field = ring.field();
  line(fmt::format("group {}", to_string(group)));
  line(field.degree() > 1 ? fmt::format("field {} {} {}", field.characteristic(), kGenerator, field.modulus_text())
                          : "field " + (field.characteristic() == 0 ? "Q" : field.order().get_str()));
  line(fmt::format("size {}", matrices[0]->size));
  const Names symbols(names_.begin() + first_symbol(field.degree()), names_.end());
  if (!symbols.empty()) line(fmt::format("symbols {}", fmt::join(symbols, " ")));
  for (const SymbolicMatrix* input : matrices) {
    inputs_.push_back(cleared(ring, *input));
    matrix(inputs_.size() == 1 ? 'A' : 'B', inputs_.back());
  }
}

std::string Writer::finished() {
  line("end");
  return std::move(text_);
}

void Writer::line(const std::string& text) {
  ring_.charge(static_cast<long>(text.size()));
  text_.append(text) += '\n';
}

void Writer::matrix(char name, const Cleared& a) {
  const bool bare = name == 'G' || a.denominator == 1;
  line(fmt::format("matrix {}{}", name, bare ? "" : " over " + to_string(a.denominator, names_)));
  for (int i = 1; i <= a.size; i++) {
    std::string row;
    for (int j = 1; j <= a.size; j++) row += (j == 1 ? "" : " ") + to_string(a(i, j), names_);
    line(row);
  }
}

void Writer::conclude(Region& region, const Conditions& facts, const std::string& rule) {
  for (const Lemma& lemma : region.lemmas_for(facts)) line(to_string(lemma, names_));
  line(rule);
}

void Writer::conjugator(Region& region, const SymbolicMatrix& g, const Cleared& from, const Cleared& to,
                        Conditions facts) {
  const Cleared whole = cleared(ring_, g);
  matrix('G', whole);
  // The common denominator is then a product of what is known.
  for (const Fraction& x : g.entries) facts.push_back({x.denominator, false});
  facts.push_back({to.denominator, false});
  for (int i = 1; i <= g.size; i++) {
    facts.push_back({whole(i, i), false});
    for (int j = 1; j <= g.size; j++) {
      ring_.charge(g.size);
      Polynomial left;
      Polynomial right;
      for (int k = 1; k <= g.size; k++) {
        left += ring_.times(whole(i, k), from(k, j));
        right += ring_.times(to(i, k), whole(k, j));
      }
      facts.push_back({ring_.bounded(ring_.times(ring_.bounded(left), to.denominator) -
                                     ring_.times(ring_.bounded(right), from.denominator)),
                       true});
    }
  }
  conclude(region, facts, "conjugate");
}

Reason Writer::keep_reason(Region& region, const Tree<std::vector<Sparse>>& witnesses, std::size_t arc,
                           const Cleared& c) {
  if (!witnesses.answer) {
    Reason reason{.rule = Reason::Rule::kCases, .split = witnesses.split};
    for (const bool zero : {true, false}) {
      reason.branches.push_back(keep_reason(region.with({witnesses.split, zero}), witnesses.side(zero), arc, c));
    }
    return reason;
  }
  const Sparse& y = (*witnesses.answer)[arc];
  Polynomial denominator = 1;
  for (const auto& [index, value] : y) denominator = ring_.common_multiple(denominator, value.denominator);
  const std::vector<Position> order = belitskii_order(c.size);
  Reason reason;
  std::map<Position, Polynomial> pairings;
  for (const auto& [index, value] : y) {
    const auto [i, j] = order[ix(index)];
    const Polynomial coefficient = ring_.multiply(value, {denominator}).numerator;
    reason.witness.push_back({{i, j}, coefficient});
    for (int l = i + 1; l <= j; l++) pairings[{i, l}] += ring_.times(coefficient, c(l, j));
    for (int k = i; k < j; k++) pairings[{k, j}] -= ring_.times(coefficient, c(i, k));
  }
  Conditions facts{{reason.witness.back().coefficient, false}};
  for (const auto& [at, sum] : pairings) facts.push_back({ring_.bounded(sum), true});
  reason.lemmas = region.lemmas_for(facts);
  return reason;
}

Cleared Writer::form(Region& region, const SymbolicForm& form, const Cleared& input) {
  Cleared c = cleared(ring_, form.canonical);
  matrix('C', c);
  const std::vector<Position> arcs = arcs_of(form.canonical);
  Conditions facts;
  for (const Position at : arcs) facts.push_back({c(at.i, at.j), false});
  conjugator(region, form.conjugator, input, c, facts);
  const auto witnesses = explore(region, [&](Region& part) { return Reducer::keep_witnesses(part, form.canonical); });
  const std::vector<std::vector<int>> paths = cycles(c.size, arcs);
  for (std::size_t k = 0; k < arcs.size(); k++) {
    text_ += reason_lines(arcs[k], keep_reason(region, witnesses, k, c), names_);
    if (group_ == Group::kB && !paths[k].empty()) text_ += cycle_line(arcs[k], paths[k]);
  }
  return c;
}

void Writer::product(Region& region, const std::vector<Step>& walk) {
  std::string rule = "product";
  Polynomial left = 1;
  Polynomial right = 1;
  for (const auto& [at, forward] : walk) {
    const Polynomial x = ring_.times(inputs_[1].denominator, inputs_[0](at.i, at.j));
    const Polynomial y = ring_.times(inputs_[0].denominator, inputs_[1](at.i, at.j));
    left = ring_.times(left, forward ? x : y);
    right = ring_.times(right, forward ? y : x);
    rule += (forward ? " +" : " -") + label(at);
  }
  line("case dissimilar");
  conclude(region, {{ring_.bounded(left - right), false}}, rule);
}

void Writer::write_case(const SymbolicForm& answer, Region& region) {
  line("case");
  form(region, answer, inputs_[0]);
}

// A proof of "no" needs more than the verdict does, so it may split the case further.
void Writer::write_case(const SymbolicVerdict& verdict, Region& region) {
  const Position at = verdict.position;
  if (verdict.conjugator) {
    line("case similar");
    conjugator(region, *verdict.conjugator, inputs_[0], inputs_[1], {});
  } else if (group_ != Group::kD) {
    const auto forms_on = [&](Region& part) {
      SymbolicForm first = form_on(part, *matrices_[0], group_);
      return Difference{{std::move(first), form_on(part, *matrices_[1], group_)}, at};
    };
    cases(explore(region, forms_on), region);
  } else if (at.i == at.j || !verdict.walk.empty()) {
    product(region, verdict.walk.empty() ? std::vector<Step>{{at, true}} : verdict.walk);
  } else {
    cases(explore(region,
                  [&](Region& part) {
                    return Support{at, part.is_zero((*matrices_[0])[at].numerator)};
                  }),
          region);
  }
}

void Writer::write_case(const Difference& difference, Region& region) {
  line("case dissimilar");
  const Cleared c = form(region, difference.forms.first, inputs_[0]);
  const Cleared e = form(region, difference.forms.second, inputs_[1]);
  const auto [i, j] = difference.at;
  const Polynomial gap = ring_.bounded(ring_.times(e.denominator, c(i, j)) - ring_.times(c.denominator, e(i, j)));
  conclude(region, {{gap, false}}, "differ " + label(difference.at));
}

void Writer::write_case(const Support& support, Region& region) {
  line("case dissimilar");
  const auto [i, j] = support.at;
  conclude(region, {{inputs_[0](i, j), support.first_zero}, {inputs_[1](i, j), !support.first_zero}},
           "support " + label(support.at));
}

}  // namespace belitskii::symbolic
