(* A certificate as its claim and a list of lines. How the lines nest is left to the verified checker. *)

module V = Verified

type claim = Table of V.scope | Canonical of V.row | Noncanonical of V.row

type t = {
  file : string;
  claim : claim;
  subject : string list;  (* the tokens of the scope or the row *)
  claim_line : int;
  lines : V.line list;
  numbers : int list;  (* their line numbers, last first *)
  unreadable : Problem.t option;  (* what ended the list early; a wrong step before it is reported first *)
  controls : Notes.t;
}

let identity (tokens : string list) : V.identity =
  let rec pairs earlier = function
    | [ last ] -> List.rev (Token.pair last :: earlier)
    | first :: "+" :: rest -> pairs (Token.pair first :: earlier) rest
    | _ -> Problem.malformed "the right side of an identity must be pairs joined by +"
  in
  match tokens with
  | left :: "=" :: right ->
      let left_factors = Token.product left in
      { V.left_factors; right_pairs = Token.at_most Token.max_items "pairs" (pairs [] right) }
  | _ -> Token.expected "an identity" (String.concat " " tokens)

let rule (tokens : string list) : V.rule =
  match tokens with
  | [ "split"; p ] -> V.Split (Token.polynomial p)
  | [ "cases"; p ] -> V.Cases (Token.polynomial p)
  | (("zero" | "nonzero") as kind) :: p :: "by" :: rest ->
      let p = Token.polynomial p in
      V.Derive ((if kind = "zero" then V.Zero p else V.Nonzero p), identity rest)
  | "absurd" :: rest -> V.Absurd (identity rest)
  | "keep" :: (_ :: _ as terms) -> V.Keep (Token.map Token.term terms)
  | "remove" :: (_ :: _ as terms) -> V.Remove (Token.map Token.term terms)
  | "cycle" :: (_ :: _ as vertices) -> V.Cycle (Token.map Token.vertex vertices)
  | [ "scale" ] -> V.Scale
  | _ -> Token.expected "a rule and its arguments" (String.concat " " tokens)

let line (text : string) : V.line =
  match Text.tokens text with
  | [ "end" ] -> V.EndLine
  | [ "split"; p ] -> V.Branch (Token.polynomial p)
  | first :: rest ->
      let position = Token.position first in
      V.At (position, rule rest)
  | [] -> Token.expected "a step" text

let claim (text : string) : claim * string list =
  match Text.tokens text with
  | "claim" :: "table" :: rest -> (Table (Rows.scope rest), rest)
  | "claim" :: "canonical" :: rest -> (Canonical (Rows.row (String.concat " " rest)), rest)
  | "claim" :: "noncanonical" :: rest -> (Noncanonical (Rows.row (String.concat " " rest)), rest)
  | [ "claim"; (("reduction" | "comparison") as kind) ] ->
      raise (Problem.Bad (Past_limit, "`claim " ^ kind ^ "` is not covered by this checker; use belitskii-check"))
  | _ -> Token.expected "a claim" text

let body (reader : Text.reader) : V.line list * int list * Problem.t option =
  (* Most lines of a table's proof are repeats. *)
  let seen : (string, V.line) Hashtbl.t = Hashtbl.create 64 in
  let lines = ref [] and numbers = ref [] and lemmas = ref 0 in
  let add text =
    if not (Hashtbl.mem seen text) then Hashtbl.add seen text (line text);
    let parsed = Hashtbl.find seen text in
    lemmas := (match parsed with V.At (_, V.Derive _) -> !lemmas + 1 | _ -> 0);
    if !lemmas > Token.max_items then Problem.past_limit "more than 10000 lemmas in a run";
    lines := parsed :: !lines;
    numbers := reader.line :: !numbers
  in
  let rec add_all () = match Text.next reader with None -> () | Some text -> Text.here reader add text; add_all () in
  let unreadable = try add_all (); None with Problem.Found problem -> Some problem in
  (List.rev !lines, !numbers, unreadable)

let starts (reader : Text.reader) : bool =
  match Option.map Text.tokens (Text.peek reader) with Some ("belitskii-certificate" :: _) -> true | _ -> false

let read (reader : Text.reader) : t =
  if Option.map Text.tokens (Text.peek reader) <> Some [ "belitskii-certificate"; "1" ] then
    Problem.stop Unusable ~line:reader.line reader.file "a certificate starts with the line `belitskii-certificate 1`";
  ignore (Text.next reader);
  let text = Option.value (Text.next reader) ~default:"" in
  let claim, subject = Text.here reader claim text in
  let claim_line = reader.line in
  let lines, numbers, unreadable = body reader in
  { file = reader.file; claim; subject; claim_line; lines; numbers; unreadable; controls = reader.controls }
