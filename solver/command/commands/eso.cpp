// belitskii eso: a sequence of ESOs on a weighted graph.
#include <filesystem>

#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

WrittenMatrix read_eso_graph(const std::string& argument) {
  std::error_code ignored;
  if (argument.find(':') == std::string::npos || std::filesystem::exists(argument, ignored)) {
    return read_matrix_file(argument);
  }
  return parse_matrix(decode_text(argument), "the graph");
}

int run_eso(const Arguments& arguments) {
  const Matrix a = reading(arguments).numbers(read_eso_graph(arguments.text("GRAPH")), Shape::kStrictlyUpperTriangular);
  std::vector<Eso> esos;
  for (const std::string& eso : arguments.values.at("ESO"))
    esos.push_back(parse_eso(decode_text(eso), a.size(), a.field()));
  const EsoTrace trace = trace_esos(a, esos);
  if (arguments.has("--cert")) write_file(arguments.text("--cert"), certificate(trace.reduction));
  if (arguments.text("--cert") != "-") print(arguments.has("--json") ? trace_json(trace) : trace_text(trace));
  return kYes;
}

const Registration kEso({
    "eso",
    80,
    "Apply elementary similarity operations (ESOs) to a weighted graph, and show the arcs that change",
    {{"GRAPH", "", "A graph type with weights; or a file with one, or with a strictly upper triangular matrix; or -"},
     {.name = "ESO",
      .value = "",
      .help = "P,Q=T conjugates by I + T E_PQ. The first ESO is applied first",
      .optional = true,
      .repeated = true},
     field_option(),
     size_option(),
     json_option(),
     {"--cert", "OUT", "Write a certificate of the graph's canonical form; - prints only that"}},
    {"belitskii eso '124|37|56: 25=-1|14=3|15=-2|17' 2,4=3 2,5=-2 4,6=-2 2,7=1"},
    run_eso,
});

}  // namespace
}  // namespace belitskii::cli
