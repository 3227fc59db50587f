// The five commands, as a user runs them.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/support/shell.hpp"

namespace {

using nlohmann::json;
using testing::HasSubstr;

constexpr const char* kExample35 = "belitskii eso '124|37|56: 25=-1|14=3|15=-2|17' ";

json json_from(const std::string& command) {
  const support::Outcome outcome = support::Shell().run(command + " --json");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return json::parse(outcome.out);
}

TEST(EsoCommand, Example35) {
  const support::Shell shell;
  EXPECT_EQ(shell.run(std::string(kExample35) + "2,4=3 25=-2 'O_{4,6}^{-2}' 27 --cert c.cert").out,
            "Start: 124|37|56: 25=-1|14=3|15=-2|17\n"
            "O_{2,4}^{3} stabilizes QU_7\n"
            "  -14  removed, was 3\n"
            "O_{2,5}^{-2} stabilizes QU_7\n"
            "  +26  created, now -2\n"
            "  -15  removed, was -2\n"
            "O_{4,6}^{-2} stabilizes QU_7\n"
            "  -26  removed, was -2\n"
            "O_{2,7}^{1} stabilizes QU_7\n"
            "  -17  removed, was 1\n"
            "Result: 124|37|56: 25=-1\n"
            "No arc is removable, so the result is D_7-similar to the canonical form.\n"
            "Canonical form: 124|37|56: 25\n");
  EXPECT_TRUE(shell.run("belitskii-check c.cert").verified());
}

// The example's reason for keeping 25.
TEST(EsoCommand, SaysWhenAnEsoLeavesTheCoset) {
  const json trace = json_from(std::string(kExample35) + "4,5=-1");
  EXPECT_EQ(trace["steps"], json::parse(R"([{"position":[4,5], "coefficient":"-1", "stabilizes":false, "changes":[
      {"arc":[4,6], "before":"0", "after":"-1"}, {"arc":[2,5], "before":"-1", "after":"0"},
      {"arc":[1,5], "before":"-2", "after":"1"}], "in_coset":false}])"));
  EXPECT_TRUE(trace["graph"].is_null());
  EXPECT_EQ(trace["removable"], json({4, 6}));
}

TEST(EsoCommand, TakesMatricesAndFields) {
  EXPECT_EQ(json_from("echo '[[0,1,3],[0,0,1],[0,0,0]]' | belitskii eso - 2,3=1/2 --field 'GF(5)'")["graph"], "123: -");
  EXPECT_EQ(json_from("belitskii eso '123: 13=z' 2,3=z+1 --field 'GF(4)'")["graph"], "123: 13");
}

TEST(CosetCommand, AnySquareMatrix) {
  const json coset = json_from("echo '[[1,2,3],[2,4,6],[0,1,5]]' | belitskii coset -");
  EXPECT_EQ(coset["ranks"], json::parse("[[0,1,1],[1,2,2],[1,2,2]]"));
  EXPECT_EQ(coset["subpermutation"], json::parse(R"([["0","0","0"],["1","0","0"],["0","1","0"]])"));
  EXPECT_EQ(coset["stabilizing"], json::parse("[[2,3]]"));
  EXPECT_TRUE(coset["partition"].is_null());
  EXPECT_EQ(json_from("echo '124|37|56: 25=-1|14=3' | belitskii coset -")["partition"], "124|37|56");
}

TEST(CandidatesCommand, AccountsForEveryPosition) {
  const json arcs = json_from("belitskii candidates '12368|457'");
  EXPECT_EQ(arcs["candidates"], json::parse("[[2,4]]"));
  EXPECT_EQ(arcs["ruled_out"].size(), 28U - 6 - 1);
  EXPECT_THAT(arcs["ruled_out"],
              testing::Contains(json::parse(R"({"arc":[4,6], "reason":"Theorem 4.9", "path":[[4,6],[5,8]]})")));
}

TEST(CombineCommand, CertifiesEachFormAndNoStaleOne) {
  const support::Shell shell;
  const std::string check = " --out d >table && belitskii-check d";
  ASSERT_TRUE(shell.run("belitskii combine '123678|45: 46|24=a|14=b where a=-1' '12|34: 13'" + check).verified());
  const std::vector<std::string> rows = support::rows_of(shell.read("table"));
  EXPECT_EQ(rows.size(), 7U);
  const std::string certificates = shell.run("cat d/*.cert").out;
  for (const std::string& row : rows) {
    EXPECT_THAT(certificates, HasSubstr("claim canonical " + row.substr(0, row.find("  #")) + "\n"));
  }
  ASSERT_TRUE(shell.run("belitskii combine '12: -' '1: -'" + check).verified());
  EXPECT_EQ(shell.run("ls d").out, "combined-1.cert\ncombined-2.cert\n");
}

