// Texts that are wrong, ambiguous or too large, with what the message must say.
#include <random>

#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using Refusals = std::vector<std::pair<std::string, std::string>>;

void expect_refusals(const Refusals& refusals, const std::string& kind = "error", std::string_view field = "") {
  for (const auto& [text, message] : refusals) {
    EXPECT_THAT(reading(text, field),
                testing::AllOf(testing::StartsWith(kind + ": m.txt, line "), testing::HasSubstr(message)))
        << text.substr(0, 200);
  }
}

std::string repeated(const std::string& text, int count) {
  std::string result;
  for (int k = 0; k < count; k++) result += text;
  return result;
}

std::string holding(const std::string& entry) { return "[[0, " + entry + "], [0, 0]]"; }

TEST(Refused, Shapes) {
  expect_refusals({
      {"", "there is no matrix"},
      {"Just words\n", "there is no matrix"},
      {"[[]]", "no entries"},
      {"0 1 2\n0 0\n0 0 0",
       "line 2: the matrix is ragged: row 2 has 2 entries, but row 1 has 3, so entry (2,3) is missing"},
      {"[[0,1],\n[0,0,5]]",
       "line 2: the matrix is ragged: row 2 has 3 entries, but row 1 has 2, so entry (2,3) is extra"},
      {"0 1 2\n0 3\n0", "ragged"},
      {"0 1 2\n0 0 3", "not square: it has 2 rows and 3 columns"},
      {"0 1\n\n5 0", "line 3: entry (2,1), '5': it is below the diagonal, so the matrix is not upper triangular"},
      {"0 0\n5 0", "it is lower triangular"},
      {"0 0\nx 0", "it is lower triangular"},
      {"0,,1\n0,0,1\n0,0,0", "entry (1,2) is blank"},
      {"Matrix(3, 3, [[0,1],[0,0]])", "the size 3 is given"},
      {"12|34: 23", "Lemma 3.2"},
  });
  EXPECT_THAT(reading("0 1\n5 0"), testing::Not(testing::HasSubstr("lower")));
  EXPECT_EQ(reading("0 1\n5 0", "", Shape::kSquare), "0 1; 5 0");
  EXPECT_THAT(reading("0 1\n0 3", "", Shape::kStrictlyUpperTriangular), testing::HasSubstr("entry (2,2), '3'"));
}

// With blanks below the diagonal, the other rows would make a smaller matrix.
TEST(Refused, ADoubtfulFirstRowIsNamedAndNeverDropped) {
  expect_refusals({
      {"abc,2,3\n0,0,5\n0,0,0", "line 1: 'abc,2,3' may be a title, or row 1 with the symbol 'abc' as entry (1,1)"},
      {"foo,b,c\n,d,e\n,,f", "may be a title, or row 1"},
      {"foo a\n    0", "may be a title, or row 1"},
      {"| foo | 1 | 2 |\n| | 0 | 1 |\n| | | 0 |", "may be a title, or row 1"},
      {"#REF!,2,3\n0,0,5\n0,0,0", "line 1: entry (1,1), '#REF!'"},
      {"###,2,3\n,0,5\n,,0", "line 1: entry (1,1), '###'"},
      {"\u221e 2 3\n0 0 5\n0 0 0", "line 1: entry (1,1)"},
      {"\u221e,a,b\n,0,1\n,,0", "line 1: entry (1,1)"},
      {"a=1,2\n,0", "line 1: entry (1,1)"},
      {"0 * *\n0 0 *\n0 0 0", "'*' is not an entry"},
  });
}

