// Matrices in brackets: nested lists, JSON, rows between semicolons, and the constructors of computer algebra systems.
// Whatever stands round the brackets must be known to leave the matrix as it is, since it could be a factor or a
// transpose.
#include <fmt/core.h>

#include "solver/formats/expression.hpp"
#include "solver/formats/page.hpp"

namespace belitskii::formats {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string_view unquoted(std::string_view text) {
  return text.size() >= 2 && (text[0] == '"' || text[0] == '\'') ? text.substr(1, text.size() - 2) : text;
}

std::string_view consume_function_name(std::string_view& text) {
  return consume_while(text, [](char c) { return is_name_character(c) || c == '.'; });
}

// The length of "NAME(...)" at the start, if NAME builds a matrix; npos if its bracket is not closed; otherwise 0.
std::size_t constructor_length(std::string_view text) {
  std::string_view rest = text;
  std::string_view name = consume_function_name(rest);
  name.remove_prefix(name.rfind('.') + 1);
  if (!is_one_of(name, {"Matrix", "matrix", "Mat", "array", "Array", "ImmutableMatrix", "ImmutableDenseMatrix",
                        "MutableDenseMatrix", "MatrixForm", "tensor"})) {
    return 0;
  }
  // "Matrix (example)" is a title.
  const bool spaced = consume(rest, " ");
  if (!starts_with_any(rest, {"(", "["}) || (spaced && !contains(first_line(rest), "["))) return 0;
  const std::size_t length = bracketed_length(rest);
  return length == 0 ? kNowhere : text.size() - rest.size() + length;
}

// The length of a factor at the start that is a constant of a finite field, such as Z(5)^0 or One(GF(5)), or 0.
std::size_t scalar_length(std::string_view text) {
  std::string_view rest = text;
  if (!is_one_of(consume_function_name(rest), {"Z", "One", "Mod"}) || bracketed_length(rest) == 0) return 0;
  rest.remove_prefix(bracketed_length(rest));
  if (consume(rest, "^")) consume_while(rest, is_digit);
  return text.size() - rest.size();
}

bool is_json_object(std::string_view text) {
  std::string_view inside = skip_space(text.substr(std::min<std::size_t>(text.size(), 1)));
  if (!text.starts_with('{') || !starts_with_any(inside, {"\"", "'"})) return false;
  const std::size_t end = find_outside(inside, ":,}");
  return end != kNowhere && inside[end] == ':';
}

class BracketReader {
 public:
  BracketReader(Page& page, std::string_view key) : page_(page), key_(key) {}

  // What the text round the brackets says.
  struct Context {
    std::optional<Field> field;
    std::string_view scalar;
    std::string_view unknown_ring;
    std::vector<std::size_t> sizes;
  };

  void read(std::string_view text, const Context& context, int depth) {
    if (depth > kMaxEntryNesting) {
      throw LimitError(fmt::format("{}: the limit is {} nested brackets", page_.place_of(text), kMaxEntryNesting));
    }
    if (constructor_length(text) == text.size() && !text.empty()) return read_constructor(text, context, depth);
    const std::optional<std::string_view> inside = inside_brackets(text);
    if (!inside) page_.fail(text, fmt::format("expected a matrix, but found {}", in_quotes(text)));
    if (is_json_object(text)) return read_object(text, *inside, context, depth);
    if (!starts_with_any(*inside, {"[", "{"}) && !is_list_of_tuples(*inside) && constructor_length(*inside) == 0) {
      return read_flat(text, *inside, context);
    }
    const Pieces items = list_items(*inside);
    if (is_matrix(items[0])) {
      for (const std::string_view item : items) read(item, context, depth + 1);
    } else {
      read_nested(text, items, context);
    }
  }

  bool is_list_of_tuples(std::string_view text) const {
    const std::size_t length = bracketed_length(text);
    return text.starts_with('(') && length > 0 && find_outside(text.substr(1, length - 2), ",") != kNowhere;
  }

 private:
  bool is_matrix(std::string_view item) const {
    const std::optional<std::string_view> inside = inside_brackets(item);
    return is_json_object(item) || constructor_length(item) != 0 || (inside && starts_with_any(*inside, {"[", "{"}));
  }

