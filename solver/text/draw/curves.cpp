// Each arc in turn takes the cheapest of a fixed list of curves that miss the other vertices: bending costs, and so
// does running close to an earlier arc. Then each label takes the roomiest spot beside its arc. Graphviz's own router
// would move the vertices or let arcs cross labels.
#include <cstdint>
#include <limits>
#include <optional>
#include <unordered_map>

#include "solver/text/draw/routing.hpp"

#include "solver/base/stop.hpp"

namespace belitskii {
namespace {

constexpr double kSampleStep = 2;
constexpr double kVertexClearance = kVertexRadius + 5;
constexpr double kRoomy = 14;  // more space than this is no better

// The points of the arcs drawn so far, in square buckets.
class Ink {
 public:
  void add(Point point, const Picture::Arrow* owner) {
    buckets_[key(cell(point.x), cell(point.y))].push_back({point, owner});
  }

  // From the box to the nearest point that is the arrow's own, or that is not; at most `enough`.
  double distance(const Box& box, double enough, const Picture::Arrow* arrow, bool own) const {
    const Point low = box.centre - box.half - Point{enough, enough};
    const Point high = box.centre + box.half + Point{enough, enough};
    for (std::int64_t x = cell(low.x); x <= cell(high.x); x++) {
      for (std::int64_t y = cell(low.y); y <= cell(high.y); y++) {
        const auto bucket = buckets_.find(key(x, y));
        if (bucket == buckets_.end()) continue;
        for (const auto& [point, owner] : bucket->second) {
          if ((owner == arrow) == own) enough = std::min(enough, box.distance({point, {}}));
        }
      }
    }
    return enough;
  }

 private:
  static std::int64_t cell(double coordinate) { return static_cast<std::int64_t>(std::floor(coordinate / 16)); }
  static std::int64_t key(std::int64_t x, std::int64_t y) { return x * 1000003 + y; }

