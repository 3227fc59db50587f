(* What the PATH arguments stand for, as in the section "Running a checker" of docs/certificates.md. *)

module V = Verified

(* The tables and the counts that a run has met, latest first, each with whether it was in a subdirectory. *)
type run = { mutable tables : (V.summary Shards.t * bool) list; mutable counts : (V.total Shards.t * bool) list }

(* Where a certificate was found. *)
type place = Named | Nested | In_forms

(* What was verified, as far as a directory of forms cares. *)
type found = Canonical_row of (V.setting option * string) | Other

let usage (reason : string) : 'a = Problem.stop Unusable "" reason

(* A certificate that needs no other file. *)
let check_alone (run : run) (place : place) (c : Certificate.t) : found =
  match c.kind with
  | "count" ->
      run.counts <- (Counts.check c, place <> Named) :: run.counts;
      Other
  | "orbits" ->
      Orbits.check c;
      Other
  | "canonical" -> Canonical_row (Forms.check ~quietly:(place = In_forms) c)
  | "noncanonical" ->
      ignore (Forms.check ~quietly:false c);
      Other
  | "table" -> Certificate.at_claim c Problem.malformed "a table's proof must be named proof.txt, beside its table.txt"
  | "reduction" | "comparison" ->
      Matrices.check c;
      Other
  | other -> Certificate.at_claim c (Token.expected "a claim") other

let record (run : run) (place : place) (table : V.summary Shards.t) : unit = run.tables <- (table, place <> Named) :: run.tables

let check_pair ?(on_row : (string -> unit) option) (run : run) (place : place) (directory : string) (table : string)
    (proof : string) : V.summary Shards.t =
  let checked =
    Directory.with_entry directory table (fun table ->
        Directory.with_entry directory proof (fun proof -> Tables.check (Certificate.read proof) (Listing.create ?on_row table)))
  in
  record run place checked;
  checked

(* An audit writes corrected*.txt and, if it can, corrected*-proof.txt. *)
let corrected_table (proof : string) : string option =
  if String.starts_with ~prefix:"corrected" proof then
    Option.map (fun stem -> stem ^ ".txt") (Filename.chop_suffix_opt ~suffix:"-proof.txt" proof)
  else None

let rec check_directory (run : run) (place : place) (directory : string) : found list =
  let names = Directory.names_in directory and is_part name = name = "table.txt" || name = "proof.txt" in
  let has_table = List.exists is_part names and forms = Filename.concat directory "forms" in
  let has_forms = has_table && List.mem "forms" names && Directory.is_subdirectory forms in
  let found = ref (if has_table then [ Other ] else []) in
  if has_forms then check_with_forms run place directory
  else if has_table then ignore (check_pair run place directory "table.txt" "proof.txt");
  let corrected = List.filter_map corrected_table names in
  let file name =
    match corrected_table name with
    | Some table ->
        ignore (check_pair run place directory table name);
        found := Other :: !found;
        true
    | None when String.ends_with ~suffix:".cert" name ->
        found := Directory.with_entry directory name (fun r -> check_alone run place (Certificate.read r)) :: !found;
        true
    | None -> is_part name || List.mem name corrected
  in
  let subdirectory path =
    if corrected_table (Filename.basename path) <> None then Problem.stop Unusable path "it is not a regular file";
    if not (has_forms && path = forms) then found := List.rev_append (check_directory run (max place Nested) path) !found
  in
  Directory.visit directory names ~subdirectory ~file;
  !found

and check_with_forms (run : run) (place : place) (directory : string) : unit =
  let rows = ref [] and forms = Filename.concat directory "forms" in
  let table = check_pair run place directory "table.txt" "proof.txt" ~on_row:(fun text -> rows := text :: !rows) in
  let wanted = List.rev_map (fun text -> Canonical_row ((Shards.scope table).space_named, text)) !rows in
  if List.sort compare wanted <> List.sort compare (check_directory run In_forms forms) then
    Problem.stop Rejected forms "expected exactly one `claim canonical` for each row of the table, and no other certificate";
  Verdict.forms forms table.part

(* Among the files that are named, a table and its proof wait for each other. *)
let check_named (run : run) (paths : string list) : unit =
  let proof = ref None and table = ref None in
  let one_of_each () = usage "name exactly one table with exactly one proof of a table" in
  let hold place x = if Option.is_some !place then one_of_each () else place := Some x in
  let file (reader : Text.reader) =
    if not (Certificate.starts reader) then hold table reader
    else
      let c = Certificate.read reader in
      if c.kind = "table" then hold proof c
      else (
        ignore (check_alone run Named c);
        Text.close reader)
  in
  let check path =
    if not (Directory.is_directory path) then file (Text.open_file path)
    else if check_directory run Named path = [] then
      Problem.stop Unusable path "no table and no certificate in this directory"
  in
  List.iter check paths;
  match (!proof, !table) with
  | None, None -> ()
  | Some c, Some reader -> record run Named (Tables.check c (Listing.create reader))
  | _ -> one_of_each ()

let check_piped (run : run) (others : string list) : unit =
  let c = Certificate.read (Text.open_file "-") in
  match (c.kind, others) with
  | "table", [ table ] -> record run Named (Tables.check_afterwards c table)
  | "table", _ ->
      ignore (Tables.claimed_scope c);
      usage "with a table's proof on standard input, the one other path is its table"
  | _ ->
      ignore (check_alone run Named c);
      check_named run others

let check (paths : string list) : unit =
  let run = { tables = []; counts = [] } in
  (match List.partition (( = ) "-") paths with
  | [], _ -> check_named run paths
  | [ _ ], others -> check_piped run others
  | _ -> usage "standard input is named twice");
  Work.stop ();
  Shards.conclude Verdict.cover "" (List.rev run.tables);
  Shards.conclude Verdict.shares " of a count" (List.rev run.counts)
