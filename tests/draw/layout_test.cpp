// The promises of picture.hpp, measured with geometry that shares nothing with the router's.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "solver/math/search/classify.hpp"
#include "solver/text/draw/picture.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

// At most a pixel apart, arrowhead included.
std::vector<Point> trace(const Picture::Arrow& arrow) {
  std::vector<Point> points;
  const auto add = [&](const std::array<Point, 4>& p) {
    const int steps =
        1 + static_cast<int>(3 * std::max({(p[1] - p[0]).length(), (p[2] - p[1]).length(), (p[3] - p[2]).length()}));
    for (int k = 0; k <= steps; k++) {
      const double t = static_cast<double>(k) / steps;
      const double s = 1 - t;
      points.push_back(p[0] * (s * s * s) + p[1] * (3 * s * s * t) + p[2] * (3 * s * t * t) + p[3] * (t * t * t));
    }
  };
  for (const Curve& curve : arrow.path) add(curve.points);
  const auto [left, tip, right] = arrow.head();
  add({left, left, right, right});
  add({left, left, tip, tip});
  add({right, right, tip, tip});
  return points;
}

bool within(Point point, const Box& box, double margin) {
  return std::abs(point.x - box.centre.x) < box.half.x + margin &&
         std::abs(point.y - box.centre.y) < box.half.y + margin;
}

bool boxes_meet(const Box& a, const Box& b) { return within(a.centre, {b.centre, a.half + b.half}, 0); }

void find_label_faults(const Picture& picture, std::set<std::string>& faults) {
  for (const Picture::Arrow& arrow : picture.arrows) {
    if (!arrow.has_label()) continue;
    if (!within(arrow.label.centre, {picture.size * 0.5, picture.size * 0.5 - arrow.label.half}, 0))
      faults.insert("label outside");
    if (std::ranges::none_of(trace(arrow), [&](Point p) { return within(p, arrow.label, 6); }))
      faults.insert("label astray");
    for (const Point vertex : picture.vertices) {
      if (boxes_meet(arrow.label, {vertex, {kVertexRadius, kVertexRadius}})) faults.insert("label on vertex");
    }
    for (const Picture::Arrow& other : picture.arrows) {
      if (&other != &arrow && other.has_label() && boxes_meet(arrow.label, other.label))
        faults.insert("label on label");
    }
  }
}

void find_arc_faults(const Picture& picture, const Picture::Arrow& arrow, std::set<std::string>& faults) {
  const auto [i, j] = arrow.arc.at;
  if ((arrow.path[0].points[0] - picture.vertex(i)).length() > kVertexRadius + 3 ||
      (arrow.tip - picture.vertex(j)).length() > kVertexRadius + 3) {
    faults.insert("arc adrift");
  }
  const double floor = picture.caption.empty() ? picture.size.y : picture.caption[0].centre.y - kCaptionFont;
  const std::vector<Point> points = trace(arrow);
  for (const Point p : points) {
    if (p.x < 0 || p.y < 0 || p.x > picture.size.x || p.y > floor) faults.insert("arc outside");
  }
  for (int v = 1; ix(v) <= picture.vertices.size(); v++) {
    const double room = v == i || v == j ? kVertexRadius : kVertexRadius + 3;
    if (std::ranges::any_of(points, [&](Point p) { return (p - picture.vertex(v)).length() < room; }))
      faults.insert("arc through vertex");
  }
  for (const Picture::Arrow& other : picture.arrows) {
    if (other.has_label() && std::ranges::any_of(points, [&](Point p) { return within(p, other.label, 1); })) {
      faults.insert("arc through label");
    }
  }
}

std::set<std::string> faults_of(const Picture& picture) {
  std::set<std::string> faults;
  find_label_faults(picture, faults);
  for (const Picture::Arrow& arrow : picture.arrows) find_arc_faults(picture, arrow, faults);
  return faults;
}

bool has_tracks(const Picture& picture) {
  return std::ranges::any_of(picture.arrows, [](const Picture::Arrow& arrow) { return arrow.path.size() > 1; });
}

Picture expect_clean(const Figure& figure, bool on_tracks = false) {
  SCOPED_TRACE(figure.caption);
  Picture picture = lay_out(figure, on_tracks);
  EXPECT_THAT(faults_of(picture), testing::IsEmpty());
  std::set<std::tuple<int, int, std::string, bool>> wanted;
  std::set<std::tuple<int, int, std::string, bool>> drawn;
  for (const auto& [at, weight] : figure.arcs)
    wanted.emplace(at.i, at.j, weight, figure.partition.successor(at.i) != at.j);
  for (const auto& arrow : picture.arrows) drawn.emplace(arrow.arc.at.i, arrow.arc.at.j, arrow.arc.weight, arrow.extra);
  EXPECT_EQ(drawn, wanted);
  for (int v = 2; v <= figure.partition.size(); v++)
    EXPECT_GT(picture.vertex(v).x, picture.vertex(v - 1).x + 2 * kVertexRadius);
  std::set<double> lines;
  for (const std::vector<int>& chain : figure.partition.chains()) {
    EXPECT_TRUE(lines.insert(picture.vertex(chain[0]).y).second);
    for (const int v : chain) EXPECT_EQ(picture.vertex(v).y, picture.vertex(chain[0]).y);
  }
  return picture;
}

