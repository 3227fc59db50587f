// Which field a text means, and that no mention of a ring is dropped.
#include <fmt/format.h>

#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

const std::string kRows = "[[0,7],[0,0]]";
const std::string kLatex = R"(\begin{pmatrix}0&7\\0&0\end{pmatrix})";

std::vector<std::string> warnings_in(const std::string& text, std::string_view option = "") {
  const WrittenMatrix written = parse_matrix(text, "m.txt");
  return warnings_over(written, choose_field(option, {&written}));
}

std::vector<std::string> list_in(const std::string& text) {
  std::vector<std::string> all;
  for (const WrittenMatrix& written : parse_matrices(text, "m.txt")) all.push_back(compact(written));
  return all;
}

// The same words before and after the matrix, in comments, in a label and in LaTeX's prose.
std::vector<std::string> everywhere(const std::string& words) {
  return {"The matrix, " + words + "\n" + kRows,
          "# " + words + "\n0 7\n0 0",
          kRows + "\n# " + words,
          kRows + " # " + words,
          "[[0,7], # " + words + "\n [0,0]]",
          "Take " + words + ", and $A=" + kLatex + "$.",
          "$$" + kLatex + "$$\nHere, " + words + ".",
          "%%MatrixMarket matrix coordinate integer general\n% " + words + "\n2 2 1\n1 2 7\n"};
}

TEST(Mentions, AreHonouredInAnySpellingAndPlace) {
  for (const char* words : {"over GF(5)",
                            "GF 5",
                            "gf5",
                            "over F_5",
                            "over F5",
                            R"(\mathbb{F}_5)",
                            R"(\mathbb F_{5})",
                            R"(\Bbb{Z}_5)",
                            R"(\mathbf{Z}/5\mathbf{Z})",
                            R"(\F_5)",
                            "Z/5Z",
                            "Z/(5)",
                            "ZZ/5",
                            "ℤ/5ℤ",
                            "𝔽₅",
                            "mod 5",
                            "(mod 5)",
                            R"(\pmod{5})",
                            "modulo 5",
                            "modulus 5",
                            "Modulus -> 5",
                            "integers modulo 5",
                            "Integers(5)",
                            "Zmod(5)",
                            "ZMod 5",
                            "FiniteField(5)",
                            "Finite Field of size 5",
                            "the field with 5 elements",
                            "a field of order 5",
                            "characteristic 5",
                            "char 5",
                            "char(K) = 5",
                            "in GL(2,5)",
                            "in GL_2(F_5)",
                            "in U_2(5)",
                            "over F_p with p = 5",
                            "residue_ring(ZZ, 5)",
                            "modulo five",
                            "the five-element field",
                            "a field K of order 5",
                            "|K| = 5",
                            R"(\frac{\mathbb Z}{5\mathbb Z})",
                            "K = F5",
                            "caractéristique 5"}) {
    for (const std::string& text : everywhere(words)) EXPECT_EQ(reading(text), "0 2; 0 0 over GF(5)") << text;
  }
  for (const std::string& text : std::vector<std::string>{
           kRows + "\nover GF(5)", kRows + " over F_5", kRows + " (mod 5)", kLatex + "\\pmod 5",
           std::string("0 7\n0 0\nmod 5"), "GF(5)\n" + kRows, "# the field with 5\n# elements\n" + kRows,
           "Take a field of\norder 5, and $" + kLatex + "$", R"({"ring":"Z5","matrix":)" + kRows + "}",
           "Matrix(2, 2, [GF(5) | 0,7,0,0]); // note", "(!![0, 7; 0, 0] : Matrix (Fin 2) (Fin 2) (ZMod 5))",
           "matrix{{0,7},{0,0}} ** (ZZ/5)", "ImmutableMatrix(GF(5), " + kRows + " * Z(5)^0)", "F_5\n" + kRows,
           "mod(" + kRows + ", 5)", R"({"characteristic":5,"matrix":)" + kRows + "}",
           R"({"matrix":)" + kRows + R"(,"ring":"Z/5Z"})"}) {
    EXPECT_EQ(reading(text), "0 2; 0 0 over GF(5)") << text;
  }
}

