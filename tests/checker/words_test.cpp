// The templates of docs/verdicts.md, byte for byte.
#include "cases.hpp"
#include "checker/checker.hpp"

namespace cases {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

// Without the first line, and from the `checker` line on.
std::string statement(const std::string& claim, const std::optional<std::string>& table = std::nullopt) {
  const std::string text = verdict_on(claim, table, 3);
  const std::size_t start = text.find('\n') + 1;
  return text.substr(start, text.find("checker belitskii-check ") - start);
}

const std::string b3 =
    "  The group is B_3, the invertible upper triangular 3 x 3 matrices.\n"
    "  It acts by conjugation on the space of strictly upper triangular matrices.\n";
const std::string finite = "  Over every finite field, with q elements and t = q - 1,\n";
const std::string by_rank =
    "  The number of linear functionals f on the Lie algebra whose form f([x,y]) has rank r, divided by q^r, is\n";

}  // namespace

TEST(Words, Rows) {
  const std::string start = b3 + "  Over every field, no matrix that matches this row is canonical:\n    123: 13";
  const std::string proof = ";1,3 remove +1,2";
  EXPECT_EQ(statement("noncanonical 123:   13" + proof), start + "\n");
  EXPECT_EQ(statement("noncanonical 123: 13=x" + proof), start + "=x\n  Parameters are nonzero.\n");
  EXPECT_EQ(statement("noncanonical 123: 13 where 1+1=0" + proof),
            start + " where 1+1=0\n  The row has conditions, so it may be empty.\n");
  EXPECT_THAT(statement(form2), EndsWith("each matrix that matches this row is canonical:\n    12: -\n"));
  EXPECT_THAT(statement(form6),
              EndsWith("13=a\n  Parameters are nonzero.\n  They stand exactly at the arcs that close cycles.\n"));
}

TEST(Words, Tables) {
  const std::string start =
      "  Over every field, the matrices that match a row of the table are exactly the canonical matrices of the "
      "space\n";
  const std::string once = "  and no matrix matches two rows.\n";
  EXPECT_THAT(verdict_on(all3, all3_table),
              StartsWith("Verified \"proof\" with the table \"table\":\n" + b3 + start + once +
                         "  Rows in the table: 5.\nchecker belitskii-check " + checker::version() + "\nreceipt "));
  const std::string scope = "3 connected shard 1/1 cut 2 partition 123";
  EXPECT_EQ(
      statement("table " + scope + ";2,3 keep +2,3;1,2 keep +1,2", "scope " + scope + ";123: -"),
      b3 + start +
          "  that have a connected graph,\n  that have the chains 123,\n  that lie in shard 1 of 1 with cut 2,\n" +
          once + "  Rows in the table: 1.\n");
  EXPECT_THAT(
      statement("table 2 connected;1,2 split 2;1,2 keep +1,2;1,2 keep +1,2", "12: - where 2!=0;12: - where 2=0"),
      EndsWith(once + "  Rows in the table: 2.\n"
                      "  Rows with conditions: 2. Such a row may be empty, so rows need not count families.\n"));
  EXPECT_THAT(statement("table 1 all space square", "scope 1 all space square;1x1: -;1x1: 1,1=a"),
              EndsWith(once + "  Parameters are nonzero.\n  Rows in the table: 2.\n"));
}

TEST(Words, GroupsAndSpaces) {
  const std::string chain = "  The group is B_1, the invertible upper triangular 1 x 1 matrices.\n";
  const std::string poset =
      "  The poset on 1 to 1 has no relations.\n  The group is the invertible upper triangular 1 x 1 matrices\n"
      "  that are zero off the diagonal except at the (i,j) with i<j in the poset.\n";
  const std::string dropped = "\n  This is the dual space: a conjugate's other entries are dropped.";
  const std::string below = "matrices that are zero except at the (i,j) with j<i in the poset." + dropped;
  struct Space {
    std::string name, group, of_a_row, given;
  };
  for (const auto& [name, group, of_a_row, given] : std::vector<Space>{
           {"nilpotent", chain, "strictly upper triangular matrices.", "upper triangular matrices."},
           {"nilpotent poset -", poset, "matrices that are zero except at the (i,j) with i<j in the poset.",
            "matrices that are zero off the diagonal except at the (i,j) with i<j in the poset."},
           {"dual", chain, "strictly lower triangular matrices." + dropped,
            "strictly lower triangular matrices." + dropped},
           {"dual poset -", poset, below, below},
           {"square", chain, "all square matrices.", "all square matrices."},
           {"square poset -", poset, "all square matrices.", "all square matrices."}}) {
    const std::string start = group + "  It acts by conjugation on the space of ";
    const std::string reason = name.starts_with("square") ? ";1,1 keep +1,1" : "";
    EXPECT_THAT(statement(with("canonical space S 1x1: -" + reason, "S", name)),
                StartsWith(start + of_a_row + "\n  Over"));
    EXPECT_THAT(statement("comparison;group B;field Q;size 1;space " + name +
                          ";matrix A;0;matrix B;0;case similar;matrix G;1;conjugate"),
                StartsWith(start + given + "\n  The field"));
  }
}

