(* The HEADER of a claim about given matrices. That its field exists is tested here, outside the verified statement. *)

module V = Verified

type t = { claim : V.header; generator : V.name option; symbols : V.name list }

let max_field_degree : int = 64
let max_symbols : int = 128

(* Parses the tokens of the line at hand, and moves on. *)
let take (steps : Steps.t) (parse : string list -> 'a) : 'a =
  let result = Steps.read steps (fun text -> parse (Text.tokens text)) steps.place in
  ignore (Steps.advance steps steps.place);
  result

let expected (what : string) (tokens : string list) : 'a = Token.expected what (String.concat " " tokens)

let group (tokens : string list) : V.group =
  match tokens with
  | [ "group"; "B" ] -> GroupB
  | [ "group"; "U" ] -> GroupU
  | [ "group"; "D" ] -> GroupD
  | _ -> expected "`group B`, `group U` or `group D`" tokens

let characteristic (text : string) : Z.t =
  if text = "Q" then Z.zero
  else
    let p = (Token.number text :> Z.t) in
    if Z.numbits p > 64 then Problem.past_limit "the characteristic has more than 64 bits";
    if Z.probab_prime p 25 = 0 then Problem.malformed "field: the characteristic is not a prime";
    p

let coefficients (p : Z.t) (modulus : V.polynomial) : Univariate.t =
  Univariate.of_poly (V.modular (Native.natural p) (V.expand modulus))

let require_modulus (p : Z.t) (z : V.name) (modulus : V.polynomial) : unit =
  if not (V.within (( = ) z) modulus) then Problem.malformed "field: the modulus must be a polynomial in the generator alone";
  let m = coefficients p modulus in
  let k = Univariate.degree m in
  if k > max_field_degree then Problem.past_limit "the modulus has a degree above 64";
  if k < 2 || not (Z.equal m.(k) Z.one) then Problem.malformed "field: the modulus must be monic, and of degree at least 2";
  if Z.sign p > 0 && not (Univariate.irreducible p m) then Problem.malformed "field: the modulus is reducible"

let field ~(version : int) (tokens : string list) : Z.t * V.name option * V.polynomial =
  match tokens with
  | [ "field"; p ] -> (characteristic p, None, [])
  | [ "field"; p; z; m ] when p <> "Q" || version >= 2 ->
      let p = characteristic p and z = Token.name z and modulus = Token.polynomial m in
      require_modulus p z modulus;
      (p, Some z, modulus)
  | _ -> expected "a field" tokens

let size (tokens : string list) : Native.nat =
  match tokens with
  | [ "size"; text ] when text <> "0" -> (
      match Token.number_up_to Token.max_size text with
      | Some n -> Native.nat n
      | None -> Problem.past_limit "the size is above 256")
  | _ -> expected "a size of at least 1" tokens

let space ~(version : int) (group : V.group) (n : Native.nat) (tokens : string list) : V.setting option =
  let named, others = Spaces.read ~version tokens in
  if others <> [] then expected (if version < 2 then "no space in version 1" else "a space") tokens;
  if group = GroupD then Problem.malformed "a claim under D cannot have a space";
  Spaces.require_within n named;
  named

let symbols (generator : V.name option) (tokens : string list) : V.name list =
  let symbols = List.map Token.name (Token.at_most max_symbols "symbols" (List.tl tokens)) in
  let names = Option.to_list generator @ symbols in
  if symbols = [] then expected "some symbols" tokens;
  if List.compare_lengths (List.sort_uniq compare names) names < 0 then Problem.malformed "symbols: a name is used twice";
  symbols

let read ~(version : int) (steps : Steps.t) : t =
  let optional word parse absent =
    match Steps.read steps Text.tokens steps.place with first :: _ when first = word -> take steps parse | _ -> absent
  in
  let group_of = take steps group in
  (* The test of a field has its own bound, of a few seconds. *)
  Work.stop ();
  let p, generator, modulus = take steps (field ~version) in
  Work.start steps.reader.file ~scale:(max 1 (Univariate.degree (coefficients p modulus)));
  let size_of = take steps size in
  let space = optional "space" (space ~version group_of size_of) None in
  let symbols = optional "symbols" (symbols generator) [] in
  let setting_of = Option.value space ~default:V.plain in
  { claim = { group_of; characteristic = Native.natural p; modulus; size_of; setting_of }; generator; symbols }

let names (h : t) : V.name list = Option.to_list h.generator @ h.symbols

(* The guess that the verified checker tests. It is 0 if there is none. *)
let cofactor (h : t) : V.poly -> V.poly =
  let p = (h.claim.characteristic :> Z.t) in
  let m = coefficients p h.claim.modulus in
  fun q ->
    match h.generator with
    | Some z when List.for_all (fun (names, _) -> List.for_all (( = ) z) names) q ->
        Option.fold (Univariate.cofactor p m (Univariate.of_poly q)) ~none:[] ~some:(Univariate.to_poly z)
    | _ -> []