TEST(Mentions, OfNoFieldAreRefusedAsThat) {
  for (const char* words :
       {"Z/4Z", "mod 4", "modulo 6", R"(\mathbb{Z}_{2^2})", "Zmod(9)", "Integers mod 4", "ZZ/2^3"}) {
    for (const std::string& text : everywhere(words)) {
      EXPECT_THAT(reading(text), HasSubstr("not a field")) << text;
      EXPECT_THAT(reading(text, "GF(2)"), HasSubstr("not a field")) << text;
    }
  }
}

TEST(Mentions, ThatDoNotSayWhichFieldNeedTheOption) {
  for (const char* words : {"over GF(q)", "mod p", R"(\mathbb{F}_q)", "a finite field", "in positive characteristic",
                            "characteristic not 2", "mod 2 and 3", "Z/pZ", R"(\mathbb{Z}_2\times\mathbb{Z}_2)",
                            "the Z_2-graded case", "Z[i]/(3)", "n = 1 mod 3", "not over GF(2)"}) {
    for (const std::string& text : everywhere(words)) {
      EXPECT_THAT(reading(text), HasSubstr("--field")) << text;
      EXPECT_EQ(reading(text, "GF(5)"), "0 2; 0 0 over GF(5)") << text;
    }
  }
  EXPECT_THAT(reading("p = 5\n" + kRows), HasSubstr("'p = 5' does not say which field"));
}

TEST(Mentions, AreNotFoundInOtherWords) {
  for (const char* words :
       {"its characteristic polynomial is x^2", "a model", "its characteristic and minimal polynomials", "Z3 agrees",
        "over any field", "over Q", R"(\mathbb{C})", "characteristic 0", R"(n \in \mathbb{Z})"}) {
    for (const std::string& text : everywhere(words)) EXPECT_EQ(reading(text), "0 7; 0 0") << text;
  }
  EXPECT_EQ(reading("F_5 = " + kRows), "0 7; 0 0");
  EXPECT_EQ(reading("$F_5 = " + kLatex + "$"), "0 7; 0 0");
}

TEST(Mentions, ThatConflictAreRefused) {
  EXPECT_THAT(reading("# over GF(3)\n" + kRows + "\n# mod 5"), HasSubstr("both GF(3) and GF(5)"));
  EXPECT_THAT(reading("# over GF(7)\nmatrix(QQ, " + kRows + ")"), HasSubstr("conflicts with the matrix's own ring"));
  EXPECT_THAT(reading("# over GF(9)\nmatrix(GF(3), " + kRows + ")"), HasSubstr("conflicts with the matrix's own ring"));
  EXPECT_THAT(reading("# over the rationals, mod 5\n" + kRows), HasSubstr("choose with --field"));
  const WrittenMatrix rational = parse_matrix("matrix(QQ, [[7]])", "a");
  const WrittenMatrix finite = parse_matrix("matrix(GF(7), [[0]])", "b");
  EXPECT_THROW(choose_field("", {&rational, &finite}), InputError);
  EXPECT_THAT(warnings_in("matrix(QQ, [[7]])", "GF(7)"), ElementsAre(HasSubstr("'QQ' has characteristic 0")));
}

