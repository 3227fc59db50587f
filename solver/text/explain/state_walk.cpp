#include "solver/text/explain/state_walk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "solver/base/stop.hpp"
#include "solver/base/text.hpp"
#include "solver/math/states/steps.hpp"
#include "solver/text/explain/points.hpp"
#include "solver/text/explain/wording.hpp"

namespace belitskii {
namespace {

class StateTeller {
 public:
  explicit StateTeller(Reader& reader) : reader_(reader) {}

  std::vector<Passage> run(const LieAlgebra& algebra) {
    tell(states::state_of(algebra, place_), 0);
    return std::move(cases_);
  }

 private:
  using State = states::State;
  using Vector = states::Vector;

  struct Multiples {
    std::vector<Vector> vectors;
    std::vector<Scalar> factors;  // of all the state's vectors
  };

  // Returns the number of its case.
  std::size_t tell(State state, int depth) {
    reader_.require_within(depth <= 500, "500 cases within each other");
    const std::size_t number = cases_.size() + 1;
    cases_.emplace_back();
    Passage told;
    told.paragraph(brackets(state), fmt::format("Case {}.", number));
    while (!state.terms.empty() && !is_one_of(reader_.peek(), {"branch", "split"})) {
      const std::string lemmas = in_words(reader_.lemmas(), reader_.setting.names);
      const std::string sentence = step(state, depth);
      told.item(sentence + lemmas + " " + brackets(state));
    }
    told.item(state.terms.empty() ? points() : reader_.peek() == "split" ? split(state, depth) : branch(state, depth));
    cases_[number - 1] = std::move(told);
    return number;
  }

  std::string step(State& state, int depth) {
    if (is_one_of(reader_.peek(), {"part", "recall"})) return part(state, depth);
    std::string sentence;
    if (reader_.take("add")) {
      const states::Addition addition{vector(state, 1), vector(state, 0), fraction(reader_.token("a fraction"))};
      states::add(state, addition, place_);
      sentence = fmt::format("Add ${}$ to ${}$.", multiple(addition.c, addition.j), name(addition.i));
    } else if (reader_.take("scale")) {
      const Multiples scaling = multiples(state);
      states::scale(state, scaling.factors, place_);
      sentence = "Take " + in_formulas(scaling) + " in place of those basis vectors.";
    } else if (reader_.take("put")) {
      const states::Term wanted{vector(state, 1), vector(state, 1), vector(state, 0),
                                fraction(reader_.token("a fraction"))};
      const auto term = std::ranges::find(state.terms, wanted.triple(), &states::Term::triple);
      if (term == state.terms.end()) reader_.fail("the state has no such term");
      term->c = wanted.c;
      state.collect(place_);
      sentence = "Simplify a coefficient.";
    } else {
      sentence = pair(state);
    }
    reader_.end_line();
    return sentence;
  }

  std::string pair(State& state) {
    const bool absorbs = reader_.take("absorb");
    if (!absorbs && !reader_.take("pair")) reader_.fail("expected a step, but found " + in_quotes(reader_.peek()));
    const Vector z = vector(state, 1);
    const Vector x = vector(state, 1);
    std::string sentence = fmt::format("Pair ${}$ with ${}$.", name(z), name(x));
    if (!absorbs) {
      states::pair(state, x);
      return sentence;
    }
    states::absorb(state, z, x);
    return sentence + fmt::format(" Absorb ${}$, by a series of degree {}.", name(z), reader_.number(1, 6));
  }

  std::string part(State& state, int depth) {
    constexpr int kMaxSlot = 1'000'000'000;
    const bool recalled = reader_.token("a step") == "recall";
    const int slot = recalled || reader_.take("as") ? reader_.number(0, kMaxSlot) : -1;
    if (recalled && !slots_.contains(slot)) reader_.fail("that slot is empty");
    const Multiples basis = multiples(state);
    if (basis.vectors[0] != 0) reader_.fail("a part must name vector 0 first");
    std::vector<Vector> numbers(state.vectors);
    for (std::size_t j = 0; j < basis.vectors.size(); j++) numbers[basis.vectors[j]] = static_cast<Vector>(j);
    State inner = state;
    std::erase_if(inner.terms, [&](const states::Term& term) { return numbers[term.a] == 0; });
    std::erase_if(state.terms, [&](const states::Term& term) { return numbers[term.a] != 0; });
    states::scale(inner, basis.factors, place_);
    inner = states::renamed(inner, basis.vectors, place_);
    const std::string vectors = in_formulas(basis);
    reader_.end_line();
    const Names outer = std::exchange(reader_.setting.names, {});
    const std::size_t number = recalled ? slots_.at(slot) : tell(inner, depth + 1);
    reader_.setting.names = outer;
    if (slot >= 0) slots_[slot] = number;
    return fmt::format("The vectors {} are the basis of a part, which is Case {}{}.", vectors, number,
                       recalled ? " again" : "");
  }

