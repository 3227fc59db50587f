(* The guarantee holds: each function that the program calls gives only the words of a true statement. *)
From Coq Require Import BinNat Ascii String DecimalString.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecMatrices SpecCounts Spelling Unambiguous Words Guarantee.
From Belitskii Require Import Syntax Form Listing Table Cover Count Matrices Orbits Statements.
From Belitskii Require Import FormSound ListingSound TableSound CountSound MatricesSound OrbitsSound.
Set Implicit Arguments.
Unset Strict Implicit.

(* A text that is listed for no name, and has no underscore in front, spells none. *)
Lemma spelling_fresh names text x :
  ~~ String.prefix "_" text -> ~~ has (fun other => String.eqb other.2 text) names -> spelling_in names x <> text.
Proof.
move=> own; elim: names => [_ E | [y other] names IH] /=; first by move: own; rewrite -E /=; case: (digits x).
by case/norP=> /String.eqb_spec differs /IH; case: ifP.
Qed.

Lemma fair_names_good names : fair_names names -> good_names (spelling_in names).
Proof.
elim: names => [_ | [y text] names IH /and4P[is_a_name own fresh /IH[distinct all_names]]].
  by split=> [x x' [/digits_inj] // | x]; rewrite /spelling_in /digits /is_name /=; elim: (Nat.to_uint x).
split=> [x x' | x] /=; last by case: ifP.
have new := spelling_fresh own fresh.
by case: eqnP => [-> | _]; case: eqnP => [-> | _] //; [move/esym/new | move/new | apply: distinct].
Qed.

Lemma summary_flatten tables : foldr add_summaries no_rows (map summary_of tables) = summary_of (flatten tables).
Proof. by elim: tables => //= table tables ->; rewrite summary_cat. Qed.

Theorem guarantee_holds : guarantee.
Proof.
split.
- move=> S o names is_canonical named n r ls lines; rewrite /state_form.
  case E: (if is_canonical then _ else _) => //; case: andP => // -[/fair_names_good ? ?] [<-].
  exists (spelling_in names); split=> //; move/(congr1 (@passes _ _)): E.
  by case: is_canonical; [apply: check_canonical_in_sound | apply: check_noncanonical_in_sound].
- move=> S src names h z symbols A at_A ls lines cs good; rewrite /state_reduction.
  case E: (check_reduction _ _ _ _ _ _) => //; case: ifP => // /andP[/fair_names_good ? ?] [<- <-].
  by exists (spelling_in names); split; last exact: check_reduction_sound E.
- move=> S src names h z symbols A B at_A at_B ls lines cs good; rewrite /state_comparison.
  case E: (check_comparison _ _ _ _ _ _ _ _) => //; case: ifP => // /andP[/fair_names_good ? ?] [<- <-].
  by exists (spelling_in names); split; last exact: check_comparison_sound E.
- move=> S o spool file fuel key x ls lines s kept; rewrite /state_table; set table := Reader _ _ _.
  have read_file : supplies (file_of table) 0 file by apply: numbered_supplies.
  case E: (match spool with Some _ => _ | None => _ end) => [s'|] //; case: ifP => // ? [<- <-].
  suff [rows [? ? ?]] : summarized x file s' by exists rows.
  case: spool kept E => [[write read] kept | _]; last exact: check_text_sound.
  by apply: check_spooled_sound read_file => k text; apply: kept.
- move=> parts lines each; rewrite /state_cover size_map /unzip1 /unzip2 -!map_comp.
  case C: (Cover.cover _) => [whole|] //; case: ifP => // ? [<-]; exists whole; split=> //; first exact: cover_sound C each.
  by rewrite -summary_flatten -map_comp.
- move=> S o own fuel x ls lines T; rewrite /state_count.
  by case E: (check_count _ _ _ _ _ _) => //; case: ifP => // ? [<- <-]; split; first exact: check_count_sound E.
- move=> S o own steps outer fuel s by_dimension ls lines; rewrite /state_orbits.
  by case E: (check_orbits _ _ _ _ _ _ _ _) => [x|] //; case: ifP => // ? [<-]; exists x; split; first exact: check_orbits_sound E.
move=> parts lines each; rewrite /state_shares; case E: (add_shares _) => [[whole T]|] //; case: ifP => // ? [<-].
exists whole, T; split=> //; rewrite /counted; suff -> : shard_of whole = None by apply: add_shares_sound E each.
by move: E; rewrite /add_shares; case C: (Cover.cover _) => //; case: (add_all _ _) => // ? [<- _]; case/cover_shards: C.
Qed.
