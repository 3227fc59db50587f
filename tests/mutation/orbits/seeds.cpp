// True certificates of `claim orbits`, small enough for the judge.
#include "tests/mutation/seeds.hpp"

namespace mutation {
namespace {

Mutant orbits_of(const std::string& arguments) {
  return written_by("belitskii count " + arguments + " --threads 1 --cert seed");
}

// Semicolons end the lines.
Mutant orbits_of_algebra(const std::string& algebra, const std::string& options = "") {
  return orbits_of("--algebra <(echo '" + algebra + "' | tr ';' '\\n') " + options);
}

// The solver uses `change` only for algebras that are too large. So the format's last example is given needless ones.
Mutant with_changes() {
  return {judge::split(
      "belitskii-certificate 3;claim orbits algebra 6;bracket 1 2 5 1;bracket 1 3 6 1;bracket 2 4 5 1;bracket 3 4 5 1;"
      "branch 5 weights;branch 6 weights;torus;pair 1 3;torus;branch 6;pair 1 2;pair 3 4;torus;add 3 2 (-a);pair 1 2;"
      "split a-1;put 3 4 0 (0);solve a a-1;torus;pair 3 4;except a-1;"
      "split a-1;solve a a-1;torus;change a (a-1);drop nonzero 1 by (1) = (1)(1);drop nonzero a by (a) = (1)(a);"
      "except a+1;torus;solve a a+1;torus;"
      "change a (1)/(a);drop nonzero 1 by (1) = (1)(1);drop nonzero a by (a) = (1)(a);solve a a-1;torus;"
      "total t^4+6*t^3+11*t^2+6*t+1;end",
      ";")};
}

}  // namespace

std::vector<Mutant> orbits_seeds() {
  std::vector<Mutant> all{with_changes()};
  for (const char* arguments : {"4 --method states --space dual --by-dimension", "5 --method states",
                                "6 --method states --poset '1<2,2<3,4<5,5<6' --space dual --by-dimension",
                                "5 --method states --poset '1<3,1<4,2<3,2<4,3<5,4<5'", "--type A3",
                                "--type B2 --by-dimension", "--type G2", "--type B3", "--type C3 --by-dimension"})
    all.push_back(orbits_of(arguments));
  // Here an `absorb` in place of one of the `pair` lines gives a false total in characteristic 2.
  const std::string unabsorbed = "8;1 2 4 1;1 3 5 1;1 6 7 1;1 7 8 1;2 3 6 2;2 5 7 1;3 4 7 -1;4 5 8 1";
  all.push_back(orbits_of_algebra(unabsorbed));
  all.push_back(orbits_of_algebra(unabsorbed, "--by-dimension"));
  // These have other numbers in characteristic 2 or 3.
  all.push_back(orbits_of_algebra("3;1 2 3 2", "--by-dimension"));
  all.push_back(orbits_of_algebra("6;1 2 3 1;4 5 6 6"));
  all.push_back(orbits_of_algebra("5;1 2 3 1;1 3 4 1;1 4 5 1;2 3 5 3", "--by-dimension"));
  // These need a parameter.
  all.push_back(orbits_of_algebra("6;1 3 6 1;1 4 5 1;2 3 5 1;2 4 6 1"));
  all.push_back(orbits_of_algebra("7;1 2 5 1;1 3 6 1;2 4 7 1;3 4 5 1;3 4 6 1", "--by-dimension"));
  return all;
}

}  // namespace mutation
