#include "solver/library/pictures.hpp"

#include <algorithm>

#include "solver/text/draw/input.hpp"
#include "solver/text/draw/render.hpp"

namespace belitskii {

std::string draw(std::string_view text, const std::string& source, const DrawRequest& request) {
  using Format = DrawRequest::Format;
  auto [figure, warnings] = read_figure(text, source, request.reading.field, request.reading.size);
  if (request.reading.warn) std::ranges::for_each(warnings, request.reading.warn);
  const std::string title = figure.caption.empty() ? "The graph of a matrix" : figure.caption;
  if (!request.caption) figure.caption.clear();
  const Picture picture = lay_out(figure, request.tracks);
  if (request.format == Format::kSvg) return svg_file(picture, title);
  if (request.format == Format::kGraphviz) return graphviz_file(picture);
  return request.format == Format::kTikz ? tikz_picture(picture) : tikz_document(picture);
}

}  // namespace belitskii
