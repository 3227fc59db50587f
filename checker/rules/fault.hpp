// What a rule returns: nothing if it holds, or else what is wrong. ../faults.hpp has the words.
#pragma once

#include <array>

#include "../polynomial.hpp"
#include "../position.hpp"

namespace checker::rules {

enum class Why {
  none,
  // facts.hpp
  left_factor,
  second_factor,
  sides_differ,
  // reasons.hpp
  must_keep,
  must_remove,
  keeps_and_removes,
  term_after,
  term_repeated,
  term_off_relations,
  term_off_space,
  changes_earlier,
  no_change,
  y_at_e,
  y_changes,
  // graph.hpp
  path_start,
  path_step,
  path_repeats,
  path_end,
  // rows.hpp
  left_of_chain,
  arc_off_space,
  extra_arcs_descend,
  arcs_descend,
  lacks_parameter,
  has_parameter,
  not_an_arc,
  closes_cycle,
  weight_one,
  // points.hpp
  no_equation,
  no_inequation,
  not_linear,
  in_other_fact,
  d_may_vanish,
  e_may_vanish,
  fact_left,
  determinant_may_vanish,
  // count.hpp
  has_partition,
  connected_poset,
  not_small_prime,
  wrong_total,
  // field.hpp
  not_prime,
  low_degree,
  not_monic,
  reducible,
  // matrices.hpp
  reduction_under_d,
  space_under_d,
  not_diagonal,
  not_triangular,
  outside_group,
  outside_space,
  zero_denominator,
  denominator_at_root,
  denominator,
  diagonal,
  diagonal_unequal,
  not_conjugate,
  undecided_entry,
  forest_weight,
  same_forms,
  same_support,
  walk_broken,
  walk_open,
  same_product,
  // coefficient.hpp
  numerator_may_vanish,
  denominator_may_vanish,
  // algebra.hpp
  no_such_vector,
  vector_repeated,
  // subject.hpp
  inputs_descend,
  zero_bracket,
  triples_descend,
  not_jacobi,
  not_nilpotent,
  // roots.hpp
  no_such_type,
  bracket_missing,
  not_a_sum_of_roots,
  wrong_constant,
  // basis.hpp
  no_such_term,
  other_coefficient,
  // pairs.hpp
  other_bracket,
  no_bracket,
  order_out_of_range,
  prime_may_vanish,
  images_do_not_commute,
  // branch.hpp
  not_central,
  weight_not_integer,
  weights_differ,
  weight_step,
  // parts.hpp
  first_not_zero,
  term_straddles,
  part_has_parameter,
  slot_empty,
  other_part,
  // totals.hpp
  excluded_prime,
  wrong_sum,
  wrong_dimension,
};

struct [[nodiscard]] Fault {
  Why why = Why::none;
  Position at = {};
  Polynomial value = {};
  unsigned prime = 0;
  std::array<long, 3> numbers = {};  // vectors, weights, exponents, or a matrix's letter

  explicit operator bool() const { return why != Why::none; }
};

}  // namespace checker::rules
