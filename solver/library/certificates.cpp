#include "solver/library/certificates.hpp"

#include <fmt/format.h>

#include <optional>
#include <stdexcept>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/numbers/cases/cell.hpp"

namespace belitskii {
namespace {

std::string objections(const Row& row, const Space& space) {
  if (Cell(row.conditions).members() == Members::kNone) return "No nonzero values in any field meet its conditions.\n";
  std::string text;
  const KeptValues values = kept_values_in(space, row);
  for (const auto& [conditions, arc] : values.removable) {
    text += fmt::format("The arc {} can be removed{}{}.\n", arc_text(arc, row), conditions.empty() ? "" : " where ",
                        to_string(conditions, row.parameters()));
  }
  if (!parameters_in_place(row)) {
    return text + "Its parameters belong at the arcs that close cycles (Theorem 4.4): " +
           to_string(graph_type(row.size(), row.arcs(), space.is_plain())) + "\n";
  }
  for (const Conditions& further : values.kept) {
    Row part = row;
    part.conditions.insert(part.conditions.end(), further.begin(), further.end());
    text += "This part is canonical: " + to_string(part) + "\n";
  }
  return text;
}

}  // namespace

Reply certify(const Row& row, const Space& space) {
  require_valid(row, space);
  if (Cell(row.conditions).members() == Members::kUndecided) {
    throw LimitError("undecided: the conditions are too hard to tell whether any values meet them");
  }
  if (const std::optional<std::string> certificate = canonical_certificate_in(space, row)) {
    return {"Canonical: " + to_string(row) + "\n", *certificate};
  }
  return {"Not certified: " + to_string(row) + "\n" + objections(row, space), "", false};
}

std::string promised_certificate(const Row& row) {
  if (const std::size_t count = row.parameters().size(); count > kMaxVariables) {
    throw LimitError(fmt::format("the form has {} parameters, past a certificate's limit of {}", count, kMaxVariables));
  }
  const std::optional<std::string> certificate = canonical_certificate(row);
  if (!certificate) throw std::logic_error("against the paper, this is not canonical: " + to_string(row));
  return *certificate;
}

void write_certificates(const std::vector<Combination>& combinations, const std::filesystem::path& directory) {
  const NumberedCertificates names(directory, "combined");
  for (std::size_t k = 0; k < combinations.size(); k++) require_replaceable(names.path(k + 1));
  FileSet files;
  for (std::size_t k = 0; k < combinations.size(); k++)
    files.write(names.path(k + 1), promised_certificate(combinations[k].row));
  names.remove_past(combinations.size(), files);
  files.commit();
}

NumberedCertificates::NumberedCertificates(const std::filesystem::path& directory, std::string_view stem)
    : held_(directory), directory_(directory), prefix_(std::string(stem) + "-") {}

std::filesystem::path NumberedCertificates::path(std::size_t number) const {
  return directory_ / fmt::format("{}{}.cert", prefix_, number);
}

void NumberedCertificates::remove_past(std::size_t last, FileSet& files) const {
  for (const std::filesystem::path& file : std::filesystem::directory_iterator(directory_)) {
    const std::string stem = file.stem();
    std::string_view digits = stem;
    if (file.extension() != ".cert" || !consume(digits, prefix_) || !is_digits(digits)) continue;
    const bool past = mpz_class(std::string(digits), 10) > last;
    if (past && std::filesystem::is_regular_file(file) && has_signature(file)) files.remove(file);
  }
}

}  // namespace belitskii