TEST(OwnRing, WinsThroughAnyVariable) {
  const std::string other = "E = GF(7)\n";
  for (const char* text :
       {"F = GF(5)\nmatrix(F, @)", "p = 5; F = GF(p); K = F; matrix(K, @)", "F := GF(5);; @ * One(F)",
        "p := 5;; @ * Z(p)^0", "F = GF(3)\nF = GF(5)\nmatrix(F, 2, 2, @)", "matrix(@, ring=GF(5))",
        "R.<x> = PolynomialRing(GF(5))\nmatrix(R, @)", "R = ZZ/5[x]\nmatrix(R, @)", "M = MatrixSpace(GF(5), 2)\nM(@)",
        "G := GL(2, GF(5)); G![0,7,0,0]", "F = GF(5)\nF[0 7; 0 0]", "GF = galois.GF(5)\nGF(@)",
        "sub(matrix(ZZ, @), ZZ/5)", "p := 5; Matrix(@) mod p;"}) {
    std::string whole = other + text;
    if (const std::size_t at = whole.find('@'); at != std::string::npos) whole.replace(at, 1, kRows);
    EXPECT_EQ(reading(whole), "0 2; 0 0 over GF(5)") << whole;
  }
  for (const char* ring : {"QQ", "ZZ", "Rationals()", "K"}) {
    EXPECT_EQ(reading(fmt::format("K = QQ\nR = Zmod(9)\n{}matrix({}, {})", other, ring, kRows)), "0 7; 0 0") << ring;
  }
  EXPECT_EQ(reading("F := GF(7);;\n[[0,Z(5)],[0,0]]"), "0 2; 0 0 over GF(5)");
  for (const char* text : {"matrix(K, [[1]])", "[[1]] * One(K)", "K = E.algebraic_closure()\nmatrix(K, [[1]])"}) {
    EXPECT_THAT(reading(other + text), HasSubstr("--field")) << text;
  }
}

TEST(Variables, ThatCodeComputesAreNotGuessed) {
  for (const char* text :
       {"n, p = 2, 5\nmatrix(GF(p), [[1]])", "p = 5\np += 2\nmatrix(GF(p), [[1]])",
        "p = 2\nfor p in [3,5]:\n  A = matrix(GF(p), [[1]])", "F = GF(5) if small else GF(7)\nmatrix(F, [[1]])",
        "F = GF(2)\nK.<a> = F.extension(x^2+x+1)\nmatrix(K, [[a]])", "F = GF(9)\na = F.gen() + 1\nmatrix(F, [[a]])",
        "F.<a> = GF(9)\na = 2\nmatrix(F, [[a]])", "R.<z> = GF(4)[]\nmatrix(R, [[z]])", "a = b = 0\n[[b]]",
        "for t in range(3):\n  A = matrix([[t]])", "def A : Matrix (Fin 1) (Fin 1) K := !![6]",
        "np.array([[1.5]], dtype=int)", "np.array([[7//2]])"}) {
    EXPECT_THAT(reading(text), testing::StartsWith("error: ")) << text;
  }
  EXPECT_EQ(reading("F.<a> = GF(9)\nR.<a> = F[]\nmatrix(R, [[a^2]])"), "a^2 over GF(9)");
  for (const std::string change :
       {"A = 0*A", "A *= 0", "A := TransposedMat(A);;", "np.fill_diagonal(A, 0)", "A[0,0] = 2"}) {
    EXPECT_THAT([&] { list_in("A = [[1]]\n" + change + "\nB = [[1]]"); },
                testing::ThrowsMessage<InputError>(HasSubstr("may change it")))
        << change;
  }
}

TEST(Generator, IsKnownByItsName) {
  const std::string rows = "[[w^2,1],[0,w]]";
  for (const char* head :
       {"K.<w> = GF(4)", "K<w> := GF(2,2);", "K = GF(4, 'w')", "K = GF(4, name='w')", "K = GF(4, Variable => w)",
        "K, w = finite_field(2, 2)", "w := Z(4);;", "K = GF(4)\nw = K.gen()", "K := GF(4);; w := PrimitiveRoot(K);;",
        "K.<w> = GF(4, modulus=x^2+x+1)", "Finite Field in w of size 2^2", "# over F_2[w]/(w^2+w+1)",
        "# over GF(4), where w^2 = w+1", "# over GF(4), where w is a primitive element"}) {
    EXPECT_EQ(reading(head + ("\n" + rows)), "z+1 1; 0 z over GF(4)") << head;
  }
  EXPECT_EQ(reading("K.<a> = GF(4)\nR.<x> = K[]\nmatrix(R, [[a*x]])"), "z*x over GF(4)");
  EXPECT_EQ(reading("GF([[2, 3], [0, 1]], order=2^2)"), "z z+1; 0 1 over GF(4)");
  EXPECT_THAT(reading("K.<a> = GF(4)\nmatrix(K, [[a*z]])"), HasSubstr("rename the symbol z"));
  EXPECT_THAT(reading("a := Z(5);;\n[[a]]"), HasSubstr("gives a a value"));
  for (const char* head : {"# over GF(9), where z^2+1 = 0", "# over F_3[z]/(z^2+1)", "# GF(9) with modulus x^2+1",
                           "Over GF(8), primitive polynomial z^3+z^2+1", "K = GF(9, 'z', modulus=[1,0,1])"}) {
    EXPECT_THAT(reading(head + std::string("\n[[z]]")), HasSubstr("another modulus")) << head;
  }
  EXPECT_THAT(reading(R"js({"field":"GF(9)","modulus":"z^2+1","matrix":[["z"]]})js"), HasSubstr("another modulus"));
  EXPECT_THAT(reading("K<z> := ext<GF(3) | x^2+1>;\nMatrix(K, [[z]])"), HasSubstr("built this way"));
}

