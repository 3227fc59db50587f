// Faults that other proof checkers have shipped, one test for each.
#include "cases.hpp"

namespace cases {

TEST(KnownFault, EmptyOrTruncatedProofIsAccepted) {
  expect("",
         {{"1 order", "canonical 12: -"}, {"1 grammar", "noncanonical 12: -"}, {"1 order", "table 3 all", all3_table}});
  const std::string start = "belitskii-certificate 1";
  const auto each_prefix = [&](const std::string& claim, const std::optional<std::string>& table) {
    const std::string proof = certificate(claim);
    for (std::size_t size = 0; size + 1 < proof.size(); ++size) {
      expect_files({{size < start.size() ? "2 version" : "1 ", proof.substr(0, size), table}});
    }
  };
  each_prefix(all3, all3_table);
  each_prefix("reduction;group B;field Q;size 1;matrix A;0;case;matrix C;0;matrix G;1;conjugate", std::nullopt);
  for (std::size_t size = 0; size + 1 < all3_table.size(); ++size)
    expect("", {{"1 ", all3, all3_table.substr(0, size)}});
}

TEST(KnownFault, StatusZeroAfterAFailure) {
  const support::Shell shell;
  shell.write("good.cert", certificate(form2));
  shell.write("bad.cert", certificate(with(form2, "keep", "remove")));
  expect_refusal(shell.run("belitskii-check bad.cert good.cert"), 1, "bad.cert:3: remove: this arc must be kept");
  expect_refusal(shell.run("belitskii-check good.cert absent.cert"), 2, "absent.cert: file: cannot be opened");
  expect_refusal(shell.run("belitskii-check - < ."), 2, "standard input: file: cannot be read");
  expect_refusal(shell.run("belitskii-check - .", certificate("table 1 all")), 2, ".: file: cannot be read");
  expect_refusal(shell.run("belitskii-check - <&-"), 2, "standard input: file: cannot be read");
  expect_refusal(shell.run("belitskii-check --help good.cert"), 2, "usage");
  for (const std::string redirection : {"> /dev/full", ">&-"}) {
    const support::Outcome outcome = shell.run("belitskii-check good.cert " + redirection);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::EndsWith("s NOT VERIFIED\n"));
  }
  // A proof that never ends: the pipe's only writer is the checker itself.
  const support::Outcome stopped = shell.run("mkfifo pipe; timeout --preserve-status 0.2 belitskii-check - <> pipe");
  EXPECT_NE(stopped.status, 0);
  EXPECT_EQ(stopped.out, "");
}

TEST(KnownFault, ProofIsNotMatchedToTheStatement) {
  expect("", {
                 {"1 table", all3, with(all3_table, "13|2", "@132")},
                 {"1 scope", all3, "@123: -"},
                 {"1 scope", "table 2 connected;1,2 keep +1,2", "@scope 3 connected;12: -"},
                 {"1 ", with(form6, "1256|34: 35|13=a", "1256|34: 35|13=a|14=b")},
                 {"1 ", with(form6, "canonical", "noncanonical")},
             });
}

TEST(KnownFault, HypothesisSurvivesIntoItsSibling) {
  expect(
      "",
      {
          {"1 absurd", "canonical 12: -;1,2 cases 1;1,2 absurd (1) = (1)(1);@1,2 absurd (1) = (1)(1)"},
          {"1 absurd", "noncanonical 12: -;split 1;1,2 absurd (1) = (1)(1);@1,2 absurd (1) = (1)(1)"},
          {"1 absurd", "table 2 all;1,2 split 1;1,2 absurd (1) = (1)(1);@1,2 absurd (1) = (1)(1)", "scope 2 all"},
          {"1 keep", "canonical 12: -;1,2 cases 1;1,2 nonzero 2 by (1) = (1)(1);1,2 keep (2)1,2;@1,2 keep (2)1,2"},
          {"1 keep", "table 3 all;2,3 split 0;2,3 keep +2,3;1,2 keep +1,2;2,3 absurd (0) = (0)(0);@1,2 keep (0)1,2",
           "scope 3 all"},
          {"1 keep", "canonical 123: - where 2!=0;2,3 nonzero 4 by (2)(2) = (1)(4);2,3 keep (4)2,3;@1,2 keep (4)1,2"},
      });
}

