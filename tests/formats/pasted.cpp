// Sessions and constructors, as people paste them.
#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;

// Each folder's expected.tsv gives a file, the field to name, and what `reading` makes of it or the cause of refusal.
TEST(Pasted, FilesReadAsExpected) {
  for (const std::string folder : {"tests/data/pasted/", "tests/data/sessions/"}) {
    const std::vector<std::string> lines =
        support::lines_of(support::read_file(support::source_path(folder + "expected.tsv")));
    EXPECT_GT(lines.size(), 25U);
    for (const std::string& line : lines) {
      const std::vector<std::string_view> cells = split(line, '\t');
      const std::string read =
          reading(support::read_file(support::source_path(folder + std::string(cells.at(0)))), cells.at(1));
      if (std::string_view cause = cells.at(2); consume(cause, "error: ")) {
        EXPECT_THAT(read, testing::AllOf(testing::StartsWith("error: "), HasSubstr(cause))) << line;
      } else {
        EXPECT_EQ(read, cells[2]) << line;
      }
    }
  }
}

TEST(Pasted, ConstructorsGiveOneMatrix) {
  for (const char* text : {
           "matrix(c(0,0,0,2,0,0,5,7,0), 3, 3)",
           "matrix(data = c(0,2,5,0,0,7,0,0,0), ncol = 3, byrow = TRUE)",
           "matrix(c(0,2,5,0,0,7,0,0,0), 3, 3, TRUE)",
           "var('a')\nA = [0 2 5; 0 0 7; 0 0 0]; % 3x3 example",
           "sage: var('a b')\n(a, b)\nsage: A = matrix([[0,2,5],[0,0,7],[0,0,0]])",
           "{{0,2,5},{0,0,7},{0,0,0}} (* note *)",
           "cbind(c(0,0,0), c(2,0,0), c(5,7,0))",
           "array(c(0L,0L,0L,2L,0L,0L,5L,7L,0L), dim = c(3,3))",
           "reshape([0 0 0 2 0 0 5 7 0], 3, 3)",
           "sym([0 2 5; 0 0 7; 0 0 0])",
           "M := Matrix(Rationals(), 3, 3, [0,2,5, 0,0,7, 0,0,0]);",
           "UpperTriangularMatrix(Rationals(), [0,2,5, 0,7, 0])",
           "MatrixAlgebra(Rationals(), 3) ! [0,2,5,\n 0,0,7,\n 0,0,0];",
           "n = 3; matrix(QQ, n, n, [0,2,5, 0,0,7, 0,0,0])",
           "matrix_space(QQ, 3, 3)([0 2 5; 0 0 7; 0 0 0])",
           "julia> Int[0 2 5; 0 0 7; 0 0 0]\n3×3 Matrix{Int64}:\n 0 2 5\n 0 0 7\n 0 0 0",
           "def A : Matrix (Fin 3) (Fin 3) ℚ := !![0, 2, 5;\n 0, 0, 7;\n 0, 0, 0]",
           "![![0, 2, 5], ![0, 0, 7], ![0, 0, 0]]",
           "Matrix.of ![![0, 2, 5], ![0, 0, 7], ![0, 0, 0]]",
           "In[1]:= m = {{0,2,5},{0,0,7},{0,0,0}}\n\nOut[1]= {{0, 2, 5}, {0, 0, 7}, {0, 0, 0}}",
           "A = matrix([[0,2,5],[0,0,7],[0,0,0]]); A\n[0 2 5]\n[0 0 7]\n[0 0 0]",
           "> 0 2 5\n> 0 0 7\n> 0 0 0",
           "0 2 | 5\n0 0 | 7\n----+--\n0 0 | 0",
           "[0|2|5]\n[-+-+-]\n[0|0|7]\n[0|0|0]",
       }) {
    EXPECT_EQ(reading(text), "0 2 5; 0 0 7; 0 0 0") << text;
  }
  EXPECT_EQ(reading("[ 0  - 3 ]\n[        ]\n[ 0  2 a ]"), "0 -3; 0 2*a");
  EXPECT_THAT(reading("KMatrixSpace(GF(5), 1, 4)![0,1,0,0]"), HasSubstr("must be square"));
}

TEST(Pasted, ABadCellUnderAHeaderIsNamed) {
  for (const std::string header : {"x,y,z", "c1,c2,c3", "first,second,third"}) {
    for (const std::string bad : {"#N/A", "NaN", "n/a", "1..2", "2 3", "12:30", "=A1", "50%", "?", "no value!", "<1"}) {
      for (int k = 0; k < 9; k++) {
        std::string text = header;
        for (int cell = 0; cell < 9; cell++) text += (cell % 3 == 0 ? "\n" : ",") + (cell == k ? bad : "0");
        EXPECT_THAT(reading(text),
                    testing::AllOf(HasSubstr("line " + std::to_string(k / 3 + 2)), HasSubstr("'" + bad + "'")))
            << text;
      }
    }
  }
  EXPECT_THAT(reading("x,y\n0,1e\n0,0"), HasSubstr("line 2: entry (1,2), '1e'"));
  EXPECT_THAT(reading("x,y\n0,O\n0,0"), HasSubstr("line 2: entry (1,2), 'O'"));
}

TEST(Pasted, TwoMatricesInOneFileAreCompared) {
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii similar \"$SOURCE/tests/data/pasted/similar-one-file.txt\"").status, 1);
  EXPECT_EQ(shell.run("belitskii similar -", "A = [[0,1],[0,0]], B = [[0,5],[0,0]]").status, 0);
  EXPECT_EQ(shell.run("belitskii similar -", "A = [[0,1],[0,0]], B = [[0,5],[0,0]]\n# mod 5").status, 1);
  EXPECT_THAT(shell.run("belitskii similar -", "[[0]]").err, HasSubstr("it holds one matrix"));
  EXPECT_THAT(shell.run("belitskii similar -", "[[0]]\n[[0]]\n[[0]]").err, HasSubstr("it holds 3 matrices"));
}

}  // namespace
}  // namespace belitskii
