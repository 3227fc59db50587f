// A program for version 0.1, which uses the names that have moved since.
#include <iostream>

#include "solver/algebra/groebner.hpp"
#include "solver/algebra/notation.hpp"
#include "solver/audit/members.hpp"
#include "solver/audit/table.hpp"
#include "solver/certificate/proof.hpp"
#include "solver/formats/page.hpp"
#include "solver/graph/row_notation.hpp"
#include "solver/reduce/certificate.hpp"
#include "solver/search/classify.hpp"
#include "solver/symbolic/limits.hpp"
#include "solver/symbolic/writer.hpp"
#include "solver/tables/results.hpp"

int main() {
  using namespace belitskii;
  const Polynomial p = parse_polynomial("(a+1)^2");
  std::cout << to_latex(p) << ' ' << to_string(Ideal({p - 1}).divide(p).remainder) << ' ' << kMaxCases << '\n';
  std::cout << to_string(audit::value_at(p, {Field().integer(2)}, Field())) << formats::lower_case(" AB ")
            << label({1, 2}) << '\n';
  std::cout << audit::read_text_table("12|34: 13\n").rows.size() << ' ' << to_string(classify({.n = 4}).back()) << '\n';
  write_table({.scope = {4}, .rows = [](std::string_view lines) { std::cout << lines; }});

  const WrittenMatrix written = parse_matrix("[[0,x],[0,0]]", "a");
  const SymbolicMatrix a = to_symbolic({&written}, Field())[0];
  symbolic::Ring ring(Field(), 1);
  symbolic::Region region(ring);
  const symbolic::Tree<SymbolicForm> tree = symbolic::reduction_tree(region, a, Group::kB);
  symbolic::all_cases(tree, region, [&](const SymbolicForm&, symbolic::Region& part) {
    return static_cast<bool>(std::cout << to_string(part.conditions(), a.names) << '\n');
  });
  symbolic::Writer writer(ring, Group::kB, {&a});
  writer.cases(tree, region);
  const symbolic::Cleared whole = symbolic::cleared(ring, a);
  std::cout << whole.size << '\n'
            << writer.finished() << certificate(reduce(Matrix(Field::finite(9), {{1, 2}, {0, 1}})));
}
