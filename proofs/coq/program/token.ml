(* Single tokens: numbers, names, positions, polynomials and terms.
   The checker compares rows as data, so different spellings must give different data. Nothing here simplifies. *)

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

(* Unary numbers share their tails. *)
let nat_of_int : int -> V.nat =
  let known = Hashtbl.create 64 in
  Hashtbl.add known 0 V.O;
  fun k ->
    for next = Hashtbl.length known to k do Hashtbl.add known next (V.S (Hashtbl.find known (next - 1))) done;
    Hashtbl.find known k

let int_of_nat (k : V.nat) : int =
  let rec count total = function V.O -> total | V.S rest -> count (total + 1) rest in
  count 0 k

let binary (k : Z.t) : V.n =
  let rec build bit high = if bit < 0 then high else build (bit - 1) (if Z.testbit k bit then V.XI high else V.XO high) in
  if Z.sign k = 0 then V.N0 else V.Npos (build (Z.numbits k - 2) V.XH)

let number (text : string) : Z.t =
  if text = "" || (not (String.for_all is_digit text)) || (text.[0] = '0' && text <> "0") then expected "a number" text;
  if String.length text > max_digits then Problem.past_limit "a number has more than 100000 digits";
  Z.of_string_base 10 text

let number_up_to (limit : int) (text : string) : int option =
  let k = number text in
  if Z.leq k (Z.of_int limit) then Some (Z.to_int k) else None

let vertex (text : string) : V.nat =
  match number_up_to max_size text with Some k -> nat_of_int k | None -> expected "a vertex" text

let position (text : string) : V.ends =
  match cut ',' text with Some (i, j) -> (vertex i, vertex j) | None -> expected "a position" text

(* The names that a walk gives to its parameters come first, in its order. Any other name takes the next free number. *)
let name : string -> V.name =
  let known = Hashtbl.create 256 in
  let find text =
    if not (Hashtbl.mem known text) then Hashtbl.add known text (nat_of_int (Hashtbl.length known));
    Hashtbl.find known text
  in
  for k = 0 to 128 do
    ignore (find (if k < 26 then String.make 1 (Char.chr (Char.code 'a' + k)) else "p" ^ string_of_int (k + 1)))
  done;
  fun text ->
    if text = "" || (not (is_letter text.[0])) || not (String.for_all (fun c -> is_letter c || is_digit c || c = '_') text)
    then expected "a name" text;
    find text

(* A factor and its degree. *)
let factor (text : string) : V.factor * int =
  if text <> "" && is_digit text.[0] then (V.Number (binary (number text)), 0)
  else
    match cut '^' text with
    | None -> (V.Name (name text), 1)
    | Some (base, exponent) -> (
        let base = name base in
        match number_up_to max_degree exponent with
        | Some k -> (V.Power (base, nat_of_int k), k)
        | None -> Problem.past_limit "an exponent is above 1000")

let monomial (negative : bool) (text : string) : V.monomial =
  let factors = map factor (String.split_on_char '*' text) in
  if List.fold_left (fun total (_, degree) -> total + degree) 0 factors > max_degree then
    Problem.past_limit "a degree is above 1000";
  if negative then V.Minus (map fst factors) else V.Plus (map fst factors)

let polynomial (text : string) : V.polynomial =
  let length = String.length text in
  let rec next_sign k = if k = length || text.[k] = '+' || text.[k] = '-' then k else next_sign (k + 1) in
  let rec monomials negative start earlier =
    let stop = next_sign start in
    let all = monomial negative (String.sub text start (stop - start)) :: earlier in
    if stop = length then List.rev all else monomials (text.[stop] = '-') (stop + 1) all
  in
  let negative = length > 0 && text.[0] = '-' in
  at_most max_terms "terms in a polynomial" (monomials negative (if negative then 1 else 0) [])

let after_bracket (text : string) : string =
  if text <> "" && text.[0] = '(' then Text.drop 1 text else expected "(POLY)" text

let product (text : string) : V.polynomial list =
  match List.rev (String.split_on_char ')' text) with
  | "" :: (_ :: _ as factors) ->
      map (fun factor -> polynomial (after_bracket factor)) (at_most max_items "factors" (List.rev factors))
  | _ -> expected "a product such as (a)(a+1)" text

let pair (text : string) : V.polynomial * V.polynomial =
  match product text with [ q; g ] -> (q, g) | _ -> expected "a pair such as (-1)(a+1)" text

let term (text : string) : V.term =
  let one = [ V.Number (V.Npos V.XH) ] in
  match (text.[0], cut ')' text) with
  | '+', _ -> (position (Text.drop 1 text), [ V.Plus one ])
  | '-', _ -> (position (Text.drop 1 text), [ V.Minus one ])
  | '(', Some (coefficient, at) ->
      let coefficient = polynomial (after_bracket coefficient) in
      (position at, coefficient)
  | _ -> expected "a term such as +1,2 or (a)1,2" text
