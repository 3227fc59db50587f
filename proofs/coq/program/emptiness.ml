(* Rows that are evidently empty. Only notes depend on this. *)

module V = Verified

(* The checker's own list of facts would take quadratic time. *)
module Facts = Set.Make (struct
  type t = V.fact

  let compare = compare
end)

let conditions_clash (row : V.row) : bool =
  let facts = Facts.of_list (List.rev_map V.fact_of row.conditions) in
  let refuted (zero, p) =
    (if zero then V.known_nonzero [] p else V.known_zero [] p)
    || Facts.mem (not zero, p) facts
    || Facts.mem (not zero, V.negate p) facts
  in
  Facts.exists refuted facts

(* Whether an absurd line stands outside all splits and cases. [parts] is how many of their parts have not ended. *)
let rec absurd_outside ?(parts : int = 0) (lines : V.line list) : bool =
  match lines with
  | [] -> false
  | (Branch _ | At (_, (Split _ | Cases _))) :: rest -> absurd_outside ~parts:(max parts 1 + 1) rest
  | At (_, Absurd _) :: _ when parts = 0 -> true
  | At (_, (Absurd _ | Keep _ | Remove _ | Scale)) :: rest -> absurd_outside ~parts:(max parts 1 - 1) rest
  | (At (_, (Derive _ | Cycle _)) | EndLine) :: rest -> absurd_outside ~parts rest

let print_notes (file : string) (lines : int list) : unit =
  let notes = Notes.create "empty" file in
  List.iter (fun line -> Notes.add_line notes line "no values meet the conditions of this row") lines;
  Notes.print notes

let note_form (c : Certificate.t) : unit =
  match c.claim with
  | Canonical row | Noncanonical row -> if conditions_clash row || absurd_outside c.lines then print_notes c.file [ c.claim_line ]
  | Table _ -> ()

let note_table (table : Rows.table) : unit =
  print_notes table.file
    (List.filter_map (fun (entry : Rows.entry) -> if conditions_clash entry.row then Some entry.line else None) table.entries)
