// The limits of `claim orbits`.
#include <thread>

#include "cases.hpp"
#include "checker/rules/algebra.hpp"
#include "checker/rules/value.hpp"

namespace cases {
namespace {

// `make` gives a claim of any size. At the limit it has this verdict, and one more is refused.
void expect_at_most(int most, const std::string& what, const std::string& verdict, auto make) {
  expect3("", {{verdict, make(most)}, {"3 limit: more than " + std::to_string(most) + " " + what, make(most + 1)}});
}

// The same, for a claim in which '%' stands for the number.
void expect_number(int most, const std::string& what, const std::string& verdict, const std::string& claim) {
  expect_at_most(most, what, verdict, [&](int n) { return with(claim, "%", std::to_string(n)); });
}

const std::string unfinished = "1 grammar: expected a step";

}  // namespace

TEST(OrbitsLimit, Subject) {
  expect_number(64, "vertices", unfinished, "orbits pattern %");
  expect_number(2048, "as the dimension of an algebra", "1 total", "orbits algebra %;torus;total 1");
  expect_number(1'000'000'000, "as the absolute value", unfinished, "orbits algebra 3;bracket 1 2 3 -%");
  expect3("orbits type ", {{"1 type: the bracket", "B16"},
                           {"3 limit: more than 256 positive roots", "@A23"},
                           {"3 limit: more than 256 positive roots", "@D4294967300"}});
  expect_at_most(100'000, "brackets", unfinished, [](int count) {
    std::string claim = "orbits algebra 500";
    for (int a = 1; count > 0; ++a) {
      for (int b = a + 1; b < 500 && count-- > 0; ++b)
        claim += ";bracket " + std::to_string(a) + " " + std::to_string(b) + " 500 1";
    }
    return claim;
  });
}

TEST(OrbitsLimit, Numbers) {
  const std::string proof = heisenberg + heisenberg_proof;
  expect_number(1'000'000'000, "as the absolute value", "1 points", heisenberg + "branch 3 weights (-%)1");
  expect3(heisenberg, {{"3 limit", "@branch 3 weights (18446744073709551617)1"}});
  expect_number(1'000'000'000, "as the number of a slot", unfinished, heisenberg + "part as % 0 1 2 3");
  expect_number(1'000'000'000, "as the number of a slot", "1 recall", heisenberg + "recall % 0 1 2 3");
  expect_number(10'000, "as the exponent after 'over'", "1 total", proof + "total 1 over %");
  expect_number(10'000, "as an exponent or a degree in a total", ok, proof + heisenberg_total + "+0*t^%");
  expect3(proof, {{"1 total", "total t^1001"}, {"3 limit", "@total t^10000*t"}});
  expect_number(1'000, "as an exponent", "1 scale", heisenberg + "branch 3;torus;scale (2*a^%)1");
  expect_number(10'000, "as the dimension of an orbit", ok,
                "orbits pattern 1 by dimension;torus;total 1;dimension 0 1;dimension % 0");
  expect_at_most(100, "primes", ok, [](int count) {
    std::string claim = "orbits pattern 1;torus;total 1";
    for (int p = 2; count > 0; ++p) {
      if (!checker::is_prime(p)) continue;
      claim += ";characteristic " + std::to_string(p) + ";total 1";
      --count;
    }
    return claim;
  });
}

TEST(OrbitsLimit, OpenLinesNeedNoStack) {
  std::thread([] {
    const std::string what = "branch, part and split lines";
    expect_at_most(5000, what, ok, [](int n) {
      return heisenberg + repeat("part 0 1 2 3;", n - 1) + heisenberg_proof + repeat("torus;", n - 1) +
             heisenberg_total;
    });
    expect_at_most(5000, what, unfinished, [](int n) { return heisenberg + repeat("part 0 1 2 3;", n); });
    expect_at_most(5000, what, unfinished, [](int n) {
      return heisenberg + repeat("split 2;part 0 1 2 3;", n / 2) + repeat("split 2;", n % 2);
    });
  }).join();
}

TEST(OrbitsLimit, SplitsSinceTheNearestPart) {
  const std::string what = "split, cases and except lines";
  expect_at_most(200, what, unfinished, [](int n) {
    return heisenberg + repeat("split 2;", 150) + "part 0;torus;" + repeat("split 2;", n - 150);
  });
  expect_at_most(200, what, "1 points", [](int n) {
    return heisenberg + repeat("split 2;", 200) + "part 0 1 2 3;" + repeat("split 2;", 150) + "branch 3;" +
           repeat("split 2;", n - 150);
  });
}

TEST(OrbitsLimit, ParametersAndFacts) {
  const std::string start = "orbits algebra 4;bracket 1 2 3 1;";
  expect_at_most(128, "parameters", unfinished,
                 [&](int n) { return start + repeat("branch 4;branch 3 weights;torus;pair 1 2;torus;", n); });
  expect_at_most(10'000, "facts", "1 points", [&](int n) {
    return start + "branch 3;torus;pair 1 2;" + repeat("nonzero 1 by (1) = (1)(1);", n - 3) + "change a (a)";
  });
}

TEST(OrbitsLimit, TheLargestAlgebraHasWorkEnoughForItsTotal) {
  std::string claim = "orbits algebra 2048;torus;total 1";
  for (unsigned k = 1; k <= 2048; ++k)
    claim += "+" + checker::binomial(2048, k).mpz().get_str() + "*t^" + std::to_string(k);
  expect3("", {{ok, claim}});
}

TEST(OrbitsLimit, WorkAndMemory) {
  expect3("orbits pattern 64;", {{"3 limit: more than 30000000 units of work", repeat("scale 1;", 1000)}});
  expect_refusal(support::Shell().run("belitskii-check -",
                                      certificate("orbits pattern 64;" + repeat("branch 2016 weights;", 300), 3)),
                 3, "more than 256 MiB of memory");
}

// A short certificate runs out of work before it reaches these.
TEST(OrbitsLimit, TermsAndExponents) {
  const checker::Progress read{1, 1'000'000};
  checker::Ring ring(read);
  checker::rules::Algebra g{2048};
  for (unsigned k = 0; k < 1'000'000; ++k) g.terms.push_back({1, 2 + k / 1000, k % 1000, 1});
  checker::rules::add_terms(ring, g, {{1, 2, 0, 1}});
  EXPECT_THROW(checker::rules::add_terms(ring, g, {{2, 3, 0, 1}}), checker::Verdict);
  checker::rules::Laurent x = checker::rules::laurent_one;
  checker::rules::shift(x, {0, -100'000'000});
  EXPECT_THROW(checker::rules::shift(x, {0, -1}), checker::Verdict);
}

// A prime that only the other value lists takes a copy of the general one, even if all that is added to it is 0.
TEST(OrbitsLimit, CopiesOfAValueCostWork) {
  using namespace checker::rules;
  const checker::Progress read;
  checker::Work work(read);
  Value large{{0, {{}, 1, 1000, std::vector<checker::Integer>(1000)}}};
  work.spend(checker::limit::work.most - 2500);
  add(work, large, {{0, {}}, {2, {}}, {3, {}}});
  EXPECT_THROW(add(work, large, {{0, {}}, {5, {}}}), checker::Verdict);
}

}  // namespace cases
