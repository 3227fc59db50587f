#include "proofs/smt/verify.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace smt {

Number operator+(const Number& x, const Number& y) { return {x.re + y.re, x.im + y.im}; }
Number operator-(const Number& x, const Number& y) { return {x.re - y.re, x.im - y.im}; }
Number operator*(const Number& x, const Number& y) { return {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re}; }

namespace {

Number rational(const mpq_class& value) { return {Polynomial(value), {}}; }

using NumberMatrix = std::map<Position, Number>;  // without most of its zeros

Number entry_of(const NumberMatrix& matrix, Position p) {
  const auto found = matrix.find(p);
  return found == matrix.end() ? Number() : found->second;
}

Number product_at(const NumberMatrix& left, const NumberMatrix& right, Position p) {
  Number sum;
  for (auto x = left.lower_bound({p.i, 0}); x != left.end() && x->first.i == p.i; ++x) {
    if (const auto y = right.find({x->first.j, p.j}); y != right.end()) sum = sum + x->second * y->second;
  }
  return sum;
}

class Verifier {
 public:
  Verifier(const Model& model, const Row& row, const Query& query)
      : model_(model), row_(row), query_(query), conjugator_(model.conjugator) {
    for (int i = 1; i <= row.n; ++i) conjugator_.try_emplace({i, i}, rational(1));
  }

  std::string fault() const {
    for (const auto& [p, x] : conjugator_) {
      if (p.i < 1 || p.i > p.j || p.j > row_.n) return "the conjugator is not upper triangular";
      if (!row_.space.poset.precedes_or_is(p.i, p.j)) return "the conjugator has an entry outside the poset";
      if (!in_field(x)) return "an entry of the conjugator is not in the field";
    }
    if (std::string fault = member_fault(model_.values); !fault.empty()) return fault;
    if (query_.question == Question::members) return "";
    return query_.question == Question::arc ? arc_fault() : similarity_fault();
  }

