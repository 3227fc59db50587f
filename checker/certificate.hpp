// One certificate, from its first line to its `end`.
#pragma once

#include "table.hpp"

namespace checker {

class Certificate {
 public:
  // Reads as far as the kind of claim.
  explicit Certificate(std::unique_ptr<Reader> in);

  const std::string& name() const { return in_->name(); }
  const std::string& kind() const { return kind_; }
  std::string where() const { return in_->where(); }

  // Checks any claim but a table, and returns its statement in words.
  std::string check();
  // The row of a claim that has one, once it has been checked.
  const std::string& row() const { return row_; }

  Receipt check_table(Reader& table);
  // For a table that is complete only when the proof has ended. The rows yielded wait in a temporary file.
  Receipt check_table_afterwards(const std::string& path);

 private:
  Scope scope();
  void end();

  std::unique_ptr<Reader> in_;
  std::string kind_;
  std::string row_;
};

}  // namespace checker
