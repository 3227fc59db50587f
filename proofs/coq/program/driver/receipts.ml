(* --receipts: the cover of shards that were checked separately. No proof is read, and no theorem covers this reading. *)

module V = Verified

(* Of a saved verdict: its one receipt line, that line's number, and the checker that it names. *)
type saved = { file : string; line : string; number : int; checker : string option }

let checker_named (text : string) : string =
  let allowed c = Token.is_letter c || Token.is_digit c || c = '.' || c = '-' in
  let is_word token = String.length token <= 40 && String.for_all allowed token in
  match Text.tokens text with
  | [ _; program; version ] when is_word program && is_word version -> program ^ " " ^ version
  | _ -> Token.expected "`checker PROGRAM VERSION`" text

let read_saved (reader : Text.reader) : saved =
  let reject reason = Text.here reader Problem.malformed ("receipt: " ^ reason) in
  let rec read found checker last =
    match Text.next_by Text.strip reader with
    | Some text when String.starts_with ~prefix:"receipt " text ->
        if found = None then read (Some (text, reader.line)) checker text else reject "there is a second receipt"
    | Some text when String.starts_with ~prefix:"checker " text ->
        if checker = None then read found (Some (Text.here reader checker_named text)) text else reject "there is a second checker"
    | Some text -> read found checker text
    | None when last <> "s VERIFIED" -> reject "the last line is not `s VERIFIED`"
    | None -> (
        match found with Some (line, number) -> { file = reader.file; line; number; checker } | None -> reject "there is no receipt")
  in
  Text.forget reader;
  read None None ""

let shard_scope (line : string) : V.extent =
  let scope = Rows.scope ~version:2 (match Text.tokens line with _ :: _ :: _ :: tokens -> tokens | _ -> []) in
  if scope.shard_of = None then Problem.malformed "receipt: the scope is not a shard";
  match V.well_formed_scope scope.scope_of with Ok () -> scope | Fail fault -> Problem.malformed (Certificate.reason fault)

let summary_of_row (text : string) : V.summary =
  let arcs, conditional = match Rows.split_at_where text with Some (arcs, _) -> (arcs, Z.one) | None -> (text, Z.zero) in
  { all_rows = Native.natural Z.one; conditional_rows = Native.natural conditional; parametric = String.contains arcs '=' }

let read_table (scope : V.extent) (table : Listing.t) : V.summary =
  let reader = table.reader and dropped = ref 0 in
  if not (V.is_scope_line scope (Native.to_coq (Option.value (Text.next reader) ~default:""))) then
    Text.here reader Problem.malformed "the table's scope is not that of its receipt";
  let rec rows summary =
    (* The file keeps its lines for a checker, and here there is none. *)
    while !dropped < reader.line do
      ignore (File.line (Listing.file table) !dropped);
      incr dropped
    done;
    match Text.next reader with
    | None -> summary
    | Some text ->
        if not (Token.is_digit text.[0]) then Text.here reader (Token.expected "a row") text;
        Listing.look_at_row table text;
        rows (V.add_summaries summary (summary_of_row text))
  in
  rows V.no_rows

let table_shard (saved : saved) (reader : Text.reader) : string * (V.extent * V.summary) =
  let scope = Problem.at saved.file saved.number shard_scope saved.line and table = Listing.create reader in
  Work.start reader.file;
  let summary = read_table scope table in
  let rows = Z.to_string (summary.all_rows :> Z.t) in
  let actual = String.concat " " [ "receipt"; File.sha256 (Listing.file table); rows; Rows.spell_scope scope ] in
  if actual <> saved.line then
    Problem.stop Rejected ~line:saved.number saved.file (Printf.sprintf "receipt: that of %s would be `%s`" reader.file actual);
  Listing.print_notes table;
  (reader.file, (scope, summary))

type shard = (string * (V.extent * V.summary), string * (V.extent * V.total)) Either.t

let shard (directory : string) ~(has_table : bool) : string option * shard =
  let saved = Directory.with_entry directory "receipt.txt" read_saved in
  match Text.tokens saved.line with
  | _ :: "count" :: tokens ->
      if has_table then Problem.stop Rejected ~line:saved.number saved.file "receipt: that of a count has no table.txt beside it";
      (saved.checker, Right (saved.file, Problem.at saved.file saved.number Counts.of_receipt tokens))
  | _ -> (saved.checker, Left (Directory.with_entry directory "table.txt" (table_shard saved)))

let rec collect (shards : (string option * shard) list ref) (directory : string) : unit =
  let names = Directory.names_in directory and is_part name = name = "table.txt" || name = "receipt.txt" in
  if List.exists is_part names then shards := shard directory ~has_table:(List.mem "table.txt" names) :: !shards;
  Directory.visit directory names ~subdirectory:(collect shards) ~file:is_part

module Checkers = Map.Make (String)

let name_checkers (checkers : string option list) : unit =
  let named = List.filter_map Fun.id checkers in
  let add counts name = Checkers.update name (fun count -> Some (Option.value count ~default:0 + 1)) counts in
  let say what count = if count > 0 then Verdict.remark (Printf.sprintf "  Receipts that name %s: %d." what count) in
  Checkers.iter (fun name -> say ("the checker \"" ^ name ^ "\"")) (List.fold_left add Checkers.empty named);
  say "no checker" (List.length checkers - List.length named)

let check (paths : string list) : unit =
  let shards = ref [] in
  let add path =
    let before = !shards in
    collect shards path;
    if !shards == before then Problem.stop Unusable path "no table.txt and no receipt.txt in this directory"
  in
  List.iter add paths;
  Work.stop ();
  let tables, counts = List.partition_map snd (List.rev !shards) in
  let assumed (file, value) = { Shards.file; part = Verdict.assume value } in
  let tables = Token.map assumed tables and counts = Token.map assumed counts in
  name_checkers (List.rev_map fst !shards);
  Shards.state Verdict.cover tables;
  Shards.state Verdict.shares counts
