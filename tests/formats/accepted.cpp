// Texts that have one meaning, with that meaning.
#include <filesystem>

#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string sample(const std::string& name) {
  return support::read_file(support::source_path("tests/data/matrices/" + name));
}

std::vector<std::string> warnings_of(const std::string& text) {
  return parse_matrix(decode_text(text), "m.txt").warnings;
}

std::string with_line_endings(const std::string& text, std::string_view ending) {
  std::string result;
  for (const char c : decode_text(text)) result += c == '\n' ? std::string(ending) : std::string(1, c);
  return result;
}

TEST(Samples, ReadAsTheirNoteSays) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(support::source_path("tests/data/matrices"))) {
    const std::string name = file.path().filename();
    const std::string expected = name.starts_with("q-")    ? "0 1 -2 1/3; 0 0 0 5; 0 0 0 12; 0 0 0 0"
                                 : name.starts_with("z-")  ? "0 1 -2 3; 0 0 0 5; 0 0 0 12; 0 0 0 0"
                                 : name.starts_with("f5-") ? "0 1 3 2; 0 0 0 4; 0 0 0 1; 0 0 0 0 over GF(5)"
                                                           : "";
    if (expected.empty()) continue;
    count++;
    const std::string text = sample(name);
    const std::string_view field = name == "f5-gap-display.txt" ? "GF(5)" : "";
    EXPECT_EQ(reading(text, field), expected) << name;
    EXPECT_THAT(warnings_of(text), IsEmpty()) << name;
    for (const std::string_view ending : {"\r\n", "\r", "\n\n", "  \n"}) {
      EXPECT_EQ(reading(with_line_endings(text, ending), field), expected) << name;
    }
    EXPECT_EQ(reading("\xEF\xBB\xBF\n\n" + text + "\n\n", field), expected) << name;
    EXPECT_EQ(reading("My example matrix\n" + text, field), expected) << name;
  }
  EXPECT_EQ(count, 23);
}

TEST(Samples, OctaveInBlocksOfColumns) {
  Matrix expected(Field(), 12);
  for (int i = 1; i < 12; i++) expected(i, i + 1) = Field().fraction(1, 4);
  const WrittenMatrix written = parse_matrix(sample("wide-octave.txt"), "m.txt");
  EXPECT_EQ(to_matrix(written, Field()), expected);
  EXPECT_THAT(written.warnings, IsEmpty());
}

TEST(Samples, RoundedDecimalsAreExactAndWarn) {
  EXPECT_EQ(reading(sample("rounded-octave.txt")), "0 1 -2 3333/10000; 0 0 0 5; 0 0 0 12; 0 0 0 0");
  EXPECT_THAT(
      warnings_of(sample("rounded-octave.txt")),
      ElementsAre("m.txt, line 3: entry (1,4), '0.3333': decimals are read exactly as written, and rounding can "
                  "change the orbit"));
  EXPECT_THAT(warnings_of("0 0.0000\n0 0"), ElementsAre(HasSubstr("rounding")));
  EXPECT_THAT(warnings_of("0 1.2345e+10\n0 0"), ElementsAre(HasSubstr("rounding")));
  EXPECT_THAT(warnings_of("0.000e+00 5.000e-01\n0.000e+00 0.000e+00"), IsEmpty());
}

// Only a cut inside the first row's first entry, or inside the file's last number, cannot show.
TEST(Samples, NoTruncationIsMisread) {
  for (const auto& file : std::filesystem::directory_iterator(support::source_path("tests/data/matrices"))) {
    const std::string name = file.path().filename();
    if (name[0] == '.' || name == "README.md") continue;
    const std::string text = sample(name);
    const std::string_view field = name.starts_with("f5") ? "GF(5)" : "";
    const std::string whole = reading(text, field);
    for (std::size_t length = 0; length < text.size(); length++) {
      const std::string cut = reading(text.substr(0, length), field);
      const bool one_entry = cut.find(';') == std::string::npos;
      const bool last_number = name == "z-coordinate.mtx" && length == text.size() - 2;
      EXPECT_TRUE(cut.starts_with("error: m.txt") || cut == whole || one_entry || last_number)
          << name << ": " << length << ": " << cut;
    }
  }
}

