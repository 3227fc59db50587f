#include "solver/library/audit_files.hpp"

#include <algorithm>
#include <set>

#include "solver/math/audit/matrix_list.hpp"
#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"

namespace belitskii::audit {
namespace {

template <class Work>
TableAudit naming_file(const std::string& name, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  } catch (const LimitError& error) {
    throw LimitError(name + ": " + error.what());
  }
}

TableAudit audit_matrix_text(std::string_view text, const std::string& name, const AuditOptions& options,
                             const std::string& field_option) {
  std::vector<WrittenMatrix> list;
  try {
    list = parse_matrices(text, name);
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     " (read as a list of matrices, since no line is a row like '12|34: 13')");
  }
  std::vector<const WrittenMatrix*> all(list.size());
  std::ranges::transform(list, all.begin(), [](const WrittenMatrix& written) { return &written; });
  const Field field = choose_field(field_option, all);
  TableAudit audit = naming_file(name, [&] { return audit_matrices(list, field, options); });
  for (const WrittenMatrix& written : list) {
    for (const std::string& warning : warnings_over(written, field)) {
      audit.notes.push_back({written.line, without_place(warning, written)});
    }
  }
  return audit;
}

}  // namespace

TableAudit audit_file(const std::string& path, const AuditOptions& options, const std::string& field) {
  const std::string text = read_text(path);
  if (trim(text).empty()) throw InputError(input_name(path) + ": the file is empty");
  const Notation notation = detect_notation(text);
  if (notation == Notation::kMatrices) return audit_matrix_text(text, input_name(path), options, field);
  return naming_file(input_name(path), [&] {
    if (!field.empty()) throw InputError("--field is for matrices; rows are audited over every field at once");
    return audit_table(notation == Notation::kJson    ? read_json_table(text)
                       : notation == Notation::kLatex ? read_latex_table(text)
                                                      : read_text_table(text),
                       options);
  });
}

void write_report(const std::filesystem::path& directory, const std::vector<ReportFile>& files,
                  const std::vector<std::string>& inputs) {
  if (directory.empty() || directory == "-") throw InputError("--out needs the name of a directory");
  make_directory(directory);
  std::set<std::string> names;
  for (const ReportFile& file : files) {
    require_replaceable(directory / file.name);
    names.insert(file.name);
  }
  FileSet set;
  for (const auto& entry : std::filesystem::directory_iterator(directory)) {
    if (!is_report_file(entry.path().filename().string()) || !entry.is_regular_file()) continue;
    if (!has_signature(entry.path())) continue;
    for (const std::string& input : inputs) {
      std::error_code absent;
      if (std::filesystem::equivalent(input, entry.path(), absent)) {
        throw InputError(input + ": the report would take the place of this input; give --out another directory");
      }
    }
    if (!names.contains(entry.path().filename())) set.remove(entry.path());
  }
  for (const ReportFile& file : files) set.write(directory / file.name, file.text());
  set.commit();
}

}  // namespace belitskii::audit
