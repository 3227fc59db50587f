(* The main theorems, gathered in one term. The tests require that Print Assumptions finds no axiom in it. *)
From Belitskii Require Import Rules Dichotomy Cycles Canonical Paper Eso Shards Indecomposable Classes Forest Components Shares.
From Belitskii Require Import FormSound WalkSound TableSound Unambiguous Tables Errata Examples.
From Belitskii Require Import MatricesSound MatrixExamples CountSound Higman WrongCounts.

Definition mathematics :=
  (@remove_rule, @eso_sequence, @keep_rule, @covered_rule, @removable_or_kept, @kept_irremovable,
   @scale_rule, @cycle_rule, @cycle_product_invariant, @canonical_iff_kept, @one_canonical_per_orbit,
   @indecomposable_iff_connected,
   @remove_rule_in, @keep_rule_in, @fixed_rule, @removable_or_kept_in, @scale_rule_in, @cycle_rule_in,
   @canonical_iff_kept_in, @one_canonical_per_orbit_in, @shards_cover,
   @similar_plain, @canonical_plain, @classification_plain, @canonical_row_plain, @noncanonical_row_plain,
   @class_number_forms, @class_number_chain, @dual_forms, @forest_sum, @all_forms_step, @shares_add_up).

Definition checkers :=
  (@check_text_sound, @check_spooled_sound, @cover_sound, @fold_walk_sound,
   @check_canonical_in_sound, @check_noncanonical_in_sound,
   @spell_row_inj, @spells_unique, @spell_extent_inj,
   @check_table_sound, @check_lines_sound, @check_canonical_sound, @check_noncanonical_sound).

Definition given_matrices :=
  (@check_reduction_sound, @check_comparison_sound, @right_form, @right_similar, @right_dissimilar,
   @noncanonical_form_fails, @other_orbit_fails, @wrong_similar_fails, @wrong_dissimilar_fails).

Definition counts :=
  (@check_count_sound, @add_shares_sound,
   @higman_1, @higman_2, @higman_3, @higman_4, @higman_5, @higman_6, @higman_7, @higman_8,
   @n3_count_claim, @wrong_count_fails, @wrong_exception_fails, @wrong_share_fails).

Definition tables :=
  (@n7_classification, @n8_classification, @n7_text, @n8_text, @n7_forms_canonical, @n8_forms_canonical, @table_sizes,
   @published_n8_refuted, @erratum_not_canonical, @erratum_condition, @erratum_missing,
   @n3_classification, @missing_row_fails, @extra_row_fails, @repeated_row_fails).

Definition main_theorems := (mathematics, checkers, given_matrices, counts, tables).
