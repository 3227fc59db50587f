(* The lines of a proof, as an oracle for the verified checker. A place is a line's number, and only the line at hand is held. *)

module V = Verified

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

let terms (tokens : string list) : V.term list =
  let terms = Token.map Token.term tokens in
  let cells = List.rev_map (fun ((i, j), _ : V.term) -> ((i :> int) * (Token.max_size + 1)) + (j :> int)) terms in
  if List.compare_lengths (List.sort_uniq Int.compare cells) cells < 0 then
    Problem.malformed "the terms must be at distinct positions";
  terms

let rule (tokens : string list) : V.rule =
  match tokens with
  | [ "split"; p ] -> V.Split (Token.polynomial p)
  | [ "cases"; p ] -> V.Cases (Token.polynomial p)
  | (("zero" | "nonzero") as kind) :: p :: "by" :: rest ->
      let p = Token.polynomial p in
      V.Derive ((if kind = "zero" then V.Zero p else V.Nonzero p), identity rest)
  | "absurd" :: rest -> V.Absurd (identity rest)
  | "keep" :: (_ :: _ as rest) -> V.Keep (terms rest)
  | "remove" :: (_ :: _ as rest) -> V.Remove (terms rest)
  | "cycle" :: (_ :: _ as vertices) -> V.Cycle (Token.map Token.vertex vertices)
  | [ "scale" ] -> V.Scale
  | _ -> Token.expected "a rule and its arguments" (String.concat " " tokens)

let parse (text : string) : V.line =
  match Text.tokens text with
  | [ "end" ] -> V.EndLine
  | ("split" | "zero" | "nonzero" | "absurd") :: _ as tokens -> V.Bare (rule tokens)
  | first :: rest when String.contains first ',' ->
      let position = Token.position first in
      V.At (position, rule rest)
  | _ -> V.Other

(* A line as it stands in the file, its content, the bytes in its tokens, and its step once that has been asked for. *)
type entry = { raw : string; text : string; size : int; mutable step : V.line option }
type t = { reader : Text.reader; mutable place : int; mutable entry : entry }

let past_the_end : entry = { raw = "\n"; text = ""; size = 0; step = Some V.Other }

(* Most lines of a table's proof are repeats. Each slot holds the last short line with its hash. *)
let slots : int = 1 lsl 14
let longest_cached : int = 160
let cache : entry array = Array.make slots past_the_end
let[@inline] hash_step (hash : int) (c : char) : int = (hash * 31) + Char.code c
let[@inline] slot (hash : int) : int = ((hash * 0x2545f491) lsr 18) land (slots - 1)

let rec load_slowly (reader : Text.reader) : entry =
  match Text.raw_line reader with
  | None -> past_the_end
  | Some raw ->
      let before = !Memory.token_bytes in
      let text = Text.content reader raw in
      let entry = { raw; text; size = !Memory.token_bytes - before; step = None } in
      if text <> "" && String.length raw <= longest_cached && reader.has_ending && not (String.contains raw '#') then
        cache.(slot (String.fold_left hash_step 0 raw)) <- entry;
      if text = "" then load_slowly reader else entry

let rec stands_at (bytes : Bytes.t) (first : int) (raw : string) (k : int) : bool =
  k < 0 || (Bytes.get bytes (first + k) = raw.[k] && stands_at bytes first raw (k - 1))

let load (reader : Text.reader) : entry =
  let { Text.bytes; first; last; _ } = reader in
  let k = ref first and hash = ref 0 in
  while !k < last && Bytes.get bytes !k <> '\n' do
    hash := hash_step !hash (Bytes.get bytes !k);
    incr k
  done;
  let entry = cache.(slot !hash) and length = !k - first in
  if !k < last && String.length entry.raw = length && stands_at bytes first entry.raw (length - 1) then (
    reader.first <- !k + 1;
    reader.line <- reader.line + 1;
    Memory.allow_for entry.size;
    entry)
  else load_slowly reader

let[@inline] at (steps : t) (place : int) : entry = if place = steps.place then steps.entry else invalid_arg "Steps.at"

let advance (steps : t) (place : int) : int =
  ignore (at steps place);
  steps.entry <- load steps.reader;
  steps.place <- (if steps.entry == past_the_end then place + 1 else steps.reader.line);
  steps.place

(* The lines after the one that was read last. *)
let start (reader : Text.reader) : t =
  Work.start reader.file;
  let steps = { reader; place = reader.line; entry = past_the_end } in
  ignore (advance steps steps.place);
  steps

(* Parses the line at a place. Past the end of the file, it is empty. *)
let read (steps : t) (parse : string -> 'a) (place : int) : 'a = Text.here steps.reader parse (at steps place).text

let peek (steps : t) (place : int) : V.line =
  match (at steps place).step with
  | Some step -> step
  | None ->
      let step = read steps parse place in
      steps.entry.step <- Some step;
      step

let oracle (steps : t) : Verdict.lines =
  { peek = (fun place -> peek steps place); advance = (fun place -> advance steps place) }

let ended (steps : t) : bool = steps.entry == past_the_end

(* The checker has stopped at `end`. *)
let finish (steps : t) : unit =
  if not (ended steps) then ignore (advance steps steps.place);
  if not (ended steps) then Text.here steps.reader Problem.malformed "expected `end`, and nothing after it"
