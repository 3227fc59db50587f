// TikZ in the paper's style: bare numbers for vertices, and thick arrows. Font sizes are fixed, because the layout
// depends on them.
#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/text/draw/render.hpp"
#include "solver/text/draw/style.hpp"
#include "solver/text/notation/markup.hpp"

namespace belitskii {
namespace {

constexpr double kPointsPerPixel = 0.7;

std::string tikz_arrow(const Picture::Arrow& arrow) {
  const char* style = arrow.extra ? "extra" : "chain";
  std::string text = fmt::format("  \\draw[{}] ({})", style, coordinates(arrow.path[0].points[0]));
  for (const Curve& curve : arrow.path) {
    const auto& p = curve.points;
    text += fmt::format(" .. controls ({}) and ({}) .. ({})", coordinates(p[1]), coordinates(p[2]), coordinates(p[3]));
  }
  text += fmt::format(" -- ({});", coordinates(arrow.tip));
  if (arrow.has_label()) {
    text += fmt::format(" \\node[weight{}] at ({}) {{${}$}};", arrow.extra ? ", red" : "",
                        coordinates(arrow.label.centre), formula_to_latex(arrow.arc.weight));
  }
  return fmt::format("{} % {},{}\n", text, arrow.arc.at.i, arrow.arc.at.j);
}

}  // namespace

std::string tikz_picture(const Picture& picture) {
  if (std::max(picture.size.x, picture.size.y) * kPointsPerPixel > kMaxTikzPoints ||
      picture.arrows.size() > kMaxTikzArcs) {
    throw LimitError(fmt::format("the picture is past TikZ's limit of {} arcs or {} points a side; draw it as SVG",
                                 kMaxTikzArcs, kMaxTikzPoints));
  }
  std::string text = fmt::format(
      "% {0}\n"
      "\\begin{{tikzpicture}}[x={1}pt, y=-{1}pt, inner sep=0pt, font=\\fontsize{{{2}}}{{12}}\\selectfont,\n"
      "    chain/.style={{thick, ->}}, extra/.style={{thick, ->, red}},\n"
      "    weight/.style={{font=\\fontsize{{9}}{{11}}\\selectfont}}]\n"
      "  \\useasboundingbox (0,0) rectangle ({3});\n",
      kSignature, kPointsPerPixel, picture.vertices.size() < 100 ? 10 : 8, coordinates(picture.size));
  int v = 0;
  for (const Point at : picture.vertices)
    text += fmt::format("  \\node ({0}) at ({1}) {{${0}$}};\n", ++v, coordinates(at));
  for (const Picture::Arrow& arrow : picture.arrows) text += tikz_arrow(arrow);
  for (const auto& [centre, line] : picture.caption) {
    text += fmt::format("  \\node[weight] at ({}) {{{}}};\n", coordinates(centre), typewriter_latex(line));
  }
  return text + "\\end{tikzpicture}\n";
}

std::string tikz_document(const Picture& picture) {
  const Point page = picture.size * kPointsPerPixel + Point{2, 2};
  return fmt::format(
      "% {}\n\\documentclass{{article}}\n\\usepackage[papersize={{{}pt,{}pt}}, margin=0pt]{{geometry}}\n"
      "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\centering\n{}\\end{{document}}\n",
      kSignature, rounded(page.x), rounded(page.y), tikz_picture(picture));
}

}  // namespace belitskii
