// Counts against published and recorded ones, and the walk's certificates and shards.
#include "tests/counting/figures.hpp"

namespace counting {
namespace {

TEST(Counts, CoadjointOrbitsAreThePublishedCharacters) {
  Figures found;
  for (int n = 1; n <= 10; n++) {
    const json dimensions = counted(std::to_string(n) + " --space dual --by-dimension").at("dimensions");
    for (const auto& [dimension, orbits] : dimensions.items()) {
      EXPECT_EQ(std::stoi(dimension) % 2, 0);
      orbits.get_to(found[std::to_string(n) + " " + std::to_string(std::stoi(dimension) / 2)]);
    }
  }
  EXPECT_EQ(found, figures_in("characters.txt"));
}

TEST(Counts, RecordedCoadjointOrbitsGiveHigmansPolynomialsAndAllTheMatrices) {
  const Figures recorded = figures_in("../../docs/counts/coadjoint.txt");
  const Polynomial q = Polynomial::variable(0) + 1;
  for (int n = 11; n <= 13; n++) {
    Polynomial orbits;
    Polynomial matrices;
    for (const auto& [label, coefficients] : recorded) {
      if (std::stoi(label) != n) continue;
      orbits += in_t(coefficients);
      matrices += in_t(coefficients) * q.pow(std::stoi(label.substr(3)));
    }
    EXPECT_EQ(orbits, in_t(figures_in("higman.txt").at(std::to_string(n))));
    EXPECT_EQ(matrices, q.pow(position_count(n)));
  }
  const json dimensions = counted("11 --space dual --by-dimension").at("dimensions");
  for (const auto& [dimension, orbits] : dimensions.items()) EXPECT_EQ(orbits, json(recorded.at("11 " + dimension)));
}

TEST(Counts, ClassesOfTheWholeGroupArePublished) {
  const Figures published = figures_in("borel-classes.txt");
  EXPECT_EQ(published.size(), 10U);
  for (const auto& [n, coefficients] : published) EXPECT_EQ(counted(n).at("borel_classes"), json(coefficients));
  EXPECT_EQ(counted("3 --q 4 --by-dimension").at("borel_classes"), 3 + 27 + 27);
  EXPECT_FALSE(counted("3 --space dual").contains("borel_classes"));
}

TEST(Counts, TheTwoRoutesAgree) {
  for (int n = 1; n <= 11; n++) {
    const json dual = counted(std::to_string(n) + " --method walk");
    const json own = counted(std::to_string(n) + " --space nilpotent");
    for (const char* key : {"unipotent", "borel", "indecomposable", "exceptions"})
      EXPECT_EQ(dual.at(key), own.at(key)) << n;
  }
}

TEST(Counts, TheFanoPosetDependsOnTheCharacteristic) {
  const std::string poset = " --poset \"$SOURCE/tests/data/fano-poset.txt\"";
  const json counts = counted("14" + poset);
  EXPECT_EQ(counts.at("unipotent"), json(figures_in("fano-poset.txt").at("odd")));
  EXPECT_EQ(counts.at("exceptions").size(), 1U);
  EXPECT_EQ(counts.at("exceptions").at("2").at("unipotent"), json(figures_in("fano-poset.txt").at("even")));
  const support::Outcome table =
      support::Shell().run("belitskii classify 14 --space dual --out f --proof -" + poset +
                           " | belitskii-check f/table.txt - && grep -c ' 2=0' f/table.txt >&2");
  EXPECT_TRUE(table.verified()) << table.err;
}

TEST(Counts, CertificatesProveHigmansPolynomials) {
  const Figures published = figures_in("higman.txt");
  for (int n = 1; n <= 10; n++) {
    for (const std::string route : {"", " --method walk", " --space nilpotent"}) {
      EXPECT_THAT(verdict_on(std::to_string(n) + route),
                  testing::HasSubstr(polynomial_text(published.at(std::to_string(n)))));
    }
  }
}

TEST(Counts, CertificatesCoverPosetsSpacesAndCharacteristics) {
  for (const std::string question : {"6 --poset '1<3,2<3<4,2<5<6'", "4 --poset none", "3 --space square",
                                     "8 --by-dimension", "7 --space dual --sizes"}) {
    EXPECT_THAT(verdict_on(question + " --method walk"),
                testing::HasSubstr(polynomial_text(counted(question).at("unipotent"))));
  }
  EXPECT_THAT(verdict_on("14 --shard 1/256 --poset \"$SOURCE/tests/data/fano-poset.txt\""),
              testing::HasSubstr("characteristic 2"));
}

TEST(Counts, TheShardsOfACertificateCover) {
  const support::Shell shell;
  const support::Outcome whole = shell.run(
      "mkdir d; for i in 1 2 3; do belitskii count 9 --shard $i/3 --cert d/$i.cert; done >&2; belitskii-check d");
  EXPECT_TRUE(whole.verified()) << whole.err;
  EXPECT_THAT(whole.out, testing::HasSubstr(polynomial_text(figures_in("higman.txt").at("9"))));
  EXPECT_EQ(shell.run("rm d/2.cert; belitskii-check d").status, 1);
}

TEST(Counts, ACertificateSaysWhatItLeavesOutAndIsWholeOrAbsent) {
  const support::Shell shell;
  EXPECT_THAT(shell.run("belitskii count 5 --by-dimension --method walk --cert c").out,
              testing::HasSubstr("those by dimension, are not certified"));
  const std::string certificate = shell.read("c");
  EXPECT_EQ(shell.run("belitskii count 9 --threads 1 --cert -").out,
            shell.run("belitskii count 9 --threads 3 --cert -").out);
  EXPECT_EQ(shell.run("belitskii count 5 --q 2 --cert c").status, 2);
  EXPECT_EQ(shell.run("belitskii count 4 --space square --cert c").status, 3);
  EXPECT_EQ(shell.read("c"), certificate);
  EXPECT_THAT(shell.run("belitskii explain c").err, testing::IsEmpty());
  EXPECT_EQ(shell.run("echo mine > mine; belitskii count 3 --cert mine").status, 2);
}

TEST(Counts, ShardsAddUp) {
  const support::Shell shell;
  for (const std::string question : {"9", "8 --space dual --by-dimension --sizes", "7 --q 4 --space nilpotent",
                                     "6 --poset '1<3,2<3<4,2<5<6'", "3 --space square", "1"}) {
    const std::string count = "belitskii count --json " + question;
    const support::Outcome added =
        shell.run("for i in 1 2 3; do " + count + " --shard $i/3 > s$i; done; belitskii count " + question[0] +
                  " --add s3 s1 s2 --json");
    EXPECT_EQ(added.out + added.err, shell.run(count).out);
  }
  long at_two = 0;
  for (const char* shard : {"1/2", "2/2"})
    at_two += counted(std::string("9 --q 2 --shard ") + shard).at("unipotent").get<long>();
  EXPECT_EQ(at_two, 57205);
  shell.run("belitskii count 2 --shard 3/3 --json > other; head -c 90 s3 > short");
  for (const auto& [files, cause] : std::map<std::string, std::string>{{"s1 s2", "shard 3 of 3 is missing"},
                                                                       {"s1 s2 s2 s3", "given twice"},
                                                                       {"s1 s2 other", "another count"},
                                                                       {"s1 s2 short", "cut short"}}) {
    const support::Outcome outcome = shell.run("belitskii count 1 --add " + files);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr(cause));
  }
}

}  // namespace
}  // namespace counting