TEST(Layouts, AllGiveOneMatrix) {
  for (const char* text : {
           "0 1 -2\n0 0 1/2\n0 0 0",
           "0,1,-2\n0,0,0.5\n0,0,0\n",
           "0, 1, -2,\n0, 0, .5,\n0, 0, 0\n",
           "0\t1\t-2\n\t0\t1/2\n\t\t0\n",
           "\t0\t1\t\t-2\n\t0\t0\t\t1/2\n\t0\t0\t\t0\n",
           "\"0\",\"1\",\"-2\"\n\"\",\"0\",\"1/2\"\n\"\",\"\",\"0\"\n",
           "sep=;\n0;1;-2;;\n;0;1/2;;\n;;0;;\n;;;;\n",
           "Matrix A,,\n,,\n,0,1,-2\n,0,0,1/2\n,0,0,0\n",
           "x,y,z\n0,1,-2\n0,0,1/2\n0,0,0\n",
           "0 1  -2\n  0 1/2\n      0\n",
           "0 1 \u22122\n0 0 1/2\n0 0 0",
           "0 1 -2;\n0 0 1/2;\n0 0 0;",
           "0 1 -2; 0 0 1/2; 0 0 0",
           "Example 3\n---------\n0 +1 -2 # first\n\n0 0 5e-1\n% last\n0 0 0\n",
           "3 x 3 matrix\n0 1 -2\n0 0 1/2\n0 0 0",
           "```csv\n0,1,-2\n,0,1/2\n,,0\n```",
           "~~~\n0;1;-2\n0;0;1/2\n0;0;0\n~~~",
           "```0,1,-2\n,0,1/2\n,,0```",
           "`[[0,1,-2],[0,0,1/2],[0,0,0]]`",
           "```{{0,1,-2},{0,0,1/2},{0,0,0}}```",
           "| | | |\n|---|---|---|\n| 0 | 1 | -2 |\n| | 0 | 1/2 |\n| | | 0 |",
           "0\uff0c1\uff0c-2\n0\uff0c0\uff0c1/2\n0\uff0c0\uff0c0",
           "A\n0 1 -2\n0 0 1/2\n0 0 0",
           "```text\nExample 3\n  0 1 -2\n  0 0 1/2\n  0 0 0\n```\n",
           "\u884c\u5217\n0 1 -2\n0 0 1/2\n0 0 0",
           "| 0 | 1 | -2 |\n|---|---|---|\n| 0 | 0 | 1/2 |\n| 0 | 0 | 0 |",
           "     [,1] [,2] [,3]\n[1,]    0    1 -2.0\n[2,]    0    0  0.5\n[3,]    0    0  0.0",
           "3\u00d73 Matrix{Rational{Int64}}:\n 0//1 1//1 -2//1\n \u22c5 0//1 1//2\n \u22c5 \u22c5 0//1",
           "[0, 1, -2],\n[0, 0, 1/2],\n[0, 0, 0]",
           "A = [0 1 -2; ...\n 0 0 1/2\n 0 0 0];",
           "%1 = [0, 1, -2; 0, 0, 1/2; 0, 0, 0]",
           "(%o2) matrix([0,1,-2],[0,0,1/2],[0,0,0])",
           "gap> A := [[0,1,-2],[0,0,1/2],[0,0,0]];;\ngap> ",
           "sage: A = matrix(QQ, 3, 3, [0,1,-2, 0,0,1/2, 0,0,0])",
           ">>> np.array([[0,1,-2],[0,0,Fraction(1, 2)],[0,0,0],], dtype=object)",
           "((0,1,-2),(0,0,1/2),(0,0,0))",
           "[[0 1\n  -2]\n [0 0\n  0.5]\n [0 0\n  0]]",
           "Matrix(3,3,{(1, 2) = 1, (1, 3) = -2, (2, 3) = 1/2},datatype = anything,storage = rectangular,shape = [])",
           "Out[1]//MatrixForm= {{0,1,-2},{0,0,5.*^-1},{0,0,0}}",
           R"([["0","1","\u22122"],["0","0","1\/2"],["0","0","0"]])",
           R"({"name":"a [b","matrix":[[0,1,-2],[0,0,0.5],[0,0,0]]})",
           "{\n \"A\": [\n  [\n 0,\n 1,\n -2\n ],\n [0,0,0.5],\n [0,0,0]\n ]\n}",
           R"({"field":"Q","canonical":[["0","1","-2"],["0","0","1/2"],["0","0","0"]],"conjugator":[[1]]})",
           "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1.0e+00\n1 3 -2\n2 3 5.0D-01\n",
           R"(Let $$A = \left(\begin{array}{c|cc} 0 & 1 & \!-2 \\[2pt] \hline % a comment
              && \dfrac{1}{2} \\ && \\ \end{array}\right).$$ Then)",
       }) {
    EXPECT_EQ(reading(text), "0 1 -2; 0 0 1/2; 0 0 0") << text;
  }
}

