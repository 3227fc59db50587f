// Routing that cannot fail. An extra arc rises in its first vertex's column, runs along a level track above the chains,
// and drops in its last vertex's column. A column holds no other vertex, and labels lie between the columns, just above
// their tracks, so nothing meets them. Loops hang below their vertices.
#include "solver/text/draw/routing.hpp"

namespace belitskii {
namespace {

constexpr double kTrunk = 5;  // arcs leave this far right of a vertex's centre, and arrive this far left
constexpr double kCorner = 8;
constexpr double kFirstTrack = 44;

bool is_loop(const Picture::Arrow& arrow) { return arrow.arc.at.i == arrow.arc.at.j; }

Curve corner(Point from, Point apex, Point to) {
  return {{from, from + (apex - from) * 0.55, to + (apex - to) * 0.55, to}};
}

void run_along_track(Picture::Arrow& arrow, Point from, Point to, double y) {
  const Point start = from + Point{kTrunk, -kVertexRadius};
  arrow.tip = to + Point{-kTrunk, -kVertexRadius};
  const Point rise{start.x, y};
  const Point drop{arrow.tip.x, y};
  const Point along{to.x > from.x ? kCorner : -kCorner, 0};
  const Point down{0, kCorner};
  arrow.path = {Curve::line(start, rise + down), corner(rise + down, rise, rise + along),
                Curve::line(rise + along, drop - along), corner(drop - along, drop, drop + down),
                Curve::line(drop + down, arrow.tip - Point{0, kHeadLength})};
}

// The lowest track that is free between the arc's ends. Each track says which gaps between columns it has used.
std::size_t claim_track(std::vector<std::vector<bool>>& tracks, Position at, std::size_t n) {
  // An arc from right to left overshoots both columns, so it claims a gap more on each side.
  const int first = at.i < at.j ? at.i : at.j - 1;
  const int end = at.i < at.j ? at.j : at.i + 1;
  for (std::size_t k = 0;; k++) {
    if (k == tracks.size()) tracks.emplace_back(n + 1);
    const auto gaps = tracks[k].begin();
    if (std::find(gaps + first, gaps + end, true) != gaps + end) continue;
    std::fill(gaps + first, gaps + end, true);
    return k;
  }
}

}  // namespace

Point track_spacing(const Picture& picture) {
  Point spacing{56, 44};
  for (const Picture::Arrow& arrow : picture.arrows) {
    spacing.x = std::max(spacing.x, 2 * arrow.label.half.x + 44);
    if (is_loop(arrow)) spacing.y = 84;
  }
  return spacing;
}

void route_tracks(Picture& picture) {
  const bool labelled = std::ranges::any_of(picture.arrows, &Picture::Arrow::has_label);
  const double pitch = labelled ? kLabelFont + 13 : 12;
  const double column = picture.vertex(1).x;
  std::vector<std::vector<bool>> tracks;
  for (Picture::Arrow& arrow : picture.arrows) {
    const Point from = picture.vertex(arrow.arc.at.i);
    const Point to = picture.vertex(arrow.arc.at.j);
    const double lift = kLabelGap + arrow.label.half.y;
    if (is_loop(arrow)) {
      follow(arrow, loop_at(from, {0, 1}));
      arrow.label.centre = arrow.path[0].at(0.5) + Point{0, lift + 1};
    } else if (!arrow.extra) {
      follow(arrow, Curve::line(from, to));
      arrow.label.centre = from + Point{column / 2, -lift};
    } else {
      const double y =
          -kFirstTrack - pitch * static_cast<double>(claim_track(tracks, arrow.arc.at, picture.vertices.size()));
      run_along_track(arrow, from, to, y);
      arrow.label.centre = {from.x + (to.x > from.x ? column : -column) / 2, y - lift};
    }
  }
}

}  // namespace belitskii
