// What the audit's tests share.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "solver/math/audit/audit.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/tables/read.hpp"
#include "tests/support/shell.hpp"

namespace belitskii::audit {

using Strings = std::vector<std::string>;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

inline std::string published(const std::string& name) {
  return support::read_file(support::source_path("certs/published/published-" + name));
}

inline Table read_any(const std::string& text) {
  const Notation notation = detect_notation(text);
  EXPECT_NE(notation, Notation::kMatrices) << text;
  return notation == Notation::kJson    ? read_json_table(text)
         : notation == Notation::kLatex ? read_latex_table(text)
                                        : read_text_table(text);
}

// Each as "LINE KIND", then " -> ROW" for each corrected row.
inline Strings summary(const TableAudit& audit) {
  Strings lines;
  for (const Finding& finding : audit.findings) {
    lines.push_back(std::to_string(finding.line) + " " + std::string(kind_name(finding.kind)));
    for (const std::string& row : finding.corrected) lines.back() += " -> " + row;
  }
  return lines;
}

// Every mathematical finding has certificates, and the checker verifies them all.
inline void expect_proved(const TableAudit& audit) {
  const support::Shell shell;
  int files = 0;
  for (const Finding& finding : audit.findings) {
    EXPECT_EQ(finding.evidence.empty(), finding.kind == Kind::kMalformed) << finding.row;
    for (const Evidence& evidence : finding.evidence) shell.write(std::to_string(files++) + ".cert", evidence.text());
  }
  if (files == 0) return;
  const support::Outcome checked = shell.run("belitskii-check .");
  EXPECT_TRUE(checked.verified()) << checked.err;
}

}  // namespace belitskii::audit
