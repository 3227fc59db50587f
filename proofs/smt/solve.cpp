#include "proofs/smt/solve.hpp"

#include <fmt/format.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <unordered_map>

#include "proofs/smt/encode.hpp"
#include "proofs/smt/verify.hpp"

namespace smt {
namespace {

constexpr int kMaxMebibytes = 2048;
constexpr std::size_t kMaxKnown = 20'000;

mpq_class rational_of(const z3::expr& numeral) {
  std::string digits;
  if (!numeral.is_numeral(digits)) throw std::runtime_error("it holds a value that is not a number");
  mpq_class value(digits, 10);
  value.canonicalize();
  return value;
}

Polynomial real_of(const z3::expr& value, Roots& roots) {
  if (!value.is_algebraic()) return Polynomial(rational_of(value));
  constexpr unsigned kDigits = 3;
  Root root{{}, rational_of(value.algebraic_lower(kDigits)), rational_of(value.algebraic_upper(kDigits))};
  for (const z3::expr& c : value.algebraic_poly()) root.coefficients.push_back(rational_of(c).get_num());
  return roots.add(root);
}

Model model_of(const z3::model& found, const Formula& formula) {
  Model model;
  const auto number = [&](const Parts& parts) {
    const auto part = [&](std::size_t k) { return real_of(found.eval(parts[k], true), model.roots); };
    return Number{parts.empty() ? Polynomial(1) : part(0), parts.size() == 2 ? part(1) : Polynomial()};
  };
  for (const Parts& parts : formula.values) model.values.push_back(number(parts));
  for (const Parts& parts : formula.other_values) model.other_values.push_back(number(parts));
  for (const auto& [p, parts] : formula.conjugator) model.conjugator[p] = number(parts);
  return model;
}

Answer verified(const z3::model& found, const Formula& formula, const Row& row, const Query& query) {
  std::string fault;
  try {
    const Model model = model_of(found, formula);
    fault = fault_of(model, row, query);
    if (fault.empty()) return {Answer::Kind::sat, query.control ? "" : describe(model, row, query)};
  } catch (const std::runtime_error& error) {
    fault = error.what();
  }
  return {Answer::Kind::unknown, "Z3's model was not accepted: " + fault};
}

void prepare_memory() {
  z3::set_param("memory_max_size", kMaxMebibytes);
#ifdef __GLIBC__
  // Z3 frees large blocks after each query. Returning them to the kernel each time would double the run's time.
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
}

}  // namespace

class Solver::Session {
 public:
  explicit Session(unsigned steps) {
    for (z3::solver* solver : {&linear_, &bits_, &nonlinear_}) solver->set("rlimit", steps);
  }

  bool full() const { return known_.size() >= kMaxKnown; }

  Answer answer(const Row& row, const Query& query) {
    const Formula formula = encode(context_, row, query);
    z3::expr_vector assertions(context_);
    for (const z3::expr& assertion : formula.assertions) assertions.push_back(assertion);
    const z3::expr whole = z3::mk_and(assertions);
    if (const auto known = known_.find(whole.id()); known != known_.end()) return {known->second.kind, ""};

    z3::solver& solver = query.field.kind == Field::Kind::prime ? bits_ : formula.linear ? linear_ : nonlinear_;
    solver.push();
    solver.add(whole);
    const z3::check_result result = solver.check();
    if (result == z3::unknown) return {Answer::Kind::unknown, "Z3 gave up: " + solver.reason_unknown()};
    Answer answer =
        result == z3::sat ? verified(solver.get_model(), formula, row, query) : Answer{Answer::Kind::unsat, ""};
    solver.pop();
    // A counterexample is never reused: each is verified against its own row.
    if (answer.kind == (query.control ? Answer::Kind::sat : Answer::Kind::unsat)) {
      known_.emplace(whole.id(), Known{whole, answer.kind});
    }
    return answer;
  }

 private:
  struct Known {
    z3::expr formula;  // held, so that its id is not given to another
    Answer::Kind kind;
  };

  z3::tactic tactic(const char* name) { return {context_, name}; }

  z3::context context_;
  // Setting a solver up costs more than most queries, so these stay.
  z3::solver linear_{context_, z3::solver::simple()};
  z3::solver bits_{context_, z3::solver::simple()};
  // Most equations give one unknown outright. Substituting those leaves a few unknowns for the costly decision
  // procedure.
  z3::solver nonlinear_ =
      (tactic("simplify") & tactic("propagate-values") & tactic("solve-eqs") & tactic("qfnra-nlsat")).mk_solver();
  // Rows that agree up to an arc give the very same formula there, and Z3 gives equal formulas one id.
  std::unordered_map<unsigned, Known> known_;
};

Solver::Solver(unsigned steps) : steps_(steps) {}
Solver::~Solver() = default;

Answer Solver::answer(const Row& row, const Query& query) {
  // The session is kept only after a decided query, since Z3's state is in doubt after any other.
  std::unique_ptr<Session> session = std::move(session_);
  if (!session || session->full()) {
    prepare_memory();
    session = std::make_unique<Session>(steps_);
  }
  Answer answer = session->answer(row, query);
  if (answer.kind != Answer::Kind::unknown) session_ = std::move(session);
  return answer;
}

std::string z3_version() {
  unsigned major = 0;
  unsigned minor = 0;
  unsigned build = 0;
  unsigned revision = 0;
  Z3_get_version(&major, &minor, &build, &revision);
  return fmt::format("{}.{}.{}", major, minor, build);
}

}  // namespace smt
