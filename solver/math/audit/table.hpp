// Someone's table, as read. What looks like a row is a ListedRow, with the reason if it cannot be read.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/math/graph/scope.hpp"

namespace belitskii::audit {

// A remark that is no fault. Line 0 stands for the whole file.
struct Note {
  std::size_t line = 0;
  std::string text;
};

struct ListedRow {
  std::size_t line = 0;
  std::string written = {};     // kept only if there is a fault
  std::optional<Row> row = {};  // past a limit, just its graph, if that can be read
  std::string fault = {};       // why it is malformed, or which limit it passes
  bool past_limit = false;
};

struct Table {
  std::vector<ListedRow> rows;
  std::map<int, Scope> scopes;  // those that the file declares, by n
  std::vector<Note> notes;

  // The released names of the calls in text/tables/read.hpp, for users' programs alone: see library/released.cpp.
  void add(std::size_t line, std::string_view text);
  void add_malformed(std::size_t line, std::string_view written, std::string fault);
  void declare_scope(std::size_t line, std::string_view text);
};

}  // namespace belitskii::audit
