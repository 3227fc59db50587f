// belitskii-check and belitskii-check-coq agree in their last line, their status and, if they verify, in all that they
// print.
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

  // Runs both programs on each list of arguments, and counts the statuses. What docs/verdicts.md lets differ is left
  // out: the program's name, and the note that only belitskii-check prints.
  std::map<int, int> compare(const Words& runs) const {
    const support::Outcome outcome = shell.run(R"(ln -sfn "$SOURCE/certs" certs
      while read -ra paths; do
        for program in belitskii-check belitskii-check-coq; do
          $program "${paths[@]}" </dev/null 2>/dev/null
          echo "@$?"
        done
      done | awk '/^@/ { print substr($0, 2), last ($0 == "@0" ? all : ""); last = all = ""; next }
                  /^Note: empty: .* of a row with / { next }
                  { sub(/^checker belitskii-check-coq /, "checker belitskii-check "); last = $0; all = all "|" $0 }')",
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
      ADD_FAILURE() << runs[k] << ": C++: " << answers[2 * k].substr(0, 1)
                    << ", Coq: " << answers[2 * k + 1].substr(0, 1) << "\n"
                    << shell
                           .run("exec 2>&1; diff <(belitskii-check " + runs[k] + " 2>&1) <(belitskii-check-coq " +
                                runs[k] + " 2>&1) | grep -v '^. checker ' | head -n 60; cat -v -- " + runs[k] +
                                " | head -n 60")
                           .out;
    }
    return statuses;
  }

  support::Shell shell;
};

TEST_F(Differential, AllOfCerts) {
  Words runs{"certs"};
  std::set<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(support::source_path("certs")))
    paths.insert(entry.path().lexically_relative(support::source_path("")));
  // Starting a program costs more than checking a form, and the directories have them all.
  for (int forms = 0; const std::filesystem::path& path : paths) {
    if (path.parent_path().filename() != "forms" || forms++ % 12 == 0) runs.push_back(path);
  }
  for (int n = 1; n <= 8; n++) {
    const std::string proof = "certs/n" + std::to_string(n) + "/proof.txt ";
    for (const char* table :
         {"n7/table.txt", "published/published-n7.txt", "published/published-n8.txt", "errata/corrected.txt"})
      runs.push_back(proof + "certs/" + table);
  }
  std::map<int, int> statuses = compare(runs);
  std::cout << runs.size() << " runs, " << statuses[0] << " verified\n";
  EXPECT_GE(statuses[0], 70);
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
                      "rm table.txt && mkdir table.txt",
                      "cp table.txt corrected-4.txt && cp proof.txt corrected-4-proof.txt",
                      "cp table.txt corrected.txt",
                      "cp proof.txt corrected-proof.txt",
                      "cp table.txt forms/corrected.txt && cp proof.txt forms/corrected-proof.txt",
                      "mkdir corrected-proof.txt",
                      R"(cp forms/1234.cert $'a"\\ \n\xc3\xa9.cert' && touch forms/other $'\x7f')"};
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

// Each set of shards is a directory with the subdirectories 1, 2 and 3.
class DifferentialShards : public Differential {
 protected:
  // The program checks each shard of the set, and its output is saved there.
  void save_receipts(const std::string& program, const std::string& set) const {
    const std::string command =
        "for d in " + set + "/*; do " + program + " $d >receipt && mv receipt $d/receipt.txt || exit; done";
    const support::Outcome outcome = shell.run(command);
    EXPECT_EQ(outcome.status, 0) << command << "\n" << outcome.err;
  }

  // Returns the names of the sets, of which the first is a table and the last a count.
  Words write_sets() const {
    Words sets;
    for (const std::string command :
         {"classify 5", "classify 4 --all --space dual --poset '1<2,2<3,2<4'", "count 5 --space nilpotent",
          "count 4 --space dual --poset '1<2,1<3,2<4,3<4'", "count 3 --space square"}) {
      const std::string set = sets.emplace_back("set" + std::to_string(sets.size()));
      const std::string out = command.starts_with("count") ? "--cert $d/share.cert" : "--no-forms --out $d";
      const support::Outcome outcome =
          shell.run(judge::join({"for i in 1 2 3; do d=" + set + "/$i; mkdir -p $d; belitskii", command,
                                 "--shard $i/3 --threads 1", out, "|| exit; done"}));
      EXPECT_EQ(outcome.status, 0) << command << "\n" << outcome.err;
      save_receipts("belitskii-check", set);
    }
    return sets;
  }
};

