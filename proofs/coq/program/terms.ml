(* Writes tables and certificates as Coq definitions, with the parser of belitskii-check-coq.

     terms OUTPUT.v ITEM...
     ITEM  table NAME FILE           NAME : seq row
           proof NAME FILE           NAME : seq line
           forms NAME TABLE DIR      NAME : seq (seq line), the certificates in DIR for the rows of TABLE, in order
           proofs NAME DIR           NAME : seq (seq line), all certificates of single rows in DIR and below

   Coq reads large terms slowly, so each distinct line is defined once and long lists are built in pieces. *)

module V = Verified

let sprintf = Printf.sprintf
let list (show : 'a -> string) (items : 'a list) : string = "[::" ^ String.concat ";" (List.map (fun x -> " " ^ show x) items) ^ "]"
let pair (first : 'a -> string) (second : 'b -> string) ((x, y) : 'a * 'b) : string = sprintf "(%s, %s)" (first x) (second y)
let nat (k : V.nat) : string = string_of_int (Token.int_of_nat k)
let ends : V.ends -> string = pair nat nat

let rec positive (p : V.positive) : string =
  match p with XH -> "xH" | XO q -> sprintf "(xO %s)" (positive q) | XI q -> sprintf "(xI %s)" (positive q)

let factor (f : V.factor) : string =
  match f with
  | Number N0 -> "Number N0"
  | Number (Npos p) -> sprintf "Number (Npos %s)" (positive p)
  | Name x -> "Name " ^ nat x
  | Power (x, k) -> sprintf "Power %s %s" (nat x) (nat k)

let polynomial : V.polynomial -> string =
  list (function V.Plus fs -> "Plus " ^ list factor fs | V.Minus fs -> "Minus " ^ list factor fs)

let condition (c : V.condition) : string =
  match c with Zero p -> "Zero " ^ polynomial p | Nonzero p -> "Nonzero " ^ polynomial p

let row (r : V.row) : string =
  let weight = function Some x -> "Some " ^ nat x | None -> "None" in
  sprintf "Row %s %s %s" (list (list nat) r.chains) (list (pair ends weight) r.extra_arcs) (list condition r.conditions)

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
    (match l with At (e, r) -> sprintf "At %s (%s)" (ends e) (rule r) | Branch p -> "Branch " ^ polynomial p | EndLine -> "EndLine")

let long_list (kind : string) (items : string list) : string =
  let add (count, tail) item =
    let tail = if count mod 64 = 0 then shared (sprintf "seq (%s)" kind) tail else tail in
    (count + 1, sprintf "@cons (%s) (%s) (%s)" kind item tail)
  in
  shared (sprintf "seq (%s)" kind) (snd (List.fold_left add (1, "[::]") (List.rev items)))

let proof (c : Certificate.t) : string =
  Option.iter (fun problem -> raise (Problem.Found problem)) c.unreadable;
  long_list "line" (Token.map line c.lines)

let entries (file : string) : Rows.entry list = (Text.with_file file Rows.table).entries

let rec certificates (path : string) : Certificate.t list =
  if Sys.is_directory path then List.concat_map (fun name -> certificates (Filename.concat path name)) (Paths.names_in path)
  else if String.ends_with ~suffix:".cert" path then [ Text.with_file path Certificate.read ]
  else []

let forms (table : string) (directory : string) : Certificate.t list =
  let by_row = List.map (fun (c : Certificate.t) -> (String.concat " " c.subject, c)) (certificates directory) in
  let find (entry : Rows.entry) =
    try List.assoc entry.text by_row with Not_found -> Problem.stop Rejected directory ("no certificate for " ^ entry.text)
  in
  List.map find (entries table)

let rec items (arguments : string list) : unit =
  let proofs name cs = define name "seq (seq line)" (long_list "seq line" (List.map proof cs)) in
  match arguments with
  | [] -> ()
  | "table" :: name :: file :: rest ->
      define name "seq row" (long_list "row" (List.map (fun (entry : Rows.entry) -> row entry.row) (entries file)));
      items rest
  | "proof" :: name :: file :: rest ->
      define name "seq line" (proof (Text.with_file file Certificate.read));
      items rest
  | "forms" :: name :: table :: directory :: rest ->
      proofs name (forms table directory);
      items rest
  | "proofs" :: name :: directory :: rest ->
      proofs name (certificates directory);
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
           From Belitskii Require Import Spec Syntax.\n";
        Buffer.output_buffer channel output;
        close_out channel
  with Problem.Found problem ->
    prerr_endline (Problem.message problem);
    exit (Problem.status problem)
