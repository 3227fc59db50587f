#include "solver/math/states/proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "solver/base/error.hpp"
#include "solver/base/stop.hpp"

namespace belitskii::states {
namespace {

std::string fraction_text(Scalar c, Scalars& scalars) {
  if (Scalars::is_small(c)) return fmt::format("({})", c);
  const Scalar under = scalars.denominator(c);
  return under == 1 ? fmt::format("({})", scalars.text(c))
                    : fmt::format("({})/({})", scalars.text(c), scalars.text(under));
}

// A space, and then the vector with its factor.
void append_multiple(std::string& text, Scalar factor, Vector v, Scalars& scalars) {
  text += ' ';
  if (factor == -1) text += '-';
  if (factor != 1 && factor != -1) text += fraction_text(factor, scalars);
  text += fmt::format_int(v).c_str();
}

}  // namespace

// Where each part is held, and how often it is still to be used.
class ProofPrinter {
 public:
  explicit ProofPrinter(const std::function<void(std::string_view)>& sink) : sink_(sink) {}

  void count_uses(const Proof& proof) {
    for (const Proof::Part& part : proof.parts_) {
      if (uses_[part.proof.get()].left++ == 0) count_uses(*part.proof);
    }
  }

  void print(const Proof& proof) {
    const std::string_view text = proof.text_;
    std::size_t done = 0;
    for (const Proof::Part& part : proof.parts_) {
      buffer_ += text.substr(done, part.line - done);
      done = text.find('\n', part.line) + 1;
      print_part(*part.proof, text.substr(part.line, done - part.line));
    }
    buffer_ += text.substr(done);
    constexpr std::size_t kPiece = 1 << 16;
    if (buffer_.size() > kPiece) flush();
  }

  void flush() {
    stop_if_asked();
    sink_(buffer_);
    buffer_.clear();
  }

 private:
  struct Use {
    int left = 0;
    int slot = 0;  // none yet
  };

  void print_part(const Proof& proof, std::string_view vectors) {
    Use& use = uses_[&proof];
    use.left--;
    if (use.slot != 0) {
      fmt::format_to(std::back_inserter(buffer_), "recall {}{}", use.slot, vectors);
      if (use.left == 0) free_slots_.push_back(use.slot);
      return;
    }
    buffer_ += "part";
    if (use.left > 0) {
      if (free_slots_.empty()) free_slots_.push_back(++slots_);
      use.slot = free_slots_.back();
      free_slots_.pop_back();
      fmt::format_to(std::back_inserter(buffer_), " as {}", use.slot);
    }
    buffer_ += vectors;
    print(proof);
  }

