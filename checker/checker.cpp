// A run: finds the certificates and tables that the paths stand for, checks each, and prints what is verified. Each
// file is opened once, since it may be a pipe, or change.
#include "checker.hpp"

#include <set>

#include "certificate.hpp"
#include "directory.hpp"
#include "shards.hpp"

#ifndef BELITSKII_VERSION
#define BELITSKII_VERSION "built-alone"
#endif

namespace checker {
namespace {

class Run {
 public:
  explicit Run(std::ostream& out) : out_(out) {}

  void streams(std::istream& proof, std::istream* table) {
    certificate(std::make_unique<Reader>("proof", &proof));
    if (table != nullptr) table_ = std::make_unique<Reader>("table", table);
    finish();
  }

  void paths(std::vector<std::string> paths, std::istream& input) {
    const std::size_t inputs = std::erase(paths, "-");
    if (inputs > 1) fail(unusable, "", "usage", "standard input is named twice");
    if (inputs == 1) certificate(std::make_unique<Reader>("standard input", &input));
    if (const std::unique_ptr<Reader> proof = std::move(proof_)) {
      if (paths.size() != 1) fail(unusable, proof->name(), "usage", "name its table, and nothing else");
      report(*proof, check_table_afterwards(*proof, paths[0]), false);
      return finish();
    }
    for (const std::string& path : paths) {
      const std::size_t before = checked_;
      if (!fs::is_directory(path)) {
        file(std::make_unique<Reader>(path));
      } else if (directory(path, false); checked_ == before) {
        fail(unusable, printable(path), "directory", "it holds no table.txt, proof.txt or *.cert");
      }
    }
    finish();
  }

  void receipts(const std::vector<std::string>& paths) {
    if (paths.empty()) fail(unusable, "", "usage", "nothing to check");
    for (const std::string& path : paths) {
      const std::size_t before = tables_.size() + counts_.size();
      receipts_in(path);
      if (tables_.size() + counts_.size() == before)
        fail(unusable, printable(path), "directory", "it holds no table.txt or receipt.txt");
    }
    const std::string covers = shards();
    out_ << "No proof was checked. What follows rests on receipts, which anyone can write, and holds if they are "
            "genuine.\n";
    for (const auto& [name, receipts] : checkers_)
      out_ << words::line_if(!name.empty(), "Receipts that name the checker \"", name, "\": ", receipts, ".");
    out_ << words::line_if(checkers_[""] > 0, "Receipts that name no checker: ", checkers_[""], ".") << covers;
  }

 private:
  // Among the files that are named, a table and its proof wait for each other.
  void file(std::unique_ptr<Reader> in) {
    if (in->peek() == first_token) return certificate(std::move(in));
    if (table_) fail(unusable, in->name(), "usage", "neither this nor ", table_->name(), " is a certificate");
    table_ = std::move(in);
  }

  void certificate(std::unique_ptr<Reader> in) {
    if (open_claim(*in) != "table") return report(*in, check_claim(*in), false);
    if (proof_) fail(unusable, in->name(), "usage", "a second table's proof is named");
    proof_ = std::move(in);
  }

  void directory(const fs::path& path, bool nested) {
    const bool has_table = present(path / "table.txt") || present(path / "proof.txt");
    const bool has_forms = has_table && is_subdirectory(path / "forms");
    std::set<fs::path> paired;
    if (has_table) {
      paired = {path / "table.txt", path / "proof.txt"};
      Rows rows;
      const Receipt receipt = pair(path / "proof.txt", path / "table.txt", nested, has_forms ? &rows : nullptr);
      if (has_forms) forms(path / "forms", receipt, rows);
    }
    out_ << visit_entries(path, [&](const fs::path& entry, const std::string& name) {
      if (const std::optional<std::string> table = corrected_table(name)) {
        pair(entry, path / *table, nested);
        paired.insert(path / *table);  // which comes later, since '-' is before '.'
      } else if (is_subdirectory(entry)) {
        if (!has_forms || name != "forms") directory(entry, true);
      } else if (is_cert(entry)) {
        Reader in = open_entry(entry);
        open_claim(in);
        report(in, check_claim(in), nested);
      } else {
        return paired.contains(entry);
      }
      return true;
    });
  }

  // A table and its proof, in a directory. The table's rows are added to `rows`, if that is given.
  Receipt pair(const fs::path& proof_path, const fs::path& table_path, bool nested, Rows* rows = nullptr) {
    Reader proof = open_entry(proof_path);
    open_claim(proof);
    Reader table = open_entry(table_path);
    Receipt receipt = check_table(proof, table, rows);
    report(proof, receipt, nested);
    return receipt;
  }

