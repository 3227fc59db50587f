// The audit's only dealings with the disk.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "solver/math/audit/audit.hpp"
#include "solver/text/reports/audit.hpp"

namespace belitskii::audit {

// Reads a table in any notation, from a file or "-", and audits it. `field` is as written after --field, or empty.
TableAudit audit_file(const std::string& path, const AuditOptions& options, const std::string& field = "");

// Writes the files, and removes what an earlier audit left there. If a file that is not ours, or one of the inputs, is
// in the way, it throws InputError and changes nothing.
void write_report(const std::filesystem::path& directory, const std::vector<ReportFile>& files,
                  const std::vector<std::string>& inputs);

}  // namespace belitskii::audit
