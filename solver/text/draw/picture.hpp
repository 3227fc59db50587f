// A figure laid out as in the paper: a chain to a line, and the vertices from left to right, each in its own column.
// No arc touches a label, or a vertex other than its ends, and no label touches a vertex or another label.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "solver/text/draw/figure.hpp"
#include "solver/text/draw/geometry.hpp"

namespace belitskii {

constexpr double kVertexRadius = 11;
constexpr double kHeadLength = 8;
constexpr double kLabelFont = 14;
constexpr double kCaptionFont = 12;

struct Picture {
  struct Arrow {
    Figure::Arc arc;
    bool extra = false;
    std::vector<Curve> path = {};  // ends at the base of the arrowhead
    Point tip = {};
    Box label = {};  // if the arc has a weight

    bool has_label() const { return !arc.weight.empty(); }
    std::array<Point, 3> head() const;
  };

  struct CaptionLine {
    Point centre;
    std::string text;
  };

  Point size;
  std::vector<Point> vertices;
  std::vector<Arrow> arrows;  // chain arcs first
  std::vector<CaptionLine> caption;

  Point vertex(int v) const { return vertices[ix(v - 1)]; }
};

// Arcs are curves where there is room. Otherwise, or if asked, the extra arcs run on level tracks above the chains.
Picture lay_out(const Figure& figure, bool on_tracks = false);

}  // namespace belitskii
