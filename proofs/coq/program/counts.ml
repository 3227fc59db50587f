(* claim count, its receipts, and the cover of its shards. *)

module V = Verified

(* What was verified about a count, or what a receipt says of it. *)
type t = { file : string; scope : V.extent; total : V.total }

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

let spell (coefficients : Z.t list) : string =
  let term k c =
    let power = if k = 1 then "t" else "t^" ^ string_of_int k and size = Z.to_string (Z.abs c) in
    if Z.sign c = 0 then ""
    else (if Z.sign c < 0 then "-" else "+") ^ if k = 0 then size else if size = "1" then power else size ^ "*" ^ power
  in
  match String.concat "" (List.rev (List.mapi term coefficients)) with
  | "" -> "0"
  | text -> if text.[0] = '+' then Text.drop 1 text else text

(* The primes whose polynomials are not the general one, ascending. *)
let exceptions (total : V.total) : (string * string) list =
  List.stable_sort (fun (p, _) (q, _) -> Z.compare p q) total.exceptions
  |> List.map (fun (prime, coefficients) -> (Z.to_string prime, spell coefficients))
  |> List.filter (fun (_, text) -> text <> spell total.generic)

let in_words (total : V.total) : string =
  match List.map (fun (prime, text) -> text ^ " in characteristic " ^ prime ^ ", ") (exceptions total) with
  | [] -> spell total.generic ^ " in every characteristic"
  | special -> String.concat "" special ^ "and " ^ spell total.generic ^ " in every other characteristic"

let statement ({ scope_of = { order = n; _ }; shard_of; space_named } as scope : V.extent) (total : V.total) : string =
  let has_poset = match space_named with Some { poset_of = Some _; _ } -> true | _ -> false in
  let group = Printf.sprintf (if has_poset then "the poset's subgroup of U_%d" else "U_%d") n in
  let number =
    match space_named with
    | Some { space_of = Square; _ } -> Printf.sprintf "the number of orbits of %s on all %d x %d matrices" group n n
    | _ -> "the number of conjugacy classes of " ^ group
  in
  Printf.sprintf "over every finite field, with q elements and t = q - 1, %s is %s. U_%d is the upper unitriangular matrices%s"
    (if shard_of = None then number else Printf.sprintf "the share of the scope `%s` in %s" (Rows.spell_scope scope) number)
    (in_words total) n
    (if space_named = None then ", and the poset is the chain" else Spaces.describe n space_named)

let receipt_line (r : t) : string =
  String.concat " "
    ([ "receipt count"; Rows.spell_scope r.scope; "total"; spell r.total.generic ]
    @ List.map (fun (prime, coefficients) -> "total " ^ spell coefficients ^ " in " ^ Z.to_string prime) r.total.exceptions)

let check (c : Certificate.t) : t =
  if c.version < 2 then Certificate.at_claim c Problem.malformed "`claim count` needs version 2";
  let scope = Certificate.at_claim c (Rows.scope ~version:c.version) c.subject in
  Certificate.require c (V.countable scope);
  let steps = Steps.start c.reader and complaint found = Strings.to_coq ("the walks give " ^ in_words found) in
  let result = V.check_count (Steps.oracle steps) (Steps.read steps parse) max_int complaint scope steps.place in
  let r = { file = c.reader.file; scope; total = Certificate.conclude steps result } in
  Certificate.report c (statement scope r.total ^ if scope.shard_of = None then "" else ". This is only a share");
  if scope.shard_of <> None then Problem.say (receipt_line r);
  Notes.print c.reader.controls;
  r

let refuse (fault : V.fault) : 'a = raise (Problem.Bad (Certificate.kind_of fault, Certificate.reason fault))

(* From the tokens after `receipt count`. *)
let of_receipt (file : string) (tokens : string list) : t =
  let cut (part, later) token = if token = "total" then ([], (token :: part) :: later) else (token :: part, later) in
  let subject, totals = List.fold_left cut ([], []) (List.rev tokens) in
  let scope = Rows.scope ~version:2 subject in
  if scope.shard_of = None then Problem.malformed "receipt: the scope is not a shard";
  let lines = { V.peek = (function first :: _ -> line first | [] -> CommonLine); advance = List.tl } in
  match (V.countable scope, V.read_total lines totals) with
  | Fail fault, _ | _, Fail (fault, _) -> refuse fault
  | Ok (), Ok (total, []) -> { file; scope; total }
  | Ok (), Ok (_, other :: _) -> Token.expected "`total POLY in PRIME`" (String.concat " " other)

let cover_statement (shares : t list) : string =
  ignore (Shards.cover (Token.map (fun r -> (r.file, r.scope)) shares));
  match V.add_shares (Token.map (fun r -> (r.scope, r.total)) shares) with
  | Fail fault -> Problem.at (List.hd shares).file 0 refuse fault
  | Ok (whole, total) ->
      Printf.sprintf "The shards 1 to %d of the count cover the scope `%s`: %s." (List.length shares) (Rows.spell_scope whole)
        (statement whole total)
