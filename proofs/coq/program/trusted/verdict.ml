open Verified

type 'a proved = { words : string; value : 'a }
type 'a checked = (fault * int, 'a proved) outcome
type lines = (line, int) oracle
type names = (name * char list) list

(* The theorems are about functions, but the driver's have state. So a place keeps its answer, and an earlier place has none. *)
let steady (f : int -> 'a) : int -> 'a =
  let last = ref None in
  fun place ->
    match !last with
    | Some (at, answer) when at >= place -> if at = place then answer else invalid_arg "Verdict.steady"
    | _ -> let answer = f place in last := Some (place, answer); answer

let steady_lines (o : lines) : lines = { peek = steady o.peek; advance = steady o.advance }

module Guesses = Map.Make (struct type t = poly let compare = Stdlib.compare end)

let steady_source (s : int source) : int source =
  let guesses = ref Guesses.empty in
  let guess_cofactor q =
    if not (Guesses.mem q !guesses) then guesses := Guesses.add q (s.guess_cofactor q) !guesses;
    Guesses.find q !guesses
  in
  { common_lines = steady_lines s.common_lines; matrix_line_at = steady s.matrix_line_at; form_at = steady s.form_at;
    conjugator_at = steady s.conjugator_at; guess_cofactor }

let is_plain (c : char) : bool = ' ' <= c && c <= '~'

let quoted (path : string) : string =
  let spell c = if is_plain c && c <> '"' && c <> '\\' then String.make 1 c else Printf.sprintf "\\x%02x" (Char.code c) in
  "\"" ^ (if path = "-" then "standard input" else String.concat "" (List.map spell (Native.to_coq path))) ^ "\""

let failures : int ref = ref 0 and printed : bool ref = ref false and assumed : bool ref = ref false
let all_proved () : bool = !printed && !failures = 0
let say (words : string) : unit = print_string (words ^ "\n"); flush stdout
let print (statement : 'a proved) : unit = say statement.words; printed := true
let text (lines : char list list) : string = String.concat "\n" (List.rev (List.rev_map Native.of_coq lines))
let verified (files : string) (lines : char list list) : string = "Verified " ^ files ^ ":\n" ^ text lines
let receipt (line : string) : string = Printf.sprintf "\nchecker %s %s\n%s" Version.program Version.number line
let fuel : Native.nat = Native.nat max_int

let attempt (check : unit -> (fault * int, 'a) outcome) (state : 'a -> string * 'b) : 'b checked =
  incr failures;
  match check () with Fail f -> Fail f | Ok result -> let words, value = state result in decr failures; Ok { words; value }

let form file o names is_canonical named n r place =
  attempt (fun () -> state_form (steady_lines o) names is_canonical named n r place) (fun l -> (verified (quoted file) l, ()))

let reduction file s names h z symbols a at_a place =
  attempt (fun () -> state_reduction (steady_source s) names h z symbols a at_a place)
    (fun (lines, cases) -> (verified (quoted file) lines, cases))

let comparison file s names h z symbols a b at_a at_b place =
  attempt (fun () -> state_comparison (steady_source s) names h z symbols a b at_a at_b place)
    (fun (lines, cases) -> (verified (quoted file) lines, cases))

let count file o own x place =
  attempt (fun () -> state_count (steady_lines o) (steady own) fuel x place) (fun (lines, t) ->
      (verified (quoted file) lines ^ (if x.shard_of = None then "" else receipt (text [ count_receipt x t ])), (x, t)))

let orbits file o own steps outer subject by_dimension place =
  attempt (fun () -> state_orbits (steady_lines o) (steady own) (steady steps) (steady outer) fuel subject by_dimension place)
    (fun lines -> (verified (quoted file) lines, ()))

let table file o ?on_row (table : File.t Lazy.t) ~read_on x place =
  let line_at (k : Native.nat) = read_on (); Option.map Native.to_coq (File.line (Lazy.force table) (k :> int)) in
  let key row = let hash = Hashtbl.hash (Native.of_coq row) in List.init 30 (fun k -> (hash lsr k) land 1 = 1) in
  attempt (fun () -> state_table (steady_lines o) (Option.map Spool.create on_row) line_at fuel key x place) (fun (lines, s) ->
      let (lazy table) = table and rest = text [ decimal s.all_rows @ (' ' :: spell_extent x) ] in
      let files = quoted file ^ " with the table " ^ quoted (File.name table) in
      (verified files lines ^ receipt ("receipt " ^ File.sha256 table ^ " " ^ rest), (x, s)))

let gather (state : 'a list -> (fault, char list list) outcome) (parts : 'a proved list) : unit checked =
  attempt (fun () -> locate 0 (state (List.map (fun part -> part.value) parts))) (fun lines -> (text lines, ()))

let cover = gather state_cover and shares = gather state_shares

let assume value =
  if not !assumed then
    say "No proof was checked. What follows rests on receipts, which anyone can write, and holds if they are genuine.";
  assumed := true;
  { words = ""; value }

let remark line =
  let starts = [ "Note: "; "There is only one shard"; "  Receipts that name " ] in
  if not (List.exists (fun prefix -> String.starts_with ~prefix line) starts) then invalid_arg "Verdict.remark";
  say (String.map (fun c -> if is_plain c then c else '?') line)

let forms folder { value = _, s; _ } =
  say ("Verified " ^ quoted folder ^ ": each row of the table has its own certificate that it is canonical ("
       ^ text [ decimal s.all_rows ] ^ " in all).")
