// Points, boxes and curves, in SVG's pixels: y grows downwards.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace belitskii {

struct Point {
  double x = 0;
  double y = 0;

  Point operator+(Point p) const { return {x + p.x, y + p.y}; }
  Point operator-(Point p) const { return {x - p.x, y - p.y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  double length() const { return std::sqrt(x * x + y * y); }
  Point unit() const { return *this * (1 / length()); }
  // A quarter turn, which takes right to up.
  Point turned() const { return {y, -x}; }
};

struct Box {
  Point centre;
  Point half;  // of the width and of the height

  double distance(const Box& other) const {
    const Point apart = centre - other.centre;
    return Point{std::max(0.0, std::abs(apart.x) - half.x - other.half.x),
                 std::max(0.0, std::abs(apart.y) - half.y - other.half.y)}
        .length();
  }
};

// A cubic Bezier curve.
struct Curve {
  std::array<Point, 4> points;

  static Curve line(Point from, Point to) {
    const Point third = (to - from) * (1.0 / 3);
    return {{from, from + third, to - third, to}};
  }

  Point at(double t) const { return blossom(t, t, t); }
  Point direction(double t) const { return (blossom(t, t, 1) - blossom(t, t, 0)).unit(); }
  Curve between(double s, double t) const { return {{at(s), blossom(s, s, t), blossom(s, t, t), at(t)}}; }

 private:
  Point blossom(double r, double s, double t) const {
    const auto mix = [](Point p, Point q, double u) { return p + (q - p) * u; };
    const Point middle = mix(points[1], points[2], r);
    return mix(mix(mix(points[0], points[1], r), middle, s), mix(middle, mix(points[2], points[3], r), s), t);
  }
};

}  // namespace belitskii
