// The words for each fault that a rule can find.
#pragma once

#include "notation.hpp"
#include "rules/fault.hpp"

namespace checker {

[[noreturn, gnu::cold]] inline void report(const char* rule, const rules::Fault& fault, const Notation& notation,
                                           std::string_view where) {
  using enum rules::Why;
  const std::string at = join(fault.at);
  const std::string value = notation.print(fault.value);
  const std::string maybe_zero = " is " + value + ", which is not known nonzero";
  const std::string maybe_nonzero = " is " + value + ", which is not known zero";
  const std::string in_prime = fault.prime == 0 ? "" : join(" in characteristic ", fault.prime);
  const auto [first, second, third] = fault.numbers;
  const std::string matrix(1, static_cast<char>(first));
  const std::string triple = join("(", first, ", ", second, ", ", third, ")");
  const std::string differs = join(" less the number has the leading term ", value, " times q^", first, in_prime);
  const std::map<rules::Why, std::string> words{
      {left_factor, "a factor on the left" + maybe_zero},
      {second_factor, "the second factor of a pair" + maybe_nonzero},
      {sides_differ, "the sides of the identity differ by " + value},
      {must_keep, "this arc must be kept"},
      {must_remove, "this arc must be removed"},
      {keeps_and_removes, "a decision both keeps and removes"},
      {term_after, "a term lies after the position"},
      {term_repeated, "two terms have the same position"},
      {term_off_relations, "the term at " + at + " is not at a relation"},
      {term_off_space, "the term at " + at + " is not at a position of the space"},
      {changes_earlier, "[X,A] at " + at + maybe_nonzero},
      {no_change, "[X,A] at " + at + maybe_zero},
      {y_at_e, "Y at " + at + maybe_zero},
      {y_changes, "the change of Y under the ESO at " + at + maybe_nonzero},
      {path_start, "the path does not start where the arc starts"},
      {path_step, "a step is not a forest arc before this one"},
      {path_repeats, "a vertex is repeated"},
      {path_end, "the path does not end where the arc ends"},
      {left_of_chain, "an extra arc does not lie to the right of a chain arc"},
      {arc_off_space, "the arc " + at + " is not at a position of the space"},
      {extra_arcs_descend, "the extra arcs are not in Belitskii's order"},
      {arcs_descend, "the arcs are not in Belitskii's order"},
      {lacks_parameter, "the arc " + at + " closes a cycle and has no parameter"},
      {has_parameter, "the arc " + at + " is a forest arc and has a parameter"},
      {not_an_arc, "the position is not an arc"},
      {closes_cycle, "the arc closes a cycle"},
      {weight_one, "the weight minus 1" + maybe_zero},
      {no_equation, "there is no fact that " + value + " is zero"},
      {no_inequation, "there is no fact that " + value + " is nonzero"},
      {not_linear, "the polynomial has a higher power of the parameter"},
      {in_other_fact, "the parameter is also in the fact about " + value},
      {d_may_vanish, "the parameter's coefficient" + maybe_zero},
      {e_may_vanish, "the part without the parameter" + maybe_zero},
      {fact_left, "a fact about " + value + " is left"},
      {determinant_may_vanish, "the determinant" + maybe_zero},
      {has_partition, "a count cannot have a partition"},
      {connected_poset, "a count with a poset cannot be connected"},
      {not_small_prime, "the characteristic is not a prime below 65536"},
      {wrong_total, "the total less the number is " + value + in_prime},
      {not_prime, "the characteristic is not a prime"},
      {low_degree, "the modulus has degree less than 2"},
      {not_monic, "the modulus is not monic"},
      {reducible, "the modulus is not irreducible"},
      {reduction_under_d, "a reduction cannot be under D"},
      {space_under_d, "a claim under D cannot have a space"},
      {not_diagonal, matrix + " is not diagonal at " + at},
      {not_triangular, matrix + " is not upper triangular at " + at},
      {outside_group, matrix + " has an entry outside the group at " + at},
      {outside_space, matrix + " has an entry outside the space at " + at},
      {zero_denominator, "the denominator is zero"},
      {denominator_at_root, "each coefficient of the denominator " + value + " has a common factor with the modulus"},
      {denominator, "the denominator of C" + maybe_zero},
      {diagonal, "G at " + at + maybe_zero},
      {diagonal_unequal, "the diagonal entries of G are not all equal"},
      {not_conjugate, "the difference of the two sides at " + at + maybe_nonzero},
      {undecided_entry, "C at " + at + maybe_zero},
      {forest_weight, "a forest arc does not have weight 1"},
      {same_forms, "the difference of the forms at " + at + maybe_zero},
      {same_support, "it is not known that one entry is zero and the other nonzero"},
      {walk_broken, "a step does not start where the last one ends"},
      {walk_open, "the walk is not closed"},
      {same_product, "L - R" + maybe_zero},
      {numerator_may_vanish, "a numerator" + maybe_zero},
      {denominator_may_vanish, "a denominator" + maybe_zero},
      {no_such_vector, join("a vector is not one of ", first, " to ", second)},
      {vector_repeated, join("the vector ", first, " is named twice")},
      {inputs_descend, "the first input is not less than the second"},
      {zero_bracket, "the coefficient is 0"},
      {triples_descend, "the triples do not ascend"},
      {not_jacobi, "Jacobi's identity fails for the vectors " + triple},
      {not_nilpotent, "the basis is not nilpotent"},
      {no_such_type, "there is no such root system"},
      {bracket_missing, "the bracket " + triple + " is missing"},
      {not_a_sum_of_roots, "in the bracket " + triple + ", the third root is not the sum of the others"},
      {wrong_constant, "the coefficient of the bracket " + triple + " is not plus or minus " + value},
      {no_such_term, "the state has no such term"},
      {other_coefficient, "N*D' - N'*D" + maybe_nonzero},
      {other_bracket, "the first vector is an input of the term " + triple},
      {no_bracket, join("no term has the input ", first)},
      {order_out_of_range, "s is not one of 1 to 6"},
      {prime_may_vanish, "a prime up to s" + maybe_zero},
      {images_do_not_commute,
       join("the images of the vectors ", first, " and ", second, " have a bracket with the output ", third)},
      {not_central, "the vector is an input of the term " + triple},
      {weight_not_integer, join("the weight of the vector ", first, " is not an integer")},
      {weights_differ, join("the terms with the output ", first, " differ in weight")},
      {weight_step, join("the terms with the vector as their output have the weight ", first,
                         ", and those with the output 0 have ", second)},
      {first_not_zero, "the first vector is not 0"},
      {term_straddles, "the term " + triple + " lies only partly in the part"},
      {part_has_parameter, "the term " + triple + " still has a parameter"},
      {slot_empty, "the slot is empty"},
      {other_part, "the slot holds other terms"},
      {excluded_prime, "the prime is excluded"},
      {wrong_sum, "the total" + differs},
      {wrong_dimension, join("dimension ", second, differs)},
  };
  fail(rejected, std::string(where), rule, words.at(fault.why));
}

// The place is the current line, unless one is given.
inline void enforce(const char* rule, const rules::Fault& fault, const Notation& notation,
                    std::string_view where = {}) {
  if (fault) report(rule, fault, notation, where);
}

}  // namespace checker