TEST(Layouts, AFirstRowWithLongSymbolsIsNotATitle) {
  for (const char* text : {"lam,a,b\n0,lam,c\n0,0,0", "lam a b\n0 lam c\n0 0 0", "lam,a,b\n,lam,c\n,,0",
                           "lam a b\n  lam c\n      0", "| lam | a | b |\n| | lam | c |\n| | | 0 |"}) {
    EXPECT_EQ(reading(text), "lam a b; 0 lam c; 0 0 0") << text;
  }
}

TEST(Layouts, Utf16) {
  std::string bytes = "\xFF\xFE";
  for (const char c : std::string("0\t7\r\n\t0\r\n")) bytes += {c, '\0'};
  EXPECT_EQ(reading(bytes), "0 7; 0 0");
}

TEST(Layouts, OneByOne) {
  for (const char* text : {"7", "[7]", "[[7]]", "Mat(7)", "matrix([7])", "\\begin{pmatrix}7\\end{pmatrix}"}) {
    EXPECT_EQ(reading(text), "7") << text;
  }
}

TEST(Layouts, GraphTypes) {
  EXPECT_EQ(reading("12|34: 13=-1/2"), "0 1 -1/2 0; 0 0 0 0; 0 0 0 1; 0 0 0 0");
  EXPECT_EQ(reading("12|34: 13=a+1"), "0 1 a+1 0; 0 0 0 0; 0 0 0 1; 0 0 0 0");
  EXPECT_EQ(reading("1: -"), "0");
  EXPECT_EQ(reading("`12\u222334: 13=2;`"), "0 1 2 0; 0 0 0 0; 0 0 0 1; 0 0 0 0");
  const Matrix a = to_matrix(parse_matrix("124|37|56: 25=-1|14=3", "m.txt"), Field());
  EXPECT_EQ(a.arcs(), (std::vector<Position>{{5, 6}, {3, 7}, {2, 4}, {2, 5}, {1, 2}, {1, 4}}));
  EXPECT_EQ(to_string(a(2, 5)) + to_string(a(1, 4)), "-13");
}

TEST(Layouts, MatrixMarketSymmetries) {
  EXPECT_EQ(reading("%%MatrixMarket matrix array integer symmetric\n2 2\n1\n2\n3\n", "", Shape::kSquare), "1 2; 2 3");
  EXPECT_EQ(reading("%%MatrixMarket matrix coordinate integer skew-symmetric\n2 2 1\n2 1 5\n", "", Shape::kSquare),
            "0 -5; 5 0");
  EXPECT_EQ(reading("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n"), "0 1; 0 0");
}

TEST(Entries, Values) {
  for (const auto& [entry, value] : std::vector<std::pair<std::string, std::string>>{
           {"-2^2", "-4"},
           {"2^-2", "1/4"},
           {"2**3/3*2", "16/3"},
           {"1 - 2", "-1"},
           {"1.5E+3", "1500"},
           {"-0.", "0"},
           {"123456789012345678901234567890", "123456789012345678901234567890"},
           {"12\\\n34", "1234"},
           {"2a(b+1)", "2*a*b+2*a"},
           {"(x^2-1)/(x-1)", "(x^2-1)/(x-1)"},
           {"a b^2", "a*b^2"},
           {"1/(2 a)", "1/(2*a)"},
           {"\u03bb\u2081\u00b2", "lambda1^2"},
           {"\\[Lambda] + \\[CapitalGamma]", "Gamma+lambda"},
           {"a_{12} + a_1", "a12+a_1"},
           {"Subscript[a, 1, 2] + a[1,2]", "2*a1_2"},
           {"\\frac{\\mu}{3}", "mu/3"},
       }) {
    EXPECT_EQ(reading("[[0, " + entry + "], [0, 0]]"), "0 " + value + "; 0 0") << entry;
  }
}

TEST(Entries, SymbolsInEachLayout) {
  EXPECT_EQ(reading("[a + 1   -b]\n[    0 a - b]"), "a+1 -b; 0 a-b");
  EXPECT_EQ(reading("\u23a1\u03bb  2\u22c5a + 1\u23a4\n\u23a2     \u23a5\n\u23a30  \u03bb\u23a6"),
            "lambda 2*a+1; 0 lambda");
  EXPECT_EQ(reading("a b\n0 c"), "a b; 0 c");
  EXPECT_EQ(reading("lambda,x1\n,mu"), "lambda x1; 0 mu");
  EXPECT_EQ(reading("\\begin{bmatrix}\\lambda_1 & ab^2c - \\frac{a_{12}}2 \\\\ & \\left(x+1\\right)^{2}\\end{bmatrix}"),
            "lambda1 (2*a*b^2*c-a12)/2; 0 x^2+2*x+1");
}

