// The checker as a library. Each function writes the statements that it verifies to `out`, and throws nothing.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace checker {

enum Status { verified = 0, rejected = 1, unusable = 2, past_limit = 3 };

struct Verdict {
  Status status = unusable;
  std::string rule;
  std::string reason;
  std::string where;  // FILE:LINE, FILE, or empty

  std::string message() const { return (where.empty() ? "" : where + ": ") + rule + ": " + reason; }
};

// The release, as a receipt names it.
const char* version();

// One certificate. `table` must be given exactly if it is a `claim table`. Messages call them "proof" and "table".
Verdict check_streams(std::istream& certificate, std::istream* table, std::ostream& out);
// Files and directories, where "-" stands for `input`.
Verdict check_paths(const std::vector<std::string>& paths, std::istream& input, std::ostream& out);
// Directories of shards that were checked separately.
Verdict check_receipts(const std::vector<std::string>& paths, std::ostream& out);

}  // namespace checker
