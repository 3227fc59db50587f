// Each stated limit: the most that it allows is accepted, and one more is refused with status 3.
#include "cases.hpp"
#include "checker/ring.hpp"
#include "checker/rules/points.hpp"
#include "checker/spool.hpp"

namespace cases {
namespace {

// A claim with 128 symbols and the fact 0 != 0, in which any identity with the left side 0 can be tried.
std::string with_identity(const std::string& pairs) {
  return "comparison;group D;field Q;size 1;symbols " + series("x%", " ", 128) +
         ";matrix A;0;matrix B;1;split 0;case dissimilar;support 1,1;case;@absurd (0) = " + pairs;
}

Case unmarked_ok(std::string proof) {
  std::erase(proof, '@');
  return {ok, proof};
}

// `make` gives a correct claim of any size.
template <typename Make>
void expect_limit(int most, const std::string& what, Make make) {
  expect("", {unmarked_ok(make(most)), {"3 limit: more than " + std::to_string(most) + " " + what, make(most + 1)}});
}

}  // namespace

TEST(Limit, Size) {
  expect("", {{"3 limit: more than 64 vertices", "@table 65 all", ""},
              {"3 limit: more than 64 vertices", "@table 18446744073709551617 all", ""},
              {"3 limit: more than 256 vertices", "@canonical " + series("%", "|", 257) + ": -"}});
  expect_limit(256, "vertices", [](int n) { return "@noncanonical " + series("%", " ", n) + ": 1 3;1,3 remove +1,2"; });
  expect_limit(256, "vertices", [](int n) {
    const std::string rows = repeat(repeat("1 ", n) + ";", n);
    return "comparison;group D;field Q;@size " + std::to_string(n) + ";matrix A;" + rows + "matrix B;" +
           with(rows, "1", "0") + "case dissimilar;support 1,1";
  });
}

TEST(Limit, Names) {
  expect_limit(128, "parameters", [](int count) {
    std::string arcs;
    for (int j = 3; j < count + 3; ++j) arcs += "|1 " + std::to_string(j) + "=x" + std::to_string(j);
    return "@noncanonical " + series("%", " ", 140) + ": " + arcs.substr(1) + ";1,3 remove (x130)1,2";
  });
}

TEST(Limit, Nesting) {
  expect_limit(200, "split, cases and except", [](int depth) {
    return "noncanonical 123: 13;" + repeat("split 2;", 100) + repeat("1,3 cases 2;", depth - 100) +
           repeat("1,3 remove +1,2;", depth + 1);
  });
}

TEST(Limit, Lists) {
  expect_limit(10'000, "conditions", [](int count) { return "@canonical 1: - where " + series("%!=0", ", ", count); });
  expect_limit(10'000, "lemmas", [](int count) {
    return "canonical 12: -;" + repeat("1,2 nonzero 1 by (1) = (1)(1);", count) + "1,2 keep +1,2";
  });
  expect_limit(10'000, "factors",
               [](int count) { return "canonical 12: - where 1=0;@1,2 absurd " + repeat("(1)", count) + " = (1)(1)"; });
  expect_limit(10'000, "pairs in", [](int count) { return with_identity(series("(%)(0)", " + ", count)); });
  expect_limit(10'000, "steps", [](int count) {
    return "comparison;group D;field Q;size 1;matrix A;1;matrix B;2;case dissimilar;@product" + repeat(" +1,1", count);
  });
}

TEST(Limit, Degree) {
  expect_limit(1000, "as an exponent", [](int d) { return with_identity("(x128^" + std::to_string(d) + ")(0)"); });
  expect_limit(1000, "as an exponent",
               [](int d) { return with_identity("(x1^500*x2^" + std::to_string(d - 500) + ")(0)"); });
  expect_limit(1000, "as an exponent", [](int d) {
    const std::string power = "(a^" + std::to_string(d - 1) + ")";
    return "noncanonical 123: 13=a where a=0;@1,3 absurd " + power + "(a) = " + power + "(a)";
  });
}

TEST(Limit, Terms) {
  const auto polynomial = [](int terms) {
    std::string text = "0";
    for (int k = 0; k < terms; ++k) {
      text += "+x" + std::to_string(1 + k % 50) + "*x" + std::to_string(51 + k / 50 % 50) + "*x101^" +
              std::to_string(k / 2500 % 7) + "*x102^" + std::to_string(k / 17500);
    }
    return text;
  };
  expect_limit(100'000, "terms", [&](int terms) { return with_identity("(" + polynomial(terms) + ")(0)"); });
  const std::string p = polynomial(3163);
  expect("", {{"3 limit: more than 10000000 pairs of terms",
               "comparison;group D;field Q;size 1;symbols " + series("x%", " ", 128) + ";matrix A over " + p +
                   ";1;matrix B;" + p + ";case dissimilar;@product +1,1"}});
}

TEST(Limit, Numbers) {
  expect_limit(100'000, "digits", [](int digits) { return with_identity("(" + repeat("9", digits) + ")(0)"); });
  const std::string big = repeat("9", 100'000) + "*";  // 332,193 bits
  expect("", {unmarked_ok(with_identity("(" + repeat(big, 12) + "1)(0)")),
              {"3 limit: more than 4000000 bits", with_identity("(" + repeat(big, 13) + "1)(0)")}});
}

// Each of these is within the other limits, and asks for far more work than its length suggests.
TEST(Limit, Work) {
  const std::string line = "3 limit: more than 100000000 units of work for one line";
  const std::string total = "3 limit: more than 30000000 units of work";
  const std::string big = repeat(repeat("9", 100'000) + "*", 12) + "1";
  const std::string header = "comparison;group D;field ";
  const std::string powers = series("x^%", "+", 500);
  std::string cases = "case similar;matrix G;1;conjugate;";
  for (int depth = 0; depth < 9; ++depth) cases = "split 1;" + repeat(cases, 2);
  expect("", {
                 {line, with_identity("(" + repeat("9*", 1'000'000) + "1)(0)")},
                 {line, with_identity("(" + big + repeat("*1", 100'000) + ")(0)")},
                 {line, with_identity("(" + big + repeat("+1", 100'000) + ")(0)")},
                 {total, header + "Q;size 1;symbols x;matrix A over " + powers + ";" + powers + ";matrix B over " +
                             powers + ";" + powers + ";" + cases},
                 {line, header + "2 z z^64+z^4+z^3+z+1;size 16;symbols x;matrix A;@0 " +
                            repeat(series("z^800*x^%", "+", 200) + " ", 15)},
                 {total, header + "Q;size 1;matrix A;0;matrix B;0;split " + repeat("0+", 100'000) + "0;" + cases},
             });
}

// The allowance grows with the tokens, and faster with those that spell elements of GF(p^k). Nothing else adds to it.
TEST(Limit, WorkAllowed) {
  const std::string work = with_identity("(" + repeat("9*", 50'000) + "1)(0)");  // 62 million units
  const std::string total = "3 limit: more than 30000000 units";
  const std::string in_field = with(work, "field Q", "field 2 z z^8+z^4+z^3+z+1");
  expect("", {unmarked_ok(with(work, "A;0", "A;0" + repeat("+0", 200'000))),
              unmarked_ok(with(in_field, "A;0", "A;0" + repeat("+z-z", 10'000))),
              {total, with(in_field, "A;0", "A;0" + repeat("+1-1", 10'000))},
              {total, with(work, "size", "size" + repeat(" \t", 200'000))},
              {total, with(work, "size 1", "size 1 #" + repeat("x", 400'000))}});
  // Each entry of `conjugate` counts as a line: together these nine are past the limit for one.
  const std::string big = repeat(repeat("9", 100'000) + "*", 12) + "1";
  std::string diagonal;
  for (int i = 0; i < 3; ++i) diagonal += repeat("0 ", i) + "1 " + repeat("0 ", 2 - i) + ";";
  const std::string rows = repeat(repeat(series("x^%", "+", 80) + " ", 3) + ";", 3);
  expect("comparison;group D;field Q;size 3;symbols x;",
         {{ok, "matrix A over " + big + ";" + rows + "matrix B over " + big + ";" + rows + "case similar;matrix G;" +
                   diagonal + "conjugate"}});
}

// The tokens that ask for such a product allow more than it costs, so no certificate shows the charge.
TEST(Limit, AProductWithZeroCostsOneUnit) {
  const checker::Progress nothing;
  checker::Ring ring(nothing);
  checker::Sum sum;
  const checker::Polynomial zero;
  ring.work.spend(checker::limit::work.most - 2);
  ring.add(sum, 1, checker::one, zero);
  ring.add(sum, 1, zero, checker::one);
  EXPECT_THROW(ring.add(sum, 1, zero, zero), checker::Verdict);
}

TEST(Limit, FieldsAndShards) {
  expect("", {{"3 limit: more than 64 bits", "reduction;group B;@field 18446744073709551629"},
              {"3 limit: more than 64 as the degree of a field", "reduction;group B;@field 2 z z^65+z^18+1"},
              {ok, "table 1 all shard 1/1000000 cut 1", "scope 1 all shard 1/1000000 cut 1"},
              {"3 limit: more than 1000000 shards", "@table 1 all shard 1/1000001 cut 1", ""}});
}

TEST(Limit, SpacesAndNumberFields) {
  const auto field = [](const std::string& m, const std::string& entry) {
    return "comparison;group D;field Q z " + m + ";size 1;matrix A;" + entry +
           ";matrix B;0;case dissimilar;support 1,1";
  };
  const std::string big = repeat("9", 100'000);
  expect2("", {
                  {ok, "noncanonical space square 256x256: 256,256|1,256;1,256 remove +1,256"},
                  {"3 limit: more than 256 vertices", "@noncanonical space square 257x257: -"},
                  {"3 limit: more than 64 vertices", "@table 65 all space dual", ""},
                  {"3 limit: more than 128 parameters", "table 12 all space square poset -",
                   "scope 12 all space square poset -"},
                  {ok, field("z^64-2", "z^63+1")},
                  {"3 limit: more than 64 as the degree of a field", field("z^65-2@", "1")},
                  {"3 limit: more than 4000000 bits", field("z^2-" + big, "@z^1000")},
                  {"3 limit: more than 30000000 units", field("z^64-" + big + "*z^63", "z") + "@"},
              });
}

TEST(Limit, Counts) {
  const std::string solved = "solve b a-b;torus";
  const std::string absurd = "absurd (1) = (1)(1)";
  const auto nested = [&](int splits) { return repeat("split 1;" + absurd + ";", splits); };
  const std::string lemma = "nonzero a by (a) = (1)(a);";
  const std::string facts = "3 limit: more than 10000 facts";
  expect2("", {
                  {"3 limit: more than 64 vertices", "@count 65 all"},
                  {ok, "count 64 all space dual poset -;total 1"},
                  {ok, square2(nested(198) + "except 1;" + solved + ";" + absurd)},
                  {"3 limit: more than 200 split, cases and except", square2(nested(199) + "@except 1")},
                  {"3 limit: more than 200 split", square2(repeat(lemma + "except a;", 199) + "@split 1")},
                  {ok, square2(repeat(lemma, 9999) + "drop " + lemma + lemma + lemma + "drop " + lemma + solved)},
                  {facts, square2(repeat(lemma, 9999) + "@" + lemma + solved)},
                  {facts, square2(repeat(lemma, 9999) + "@split 1")},
              });
}

TEST(Limit, PrimesOfACount) {
  const auto each_prime = [](int count, const std::string& pattern) {
    std::string text;
    for (int p = 2; count > 0; ++p) {
      if (!checker::is_prime(p)) continue;
      for (const char c : pattern) text += c == '%' ? std::to_string(p) : std::string(1, c);
      --count;
    }
    return text;
  };
  // Each `split 0` has room for a count by one prime, which its `except` takes away again.
  const auto by_torus = [&](int count) {
    const std::string drop = "drop zero 0 by (0) = (1)(0);";
    return square2("solve b a-b;" + repeat("split 0;" + drop, count) + "torus" +
                   each_prime(count, ";except 0;split %;torus %;except %;torus;torus %;" + drop + "torus"));
  };
  const std::string message = "3 limit: more than 100 primes";
  expect2("", {
                  {ok, by_torus(100)},
                  {message, with(by_torus(101), "torus 547", "@torus 547")},
                  {message, by_torus(100) + ";total t^3+4*t^2+4*t+1 in 547"},
                  {ok, "count 1 all;total 1" + each_prime(100, ";total 1 in %")},
                  {message, "count 1 all;total 1" + each_prime(101, ";total 1 in %")},
              });
}

// Or many short POINTS could each copy many long facts.
TEST(Limit, PuttingFactsBackCostsWork) {
  const checker::Progress nothing;
  checker::Ring ring(nothing);
  checker::rules::Facts facts(ring);
  for (int k = 0; k < 100; ++k) facts.assume(checker::one, checker::rules::Is::nonzero);
  ring.work.spend(checker::limit::work.most - 400);
  EXPECT_THROW(checker::rules::points(ring, facts, [] {}), checker::Verdict);
}

// One matrix in a million is in this shard, which is too few to pay for the walk over 2^49 of them.
TEST(Limit, WorkOfFixedPositions) {
  std::string poset;
  for (int i = 1; i <= 7; ++i) {
    for (int j = 8; j <= 14; ++j) poset += "," + std::to_string(i) + "<" + std::to_string(j);
  }
  const std::string scope = "64 all shard 1/1000000 cut 64 space nilpotent poset " + poset.substr(1);
  expect_refusal(support::Shell().run("belitskii-check - absent", certificate("table " + scope, 2)), 3,
                 "units of work");
}

// These 2^18 rows take more work than is free. The table is opened only once the walk has ended.
TEST(Limit, YieldedRowsBuyWork) {
  const std::string claim = "table 64 all space nilpotent poset " + series("%<64", ",", 18);
  expect_refusal(support::Shell().run("belitskii-check - absent", certificate(claim, 2)), 2, "absent: file");
}

TEST(Limit, Disk) {
  checker::Spool spool;
  spool.add(repeat("x", 1 << 24), 1);
  EXPECT_FALSE(spool.has_room("x", 0));
  EXPECT_TRUE(spool.has_room(repeat("x", 4), 1));
  EXPECT_FALSE(spool.has_room(repeat("x", 5), 1));
}

// The proof yields 2^64 rows. No file may pass 40 MB here, and a sparse table buys no more.
TEST(Limit, AShortProofSpoolsLittle) {
  const support::Shell shell;
  shell.write("table", "scope 8 all space square poset -\n");
  const auto check = [&] {
    return shell.run("ulimit -f 40000; belitskii-check table -", certificate("table 8 all space square poset -", 2));
  };
  expect_refusal(check(), 1, "table: the proof yields the row '8x8: 8,1|");
  std::filesystem::resize_file(shell.path("table"), 1ULL << 30);
  expect_refusal(check(), 3, "bytes in a line");
}

// Nor does a long line buy much, although its tokens count.
TEST(Limit, ALongClaimSpoolsLittle) {
  const support::Shell shell;
  const std::string star = "64 all space nilpotent poset " + series("%<64", ",", 63) + repeat(",1<64", 200000);
  shell.write("table", "scope " + star + "\n");
  expect_refusal(shell.run("ulimit -f 40000; belitskii-check table -", certificate("table " + star, 2)), 1, "lacks");
}

// The rows of a star, which are all sets of its arcs, are more than the spool takes.
TEST(Limit, AShortProofOfALongTable) {
  std::string scope = "20 all space nilpotent poset 1<2", table;
  for (int j = 3; j <= 20; ++j) scope += ",1<" + std::to_string(j);
  for (unsigned arcs = (1U << 19) - 1; arcs > 0; --arcs, table.back() = '\n') {
    table += "20x20: ";
    for (unsigned j = 2; j <= 20; ++j) {
      if (((arcs >> (20 - j)) & 1U) != 0) table += "1," + std::to_string(j) + "|";
    }
  }
  ASSERT_GT(table.size(), 20U << 20);
  const support::Shell shell;
  shell.write("whole", "scope " + scope + "\n" + table + "20x20: -\n");
  shell.write("proof", certificate("table " + scope, 2));
  // The table is complete only after more blank lines than a pipe holds, which the checker must have taken.
  const support::Outcome late =
      shell.run("{ cat proof; head -c 200000 /dev/zero | tr '\\0' '\\n'; cp whole late; } | belitskii-check late -");
  EXPECT_TRUE(late.verified()) << late.err;
  EXPECT_THAT(late.out, testing::HasSubstr("Rows in the table: 524288."));
  expect_refusal(shell.run("{ cat proof; echo more; } | belitskii-check whole -"), 1, "standard input:4: end");
}

TEST(Limit, Line) {
  expect_limit(1 << 26, "bytes in a line",
               [](int bytes) { return form2 + ";@#" + std::string(static_cast<std::size_t>(bytes - 1), 'x'); });
  expect_refusal(support::Shell().run("yes | tr -d '\\n' | timeout 60 belitskii-check -"), 3,
                 "standard input:1: limit");
}

// Each entry has six bytes, and is 60 terms with 128 exponents each.
TEST(Limit, MemoryOfMatrices) {
  const support::Shell shell;
  const auto check = [&](int n, const std::string& padding) {
    const std::string rows = repeat(repeat("z^60*y ", n) + ";", n);
    return shell.run("belitskii-check -",
                     certificate("comparison;group D;field 2 z " + series("z^%", "+", 60) + "+1;size " +
                                 std::to_string(n) + ";symbols " + series("x%", " ", 127) + " y;matrix A over 1" +
                                 padding + ";" + rows + "matrix B;" + rows + "case;absurd (1) = (1)(0)"));
  };
  const std::string message = "limit: more than 256 MiB of memory, beyond that allowed for the length of the input";
  expect_refusal(check(90, ""), 3, message);
  expect_refusal(check(90, repeat(" ", 1'000'000) + "#" + repeat("x", 1'000'000)), 3, message);
  expect_refusal(check(90, repeat("+0", 500'000)), 1, "absurd: the sides");  // all the entries were read
}

// Each case repeats the long condition in the statement.
TEST(Limit, MemoryOfAStatement) {
  std::string cases = "case dissimilar;support 1,1;";
  for (int depth = 0; depth < 11; ++depth) cases = "split 1;" + repeat(cases, 2);
  expect_refusal(support::Shell().run(
                     "belitskii-check -",
                     certificate("comparison;group D;field 2 z z^64+z^4+z^3+z+1;size 1;matrix A;1;matrix B;0;split " +
                                 repeat("z+", 100'000) + "z;" + cases + cases)),
                 3, "more than 256 MiB of memory");
}

TEST(Limit, MemoryOfTheMachine) {
  const support::Shell shell;
  shell.write("form.cert", certificate(form2 + ";#" + repeat(repeat("x", 1000), 60'000)));
  const std::string big = repeat("9", 100'000) + "*";
  const std::string terms = series("x%", "+", 128);
  shell.write("numbers.cert",
              certificate("comparison;group D;field Q;size 1;symbols " + series("x%", " ", 128) + ";matrix A over " +
                          repeat(big, 11) + "1;1;matrix B;" + terms + ";case dissimilar;product +1,1"));
  if (shell.run("ulimit -v 40000; belitskii-check --version").status != 0) GTEST_SKIP() << "a sanitizer needs more";
  expect_refusal(shell.run("ulimit -v 40000; belitskii-check form.cert"), 3, "out of memory");
  expect_refusal(shell.run("ulimit -v 40000; belitskii-check numbers.cert"), 3, "out of memory");  // inside GMP
}

}  // namespace cases
