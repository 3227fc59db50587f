#include "solver/math/symbolic/writer.hpp"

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

Writer::Writer(Ring& ring, Group group, const std::vector<const SymbolicMatrix*>& matrices, const Space& space)
    : ring_(ring),
      group_(group),
      space_(space),
      matrices_(matrices),
      inputs_(matrices.size() == 1 ? std::vector{cleared(ring, *matrices[0])}
                                   : std::vector{cleared(ring, *matrices[0]), cleared(ring, *matrices[1])}),
      out_(group, ring.field(), matrices[0]->names, inputs_, space) {}

void Writer::conjugator(Region& region, const SymbolicMatrix& g, const Cleared& from, const Cleared& to,
                        Conditions facts) {
  const Cleared whole = cleared(ring_, g);
  // The common denominator is then a product of what is known.
  for (const Fraction& x : g.entries) facts.push_back({x.denominator, false});
  facts.push_back({to.denominator, false});
  for (int i = 1; i <= g.size; i++) {
    facts.push_back({whole(i, i), false});
    for (int j = 1; j <= g.size; j++) {
      ring_.charge(g.size);
      if (space_.kind == Space::Kind::kDual && !space_.holds({i, j})) continue;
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
  out_.conjugator(whole, region.lemmas_for(facts));
}

Reason Writer::keep_reason(Region& region, const Sparse& y, const Cleared& c) {
  Polynomial denominator = 1;
  for (const auto& [index, value] : y) denominator = ring_.common_multiple(denominator, value.denominator);
  const std::vector<Position> order = space_.positions(c.size);
  Reason reason;
  std::map<Position, Polynomial> pairings;
  for (const auto& [index, value] : y) {
    const auto [i, j] = order[ix(index)];
    const Polynomial coefficient = ring_.multiply(value, {denominator}).numerator;
    reason.witness.push_back({{i, j}, coefficient});
    for (int k = 1; k <= c.size; k++) {
      if (space_.precedes(i, k) && !c(k, j).is_zero()) pairings[{i, k}] += ring_.times(coefficient, c(k, j));
      if (space_.precedes(k, j) && !c(i, k).is_zero()) pairings[{k, j}] -= ring_.times(coefficient, c(i, k));
    }
  }
  Conditions facts{{reason.witness.back().coefficient, false}};
  for (const auto& [at, sum] : pairings) facts.push_back({ring_.bounded(sum), true});
  reason.lemmas = region.lemmas_for(facts);
  return reason;
}

Cleared Writer::form(Region& region, const SymbolicForm& form, const Cleared& input) {
  Cleared c = cleared(ring_, form.canonical);
  out_.form(c);
  const std::vector<Position> arcs = space_.arcs(form.canonical, c.size);
  Conditions facts;
  for (const Position at : arcs) facts.push_back({c(at.i, at.j), false});
  conjugator(region, form.conjugator, input, c, facts);
  const auto witnesses =
      explore(region, [&](Region& part) { return Reducer::keep_witnesses(part, form.canonical, space_); });
  const std::vector<std::vector<int>> paths = cycles(c.size, arcs);
  for (std::size_t k = 0; k < arcs.size(); k++) {
    const auto keep = [&](const std::vector<Sparse>& ys, Region& part) { return keep_reason(part, ys[k], c); };
    out_.reason(arcs[k], reason_by_cases(witnesses, region, std::identity(), keep));
    if (group_ == Group::kB) out_.cycle(arcs[k], paths[k]);
  }
  return c;
}

void Writer::product(Region& region, const std::vector<Step>& walk) {
  Polynomial left = 1;
  Polynomial right = 1;
  for (const auto& [at, forward] : walk) {
    const Polynomial x = ring_.times(inputs_[1].denominator, inputs_[0](at.i, at.j));
    const Polynomial y = ring_.times(inputs_[0].denominator, inputs_[1](at.i, at.j));
    left = ring_.times(left, forward ? x : y);
    right = ring_.times(right, forward ? y : x);
  }
  out_.open_case(false);
  out_.product(walk, region.lemmas_for({{ring_.bounded(left - right), false}}));
}

void Writer::write_case(const SymbolicForm& answer, Region& region) {
  out_.open_case();
  form(region, answer, inputs_[0]);
}

// A proof of "no" needs more than the verdict does, so it may split the case further.
void Writer::write_case(const SymbolicVerdict& verdict, Region& region) {
  const Position at = verdict.position;
  if (verdict.conjugator) {
    out_.open_case(true);
    conjugator(region, *verdict.conjugator, inputs_[0], inputs_[1], {});
  } else if (group_ != Group::kD) {
    const auto forms_on = [&](Region& part) {
      SymbolicForm first = form_on(part, *matrices_[0], group_, space_);
      return Difference{{std::move(first), form_on(part, *matrices_[1], group_, space_)}, at};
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
  out_.open_case(false);
  const Cleared c = form(region, difference.forms.first, inputs_[0]);
  const Cleared e = form(region, difference.forms.second, inputs_[1]);
  const auto [i, j] = difference.at;
  const Polynomial gap = ring_.bounded(ring_.times(e.denominator, c(i, j)) - ring_.times(c.denominator, e(i, j)));
  out_.differ(difference.at, region.lemmas_for({{gap, false}}));
}

void Writer::write_case(const Support& support, Region& region) {
  out_.open_case(false);
  const auto [i, j] = support.at;
  out_.support(support.at,
               region.lemmas_for({{inputs_[0](i, j), support.first_zero}, {inputs_[1](i, j), !support.first_zero}}));
}

}  // namespace belitskii::symbolic
