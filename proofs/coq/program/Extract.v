(* The checker as OCaml. Every directive here is trusted, with the functions of native.ml that it names.
   ExtrOcamlBasic maps booleans, unit, options, pairs and lists to OCaml's own. *)
From Coq Require Import Extraction ExtrOcamlBasic ZArith.
From mathcomp Require Import ssrnat.
From Belitskii Require Import Spelling Polynomial Facts Frame Row Form Walk Table Cover.
From Belitskii Require Import Matrices Count.

(* Only the successor can make a natural number larger, and it raises an exception instead of overflowing. *)
Extract Inductive nat => "int" [ "0" "Native.succ" ] "(fun zero succ n -> if n = 0 then zero () else succ (n - 1))".
Extract Inlined Constant eqn => "Native.equal".
Extract Inlined Constant leq => "Native.at_most".

(* Binary numbers are Zarith's, of any size. *)
Extract Inductive positive => "Native.big" [ "Native.odd" "Native.even" "Native.one" ] "Native.positive_case".
Extract Inductive N => "Native.big" [ "Native.zero" "" ]
  "(fun zero plus n -> if Native.sign n = 0 then zero () else plus n)".
Extract Inductive Z => "Native.big" [ "Native.zero" "" "Native.neg" ]
  "(fun zero plus minus z -> let s = Native.sign z in if s = 0 then zero () else if s > 0 then plus z else minus (Native.neg z))".
Extract Inlined Constant Z.add => "Native.add".
Extract Inlined Constant Z.mul => "Native.mul".
Extract Inlined Constant Z.eqb => "Native.same".
Extract Inlined Constant Z.ltb => "Native.less".
Extract Inlined Constant Z.log2 => "Native.log2".
Extract Inlined Constant N.add => "Native.add".
Extract Inlined Constant N.mul => "Native.mul".
Extract Inlined Constant N.modulo => "Native.modulo".

(* Unfolding replaces nothing. OCaml would call the first two through a closure. *)
Extraction Inline fst snd Nat.pred.

Set Warnings "-extraction-reserved-identifier,-extraction-opaque-accessed".
Extraction "verified.ml"
  spellable is_scope_line spell_row spell_extent spell_setting spell_polynomial spell_condition letter
  integers fact_of known_zero known_nonzero negate frame_of well_formed well_formed_scope
  check_canonical_in check_noncanonical_in check_text check_spooled cover
  check_reduction check_comparison countable read_total check_count add_shares.
