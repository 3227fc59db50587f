#include "solver/math/certificate/reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/certificate/writer.hpp"
#include "solver/math/graph/partition.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {
namespace {

constexpr std::size_t kMaxOpenSplits = 200;
constexpr std::size_t kMaxCertificateTerms = 100000;

bool is_number(std::string_view text) { return is_digits(text) && (text[0] != '0' || text.size() == 1); }

// -1 unless it is a NUMBER that fits.
int small_number(std::string_view text) {
  int value = -1;
  if (is_number(text)) std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

// In pairs, since adding one term at a time takes quadratic time.
Polynomial sum_of(std::vector<Polynomial> terms) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t k = 0; k + step < terms.size(); k += 2 * step) terms[k] += terms[k + step];
  }
  return terms.at(0);
}

}  // namespace

Polynomial Setting::change(const Witness& x, Position at) const {
  Polynomial u;
  for (const auto& [p, coefficient] : x) {
    if (const auto arc = arcs.find({p.j, at.j}); p.i == at.i && arc != arcs.end()) u += coefficient * arc->second;
    if (const auto arc = arcs.find({at.i, p.i}); p.j == at.j && arc != arcs.end()) u -= coefficient * arc->second;
  }
  return u;
}

Reader::Reader(std::string_view text, std::string source) : rest_(text), source_(std::move(source)) { next_line(); }

void Reader::fail(std::string_view cause) const {
  throw InputError(fmt::format("{}, line {}: {}", source_, std::max<std::size_t>(line_, 1), cause));
}

void Reader::require_within(bool within, std::string_view limit) const {
  if (!within) throw LimitError(fmt::format("{}, line {}: past the limit of {}", source_, line_, limit));
}

void Reader::expected(std::string_view what) const {
  const std::string found = tokens_.empty()  ? "the file ends"
                            : peek().empty() ? "the line ends"
                                             : "found " + in_quotes(peek());
  fail(fmt::format("expected {}, but {}", what, found));
}

void Reader::next_line() {
  tokens_.clear();
  next_ = 0;
  while (tokens_.empty() && !rest_.empty()) {
    std::string_view line = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    line_++;
    line = trim(line.substr(0, line.find('#')));
    while (!line.empty()) {
      tokens_.push_back(line.substr(0, line.find_first_of(" \t")));
      line = trim(line.substr(tokens_.back().size()));
    }
  }
}

std::string_view Reader::peek(std::size_t ahead) const {
  return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : std::string_view();
}

bool Reader::take(std::string_view word) {
  if (peek() != word) return false;
  next_++;
  return true;
}

void Reader::expect(std::string_view word) {
  if (!take(word)) expected(in_quotes(word));
}

std::string_view Reader::token(std::string_view what) {
  if (peek().empty()) expected(what);
  return tokens_[next_++];
}

std::string Reader::rest_of_line() {
  std::string text;
  while (!peek().empty()) text.append(text.empty() ? "" : " ").append(tokens_[next_++]);
  return text;
}

void Reader::end_line() {
  if (!peek().empty()) expected("the end of the line");
  next_line();
}

void Reader::expect_line(std::string_view word) {
  expect(word);
  end_line();
}

void Reader::end_file() const {
  if (!tokens_.empty()) expected("nothing after 'end'");
}

mpz_class Reader::integer(std::string_view text) const {
  if (!is_number(text)) fail(in_quotes(text) + " is not a number");
  require_within(text.size() <= kMaxCertificateDigits, "100,000 digits");
  return mpz_class(std::string(text), 10);
}

mpz_class Reader::integer() { return integer(token("a number")); }

int Reader::number(int least, int limit) {
  const mpz_class value = integer();
  if (value < least) fail(fmt::format("the number {} must be at least {}", value.get_str(), least));
  require_within(value <= limit, fmt::format("{} for this number", limit));
  return static_cast<int>(value.get_si());
}

std::string Reader::name() {
  if (!is_name(peek())) expected("a name");
  return std::string(tokens_[next_++]);
}

