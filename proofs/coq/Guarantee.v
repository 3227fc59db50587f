(* What is true of the lines that the program prints. It gets them from the functions state_..., and calls no other that checks.
   The proof's lines come from o, own, src and the like, which are arbitrary. soundness/StatementsSound.v proves [guarantee]. *)
From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecMatrices SpecCounts SpecOrbits Spelling Words WordsOrbits Syntax Statements.

Record guarantee : Prop := {
  form_stated S o names is_canonical named n r (ls : S) lines : state_form o names is_canonical named n r ls = Ok lines ->
    exists spell, [/\ good_names spell, spellable n named r && spellable_poset n (obind poset_of named),
                      lines = form_words spell is_canonical named n r &
                      (if is_canonical then canonical_row_in else noncanonical_row_in) (odflt plain named) n r];

  reduction_stated S src names h z symbols A (at_A ls : S) lines cs : let good := spellable_matrix (size_of h) in
    state_reduction src names h z symbols A at_A ls = Ok (lines, cs) ->
    exists spell, [/\ good_names spell, [&& spellable_header h z symbols, good A & spellable_cases good cs],
                      lines = matrices_words spell h z symbols [:: ("A", A)]%string (form_answer spell) cs & reduction h A cs];

  comparison_stated S src names h z symbols A B (at_A at_B ls : S) lines cs : let good := spellable_matrix (size_of h) in
    state_comparison src names h z symbols A B at_A at_B ls = Ok (lines, cs) ->
    exists spell, [/\ good_names spell, [&& spellable_header h z symbols, good A, good B & spellable_cases xpredT cs],
      lines = matrices_words spell h z symbols [:: ("A", A); ("B", B)]%string similarity_answer cs & comparison h A B cs];

  (* If rows wait in a spool, each line that was written with success is read back. *)
  table_stated S o spool file fuel key x (ls : S) lines s :
    (forall write read k text, spool = Some (write, read) -> write k text = true -> read k = Some text) ->
    state_table o spool (List.nth_error file) fuel key x ls = Ok (lines, s) ->
    exists table, [/\ spellable_scope x, spells x table file, classified x table, s = summary_of table & lines = table_words x s];

  cover_stated parts lines : (forall x table, List.In (x, table) parts -> classified x table) ->
    state_cover [seq (part.1, summary_of part.2) | part <- parts] = Ok lines -> let table := flatten (unzip2 parts) in
    exists whole, [/\ spellable_scope whole, classified whole table & lines = cover_words (size parts) whole (summary_of table)];

  count_stated S o own fuel x (ls : S) lines T : state_count o own fuel x ls = Ok (lines, T) ->
    [/\ counted x T, spellable_count x T & lines = count_words x T];

  orbits_stated S o own steps outer fuel s by_dimension (ls : S) lines :
    state_orbits o own steps outer fuel s by_dimension ls = Ok lines ->
    exists x, [/\ orbits_claim x, spellable_orbits x & lines = orbits_words x];

  shares_stated parts lines : (forall x T, List.In (x, T) parts -> counted x T) -> state_shares parts = Ok lines ->
    exists whole T, [/\ counted whole T, spellable_count whole T & lines = shares_words (size parts) whole T] }.
