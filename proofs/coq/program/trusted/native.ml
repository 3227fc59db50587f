(* What Extract.v puts in place of Coq's numbers. The types are private, so no code can make a negative natural number. *)

include (struct
  type nat = int and natural = Z.t and positive = Z.t

  let[@inline] nat k = if k < 0 then raise Z.Overflow else k
  let[@inline] natural k = if Z.sign k < 0 then invalid_arg "natural" else k
  let[@inline] positive k = if Z.sign k <= 0 then invalid_arg "positive" else k
end : sig
  type nat = private int and natural = private Z.t and positive = private Z.t

  val nat : int -> nat
  val natural : Z.t -> natural
  val positive : Z.t -> positive
end)

let[@inline] succ (n : nat) : nat = nat ((n :> int) + 1)
let[@inline] equal (m : nat) (n : nat) : bool = (m :> int) = (n :> int)
let[@inline] at_most (m : nat) (n : nat) : bool = (m :> int) <= (n :> int)

let one : positive = positive Z.one
let even (p : positive) : positive = positive (Z.shift_left (p :> Z.t) 1)
let odd (p : positive) : positive = positive (Z.succ (even p :> Z.t))
let positive_case (odd : positive -> 'a) (even : positive -> 'a) (one : unit -> 'a) (p : positive) : 'a =
  let p = (p :> Z.t) in
  if Z.equal p Z.one then one () else (if Z.is_odd p then odd else even) (positive (Z.shift_right p 1))

let none : natural = natural Z.zero
let some (p : positive) : natural = natural (p :> Z.t)
let[@inline] natural_case (none : unit -> 'a) (some : positive -> 'a) (n : natural) : 'a =
  if Z.sign (n :> Z.t) = 0 then none () else some (positive (n :> Z.t))
let sum (m : natural) (n : natural) : natural = natural (Z.add (m :> Z.t) (n :> Z.t))
let product (m : natural) (n : natural) : natural = natural (Z.mul (m :> Z.t) (n :> Z.t))
let modulo (m : natural) (n : natural) : natural = if Z.sign (n :> Z.t) = 0 then m else natural (Z.rem (m :> Z.t) (n :> Z.t))

type big = Z.t

let zero : big = Z.zero
let plus (p : positive) : big = (p :> Z.t)
let minus (p : positive) : big = Z.neg (p :> Z.t)
let[@inline] big_case (zero : unit -> 'a) (plus : positive -> 'a) (minus : positive -> 'a) (a : big) : 'a =
  match Z.sign a with 0 -> zero () | 1 -> plus (positive a) | _ -> minus (positive (Z.neg a))
let add : big -> big -> big = Z.add
let mul : big -> big -> big = Z.mul
let same (a : big) (b : big) : bool = Z.equal a b
let less (a : big) (b : big) : bool = Z.compare a b < 0
let log2 (a : big) : big = if Z.sign a > 0 then Z.of_int (Z.numbits a - 1) else Z.zero

let to_coq (text : string) : char list = String.fold_right List.cons text []
let of_coq (text : char list) : string = let b = Buffer.create 64 in List.iter (Buffer.add_char b) text; Buffer.contents b
let decimal (n : natural) : char list = to_coq (Z.to_string (n :> Z.t))
let rec digits_before (later : char list) (k : int) : char list =
  let later = Char.chr (48 + (k mod 10)) :: later in if k < 10 then later else digits_before later (k / 10)
let digits (k : nat) : char list = digits_before [] (k :> int)
let append (a : char list) (b : char list) : char list = List.rev_append (List.rev a) b
