(* claim table. *)

module V = Verified

(* The checker compares rows as text. If one that the proof does not yield is not even a row, that is the better message. *)
let require_row (scope : V.extent) (text : string) : unit =
  if String.starts_with ~prefix:"scope" text then Problem.malformed (Certificate.reason Other_scope);
  let n, row = Listing.as_listed (Rows.row ~in_a_space:(scope.space_named <> None)) text in
  match V.well_formed n (V.frame_of n scope.space_named) row with
  | Ok () -> ()
  | Fail fault -> Problem.malformed (Certificate.reason fault)

let blame (scope : V.extent) (file : string) (yielded : (char list * int) option) (listed : (char list * int) option) : 'a =
  Option.iter (fun (text, line) -> Problem.at file line (require_row scope) (Native.of_coq text)) listed;
  let line = Option.fold listed ~none:0 ~some:snd in
  Problem.stop Rejected ~line file
    (match yielded with
    | Some (text, _) -> "the table lacks a row that the proof yields: " ^ Native.of_coq text
    | None -> "the proof does not yield this row, or yields it less often")

let claimed_scope (c : Certificate.t) : V.extent =
  if c.kind <> "table" then Certificate.at_claim c Problem.malformed "expected `claim table`";
  let scope = Certificate.at_claim c (Rows.scope ~version:c.version) c.subject in
  Certificate.require c (V.well_formed_scope scope.scope_of);
  scope

let run ?(on_row : (int -> unit) option) (c : Certificate.t) (open_table : Steps.t -> Listing.t) : V.summary Shards.t =
  let scope = claimed_scope c in
  let steps = Steps.start c.reader in
  let table = lazy (open_table steps) in
  let name () = (Lazy.force table).reader.file and read_on () = Listing.read_on (Lazy.force table) in
  let part =
    match Verdict.table c.reader.file (Steps.oracle steps) ?on_row (Lazy.map Listing.file table) ~read_on scope steps.place with
    | Fail (Other_scope, _) -> Problem.stop Rejected (name ()) (Certificate.reason Other_scope)
    | Fail (Rows_differ (yielded, listed), _) ->
        blame scope (name ()) (yielded :> (char list * int) option) (listed :> (char list * int) option)
    | result -> Certificate.conclude steps result
  in
  Verdict.print part;
  Notes.print c.reader.controls;
  Listing.print_notes (Lazy.force table);
  { file = name (); part }

let check (c : Certificate.t) (table : Listing.t) : V.summary Shards.t = run c (fun _ -> table)

(* The table is opened only after the proof has ended. *)
let check_afterwards (c : Certificate.t) (path : string) : V.summary Shards.t =
  let open_table steps = Steps.finish steps; Listing.create (Text.open_file path) in
  try run c open_table ~on_row:(Waiting.allowance c.reader path) with Sys_error reason -> Waiting.failed reason
