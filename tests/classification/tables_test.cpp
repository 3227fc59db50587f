// The tables, against what is published and against the oracles.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <numeric>
#include <set>

#include "solver/math/search/classify.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/numbers/cases/cell.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/oracle/oracle.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using support::rows_of;
using support::Shell;
using testing::HasSubstr;

std::vector<std::string> table(const std::string& arguments) {
  return rows_of(Shell().run("belitskii classify " + arguments).out);
}

std::vector<std::string> stored(const std::string& name) {
  return rows_of(support::read_file(support::source_path(name)));
}

TEST(Tables, HaveTheKnownSizesAndRows) {
  const std::vector<std::size_t> sizes{1, 1, 1, 2, 5, 19, 85, 482};
  for (std::size_t n = 1; n <= 8; n++) EXPECT_EQ(table(std::to_string(n)).size(), sizes[n - 1]);
  EXPECT_EQ(rows_of(Shell().run("for n in 1 2 3 4 5 6; do belitskii classify $n; done").out),
            stored("certs/published/published-n1-6.txt"));
  EXPECT_EQ(table("7"), stored("certs/published/published-n7.txt"));
  EXPECT_EQ(table("8"), stored("tests/data/correct-n8.txt"));
}

TEST(Tables, ReproduceExample51) {
  std::vector<std::string> rows;
  for (const char* arcs : {"57|24|25=a", "57|24", "57|25", "57|15", "57", "24|25", "24", "25", "14", "-"}) {
    rows.push_back(std::string("123|478|56: ") + arcs);
  }
  EXPECT_THAT(table("8 --all --partition '123|478|56'"), testing::UnorderedElementsAreArray(rows));
}

TEST(Tables, HoldTheLeastMatrixOfEveryOrbit) {
  for (const auto& [largest, p] : {std::pair(7, 2), {5, 3}}) {
    for (int n = 1; n <= largest; n++) {
      std::vector<oracle::Entries> least = oracle::walk_orbits(n, p);
      EXPECT_TRUE(oracle::members(table(std::to_string(n) + " --all"), p) == least) << n << " over F_" << p;
      EXPECT_TRUE(oracle::enumerate(n, p, false) == least) << n << " over F_" << p;
      std::erase_if(least, [&](const oracle::Entries& a) { return !oracle::is_connected(n, a); });
      EXPECT_TRUE(oracle::members(table(std::to_string(n)), p) == least) << n << " over F_" << p;
    }
  }
}

TEST(Tables, VerifyAndMatchAPlainEnumerationAtNineAndTen) {
  for (const auto& [n, over_f2] : {std::pair(9, 3191U), {10, 24817U}}) {
    const Shell shell;
    ASSERT_TRUE(
        shell.run("belitskii classify " + std::to_string(n) + " --out t --quiet && belitskii-check t").verified());
    const std::vector<std::string> rows = rows_of(shell.read("t/table.txt"));
    EXPECT_EQ(oracle::members(rows, 2).size(), over_f2);
    for (const int p : {2, 3, 5})
      EXPECT_TRUE(oracle::members(rows, p) == oracle::enumerate(n, p, true)) << n << " over F_" << p;
  }
}

TEST(Tables, InCertsAreRegeneratedByteForByteAndVerify) {
  const support::Outcome outcome = Shell().run(R"(set -e
    for n in 1 2 3 4 5 6 7 8; do belitskii classify $n --out n$n --quiet; diff -r n$n "$SOURCE/certs/n$n"; done
    belitskii-check "$SOURCE/certs")");
  EXPECT_TRUE(outcome.verified()) << outcome.out << outcome.err;
}

TEST(Tables, AreTheSameOnAnyNumberOfThreads) {
  const support::Outcome outcome = Shell().run(
      "belitskii classify 11 --threads 1 --out a --quiet && belitskii classify 11 --threads 2 --out b --quiet && "
      "diff -rq a b && belitskii-check b");
  EXPECT_TRUE(outcome.verified()) << outcome.out << outcome.err;
}

TEST(Tables, ShowNoSplitWhoseSidesHoldTheSameForms) {
  std::vector<Row> rows = classify({11});
  std::erase_if(rows, [](const Row& row) { return row.conditions.empty(); });
  std::set<std::string> seen;
  for (Row& row : rows) {
    EXPECT_EQ(Cell(row.conditions).members(), Members::kSome) << to_string(row);
    std::sort(row.conditions.begin(), row.conditions.end());
    for (std::size_t k = 0; k < row.conditions.size(); k++) {
      Row either = row;
      either.conditions[k].zero = true;
      EXPECT_TRUE(seen.insert(std::to_string(k) + ": " + to_string(either)).second) << to_string(row);
    }
  }
  EXPECT_GT(seen.size(), 5000U);
}

