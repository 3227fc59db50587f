// The two ways of routing a picture's arrows. Both take the vertices in place, and labels that have only their sizes.
#pragma once

#include "solver/text/draw/picture.hpp"

namespace belitskii {

// Between a label and its own arc.
constexpr double kLabelGap = 3;

// The paper's way: each arc is one gentle curve. False if some arc or label finds no room.
bool route_curves(Picture& picture);

// For crowded graphs. Always succeeds, if the vertices are spaced by track_spacing.
void route_tracks(Picture& picture);
Point track_spacing(const Picture& picture);

// Gives the arrow a curve that runs from the centre of one vertex to that of another, cut back to their rims.
void follow(Picture::Arrow& arrow, const Curve& curve);

// From a vertex back to itself, on the side that the unit vector points to.
Curve loop_at(Point vertex, Point side);

}  // namespace belitskii
