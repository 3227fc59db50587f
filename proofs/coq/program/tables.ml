(* claim table. *)

module V = Verified

(* What was verified about a table, or what a receipt says of it. *)
type receipt = { file : string; sha256 : string; rows : int; conditional : int; scope : V.extent }

(* The table has been read to its end. *)
let receipt (scope : V.extent) (table : Listing.t) : receipt =
  let sha256 = Sha256.finish (Option.get table.reader.digest) in
  { file = table.reader.file; sha256; rows = table.rows; conditional = table.conditional; scope }

let receipt_line (r : receipt) : string = Printf.sprintf "receipt %s %d %s" r.sha256 r.rows (Rows.spell_scope r.scope)

(* [owner] is where the rows stand. *)
let statement (scope : V.extent) (owner : string) ~(rows : int) ~(conditional : int) : string =
  Printf.sprintf
    "over every field, the matrices that match one of the %d rows of %s are exactly the canonical matrices in the scope `%s`, \
     and none matches two rows%s. Parameters are nonzero. %d %s conditions%s"
    rows owner (Rows.spell_scope scope) (Spaces.describe scope.scope_of.order scope.space_named) conditional
    (if conditional = 1 then "row has" else "rows have")
    (if conditional = 0 then "" else ". Such a row may be empty, so the number of rows need not be the number of families")

(* The checker compares rows as text. If one that the proof does not yield is not even a row, that is the better message. *)
let require_row (scope : V.extent) (text : string) : unit =
  if String.starts_with ~prefix:"scope" text then Problem.malformed (Certificate.reason Other_scope);
  let n, row = Listing.as_listed (Rows.row ~in_a_space:(scope.space_named <> None)) text in
  match V.well_formed n (V.frame_of n scope.space_named) row with
  | Ok () -> ()
  | Fail fault -> Problem.malformed (Certificate.reason fault)

let blame (scope : V.extent) (file : string) (yielded : (V.string * int) option) (listed : (V.string * int) option) : 'a =
  Option.iter (fun (text, line) -> Problem.at file line (require_row scope) (Strings.of_coq text)) listed;
  let line = Option.fold listed ~none:0 ~some:snd in
  Problem.stop Rejected ~line file
    (match yielded with
    | Some (text, _) -> "the table lacks a row that the proof yields: " ^ Strings.of_coq text
    | None -> "the proof does not yield this row, or yields it less often")

let claimed_scope (c : Certificate.t) : V.extent =
  if c.kind <> "table" then Certificate.at_claim c Problem.malformed "expected `claim table`";
  let scope = Certificate.at_claim c (Rows.scope ~version:c.version) c.subject in
  Certificate.require c (V.well_formed_scope scope.scope_of);
  scope

let run (c : Certificate.t) (table : Listing.t Lazy.t) (checker : Steps.t -> V.extent -> (V.fault * int, unit) V.outcome)
    : receipt =
  let scope = claimed_scope c in
  let steps = Steps.start c.reader in
  (match checker steps scope with
  | Fail (Other_scope, _) -> Problem.stop Rejected (Lazy.force table).reader.file (Certificate.reason Other_scope)
  | Fail (Rows_differ (yielded, listed), _) -> blame scope (Lazy.force table).reader.file yielded listed
  | result -> Certificate.conclude steps result);
  let r = receipt scope (Lazy.force table) in
  Certificate.report c (statement scope r.file ~rows:r.rows ~conditional:r.conditional);
  Problem.say (receipt_line r);
  Notes.print c.reader.controls;
  Listing.print_notes (Lazy.force table);
  r

let check (c : Certificate.t) (table : Listing.t) : receipt =
  let table = Lazy.from_val table in
  run c table (fun steps scope -> V.check_text (Steps.oracle steps) scope (Listing.for_checker table) 0 steps.place)

(* The table is opened only after the proof has ended. *)
let check_afterwards (c : Certificate.t) (path : string) : receipt =
  let table = lazy (Listing.create (Text.open_file path)) and spool = Spool.create () in
  run c table (fun steps scope ->
      let rewind () =
        Steps.finish steps;
        Spool.end_writing spool;
        0
      in
      V.check_spooled (Steps.oracle steps) scope (fun row () -> Spool.write spool row) () rewind
        (Listing.in_order (fun () -> Spool.read spool)) (Listing.for_checker table) 0 steps.place)