TEST(Words, SymbolsSpellNoSentence) {
  EXPECT_THAT(statement("comparison;group D;field Q;size 1;symbols A and B are not similar;matrix A;0;matrix B;0;"
                        "case similar;matrix G;1;conjugate"),
              testing::HasSubstr("zero included: A, and, B, are, not, similar.\n"));
}

TEST(Words, Comparisons) {
  EXPECT_EQ(statement("comparison;group D;field 3 z 1+z^2;size 1;symbols x y;matrix A over y;x^1;matrix B over 1;0;"
                      "split x;case similar;matrix G;1;conjugate;"
                      "split 1;case;absurd (1) = (1)(1);case dissimilar;support 1,1"),
            R"(  The group is D_1, the invertible diagonal 1 x 1 matrices.
  It acts by conjugation on the space of all square matrices.
  The field is any field of characteristic 3, and z is any root of 1+z^2 in it.
  These symbols stand for any of its elements, zero included: x, y.
  A is
    [x^1]
    divided by y, which is assumed to be nonzero
  B is
    [0]
  Where x=0: A and B are similar under the group.
  Where x!=0, 1=0: no values meet the conditions.
  Where x!=0, 1!=0: A and B are not similar under the group.
  Some case always applies. A case with conditions may be empty.
  Remark, not proved here: GF(3)[z]/(1+z^2) is such a field.
)");
}

TEST(Words, Reductions) {
  const std::string claim =
      "reduction;group U;field Q;size 2;matrix A;0 1;0 0;case;matrix C over 2;0 2;0 0;matrix G;1 0;0 1;conjugate;"
      "1,2 keep +1,2";
  EXPECT_EQ(statement(claim), R"(  The group is U_2, the upper unitriangular 2 x 2 matrices.
  It acts by conjugation on the space of upper triangular matrices.
  The field is any field of characteristic 0.
  A is
    [0 1]
    [0 0]
  Then the canonical form of A is
    [0 2]
    [0 0]
    divided by 2
)");
  EXPECT_THAT(statement(with(claim, "Q", "5")), EndsWith("2\n  Remark, not proved here: GF(5) is such a field.\n"));
  EXPECT_THAT(statement(with(claim, "Q", "Q w w^2-1")),
              testing::AllOf(HasSubstr("characteristic 0, and w is any root of w^2-1 in it.\n"),
                             EndsWith("2\n  Remark, not proved here: Q(w) is such a field.\n")));
  const std::string long_one = "1" + repeat("*1", 2000);
  EXPECT_THAT(statement(with(claim, "0 1", "0 " + long_one)), HasSubstr("    [0 " + long_one + "]\n"));
}

TEST(Words, Counts) {
  const std::string u2 = "  The group is U_2, the upper unitriangular 2 x 2 matrices.\n";
  const std::string classes = finite + "  the number of conjugacy classes of the group is\n";
  EXPECT_EQ(statement("count 2 connected;1,2 keep +1,2;total 1+t"), u2 + classes + "    t+1\n");
  EXPECT_EQ(statement("count 2 all space dual;2,1 keep +2,1;total t+1;total 2*t+1-t in 5"),
            u2 + classes + "  in characteristic 5\n    t+1\n  and otherwise\n    t+1\n");
  EXPECT_EQ(statement(square2("solve b a-b;torus")),
            u2 + "  It acts by conjugation on the space of all square matrices.\n" + finite +
                "  the number of orbits is\n    t^3+4*t^2+4*t+1\n");
  EXPECT_EQ(statement("count 3 all space dual poset 1<3;3,1 keep +3,1;total t+1"),
            "  The poset on 1 to 3 is generated by 1<3.\n  The group is the upper unitriangular 3 x 3 matrices\n"
            "  that are zero off the diagonal except at the (i,j) with i<j in the poset.\n" +
                classes + "    t+1\n");
}

