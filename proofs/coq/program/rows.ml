(* Rows, scopes and tables. That chains ascend, arcs are in order and so on is checked in checker/Row.v. *)

module V = Verified

let max_table_size : int = 64
let max_parameters : int = 128

let is_wide (partition : string) : bool =
  List.exists (fun chain -> List.mem "10" (String.split_on_char ' ' chain)) (String.split_on_char '|' partition)

let numerals (wide : bool) (text : string) : string list =
  if wide then String.split_on_char ' ' text else List.init (String.length text) (fun k -> String.sub text k 1)

let size (chains : 'a list list) : int = List.fold_left (fun total chain -> total + List.length chain) 0 chains

let partition (text : string) : V.nat list list =
  let chains = Token.map (numerals (is_wide text)) (String.split_on_char '|' text) in
  if size chains > Token.max_size then Problem.past_limit "n is above 256";
  Token.map (List.map Token.vertex) chains

let extra_arc (wide : bool) (text : string) : V.arc =
  let ends, parameter =
    match Token.cut '=' text with Some (ends, name) -> (ends, Some (Token.name name)) | None -> (text, None)
  in
  match numerals wide ends with
  | [ i; j ] -> ((Token.vertex i, Token.vertex j), parameter)
  | _ -> Token.expected "an arc" text

let condition (text : string) : V.condition =
  let without count = Token.polynomial (String.sub text 0 (String.length text - count)) in
  if String.ends_with ~suffix:"!=0" text then V.Nonzero (without 3)
  else if String.ends_with ~suffix:"=0" text then V.Zero (without 2)
  else Token.expected "POLY=0 or POLY!=0" text

let after_space (text : string) : string =
  if text <> "" && text.[0] = ' ' then Text.drop 1 text else Token.expected "a space" text

(* The extra arcs, and the conditions, each with the space before it. *)
let split_at_where (text : string) : string * string list =
  let keyword = " where " in
  let rec search k =
    if k + String.length keyword > String.length text then (text, [])
    else if String.sub text k (String.length keyword) <> keyword then search (k + 1)
    else (String.sub text 0 k, String.split_on_char ',' (Text.drop (k + String.length keyword - 1) text))
  in
  search 0

let row (text : string) : V.row =
  match Token.cut ':' text with
  | None -> Token.expected "a row" text
  | Some (left, right) ->
      let chains = partition left in
      let arcs, conditions = split_at_where (after_space right) in
      let extra_arcs = if arcs = "-" then [] else Token.map (extra_arc (is_wide left)) (String.split_on_char '|' arcs) in
      ignore (Token.at_most max_parameters "parameters" (List.filter_map snd extra_arcs));
      let conditions = Token.at_most Token.max_items "conditions" conditions in
      { V.chains; extra_arcs; conditions = Token.map (fun c -> condition (after_space c)) conditions }

let scope (tokens : string list) : V.scope =
  match tokens with
  | n :: (("connected" | "all") as kind) :: rest ->
      let order =
        match Token.number_up_to max_table_size n with
        | Some 0 -> Problem.malformed "n must be at least 1"
        | Some n -> Token.nat_of_int n
        | None -> Problem.past_limit "n is above 64"
      in
      let only_partition =
        match rest with
        | [] -> None
        | "partition" :: chains -> Some (partition (String.concat " " chains))
        | "shard" :: _ -> raise (Problem.Bad (Past_limit, "a shard is not covered by this checker; use belitskii-check"))
        | other :: _ -> Token.expected "`shard` or `partition`" other
      in
      { V.order; only_connected = kind = "connected"; only_partition }
  | _ -> Token.expected "a scope such as `7 connected`" (String.concat " " tokens)

type entry = { line : int; text : string; row : V.row }
type table = { file : string; scope : string list option; entries : entry list; controls : Notes.t }

let table (reader : Text.reader) : table =
  let scope =
    match Option.map (fun text -> (text.[0], Text.tokens text)) (Text.peek reader) with
    | Some ('s', "scope" :: tokens) ->
        ignore (Text.next reader);
        Some tokens
    | _ -> None
  in
  (* A walk yields no row that is past a limit, so a table that lists one is simply wrong. *)
  let listed_row text = try row text with Problem.Bad (_, reason) -> Problem.malformed reason in
  let rec entries earlier =
    match Text.next reader with
    | None -> List.rev earlier
    | Some text -> entries ({ line = reader.line; text; row = Text.here reader listed_row text } :: earlier)
  in
  { file = reader.file; scope; entries = entries []; controls = reader.controls }