TEST_F(DifferentialShards, CoversAndReceipts) {
  const auto in_receipt = [](const std::string& script) { return "sed -i '/^receipt/" + script + "' 1/receipt.txt"; };
  const std::string hundred_primes =
      R"sh(sed -i "/^receipt count/s/$/$(seq 541 | factor | awk 'NF == 2 { printf " total 0 in " $2 }')/" 1/receipt.txt)sh";
  // These are checked with and without --receipts.
  const Words moves{"true",
                    "rm -r 2",
                    "rm -r 2 3",
                    "cp -r 1 again",
                    "mkdir deep && mv 1 deep",
                    "mv 1/* .",
                    "rm -r 2 && cp -r ../set0/2 .",
                    "rm -r 2 && cp -r ../set4/2 .",
                    "cp -r ../set0 tables",
                    "cp -r ../set4 counts"};
  // These only with it. Those that end in a count's TOTAL spoil a table's receipt too.
  const Words edits{"rm 1/receipt.txt",
                    "rm 1/receipt.txt && mkfifo 1/receipt.txt",
                    ": >1/receipt.txt",
                    "cp 2/receipt.txt 1",
                    "cp ../set4/1/receipt.txt 1",
                    "cp ../set0/1/table.txt 1",
                    "echo '# more' >>1/table.txt",
                    "sed -i '$d' 1/receipt.txt",
                    "echo 's NOT VERIFIED' >>1/receipt.txt",
                    R"(sed -i 's/$/\r/' 1/receipt.txt)",
                    "sed -i '/^checker/d' 1/receipt.txt",
                    "sed -i '/^checker/p' 1/receipt.txt",
                    "sed -i '/^checker/s/ .*/ Other  0-1/' 1/receipt.txt",
                    "sed -i '/^checker/s/$/ more/' 1/receipt.txt",
                    "sed -i '/^checker/s/$/_/' 1/receipt.txt",
                    in_receipt("p"),
                    in_receipt("d"),
                    in_receipt("!{$!d}"),
                    in_receipt("s/ shard [^ ]* cut [^ ]*//"),
                    in_receipt("s|1/3|1/4|"),
                    in_receipt("s/ total .*//"),
                    in_receipt("s/$/ in 2/"),
                    in_receipt("s/$/ total -t+18446744073709551616*t^3 in 2 total 0 in 65521/"),
                    in_receipt("s/$/ total t in 3 total t in 2/"),
                    in_receipt("s/$/ total t in 4/"),
                    in_receipt("s/$/ total t in 65537/"),
                    in_receipt("s/$/ total q in 2/"),
                    hundred_primes + " && sed -i '/^receipt count/s/$/ total 0 in 547/' 2/receipt.txt"};
  Words runs;
  int copies = 0;
  const auto changed = [&](const std::string& set, const std::string& change) {
    std::string copy = "case" + std::to_string(copies++);
    EXPECT_EQ(shell.run(judge::join({"cp -r", set, copy, "&& cd", copy, "&&", change})).status, 0) << change;
    return copy;
  };
  for (const std::string& set : write_sets()) {
    for (const char* mode : {"", "--receipts "}) {
      for (const char* paths : {"%/2", "%/1 %/3", "%/2 %/2", "%/3 %/1 %/2"})
        runs.push_back(mode + judge::join(judge::split(paths, "%"), set));
    }
  }
  for (const char* set : {"set0", "set4"}) {
    for (const std::string& move : moves) {
      const std::string copy = changed(set, move);
      runs.insert(runs.end(), {copy, "--receipts " + copy});
    }
    for (const std::string& edit : edits) runs.push_back("--receipts " + changed(set, edit));
  }
  runs.insert(runs.end(),
              {"set4/1/share.cert", "set4/1/share.cert set4/2/share.cert", "set4/1/share.cert set4/2 set4/3",
               "set4/1/share.cert set0/1/table.txt set0/1/proof.txt", "--receipts set0 set4"});
  std::map<int, int> statuses = compare(runs);
  std::cout << runs.size() << " runs, by status: " << statuses[0] << ", " << statuses[1] << ", " << statuses[2] << ", "
            << statuses[3] << "\n";
  EXPECT_GE(statuses[0], 30);
  EXPECT_GE(statuses[1], 60);
  EXPECT_GE(statuses[2], 3);
  EXPECT_GE(statuses[3], 1);
}

