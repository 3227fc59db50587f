// Each changes the subject, the brackets or the totals, and keeps the proof.
#include "tests/mutation/lines.hpp"
#include "tests/mutation/orbits/alterations.hpp"
#include "tests/mutation/orbits/outline.hpp"

namespace mutation {
namespace {

void alter_constant(Mutant& m, std::size_t k, Random& random) {
  m.proof[k] = m.proof[k].substr(0, m.proof[k].rfind(' ') + 1) + random.word("1 -1 1 -1 2 -2 3 6 0");
}

// Next to a bracket with the same inputs or smaller ones, so that the triples often still ascend.
void add_bracket(Mutant& m, std::size_t k, Random& random) {
  Words words = judge::words_of(m.proof[k]);
  if (words.size() != 5) return;
  for (std::size_t i = 1 + random.below(3); i < 4; i++) words[i] = std::to_string(random.between(1, 8));
  const std::string line = judge::join(words);
  splice(m.proof, line < m.proof[k] ? k : k + 1, random.below(2), {line});
}

void alter_subject(Mutant& m, std::size_t k, Random& random) {
  static const Words subjects = judge::split(
      "pattern 3|pattern 4|pattern 5|pattern 4 poset 1<2,2<3|pattern 6 poset 1<2,2<3,4<5|pattern 0|algebra 4|"
      "algebra 6|algebra 7|algebra 9|type A2|type A3|type B2|type C2|type B3|type C3|type G2|type D3|type B1",
      "|");
  m.proof[k] = "claim orbits " + random.pick(subjects) + (m.proof[k].ends_with("dimension") ? " by dimension" : "");
  if (random.one_in(2)) repair_totals(m);
}

// The proof of a type need not hold at its excluded primes.
void forget_type(Mutant& m, std::size_t k, Random& /*random*/) {
  for (const char* type : {"B2 4", "G2 6", "B3 9", "C3 9"})
    replace_in(m.proof[k], "type " + std::string(type, 2), "algebra" + std::string(type + 2));
}

void toggle_dimensions(Mutant& m, std::size_t k, Random& random) {
  const std::size_t by = m.proof[k].find(" by dimension");
  m.proof[k] = by == std::string::npos ? m.proof[k] + " by dimension" : m.proof[k].substr(0, by);
  if (random.one_in(2)) repair_totals(m);
}

// Some of the additions vanish over F_2, or in every field of one characteristic.
void alter_value(Mutant& m, std::size_t k, Random& random) {
  static const Words endings = judge::split("+1|-t|+t^2-t|+6*t|+4294967296|+t-t|+q| over 0| over 1| over 10001", "|");
  m.proof[k] += random.pick(endings);
}

void add_characteristic(Mutant& m, std::size_t k, Random& random) {
  if (k + 1 >= m.proof.size()) return;
  const std::string total = m.proof[k] + random.word("+0 +1");
  splice(m.proof, m.proof.size() - 1, 0, {"characteristic " + random.word("2 3 5 5 7 7 0 1 4 65521 65537"), total});
}

void drop_characteristic(Mutant& m, std::size_t k, Random& /*random*/) { splice(m.proof, k, m.proof.size(), {"end"}); }

void drop_line(Mutant& m, std::size_t k, Random& /*random*/) { splice(m.proof, k, 1); }

}  // namespace

std::vector<Alteration> alterations_of_statements() {
  return {{"constant changed", at_line_with("bracket ", alter_constant)},
          {"constant changed", at_line_with("bracket ", alter_constant)},
          {"bracket added", at_line_with("bracket ", add_bracket)},
          {"bracket dropped", at_line_with("bracket ", drop_line)},
          {"subject changed", at_line_with("claim ", alter_subject)},
          {"relation changed", replacing("<3", "<2|<4|<5|<3,1<2|<3,3<4")},
          {"type forgotten", at_line_with("claim orbits type", forget_type)},
          {"dimensions toggled", at_line_with("claim ", toggle_dimensions)},
          {"total changed", at_line_with("total ", alter_value)},
          {"dimension changed", at_line_with("dimension ", alter_value)},
          {"dimension dropped", at_line_with("dimension ", drop_line)},
          {"rank changed", replacing("dimension 2 ", "dimension 1 |dimension 3 |dimension 4 ")},
          {"characteristic added", at_line_with("total ", add_characteristic)},
          {"characteristic changed", replacing("characteristic 2", "characteristic 3|characteristic 5")},
          {"characteristic dropped", at_line_with("characteristic ", drop_characteristic)},
          {"version changed", replacing("certificate 3", "certificate 1|certificate 2|certificate 4")}};
}

}  // namespace mutation
