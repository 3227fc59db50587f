(* Writes tables and certificates as Coq definitions, with the parser of belitskii-check-coq.

     terms OUTPUT.v ITEM...
     ITEM  table NAME FILE           NAME : seq row
           text NAME FILE            NAME : seq string, the lines of FILE
           proof NAME FILE           NAME : seq line
           forms NAME TABLE DIR      NAME : seq (seq line), the certificates in DIR for the rows of TABLE, in order
           proofs NAME DIR           NAME : seq (seq line), all certificates of single rows in DIR and below
           count NAME FILE           NAME : seq (line * count_line)
           orbits NAME FILE          NAME : seq any_line, for a claim orbits about a pattern

   Coq reads large terms slowly, so each distinct line is defined once and long lists are built in pieces. *)

module V = Verified

let sprintf = Printf.sprintf
let list (show : 'a -> string) (items : 'a list) : string =
  "[::" ^ String.concat ";" (List.map (fun x -> " " ^ show x) items) ^ "]"
let pair (first : 'a -> string) (second : 'b -> string) ((x, y) : 'a * 'b) : string = sprintf "(%s, %s)" (first x) (second y)
let option (show : 'a -> string) : 'a option -> string = function Some x -> sprintf "(Some %s)" (show x) | None -> "None"
let nat (k : Native.nat) : string = string_of_int (k :> int)
let ends : V.ends -> string = pair nat nat

let rec positive (p : Z.t) : string =
  if Z.equal p Z.one then "xH" else sprintf "(%s %s)" (if Z.is_odd p then "xI" else "xO") (positive (Z.shift_right p 1))

let binary (k : Native.natural) : string = if Z.sign (k :> Z.t) = 0 then "N0" else sprintf "(Npos %s)" (positive (k :> Z.t))

let factor (f : V.factor) : string =
  match f with
  | Number k -> "Number " ^ binary k
  | Name x -> "Name " ^ nat x
  | Power (x, k) -> sprintf "Power %s %s" (nat x) (nat k)

let polynomial : V.polynomial -> string =
  list (function V.Plus fs -> "Plus " ^ list factor fs | V.Minus fs -> "Minus " ^ list factor fs)

let condition (c : V.condition) : string =
  match c with Zero p -> "Zero " ^ polynomial p | Nonzero p -> "Nonzero " ^ polynomial p

let row (r : V.row) : string =
  sprintf "Row %s %s %s" (list (list nat) r.chains) (list (pair ends (option nat)) r.extra_arcs) (list condition r.conditions)

let identity (i : V.identity) : string =
  sprintf "(Identity %s %s)" (list polynomial i.left_factors) (list (pair polynomial polynomial) i.right_pairs)

let output : Buffer.t = Buffer.create 65536
let defined : (string * string, string) Hashtbl.t = Hashtbl.create 4096

let define (name : string) (kind : string) (body : string) : unit =
  Printf.bprintf output "Definition %s : %s := %s.\n" name kind body

let shared (kind : string) (body : string) : string =
  if not (Hashtbl.mem defined (kind, body)) then (
    let name = sprintf "x%d" (Hashtbl.length defined) in
    Hashtbl.add defined (kind, body) name;
    define name kind body);
  Hashtbl.find defined (kind, body)

let term (t : V.term) : string = shared "term" (pair ends polynomial t)

let rule (r : V.rule) : string =
  match r with
  | Split p -> "Split " ^ polynomial p
  | Cases p -> "Cases " ^ polynomial p
  | Derive (c, i) -> sprintf "Derive (%s) %s" (condition c) (identity i)
  | Absurd i -> "Absurd " ^ identity i
  | Keep terms -> "Keep " ^ list term terms
  | Remove terms -> "Remove " ^ list term terms
  | Cycle vertices -> "Cycle " ^ list nat vertices
  | Scale -> "Scale"

let line (l : V.line) : string =
  shared "line"
    (match l with
    | At (e, r) -> sprintf "At %s (%s)" (ends e) (rule r)
    | Bare r -> sprintf "Bare (%s)" (rule r)
    | EndLine -> "EndLine"
    | Other -> "Other")

let count_line (l : V.count_line) : string =
  let prime = option binary in
  match l with
  | ExceptLine p -> "ExceptLine " ^ polynomial p
  | DropLine (c, i) -> sprintf "DropLine (%s) %s" (condition c) (identity i)
  | SolveLine (x, p) -> sprintf "SolveLine %s %s" (nat x) (polynomial p)
  | ChangeLine (x, n, d) -> sprintf "ChangeLine %s %s %s" (nat x) (polynomial n) (polynomial d)
  | TorusLine p -> "TorusLine " ^ prime p
  | TotalLine (p, q) -> sprintf "TotalLine %s %s" (polynomial p) (prime q)
  | CommonLine -> "CommonLine"

let fraction : V.written -> string = pair polynomial (option polynomial)

(* These hold most of a proof, so each item is one application of a defined function. *)
let multiples (items : V.multiples) : string =
  let scaling = function V.Unchanged -> "Unchanged" | Negated -> "Negated" | Times c -> "Times " ^ fraction c in
  let add item tail = sprintf "(%s %s)" (shared "multiples -> multiples" ("cons " ^ pair nat scaling item)) tail in
  List.fold_right add items (shared "multiples" "[::]")

let state_line (l : V.state_line) : string =
  let slot k = shared "N" (binary k) in
  match l with
  | AddLine (i, j, c) -> sprintf "AddLine %s %s %s" (nat i) (nat j) (fraction c)
  | ScaleLine named -> "ScaleLine " ^ multiples named
  | PutLine (a, b, k, c) -> sprintf "PutLine %s %s %s %s" (nat a) (nat b) (nat k) (fraction c)
  | PairLine (z, x) -> sprintf "PairLine %s %s" (nat z) (nat x)
  | AbsorbLine (z, x, s) -> sprintf "AbsorbLine %s %s %s" (nat z) (nat x) (nat s)
  | PartLine (k, named) -> sprintf "PartLine %s %s" (option slot k) (multiples named)
  | RecallLine (k, named) -> sprintf "RecallLine %s %s" (slot k) (multiples named)
  | BranchLine (z, weights) -> sprintf "BranchLine %s %s" (nat z) (option multiples weights)
  | NoStateLine -> "NoStateLine"

let any_line (text : string) : string =
  shared "any_line"
    (match (Orbits.state_line text, Orbits.orbits_line text) with
    | NoStateLine, NoOrbitsLine -> (
        match Orbits.count_line text with
        | CommonLine -> "Common " ^ line (Steps.parse text)
        | l -> sprintf "Counting (%s)" (count_line l))
    | NoStateLine, TotalValueLine (p, k) -> sprintf "Outer (TotalValueLine %s %s)" (polynomial p) (nat k)
    | NoStateLine, _ -> Problem.malformed "only a pattern's one total can be written as a term"
    | l, _ -> sprintf "Stepping (%s)" (state_line l))

let long_list (kind : string) (items : string list) : string =
  let add (count, tail) item =
    let tail = if count mod 64 = 0 then shared (sprintf "seq (%s)" kind) tail else tail in
    (count + 1, sprintf "@cons (%s) (%s) (%s)" kind item tail)
  in
  shared (sprintf "seq (%s)" kind) (snd (List.fold_left add (1, "[::]") (List.rev items)))

let text (raw : string) : string = "\"" ^ String.concat "\"\"" (String.split_on_char '"' raw) ^ "\"%string"

let all (next : Text.reader -> string option) (parse : string -> 'a) (reader : Text.reader) : 'a list =
  let rec more earlier = match next reader with Some l -> more (Text.here reader parse l :: earlier) | None -> List.rev earlier in
  more []

(* What a certificate's claim is about, and its steps. *)
let certificate (file : string) : string * V.line list =
  Text.with_file file (fun reader ->
      let c = Certificate.read reader in
      (String.concat " " c.subject, all Text.next Steps.parse reader))

let proof (lines : V.line list) : string = long_list "line" (Token.map line lines)

let count (reader : Text.reader) : string =
  let kind = "line * count_line" in
  ignore (Certificate.read reader);
  long_list kind (all Text.next (fun text -> shared kind (pair line count_line (Steps.parse text, Counts.parse text))) reader)

let orbits (reader : Text.reader) : string =
  ignore (Certificate.read reader);
  long_list "any_line" (all Text.next any_line reader)

let rows (parse : string -> 'a) (file : string) : 'a list =
  let rec next reader = match Text.next reader with Some l when String.starts_with ~prefix:"scope" l -> next reader | l -> l in
  Text.with_file file (all next parse)

let rec certificates (path : string) : (string * V.line list) list =
  if Sys.is_directory path then List.concat_map (fun name -> certificates (Filename.concat path name)) (Directory.names_in path)
  else if String.ends_with ~suffix:".cert" path then [ certificate path ]
  else []

let forms (table : string) (directory : string) : V.line list list =
  let by_row = certificates directory in
  rows (fun text -> try List.assoc text by_row with Not_found -> Problem.malformed "this row has no certificate") table

let rec items (arguments : string list) : unit =
  let proofs name cs = define name "seq (seq line)" (long_list "seq line" (List.map proof cs)) in
  match arguments with
  | [] -> ()
  | "table" :: name :: file :: rest ->
      define name "seq row" (long_list "row" (rows (fun text -> row (snd (Rows.row ~in_a_space:false text))) file));
      items rest
  | "text" :: name :: file :: rest ->
      define name "seq string" (long_list "string" (Text.with_file file (all Text.raw_line text)));
      items rest
  | "proof" :: name :: file :: rest ->
      define name "seq line" (proof (snd (certificate file)));
      items rest
  | "forms" :: name :: table :: directory :: rest ->
      proofs name (forms table directory);
      items rest
  | "proofs" :: name :: directory :: rest ->
      proofs name (List.map snd (certificates directory));
      items rest
  | "count" :: name :: file :: rest ->
      define name "seq (line * count_line)" (Text.with_file file count);
      items rest
  | "orbits" :: name :: file :: rest ->
      define name "seq any_line" (Text.with_file file orbits);
      items rest
  | other :: _ -> Paths.usage ("unknown or incomplete item " ^ other)

let () =
  try
    match List.tl (Array.to_list Sys.argv) with
    | [] -> Paths.usage "usage: terms OUTPUT.v ITEM..."
    | file :: arguments ->
        items arguments;
        let channel = open_out_bin file in
        output_string channel
          "From Coq Require Import BinNums.\n\
           From mathcomp Require Import ssreflect ssrnat seq.\n\
           From Belitskii Require Import Spec Syntax Locus Coefficient Steps Derivation Subject Orbits.\n\
           Delimit Scope string_scope with string.\n";
        Buffer.output_buffer channel output;
        close_out channel
  with Problem.Found problem ->
    prerr_endline (Problem.message problem);
    exit (Problem.status problem)
