// The colours and the number format that the renderers share.
#pragma once

#include <fmt/format.h>

#include <cmath>
#include <string>

#include "solver/text/draw/picture.hpp"

namespace belitskii {

constexpr const char* kChainColour = "#1f2328";
constexpr const char* kExtraColour = "#d1242f";
constexpr const char* kCaptionColour = "#57606a";
constexpr const char* kVertexFill = "#f3f5f8";

inline const char* colour_of(const Picture::Arrow& arrow) { return arrow.extra ? kExtraColour : kChainColour; }

// To one decimal place. Adding zero turns -0 into 0.
inline double rounded(double value) { return std::round(value * 10) / 10 + 0.0; }
inline std::string coordinates(Point point) { return fmt::format("{},{}", rounded(point.x), rounded(point.y)); }

// Three digits need a smaller font to fit in a vertex.
inline double vertex_font(const Picture& picture) { return picture.vertices.size() < 100 ? 13 : 10; }

}  // namespace belitskii
