// The scope and the TOTAL of a count: how they are read and spelled, and what a statement says of them.
#pragma once

#include "faults.hpp"
#include "rules/count.hpp"
#include "scope_text.hpp"

namespace checker {

using rules::Count;

// What a count proves: the whole number, or with a shard its share.
struct Share {
  Scope scope;
  Count total;
  std::string file;
};

class CountText {
 public:
  // No parameter may be in scope, since t is the first variable.
  explicit CountText(Ring& ring) : notation_(ring) { notation_.declare("t"); }

  const Notation& notation() const { return notation_; }

  // A receipt has it all in one line.
  Count read_total(Reader& in, bool one_line) const {
    Count total;
    do {
      in.expect("total", "total");
      Polynomial value = notation_.parse(in.take());
      unsigned p = 0;
      if (!total.empty()) {
        in.expect("in");
        p = in.number();
        enforce("total", rules::prime(p), notation_);
        require(p > total.rbegin()->first, "total", "the primes do not ascend");
      }
      total[p] = std::move(value);
      if (!one_line) in.end_line();
    } while (in.peek() == "total");
    return total;
  }

  std::string receipt(const Share& share) const {
    std::string line = "receipt count " + spell(share.scope);
    for (const auto& [p, value] : share.total) line += " total " + notation_.spell(value) + (p ? join(" in ", p) : "");
    return line + "\n";
  }

  std::string statement(const Scope& scope, const Count& total) const {
    std::string special;
    for (const auto& [p, value] : total) {
      if (value != total.at(0)) special += join("    in characteristic ", p, ": ", notation_.spell(value), "\n");
    }
    const unsigned n = scope.n;
    const Kind kind = scope.space.kind;
    const std::string group = join(scope.space.poset.empty() ? "" : "the poset's group ", "U_", n);
    return join("  Over every finite field, with q elements and t = q - 1,\n  ",
                scope.shard == 0 ? "" : join("the share of shard ", scope.shard, " of ", scope.shards, " in "),
                kind == Kind::square
                    ? join("the number of orbits of ", group, " on all ", n, " x ", n, " matrices under conjugation")
                    : "the number of conjugacy classes of " + group,
                " is\n", special, "    in every ", special.empty() ? "" : "other ",
                "characteristic: ", notation_.spell(total.at(0)), "\n", scope.shard == 0 ? "" : share(scope),
                describe(scope.space, n, 'U', /*given=*/kind == Kind::plain));
  }

 private:
  static std::string share(const Scope& scope) {
    return join("  This is only a share. It counts the U_", scope.n, "-canonical ",
                scope.space.kind == Kind::plain ? "strictly upper triangular matrices" : "matrices of the space",
                scope.connected ? " with a connected graph" : "", "\n  that lie in this shard, with cut ", scope.cut,
                scope.connected && scope.shard == 1 ? ", and all those whose graph is not connected.\n" : ".\n");
  }

  Notation notation_;
};

}  // namespace checker
