// Reads the PROOF of `claim orbits`, and hands each line to its rule.
#pragma once

#include "orbits_text.hpp"
#include "points_proof.hpp"
#include "rules/derivation.hpp"

namespace checker {

class OrbitsClaim : public PointsProof {
 public:
  // From the SUBJECT on.
  explicit OrbitsClaim(Reader& in) : PointsProof(in, "a line that counts the points, since the state has no terms") {}

  // Returns the statement in words.
  std::string check() {
    while (true) {
      while (!state().terms.empty()) line();
      depth_ = proof_.open_splits();
      points();
      if (auto value = proof_.close(points_.take_sum())) return text_.check_totals(std::move(*value));
    }
  }

 private:
  rules::Algebra& state() { return proof_.state(); }

  rules::Derivation start() {
    rules::Algebra g = text_.read_subject();
    return {ring_, s_.facts, std::move(g), text_.by_dimension()};
  }

  // One line of a PROOF whose state has terms, with the lemmas before it.
  void line() {
    ring_.work.spend(state().terms.size());
    ring_.work.scan(state().m);
    if (in_.accept("branch")) {
      limit::open_lines.check(proof_.open_lines() + 1);
      const unsigned z = in_.number();
      enforce("branch", proof_.branch(z, in_.accept("weights") ? std::optional(multiples(0)) : std::nullopt));
      in_.end_line();
    } else if (in_.accept("split")) {
      limit::open_lines.check(proof_.open_lines() + 1);
      proof_.split(notation_.parse(in_.take()));
      in_.end_line();
    } else {
      std::optional<Part> part;
      with_lemmas([] {}, [&] { in_.accept("part") ? take_part(part.emplace()) : step(); });
      if (part) proof_.part(std::move(part->g), part->slot);
    }
  }

  struct Part {
    rules::Algebra g;
    std::optional<unsigned> slot;
  };

  void take_part(Part& part) {
    limit::open_lines.check(proof_.open_lines() + 1);
    if (in_.accept("as")) part.slot = parse_number(in_.take(), limit::slot);
    enforce("part", rules::take_part(ring_, s_.facts, state(), multiples(1), part.g));
  }

  // Any STEP but `part`.
  void step() {
    if (in_.accept("absorb")) {
      const unsigned z = in_.number(), x = in_.number();
      enforce("absorb", proof_.absorb(z, x, in_.number()));
    } else if (in_.accept("pair")) {
      const unsigned z = in_.number();
      enforce("pair", proof_.pair(z, in_.number()));
    } else if (in_.accept("recall")) {
      const unsigned slot = parse_number(in_.take(), limit::slot);
      enforce("recall", proof_.recall(slot, multiples(1)));
    } else if (in_.accept("add")) {
      const unsigned i = in_.number(), j = in_.number();
      enforce("add", rules::add(ring_, s_.facts, state(), i, j, fraction()));
    } else if (in_.accept("scale")) {
      enforce("scale", rules::scale(ring_, s_.facts, state(), multiples(1)));
    } else if (in_.accept("put")) {
      enforce("put", rules::put(ring_, s_.facts, state(), {in_.number(), in_.number(), in_.number(), fraction()}));
    } else {
      in_.unexpected("a step, since the state has terms");
    }
  }

  bool further_step() override {
    if (!in_.accept("change")) return false;
    limit::facts.check(s_.facts.size() + 3);
    const std::size_t x = notation_.variable(whole(in_.take(), take_name));
    const rules::Coefficient c = fraction();
    enforce("change", rules::change(ring_, s_.facts, x, c.n(), c.d()));
    in_.end_line();
    return true;
  }

  // Takes a FRACTION from the front of the text.
  rules::Coefficient take_fraction(std::string_view& text) const {
    Polynomial n = notation_.parse(take_group(text));
    return {std::move(n), skip(text, '/') ? notation_.parse(take_group(text)) : one};
  }

  rules::Coefficient fraction() {
    const auto take = [this](std::string_view& text) { return take_fraction(text); };
    return whole(in_.take(), take);
  }

  // The rest of the line. More multiples than vectors must repeat one, so no more are read.
  rules::Multiples multiples(std::size_t at_least) {
    multiples_.clear();
    while (multiples_.size() < at_least || (!in_.at_end_of_line() && multiples_.size() <= state().m + 1)) {
      std::string_view text = in_.take();
      const bool has_denominator = text.find('/') != std::string_view::npos;
      rules::Coefficient factor = text[0] == '(' ? take_fraction(text) : skip(text, '-') ? -1 : 1;
      multiples_.push_back({whole(text, take_number), std::move(factor), has_denominator});
    }
    return multiples_;
  }

  OrbitsText text_{in_, ring_};
  rules::Derivation proof_ = start();
  std::vector<rules::Multiple> multiples_;  // a member, so that a line needs no allocation
};

}  // namespace checker
