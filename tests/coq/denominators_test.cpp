// Under a reducible modulus, belitskii-check-coq takes a denominator only if it is not the zero polynomial at any root.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/shell.hpp"

namespace {

// ';' ends a line.
support::Outcome check(const std::string& claim) {
  return support::Shell().run("tr ';' '\\n' | belitskii-check-coq -",
                              "belitskii-certificate 2;claim " + claim + ";end;");
}

void expect_rejected(const std::string& claim) {
  const support::Outcome outcome = check(claim);
  EXPECT_EQ(outcome.status, 1) << claim;
  EXPECT_THAT(outcome.err, testing::HasSubstr("has a common factor with the modulus")) << claim;
}

std::string zero_matrices(const std::string& field, const std::string& first, const std::string& second) {
  return "comparison;group B;field " + field + ";size 1;symbols x y;matrix A over " + first + ";0;matrix B over " +
         second + ";0;case similar;matrix G;1;conjugate";
}

TEST(Denominators, CannotLeaveNoRoot) {
  expect_rejected(
      "comparison;group B;field Q z z^4+4;size 2;matrix A over z^2+2*z+2;1 0;0 1;matrix B over z^2-2*z+2;0 0;0 0;"
      "case similar;matrix G;1 0;0 1;zero z^2-2*z+2 by (z^2+2*z+2)(z^2-2*z+2) = (0)(0);conjugate");
  expect_rejected(
      "comparison;group D;field Q z z^4+2*z^3+3*z^2+2*z+1;size 1;matrix A over z^2+z+1;1;matrix B over z^2+z+1;1;"
      "case dissimilar;nonzero 0 by (z^2+z+1)(z^2+z+1) = (0)(0);product +1,1");
  expect_rejected("reduction;group B;field Q z z^2;size 1;matrix A over z;0;case;absurd (z)(z) = (0)(0)");
}

TEST(Denominators, NeedOneCoefficientThatVanishesAtNoRoot) {
  for (const std::string bad : {"z-1", "z*x-x", "z*x-x+z*y-y+z-1", "z*x-x+z*y+y", "z*x^2*y+x^2*y+z*x*y^2-x*y^2"}) {
    expect_rejected(zero_matrices("Q z z^2-1", bad, "1"));
    expect_rejected(zero_matrices("Q z z^2-1", "1", bad));
  }
  for (const std::string good : {"z", "x", "z-x", "z*x-x+y", "z*x*y-x*y+z*x+2*x+z+1", "z*x^2-x"})
    EXPECT_TRUE(check(zero_matrices("Q z z^2-1", good, good)).verified()) << good;
}

TEST(Denominators, AreFreeInAField) {
  for (const std::string field : {"Q z z^2+1", "3 z z^2+1"})
    EXPECT_TRUE(check(zero_matrices(field, "z-1", "z*x-x+z*y+y")).verified()) << field;
  EXPECT_TRUE(check(zero_matrices("2", "x^2+x", "x*y+1")).verified());
}

}  // namespace
