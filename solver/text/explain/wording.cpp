#include "solver/text/explain/wording.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/text.hpp"

namespace belitskii {
namespace {

std::string multiple_of(const Polynomial& coefficient, const std::string& symbol, const Names& names) {
  if (coefficient == 1 || coefficient == -1) return (coefficient == 1 ? "" : "-") + symbol;
  const std::string text = to_string(coefficient, names);
  return (coefficient.length() == 1 ? text : "(" + text + ")") + "*" + symbol;
}

std::string sum_in_words(const std::vector<std::string>& terms) {
  std::string sum;
  for (const std::string& term : terms)
    sum += sum.empty() ? term : term[0] == '-' ? " - " + term.substr(1) : " + " + term;
  return sum;
}

std::string identity_in_words(const Identity& identity, const Names& names) {
  const auto factor = [&](const Polynomial& p) { return as_factor(to_string(p, names)); };
  std::string left;
  for (const Polynomial& h : identity.nonzero) left += (left.empty() ? "" : "*") + factor(h);
  if (identity.nonzero.size() == 1) left = to_string(identity.nonzero[0], names);
  std::vector<std::string> right;
  right.reserve(identity.zero.size());
  for (const auto& [cofactor, equation] : identity.zero)
    right.push_back(multiple_of(cofactor, factor(equation), names));
  return "$" + left + " = " + sum_in_words(right) + "$";
}

std::string contradiction(const Identity& identity, const Names& names) {
  return "or else the identity " + identity_in_words(identity, names) +
         " would have a nonzero left side and a zero right side";
}

// Most lemmas read better forwards than by contradiction.
std::string justification(const Lemma& lemma, const Names& names) {
  const Identity& identity = lemma.identity;
  const Polynomial subject = lemma.fact.polynomial.positive();
  if (lemma.fact.zero && identity.nonzero.size() == 1 && identity.nonzero[0].positive() == subject) {
    return "since " + identity_in_words(identity, names);
  }
  if (!lemma.fact.zero && identity.zero.size() == 1 && identity.zero[0].equation.positive() == subject) {
    return "since " + identity_in_words(identity, names) + " and the left side is nonzero";
  }
  return contradiction(identity, names);
}

// The position's own term comes first, with a plus sign.
std::string relation(const Witness& y, const Names& names) {
  const bool negate = y.back().coefficient != y.back().coefficient.positive();
  std::vector<std::string> terms;
  for (auto term = y.rbegin(); term != y.rend(); ++term) {
    terms.push_back(multiple_of(negate ? -term->coefficient : term->coefficient, "Δ_{" + label(term->at) + "}", names));
  }
  return "$" + sum_in_words(terms) + " = 0$";
}

std::string eso_in_words(const Term& term, const Names& names) {
  return fmt::format("$O_{{{}}}^{{{}}}$", label(term.at), multiple_of(term.coefficient, "λ", names));
}

// A prime keeps the name apart from a parameter's.
std::string amount_name(const Names& names) { return std::ranges::find(names, "u") == names.end() ? "u" : "u'"; }

// Lemma 2.11 applies the last position first.
std::string removal(Position at, const Witness& x, const Setting& setting) {
  std::string esos;
  for (auto term = x.rbegin(); term != x.rend(); ++term)
    esos += (esos.empty() ? "" : ", ") + eso_in_words(*term, setting.names);
  return fmt::format(
      "applying {0}{1} leaves the earlier entries as they are and adds $λ*{2}$ to this one, where ${2} = {3}$.", esos,
      x.size() == 1 ? "" : " in this order", amount_name(setting.names),
      to_string(setting.change(x, at), setting.names));
}

// Whole sentences for a reason without cases, under the conditions.
std::string leaf_in_words(Position at, const Reason& reason, const Setting& setting, const Conditions& where) {
  const Names& names = setting.names;
  const std::string subject = (where.empty() ? "" : "Where " + in_words(where, names) + ", ") + in_words(at);
  const std::string lemmas = in_words(reason.lemmas, names);
  if (reason.rule == Reason::Rule::kAbsurd)
    return subject + " needs no argument." + lemmas + " " + impossible(reason.identity, names);
  if (reason.rule == Reason::Rule::kRemove)
    return subject + " is removable: " + removal(at, reason.witness, setting) + lemmas;
  const Polynomial& own = reason.witness.back().coefficient;
  return fmt::format("{} is kept: every ESO satisfies {}{}.{}", subject, relation(reason.witness, names),
                     own.positive() == 1 ? "" : fmt::format(", and ${} != 0$", to_string(own.positive(), names)),
                     lemmas);
}

std::string cases_in_words(Position at, const Reason& reason, const Setting& setting, Conditions where) {
  if (reason.rule != Reason::Rule::kCases) return leaf_in_words(at, reason, setting, where);
  where.push_back({reason.split, true});
  const std::string first = cases_in_words(at, reason.branches[0], setting, where);
  where.back().zero = false;
  return first + " " + cases_in_words(at, reason.branches[1], setting, where);
}

// In several items, because TeX holds a whole paragraph in memory.
void write_gathered(Passage& passage, const std::vector<std::string>& parts, std::string_view before) {
  constexpr std::size_t kAtOnce = 120;
  for (std::size_t k = 0; k < parts.size(); k += kAtOnce) {
    const std::vector<std::string> some(&parts[k], &parts[k] + std::min(kAtOnce, parts.size() - k));
    passage.item(std::string(before) + listed(some) + ".");
  }
}

std::string space_in_words(const Space& space) {
  const std::string poset = space.poset ? to_string(*space.poset) : "";
  std::string text =
      poset.empty() ? "Here $p$ precedes $q$ if $p < q$."
      : poset == "-"
          ? "Here no vertex precedes another."
          : "Here $p$ precedes $q$ as the relations " + joined_text(split(poset, ','), ", ", [](std::string_view r) {
              return fmt::format("${}$", r);
            }) + " imply.";
  if (space.poset) text += " The groups and the ESOs have an entry $(p,q)$ off the diagonal only if it does.";
  if (space.kind == Space::Kind::kSquare) {
    return text + " Every $(i,j)$ is a position, and an arc on the diagonal is a loop, which closes a cycle.";
  }
  return text + (space.is_upper() ? " The positions are the $(i,j)$ where $i$ precedes $j$."
                                  : " The positions are the $(i,j)$ where $j$ precedes $i$. All other entries of a "
                                    "conjugate or a product are dropped.");
}

}  // namespace

std::string listed(const std::vector<std::string>& parts) {
  std::string text;
  for (std::size_t k = 0; k < parts.size(); k++)
    text += (k == 0 ? "" : k + 1 == parts.size() ? " and " : ", ") + parts[k];
  return text;
}

std::string counted(std::int64_t count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

std::string in_words(Position at) { return "$(" + label(at) + ")$"; }

std::string in_words(const Conditions& conditions, const Names& names) {
  std::vector<std::string> parts;
  for (const auto& [p, zero] : conditions) {
    parts.push_back(
        fmt::format("${} {} 0${}", to_string(p, names), zero ? "=" : "!=", p.is_constant() ? " in the field" : ""));
  }
  return listed(parts);
}

std::string in_words(const std::vector<Lemma>& lemmas, const Names& names) {
  std::string text;
  for (const Lemma& lemma : lemmas) {
    text += fmt::format(" {} {}, {}.", text.empty() ? "Here" : "Also", in_words(Conditions{lemma.fact}, names),
                        justification(lemma, names));
  }
  return text;
}

std::string impossible(const Identity& identity, const Names& names) {
  return "No values meet these conditions, " + contradiction(identity, names) + ".";
}

std::string in_words(Position at, const Reason& reason, const Setting& setting) {
  return cases_in_words(at, reason, setting, {});
}

std::string as_factor(const std::string& formula) {
  return formula.find_first_of("+-/") == std::string::npos ? formula : "(" + formula + ")";
}

std::string quotient(const Polynomial& numerator, const Polynomial& denominator, const Names& names) {
  if (denominator == 1) return to_string(numerator, names);
  Polynomial common = gcd(numerator, denominator).positive();
  if (denominator != denominator.positive()) common = -common;
  const Polynomial top = numerator.divided_by(common).value_or(0);
  const Polynomial bottom = denominator.divided_by(common).value_or(0);
  std::string above = to_string(top, names);
  const std::string below = to_string(bottom, names);
  if (bottom == 1) return above;
  return (top.length() == 1 ? above : "(" + above + ")") + "/" +
         (below.find_first_of("+-*") == std::string::npos ? below : "(" + below + ")");
}

Passage notation_for(char group, int n, const Space& space) {
  Passage passage;
  passage.paragraph(fmt::format(
      "$B_{0}$ is the group of invertible upper triangular matrices, and $U_{0}$ its unitriangular subgroup. "
      "Positions {1}are in Belitskii's order: the bottom row first, and each row from left to right. "
      "An "
      "arc is a position with a nonzero entry, its weight. The elementary similarity operation (ESO) $O_{{p,q}}^{{λ}}$ "
      "is "
      "conjugation by $I + λ*E_{{p,q}}$, and $Δ_{{i,j}}$ is the change that one ESO makes in the entry $(i,j)$ of the "
      "matrix at hand.",
      n, space.is_plain() ? "above the diagonal " : ""));
  if (!space.is_plain()) passage.sentence(space_in_words(space));
  passage.paragraph(fmt::format(
      "A position is removable if some sequence of ESOs changes its entry by any amount we like and leaves the earlier "
      "entries as they are. It is kept if one linear relation among the changes at it and before it, with a nonzero "
      "coefficient at it, holds for every ESO. Then no $U_{}$-conjugate first differs from the matrix there. {} "
      "Each "
      "orbit holds exactly one canonical matrix.",
      n,
      group == 'U'
          ? "A matrix is canonical under this group exactly when all its arcs are kept."
          : "A forest arc is one whose ends the earlier arcs do not connect. A matrix is canonical exactly when "
            "all its arcs are kept and its forest arcs have weight 1."));
  return passage;
}

void Steps::add(Position at, const Reason& reason, const Setting& setting, const Conditions& where,
                std::size_t leads_to) {
  const bool brief = where.empty() && reason.lemmas.empty() && reason.witness.size() == 1 &&
                     reason.witness[0].coefficient.positive() == 1;
  if (brief && reason.rule == Reason::Rule::kKeep) {
    unchanged_.push_back(in_words(at) + (leads_to == 0 ? "" : fmt::format(" (Case {})", leads_to)));
  } else if (brief) {
    const Term term{reason.witness[0].at, 1};
    single_esos_.push_back(fmt::format("{} adds ${}$ to {}", eso_in_words(term, setting.names),
                                       multiple_of(setting.change({term}, at), "λ", setting.names), in_words(at)));
  } else {
    others_.push_back(cases_in_words(at, reason, setting, where) +
                      (leads_to == 0 ? "" : fmt::format(" An arc there gives Case {}.", leads_to)));
  }
}

void Steps::write(Passage& passage) const {
  write_gathered(passage, unchanged_, "Kept, because no ESO changes the entry: ");
  write_gathered(passage, single_esos_, "Removable by a single ESO, which changes nothing earlier: ");
  for (const std::string& text : others_) passage.item(text);
}

}  // namespace belitskii
