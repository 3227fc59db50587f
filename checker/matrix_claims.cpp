// `claim reduction` and `claim comparison`: statements about given matrices over one field, case by case.
#include "claims.hpp"
#include "forest.hpp"

namespace checker {
namespace {

// A MATRIX as it is written.
struct Fraction {
  unsigned n = 0;
  std::vector<Polynomial> entries;
  Polynomial denominator = one;
  std::string over;   // the denominator's spelling, or empty
  std::string shown;  // the matrix in a statement

  const Polynomial& operator[](Position p) const { return entries[(p.i - 1) * n + p.j - 1]; }
};

enum class Shape { any, triangular, diagonal };

class MatrixClaim {
 public:
  MatrixClaim(Reader& in, bool comparison) : in_(in), comparison_(comparison), facts_(in, ring_) {}

  std::string check() {
    header();
    a_ = given("A");
    if (comparison_) b_ = given("B");
    cases();
    return std::move(statement_);
  }

 private:
  void header() {
    in_.expect("group");
    if (in_.peek() != "B" && in_.peek() != "U" && in_.peek() != "D") in_.unexpected("'B', 'U' or 'D'");
    group_ = in_.take()[0];
    require(comparison_ || group_ != 'D', "group", "a reduction cannot be under D");
    in_.end_line();
    in_.expect("field");
    statement_ = "  The field is " + ring_.read_field(in_) + ".\n";
    in_.end_line();
    in_.expect("size");
    n_ = whole(in_.take(), take_number);
    require(n_ >= 1, "size", "n is 0");
    limit::size.check(n_);
    in_.end_line();
    statement_ += "  The group is " + (group_ + ("_" + std::to_string(n_))) + ", the " +
                  (group_ == 'U'   ? "upper unitriangular"
                   : group_ == 'B' ? "invertible upper triangular"
                                   : "invertible diagonal") +
                  " matrices.\n";
    if (!in_.accept("symbols")) return;
    statement_ += "  These symbols stand for any elements of any extension of the field:";
    do {
      ring_.declare(in_.take());
      statement_ += " " + ring_.names().back();
    } while (!in_.at_end_of_line());
    statement_ += ".\n";
    in_.end_line();
  }

  Fraction matrix(const std::string& name, Shape shape) {
    in_.expect("matrix");
    in_.expect(name);
    Fraction m;
    m.n = n_;
    const std::string place = "the matrix " + name + " at line " + std::to_string(in_.line_number());
    if (in_.accept("over")) {
      require(name != "G", "conjugate", "G has a denominator");
      m.over = in_.take();
      m.denominator = ring_.parse(m.over);
      require(name == "C" || !m.denominator.empty(), "matrix", "the denominator is zero");
    }
    in_.end_line();
    constexpr std::size_t most_shown = 1000;  // bytes
    for (unsigned i = 1; i <= n_; ++i) {
      for (unsigned j = 1; j <= n_; ++j) {
        const std::string_view text = in_.take();
        m.entries.push_back(ring_.parse(text));
        if (!m.entries.back().empty() && ((shape != Shape::any && i > j) || (shape == Shape::diagonal && i < j))) {
          reject("matrix", name + " is not " + (shape == Shape::diagonal ? "diagonal" : "upper triangular") + " at " +
                               Position{i, j}.text());
        }
        if (m.shown.size() > most_shown) continue;
        m.shown.append(j == 1 ? "\n    [" : " ").append(text).append(j == n_ ? "]" : "");
      }
      in_.end_line();
    }
    if (m.shown.size() > most_shown) m.shown = " " + place;
    if (!m.over.empty()) m.shown += " divided by " + m.over;
    m.shown += "\n";
    return m;
  }

  Fraction given(const std::string& name) {
    Fraction m = matrix(name, group_ == 'D' ? Shape::any : Shape::triangular);
    statement_ += "  " + name + " is" + m.shown;
    if (!ring_.unit(m.denominator)) statement_ += "  It is assumed that " + m.over + "!=0.\n";
    facts_.assume(m.denominator, Is::nonzero);
    return m;
  }

  template <typename Last>
  void lemmas_then(Last last_line) {
    facts_.with_lemmas([] {}, last_line);
  }

  void cases() {
    if (in_.accept("split")) return facts_.split([&] { cases(); });
    in_.expect("case");
    statement_ += facts_.conditions().empty() ? "  Then " : "  Where " + facts_.conditions() + ": ";
    if (comparison_ && in_.accept("similar")) {
      in_.end_line();
      conjugator(a_, b_, [] {});
      statement_ += "A and B are similar under the group.\n";
    } else if (comparison_ && in_.accept("dissimilar")) {
      in_.end_line();
      dissimilar();
      statement_ += "A and B are not similar under the group.\n";
    } else if (in_.end_line(); !comparison_ && in_.peek() == "matrix") {
      const Fraction c = form(a_);
      statement_ += "the canonical form of A is" + c.shown;
    } else {
      lemmas_then([&] {
        in_.expect("absurd");
        facts_.absurd();
      });
      statement_ += "no values meet the conditions.\n";
    }
  }