TEST(Layout, TheMeasurementsSeeEachFault) {
  const Picture clean = lay_out(figure_of(parse_row("123678|45: 46|24=a|14=b")));
  const auto spoiled = [&](const auto& spoil) {
    Picture picture = clean;
    spoil(picture, picture.arrows.back());
    return faults_of(picture);
  };
  using Arrow = Picture::Arrow;
  using testing::Contains;
  EXPECT_THAT(spoiled([](Picture& p, Arrow& a) { p.vertices[7] = a.path[0].at(0.5); }), Contains("arc through vertex"));
  EXPECT_THAT(spoiled([](Picture&, Arrow& a) { a.label.centre = a.path[0].at(0.5); }), Contains("arc through label"));
  EXPECT_THAT(spoiled([](Picture& p, Arrow& a) { a.label.centre = p.vertex(8); }),
              testing::IsSupersetOf({"label on vertex", "label astray"}));
  EXPECT_THAT(spoiled([](Picture& p, Arrow& a) { p.arrows[p.arrows.size() - 2].label = a.label; }),
              Contains("label on label"));
  EXPECT_THAT(spoiled([](Picture& p, Arrow& a) { a.tip = p.vertex(5); }), Contains("arc adrift"));
  EXPECT_THAT(spoiled([](Picture& p, Arrow&) { p.size.x = 20; }),
              testing::IsSupersetOf({"arc outside", "label outside"}));
}

TEST(Layout, EveryFormUpToEightHasCleanCurves) {
  std::size_t forms = 0;
  for (int n = 1; n <= 8; n++) {
    for (const Row& row : classify({.n = n, .connected = false}, 1)) {
      EXPECT_FALSE(has_tracks(expect_clean(figure_of(row)))) << to_string(row);
      forms++;
    }
  }
  EXPECT_GT(forms, 8000U);
}

TEST(Layout, FormsForNineAndTenHaveCleanCurves) {
  std::size_t seen = 0;
  std::size_t crowded = 0;
  for (const int n : {9, 10}) {
    for (const Row& row : classify({.n = n}, 1)) {
      if (row.parameters().size() >= 3) {
        crowded++;
      } else if (seen++ % 60 >= ix(support::multiplier())) {
        continue;
      }
      EXPECT_FALSE(has_tracks(expect_clean(figure_of(row)))) << to_string(row);
    }
  }
  EXPECT_GT(crowded, 0U);
}

// The graph in the proof of Theorem 4.11, for n = 3m.
TEST(Layout, TheFamilyWithManyParametersIsClean) {
  for (const int m : {2, 3, 4, 5, 6, 7, 10, 14}) {
    std::vector<Position> arcs;
    for (int k = 1; k <= m; k++) {
      arcs.push_back({2 * m + 1 - k, 2 * m + k});
      for (int l = 1; l <= k; l++) arcs.push_back({k, 2 * m + 1 - l});
    }
    const Row row = graph_type(3 * m, arcs);
    EXPECT_EQ(row.parameters().size(), ix((m - 1) * (m - 2) / 2));
    expect_clean(figure_of(row));
    EXPECT_TRUE(has_tracks(expect_clean(figure_of(row), true)));
  }
}

TEST(Layout, MatricesOfEveryDensityAndShapeAreClean) {
  const std::vector<std::string> weights{"1", "2", "-1", "7", "-22/7", "2*z^2+z+1", "W_m", std::string(90, '9')};
  std::mt19937 random(7);
  int with_tracks = 0;
  int with_curves = 0;
  for (int round = 0; round < 72 * support::multiplier(); round++) {
    const std::size_t n = round % 36 == 0 ? 20 : 1 + random() % 10;
    const std::size_t percent = round % 4 == 0 ? 100 : random() % 100;
    const std::size_t kinds = 1 + random() % (n > 11 ? 5 : weights.size());
    std::vector<std::vector<std::string>> entries(n, std::vector<std::string>(n, "0"));
    for (std::size_t i = 0; i < n; i++) {
      // Strictly triangular, triangular and square in turn.
      for (std::size_t j = round % 3 == 0 ? i + 1 : round % 3 == 1 ? i : 0; j < n; j++) {
        if (random() % 100 < percent) entries[i][j] = weights[random() % kinds];
      }
    }
    SCOPED_TRACE(round);
    (has_tracks(expect_clean(figure_of(entries))) ? with_tracks : with_curves)++;
  }
  EXPECT_GT(with_tracks, 10);
  EXPECT_GT(with_curves, 10);
}

TEST(Figure, ALowerRowKeepsItsColumn) {
  const Figure figure = figure_of({{"4", "0", "2"}, {"0", "0", "1"}, {"5", "0", "0"}});
  EXPECT_EQ(to_string(figure.partition), "1|23");
  EXPECT_EQ(std::ranges::count_if(figure.arcs, [&](const Figure::Arc& arc) { return figure.is_extra(arc); }), 3);
}

}  // namespace
}  // namespace belitskii