  std::string description() const {
    std::vector<std::string> lines;
    if (query_.question == Question::similar) {
      lines = {"A has " + show_values(model_.values), "B has " + show_values(model_.other_values), show_conjugator('G'),
               "G A G^-1 = B"};
    } else if (!row_.parameters.empty()) {
      lines = {"A has " + show_values(model_.values)};
    }
    if (query_.question == Question::arc) {
      const NumberMatrix a = matrix(model_.values);
      lines.push_back(show_conjugator('U'));
      lines.push_back(fmt::format("U A U^-1 agrees with A before ({},{}), where it has {} in place of {}", query_.e.i,
                                  query_.e.j, show(conjugate_at(a, query_.e)), show(entry_of(a, query_.e))));
    }
    if (row_.space.kind == Space::Kind::dual && query_.question != Question::members) {
      lines.emplace_back("The conjugate's entries outside the space are dropped");
    }
    for (std::size_t k = 0; k < model_.roots.list().size(); ++k) {
      const Root& root = model_.roots.list()[k];
      Polynomial polynomial;
      for (auto c = root.coefficients.rbegin(); c != root.coefficients.rend(); ++c) {
        polynomial = polynomial * Polynomial::variable(k) + Polynomial(*c);
      }
      lines.push_back(fmt::format("{} is a root of {} between {} and {}", show({Polynomial::variable(k), {}}),
                                  show({polynomial, {}}), root.low.get_str(), root.high.get_str()));
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
  }

 private:
  bool in_field(const Number& x) const {
    if (query_.field.kind == Field::Kind::complex) return true;
    if (!x.im.terms().empty()) return false;
    return query_.field.kind == Field::Kind::real || (x.re.degree() == 0 && x.re.constant_term().get_den() == 1);
  }

  unsigned long residue(const Number& x) const {
    return mpz_fdiv_ui(x.re.constant_term().get_num_mpz_t(), query_.field.p);
  }

  bool is_zero(const Number& x) const {
    if (query_.field.kind == Field::Kind::prime) return residue(x) == 0;
    return model_.roots.is_zero(x.re) && model_.roots.is_zero(x.im);
  }

  bool equal(const Number& x, const Number& y) const { return is_zero(x - y); }

  NumberMatrix matrix(const std::vector<Number>& values) const {
    NumberMatrix a;
    for (const auto& [e, weight] : row_.arcs) a[e] = weight ? values[*weight] : rational(1);
    return a;
  }

  std::string member_fault(const std::vector<Number>& values) const {
    if (values.size() != row_.parameters.size()) return "a parameter has no value";
    for (const Number& value : values) {
      if (!in_field(value)) return "a parameter is not in the field";
      if (is_zero(value)) return "a parameter is zero";
    }
    if (query_.question == Question::members && query_.control) return "";
    for (const Condition& condition : row_.conditions) {
      const Number value = condition.polynomial.evaluate(rational, [&](std::size_t k) { return values[k]; });
      if (is_zero(value) != condition.zero) return "a condition fails";
    }
    return "";
  }

  // The entry at p of C = U A U^-1, given that C agrees with A before p. It is solved from UA = CU.
  Number conjugate_at(const NumberMatrix& a, Position p) const {
    const NumberMatrix earlier(a.lower_bound({p.i, 0}), a.lower_bound(p));
    return product_at(conjugator_, a, p) - product_at(earlier, conjugator_, p);
  }

  std::string arc_fault() const {
    for (int i = 1; i <= row_.n; ++i) {
      if (!equal(conjugator_.at({i, i}), rational(1))) return "the conjugator is not unitriangular";
    }
    const NumberMatrix a = matrix(model_.values);
    const auto keeps = [&](Position p) { return equal(conjugate_at(a, p), entry_of(a, p)); };
    for (int i = row_.n; i >= 1; --i) {
      for (int j = 1; j <= row_.n && Position{i, j} < query_.e; ++j) {
        if (row_.space.has_position(i, j) && !keeps({i, j})) return "an earlier entry changes";
      }
    }
    if (keeps(query_.e) == query_.control) return "";
    return query_.control ? "the arc changes" : "the arc does not change";
  }

  std::string similarity_fault() const {
    if (std::string fault = member_fault(model_.other_values); !fault.empty()) return fault;
    const NumberMatrix a = matrix(model_.values);
    const NumberMatrix b = matrix(model_.other_values);
    bool same = true;
    for (int i = 1; i <= row_.n; ++i) {
      if (is_zero(conjugator_.at({i, i}))) return "the conjugator is singular";
      for (int j = 1; j <= row_.n; ++j) {
        if (!row_.space.has_position(i, j)) continue;
        if (!equal(product_at(conjugator_, a, {i, j}), product_at(b, conjugator_, {i, j}))) return "GA is not BG";
        same = same && equal(entry_of(a, {i, j}), entry_of(b, {i, j}));
      }
    }
    if (same == query_.control) return "";
    return same ? "the two members are equal" : "the two members differ";
  }

  // Appends the terms of x to a sum, each times `unit` unless that is empty.
  static void append_terms(std::string& text, const Polynomial& x, const std::string& unit) {
    for (auto term = x.terms().rbegin(); term != x.terms().rend(); ++term) {
      const auto& [monomial, coefficient] = *term;
      std::vector<std::string> factors;
      if ((monomial.empty() && unit.empty()) || abs(coefficient) != 1)
        factors.push_back(mpq_class(abs(coefficient)).get_str());
      for (auto first = monomial.begin(); first != monomial.end();) {
        const auto last = std::upper_bound(first, monomial.end(), *first);
        factors.push_back(fmt::format("root{}", *first + 1) +
                          (last - first > 1 ? fmt::format("^{}", last - first) : ""));
        first = last;
      }
      if (!unit.empty()) factors.push_back(unit);
      text += fmt::format("{}{}", coefficient < 0 ? "-" : text.empty() ? "" : "+", fmt::join(factors, "*"));
    }
  }

  std::string show(const Number& x) const {
    if (query_.field.kind == Field::Kind::prime) return std::to_string(residue(x));
    std::string text;
    append_terms(text, x.re, "");
    append_terms(text, x.im, "i");
    return text.empty() ? "0" : text;
  }

  std::string show_values(const std::vector<Number>& values) const {
    std::vector<std::string> parts;
    parts.reserve(values.size());
    for (std::size_t k = 0; k < values.size(); ++k) parts.push_back(row_.parameters[k] + " = " + show(values[k]));
    return fmt::format("{}", fmt::join(parts, ", "));
  }

  std::string show_conjugator(char name) const {
    std::vector<std::string> parts;
    for (const auto& [p, x] : conjugator_) {
      if (!equal(x, rational(p.i == p.j ? 1 : 0))) parts.push_back(fmt::format("({},{}) = {}", p.i, p.j, show(x)));
    }
    return fmt::format("{} is I{}{}", name, parts.empty() ? "" : " except for ", fmt::join(parts, ", "));
  }

  const Model& model_;
  const Row& row_;
  const Query& query_;
  NumberMatrix conjugator_;
};

}  // namespace

std::string fault_of(const Model& model, const Row& row, const Query& query) {
  return Verifier(model, row, query).fault();
}

std::string describe(const Model& model, const Row& row, const Query& query) {
  return Verifier(model, row, query).description();
}

}  // namespace smt