TEST(Warnings, ForWhatOtherSystemsReadOtherwise) {
  EXPECT_THAT(warnings_in("[[i]]"), ElementsAre(HasSubstr("i was taken as a symbol")));
  EXPECT_THAT(warnings_in("[[1,2],[0,1]]", "GF(4)"), ElementsAre(HasSubstr("the integers were taken modulo 2")));
  EXPECT_THAT(warnings_in("[[a]]", "GF(4)"), ElementsAre(HasSubstr("the generator of GF(4) is z")));
  EXPECT_THAT(warnings_in("[[-1,z^5],[0,2]]", "GF(9)"), IsEmpty());
  EXPECT_THAT(warnings_in("[[7]]", "GF(5)"), IsEmpty());
  EXPECT_THAT(warnings_in("K.<i> = GF(9)\nmatrix(K, [[i]])"), IsEmpty());
  EXPECT_THAT(warnings_in("a,b,c\n0,1,2\n0,0,1"), ElementsAre(HasSubstr("a row is missing")));
}

TEST(Lists, TakeTheNearestRing) {
  EXPECT_THAT(list_in("# mod 5\n[[7]]\n[[8]]\n# mod 3\n[[7]]"),
              ElementsAre("2 over GF(5)", "3 over GF(5)", "1 over GF(3)"));
  EXPECT_THAT(list_in("[[7]] # mod 5\n[[7]] # mod 3"), ElementsAre("2 over GF(5)", "1 over GF(3)"));
  EXPECT_THAT(list_in("[[7]]\n[[8]]\n# mod 5"), ElementsAre("2 over GF(5)", "3 over GF(5)"));
  EXPECT_THAT(list_in("# mod 5\n[[7]]\nmatrix(QQ, [[7]])"), ElementsAre("2 over GF(5)", "7"));
  EXPECT_THROW(list_in("[[7]]\n# mod 5\n[[7]]\n# mod 3"), InputError);
  EXPECT_THROW(list_in("sage: A = matrix(GF(5), [[1,1],[0,1]])\nsage: A*A\n[1 2]\n[0 1]"), InputError);
}

TEST(Streams, HonourOrRefuseALateComment) {
  const support::Shell shell;
  const std::string reduce = " | belitskii reduce - --group U --only canonical --json";
  EXPECT_EQ(shell.run(R"(printf '[[7]]\n# over GF(5)\n')" + reduce).out, "[[\"2\"]]\n");
  // Each line is sent only once the one before it has been answered.
  const std::string wait = "until [ -s out ]; do sleep 0.05; done; ";
  const auto converse = [&](const std::string& rest) {
    return shell.run("rm -f out; { echo '[[7]]'; " + wait + "printf '" + rest + "'; }" + reduce + " >out");
  };
  EXPECT_EQ(converse(R"(# over GF(5)\n[[7]]\n[[8]]\n)").status, 0);
  EXPECT_EQ(shell.read("out"), "[[\"7\"]]\n[[\"2\"]]\n[[\"3\"]]\n");
  const support::Outcome late = converse(R"(# over GF(5)\n)");
  EXPECT_EQ(late.status, 2);
  EXPECT_THAT(late.err, HasSubstr("'# over GF(5)' comes too late"));
}

}  // namespace
}  // namespace belitskii
