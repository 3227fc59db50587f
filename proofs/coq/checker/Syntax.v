(* The lines of a certificate after its claim, and the ways in which a check can fail. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec.
Set Implicit Arguments.
Unset Strict Implicit.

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

(* [Branch] is the split of a refutation, which has no position. *)
Inductive line := At of ends & rule | Branch of polynomial | EndLine.

(* A row as the walk holds it: its arcs and its conditions, both latest first. *)
Definition leaf := (seq arc * seq condition)%type.

Inductive limit := Nesting | Parameters | Polynomial_size.

Inductive fault :=
  | Past_limit of limit
  | Bad_partition | Bad_row | Unknown_name
  | Expected_position of ends | Expected_reason | Expected_cycle | Expected_end
  | Factor_not_nonzero | Pair_not_zero | Sides_differ
  | Bad_terms | Not_zero_at of ends | Not_nonzero
  | Must_not_keep | Must_not_remove
  | Misplaced_parameter | Bad_cycle | Not_an_arc | Not_forest
  | Row_missing of leaf | Row_not_proved of leaf.

Inductive outcome (E T : Type) := Ok of T | Fail of E.
Arguments Ok {E T}.
Arguments Fail {E T}.

Definition passes E T (r : outcome E T) := if r is Ok _ then true else false.

(* A fault in a certificate comes with the lines from the faulty one on. *)
Notation checked := (outcome fault).
Notation located := (outcome (fault * seq line)).

Notation "'let?' x := a 'in' b" := (match a with Ok x => b | Fail f => Fail f end)
  (at level 200, x pattern, a at level 200, b at level 200, only parsing).
Notation "'require' c 'or' f 'in' b" := (if c then b else Fail f)
  (at level 200, c at level 200, f at level 200, b at level 200, only parsing).

Definition locate T (ls : seq line) (r : checked T) : located T :=
  match r with Ok x => Ok x | Fail f => Fail (f, ls) end.

Fixpoint each A B (f : A -> checked B) (s : seq A) : checked (seq B) :=
  if s is x :: s' then let? y := f x in let? ys := each f s' in Ok (y :: ys) else Ok [::].

Definition max_nesting := 200.

(* Conditions are equal when they are spelled alike. *)
Definition factor_code f := match f with Number k => inl k | Name x => inr (x, None) | Power x k => inr (x, Some k) end.
Lemma factor_code_inj : injective factor_code. Proof. by do 2![case=> [?|?|? ?]] => //= -[]; congruence. Qed.
Canonical factor_eqType := EqType factor (InjEqMixin factor_code_inj).

Definition monomial_code m := match m with Plus fs => (true, fs) | Minus fs => (false, fs) end.
Lemma monomial_code_inj : injective monomial_code. Proof. by do 2![case=> ?] => //= -[->]. Qed.
Canonical monomial_eqType := EqType monomial (InjEqMixin monomial_code_inj).

Definition condition_code c := match c with Zero p => (true, p) | Nonzero p => (false, p) end.
Lemma condition_code_inj : injective condition_code. Proof. by do 2![case=> ?] => //= -[->]. Qed.
Canonical condition_eqType := EqType condition (InjEqMixin condition_code_inj).
