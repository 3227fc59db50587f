#include "solver/text/matrices/constructors.hpp"

#include <fmt/format.h>

#include "solver/text/notation/expression.hpp"

namespace belitskii::formats {
namespace {

std::string_view consume_function_name(std::string_view& text) {
  if (text.starts_with("!!")) return consume_while(text, [](char c) { return c == '!'; });
  if (text.empty() || !is_letter(text[0])) return text.substr(0, 0);
  return consume_while(text, [](char c) { return is_name_character(c) || c == '.'; });
}

// The part of a call before its lists.
struct Head {
  const Constructor* constructor = nullptr;
  std::string_view space = {};      // or else a ring, or a space of matrices
  std::string_view arguments = {};  // from their bracket on
};

bool holds_list(std::string_view arguments) {
  const std::size_t length = bracketed_length(arguments);
  const std::string_view inside = (length == 0 ? first_line(arguments) : arguments.substr(0, length)).substr(1);
  const std::string_view unnamed = inside.substr(0, inside.find("modulus"));
  return unnamed.find_first_of("[{") != kNowhere || contains(unnamed, "c(");
}

std::optional<Head> head_of(const Page& page, std::string_view text) {
  std::string_view rest = text;
  const std::string_view path = consume_function_name(rest);
  if (path.empty()) return std::nullopt;
  const std::string_view name = path.substr(path.rfind('.') + 1);
  const auto* constructor = std::ranges::find(kConstructors, name, &Constructor::name);
  if (constructor != kConstructors.end() && (name != "of" || path == "Matrix.of")) {
    std::string_view arguments = rest;
    const bool spaced = consume(arguments, " ");
    consume(arguments, "!");
    // "Matrix (example)" is a title, and GF(5) a field.
    const bool certain = name == "!!" || (!spaced && contains(lower_case(name), "mat"));
    if (starts_with_any(arguments, {"(", "[", "{"}) && (certain || holds_list(arguments))) {
      return Head{constructor, path, arguments};
    }
  }
  if (starts_with_any(rest, {"(", "{"}) && !holds_list(rest)) rest.remove_prefix(bracketed_length(rest));
  const Head head{nullptr, {text.begin(), rest.begin()}, skip_blanks(rest)};
  if (std::string_view list = head.arguments; consume(list, "!") && skip_space(list).starts_with('[')) {
    return Head{nullptr, head.space, skip_space(list)};
  }
  // QQ[x] is a ring, and f([...]) may do anything.
  const bool rows =
      rest.starts_with('[') && find_outside(rest.substr(1, bracketed_length(rest) - 2), ";\n") != kNowhere;
  const bool call = rest.starts_with('(') && skip_space(rest.substr(1)).starts_with('[');
  if ((rows || call) && (page.ring_of(head.space) || (rows && head.space.size() == 1))) return head;
  return std::nullopt;
}

// The spelling is "ZZ/" or "GF".
void name_by_number(const Page& page, std::string_view spelling, std::string_view number, Wrapping& wrapping) {
  const std::string text = fmt::format("{}({})", spelling, number);
  wrapping.ring = page.remarks().ring_of(text).value_or(Mention{});
  if (wrapping.ring->kind == Mention::Kind::kIntegers) wrapping.ring = Mention{};
  wrapping.ring->text = page.as_written(number);
}

// 3, R's 3L, or a variable that holds it.
bool read_size(const Page& page, std::string_view text, Wrapping& wrapping) {
  if (text.ends_with('L') && is_digits(text.substr(0, text.size() - 1))) text.remove_suffix(1);
  const std::optional<mpz_class> known = page.remarks().number_of(text);
  if (!is_digits(text) && !(known && known->fits_uint_p())) return false;
  wrapping.sizes.push_back(known ? known->get_ui() : read_count(page, text));
  page.require_size(text, wrapping.sizes.back());
  return true;
}

void read_sizes(const Page& page, std::string_view text, Wrapping& wrapping) {
  const std::string_view list = inside_brackets(text.substr(text.starts_with("c(") ? 1 : 0)).value_or(text);
  for (const std::string_view size : page.split_outside(list, ",")) {
    if (!read_size(page, size, wrapping)) page.fail(size, fmt::format("cannot read the size {}", in_quotes(size)));
  }
}

// False if the option may change the matrix.
bool read_option(const Page& page, std::string_view key, std::string_view value, Call& call, Wrapping& wrapping) {
  using enum ConstructorOption::Role;
  if (is_one_of(key, {"storage", "shape"})) return is_one_of(value, {"rectangular", "[]"});  // Maple's
  const auto* option = std::ranges::find(kConstructorOptions, key, &ConstructorOption::key);
  if (option == kConstructorOptions.end()) return false;
  if (option->role == kEntries) call.lists.push_back(value);
  if (option->role == kSize) read_sizes(page, value, wrapping);
  if (option->role == kRing) name_ring(page, value, wrapping);
  if (option->role == kOrder && !value.empty() && is_digit(value[0])) name_by_number(page, "GF", value, wrapping);
  if (option->role == kByRows) {
    wrapping.fill = is_one_of(value, {"TRUE", "T"}) ? Constructor::kRows : Constructor::kColumns;
    return is_one_of(value, {"TRUE", "T", "FALSE", "F"});
  }
  return true;
}

void read_argument(const Page& page, std::string_view argument, Wrapping& wrapping) {
  if (read_size(page, argument, wrapping)) return;
  std::string_view inner = argument;
  const bool fractions = consume(inner, "Frac(") && is_name(inner.substr(0, inner.size() - 1));
  // Macaulay2's free module R^3.
  const std::size_t hat = argument.rfind('^');
  const std::string_view base = argument.substr(0, hat);
  if (hat != kNowhere && (is_name(base) || inside_brackets(base)) &&
      read_size(page, argument.substr(hat + 1), wrapping)) {
    argument = base;
  }
  if (!is_name(argument) && !fractions && !page.ring_of(argument)) {
    page.fail(argument, fmt::format("cannot read the argument {}", in_quotes(argument)));
  }
  name_ring(page, argument, wrapping);
}

}  // namespace

void name_ring(const Page& page, std::string_view text, Wrapping& wrapping) {
  const Mention ring = page.ring_of(text).value_or(Mention{.text = page.as_written(text)});
  wrapping.sizes.insert(wrapping.sizes.end(), ring.sizes.begin(), ring.sizes.end());
  if (ring.packed) wrapping.fill = Constructor::kPacked;
  // What is outside is done last, as in sub(matrix(ZZ, ...), F). Beside a ring, an unknown name is a size.
  if (!wrapping.ring || (wrapping.ring->kind == Mention::Kind::kVague && ring.kind == Mention::Kind::kFinite)) {
    wrapping.ring = ring;
  } else if (ring.kind == Mention::Kind::kFinite && (ring.fault || ring.field != wrapping.ring->field)) {
    page.fail(text, fmt::format("the matrix is over both {} and {}", in_quotes(text), in_quotes(wrapping.ring->text)));
  }
}

std::string_view unquoted(std::string_view text) {
  return text.size() >= 2 && (text[0] == '"' || text[0] == '\'') ? text.substr(1, text.size() - 2) : text;
}

std::size_t constructor_length(const Page& page, std::string_view text) {
  const std::optional<Head> head = head_of(page, text);
  if (!head) return 0;
  const std::size_t length = bracketed_length(head->arguments);
  return length == 0 ? kNowhere : text.size() - head->arguments.size() + length;
}

Call unwrap(const Page& page, std::string_view text, Wrapping& wrapping) {
  const Head head = head_of(page, text).value();
  const std::string_view name = head.constructor != nullptr ? head.constructor->name : "";
  if (name.empty() || (name == "GF" && page.ring_of(head.space))) name_ring(page, head.space, wrapping);
  wrapping.flat = wrapping.flat || name.empty() || head.constructor->fill == Constructor::kUpperTriangle;
  // In matrix{{...}} and QQ[...] the bracket is the list's own, but not in Mathematica's MatrixForm[...].
  if (head.arguments[0] == '{' || (head.arguments[0] == '[' && is_one_of(name, {"", "!!", "of"})))
    return {{head.arguments}, {}};

  const Constructor::Fill fill = name.empty() ? Constructor::kRows : head.constructor->fill;
  Pieces arguments = page.split_outside(head.arguments.substr(1, head.arguments.size() - 2), ",");
  if (fill == Constructor::kModulo && arguments.size() == 2) {
    read_modulus(page, arguments[1], wrapping);
    arguments.pop_back();
  } else if (fill != Constructor::kRows) {
    wrapping.fill = fill;
  }
  if (name == "Mat" && arguments.size() == 1 && !inside_brackets(arguments[0])) return {arguments, {}};
  if (is_one_of(name, {"matrix", "array"}) && contains(text, "c(") && !contains(text, "["))
    wrapping.fill = Constructor::kColumns;

  const bool truncated = contains(text, "dtype=") && contains(text.substr(text.find("dtype=")), "int") &&
                         arguments[0].find_first_of("./") != kNowhere && !contains(arguments[0], "...");
  if (truncated || (name == "array" && contains(text, "//")))
    page.fail(text, "Python would round these entries to integers; write them so");

  Call call;
  for (std::string_view argument : arguments) {
    // GAP's [[...]] * Z(5)^0
    if (std::string_view factor = skip_space(argument.substr(bracketed_length(argument)));
        argument.starts_with('[') && consume(factor, "*")) {
      factor = skip_space(factor);
      if (read_scalar(page, factor, wrapping) && factor.empty())
        argument = argument.substr(0, bracketed_length(argument));
    }
    if (const std::size_t equals = find_outside(argument, "="); equals != kNowhere) {
      const std::string_view key = stripped(argument.substr(0, equals));
      if (!read_option(page, key, stripped(argument.substr(equals + 1)), call, wrapping))
        call.doubtful_option = argument;
    } else if (inside_brackets(argument.substr(argument.starts_with("c(") ? 1 : 0)) ||
               constructor_length(page, argument) != 0) {
      call.lists.push_back(argument);
    } else if (is_one_of(argument, {"TRUE", "FALSE"})) {
      read_option(page, "byrow", argument, call, wrapping);
    } else if (!argument.empty()) {
      read_argument(page, argument, wrapping);
    }
  }
  if (call.lists.empty()) page.fail(text, fmt::format("{} does not list its entries", in_quotes(text)));
  if (call.lists.size() > 1 && !is_one_of(name, {"matrix", "Matrix", "rbind", "cbind"})) {
    page.fail(call.lists[1], fmt::format("cannot read the argument {}", in_quotes(call.lists[1])));
  }
  if (fill == Constructor::kPacked && !wrapping.ring) wrapping.ring = Mention{.text = page.as_written(head.space)};
  return call;
}

bool read_scalar(const Page& page, std::string_view& text, Wrapping& wrapping) {
  std::string_view rest = text;
  const std::string_view name = consume_function_name(rest);
  // GAP's x^0 is the 1 of x's ring.
  if (is_name(name) && consume(rest, "^0") && (rest.empty() || !is_name_character(rest[0]))) {
    if (page.remarks().meaning_of(std::string(name), page.as_written(name).data()) == nullptr)
      name_ring(page, name, wrapping);
    return text = rest, true;
  }
  const std::string_view argument = rest.substr(0, bracketed_length(rest));
  if (!is_one_of(name, {"Z", "One", "Mod"}) || argument.empty()) return false;
  rest.remove_prefix(argument.size());
  const bool power = consume(rest, "^");
  const std::string_view exponent = consume_while(rest, is_digit);
  if (power && exponent.empty()) return false;
  if (name == "One") {
    name_ring(page, inside_brackets(argument).value_or(argument), wrapping);
  } else if (name == "Z" && exponent == "0" && std::ranges::any_of(argument, is_letter)) {
    name_ring(page, {text.begin(), argument.end()}, wrapping);
  } else {
    wrapping.scalar = {text.begin(), rest.begin()};
  }
  return text = rest, true;
}

void read_modulus(const Page& page, std::string_view modulus, Wrapping& wrapping) {
  name_by_number(page, "ZZ/", modulus, wrapping);
}

}  // namespace belitskii::formats
