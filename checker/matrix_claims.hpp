// `claim reduction` and `claim comparison`: statements about given matrices over one field, case by case.
#pragma once

#include "proof.hpp"

namespace checker {

class MatrixClaim : Proof {
 public:
  MatrixClaim(Reader& in, bool comparison) : Proof(in), comparison_(comparison) {}

  // Returns the statement in words.
  std::string check() {
    header();
    first_ = given("A");
    if (comparison_) second_ = given("B");
    const bool splits = in_.peek() == "split";
    cases();
    if (splits) statement_ += "  A case with conditions may be empty.\n";
    return std::move(statement_);
  }

 private:
  // A MATRIX as it is written.
  struct Fraction : Matrix {
    Polynomial denominator = one;
    std::string over = {};   // the denominator's spelling, or empty
    std::string shown = {};  // the matrix in a statement
  };

  void header() {
    in_.expect("group");
    if (in_.peek() != "B" && in_.peek() != "U" && in_.peek() != "D") in_.unexpected("'B', 'U' or 'D'");
    group_ = in_.take()[0];
    require(comparison_ || group_ != 'D', "group", "a reduction cannot be under D");
    in_.end_line();
    in_.expect("field");
    statement_ = "  The field is " + ring_.read_field() + ".\n";
    in_.end_line();
    in_.expect("size");
    n_ = in_.number();
    require(n_ >= 1, "size", "n is 0");
    limit::size.check(n_);
    in_.end_line();
    const char* const invertible = group_ == 'B' ? "invertible upper triangular" : "invertible diagonal";
    statement_ += join("  The group is ", group_, "_", n_, ", the ", group_ == 'U' ? "upper unitriangular" : invertible,
                       " matrices.\n");
    if (!in_.accept("symbols")) return;
    statement_ += "  These symbols stand for any elements of any extension of the field:";
    do {
      ring_.declare(in_.take());
      statement_ += " " + ring_.names().back();
    } while (!in_.at_end_of_line());
    statement_ += ".\n";
    in_.end_line();
  }

  Fraction matrix(const std::string& name) {
    in_.expect("matrix");
    in_.expect(name);
    Fraction m{Matrix(n_)};
    const std::uint64_t line = in_.line_number();
    if (in_.accept("over")) {
      require(name != "G", "conjugate", "G has a denominator");
      m.over = in_.take();
      m.denominator = ring_.parse(m.over);
      require(name == "C" || !m.denominator.empty(), "matrix", "the denominator is zero");
    }
    in_.end_line();
    constexpr std::size_t most_shown = 1000;  // bytes
    for (unsigned i = 1; i <= n_; ++i, in_.end_line()) {
      for (unsigned j = 1; j <= n_; ++j) {
        const Position p{i, j};
        const std::string_view text = in_.take();
        m[p] = ring_.parse(text);
        require(group_ == 'D' || i <= j || m[p].empty(), "matrix", name, " is not upper triangular at ", p);
        require(group_ != 'D' || name != "G" || i == j || m[p].empty(), "matrix", "G is not diagonal at ", p);
        if (m.shown.size() <= most_shown)
          m.shown.append(j == 1 ? "\n    [" : " ").append(text).append(j == n_ ? "]" : "");
      }
    }
    if (m.shown.size() > most_shown) m.shown = join(" the matrix ", name, " at line ", line);
    m.shown += m.over.empty() ? "\n" : " divided by " + m.over + "\n";
    return m;
  }

  Fraction given(const std::string& name) {
    Fraction m = matrix(name);
    statement_ += "  " + name + " is" + m.shown;
    if (!ring_.unit(m.denominator)) statement_ += "  It is assumed that " + m.over + "!=0.\n";
    facts_.assume(m.denominator, Is::nonzero);
    return m;
  }

  void lemmas_then(auto last_line) {
    facts_.with_lemmas([] {}, last_line);
  }

  void cases() {
    if (in_.accept("split")) return facts_.split([&] { cases(); });
    in_.expect("case");
    const std::string conditions = facts_.conditions("  Where ");
    statement_ += conditions.empty() ? "  Then " : conditions + ": ";
    const bool similar = comparison_ && in_.accept("similar");
    const bool dissimilar = comparison_ && !similar && in_.accept("dissimilar");
    const std::uint64_t line = in_.line_number();
    in_.end_line();
    if (similar) {
      conjugator(first_, second_, false);
      statement_ += "A and B are similar under the group.\n";
    } else if (dissimilar) {
      group_ == 'D' ? lemmas_then([&] { in_.accept("support") ? support() : product(); }) : differ();
      statement_ += "A and B are not similar under the group.\n";
    } else if (!comparison_ && in_.peek() == "matrix") {
      statement_ += "the canonical form of A is" + form(first_).shown;
    } else {
      lemmas_then([&] {
        in_.expect("absurd");
        facts_.identity("absurd");
      });
      statement_ += "no values meet the conditions.\n";
      return;
    }
    if (facts_.evidently_empty()) in_.note_empty(line, "case");
  }

