// From a user's text to the figure that it describes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/text/draw/figure.hpp"

namespace belitskii {

struct ReadFigure {
  Figure figure;
  std::vector<std::string> warnings;
};

// A row, a weighted graph type or any square matrix. `field` is as for choose_field, and `size` as for settle_sizes.
// Errors name the source.
ReadFigure read_figure(std::string_view text, const std::string& source, std::string_view field, int size = 0);

}  // namespace belitskii
