(* A table's file, as the driver reads it beside the verified checker: for faults in its text, and for its notes. *)

module V = Verified

type t = { reader : Text.reader; on_row : string -> unit; empty : Notes.t }

let create ?(on_row : string -> unit = ignore) (reader : Text.reader) : t =
  { reader; on_row; empty = Notes.create "empty" reader.file }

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

let look_at_row (table : t) (text : string) : unit =
  table.on_row text;
  match Rows.split_at_where text with
  | Some (_, conditions) when Text.here table.reader clash conditions -> Emptiness.note table.empty table.reader.line
  | _ -> ()

(* In a table that is accepted, the rows are the lines that start with a digit. *)
let read_on (table : t) : unit =
  let text = match Text.raw_line table.reader with Some raw -> Text.content table.reader raw | None -> "" in
  if text <> "" && Token.is_digit text.[0] then look_at_row table text

let file (table : t) : File.t = Option.get table.reader.opened

let print_notes (table : t) : unit =
  Notes.print table.empty;
  Notes.print table.reader.controls