TEST(Refused, AmbiguousLayouts) {
  expect_refusals({
      {"0;0,5\n0;0", "decimal comma"},
      {"0\t0,5\n0\t0", "decimal comma"},
      {"0,0 -0,5\n0,0 0,0", "decimal comma"},
      {"0,\"0,5\"\n0,0", "decimal comma"},
      {"0;1.234\n0;0", "thousands"},
      {"0,1 234\n0,0", "thousands"},
      {"1,2\n0,1\n0,0", "numbers the columns"},
      {",0,1\n0,0,1\n1,0,0", "entry (1,1) is blank"},
      {"2\n0 1\n0 0", "ragged"},
      {"2\n\n0 1\n0 0", "line 1: a lone entry"},
      {"[[0,1],[0,0]]\n+1", "line 2: a lone entry"},
      {"#DIV/0!;1;2\n;0;5\n;;0", "entry (1,1)"},
      {"about 0,1,2\n,0,5\n,,0", "entry (1,1)"},
      {"\uff10\t1\t2\n\t0\t5\n\t\t0", "entry (1,1)"},
      {"zero? 1 2\n      0 5\n        0", "entry (1,1)"},
      {";1;2\n;0;5\n;;0", "entry (1,1) is blank"},
      {"0 1 - 2\n0 0", "'1 - 2' may be one entry or more"},
      {"[0, 1 -2; 0, 0]", "'1 -2' may be one entry or more"},
      {"A =\n\n   1.0e+03 *\n\n 0 1.5\n 0 0", "common scale factor"},
      {"Common scale factor is 1000\n\n 0 1.5\n 0 0", "common scale factor"},
      {"[[0 ... 1]\n ...\n [0 ... 0]]", "left out"},
      {"array([[0, ..., 1], ..., [0, ..., 0]], shape=(99, 99))", "left out"},
      {"\\begin{pmatrix}0&\\cdots\\\\0&0\\end{pmatrix}", "left out"},
      {"[[0,1],[0,0]", "cut short"},
      {"\\begin{pmatrix}0&1\\\\0&0", "cut short"},
      {"%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 2 1\n", "cut short"},
      {"%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 2 1\n1 2 1\n", "given twice"},
      {"%%MatrixMarket matrix coordinate integer general\n2 2 1\n0 1 1\n", "outside"},
      {"%%MatrixMarket matrix array integer general\n1 1\n1\n2\n", "more entries"},
      {"%%MatrixMarket matrix array complex hermitian\n1 1\n1 0\n", "general, symmetric or skew"},
      {"# type: sparse matrix\n1 2 3\n0 1 3\n0 0 3\n", "Octave's type"},
      {"# rows: 3\n# columns: 3\n0 1\n0 0\n", "size 3"},
      {"Columns 1 and 2:\n0 1\n0 0\n", "cut short"},
      {"[[0,1],[0,0]]\n[[0,2],[0,0]]", "line 2: a second matrix"},
      {"0 1\n0 0\n\n0 1\n0 0", "line 4: a second matrix"},
      {R"({"a":[[1]],"b":[[2]]})", "both 'a' and 'b'"},
      {R"({"matrix":[[1]],"matrix":[[2]]})", "twice"},
      {"0 1\n0 0\ntransposed", "follows the matrix"},
      {" . 1\n . .", "--field"},
      {"matrix(K, [[0,1],[0,0]])", "--field"},
      {"K.<z> = GF(9, modulus=x^2+1)\nmatrix(K, [[z]])", "another modulus"},
      {"matrix(Zmod(9), [[1]])", "not a field"},
      {"[[Z(5),Z(7)],[0,0]]", "both GF(5) and GF(7)"},
      {"[[Z(6)]]", "not a prime power"},
      {"[[Z(9),z2],[0,0]]", "generator in Sage"},
  });
}

TEST(Refused, OperationsOnTheMatrix) {
  const std::string latex = "\\begin{pmatrix}0&1\\\\0&0\\end{pmatrix}";
  for (const std::string& text :
       std::vector<std::string>{"A = 2*[[0,1],[0,0]]",
                                "A = -[0 1; 0 0]",
                                "[[0,1],[0,0]]^2",
                                "[0 0; 1 0]'",
                                "[0,0;1,0]~",
                                "array([[0,0],[1,0]]).T",
                                "Transpose[{{0,0},{1,0}}]",
                                "[[0,1],[0,0]] / 2",
                                "[[0,1],[0,0]]\n+ 1",
                                "A = 2 *\n[[0,1],[0,0]]",
                                "A = 1 +\n[[0,1],[0,0]]",
                                "t(matrix(c(0,1,0,0), 2, 2))",
                                "A += [[0,1],[0,0]]",
                                "array([[0,7],[0,0]]) % p",
                                "Transpose[0 0; 1 0]",
                                "reshape([0 1; 0 0], 2, 2)",
                                "sage: A = matrix([[0,1],[0,0]])\nsage: A[0,1] = 0",
                                "sage: A = matrix([[0,1],[0,0]])\nsage: A.transpose()",
                                ">>> A = array([[0,1.5],[0,2]])\n>>> A @ A\narray([[0., 3.], [0., 4.]])",
                                "a = 2\n[[0,a],[0,0]]",
                                "Matrix([[0,1],[0,0]], scan=columns)",
                                "<<0,0>|<1,0>>",
                                "matrix(2, 2, {(0,1): 1})",
                                "\\frac12" + latex,
                                "A=-" + latex,
                                "\\lambda\\left(" + latex + "\\right)",
                                latex + "^T",

                                "\\left[" + latex + "\\right]^{-1}",
                                latex + latex,
                                "\\begin{pmatrix}" + latex + "\\end{pmatrix}"}) {
    EXPECT_THAT(reading(text), testing::StartsWith("error: m.txt, line ")) << text;
  }
}

