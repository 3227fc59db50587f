#include "solver/text/explain/points.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "solver/base/text.hpp"
#include "solver/text/explain/wording.hpp"

namespace belitskii {
namespace {

class PointsTeller {
 public:
  PointsTeller(Reader& reader, bool may_change)
      : reader_(reader), names_(reader.setting.names), may_change_(may_change) {}

  // `free` parameters are not solved for.
  void tell(std::size_t free, int depth) {
    reader_.require_within(depth <= 200, "200 open splits");
    while (step(free)) reader_.end_line();
    if (reader_.take("absurd")) {
      text += " " + impossible(reader_.identity(), names_);
      reader_.end_line();
    } else if (reader_.take("torus")) {
      const std::string prime = reader_.peek().empty() ? "" : reader_.integer().get_str();
      reader_.end_line();
      text += fmt::format(" That leaves {}{}.",
                          free == 0   ? "one point"
                          : free == 1 ? "$t$ points"
                                      : fmt::format("$t^{{{}}}$ points", free),
                          prime.empty() ? "" : " in characteristic " + prime + ", and none in any other");
    } else {
      const bool except = reader_.take("except");
      if (!except) reader_.expect("split");
      const std::string p = to_string(reader_.polynomial(), names_);
      reader_.end_line();
      text +=
          except ? fmt::format(" First leave out the condition ${} != 0$.", p) : fmt::format(" First let ${} = 0$.", p);
      tell(free, depth + 1);
      text += except ? fmt::format(" From those, subtract the points with ${} = 0$.", p)
                     : fmt::format(" To those, add the points with ${} != 0$.", p);
      tell(free, depth + 1);
    }
  }

  std::string text;

 private:
  std::string parameter() {
    std::string name = reader_.name();
    if (std::ranges::find(names_, name) == names_.end()) reader_.fail(in_quotes(name) + " is not a name in scope");
    return name;
  }

  // Leaves the end of its last line to be read.
  bool step(std::size_t& free) {
    text += in_words(reader_.lemmas(), names_);
    if (reader_.take("drop")) {
      const Lemma lemma = reader_.lemma();
      text += fmt::format(" The condition {} follows from the others.", in_words(Conditions{lemma.fact}, names_));
    } else if (reader_.take("solve")) {
      if (free-- == 0) reader_.fail("no parameter is left to solve for");
      const std::string x = parameter();
      text += fmt::format(" The equation ${} = 0$ determines ${}$.", to_string(reader_.polynomial(), names_), x);
    } else if (may_change_ && reader_.take("change")) {
      const std::string x = parameter();
      const auto [top, under] = reader_.fraction(reader_.token("a fraction"));
      text += fmt::format(" Take ${}$ as the new ${}$.", quotient(top, under, names_), x);
    } else {
      return false;
    }
    return true;
  }

  Reader& reader_;
  const Names& names_;
  bool may_change_;
};

}  // namespace

std::string points_in_words(Reader& reader, bool may_change) {
  PointsTeller teller(reader, may_change);
  teller.tell(reader.setting.names.size(), 0);
  return std::move(teller.text);
}

std::string value_in_words(Reader& reader, bool may_divide) {
  constexpr int kMaxPower = 10'000;
  reader.setting.names = {"t"};
  if (may_divide) reader.max_degree = kMaxPower;
  const std::string text = to_string(reader.polynomial(), reader.setting.names);
  if (!may_divide || !reader.take("over")) return "$" + text + "$";
  return fmt::format("$({})/q^{{{}}}$", text, reader.number(0, kMaxPower));
}

}  // namespace belitskii
