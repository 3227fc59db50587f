// `claim reduction` and `claim comparison`, and their fields.
#include "cases.hpp"

namespace cases {
namespace {

const std::string identity2 = "matrix G;1 0;0 1;conjugate";
const std::string block2 = "matrix C;0 1;0 0;";
const std::string keep12 = ";1,2 keep +1,2";
// The 1 x 1 matrices x and y are the same, over a field that is put in front.
std::string same_entries(const std::string& x, const std::string& y) {
  return ";size 1;matrix A;" + x + ";matrix B;" + y + ";case similar;matrix G;1;conjugate";
}

}  // namespace

TEST(Matrices, Header) {
  expect("reduction;",
         {
             {"1 group: a reduction cannot be under D", "@group D"},
             {"1 grammar: expected 'B', 'U' or 'D'", "@group BU"},
             {"1 grammar: expected 'group'", "@field Q"},
             {"1 size: n is 0", "group B;field Q;@size 0"},
             {"1 name: 'x' is used twice", "group B;field Q;size 1;@symbols x y x"},
             {"1 name: 'z' is used twice", "group B;field 2 z z^2+z+1;size 1;@symbols z"},
             {"1 grammar: expected more on the line", "group B;field Q;size 1;@symbols"},
             {"1 grammar: expected 'A'", "group B;field Q;size 1;@matrix B"},
             {"1 grammar: expected more on the line", "group B;field Q;size 2;matrix A;@0"},
             {"1 grammar: expected the end of the line", "group B;field Q;size 1;matrix A;@0 0"},
             {"1 matrix: the denominator is zero", "group B;field 3;size 1;@matrix A over 6"},
             {"1 matrix: A is not upper triangular at 2,1", "group U;field Q;size 2;matrix A;0 0;@1 0"},
             {"1 grammar: expected the end of the line", "group B;field Q;size 1;matrix A;0;@case similar"},
         });
}

TEST(Rule, Field) {
  const std::string trivial = same_entries("0", "0");
  expect("comparison;group B;field ",
         {
             {ok, "7" + same_entries("-1", "13")},
             {ok, "18446744073709551557" + same_entries("4294967296*4294967296", "59")},
             {ok, "3 w 3*w^3-2*w^2+1" + same_entries("w^1000+w^3", "1-w")},
             {ok, "2 z z^64+z^4+z^3+z+1" + same_entries("z^65", "z^5+z^4+z^2+z")},
             {"1 conjugate", "Q" + same_entries("-1", "13")},
             {"1 conjugate", "3 z z^2+1" + same_entries("z^3", "z")},
             {"1 name: 'z' is not in scope", "3" + same_entries("z", "z")},
             {"1 name: 'x' is not in scope", "@3 z x^2+1" + trivial},
             {"1 field: the characteristic is not a prime", "@0" + trivial},
             {"1 field: the characteristic is not a prime", "@1" + trivial},
             {"1 field: the characteristic is not a prime", "@9 z z^2+1" + trivial},
             {"1 field: the characteristic is not a prime", "@3825123056546413051" + trivial},
             {"1 field: the modulus has degree less than 2", "@3 z 3*z^2+z" + trivial},
             {"1 field: the modulus has degree less than 2", "@3 z 3" + trivial},
             {"1 field: the modulus is not monic", "@3 z 2*z^2+2" + trivial},
             {"1 field: the modulus is not irreducible", "@5 z z^2+1" + trivial},
             {"1 grammar: expected a number", "@-3" + trivial},
         });
}

// Against a sieve that multiplies all pairs of polynomials over GF(2), written as bits.
TEST(Rule, FieldAcceptsExactlyTheIrreducibleModuli) {
  constexpr unsigned end = 1 << 11;
  std::vector<bool> reducible(end);
  for (unsigned a = 2; a < end; ++a) {
    for (unsigned b = 2; b <= a; ++b) {
      unsigned product = 0;
      for (unsigned bit = 1; bit <= b; bit *= 2) product ^= a * (b & bit);
      if (product < end) reducible[product] = true;
    }
  }
  for (unsigned m = 4; m < end; ++m) {
    std::string modulus = "0";
    for (int k = 0; k < 11; ++k) modulus += (m >> k & 1) != 0 ? "+z^" + std::to_string(k) : "";
    expect("comparison;group B;field 2 z " + modulus,
           {{reducible[m] ? "1 field: the modulus is not irreducible" : ok, same_entries("0", "0")}});
  }
}

TEST(Rule, NumberField) {
  const std::string trivial = same_entries("0", "0");
  expect2("comparison;group B;field Q ", {
                                             {ok, "z z^2-2" + same_entries("z^7", "8*z")},
                                             {ok, "w w^3-w-1" + same_entries("w^5", "w^2+w+1")},
                                             {ok, "z z^2+1" + same_entries("z^1000", "1")},
                                             {"1 conjugate", "z z^2-2" + same_entries("z", "-z")},
                                             {"1 field: the modulus has degree less than 2", "@z z-1" + trivial},
                                             {"1 field: the modulus has degree less than 2", "@z 0" + trivial},
                                             {"1 field: the modulus is not monic", "@z 2*z^2-1" + trivial},
                                             {"1 field: the modulus is not monic", "@z 2-z^2" + trivial},
                                             {"1 name: 'x' is not in scope", "@z x^2+1" + trivial},
                                             {"1 name: 'z' is used twice", "z z^2+1;size 1;@symbols z"},
                                             {"1 grammar: expected more on the line", "@z" + trivial},
                                         });
}

// Only what is nonzero at every root is known nonzero, and only what is zero at every root is known zero.
TEST(Rule, AReducibleModulusProvesNothingFalse) {
  const auto nonzero = [](const std::string& m, const std::string& x) {
    return m + ";size 1;matrix A;" + x + ";matrix B;0;case dissimilar;support 1,1";
  };
  const std::string prime = "2305843009213693951";  // the first that the checker tries
  const std::string two_cases = "z^2-1;size 1;matrix A;z;matrix B;1;split z-1;case similar;matrix G;1;conjugate;";
  expect2("comparison;group D;field Q z ",
          {
              {ok, nonzero("z^2-1", "z")},
              {ok, nonzero("z^2-1", "z-2")},
              {ok, nonzero("z^2-1", prime)},
              {ok, nonzero("z^2-1", "z-1-" + prime)},
              {ok, nonzero("z^2-" + prime, "z")},
              {ok, two_cases + "case dissimilar;product +1,1"},
              {"1 support", nonzero("z^2-1", "z-1")},
              {"1 support", nonzero("z^2-1", prime + "*z+" + prime)},
              {"1 support", nonzero("z^2", "z")},
              {"1 support", nonzero("z^4-4", "z^3+z^2-2*z-2")},
              {"1 conjugate: the difference", "z^2-1" + same_entries("z", "1")},
              {"1 conjugate: G at 1,1", "z^2-1;size 1;matrix A;z;matrix B;1;case similar;matrix G;z+1;@conjugate"},
              {"1 absurd: a factor", "z^2-1;size 1;matrix A;0;matrix B;0;case;@absurd (z-1)(z+1) = (1)(0)"},
              {"1 product", "z^2-1;size 1;matrix A;z;matrix B;1;case dissimilar;@product +1,1"},
          });
}

TEST(Matrices, InASpace) {
  const auto pair = [](const std::string& space, const std::string& a, const std::string& b, const std::string& g) {
    return "group B;field Q;size 2;space " + space + ";matrix A;" + a + ";matrix B;" + b + ";case similar;matrix G;" +
           g + ";conjugate";
  };
  const std::string lower = "0 0;1 0";
  expect2(
      "comparison;",
      {
          {ok, pair("dual", lower, lower, "1 1;0 1")},
          {ok, pair("square", lower, "1 -1;1 -1", "1 1;0 1")},
          {ok, pair("nilpotent", "1 1;0 2", "1 0;0 2", "1 -1;0 1")},
          {"1 conjugate: the difference of the two sides at 1,1", pair("square", lower, lower, "1 1;0 1")},
          {"1 conjugate: the difference of the two sides at 2,1", pair("dual", lower, lower, "1 0;0 2")},
          {"1 matrix: A has an entry outside the space at 1,1", pair("dual", "@1 0;1 0", lower, "1 0;0 1")},
          {"1 matrix: B has an entry outside the space at 1,2", pair("dual", lower, "@0 1;1 0", "1 0;0 1")},
          {"1 matrix: A has an entry outside the space at 1,2", pair("nilpotent poset -", "@0 1;0 0", "", "")},
          {"1 matrix: G has an entry outside the group at 1,2", pair("square poset -", lower, "1 -1;1 -1", "@1 1;0 1")},
          {"1 matrix: G has an entry outside the group at 2,1", pair("square", lower, "0 1;0 0", "0 1;@1 0")},
          {"1 group: a claim under D cannot have a space", "group D;field Q;size 2;@space square"},
          {"1 poset", "group B;field Q;size 2;@space square poset 1<3"},
          {"1 grammar: expected the end of the line", "group B;field Q;size 2;@space square dual"},
      });
  const auto itself = [](const std::string& group, const std::string& m) {
    return group + ";field Q;size 2;space square;matrix A;" + m + ";case;matrix C;" + m + ";" + identity2;
  };
  const std::string reasons = ";2,1 keep +2,1;1,1 keep +1,1 +2,2";
  expect2("reduction;group ",
          {
              {ok, itself("B", "5 0;1 0") + reasons + ";1,1 cycle 1"},
              {ok, itself("U", "5 0;2 0") + reasons},
              {"1 order", itself("B", "5 0;1 0") + reasons},
              {"1 arc: a forest arc", itself("B", "0 0;2 0") + ";@2,1 keep +2,1"},
              {"1 keep: the change of Y", itself("B", "0 0;1 5") + ";2,1 keep +2,1;@2,2 keep +2,2"},
              {"1 conjugate: C at 2,2 is 'x'", with(itself("B", "0 0;0 x"), "matrix A", "symbols x;matrix A")},
          });
}

TEST(Rule, Conjugate) {
  const auto pair = [](const std::string& group, const std::string& a, const std::string& b, const std::string& g) {
    return "group " + group + ";field Q;size 2;symbols x;matrix A" + a + ";matrix B" + b + ";case similar;matrix G" + g;
  };
  expect("comparison;",
         {
             {ok, pair("B", " over 3;0 1;0 0", " over 2;0 5;0 0", ";15 x;0 2;conjugate")},
             {ok, pair("U", ";1 x;0 2", ";1 0;0 2", ";3 -3*x;0 3;conjugate")},
             {ok, pair("D", ";1 1;2 0", ";1 2;1 0", ";2 0;0 1;conjugate")},
             {ok, pair("B", " over x;0 1;0 0", ";0 1;0 0", ";x 0;0 1;conjugate")},
             {ok, pair("B", " over x;0 x;0 0", ";0 1;0 0", ";x^2 0;0 x^2;nonzero x^2 by (x)(x) = (1)(x^2);conjugate")},
             {"1 conjugate: G at 1,1 is 'x'", pair("B", ";0 1;0 0", ";0 x;0 0", ";x 0;0 1;@conjugate")},
             {"1 conjugate: G at 2,2 is '0'", pair("B", ";0 0;0 0", ";0 1;0 0", ";1 0;0 0;@conjugate")},
             {"1 conjugate: the difference of the two sides at 1,2",
              pair("B", ";0 2;0 0", ";0 1;0 0", ";2 0;0 1;@conjugate")},
             {"1 conjugate: the difference of the two sides at 2,1",
              pair("D", ";0 0;2 0", ";0 0;1 0", ";1 0;0 1;@conjugate")},
             {"1 conjugate: the diagonal entries of G", pair("U", ";0 1;0 0", ";0 2;0 0", ";2 0;0 1;@conjugate")},
             {"1 conjugate: G has a denominator", pair("B", ";0 0;0 0", ";0 0;0 0", " @over 1;1 0;0 1;conjugate")},
             {"1 matrix: G is not upper triangular", pair("B", ";0 0;0 0", ";0 0;0 0", ";1 1;@1 1;conjugate")},
             {"1 matrix: G is not diagonal at 1,2", pair("D", ";1 1;0 2", ";1 0;0 2", ";@1 -1;0 1;conjugate")},
             {"1 grammar: expected 'conjugate'", pair("B", ";0 0;0 0", ";0 0;0 0", ";1 0;0 1")},
         });
  expect("reduction;group U;field Q;size 2;symbols x;matrix A;0 x;0 0;case;",
         {
             {"1 conjugate: C at 1,2 is 'x'", "matrix C;0 x;0 0;" + identity2 + "@" + keep12},
             {"1 conjugate: the denominator of C is '0'", "matrix C over 0;0 0;0 0;" + identity2 + "@"},
             {"1 conjugate: the denominator of C is 'x'", "matrix C over x;0 x^2;0 0;" + identity2 + "@"},
             {"1 matrix: C is not upper triangular", "matrix C;0 0;@x 0;" + identity2},
         });
}

TEST(Rule, Arc) {
  const std::string six = "0 1 5 0 0 0;0 0 0 0 1 0;0 0 0 1 1 0;0 0 0 0 0 0;0 0 0 0 0 1;0 0 0 0 0 0;";
  const std::string form = ";field 7;size 6;matrix A;" + six + "case;matrix C;" + six +
                           "matrix G;1 0 0 0 0 0;0 1 0 0 0 0;0 0 1 0 0 0;0 0 0 1 0 0;0 0 0 0 1 0;0 0 0 0 0 1;conjugate;"
                           "5,6 keep +5,6;3,4 keep +3,4;3,5 keep +3,5 +4,6;2,5 keep +2,5 (6)2,4;1,2 keep (3)1,2;"
                           "1,3 keep +1,3 +2,4";
  const auto itself = [](const std::string& m) {
    return ";field Q;size 2;matrix A" + m + ";case;matrix C" + m + ";" + identity2;
  };
  expect("reduction;group ",
         {
             {ok, "B" + form + ";1,3 cycle 1 2 5 3"},
             {ok, "U" + form},
             {ok, "B" + itself(" over 2;5 2;0 5") + keep12},
             {ok, "U" + itself(";5 2;0 5") + keep12},
             {ok, "B" + itself(";1 0;0 2")},
             {"1 order", "B" + form},
             {"1 end", "U" + form + ";@1,3 cycle 1 2 5 3"},
             {"1 order", "B" + itself(";0 1;0 0")},
             {"1 arc: a forest arc", "B" + itself(";0 2;0 0") + keep12 + "@"},
             {"1 arc: a forest arc", "B" + itself(" over 2;0 1;0 0") + keep12 + "@"},
             {"1 keep: the change of Y under the ESO at 1,2 is '2'", "B" + itself(";1 1;0 3") + keep12 + "@"},
             {"1 remove: this arc must be kept", "B" + itself(";1 1;0 3") + ";@1,2 remove +1,2"},
         });
}

TEST(Rule, Differ) {
  const std::string zero = "matrix C;0 0;0 0;" + identity2 + ";";
  const std::string block = block2 + identity2 + keep12 + ";";
  const std::string scaled = "matrix C over 2;0 2;0 0;" + identity2 + keep12 + ";";
  expect("comparison;group B;field Q;size 2;matrix A;0 1;0 0;matrix B;",
         {
             {ok, "0 0;0 0;case dissimilar;" + block + zero + "differ 1,2"},
             {ok, "0 0;0 4;case dissimilar;" + block + "matrix C;0 0;0 4;" + identity2 + ";differ 2,2"},
             {"1 differ", "0 0;0 0;case dissimilar;" + block + zero + "@differ 2,1"},
             {"1 differ", "0 1;0 0;case dissimilar;" + block + scaled + "@differ 1,2"},
             {"1 conjugate", "0 1;0 0;case dissimilar;" + block + zero + "differ 1,2"},
             {"1 grammar: expected 'matrix'", "0 0;0 0;case dissimilar;@support 1,2"},
             {"1 grammar: expected 'absurd'", "0 1;0 0;case;@" + block},
         });
}

TEST(Rule, Support) {
  expect("comparison;group D;field 5;size 2;symbols x;matrix A;x 5;1 1;matrix B;1 1;0 2;case dissimilar;",
         {
             {ok, "support 1,2"},
             {ok, "support 2,1"},
             {"1 support", "@support 1,1"},
             {"1 support", "@support 2,2"},
             {"1 grammar: expected a position inside", "@support 3,1"},
             {"1 grammar: expected 'support' or 'product'", "@differ 2,2"},
         });
}

TEST(Rule, Product) {
  expect(
      "comparison;group D;field Q;size 3;matrix A;1 1 1;1 0 1;0 0 0;matrix B over 2;4 4 4;1 0 6;0 0 0;case dissimilar;",
      {
          {ok, "product +1,2 +2,3 -1,3"},
          {ok, "product +1,1"},
          {"1 product: L - R is '0'", "@product +1,2 +2,1"},
          {"1 product: L - R is '0'", "@product +1,2 -1,2"},
          {"1 product: the walk is not closed", "@product +1,2"},
          {"1 product: a step does not start", "@product +1,2 +1,3 -1,3"},
          {"1 grammar: expected '+' or '-'", "@product (1)1,1"},
      });
}

TEST(Matrices, Cases) {
  const std::string zero = "case;matrix C;0 0;0 0;" + identity2 + ";";
  const std::string block = "case;" + block2 + "matrix G;1 0;0 x;conjugate" + keep12 + ";";
  expect("reduction;group B;field 3 z z^2+1;size 2;symbols x;matrix A;0 x;0 0;",
         {
             {ok, "split x;" + zero + block},
             {ok, "split -x;" + zero + block},
             {ok, "split z;case;absurd (1) = (-z)(z);split x;" + zero + block},
             {ok, "split x;" + zero + "split x^2;case;zero x by (x)(x) = (1)(x^2);absurd (x) = (1)(x);" + block},
             {"1 conjugate", "split x;" + block + zero},
             {"1 conjugate", "split x;" + zero + zero},
             {"1 conjugate", "split x^9-x;" + zero + block},
             {"1 grammar: expected 'case'", "split x;" + zero},
             {"1 absurd", "case;@absurd (x) = (1)(x)"},
         });
}

// With a reducible modulus, denominators could leave no root, and then any answer would be true.
TEST(Matrices, DenominatorsVanishAtNoRoot) {
  const std::string vanishes = "1 matrix: each coefficient of the denominator";
  const auto over = [](const std::string& a, const std::string& b) {
    return "z^2-1;size 1;symbols x y;" + a + ";1;" + b + ";0;case dissimilar;support 1,1";
  };
  expect2("comparison;group D;field Q z ",
          {
              {ok, over("matrix A over z-2", "matrix B over z*x")},
              {ok, over("matrix A over z*x-x+2", "matrix B over z*x+x+z*y")},
              {vanishes, over("@matrix A over z-1", "matrix B")},
              {vanishes, over("matrix A", "@matrix B over z^3+1")},
              {vanishes, over("@matrix A over z*x-x", "matrix B over z*y+y")},
              {vanishes, over("@matrix A over z*x-x+z*y-y+z-1", "matrix B")},
              {vanishes,
               "z^4+2*z^3+3*z^2+2*z+1;size 1;@matrix A over z^2+z+1;1;matrix B over z^2+z+1;1;case dissimilar;"
               "nonzero 0 by (z^2+z+1)(z^2+z+1) = (0)(0);product +1,1"},
          });
  expect2("", {{vanishes,
                "comparison;group B;field Q z z^4+4;size 2;@matrix A over z^2+2*z+2;1 0;0 1;matrix B over z^2-2*z+2;"
                "0 0;0 0;case similar;matrix G;1 0;0 1;zero z^2-2*z+2 by (z^2+2*z+2)(z^2-2*z+2) = (0)(0);conjugate"},
               {vanishes, "reduction;group B;field Q z z^2;size 1;@matrix A over z;0;case;absurd (z)(z) = (0)(0)"}});
}

}  // namespace cases
