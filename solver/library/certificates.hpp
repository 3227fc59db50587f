// Certificates for single rows: a user's, and those that Theorems 2.7 and 4.11 build.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "solver/base/files.hpp"
#include "solver/library/matrices.hpp"
#include "solver/math/toolkit/combine.hpp"

namespace belitskii {

// Whether the row is a family of canonical forms: its `claim canonical`, or else what is wrong with it.
Reply certify(const Row& row, const Space& space = {});

// The "claim canonical" of a row that a theorem promises to be canonical. It owes nothing to the theorem: if the search
// finds otherwise, this throws std::logic_error. Throws LimitError past kMaxVariables parameters.
std::string promised_certificate(const Row& row);

// Writes combined-1.cert, combined-2.cert and so on. Those of an earlier, longer list are removed, so that checking the
// directory checks this list.
void write_certificates(const std::vector<Combination>& combinations, const std::filesystem::path& directory);

// A directory of STEM-1.cert, STEM-2.cert and so on, which no other run can write while this lives.
class NumberedCertificates {
 public:
  NumberedCertificates(const std::filesystem::path& directory, std::string_view stem);

  std::filesystem::path path(std::size_t number) const;
  // Has the set remove those of an earlier run whose numbers are greater.
  void remove_past(std::size_t last, FileSet& files) const;

 private:
  OutputDirectory held_;
  std::filesystem::path directory_;
  std::string prefix_;
};

}  // namespace belitskii
