// What stands between Z3 and a wrong verdict: model verification, controls and the hard limit.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>

#include "proofs/smt/examine.hpp"
#include "proofs/smt/table.hpp"
#include "proofs/smt/verify.hpp"
#include "proofs/smt/worker.hpp"

namespace smt {
namespace {

constexpr Field kReals{Field::Kind::real};
constexpr Field kComplex{Field::Kind::complex};
constexpr Field kFive{Field::Kind::prime, 5};

Number real(const mpq_class& value) { return {Polynomial(value), {}}; }

TEST(Roots, ZeroIsDecidedExactly) {
  Roots roots;
  const Polynomial two = roots.add({{-2, 0, 1}, 1, 2});
  const Polynomial three = roots.add({{-3, 0, 1}, 1, 2});
  const Polynomial six = roots.add({{-6, 0, 1}, 2, 3});
  const Polynomial minus_two = roots.add({{-2, 0, 1}, -2, -1});
  const Polynomial half = roots.add({{1, 0, -2}, 0, 1});
  EXPECT_TRUE(roots.is_zero(two * three - six));
  EXPECT_TRUE(roots.is_zero(two + minus_two));
  EXPECT_TRUE(roots.is_zero(two * half - Polynomial(1)));
  EXPECT_FALSE(roots.is_zero(two - minus_two));
  EXPECT_TRUE(roots.is_zero(roots.add({{-1, 0, 1}, 0, 2}) - Polynomial(1)));
  const Polynomial one_of_three = roots.add({{2, -2, -1, 1}, -3, 4});
  EXPECT_NE(roots.is_zero(one_of_three - Polynomial(1)), roots.is_zero(one_of_three * one_of_three - Polynomial(2)));
  EXPECT_FALSE(roots.is_zero(two * three - six + Polynomial(mpq_class(1) >> 300)));

  // p - q·√2 for the convergents p/q is as near zero as a number of its size can be.
  mpq_class p = 1;
  mpq_class q = 1;
  for (int k = 0; k < 100; ++k) {
    EXPECT_FALSE(roots.is_zero(Polynomial(p) - Polynomial(q) * two));
    q += p;
    p = 2 * q - p;
  }
}

TEST(Roots, AnIntervalMustHoldARoot) {
  EXPECT_THROW(Roots().add({{-2, 0, 1}, 2, 3}), std::runtime_error);
  EXPECT_THROW(Roots().add({{}, 2, 3}), std::runtime_error);
}

TEST(Verification, AnArcMustMoveAlone) {
  const Row row = read_row("145|236|78: 24|17");
  const Query query{kReals, Question::arc, {1, 7}};
  Model model;
  EXPECT_EQ(fault_of(model, row, query), "the arc does not change");
  EXPECT_EQ(fault_of(model, row, control_of(query)), "");

  model.conjugator = {{{3, 7}, real(1)}, {{4, 7}, real(-1)}, {{5, 8}, real(-1)}, {{6, 8}, real(1)}};
  EXPECT_EQ(fault_of(model, row, query), "");
  EXPECT_THAT(describe(model, row, query), testing::EndsWith("where it has 2 in place of 1"));
  EXPECT_EQ(fault_of(model, row, control_of(query)), "the arc changes");

  model.conjugator[{6, 8}] = real(6);
  EXPECT_EQ(fault_of(model, row, query), "an earlier entry changes");
  EXPECT_EQ(fault_of(model, row, {kFive, Question::arc, {1, 7}}), "");
  model.conjugator = {{{1, 1}, real(2)}};
  EXPECT_EQ(fault_of(model, row, query), "the conjugator is not unitriangular");
  model.conjugator = {{{2, 1}, real(2)}};
  EXPECT_EQ(fault_of(model, row, query), "the conjugator is not upper triangular");
}

TEST(Verification, TheSpaceAndThePosetBindTheConjugator) {
  const auto fault = [](const char* row, const Space& space, Position e, Position entry) {
    Model model;
    model.conjugator = {{entry, real(1)}};
    return fault_of(model, read_row(row, space), {kReals, Question::arc, e});
  };
  using enum Space::Kind;
  EXPECT_EQ(fault("2x2: 2,2|1,2", {square, {}}, {1, 2}, {1, 2}), "");
  EXPECT_EQ(fault("2x2: 2,2|1,2", {square, Poset("-")}, {1, 2}, {1, 2}),
            "the conjugator has an entry outside the poset");
  // The entry (3,3) changes, and only the dual space drops it.
  EXPECT_EQ(fault("3x3: 3,1|2,1", {dual, {}}, {2, 1}, {2, 3}), "");
  EXPECT_EQ(fault("3x3: 3,1|2,1", {dual, {}}, {2, 1}, {1, 3}), "the arc does not change");
  EXPECT_EQ(fault("3x3: 3,1|2,1", {square, {}}, {2, 1}, {1, 3}), "an earlier entry changes");
}

TEST(Verification, SimilarityCoversTheDiagonalAndBelow) {
  const auto fault = [](const char* row, int scale) {
    Model model;
    model.values = {real(2)};
    model.other_values = {real(1)};
    model.conjugator = {{{1, 1}, real(scale)}};
    return fault_of(model, read_row(row, {Space::Kind::square, {}}), {kReals, Question::similar, {}});
  };
  EXPECT_EQ(fault("2x2: 2,1=a", 2), "");
  EXPECT_EQ(fault("2x2: 2,1=a", 1), "GA is not BG");
  EXPECT_EQ(fault("2x2: 1,1=a", 2), "GA is not BG");
}

TEST(Verification, AMemberLiesInTheFieldAndMeetsTheConditions) {
  const Row row = read_row("12|34: 13=a where a^2+1=0");
  const auto fault = [&](const Field& field, const Number& value) {
    Model model;
    model.values = {value};
    return fault_of(model, row, {field, Question::members, {}});
  };
  EXPECT_EQ(fault(kComplex, {{}, Polynomial(1)}), "");
  EXPECT_EQ(fault(kReals, {{}, Polynomial(1)}), "a parameter is not in the field");
  EXPECT_EQ(fault(kFive, real(2)), "");
  EXPECT_EQ(fault(kFive, real({2, 5})), "a parameter is not in the field");
  EXPECT_EQ(fault(kFive, real(5)), "a parameter is zero");
  EXPECT_EQ(fault(kReals, real(2)), "a condition fails");
}

TEST(Verification, SimilarMembersAreConjugateAndDifferent) {
  const auto fault = [](int a, int b, int scale, int last) {
    Model model;
    model.values = {real(a)};
    model.other_values = {real(b)};
    model.conjugator = {{{1, 1}, real(scale)}, {{2, 2}, real(scale)}, {{3, 3}, real(last)}, {{4, 4}, real(last)}};
    return fault_of(model, read_row("12|34: 13=a where a!=3"), {kReals, Question::similar, {}});
  };
  EXPECT_EQ(fault(1, 2, 2, 1), "");
  EXPECT_EQ(fault(1, 2, 1, 1), "GA is not BG");
  EXPECT_EQ(fault(1, 2, 0, 0), "the conjugator is singular");
  EXPECT_EQ(fault(2, 2, 1, 1), "the two members are equal");
  EXPECT_EQ(fault(1, 3, 3, 1), "a condition fails");
}

TEST(Controls, UnsatCountsOnlyBesideASatisfiedControl) {
  using enum Answer::Kind;
  const auto verdict = [](const char* row, Answer::Kind query, Answer::Kind control) {
    return examine(read_row(row), kReals,
                   [&](const Query& q) {
                     return Answer{q.control ? control : query, ""};
                   })
        .verdict;
  };
  EXPECT_EQ(verdict("123: -", unsat, sat), Verdict::passed);
  EXPECT_EQ(verdict("123: -", unsat, unsat), Verdict::undecided);
  EXPECT_EQ(verdict("123: -", unsat, unknown), Verdict::undecided);
  EXPECT_EQ(verdict("123: -", unknown, sat), Verdict::undecided);
  EXPECT_EQ(verdict("123: -", sat, sat), Verdict::refuted);
  EXPECT_EQ(verdict("123: - where 2=0", unsat, sat), Verdict::empty);
  EXPECT_EQ(verdict("123: - where 2=0", unsat, unsat), Verdict::undecided);
}

TEST(Worker, KillsAJobThatNeverEnds) {
  const auto endless = [](const Request&) -> Answer {
    std::signal(SIGALRM, SIG_IGN);
    std::signal(SIGTERM, SIG_IGN);
    for (;;) pause();
  };
  Worker worker(endless, std::chrono::milliseconds(20));
  for (int round = 0; round < 2; ++round) {
    const Answer answer = worker.ask({});
    EXPECT_EQ(answer.kind, Answer::Kind::unknown);
    EXPECT_EQ(answer.text, "stopped at the limit of 0.02 s");
  }
}

TEST(Worker, GoesOnAfterAFailure) {
  const auto job = [](const Request& request) -> Answer {
    if (request.row == 1) std::raise(SIGKILL);
    if (request.row == 2) _exit(0);
    if (request.row == 3) throw std::runtime_error("out of memory");
    return {Answer::Kind::sat, std::string(1'000'000, 'x')};
  };
  Worker worker(job, std::chrono::hours(1));
  const std::vector<std::string> causes = {"Z3 ended with signal 9", "Z3 ended with status 0", "out of memory"};
  for (std::size_t k = 0; k < causes.size(); ++k) {
    const Answer failed = worker.ask({k + 1, {}});
    EXPECT_EQ(failed.kind, Answer::Kind::unknown);
    EXPECT_EQ(failed.text, causes[k]);
    EXPECT_EQ(worker.ask({}).text.size(), 1'000'000U);
  }
}

}  // namespace
}  // namespace smt