TEST(KnownFault, SkippedOrOpenStepCountsAsSuccess) {
  for (std::size_t at = form6.find(';'); at != std::string::npos; at = form6.find(';', at + 1)) {
    expect("", {{"1 ", std::string(form6).erase(at, form6.find(';', at + 1) - at)}});
  }
  expect("", {
                 {"1 order", "table 2 all;1,2 split 2;1,2 keep +1,2", "scope 2 all;12: - where 2=0;1|2: -"},
                 {"1 order", "canonical 12: -;1,2 nonzero 1 by (1) = (1)(1)"},
                 {"1 grammar: expected a rule", "canonical 12: -;@1,2 trust"},
                 {"1 grammar: expected a rule", "canonical 12: -;@1,2"},
             });
}

TEST(KnownFault, LoopChecksOnlyItsFirstItem) {
  expect("", {
                 {"1 remove: [X,A] at 3,5", "noncanonical 12345: 15;@1,5 remove +1,4 +3,4 +2,3 +1,2"},
                 {"1 remove: [X,A] at 1,5", with(form6, "1,6 remove +1,5", "@1,6 remove +1,5 +1,2")},
                 {"1 absurd: a factor", "canonical 12: - where 2=0;@1,2 absurd (1)(1)(2) = (1)(2)"},
                 {"1 order", "canonical 1|2: -"},
                 {"1 table", "table 1 connected", ""},
                 {"1 conjugate", "reduction;group B;field Q;size 1;matrix A;1;case;matrix C;0;matrix G;1;@conjugate"},
             });
}

TEST(KnownFault, IntegerOverflows) {
  expect("", {
                 {"1 keep", "canonical 12: -;@1,2 keep (4294967297)1,2"},
                 {"1 keep", "canonical 12: -;@1,2 keep (18446744073709551617)1,2"},
                 {"1 keep", "canonical 12: -;@1,2 keep (4294967296*4294967296+1)1,2"},
                 {"1 keep", "canonical 12: -;@1,2 keep (9223372036854775807+9223372036854775807+3)1,2"},
                 {"1 remove", "noncanonical 123: 13;@1,3 remove (-9223372036854775807)1,2 (9223372036854775808)2,3"},
                 {ok, "noncanonical 123: 13;1,3 remove (-9223372036854775807)1,2 (-9223372036854775808)2,3"},
                 {"1 remove", "noncanonical 123: 13=a;@1,3 remove (a^64-a^65+1)1,2"},
                 {"1 grammar: expected a position inside", "canonical 12: -;@1,2 keep +1,4294967298"},
                 {"1 grammar: expected a position inside", "canonical 12: -;@1,2 keep +18446744073709551617,2"},
                 {"3 limit", "noncanonical 123: 13=a;@1,3 remove (a^4294967296)1,2"},
             });
}

TEST(KnownFault, EmptyInputHangsOrCrlfChangesTheMeaning) {
  const support::Shell shell;
  expect_refusal(shell.run("timeout 60 belitskii-check -"), 2, "standard input:1: version");
  expect_refusal(shell.run("touch empty; timeout 60 belitskii-check empty"), 2, "empty: usage");
  expect_refusal(shell.run("timeout 60 belitskii-check"), 2, "nothing to check");
  const auto crlf = [](const std::string& text) {
    std::string result;
    for (const char c : lines(text)) result += c == '\n' ? "\r\n" : std::string(1, c);
    return result;
  };
  expect_files({{ok, crlf(certificate(all3)), crlf(all3_table)},
                {ok, crlf(certificate(form6 + " # done"))},
                {"1 keep", crlf(certificate("canonical 12: -;@1,2 keep (2)1,2"))}});
}

}  // namespace cases
