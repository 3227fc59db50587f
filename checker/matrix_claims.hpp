// Reads `claim reduction` and `claim comparison`: statements about given matrices over one field, case by case.
#pragma once

#include "proof.hpp"
#include "rules/field.hpp"
#include "rules/matrices.hpp"
#include "statements.hpp"

namespace checker {

using rules::Group;

class MatrixClaim : public Proof {
 public:
  MatrixClaim(Reader& in, bool comparison) : Proof(in), comparison_(comparison) {}

  // Returns the statement in words.
  std::string check() {
    header();
    statement_ += words::field(field_, in_.accept("symbols") ? symbols() : "");
    first_ = given('A');
    if (comparison_) second_ = given('B');
    const bool splits = in_.peek() == "split";
    cases();
    statement_ += words::after_cases(splits, field_);
    return std::move(statement_);
  }

 private:
  // A MATRIX as it is written.
  struct Written : rules::Fraction {
    words::Entries text = {};
  };

  void header() {
    in_.expect("group");
    if (in_.peek() != "B" && in_.peek() != "U" && in_.peek() != "D") in_.unexpected("'B', 'U' or 'D'");
    group_ = Group{in_.take()[0]};
    enforce("group", rules::group_of_claim(group_, comparison_));
    in_.end_line();
    in_.expect("field");
    field();
    in_.end_line();
    in_.expect("size");
    n_ = in_.number();
    require(n_ >= 1, "size", "n is 0");
    limit::size.check(n_);
    in_.end_line();
    const SpaceName space = read_space(in_);
    s_.space = make_space(space, n_);
    enforce("group", rules::space_of_claim(group_, s_.space));
    if (!s_.space.plain()) in_.end_line();
    statement_ = words::action(group_, n_, space, /*given=*/true);
  }

  // The rest of the `field` line.
  void field() {
    ring_.over_field = true;
    mpz_class p = 0;
    if (!in_.accept("Q")) {
      p = whole(in_.take(), take_integer).mpz();
      limit::prime_bits.check(bits(p));
      enforce("field", rules::characteristic(p));
    }
    if (p == 0 && (in_.at_end_of_line() || in_.version < 2)) return;
    field_.characteristic = p.get_str();
    if (in_.at_end_of_line()) {
      ring_.quotient.emplace(p, Element{0, 1});
      return;
    }
    field_.generator = in_.take();
    notation_.name_generator(field_.generator);
    field_.modulus = in_.take();
    Quotient quotient(p, element_of(notation_.parse(field_.modulus)));
    limit::field_degree.check(quotient.degree());
    enforce("field", rules::modulus(quotient));
    ring_.quotient = std::move(quotient);
  }

  // Returns their names. Without the commas they could spell a sentence of the statement.
  std::string symbols() {
    std::string names;
    do {
      notation_.declare(in_.take());
      names += (names.empty() ? "" : ", ") + notation_.last_in_scope();
    } while (!in_.at_end_of_line());
    in_.end_line();
    return names;
  }

  Written matrix(char name) {
    in_.expect("matrix");
    in_.expect({&name, 1});
    Written m{{Matrix(n_)}};
    if (in_.accept("over")) {
      require(name != 'G', "conjugate", "G has a denominator");
      m.text.denominator = in_.take();
      m.denominator = notation_.parse(m.text.denominator);
    }
    if (name == 'A' || name == 'B') enforce("matrix", rules::assume_denominator(s_, m.denominator));
    in_.end_line();
    for (unsigned i = 1; i <= n_; ++i, in_.end_line()) {
      for (unsigned j = 1; j <= n_; ++j) {
        const std::string_view text = in_.take();
        m.set({i, j}, notation_.parse(text));
        enforce("matrix", rules::shape(s_.space, group_, name, m, {i, j}));
        m.text.add(text, j, n_);
      }
    }
    return m;
  }

  Written given(char name) {
    Written m = matrix(name);
    statement_ += words::given(name, m.text);
    return m;
  }

  void lemmas_then(auto last_line) {
    with_lemmas([] {}, last_line);
  }

  void cases() {
    if (in_.accept("split")) return split([&] { cases(); });
    in_.expect("case");
    statement_ += words::where(conditions(""));
    const bool similar = comparison_ && in_.accept("similar");
    const bool dissimilar = comparison_ && !similar && in_.accept("dissimilar");
    const std::uint64_t line = in_.line_number();
    in_.end_line();
    if (similar) {
      conjugator(first_, second_, false);
      statement_ += words::similar(true);
    } else if (dissimilar) {
      group_ == Group::D ? lemmas_then([&] { in_.accept("support") ? support() : product(); }) : differ();
      statement_ += words::similar(false);
    } else if (!comparison_ && in_.peek() == "matrix") {
      statement_ += words::form(form(first_).text);
    } else {
      lemmas_then([&] {
        in_.expect("absurd");
        absurd();
      });
      statement_ += words::no_values();
      return;
    }
    if (evidently_empty_) in_.note_empty(line, "this case");
  }

  Written form(const Written& m) {
    Written c = matrix('C');
    conjugator(m, c, true);
    enforce("arc", rules::arcs(s_, group_, c, *this));
    return c;
  }

  void conjugator(const Written& m, const Written& c, bool in_form) {
    const Written g = matrix('G');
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
  words::Field field_;
  unsigned n_ = 0;
  Written first_{{Matrix()}}, second_{{Matrix()}};  // A and B
  std::string statement_;
};

}  // namespace checker
