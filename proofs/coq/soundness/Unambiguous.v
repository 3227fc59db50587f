(* The spellings of Spelling.v are unambiguous, so a file spells at most one table. Each proof cuts a text where the first
   character of another kind stands. *)
From Coq Require Import BinNat Ascii String DecimalString DecimalN DecimalNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces Spelling.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope string_scope.
Local Infix "++" := append.
Implicit Types (P Q : ascii -> bool) (s t : string).

(** * Cutting *)

Fixpoint only P s := if s is String c rest then P c && only P rest else true.
Definition stops P s := if s is String c _ then ~~ P c else true.
Fixpoint one_of (chars : string) (c : ascii) := if chars is String d rest then (c =? d)%char || one_of rest c else false.

Lemma append_nil s : s ++ "" = s.
Proof. by elim: s => //= c s ->. Qed.

Lemma appendA s t u : (s ++ t) ++ u = s ++ t ++ u.
Proof. by elim: s => //= c s ->. Qed.

Lemma only_append P s t : only P (s ++ t) = only P s && only P t.
Proof. by elim: s => //= c s ->; rewrite andbA. Qed.

Lemma only_sub P Q s : (forall c, P c -> Q c) -> only P s -> only Q s.
Proof. by move=> sub; elim: s => //= c s IH /andP[/sub-> /IH]. Qed.

Lemma cut P s s' t t' : s ++ t = s' ++ t' -> only P s -> only P s' -> stops P t -> stops P t' -> s = s' /\ t = t'.
Proof.
elim: s s' => [|c s IH] [|c' s'] //=; try by [move=> -> _ /andP[+ _] /= /negP | move=> <- /andP[+ _] _ _ /= /negP].
by case=> -> /IH same /andP[_ ?] /andP[_ ?] ? ?; case: same => // ->.
Qed.

Lemma concat_cons sep s items : concat sep (s :: items) = s ++ if items is [::] then "" else sep ++ concat sep items.
Proof. by case: items; rewrite /= ?append_nil. Qed.

Lemma only_concat T P sep (f : T -> string) items : only P sep -> (forall x, only P (f x)) -> only P (concat sep (map f items)).
Proof.
move=> ok each; elim: items => // x items; rewrite map_cons concat_cons only_append each.
by case: items => // y items IH; rewrite only_append ok.
Qed.

(* A separator starts with a character that no item has. *)
Lemma concat_inj T P (good : T -> bool) (f : T -> string) c sep xs ys :
  concat (String c sep) (map f xs) = concat (String c sep) (map f ys) -> filled good xs -> filled good ys ->
  ~~ P c -> (forall x, only P (f x)) -> (forall x y, f x = f y -> good x -> good y -> x = y) -> xs = ys.
Proof.
move=> + + + no each inj; elim: xs ys => // x xs IH [|y ys] //; rewrite !map_cons !concat_cons => E /andP[gx gxs] /andP[gy gys].
case: (cut (P := P) E) => // [||/inj-> //]; [by case: (xs) | by case: (ys) |].
case: xs ys IH gxs gys {E} => [|x' xs] [|y' ys] // IH gxs gys E; congr (_ :: _); apply: IH => //.
by move: (concat _ _) (concat _ _) E => s t []; elim: sep => //= d sep IH [/IH].
Qed.

Lemma filled_all T (good : T -> bool) x xs : all good (x :: xs) -> filled good (x :: xs).
Proof. by []. Qed.

(** * Kinds of character *)

Definition digit := one_of "0123456789".
Definition besides (chars : string) (c : ascii) := ~~ one_of chars c.