TEST(Refused, Entries) {
  Refusals refusals{{"1/0", "entry (1,2), '1/0': the denominator is zero"},
                    {"0^-1", "denominator is zero"},
                    {"1/(a-a)", "denominator is zero"},
                    {"NaN", "not a number"},
                    {"null", "not a number"},
                    {"n/a", "missing value"},
                    {"2*NaN", "not a number"},
                    {"sin(2)", "function"},
                    {"Log[2]", "function"},
                    {"f(x)", "function"},
                    {"1/2a", "under the '/'"},
                    {"2^3^2", "power of a power"},
                    {"2^a", "exponent"},
                    {"a^b", "exponent"},
                    {"0x1F", "decimal"},
                    {"007", "starts with 0"},
                    {"1/2/2024", "date"},
                    {"2024-10-12", "date"},
                    {"2-Jan", "not a number"},
                    {"(5)", "negative"},
                    {"50%", "cannot read"},
                    {"1\\frac12", "mixed number"},
                    {"e*2e+1", "exponent"},
                    {"a*b+ab", "one symbol or a product"},
                    {"1+", "ends too soon"}};
  for (auto& refusal : refusals) refusal.first = holding(refusal.first);
  expect_refusals(refusals);
  expect_refusals({{holding("1/5"), "entry (1,2), '1/5': the denominator is zero in GF(5)"},
                   {holding("0.2"), "zero in GF(5)"},
                   {holding("a/(5*b)"), "zero in GF(5)"}},
                  "error", "GF(5)");
}

TEST(Refused, PastTheLimits) {
  std::string symbols = "a0";
  for (int k = 1; k < 128; k++) symbols += "+a" + std::to_string(k);
  expect_refusals(
      {{repeated("0 ", 257), "256"},
       {repeated("0\n", 257), "256"},
       {"[[" + repeated("0,", 1000000) + "0]]", "256"},
       {"%%MatrixMarket matrix coordinate integer general\n99999999999999999999 99999999999999999999 0", "256"},
       {"Matrix(100000, 100000, {})", "256"},
       {repeated("[", 100000) + repeated("]", 100000), "nested"},
       {holding(repeated("(", 100) + "a" + repeated(")", 100)), "nested"},
       {holding(repeated("7", 100001)), "digits"},
       {holding(repeated("1+", 200000) + "1"), "bytes"},
       {holding("1e999999999999"), "exponent"},
       {holding("2^999999999999"), "exponent"},
       {holding("((9^4000)^4000)^4000"), "digits"},
       {holding("a^101"), "degree"},
       {holding("(a+b+c+d+e+f)^50"), "terms"},
       {holding(symbols), "symbols"}},
      "limit");
  EXPECT_EQ(parse_matrix(repeated(repeated("0 ", 256) + "\n", 256), "m.txt").size, 256);
}

// Whatever the damage, the readers answer with a matrix or with a message that names the file.
TEST(Refused, MutantsNeverEscape) {
  std::mt19937 random(1);
  const std::string alphabet = "[]{}(),;:&\\\"'\n\t -+*/^.=#%|0129azZ_e\xCE\xBB";
  for (const auto& file : std::filesystem::directory_iterator(support::source_path("tests/data/matrices"))) {
    for (int round = 0; round < 300 * support::multiplier(); round++) {
      std::string text = support::read_file(file.path());
      for (std::size_t edits = 1 + random() % 3; edits > 0 && !text.empty(); edits--) {
        text.replace(random() % text.size(), random() % 3, random() % 3, alphabet[random() % alphabet.size()]);
      }
      const std::string result = reading(text);
      if (result.starts_with("error: ")) {
        ASSERT_THAT(result, testing::StartsWith("error: m.txt, line ")) << text;
      }
    }
  }
}

}  // namespace
}  // namespace belitskii
