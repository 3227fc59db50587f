(* What a reader of a true statement should still know, as in "Notes" of docs/certificates.md. *)

(* The instances of one kind in one file or directory. *)
type t = { kind : string; place : string; mutable named : string list; mutable count : int }

let most_named : int = 10
let create (kind : string) (place : string) : t = { kind; place; named = []; count = 0 }

let add (notes : t) (words : string) : unit =
  if notes.count < most_named then notes.named <- words :: notes.named;
  notes.count <- notes.count + 1

let add_line (notes : t) (line : int) (words : string) : unit =
  add notes (Printf.sprintf "%s:%d: %s" (Verdict.quoted notes.place) line words)

(* The kind comes first in each line, where no name can imitate it. *)
let print (notes : t) : unit =
  let note words = Verdict.remark ("Note: " ^ notes.kind ^ ": " ^ words) in
  List.iter note (List.rev notes.named);
  if notes.count > most_named then note (Printf.sprintf "%d more in %s" (notes.count - most_named) (Verdict.quoted notes.place))

(* Whether a terminal or an editor may act on some of these bytes instead of showing them. *)
let has_control (text : string) : bool =
  let byte k = if k < String.length text then text.[k] else '\000' in
  let rec from k =
    k < String.length text
    &&
    match (byte k, byte (k + 1), byte (k + 2)) with
    | ('\000' .. '\008' | '\010' .. '\031' | '\127'), _, _
    | '\xc2', '\x80' .. '\x9f', _
    | '\xe2', '\x80', '\xa8' .. '\xae'
    | '\xe2', '\x81', '\xa6' .. '\xa9' -> true
    | _ -> from (k + 1)
  in
  from 0