(* Anything but the format's punctuation. *)
Definition wordy := besides " ^*+-=!,|:".

Lemma uint_digits d : only digit (NilEmpty.string_of_uint d).
Proof. by elim: d. Qed.

Lemma uint_inj : injective NilEmpty.string_of_uint.
Proof. exact: pcan_inj NilEmpty.usu. Qed.

Lemma digits_inj : injective digits.
Proof. by move=> k l /uint_inj/DecimalNat.Unsigned.to_uint_inj. Qed.

Lemma decimal_inj : injective decimal.
Proof. by move=> k l /uint_inj/DecimalN.Unsigned.to_uint_inj. Qed.

Lemma only_one_of P chars s : only P chars -> only (one_of chars) s -> only P s.
Proof.
move=> each; apply: only_sub => c; elim: chars each => //= d chars IH /andP[ok /IH later].
by case: Ascii.eqb_spec => [-> | _].
Qed.

Lemma only_uint P d : only P "0123456789" -> only P (NilEmpty.string_of_uint d).
Proof. by move/only_one_of; apply; apply: uint_digits. Qed.

Lemma besides_sub chars more c : only (one_of more) chars -> besides more c -> besides chars c.
Proof.
move=> each; apply: contra; elim: chars each => //= d chars IH /andP[ok /IH later].
by case: Ascii.eqb_spec => [-> | _].
Qed.

(* Names differ, have no punctuation, and are not numbers. *)
Definition naming (spell_name : name -> string) :=
  [/\ injective spell_name, forall x, only wordy (spell_name x) & forall x, ~~ only digit (spell_name x)].

Lemma digits_nonempty k : digits k <> "".
Proof.
move=> E; have /uint_inj none : digits k = NilEmpty.string_of_uint Decimal.Nil := E.
by have := DecimalNat.Unsigned.of_to k; rewrite none /= => zero; rewrite -zero in E.
Qed.

Lemma letter_naming : naming letter.
Proof.
have small (good : nat -> bool) : all good (iota 0 26) -> forall x, x < 26 -> good x.
  by move=> /allP each x lt; rewrite each ?mem_iota.
have single x : x < 26 -> (String.length (letter x) == 1) && (String.index 0 (letter x) "abcdefghijklmnopqrstuvwxyz" == Some x).
  by move: x; apply: small.
have long x : 26 <= x -> String.length (letter x) != 1.
  by rewrite /letter => /leq_gtF->; case: (digits x.+1) (@digits_nonempty x.+1).
split=> [x y E | x | x].
2,3: by case: (ltnP x 26) => [|le]; [move: x; apply: small | rewrite /letter (leq_gtF le) //; apply: only_uint].
case: (ltnP x 26) (ltnP y 26) => [/single/andP[one /eqP at_x] | lex] [/single/andP[one' /eqP at_y] | ley].
- by move: at_x; rewrite E at_y => -[].
- by have := long y ley; rewrite -E one.
- by have := long x lex; rewrite E one'.
by move: E; rewrite /letter (leq_gtF lex) (leq_gtF ley) => -[/digits_inj[]].
Qed.

(** * Vertices *)

Lemma only_vertices P n vertices : only P " 0123456789" -> only P (spell_vertices n vertices).
Proof. by case/andP=> space ok; apply: only_concat => [|k]; [case: ifP; rewrite /= ?space | apply: only_uint]. Qed.

Lemma vertices_inj n xs ys : spell_vertices n xs = spell_vertices n ys -> filled (leq^~ n) xs -> filled (leq^~ n) ys -> xs = ys.
Proof.
rewrite /spell_vertices; case: ifP => [narrow | _ E fx fy]; last first.
  by apply: (concat_inj (P := digit) E fx fy) => // [k | k l /digits_inj //]; apply: uint_digits.
have single k : k <= n -> exists c, digits k = String c "".
  by move/leq_ltn_trans/(_ narrow); do 10![case: k => [|k]; first by eexists].
have joined k ks : concat "" (map digits (k :: ks)) = digits k ++ concat "" (map digits ks).
  by rewrite map_cons concat_cons; case: ks.
suff : concat "" (map digits xs) = concat "" (map digits ys) -> all (leq^~ n) xs -> all (leq^~ n) ys -> xs = ys.
  by case: xs ys => // ? ? [].
elim: xs ys => [|k xs IH] [|l ys] //; rewrite !joined.
- by move=> + _ /andP[/single[c E] _]; rewrite E.
- by move=> + /andP[/single[c E] _]; rewrite E.
move=> + /andP[/single[c Ek] fx] /andP[/single[d El] fy]; rewrite Ek El => -[same /IH-> //].
by rewrite (@digits_inj k l) // Ek El same.
Qed.

Lemma only_chains P n chains : only P "| 0123456789" -> only P (spell_chains n chains).
Proof. by case/andP=> bar ok; apply: only_concat => [|c]; [rewrite /= bar | apply: only_vertices]. Qed.

Lemma chains_inj n xs ys : spell_chains n xs = spell_chains n ys -> spellable_chains n xs -> spellable_chains n ys -> xs = ys.
Proof.
by move=> E fx fy; apply: (concat_inj (P := besides "|") E fx fy) => // [c|]; [apply: only_vertices | apply: vertices_inj].
Qed.

Lemma pair_inj c (p q : ends) : ~~ digit c -> digits p.1 ++ String c (digits p.2) = digits q.1 ++ String c (digits q.2) -> p = q.
Proof.
case: p q => i j [k l] no E; case: (cut (P := digit) E) => //; try exact: uint_digits.
by move=> /digits_inj/= -> [/digits_inj->].
Qed.

(** * Rows *)

Section Rows.
Variables (spell_name : name -> string) (n : nat) (in_a_space : bool).
Hypothesis named : naming spell_name.
Local Notation factor := (spell_factor spell_name).
Local Notation product fs := (concat "*" (map factor fs)).
Local Notation polynomial := (spell_polynomial spell_name).
Local Notation condition := (spell_condition spell_name).
Local Notation arc := (spell_arc spell_name n in_a_space).

(* [chars] is some punctuation. *)
Lemma only_name chars x : only (one_of " ^*+-=!,|:") chars -> only (besides chars) (spell_name x).
Proof. by case: named => _ /(_ x) + _ sub; apply: only_sub => c; apply: besides_sub. Qed.

Lemma only_factor f : only (besides " *+-=!,") (factor f).
Proof. by case: f => [k | x | x k]; rewrite /= ?only_append ?only_name //=; apply: only_uint. Qed.

Lemma factor_inj : injective factor.
Proof.
have [name_inj _ no_number] := named.
pose parts f :=
  match f with Number k => (decimal k, "") | Name x => (spell_name x, "") | Power x k => (spell_name x, "^" ++ digits k) end.
have E f : factor f = (parts f).1 ++ (parts f).2 by case: f => * /=; rewrite ?append_nil.
have front f : only (besides "^") (parts f).1 by case: f => *; [apply: only_uint | apply: only_name | apply: only_name].
have back f : stops (besides "^") (parts f).2 by case: f.
have other k x : decimal k <> spell_name x by move=> same; have := no_number x; rewrite -same uint_digits.
move=> f g; rewrite !E => /(cut (P := besides "^"))[] //.
case: f g => [k | x | x k] [l | y | y l] //=; try by [move/other | move/esym/other | move/decimal_inj-> | move/name_inj->].
by move=> /name_inj-> [/digits_inj->].
Qed.

Lemma only_product fs : only (besides " +-=!,") (product fs).
Proof. by apply: only_concat => // f; apply: only_sub (only_factor f) => c; apply: besides_sub. Qed.

Lemma product_inj fs gs : product fs = product gs -> filled xpredT fs -> filled xpredT gs -> fs = gs.
Proof. by move=> E ff fg; apply: (concat_inj E ff fg _ only_factor) => // f g /factor_inj. Qed.

Lemma product_nonempty fs : filled xpredT fs -> product fs <> "".
Proof.
case: fs => // f fs _; rewrite map_cons concat_cons; have [_ _ no_number] := named.
case: f => [k | x | x k] /=; try by case: (spell_name x) (no_number x).
case E: (decimal k) => //; have /uint_inj none : decimal k = NilEmpty.string_of_uint Decimal.Nil := E.
by have := DecimalN.Unsigned.of_to k; rewrite none /= => zero; rewrite -zero in E.
Qed.

Let signed (p : Spec.polynomial) := concat "" (map (spell_monomial spell_name "+") p).

Let signed_cons m p : signed (m :: p) = spell_monomial spell_name "+" m ++ signed p.
Proof. by rewrite /signed map_cons concat_cons; case: p. Qed.

Lemma only_polynomial p : only (besides " =!,") (polynomial p).
Proof.
have products fs : only (besides " =!,") (product fs) by apply: only_sub (only_product fs) => c; apply: besides_sub.
by case: p => // m p; rewrite /= only_append only_concat ?andbT //; [case: m | case] => fs; apply: products.
Qed.

Lemma polynomial_inj p q : polynomial p = polynomial q -> spellable_polynomial p -> spellable_polynomial q -> p = q.
Proof.
pose good := fun '(Plus fs | Minus fs) => filled xpredT fs.
have stop r : stops (besides " +-=!,") (signed r) by case: r => // -[] ? ?; rewrite signed_cons.
have signed_inj r r' : signed r = signed r' -> all good r -> all good r' -> r = r'.
  elim: r r' => [|m r IH] [|m' r'] //; rewrite !signed_cons; [by case: m' | by case: m |].
  case: m m' => fs [] gs // E /andP[ff fr] /andP[fg fr']; injection E => {}E;
  by have [/product_inj-> // /IH->] := cut E (only_product _) (only_product _) (stop _) (stop _).
have no_sign fs s t : filled xpredT fs -> product fs ++ s <> "-" ++ t.
  by move/product_nonempty; case: (product fs) (only_product fs) => // c rest + _ [E]; rewrite E.
case: p q => // m p [] // m' q E fp fq; apply: (signed_inj _ _ _ fp fq); rewrite !signed_cons.
case: m m' E fp fq => fs [] gs E /andP[ff _] /andP[fg _]; [exact: (congr1 (String "+") E) | | | exact: E].
  by case: (no_sign _ _ _ ff E).
by case: (no_sign _ _ _ fg (esym E)).
Qed.

Lemma only_condition c : only (besides ",") (condition c).
Proof. by case: c => p; rewrite /= only_append andbT; apply: only_sub (only_polynomial p) => c; apply: besides_sub. Qed.

Lemma condition_inj c d : let good '(Zero p | Nonzero p) := spellable_polynomial p in
  condition c = condition d -> good c -> good d -> c = d.
Proof.
by case: c d => p [] q /= E fp fq; have [/polynomial_inj-> //] := cut E (only_polynomial _) (only_polynomial _) isT isT.
Qed.

Let ends_part (a : Spec.arc) := if in_a_space then digits a.1.1 ++ "," ++ digits a.1.2 else spell_vertices n [:: a.1.1; a.1.2].

Let only_ends P a : only P ", 0123456789" -> only P (ends_part a).
Proof.
case/andP=> comma ok; rewrite /ends_part; case: ifP => _; last exact: only_vertices.
by case/andP: ok => _ ok; rewrite !only_append /= comma !only_uint.
Qed.

Lemma arc_inj a b : arc a = arc b -> (a.1.1 <= n) && (a.1.2 <= n) -> (b.1.1 <= n) && (b.1.2 <= n) -> a = b.
Proof.
move=> E fa fb; case: (cut (P := besides "=") E); try exact: only_ends; [by case: a.2 | by case: b.2 |].
case: a b fa fb {E} => [[i j] x] [[k l] y] fa fb front back; congr (_, _); last first.
  by have [name_inj _ _] := named; case: x y back {fa fb front} => [x|] [y|] // [/name_inj->].
case: in_a_space front => [|/vertices_inj]; first exact: (@pair_inj "," (i, j) (k, l)).
by rewrite /= !andbT => /(_ fa fb)[-> ->].
Qed.

Lemma only_arc a : only (besides "|-") (arc a).
Proof. by rewrite only_append [only _ _]only_ends //; case: a.2 => // x; apply: only_name. Qed.

(* Arcs may hold spaces and a w, but a space in them is followed by a digit. *)
Fixpoint spaced (s : string) :=
  if s is String c rest then ((c =? " ")%char ==> ~~ stops digit rest) && spaced rest else true.

Lemma spaced_append s t : spaced s -> spaced t -> spaced (s ++ t).
Proof. by move=> + ok; elim: s => //= c s IH /andP[+ /IH->]; rewrite andbT; case: (s) => //; case: (_ =? _)%char. Qed.

Lemma spaced_word s : only (besides " ") s -> spaced s.
Proof. by elim: s => //= c s IH /andP[+ /IH->]; rewrite /besides /= orbF => /negPf->. Qed.

Lemma spaced_arc a : spaced (arc a).
Proof.
have number k : spaced (digits k) by apply/spaced_word/only_uint.
apply: spaced_append; last by case: a.2 => // x; apply/spaced_word/only_name.
rewrite /spell_vertices; case: in_a_space; last case: ifP => _; apply: spaced_append; rewrite //= number andbT.
have := uint_digits (Nat.to_uint a.1.2); rewrite -/(digits _).
by case: (digits _) (@digits_nonempty a.1.2) => // c s _ /andP[/= ->].
Qed.

Lemma cut_at_where s s' t t' : s ++ t = s' ++ t' -> spaced s -> spaced s' ->
  (t = "" \/ exists u, t = " where " ++ u) -> (t' = "" \/ exists u, t' = " where " ++ u) -> s = s' /\ t = t'.
Proof.
have clash c r u w : spaced (String c r) -> (u = "" \/ exists v, u = " where " ++ v) -> u <> String c r ++ w.
  by move=> + [-> // | [v ->] [Ec]]; rewrite -Ec; case: r => // d r + [Ed]; rewrite -Ed.
move=> + + + ok ok'; elim: s s' => [|c s IH] [|c' s'] //.
- by move=> E _ /clash/(_ ok E).
- by move=> /esym E /clash/(_ ok' E).
by case=> -> /IH same /andP[_ ?] /andP[_ ?]; case: same => // ->.
Qed.

Theorem spell_row_inj r r' : spell_row spell_name n in_a_space r = spell_row spell_name n in_a_space r' ->
  spellable n in_a_space r -> spellable n in_a_space r' -> r = r'.
Proof.
case: r r' => cs s ds [cs' s' ds']; rewrite /spell_row; cbn [chains extra_arcs conditions].
move=> E /and3P[fc fs fd] /and3P[fc' fs' fd'].
have front x : only (besides ":") (if in_a_space then digits n ++ "x" ++ digits n else spell_chains n x).
  by case: ifP => _; [rewrite !only_append !only_uint | apply: only_chains].
have [same_chains {}E] := cut E (front _) (front _) isT isT; injection E => {}E.
have middle (x : seq Spec.arc) : spaced (if x is [::] then "-" else concat "|" (map arc x)).
  case: x => // a x; elim: x a => [|b x IH] a; first exact: spaced_arc.
  exact: (@spaced_append _ ("|" ++ _) (spaced_arc a) (IH b)).
have back (x : seq Spec.condition) (t := if x is [::] then "" else " where " ++ concat ", " (map condition x)) :
  t = "" \/ exists u, t = " where " ++ u by case: x @t; [left | right; eexists].
have [same_arcs same_conditions] := cut_at_where E (middle _) (middle _) (back _) (back _); congr Row.
- by move: fc fc' same_chains; case: (in_a_space) => [/nilP/= -> /nilP/= -> | ? ? /chains_inj->].
- have no_dash x : concat "|" (map arc x) <> "-".
    suff : only (besides "-") (concat "|" (map arc x)) by move=> + same; rewrite same.
    by apply: only_concat => // a; apply: only_sub (only_arc a) => c; apply: besides_sub.
  case: s s' same_arcs fs fs' {E fc fc' fd fd'} => [|a s] [|a' s'] // same fs fs'.
  + by case: (no_dash _ (esym same)).
  + by case: (no_dash _ same).
  exact: (concat_inj same (filled_all fs) (filled_all fs') _ only_arc arc_inj).
case: ds ds' same_conditions fd fd' {E fc fc' fs fs'} => [|d ds] [|d' ds'] // same fd fd'; injection same => {}same.
apply: (@concat_inj _ (besides ",") _ condition "," " " (d :: ds) (d' :: ds') same (filled_all fd) (filled_all fd')) => //.
  exact: only_condition.
exact: condition_inj.
Qed.

End Rows.

(** A file spells at most one table. *)
Theorem spells_unique x table table' file : spells x table file -> spells x table' file -> table = table'.
Proof.
case=> good E [good']; rewrite {}E => -[]; elim: table table' good good' => [|r table IH] [|r' table'] //.
by case/andP=> fr /IH later /andP[fr' /later {}later] [/(spell_row_inj letter_naming)-> // /later->].
Qed.

(** * Scopes *)

Lemma pairs_inj : injective spell_pairs.
Proof.
pose spell (p : ends) := digits p.1 ++ "<" ++ digits p.2.
have each p : only (besides ",-") (spell p) by rewrite !only_append !only_uint.
have no_dash x : concat "," (map spell x) <> "-".
  suff : only (besides "-") (concat "," (map spell x)) by move=> + same; rewrite same.
  by apply: only_concat => // p; apply: only_sub (each p) => c; apply: besides_sub.
move=> [|p s] [|q t] // same; [by case: (no_dash _ (esym same)) | by case: (no_dash _ same) |].
by apply: (concat_inj (good := xpredT) same _ _ _ each) => //; rewrite ?[filled _ _]all_predT // => ? ? /pair_inj->.
Qed.

Lemma spell_setting_inj : injective spell_setting.
Proof. by move=> [[] [s|]] [[] [t|]] // E; injection E => /pairs_inj->. Qed.

Theorem spell_extent_inj x y : spell_extent x = spell_extent y -> spellable_extent x -> spellable_extent y -> x = y.
Proof.
case: x y => [[n c p] sh named] [[n' c' p'] sh' named']; rewrite /spell_extent /spellable_extent.
cbn [scope_of order only_partition space_named].
set t := (if p is Some _ then _ else _) ++ _; set t' := (if p' is Some _ then _ else _) ++ _.
set u := _ ++ t; set u' := _ ++ t' => E fx fy.
have number d s d' s' : NilEmpty.string_of_uint d ++ s = NilEmpty.string_of_uint d' ++ s' -> stops digit s -> stops digit s' ->
    NilEmpty.string_of_uint d = NilEmpty.string_of_uint d' /\ s = s'.
  by move/(cut (P := digit)); apply; apply: uint_digits.
case/number: E => [||/digits_inj same_n E]; [by case: (c) | by case: (c') |]; rewrite -{n'}same_n in t' u' fy E *.
have {E} [-> E] : c = c' /\ u = u' by move: (u) (u') E; case: (c) (c') => -[] // ? ? [].
have {E} [-> E] : sh = sh' /\ t = t'.
  have stop : stops digit t && stops digit t' by rewrite /t /t'; case: (p) (p') (named) (named') => [?|] [?|] [?|] [?|].
  case/andP: stop => stop stop'; move: E; rewrite /u /u'; case: sh sh' {u u'} => [[i k l]|] [[i' k' l']|] //.
  - rewrite !appendA => E; injection E => /number[] // /decimal_inj-> [/number[] // /decimal_inj->].
    by case=> /number[] // /digits_inj->.
  - by rewrite /t'; case: (p') (named') => [?|] [?|].
  by rewrite /t; case: (p) (named) => [?|] [?|].
move: E; rewrite /t /t'; case: p p' named named' fx fy {t t' u u'} => [cs|] [cs'|] [s|] [s'|]; rewrite ?andbF ?andbT // => fx fy.
  by rewrite !append_nil => -[/chains_inj->].
by move=> E; rewrite (@spell_setting_inj s s') //; move: (spell_setting s) (spell_setting s') E => ? ? [].
Qed.
