(* claim canonical and claim noncanonical. *)

module V = Verified

let caveats (row : V.row) : string =
  (if List.exists (fun (_, parameter) -> parameter <> None) row.extra_arcs then ". Parameters are nonzero" else "")
  ^ if row.conditions = [] then "" else ". The row has conditions, so it may be empty"

(* The claim's SPACE, n and row, and the row as the verified printer spells it. *)
let subject (c : Certificate.t) : V.setting option * int * V.row * string =
  let named, tokens = Spaces.read ~version:c.version c.subject in
  let in_a_space = named <> None in
  let n, row = Rows.row ~in_a_space (String.concat " " tokens) in
  Spaces.require_within n named;
  Certificate.require c (V.well_formed n (V.frame_of n named) row);
  if not (V.spellable n in_a_space row) then Problem.malformed "this row has no spelling";
  let spelled = Strings.of_coq (V.spell_row Token.spell_name n in_a_space row) in
  Rows.require_spelling spelled tokens;
  (named, n, row, spelled)

(* Gives the claim's SPACE and row. *)
let check (c : Certificate.t) : V.setting option * string =
  let named, n, row, spelled = Certificate.at_claim c subject c in
  let steps = Steps.start c.reader and absurd = ref false in
  let checker, words =
    if c.kind = "canonical" then
      ( V.check_canonical_in,
        "each matrix that matches " ^ spelled ^ " is canonical, with its parameters at the arcs that close cycles" )
    else (V.check_noncanonical_in, "no matrix that matches " ^ spelled ^ " is canonical")
  in
  Certificate.conclude steps (checker (Emptiness.watching_for_absurd absurd (Steps.oracle steps)) named n row steps.place);
  Certificate.report c ("over every field, " ^ words ^ Spaces.describe n named ^ caveats row);
  let empty = Notes.create "empty" c.reader.file in
  if !absurd || Emptiness.conditions_clash row.conditions then Emptiness.note empty c.claim_line;
  Notes.print empty;
  Notes.print c.reader.controls;
  (named, spelled)