Position Reader::position(std::string_view text, const Space& space) const {
  const std::size_t comma = std::min(text.find(','), text.size());
  const Position at{small_number(text.substr(0, comma)), small_number(text.substr(std::min(comma + 1, text.size())))};
  if (std::min(at.i, at.j) < 1 || std::max(at.i, at.j) > setting.n || !space.holds(at)) {
    fail(fmt::format("{} is not a position{} for n = {}", in_quotes(text),
                     space.is_plain()                     ? " above the diagonal"
                     : space.kind == Space::Kind::kSquare ? ""
                                                          : " of " + describe(space),
                     setting.n));
  }
  return at;
}

Position Reader::position(bool in_space) {
  return position(token("a position"), in_space ? setting.space : Space{Space::Kind::kSquare});
}

std::optional<Poset> Reader::poset() {
  if (!take("poset")) return std::nullopt;
  const std::string_view list = token("a poset");
  std::vector<Position> relations;
  for (const std::string_view relation : list == "-" ? std::vector<std::string_view>{} : split(list, ',')) {
    const std::vector<std::string_view> ends = split(relation, '<');
    if (ends.size() != 2 || !is_number(ends[0]) || !is_number(ends[1]))
      fail(in_quotes(relation) + " is not a relation");
    relations.push_back({small_number(ends[0]), small_number(ends[1])});
  }
  return on_this_line([&] { return Poset(relations); });
}

Space Reader::space() {
  if (version == 1 || !take("space")) return {};
  const std::string_view kind = token("a space");
  const std::optional<Poset> order = poset();
  Space read{on_this_line([&] { return parse_space(kind); }), order};
  if (read.is_plain()) fail("only a checker takes 'space nilpotent' without a poset; version 1 states that claim");
  return read;
}

void Reader::require_fit(const Space& space) const {
  if (space.poset && space.poset->last() > setting.n) fail(fmt::format("the poset has a vertex past {}", setting.n));
}

void Reader::expect_position(Position at) {
  if (!take(label(at))) expected("a line for the position " + label(at));
}

std::array<Conditions, 2> Reader::split_line(const Conditions& where) {
  require_within(where.size() < kMaxOpenSplits, "200 open splits");
  expect("split");
  const Condition zero{polynomial(), true};
  end_line();
  std::array sides{where, where};
  sides[0].push_back(zero);
  sides[1].push_back(zero.negated());
  return sides;
}

Header Reader::header(bool comparison) {
  Header read;
  expect("group");
  const std::string_view group = token("a group");
  if (group != "B" && group != "U" && (group != "D" || !comparison))
    fail("this claim has no group " + in_quotes(group));
  read.group = parse_group(group);
  end_line();
  expect("field");
  if (!take("Q")) {
    read.prime = integer();
    require_within(mpz_sizeinbase(read.prime.get_mpz_t(), 2) <= 64, "64 bits for the characteristic");
    if (mpz_probab_prime_p(read.prime.get_mpz_t(), 25) == 0) fail(read.prime.get_str() + " is not a prime");
  }
  if ((read.prime != 0 || version > 1) && !peek().empty()) {
    setting.names = {name()};
    read.modulus = polynomial();
    const Polynomial monic = reduced(read.modulus, read.prime, 0);
    if (monic.degree() < 2 || monic.coefficient(0) != 1) fail("the modulus must be monic, of degree at least 2");
    if (monic.degree() != read.modulus.degree()) read.modulus = monic;
  }
  end_line();
  expect("size");
  read.size = setting.n = number(1, kMaxVertices);
  end_line();
  if (read.group != Group::kD) read.space = setting.space = space();
  require_fit(read.space);
  if (!read.space.is_plain()) end_line();
  if (take("symbols")) {
    do {
      const std::string symbol = name();
      if (std::ranges::count(setting.names, symbol) != 0) fail("the name " + in_quotes(symbol) + " is used twice");
      require_within(setting.names.size() < kMaxVariables, "128 names");
      setting.names.push_back(symbol);
    } while (!peek().empty());
    end_line();
  }
  read.names = setting.names;
  return read;
}

