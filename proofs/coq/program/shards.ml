(* From shards to a whole. The verified checker decides whether they cover, and this says why not. *)

module V = Verified

let reject (shards : (string * V.extent) list) : 'a =
  let file, first = List.hd shards and seen = Hashtbl.create 64 in
  let renumbered (x : V.extent) =
    { x with shard_of = Option.map (fun (s : V.shard) -> { s with shard_index = Z.one }) x.shard_of }
  in
  let examine (file, x) =
    if renumbered x <> renumbered first then
      Problem.stop Rejected file
        (Printf.sprintf "shards: the scope `%s` does not belong with `%s`" (Rows.spell_scope x) (Rows.spell_scope first));
    let index = Z.to_int (V.index_of x) in
    if Hashtbl.mem seen index then Problem.stop Rejected file (Printf.sprintf "shards: shard %d is repeated" index);
    Hashtbl.add seen index ()
  in
  List.iter examine shards;
  let rec missing k = if Hashtbl.mem seen k then missing (k + 1) else k in
  Problem.stop Rejected file (Printf.sprintf "shards: shard %d is missing" (missing 1))

(* The scope that some shards cover. Each comes with the name of its file. *)
let cover (shards : (string * V.extent) list) : V.extent =
  match V.cover (Token.map snd shards) with Some whole -> whole | None -> reject shards

let cover_statement (receipts : Tables.receipt list) : string =
  let whole = cover (Token.map (fun (r : Tables.receipt) -> (r.file, r.scope)) receipts) in
  let total (part : Tables.receipt -> int) = List.fold_left (fun sum r -> sum + part r) 0 receipts in
  Printf.sprintf "The shards 1 to %d cover the scope `%s`: %s." (List.length receipts) (Rows.spell_scope whole)
    (Tables.statement whole "their tables" ~rows:(total (fun r -> r.rows)) ~conditional:(total (fun r -> r.conditional)))

(* It names the file, since other statements may stand between. *)
let only_one (receipt : Tables.receipt) : string =
  Printf.sprintf "There is only one shard, in %s. It says nothing about any other." receipt.file
