(* Between OCaml's strings and Coq's, which are lists of characters of eight bits, the lowest first. *)

module V = Verified

let characters : V.ascii array =
  Array.init 256 (fun code ->
      let bit k = (code lsr k) land 1 = 1 in
      V.Ascii (bit 0, bit 1, bit 2, bit 3, bit 4, bit 5, bit 6, bit 7))

let to_coq (text : string) : V.string =
  let rec build k later = if k < 0 then later else build (k - 1) (V.String (characters.(Char.code text.[k]), later)) in
  build (String.length text - 1) V.EmptyString

let rec add (buffer : Buffer.t) (text : V.string) : unit =
  match text with
  | EmptyString -> ()
  | String (Ascii (a, b, c, d, e, f, g, h), later) ->
      let bit x k = Bool.to_int x lsl k in
      Buffer.add_uint8 buffer (bit a 0 + bit b 1 + bit c 2 + bit d 3 + bit e 4 + bit f 5 + bit g 6 + bit h 7);
      add buffer later

let of_coq (text : V.string) : string =
  let buffer = Buffer.create 64 in
  add buffer text;
  Buffer.contents buffer
