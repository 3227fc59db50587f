// belitskii draw: a form or a matrix as a picture.
#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/command/command.hpp"
#include "solver/text/draw/input.hpp"
#include "solver/text/draw/render.hpp"

namespace belitskii::cli {
namespace {

std::string draw_format(const Arguments& arguments) {
  if (arguments.has("--format")) return arguments.text("--format");
  const std::string extension = std::filesystem::path(arguments.text("--out")).extension();
  if (extension == ".png" || extension == ".pdf" || extension == ".jpg" || extension == ".eps") {
    throw InputError("draw does not write " + extension + " files; write .svg, .tex or .dot, and convert that");
  }
  if (extension == ".dot" || extension == ".gv") return "dot";
  return extension == ".tex" || extension == ".tikz" || arguments.has("--standalone") ? "tikz" : "svg";
}

ReadFigure draw_subject(const Arguments& arguments) {
  const std::string subject = arguments.text("FORM");
  std::error_code absent;
  const bool written_out =
      subject.find_first_of(":|[") != std::string::npos && !std::filesystem::exists(subject, absent);
  return read_figure(written_out ? decode_text(subject) : read_text(subject),
                     written_out ? "the argument" : input_name(subject), arguments.text("--field"));
}

int run_draw(const Arguments& arguments) {
  const std::string format = draw_format(arguments);
  if (arguments.has("--standalone") && format != "tikz") throw InputError("--standalone goes with --format tikz");
  auto [figure, warnings] = draw_subject(arguments);
  for (const std::string& warning : warnings) warn(warning);
  const std::string title = figure.caption.empty() ? "The graph of a matrix" : figure.caption;
  if (arguments.has("--no-caption")) figure.caption.clear();
  const Picture picture = lay_out(figure, arguments.has("--tracks"));
  write_file(arguments.text("--out"), format == "svg"                 ? svg_file(picture, title)
                                      : format != "tikz"              ? graphviz_file(picture)
                                      : arguments.has("--standalone") ? tikz_document(picture)
                                                                      : tikz_picture(picture));
  return kYes;
}

const Registration kDraw({
    "draw",
    120,
    "Draw the graph of a form or a matrix, as SVG, TikZ or Graphviz",
    {
        {"FORM", "", "A row, a weighted graph type, a matrix file, or - for standard input"},
        {"--format",
         "FORMAT",
         "The default follows the ending of --out, and is else svg",
         {"svg", "tikz", "dot", "graphviz"}},
        {"--standalone", "", "Wrap the TikZ picture in a document for pdflatex"},
        {"--tracks", "", "Run the extra arcs on level tracks, as for a crowded graph"},
        {"--no-caption", "", "Leave out the line under the picture"},
        {"--field", "F", "The field of a matrix's entries: Q, GF(7) or GF(9)"},
        {"--out", "FILE", "Where to write", {}, "-"},
    },
    {"belitskii draw '1256|34: 35|13=a' --out form.svg",
     "belitskii draw '124|37|56: 25=-1|14=3|15=-2|17' --format tikz"},
    run_draw,
});

}  // namespace
}  // namespace belitskii::cli
