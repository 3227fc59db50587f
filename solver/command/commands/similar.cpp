#include "solver/command/client.hpp"
#include "solver/command/progress.hpp"

namespace belitskii::cli {
namespace {

int run_similar(const Arguments& arguments) {
  MatrixRequest request = matrix_request(arguments);
  const std::string path = arguments.text("--cert");
  if (!path.empty()) require_replaceable(path);
  const std::vector<WrittenMatrix> pair = read_pair(arguments.text("FIRST"), arguments.text("SECOND"));
  return deliver(with_progress("Comparing", request, [&] { return similar(pair[0], pair[1], request); }), path);
}

const Registration similar_registration({
    "similar",
    40,
    "Decide whether two matrices are similar, with a conjugator or an invariant",
    {{"FIRST", "", "A matrix of size up to 256 in any usual syntax"},
     {.name = "SECOND", .value = "", .help = "Another of the same size, unless FIRST holds both", .optional = true},
     field_option(),
     size_option(),
     space_option(),
     poset_option(),
     {"--group",
      "G",
      "Upper triangular, unitriangular or diagonal conjugators; D takes any square matrices",
      {"B", "U", "D"},
      "B"},
     matrix_format_option(),
     json_option(),
     {"--cert", "OUT", "Write a certificate here, for either answer"}},
    {"echo '[[0,2,5],[0,0,3],[0,0,0]]' > a.txt && echo '123: -' | belitskii similar a.txt - --cert answer.cert"},
    run_similar,
});

}  // namespace
}  // namespace belitskii::cli