// What the receipts add up to does not depend on which checker wrote them.
TEST_F(DifferentialShards, ReceiptsOfTheVerifiedChecker) {
  Words runs;
  for (const std::string& set : write_sets()) {
    runs.push_back("--receipts " + set);
    const std::string command = "belitskii-check " + runs.back() + " | grep -v '^  Receipts that name '";
    const std::string before = shell.run(command).out;
    save_receipts("belitskii-check-coq", set);
    EXPECT_EQ(shell.run(command).out, before) << set;
  }
  EXPECT_EQ(compare(runs)[0], static_cast<int>(runs.size()));
}

// The rule and the words of a complaint, without the numbers and what it quotes.
std::string kind_of(const checker::Verdict& verdict) {
  std::string kind = verdict.rule;
  const Words pieces = judge::split(verdict.reason, "'");
  for (std::size_t k = 0; k < pieces.size(); k += 2) kind += pieces[k];
  std::erase_if(kind, [](char c) { return c >= '0' && c <= '9'; });
  return kind;
}

// One of each kind in turn, so that a rare complaint is sampled as surely as a common one.
std::vector<Mutant> sample_of(const std::map<std::string, std::vector<Mutant>>& kinds, std::size_t count) {
  std::vector<Mutant> sample;
  for (std::size_t round = 0; round < count; round++) {
    for (const auto& [kind, mutants] : kinds) {
      if (round < mutants.size() && (round == 0 || sample.size() < count)) sample.push_back(mutants[round]);
    }
  }
  return sample;
}

// Starting the programs takes most of the time. So what belitskii-check verifies is checked as one directory for each
// family. A shard or a refusal needs a run of its own, and those are sampled.
TEST_F(Differential, Mutants) {
  const auto multiplier = static_cast<std::size_t>(support::multiplier());
  std::set<std::string> seen;
  std::size_t together = 0;
  Words runs;
  const auto add_run = [&](const Mutant& mutant) {
    const std::string name = std::to_string(runs.size());
    shell.write(name, mutant.proof_text());
    if (const std::optional<std::string> table = mutant.table_text()) shell.write(name + ".txt", *table);
    runs.push_back(mutant.table ? name + " " + name + ".txt" : name);
  };
  for (const Family family : all_families()) {
    const std::string directory = runs.emplace_back("family" + std::to_string(static_cast<int>(family)));
    const auto is_shard = [](const Mutant& mutant) { return mutant.proof_text().find("shard") != std::string::npos; };
    const auto add_to_directory = [&](const Mutant& mutant) {
      const std::string name = directory + "/" + std::to_string(together++);
      shell.write(name + (mutant.table ? "/proof.txt" : ".cert"), mutant.proof_text());
      if (const std::optional<std::string> table = mutant.table_text()) shell.write(name + "/table.txt", *table);
    };
    for (const Mutant& seed : seeds(family)) {
      seen.insert(seed.text());
      is_shard(seed) ? add_run(seed) : add_to_directory(seed);
    }
    std::map<std::string, std::vector<Mutant>> kinds;
    Forger forger(family, 2);
    for (std::size_t k = 0; k < 500 * multiplier; k++) {
      const Forgery forgery = forger.next();
      for (const auto& [mutant, verdict] : {forgery.altered, forgery.patched}) {
        // The format leaves the count of work to each checker.
        if (verdict.reason.find("units of work") != std::string::npos || !seen.insert(mutant.text()).second) continue;
        if (verdict.status != checker::verified) {
          kinds[kind_of(verdict)].push_back(mutant);
        } else if (is_shard(mutant)) {
          kinds[forgery.alteration].push_back(mutant);
        } else {
          add_to_directory(mutant);
        }
      }
    }
    for (const Mutant& mutant : sample_of(kinds, 100 * multiplier)) add_run(mutant);
  }
  std::map<int, int> statuses = compare(runs);
  std::cout << together << " verified in directories; " << runs.size() << " runs, by status: " << statuses[0] << ", "
            << statuses[1] << ", " << statuses[2] << ", " << statuses[3] << "\n";
  EXPECT_GE(together, 1000U);
  EXPECT_GE(statuses[0], 50);
  EXPECT_GE(statuses[1], 700);
  EXPECT_GE(statuses[2], 10);
  EXPECT_GE(statuses[3], 5);
}

}  // namespace
}  // namespace mutation
