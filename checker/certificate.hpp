// One certificate, from its first line to its `end`.
#pragma once

#include "count_claim.hpp"
#include "matrix_claims.hpp"
#include "orbits_claim.hpp"
#include "row_claims.hpp"
#include "spool.hpp"
#include "table.hpp"
#include "table_claim.hpp"

namespace checker {

// Reads as far as the kind of claim, and returns that without taking it. The check_ functions go on from there.
inline std::string_view open_claim(Reader& in) {
  return in.locate([&] {
    in.version = !in.accept(first_token) ? 0 : in.accept("1") ? 1 : in.accept("2") ? 2 : in.accept("3") ? 3 : 0;
    if (in.version == 0 || !in.at_end_of_line()) {
      fail(unusable, "", "version", "a certificate must start with the line 'belitskii-certificate 1', or 2 or 3");
    }
    in.end_line();
    in.expect("claim");
    for (const std::string_view kind :
         {"table", "canonical", "noncanonical", "reduction", "comparison", "count", "orbits"}) {
      if (in.peek() == kind && in.version >= (kind == "orbits" ? 3 : kind == "count" ? 2 : 1)) return kind;
    }
    in.unexpected("a kind of claim");
  });
}

inline void read_end(Reader& in) {
  in.expect("end", "end");
  in.end_line();
  require(in.at_end_of_file(), "end", "something follows the end");
}

struct Verified {
  std::string statement;     // in words
  std::string row;           // if the claim has one
  SpaceName space;           // of the row
  Share share = {};          // of a count
  std::string receipt = {};  // of a count's shard
};

inline Verified check_row(Reader& in, bool canonical) {
  const std::uint64_t line = in.line_number();
  const SpaceName space = read_space(in);
  const std::string row = in.take_rest();
  RowClaim claim(in, space, row);
  canonical ? claim.canonical() : claim.refutation();
  if (claim.evidently_empty()) in.note_empty(line, "this row");
  return {words::row(canonical, claim.size(), space, row), row, space};
}

// Any claim but a table.
inline Verified check_claim(Reader& in) {
  return in.locate([&] {
    const std::string kind(in.take());
    require(kind != "table", "claim", "a table's proof cannot stand here");
    Verified claim;
    if (kind == "canonical" || kind == "noncanonical") {
      claim = check_row(in, kind == "canonical");
    } else if (kind == "count") {
      CountClaim count(in);
      claim.statement = count.check();
      claim.share = count.share();
      claim.receipt = count.receipt();
    } else if (kind == "orbits") {
      claim.statement = OrbitsClaim(in).check();
    } else {
      in.end_line();
      claim.statement = MatrixClaim(in, kind == "comparison").check();
    }
    read_end(in);
    return claim;
  });
}

inline Scope claimed_scope(Reader& in) {
  require(in.accept("table"), "claim", "this is not a table's proof");
  Scope scope = read_scope(in);
  in.end_line();
  return scope;
}

// The table's rows are added to `all`, if that is given.
inline Receipt check_table(Reader& in, Reader& file, Rows* all = nullptr) {
  return in.locate([&] {
    const Scope scope = claimed_scope(in);
    Table table(file, scope, all);
    TableClaim(in, scope, [&](std::string_view row, std::uint64_t line) { table.match(row, in.name(), line); }).check();
    read_end(in);
    return table.finish_matching(in.name());
  });
}

// For a table that is complete only when the proof has ended. The rows wait on the disk. If they outgrow their
// allowance, the rest of the proof waits there instead, and the table bounds the rows that follow.
inline Receipt check_table_afterwards(Reader& in, const std::string& path) {
  return in.locate([&] {
    const Scope scope = claimed_scope(in);
    Spool spool;
    std::unique_ptr<Reader> file;
    std::unique_ptr<Table> table;
    const auto match = [&](std::string_view row, std::uint64_t line) { table->match(row, in.name(), line); };
    const auto open_table = [&] {
      file = std::make_unique<Reader>(path);
      table = std::make_unique<Table>(*file, scope);
      spool.replay(match);
    };
    TableClaim(in, scope, [&](std::string_view row, std::uint64_t line) {
      if (!table && !spool.has_room(row, in.progress().bytes)) {
        in.await_end();
        open_table();
      }
      table ? match(row, line) : spool.add(row, line);
    }).check();
    read_end(in);
    if (!table) open_table();
    return table->finish_matching(in.name());
  });
}

}  // namespace checker
