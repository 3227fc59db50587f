(* The lines of a certificate after its claim, where they come from, and the ways in which a check can fail. *)
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Compat Spec.
Export String.StringSyntax.
Set Implicit Arguments.
Unset Strict Implicit.

Notation string := String.string.

Definition term := (ends * polynomial)%type.
Record identity := Identity { left_factors : seq polynomial; right_pairs : seq (polynomial * polynomial) }.

Inductive rule :=
  | Split of polynomial
  | Cases of polynomial
  | Derive of condition & identity  (* the rules zero and nonzero *)
  | Absurd of identity
  | Keep of seq term
  | Remove of seq term
  | Cycle of seq nat
  | Scale.

(* A [Bare] rule has no position. A claim that has lines of its own reads an [Other] line with a function of its own. *)
Inductive line := At of ends & rule | Bare of rule | EndLine | Other.

(* A source of items: the one at a place, and the next place. The theorems hold for every oracle of lines. *)
Record oracle (A S : Type) := Oracle { peek : S -> A; advance : S -> S }.

Definition listed : oracle line (seq line) := Oracle (head Other) behead.

(* A row as the walk holds it: its arcs and its conditions, both latest first. *)
Definition leaf := (seq arc * seq condition)%type.

Inductive limit := Nesting | Parameters | Polynomial_size | Lemmas | Limit of string.

Inductive fault :=
  | Past_limit of limit
  | Wrong of string  (* any other fault, in words *)
  | Bad_partition | Bad_row | Unknown_name
  | Expected_position of ends | Expected_reason | Expected_cycle | Expected_end
  | Factor_not_nonzero | Pair_not_zero | Sides_differ
  | Bad_terms | Not_zero_at of ends | Not_nonzero
  | Must_not_keep | Must_not_remove
  | Misplaced_parameter | Bad_cycle | Not_an_arc | Not_forest
  | Other_scope
  | Rows_differ of option (string * nat) & option (string * nat).  (* a row only yielded, and one only listed, with its line *)

Inductive outcome (E T : Type) := Ok of T | Fail of E.
Arguments Ok {E T}.
Arguments Fail {E T}.

Definition passes E T (r : outcome E T) := if r is Ok _ then true else false.

(* A fault in a certificate comes with its place. *)
Notation checked := (outcome fault).
Notation located S := (outcome (fault * S)).

Notation "'let?' x := a 'in' b" := (match a with Ok x => b | Fail f => Fail f end)
  (at level 200, x pattern, a at level 200, b at level 200, only parsing).
Notation "'require' c 'or' f 'in' b" := (if c then b else Fail f)
  (at level 200, c at level 200, f at level 200, b at level 200, only parsing).

Definition locate S T (ls : S) (r : checked T) : located S T := match r with Ok x => Ok x | Fail f => Fail (f, ls) end.

Fixpoint each A B (f : A -> checked B) (s : seq A) : checked (seq B) :=
  if s is x :: s' then let? y := f x in let? ys := each f s' in Ok (y :: ys) else Ok [::].

Definition finish S (o : oracle line S) (ls : S) : located S unit :=
  if peek o ls is EndLine then Ok tt else Fail (Expected_end, ls).

Definition max_nesting := 200.
Definition max_lemmas := 100 * 100.

(* Conditions and rows are equal when they are spelled alike. *)
Definition factor_code f := match f with Number k => inl k | Name x => inr (x, None) | Power x k => inr (x, Some k) end.
Lemma factor_code_inj : injective factor_code. Proof. by do 2![case=> [?|?|? ?]] => //= -[]; congruence. Qed.
Canonical factor_eqType := eqType_by_code factor factor_code_inj.

Definition monomial_code m := match m with Plus fs => (true, fs) | Minus fs => (false, fs) end.
Lemma monomial_code_inj : injective monomial_code. Proof. by do 2![case=> ?] => //= -[->]. Qed.
Canonical monomial_eqType := eqType_by_code monomial monomial_code_inj.

Definition condition_code c := match c with Zero p => (true, p) | Nonzero p => (false, p) end.
Lemma condition_code_inj : injective condition_code. Proof. by do 2![case=> ?] => //= -[->]. Qed.
Canonical condition_eqType := eqType_by_code condition condition_code_inj.

Definition row_code (r : row) := (chains r, extra_arcs r, conditions r).
Lemma row_code_inj : injective row_code. Proof. by move=> [? ? ?] [? ? ?] [-> -> ->]. Qed.
Canonical row_eqType := eqType_by_code row row_code_inj.
