#include "tests/mutation/seeds.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "tests/support/shell.hpp"

namespace mutation {
namespace {

namespace fs = std::filesystem;

// Canonical exactly where a + 1 = 0.
constexpr const char* kSpecial = "123678|45: 46|24=a|14=b where ";

Words lines_in(const fs::path& path) { return judge::content(support::read_file(path)); }

// Runs a command that writes `seed`, which is a certificate or a directory with a table.
Mutant written_by(const std::string& command) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run(command);
  const fs::path path = shell.path("seed");
  if (!fs::exists(path)) throw std::runtime_error(command + " wrote nothing: " + outcome.out + outcome.err);
  if (!fs::is_directory(path)) return {lines_in(path)};
  return {lines_in(path / "proof.txt"), lines_in(path / "table.txt")};
}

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

Mutant reduction(const std::string& a, const std::string& group, const std::string& q) {
  return written_by("belitskii reduce <(echo '" + a + "') --group " + group + " --field 'GF(" + q + ")' --cert seed");
}

Mutant comparison(const std::string& a, const std::string& b, const std::string& group, const std::string& q) {
  return written_by("belitskii similar <(echo '" + a + "') <(echo '" + b + "') --group " + group + " --field 'GF(" + q +
                    ")' --cert seed");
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
  return two ? comparison(json_of(a), json_of(b), group, q) : reduction(json_of(a), group, q);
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
  all.push_back(reduction("1256|34: 35|13", "B", "2"));
  all.push_back(reduction("[[0,1/x,1],[0,0,x+1],[0,0,0]]", "B", "3"));
  all.push_back(comparison("[[1,1],[1,1]]", "[[1,2],[3,1]]", "D", "5"));
  all.push_back(comparison("[[1,1],[0,2]]", "[[1,2],[0,2]]", "D", "3"));
  all.push_back(comparison("[[0,1],[1,0]]", "[[0,1],[2,0]]", "D", "5"));
  all.push_back(comparison("[[0,1,1],[0,0,1],[0,0,0]]", "[[0,2,x],[0,0,1],[0,0,0]]", "D", "3"));
  return all;
}

}  // namespace

const std::vector<Mutant>& seeds(Family family) {
  static std::map<Family, std::vector<Mutant>> known;
  std::vector<Mutant>& all = known[family];
  if (all.empty()) {
    all = family == Family::kTables        ? table_seeds()
          : family == Family::kForms       ? form_seeds()
          : family == Family::kRefutations ? refutation_seeds()
                                           : matrix_seeds();
  }
  return all;
}

}  // namespace mutation
