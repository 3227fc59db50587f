(* Rows and scopes. That chains ascend, arcs are in order and so on is checked in checker/Row.v. *)

module V = Verified

let max_table_size : int = 64
let max_parameters : int = 128
let max_shards : int = 1_000_000

let is_wide (partition : string) : bool =
  List.exists (fun chain -> List.mem "10" (String.split_on_char ' ' chain)) (String.split_on_char '|' partition)

let numerals (wide : bool) (text : string) : string list =
  if wide then String.split_on_char ' ' text else List.init (String.length text) (fun k -> String.sub text k 1)

let size (chains : 'a list list) : int = List.fold_left (fun total chain -> total + List.length chain) 0 chains

let partition (text : string) : Native.nat list list =
  let chains = Token.map (numerals (is_wide text)) (String.split_on_char '|' text) in
  if size chains > Token.max_size then Problem.past_limit "n is above 256";
  Token.map (List.map Token.vertex) chains

let plain_ends (wide : bool) (text : string) : V.ends =
  match numerals wide text with [ i; j ] -> (Token.vertex i, Token.vertex j) | _ -> Token.expected "an arc" text

let arc (ends : string -> V.ends) (text : string) : V.arc =
  match Token.cut '=' text with Some (at, name) -> (ends at, Some (Token.name name)) | None -> (ends text, None)

let condition (text : string) : V.condition =
  let without count = Token.polynomial (String.sub text 0 (String.length text - count)) in
  if String.ends_with ~suffix:"!=0" text then V.Nonzero (without 3)
  else if String.ends_with ~suffix:"=0" text then V.Zero (without 2)
  else Token.expected "POLY=0 or POLY!=0" text

let after_space (text : string) : string =
  if text <> "" && text.[0] = ' ' then Text.drop 1 text else Token.expected "a space" text

let keyword : string = " where "

(* The text before the keyword, and the text from its last space on. *)
let split_at_where (text : string) : (string * string) option =
  let rec search from =
    match String.index_from_opt text from 'w' with
    | Some k when k + String.length keyword - 1 > String.length text -> None
    | Some k when k = 0 || String.sub text (k - 1) (String.length keyword) <> keyword -> search (k + 1)
    | Some k -> Some (String.sub text 0 (k - 1), Text.drop (k + String.length keyword - 2) text)
    | None -> None
  in
  search 0

let conditions (text : string) : V.condition list =
  Token.map (fun c -> condition (after_space c)) (Token.at_most Token.max_items "conditions" (String.split_on_char ',' text))

let order (limit : int) (text : string) : int =
  match Token.number_up_to limit text with
  | Some 0 -> Problem.malformed "n must be at least 1"
  | Some n -> n
  | None -> Problem.past_limit (Printf.sprintf "n is above %d" limit)

(* A row and its n. *)
let row ~(in_a_space : bool) (text : string) : Native.nat * V.row =
  let left, right = match Token.cut ':' text with Some (l, r) -> (l, after_space r) | None -> Token.expected "a row" text in
  let n, chains, ends =
    match Token.cut 'x' left with
    | _ when not in_a_space -> let chains = partition left in (size chains, chains, plain_ends (is_wide left))
    | Some (n, again) when again = string_of_int (order Token.max_size n) -> (int_of_string n, [], Token.position)
    | _ -> Token.expected "a size such as 4x4" left
  in
  let arcs, conditions = match split_at_where right with Some (arcs, text) -> (arcs, conditions text) | None -> (right, []) in
  let extra_arcs = if arcs = "-" then [] else Token.map (arc ends) (String.split_on_char '|' arcs) in
  ignore (Token.at_most max_parameters "parameters" (List.filter_map snd extra_arcs));
  (Native.nat n, { V.chains; extra_arcs; conditions })

let shard (n : int) (fraction : string) (cut : string) : V.shard =
  let from_one limit what text =
    match Token.number_up_to limit text with
    | Some k when k >= 1 -> k
    | _ -> Problem.malformed (Printf.sprintf "%s must be from 1 to %d" what limit)
  in
  let index, count = match Token.cut '/' fraction with Some parts -> parts | None -> Token.expected "I/K" fraction in
  let count = match Token.number_up_to max_shards count with Some k -> k | None -> Problem.past_limit "K is above 1000000" in
  let shard_index = Native.natural (Z.of_int (from_one count "the shard" index)) in
  { shard_index; shard_count = Native.natural (Z.of_int count); shard_cut = Native.nat (from_one n "the cut" cut) }

(* What is printed of a claim is what the verified checker was given, and so it must be what the file says. *)
let require_spelling (spelled : string) (tokens : string list) : unit =
  if spelled <> String.concat " " tokens then Token.expected (Token.quoted spelled) (String.concat " " tokens)

let spell_scope (x : V.extent) : string = Native.of_coq (V.spell_extent x)

let scope ~(version : int) (tokens : string list) : V.extent =
  match tokens with
  | n :: (("connected" | "all") as kind) :: rest ->
      let order = Native.nat (order max_table_size n) in
      let shard_of, rest =
        match rest with
        | "shard" :: fraction :: "cut" :: cut :: rest -> (Some (shard (order :> int) fraction cut), rest)
        | _ -> (None, rest)
      in
      let only_partition, space_named =
        match (rest, Spaces.read ~version rest) with
        | "partition" :: chains, _ -> (Some (partition (String.concat " " chains)), None)
        | _, (space, []) -> (None, space)
        | _, (_, other :: _) -> Token.expected "the end of the scope" other
      in
      Spaces.require_within order space_named;
      let x = { V.scope_of = { order; only_connected = kind = "connected"; only_partition }; shard_of; space_named } in
      require_spelling (spell_scope x) tokens;
      x
  | _ -> Token.expected "a scope such as `7 connected`" (String.concat " " tokens)
