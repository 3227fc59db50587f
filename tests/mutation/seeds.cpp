#include "tests/mutation/seeds.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <tuple>

#include "tests/mutation/judge/space.hpp"
#include "tests/support/shell.hpp"

namespace mutation {
namespace {

namespace fs = std::filesystem;

// Canonical exactly where a + 1 = 0.
constexpr const char* kSpecial = "123678|45: 46|24=a|14=b where ";

Words lines_in(const fs::path& path) { return judge::content(support::read_file(path)); }

std::vector<Mutant> table_seeds() {
  std::vector<Mutant> all;
  for (const std::string n : {"n2", "n3", "n4", "n5", "n6"}) {
    const fs::path folder = support::source_path("certs") / n;
    all.push_back({lines_in(folder / "proof.txt"), lines_in(folder / "table.txt")});
  }
  for (const std::string scope :
       {"3 --all", "4 --all", "5 --shard 2/3", "4 --all --shard 1/2", "6 --partition '1256|34'",
        "7 --all --partition '1267|345'", "8 --partition '123678|45'", "8 --all --partition '123678|45'"})
    all.push_back(written_by("belitskii classify " + scope + " --no-forms --threads 1 --out seed"));
  return all;
}

std::vector<Mutant> form_seeds() {
  std::vector<Mutant> all;
  for (const auto& [n, stride] : std::map<int, std::size_t>{{3, 1}, {4, 1}, {5, 1}, {6, 2}, {7, 10}, {8, 40}}) {
    std::vector<fs::path> paths(fs::directory_iterator(support::source_path("certs/n" + std::to_string(n) + "/forms")),
                                {});
    std::sort(paths.begin(), paths.end());
    for (std::size_t k = 0; k < paths.size(); k += stride) all.push_back({lines_in(paths[k])});
  }
  Words rows{"12|3|45: -",
             "14|2|35: -",
             "1256|34: 35|13=a",
             "123678|45: 46|24=a",
             "123678|45: 46|24=a where a-1=0",
             "123678|45: 46|24=a where a^2-1=0"};
  for (const char* where : {"a+1=0", "a^2+2*a+1=0", "a^2-1=0, a-1!=0", "a-1=0, 2=0", "a^2+1=0, 2=0", "6*a+6=0, 6!=0",
                            "a^2+a+2=0, a^2+3=0", "a+1=0, b^2+b+1=0", "a*b+b=0"})
    rows.push_back(kSpecial + std::string(where));
  for (const std::string& row : rows) all.push_back(written_by("belitskii certify '" + row + "' --cert seed"));
  return all;
}

std::vector<Mutant> refutation_seeds() {
  Words rows{"123: 13",
             "12|34: 14",
             "1234: 24",
             "145|236|78: 24|17",
             "12|34: 13=a where a-1!=0",
             "12|34: 13=a where a=0",
             "12|34: 13=a where a+1=0, 2!=0",
             "123|45: 24=a where a^2-1!=0",
             "1256|34: 35=a|13=b where a-2=0",
             "123678|45: 46=a|24|14=b where 2!=0"};
  for (const char* where : {"a+1!=0", "a-1=0, 2!=0", "a^2+a+1=0", "a^2-1!=0", "a*b+b-1=0", "a+1=0, a^2-1!=0"})
    rows.push_back(kSpecial + std::string(where));
  std::vector<Mutant> all;
  for (const std::string& row : rows) all.push_back(written_by("belitskii certify '" + row + "' --refutation seed"));
  // The solver needs no `cases` for these rows, so one refutation is given a needless one.
  all.push_back({{"belitskii-certificate 1", "claim noncanonical 123: 13=a where a+1=0", "1,3 cases a+1",
                  "1,3 remove +1,2", "1,3 absurd (a+1) = (1)(a+1)", "end"}});
  return all;
}

Mutant reduction(const std::string& a, const std::string& options) {
  return written_by("belitskii reduce <(echo '" + a + "') " + options + " --cert seed");
}

Mutant comparison(const std::string& a, const std::string& b, const std::string& options) {
  return written_by("belitskii similar <(echo '" + a + "') <(echo '" + b + "') " + options + " --cert seed");
}

std::string over(const std::string& group, const std::string& q) {
  return "--group " + group + " --field 'GF(" + q + ")'";
}

using Entries = std::vector<Words>;

std::string json_of(const Entries& a) {
  Words rows;
  for (const Words& row : a) rows.push_back("[" + judge::join(row, ",") + "]");
  return "[" + judge::join(rows, ",") + "]";
}

// Small enough for the judge to walk each orbit. Under B and U, a constant diagonal leaves the most arcs to keep.
Mutant matrix_seed(Random& random, const std::string& group, bool two, bool symbols) {
  const std::string q = random.word(symbols ? "2 3 3 5" : "2 3 3 4 5");
  const auto n = static_cast<std::size_t>(random.between(2, q == "2" || (q == "3" && !symbols) ? 4 : 3));
  const std::string pool =
      std::string("0 0 1 -1 ") + (q == "4" ? "z z+1" : "2") + (symbols ? " x x+1 y x*y-1 x^2-1" : "");
  const std::string diagonal = random.word(random.one_in(4) ? pool : "0 0 1");
  Entries a(n, Words(n, "0"));
  for (std::size_t i = 0; i < n; i++) {
    for (std::size_t j = group == "D" ? 0 : i; j < n; j++)
      a[i][j] = i == j && !random.one_in(6) ? diagonal : random.word(pool);
  }
  Entries b = a;
  const std::size_t i = random.below(n - 1);
  b[i][i + 1 + random.below(n - i - 1)] = random.word(pool);
  return two ? comparison(json_of(a), json_of(b), over(group, q)) : reduction(json_of(a), over(group, q));
}

std::vector<Mutant> matrix_seeds() {
  Random random(1);
  std::vector<Mutant> all;
  for (int round = 0; round < 18; round++) {
    for (const std::string group : {"B", "U", "D"}) {
      all.push_back(matrix_seed(random, group, true, round % 3 == 0));
      if (group != "D") all.push_back(matrix_seed(random, group, false, round % 3 == 0));
    }
  }
  all.push_back(reduction("1256|34: 35|13", over("B", "2")));
  all.push_back(reduction("[[0,1/x,1],[0,0,x+1],[0,0,0]]", over("B", "3")));
  all.push_back(comparison("[[1,1],[1,1]]", "[[1,2],[3,1]]", over("D", "5")));
  all.push_back(comparison("[[1,1],[0,2]]", "[[1,2],[0,2]]", over("D", "3")));
  all.push_back(comparison("[[0,1],[1,0]]", "[[0,1],[2,0]]", over("D", "5")));
  all.push_back(comparison("[[0,1,1],[0,0,1],[0,0,0]]", "[[0,2,x],[0,0,1],[0,0,0]]", over("D", "3")));
  return all;
}

std::vector<Mutant> space_table_seeds() {
  std::vector<Mutant> all;
  for (const std::string scope :
       {"4 --space nilpotent --poset '1<2,1<3,2<4,3<4'", "4 --all --space nilpotent --poset '1<3,2<3,3<4'",
        "5 --space nilpotent --poset '1<3,2<3,3<4,3<5' --shard 1/2", "3 --all --space dual", "4 --space dual",
        "4 --all --space dual --shard 1/2", "4 --all --space dual --poset '1<2,2<3,2<4'",
        "4 --space dual --poset '1<2,1<3,2<4,3<4'", "2 --space square", "2 --all --space square",
        "2 --space square --poset none", "3 --space square --shard 2/3",
        "3 --space square --poset '1<3,2<3' --shard 2/5"})
    all.push_back(written_by("belitskii classify " + scope + " --no-forms --threads 1 --out seed"));
  // The solver calls this space plain.
  all.push_back({{"belitskii-certificate 2", "claim table 3 connected space nilpotent", "1,3 remove +1,2",
                  "1,3 remove +1,2", "1,3 remove +2,3", "end"},
                 Words{"scope 3 connected space nilpotent", "3x3: 2,3|1,2"}});
  return all;
}

// The solver writes `space nilpotent` as a plain claim, whose proof serves both.
Mutant with_space_named(Mutant m) {
  if (m.text().find("space ") != std::string::npos) return m;
  m.proof[0] = "belitskii-certificate 2";
  const Words claim = judge::words_of(m.proof[1]);
  if (claim.size() == 2) {
    splice(m.proof, 5, 0, {"space nilpotent"});
  } else {
    judge::Row row = judge::Row::parse(judge::join(claim, " ", 2));
    row.listed = true;
    m.proof[1] = judge::join({"claim", claim[1], "space nilpotent", row.text()});
  }
  return m;
}

// Each is a space, a poset or nothing, and a row.
std::vector<Mutant> listed_row_seeds(const std::string& option, const std::vector<Words>& rows) {
  std::vector<Mutant> all;
  for (const Words& row : rows) {
    const std::string poset = row[1].empty() ? "" : "--poset '" + row[1] + "'";
    const std::string command =
        judge::join({"belitskii certify", support::quote(row[2]), "--space", row[0], poset, option, "seed"});
    all.push_back(with_space_named(written_by(command)));
  }
  return all;
}

std::vector<Mutant> space_form_seeds() {
  return listed_row_seeds("--cert", {{"nilpotent", "", "123: -"},
                                     {"nilpotent", "", "12|34: 13"},
                                     {"nilpotent", "1<3,2<3", "3x3: 2,3|1,3"},
                                     {"nilpotent", "1<3,1<4,2<3,2<4", "4x4: 2,3|2,4|1,3|1,4=a"},
                                     {"nilpotent", "1<2,1<3,2<4,3<4", "4x4: 3,4|2,4|1,2|1,3=a"},
                                     {"dual", "", "3x3: 3,1"},
                                     {"dual", "", "3x3: 3,2|2,1"},
                                     {"dual", "", "4x4: 4,1|3,2"},
                                     {"dual", "", "4x4: 4,2|3,1"},
                                     {"dual", "1<3,2<3", "3x3: 3,1|3,2"},
                                     {"dual", "1<3,1<4,2<3,2<4", "4x4: 4,1|4,2|3,1|3,2=a"},
                                     {"square", "", "2x2: 2,1|1,1=a|1,2=b"},
                                     {"square", "", "2x2: 2,2=a|1,1=b"},
                                     {"square", "", "2x2: 2,2=a|1,1=b|1,2 where a-b=0"},
                                     {"square", "", "2x2: 2,2=a|1,1=b|1,2 where a^2-2*a*b+b^2=0"},
                                     {"square", "", "2x2: 2,2=a|1,1=b|1,2 where a-1=0, b-1=0"},
                                     {"square", "", "3x3: 3,2|2,1|1,1=a|1,3=b"},
                                     {"square", "", "3x3: 3,3=a|2,2=b|1,1=c"},
                                     {"square", "none", "2x2: 2,1|2,2=a|1,2=b"},
                                     {"square", "1<3", "3x3: 3,3=a|2,3|1,1=b|1,2|1,3=c where a-b=0"},
                                     {"square", "1<3", "3x3: 3,1|2,2=a|1,2"}});
}

std::vector<Mutant> space_refutation_seeds() {
  return listed_row_seeds("--refutation", {{"nilpotent", "", "12|34: 14"},
                                           {"nilpotent", "1<3,2<3", "3x3: 2,3|1,3=a where a-1!=0"},
                                           {"nilpotent", "1<2,1<3,2<4,3<4", "4x4: 3,4|1,2|1,4=a"},
                                           {"dual", "", "3x3: 3,1|3,2"},
                                           {"dual", "", "3x3: 3,1|2,1=a"},
                                           {"dual", "", "4x4: 4,2|4,3|3,1"},
                                           {"dual", "1<2,2<3,2<4", "4x4: 4,1|4,2"},
                                           {"dual", "1<3,2<3", "3x3: 3,1=a|3,2 where a^2-1!=0"},
                                           {"square", "", "2x2: 2,1|2,2=a"},
                                           {"square", "", "2x2: 2,2=a|1,2"},
                                           {"square", "", "2x2: 2,2=a|1,1=b|1,2 where a-b!=0"},
                                           {"square", "", "2x2: 2,2=a|1,1|1,2=b where a*b-1!=0"},
                                           {"square", "", "2x2: 2,2=a|1,1=b|1,2 where a^2-b^2!=0"},
                                           {"square", "", "3x3: 3,3=a|2,2=b|2,3|1,1=c|1,2 where a-c!=0"},
                                           {"square", "none", "2x2: 2,1=a|1,2=b where a+1=0, 2!=0"},
                                           {"square", "1<3", "3x3: 3,3=a|2,3|1,1=b|1,3 where a-b!=0"}});
}

// A reduction or a comparison of 3 x 3 matrices, with entries from the pool. Under D the space must be "square".
Mutant seed_in_space(Random& random, const std::string& space, const std::string& pool, const std::string& options,
                     bool two) {
  const bool under_d = options.find("--group D") != std::string::npos;
  const std::string poset = under_d ? "chain" : random.word("chain chain 1<3,2<3 1<2,1<3 1<3");
  const judge::Space shape(poset == "chain" ? Words{"space", space} : Words{"space", space, "poset", poset}, 3);
  Entries a(3, Words(3, "0"));
  const auto draw = [&](Entries& m, judge::Arc e) {
    m[static_cast<std::size_t>(e.i - 1)][static_cast<std::size_t>(e.j - 1)] = random.word(pool);
  };
  for (const judge::Arc e : shape.positions()) {
    if (space != "square" || random.one_in(2)) draw(a, e);
  }
  if (space == "nilpotent" && random.one_in(3)) draw(a, {2, 2});
  Entries b = a;
  draw(b, random.pick(shape.positions()));
  const std::string all =
      options + (under_d ? "" : " --space " + space) + (poset == "chain" ? "" : " --poset '" + poset + "'");
  return two ? comparison(json_of(a), json_of(b), all) : reduction(json_of(a), all);
}

std::vector<Mutant> space_matrix_seeds() {
  Random random(2);
  std::vector<Mutant> all;
  for (int round = 0; round < 16; round++) {
    for (const std::string space : {"nilpotent", "dual", "square"}) {
      const bool symbols = round % 4 == 0;
      const std::string q = random.word(symbols ? "2 3" : "2 3 3 4");
      const std::string pool = std::string("0 1 1 ") + (q == "4" ? "z" : "-1") + (symbols ? " x x+1" : "");
      const std::string options = over(random.word("B B U"), q);
      all.push_back(with_space_named(seed_in_space(random, space, pool, options, round >= 8)));
    }
  }
  all.push_back(reduction("[[x^2,x-1],[0,1]]", "--space square " + over("B", "3")));
  return all;
}

// The entries share factors with the reducible moduli that an alteration puts in.
std::vector<Mutant> number_field_seeds() {
  Random random(3);
  std::vector<Mutant> all;
  for (int round = 0; round < 12; round++) {
    for (const std::string space : {"nilpotent", "dual", "square"}) {
      const std::string group = random.word(space == "square" && round >= 6 ? "B D D" : "B B U");
      const std::string modulus = random.word("z^2+1 z^2-2 z^3-2 z^2+z+1");
      const std::string options = judge::join({"--group", group, "--field", "'Q[z]/(" + modulus + ")'"});
      const std::string pool = std::string("0 1 z z+1 z-1") + (round % 3 == 0 ? " x x-z" : " 2");
      all.push_back(seed_in_space(random, space, pool, options, round >= 6));
    }
  }
  all.push_back(reduction("[[0,sqrt(2),1],[0,0,x^2-2],[0,0,0]]", ""));
  all.push_back(reduction("[[0,1/(i+1)],[0,0]]", "--field 'Q(i)'"));
  all.push_back(comparison("[[0,i-1],[0,0]]", "[[0,0],[0,0]]", "--field 'Q(i)'"));
  all.push_back(comparison("[[0,i],[1,0]]", "[[0,1],[1,0]]", "--field 'Q(i)' --group D"));
  return all;
}

Mutant counted(const std::string& arguments) {
  return written_by("belitskii count " + arguments + " --method walk --threads 1 --cert seed");
}

// Semicolons end the lines.
Mutant written_count(const std::string& claim) {
  return {judge::split("belitskii-certificate 2;claim count " + claim + ";end", ";")};
}

// A needless split, with the POINTS of its side P = 0.
struct Split {
  std::string p;
  std::string zero;

