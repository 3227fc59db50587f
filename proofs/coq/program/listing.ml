(* A table's file. Its lines go to the verified checker as they are, and on the way they are counted for the verdict. *)

module V = Verified

type t = {
  reader : Text.reader;
  on_row : string -> unit;
  empty : Notes.t;
  mutable rows : int;
  mutable conditional : int;  (* the rows that have conditions *)
}

let create ?(on_row : string -> unit = ignore) (reader : Text.reader) : t =
  { reader; on_row; empty = Notes.create "empty" reader.file; rows = 0; conditional = 0 }

(* Few rows have conditions of their own. *)
let clashes : (string, bool) Hashtbl.t = Hashtbl.create 1024

(* A walk yields no row that is past a limit, so a table that lists one is simply wrong. *)
let as_listed (parse : string -> 'a) (text : string) : 'a =
  try parse text with Problem.Bad (_, reason) -> Problem.malformed reason

let clash (conditions : string) : bool =
  match Hashtbl.find_opt clashes conditions with
  | Some answer -> answer
  | None ->
      let answer = Emptiness.conditions_clash (as_listed Rows.conditions conditions) in
      if Hashtbl.length clashes >= 20_000 then Hashtbl.clear clashes;
      Hashtbl.add clashes conditions answer;
      answer

let count_row (table : t) (text : string) : unit =
  table.rows <- table.rows + 1;
  table.on_row text;
  match Rows.split_at_where text with
  | None -> ()
  | Some (_, conditions) ->
      table.conditional <- table.conditional + 1;
      if Text.here table.reader clash conditions then Emptiness.note table.empty table.reader.line

(* In a table that is accepted, the rows are the lines that start with a digit. *)
let next_line (table : t) : string option =
  let raw = Text.raw_line table.reader in
  let text = match raw with Some raw -> Text.content table.reader raw | None -> "" in
  if text <> "" && Token.is_digit text.[0] then count_row table text;
  raw

(* The place k has the line k + 1 of a sequence that is read once. Each place has one answer or none. *)
let in_order (next : unit -> string option) : (V.string option, int) V.oracle =
  let count = ref 0 in
  let peek place =
    if place <> !count then invalid_arg "Listing.in_order";
    match next () with
    | None -> None
    | Some line ->
        incr count;
        Some (Strings.to_coq line)
  in
  { peek; advance = succ }

let key (text : V.string) : bool list =
  let hash = Hashtbl.hash (Strings.of_coq text) in
  List.init 30 (fun k -> (hash lsr k) land 1 = 1)

(* The file is opened when its first line is wanted. *)
let for_checker (table : t Lazy.t) : int V.reader =
  { file_of = in_order (fun () -> next_line (Lazy.force table)); fuel = max_int; key_of = key }

let print_notes (table : t) : unit =
  Notes.print table.empty;
  Notes.print table.reader.controls
