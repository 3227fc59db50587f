// An audit as text, as JSON, and as the files of `--out`.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/math/audit/claim.hpp"
#include "solver/math/audit/finding.hpp"

namespace belitskii::audit {

constexpr std::string_view kCheckerPage = "belitskii-check.html";

struct ReportFile {
  std::string name;
  std::function<std::string()> text;
};

// With `cite`, each finding names the files of its certificates, and each corrected table that of its proof.
std::string report_text(const TableAudit& audit, bool cite);
std::string report_json(const TableAudit& audit, bool cite);
std::string report_text(const ClaimAudit& audit, bool cite);
std::string report_json(const ClaimAudit& audit, bool cite);

// They refer to the audit, which must outlive them. The reports come last, so that they cite only what is there.
std::vector<ReportFile> report_files(const TableAudit& audit);
std::vector<ReportFile> report_files(const ClaimAudit& audit);

// Whether some audit could give a file this name.
bool is_report_file(std::string_view name);

}  // namespace belitskii::audit