  // Lists may end with a comma, and NumPy puts none between rows.
  Pieces list_items(std::string_view inside) const {
    const bool commas = find_outside(inside, ",") != kNowhere;
    if (!commas) return page_.split_at_spaces(inside);
    Pieces items = page_.split_outside(inside, ",");
    if (items.back().empty()) items.pop_back();
    return items;
  }

  void add_row(Draft& draft, std::string_view row) const {
    const Pieces cells = list_items(row);
    refuse_mixed_separators(page_, cells);
    page_.add_row(draft, row, cells);
  }

  void read_nested(std::string_view text, const Pieces& rows, const Context& context) {
    Draft draft = page_.start(text);
    for (const std::string_view row : rows) {
      if (const std::optional<std::string_view> inside = inside_brackets(row)) {
        add_row(draft, *inside);
      } else if (row.starts_with("...")) {
        page_.add_row(draft, row, {row});
      } else {
        page_.fail(row,
                   fmt::format("expected row {} in brackets, but found {}", draft.rows.size() + 1, in_quotes(row)));
      }
    }
    finish(text, std::move(draft), context);
  }

  void read_flat(std::string_view text, std::string_view inside, const Context& context) {
    Draft draft = page_.start(text);
    if (!context.sizes.empty() && find_outside(inside, ";") == kNowhere) {
      // With its size given, one list holds the rows one after another.
      const Pieces cells = list_items(inside);
      const std::size_t width = std::max<std::size_t>(context.sizes.back(), 1);
      for (std::size_t k = 0; k < cells.size(); k += width) {
        const auto begin = cells.begin() + static_cast<long>(k);
        page_.add_row(draft, cells[k], Pieces(begin, begin + static_cast<long>(std::min(width, cells.size() - k))));
      }
    } else {
      for (std::string_view row : page_.split_outside(inside, ";\n")) {
        // MATLAB's continuation, after the semicolon that ends a row.
        const std::string_view before = stripped({inside.begin(), row.begin()});
        if (!row.empty() && !(row == "..." && (before.empty() || before.ends_with(';')))) add_row(draft, row);
      }
    }
    finish(text, std::move(draft), context);
  }

  // Maple's {(1,2) = 5, ...}
  void read_sparse(std::string_view text, std::string_view inside, const Context& context) {
    const std::size_t n = context.sizes[0];
    Draft draft = page_.start(text, n);
    std::vector<bool> given(n * n);
    for (const std::string_view item : inside.empty() ? Pieces{} : page_.split_outside(inside, ",")) {
      const Pieces sides = page_.split_outside(item, "=");
      const Pieces at = page_.split_outside(inside_brackets(sides[0]).value_or(sides[0]), ",");
      if (sides.size() != 2 || at.size() != 2) {
        page_.fail(item, fmt::format("expected (ROW, COLUMN) = ENTRY, but found {}", in_quotes(item)));
      }
      place_sparse_entry(page_, draft, given, {at[0], at[1], sides[1]});
    }
    finish(text, std::move(draft), context);
  }

  void read_ring(std::string_view ring, Context& context) const {
    std::string_view arguments = ring;
    const std::string_view name = consume_function_name(arguments);
    const std::optional<std::string_view> inside = inside_brackets(arguments);
    if (is_one_of(ring, {"QQ", "ZZ", "SR", "RR", "RDF", "Rationals", "Integers", "Rationals()", "Integers()"})) return;
    if (inside && is_one_of(name, {"GF", "FiniteField", "GaloisField", "Zmod", "Integers", "IntegerModRing"})) {
      const Pieces parts = page_.split_outside(*inside, ",");
      const Field field =
          located([&] { return page_.place_of(ring); }, [&] { return Field::parse(fmt::format("GF({})", parts[0])); });
      if (field.degree() > 1 && !is_one_of(name, {"GF", "FiniteField", "GaloisField"})) {
        page_.fail(ring, fmt::format("{} is not a field", in_quotes(ring)));
      }
      if (parts.size() > 2 || (parts.size() == 2 && unquoted(parts[1]) != kGenerator)) {
        page_.fail(ring, fmt::format("in {}, give only the order, and call the generator z", in_quotes(ring)));
      }
      context.field = field;
    } else if (is_name(ring) || (name == "Frac" && inside && is_name(*inside))) {
      context.unknown_ring = ring;
    } else {
      page_.fail(ring, fmt::format("cannot read the argument {}", in_quotes(ring)));
    }
  }