  Fraction form(const Fraction& m) {
    Fraction c = matrix("C");
    conjugator(m, c, true);
    a_ = static_cast<const Matrix&>(c);
    const std::set<Position> forest = c.forest_arcs();
    for (const Position e : c.positions()) {
      if (!c.is_arc(e)) continue;
      start_line(e);
      require(group_ == 'U' || !forest.contains(e) || c[e] == c.denominator, "arc",
              "a forest arc does not have weight 1");
      reason(e, Goal::kept);
      if (group_ == 'B' && !forest.contains(e)) cycle(e, forest);
    }
    return c;
  }

  void conjugator(const Fraction& m, const Fraction& c, bool in_form) {
    const Fraction g = matrix("G");
    lemmas_then([&] {
      in_.expect("conjugate");
      conjugate(g, m, c);
      for (const Position e : c.positions()) {
        if (in_form && c.is_arc(e)) facts_.demand(c[e], Is::nonzero, "conjugate", "C at ", e);
      }
    });
  }

  void conjugate(const Fraction& g, const Fraction& m, const Fraction& c) {
    facts_.demand(c.denominator, Is::nonzero, "conjugate", "the denominator of C");
    for (unsigned i = 1; i <= n_; ++i) {
      facts_.demand(g[{i, i}], Is::nonzero, "conjugate", "G at ", Position{i, i});
      require(group_ != 'U' || g[{i, i}] == g[{1, 1}], "conjugate", "the diagonal entries of G are not all equal");
      for (unsigned j = 1; j <= n_; ++j) {
        const Position p{i, j};
        ring_.count_as_new_line();
        facts_.demand(ring_.difference(c.denominator, entry(g, m, p), m.denominator, entry(c, g, p)), Is::zero,
                      "conjugate", "the difference of the two sides at ", p);
      }
    }
  }

  // Of the product of x and y.
  Polynomial entry(const Matrix& x, const Matrix& y, Position p) {
    Sum sum;
    ring_.scan(n_);
    for (unsigned k = 1; k <= n_; ++k) {
      if (x.is_arc({p.i, k}) && y.is_arc({k, p.j})) ring_.add(sum, 1, x[{p.i, k}], y[{k, p.j}]);
    }
    return ring_.value(sum);
  }

  void differ() {
    const Fraction c = form(first_);
    const Fraction e = form(second_);
    lemmas_then([&] {
      in_.expect("differ");
      const Position p = parse_entry(in_.take(), n_);
      facts_.demand(ring_.difference(e.denominator, c[p], c.denominator, e[p]), Is::nonzero, "differ",
                    "the difference of the forms at ", p);
    });
  }

  void support() {
    const Position p = parse_entry(in_.take(), n_);
    require((facts_.known(first_[p], Is::zero) && facts_.known(second_[p], Is::nonzero)) ||
                (facts_.known(first_[p], Is::nonzero) && facts_.known(second_[p], Is::zero)),
            "support", "it is not known that one entry is zero and the other nonzero");
  }

  void product() {
    if (!in_.accept("product")) in_.unexpected("'support' or 'product'");
    Polynomial left = one;
    Polynomial right = one;
    std::vector<Position> steps;  // each from i to j
    do {
      limit::steps.check(steps.size() + 1);
      std::string_view text = in_.take();
      const bool forward = skip(text, '+');
      if (!forward && !skip(text, '-')) malformed("'+' or '-'", text);
      const Position p = parse_entry(text, n_);
      const Position step = forward ? p : Position{p.j, p.i};
      require(steps.empty() || steps.back().j == step.i, "product", "a step does not start where the last one ends");
      steps.push_back(step);
      const Polynomial x = ring_.product(second_.denominator, first_[p]);
      const Polynomial y = ring_.product(first_.denominator, second_[p]);
      left = ring_.product(left, forward ? x : y);
      right = ring_.product(right, forward ? y : x);
    } while (!in_.at_end_of_line());
    require(steps.back().j == steps.front().i, "product", "the walk is not closed");
    facts_.demand(ring_.difference(left, one, right, one), Is::nonzero, "product", "L - R");
  }

  const bool comparison_;
  char group_ = 0;
  unsigned n_ = 0;
  Fraction first_, second_;  // A and B
  std::string statement_;
};

}  // namespace checker