TEST(Words, Shares) {
  EXPECT_EQ(statement("count 3 connected shard 1/2 cut 1;1,2 keep +1,2;total 3*t+1"),
            R"(  The group is U_3, the upper unitriangular 3 x 3 matrices.
  It acts by conjugation on the space of strictly upper triangular matrices.
  Over every finite field, with q elements and t = q - 1,
  the number of canonical matrices of the space
  that have a connected graph,
  that lie in shard 1 of 2 with cut 1,
  together with all those whose graph is not connected,
  which is only this shard's share of a count, is
    3*t+1
)");
  EXPECT_THAT(statement("count 3 all shard 1/2 cut 1;total 0"),
              EndsWith("space\n  that lie in shard 1 of 2 with cut 1,\n  which is only this shard's share of a count, "
                       "is\n    0\n"));
  EXPECT_THAT(statement("count 2 connected shard 2/2 cut 1;1,2 keep +1,2;total t"), HasSubstr("cut 1,\n  which is"));
}

TEST(Words, Patterns) {
  const std::string u2 = "  The group is U_2, the upper unitriangular 2 x 2 matrices.\n";
  const std::string classes = finite + "  the number of conjugacy classes of the group is\n    t+1\n";
  EXPECT_EQ(statement("orbits pattern 2;torus;total 1+t over 0"), u2 + classes);
  EXPECT_EQ(statement("orbits pattern 2 by dimension;torus;total 1+t;dimension 0 t+1"),
            u2 + "  The Lie algebra is the matrices g - 1 for g in the group, with [x,y] = xy - yx.\n" + classes +
                by_rank +
                "    for r = 0: t+1\n    for any other r: 0\n"
                "  Remark, not proved here: those are the numbers of coadjoint orbits of dimension r.\n");
  EXPECT_THAT(statement("orbits pattern 3 poset 1<3;torus;total t+1"),
              StartsWith("  The poset on 1 to 3 is generated by 1<3.\n"));
}

TEST(Words, Algebras) {
  EXPECT_EQ(
      statement(heisenberg + heisenberg_proof + "total t^3+4*t^2+4*t+1 over 1;characteristic 7;" + heisenberg_total),
      R"(  The Lie algebra has dimension 3. For a < b, the brackets [e_a, e_b] of its basis have only these terms:
    [e_1, e_2] has 1*e_3
  Over every finite field, with q elements and t = q - 1,
  the number of commuting pairs in the Lie algebra, divided by q^3, is
  in characteristic 7
    t^2+3*t+1
  and otherwise
    (t^3+4*t^2+4*t+1)/q^1
)");
  const std::string numbers = "total t+1;dimension 0 t+1";
  const std::string ranks = "    for r = 0: t+1\n    for any other r: 0\n";
  EXPECT_THAT(statement("orbits algebra 1 by dimension;torus;" + numbers + ";characteristic 2;" + numbers),
              testing::AllOf(HasSubstr("of its basis have no terms.\n"),
                             EndsWith(by_rank + "  in characteristic 2\n" + ranks + "  and otherwise\n" + ranks)));
}

TEST(Words, Types) {
  EXPECT_EQ(statement(b2), R"(  The Lie algebra has a basis vector e_a for each of the 4 positive roots a of type B2.
  If a+b is a root then [e_a, e_b] is (p+1)*e_(a+b), with the sign that the certificate gives,
  where p is the greatest integer such that b-p*a is a root. The other brackets are zero.
  Over every finite field whose characteristic is not 2, with q elements and t = q - 1,
  the number of commuting pairs in the Lie algebra, divided by q^4, is
    2*t^2+4*t+1
  Remark, not proved here: the Lie algebra is the nilradical of a Borel subalgebra. By a theorem of Goodwin and Roehrle,
  its commuting pairs, divided by q^4, count the conjugacy classes of a maximal unipotent subgroup of the Chevalley group.
)");
  EXPECT_THAT(statement("orbits type A1;torus;total t+1"), HasSubstr(finite));
}

}  // namespace cases
