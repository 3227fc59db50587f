(* SHA-256, for receipts. A word is the low 32 bits of an int, which in a browser has no more. *)

type t = { state : int array; block : Bytes.t; mutable length : int }

let mask : int = (0xffff lsl 16) lor 0xffff

(* The constants are the first 32 bits after the point of the roots of the first primes. *)
let roots (degree : int) (count : int) : int array =
  let prime = ref Z.one in
  Array.init count (fun _ ->
      prime := Z.nextprime !prime;
      Z.to_int (Z.signed_extract (Z.root (Z.shift_left !prime (32 * degree)) degree) 0 32) land mask)

let initial : int array = roots 2 8
let rounds : int array = roots 3 64
let schedule : int array = Array.make 64 0
let create () : t = { state = Array.copy initial; block = Bytes.create 64; length = 0 }

(* These leave stray bits above the word. *)
let[@inline] rotated (x : int) (i : int) : int = (x lsr i) lor (x lsl (32 - i))
let[@inline] mix (x : int) (i : int) (j : int) : int = rotated x i lxor rotated x j

let compress ({ state; block; _ } : t) : unit =
  let w = schedule in
  for k = 0 to 15 do w.(k) <- Int32.to_int (Bytes.get_int32_be block (4 * k)) land mask done;
  for k = 16 to 63 do
    let x = w.(k - 15) and y = w.(k - 2) in
    w.(k) <- (w.(k - 16) + (mix x 7 18 lxor (x lsr 3)) + w.(k - 7) + (mix y 17 19 lxor (y lsr 10))) land mask
  done;
  let rec round k a b c d e f g h =
    if k = 64 then List.iteri (fun k x -> state.(k) <- (state.(k) + x) land mask) [ a; b; c; d; e; f; g; h ]
    else
      let first = h + (mix e 6 11 lxor rotated e 25) + (g lxor (e land (f lxor g))) + rounds.(k) + w.(k) in
      let second = (mix a 2 13 lxor rotated a 22) + (a land b lor (c land (a lor b))) in
      round (k + 1) ((first + second) land mask) a b c ((d + first) land mask) e f g
  in
  round 0 state.(0) state.(1) state.(2) state.(3) state.(4) state.(5) state.(6) state.(7)

let rec add (digest : t) (text : string) (first : int) : unit =
  let used = digest.length land 63 in
  let taken = Int.min (String.length text - first) (64 - used) in
  Bytes.blit_string text first digest.block used taken;
  digest.length <- digest.length + taken;
  if used + taken = 64 then compress digest;
  if first + taken < String.length text then add digest text (first + taken)

let finish (digest : t) : string =
  let padding = Bytes.make (9 + ((55 - digest.length) land 63)) '\000' in
  Bytes.set padding 0 '\x80';
  Bytes.set_int64_be padding (Bytes.length padding - 8) (Int64.mul 8L (Int64.of_int digest.length));
  add digest (Bytes.to_string padding) 0;
  String.concat "" (List.map (Printf.sprintf "%08x") (Array.to_list digest.state))