  std::unordered_map<std::int64_t, std::vector<std::pair<Point, const Picture::Arrow*>>> buckets_;
};

// No more than kSampleStep apart.
std::vector<Point> samples(const Picture::Arrow& arrow) {
  const Curve& curve = arrow.path[0];
  double speed = 0;
  for (std::size_t k = 0; k < 3; k++) speed = std::max(speed, 3 * (curve.points[k + 1] - curve.points[k]).length());
  const int steps = 1 + static_cast<int>(speed / kSampleStep);
  std::vector<Point> points;
  for (int k = 0; k <= steps; k++) points.push_back(curve.at(static_cast<double>(k) / steps));
  const auto [left, tip, right] = arrow.head();
  for (const double t : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    for (const Point corner : {left, right}) points.push_back(corner + (tip - corner) * t);
  }
  return points;
}

struct Candidate {
  Curve curve;
  double cost;
};

std::vector<Candidate> candidates(const Picture& picture, const Picture::Arrow& arrow) {
  const Point from = picture.vertex(arrow.arc.at.i);
  const Point to = picture.vertex(arrow.arc.at.j);
  if (arrow.arc.at.i == arrow.arc.at.j) return {{loop_at(from, {0, 1}), 0}, {loop_at(from, {0, -1}), 1}};
  std::vector<Candidate> all{{Curve::line(from, to), 0}};
  if (!arrow.extra) return all;
  const Point along = (to - from) * 0.25;
  for (const double bend : {10, 20, 30, 42, 56, 72, 90, 112, 140, 175, 220, 280}) {
    if (bend > 2.4 * along.length()) break;
    for (const double side : {1, -1}) {
      const Point out = along.unit().turned() * (side * bend);
      const auto add = [&](double first, double second, double cost) {
        all.push_back({{{from, from + along + out * first, to - along + out * second, to}}, cost + bend / 4});
      };
      add(1, 1, 3);
      add(1, 0.3, 7);
      add(0.3, 1, 7);
      add(1, -1, 10);
    }
  }
  std::ranges::stable_sort(all, {}, &Candidate::cost);
  return all;
}

// Infinite if the arrow comes too near a vertex. Stops counting at `enough`.
double crowding(const Picture& picture, const Picture::Arrow& arrow, const Ink& ink, double enough) {
  constexpr double kNear = 8;
  const int n = static_cast<int>(picture.vertices.size());
  const double column = picture.vertex(1).x;
  double cost = 0;
  for (const Point point : samples(arrow)) {
    const int v = std::clamp(static_cast<int>(std::lround(point.x / column)), 1, n);
    const double apart = (point - picture.vertex(v)).length();
    if (v != arrow.arc.at.i && v != arrow.arc.at.j) {
      if (apart < kVertexClearance) return std::numeric_limits<double>::infinity();
      cost += std::max(0.0, kVertexClearance + kNear - apart) / kNear;
    }
    // Arcs that fan out from a vertex are bound to be close, so only near misses count for much.
    const double closeness = 1 - ink.distance({point, {}}, kNear, &arrow, false) / kNear;
    cost += closeness * closeness * ((point - arrow.tip).length() <= kHeadLength + 1 ? 1.5 : 1);
    if (cost >= enough) break;
  }
  return cost;
}

bool route_arrow(const Picture& picture, Picture::Arrow& arrow, const Ink& ink) {
  std::optional<Curve> best;
  double least = std::numeric_limits<double>::infinity();
  for (const Candidate& candidate : candidates(picture, arrow)) {
    if (candidate.cost >= least) break;
    follow(arrow, candidate.curve);
    const double cost = candidate.cost + crowding(picture, arrow, ink, least - candidate.cost);
    if (cost < least) {
      least = cost;
      best = candidate.curve;
    }
  }
  if (best) follow(arrow, *best);
  return best.has_value();
}

// A label must be plainly nearer to its own arc than to anything else.
bool place_label(Picture::Arrow& arrow, const Ink& ink, const std::vector<Box>& taken) {
  const Curve& curve = arrow.path[0];
  const Point half = arrow.label.half;
  const int steps = std::max(8, static_cast<int>((curve.points[3] - curve.points[0]).length() / 12));
  std::optional<double> best;
  for (int k = -steps; k <= steps; k++) {
    const double t = 0.5 + 0.48 * k / steps;
    const Point normal = curve.direction(t).turned();
    const double reach = kLabelGap + std::abs(normal.x) * half.x + std::abs(normal.y) * half.y;
    for (const double side : {1, -1}) {
      const Box box{curve.at(t) + normal * (side * reach), half};
      const double penalty = 12 * std::abs(t - 0.5) + (side < 0 ? 0.5 : 0);
      if (best && kRoomy - penalty <= *best) continue;
      double room = ink.distance(box, kRoomy, &arrow, false);
      if (room < 2 * kLabelGap) continue;
      for (const Box& other : taken) room = std::min(room, box.distance(other) + kLabelGap);
      // The arc may bend towards the label, or away from a long one.
      const double gap = ink.distance(box, 2 * kLabelGap, &arrow, true);
      if (room < 2 * kLabelGap || gap < kLabelGap - 0.5 || gap > kLabelGap + 1.5) continue;
      if (!best || room - penalty > *best) {
        best = room - penalty;
        arrow.label = box;
      }
    }
  }
  return best.has_value();
}

}  // namespace

bool route_curves(Picture& picture) {
  Ink ink;
  for (Picture::Arrow& arrow : picture.arrows) {
    stop_if_asked();
    if (!route_arrow(picture, arrow, ink)) return false;
    for (const Point point : samples(arrow)) ink.add(point, &arrow);
  }
  std::vector<Box> taken;
  taken.reserve(picture.vertices.size() + picture.arrows.size());
  for (const Point vertex : picture.vertices) taken.push_back({vertex, {kVertexRadius, kVertexRadius}});
  for (Picture::Arrow& arrow : picture.arrows) {
    if (!arrow.has_label()) continue;
    if (!place_label(arrow, ink, taken)) return false;
    taken.push_back(arrow.label);
  }
  return true;
}

}  // namespace belitskii
