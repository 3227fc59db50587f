(* From shards to a whole. The verified checker decides whether they cover, and this says why not. *)

module V = Verified

(* What was verified of a table or a count, or what a receipt says of it, with the name of its file. *)
type 'a t = { file : string; part : (V.extent * 'a) Verdict.proved }

let scope (shard : 'a t) : V.extent = fst shard.part.value

let reject (shards : (string * V.extent) list) : 'a =
  let file, first = List.hd shards and seen = Hashtbl.create 64 in
  let renumbered (x : V.extent) =
    { x with shard_of = Option.map (fun (s : V.shard) -> { s with shard_index = Native.none }) x.shard_of }
  in
  let examine (file, x) =
    if renumbered x <> renumbered first then
      Problem.stop Rejected file
        (Printf.sprintf "shards: the scope `%s` does not belong with `%s`" (Rows.spell_scope x) (Rows.spell_scope first));
    let index = Z.to_int (V.index_of x :> Z.t) in
    if Hashtbl.mem seen index then Problem.stop Rejected file (Printf.sprintf "shards: shard %d is repeated" index);
    Hashtbl.add seen index ()
  in
  List.iter examine shards;
  let rec missing k = if Hashtbl.mem seen k then missing (k + 1) else k in
  Problem.stop Rejected file (Printf.sprintf "shards: shard %d is missing" (missing 1))

(* [join] is Verdict.cover or Verdict.shares. *)
let state (join : (V.extent * 'a) Verdict.proved list -> unit Verdict.checked) (shards : 'a t list) : unit =
  if shards <> [] then
    match join (Token.map (fun shard -> shard.part) shards) with
    | Ok statement -> Verdict.print statement
    | Fail (fault, _) when V.cover (Token.map scope shards) <> None ->
        Problem.stop (Certificate.kind_of fault) (List.hd shards).file (Certificate.reason fault)
    | Fail _ -> reject (Token.map (fun shard -> (shard.file, scope shard)) shards)

(* Each shard comes with whether it was in a subdirectory. One that was not may stand alone. *)
let conclude (join : (V.extent * 'a) Verdict.proved list -> unit Verdict.checked) (kind : string) (met : ('a t * bool) list) : unit =
  match List.filter (fun (shard, _) -> (scope shard).shard_of <> None) met with
  | [ (lone, false) ] ->
      Verdict.remark ("There is only one shard" ^ kind ^ ", in " ^ Verdict.quoted lone.file ^ ". It says nothing about any other.")
  | shards -> state join (Token.map fst shards)