  const std::function<void(std::string_view)>& sink_;
  std::string buffer_;
  std::unordered_map<const Proof*, Use> uses_;
  std::vector<int> free_slots_;
  int slots_ = 0;
};

// Makes it known that the numerator is zero, or is not.
void Proof::require(Scalar polynomial, bool zero, const Place& place) {
  if (!failure_.empty() || (zero ? polynomial == 0 : place.scalars().is_unit(polynomial))) return;
  try {
    const LemmaTexts& lemmas = place.cell().lemmas(polynomial, zero);
    if (lemmas.split) fail("the conditions are too hard: a fact that a step needs was not proved");
    for (const std::string& lemma : lemmas.texts) text_ += lemma + '\n';
  } catch (const LimitError& error) {
    fail(error.what());
  }
}

void Proof::require_invertible(const std::vector<Scalar>& factors, const Place& place) {
  std::vector<Scalar> done;
  for (const Scalar factor : factors) {
    if (place.is_plain(factor) || std::ranges::find(done, factor) != done.end()) continue;
    require(factor, false, place);
    require(place.scalars().denominator(factor), false, place);
    done.push_back(factor);
  }
}

// A checker cancels only single terms from a fraction. Any other factor of a denominator comes from a split, so after
// one the proof restates each coefficient that a step has touched.
void Proof::cancel(const State& state, const std::function<bool(const Term&)>& touched, const Place& place) {
  if (!place.is_split()) return;
  for (const Term& term : state.terms) {
    if (touched(term)) put(term, term.c, place);
  }
}

void Proof::add(const Addition& addition, const State& state, const Place& place) {
  require(place.scalars().denominator(addition.c), false, place);
  fmt::format_to(std::back_inserter(text_), "add {} {} {}\n", addition.i, addition.j,
                 fraction_text(addition.c, place.scalars()));
  cancel(
      state, [&](const Term& term) { return term.has_input(addition.i) || term.k == addition.j; }, place);
}

void Proof::scale(const std::vector<Scalar>& factors, const State& state, const Place& place) {
  if (std::ranges::count(factors, 1) == std::ssize(factors)) return;
  require_invertible(factors, place);
  text_ += "scale";
  for (std::size_t v = 0; v < factors.size(); v++) {
    if (factors[v] != 1) append_multiple(text_, factors[v], static_cast<Vector>(v), place.scalars());
  }
  text_ += '\n';
  const auto plain = [&](Vector v) { return place.is_plain(factors[v]); };
  cancel(
      state, [&](const Term& term) { return !plain(term.a) || !plain(term.b) || !plain(term.k); }, place);
}

void Proof::put(const Term& term, Scalar c, const Place& place) {
  Scalars& scalars = place.scalars();
  const Scalar under = scalars.denominator(c);
  require(under, false, place);
  if (c != term.c) {
    const Polynomial old_side = scalars.numerator(term.c) * scalars.numerator(under);
    require(scalars.of(old_side - scalars.numerator(c) * scalars.numerator(scalars.denominator(term.c))), true, place);
  }
  fmt::format_to(std::back_inserter(text_), "put {} {} {} {}\n", term.a, term.b, term.k, fraction_text(c, scalars));
}

void Proof::pair(const Pivot& pivot, std::optional<int> degree, const Place& place) {
  require(pivot.c, false, place);
  if (degree) {
    fmt::format_to(std::back_inserter(text_), "absorb {} {} {}\n", pivot.z, pivot.x, *degree);
  } else {
    fmt::format_to(std::back_inserter(text_), "pair {} {}\n", pivot.z, pivot.x);
  }
}

void Proof::part(const NormalForm& form, std::shared_ptr<const Proof> proof, const Place& everywhere) {
  fail(proof->failure_);
  require_invertible(form.factors, everywhere);
  parts_.push_back({text_.size(), std::move(proof)});
  for (std::size_t j = 0; j < form.sources.size(); j++) {
    append_multiple(text_, form.factors[j], form.sources[j], everywhere.scalars());
  }
  text_ += '\n';
}

void Proof::branch(const Branching& branching, const Place& place) {
  fmt::format_to(std::back_inserter(text_), "branch {}", branching.z);
  if (branching.weights) {
    text_ += " weights";
    for (const auto [v, weight] : *branching.weights) append_multiple(text_, place.integer(weight), v, place.scalars());
  }
  text_ += '\n';
}

void Proof::quotient(const State& state, const Place& place) {
  cancel(
      state, [](const Term& term) { return term.k == 0; }, place);
}

void Proof::split(Scalar polynomial, const Place& place) {
  text_ += "split " + place.scalars().text(polynomial) + '\n';
}

void Proof::points(const CellPoints& points) {
  fail(points.failure);
  text_ += points.proof;
}

void Proof::fail(const std::string& cause) {
  if (failure_.empty()) failure_ = cause;
}

void Proof::append(const Proof& rest) {
  fail(rest.failure_);
  for (const Part& part : rest.parts_) parts_.push_back({text_.size() + part.line, part.proof});
  text_ += rest.text_;
}

void Proof::require_whole() const {
  if (!is_whole()) throw LimitError(failure_);
}

void Proof::shrink() {
  text_.shrink_to_fit();
  parts_.shrink_to_fit();
}

std::size_t Proof::bytes() const {
  constexpr std::size_t kOverhead = 100;  // the allocator's, and the printer's
  return sizeof(Proof) + kOverhead + text_.size() + parts_.size() * sizeof(Part);
}

void Proof::write(const std::function<void(std::string_view)>& sink) const {
  ProofPrinter printer(sink);
  printer.count_uses(*this);
  printer.print(*this);
  printer.flush();
}

}  // namespace belitskii::states
