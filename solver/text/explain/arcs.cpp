#include "solver/text/explain/arcs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "solver/math/graph/components.hpp"

namespace belitskii {

ArcProof::ArcProof(Reader& reader, std::string name, Polynomial denominator, char group)
    : reader_(reader), name_(std::move(name)), denominator_(std::move(denominator)), group_(group) {
  if (group == 'U') return;
  std::vector<Position> arcs;
  arcs.reserve(reader.setting.arcs.size());
  for (const auto& arc : reader.setting.arcs) arcs.push_back(arc.first);
  const auto paths = cycles(reader.setting.n, arcs);
  for (std::size_t k = 0; k < arcs.size(); k++) {
    if (!paths[k].empty()) cycles_[arcs[k]] = paths[k];
  }
}

void ArcProof::read_arc(Position arc) {
  steps_.add(arc, reader_.reason(arc, Forbid::kRemove), reader_.setting);
  if (!closes_cycle(arc)) return;
  reader_.expect_position(arc);
  reader_.expect("cycle");
  // A forest has only one path between two vertices.
  const std::string path = fmt::format("{}", fmt::join(cycles_.at(arc), " "));
  if (reader_.rest_of_line() != path)
    reader_.fail(fmt::format("the cycle of {} along the forest arcs is {}", label(arc), path));
  reader_.end_line();
}

// The cycle takes the arc forwards and the path backwards. Arcs that it takes against their direction divide.
std::string ArcProof::cycle_in_words(Position arc, const std::vector<int>& path) const {
  const auto entry = [&](int i, int j) { return fmt::format("{}_{{{},{}}}", name_, i, j); };
  std::vector<std::string> above{entry(arc.i, arc.j)};
  std::vector<std::string> below;
  for (std::size_t k = path.size() - 1; k > 0; k--) {
    const Position ahead{path[k], path[k - 1]};
    const bool forward = reader_.setting.arcs.contains(ahead) && !closes_cycle(ahead);
    (forward ? above : below).push_back(forward ? entry(ahead.i, ahead.j) : entry(ahead.j, ahead.i));
  }
  const std::string divisor = fmt::format("{}", fmt::join(below, "*"));
  return fmt::format("{} closes the cycle ${}, {}$, with the product ${}{} = {}$.", in_words(arc), arc.i,
                     fmt::join(path.rbegin(), path.rend(), ", "), fmt::join(above, "*"),
                     below.empty()       ? ""
                     : below.size() == 1 ? "/" + divisor
                                         : "/(" + divisor + ")",
                     quotient(reader_.setting.arcs.at(arc), denominator_, reader_.setting.names));
}

void ArcProof::write(Passage& passage) const {
  if (reader_.setting.arcs.empty()) {
    passage.sentence(fmt::format("${}$ has no arcs, so it is canonical.", name_));
    return;
  }
  passage.sentence(fmt::format("We show that every arc of ${}$ is kept.", name_));
  steps_.write(passage);
  if (!cycles_.empty()) {
    passage.paragraph(
        "Diagonal similarity preserves the product of the weights round a cycle, where an arc that is taken backwards "
        "divides.");
    for (const auto& [arc, path] : cycles_) passage.item(cycle_in_words(arc, path));
  }
  const char* forest = group_ == 'U'     ? "So"
                       : cycles_.empty() ? "The arcs form a forest and have weight 1, so"
                                         : "The other arcs form a forest and have weight 1, so";
  passage.paragraph(fmt::format("{} ${}$ is canonical.", forest, name_));
}

}  // namespace belitskii
