// One grammar serves all the syntaxes, since they agree wherever they overlap. What two systems would read differently,
// such as 1/2a or 2^3^2, is refused.
#include "solver/text/notation/expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <numeric>
#include <span>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/polynomial/primes.hpp"

namespace belitskii::formats {
namespace {

struct GreekLetter {
  std::string_view letter;
  std::string_view name;
};

constexpr auto kGreek = std::to_array<GreekLetter>(
    {{"α", "alpha"}, {"β", "beta"},  {"γ", "gamma"},   {"δ", "delta"}, {"ε", "epsilon"}, {"ϵ", "epsilon"},
     {"ζ", "zeta"},  {"η", "eta"},   {"θ", "theta"},   {"ι", "iota"},  {"κ", "kappa"},   {"λ", "lambda"},
     {"μ", "mu"},    {"µ", "mu"},    {"ν", "nu"},      {"ξ", "xi"},    {"π", "pi"},      {"ρ", "rho"},
     {"σ", "sigma"}, {"τ", "tau"},   {"υ", "upsilon"}, {"φ", "phi"},   {"ϕ", "phi"},     {"χ", "chi"},
     {"ψ", "psi"},   {"ω", "omega"}, {"Γ", "Gamma"},   {"Δ", "Delta"}, {"Θ", "Theta"},   {"Λ", "Lambda"},
     {"Ξ", "Xi"},    {"Π", "Pi"},    {"Σ", "Sigma"},   {"Φ", "Phi"},   {"Ψ", "Psi"},     {"Ω", "Omega"}});

using DigitSpellings = std::array<std::string_view, 10>;
constexpr DigitSpellings kSubscripts{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
constexpr DigitSpellings kSuperscripts{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, bool latex, bool declared)
      : rest_(text), latex_(latex), declared_(declared) {}

  Expression parse() {
    sum();
    if (!at_end()) unexpected();
    return std::move(result_);
  }

 private:
  using Kind = Operation::Kind;

  [[noreturn]] static void refuse(const std::string& cause) { throw InputError(cause); }

  [[noreturn]] void unexpected() {
    if (at_end()) refuse("it ends too soon");
    for (const std::string_view dots :
         {"..", "…", "⋯", "⋮", "⋱", "\\dots", "\\cdots", "\\ldots", "\\vdots", "\\ddots"}) {
      if (rest_.starts_with(dots)) refuse("the dots stand for entries that are left out; give the matrix in full");
    }
    if (rest_[0] == ',' || rest_.starts_with("{,}")) {
      refuse("the comma may be a decimal comma or separate thousands; write numbers as 1234.5 or 1/2");
    }
    if (is_digit(rest_[0])) refuse(fmt::format("there is no operator or separator before {}", in_quotes(rest_)));
    refuse(fmt::format("cannot read {}; {} made of numbers, names and + - * {}^", in_quotes(rest_),
                       declared_ ? "a polynomial is" : "entries are", declared_ ? "" : "/ "));
  }

  void emit(Kind kind, const mpq_class& number = 0, const std::string& name = "") {
    result_.postfix.push_back({kind, number, name});
  }

  void emit(const Surd& surd) {
    if (declared_) refuse("its numbers must be integers");
    name_field(number_field(std::vector{surd}));
    result_.postfix.push_back({.kind = Kind::kSurd, .surd = surd});
  }

  // Replaces the operand that starts there by its principal root.
  void emit_root(std::size_t start, const mpz_class& order, bool real = false) {
    std::vector<mpq_class> stack;
    for (const Operation& step : std::span(result_.postfix).subspan(start)) {
      if (step.kind == Kind::kNumber) {
        stack.push_back(step.number);
      } else if (step.kind == Kind::kNegate) {
        stack.back() = -stack.back();
      } else if (step.kind == Kind::kDivide && stack.back() != 0) {
        stack.end()[-2] /= stack.back();
        stack.pop_back();
      } else {
        refuse("only a fraction is read under a root; for other algebraic numbers, use --field 'Q[z]/(POLYNOMIAL)'");
      }
    }
    if (real && stack[0] < 0) refuse("that may be the real root or the principal one; put the sign in front");
    result_.postfix.resize(start);
    stack[0] == 0 ? emit(Kind::kNumber, 0) : emit(Surd{stack[0], root_order(order)});
  }

  static int root_order(const mpz_class& order) {
    if (order < 1) refuse("a root's order must be positive");
    if (order > kMaxRootOrder) throw LimitError(fmt::format("the limit on a root's order is {}", kMaxRootOrder));
    return static_cast<int>(order.get_si());
  }

  // Exactly here, with no space before.
  bool eat(std::string_view token) {
    const bool command = token.size() > 1 && token[0] == '\\' && is_letter(token.back());
    if (command && rest_.size() > token.size() && is_letter(rest_[token.size()])) return false;
    return consume(rest_, token);
  }

  bool eat_any(std::initializer_list<std::string_view> tokens) {
    return std::ranges::any_of(tokens, [&](std::string_view token) { return eat(token); });
  }

  bool at_end() {
    while (true) {
      rest_ = skip_space(rest_);
      if (rest_.empty() || (rest_[0] != '\\' && !latex_)) return rest_.empty();
      if (eat_any({"\\phantom{-}", "\\hphantom{-}", "\\left", "\\right", "\\bigl", "\\bigr", "\\displaystyle"}))
        continue;
      if (!eat_any({"\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "~", "$"})) return false;
    }
  }

  bool take(std::string_view token) { return !at_end() && eat(token); }
  void expect(std::string_view token) {
    if (!take(token)) unexpected();
  }
  bool at_number() {
    return !at_end() && (is_digit(rest_[0]) || (rest_.size() > 1 && rest_[0] == '.' && is_digit(rest_[1])));
  }
  bool at_fraction() const {
    return starts_with_any(rest_, {"\\frac", "\\tfrac", "\\dfrac", "\\cfrac", "\\nicefrac", "\\sfrac"});
  }
  bool at_greek() const {
    std::string_view ahead = rest_;
    return !consume_greek(ahead).empty();
  }
  bool at_factor() const {
    if (rest_.starts_with("\\over")) return rest_.starts_with("\\overline");
    return is_letter(rest_[0]) || starts_with_any(rest_, {"(", "\\", "√", "ⅈ"}) || at_greek() ||
           (rest_[0] == '{' && !rest_.starts_with("{,}"));
  }

  // True if there were several terms.
  bool sum() {
    if (++depth_ > kMaxEntryNesting) throw LimitError(fmt::format("the limit is {} nested brackets", kMaxEntryNesting));
    product();
    bool several = false;
    while (!at_end() && (rest_[0] == '+' || rest_[0] == '-')) {
      const Kind kind = rest_[0] == '+' ? Kind::kAdd : Kind::kSubtract;
      rest_.remove_prefix(1);
      product();
      emit(kind);
      several = true;
    }
    depth_--;
    return several;
  }

  void product() {
    signed_power();
    bool divisor = false;
    while (!at_end()) {
      if (eat_any({"*", "\\cdot", "\\times", "·", "⋅", "×"})) {
        signed_power();
        emit(Kind::kMultiply);
        divisor = false;
      } else if (eat_any({"//", "/"})) {
        signed_power();
        if (rest_.data() == after_imaginary_)
          refuse("it is not clear whether i stands under the '/'; add parentheses or '*'");
        emit(Kind::kDivide);
        divisor = true;
      } else if (at_factor()) {
        if (divisor) refuse("it is not clear how much stands under the '/'; add parentheses or '*'");
        juxtaposed_factor();
      } else {
        return;
      }
    }
  }

  void juxtaposed_factor() {
    const bool after_number = result_.postfix.back().kind == Kind::kNumber;
    const bool fraction = at_fraction();
    const std::size_t start = result_.postfix.size();
    power();
    const bool numeric =
        std::none_of(result_.postfix.begin() + static_cast<long>(start), result_.postfix.end(),
                     [](const Operation& step) { return step.kind == Kind::kName || step.kind == Kind::kSurd; });
    if (after_number && numeric && !declared_) {
      refuse(fraction ? "it may be a mixed number or a product; write one fraction"
                      : "two numbers have no operator between them");
    }
    emit(Kind::kMultiply);
  }

  void signed_power() {
    const bool negative = !take("+") && take("-");
    power();
    if (negative) emit(Kind::kNegate);
  }

  void power() {
    const std::size_t start = result_.postfix.size();
    atom();
    if (rest_.data() == after_imaginary_ && starts_with_any(skip_space(rest_), {"^", "**", "²", "³"}))
      refuse("systems differ on that power; add parentheses");
    const int sign = eat("⁻") ? -1 : 1;
    if (const std::string raised = consume_small_digits(rest_, true); !raised.empty()) {
      return emit(Kind::kPower, mpz_class(raised, 10) * sign);
    }
    if (sign < 0) unexpected();
    if (!take("^") && !take("**")) return;
    const std::string_view closer = take("{") ? "}" : take("(") ? ")" : "";
    const bool negative = !take("+") && take("-");
    if (at_end() || !is_digit(rest_[0])) refuse("an exponent must be an integer");
    mpq_class exponent(latex_ && closer.empty() ? std::string(one_character()) : digits(), 10);
    if (!closer.empty() && take("/")) {
      exponent /= root_order(integer_argument());
      if (exponent.get_den() > 1) emit_root(start, exponent.get_den());
      exponent = exponent.get_num();
    }
    if (rest_.starts_with(".") || (!closer.empty() && !take(closer))) refuse("an exponent must be an integer");
    if (negative || exponent != 1 || result_.postfix.back().kind != Kind::kSurd)
      emit(Kind::kPower, exponent * (negative ? -1 : 1));
    if (take("^") || take("**")) refuse("systems differ on a power of a power; add parentheses");
  }

  void atom() {
    if (at_number()) return number();
    if (at_fraction()) return fraction();
    if (!declared_ && (radical() || numpy_scalar())) return;
    if (eat("ⅈ")) return emit(Surd::imaginary("I"));
    for (const std::string_view pair : {"()", "{}"}) {
      if (!take(pair.substr(0, 1))) continue;
      sum();
      if (pair == "{}" && take("\\over")) {
        sum();
        emit(Kind::kDivide);
      }
      return expect(pair.substr(1));
    }
    named();
  }

  bool radical() {
    const std::size_t start = result_.postfix.size();
    mpz_class order = 2;
    if (eat("\\sqrt")) {
      if (take("[")) {
        order = integer_argument();
        expect("]");
      }
      fraction_part();
    } else if (eat("√")) {
      if (starts_with_any(rest_, {"√", "\\"})) unexpected();
      atom();
    } else if (const bool square = eat("Sqrt["); square || (!latex_ && eat_any({"sqrt(", "Sqrt(", "ER("}))) {
      sum();
      expect(square ? "]" : ")");
    } else {
      return false;
    }
    emit_root(start, order, order > 2);
    return true;
  }

  // np.int64(2)
  bool numpy_scalar() {
    if (!eat_any({"np.int", "np.uint", "np.float", "np.complex"})) return false;
    digits();
    expect("(");
    sum();
    expect(")");
    return true;
  }

  std::string_view one_character() {
    const std::string_view first = rest_.substr(0, 1);
    rest_.remove_prefix(first.size());
    return first;
  }

  std::string digits() {
    const std::string_view run = consume_while(rest_, is_digit);
    if (run.size() > kMaxEntryDigits) throw LimitError(fmt::format("the limit is {} digits", kMaxEntryDigits));
    return std::string(run);
  }

  // After a mantissa: e-3, Fortran's D+00 or Mathematica's *^3.
  std::optional<long> decimal_exponent(bool point) {
    std::string_view after = rest_;
    if (!consume(after, "e") && !consume(after, "E") && !consume(after, "*^") && !(point && consume(after, "D"))) {
      return std::nullopt;
    }
    const bool negative = consume(after, "-");
    const bool sign = negative || consume(after, "+");
    if (after.empty() || !is_digit(after[0])) return std::nullopt;
    result_.signed_e = result_.signed_e || (sign && !point && rest_[0] == 'e');
    rest_ = after;
    const mpz_class exponent(digits(), 10);
    if (exponent > kMaxEntryGrowth) throw LimitError(fmt::format("the limit on an exponent is {}", kMaxEntryGrowth));
    return exponent.get_si() * (negative ? -1 : 1);
  }

  void number() {
    const std::string whole = digits();
    if (declared_ && !rest_.starts_with(".")) return emit(Kind::kNumber, mpz_class(whole, 10));
    if (declared_) refuse("its numbers must be integers");
    if (whole.size() > 1 && whole[0] == '0') refuse("a number starts with 0, as in a date or in digits run together");
    const bool point = !rest_.starts_with("..") && eat(".");
    const std::string decimals = point ? digits() : "";
    const std::optional<long> exponent = decimal_exponent(point);
    std::string_view after = rest_;
    const std::string_view suffix = consume_while(after, is_name_character);
    const bool imaginary = suffix == "i" || suffix == "j" || suffix == "im";
    if (imaginary && latex_ && suffix != "i") refuse("that may be imaginary or a product; write i, or \\cdot");
    if (whole == "0" && !point && !suffix.empty() && !imaginary) refuse("only decimal numbers are read");

    const long shift = exponent.value_or(0) - static_cast<long>(decimals.size());
    const mpz_class scale = integer_power(10, static_cast<unsigned long>(std::abs(shift)));
    mpq_class value(mpz_class(whole + decimals, 10));
    value = shift < 0 ? mpq_class(value / scale) : mpq_class(value * scale);
    // Short binary fractions such as 0.25 are seldom the result of rounding.
    const bool cut_short = shift > 0 && decimals.find_first_not_of('0') != std::string::npos;
    result_.rounded = result_.rounded || cut_short || 64 % value.get_den() != 0;
    result_.padded_zero = result_.padded_zero || (value == 0 && decimals.size() >= 4);
    emit(Kind::kNumber, value);
    if (!imaginary) return;
    rest_ = after;
    after_imaginary_ = rest_.data();
    emit(Surd::imaginary("I"));
    emit(Kind::kMultiply);
  }

  void fraction() {
    rest_.remove_prefix(1);
    consume_while(rest_, is_letter);
    fraction_part();
    fraction_part();
    emit(Kind::kDivide);
  }

  // The argument of a LaTeX command.
  void fraction_part() {
    if (take("{")) {
      sum();
      expect("}");
    } else if (!at_end() && is_digit(rest_[0])) {
      emit(Kind::kNumber, one_character()[0] - '0');
    } else {
      emit(Kind::kName, 0, stem());
    }
  }

  // A name without its subscript.
  std::string stem() {
    if (at_end()) unexpected();
    if (at_greek()) return std::string(consume_greek(rest_));
    if (is_letter(rest_[0])) {
      if (latex_) return std::string(one_character());
      std::string name(consume_while(rest_, [](char c) { return is_name_character(c) || c == '$'; }));
      std::ranges::replace(name, '$', '_');  // Mathematica has no underscore
      if (name.ends_with('_') && rest_.starts_with("{")) {
        name.pop_back();
        rest_ = {rest_.data() - 1, rest_.size() + 1};
      }
      return name == "lambda_" && !declared_ ? "lambda" : name;  // and Python reserves lambda
    }
    const std::string_view start = rest_;
    if (eat_any({"\\mathit{", "\\mathrm{"})) {
      std::string name(consume_while(rest_, [](char c) { return is_name_character(c) || c == '\\'; }));
      for (std::size_t at = 0; (at = name.find("\\_", at)) != std::string::npos;) name.erase(at, 1);
      if (eat("}") && is_name(name)) return name;
    } else if (eat("\\[")) {
      const bool capital = eat("Capital");
      std::string name(consume_while(rest_, is_letter));
      if (!capital) name = lower_case(name);
      if (eat("]") && is_greek(name)) return name;
    } else if (eat("\\")) {
      std::string name(consume_while(rest_, is_letter));
      if (is_greek(name) || name == "ell" || (name.starts_with("var") && is_greek(name.substr(3)))) return name;
    }
    rest_ = start;
    unexpected();
  }

  // "1,2]" gives "1_2".
  std::string indices(std::string_view closer) {
    std::string text;
    do {
      at_end();
      const std::string_view index = consume_while(rest_, is_name_character);
      if (index.empty()) unexpected();
      text += (text.empty() ? "" : "_") + std::string(index);
    } while (take(","));
    expect(closer);
    return text;
  }

  std::string subscript() {
    if (eat("_{")) return indices("}");
    if (!latex_ && eat("[")) return indices("]");
    if (!latex_ || !eat("_")) return consume_small_digits(rest_, false);
    if (rest_.empty() || !is_name_character(rest_[0])) unexpected();
    return std::string(one_character());
  }

  void named() {
    const bool upright = rest_.starts_with("\\mathrm{E}");
    std::string name = stem();
    if ((!latex_ || upright) && !declared_ && rest_.starts_with("(") && call(name)) return;
    std::string index;
    if (name == "Subscript" && eat("[")) {
      name = stem();
      expect(",");
      index = indices("]");
    } else {
      const bool function = name.size() > 2 && name[0] <= 'Z' && !is_greek(name) && rest_.starts_with("[");
      if (function) refuse(fmt::format("the function {} is not read", in_quotes(name)));
      index = subscript();
    }
    const bool letter = name.size() == 1 || is_greek(name);
    if (!index.empty()) name += (is_digit(index[0]) && !is_digit(name.back()) ? "" : "_") + index;
    if (declared_) return emit(Kind::kName, 0, name);
    if (name == "I" && !latex_) return emit(Surd::imaginary("I"));  // in LaTeX it is a block
    if (is_reserved(name)) refuse(fmt::format("{} is not a number of the field, nor a symbol", in_quotes(name)));
    emit(Kind::kName, 0, name);
    if (rest_.starts_with("(")) {
      // a(b+1) is a product, but f(x) and sin(2) are not.
      const std::string_view inside = rest_.substr(0, rest_.find(')'));
      if (!letter || inside.find_first_of("+-", 2) == std::string_view::npos) {
        refuse(fmt::format("the function {} is not read; for a product, write '*'", in_quotes(name)));
      }
    }
  }

  mpz_class integer_argument() {
    const bool negative = take("-");
    if (at_end() || !is_digit(rest_[0])) unexpected();
    return mpz_class(digits(), 10) * (negative ? -1 : 1);
  }

  // "(9)", "(3^2)" or "(3,2)"
  Field field_argument() {
    expect("(");
    mpz_class order = integer_argument();
    if (take("^") || take(",")) {
      const mpz_class degree = integer_argument();
      if (degree < 1) refuse("a field's degree must be positive");
      if (degree > kMaxFieldDegree || mpz_sizeinbase(order.get_mpz_t(), 2) > 64) {
        throw LimitError(fmt::format("the limits for GF(p^k) are p < 2^64 and k <= {}", kMaxFieldDegree));
      }
      order = integer_power(order, degree.get_ui());
    }
    expect(")");
    return name_field(Field::finite(order));
  }

  Field name_field(Field field) {
    const std::optional<Field> common = common_field(result_.field.value_or(field), field);
    if (!common) refuse("it mixes fields of different characteristics");
    result_.field = common;
    return field;
  }

  // The functions that build constants. False for any other name.
  bool call(const std::string& name) {
    if (name == "Z") {
      emit(Kind::kRoot, field_argument().degree());
      return true;
    }
    if (name == "One") {
      expect("(");
      const std::string ring = stem();
      if (ring == "GF") field_argument();
      result_.unnamed_ring = result_.unnamed_ring || !is_one_of(ring, {"GF", "Rationals", "Integers"});
      emit(Kind::kNumber, 1);
    } else if (name == "Mod" || name == "ZmodpZObj" || name == "ZmodnZObj") {
      if (std::ranges::any_of(rest_.substr(0, rest_.find(')')), is_letter))
        refuse("only integers are read in Mod; write an algebraic number in z, with --field 'Q[z]/(POLYNOMIAL)'");
      expect("(");
      emit(Kind::kNumber, integer_argument());
      expect(",");
      if (name_field(Field::finite(integer_argument())).degree() != 1)
        refuse("that is not a field, since the modulus is not prime");
    } else if (name == "E") {
      if (!is_digits(rest_.substr(1, rest_.find(')') - 1))) return false;
      expect("(");
      emit(Surd{0, root_order(integer_argument())});
    } else if (name == "S" || name == "Integer") {  // SymPy's
      if (!is_digits(rest_.substr(1, rest_.find(')') - 1))) return false;
      expect("(");
      emit(Kind::kNumber, integer_argument());
    } else if (name == "Fraction" || name == "Rational") {
      expect("(");
      emit(Kind::kNumber, integer_argument());
      expect(",");
      emit(Kind::kNumber, integer_argument());
      emit(Kind::kDivide);
    } else {
      return false;
    }
    expect(")");
    return true;
  }

  std::string_view rest_;
  bool latex_;
  bool declared_;
  int depth_ = 0;
  const char* after_imaginary_ = nullptr;  // the end of the last number such as 2i
  Expression result_;
};

// What spreadsheets make of numbers, and which would pass for arithmetic.
void refuse_spreadsheet_spellings(std::string_view text) {
  if (text == "n/a" || text == "N/A") throw InputError("it may mark a missing value; for a quotient, write (n)/(a)");
  std::string shape;  // with 9 for each run of digits
  for (const char c : text) {
    if (!is_digit(c) || !shape.ends_with('9')) shape += is_digit(c) ? '9' : c;
    if (shape.size() > 5) return;
  }
  if (shape == "9/9/9" || shape == "9-9-9" || shape == "9.9.9") throw InputError("it looks like a date");
  if (shape == "(9)" || shape == "(9.9)") throw InputError("the parentheses may mean a negative number");
}

}  // namespace

Expression parse_expression(std::string_view text, bool latex) {
  if (text.size() > kMaxEntryBytes) throw LimitError(fmt::format("the limit is {} bytes", kMaxEntryBytes));
  refuse_spreadsheet_spellings(text);
  return ExpressionParser(text, latex, false).parse();
}

Expression parse_declared(std::string_view text) { return ExpressionParser(text, false, true).parse(); }

std::optional<long> small_integer(std::string_view text) {
  long value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return text.size() > 1 && starts_with_any(text, {"0", "-0"}) ? std::nullopt : std::optional(value);
}

std::optional<Field> common_field(Field first, Field second) {
  if (first == second) return first;
  if (first.characteristic() != second.characteristic()) return std::nullopt;
  if (first.characteristic() == 0) return compositum(first, second);
  return Field::finite(integer_power(first.characteristic(), ix(std::lcm(first.degree(), second.degree()))));
}

bool is_subfield(Field part, Field whole) {
  if (part == whole || part.characteristic() != whole.characteristic()) return part == whole;
  if (part.characteristic() != 0) return whole.degree() % part.degree() == 0;
  return !part.has_generator() &&
         std::ranges::all_of(surds_of(part), [&](const Surd& s) { return value_in(whole, s).has_value(); });
}

std::string_view consume_greek(std::string_view& text) {
  const auto* greek = std::ranges::find_if(kGreek, [&](const GreekLetter& g) { return consume(text, g.letter); });
  return greek == kGreek.end() ? "" : greek->name;
}

std::string consume_small_digits(std::string_view& text, bool raised) {
  const DigitSpellings& spellings = raised ? kSuperscripts : kSubscripts;
  std::string run;
  while (true) {
    const auto* digit = std::ranges::find_if(spellings, [&](std::string_view s) { return consume(text, s); });
    if (digit == spellings.end()) return run;
    run += static_cast<char>('0' + (digit - spellings.begin()));
  }
}

bool is_greek(std::string_view name) { return std::ranges::find(kGreek, name, &GreekLetter::name) != kGreek.end(); }

std::string_view greek_letter(std::string_view name) {
  const auto* greek = std::ranges::find(kGreek, name, &GreekLetter::name);
  return greek == kGreek.end() ? name : greek->letter;
}

bool is_reserved(std::string_view name) {
  if (name.size() == 1) return name == "I";
  return is_one_of(lower_case(name), {"nan",     "inf", "infinity", "oo",    "zoo",  "na",        "null",
                                      "none",    "nil", "true",     "false", "fail", "undefined", "indeterminate",
                                      "missing", "jan", "feb",      "mar",   "apr",  "may",       "jun",
                                      "jul",     "aug", "sep",      "oct",   "nov",  "dec",       "mod"});
}

}  // namespace belitskii::formats
