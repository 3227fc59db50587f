// belitskii coset: the double coset of any square matrix.
#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

int run_coset(const Arguments& arguments) {
  const CosetFacts facts =
      coset_facts(reading(arguments).numbers(read_matrix_file(arguments.text("FILE")), Shape::kSquare));
  print(arguments.has("--json") ? coset_json(facts) : coset_text(facts));
  return kYes;
}

const Registration kCoset({
    "coset",
    70,
    "Show a square matrix's rank invariants, its factors B Q B', and the ESOs that stabilize QU_n",
    {{"FILE", "", "A square matrix or a graph type, or - for standard input"},
     field_option(),
     size_option(),
     json_option()},
    {"echo '[[1,2,3],[2,4,7],[0,1,5]]' | belitskii coset -", "echo '124|37|56: 25' | belitskii coset - --json"},
    run_coset,
});

}  // namespace
}  // namespace belitskii::cli
