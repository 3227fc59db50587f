// Fields, elements and matrices.
#include <gmock/gmock.h>

#include "solver/base/error.hpp"
#include "tests/reduce/generators.hpp"
#include "tests/reduce/plain.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Field, ReadsItsSpellings) {
  for (const auto& [text, name] :
       std::vector<std::pair<std::string, std::string>>{{"Q", "Q"},
                                                        {" qq ", "Q"},
                                                        {"GF(7)", "GF(7)"},
                                                        {"F_7", "GF(7)"},
                                                        {"gf9", "GF(9)"},
                                                        {"GF(3^2)", "GF(9)"},
                                                        {"GF( 4 ^ 2 )", "GF(16)"},
                                                        {"GF(09)", "GF(9)"},
                                                        {"GF(18446744073709551616)", "GF(2^64)"}}) {
    EXPECT_EQ(Field::parse(text).name(), name);
    EXPECT_EQ(Field::parse(text), Field::parse(name));
  }
}

TEST(Field, RefusesWhatIsNoField) {
  for (const char* text : {"GF(0)", "GF(1)", "GF(6)", "GF(36)", "GF(6^2)", "GF(2^0)", "GF(561)"}) {
    EXPECT_THAT([&] { Field::parse(text); }, ThrowsMessage<InputError>(HasSubstr("not a prime power"))) << text;
  }
  for (const char* text : {"", "R", "GF", "GF()", "GF(7", "GF(-7)", "GF(2^)", "GF(2^2^2)", "GF(1 1)", "GF(7.0)"}) {
    EXPECT_THAT([&] { Field::parse(text); }, ThrowsMessage<InputError>(HasSubstr("is not a field"))) << text;
  }
  for (const char* text : {"GF(2^65)", "GF(4^33)", "GF(18446744073709551629)", "GF(2^99999999999999999999999)"}) {
    EXPECT_THROW(Field::parse(text), LimitError) << text;
  }
}

TEST(Field, UsesGapsGenerators) {
  EXPECT_EQ(Field::finite(9).modulus_text(), "z^2+2*z+2");
  EXPECT_EQ(Field::finite(256).modulus_text(), "z^8+z^4+z^3+z^2+1");
  for (const auto& [p, root] : {std::pair(2, "1"), std::pair(5, "2"), std::pair(7, "3"), std::pair(191, "19")}) {
    EXPECT_EQ(to_string(Field::finite(p).primitive_root(1)), root);
  }
  const Field field = Field::finite(81);
  EXPECT_EQ(field.primitive_root(4), field.generator());
  EXPECT_EQ(field.primitive_root(2).pow(4), field.primitive_root(1));
  const Element y = field.primitive_root(2);
  EXPECT_TRUE((y * y + field.integer(2) * y + field.integer(2)).is_zero());
  EXPECT_THROW(field.primitive_root(3), InputError);
  EXPECT_THROW(Field().primitive_root(1), InputError);
}

TEST(Field, FindsAModulusWhereNoConwayPolynomialIsKnown) {
  const Field field = Field::parse("GF(18446744073709551557^2)");
  EXPECT_FALSE(field.is_conway());
  const Element z = field.generator();
  EXPECT_NE(z.pow(field.characteristic()), z);
  EXPECT_EQ(z.pow(field.order()), z);
  EXPECT_THROW(field.primitive_root(2), LimitError);
}

TEST(Element, HasOneSpelling) {
  EXPECT_EQ(to_string(Field().fraction(4, -6)), "-2/3");
  EXPECT_EQ(to_string(Field::finite(7).fraction(-1, 3)), "2");
  EXPECT_EQ(to_string(Field::finite(27).polynomial({1, 4, -1})), "2*z^2+z+1");
  EXPECT_EQ(to_string(Field::finite(9).polynomial({2, 2, 1})), "0");
}

TEST(Element, RefusesImpossibleArithmetic) {
  EXPECT_THAT([] { Field::finite(7).fraction(1, 14); }, ThrowsMessage<InputError>(HasSubstr("14 is zero in GF(7)")));
  EXPECT_THROW(Field::finite(7).generator(), InputError);
  EXPECT_THROW(Field().zero().inverse(), std::domain_error);
  EXPECT_THROW(Field().one() + Field::finite(2).one(), std::invalid_argument);
}

TEST(Element, ObeysTheLawsOfAField) {
  samples::for_all(300, [](const samples::Sample& sample) {
    samples::Sampler sampler = sample.sampler();
    const Element x = sampler.element();
    const Element y = sampler.element();
    const Element z = sampler.nonzero();
    RC_ASSERT((x - y) / z == x / z - y * z.pow(-1));
    RC_ASSERT((z * z.inverse()).is_one() && (x - x).is_zero());
    if (x.field().characteristic() != 0) RC_ASSERT(x.pow(x.field().order()) == x);
  });
}

TEST(Matrix, HasAnInverseExactlyAtFullRank) {
  samples::for_all(300, [](const samples::Sample& sample) {
    const Matrix a = sample.matrix + sample.sampler().dense(sample.matrix.size()).transposed();
    const std::optional<Matrix> inverse = a.inverse();
    RC_ASSERT(inverse.has_value() == (plain::rank(a) == a.size()));
    if (inverse) RC_ASSERT(a * *inverse == Matrix::identity(a.field(), a.size()));
  });
}

TEST(Matrix, NamesTheEntryBelowTheDiagonal) {
  EXPECT_THAT(
      [] {
        reduce(Matrix(Field(), {{0, 1}, {5, 0}}));
      },
      ThrowsMessage<InputError>(testing::EndsWith("(2,1) is '5'; --space square takes any matrix")));
  EXPECT_THAT(
      [] {
        reduce(Matrix(Field(), {{0, 0}, {5, 0}}));
      },
      ThrowsMessage<InputError>(HasSubstr("lower triangular")));
  EXPECT_THROW(Matrix(Field(), kMaxMatrixSize + 1), LimitError);
}

}  // namespace
}  // namespace belitskii