TEST(Fields, NamedByTheText) {
  for (const char* text : {"[[0,3],[0,0]]*Z(5)^0", "One(GF(5)) * [[0,8],[0,0]]", "matrix(GF(5), [[0,-2],[0,0]])",
                           "[Mod(0, 5), Mod(3, 5); 0, 0]", "Matrix([[0,1/2],[0,0]]) mod 5;", "# over GF(5)\n0 3\n0 0",
                           "ZmodnZ matrix:\n[ [ 0, 3 ],\n  [ 0, 0 ] ]\nmodulo 5\n",
                           R"js({"field":"GF(5)","matrix":[[0,3],[0,0]]})js", "[[0*Z(5),ZmodpZObj( 3, 5 )],[0,0]]"}) {
    EXPECT_EQ(reading(text), "0 3; 0 0 over GF(5)") << text;
    EXPECT_EQ(reading(text, "GF(5)"), "0 3; 0 0 over GF(5)") << text;
    EXPECT_THAT(reading(text, "GF(7)"), HasSubstr("is over GF(5), which conflicts with the field GF(7)")) << text;
    EXPECT_THAT(reading(text, "Q"), HasSubstr("conflicts")) << text;
  }
}

TEST(Fields, Extensions) {
  EXPECT_EQ(reading("[[Z(3),Z(3^2)^2],[0*Z(3),Z(9)]]"), "2 z+1; 0 z over GF(9)");
  EXPECT_EQ(reading("z = Z(9)\n 2 z^2\n . z^1"), "2 z+1; 0 z over GF(9)");
  EXPECT_EQ(reading("[z + 1  1/z]\n[0  z^8]", "GF(9)"), "z+1 z+2; 0 1 over GF(9)");
  EXPECT_EQ(reading("[[Z(4),Z(8)^7],[0,0]]"), "z^3+z^2+z 1; 0 0 over GF(64)");
  EXPECT_EQ(reading("[[Z(3)]]", "GF(9)"), "2 over GF(9)");
  EXPECT_EQ(reading("[[z]]", "GF(7)"), "z over GF(7)");
  EXPECT_EQ(to_string(parse_element("Z(9)^2", Field::parse("GF(9)"))), "z+1");
  EXPECT_THROW(parse_element("Z(5)", Field::parse("GF(7)")), InputError);
}

TEST(Lists, KeepTheirLines) {
  const std::string text =
      "# two ways\n[[0,1],[0,0]]\nB =\n0 2\n\n0 0\n\n\n0 3\n0 0\n12: -\n[[[4]],\n [[5]]]\nThe last\n[6]\n";
  std::vector<std::string> found;
  for (const WrittenMatrix& written : parse_matrices(text, "m.txt"))
    found.push_back(std::to_string(written.line) + ": " + compact(written));
  EXPECT_THAT(found,
              ElementsAre("2: 0 1; 0 0", "4: 0 2; 0 0", "9: 0 3; 0 0", "11: 0 1; 0 0", "12: 4", "13: 5", "15: 6"));
}

TEST(Lists, AKeyChoosesTheMatrix) {
  EXPECT_EQ(compact(parse_matrix(R"({"canonical":[[0]],"conjugator":[[2]]})", "m.txt", "conjugator")), "2");
}

TEST(Streams, GoOnAfterABadLine) {
  const support::Shell shell;
  shell.write("a.jsonl", "\xEF\xBB\xBF\n[[1]]\r\n\n[[1,\n# comment\n{\"matrix\":[[2]]}");
  MatrixStream stream(shell.path("a.jsonl"));
  EXPECT_EQ(stream.next().line, 2U);
  EXPECT_THAT([&] { stream.next(); }, testing::ThrowsMessage<InputError>(HasSubstr("a.jsonl, line 4: ")));
  ASSERT_TRUE(stream.has_next());
  EXPECT_EQ(compact(stream.next()), "2");
  EXPECT_FALSE(stream.has_next());
  EXPECT_THROW(MatrixStream{shell.path("absent")}, InputError);
  EXPECT_THROW(MatrixStream{shell.path()}, InputError);
  EXPECT_FALSE(parse_matrix_line("  # comment", "m.txt", 1).has_value());
}

}  // namespace
}  // namespace belitskii
