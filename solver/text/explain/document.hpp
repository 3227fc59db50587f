// A theorem and its proof, before typesetting. In the text, $...$ encloses a formula, as notation_to_latex takes it,
// and
// `...` encloses a row.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/math/graph/row.hpp"

namespace belitskii {

using Entries = std::vector<std::vector<std::string>>;

struct Block {
  enum class Kind { kParagraph, kItem, kMatrix };

  Kind kind = Kind::kParagraph;
  std::string text;       // a matrix's name
  std::string lead = {};  // set off at the start, as "Case 1." is
  Entries entries = {};
};

struct Passage {
  std::vector<Block> blocks;

  void paragraph(std::string text, std::string lead = "");
  // Goes on with the last block, if that is a paragraph.
  void sentence(const std::string& text);
  void item(std::string text);
  // One too large to display becomes a list of its nonzero entries.
  void matrix(const std::string& name, const Entries& entries);
};

struct Document {
  Passage notation;
  Passage theorem;
  Passage proof;
  Passage remark;
  bool outline = false;
  std::optional<Row> pictured;
};

std::string to_text(const Document& document);
// A whole document for pdflatex.
std::string to_latex(const Document& document);

}  // namespace belitskii