TEST(Tables, OfEveryScopeVerify) {
  for (const char* scope : {"1 --all", "8 --all", "9 --forms", "8 --all --partition '123|478|56'",
                            "4 --partition '1|234'", "16 --partition '1 2 7 8 13 14|3 4 9 10 15 16|5 6 11 12'",
                            "1 --shard 1/2", "1 --shard 2/2", "7 --all --shard 2/3 --partition '12|367|45'"}) {
    const support::Outcome outcome =
        Shell().run(std::string("belitskii classify --out t --quiet ") + scope + " && belitskii-check t");
    EXPECT_TRUE(outcome.verified()) << scope << outcome.err;
  }
}

TEST(Tables, OfOnePartitionAreThatPartOfTheWhole) {
  const std::vector<Row> all = classify({7, false});
  std::size_t partitions = 0;
  for (auto first = all.begin(); first != all.end(); partitions++) {
    const auto last = std::find_if(first, all.end(), [&](const Row& row) { return row.partition != first->partition; });
    EXPECT_TRUE(classify({7, false, first->partition}, 1) == std::vector<Row>(first, last))
        << to_string(first->partition);
    first = last;
  }
  EXPECT_EQ(partitions, 877U);  // the Bell number
}

TEST(Tables, AreInTheSameOrderInJsonAndCompileAsLatex) {
  const Shell shell;
  std::vector<std::string> from_json;
  const nlohmann::json json = nlohmann::json::parse(shell.run("belitskii classify 8 --format json").out);
  for (const nlohmann::json& row : json.at("rows")) from_json.push_back(row.at("row"));
  EXPECT_EQ(from_json, support::lines_of(shell.run("belitskii classify 8 | grep '^[0-9]'").out));
  for (const char* scope : {"8", "4 --partition '1|234'", "10 --all --partition '1 2 5 6 9 10|3 4 7 8'"}) {
    const support::Outcome latex = shell.run(std::string("belitskii classify --format latex ") + scope +
                                             " >t.tex && pdflatex -halt-on-error t.tex");
    EXPECT_EQ(latex.status, 0) << latex.out;
  }
  EXPECT_THAT(shell.run("belitskii classify 8 --format latex").out,
              HasSubstr(R"($123678|45:$ $46|\underline{24}_{a}|\underline{14}_{b}\ (a+1=0),$)"));
}

TEST(Count, EqualsHigmansPolynomials) {
  int compared = 0;
  for (const std::string& line : stored("tests/data/higman.txt")) {
    const int n = std::stoi(line);
    if (n > 12) continue;
    const nlohmann::json counts = nlohmann::json::parse(Shell().run("belitskii count --json " + std::to_string(n)).out);
    std::string found = std::to_string(n) + ":";
    for (const nlohmann::json& coefficient : counts.at("unipotent")) found += " " + coefficient.dump();
    EXPECT_EQ(found, line);
    EXPECT_TRUE(counts.at("exceptions").empty());
    if (n >= 11) {
      const std::vector<int> connected = counts.at("indecomposable");
      EXPECT_EQ(std::accumulate(connected.begin(), connected.end(), 0), n == 11 ? 220177 : 2218814);  // over F_2
    }
    compared++;
  }
  EXPECT_EQ(compared, 12);
}

TEST(Count, GivesTheSameByWalkingAllFormsWhoseSizesAddUp) {
  for (int n = 1; n <= 11; n++) {
    const std::string command = "belitskii count --json " + std::to_string(n);
    nlohmann::json direct = nlohmann::json::parse(Shell().run(command + " --sizes").out);
    EXPECT_EQ(direct.at("sizes_add_up"), true) << n;
    direct.erase("sizes_add_up");
    EXPECT_EQ(direct, nlohmann::json::parse(Shell().run(command).out));
  }
}

TEST(Count, OverOneFieldIsWhatEnumerationFinds) {
  const Shell shell;
  for (const int p : {2, 3, 5}) {
    const nlohmann::json counts =
        nlohmann::json::parse(shell.run("belitskii count 9 --json --q " + std::to_string(p)).out);
    EXPECT_EQ(counts.at("borel"), oracle::enumerate(9, p, false).size());
    EXPECT_EQ(counts.at("indecomposable"), oracle::enumerate(9, p, true).size());
  }
  EXPECT_THAT(shell.run("belitskii count 3 --q 4").out, HasSubstr("U_3-orbits: 19\n"));  // q^2 + q - 1
  for (const char* q : {"6", "1", "0", "Q", "-3"})
    EXPECT_EQ(shell.run(std::string("belitskii count 3 --q ") + q).status, 2) << q;
}

TEST(OrbitDimension, DropsAtTheSpecialValue) {
  EXPECT_EQ(orbit_dimensions(parse_row("1234: -")).at(0).dimension, 6);  // dense in N_4
  const std::vector<OrbitDimension> parts = orbit_dimensions(parse_row("123678|45: 46|24=a"));
  ASSERT_EQ(parts.size(), 2U);
  EXPECT_EQ(to_string(parts[0].conditions), "a+1=0");
  EXPECT_EQ(parts[0].dimension + 1, parts[1].dimension);
}

}  // namespace
}  // namespace belitskii
