(* Single tokens: numbers, names, positions, polynomials and terms. The checker spells them again, so nothing here simplifies. *)

module V = Verified

let max_size : int = 256
let max_degree : int = 1000
let max_digits : int = 100_000
let max_terms : int = 100_000
let max_items : int = 10_000

let is_digit (c : char) : bool = '0' <= c && c <= '9'
let is_letter (c : char) : bool = ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z')
let quoted (text : string) : string = "`" ^ (if String.length text > 60 then String.sub text 0 60 ^ "..." else text) ^ "`"
let expected (what : string) (text : string) : 'a = Problem.malformed ("expected " ^ what ^ ", found " ^ quoted text)

(* List.map needs stack in proportion to the list. *)
let map (f : 'a -> 'b) (items : 'a list) : 'b list = List.rev (List.rev_map f items)

let at_most (limit : int) (what : string) (items : 'a list) : 'a list =
  if List.compare_length_with items limit > 0 then Problem.past_limit (Printf.sprintf "more than %d %s" limit what);
  items

(* The parts before and after the first [separator]. *)
let cut (separator : char) (text : string) : (string * string) option =
  Option.map (fun k -> (String.sub text 0 k, Text.drop (k + 1) text)) (String.index_opt text separator)

let require_number (text : string) : unit =
  if text = "" || (not (String.for_all is_digit text)) || (text.[0] = '0' && text <> "0") then expected "a number" text;
  if String.length text > max_digits then Problem.past_limit "a number has more than 100000 digits"

let number (text : string) : Native.natural =
  require_number text;
  Native.natural (Z.of_string_base 10 text)

(* [limit] has at most nine digits. *)
let number_up_to (limit : int) (text : string) : int option =
  require_number text;
  let k = if String.length text > 9 then max_int else int_of_string text in
  if k <= limit then Some k else None

let vertex (text : string) : Native.nat =
  match number_up_to max_size text with Some k -> Native.nat k | None -> expected "a vertex" text

let position (text : string) : V.ends =
  match cut ',' text with Some (i, j) -> (vertex i, vertex j) | None -> expected "a position" text

(* The names that a walk gives to its parameters come first, in its order. Any other name takes the next free number. *)
let numbers : (string, V.name) Hashtbl.t = Hashtbl.create 256
let spellings : (V.name, string) Hashtbl.t = Hashtbl.create 256

let name (text : string) : V.name =
  if text = "" || (not (is_letter text.[0])) || not (String.for_all (fun c -> is_letter c || is_digit c || c = '_') text) then
    expected "a name" text;
  if not (Hashtbl.mem numbers text) then (
    let next = Native.nat (Hashtbl.length numbers) in
    Hashtbl.add spellings next text;
    Hashtbl.add numbers text next);
  Hashtbl.find numbers text

let () = for k = 0 to 128 do ignore (name (Native.of_coq (V.letter (Native.nat k)))) done

(* For the verified printer. *)
let spell_name (x : V.name) : char list = Native.to_coq (Hashtbl.find spellings x)
let spellings_of (names : V.name list) : Verdict.names = List.map (fun x -> (x, spell_name x)) names

(* A factor and its degree. *)
let factor (limit : int) (text : string) : V.factor * int =
  if text <> "" && is_digit text.[0] then (V.Number (number text), 0)
  else
    match cut '^' text with
    | None -> (V.Name (name text), 1)
    | Some (base, exponent) -> (
        let base = name base in
        match number_up_to limit exponent with
        | Some k -> (V.Power (base, Native.nat k), k)
        | None -> Problem.past_limit ("an exponent is above " ^ string_of_int limit))

let monomial (limit : int) (negative : bool) (text : string) : V.monomial =
  let factors = map (factor limit) (String.split_on_char '*' text) in
  if List.fold_left (fun total (_, degree) -> total + degree) 0 factors > limit then
    Problem.past_limit ("a degree is above " ^ string_of_int limit);
  if negative then V.Minus (map fst factors) else V.Plus (map fst factors)

let polynomial_up_to (limit : int) (text : string) : V.polynomial =
  let length = String.length text in
  let rec next_sign k = if k = length || text.[k] = '+' || text.[k] = '-' then k else next_sign (k + 1) in
  let rec monomials negative start earlier =
    let stop = next_sign start in
    let all = monomial limit negative (String.sub text start (stop - start)) :: earlier in
    if stop = length then List.rev all else monomials (text.[stop] = '-') (stop + 1) all
  in
  let negative = length > 0 && text.[0] = '-' in
  at_most max_terms "terms in a polynomial" (monomials negative (if negative then 1 else 0) [])

let polynomial : string -> V.polynomial = polynomial_up_to max_degree

let after_bracket (text : string) : string =
  if text <> "" && text.[0] = '(' then Text.drop 1 text else expected "(POLY)" text

let product (text : string) : V.polynomial list =
  match List.rev (String.split_on_char ')' text) with
  | "" :: (_ :: _ as factors) ->
      map (fun factor -> polynomial (after_bracket factor)) (at_most max_items "factors" (List.rev factors))
  | _ -> expected "a product such as (a)(a+1)" text

let pair (text : string) : V.polynomial * V.polynomial =
  match product text with [ q; g ] -> (q, g) | _ -> expected "a pair such as (-1)(a+1)" text

(* Nearly all terms are +i,j or -i,j. Sharing them keeps the cache of lines small. *)
let unit_terms : (string, V.term) Hashtbl.t = Hashtbl.create 256

let unit_term (text : string) : V.term =
  try Hashtbl.find unit_terms text
  with Not_found ->
    let one = [ V.Number (Native.natural Z.one) ] in
    let term = (position (Text.drop 1 text), [ (if text.[0] = '+' then V.Plus one else V.Minus one) ]) in
    Hashtbl.add unit_terms text term;
    term

let term (text : string) : V.term =
  match (text.[0], if text.[0] = '(' then cut ')' text else None) with
  | ('+' | '-'), _ -> unit_term text
  | '(', Some (coefficient, at) ->
      let coefficient = polynomial (after_bracket coefficient) in
      (position at, coefficient)
  | _ -> expected "a term such as +1,2 or (a)1,2" text
