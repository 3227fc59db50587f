#include "proofs/smt/encode.hpp"

#include <fmt/format.h>

#include <bit>
#include <set>
#include <utility>

namespace smt {
namespace {

// An element of the field as Z3 terms. The constants 0 and 1 vanish from sums and products, which keeps sparse
// matrices short and a row without parameters linear.
class Term {
 public:
  Term(const Field& field, Parts parts) : field_(field), parts_(std::move(parts)) {}

  static unsigned width(const Field& field) { return static_cast<unsigned>(std::bit_width(field.p)); }

  static Term constant(z3::context& context, const Field& field, const mpz_class& integer) {
    const mpz_class value = field.p == 0 ? integer : mpz_class(mpz_fdiv_ui(integer.get_mpz_t(), field.p));
    const std::string digits = value.get_str();
    Term term(field, {field.p == 0 ? context.real_val(digits.c_str()) : context.bv_val(digits.c_str(), width(field))});
    if (field.kind == Field::Kind::complex) term.parts_.push_back(context.real_val(0));
    term.zero_ = value == 0;
    term.one_ = value == 1;
    return term;
  }

  const Parts& parts() const { return parts_; }
  bool is_zero() const { return zero_; }

  friend Term operator+(const Term& x, const Term& y) {
    if (x.zero_ || y.zero_) return x.zero_ ? y : x;
    if (x.field_.kind == Field::Kind::real) return {x.field_, {x[0] + y[0]}};
    if (x.field_.kind == Field::Kind::complex) return {x.field_, {x[0] + y[0], x[1] + y[1]}};
    // The sum modulo p, written so that nothing overflows.
    const z3::expr room = x[0].ctx().bv_val(x.field_.p, width(x.field_)) - y[0];
    return {x.field_, {z3::ite(z3::ult(x[0], room), x[0] + y[0], x[0] - room)}};
  }

  friend Term operator*(const Term& x, const Term& y) {
    if (x.zero_ || y.one_) return x;
    if (y.zero_ || x.one_) return y;
    if (x.field_.kind == Field::Kind::real) return {x.field_, {x[0] * y[0]}};
    if (x.field_.kind == Field::Kind::complex)
      return {x.field_, {x[0] * y[0] - x[1] * y[1], x[0] * y[1] + x[1] * y[0]}};
    const unsigned bits = width(x.field_);
    const z3::expr product = z3::zext(x[0], bits) * z3::zext(y[0], bits);
    return {x.field_, {z3::urem(product, x[0].ctx().bv_val(x.field_.p, 2 * bits)).extract(bits - 1, 0)}};
  }

  z3::expr equals(const Term& other) const {
    const z3::expr first = parts_[0] == other[0];
    return parts_.size() == 1 ? first : first && parts_[1] == other[1];
  }

 private:
  const z3::expr& operator[](std::size_t k) const { return parts_[k]; }

  Field field_;
  Parts parts_;
  bool zero_ = false;
  bool one_ = false;
};

using TermMatrix = std::map<Position, Term>;  // without its zeros

class Encoder {
 public:
  Encoder(z3::context& context, const Row& row, const Query& query)
      : context_(context), row_(row), query_(query), zero_(constant(0)), one_(constant(1)) {}

  Formula encode() && {
    if (query_.question == Question::members) members();
    if (query_.question == Question::arc) arc();
    if (query_.question == Question::similar) similar();
    return std::move(formula_);
  }

 private:
  void members() { member('a', last(), !query_.control, formula_.values); }

  // The equation at a later position only defines C's entry there, which nothing constrains. So those are left out.
  void arc() {
    const Position e = query_.e;
    const TermMatrix a = member('a', e, true, formula_.values);
    TermMatrix c = a;
    c.at(e) = unknown('c', e);
    for (int i = 1; i <= row_.n; ++i) conjugator_.emplace(Position{i, i}, one_);
    intertwine('u', a, c, e);
    require(query_.control, c.at(e).equals(a.at(e)));
  }

