(* The numbers that Extract.v puts in place of Coq's. All of this is trusted. *)

(* nat, as an int that is never negative. *)
let[@inline] succ (n : int) : int = if n = max_int then raise Z.Overflow else n + 1
let[@inline] equal (m : int) (n : int) : bool = m = n
let[@inline] at_most (m : int) (n : int) : bool = m <= n

(* positive, N and Z. *)
type big = Z.t

let zero : big = Z.zero
let one : big = Z.one
let add : big -> big -> big = Z.add
let mul : big -> big -> big = Z.mul
let neg : big -> big = Z.neg
let sign (a : big) : int = Z.sign a
let same (a : big) (b : big) : bool = Z.equal a b
let less (a : big) (b : big) : bool = Z.compare a b < 0
let even (p : big) : big = Z.add p p
let odd (p : big) : big = Z.succ (Z.add p p)

(* As in Coq, these two are total. *)
let log2 (a : big) : big = if Z.sign a > 0 then Z.of_int (Z.numbits a - 1) else Z.zero
let modulo (a : big) (b : big) : big = if Z.sign b = 0 then a else Z.rem a b

let positive_case (odd : big -> 'a) (even : big -> 'a) (one : unit -> 'a) (p : big) : 'a =
  if Z.equal p Z.one then one () else (if Z.is_odd p then odd else even) (Z.shift_right p 1)
