// Reads `claim reduction` and `claim comparison`: statements about given matrices over one field, case by case.
#pragma once

#include "proof.hpp"
#include "rules/field.hpp"
#include "rules/matrices.hpp"
#include "space_text.hpp"

namespace checker {

using rules::Group;

class MatrixClaim : public Proof {
 public:
  MatrixClaim(Reader& in, bool comparison) : Proof(in), comparison_(comparison) {}

  // Returns the statement in words.
  std::string check() {
    header();
    if (in_.accept("symbols")) symbols();
    first_ = given("A");
    if (comparison_) second_ = given("B");
    const bool splits = in_.peek() == "split";
    cases();
    if (splits) statement_ += "  A case with conditions may be empty.\n";
    return std::move(statement_);
  }

 private:
  // A MATRIX as it is written.
  struct Written : rules::Fraction {
    std::string over = {};   // the denominator's spelling, or empty
    std::string shown = {};  // the matrix in a statement
  };

  void header() {
    in_.expect("group");
    if (in_.peek() != "B" && in_.peek() != "U" && in_.peek() != "D") in_.unexpected("'B', 'U' or 'D'");
    group_ = Group{in_.take()[0]};
    require(comparison_ || group_ != Group::D, "group", "a reduction cannot be under D");
    in_.end_line();
    in_.expect("field");
    statement_ = "  The field is " + field() + ".\n";
    in_.end_line();
    in_.expect("size");
    n_ = in_.number();
    require(n_ >= 1, "size", "n is 0");
    limit::size.check(n_);
    in_.end_line();
    const SpaceName space = read_space(in_);
    s_.space = make_space(space, n_);
    require(s_.space.plain() || group_ != Group::D, "group", "a claim under D cannot have a space");
    if (!s_.space.plain()) in_.end_line();
    statement_ += describe(space, n_, static_cast<char>(group_), /*given=*/true);
  }

  // The rest of the `field` line. Returns the field in words.
  std::string field() {
    ring_.over_field = true;
    mpz_class p = 0;
    if (!in_.accept("Q")) {
      p = whole(in_.take(), take_integer).mpz();
      limit::prime_bits.check(bits(p));
      enforce("field", rules::characteristic(p));
    }
    if (p == 0 && (in_.at_end_of_line() || in_.version < 2)) return "Q";
    std::string prime_field = "GF(" + p.get_str() + ")";
    if (in_.at_end_of_line()) {
      ring_.quotient.emplace(p, Element{0, 1});
      return prime_field;
    }
    const std::string_view z = in_.take();
    notation_.name_generator(z);
    const std::string_view m = in_.take();
    Quotient quotient(p, element_of(notation_.parse(m)));
    limit::field_degree.check(quotient.degree());
    enforce("field", rules::modulus(quotient));
    ring_.quotient = std::move(quotient);
    return p == 0 ? join("Q(", z, "), where ", z, " is any complex root of ", m)
                  : join(prime_field, "[", z, "]/(", m, ")");
  }

  void symbols() {
    statement_ += "  These symbols stand for any elements of any extension of the field:";
    do {
      notation_.declare(in_.take());
      statement_ += " " + notation_.last_in_scope();
    } while (!in_.at_end_of_line());
    statement_ += ".\n";
    in_.end_line();
  }

  // Rejects unless the matrix with this name may have an entry at p.
  void check_shape(const std::string& name, Position p) const {
    if (name == "G" ? rules::in_group(s_.space, group_, p) : rules::in_space(s_.space, group_, p)) return;
    if (s_.space.plain())
      reject("matrix", name, group_ == Group::D ? " is not diagonal at " : " is not upper triangular at ", p);
    reject("matrix", name, " has an entry outside the ", name == "G" ? "group" : "space", " at ", p);
  }