Cleared Reader::matrix(std::string_view name, const Header& header) {
  const auto vanishes = [&](const Polynomial& p) { return reduced(p, header.prime, header.modulus).is_zero(); };
  Cleared read{header.size, {}};
  expect("matrix");
  expect(name);
  if (name != "G" && take("over")) read.denominator = polynomial();
  if (vanishes(read.denominator)) fail("the denominator is zero");
  end_line();
  for (int i = 1; i <= header.size; i++) {
    for (int j = 1; j <= header.size; j++) {
      const Polynomial p = polynomial();
      read.entries.push_back(vanishes(p) ? 0 : p);
      const bool allowed = name == "G" ? i == j || (header.group != Group::kD && header.space.precedes(i, j))
                                       : header.group == Group::kD || header.space.allows({i, j});
      if (!allowed && !read.entries.back().is_zero())
        fail(fmt::format("the entry {},{} of {} must be zero", i, j, name));
    }
    end_line();
  }
  return read;
}

Polynomial Reader::monomial(std::string_view text, bool negative) const {
  mpz_class coefficient = negative ? -1 : 1;
  Monomial powers{};
  int degree = 0;
  for (const std::string_view factor : split(text, '*')) {
    if (factor.empty() || is_digit(factor[0])) {
      coefficient *= integer(factor);
      require_within(mpz_sizeinbase(coefficient.get_mpz_t(), 2) <= 4000000, "4,000,000 bits");
      continue;
    }
    const std::string_view name = factor.substr(0, factor.find('^'));
    const auto found = std::ranges::find(setting.names, name);
    if (found == setting.names.end()) fail(in_quotes(name) + " is not a name in scope");
    const mpz_class exponent = name.size() == factor.size() ? 1 : integer(factor.substr(name.size() + 1));
    require_within(exponent <= max_degree - degree,
                   max_degree == 1000 ? "1,000 on the degree" : "10,000 on the degree");
    degree += static_cast<int>(exponent.get_si());
    std::uint16_t& power = powers.at(static_cast<std::size_t>(found - setting.names.begin()));
    power = static_cast<std::uint16_t>(power + exponent.get_si());
  }
  return {coefficient, powers};
}

Polynomial Reader::polynomial(std::string_view text) const {
  if (text.empty() || text[0] == '+') fail(in_quotes(text) + " is not a polynomial");
  std::vector<Polynomial> terms;
  while (!text.empty()) {
    const bool negative = text[0] == '-';
    if (negative || text[0] == '+') text.remove_prefix(1);
    const std::string_view term = text.substr(0, text.find_first_of("+-"));
    terms.push_back(monomial(term, negative));
    text.remove_prefix(term.size());
    require_within(terms.size() <= kMaxCertificateTerms, "100,000 terms");
  }
  return sum_of(std::move(terms));
}

Polynomial Reader::polynomial() { return polynomial(token("a polynomial")); }

std::pair<Polynomial, Polynomial> Reader::fraction(std::string_view text) const {
  if (text.size() < 2 || text.front() != '(' || text.back() != ')') fail(in_quotes(text) + " is not a fraction");
  const std::string_view inside = text.substr(1, text.size() - 2);
  const std::size_t bar = inside.find(")/(");
  if (bar == std::string_view::npos) return {polynomial(inside), 1};
  const Polynomial under = polynomial(inside.substr(bar + 3));
  if (under.is_zero()) fail(in_quotes(text) + " divides by zero");
  return {polynomial(inside.substr(0, bar)), under};
}

Witness Reader::terms(bool in_space) {
  return terms(in_space ? setting.space : Space{Space::Kind::kSquare}, !in_space);
}

