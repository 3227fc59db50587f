// Each space, on random posets.
#include "tests/spaces/walk.hpp"

#include "solver/numbers/polynomial/primes.hpp"

namespace spaces {
namespace {

// Small enough to walk.
void for_small_cases(const std::function<void(const Space&, int, int)>& test) {
  std::mt19937 random(3);
  for (int round = 0; round < 12 * support::multiplier(); round++) {
    for (const Space::Kind kind : kKinds) {
      const int n = kind == Space::Kind::kSquare ? (round % 4 == 3 ? 2 : 3) : 3 + round % 4;
      const Space space = fitted({kind, random_poset(n, round < 3 ? 100 : 45, random)}, n);
      const std::size_t positions = space.positions(n).size();
      const int p = positions <= 6 ? 5 : positions <= 9 && round % 2 == 0 ? 3 : 2;
      SCOPED_TRACE(std::to_string(n) + " " + to_string(space) + " over GF(" + std::to_string(p) + ")");
      test(space, n, p);
    }
  }
}

TEST(Spaces, TablesHoldTheLeastMatrixOfEachOrbit) {
  for_small_cases([](const Space& space, int n, int p) {
    const OrbitWalk walk(space, n, p, Group::kB);
    const Field field = Field::finite(p);
    for (const bool connected : {false, true}) {
      std::vector<int> listed;
      for (const Row& row : classify({.n = n, .connected = connected, .space = space})) {
        const std::size_t count = row.parameters().size();
        for (long k = 0; k < integer_power(p - 1, count); k++) {
          const std::vector<Element> values = numbered_units(k, count, field);
          Matrix a(field, n);
          for (const auto& [at, weight] : row.weighted_arcs()) a[at] = value_at(weight, values, field);
          if (meets(row.conditions, values, field)) listed.push_back(walk.number(a));
        }
      }
      std::ranges::sort(listed);
      std::vector<int> walked;
      for (const auto& [least, size] : walk.orbits()) {
        if (!connected || components(n, space.arcs(walk.matrix(least), n)).size() == 1) walked.push_back(least);
      }
      EXPECT_EQ(listed, walked);
    }
  });
}

TEST(Spaces, CountsAreThoseOfTheWalk) {
  for_small_cases([](const Space& space, int n, int p) {
    std::map<int, Polynomial> dimensions;
    const std::map<int, int> unipotent = OrbitWalk(space, n, p, Group::kU).orbits();
    for (const auto& [least, size] : unipotent)
      dimensions[static_cast<int>(std::lround(std::log(size) / std::log(p)))] += 1;
    const OrbitCounts counts =
        count_orbits({.n = n, .field = Field::finite(p), .sizes = true, .space = space, .by_dimension = true});
    EXPECT_EQ(counts.usual.dimensions, dimensions);
    EXPECT_EQ(counts.sizes_add_up, true);
    const OrbitNumbers plain = count_orbits({.n = n, .field = Field::finite(p), .space = space}).usual;
    EXPECT_EQ(plain.unipotent, std::ssize(unipotent));
    EXPECT_EQ(plain.borel, std::ssize(OrbitWalk(space, n, p, Group::kB).orbits()));
  });
}

TEST(Spaces, ReduceFindsTheLeastMatrixOfTheOrbit) {
  std::mt19937 random(4);
  for_small_cases([&](const Space& space, int n, int p) {
    for (const Group group : {Group::kB, Group::kU}) {
      const OrbitWalk walk(space, n, p, group);
      for (int trial = 0; trial < 30; trial++) {
        const Matrix a = random_member(space, n, Field::finite(p), 50, random);
        const Reduction found = reduce(a, group, space);
        ASSERT_EQ(walk.number(found.canonical), walk.least(walk.number(a))) << to_string(a);
        EXPECT_TRUE(projected(conjugate(found.conjugator, a), space) == found.canonical);
      }
    }
  });
}

TEST(Spaces, TheNilpotentSpaceAndItsDualHaveEquallyManyOrbits) {
  std::mt19937 random(5);
  for (int round = 0; round < 25 * support::multiplier(); round++) {
    const int n = 4 + round % 6;
    const Poset poset = random_poset(n, 20 + 3 * (round % 20), random);
    const OrbitCounts own = count_orbits({.n = n, .space = {Space::Kind::kNilpotent, poset}, .direct = true});
    const OrbitCounts dual = count_orbits({.n = n, .space = {Space::Kind::kDual, poset}});
    EXPECT_TRUE(own.usual == dual.usual && own.special == dual.special) << to_string(poset);
  }
}

TEST(Spaces, OnTriangularMatricesTheSquareSpaceGivesThePlainForms) {
  std::mt19937 random(6);
  for (int round = 0; round < 200 * support::multiplier(); round++) {
    const Field field = round % 2 == 0 ? Field() : Field::finite(9);
    const Group group = round % 3 == 0 ? Group::kU : Group::kB;
    Matrix a = random_member({}, 2 + round % 9, field, 60, random);
    for (int i = 1; i <= a.size(); i++) a(i, i) = field.integer(round % 4 == 0 ? 0 : static_cast<long>(random() % 2));
    const Reduction plain = reduce(a, group);
    const Reduction square = reduce(a, group, {Space::Kind::kSquare});
    ASSERT_TRUE(square.canonical == plain.canonical) << to_string(a);
    EXPECT_EQ(square.orbit_dimension, plain.orbit_dimension);
  }
}

TEST(Spaces, ConjugatesAreSimilarAndEveryAnswerVerifies) {
  std::mt19937 random(7);
  std::vector<std::string> certificates;
  const std::array fields{"Q", "GF(2)", "GF(9)", "Q(sqrt(2),i)", "Q[z]/(2*z^3-3)"};
  for (int round = 0; round < 105 * support::multiplier(); round++) {
    const int n = 2 + round % 7;
    const Space space = fitted({kKinds[ix(round % 3)], random_poset(n, round % 2 == 0 ? 100 : 50, random)}, n);
    const Group group = round % 4 == 0 ? Group::kU : Group::kB;
    const Field field = Field::parse(fields[ix(round % 5)]);
    const Matrix a = random_member(space, n, field, 65, random);
    const Matrix b = random_conjugate(a, space, group, random);
    const Comparison same = similar(a, b, group, space);
    ASSERT_TRUE(same.similar()) << to_string(space) << "\n" << to_string(a);
    certificates.push_back(certificate(same));
    certificates.push_back(certificate(reduce(b, group, space)));
    certificates.push_back(certificate(similar(b, random_member(space, n, field, 65, random), group, space)));
  }
  expect_verified(certificates);
}

// The case that holds some values must give their own form.
TEST(Spaces, CasesOfSymbolsAgreeWithTheirValues) {
  std::mt19937 random(8);
  std::vector<std::string> certificates;
  const std::array fields{"Q", "GF(3)", "Q(i)", "Q(E(3))"};
  for (int round = 0; round < 48 * support::multiplier(); round++) {
    const int n = 3 + round % 2;
    const Space space = fitted({kKinds[ix(round % 3)], random_poset(n, round % 5 < 3 ? 100 : 50, random)}, n);
    const Field field = Field::parse(fields[ix(round / 3 % 4)]);
    const Group group = round % 7 == 0 ? Group::kU : Group::kB;
    const auto with_symbols = [&] {
      std::vector<std::vector<std::string>> rows = entry_texts(random_member(space, n, field, 60, random));
      const std::vector<Position> order = space.positions(n);
      for (const char* entry : {"a", "b^2+1", "a+b"}) {
        const Position at = order.empty() ? Position{} : order[random() % order.size()];
        if (at.i != 0) rows[ix(at.i - 1)][ix(at.j - 1)] = entry;
      }
      return parse_matrix("[" + joined_text(aligned_rows(rows, "[", ",", "]"), ",", std::identity()) + "]", "a");
    };
    const WrittenMatrix first = with_symbols();
    const WrittenMatrix second = with_symbols();
    const std::vector<SymbolicMatrix> both = to_symbolic({&first, &second}, field, Shape::kSquare);
    SCOPED_TRACE(to_string(space) + "\n" + print_matrix(both[0], Syntax::kSage) + print_matrix(both[1], Syntax::kSage));
    SymbolicReduction reduction;
    try {
      reduction = reduce(both[0], group, true, space);
      certificates.push_back(reduction.certificate);
      certificates.push_back(similar(both[0], both[1], group, true, space).certificate);
    } catch (const LimitError&) {
      continue;
    }
    for (int trial = 0; trial < 8; trial++) {
      std::vector<Element> values;
      if (field.is_number_field()) values.push_back(to_element({Polynomial::variable(0)}, field));
      while (values.size() < both[0].names.size()) {
        const bool surd = field.is_number_field() && random() % 3 == 0;
        values.push_back(surd ? values[0] : field.integer(static_cast<long>(random() % 3) - 1));
      }
      const auto at_values = [&](const SymbolicMatrix& a) {
        Matrix value(field, n);
        for (const Position at : space.positions(n))
          value[at] = value_at(a[at].numerator, values, field) / value_at(a[at].denominator, values, field);
        return value;
      };
      int holding = 0;
      for (const auto& [conditions, form] : reduction.cases) {
        if (!meets(conditions, values, field)) continue;
        holding++;
        EXPECT_TRUE(at_values(form.canonical) == reduce(at_values(both[0]), group, space).canonical);
      }
      EXPECT_EQ(holding, 1);
    }
  }
  EXPECT_GE(std::ssize(certificates), 88 * support::multiplier());
  expect_verified(certificates);
}

TEST(Spaces, TablesAndTheirFormsVerify) {
  std::mt19937 random(9);
  const support::Shell shell;
  for (int round = 0; round < 24; round++) {
    const Space::Kind kind = kKinds[ix(round % 3)];
    const int n = kind == Space::Kind::kSquare ? 1 + round / 3 % 4 : 1 + round / 3;
    const Scope scope{
        .n = n, .connected = round % 2 == 0, .space = {kind, random_poset(n, round % 5 == 0 ? 100 : 45, random)}};
    const std::filesystem::path folder = shell.path(std::to_string(round));
    const std::uint64_t rows =
        write_table({scope, 0, folder, folder / "proof.txt", n <= 3 || (n <= 5 && round % 3 < 2)});
    const std::string words = to_text(explain(read_text(folder / "proof.txt"), "the proof"));
    if (rows < 1000) {
      EXPECT_THAT(words, testing::ContainsRegex(" " + std::to_string(rows) + "[ \n]row")) << to_string(scope);
    }
  }
  const support::Outcome outcome = shell.run("belitskii-check .");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
}

}  // namespace
}  // namespace spaces
