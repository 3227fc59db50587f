// A table given as a list of explicit matrices.
#pragma once

#include <vector>

#include "solver/math/audit/audit.hpp"
#include "solver/text/matrices/read.hpp"

namespace belitskii::audit {

constexpr std::size_t kMaxEnumeratedForms = 300000;

// If some matrix has symbols, each matrix stands for a row, and the symbols for its parameters. Otherwise the list is
// to hold one matrix from each orbit over the field.
TableAudit audit_matrices(const std::vector<WrittenMatrix>& list, Field field, const AuditOptions& options);

// Each matrix as a row. A rational weight other than 1 becomes a parameter with that value.
Table matrices_as_rows(const std::vector<WrittenMatrix>& list);

// The matrix's entries as written, on one line.
std::string as_written(const WrittenMatrix& written);

// A reader's message about the matrix, without the file and the line that start it.
std::string without_place(std::string_view message, const WrittenMatrix& written);

}  // namespace belitskii::audit
