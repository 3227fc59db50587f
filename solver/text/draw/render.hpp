// A picture in each language. All show the same layout.
#pragma once

#include <string>

#include "solver/text/draw/picture.hpp"

namespace belitskii {

// TeX cannot measure much more than this.
constexpr int kMaxTikzPoints = 14000;
// Nor, in its usual memory, hold many more.
constexpr std::size_t kMaxTikzArcs = 2000;

// One <svg> element, to stand inside a page.
std::string svg_element(const Picture& picture, const std::string& title);
// A whole file. It has its own white ground, so it reads the same on a dark page.
std::string svg_file(const Picture& picture, const std::string& title);

// A tikzpicture that needs only the package tikz. Throws LimitError past the limits above.
std::string tikz_picture(const Picture& picture);
// A whole document, whose one page is the picture.
std::string tikz_document(const Picture& picture);

// A digraph with all its positions fixed.
std::string graphviz_file(const Picture& picture);

}  // namespace belitskii
