// The claims about given matrices: `reduction` and `comparison`.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/text.hpp"
#include "solver/text/explain/arcs.hpp"
#include "solver/text/explain/claims.hpp"

namespace belitskii {
namespace {

struct NamedMatrix : Cleared {
  std::string name;

  const Polynomial& operator[](Position at) const { return (*this)(at.i, at.j); }
};

class MatrixClaim {
 public:
  MatrixClaim(Reader& reader, bool comparison) : reader_(reader), comparison_(comparison) {}

  Document tell() {
    reader_.end_line();
    read_header();
    first_ = read_matrix("A", "A");
    if (comparison_) second_ = read_matrix("B", "B");
    document_.notation = group_ == 'D' ? diagonal_notation() : notation_for(group_, n(), header_.space);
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
    header_ = reader_.header(comparison_);
    group_ = to_string(header_.group)[0];
    for (const std::string& name : header_.symbols()) symbols_.push_back("$" + name + "$");
    const std::string prime = header_.prime.get_str();
    if (header_.prime != 0) field_ = fmt::format("$GF({})$", prime);
    if (header_.modulus.is_zero()) return;
    if (header_.prime == 0) {
      field_ =
          fmt::format("$ℚ({0})$, where ${0}$ is any root of ${1}$", names()[0], to_string(header_.modulus, names()));
      return;
    }
    field_ = fmt::format("$GF({}^{})$, with the generator ${}$ for which ${} = 0$", prime, header_.modulus.degree(),
                         names()[0], to_string(header_.modulus, names()));
  }

  // `written` is its name in the certificate.
  NamedMatrix read_matrix(std::string_view written, std::string name) {
    return {reader_.matrix(written, header_), std::move(name)};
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
    for (const Position at : header_.space.positions(n())) {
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
  Header header_;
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