  void read_option(std::string_view option) const {
    const Pieces sides = page_.split_outside(option, "=");
    const bool harmless = is_one_of(sides[0], {"dtype", "datatype", "order", "sparse", "readonly"}) ||
                          (is_one_of(sides[0], {"storage", "shape"}) && is_one_of(sides[1], {"rectangular", "[]"}));
    if (!harmless) page_.fail(option, fmt::format("the option {} may change the matrix; remove it", in_quotes(option)));
  }

  void read_constructor(std::string_view text, Context context, int depth) {
    const std::size_t open = text.find_first_of("([");
    Pieces lists;
    Pieces options;
    Pieces others;
    for (const std::string_view argument : page_.split_outside(text.substr(open + 1, text.size() - open - 2), ",")) {
      const bool option = find_outside(argument, "=") != kNowhere;
      if (!argument.empty()) (inside_brackets(argument) ? lists : option ? options : others).push_back(argument);
    }
    if (lists.empty() && others.size() == 1 && text.starts_with("Mat(")) {  // PARI's 1 x 1
      Draft draft = page_.start(text);
      page_.add_row(draft, text, others);
      return finish(text, std::move(draft), context);
    }
    for (const std::string_view argument : others) {
      if (std::ranges::all_of(argument, is_digit)) {
        context.sizes.push_back(read_count(page_, argument));
        page_.require_size(argument, context.sizes.back());
      } else {
        read_ring(argument, context);
      }
    }
    if (lists.empty()) page_.fail(text, fmt::format("{} does not list its entries", in_quotes(text)));
    if (lists.size() > 1) {  // Maxima
      read_nested(text, lists, context);
    } else if (lists[0].starts_with('{') && !context.sizes.empty()) {
      read_sparse(text, inside_brackets(lists[0]).value_or(lists[0]), context);
    } else {
      read(lists[0], context, depth + 1);
    }
    // After the entries, because NumPy adds shape= when it leaves some out, and that is the better message.
    for (const std::string_view option : options) read_option(option);
  }

  void read_object(std::string_view text, std::string_view inside, Context context, int depth) {
    std::map<std::string_view, std::string_view> members;
    Pieces candidates;
    for (const std::string_view member : list_members(inside)) {
      const std::size_t colon = find_outside(member, ":");
      if (colon == kNowhere)
        page_.fail(member, fmt::format("expected \"KEY\": VALUE, but found {}", in_quotes(member)));
      const std::string_view key = unquoted(stripped(member.substr(0, colon)));
      const std::string_view value = stripped(member.substr(colon + 1));
      if (!members.emplace(key, value).second)
        page_.fail(member, fmt::format("the key {} occurs twice", in_quotes(key)));
      if (value.starts_with('[') && is_matrix(value)) candidates.push_back(key);
    }
    if (const auto field = members.find("field"); field != members.end()) {
      context.field =
          located([&] { return page_.place_of(field->second); }, [&] { return Field::parse(unquoted(field->second)); });
    }
    for (const std::string_view key : {key_, std::string_view("canonical"), std::string_view("matrix")}) {
      if (!key.empty() && members.contains(key)) return read(members[key], context, depth + 1);
    }
    if (candidates.empty()) page_.fail(text, "the JSON object holds no matrix; put one under the key \"matrix\"");
    if (candidates.size() > 1) {
      page_.fail(text, fmt::format("both {} and {} may be the matrix; put it under the key \"matrix\"",
                                   in_quotes(candidates[0]), in_quotes(candidates[1])));
    }
    read(members[candidates[0]], context, depth + 1);
  }

  Pieces list_members(std::string_view inside) const {
    Pieces members = page_.split_outside(inside, ",");
    if (members.back().empty()) members.pop_back();
    return members;
  }

