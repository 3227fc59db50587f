(* The main theorems, gathered in one term. The tests require that Print Assumptions finds no axiom in it. *)
From Belitskii Require Import Rules Dichotomy Eso Cycles Canonical FormSound TableSound Tables Errata Examples.
From Belitskii Require Import Classes Forest Components Shares CountSound Higman WrongCounts.

Definition main_theorems :=
  (@class_number_forms, @class_number_chain, @dual_forms, @forest_sum, @all_forms_step, @shares_add_up,
   @check_count_sound, @add_shares_sound,
   @higman_1, @higman_2, @higman_3, @higman_4, @higman_5, @higman_6, @higman_7, @higman_8,
   @n3_count_claim, @wrong_count_fails, @wrong_exception_fails, @wrong_share_fails,
   @remove_rule, @eso_sequence, @keep_rule, @covered_rule, @removable_or_kept, @kept_irremovable,
   @scale_rule, @cycle_rule, @cycle_product_invariant, @canonical_iff_kept, @one_canonical_per_orbit,
   @check_table_sound, @check_canonical_sound, @check_noncanonical_sound,
   @n7_classification, @n8_classification, @n7_forms_canonical, @n8_forms_canonical, @table_sizes,
   @published_n8_refuted, @erratum_not_canonical, @erratum_condition, @erratum_missing,
   @n3_classification, @missing_row_fails, @extra_row_fails, @repeated_row_fails).
