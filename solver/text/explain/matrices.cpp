// The claims about given matrices: `reduction` and `comparison`.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/text.hpp"
#include "solver/text/explain/arcs.hpp"
#include "solver/text/explain/claims.hpp"

namespace belitskii {
namespace {

struct NamedMatrix {
  std::string name;
  int n = 0;
  Polynomial denominator = 1;
  std::vector<Polynomial> numerators = {};

  const Polynomial& operator[](Position at) const { return numerators[ix((at.i - 1) * n + at.j - 1)]; }
};

class MatrixClaim {
 public:
  MatrixClaim(Reader& reader, bool comparison) : reader_(reader), comparison_(comparison) {}

  Document tell() {
    reader_.end_line();
    read_header();
    first_ = read_matrix("A", "A");
    if (comparison_) second_ = read_matrix("B", "B");
    document_.notation = group_ == 'D' ? diagonal_notation() : notation_for(group_, n());
    state_matrices();
    if (reader_.peek() == "split") document_.proof.paragraph("The cases cover all values, and no two overlap.");
    read_cases({});
    return std::move(document_);
  }

 private:
  int n() const { return reader_.setting.n; }
  const Names& names() const { return reader_.setting.names; }
  std::string group() const { return fmt::format("${}_{}$", group_, n()); }
  std::string entry(const NamedMatrix& m, Position at) const { return quotient(m[at], m.denominator, names()); }

  void read_header() {
    reader_.expect("group");
    const std::string_view group = reader_.token("a group");
    if (group != "B" && group != "U" && (group != "D" || !comparison_))
      reader_.fail("this claim has no group " + in_quotes(group));
    group_ = group[0];
    reader_.end_line();
    read_field();
    reader_.expect("size");
    reader_.setting.n = reader_.number(1, kMaxVertices);
    reader_.end_line();
    if (!reader_.take("symbols")) return;
    do {
      const std::string name = reader_.name();
      if (std::ranges::find(names(), name) != names().end())
        reader_.fail("the name " + in_quotes(name) + " is used twice");
      reader_.require_within(names().size() < kMaxVariables, "128 names");
      reader_.setting.names.push_back(name);
      symbols_.push_back("$" + name + "$");
    } while (!reader_.peek().empty());
    reader_.end_line();
  }

  void read_field() {
    reader_.expect("field");
    if (!reader_.take("Q")) {
      prime_ = reader_.integer();
      reader_.require_within(mpz_sizeinbase(prime_.get_mpz_t(), 2) <= 64, "64 bits for the characteristic");
      if (mpz_probab_prime_p(prime_.get_mpz_t(), 25) == 0) reader_.fail(prime_.get_str() + " is not a prime");
      field_ = fmt::format("$GF({})$", prime_.get_str());
      if (!reader_.peek().empty()) read_extension();
    }
    reader_.end_line();
  }

  void read_extension() {
    reader_.setting.names = {reader_.name()};
    modulus_ = modulo_prime(reader_.polynomial());
    if (modulus_.degree() < 2 || modulus_.coefficient(0) != 1)
      reader_.fail("the modulus must be monic, of degree at least 2");
    field_ = fmt::format("$GF({}^{})$, with the generator ${}$ for which ${} = 0$", prime_.get_str(), modulus_.degree(),
                         names()[0], to_string(modulus_, names()));
  }

  Polynomial modulo_prime(const Polynomial& p) const {
    Polynomial residue;
    for (int k = 0; k < p.length(); k++)
      residue += Polynomial((p.coefficient(k) % prime_ + prime_) % prime_, p.monomial(k));
    return residue;
  }

  bool vanishes(Polynomial p) const {
    if (prime_ == 0 || p.is_zero()) return p.is_zero();
    for (p = modulo_prime(p); !modulus_.is_zero() && p.degree_in(0) >= modulus_.degree();) {
      const int top = p.degree_in(0);
      p = modulo_prime(p - p.coefficient_of(0, top) * Polynomial::variable(0).pow(top - modulus_.degree()) * modulus_);
    }
    return p.is_zero();
  }

