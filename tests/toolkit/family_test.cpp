#include "solver/math/toolkit/family.hpp"

#include <gmock/gmock.h>

#include <random>

#include "solver/base/error.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/math/reduce/reduce.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/toolkit/members.hpp"

namespace belitskii {
namespace {

TEST(Family, IsThePapersConstruction) {
  EXPECT_EQ(to_string(family(6, 0)), "145|236: 24");
  EXPECT_EQ(to_string(family(12, 3)), "1 8 9|2 7 10|3 6 11|4 5 12: 4 6|4 7|4 8|3 7=a|3 8=b|2 8=c");
  EXPECT_EQ(to_string(family(11, 3)), "1 8 9|2 7 10|3 6 11|4 5: 4 6|4 7|4 8|3 7=a|3 8=b|2 8=c");
  EXPECT_EQ(to_string(family(10, 2)), "1 8 9|2 7 10|3 6|4 5: 4 7|4 8|3 7|3 8=a|2 8=b");
}

TEST(Family, ReachesTheTheoremsBoundAndMoreForOneModThree) {
  for (int n = kMinFamilySize; n <= kMaxVertices; n++) {
    const int k = (n - 2) / 3;
    const int stated = k * (k - 1) / 2 - (n % 3 == 1 ? 1 : 0);
    EXPECT_EQ(family_parameters(n), n % 3 == 1 ? stated + k : stated) << n;
  }
  EXPECT_EQ(family_parameters(13), 5);
  EXPECT_EQ(family_parameters(30), 36);
}

TEST(Family, EveryCountGivesAConnectedCanonicalFormWithCubeZero) {
  const Field field = Field::finite(7);
  std::mt19937 random(411);
  for (int n = kMinFamilySize; n <= 31; n++) {
    for (int r = 0; r <= family_parameters(n); r++) {
      const Row row = family(n, r);
      SCOPED_TRACE(to_string(row));
      ASSERT_EQ(row.size(), n);
      ASSERT_EQ(row.parameters().size(), ix(r));
      ASSERT_EQ(components(n, row.arcs()).size(), 1U);
      ASSERT_THAT(kept_values(row).removable, testing::IsEmpty());
      std::vector<Polynomial> values(ix(r));
      for (Polynomial& value : values) value = static_cast<long>(1 + random() % 6);
      const Matrix a = members::member(row, values, field);
      ASSERT_EQ(reduce(a).canonical, a);
      ASSERT_FALSE((a * a).arcs().empty());
      ASSERT_TRUE((a * a * a).arcs().empty());
    }
  }
}

TEST(Family, RefusesWhatItCannotBuild) {
  EXPECT_THROW(family(5, 0), InputError);
  EXPECT_THROW(family(12, 4), InputError);
  EXPECT_THROW(family(12, -1), InputError);
  EXPECT_THROW(family(kMaxVertices + 1, 0), LimitError);
}

}  // namespace
}  // namespace belitskii
