// belitskii._core: the library's front door, in text and JSON. The Python modules beside it make values of those.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <memory>
#include <tuple>
#include <vector>

#include "packaging/python/worker.hpp"

namespace belitskii::python {
namespace {

namespace py = pybind11;
using Text = std::string;
using MaybeText = std::optional<Text>;
using Source = std::pair<Text, Text>;                           // a name, for messages, and its text
using Setting = std::pair<MaybeText, MaybeText>;                // a space and a poset
using Answer = std::tuple<Text, Text, std::vector<Text>>;       // JSON, a certificate and warnings
using Selection = std::tuple<int, bool, MaybeText, MaybeText>;  // n, whether all, a partition and a shard

Space space_of(const Setting& setting) {
  Space space;
  if (setting.first) space.kind = parse_space(*setting.first);
  if (setting.second) space.poset = read_poset(*setting.second);
  return space;
}

Scope scope_of(const Selection& selection, const Setting& setting) {
  const auto& [n, all, partition, shard] = selection;
  Scope scope{n, !all};
  require_valid(scope);
  if (partition) scope.partition = parse_partition(decode_text(*partition));
  if (shard) scope.shard = parse_shard(*shard);
  scope.space = fitted(space_of(setting), n);
  require_valid(scope);
  return scope;
}

WrittenMatrix matrix_of(const Source& source) { return parse_matrix(decode_text(source.second), source.first); }

// It reduces one matrix, or compares two.
Answer answer(const std::vector<Source>& sources, const Text& field, const Text& group, const Setting& setting,
              bool certify) {
  return interruptibly([&] {
    std::vector<Text> warnings;
    const MatrixRequest request{.reading = {field, [&](std::string_view text) { warnings.emplace_back(text); }},
                                .group = parse_group(group),
                                .syntax = Syntax::kJson,
                                .certify = certify,
                                .space = space_of(setting)};
    const WrittenMatrix first = matrix_of(sources.at(0));
    Reply reply = sources.size() == 1 ? reduce(first, request) : similar(first, matrix_of(sources[1]), request);
    return Answer{std::move(reply.report), std::move(reply.certificate), warnings};
  });
}

std::unique_ptr<Worker> rows(const Selection& selection, const Setting& setting, int threads) {
  return std::make_unique<Worker>([scope = scope_of(selection, setting), threads](Worker& worker) {
    write_table({.scope = scope, .threads = threads, .rows = [&](std::string_view lines) { worker.give(lines); }});
  });
}

std::uint64_t table(const Selection& selection, const Setting& setting, int threads, const Text& directory) {
  return interruptibly([&] {
    return write_table(
        {scope_of(selection, setting), threads, directory, std::filesystem::path(directory) / "proof.txt"});
  });
}

Text count(int n, const MaybeText& q, const Setting& setting, bool by_dimension, int threads, const MaybeText& path) {
  return interruptibly([&] {
    CountRequest request{.n = n,
                         .threads = threads,
                         .space = space_of(setting),
                         .direct = setting.first.has_value(),
                         .by_dimension = by_dimension};
    if (q) request.field = parse_field("GF(" + *q + ")");
    std::optional<OutputFile> certificate;
    if (path) {
      certificate.emplace(*path);
      request.certificate = [&](std::string_view lines) { certificate->write(lines); };
    }
    const OrbitCounts counts = count_orbits(request);
    if (certificate) certificate->commit();
    return count_json(request, counts);
  });
}

// Whether it is canonical, and its certificate or what is wrong with it.
std::pair<bool, Text> certify_row(const Text& row, const Setting& setting) {
  const Reply reply = interruptibly([&] { return certify(parse_row(decode_text(row)), space_of(setting)); });
  return reply.verdict == true ? std::pair(true, reply.certificate) : std::pair(false, reply.report);
}

// Each weight is 1 or a parameter.
auto parts_of_row(const Text& text) {
  const Row row = parse_row(decode_text(text));
  std::vector<std::tuple<int, int, Text>> arcs;
  for (const auto& [at, weight] : row.weighted_arcs())
    arcs.emplace_back(at.i, at.j, to_string(weight, row.parameters()));
  std::vector<Text> conditions;
  for (const Condition& condition : row.conditions) conditions.push_back(to_string({condition}, row.parameters()));
  return std::tuple(row.size(), arcs, conditions);
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  module.attr("version") = BELITSKII_VERSION;
  py::register_local_exception<InputError>(module, "InputError", PyExc_ValueError);
  py::register_local_exception<LimitError>(module, "LimitError", PyExc_RuntimeError);
  py::class_<Worker>(module, "Worker", py::module_local()).def("take", &Worker::take);
  module.def("answer", answer);
  module.def("rows", rows);
  module.def("table", table);
  module.def("count", count);
  module.def("certify_row", certify_row);
  module.def("parts_of_row", parts_of_row);
  module.def("read", [](const Text& path) { return read_text(path); });
  module.def("names", [](const Source& source) { return matrix_of(source).names; });
  module.def("modulus", [](const Text& field) { return parse_field(field).modulus(); });
  module.def("draw",
             [](const Text& row) { return interruptibly([&] { return draw(decode_text(row), "the row", {}); }); });
  module.def("explain", [](const Source& source) {
    return interruptibly([&] { return to_text(explain(decode_text(source.second), source.first)); });
  });
}

}  // namespace belitskii::python
