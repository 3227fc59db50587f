// belitskii candidates: a partition's possible extra arcs.
#include "solver/command/client.hpp"

namespace belitskii::cli {
namespace {

int run_candidates(const Arguments& arguments) {
  const Partition partition = parse_partition(trim(decode_text(arguments.text("PARTITION"))));
  print(arguments.has("--json") ? candidates_json(partition) : candidates_text(partition));
  return kYes;
}

const Registration kCandidates({
    "candidates",
    90,
    "List a partition's possible extra arcs, and why each other arc is ruled out",
    {{"PARTITION", "", "The chains, such as '123|478|56'"}, json_option()},
    {"belitskii candidates '12368|457'"},
    run_candidates,
});

}  // namespace
}  // namespace belitskii::cli
