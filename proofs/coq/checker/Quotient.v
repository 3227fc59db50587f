(* The algebra of the claims about given matrices: polynomials modulo a number p, which may be 0, and a modulus. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Polynomial.

Section Quotient.
Variable p : N.

(* Z.modulo, from operations that extract to native ones. *)
Definition residue (c : Z) : Z :=
  let r := Z.of_N (N.modulo (Z.abs_N c) p) in if Z.ltb c 0 && ~~ Z.eqb r 0 then Z.add (Z.of_N p) (Z.opp r) else r.

Definition modular (q : poly) : poly := foldr (fun t => push t.1 (residue t.2)) [::] (normalize q).

(* Rewrites z^k to [tail], in the terms whose degree in z is d, then d - 1, and so on. *)
Fixpoint lower (z : name) (k : nat) (tail : poly) (d : nat) (q : poly) : poly :=
  if d is d'.+1 then
    if k <= d then
      let power := nseq (d - k) z in
      let step t sum :=
        if eqn (count (eqn z) t.1) d then add_multiple (times_names power [seq x <- t.1 | ~~ eqn z x], t.2) tail sum
        else t :: sum in
      lower z k tail d' (modular (foldr step [::] q))
    else q
  else q.

Definition remainder (z : name) (k : nat) (tail q : poly) : poly :=
  let q' := modular q in if k is 0 then q' else lower z k tail (foldr (fun t => maxn (count (eqn z) t.1)) 0 q') q'.

Definition nonzero_number (q : poly) := if q is [:: ([::], c)] then ~~ Z.eqb (residue c) 0 else false.

(* [cofactor q] is a guess at a polynomial whose product with q is a nonzero number.
   The normal form is unique only if m is monic in one name, but soundness does not need that. *)
Definition quotient (m : polynomial) (cofactor : poly -> poly) (names : pred name) : algebra :=
  let m' := modular (expand m) in
  let top := last [::] (unzip1 m') in
  let z := head 0 top in
  let k := size top in
  let tail := modular ((nseq k z, 1%Z) :: negate m') in
  Algebra (remainder z k tail) (fun q => nonzero_number q || nonzero_number (remainder z k tail (multiply q (cofactor q)))) names.

End Quotient.
