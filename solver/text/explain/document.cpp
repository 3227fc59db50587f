#include "solver/text/explain/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/base/files.hpp"
#include "solver/text/draw/render.hpp"
#include "solver/text/notation/markup.hpp"

namespace belitskii {
namespace {

constexpr std::size_t kTextWidth = 100;
constexpr std::size_t kMaxDisplayed = 16;       // rows of a matrix
constexpr std::size_t kMaxDisplayedWidth = 64;  // in characters, with two between columns

std::string notice() {
  return fmt::format(
      "{} from a certificate that it has not verified. This is a proof only if `belitskii-check` verifies that "
      "certificate.",
      kSignature);
}

std::vector<std::size_t> column_widths(const Entries& entries) {
  std::vector<std::size_t> widths(entries.size());
  for (const auto& row : entries) {
    for (std::size_t j = 0; j < row.size(); j++) widths[j] = std::max(widths[j], row[j].size());
  }
  return widths;
}

// Rewrites each formula and each row.
template <class Formula, class Code>
std::string typeset(std::string_view text, Formula formula, Code code) {
  std::string out;
  for (std::size_t open = 0; (open = text.find_first_of("$`")) != std::string_view::npos;) {
    const std::size_t close = text.find(text[open], open + 1);
    const std::string_view inside = text.substr(open + 1, close - open - 1);
    out += text.substr(0, open);
    out += text[open] == '$' ? formula(inside) : code(inside);
    text.remove_prefix(close + 1);
  }
  return out + std::string(text);
}

std::size_t letter_count(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

// Breaks at spaces. A tab is a space that does not break.
std::string wrapped(std::string_view text, std::string_view first, std::string_view later) {
  std::string out(first);
  std::size_t column = first.size();
  for (bool start = true; !text.empty(); start = false) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (!start) {
      const bool breaks = column + 1 + letter_count(word) > kTextWidth;
      out += breaks ? "\n" + std::string(later) : " ";
      column = breaks ? later.size() : column + 1;
    }
    out += word;
    column += letter_count(word);
  }
  std::ranges::replace(out, '\t', ' ');
  return out + "\n";
}

std::string plain(std::string_view text) {
  const auto unbroken = [](std::string_view inside) {
    std::string out(inside);
    if (out.size() < kTextWidth * 3 / 4) std::ranges::replace(out, ' ', '\t');
    return out;
  };
  return typeset(text, unbroken, unbroken);
}

std::string text_matrix(const Block& block) {
  const std::vector<std::size_t> widths = column_widths(block.entries);
  std::string out;
  for (std::size_t i = 0; i < widths.size(); i++) {
    out += fmt::format("    {:{}}[", i == (widths.size() - 1) / 2 ? block.text + " = " : "", block.text.size() + 3);
    for (std::size_t j = 0; j < widths.size(); j++) out += fmt::format(" {:>{}} ", block.entries[i][j], widths[j]);
    out += "]\n";
  }
  return out;
}

std::string text_passage(const Passage& passage, std::string heading) {
  std::string out;
  bool in_list = false;
  for (const Block& block : passage.blocks) {
    const bool item = block.kind == Block::Kind::kItem;
    if (!item || !in_list) out += "\n";
    in_list = item;
    if (block.kind == Block::Kind::kMatrix) {
      out += text_matrix(block);
    } else {
      const std::string lead = std::exchange(heading, "") + block.lead + (block.lead.empty() ? "" : " ");
      out += wrapped(lead + plain(block.text), item ? "  - " : "", item ? "    " : "");
    }
  }
  return out;
}

std::string latex_text(std::string_view text) {
  return typeset(
      text, [](std::string_view inside) { return "$" + notation_to_latex(inside) + "$"; }, typewriter_latex);
}

std::string latex_matrix(const Block& block) {
  std::string out = "\\[ " + notation_to_latex(block.text) + " = \\begin{bmatrix}\n";
  for (const auto& row : block.entries) {
    for (const std::string& entry : row) out += (&entry == row.data() ? "  " : " & ") + formula_to_latex(entry);
    out += &row == &block.entries.back() ? "\n" : " \\\\\n";
  }
  return out + "\\end{bmatrix} \\]\n";
}

std::string latex_passage(const Passage& passage) {
  std::string out;
  bool in_list = false;
  for (const Block& block : passage.blocks) {
    const bool item = block.kind == Block::Kind::kItem;
    if (item != in_list) out += item ? "\\begin{itemize}\n" : "\\end{itemize}\n";
    in_list = item;
    if (block.kind == Block::Kind::kMatrix) {
      out += latex_matrix(block);
    } else if (item) {
      out += wrapped(latex_text(block.text), "\\item ", "  ");
    } else {
      // A plain paragraph after a display or a list goes on with the same thought.
      const bool follows_text = &block != passage.blocks.data() && (&block - 1)->kind == Block::Kind::kParagraph;
      const std::string space = !block.lead.empty() ? "\n\\medskip\\noindent\n" : follows_text ? "\n" : "";
      const std::string lead = block.lead.empty() ? "" : "\\textbf{" + block.lead + "} ";
      out += (out.empty() ? "" : space) + wrapped(lead + latex_text(block.text), "", "");
    }
  }
  return out + (in_list ? "\\end{itemize}\n" : "");
}

std::string latex_environment(std::string_view name, const Passage& passage, std::string_view title = "") {
  if (passage.blocks.empty()) return "";
  return fmt::format("\n\\begin{{{0}}}{1}\n{2}\\end{{{0}}}\n", name, title, latex_passage(passage));
}

// Left out if it would not fit on the page.
std::string latex_picture(const Row& row) {
  constexpr Point kRoom{620, 500};
  Figure figure = figure_of(row);
  figure.caption.clear();
  const Picture picture = lay_out(figure);
  if (picture.size.x > kRoom.x || picture.size.y > kRoom.y) return "";
  return "\n\\begin{center}\n" + tikz_picture(picture) + "\\end{center}\n";
}

}  // namespace

void Passage::paragraph(std::string text, std::string lead) {
  blocks.push_back({Block::Kind::kParagraph, std::move(text), std::move(lead)});
}

void Passage::sentence(const std::string& text) {
  if (blocks.empty() || blocks.back().kind != Block::Kind::kParagraph) return paragraph(text);
  blocks.back().text += " " + text;
}

void Passage::item(std::string text) { blocks.push_back({Block::Kind::kItem, std::move(text)}); }

void Passage::matrix(const std::string& name, const Entries& entries) {
  const std::vector<std::size_t> widths = column_widths(entries);
  const std::size_t n = entries.size();
  if (n <= kMaxDisplayed && std::accumulate(widths.begin(), widths.end(), 2 * n) <= kMaxDisplayedWidth) {
    blocks.push_back({Block::Kind::kMatrix, name, "", entries});
    return;
  }
  for (std::size_t i = 0; i < n; i++) {
    std::string line;
    for (std::size_t j = 0; j < n; j++) {
      if (entries[i][j] == "0") continue;
      line += fmt::format("{}${}_{{{},{}}} = {}$", line.empty() ? "" : ", ", name, i + 1, j + 1, entries[i][j]);
    }
    if (!line.empty()) item(line + ".");
  }
  item(fmt::format("${}$ has {} rows and columns, and every entry not listed is zero.", name, n));
}

std::string to_text(const Document& document) {
  return wrapped(plain(notice()), "", "") + text_passage(document.notation, "Notation. ") +
         text_passage(document.theorem, "Theorem. ") +
         text_passage(document.proof, document.outline ? "Outline of the proof. " : "Proof. ") +
         text_passage(document.remark, "Remark. ");
}

std::string to_latex(const Document& document) {
  return fmt::format(
      "% "
      "{}\n\\documentclass{{article}}\n\\usepackage[margin=1in]{{geometry}}\n\\usepackage{{amsmath,amssymb,amsthm{}}}\n"
      "\\newtheorem*{{theorem}}{{Theorem}}\n\\theoremstyle{{definition}}\n\\newtheorem*{{notation}}{{Notation}}\n"
      "\\newtheorem*{{remark}}{{Remark}}\n\\setcounter{{MaxMatrixCols}}{{{}}}\n\\sloppy\n"
      "\\renewcommand{{\\labelitemi}}{{$\\bullet$}}\n\\begin{{document}}\n\n"
      "\\begin{{quote}}\\small\n{}\\end{{quote}}\n{}{}{}{}{}\n\\end{{document}}\n",
      kSignature, document.pictured ? ",tikz" : "", kMaxDisplayed, wrapped(latex_text(notice()), "", ""),
      latex_environment("notation", document.notation), latex_environment("theorem", document.theorem),
      document.pictured ? latex_picture(*document.pictured) : "",
      latex_environment("proof", document.proof, document.outline ? "[Outline of the proof]" : ""),
      latex_environment("remark", document.remark));
}

}  // namespace belitskii