  std::string nonzero() const { return "except " + p + ";torus;" + zero; }
};

// Puts it round the first `keep` at e. That must be the last position of a walk, so that just one row lies below.
Mutant with_split(Mutant m, const std::string& e, const Split& split) {
  std::size_t k = 0;
  while (!m.proof.at(k).starts_with(e + " keep ")) k++;
  const Words lines{e + " split " + split.p, m.proof[k], split.zero, m.proof[k], split.nonzero()};
  splice(m.proof, k, 1, judge::split(judge::join(lines, ";"), ";"));
  return m;
}

// The general polynomial is stated again for these primes.
Mutant with_primes_named(Mutant m, const std::string& primes) {
  const std::string total = m.proof[m.proof.size() - 2];
  for (const std::string& p : judge::words_of(primes))
    splice(m.proof, m.proof.size() - 1, 0, {judge::join({total, "in", p})});
  return m;
}

// In most of these POINTS, a shortcut that skips one of a rule's checks would give another number.
std::vector<Mutant> count_seeds() {
  const Split two{"2", "torus 2"};
  const Split three{"3", "torus 3"};
  const std::vector<Split> constant{
      two,
      three,
      {"1", "absurd (1) = (1)(1)"},
      {"4", "zero 2 by (2)(2) = (1)(4);drop zero 4 by (4) = (2)(2);torus 2"},
      {"6",
       "split 2;drop zero 6 by (6) = (3)(2);torus 2;zero 3 by (2)(3) = (1)(6);drop zero 6 by (6) = (2)(3);"
       "drop nonzero 2 by (1) = (1)(3) + (-1)(2);torus 3"}};
  const std::vector<Split> in_a{
      {"a-1", "solve a a-1;torus"},
      {"a", "absurd (a) = (1)(a)"},
      {"a-2", "nonzero 2 by (a) = (1)(a-2) + (1)(2);solve a a-2;" + two.nonzero()},
      {"3*a-1", "nonzero 3 by (1) = (a)(3) + (-1)(3*a-1);solve a 3*a-1;" + three.nonzero()},
      {"a^2-1",
       "split a-1;drop zero a^2-1 by (a^2-1) = (a+1)(a-1);solve a a-1;torus;zero a+1 by (a-1)(a+1) = (1)(a^2-1);"
       "drop zero a^2-1 by (a^2-1) = (a-1)(a+1);nonzero 2 by (a-1) = (1)(a+1) + (-1)(2);"
       "drop nonzero a-1 by (2) = (1)(a+1) + (-1)(a-1);solve a a+1;" +
           two.nonzero()}};
  const std::string but_one = "except a-1;torus;solve a a-1;torus";
  const std::vector<Split> in_a_and_b{
      {"a*b+1", "solve b a*b+1;torus"},
      {"a*b-b-1", "nonzero a-1 by (1) = (b)(a-1) + (-1)(a*b-b-1);solve b a*b-b-1;" + but_one},
      {"a+b-1", "nonzero a-1 by (b) = (1)(a+b-1) + (-1)(a-1);solve b a+b-1;" + but_one},
      {"a^2-a-b",
       "nonzero a^2-a by (b) = (1)(a^2-a) + (-1)(a^2-a-b);solve b a^2-a-b;nonzero a-1 by (a^2-a) = (a)(a-1);"
       "drop nonzero a^2-a by (a)(a-1) = (1)(a^2-a);" +
           but_one}};

  std::vector<Mutant> all;
  for (const char* arguments :
       {"4 --space nilpotent", "5 --space nilpotent --shard 2/3", "4 --space dual",
        "4 --space nilpotent --poset '1<2,1<3,2<4,3<4'", "4 --space dual --poset '1<2,2<3,2<4' --shard 2/2",
        "2 --space square", "2 --space square --shard 2/2", "3 --space square", "3 --space square --shard 2/3",
        "3 --space square --poset '1<3,2<3' --shard 2/5"})
    all.push_back(counted(arguments));

  // Each has the last position of a walk, and how many parameters are in scope at its first decision. In the first
  // three that walk is a smaller one, whose sum goes through the recurrence.
  const std::vector<std::tuple<std::string, std::string, int>> hosts{
      {"3 --space nilpotent", "1,2", 0},
      {"4 --space nilpotent --shard 1/2", "1,2", 0},
      {"3 --space dual", "2,1", 0},
      {"2 --space square", "1,2", 1},
      {"2 --space square --poset none", "1,2", 2},
      {"2 --space square --poset none --shard 1/2", "1,2", 2}};
  Random random(4);
  for (const auto& [arguments, e, parameters] : hosts) {
    const Mutant host = counted(arguments);
    for (const Split& split : parameters == 0 ? constant : parameters == 1 ? in_a : in_a_and_b)
      all.push_back(with_primes_named(with_split(host, e, split), random.one_in(2) ? "" : random.word("2 3 5")));
  }

  // The same within a row that has a real condition, whose two sides differ.
  const Mutant square = counted("2 --space square");
  const auto torus =
      static_cast<std::size_t>(std::find(square.proof.begin(), square.proof.end(), "torus") - square.proof.begin());
  for (const Split& split : {constant.back(), in_a[2], in_a[3]}) {
    Mutant& m = all.emplace_back(with_primes_named(square, "2 3"));
    splice(m.proof, torus, 1, judge::split(judge::join({"split " + split.p, split.zero, split.nonzero()}, ";"), ";"));
  }

  // The solver writes no plain scope `all`, and no `space nilpotent` without a poset. The first has two rows on each
  // side.
  const std::string rows = "2,3 keep +2,3;1,2 keep +1,2;";
  all.push_back(written_count("3 all;2,3 split 3;" + rows + "torus 3;torus 3;" + rows + three.nonzero() + ";" +
                              three.nonzero() +
                              ";1,2 keep +1,2;1,3 remove +2,3;1,3 keep +1,3;total t^2+3*t+1;total t^2+3*t+1 in 3"));
  all.push_back(with_split(
      written_count("3 all shard 2/2 cut 2;1,2 keep +1,2;1,3 remove +2,3;1,3 keep +1,3;total 2*t+1"), "1,3", two));
  all.push_back(with_split(written_count("2 connected space nilpotent;1,2 keep +1,2;total t+1"), "1,2", two));
  return all;
}

const std::map<Family, std::vector<Mutant> (*)()>& makers() {
  static const std::map<Family, std::vector<Mutant> (*)()> all{{Family::kTables, table_seeds},
                                                               {Family::kForms, form_seeds},
                                                               {Family::kRefutations, refutation_seeds},
                                                               {Family::kMatrices, matrix_seeds},
                                                               {Family::kSpaceTables, space_table_seeds},
                                                               {Family::kSpaceForms, space_form_seeds},
                                                               {Family::kSpaceRefutations, space_refutation_seeds},
                                                               {Family::kSpaceMatrices, space_matrix_seeds},
                                                               {Family::kNumberFields, number_field_seeds},
                                                               {Family::kCounts, count_seeds},
                                                               {Family::kOrbits, orbits_seeds}};
  return all;
}

}  // namespace

Mutant written_by(const std::string& command) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run(command);
  const fs::path path = shell.path("seed");
  if (!fs::exists(path)) throw std::runtime_error(command + " wrote nothing: " + outcome.out + outcome.err);
  if (!fs::is_directory(path)) return {lines_in(path)};
  return {lines_in(path / "proof.txt"), lines_in(path / "table.txt")};
}

const std::vector<Mutant>& seeds(Family family) {
  static std::map<Family, std::vector<Mutant>> known;
  std::vector<Mutant>& all = known[family];
  if (all.empty()) all = makers().at(family)();
  return all;
}

std::vector<Family> all_families() {
  std::vector<Family> all;
  for (const auto& [family, maker] : makers()) all.push_back(family);
  return all;
}

}  // namespace mutation
