(* claim orbits, as in docs/count-certificates.md. *)

module V = Verified

let max_exponent : int = 10_000
let max_slot : int = 1_000_000_000

(* Any larger number fails the same tests as this one. *)
let index (text : string) : Native.nat = Native.nat (Option.value (Token.number_up_to 99_999 text) ~default:100_000)

let bounded (limit : int) (what : string) (text : string) : Native.natural =
  let k = Token.number text in
  if Z.compare (k :> Z.t) (Z.of_int limit) > 0 then Problem.past_limit (Printf.sprintf "%s is above %d" what limit);
  k

let exponent (what : string) (text : string) : Native.nat = Native.nat (Z.to_int (bounded max_exponent what text :> Z.t))
let slot : string -> Native.natural = bounded max_slot "a slot"

let integer (text : string) : Z.t =
  if text.[0] = '-' then Z.neg (Token.number (Text.drop 1 text) :> Z.t) else (Token.number text :> Z.t)

let fraction (text : string) : V.written =
  let polynomial part = Token.polynomial (Token.after_bracket part) in
  match String.split_on_char ')' text with
  | [ n; "" ] -> (polynomial n, None)
  | [ n; d; "" ] when String.starts_with ~prefix:"/" d -> (polynomial n, Some (polynomial (Text.drop 1 d)))
  | _ -> Token.expected "a fraction such as (a)/(a+1)" text

let multiple (text : string) : Native.nat * V.scaling =
  match text.[0] with
  | '-' -> (index (Text.drop 1 text), Negated)
  | '(' when String.contains text ')' ->
      let length = String.rindex text ')' + 1 in
      (index (Text.drop length text), Times (fraction (String.sub text 0 length)))
  | _ -> (index text, Unchanged)

let multiples : string list -> V.multiples = Token.map multiple

let state_line (text : string) : V.state_line =
  match Text.tokens text with
  | [ "add"; i; j; c ] -> AddLine (index i, index j, fraction c)
  | "scale" :: (_ :: _ as named) -> ScaleLine (multiples named)
  | [ "put"; a; b; k; c ] -> PutLine (index a, index b, index k, fraction c)
  | [ "pair"; z; x ] -> PairLine (index z, index x)
  | [ "absorb"; z; x; s ] -> AbsorbLine (index z, index x, index s)
  | "part" :: "as" :: k :: named -> PartLine (Some (slot k), multiples named)
  | "part" :: named -> PartLine (None, multiples named)
  | "recall" :: k :: named -> RecallLine (slot k, multiples named)
  | [ "branch"; z ] -> BranchLine (index z, None)
  | "branch" :: z :: "weights" :: named -> BranchLine (index z, Some (multiples named))
  | _ -> NoStateLine

let count_line (text : string) : V.count_line =
  match Text.tokens text with
  | [ "change"; x; c ] ->
      let n, d = fraction c in
      ChangeLine (Token.name x, n, Option.value d ~default:(Token.polynomial "1"))
  | tokens -> Counts.line tokens

let value (tokens : string list) : V.polynomial * Native.nat =
  let polynomial = Token.polynomial_up_to max_exponent in
  match tokens with
  | [ p ] -> (polynomial p, Native.nat 0)
  | [ p; "over"; k ] -> (polynomial p, exponent "the k of `over`" k)
  | _ -> Token.expected "a polynomial in t, and perhaps `over` and a number" (String.concat " " tokens)

let orbits_line (text : string) : V.orbits_line =
  match Text.tokens text with
  | [ "bracket"; a; b; k; c ] -> BracketLine { first = index a; second = index b; target = index k; amount = integer c }
  | "total" :: rest ->
      let p, k = value rest in
      TotalValueLine (p, k)
  | "dimension" :: r :: rest ->
      let p, k = value rest in
      DimensionLine (exponent "a dimension" r, p, k)
  | [ "characteristic"; p ] -> CharacteristicLine (Token.number p)
  | _ -> NoOrbitsLine

let families : (char * V.family) list =
  [ ('A', TypeA); ('B', TypeB); ('C', TypeC); ('D', TypeD); ('E', TypeE); ('F', TypeF); ('G', TypeG) ]

let subject (tokens : string list) : V.orbits_subject =
  match tokens with
  | [ "pattern"; n ] -> Pattern (index n, None)
  | [ "pattern"; n; "poset"; pairs ] -> Pattern (index n, Some (Spaces.poset pairs))
  | [ "algebra"; d ] -> Algebra_of (index d)
  | [ "type"; name ] when List.mem_assoc name.[0] families -> Nilradical (List.assoc name.[0] families, index (Text.drop 1 name))
  | _ -> Token.expected "`pattern`, `type` or `algebra`, and its arguments" (String.concat " " tokens)

(* The subject, and whether the claim is by dimension. *)
let claim (tokens : string list) : V.orbits_subject * bool =
  match List.rev tokens with "dimension" :: "by" :: others -> (subject (List.rev others), true) | _ -> (subject tokens, false)

(* These lines hold most of a proof's bytes, so they are not also cut into tokens to see whether they are lemmas. *)
let names_a_part (text : string) : bool = String.starts_with ~prefix:"part " text || String.starts_with ~prefix:"recall " text

let check (c : Certificate.t) : unit =
  if c.version < 3 then Certificate.at_claim c Problem.malformed "`claim orbits` needs version 3";
  let subject, by_dimension = Certificate.at_claim c claim c.subject in
  let steps = Steps.start c.reader in
  let read parse = Steps.read steps parse in
  let peek place = if read names_a_part place then V.Other else Steps.peek steps place in
  let common = { (Steps.oracle steps) with peek } in
  Verdict.orbits c.reader.file common (read count_line) (read state_line) (read orbits_line) subject by_dimension steps.place
  |> Certificate.conclude steps |> Verdict.print;
  Notes.print c.reader.controls