  // `written` is its name in the certificate.
  NamedMatrix read_matrix(std::string_view written, std::string name) {
    NamedMatrix m{std::move(name), n()};
    reader_.expect("matrix");
    reader_.expect(written);
    if (written != "G" && reader_.take("over")) m.denominator = reader_.polynomial();
    if (vanishes(m.denominator)) reader_.fail("the denominator is zero");
    reader_.end_line();
    for (int i = 1; i <= n(); i++) {
      for (int j = 1; j <= n(); j++) {
        const Polynomial p = reader_.polynomial();
        m.numerators.push_back(vanishes(p) ? 0 : p);
        const bool allowed = group_ == 'D' ? written != "G" || i == j : i <= j;
        if (!allowed && !m.numerators.back().is_zero())
          reader_.fail(fmt::format("the entry {},{} of {} must be zero", i, j, written));
      }
      reader_.end_line();
    }
    return m;
  }

  void show(Passage& passage, const NamedMatrix& m) const {
    Entries entries(ix(n()));
    for (int i = 1; i <= n(); i++) {
      for (int j = 1; j <= n(); j++) entries[ix(i - 1)].push_back(entry(m, {i, j}));
    }
    passage.matrix(m.name, entries);
  }

  Passage diagonal_notation() const {
    Passage passage;
    passage.paragraph(
        fmt::format("{} is the group of invertible diagonal matrices. Conjugation by one of them, $G$, multiplies the "
                    "entry $(i,j)$ by "
                    "$G_{{i,i}}/G_{{j,j}}$.",
                    group()));
    return passage;
  }

  void state_matrices() {
    std::string text = "The field is " + field_ + ".";
    if (!symbols_.empty()) text += fmt::format(" Let {} lie in any extension of it", listed(symbols_));
    Conditions defined;
    for (const NamedMatrix* m : {&first_, &second_}) {
      const Condition nonzero{m->denominator, false};
      const bool symbolic = !m->denominator.is_constant() && !symbols_.empty();
      if (symbolic && std::ranges::find(defined, nonzero) == defined.end()) defined.push_back(nonzero);
    }
    if (!symbols_.empty()) text += defined.empty() ? "." : ", with " + in_words(defined, names()) + ".";
    document_.theorem.paragraph(text +
                                (comparison_ ? " Let $A$ and $B$ be these matrices:" : " Let $A$ be this matrix:"));
    show(document_.theorem, first_);
    if (comparison_) show(document_.theorem, second_);
  }

  void read_cases(const Conditions& where) {
    if (reader_.peek() == "split") {
      for (const Conditions& side : reader_.split_line(where)) read_cases(side);
      return;
    }
    reader_.expect("case");
    const std::string lead = where.empty() ? "" : fmt::format("Case {}.", ++cases_);
    if (!where.empty()) document_.proof.paragraph("Suppose that " + in_words(where, names()) + ".", lead);
    const auto conclude = [&](const std::string& conclusion) {
      document_.theorem.paragraph((where.empty() ? "Then " : "If " + in_words(where, names()) + ", then ") + conclusion,
                                  lead);
    };
    if (comparison_ && reader_.take("similar")) {
      reader_.end_line();
      read_conjugator(first_, "B", "G");
      conclude(fmt::format("$A$ and $B$ are {}-similar.", group()));
    } else if (comparison_ && reader_.take("dissimilar")) {
      reader_.end_line();
      group_ == 'D' ? read_diagonal_invariant() : read_different_forms();
      conclude(fmt::format("$A$ and $B$ are not {}-similar.", group()));
    } else {
      reader_.end_line();
      if (!comparison_ && reader_.peek() == "matrix") {
        const NamedMatrix form = read_matrix("C", "C");
        read_form(first_, form, "G");
        conclude(fmt::format("the canonical form of $A$ under {}-similarity is", group()));
        show(document_.theorem, form);
      } else {
        const std::string lemmas = in_words(reader_.lemmas(), names());
        reader_.expect("absurd");
        document_.proof.sentence(std::string(trim(lemmas + " " + impossible(reader_.identity(), names()))));
        reader_.end_line();
        document_.theorem.paragraph(
            where.empty() ? "There are no such values." : "It never happens that " + in_words(where, names()) + ".",
            lead);
      }
    }
  }

  void read_conjugator(const NamedMatrix& from, const std::string& to, const std::string& name) {
    const NamedMatrix g = read_matrix("G", name);
    const std::string lemmas = in_words(reader_.lemmas(), names());
    reader_.expect_line("conjugate");
    document_.proof.sentence("Put");
    show(document_.proof, g);
    const char* diagonal =
        group_ == 'U' ? "equal and nonzero, so it is a scalar multiple of an element of" : "nonzero, so it lies in";
    document_.proof.paragraph(fmt::format(
        "Its diagonal entries are {0} {1}. Multiplying out gives ${2}*{3} = {4}*{2}$, so ${3}$ is similar to ${4}$.{5}",
        diagonal, group(), name, from.name, to, lemmas));
  }

