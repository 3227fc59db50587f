// A `claim orbits`: the argument, and then either its cases or their counts.
#include <fmt/format.h>

#include <map>

#include "solver/base/stop.hpp"
#include "solver/base/text.hpp"
#include "solver/math/graph/scope.hpp"
#include "solver/text/explain/claims.hpp"
#include "solver/text/explain/explain.hpp"
#include "solver/text/explain/points.hpp"
#include "solver/text/explain/state_walk.hpp"
#include "solver/text/explain/wording.hpp"

namespace belitskii {
namespace {

struct ClaimedAlgebra {
  LieAlgebra algebra{0, std::vector<BracketTerm>()};
  std::string notation;
  std::string total;  // what that is the number of
  std::string fields = "each finite field";
  bool pattern = false;
  bool by_dimension = false;
  std::optional<LieType> type;
};

void read_pattern(Reader& reader, ClaimedAlgebra& claimed) {
  const int n = reader.setting.n = reader.number(1, kMaxTableSize);
  const Space space{.poset = reader.poset()};
  reader.require_fit(space);
  claimed.algebra = {n, space.poset};
  std::vector<std::string> basis;
  for (const Position at : space.positions(n))
    basis.push_back(fmt::format("$e_{{{}}} = E_{{{}}}$", basis.size() + 1, label(at)));
  claimed.notation =
      fmt::format("Let $U$ be the group of unitriangular matrices of size {}{}. Its Lie algebra $g$ {}.", n,
                  space.poset ? " whose entries follow the poset `" + to_string(*space.poset) + "`" : "",
                  basis.empty() ? "is zero" : "has the basis " + listed(basis));
  claimed.total = "The number of conjugacy classes of $U$";
}

std::vector<BracketTerm> read_brackets(Reader& reader) {
  std::vector<BracketTerm> terms;
  while (reader.take("bracket")) {
    BracketTerm term{reader.number(1, kMaxDimension), reader.number(1, kMaxDimension), reader.number(1, kMaxDimension)};
    std::string_view digits = reader.token("a constant");
    const bool negative = consume(digits, "-");
    const mpz_class size = reader.integer(digits);
    reader.require_within(size <= kMaxStructureConstant, "1,000,000,000 for a constant");
    term.c = negative ? -size.get_si() : size.get_si();
    terms.push_back(term);
    reader.end_line();
  }
  return terms;
}

ClaimedAlgebra read_claimed_algebra(Reader& reader) {
  ClaimedAlgebra claimed;
  int dimension = 0;
  claimed.pattern = reader.take("pattern");
  if (claimed.pattern) {
    read_pattern(reader, claimed);
  } else if (reader.take("type")) {
    const std::string_view name = reader.token("a type");
    reader.on_this_line([&] { claimed.type = parse_type(name); });
    dimension = RootSystem(claimed.type.value()).size();
  } else {
    reader.expect("algebra");
    dimension = reader.number(0, kMaxDimension);
  }
  claimed.by_dimension = reader.take("by");
  if (claimed.by_dimension) reader.expect("dimension");
  reader.end_line();
  if (claimed.pattern) return claimed;
  const std::vector<BracketTerm> terms = read_brackets(reader);
  reader.on_this_line([&] { claimed.algebra = {dimension, terms}; });
  claimed.notation = fmt::format(
      "Let $g$ be the nilpotent Lie algebra of dimension {} whose brackets the certificate lists.", dimension);
  claimed.total = fmt::format("The number of commuting pairs in $g$, divided by $q^{{{}}}$,", dimension);
  if (!claimed.type) return claimed;
  claimed.notation += fmt::format(" It is the nilradical of a Borel subalgebra of type {}.", to_string(*claimed.type));
  std::vector<std::string> primes;
  for (const int prime : bad_primes(*claimed.type)) primes.push_back(std::to_string(prime));
  if (!primes.empty()) claimed.fields += ", apart from those of characteristic " + listed(primes);
  return claimed;
}

// Reads up to the totals, and returns how many lines start with each word.
std::map<std::string, std::int64_t, std::less<>> skim_proof(Reader& reader) {
  std::map<std::string, std::int64_t, std::less<>> lines;
  while (reader.peek() != "total") {
    stop_if_asked();
    const std::string_view word = reader.token("a step");
    if (!is_one_of(word, {"branch", "part", "recall", "pair", "absorb", "torus", "add", "scale", "put", "split", "zero",
                          "nonzero", "drop", "solve", "change", "except", "absurd"})) {
      reader.fail("there is no step " + in_quotes(word));
    }
    lines[std::string(word)]++;
    while (!reader.peek().empty()) reader.token("");
    reader.end_line();
  }
  return lines;
}

void state_numbers(Reader& reader, const ClaimedAlgebra& claimed, Passage& theorem) {
  reader.expect("total");
  theorem.item(fmt::format("{} is {}.", claimed.total, value_in_words(reader, true)));
  reader.end_line();
  while (claimed.by_dimension && reader.take("dimension")) {
    const int rank = reader.number(0, kMaxDimension);
    const std::string what = claimed.pattern ? fmt::format("coadjoint orbits of dimension {}", rank)
                                             : fmt::format("functionals of rank {0}, divided by $q^{{{0}}}$,", rank);
    theorem.item(fmt::format("The number of {} is {}.", what, value_in_words(reader, true)));
    reader.end_line();
  }
}

void argue_orbits(Passage& proof, const ClaimedAlgebra& claimed) {
  proof.paragraph(
      fmt::format("The first number is the sum of $1/q^{{r}}$ over all functionals $λ$ on $g$, where $r$ is the rank "
                  "of $λ$. So it is $q^{{{}}}$ times the average of that.{} We add a central vector $e_{{0}}$ with "
                  "$λ(e_{{0}}) = 1$, and find the average by these steps.",
                  claimed.algebra.dimension(),
                  claimed.by_dimension ? " We keep the share of each rank apart, which gives the others." : ""));
  proof.item(
      "To branch on a central vector is to fix the value of $λ$ there. Each value has the share $1/q$. The nonzero "
      "ones are a parameter, unless scaling the form's rows by powers with the given weights takes them all to 1.");
  proof.item(
      "If the only bracket of $z$ is a multiple of $e_{0}$, with $x$, then the two pair. That adds 2 to each rank, and "
      "$x$ goes.");
  proof.item(
      "If the exponential series of the bracket with $x$, cut off at some degree, is an automorphism, then it moves "
      "$λ(z)$ to any value. So we may absorb $z$: take $λ(z) = 0$, and $z$ goes too.");
  proof.item("A part that shares only $e_{0}$ with the rest contributes its own average as a factor.");
}

}  // namespace

Document explain_orbits(Reader& reader, bool every_step) {
  const ClaimedAlgebra claimed = read_claimed_algebra(reader);
  Reader ahead = reader;
  auto lines = skim_proof(ahead);
  const std::int64_t cases = 1 + 2 * lines["branch"] + 2 * lines["split"] + lines["part"];
  Document document;
  document.outline = is_outlined(cases, every_step);
  document.notation.paragraph(claimed.notation +
                              " The field has $q$ elements, and $t = q-1$. The rank of a functional $λ$ on $g$ is that "
                              "of the form $λ([a,b])$.");
  argue_orbits(document.proof, claimed);
  if (document.outline) {
    reader = ahead;
    document.proof.paragraph(fmt::format(
        "The certificate proves {}, and uses them again {}. It takes {}, {} with absorbing and {} without, {}, and {} "
        "on a polynomial.",
        counted(lines["part"], "part"), counted(lines["recall"], "time"), counted(lines["branch"], "branching"),
        counted(lines["absorb"], "pair"), counted(lines["pair"], "pair"),
        counted(lines["add"] + lines["scale"], "basis change"), counted(lines["split"], "split")));
  } else {
    tell_states(reader, claimed.algebra, document.proof);
  }
  document.theorem.paragraph(fmt::format("Over {}:", claimed.fields));
  state_numbers(reader, claimed, document.theorem);
  while (reader.take("characteristic")) {
    document.theorem.paragraph(fmt::format("But in characteristic {}:", reader.integer().get_str()));
    reader.end_line();
    state_numbers(reader, claimed, document.theorem);
  }
  if (claimed.type) {
    document.remark.paragraph(
        "By a theorem of Goodwin and Roehrle, which is not proved here, the first number is that of the "
        "conjugacy classes of a maximal unipotent subgroup of the Chevalley group.");
  }
  return document;
}

}  // namespace belitskii
