// One certificate, from its first line to its `end`.
#pragma once

#include <cstdio>

#include "claims.hpp"
#include "table.hpp"

namespace checker {

class Certificate {
 public:
  // Reads as far as the kind of claim.
  explicit Certificate(std::unique_ptr<Reader> in) : in_(std::move(in)) {
    in_->locate([&] {
      if (!in_->accept(first_token) || !in_->accept("1") || !in_->at_end_of_line()) {
        fail(unusable, "version", "a certificate must start with the line 'belitskii-certificate 1'");
      }
      in_->end_line();
      in_->expect("claim");
      for (const char* kind : {"table", "canonical", "noncanonical", "reduction", "comparison"}) {
        if (kind_.empty() && in_->accept(kind)) kind_ = kind;
      }
      if (kind_.empty()) in_->unexpected("a kind of claim");
    });
  }

  const std::string& name() const { return in_->name(); }
  const std::string& kind() const { return kind_; }
  std::string where() const { return in_->where(); }

  // Checks any claim but a table, and returns its statement in words.
  std::string check() {
    return in_->locate([&] {
      std::string statement;
      if (kind_ == "canonical") {
        row_ = in_->take_rest();
        claim_canonical(*in_, row_);
        statement = "  Over every field, each matrix that matches the row " + row_ +
                    "\n  is canonical, and different values of any parameters give different orbits.\n";
      } else if (kind_ == "noncanonical") {
        row_ = in_->take_rest();
        claim_noncanonical(*in_, row_);
        statement = "  Over every field, no matrix that matches the row " + row_ + "\n  is canonical.\n";
      } else {
        require(kind_ != "table", "claim", "a table's proof cannot stand here");
        in_->end_line();
        statement = kind_ == "reduction" ? claim_reduction(*in_) : claim_comparison(*in_);
      }
      end();
      return statement;
    });
  }

  // The row of a claim that has one, once it has been checked.
  const std::string& row() const { return row_; }

  Receipt check_table(Reader& table) {
    return in_->locate([&] {
      const Scope claimed = scope();
      Table rows(table, claimed);
      claim_table(*in_, claimed, [&](std::string_view row, std::uint64_t line) { rows.match(row, line); });
      end();
      rows.finish_matching(name());
      return rows.receipt();
    });
  }

  // For a table that is complete only when the proof has ended. The rows yielded wait in a temporary file.
  Receipt check_table_afterwards(const std::string& path) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> spool(std::tmpfile(), close);
    const auto must = [](bool worked) {
      if (!worked) fail(unusable, "file", "cannot keep the rows in a temporary file");
    };
    return in_->locate([&] {
      must(spool != nullptr);
      const Scope claimed = scope();
      std::uint64_t count = 0;
      std::array<std::uint64_t, 2> head{};  // a row's line and length
      claim_table(*in_, claimed, [&](std::string_view row, std::uint64_t line) {
        head = {line, row.size()};
        must(std::fwrite(&head, sizeof head, 1, spool.get()) == 1);
        must(std::fwrite(row.data(), row.size(), 1, spool.get()) == 1);
        ++count;
      });
      end();
      must(std::fflush(spool.get()) == 0 && std::fseek(spool.get(), 0, SEEK_SET) == 0);
      Reader table(path);
      Table rows(table, claimed);
      for (std::string row; count > 0; --count) {
        must(std::fread(&head, sizeof head, 1, spool.get()) == 1);
        row.resize(head[1]);
        must(std::fread(row.data(), row.size(), 1, spool.get()) == 1);
        rows.match(row, head[0]);
      }
      rows.finish_matching(name());
      return rows.receipt();
    });
  }

 private:
  Scope scope() {
    require(kind_ == "table", "claim", "this is not a table's proof");
    Scope scope = read_scope(*in_);
    in_->end_line();
    return scope;
  }

  void end() {
    if (!in_->accept("end")) in_->unexpected("'end'", "end");
    in_->end_line();
    require(in_->at_end_of_file(), "end", "something follows the end");
  }

  std::unique_ptr<Reader> in_;
  std::string kind_;
  std::string row_;
};

}  // namespace checker
