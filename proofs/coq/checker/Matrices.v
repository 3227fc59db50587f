(* The checkers of claim reduction and claim comparison. Each gives the cases that it has proved. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Syntax Polynomial Graph Facts Frame Sparse Reason Form.
From Belitskii Require Import Quotient Denominator Fraction Indexed.

Inductive matrix_line :=
  | Case of option bool  (* whether it says similar or dissimilar, if either *)
  | Conjugate
  | Differ of ends
  | Support of ends
  | Product of seq (bool * ends)
  | Unexpected.

(* All that is asked of the outside. The theorems hold for every source. A matrix comes with the place after it. *)
Record source (S : Type) := Source {
  common_lines : oracle line S;
  matrix_line_at : S -> matrix_line;
  form_at : S -> given * S;
  conjugator_at : S -> given * S;
  guess_cofactor : poly -> poly }.
Arguments Source {S}.
Arguments common_lines {S}.
Arguments matrix_line_at {S}.
Arguments form_at {S}.
Arguments conjugator_at {S}.
Arguments guess_cofactor {S}.

Definition sparse_form (n : nat) (C : fraction) : sparse :=
  map_long (fun p => (p, dividend C p)) (filter_long (fun p => ~~ nilp (dividend C p)) (grid n)).

Section Cases.
Context {S : Type} (src : source S) (h : header) (R : algebra) (f : frame).
Local Notation o := (common_lines src).
Local Notation n := (size_of h).

Definition after_lemmas (facts : seq fact) (ls : S) (last_line : seq fact -> S -> checked unit) : located S S :=
  let? (facts', last) := lemmas R o None max_lemmas facts ls in
  let? _ := locate last (last_line facts' last) in Ok (advance o last).

Definition conjugator (is_form : bool) (facts : seq fact) (M C : fraction) (ls : S) : located S S :=
  let: (written, rest) := conjugator_at src ls in
  let? G := locate ls (read_fraction h R (group_cell h f) written) in
  after_lemmas facts rest (fun facts' last =>
    if matrix_line_at src last is Conjugate then
      let? _ := conjugates h R f facts' G M C in if is_form then arcs_known h R f facts' C else Ok tt
    else Fail (Wrong "expected `conjugate`")).

(* [colours] are the components of [forest], the forest arcs so far. *)
Fixpoint arcs_stay (room : nat) (facts : seq fact) (C : fraction) (m : indexed) (forest : seq ends) (colours : seq nat)
    (es : seq ends) (ls : S) : located S S :=
  if es is e :: es' then
    let? (w, rest) := indexed_reason o R f m e room facts ls in
    require ~~ removes w or (Must_not_remove, ls) in
    if group_of h is GroupB then
      if same_colour colours e then let? after := cycle_line o forest e rest in arcs_stay room facts C m forest colours es' after
      else
        require same_poly (dividend C e) (divisor C) or (wrong_at "C must be 1 at the forest arc " e, ls) in
        arcs_stay room facts C m (e :: forest) (join e colours) es' rest
    else arcs_stay room facts C m forest colours es' rest
  else Ok ls.

(* The canonical form of M, as it is written and in normal form. *)
Definition form_of (room : nat) (facts : seq fact) (M : fraction) (ls : S) : located S (given * fraction * S) :=
  let: (written, second) := form_at src ls in
  let? C := locate ls (read_fraction h R (space_cell h f) written) in
  let? third := conjugator true facts M C second in
  let es := filter_long (fun e => ~~ nilp (dividend C e)) (positions n f) in
  let? rest := arcs_stay room facts C (index_entries n (sparse_form n C)) [::] (iota 0 n) es third in
  Ok (written, C, rest).

Definition dissimilar (room : nat) (facts : seq fact) (A B : fraction) (ls : S) : located S S :=
  if group_of h is GroupD then
    after_lemmas facts ls (fun facts' last =>
      match matrix_line_at src last with
      | Support p => supports_differ h R facts' A B p
      | Product steps => products_differ h R facts' A B steps
      | _ => Fail (Wrong "expected `support` or `product`")
      end)
  else
    let? (_, C, second) := form_of room facts A ls in
    let? (_, E, third) := form_of room facts B second in
    after_lemmas facts third (fun facts' last =>
      if matrix_line_at src last is Differ p then forms_differ h R facts' C E p else Fail (Wrong "expected `differ`")).

Definition empty_case T (facts : seq fact) (ls : S) : located S (option T * S) :=
  let? rest := after_lemmas facts ls (fun facts' last =>
    if peek o last is Bare (Absurd i) then absurd R facts' i else Fail (Wrong "expected `absurd`")) in
  Ok (None, rest).

(* These two start at a line `case`, which says [said]. *)
Definition reduction_case (A : fraction) (room : nat) (facts : seq fact) (said : option bool) (ls : S) :=
  require ~~ isSome said or (Wrong "in a reduction, `case` stands alone", ls) in
  let body := advance o ls in
  if peek o body is Other then let? (C, _, rest) := form_of room facts A body in Ok (Some C, rest)
  else empty_case given facts body.

Definition comparison_case (A B : fraction) (room : nat) (facts : seq fact) (said : option bool) (ls : S) :=
  let body := advance o ls in
  if said is Some yes then
    let? rest := if yes then conjugator false facts A B body else dissimilar room facts A B body in Ok (Some yes, rest)
  else empty_case bool facts body.

Definition under_condition {T} (c : condition) (cs : cases T) : cases T := [seq (c :: x.1, x.2) | x <- cs].

Fixpoint all_cases {T} (one_case : nat -> seq fact -> option bool -> S -> located S (option T * S))
    (room : nat) (facts : seq fact) (ls : S) : located S (cases T * S) :=
  if peek o ls is Bare (Split p) then
    if room is room'.+1 then
      let? q := locate ls (read R p) in
      let? (zero, second) := all_cases one_case room' ((true, q) :: facts) (advance o ls) in
      let? (nonzero, rest) := all_cases one_case room' ((false, q) :: facts) second in
      Ok (under_condition (Zero p) zero ++ under_condition (Nonzero p) nonzero, rest)
    else Fail (Past_limit Nesting, ls)
  else if matrix_line_at src ls is Case said then let? (a, rest) := one_case room facts said ls in Ok ([:: ([::], a)], rest)
  else Fail (Wrong "expected `case` or `split`", ls).

(* Soundness needs neither test. They keep the statement from being about nothing. *)
Definition read_given (names : seq name) (M : given) : checked fraction :=
  let? M' := read_fraction h R (space_cell h f) M in
  require ~~ nilp (divisor M') or Wrong "the denominator is zero" in
  require has_unit_coefficient R (free_names h names) (divisor M')
  or Wrong "each coefficient of the denominator has a common factor with the modulus" in Ok M'.

End Cases.

(* [names] are the generator and the symbols. *)
Section Claims.
Context {S : Type} (src : source S) (h : header) (names : seq name).

Definition header_algebra := quotient (characteristic h) (modulus h) (guess_cofactor src) (among^~ names).
Definition header_frame := frame_of (size_of h) (Some (setting_of h)).

(* Each given matrix comes with the place to blame for it. *)
Definition check_reduction (A : given) (at_A ls : S) : located S (cases given) :=
  let R := header_algebra in let f := header_frame in
  require if group_of h is GroupD then false else true or (Wrong "a reduction cannot be under D", at_A) in
  let? A' := locate at_A (read_given h R f names A) in
  let? (cs, rest) := all_cases src R (reduction_case src h R f A') max_nesting [:: (false, divisor A')] ls in
  let? _ := finish (common_lines src) rest in Ok cs.

Definition check_comparison (A B : given) (at_A at_B ls : S) : located S (cases bool) :=
  let R := header_algebra in let f := header_frame in
  require if group_of h is GroupD then (if setting_of h is Setting Nilpotent None then true else false) else true
  or (Wrong "a claim under D cannot have a space", at_A) in
  let? A' := locate at_A (read_given h R f names A) in
  let? B' := locate at_B (read_given h R f names B) in
  let facts := [:: (false, divisor A'); (false, divisor B')] in
  let? (cs, rest) := all_cases src R (comparison_case src h R f A' B') max_nesting facts ls in
  let? _ := finish (common_lines src) rest in Ok cs.

End Claims.
