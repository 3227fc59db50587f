(* The checker as OCaml. ExtrOcamlString maps booleans, unit, options, pairs, lists and characters to OCaml's own, and strings
   to lists of characters. The other directives name the functions of native.ml. *)
From Coq Require Import Extraction ExtrOcamlString ZArith.
From mathcomp Require Import ssrnat.
From Belitskii Require Import Spelling Words Polynomial Facts Frame Row Walk Cover Matrices Count Statements.

Extract Inductive nat => "Native.nat" [ "(Native.nat 0)" "Native.succ" ]
  "(fun zero succ (n : Native.nat) -> if (n :> int) = 0 then zero () else succ (Native.nat ((n :> int) - 1)))".
Extract Inlined Constant eqn => "Native.equal".
Extract Inlined Constant leq => "Native.at_most".

Extract Inductive positive => "Native.positive" [ "Native.odd" "Native.even" "Native.one" ] "Native.positive_case".
Extract Inductive N => "Native.natural" [ "Native.none" "Native.some" ] "Native.natural_case".
Extract Inductive Z => "Native.big" [ "Native.zero" "Native.plus" "Native.minus" ] "Native.big_case".
Extract Inlined Constant Z.add => "Native.add".
Extract Inlined Constant Z.mul => "Native.mul".
Extract Inlined Constant Z.eqb => "Native.same".
Extract Inlined Constant Z.ltb => "Native.less".
Extract Inlined Constant Z.log2 => "Native.log2".
Extract Inlined Constant N.add => "Native.sum".
Extract Inlined Constant N.mul => "Native.product".
Extract Inlined Constant N.modulo => "Native.modulo".

(* Coq's own are slow for large numbers, and take a frame of the stack for each character. *)
Extract Constant decimal => "Native.decimal".
Extract Constant digits => "Native.digits".
Extract Inlined Constant String.append => "Native.append".

(* Unfolding replaces nothing. OCaml would call the first two through a closure. *)
Extraction Inline fst snd Nat.pred.

(* The first line is what verdict.ml calls. The others serve the driver's messages and notes. *)
Set Warnings "-extraction-reserved-identifier,-extraction-opaque-accessed".
Extraction "verified.ml"
  state_form state_reduction state_comparison state_table state_cover state_count state_orbits state_shares count_receipt spell_extent
  is_scope_line spell_row letter frame_of well_formed well_formed_scope countable read_total.