  Written matrix(const std::string& name) {
    in_.expect("matrix");
    in_.expect(name);
    Written m{{Matrix(n_)}};
    const std::uint64_t line = in_.line_number();
    if (in_.accept("over")) {
      require(name != "G", "conjugate", "G has a denominator");
      m.over = in_.take();
      m.denominator = notation_.parse(m.over);
      require(name == "C" || !m.denominator.empty(), "matrix", "the denominator is zero");
    }
    in_.end_line();
    constexpr std::size_t most_shown = 1000;  // bytes
    for (unsigned i = 1; i <= n_; ++i, in_.end_line()) {
      for (unsigned j = 1; j <= n_; ++j) {
        const std::string_view text = in_.take();
        m.set({i, j}, notation_.parse(text));
        if (m.is_arc({i, j})) check_shape(name, {i, j});
        if (m.shown.size() <= most_shown)
          m.shown.append(j == 1 ? "\n    [" : " ").append(text).append(j == n_ ? "]" : "");
      }
    }
    if (m.shown.size() > most_shown) m.shown = join(" the matrix ", name, " at line ", line);
    m.shown += m.over.empty() ? "\n" : " divided by " + m.over + "\n";
    return m;
  }

  Written given(const std::string& name) {
    Written m = matrix(name);
    statement_ += "  " + name + " is" + m.shown;
    if (!rules::unit(ring_, m.denominator)) statement_ += "  It is assumed that " + m.over + "!=0.\n";
    s_.facts.assume(m.denominator, Is::nonzero);
    return m;
  }

  void lemmas_then(auto last_line) {
    with_lemmas([] {}, last_line);
  }

  void cases() {
    if (in_.accept("split")) return split([&] { cases(); });
    in_.expect("case");
    const std::string where = conditions("  Where ");
    statement_ += where.empty() ? "  Then " : where + ": ";
    const bool similar = comparison_ && in_.accept("similar");
    const bool dissimilar = comparison_ && !similar && in_.accept("dissimilar");
    const std::uint64_t line = in_.line_number();
    const bool empty = evidently_empty_;
    in_.end_line();
    if (similar) {
      conjugator(first_, second_, false);
      statement_ += "A and B are similar under the group.\n";
    } else if (dissimilar) {
      group_ == Group::D ? lemmas_then([&] { in_.accept("support") ? support() : product(); }) : differ();
      statement_ += "A and B are not similar under the group.\n";
    } else if (!comparison_ && in_.peek() == "matrix") {
      statement_ += "the canonical form of A is" + form(first_).shown;
    } else {
      lemmas_then([&] {
        in_.expect("absurd");
        absurd();
      });
      statement_ += "no values meet the conditions.\n";
      return;
    }
    if (empty) in_.note_empty(line, "case");
  }

  Written form(const Written& m) {
    Written c = matrix("C");
    conjugator(m, c, true);
    enforce("arc", rules::arcs(s_, group_, c, *this));
    return c;
  }

  void conjugator(const Written& m, const Written& c, bool in_form) {
    const Written g = matrix("G");
    lemmas_then([&] {
      in_.expect("conjugate");
      enforce("conjugate", rules::conjugate(s_, group_, g, m, c));
      if (in_form) enforce("conjugate", rules::form(s_, c));
    });
  }

  void differ() {
    const Written c = form(first_);
    const Written e = form(second_);
    lemmas_then([&] {
      in_.expect("differ");
      enforce("differ", rules::differ(s_, c, e, parse_entry(in_.take(), n_)));
    });
  }

  void support() { enforce("support", rules::support(s_, first_, second_, parse_entry(in_.take(), n_))); }

  void product() {
    if (!in_.accept("product")) in_.unexpected("'support' or 'product'");
    std::vector<rules::Step> steps;
    do {
      limit::steps.check(steps.size() + 1);
      std::string_view text = in_.take();
      const bool forward = skip(text, '+');
      if (!forward && !skip(text, '-')) malformed("'+' or '-'", text);
      steps.push_back({forward, parse_entry(text, n_)});
    } while (!in_.at_end_of_line());
    enforce("product", rules::product(s_, first_, second_, steps));
  }

  const bool comparison_;
  Group group_ = Group::B;
  unsigned n_ = 0;
  Written first_{{Matrix()}}, second_{{Matrix()}};  // A and B
  std::string statement_;
};

}  // namespace checker
