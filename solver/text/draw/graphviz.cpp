// DOT. The layout engine "nop2" keeps our positions, whichever program is run.
#include "solver/base/files.hpp"
#include "solver/text/draw/render.hpp"
#include "solver/text/draw/style.hpp"
#include "solver/text/notation/markup.hpp"

namespace belitskii {
namespace {

// Graphviz expands backslashes and entities in a label.
std::string dot_string(std::string_view text) {
  std::string quoted;
  for (const char c : escape_xml(text)) quoted += c == '\\' ? "\\\\" : std::string(1, c);
  return '"' + quoted + '"';
}

class DotAttributes {
 public:
  explicit DotAttributes(const Picture& picture) : picture_(picture) {}

  std::string graph() const {
    std::string text = fmt::format(
        "graph [layout=nop2, bb=\"0,0,{0}\"];\n"
        "node [shape=circle, fixedsize=true, width={1:.3f}, fontsize={2}, style=filled, fillcolor=\"{3}\"];\n"
        "edge [penwidth=1.5, arrowsize=0.7, fontsize={4}];\n",
        coordinates(picture_.size), 2 * kVertexRadius / 72, vertex_font(picture_), kVertexFill, kLabelFont);
    if (picture_.caption.empty()) return text;
    std::string caption;
    for (const auto& line : picture_.caption)
      caption += (caption.empty() ? "" : " + \"\\n\" + ") + dot_string(line.text);
    const Point middle = (picture_.caption.front().centre + picture_.caption.back().centre) * 0.5;
    return text + fmt::format("graph [label={}, lp=\"{}\", fontname=monospace, fontsize={}, fontcolor=\"{}\"];\n",
                              caption, place(middle), kCaptionFont, kCaptionColour);
  }

  std::string vertex(int v) const { return fmt::format(" [pos=\"{}\"]", place(picture_.vertex(v))); }

  std::string edge(const Picture::Arrow& arrow) const {
    std::string spline = "e," + place(arrow.tip) + " " + place(arrow.path[0].points[0]);
    for (const Curve& curve : arrow.path) {
      for (std::size_t k = 1; k < 4; k++) spline += " " + place(curve.points[k]);
    }
    const std::string label = fmt::format(", label={}, lp=\"{}\", fontcolor=\"{}\"", dot_string(arrow.arc.weight),
                                          place(arrow.label.centre), colour_of(arrow));
    return fmt::format("[color=\"{}\", pos=\"{}\"{}]", colour_of(arrow), spline, arrow.has_label() ? label : "");
  }

 private:
  // Graphviz's y grows upwards.
  std::string place(Point point) const { return coordinates({point.x, picture_.size.y - point.y}); }

  const Picture& picture_;
};

}  // namespace

std::string graphviz_file(const Picture& picture) {
  const DotAttributes attributes(picture);
  std::string text = fmt::format("// {}\ndigraph G {{\n{}", kSignature, attributes.graph());
  for (int v = 1; v <= std::ssize(picture.vertices); v++) text += fmt::format("{}{};\n", v, attributes.vertex(v));
  for (const Picture::Arrow& arrow : picture.arrows) {
    text += fmt::format("{}->{} {};\n", arrow.arc.at.i, arrow.arc.at.j, attributes.edge(arrow));
  }
  return text + "}\n";
}

}  // namespace belitskii
