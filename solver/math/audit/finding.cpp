#include "solver/math/audit/finding.hpp"

#include <array>
#include <stdexcept>

#include "solver/math/certificate/writer.hpp"
#include "solver/math/reduce/certificate.hpp"
#include "solver/math/search/classify.hpp"
#include "solver/math/search/forms.hpp"

namespace belitskii::audit {
namespace {

Evidence evidence_from(std::string claim, Row row, std::optional<std::string> (*certify)(const Row&)) {
  return {std::move(claim), [row = std::move(row), certify] {
            std::optional<std::string> text = certify(row);
            if (!text) throw std::logic_error("found no certificate for " + to_string(row));
            return std::move(*text);
          }};
}

}  // namespace

std::string_view kind_name(Kind kind) {
  constexpr std::array kNames{"not-canonical", "wrong-condition", "misplaced-parameter", "decomposable",
                              "duplicate",     "missing",         "malformed",           "undecided",
                              "not-similar",   "wrong-conjugator"};
  return kNames.at(static_cast<std::size_t>(kind));
}

Evidence proves_canonical(Row row) { return evidence_from("canonical", std::move(row), canonical_certificate); }

Evidence proves_noncanonical(Row row) {
  return evidence_from("noncanonical", std::move(row), noncanonical_certificate);
}

Evidence proves_form(Matrix a) { return proves_form(std::move(a), Group::kB); }

Evidence proves_form(Matrix a, Group group) {
  return {"reduction", [a = std::move(a), group] { return certificate(reduce(a, group)); }};
}

Evidence proves_table(Scope scope) {
  return {"table", [scope = std::move(scope)] {
            std::string text = certificate_head("table " + to_string(scope));
            classify(scope, {.proof = [&](std::string_view lines) { text += lines; }});
            text += "end\n";
            return text;
          }};
}

std::string as_sentence(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text + ".";
}

}  // namespace belitskii::audit
