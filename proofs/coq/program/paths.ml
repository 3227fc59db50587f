(* What the PATH arguments stand for, as in the section "Running a checker" of docs/certificates.md. *)

module V = Verified

(* The shards that a run has met, latest first, and whether one was in a subdirectory. Those of a count say so each. *)
type run = { mutable shards : Tables.receipt list; mutable must_cover : bool; mutable shares : (Counts.t * bool) list }

(* What was verified, as far as a directory of forms cares. *)
type found = Canonical_row of (V.setting option * string) | Other

let usage (reason : string) : 'a = Problem.stop Unusable "" reason

(* A certificate that needs no other file. *)
let check_alone (run : run) ~(nested : bool) (c : Certificate.t) : found =
  match c.kind with
  | "count" ->
      let count = Counts.check c in
      if count.scope.shard_of <> None then run.shares <- (count, nested) :: run.shares;
      Other
  | "canonical" -> Canonical_row (Forms.check c)
  | "noncanonical" ->
      ignore (Forms.check c);
      Other
  | "table" -> Certificate.at_claim c Problem.malformed "a table's proof must be named proof.txt, beside its table.txt"
  | "reduction" | "comparison" ->
      Matrices.check c;
      Other
  | other -> Certificate.at_claim c (Token.expected "a claim") other

let record (run : run) ~(nested : bool) (receipt : Tables.receipt) : unit =
  if receipt.scope.shard_of <> None then (
    run.shards <- receipt :: run.shards;
    run.must_cover <- run.must_cover || nested)

(* Gives what the directory's forms must be. The rows are held only if it has any. *)
let check_pair (run : run) ~(nested : bool) (directory : string) ((table, proof) : string * string) ~(has_forms : bool)
    : found list =
  let rows = ref [] in
  let on_row text = if has_forms then rows := text :: !rows in
  let receipt =
    Directory.with_entry directory table (fun table ->
        Directory.with_entry directory proof (fun proof ->
            Tables.check (Certificate.read proof) (Listing.create ~on_row table)))
  in
  record run ~nested receipt;
  List.rev_map (fun text -> Canonical_row (receipt.scope.space_named, text)) !rows

(* An audit writes corrected*.txt and, if it can, corrected*-proof.txt. *)
let corrected_table (proof : string) : string option =
  if String.starts_with ~prefix:"corrected" proof then
    Option.map (fun stem -> stem ^ ".txt") (Filename.chop_suffix_opt ~suffix:"-proof.txt" proof)
  else None

let rec check_directory (run : run) ~(nested : bool) (directory : string) : found list =
  let names = Directory.names_in directory and is_part name = name = "table.txt" || name = "proof.txt" in
  let has_table = List.exists is_part names and forms = Filename.concat directory "forms" in
  let has_forms = has_table && List.mem "forms" names && Directory.is_subdirectory forms in
  let wanted = if has_table then check_pair run ~nested directory ("table.txt", "proof.txt") ~has_forms else [] in
  let found = ref (if has_table then [ Other ] else []) in
  let subdirectory path =
    let inside = check_directory run ~nested:true path in
    if has_forms && path = forms && List.sort compare wanted <> List.sort compare inside then
      Problem.stop Rejected forms "expected exactly one `claim canonical` for each row of the table, and no other certificate";
    found := List.rev_append inside !found
  in
  let corrected = List.filter_map corrected_table names in
  let file name =
    match corrected_table name with
    | Some table ->
        ignore (check_pair run ~nested directory (table, name) ~has_forms:false);
        found := Other :: !found;
        true
    | None when String.ends_with ~suffix:".cert" name ->
        found := Directory.with_entry directory name (fun r -> check_alone run ~nested (Certificate.read r)) :: !found;
        true
    | None -> is_part name || List.mem name corrected
  in
  Directory.visit directory names ~subdirectory ~file;
  !found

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
        ignore (check_alone run ~nested:false c);
        Text.close reader)
  in
  let check path =
    if not (Directory.is_directory path) then file (Text.open_file path)
    else if check_directory run ~nested:false path = [] then
      Problem.stop Unusable path "no table and no certificate in this directory"
  in
  List.iter check paths;
  match (!proof, !table) with
  | None, None -> ()
  | Some c, Some reader -> record run ~nested:false (Tables.check c (Listing.create reader))
  | _ -> one_of_each ()

let check_piped (run : run) (others : string list) : unit =
  let c = Certificate.read (Text.open_file "-") in
  match (c.kind, others) with
  | "table", [ table ] -> record run ~nested:false (Tables.check_afterwards c table)
  | "table", _ ->
      ignore (Tables.claimed_scope c);
      usage "with a table's proof on standard input, the one other path is its table"
  | _ ->
      ignore (check_alone run ~nested:false c);
      check_named run others

let check (paths : string list) : unit =
  let run = { shards = []; must_cover = false; shares = [] } in
  (match List.partition (( = ) "-") paths with
  | [], _ -> check_named run paths
  | [ _ ], others -> check_piped run others
  | _ -> usage "standard input is named twice");
  (match run.shares with
  | [] | [ (_, false) ] -> ()
  | shares -> Problem.say (Counts.cover_statement (List.rev_map fst shares)));
  match run.shards with
  | [] -> ()
  | [ lone ] when not run.must_cover -> Problem.say (Shards.only_one lone)
  | shards -> Problem.say (Shards.cover_statement (List.rev shards))
