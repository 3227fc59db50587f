(* --receipts: the cover of shards that were checked separately. No proof is read. *)

module V = Verified

(* The one receipt line of a saved verdict, and its number. *)
let saved_line (saved : Text.reader) : string * int =
  let reject reason = Text.here saved Problem.malformed ("receipt: " ^ reason) in
  let rec read found last =
    match Text.next_by Text.strip saved with
    | Some text when not (String.starts_with ~prefix:"receipt " text) -> read found text
    | Some text -> if found = None then read (Some (text, saved.line)) text else reject "there is a second receipt"
    | None when last <> "s VERIFIED" -> reject "the last line is not `s VERIFIED`"
    | None -> ( match found with Some line -> line | None -> reject "there is no receipt")
  in
  read None ""

let shard_scope (line : string) : V.extent =
  let scope = Rows.scope ~version:2 (match Text.tokens line with _ :: _ :: _ :: tokens -> tokens | _ -> []) in
  if scope.shard_of = None then Problem.malformed "receipt: the scope is not a shard";
  match V.well_formed_scope scope.scope_of with Ok () -> scope | Fail fault -> Problem.malformed (Certificate.reason fault)

let read_table (scope : V.extent) (reader : Text.reader) : Tables.receipt =
  let table = Listing.create reader in
  if not (V.is_scope_line scope (Strings.to_coq (Option.value (Text.next reader) ~default:""))) then
    Text.here reader Problem.malformed "the table's scope is not that of its receipt";
  let rec rows () =
    match Text.next reader with
    | None -> ()
    | Some text ->
        if not (Token.is_digit text.[0]) then Text.here reader (Token.expected "a row") text;
        Listing.count_row table text;
        rows ()
  in
  rows ();
  Listing.print_notes table;
  Tables.receipt scope table

type shard = (Tables.receipt, Counts.t) Either.t

let shard (directory : string) ~(has_table : bool) : shard =
  let saved, (line, number) = Directory.with_entry directory "receipt.txt" (fun saved -> (saved, saved_line saved)) in
  match Text.tokens line with
  | _ :: "count" :: tokens ->
      if has_table then Problem.stop Rejected ~line:number saved.file "receipt: that of a count has no table.txt beside it";
      Right (Problem.at saved.file number (Counts.of_receipt saved.file) tokens)
  | _ ->
      Directory.with_entry directory "table.txt" (fun table ->
          let actual = read_table (Problem.at saved.file number shard_scope line) table in
          if Tables.receipt_line actual <> line then
            Problem.stop Rejected ~line:number saved.file
              (Printf.sprintf "receipt: that of %s would be `%s`" table.file (Tables.receipt_line actual));
          Either.Left actual)

let rec collect (shards : shard list ref) (directory : string) : unit =
  let names = Directory.names_in directory and is_part name = name = "table.txt" || name = "receipt.txt" in
  if List.exists is_part names then shards := shard directory ~has_table:(List.mem "table.txt" names) :: !shards;
  Directory.visit directory names ~subdirectory:(collect shards) ~file:is_part

let check (paths : string list) : unit =
  let shards = ref [] in
  let add path =
    let before = !shards in
    collect shards path;
    if !shards == before then Problem.stop Unusable path "no table.txt and no receipt.txt in this directory"
  in
  List.iter add paths;
  let tables, counts = List.partition_map Fun.id (List.rev !shards) in
  let stated cover = function [] -> [] | parts -> [ cover parts ] in
  let statements = stated Shards.cover_statement tables @ stated Counts.cover_statement counts in
  Problem.say "No proof was read. What follows holds if the receipts are genuine.";
  List.iter Problem.say statements
