(* What the driver in ../program gets in a browser in place of Zarith, Unix and the standard output. Every module is
   compiled with this one open. All of it is trusted, with the functions of platform.js that it names. *)

module Z = struct
  type t

  exception Overflow

  external of_int : int -> t = "big_of_int"
  external wrapped : t -> int = "big_wrapped"
  external of_decimal : string -> t = "big_of_decimal"
  external to_string : t -> string = "big_to_decimal"
  external compare : t -> t -> int = "big_compare"
  external add : t -> t -> t = "big_add"
  external mul : t -> t -> t = "big_mul"
  external neg : t -> t = "big_neg"
  external divexact : t -> t -> t = "big_quotient"
  external rem : t -> t -> t = "big_remainder"
  external shift_left : t -> int -> t = "big_shift_left"
  external numbits : t -> int = "big_bits"

  let zero : t = of_int 0
  let one : t = of_int 1
  let sign (a : t) : int = compare a zero
  let equal (a : t) (b : t) : bool = compare a b = 0
  let succ (a : t) : t = add a one
  let sub (a : t) (b : t) : t = add a (neg b)
  let abs (a : t) : t = if sign a < 0 then neg a else a
  let is_odd (a : t) : bool = wrapped a land 1 = 1
  let shift_right (a : t) (k : int) : t = shift_left a (-k)
  let to_int (a : t) : int = if equal (of_int (wrapped a)) a then wrapped a else raise Overflow
  let of_string_base (base : int) (digits : string) : t = if base = 10 then of_decimal digits else invalid_arg "of_string_base"
  let erem (a : t) (b : t) : t = let r = rem a b in if sign r < 0 then add r (abs b) else r
  let rec gcd (a : t) (b : t) : t = if sign b = 0 then abs a else gcd b (rem a b)

  (* The verified code needs none of the rest. It serves SHA-256, and the test that a field exists. *)

  let signed_extract (a : t) (first : int) (count : int) : t =
    if count = 32 then of_int (wrapped (shift_right a first)) else invalid_arg "signed_extract"

  let root (a : t) (degree : int) : t =
    let rec power x k = if k = 0 then one else mul x (power x (k - 1)) in
    let rec refine found bit =
      if bit < 0 then found
      else
        let larger = add found (shift_left one bit) in
        refine (if compare (power larger degree) a <= 0 then larger else found) (bit - 1)
    in
    refine zero (numbits a / degree)

  (* Miller and Rabin's test, which these bases make exact below 2^64. *)
  let probab_prime (p : t) (_rounds : int) : int =
    let last = sub p one in
    let rec power x k =
      if sign k = 0 then one
      else
        let half = power (rem (mul x x) p) (shift_right k 1) in
        if is_odd k then rem (mul x half) p else half
    in
    let rec passes base k =
      let x = power base k in
      if equal x one then is_odd k || passes base (shift_right k 1) else equal x last && not (equal k last)
    in
    let bases = List.map of_int [ 2; 3; 5; 7; 11; 13; 17; 19; 23; 29; 31; 37 ] in
    Bool.to_int (List.exists (equal p) bases || (compare p one > 0 && List.for_all (fun base -> passes base last) bases))

  let rec nextprime (a : t) : t = if probab_prime (succ a) 0 = 1 then succ a else nextprime (succ a)
end

(* The files that were dropped on the page, by their paths. *)

external is_file : string -> bool = "files_has_file"
external entries : string -> string array = "files_entries"

module Unix = struct
  type file_descr = { path : string; mutable offset : int }
  type error = string
  type open_flag = O_RDONLY | O_NOCTTY | O_NONBLOCK
  type file_kind = S_REG | S_DIR
  type stats = { st_kind : file_kind }

  exception Unix_error of error * string * string

  external read_at : string -> int -> Bytes.t -> int -> int -> int = "files_read"

  let error_message (error : error) : string = error
  let absent (path : string) : 'a = raise (Unix_error ("there is no such file, or the page cannot spell its name", "", path))

  let lstat (path : string) : stats =
    if is_file path then { st_kind = S_REG } else if entries path <> [||] then { st_kind = S_DIR } else absent path

  let fstat (file : file_descr) : stats = lstat file.path
  let stat : string -> stats = lstat
  let close (_ : file_descr) : unit = ()

  let openfile (path : string) (_ : open_flag list) (_ : int) : file_descr =
    if is_file path then { path; offset = 0 } else absent path

  let read (file : file_descr) (bytes : Bytes.t) (first : int) (most : int) : int =
    let count = read_at file.path file.offset bytes first most in
    if count < 0 then raise (Unix_error ("the browser could not read it", "read", file.path));
    file.offset <- file.offset + count;
    count
end

module Sys = struct
  include Sys

  let readdir : string -> string array = entries
  let is_directory (path : string) : bool = entries path <> [||]
  let file_exists (path : string) : bool = is_file path || is_directory path
end

external print_string : string -> unit = "page_say"
