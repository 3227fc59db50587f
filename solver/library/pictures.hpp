// From a user's text to a picture's file.
#pragma once

#include <string>
#include <string_view>

#include "solver/library/matrices.hpp"

namespace belitskii {

struct DrawRequest {
  enum class Format { kSvg, kTikz, kTikzDocument, kGraphviz };

  Format format = Format::kSvg;
  bool caption = true;
  bool tracks = false;  // for the extra arcs, even if the graph is not crowded
  Reading reading = {};
};

std::string draw(std::string_view text, const std::string& source, const DrawRequest& request);

}  // namespace belitskii