  std::string branch(const State& state, int depth) {
    reader_.expect("branch");
    const Vector z = vector(state, 1);
    const bool scaled = reader_.take("weights");
    std::vector<std::string> weights;
    if (scaled && !reader_.peek().empty()) {
      const Multiples given = multiples(state);
      for (const Vector v : given.vectors)
        weights.push_back(fmt::format("${}$ for ${}$", formula(given.factors[v]), name(v)));
    }
    reader_.end_line();
    const std::size_t zero = tell(states::quotient(state, z, 0, place_), depth + 1);
    Names& names = reader_.setting.names;
    reader_.require_within(names.size() < kMaxVariables, "128 parameters");
    const Scalar c = scaled ? 1 : place_.scalars().parameter(static_cast<int>(names.size()));
    if (!scaled) names.push_back(standard_names()[names.size()]);
    const std::size_t other = tell(states::quotient(state, z, c, place_), depth + 1);
    if (!scaled) names.pop_back();
    return fmt::format(
        "Branch on $λ({})$. It is 0 in Case {}, and ${}$ in Case {}, which {}.", name(z), zero, formula(c), other,
        !scaled ? "has that new parameter"
                : "stands for all $t$ nonzero values" + (weights.empty() ? "" : ", by the weights " + listed(weights)));
  }

  std::string split(const State& state, int depth) {
    const Conditions where = reader_.split_line({})[0];
    const std::size_t zero = tell(state, depth + 1);
    return fmt::format("Case {} has {}, and Case {} has the other points.", zero,
                       in_words(where, reader_.setting.names), tell(state, depth + 1));
  }

  std::string points() {
    const bool plain = reader_.setting.names.empty() && reader_.peek() == "torus" && reader_.peek(1).empty();
    const std::string sentences = points_in_words(reader_, true);
    return plain ? "The average is 1." : "The average is 1, so we count the points." + sentences;
  }

  Vector vector(const State& state, int least) { return vector(reader_.token("a vector"), state, least); }

  Vector vector(std::string_view text, const State& state, int least) {
    const mpz_class number = reader_.integer(text);
    if (number < least || number >= state.vectors)
      reader_.fail("the state has no vector " + in_quotes(text) + " for that");
    return static_cast<Vector>(number.get_ui());
  }

  Scalar fraction(std::string_view text) {
    const auto [top, under] = reader_.fraction(text);
    return place_.divide(place_.scalars().of(top), place_.scalars().of(under));
  }

  Multiples multiples(const State& state) {
    Multiples all{{}, std::vector<Scalar>(state.vectors, 1)};
    do {
      const std::string_view text = reader_.token("a vector");
      const std::size_t start = text.starts_with('-') ? 1 : text.rfind(')') + 1;
      const Vector v = vector(text.substr(start), state, 0);
      if (std::ranges::find(all.vectors, v) != all.vectors.end()) reader_.fail("a vector is named twice");
      all.vectors.push_back(v);
      all.factors[v] = start == 0 ? 1 : text[0] == '-' ? -1 : fraction(text.substr(0, start));
      if (all.factors[v] == 0) reader_.fail("explain takes no factor 0");
    } while (!reader_.peek().empty());
    return all;
  }

  static std::string name(Vector v) { return fmt::format("e_{{{}}}", v); }

  // Steps can make a coefficient grow fast, and each is printed after each step.
  std::string formula(Scalar c) {
    constexpr int kMaxDegree = 100;
    constexpr std::size_t kMaxLength = 10'000;
    const Polynomial top = place_.scalars().numerator(c);
    const Polynomial under = place_.scalars().numerator(place_.scalars().denominator(c));
    reader_.require_within(std::max(top.degree(), under.degree()) <= kMaxDegree, "100 on a coefficient's degree");
    std::string text = quotient(top, under, standard_names());
    reader_.require_within(text.size() <= kMaxLength, "10,000 characters in a coefficient");
    return text;
  }

  std::string multiple(Scalar c, Vector v) {
    return (c == 1 ? "" : c == -1 ? "-" : as_factor(formula(c)) + "*") + name(v);
  }

  std::string in_formulas(const Multiples& all) {
    std::vector<std::string> parts;
    parts.reserve(all.vectors.size());
    for (const Vector v : all.vectors) parts.push_back("$" + multiple(all.factors[v], v) + "$");
    return listed(parts);
  }

  std::string brackets(const State& state) {
    constexpr std::size_t kMaxBytes = 50'000'000;
    stop_if_asked();
    if (state.terms.empty()) return "No bracket is left.";
    std::vector<std::string> parts;
    const states::Term* before = nullptr;
    for (const states::Term& term : state.terms) {
      const std::string summand = multiple(term.c, term.k);
      if (before != nullptr && before->a == term.a && before->b == term.b) {
        parts.back().back() = summand[0] == '-' ? ' ' : '+';
        parts.back() += summand + "$";
      } else {
        parts.push_back(fmt::format("$[{},{}] = {}$", name(term.a), name(term.b), summand));
      }
      before = &term;
      bytes_ += summand.size() + 20;
    }
    reader_.require_within(bytes_ <= kMaxBytes, "50 MB of brackets");
    return "We have " + listed(parts) + ".";
  }

  Reader& reader_;
  states::Fields fields_;
  states::Numbers numbers_{fields_, false};
  states::Place place_{numbers_};
  std::vector<Passage> cases_;
  std::map<int, std::size_t> slots_;  // the case in each
  std::size_t bytes_ = 0;
};

}  // namespace

void tell_states(Reader& reader, const LieAlgebra& algebra, Passage& proof) {
  for (const Passage& told : StateTeller(reader).run(algebra)) {
    proof.blocks.insert(proof.blocks.end(), told.blocks.begin(), told.blocks.end());
  }
}

}  // namespace belitskii
