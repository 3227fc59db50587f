// Tries curves on wider and wider grids, and falls back on tracks. Then frames the result and adds the caption.
#include "solver/text/draw/picture.hpp"

#include <string_view>

#include "solver/base/text.hpp"
#include "solver/text/draw/routing.hpp"

namespace belitskii {
namespace {

constexpr Point kGrid{50, 54};
constexpr std::size_t kMaxCurves = 60;
constexpr double kMargin = 12;

// Generous, because the reader's program chooses the font.
Point label_half_size(std::string_view text) {
  double ems = 0.15;
  for (const char c : text) {
    const bool narrow = is_digit(c) || (c >= 'a' && c <= 'z' && c != 'm' && c != 'w') ||
                        std::string_view("()/*.").find(c) != std::string_view::npos;
    ems += narrow ? 0.65 : 1.05;
  }
  return Point{ems, 1.1} * (kLabelFont / 2);
}

void place_vertices(Picture& picture, const Partition& partition, Point spacing) {
  picture.vertices.resize(ix(partition.size()));
  double y = 0;
  for (const std::vector<int>& chain : partition.chains()) {
    for (const int v : chain) picture.vertices[ix(v - 1)] = {v * spacing.x, y};
    y += spacing.y;
  }
}

void route(Picture& picture, const Partition& partition, bool on_tracks) {
  if (!on_tracks && picture.arrows.size() <= kMaxCurves + partition.chain_arcs().size()) {
    double column = kGrid.x;
    for (const Picture::Arrow& arrow : picture.arrows) {
      if (!arrow.extra && arrow.arc.at.j == arrow.arc.at.i + 1) column = std::max(column, 2 * arrow.label.half.x + 36);
    }
    for (const Point scale : {Point{1, 1}, {1, 1.4}, {1.3, 1.4}, {1.3, 2}, {1.7, 2}, {1.7, 2.8}}) {
      place_vertices(picture, partition, {column * scale.x, kGrid.y * scale.y});
      if (route_curves(picture)) return;
    }
  }
  place_vertices(picture, partition, track_spacing(picture));
  route_tracks(picture);
}

Box extent(const Picture& picture) {
  Point low = picture.vertices.at(0);
  Point high = low;
  const auto include = [&](Point centre, Point half) {
    low = {std::min(low.x, centre.x - half.x), std::min(low.y, centre.y - half.y)};
    high = {std::max(high.x, centre.x + half.x), std::max(high.y, centre.y + half.y)};
  };
  for (const Point vertex : picture.vertices) include(vertex, {kVertexRadius, kVertexRadius});
  for (const Picture::Arrow& arrow : picture.arrows) {
    if (arrow.has_label()) include(arrow.label.centre, arrow.label.half);
    for (const Curve& curve : arrow.path) {
      for (int k = 0; k <= 16; k++) include(curve.at(k / 16.0), {});
    }
  }
  return {(low + high) * 0.5, (high - low) * 0.5};
}

void translate(Picture& picture, Point by) {
  for (Point& vertex : picture.vertices) vertex = vertex + by;
  for (Picture::Arrow& arrow : picture.arrows) {
    arrow.tip = arrow.tip + by;
    arrow.label.centre = arrow.label.centre + by;
    for (Curve& curve : arrow.path) {
      for (Point& point : curve.points) point = point + by;
    }
  }
}

// Breaks after a bar, a colon or a comma, and else anywhere.
std::vector<std::string> caption_lines(std::string_view text, std::size_t width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::size_t last = text.size() <= width ? std::string_view::npos : text.find_last_of("|:,", width - 1);
    const std::size_t length = last == std::string_view::npos ? std::min(width, text.size()) : last + 1;
    lines.emplace_back(text.substr(0, length));
    text = trim(text.substr(length));
  }
  return lines;
}

void frame(Picture& picture, std::string_view caption) {
  constexpr Point kLetter{0.61 * kCaptionFont, 1.4 * kCaptionFont};
  const Box drawn = extent(picture);
  const auto lines = caption_lines(caption, static_cast<std::size_t>(std::max(48.0, 2 * drawn.half.x / kLetter.x)));
  Point size = drawn.half * 2;
  for (const std::string& line : lines) size.x = std::max(size.x, static_cast<double>(line.size()) * kLetter.x);
  picture.size = {std::ceil(size.x + 2 * kMargin), std::ceil(size.y + 2 * kMargin)};
  translate(picture, Point{picture.size.x / 2, picture.size.y / 2} - drawn.centre);
  for (const std::string& line : lines) {
    picture.caption.push_back({{picture.size.x / 2, picture.size.y + kLetter.y / 2}, line});
    picture.size.y += std::ceil(kLetter.y);
  }
  if (!lines.empty()) picture.size.y += kMargin / 2;
}

// The parameter between `inside` and 1/2 at which the curve is this far from its point at `inside`.
double leaves_disc(const Curve& curve, double inside, double radius) {
  const Point centre = curve.at(inside);
  double outside = 0.5;
  for (int step = 0; step < 24; step++) {
    const double middle = (inside + outside) / 2;
    ((curve.at(middle) - centre).length() < radius ? inside : outside) = middle;
  }
  return outside;
}

}  // namespace

std::array<Point, 3> Picture::Arrow::head() const {
  const Point base = path.back().points[3];
  const Point side = (tip - base).turned() * 0.4;
  return {base + side, tip, base - side};
}

void follow(Picture::Arrow& arrow, const Curve& curve) {
  constexpr double kRim = kVertexRadius + 1.5;
  arrow.path = {curve.between(leaves_disc(curve, 0, kRim), leaves_disc(curve, 1, kRim + kHeadLength))};
  arrow.tip = curve.at(leaves_disc(curve, 1, kRim));
}

Curve loop_at(Point vertex, Point side) {
  const Point far = vertex + side * 46;
  return {{vertex, far + side.turned() * 28, far - side.turned() * 28, vertex}};
}

Picture lay_out(const Figure& figure, bool on_tracks) {
  Picture picture;
  for (const Figure::Arc& arc : figure.arcs) {
    picture.arrows.push_back({arc, figure.is_extra(arc)});
    picture.arrows.back().label.half = label_half_size(arc.weight);
  }
  // Short arcs have the least choice, so they choose first.
  std::ranges::stable_sort(picture.arrows, {}, [](const Picture::Arrow& arrow) {
    return arrow.extra ? 1 + std::abs(arrow.arc.at.j - arrow.arc.at.i) : 0;
  });
  route(picture, figure.partition, on_tracks);
  frame(picture, figure.caption);
  return picture;
}

}  // namespace belitskii
