// SVG with no identifiers, styles or markers, so that thousands of pictures can share a page.
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/text/draw/render.hpp"
#include "solver/text/draw/style.hpp"
#include "solver/text/notation/markup.hpp"

namespace belitskii {
namespace {

// Not every renderer centres text vertically, so this gives the baseline.
std::string svg_text(Point centre, double font, std::string_view text, std::string_view attributes = "") {
  return fmt::format("<text x=\"{}\" y=\"{}\"{}>{}</text>\n", rounded(centre.x), rounded(centre.y + 0.34 * font),
                     attributes, escape_xml(text));
}

std::string svg_arrows(const Picture& picture, bool extra) {
  std::string lines;
  std::string heads;
  for (const Picture::Arrow& arrow : picture.arrows) {
    if (arrow.extra != extra) continue;
    lines += "<path d=\"M" + coordinates(arrow.path[0].points[0]);
    for (const Curve& curve : arrow.path) {
      const auto& p = curve.points;
      lines += fmt::format("C{} {} {}", coordinates(p[1]), coordinates(p[2]), coordinates(p[3]));
    }
    lines += "\"/>\n";
    const auto [left, tip, right] = arrow.head();
    heads += fmt::format("<polygon points=\"{} {} {}\"/>\n", coordinates(left), coordinates(tip), coordinates(right));
    if (!arrow.has_label()) continue;
    heads += svg_text(arrow.label.centre, kLabelFont * 0.85, formula_to_unicode(arrow.arc.weight),
                      std::ranges::any_of(arrow.arc.weight, is_letter) ? " font-style=\"italic\"" : "");
  }
  if (lines.empty()) return "";
  return fmt::format(
      "<g fill=\"none\" stroke=\"{0}\" stroke-width=\"1.5\">\n{1}</g>\n<g fill=\"{0}\" font-size=\"{2}\">\n{3}</g>\n",
      extra ? kExtraColour : kChainColour, lines, kLabelFont, heads);
}

std::string svg_vertices(const Picture& picture) {
  std::string discs;
  std::string numbers;
  int v = 0;
  for (const Point at : picture.vertices) {
    discs += fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\"/>\n", rounded(at.x), rounded(at.y), kVertexRadius);
    numbers += svg_text(at, vertex_font(picture), std::to_string(++v));
  }
  return fmt::format("<g fill=\"{}\" stroke=\"{}\">\n{}</g>\n<g fill=\"{}\" font-size=\"{}\">\n{}</g>\n", kVertexFill,
                     kCaptionColour, discs, kChainColour, vertex_font(picture), numbers);
}

std::string svg_caption(const Picture& picture) {
  if (picture.caption.empty()) return "";
  std::string lines;
  for (const auto& [centre, text] : picture.caption) lines += svg_text(centre, kCaptionFont, text);
  return fmt::format("<g fill=\"{}\" font-family=\"monospace\" font-size=\"{}\">\n{}</g>\n", kCaptionColour,
                     kCaptionFont, lines);
}

std::string svg(const Picture& picture, const std::string& title, bool whole_file) {
  // A file is mostly seen alone, where the size that suits a page of pictures looks small.
  const Point shown = picture.size * (whole_file ? 1.5 : 1);
  return fmt::format(
      "<svg{} role=\"img\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\" font-family=\"serif\" "
      "text-anchor=\"middle\">\n"
      "<title>{}</title>\n{}{}{}{}{}</svg>\n",
      whole_file ? " xmlns=\"http://www.w3.org/2000/svg\"" : "", shown.x, shown.y, picture.size.x, picture.size.y,
      escape_xml(title), whole_file ? "<rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"#fff\"/>\n" : "",
      svg_arrows(picture, false), svg_arrows(picture, true), svg_vertices(picture), svg_caption(picture));
}

}  // namespace

std::string svg_element(const Picture& picture, const std::string& title) { return svg(picture, title, false); }

std::string svg_file(const Picture& picture, const std::string& title) {
  return fmt::format("<!-- {} -->\n{}", kSignature, svg(picture, title, true));
}

}  // namespace belitskii
