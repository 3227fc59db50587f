// A run: finds the certificates and tables that the paths stand for, checks each, and prints what is verified.
#include "checker.hpp"

#include <filesystem>
#include <map>
#include <ostream>

#include "certificate.hpp"
#include "shards.hpp"

namespace checker {
namespace {

namespace fs = std::filesystem;

// A dangling link counts, and then cannot be opened.
bool present(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }
bool is_subdirectory(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }
bool is_cert(const fs::path& path) { return path.string().ends_with(".cert"); }

std::vector<fs::path> sorted_entries(const fs::path& directory) {
  std::vector<fs::path> entries(fs::directory_iterator(directory), fs::directory_iterator{});
  std::sort(entries.begin(), entries.end());
  return entries;
}

Certificate open_certificate(const fs::path& path) { return Certificate(std::make_unique<Reader>(path.string())); }

class Run {
 public:
  explicit Run(std::ostream& out) : out_(out) {}

  void streams(std::istream& certificate, std::istream* table) {
    file(std::make_unique<Reader>(certificate, "proof"), true);
    if (table != nullptr) table_ = std::make_unique<Reader>(*table, "table");
    finish();
  }

  void paths(const std::vector<std::string>& paths, std::istream& input) {
    const auto inputs = std::count(paths.begin(), paths.end(), "-");
    if (inputs > 1) fail(unusable, "usage", "standard input is named twice");
    if (inputs == 1) file(std::make_unique<Reader>(input, "standard input"), true);
    if (proof_) {
      if (paths.size() != 2) fail(unusable, "usage", "name its table, and nothing else", proof_->name());
      report(*proof_, proof_->check_table_afterwards(paths[paths[0] == "-" ? 1 : 0]));
      proof_.reset();
      return finish();
    }
    for (const std::string& path : paths) {
      if (path == "-") continue;
      const std::size_t before = checked_;
      if (!fs::is_directory(path)) {
        file(std::make_unique<Reader>(path), false);
      } else if (directory(path, false); checked_ == before) {
        fail(unusable, "directory", "it holds no table.txt, proof.txt or *.cert", printable(path));
      }
    }
    finish();
  }

  void receipts(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
      const std::size_t before = shards_.size();
      receipts_in(path);
      if (shards_.size() == before)
        fail(unusable, "directory", "it holds no table.txt or receipt.txt", printable(path));
    }
    if (shards_.empty()) fail(unusable, "usage", "nothing to check");
    const std::string statement = cover(shards_);
    out_ << "No proof was read. What follows holds if the receipts are genuine.\n" << statement;
  }

 private:
  // Each file is opened once, since it may be a pipe. A table and its proof wait for each other.
  void file(std::unique_ptr<Reader> in, bool must_be_certificate) {
    if (!must_be_certificate && in->peek() != first_token) {
      if (table_) fail(unusable, "usage", "neither this nor " + table_->name() + " is a certificate", in->name());
      table_ = std::move(in);
      return;
    }
    Certificate certificate(std::move(in));
    if (certificate.kind() != "table") return report(certificate, certificate.check());
    if (proof_) fail(unusable, "usage", "a second table's proof is named", certificate.name());
    proof_ = std::move(certificate);
  }

  void directory(const fs::path& path, bool nested) {
    std::optional<Scope> scope;
    if (present(path / "table.txt") || present(path / "proof.txt")) {
      Certificate proof = open_certificate(path / "proof.txt");
      Reader table((path / "table.txt").string());
      const Receipt receipt = proof.check_table(table);
      report(proof, receipt);
      scope = receipt.scope;
      must_cover_ = must_cover_ || (nested && scope->shard != 0);
    }
    for (const fs::path& entry : sorted_entries(path)) {
      if (is_subdirectory(entry)) {
        scope&& entry.filename() == "forms" ? forms(entry, path / "table.txt", *scope) : directory(entry, true);
      } else if (is_cert(entry)) {
        Certificate certificate = open_certificate(entry);
        report(certificate, certificate.check());
      }
    }
  }

