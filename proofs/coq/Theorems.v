(* The main theorems, gathered in one term. The tests require that Print Assumptions finds no axiom in it. *)
From Belitskii Require Import Rules Dichotomy Cycles Canonical Paper Eso Shards Indecomposable Classes Forest Components Shares.
From Belitskii Require Import FormSound WalkSound TableSound StatementsSound Unambiguous Tables Errata Examples SpaceExamples.
From Belitskii Require Import Spooled.
From Belitskii Require Import MatricesSound MatrixExamples ModulusExamples CountSound Higman HigmanByStates WrongCounts.
From Belitskii Require Import Commuting Presentation Pattern Averages Pairs DerivationSound OrbitsSound OrbitExamples.

Definition mathematics :=
  (@remove_rule, @eso_sequence, @keep_rule, @covered_rule, @removable_or_kept, @kept_irremovable,
   @scale_rule, @cycle_rule, @cycle_product_invariant, @canonical_iff_kept, @one_canonical_per_orbit,
   @indecomposable_iff_connected,
   @remove_rule_in, @keep_rule_in, @fixed_rule, @removable_or_kept_in, @scale_rule_in, @cycle_rule_in,
   @canonical_iff_kept_in, @one_canonical_per_orbit_in, @shards_cover,
   @similar_plain, @canonical_plain, @classification_plain, @canonical_row_plain, @noncanonical_row_plain,
   @class_number_forms, @class_number_chain, @dual_forms, @forest_sum, @all_forms_step, @shares_add_up).

Definition checkers :=
  (@guarantee_holds, @check_text_sound, @check_spooled_sound, @cover_sound, @fold_walk_sound,
   @spool_meets_hypothesis, @spool_must_keep_rows,
   @check_canonical_in_sound, @check_noncanonical_in_sound,
   @spell_row_inj, @spells_unique, @spell_extent_inj,
   @check_table_sound, @check_lines_sound, @check_canonical_sound, @check_noncanonical_sound).

Definition given_matrices :=
  (@check_reduction_sound, @check_comparison_sound, @right_form, @right_similar, @right_dissimilar,
   @noncanonical_form_fails, @other_orbit_fails, @wrong_similar_fails, @wrong_dissimilar_fails,
   @check_reduction_applicable, @check_comparison_applicable, @rationals_infinite,
   @modulus_form, @form_at_each_root, @form_fails_without_modulus,
   @modulus_comparison, @similar_at_one_root, @similar_fails_at_other_root, @dissimilar_fails_at_one_root).

Definition counts :=
  (@check_count_sound, @add_shares_sound,
   @higman_1, @higman_2, @higman_3, @higman_4, @higman_5, @higman_6, @higman_7, @higman_8,
   @n3_count_claim, @wrong_count_fails, @wrong_exception_fails, @wrong_share_fails,
   @first_shard_count, @second_shard_count, @other_share_fails, @whole_count_fails_for_shard,
   @poset_count, @chain_count_fails_for_poset, @square_count, @class_count_fails_for_square).

Definition counts_by_states :=
  (@commuting_ranks, @pattern_classes, @pattern_nilpotent, @presented_state, @presented_average,
   @average_isomorphic, @branch_rule, @weights_rule, @part_rule, @pair_rule, @absorb_rule, @check_proof_sound, @check_orbits_sound,
   @higman_9, @higman_10, @higman_11, @higman_12,
   @pattern_orbits, @poset_orbits, @chain_orbits_fail_for_poset, @dimension_orbits, @wrong_dimensions_fail,
   @type_orbits, @wrong_type_orbits_fail, @algebra_orbits, @type_orbits_fail_for_algebra,
   @not_nilpotent_fails, @not_chevalley_fails).

Definition tables :=
  (@n7_classification, @n8_classification, @n7_text, @n8_text, @n7_forms_canonical, @n8_forms_canonical, @table_sizes,
   @published_n8_refuted, @erratum_not_canonical, @erratum_condition, @erratum_missing,
   @n3_classification, @missing_row_fails, @extra_row_fails, @repeated_row_fails,
   @nilpotent_table, @poset_table, @poset_table_fails_for_chain, @chain_table_fails_for_poset,
   @dual_table, @transposes_fail_for_dual, @square_table, @triangles_fail_for_square,
   @first_shard_table, @second_shard_table, @other_shard_fails, @whole_table_fails_for_shard, @descending_pair_unstated).

Definition main_theorems := (mathematics, checkers, given_matrices, counts, counts_by_states, tables).
