(* What the program calls. Each function checks one claim, and gives the lines of its statement. *)
From Coq Require Import BinNat String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecMatrices SpecCounts SpecOrbits Spelling Words WordsOrbits.
From Belitskii Require Import Syntax Form Listing Table Cover Locus Count Matrices Orbits.
Local Open Scope string_scope.

(* The names as a certificate spells them. Any other gets a spelling that no certificate has. *)
Fixpoint spelling_in (names : seq (name * string)) (x : name) : string :=
  if names is (y, text) :: others then if eqn x y then text else spelling_in others x else append "_" (digits x).

Fixpoint fair_names (names : seq (name * string)) :=
  if names is (_, text) :: others then
    [&& is_name text, ~~ String.prefix "_" text, ~~ has (fun other => other.2 =? text) others & fair_names others]
  else true.

Definition unspellable := Wrong "this claim has no spelling".

Definition state_form {S} (o : oracle line S) names (is_canonical : bool) (named : option setting) n r (ls : S)
    : located S (seq string) :=
  let? _ := if is_canonical then check_canonical_in o named n r ls else check_noncanonical_in o named n r ls in
  require [&& fair_names names, spellable n named r & spellable_poset n (obind poset_of named)] or (unspellable, ls) in
  Ok (form_words (spelling_in names) is_canonical named n r).

Section Matrices.
Context {S : Type} (src : source S) (names : seq (name * string)) (h : header) (z : name) (symbols : seq name).

Definition names_in_scope := if modulus h is [::] then symbols else z :: symbols.

Definition state_reduction (A : given) (at_A ls : S) : located S (seq string * cases given) :=
  let? cs := check_reduction src h names_in_scope A at_A ls in
  let good := spellable_matrix (size_of h) in
  require fair_names names && [&& spellable_header h z symbols, good A & spellable_cases good cs] or (unspellable, at_A) in
  Ok (matrices_words (spelling_in names) h z symbols [:: ("A", A)] (form_answer (spelling_in names)) cs, cs).

Definition state_comparison (A B : given) (at_A at_B ls : S) : located S (seq string * cases bool) :=
  let? cs := check_comparison src h names_in_scope A B at_A at_B ls in
  let good := spellable_matrix (size_of h) in
  require fair_names names && [&& spellable_header h z symbols, good A, good B & spellable_cases xpredT cs]
  or (unspellable, at_A) in
  Ok (matrices_words (spelling_in names) h z symbols [:: ("A", A); ("B", B)] similarity_answer cs, cs).

End Matrices.

(* Line k of the table's file is [line_at k]. If there is a [spool], it is the two functions of [check_spooled]. *)
Definition state_table {S} (o : oracle line S) spool (line_at : nat -> option string) fuel key (x : extent) (ls : S)
    : located S (seq string * summary) :=
  let table := Reader (Oracle line_at succn) fuel key in
  let? s := if spool is Some (write, read) then check_spooled o x write read table 0 ls else check_text o x table 0 ls in
  require spellable_scope x or (unspellable, ls) in Ok (table_words x s, s).

Definition state_cover (parts : seq (extent * summary)) : checked (seq string) :=
  if cover (unzip1 parts) is Some whole then
    require spellable_scope whole or unspellable in
    Ok (cover_words (size parts) whole (foldr add_summaries no_rows (unzip2 parts)))
  else Fail (Wrong "the shards do not cover").

Definition complaint (found : total) : string :=
  concat "" ("the walks give " :: spell_in_t (generic found) ::
             [seq concat "" [:: ", or in characteristic "; decimal l.1; " "; spell_in_t l.2] | l <- exceptions found]).

Definition state_count {S} (o : oracle line S) (own : S -> count_line) fuel (x : extent) (ls : S)
    : located S (seq string * total) :=
  let? T := check_count o own fuel complaint x ls in
  require spellable_count x T or (unspellable, ls) in Ok (count_words x T, T).

Definition state_shares (parts : seq (extent * total)) : checked (seq string) :=
  let? (whole, T) := add_shares parts in
  require spellable_count whole T or unspellable in Ok (shares_words (size parts) whole T).

Definition state_orbits {S} (o : oracle line S) own steps outer fuel (s : orbits_subject) (by_dimension : bool) (ls : S)
    : located S (seq string) :=
  let? x := check_orbits o own steps outer fuel s by_dimension ls in
  require spellable_orbits x or (unspellable, ls) in Ok (orbits_words x).
