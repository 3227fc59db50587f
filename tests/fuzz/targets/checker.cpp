#include "checker/checker.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "tests/fuzz/targets/targets.hpp"
#include "tests/mutation/judge/judge.hpp"

fuzz::Outcome fuzz::checker(std::string_view input) {
  const std::size_t feed = input.find('\f');
  const std::string certificate(input.substr(0, feed));
  std::optional<std::string> table;
  if (feed != std::string_view::npos) table = input.substr(feed + 1);
  std::istringstream proof(certificate);
  std::istringstream rows(table.value_or(""));
  std::ostringstream statement;
  const checker::Verdict verdict = checker::check_streams(proof, table ? &rows : nullptr, statement);
  if (verdict.status == checker::verified) {
    const judge::Truth truth = judge::truth(certificate, table);
    if (truth == judge::Truth::kFails || truth == judge::Truth::kMalformed || statement.str().empty())
      throw std::logic_error("wrongly verified: " + statement.str());
    return {0, statement.str()};
  }
  const std::string message = verdict.message();
  if (verdict.rule == "error" || verdict.where.empty() ||
      std::ranges::any_of(message, [](char c) { return c < ' ' || c > '~'; }))
    throw std::logic_error("not one plain line with a place and a rule: " + message);
  return {verdict.status, message};
}
