// The numbers are written by hand, because the JSON library has no integers past 64 bits.
#include "solver/text/reports/counts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/text.hpp"
#include "solver/text/reports/count_shares.hpp"

namespace belitskii {
namespace {

std::string numbers_json(const OrbitNumbers& numbers, const CountRequest& request) {
  const auto value = [&](const Polynomial& p) {
    return request.field ? to_string(p) : fmt::format("[{}]", fmt::join(coefficient_texts(p), ", "));
  };
  std::string text = fmt::format(R"("unipotent": {}, "borel": {}, "indecomposable": {})", value(numbers.unipotent),
                                 value(numbers.borel), value(numbers.indecomposable));
  if (numbers.borel_classes) text += R"(, "borel_classes": )" + value(*numbers.borel_classes);
  if (!request.by_dimension) return text;
  const auto pair = [&](const auto& one) { return fmt::format(R"("{}": {})", one.first, value(one.second)); };
  return text + fmt::format(R"(, "dimensions": {{{}}})", joined_text(numbers.dimensions, ", ", pair));
}

std::string numbers_text(const OrbitNumbers& numbers, const CountRequest& request) {
  const Names t{"t"};
  const std::string of = request.space.poset ? "P" : std::to_string(request.n);
  std::string text =
      fmt::format("  U_{0}-orbits: {1}\n  B_{0}-orbits: {2}\n  indecomposable B_{0}-orbits: {3}\n", of,
                  to_string(numbers.unipotent, t), to_string(numbers.borel, t), to_string(numbers.indecomposable, t));
  if (numbers.borel_classes)
    text += fmt::format("  classes of the group B_{}: {}\n", of, to_string(*numbers.borel_classes, t));
  for (const auto& [dimension, orbits] : numbers.dimensions) {
    text += fmt::format("  U_{}-orbits of dimension {}: {}\n", of, dimension, to_string(orbits, t));
  }
  return text;
}

}  // namespace

std::string count_json(const CountRequest& request, const OrbitCounts& counts) {
  std::string text = fmt::format(R"({{"n": {}, )", request.n);
  if (request.field) text += fmt::format(R"("q": {}, )", request.field->order().get_str());
  if (!request.space.is_plain() || request.direct)
    text += fmt::format(R"("space": "{}", )", to_string(request.space.kind));
  if (request.space.poset) text += fmt::format(R"("poset": "{}", )", to_string(*request.space.poset));
  text += numbers_json(counts.usual, request);
  const auto special = [&](const auto& one) {
    return fmt::format(R"("{}": {{{}}})", one.first.get_str(), numbers_json(one.second, request));
  };
  if (!request.field) text += fmt::format(R"(, "exceptions": {{{}}})", joined_text(counts.special, ", ", special));
  if (counts.sizes_add_up) text += fmt::format(R"(, "sizes_add_up": {})", *counts.sizes_add_up);
  if (request.certificate) text += R"(, "certified": ["unipotent"])";
  if (request.shard)
    text += fmt::format(R"(, "whole": {}, "share": {})", counts.whole, share_json(request, counts.terms));
  return text + "}\n";
}

std::string count_text(const CountRequest& request, const OrbitCounts& counts) {
  const std::string where = request.space.is_plain()
                                ? fmt::format("N_{}", request.n)
                                : fmt::format("{} for n = {},", describe(request.space), request.n);
  std::string text = request.field ? fmt::format("In {} over {}:\n", where, request.field->name())
                                   : fmt::format("In {} over GF(q), with t = q-1, in every characteristic{}:\n", where,
                                                 counts.special.empty() ? "" : " but those below");
  if (request.shard) {
    text.insert(0, fmt::format("Only the share of shard {} of {}{}.\n", request.shard->index, request.shard->count,
                               counts.whole ? "" : ", less some terms that only --json and --add keep"));
  }
  text += numbers_text(counts.usual, request);
  for (const auto& [prime, numbers] : counts.special) {
    text += fmt::format("In characteristic {}:\n{}", prime.get_str(), numbers_text(numbers, request));
  }
  if (counts.sizes_add_up) {
    text += fmt::format("The orbits' sizes {} up to q^{}.\n", *counts.sizes_add_up ? "add" : "DO NOT add",
                        request.space.positions(request.n).size());
  }
  if (request.certificate) {
    text += fmt::format("The certificate is for the first number{}. The others{} are not certified.\n",
                        counts.special.empty() ? "" : " in each characteristic",
                        request.by_dimension ? ", and so those by dimension," : "");
  }
  return text;
}

}  // namespace belitskii