  // Checks each certificate below the directory, and records its file under its row.
  static void collect_forms(const fs::path& path, std::map<std::string, std::string>& files) {
    for (const fs::path& entry : sorted_entries(path)) {
      if (is_subdirectory(entry)) {
        collect_forms(entry, files);
      } else if (entry.filename() == "table.txt" || entry.filename() == "proof.txt") {
        reject("forms", "a table cannot stand among the forms", printable(entry.string()));
      } else if (is_cert(entry)) {
        Certificate form = open_certificate(entry);
        if (form.kind() != "canonical") reject("forms", "this is not a claim canonical", form.where());
        form.check();
        const auto [first, is_new] = files.emplace(form.row(), form.name());
        if (!is_new) reject("forms", "its row is also that of " + first->second, form.name());
      }
    }
  }

  void forms(const fs::path& path, const fs::path& table_path, const Scope& scope) {
    std::map<std::string, std::string> files;
    collect_forms(path, files);
    const std::size_t count = files.size();
    Reader in(table_path.string());
    for (Table table(in, scope); !table.row().empty(); table.next_row()) {
      if (files.erase(std::string(table.row())) == 0) reject("forms", "this row has no certificate", in.where());
    }
    if (!files.empty()) reject("forms", "its row is not in " + in.name(), files.begin()->second);
    out_ << "Verified " << printable(path.string()) << ": each row has its own certificate that it is canonical ("
         << count << " in all).\n";
  }

  void receipts_in(const fs::path& path) {
    if (present(path / "table.txt") || present(path / "receipt.txt")) {
      Reader saved((path / "receipt.txt").string());
      Reader table((path / "table.txt").string());
      shards_.push_back(read_receipt(saved, table));
    }
    for (const fs::path& entry : sorted_entries(path)) {
      if (is_subdirectory(entry)) receipts_in(entry);
    }
  }

  void report(const Certificate& certificate, const std::string& statement) {
    ++checked_;
    out_ << "Verified " << certificate.name() << ":\n" << statement;
  }

  void report(const Certificate& proof, const Receipt& receipt) {
    const std::string rows = std::to_string(receipt.rows) + (receipt.rows == 1 ? " row" : " rows");
    report(proof, receipt.scope.statement("a row of " + receipt.table + " (" + rows + ")") + receipt.line() + "\n");
    if (receipt.scope.shard != 0) shards_.push_back(receipt);
  }

  void finish() {
    if (table_ && !proof_) fail(unusable, "usage", "not a certificate, and no table's proof is named", table_->name());
    if (proof_ && !table_) fail(unusable, "usage", "a table's proof needs its table", proof_->name());
    if (proof_) report(*proof_, proof_->check_table(*table_));
    if (checked_ == 0) fail(unusable, "usage", "nothing to check");
    if (must_cover_ || shards_.size() > 1) {
      out_ << cover(shards_);
    } else if (!shards_.empty()) {
      out_ << "This is only one shard. Nothing is verified about the matrices of any other.\n";
    }
  }

  std::ostream& out_;
  std::optional<Certificate> proof_;
  std::unique_ptr<Reader> table_;
  std::vector<Receipt> shards_;
  bool must_cover_ = false;
  std::size_t checked_ = 0;
};

// The one place where a verdict of `verified` is made.
template <typename Check>
Verdict verdict_of(std::ostream& out, Check check) {
  try {
    check(Run(out));
    if (!out.flush()) fail(unusable, "output", "the statement cannot be written");
    return {verified, "", "", ""};
  } catch (const Verdict& failure) {
    return failure;
  } catch (const fs::filesystem_error& error) {
    return {unusable, "file", "cannot be read: " + error.code().message(), printable(error.path1().string())};
  } catch (const std::bad_alloc&) {
    return {past_limit, "limit", "out of memory", ""};
  } catch (const std::exception& error) {
    return {unusable, "error", error.what(), ""};
  }
}

}  // namespace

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
