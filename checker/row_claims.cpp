// `claim canonical` and `claim noncanonical`: statements about the matrices that match one row.
#include "claims.hpp"
#include "forest.hpp"

namespace checker {
namespace {

class RowClaim {
 public:
  RowClaim(Reader& in, std::string_view row)
      : in_(in), facts_(in, ring_), a_(parse_row(row, ring_, facts_)), reasons_(in, ring_, facts_, a_) {
    in.end_line();
  }

  void canonical() {
    Forest forest(a_.size());
    for (const Position e : a_.positions()) {
      reasons_.start_line(e);
      const Polynomial* weight = a_.at(e);
      const bool closes_cycle = weight != nullptr && !forest.add(e);
      if (weight != nullptr && closes_cycle == (*weight == one)) {
        reject("canonical",
               "the arc " + e.text() +
                   (closes_cycle ? " closes a cycle and has no parameter" : " is a forest arc and has a parameter"));
      }
      reasons_.reason(e, weight != nullptr ? Goal::kept : Goal::anything);
      if (closes_cycle) forest.cycle(in_, reasons_, e);
    }
  }

  void refutation() {
    if (in_.accept("split")) return facts_.split([&] { refutation(); });
    if (in_.at_end_of_file()) in_.unexpected("a refutation");
    const Position e = parse_position(in_.take(), a_.size());
    require(a_.at(e) != nullptr, "noncanonical", "the position is not an arc");
    if (in_.peek() == "cases") {
      reasons_.reason(e, Goal::removable);
    } else {
      facts_.with_lemmas([&] { reasons_.start_line(e); },
                         [&] { in_.accept("scale") ? scale(e) : reasons_.conclusion(e, Goal::removable); });
    }
  }

 private:
  void scale(Position e) const {
    Forest forest(a_.size());
    for (const Position p : a_.positions()) {
      if (p.before(e) && a_.at(p) != nullptr) forest.add(p);
    }
    require(forest.add(e), "scale", "the arc closes a cycle");
    facts_.demand(ring_.difference(*a_.at(e), one, one, one), Is::nonzero, "scale", "the weight minus 1");
  }

  Reader& in_;
  Ring ring_;
  Facts facts_;
  Matrix a_;
  Reasons reasons_;
};

}  // namespace

void claim_canonical(Reader& in, std::string_view row) { RowClaim(in, row).canonical(); }

void claim_noncanonical(Reader& in, std::string_view row) { RowClaim(in, row).refutation(); }

}  // namespace checker
