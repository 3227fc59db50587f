#include "table.hpp"

namespace checker {

Table::Table(Reader& in, const Scope& scope) : in_(in), scope_(scope) {
  in.locate([&] {
    const bool stated = in.line().starts_with("scope") && in.accept("scope");
    Scope own;
    own.n = scope.n;
    if (stated) own = read_scope(in);
    if (own != scope) reject("scope", "the table's scope is " + quote(own.text()) + ", not " + quote(scope.text()));
    if (stated) in.end_line();
    check_row();
  });
}

void Table::check_row() const {
  if (!row().empty() && !is_digit(row()[0])) reject("table", "this line is not a row: " + quote(row()));
}

void Table::next_row() {
  ++rows_;
  in_.locate([&] {
    in_.next_line();
    check_row();
  });
}

Receipt Table::receipt() {
  while (!row().empty()) next_row();
  return {in_.sha256(), rows_, scope_, in_.name()};
}

void Table::hold(std::string_view text, Origin origin) {
  const auto [held, is_new] = unmatched_.try_emplace(std::string(text), origin);
  if (is_new) return;
  if (held->second.yielded == origin.yielded) reject("table", "the row " + quote(text) + " is repeated", in_.where());
  unmatched_.erase(held);
}

void Table::match(std::string_view yielded, std::uint64_t line) {
  if (yielded != row()) {
    hold(yielded, {true, line});
    if (row().empty()) return;
    hold(row(), {false, in_.line_number()});
  }
  next_row();
}

void Table::finish_matching(const std::string& proof) {
  for (; !row().empty(); next_row()) hold(row(), {false, in_.line_number()});
  if (unmatched_.empty()) return;
  const auto& [text, origin] =
      *std::min_element(unmatched_.begin(), unmatched_.end(), [](const auto& a, const auto& b) {
        return std::pair(a.second.yielded, a.second.line) < std::pair(b.second.yielded, b.second.line);
      });
  reject("table",
         origin.yielded ? "the proof yields the row " + quote(text) + ", which " + in_.name() + " lacks"
                        : "the row " + quote(text) + " is repeated, or the proof does not yield it",
         (origin.yielded ? proof : in_.name()) + ":" + std::to_string(origin.line));
}

}  // namespace checker