  void read_form(const NamedMatrix& from, const NamedMatrix& form, const std::string& conjugator) {
    read_conjugator(from, form.name, conjugator);
    reader_.setting.arcs.clear();
    for (const Position at : belitskii_order(n())) {
      if (!form[at].is_zero()) reader_.setting.arcs[at] = form[at];
    }
    ArcProof arcs(reader_, form.name, form.denominator, group_);
    for (const auto& arc : reader_.setting.arcs) arcs.read_arc(arc.first);
    arcs.write(document_.proof);
  }

  NamedMatrix read_shown_form(const NamedMatrix& from, const std::string& prime) {
    NamedMatrix form = read_matrix("C", "C" + prime);
    document_.proof.paragraph(fmt::format("We claim that the canonical form of ${}$ is", from.name));
    show(document_.proof, form);
    read_form(from, form, "G" + prime);
    return form;
  }

  void read_different_forms() {
    const NamedMatrix c = read_shown_form(first_, "");
    const NamedMatrix e = read_shown_form(second_, "'");
    const std::string lemmas = in_words(reader_.lemmas(), names());
    reader_.expect("differ");
    const Position at = reader_.position(false);
    reader_.end_line();
    document_.proof.paragraph(
        fmt::format("The two forms differ at {}, where $C$ has ${}$ and $C'$ has ${}$.{} An orbit holds only one "
                    "canonical matrix, so "
                    "$A$ and $B$ are not similar.",
                    in_words(at), entry(c, at), entry(e, at), lemmas));
  }

  void read_diagonal_invariant() {
    const std::string lemmas = in_words(reader_.lemmas(), names());
    if (reader_.take("support")) {
      const Position at = reader_.position(false);
      document_.proof.paragraph(
          fmt::format("At {}, $A$ has ${}$ and $B$ has ${}$, and exactly one of these is zero.{} Diagonal similarity "
                      "preserves zeros, "
                      "so $A$ and $B$ are not similar.",
                      in_words(at), entry(first_, at), entry(second_, at), lemmas));
    } else {
      reader_.expect("product");
      document_.proof.paragraph(product_in_words(reader_.terms(false)) + lemmas + " So $A$ and $B$ are not similar.");
    }
    reader_.end_line();
  }

  std::string product_in_words(const Witness& steps) const {
    const auto start = [](const Term& step) { return step.coefficient == 1 ? step.at.i : step.at.j; };
    std::vector<int> walk{start(steps[0])};
    std::array<std::vector<std::string>, 2> entries;
    std::array<std::vector<std::string>, 2> values;
    for (const Term& step : steps) {
      if (start(step) != walk.back())
        reader_.fail("the step at " + label(step.at) + " does not start where the last one ends");
      walk.push_back(step.at.i + step.at.j - walk.back());
      for (const std::size_t side : {0U, 1U}) {
        const NamedMatrix& m = (step.coefficient == 1) == (side == 0) ? first_ : second_;
        entries[side].push_back(m.name + "_{" + label(step.at) + "}");
        values[side].push_back(as_factor(entry(m, step.at)));
      }
    }
    if (walk.back() != walk.front()) reader_.fail("the steps do not return to their start");
    return fmt::format(
        "If $A$ and $B$ were similar, the factors would cancel round the closed walk ${}$, and give ${} = {}$. But ${} "
        "!= {}$.",
        fmt::join(walk, ", "), fmt::join(entries[0], "*"), fmt::join(entries[1], "*"), fmt::join(values[0], "*"),
        fmt::join(values[1], "*"));
  }

  Reader& reader_;
  bool comparison_;
  char group_ = 'B';
  mpz_class prime_ = 0;
  Polynomial modulus_;
  std::string field_ = "$ℚ$";
  std::vector<std::string> symbols_;
  NamedMatrix first_;
  NamedMatrix second_;
  int cases_ = 0;
  Document document_;
};

}  // namespace

Document explain_matrices(Reader& reader, bool comparison) { return MatrixClaim(reader, comparison).tell(); }

}  // namespace belitskii
