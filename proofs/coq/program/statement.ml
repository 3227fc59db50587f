(* A statement of SpecMatrices.v in words, from the values that the verified checker was given and gave. *)

module V = Verified

let sprintf = Printf.sprintf
let say (words : string) : unit = Problem.say ("  " ^ words)
let name (x : V.name) : string = Strings.of_coq (Token.spell_name x)

(* Spelling.v's printer takes quadratic time in a number's length. *)
let polynomial (p : V.polynomial) : string =
  let factor : V.factor -> string = function
    | Number k -> Z.to_string k
    | Name x -> name x
    | Power (x, k) -> sprintf "%s^%d" (name x) k
  in
  let product factors = String.concat "*" (Token.map factor factors) in
  let text = String.concat "" (Token.map (function V.Plus fs -> "+" ^ product fs | V.Minus fs -> "-" ^ product fs) p) in
  if text.[0] = '+' then Text.drop 1 text else text

let condition (c : V.condition) : string = match c with Zero p -> polynomial p ^ "=0" | Nonzero p -> polynomial p ^ "!=0"

let header (h : Header.t) : unit =
  let { V.group_of; characteristic; modulus; size_of; _ } = h.claim in
  let p = Z.to_string characteristic in
  let root z = sprintf ", and %s is any root of %s in F" (name z) (polynomial modulus) in
  say (sprintf "F is any field of characteristic %s%s." p (Option.fold h.generator ~none:"" ~some:root));
  say
    ("The verified statement is about every such field. That one exists is outside it"
    ^
    match (p, h.generator) with
    | "0", None -> "; Q is one."
    | "0", Some z -> sprintf "; Q(%s) is one, for any complex root %s." (name z) (name z)
    | _, None -> sprintf "; GF(%s) is one, by an unverified test that %s is prime." p p
    | _, Some z ->
        sprintf "; GF(%s)[%s]/(%s) is one, by unverified tests that %s is prime and the modulus irreducible." p (name z)
          (polynomial modulus) p);
  if h.symbols <> [] then
    say ("These symbols stand for any elements of F, zero included: " ^ String.concat " " (List.map name h.symbols) ^ ".");
  let letter, words =
    match group_of with
    | GroupB -> ("B", "invertible upper triangular")
    | GroupU -> ("U", "upper unitriangular")
    | GroupD -> ("D", "invertible diagonal")
  in
  say (sprintf "The group is %s_%d, of %s matrices over F%s." letter size_of words (Spaces.describe ~given:true size_of h.space))

let has_denominator (m : V.given) : bool = polynomial m.denominator <> "1"

let matrix (words : string) (m : V.given) : unit =
  say words;
  List.iter (fun row -> say ("  [" ^ String.concat " " (List.map polynomial row) ^ "]")) m.numerators;
  if has_denominator m then say ("  divided by " ^ polynomial m.denominator)

let given (label : string) (m : V.given) : unit =
  matrix (label ^ " is") m;
  if has_denominator m then say (sprintf "It is assumed that %s." (condition (Nonzero m.denominator)))

(* Each of these two ends a sentence that begins with [start]. *)
let form (start : string) (c : V.given) : unit = matrix (start ^ "the canonical form of A is") c

let similarity (start : string) (yes : bool) : unit =
  say (start ^ "A and B are " ^ (if yes then "" else "not ") ^ "similar under the group.")

let cases (answer : string -> 'a -> unit) (cs : 'a V.cases) : unit =
  let case (conditions, result) =
    let start = if conditions = [] then "Then " else "Where " ^ String.concat ", " (List.map condition conditions) ^ ": " in
    match result with Some a -> answer start a | None -> say (start ^ "no values meet the conditions.")
  in
  List.iter case cs;
  if List.exists (fun (conditions, _) -> conditions <> []) cs then
    say "Some case always applies. A case with conditions may be empty."