  void dissimilar() {
    if (group_ != 'D') {
      const Fraction c = form(a_);
      const Fraction e = form(b_);
      return lemmas_then([&] { differ(c, e); });
    }
    lemmas_then([&] { in_.accept("support") ? support() : product(); });
  }

  Fraction form(const Fraction& m) {
    Fraction c = matrix("C", Shape::triangular);
    Matrix entries(n_);
    std::vector<Position> arcs = entries.positions();
    std::erase_if(arcs, [&](Position p) { return c[p].empty(); });
    conjugator(m, c, [&] {
      for (const Position e : arcs) facts_.demand(c[e], Is::nonzero, "conjugate", "C", e);
    });
    for (unsigned i = 1; i <= n_; ++i) {
      if (!c[{i, i}].empty()) entries.push({i, i}, c[{i, i}]);
    }
    for (const Position e : arcs) entries.push(e, c[e]);
    Reasons reasons(in_, ring_, facts_, entries);
    Forest forest(n_);
    for (const Position e : arcs) {
      reasons.start_line(e);
      const bool forest_arc = forest.add(e);
      require(group_ == 'U' || !forest_arc || c[e] == c.denominator, "arc", "a forest arc does not have weight 1");
      reasons.reason(e, Goal::kept);
      if (group_ == 'B' && !forest_arc) forest.cycle(in_, reasons, e);
    }
    return c;
  }

  // `also` is a further check that may use the lemmas of the `conjugate` line.
  template <typename Also>
  void conjugator(const Fraction& m, const Fraction& c, Also also) {
    const Fraction g = matrix("G", group_ == 'D' ? Shape::diagonal : Shape::triangular);
    lemmas_then([&] {
      in_.expect("conjugate");
      conjugate(g, m, c);
      also();
    });
  }

  void conjugate(const Fraction& g, const Fraction& m, const Fraction& c) const {
    facts_.demand(c.denominator, Is::nonzero, "conjugate", "the denominator of C");
    for (unsigned i = 1; i <= n_; ++i) {
      facts_.demand(g[{i, i}], Is::nonzero, "conjugate", "G", {i, i});
      require(group_ != 'U' || g[{i, i}] == g[{1, 1}], "conjugate", "the diagonal entries of G are not all equal");
      for (unsigned j = 1; j <= n_; ++j) {
        Sum gm;
        Sum cg;
        for (unsigned k = 1; k <= n_; ++k) {
          gm.add(1, g[{i, k}], m[{k, j}]);
          cg.add(1, c[{i, k}], g[{k, j}]);
        }
        facts_.demand(ring_.difference(c.denominator, ring_.value(gm), m.denominator, ring_.value(cg)), Is::zero,
                      "conjugate", "the difference of the two sides", {i, j});
      }
    }
  }

  void differ(const Fraction& c, const Fraction& e) {
    in_.expect("differ");
    const Position p = parse_entry(in_.take(), n_);
    facts_.demand(ring_.difference(e.denominator, c[p], c.denominator, e[p]), Is::nonzero, "differ",
                  "the difference of the forms", p);
  }

  void support() {
    const Position p = parse_entry(in_.take(), n_);
    require((facts_.known(a_[p], Is::zero) && facts_.known(b_[p], Is::nonzero)) ||
                (facts_.known(a_[p], Is::nonzero) && facts_.known(b_[p], Is::zero)),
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
      const Polynomial x = ring_.product(b_.denominator, a_[p]);
      const Polynomial y = ring_.product(a_.denominator, b_[p]);
      left = ring_.product(left, forward ? x : y);
      right = ring_.product(right, forward ? y : x);
    } while (!in_.at_end_of_line());
    require(steps.back().j == steps.front().i, "product", "the walk is not closed");
    facts_.demand(ring_.difference(left, one, right, one), Is::nonzero, "product", "L - R");
  }

  Reader& in_;
  const bool comparison_;
  Ring ring_;
  Facts facts_;
  char group_ = 0;
  unsigned n_ = 0;
  Fraction a_, b_;
  std::string statement_;
};

}  // namespace

std::string claim_reduction(Reader& in) { return MatrixClaim(in, false).check(); }

std::string claim_comparison(Reader& in) { return MatrixClaim(in, true).check(); }

}  // namespace checker