  // A scalar does not change a conjugation, so G's last diagonal entry is 1.
  void similar() {
    const TermMatrix a = member('a', last(), true, formula_.values);
    const TermMatrix b = member('b', last(), true, formula_.other_values);
    conjugator_.emplace(Position{row_.n, row_.n}, one_);
    for (int i = 1; i < row_.n; ++i) require(false, conjugator('g', {i, i}).equals(zero_));
    intertwine('g', a, b, last());
    std::optional<z3::expr> same;
    for (const auto& [e, weight] : row_.arcs) {
      if (weight) same.emplace(same ? *same && a.at(e).equals(b.at(e)) : a.at(e).equals(b.at(e)));
    }
    require(query_.control, same.value_or(context_.bool_val(true)));
  }

  // A member's entries up to `end`. Later parameters get unknowns only if a condition involves them.
  TermMatrix member(char letter, Position end, bool with_conditions, std::vector<Parts>& values) {
    std::set<std::size_t> constrained;
    for (const Condition& condition : row_.conditions) {
      for (const auto& term : condition.polynomial.terms()) constrained.insert(term.first.begin(), term.first.end());
    }
    TermMatrix matrix;
    std::vector<Term> parameters(row_.parameters.size(), one_);
    values.resize(parameters.size());
    for (const auto& [e, weight] : row_.arcs) {
      const bool needed = !(end < e);
      if (weight && (needed || constrained.contains(*weight))) {
        parameters[*weight] = unknown(letter, e);
        values[*weight] = parameters[*weight].parts();
        require(false, parameters[*weight].equals(zero_));
        formula_.linear = false;
      }
      if (needed) matrix.emplace(e, weight ? parameters[*weight] : one_);
    }
    if (!with_conditions) return matrix;
    for (const Condition& condition : row_.conditions) {
      const Term value = condition.polynomial.evaluate([&](const mpq_class& c) { return constant(c.get_num()); },
                                                       [&](std::size_t k) { return parameters[k]; });
      require(condition.zero, value.equals(zero_));
    }
    return matrix;
  }

  // Asserts GA = CG at each position of the space up to `end`. In the dual space that is all that C = GAG^-1 says,
  // since G multiplies the dropped entries only into other dropped entries.
  void intertwine(char letter, const TermMatrix& a, const TermMatrix& c, Position end) {
    const Poset& poset = row_.space.poset;
    for (int i = row_.n; i >= end.i; --i) {
      for (int j = 1; j <= (i == end.i ? end.j : row_.n); ++j) {
        if (!row_.space.has_position(i, j)) continue;
        Term left = zero_;
        Term right = zero_;
        for (int k = 1; k <= row_.n; ++k) {
          if (poset.precedes_or_is(i, k) && a.contains({k, j})) left = left + conjugator(letter, {i, k}) * a.at({k, j});
          if (poset.precedes_or_is(k, j) && c.contains({i, k}))
            right = right + c.at({i, k}) * conjugator(letter, {k, j});
        }
        if (!left.is_zero() || !right.is_zero()) require(true, left.equals(right));
      }
    }
  }

  // An entry gets its unknown when an equation first needs it.
  const Term& conjugator(char letter, Position p) {
    if (!conjugator_.contains(p))
      formula_.conjugator[p] = conjugator_.emplace(p, unknown(letter, p)).first->second.parts();
    return conjugator_.at(p);
  }

  Term unknown(char letter, Position p) {
    const Field& field = query_.field;
    const std::string name = fmt::format("{}_{}_{}", letter, p.i, p.j);
    Parts parts;
    if (field.kind == Field::Kind::real) {
      parts = {context_.real_const(name.c_str())};
    } else if (field.kind == Field::Kind::complex) {
      parts = {context_.real_const((name + "_re").c_str()), context_.real_const((name + "_im").c_str())};
    } else {
      parts = {context_.bv_const(name.c_str(), Term::width(field))};
      require(true, z3::ult(parts[0], context_.bv_val(field.p, Term::width(field))));
    }
    formula_.unknowns.insert(formula_.unknowns.end(), parts.begin(), parts.end());
    return {field, parts};
  }

  void require(bool truth, const z3::expr& statement) { formula_.assertions.push_back(truth ? statement : !statement); }
  Term constant(const mpz_class& value) const { return Term::constant(context_, query_.field, value); }
  Position last() const { return {1, row_.n}; }

  z3::context& context_;
  const Row& row_;
  const Query& query_;
  Term zero_;
  Term one_;
  TermMatrix conjugator_;
  Formula formula_;
};

}  // namespace

Formula encode(z3::context& context, const Row& row, const Query& query) {
  return Encoder(context, row, query).encode();
}

}  // namespace smt
