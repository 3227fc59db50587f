#include "cases.hpp"

#include <algorithm>
#include <sstream>

#include "checker/checker.hpp"

namespace cases {
namespace {

// Removes the mark, and if there was one sets `where` to its file and line.
std::string unmarked(const std::string& marked, const std::string& file, std::string& where) {
  std::string text = lines(marked);
  const std::size_t mark = text.find('@');
  if (mark == std::string::npos) return text;
  where = file + ":" + std::to_string(1 + std::count(text.data(), &text[mark], '\n'));
  return text.erase(mark, 1);
}

}  // namespace

void expect_files(const std::vector<Case>& table) {
  for (const Case& c : table) {
    SCOPED_TRACE(c.proof.substr(0, 600) + "\n" + c.table.value_or("").substr(0, 300));
    std::string where;
    std::istringstream proof(unmarked(c.proof, "proof", where));
    std::istringstream rows(unmarked(c.table.value_or(""), "table", where));
    std::ostringstream out;
    const checker::Verdict verdict = checker::check_streams(proof, c.table ? &rows : nullptr, out);
    EXPECT_THAT(std::to_string(verdict.status) + " " + verdict.rule + ": " + verdict.reason,
                testing::StartsWith(c.verdict));
    EXPECT_EQ(out.str().empty(), c.verdict != ok) << "a statement is printed exactly when it is verified";
    EXPECT_EQ(verdict.where.empty(), c.verdict == ok);
    if (!where.empty()) {
      EXPECT_EQ(verdict.where, where);
    }
  }
}

void expect(const std::string& prefix, std::vector<Case> table) {
  for (Case& c : table) c.proof = certificate(prefix + c.proof);
  expect_files(table);
}

void expect2(const std::string& prefix, std::vector<Case> table) {
  for (Case& c : table) c.proof = certificate(prefix + c.proof, 2);
  expect_files(table);
}

void expect3(const std::string& prefix, std::vector<Case> table) {
  for (Case& c : table) c.proof = certificate(prefix + c.proof, 3);
  expect_files(table);
}

std::string verdict_on(const std::string& claim, const std::optional<std::string>& table, int version) {
  std::istringstream proof(certificate(claim, version));
  std::istringstream rows(lines(table.value_or("")));
  std::ostringstream out;
  const checker::Verdict verdict = checker::check_streams(proof, table ? &rows : nullptr, out);
  EXPECT_EQ(verdict.status, checker::verified) << claim << "\n" << verdict.message();
  return out.str();
}

void expect_refusal(const support::Outcome& outcome, int status, const std::string& message) {
  EXPECT_EQ(outcome.status, status) << outcome.err;
  EXPECT_THAT(outcome.out, testing::EndsWith("s NOT VERIFIED\n"));
  EXPECT_THAT(outcome.out, testing::Not(testing::HasSubstr("s VERIFIED")));
  EXPECT_THAT(outcome.err, testing::HasSubstr(message));
}

std::string lines(std::string text) {
  std::replace(text.begin(), text.end(), ';', '\n');
  return text;
}

std::string certificate(const std::string& claim, int version) {
  return lines("belitskii-certificate " + std::to_string(version) + ";claim " + claim + ";end;");
}

std::string repeat(const std::string& text, int count) {
  std::string result;
  for (int k = 0; k < count; ++k) result += text;
  return result;
}

std::string with(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

std::string series(const std::string& pattern, const std::string& separator, int count) {
  std::string result;
  for (int k = 1; k <= count; ++k) {
    if (k > 1) result += separator;
    for (const char c : pattern) result += c == '%' ? std::to_string(k) : std::string(1, c);
  }
  return result;
}

}  // namespace cases