TEST(CombineCommand, LeavesOtherFilesAlone) {
  const support::Shell shell;
  shell.write("combined-2.cert", "my notes");
  EXPECT_EQ(shell.run("belitskii combine '12: -' '1: -' --out .").status, 2);
  EXPECT_EQ(shell.run("cat combined-*").out, "my notes");
  shell.run("mv combined-2.cert combined-3.cert");
  EXPECT_EQ(shell.run("belitskii combine '12: -' '1: -' --out .").status, 0);
  EXPECT_EQ(shell.read("combined-3.cert"), "my notes");
}

TEST(CombineCommand, Json) {
  EXPECT_EQ(json_from("belitskii combine '12|34: 13' '12|34: 13'")["forms"][0], json::parse(R"({
      "row":"1256|3478: 57|13=a", "n":8, "arcs":[[7,8],[5,6],[5,7],[4,7],[3,4],[2,5],[1,2],[1,3]],
      "parameters":[{"name":"a","arc":[1,3]}], "conditions":[], "joins":[[4,7],[2,5]], "indecomposable":true,
      "canonical_where":[[]]})"));
}

TEST(FamilyCommand, IsCertifiedAndCheckedWith36Parameters) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run("belitskii family 30 36 --json --cert f.cert");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const json form = json::parse(outcome.out);
  EXPECT_EQ(form["n"], 30);
  EXPECT_EQ(form["parameters"].size(), 36U);
  EXPECT_THAT(shell.read("f.cert"), HasSubstr("claim canonical " + form["row"].get<std::string>() + "\n"));
  EXPECT_TRUE(shell.run("belitskii-check f.cert").verified());
}

TEST(FamilyCommand, ReachesBothLimits) {
  EXPECT_TRUE(support::Shell().run("belitskii family 52 128 --cert - | belitskii-check -").verified());
  // The longest certificate: its invariants hold the inverse of a full triangle of parameters.
  EXPECT_TRUE(support::Shell().run("belitskii family 51 120 --cert - | belitskii-check -").verified());
  EXPECT_EQ(json_from("belitskii family 256")["parameters"].size(), 3569U);
}

TEST(ToolkitCommands, RefuseBadInput) {
  struct Refusal {
    std::string command;
    int status;
    std::string message;
  };
  for (const auto& [command, status, message] : std::vector<Refusal>{
           {"family 10 3", 2, "reaches 0 to 2 parameters, not 3"},
           {"family 7 1", 2, "reaches only 0 parameters"},
           {"family 5 0", 2, "at least 6"},
           {"family 257 0", 3, "limit of 256"},
           {"family 52 129 --cert c", 3, "limit of 128"},
           {"candidates '12|24'", 2, "vertex 2 twice"},
           {"combine '145|236|78: 24|17' '1: -'", 2, "first form is not canonical: ESOs remove its arc 17"},
           {"combine '1: -' '123678|45: 46|24=x|14=y'", 2, "remove its arc 14 where x+1!=0"},
           {"combine '1256|34: 35|13' '1: -'", 2, "close cycles: 1256|34: 35|13=a"},
           {"combine '1256|34: 35|13=a where a=0' '1: -'", 2, "no nonzero values"},
           {"combine '12: - where 2=0' '1: - where 3=0'", 2, "no common field"},
           {"combine '12: -' 12", 2, "the second form: "},
           {"combine '1|2|3|4|5|6|7: -' '1|2|3|4|5|6|7: -'", 3, "limit of 20000"},
           {"eso '123: -' 3,2=1", 2, "the ESO '3,2=1'"},
           {"eso '123: -' 1,4=1", 2, "within 1 to 3"},
           {"eso '123: -' 1,2=1/5 --field 'GF(5)'", 2, "the ESO '1,2=1/5'"},
           {"eso '123: -' 1,2=", 2, "the ESO '1,2='"},
           {"eso - 12 <<< '[[1,1],[0,0]]'", 2, "standard input"},
           {"coset - <<< '[[1,2,3],[4,5,6]]'", 2, "standard input"},
           {"coset absent.txt", 2, "absent.txt"},
       }) {
    const support::Outcome outcome = support::Shell().run("belitskii " + command);
    EXPECT_EQ(outcome.status, status) << command;
    EXPECT_THAT(outcome.err, HasSubstr(message)) << command;
    EXPECT_EQ(outcome.out, "") << command;
  }
}

}  // namespace
