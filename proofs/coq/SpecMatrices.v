(* What the claims about given matrices mean: claim reduction and claim comparison. *)
From Coq Require BinNat List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The number k is zero in F exactly when p divides it. For p = 0 that is when k = 0. *)
Definition has_characteristic (F : fieldType) (p : BinNums.N) := forall k, (k%:R == 0 :> F) = (BinNat.N.to_nat p %| k)%N.

(* Q has the characteristic 0. A field with no modulus has the modulus 0, which is the empty sum.
   A claim with no space has the setting [plain]. The generator z and the symbols are names like any other. *)
Record header :=
  Header { group_of : group; characteristic : BinNums.N; modulus : polynomial; size_of : nat; setting_of : setting }.

(* The rows of a matrix, and the polynomial after `over`, or 1. *)
Record given := Given { numerators : seq (seq polynomial); denominator : polynomial }.

(* A case has the conditions of the splits round it, and an answer. It has none if it is stated to be empty. *)
Definition cases (answer : Type) := seq (seq condition * option answer).

Section Values.
Variables (h : header) (F : fieldType) (v : name -> F).

(* F is any field of the characteristic, z is any root of the modulus in F, and the symbols are any elements of F.
   So no claim rests on a number being prime or a modulus irreducible, and none says that such a field exists. *)
Definition interprets := has_characteristic F (characteristic h) /\ value v (modulus h) = 0.

Definition defined (M : given) := value v (denominator M) != 0.

Definition given_value (M : given) : 'M[F]_(size_of h) :=
  \matrix_(i, j) (value v (nth [::] (nth [::] (numerators M) i) j) / value v (denominator M)).

(* Some case applies, and each case that applies has an answer that is right. *)
Definition answers answer (right : answer -> Prop) (cs : cases answer) :=
  (exists2 c, List.In c cs & all (holds v) c.1) /\
  (forall c, List.In c cs -> all (holds v) c.1 -> if c.2 is Some a then right a else False).

End Values.

(* The answer is the canonical form of A. *)
Definition reduction (h : header) (A : given) (cs : cases given) :=
  forall (F : fieldType) (v : name -> F), interprets h v -> defined v A ->
  let S := setting_of h in let g := group_of h in let matrix := given_value h v in
  admissible S (matrix A) /\
  answers v (fun C => [/\ defined v C, similar_in S g (matrix A) (matrix C) & canonical_in S g (matrix C)]) cs.

(* The answer is whether A and B are similar. Under D they may be any square matrices. *)
Definition comparison (h : header) (A B : given) (cs : cases bool) :=
  forall (F : fieldType) (v : name -> F), interprets h v -> defined v A -> defined v B ->
  let matrix := given_value h v in
  answers v (fun yes : bool => similar_in (setting_of h) (group_of h) (matrix A) (matrix B) <-> yes) cs.
