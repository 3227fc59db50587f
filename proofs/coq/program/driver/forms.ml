(* claim canonical and claim noncanonical. *)

module V = Verified

let names_in (row : V.row) : V.name list = List.filter_map snd row.extra_arcs

(* The claim's SPACE, n and row, and the row as the verified printer spells it. *)
let subject (c : Certificate.t) : V.setting option * Native.nat * V.row * string =
  let named, tokens = Spaces.read ~version:c.version c.subject in
  let in_a_space = named <> None in
  let n, row = Rows.row ~in_a_space (String.concat " " tokens) in
  Spaces.require_within n named;
  Certificate.require c (V.well_formed n (V.frame_of n named) row);
  let spelled = Native.of_coq (V.spell_row Token.spell_name n in_a_space row) in
  Rows.require_spelling spelled tokens;
  (named, n, row, spelled)

(* Gives the claim's SPACE and row. *)
let check ~(quietly : bool) (c : Certificate.t) : V.setting option * string =
  let named, n, row, spelled = Certificate.at_claim c subject c in
  let steps = Steps.start c.reader and passed = ref [] in
  let lines = Emptiness.watching (fun line -> passed := Emptiness.step line :: !passed) (Steps.oracle steps) in
  let names = Token.spellings_of (names_in row) in
  let statement = Certificate.conclude steps (Verdict.form c.reader.file lines names (c.kind = "canonical") named n row steps.place) in
  let empty = Notes.create "empty" c.reader.file in
  if Emptiness.evident Emptiness.in_a_row row.conditions !passed then Emptiness.note empty c.claim_line;
  if not quietly then Verdict.print statement;
  Notes.print empty;
  Notes.print c.reader.controls;
  (named, spelled)
