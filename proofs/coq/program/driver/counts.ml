(* claim count, and its receipts. *)

module V = Verified

let line (tokens : string list) : V.count_line =
  match tokens with
  | [ "except"; p ] -> ExceptLine (Token.polynomial p)
  | "drop" :: (("zero" | "nonzero") :: _ as lemma) -> (
      match Steps.rule lemma with Derive (c, i) -> DropLine (c, i) | _ -> CommonLine)
  | [ "solve"; x; p ] -> SolveLine (Token.name x, Token.polynomial p)
  | [ "torus" ] -> TorusLine None
  | [ "torus"; prime ] -> TorusLine (Some (Token.number prime))
  | [ "total"; p ] -> TotalLine (Token.polynomial p, None)
  | [ "total"; p; "in"; prime ] -> TotalLine (Token.polynomial p, Some (Token.number prime))
  | _ -> CommonLine

let parse (text : string) : V.count_line = line (Text.tokens text)

let check (c : Certificate.t) : V.total Shards.t =
  if c.version < 2 then Certificate.at_claim c Problem.malformed "`claim count` needs version 2";
  let scope = Certificate.at_claim c (Rows.scope ~version:c.version) c.subject in
  Certificate.require c (V.countable scope);
  let file = c.reader.file and steps = Steps.start c.reader in
  let part = Certificate.conclude steps (Verdict.count file (Steps.oracle steps) (Steps.read steps parse) scope steps.place) in
  Verdict.print part;
  Notes.print c.reader.controls;
  { file; part }

let refuse (fault : V.fault) : 'a = raise (Problem.Bad (Certificate.kind_of fault, Certificate.reason fault))

(* From the tokens after `receipt count`. *)
let of_receipt (tokens : string list) : V.extent * V.total =
  let cut (part, later) token = if token = "total" then ([], (token :: part) :: later) else (token :: part, later) in
  let subject, totals = List.fold_left cut ([], []) (List.rev tokens) in
  let scope = Rows.scope ~version:2 subject in
  if scope.shard_of = None then Problem.malformed "receipt: the scope is not a shard";
  let lines = { V.peek = (function first :: _ -> line first | [] -> CommonLine); advance = List.tl } in
  match (V.countable scope, V.read_total lines totals) with
  | Fail fault, _ | _, Fail (fault, _) -> refuse fault
  | Ok (), Ok (total, []) -> (scope, total)
  | Ok (), Ok (_, other :: _) -> Token.expected "`total POLY in PRIME`" (String.concat " " other)
