#include <fmt/format.h>

#include "solver/command/client.hpp"
#include "solver/command/progress.hpp"

namespace belitskii::cli {
namespace {

int show_counts(const Arguments& arguments, const CountRequest& request, const OrbitCounts& counts) {
  if (arguments.text("--cert") != "-")
    print(arguments.has("--json") ? count_json(request, counts) : count_text(request, counts));
  return counts.sizes_add_up.value_or(true) ? kYes : kNo;
}

int add_shards(const Arguments& arguments, int n) {
  for (const std::string name : {"--q", "--sizes", "--space", "--poset", "--by-dimension", "--shard", "--cert"}) {
    if (arguments.has(name)) throw InputError("--add takes no " + name + "; the shards say what they count");
  }
  const auto [request, counts] = add_counts(arguments.values.at("--add"));
  if (request.n != n) throw InputError(fmt::format("the shards are for n = {}, not {}", request.n, n));
  return show_counts(arguments, request, counts);
}

// No count depends on the labels of a poset's vertices.
Space counted_space(const Arguments& arguments) {
  Space space;
  if (arguments.has("--space")) space.kind = parse_space(arguments.text("--space"));
  if (!arguments.has("--poset")) return space;
  const Renumbering poset = renumbered(read_relations(arguments.text("--poset")));
  space.poset = Poset(poset.relations);
  if (!poset.changes.empty() && !arguments.has("--json"))
    tell(fmt::format("belitskii: renumbered the poset's {}, which changes no count\n", poset.changes));
  return space;
}

int run_count(const Arguments& arguments) {
  CountRequest request{arguments.number("N", 1, kMaxTableSize), {}, arguments.has("--sizes"), arguments.threads()};
  if (arguments.has("--add")) return add_shards(arguments, request.n);
  request.space = counted_space(arguments);
  request.direct = arguments.has("--space");
  request.by_dimension = arguments.has("--by-dimension");
  if (arguments.has("--shard")) request.shard = parse_shard(arguments.text("--shard"));
  if (arguments.has("--q")) {
    const std::string q = arguments.text("--q");
    if (q.find_first_not_of("0123456789^") != std::string::npos)
      throw InputError("--q must be a prime power, such as 7, 9 or 3^2");
    request.field = parse_field("GF(" + q + ")");
  }
  std::optional<OutputFile> certificate;
  if (arguments.has("--cert")) {
    certificate.emplace(arguments.text("--cert"));
    request.certificate = [&](std::string_view lines) { certificate->write(lines); };
  }
  const OrbitCounts counts =
      with_progress(fmt::format("n = {}", request.n), request, [&] { return count_orbits(request); });
  if (certificate) certificate->commit();
  return show_counts(arguments, request, counts);
}

const Registration count_registration({
    "count",
    60,
    "Count the orbits in N_n, or another space, over GF(q), as polynomials in t = q-1",
    {{"N", "", "The size of the matrices"},
     {"--q", "Q", "Count over one field, with this prime power of elements"},
     {"--sizes", "",
      "Also test that the orbits' sizes add up to the number of matrices; this walks the decomposable forms too"},
     space_option(),
     poset_option(),
     {"--by-dimension", "", "Also count the U_n-orbits of each dimension; this walks the decomposable forms too"},
     {"--shard", "I/K", "Count only piece I of K"},
     {.name = "--add", .value = "FILE", .help = "Add up what all K shards printed with --json", .repeated = true},
     {"--cert", "OUT", "Write a certificate of the number of U_n-orbits, for all q; - prints only that"},
     json_option(),
     threads_option()},
    {"belitskii count 8", "belitskii count 7 --cert - | belitskii-check -", "belitskii count 9 --q 4 --sizes --json",
     "belitskii count 6 --space dual --by-dimension",
     "for i in 1 2; do belitskii count 9 --shard $i/2 --json > part$i; done; belitskii count 9 --add part1 part2"},
    run_count,
});

}  // namespace
}  // namespace belitskii::cli