  void finish(std::string_view text, Draft draft, const Context& context) {
    for (const std::size_t size : context.sizes) {
      if (size == draft.rows.size()) continue;
      page_.fail(text, fmt::format("the size {} is given, but there are {} rows; the matrix must be square", size,
                                   draft.rows.size()));
    }
    draft.matrix.field = context.field;
    if (!context.unknown_ring.empty()) {
      draft.matrix.needs_field =
          fmt::format("{}: the ring {} is not known", page_.place_of(text), in_quotes(context.unknown_ring));
    }
    for (Draft::Row& row : draft.rows) {
      for (WrittenEntry& cell : row.cells) {
        if (!context.scalar.empty() && !cell.text.empty())
          cell.text = fmt::format("({})*{}", cell.text, context.scalar);
      }
    }
    page_.finish(std::move(draft));
  }

  Page& page_;
  std::string_view key_;
};

std::string_view skip_blanks(std::string_view text) {
  consume_while(text, [](char c) { return c == ' ' || c == '\t'; });
  return text;
}

// Removes what may follow a matrix on its line.
void read_suffix(Page& page, std::string_view& rest, BracketReader::Context& context) {
  if (std::string_view after = skip_space(rest); consume(after, "*") && context.scalar.empty()) {
    after = skip_space(after);
    context.scalar = after.substr(0, scalar_length(after));
    if (!context.scalar.empty()) rest = after.substr(context.scalar.size());
  }
  rest = skip_blanks(rest);
  // Maple's operator, or the last line of GAP's display for a large prime.
  if (std::string_view after = skip_space(rest); consume(after, "mod ") || consume(after, "modulo ")) {
    after = skip_blanks(after);
    const std::string_view modulus = consume_while(after, is_digit);
    context.field =
        located([&] { return page.place_of(rest); }, [&] { return Field::parse(fmt::format("GF({})", modulus)); });
    if (context.field->degree() > 1) page.fail(rest, "the modulus must be prime");
    rest = after;
  }
  if (!consume(rest, "// MatrixForm")) consume(rest, "//MatrixForm");
  const std::string_view end = consume_while(rest, [](char c) { return contains(";:$, \t", {&c, 1}); });
  if (!consume(rest, ".\n") && rest == ".") rest.remove_prefix(1);
  const bool ended = rest.empty() || rest[0] == '\n' || rest.data()[-1] == '\n' || !stripped(end).empty();
  if (!ended) {
    page.fail(rest, fmt::format("{} follows the matrix, and may change it; give the matrix alone",
                                in_quotes(first_line(rest))));
  }
}

}  // namespace

bool read_bracketed(Page& page, std::string_view& rest, std::string_view key) {
  BracketReader reader(page, key);
  BracketReader::Context context;
  std::string_view text = rest;
  if (std::string_view after = skip_blanks(text.substr(scalar_length(text)));
      scalar_length(text) > 0 && consume(after, "*")) {
    context.scalar = text.substr(0, scalar_length(text));
    text = skip_space(after);
  }
  std::size_t length = constructor_length(text);
  if (length == 0) {
    if (!starts_with_any(text, {"[", "{", "("}) || starts_with_any(text, {"[,", "[1,] "})) return false;
    length = bracketed_length(text);
    const std::string_view inside = skip_space(text.substr(1, length == 0 ? kNowhere : length - 2));
    const bool whole = starts_with_any(inside, {"[", "{"}) || reader.is_list_of_tuples(inside) ||
                       is_json_object(text) || constructor_length(inside) != 0 ||
                       find_outside(inside, ";\n") != kNowhere;
    // Otherwise it is one row, as Sage and PARI show them.
    if (!whole && (length > 0 || text[0] == '(')) return false;
  }
  if (length == 0 || length == kNowhere) {
    page.fail(text, "a bracket that opens here has no match; is the matrix cut short?");
  }
  rest = text.substr(length);
  read_suffix(page, rest, context);
  reader.read(text.substr(0, length), context, 0);
  return true;
}

}  // namespace belitskii::formats
