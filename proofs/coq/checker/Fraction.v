(* Given matrices in normal form, and the rules that only compute with them: conjugate, differ, support and product. *)
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Spelling Syntax Polynomial Graph Facts Frame Sparse.

Bind Scope string_scope with String.string.

Record fraction := Fraction { dividends : seq (seq poly); divisor : poly }.

Definition dividend (M : fraction) (p : ends) : poly := nth [::] (nth [::] (dividends M) p.1.-1) p.2.-1.

Definition wrong_at (words : string) (p : ends) : fault :=
  Wrong (String.append words (String.append (digits p.1) (String.append "," (digits p.2)))).

(* Unlike [each], it keeps no results, and so takes no stack. *)
Fixpoint at_each (test : ends -> checked unit) (cells : seq ends) : checked unit :=
  if cells is p :: others then let? _ := test p in at_each test others else Ok tt.

Section Fraction.
Variables (h : header) (R : algebra) (f : frame).
Local Notation n := (size_of h).
Local Notation g := (group_of h).

Definition at_each_cell (test : ends -> checked unit) : checked unit := at_each test (grid n).

(* Where A, B and C may have an entry, and where G may. *)
Definition space_cell (p : ends) :=
  if g is GroupD then true else is_position f p || (if space_of (setting_of h) is Nilpotent then eqn p.1 p.2 else false).
Definition group_cell (p : ends) := eqn p.1 p.2 || (if g is GroupD then false else is_relation f p).

Definition read_fraction (allowed : ends -> bool) (M : given) : checked fraction :=
  let? rows := each (each (read R)) (numerators M) in
  let? d := read R (denominator M) in
  let M' := Fraction rows d in
  let? _ := at_each_cell (fun p =>
    require allowed p || nilp (dividend M' p) or wrong_at "the matrix must be zero at " p in Ok tt) in
  Ok M'.

Fixpoint dot (xs ys : seq poly) (sum : poly) : checked poly :=
  match xs, ys with
  | x :: xs', y :: ys' => if nilp x || nilp y then dot xs' ys' sum else let? xy := times R x y in dot xs' ys' (xy ++ sum)
  | _, _ => reduced R sum
  end.

Definition tabulate (value : ends -> poly) : seq (seq poly) := mkseq (fun i => mkseq (fun k => value (i.+1, k.+1)) n) n.
Definition rows_of (M : fraction) := tabulate (dividend M).
Definition columns_of (M : fraction) := tabulate (fun p => dividend M (flip p)).

Definition scaled_product (d : poly) (rows columns : seq (seq poly)) (p : ends) : checked poly :=
  let? x := dot (nth [::] rows p.1.-1) (nth [::] columns p.2.-1) [::] in times R d x.

Variable facts : seq fact.

Definition invertible (G : fraction) : checked unit :=
  at_each_cell (fun p =>
    if eqn p.1 p.2 then
      require known_nonzero R facts (dividend G p) or wrong_at "G is not known nonzero at " p in
      require if g is GroupU then same_poly (dividend G p) (dividend G (1, 1)) else true
      or Wrong "under U, the diagonal entries of G must be equal" in Ok tt
    else Ok tt).

Definition conjugates (G M C : fraction) : checked unit :=
  require known_nonzero R facts (divisor C) or Wrong "the denominator is not known nonzero" in
  let? _ := invertible G in
  let: (G_rows, M_columns, C_rows, G_columns) := (rows_of G, columns_of M, rows_of C, columns_of G) in
  at_each_cell (fun p =>
    if (if space_of (setting_of h) is Dual then is_position f p else true) then
      let? x := scaled_product (divisor C) G_rows M_columns p in
      let? y := scaled_product (divisor M) C_rows G_columns p in
      zero_sum R facts p (x ++ negate y)
    else Ok tt).

(* The graph of a form does not depend on the symbols. *)
Definition arcs_known (C : fraction) : checked unit :=
  at_each_cell (fun p =>
    let x := dividend C p in
    require is_position f p && ~~ nilp x ==> known_nonzero R facts x or wrong_at "C is neither 0 nor known nonzero at " p in
    Ok tt).

(* The entry of A at p, times both denominators. *)
Definition cleared (A B : fraction) (p : ends) : checked poly := times R (divisor B) (dividend A p).

Definition unequal (x y : checked poly) : checked unit :=
  let? x' := x in let? y' := y in let? d := reduced R (x' ++ negate y') in
  require known_nonzero R facts d or Wrong "the difference is not known nonzero" in Ok tt.

Definition in_range (p : ends) (test : checked unit) : checked unit :=
  require is_cell n p or wrong_at "the matrices have no entry " p in test.

Definition forms_differ (C E : fraction) (p : ends) : checked unit := in_range p (unequal (cleared C E p) (cleared E C p)).

Definition supports_differ (A B : fraction) (p : ends) : checked unit :=
  let only M M' := known_nonzero R facts (dividend M p) && known_zero R facts (dividend M' p) in
  in_range p (require only A B || only B A or Wrong "one entry must be known zero, and the other known nonzero" in Ok tt).

Definition directed (s : bool * ends) : ends := if s.1 then s.2 else flip s.2.

Fixpoint steps_lead (i : nat) (steps : seq (bool * ends)) (j : nat) :=
  if steps is s :: rest then [&& is_cell n s.2, eqn i (directed s).1 & steps_lead (directed s).2 rest j] else eqn i j.

Fixpoint mixed (A B : fraction) (steps : seq (bool * ends)) : checked poly :=
  if steps is s :: rest then
    let? x := if s.1 then cleared A B s.2 else cleared B A s.2 in let? y := mixed A B rest in times R x y
  else Ok one.

Definition products_differ (A B : fraction) (steps : seq (bool * ends)) : checked unit :=
  let i := head 0 [seq (directed s).1 | s <- steps] in
  require is_cell n (i, i) && steps_lead i steps i or Wrong "the steps must be a closed walk on the vertices 1 to n" in
  unequal (mixed A B steps) (mixed B A steps).

End Fraction.
