(* Why a run is not verified, and the program's status that says so. *)

type kind = Rejected | Unusable | Past_limit
type t = { kind : kind; file : string; line : int; reason : string }

exception Found of t

(* A fault in a piece of text, raised by code that does not know where the text stands. *)
exception Bad of kind * string

let malformed (reason : string) : 'a = raise (Bad (Rejected, reason))
let past_limit (reason : string) : 'a = raise (Bad (Past_limit, "past a limit: " ^ reason))

let stop (kind : kind) ?(line : int = 0) (file : string) (reason : string) : 'a =
  raise (Found { kind; file; line; reason })

let at (file : string) (line : int) (f : 'a -> 'b) (x : 'a) : 'b =
  try f x with Bad (kind, reason) -> stop kind ~line file reason

let status (p : t) : int = match p.kind with Rejected -> 1 | Unusable -> 2 | Past_limit -> 3

(* A file's name must not be able to add or hide a line of a message. In UTF-8, the further controls, line separators and
   changes of direction start with the byte C2 or E2. *)
let printable (text : string) : string =
  let ascii_only = String.contains text '\xc2' || String.contains text '\xe2' in
  String.map (fun c -> if c < ' ' || c = '\127' || (ascii_only && c > '\127') then '?' else c) text

let message (p : t) : string =
  let line = if p.line > 0 then ":" ^ string_of_int p.line else "" in
  printable (if p.file = "" then p.reason else p.file ^ line ^ ": " ^ p.reason)
