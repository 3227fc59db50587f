// Names hold only letters, digits and underscores, so nothing here needs escaping in JSON.
#include "solver/text/reports/cases.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/text/notation/rows.hpp"
#include "solver/math/symbolic/answers.hpp"

namespace belitskii {
namespace symbolic {
namespace {

std::string quoted_list(const std::vector<std::string>& items) {
  return items.empty() ? "[]" : fmt::format("[\"{}\"]", fmt::join(items, "\",\""));
}

std::string matrix_json(const SymbolicMatrix& a) {
  std::string json = print_matrix(a, Syntax::kJson);
  json.pop_back();
  return json;
}

// `head` holds further keys, and json_of(answer) the keys of a case.
template <class Answer, class JsonOf>
std::string cases_json(const SymbolicCases<Answer>& all, const std::string& head, JsonOf json_of) {
  std::vector<std::string> cases;
  for (const auto& [conditions, answer] : all.cases) {
    std::vector<std::string> texts;
    for (const Condition& condition : conditions) texts.push_back(to_string(Conditions{condition}, all.names));
    cases.push_back(fmt::format(R"({{"conditions":{},{}}})", quoted_list(texts), json_of(answer)));
  }
  const Field field = all.field;
  return fmt::format(R"({{"field":"{}",{}"group":"{}",{},"symbols":{},"cases":[{}]}})", field.name(),
                     field.degree() > 1 ? R"("modulus":")" + field.modulus_text() + "\"," : "", to_string(all.group),
                     head, quoted_list({all.names.begin() + first_symbol(field.degree()), all.names.end()}),
                     fmt::join(cases, ",")) +
         "\n";
}

template <class Answer, class TextOf>
std::string cases_text(const SymbolicCases<Answer>& all, std::string_view subject, TextOf text_of) {
  std::string text =
      fmt::format("{} under {}_{} over {}{}: {} case{}.\n", subject, to_string(all.group), all.size, all.field.name(),
                  all.field.degree() > 1 ? " (" + all.field.modulus_text() + " = 0)" : "", all.cases.size(),
                  all.cases.size() == 1 ? "" : "s");
  int number = 0;
  for (const auto& [conditions, answer] : all.cases) {
    std::vector<std::string> texts;
    for (const auto& [p, zero] : conditions) texts.push_back(to_string(p, all.names) + (zero ? " = 0" : " != 0"));
    text += fmt::format("\nCase {}: {}\n{}", ++number,
                        texts.empty() ? "all values" : fmt::format("{}", fmt::join(texts, ", ")), text_of(answer));
  }
  return text;
}

Row type_of(const SymbolicForm& form) { return graph_type(form.canonical.size, arcs_of(form.canonical)); }

// The parameters' values stand in place of their names, which the user's symbols may share.
std::string type_in_symbols(const SymbolicForm& form) {
  Row type = type_of(form);
  auto value = form.parameters.begin();
  for (ExtraArc& arc : type.extra) {
    if (!arc.parameter.empty()) arc.parameter = to_string(*value++, form.canonical.names, form.canonical.field);
  }
  return to_string(type);
}

std::string form_json(const SymbolicForm& form) {
  const Row type = type_of(form);
  std::vector<std::string> parameters;
  for (const std::string& name : type.parameters()) {
    parameters.push_back(
        fmt::format(R"("{}":"{}")", name,
                    to_string(form.parameters[parameters.size()], form.canonical.names, form.canonical.field)));
  }
  return fmt::format(R"("field":"{}","type":"{}","parameters":{{{}}},"canonical":{},"conjugator":{})",
                     form.canonical.field.name(), to_string(type), fmt::join(parameters, ","),
                     matrix_json(form.canonical), matrix_json(form.conjugator));
}

std::string verdict_json(const SymbolicVerdict& verdict) {
  if (verdict.conjugator) return R"("similar":true,"conjugator":)" + matrix_json(*verdict.conjugator);
  std::vector<std::string> steps;
  steps.reserve(verdict.walk.size());
  for (const auto& [at, forward] : verdict.walk) {
    steps.push_back(fmt::format(R"({{"position":[{},{}],"exponent":{}}})", at.i, at.j, forward ? 1 : -1));
  }
  return fmt::format(R"("similar":false,"position":[{},{}]{})", verdict.position.i, verdict.position.j,
                     steps.empty() ? "" : fmt::format(R"(,"cycle":[{}])", fmt::join(steps, ",")));
}

std::string separation_text(const SymbolicVerdict& verdict, Group group) {
  const std::string at = fmt::format("({},{})", verdict.position.i, verdict.position.j);
  if (verdict.position.i == verdict.position.j) return "the diagonal entries at " + at + " differ";
  if (group != Group::kD) return "the canonical forms first differ at " + at;
  if (verdict.walk.empty()) return "the entry " + at + " is zero in only one of them";
  std::string product;
  for (const auto& [step, forward] : verdict.walk) {
    product += fmt::format("{}c({},{})", product.empty() ? "" : forward ? " * " : " / ", step.i, step.j);
  }
  return "they differ in the cycle's product " + product;
}

}  // namespace
}  // namespace symbolic

std::string cases_report(const SymbolicReduction& reduction, Syntax syntax, std::size_t line) {
  if (syntax == Syntax::kJson)
    return symbolic::cases_json(reduction, fmt::format(R"("line":{})", line), symbolic::form_json);
  return symbolic::cases_text(reduction, "Canonical forms", [&](const SymbolicForm& form) {
    return fmt::format("  Canonical form C:\n{}  Graph type: {}\n  Conjugator G, with G A G^-1 = C:\n{}",
                       print_matrix(form.canonical, syntax, "    "), symbolic::type_in_symbols(form),
                       print_matrix(form.conjugator, syntax, "    "));
  });
}

std::string cases_report(const SymbolicComparison& comparison, Syntax syntax) {
  const std::optional<bool> always = common_verdict(comparison);
  if (syntax == Syntax::kJson) {
    return symbolic::cases_json(comparison, R"("similar":)" + (always ? fmt::to_string(*always) : "null"),
                                symbolic::verdict_json);
  }
  const std::string_view subject = !always   ? "Similar for only some values"
                                   : *always ? "Always similar"
                                             : "Never similar";
  return symbolic::cases_text(comparison, subject, [&](const SymbolicVerdict& verdict) {
    if (!verdict.conjugator) return "  Not similar: " + symbolic::separation_text(verdict, comparison.group) + ".\n";
    return "  Similar. Conjugator G, with G first G^-1 = second:\n" + print_matrix(*verdict.conjugator, syntax, "    ");
  });
}

}  // namespace belitskii
