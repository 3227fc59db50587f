// belitskii-check and belitskii-check-coq agree in their last line, their status and, if they verify, their notes.
#include <gtest/gtest.h>

#include <iostream>
#include <set>

#include "tests/mutation/forger.hpp"
#include "tests/support/shell.hpp"

namespace mutation {
namespace {

class Differential : public testing::Test {
 protected:
  void SetUp() override {
    if (WITH_COQ == 0) GTEST_SKIP() << "configure with -DBELITSKII_COQ=ON";
  }

  // Runs both programs on each list of arguments, and counts the statuses.
  std::map<int, int> compare(const Words& runs) const {
    const support::Outcome outcome = shell.run(R"(ln -sfn "$SOURCE/certs" certs
      while read -ra paths; do
        for program in belitskii-check belitskii-check-coq; do
          $program "${paths[@]}" </dev/null 2>/dev/null
          echo "@$?"
        done
      done | awk '/^@/ { print substr($0, 2), last ($0 == "@0" ? notes : ""); last = notes = ""; next }
                  /^Note: / { notes = notes "|" $0 } { last = $0 }')",
                                               judge::join(runs, "\n") + "\n");
    const Words answers = support::lines_of(outcome.out);
    EXPECT_EQ(answers.size(), 2 * runs.size()) << outcome.err;
    std::map<int, int> statuses;
    int shown = 0;
    for (std::size_t k = 0; 2 * k + 1 < answers.size(); k++) {
      const int status = std::stoi(answers[2 * k]);
      statuses[status]++;
      const std::string expected = std::to_string(status) + (status == 0 ? " s VERIFIED" : " s NOT VERIFIED");
      if ((answers[2 * k].starts_with(expected) && answers[2 * k + 1] == answers[2 * k]) || ++shown > 20) continue;
      ADD_FAILURE() << "C++: " << answers[2 * k] << ", Coq: " << answers[2 * k + 1] << "\n"
                    << shell
                           .run("exec 2>&1; belitskii-check " + runs[k] + "; belitskii-check-coq " + runs[k] +
                                "; cat -v " + runs[k] + " | head -n 60")
                           .out;
    }
    return statuses;
  }

  support::Shell shell;
};

TEST_F(Differential, AllOfCerts) {
  Words runs{"certs"};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(support::source_path("certs")))
    runs.push_back(entry.path().lexically_relative(support::source_path("")));
  for (int n = 1; n <= 8; n++) {
    const std::string proof = "certs/n" + std::to_string(n) + "/proof.txt ";
    for (const char* table :
         {"n7/table.txt", "published/published-n7.txt", "published/published-n8.txt", "errata/corrected.txt"})
      runs.push_back(proof + "certs/" + table);
  }
  std::map<int, int> statuses = compare(runs);
  std::cout << runs.size() << " runs, " << statuses[0] << " verified\n";
  EXPECT_GE(statuses[0], 596);  // the forms alone
  EXPECT_GE(statuses[1], 20);
}

TEST_F(Differential, SpoiledDirectories) {
  const Words changes{"rm table.txt",
                      "rm proof.txt",
                      "rm forms/1234.cert",
                      "rm -r forms",
                      "rm forms/*",
                      "rm -r *",
                      "cp forms/1234.cert forms/again.cert",
                      "mkdir forms/deep && mv forms/1234.cert forms/deep",
                      "mv forms/1234.cert forms/1234.txt",
                      "cp table.txt proof.txt forms",
                      "cp proof.txt proof.cert",
                      "cp forms/1234.cert proof.txt",
                      "cp table.txt proof.txt",
                      "cp proof.txt table.txt",
                      "cp \"$SOURCE\"/certs/errata/*noncanonical.cert forms",
                      "cp \"$SOURCE\"/certs/errata/*.cert .",
                      ": >table.txt",
                      ": >proof.txt",
                      ": >empty.cert",
                      "ln -s nowhere dangling.cert",
                      "ln -s . loop",
                      "ln -s forms link.cert",
                      "mkdir folder.cert",
                      "mkfifo pipe.cert",
                      "mkfifo pipe",
                      "touch {a..m}",
                      R"(sed -i 's/$/ #\x1b/' *.txt)",
                      R"(printf '#\xc2\x9f\n#\xc2\xa0\n#\xe2\x80\xae\n#\xe2\x81\xaa\n#\t\n' >>forms/1234.cert)",
                      R"(sed -i 's/./&\x00/g' table.txt)",
                      "rm table.txt && mkdir table.txt"};
  Words runs;
  for (const std::string& change : changes) {
    runs.push_back("case" + std::to_string(runs.size()));
    ASSERT_EQ(shell.run("cp -r \"$SOURCE/certs/n4\" " + runs.back() + " && cd " + runs.back() + " && " + change).status,
              0)
        << change;
  }
  std::map<int, int> statuses = compare(runs);
  for (const int status : {0, 1, 2}) EXPECT_GE(statuses[status], 5);
}

TEST_F(Differential, Mutants) {
  std::set<std::string> seen;
  Words runs;
  const auto add = [&](const Mutant& mutant) {
    // The verified checker knows only version 1, and refuses shards by name.
    const Words lines = judge::content(mutant.proof_text());
    if (!lines.empty() && judge::words_of(lines[0]) == Words{"belitskii-certificate", "2"}) return;
    if (mutant.proof_text().find("shard") != std::string::npos || !seen.insert(mutant.text()).second) return;
    const std::string name = std::to_string(runs.size());
    shell.write(name, mutant.proof_text());
    if (const std::optional<std::string> table = mutant.table_text()) shell.write(name + ".txt", *table);
    runs.push_back(mutant.table ? name + " " + name + ".txt" : name);
  };
  for (const Family family : {Family::kTables, Family::kForms, Family::kRefutations}) {
    for (const Mutant& seed : seeds(family)) add(seed);
    Forger forger(family, 2);
    for (const std::size_t goal = runs.size() + 1000 * static_cast<std::size_t>(support::multiplier());
         runs.size() < goal;) {
      const Forgery forgery = forger.next();
      add(forgery.altered.mutant);
      add(forgery.patched.mutant);
    }
  }
  std::map<int, int> statuses = compare(runs);
  std::cout << runs.size() << " mutants, by status: " << statuses[0] << ", " << statuses[1] << ", " << statuses[2]
            << ", " << statuses[3] << "\n";
  EXPECT_GE(statuses[0], 300);
  EXPECT_GE(statuses[1], 1500);
  EXPECT_GE(statuses[2], 10);
  EXPECT_GE(statuses[3], 5);
}

}  // namespace
}  // namespace mutation