  // Checks each certificate below the directory, and records its file under its row.
  void collect_forms(const fs::path& path, const SpaceName& space, std::map<std::string, std::string>& files) {
    out_ << visit_entries(path, [&](const fs::path& entry, const std::string& name) {
      if (is_subdirectory(entry)) {
        collect_forms(entry, space, files);
      } else if (name == "table.txt" || name == "proof.txt" || corrected_table(name)) {
        fail(rejected, printable(entry.string()), "forms", "a table cannot stand among the forms");
      } else if (is_cert(entry)) {
        Reader in = open_entry(entry);
        if (open_claim(in) != "canonical") fail(rejected, in.where(), "forms", "this is not a claim canonical");
        const Verified claim = check_claim(in);
        if (claim.space != space) fail(rejected, in.name(), "forms", "its space is not that of the table");
        const auto [first, is_new] = files.emplace(claim.row, in.name());
        if (!is_new) fail(rejected, in.name(), "forms", "its row is also that of ", first->second);
        out_ << in.notes();
      } else {
        return false;
      }
      return true;
    });
  }

  void forms(const fs::path& path, const Receipt& receipt, const Rows& rows) {
    std::map<std::string, std::string> files;
    collect_forms(path, receipt.scope.space, files);
    for (const auto& [row, line] : rows) {
      if (files.erase(row) == 0)
        fail(rejected, join(printable(receipt.path), ":", line), "forms", "this row has no certificate");
    }
    if (!files.empty()) fail(rejected, files.begin()->second, "forms", "its row is not in ", printable(receipt.path));
    out_ << "Verified " << quote_path(path.string())
         << ": each row of the table has its own certificate that it is canonical (" << rows.size() << " in all).\n";
  }

  void receipts_in(const fs::path& path) {
    const bool has_shard = present(path / "table.txt") || present(path / "receipt.txt");
    if (has_shard) {
      const SavedReceipt saved(open_entry(path / "receipt.txt"));
      ++checkers_[saved.checker()];
      if (saved.of_count() && !present(path / "table.txt")) {
        counts_.add(saved.share(), true);
      } else {
        const Receipt receipt = saved.match(open_entry(path / "table.txt"));
        tables_.add(receipt, true);
        out_ << receipt.notes;
      }
    }
    out_ << visit_entries(path, [&](const fs::path& entry, const std::string& name) {
      if (!is_subdirectory(entry)) return has_shard && (name == "table.txt" || name == "receipt.txt");
      receipts_in(entry);
      return true;
    });
  }

  void print_receipt(const std::string& line) {
    out_ << "checker belitskii-check " << version() << "\n" << line << "\n";
  }

  // `nested` says that the file was found in a subdirectory, where a shard may not stand alone.
  void report(const Reader& certificate, const Verified& claim, bool nested) {
    ++checked_;
    out_ << "Verified " << quote_path(certificate.path()) << ":\n" << claim.statement;
    if (!claim.receipt.empty()) print_receipt(claim.receipt);
    out_ << certificate.notes();
    counts_.add(claim.share, nested);
  }

  void report(const Reader& proof, const Receipt& receipt, bool nested) {
    ++checked_;
    out_ << "Verified " << quote_path(proof.path()) << " with the table " << quote_path(receipt.path) << ":\n"
         << words::table(receipt.scope, receipt.rows);
    print_receipt(receipt.line());
    out_ << proof.notes() << receipt.notes;
    tables_.add(receipt, nested);
  }

  std::string shards() const {
    const std::string tables = tables_.statement();
    return tables + counts_.statement();
  }

  void finish() {
    if (table_ && !proof_) fail(unusable, table_->name(), "usage", "not a certificate, and no table's proof is named");
    if (proof_ && !table_) fail(unusable, proof_->name(), "usage", "a table's proof needs its table");
    if (proof_) report(*proof_, check_table(*proof_, *table_), false);
    if (checked_ == 0) fail(unusable, "", "usage", "nothing to check");
    out_ << shards();
  }

  std::ostream& out_;
  std::unique_ptr<Reader> proof_, table_;
  Shards<Receipt> tables_;
  Shards<Share> counts_;
  std::map<std::string, std::size_t> checkers_;  // how many receipts name each, or "" for none
  std::size_t checked_ = 0;
};

// The one place where a verdict of `verified` is made.
Verdict verdict_of(std::ostream& out, auto check) {
  try {
    check(Run(out));
    if (!out.flush()) fail(unusable, "", "output", "the statement cannot be written");
    return {verified, "", "", ""};
  } catch (const Verdict& failure) {
    return failure;
  } catch (const fs::filesystem_error& error) {
    return {unusable, "file", "cannot be read: " + error.code().message(), printable(error.path1().string())};
  } catch (const std::bad_alloc& error) {
    return memory_failure(error, "");
  } catch (const std::exception& error) {
    return {unusable, "error", printable(error.what()), ""};
  }
}

}  // namespace

const char* version() { return BELITSKII_VERSION; }

Verdict check_streams(std::istream& certificate, std::istream* table, std::ostream& out) {
  return verdict_of(out, [&](Run&& run) { run.streams(certificate, table); });
}

Verdict check_paths(const std::vector<std::string>& paths, std::istream& input, std::ostream& out) {
  return verdict_of(out, [&](Run&& run) { run.paths(paths, input); });
}

Verdict check_receipts(const std::vector<std::string>& paths, std::ostream& out) {
  return verdict_of(out, [&](Run&& run) { run.receipts(paths); });
}

}  // namespace checker
