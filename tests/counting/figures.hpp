// Recorded figures, and the command's.
#pragma once

#include <gmock/gmock.h>

#include <iterator>
#include <map>
#include <nlohmann/json.hpp>
#include <sstream>

#include "solver/library/belitskii.hpp"
#include "tests/support/shell.hpp"

namespace counting {

using namespace belitskii;
using nlohmann::json;
using testing::HasSubstr;
using Figures = std::map<std::string, std::vector<long>>;

// The lines "LABEL: NUMBER...".
inline Figures figures_in(const std::string& name) {
  Figures all;
  for (const std::string& line : support::lines_of(support::read_file(support::source_path("tests/data/" + name)))) {
    if (line.starts_with('#')) continue;
    std::istringstream numbers(line.substr(line.find(':') + 1));
    all[line.substr(0, line.find(':'))].assign(std::istream_iterator<long>(numbers), {});
  }
  return all;
}

inline json counted(const std::string& arguments) {
  const support::Outcome outcome = support::Shell().run("belitskii count --json " + arguments);
  EXPECT_EQ(outcome.status, 0) << arguments << outcome.err;
  return json::parse(outcome.out);
}

inline Polynomial in_t(const std::vector<long>& coefficients) {
  return Polynomial::univariate({coefficients.begin(), coefficients.end()});
}

inline std::string polynomial_text(const json& coefficients) { return to_string(in_t(coefficients), {"t"}); }

inline std::string verdict_on(const std::string& question) {
  const support::Outcome outcome =
      support::Shell().run("belitskii count " + question + " --cert - | belitskii-check -");
  EXPECT_TRUE(outcome.verified()) << question << outcome.err;
  return outcome.out;
}

}  // namespace counting
