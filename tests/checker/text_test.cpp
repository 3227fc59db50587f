// Lines, tokens, polynomials and rows: what is well formed, and the message for what is not.
#include <gmpxx.h>

#include <random>

#include "cases.hpp"

namespace cases {

TEST(Text, Lines) {
  const std::string good = certificate(form2);
  expect_files({
      {ok, "\xEF\xBB\xBF" + good},
      {ok, "# \xFF\x01;; \t;\tbelitskii-certificate \t1 #;claim canonical \t 12:   - ;1,2 keep +1,2#x;end"},
      {ok, good + ";# nothing more"},
      {ok, with(good, "keep", "keep" + std::string(200'000, ' '))},
      {"1 text: a CR", with(good, "+1,2", "+1,2 @# a\rb")},
      {"1 grammar: expected a position, found '1,2\\x0d'", with(good, "+1,2", "@+1,2\r\r")},
      {"1 grammar: expected a position", with(good, "+1,2", std::string("@+1,2\0", 6))},
      {"1 grammar: expected a rule, found 'keep\\xc2\\xa0+1,2'", with(good, "keep ", "@keep\xC2\xA0")},
      {"1 end", with(good, "end\n", "@end\r")},
      {"1 end: something follows", good + "@end"},
      {"1 grammar: expected the end of the line", with(good, "end", "@end end")},
      {"1 grammar: expected 'claim'", with(good, "claim", "@\xEF\xBB\xBF claim")},
      {"1 grammar: expected a kind of claim", certificate("@anything")},
      {"1 grammar: expected a refutation", "belitskii-certificate 1;claim noncanonical 12: -;"},
      {ok, with(good, " 1", " 2")},
      {ok, with(good, " 1", " 3")},
      {"2 version", with(good, " 1", " @4")},
      {"2 version", with(good, " 1", " @1 0")},
      {"2 version", with(good, "belitskii-certificate 1\n", "@")},
  });
}

TEST(Text, WideEncodingsAreNamed) {
  using namespace std::string_literals;
  for (const std::string& start : {"\xFF\xFEs\0"s, "\xFE\xFF\0s"s, "s\0c\0"s, "\0s\0c"s, "\n\0s\0"s, "\xFF\xFE\r\0"s}) {
    expect_files({{"2 text: the file looks like UTF-16", "@" + start}});
    expect("", {{"2 text: the file looks like UTF-16", all3, "@" + start}});
  }
  for (const std::string& start : {"\xFF\xFE\0\0"s, "\0\0\xFE\xFF"s, "s\0\0\0"s, "\0\0\0s"s, "\n\0\0\0"s})
    expect("", {{"2 text: the file looks like UTF-32", all3, "@" + start}});
  expect("", {{ok, all3, "# \0\0;"s + all3_table}});
}

// The reader takes a line in pieces of 4,095 bytes.
TEST(Text, LinesOfEachLengthRoundTheEndOfAPiece) {
  const std::string good = certificate(form2);
  for (const int piece : {4095, 8190}) {
    for (int blanks = piece - 16; blanks <= piece + 1; ++blanks) {
      const std::string indent = repeat(" ", blanks);
      for (const std::string ending : {"\n", "\r\n"}) {
        expect_files({{ok, with(good, "1,2 keep +1,2\n", std::string(indent).append("1,2 keep +1,2").append(ending))},
                      {"1 end", std::string(good).append(indent).append(ending).append("@x")}});
      }
      expect_files({{ok, with(good, "end\n", indent + "end")}, {"1 end", good + indent + "@x"}});
    }
  }
}

TEST(Text, TermsAndPolynomials) {
  expect("noncanonical 123: 13=x_1;@1,3 remove ", {
                                                      {"1 grammar: expected a polynomial in parentheses", "1,2"},
                                                      {"1 grammar: expected a polynomial in parentheses", "(1,2"},
                                                      {"1 grammar: expected a position", "+-1,2"},
                                                      {"1 grammar: expected a position", "+12"},
                                                      {"1 grammar: expected a position", "+1,2,3"},
                                                      {"1 grammar: expected a number", "+1,"},
                                                      {"1 grammar: expected a number", "+01,2"},
                                                      {"1 grammar: expected a position inside", "+0,2"},
                                                      {"1 grammar: expected a position inside", "+1,4"},
                                                      {"1 grammar: expected a position above", "+2,2"},
                                                      {"1 grammar: expected a position above", "+2,1"},
                                                      {"1 grammar: expected a name", "()1,2"},
                                                      {"1 grammar: expected a name", "(+1)1,2"},
                                                      {"1 grammar: expected a name", "(--1)1,2"},
                                                      {"1 grammar: expected a name", "(1*)1,2"},
                                                      {"1 grammar: expected a name", "((1))1,2"},
                                                      {"1 grammar: expected a number", "(01)1,2"},
                                                      {"1 grammar: expected a number", "(x_1^-1)1,2"},
                                                      {"1 grammar: expected the end of the polynomial", "(1^2)1,2"},
                                                      {"1 grammar: expected the end of the polynomial", "(1x_1)1,2"},
                                                      {"1 name: 'x' is not in scope", "(x^0)1,2"},
                                                  });
}

TEST(Text, Rows) {
  const std::string ten = "1 2 10|3 4 5 6 9|7 8: ";
  const std::string absurd = " where 1=0;1,2 absurd (1) = (1)(1)";
  expect("noncanonical ", {
                              {ok, ten + "5 7|1 3=a" + absurd},
                              {ok, "123456789: 79|13=where|19=Z_9" + absurd},
                              {"1 row: there is no ': '", "@123"},
                              {"1 row: there is no ': '", "@123:-"},
                              {"1 grammar: expected a number", "@1 2 3: -"},
                              {"1 grammar: expected a number", "@12||3: -"},
                              {"1 grammar: expected a number", "@: -"},
                              {"1 grammar: expected a number", "@1 2 10 |3 4 5 6 9|7 8: -"},
                              {"1 partition: the vertices are not 1 to n", "@124: -"},
                              {"1 partition: the vertices are not 1 to n", "@12|2: -"},
                              {"1 partition: the vertices are not 1 to n", "@012: -"},
                              {"1 partition: the vertices are not 1 to n", "@12345678910: -"},
                              {"1 partition: a chain does not ascend", "@132: -"},
                              {"1 partition: the chains are not sorted", "@23|1: -"},
                              {"1 row: an arc is not two", "@123: 123"},
                              {"1 row: an arc is not two", "@123: 14"},
                              {"1 row: an arc is not two", "@" + ten + "57"},
                              {"1 row: an extra arc does not lie", "@123: 12"},
                              {"1 row: an extra arc does not lie", "@13|2: 12"},
                              {"1 row: an extra arc does not lie", "@1|23: 13"},
                              {"1 row: an extra arc does not lie", "@123: 03"},
                              {"1 row: the extra arcs are not in", "@1234: 13|24"},
                              {"1 row: the extra arcs are not in", "@1234: 13|13"},
                              {"1 grammar: expected a name", "@123: 13=2"},
                              {"1 name: 'a' is used twice", "@1234: 13=a|14=a"},
                              {"1 name: 'b' is not in scope", "@123: 13=a where b=0"},
                              {"1 row: a condition is not", "@123: 13=a where a=1"},
                              {"1 grammar", "@123: 13=a where a=0,a=0"},
                              {"1 grammar", "@123: - where"},
                          });
}

// A product of random polynomials is accepted as equal to its terms written out, and not with one more term. The
// coefficients lie on both sides of a machine word.
TEST(Text, PolynomialsAreComparedByValue) {
  std::mt19937 random(1);
  const std::vector<std::string> numbers{
      "1", "2", "3037000499", "3037000500", "4294967296", "9223372036854775807", "9223372036854775808"};
  const std::vector<std::string> powers{"a^0", "a", "b", "a*b", "c^2", "a^31", "a^32*b", "c^27", "a^62", "b^40*c"};
  for (int round = 0; round < 300 * support::multiplier(); ++round) {
    std::vector<std::vector<std::pair<mpz_class, std::string>>> factors(2);
    const auto spell = [](const mpz_class& c, const std::string& power) {
      return (c < 0 ? "" : "+") + c.get_str() + "*" + power;
    };
    std::string identity;
    for (auto& factor : factors) {
      identity += "(0";
      for (auto count = 1 + random() % 5; count > 0; --count) {
        const mpz_class size(numbers[random() % numbers.size()]);
        factor.emplace_back(random() % 2 == 0 ? size : mpz_class(-size), powers[random() % powers.size()]);
        identity += spell(factor.back().first, factor.back().second);
      }
      identity += ")";
    }
    std::string product = "0";
    for (const auto& [c, x] : factors[0]) {
      for (const auto& [d, y] : factors[1]) product += spell(c * d, std::string(y).append("*").append(x));
    }
    // The second factor is made a fact, and 1 = 0 serves for the rest.
    const std::string second = identity.substr(identity.find(")(") + 2, identity.size() - identity.find(")(") - 3);
    std::string claim = "noncanonical 12345: 13=a|14=b|15=c where 1=0, ";
    claim.append(second).append("=0;1,2 absurd (1) = (1)(1) + ").append(identity).append(" + (").append(product);
    expect(claim, {{ok, ")(-1)"}, {"1 absurd: the sides", "+" + powers[random() % powers.size()] + ")(-1)"}});
  }
}

TEST(Text, EveryExampleOfTheFormatDocumentIsVerified) {
  const std::string page = support::read_file(support::source_path("docs/certificates.md")) +
                           support::read_file(support::source_path("docs/count-certificates.md"));
  const std::string start = "```\nbelitskii-certificate";
  std::vector<Case> examples;
  for (std::size_t at = page.find(start); at != std::string::npos; at = page.find(start, at + 1)) {
    Case example{ok, page.substr(at + 4, page.find("```", at + 4) - at - 4)};
    std::erase(example.proof, ';');  // only comments can have one
    if (example.proof.find("claim table 3") != std::string::npos) {
      const std::size_t row = page.rfind("the one row `", at) + 13;
      example.table = page.substr(row, page.find('`', row) - row);
    } else if (example.proof.find("claim table") != std::string::npos) {
      const std::size_t table = page.rfind("```\nscope", at) + 4;
      example.table = page.substr(table, page.find("```", table) - table);
    }
    examples.push_back(example);
  }
  EXPECT_GE(examples.size(), 13U);
  expect_files(examples);
}

}  // namespace cases
