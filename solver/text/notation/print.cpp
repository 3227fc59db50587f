// Each syntax is written so that its own system can run it: with the field, the generator and the symbols declared
// first.
#include "solver/text/notation/print.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/notation/expression.hpp"
#include "solver/text/notation/markup.hpp"

namespace belitskii {
namespace formats {

namespace {

// A matrix whose entries are spelled, with the names that it needs declared.
struct Spelled {
  Field field;
  Names symbols;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::string> remarks = {};
};

// "(9)", or "(2,40)" where GAP wants the degree apart.
std::string gap_order(Field field) {
  return field.degree() == 1 || field.order() <= 65536 ? "(" + field.order().get_str() + ")"
                                                       : fmt::format("({},{})", field.characteristic(), field.degree());
}

std::string name_in(Syntax syntax, std::string name) {
  if (syntax == Syntax::kLatex) return name_to_latex(name);
  if (syntax == Syntax::kMathematica) std::ranges::replace(name, '_', '$');
  return syntax == Syntax::kSage && name == "lambda" ? "lambda_" : name;
}

// Whether the system has a use of its own for the name. Each library's names start with a capital.
bool is_taken(Syntax syntax, std::string_view name) {
  const bool library =
      name[0] <= 'Z' && std::ranges::count_if(name, is_letter) > 1 && !name.ends_with('_') && !name.ends_with('$');
  const auto among = [&](std::string_view words) { return contains(words, fmt::format(" {} ", name)); };
  switch (syntax) {
    case Syntax::kGap:
      return library || (name[0] <= 'Z' && name.size() > 1 && contains(name, "_") && !name.ends_with('_')) ||
             among(
                 " E X Z and atomic break continue do elif else end fi field for function if in last last2 last3 local "
                 "memory_allocated not od or quit readonly readwrite rec repeat return then time until while ");
    case Syntax::kMathematica:
      return library || among(" C D E I K N O ");
    case Syntax::kMaple:
      return library || among(
                            " D I O and assuming break by catch description do done elif else end error export fi "
                            "finally for from gamma global if implies in intersect local minus module next not od "
                            "option options or proc quit read return save stop subset then to try union until use "
                            "uses while xor ");
    case Syntax::kSage:
      return among(
          " Frac GF Integer PolynomialRing QQ RealNumber SR and as assert async await break class continue def "
          "del elif else except field finally for from global if import in is matrix nonlocal not or pass "
          "raise return ring try var while with yield ");
    default:
      return false;
  }
}

// From a*b^2-3 to a b^{2}-3.
std::string latex_polynomial(std::string_view text) {
  std::string latex;
  while (!text.empty()) {
    if (!text.starts_with("^{") && consume(text, "^")) {
      latex += fmt::format("^{{{}}}", consume_while(text, is_digit));
    } else {
      latex += text[0] == '*' ? ' ' : text[0];
      text.remove_prefix(1);
    }
  }
  return latex;
}

std::string latex_fraction(std::string_view numerator, std::string_view denominator) {
  if (denominator == "1") return latex_polynomial(numerator);
  const bool negative = numerator.find_first_of("+-", 1) == std::string_view::npos && consume(numerator, "-");
  return fmt::format("{}\\frac{{{}}}{{{}}}", negative ? "-" : "", latex_polynomial(numerator),
                     latex_polynomial(denominator));
}

std::string surd_in(Syntax syntax, const Surd& surd, int exponent) {
  std::string text = surd_text(surd, exponent);
  const std::string base = surd.base.get_str();
  const bool square = text.starts_with("sqrt");
  if (syntax == Syntax::kText || syntax == Syntax::kJson) return text;
  if (!surd.name.empty()) return syntax == Syntax::kLatex ? "i" : syntax == Syntax::kGap ? "E(4)" : "I";
  if (syntax == Syntax::kGap) {
    if (surd.base == 0 || square) return square ? "Sqrt(" + base + ")" : text;
    throw InputError(fmt::format("GAP has no {}; write the entries in z, with --field 'Q[z]/(POLYNOMIAL)'", text));
  }
  if (syntax == Syntax::kLatex) {
    if (surd.base == 0) return "\\mathrm{E}" + text.substr(1);
    return square ? "\\sqrt{" + base + "}" : fmt::format("({})^{{{}/{}}}", base, exponent, surd.order);
  }
  if (surd.base == 0 && syntax != Syntax::kSage) return fmt::format("(-1)^({}/{})", 2 * exponent, surd.order);
  return square && syntax == Syntax::kMathematica ? "Sqrt[" + base + "]" : text;
}

std::string spelled_fraction(Fraction x, Field field, const Names& names, Syntax syntax) {
  if (field.is_number_field()) {
    const QuotientText text =
        in_users_terms(x, names, field, [syntax](const Surd& s, int e) { return surd_in(syntax, s, e); });
    return syntax == Syntax::kLatex ? latex_fraction(text.first, text.second) : quotient_text(text);
  }
  // An element of a finite field is spelled as it is without symbols, with coefficients from 0 to p-1.
  const std::vector<int> variables = x.numerator.variables();
  if (field.characteristic() != 0 && (variables.empty() || variables.back() < first_symbol(field.degree()))) {
    for (int term = 0; term < x.numerator.length(); term++) {
      if (x.numerator.coefficient(term) < 0)
        x.numerator += Polynomial(field.characteristic(), x.numerator.monomial(term));
    }
  }
  const QuotientText text{to_string(x.numerator, names), x.is_zero() ? "1" : to_string(x.denominator, names)};
  return syntax == Syntax::kLatex ? latex_fraction(text.first, text.second) : quotient_text(text);
}

std::vector<std::vector<std::string>> spelled_entries(const SymbolicMatrix& a, const Names& names, Syntax syntax) {
  std::vector<std::vector<std::string>> rows(ix(a.size));
  for (int i = 1; i <= a.size; i++) {
    for (int j = 1; j <= a.size; j++) rows[ix(i - 1)].push_back(spelled_fraction(a(i, j), a.field, names, syntax));
  }
  return rows;
}

// A list of rows, a row to a line, between `before` and `after`.
std::string nested(const Spelled& a, const std::string& before, std::string_view brackets, const std::string& after) {
  const std::string between = ",\n" + std::string(before.size() + 1, ' ');
  return fmt::format("{}{}{}{}{}\n", before, brackets[0],
                     fmt::join(aligned_rows(a.rows, brackets.substr(0, 1), ", ", brackets.substr(1)), between),
                     brackets[1], after);
}

// For the systems that have no way to attach a finite field to a matrix.
std::string field_comment(Field field, std::string_view open, std::string_view close = "") {
  if (field == Field()) return "";
  const std::string generator =
      field.degree() == 1 || field.is_number_field() ? "" : ", where " + field.modulus_text() + " is 0";
  return fmt::format("{} over {}{}{}\n", open, field.name(), generator, close);
}

std::string in_gap(const Spelled& a) {
  const Field field = a.field;
  std::string head;
  std::string ring = field.characteristic() == 0 ? "Rationals" : "GF" + gap_order(field);
  std::string one = field.characteristic() == 0 ? "" : " * One(" + ring + ")";
  if (!surds_of(field).empty()) ring = "Cyclotomics";
  if (field.is_number_field() && field.has_generator()) {
    head = fmt::format(
        "field := AlgebraicExtension(Rationals, UnivariatePolynomial(Rationals, [{}]));;\nz := "
        "RootOfDefiningPolynomial(field);;\n",
        fmt::join(coefficient_texts(written_modulus(field)), ", "));
    ring = "field";
    one = " * One(field)";
  } else if (!field.is_conway() && field.degree() > 1) {
    head = field_comment(field, "#") +
           fmt::format(
               "field := AlgebraicExtension(GF({0}), UnivariatePolynomial(GF({0}), One(GF({0})) * [{1}]));;\n"
               "z := RootOfDefiningPolynomial(field);;\n",
               field.characteristic(), fmt::join(field.modulus(), ", "));
    ring = "field";
    one = " * One(field)";
  }
  for (const std::string& symbol : a.symbols)
    head += fmt::format("{0} := Indeterminate({1}, \"{0}\");;\n", symbol, ring);
  return head + nested(a, "", "[]", one);
}

std::string in_sage(const Spelled& a) {
  const Field field = a.field;
  const std::string symbols = fmt::format("{}", fmt::join(a.symbols, ", "));
  if (field.characteristic() == 0 && !field.has_generator()) {
    if (a.symbols.empty()) return nested(a, field == Field() ? "matrix(QQ, " : "matrix(QQbar, ", "[]", ")");
    return fmt::format("{0} = var('{0}')\n", symbols) + nested(a, "matrix(SR, ", "[]", ")");
  }
  if (field.degree() == 1 && a.symbols.empty()) return nested(a, "matrix(" + field.name() + ", ", "[]", ")");
  std::string head = fmt::format("field{} = {}\n", field.degree() == 1 ? "" : ".<z>", field.name());
  if (field.is_number_field())
    head = fmt::format("field.<z> = NumberField({})\n", to_string(written_modulus(field), {"x"}));
  if (!field.is_conway()) head.insert(head.size() - 2, fmt::format(", modulus=[{}]", fmt::join(field.modulus(), ", ")));
  if (a.symbols.empty()) return head + nested(a, "matrix(field, ", "[]", ")");
  return head + fmt::format("ring.<{}> = PolynomialRing(field)\n", symbols) +
         nested(a, "matrix(Frac(ring), ", "[]", ")");
}

std::string in_syntax(const Spelled& a, Syntax syntax) {
  switch (syntax) {
    case Syntax::kText:
      return fmt::format("{}\n", fmt::join(aligned_rows(a.rows, "", "  ", ""), "\n"));
    case Syntax::kJson:
      return nlohmann::json(a.rows).dump() + "\n";
    case Syntax::kLatex: {
      // amsmath's matrices stop at ten columns.
      const bool wide = a.rows.size() > 10;
      return fmt::format("{}{}\n{}\n{}\n", field_comment(a.field, "%"),
                         wide ? "\\left(\\begin{array}{" + std::string(a.rows.size(), 'c') + "}" : "\\begin{pmatrix}",
                         fmt::join(aligned_rows(a.rows, "  ", " & ", ""), " \\\\\n"),
                         wide ? "\\end{array}\\right)" : "\\end{pmatrix}");
    }
    case Syntax::kGap:
      return in_gap(a);
    case Syntax::kMaple:
      return field_comment(a.field, "#") + nested(a, "Matrix(", "[]", ")");
    case Syntax::kMathematica:
      return field_comment(a.field, "(*", " *)") + nested(a, "", "{}", "");
    case Syntax::kSage:
      return in_sage(a);
  }
  return "";
}

std::string printed(const Spelled& a, Syntax syntax, std::string_view indent) {
  std::string text;
  std::string lines;
  for (const std::string& remark : a.remarks) {
    lines += syntax == Syntax::kMathematica ? "(* " + remark + " *)\n"
                                            : (syntax == Syntax::kLatex ? "% " : "# ") + remark + "\n";
  }
  lines += in_syntax(a, syntax);
  for (std::string_view rest = lines; !rest.empty();) text += fmt::format("{}{}\n", indent, consume_line(rest));
  return text;
}

// GAP's name for the root of a Conway polynomial.
std::string generator_in(Syntax syntax, Field field) {
  return syntax == Syntax::kGap && field.characteristic() != 0 && field.degree() > 1 && field.is_conway()
             ? "Z" + gap_order(field)
             : std::string(kGenerator);
}

}  // namespace
}  // namespace formats

const std::vector<std::string>& syntax_names() {
  static const std::vector<std::string> names{"text", "json", "latex", "gap", "maple", "mathematica", "sage"};
  return names;
}

Syntax parse_syntax(std::string_view name) {
  const auto found = std::ranges::find(syntax_names(), lower_case(name));
  if (found == syntax_names().end()) {
    throw InputError(fmt::format("the syntax {} is not one of {}", in_quotes(name), fmt::join(syntax_names(), ", ")));
  }
  return static_cast<Syntax>(found - syntax_names().begin());
}

std::string print_matrix(const Matrix& a, Syntax syntax, std::string_view indent) {
  if (a.field().is_number_field()) {
    SymbolicMatrix numbers{a.field(), {generator_name(a.field(), {})}, a.size(), {}};
    for (int k = 0; k < a.size() * a.size(); k++)
      numbers.entries.push_back(to_fraction(a(k / a.size() + 1, k % a.size() + 1)));
    return print_matrix(numbers, syntax, indent);
  }
  formats::Spelled spelled{a.field(), {}, entry_texts(a)};
  const std::string generator = formats::generator_in(syntax, a.field());
  for (auto& row : spelled.rows) {
    for (std::string& text : row) {
      if (syntax == Syntax::kLatex) {
        const std::vector<std::string_view> parts = split(text, '/');
        text = formats::latex_fraction(parts[0], parts.size() > 1 ? parts[1] : "1");
      } else if (generator != kGenerator) {
        text = fmt::format("{}", fmt::join(split(text, kGenerator[0]), generator));
      }
    }
  }
  return formats::printed(spelled, syntax, indent);
}

std::string print_matrix(const SymbolicMatrix& a, Syntax syntax, std::string_view indent) {
  Names names;
  for (const std::string& name : a.names) names.push_back(formats::name_in(syntax, name));
  std::vector<std::string> remarks;
  for (std::size_t k = 0; k < names.size(); k++) {
    // The readers take x_{1} for x1.
    std::string read_as = a.names[k];
    if (syntax == Syntax::kLatex && contains(names[k], "_{") &&
        read_as.find('_') < read_as.find_first_of("0123456789")) {
      read_as.erase(read_as.find('_'), 1);
    }
    if (read_as != a.names[k] && std::ranges::count(a.names, read_as) > 0) {
      names[k] = name_in_italics(a.names[k]);
    } else if (read_as != a.names[k]) {
      remarks.push_back(fmt::format("{} stands for {}", read_as, a.names[k]));
    }
    const bool for_surds =
        a.field.is_number_field() && syntax > Syntax::kLatex && is_one_of(names[k], {"E", "sqrt", "NumberField"});
    if (!for_surds && !formats::is_taken(syntax, names[k])) continue;
    std::string free = names[k];
    while (std::ranges::find(names, free) != names.end()) free += syntax == Syntax::kMathematica ? '$' : '_';
    remarks.push_back(fmt::format("{} stands for {}", names[k] = free, a.names[k]));
  }
  if (a.field.degree() > 1) names[0] = formats::generator_in(syntax, a.field);
  const Names symbols(names.begin() + first_symbol(a.field.degree()), names.end());
  return formats::printed({a.field, symbols, formats::spelled_entries(a, names, syntax), remarks}, syntax, indent);
}

std::vector<std::vector<std::string>> entry_texts(const SymbolicMatrix& a) {
  return formats::spelled_entries(a, a.names, Syntax::kText);
}

std::string to_string(const Polynomial& p, const Names& names, Field field) {
  return field.is_number_field() ? in_users_terms({p}, names, field).first : to_string(p, names);
}

std::string to_string(const Conditions& conditions, const Names& names, Field field) {
  return joined_text(conditions, ", ", [&](const Condition& c) {
    return to_string(c.polynomial, names, field) + (c.zero ? "=0" : "!=0");
  });
}

std::string to_string(const Fraction& x, const Names& names, Field field) {
  return formats::spelled_fraction(x, field, names, Syntax::kText);
}

}  // namespace belitskii
