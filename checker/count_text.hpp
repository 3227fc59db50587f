// The scope and the TOTAL of a count: how they are read and spelled.
#pragma once

#include "faults.hpp"
#include "rules/count.hpp"
#include "statements.hpp"

namespace checker {

using rules::Count;

// What a count proves: the whole number, or with a shard its share.
struct Share {
  Scope scope;
  Count total;
  std::string path;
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
    return line;
  }

  std::string statement(const Scope& scope, const Count& total) const {
    words::Each totals;
    for (const auto& [p, value] : total) totals[p] = words::total(notation_.spell(value));
    return words::count(scope, totals);
  }

 private:
  Notation notation_;
};

}  // namespace checker
