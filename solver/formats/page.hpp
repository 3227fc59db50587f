// What the readers of the layouts share: the text with its line numbers, ways to cut it up, and the rows that they
// fill.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/formats/read.hpp"

namespace belitskii::formats {

using Pieces = std::vector<std::string_view>;

// Runs `work`, and puts `where()` before the message of any failure.
template <class Where, class Work>
auto located(Where where, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(where() + ": " + error.what());
  } catch (const LimitError& error) {
    throw LimitError(where() + ": " + error.what());
  }
}

// "a.txt, line 3"
std::string place(const std::string& source, std::size_t line);
// "a.txt, line 3: entry (1,2), '1/0'"
std::string place(const WrittenMatrix& matrix, Position at);

constexpr bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f'; }
constexpr bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// Removes the prefix, if it is there.
bool consume(std::string_view& text, std::string_view prefix);

template <class Test>
std::string_view consume_while(std::string_view& text, Test test) {
  const std::string_view run(text.begin(), std::find_if_not(text.begin(), text.end(), test));
  text.remove_prefix(run.size());
  return run;
}

// Removes the first line and its ending, and returns the line.
std::string_view consume_line(std::string_view& text);
std::string_view first_line(std::string_view text);

// Unlike `trim`, these return a piece of the text even if it is empty, so that it still has a line.
std::string_view skip_space(std::string_view text);
std::string_view stripped(std::string_view text);

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes);
bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words);
bool contains(std::string_view text, std::string_view part);
std::string lower_case(std::string_view text);

// The index of the first of these characters that is outside all brackets and quotes, or npos.
std::size_t find_outside(std::string_view text, std::string_view characters);
// The length of the bracketed text at the start, or 0 if its bracket is never closed.
std::size_t bracketed_length(std::string_view text);
// What lies between the brackets, if one pair encloses all of the text.
std::optional<std::string_view> inside_brackets(std::string_view text);

// A matrix as a layout gives it, before any check.
struct Draft {
  struct Row {
    std::size_t line = 0;
    std::vector<WrittenEntry> cells;
  };
  WrittenMatrix matrix;  // without its size and entries
  std::vector<Row> rows;
  bool bare = false;  // one entry, with no brackets round it
  std::string hint;   // added to the message if the rows do not make a square
};

// One text, and the matrices found in it so far. All pieces passed to it must be views into text().
class Page {
 public:
  // With `single`, a second matrix is an error.
  Page(std::string text, std::string source, std::size_t first_line, bool single);

  std::string_view text() const { return text_; }
  // Overwrites the piece with spaces, keeping its line endings.
  void erase(std::string_view piece);
  std::size_t line_of(std::string_view piece) const;
  std::string place_of(std::string_view piece) const { return place(source_, line_of(piece)); }
  [[noreturn]] void fail(std::string_view piece, const std::string& cause) const;
  void require_size(std::string_view piece, std::size_t n) const;

  // Cut at the separators outside brackets and quotes, with each piece stripped.
  Pieces split_outside(std::string_view text, std::string_view separators) const;
  // Cut at spaces, except round an operator between symbols, as in "a + 1".
  Pieces split_at_spaces(std::string_view text) const;

  // Prose that says "over GF(5)" names the field of the matrices after it.
  void read_remark(std::string_view prose);
  // For the next matrix.
  void warn(std::string_view piece, const std::string& warning);
  void expect_size(std::string_view piece, std::size_t n) { sizes_[line_of(piece)] = n; }

  Draft start(std::string_view piece) const;
  // The n x n zero matrix.
  Draft start(std::string_view piece, std::size_t n) const;
  WrittenEntry entry(std::string_view piece) const;
  void add_row(Draft& draft, std::string_view row, const Pieces& cells) const;
  // Checks the shape and each entry.
  void finish(Draft draft);

  // Throws InputError if there are none.
  std::vector<WrittenMatrix> take_matrices();

 private:
  std::string text_;
  std::string source_;
  bool single_;
  mutable std::size_t counted_to_ = 0;  // line_of counts from where it last stopped
  mutable std::size_t counted_line_;
  std::map<std::size_t, Field> fields_;  // that remarks name, by line
  std::map<std::size_t, std::string> warnings_;
  std::map<std::size_t, std::size_t> sizes_;
  std::vector<WrittenMatrix> matrices_;
  std::size_t entry_count_ = 0;
  std::size_t bare_line_ = 0;
};

// Makes the draft square or fails, fills its blanks, and learns the names, the field and the warnings from its entries.
WrittenMatrix checked(Draft draft);

// Adds a field that the text names. Fails if another that it names has a different characteristic.
void name_field(WrittenMatrix& matrix, Field field, std::size_t line);

// In "0 0,5" or "1 -2,3" it is not clear what separates the entries.
void refuse_mixed_separators(const Page& page, const Pieces& cells);

// A size or an index. Those too large to hold become the largest long.
std::size_t read_count(const Page& page, std::string_view text);

// From its row, its column and its text. `given` marks the entries placed so far.
void place_sparse_entry(const Page& page, Draft& draft, std::vector<bool>& given, const Pieces& triple);

// "modulus=[2, 2, 1]", as Sage takes the generator's equation.
std::string sage_modulus(Field field);

// The layouts. Those with `rest` read one thing from its start and remove that; if they return false, it is not theirs.
bool is_latex(std::string_view text);
void read_latex(Page& page);
void read_matrix_market(Page& page, std::string_view rest);
bool read_bracketed(Page& page, std::string_view& rest, std::string_view key);
bool read_graph_type(Page& page, std::string_view& rest);
bool read_octave_columns(Page& page, std::string_view& rest);
void read_rows(Page& page, std::string_view& rest, std::string_view title);

// Whether the first line is prose or the names of columns. It may add a warning.
bool is_title(Page& page, std::string_view rest);

}  // namespace belitskii::formats
