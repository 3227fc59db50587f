(* The checker as OCaml. ExtrOcamlBasic maps booleans, unit, options, pairs and lists to OCaml's own. Numbers stay as Coq
   defines them. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Belitskii Require Import Polynomial Facts Row Form Table.

Set Warnings "-extraction-reserved-identifier,-extraction-opaque-accessed".
Extraction "verified.ml" check_table check_canonical check_noncanonical well_formed well_formed_scope leaf_of
  fact_of known_zero known_nonzero negate.
