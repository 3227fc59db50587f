#include "solver/library/certificates.hpp"

#include <fmt/format.h>

#include <optional>
#include <stdexcept>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/math/search/forms.hpp"

namespace belitskii {

std::string promised_certificate(const Row& row) {
  if (const std::size_t count = row.parameters().size(); count > kMaxVariables) {
    throw LimitError(fmt::format("the form has {} parameters, past a certificate's limit of {}", count, kMaxVariables));
  }
  const std::optional<std::string> certificate = canonical_certificate(row);
  if (!certificate) throw std::logic_error("against the paper, this is not canonical: " + to_string(row));
  return *certificate;
}

void write_certificates(const std::vector<Combination>& combinations, const std::filesystem::path& directory) {
  const auto file = [&](std::size_t k) { return directory / fmt::format("combined-{}.cert", k + 1); };
  for (std::size_t k = 0; k < combinations.size(); k++) require_replaceable(file(k));
  make_directory(directory);
  FileSet files;
  for (std::size_t k = 0; k < combinations.size(); k++) files.write(file(k), promised_certificate(combinations[k].row));
  for (std::size_t k = combinations.size(); std::filesystem::is_regular_file(file(k)); k++) {
    if (has_signature(file(k))) files.remove(file(k));
  }
  files.commit();
}

}  // namespace belitskii
