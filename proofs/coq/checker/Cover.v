(* The test that shards cover: their scopes agree in all but I, and each I from 1 to K occurs once. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Compat Spec SpecSpaces Spelling.

Definition space_code (sp : space) := match sp with Nilpotent => 0 | Dual => 1 | Square => 2 end.

Definition extent_code (x : extent) :=
  let: Extent (Scope n connected partition) sh named := x in
  (n, connected, partition, omap (fun '(Shard i k cut) => (i, k, cut)) sh,
   omap (fun '(Setting sp poset) => (space_code sp, poset)) named).

Lemma extent_code_inj : injective extent_code.
Proof.
move=> [[n c p] sh named] [[n' c' p'] sh' named'] [-> -> -> same_shard same_space]; congr Extent.
  by case: sh sh' same_shard => [[? ? ?]|] [[? ? ?]|] // [-> -> ->].
by case: named named' same_space => [[[] ?]|] [[[] ?]|] // [->].
Qed.

Canonical extent_eqType := eqType_by_code extent extent_code_inj.

Definition index_of (x : extent) : N := if shard_of x is Some sh then shard_index sh else N0.

(* The scope that the shards cover, if they do. *)
Definition cover (xs : seq extent) : option extent :=
  if xs is Extent sc (Some (Shard _ _ cut)) named :: _ then
    let count := size xs in
    let wanted := [seq Extent sc (Some (Shard (N.of_nat i) (N.of_nat count) cut)) named | i <- iota 1 count] in
    if sort (fun x y => N.leb (index_of x) (index_of y)) xs == wanted then Some (Extent sc None named) else None
  else None.