Witness Reader::terms(const Space& space, bool signs_only) {
  static const Polynomial one = 1;
  static const Polynomial minus_one = -1;
  Witness all;
  do {
    const std::string_view text = token("a term");
    const std::size_t close = text[0] == '(' && !signs_only ? text.find(')') : 0;
    if (close == std::string_view::npos || (close == 0 && text[0] != '+' && text[0] != '-')) {
      fail(in_quotes(text) + " is not a term");
    }
    const Polynomial coefficient = close > 0 ? polynomial(text.substr(1, close - 1)) : text[0] == '+' ? one : minus_one;
    all.push_back({position(text.substr(close + 1), space), coefficient});
  } while (!peek().empty());
  return all;
}

std::vector<Polynomial> Reader::product() {
  std::vector<Polynomial> factors;
  for (std::string_view text = token("a product"); !text.empty();) {
    const std::size_t close = text.find(')');
    if (text[0] != '(' || close == std::string_view::npos)
      fail(in_quotes(text) + " is not a polynomial in parentheses");
    factors.push_back(polynomial(text.substr(1, close - 1)));
    text.remove_prefix(close + 1);
  }
  return factors;
}

Identity Reader::identity() {
  Identity identity{product(), {}};
  expect("=");
  do {
    const std::vector<Polynomial> pair = product();
    if (pair.size() != 2) fail("each term on the right of an identity must have two factors");
    identity.zero.push_back({pair[0], pair[1]});
  } while (take("+"));
  return identity;
}

Lemma Reader::lemma() {
  const bool zero = take("zero");
  if (!zero) expect("nonzero");
  const Polynomial p = polynomial();
  expect("by");
  return {{p, zero}, identity()};
}

std::vector<Lemma> Reader::lemmas(const Position* at) {
  const std::size_t ahead = at == nullptr ? 0 : 1;
  std::vector<Lemma> all;
  while (peek(ahead) == "zero" || peek(ahead) == "nonzero") {
    if (at != nullptr) expect_position(*at);
    all.push_back(lemma());
    end_line();
  }
  return all;
}

// In Belitskii's order.
Witness Reader::witness(Position at, Reason::Rule rule) {
  const bool on_relations = rule == Reason::Rule::kRemove && !setting.space.is_plain();
  Witness all = terms(on_relations ? Space{Space::Kind::kNilpotent, setting.space.poset} : setting.space, false);
  std::ranges::sort(all, {}, &Term::at);
  if (const auto twice = std::ranges::adjacent_find(all, {}, &Term::at); twice != all.end()) {
    fail("two terms are at " + label(twice->at));
  }
  if (!on_relations && all.back().at > at)
    fail(fmt::format("the term at {} is after {}", label(all.back().at), label(at)));
  std::erase_if(all, [](const Term& term) { return term.coefficient.is_zero(); });
  if (rule == Reason::Rule::kKeep && (all.empty() || all.back().at != at))
    fail("the invariant has no term at " + label(at));
  if (rule == Reason::Rule::kRemove && setting.change(all, at).is_zero())
    fail("these ESOs do not change the entry " + label(at));
  return all;
}

Reason Reader::reason(Position at, Forbid forbid, std::size_t depth) {
  using Rule = Reason::Rule;
  Reason read;
  read.lemmas = lemmas(&at);
  expect_position(at);
  if (read.lemmas.empty() && take("cases")) {
    require_within(depth < kMaxOpenSplits, "200 open cases");
    read.rule = Rule::kCases;
    read.split = polynomial();
    end_line();
    for (int side = 0; side < 2; side++) read.branches.push_back(reason(at, forbid, depth + 1));
    return read;
  }
  if (take("absurd")) {
    read.rule = Rule::kAbsurd;
    read.identity = identity();
  } else if (forbid != Forbid::kKeep && take("keep")) {
    read.rule = Rule::kKeep;
    read.witness = witness(at, read.rule);
  } else if (forbid != Forbid::kRemove && take("remove")) {
    read.rule = Rule::kRemove;
    read.witness = witness(at, read.rule);
  } else {
    expected(forbid == Forbid::kKeep     ? "a reason that removes the arc"
             : forbid == Forbid::kRemove ? "a reason that keeps the arc"
                                         : "'keep', 'remove', 'absurd' or 'cases'");
  }
  end_line();
  return read;
}

}  // namespace belitskii
