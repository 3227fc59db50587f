(* claim reduction and claim comparison. *)

module V = Verified

(* The MATRIX at hand. *)
let matrix (steps : Steps.t) (size : Native.nat) (label : string) : V.given =
  let n = (size :> int) in
  let denominator =
    Header.take steps (function
      | [ "matrix"; found ] when found = label -> Token.polynomial "1"
      | [ "matrix"; found; "over"; d ] when found = label && label <> "G" -> Token.polynomial d
      | tokens -> Header.expected ("`matrix " ^ label ^ "`") tokens)
  in
  let row tokens =
    if List.compare_length_with tokens n <> 0 then Header.expected (Printf.sprintf "a row of %d entries" n) tokens;
    List.map Token.polynomial tokens
  in
  let rec rows count earlier = if count = 0 then List.rev earlier else rows (count - 1) (Header.take steps row :: earlier) in
  { numerators = rows n []; denominator }

let step (text : string) : bool * V.ends =
  if text.[0] <> '+' && text.[0] <> '-' then Token.expected "a step such as +1,2 or -1,2" text;
  (text.[0] = '+', Token.position (Text.drop 1 text))

let line (text : string) : V.matrix_line =
  match Text.tokens text with
  | [ "case" ] -> Case None
  | [ "case"; "similar" ] -> Case (Some true)
  | [ "case"; "dissimilar" ] -> Case (Some false)
  | [ "conjugate" ] -> Conjugate
  | [ "differ"; p ] -> Differ (Token.position p)
  | [ "support"; p ] -> Support (Token.position p)
  | "product" :: (_ :: _ as steps) -> Product (List.map step (Token.at_most Token.max_items "steps" steps))
  | _ -> Unexpected

(* A `case` line's number, and the case's own lines, latest first. *)
type case = { place : int; mutable passed : Emptiness.step list }

(* It adds each case that it meets to the front of [cases]. *)
let source (steps : Steps.t) (h : Header.t) (cases : case list ref) : int V.source =
  let matrix_at label place =
    ignore (Steps.at steps place);
    let m = matrix steps h.claim.size_of label in
    (m, steps.place)
  in
  let matrix_line_at place =
    let found = Steps.read steps line place in
    (match found with Case _ -> cases := { place; passed = [] } :: !cases | _ -> ());
    found
  in
  let pass (line : V.line) =
    match (line, !cases) with Bare (Split _), _ | _, [] -> () | _, case :: _ -> case.passed <- Emptiness.step line :: case.passed
  in
  { common_lines = Emptiness.watching pass (Steps.oracle steps); matrix_line_at; form_at = matrix_at "C";
    conjugator_at = matrix_at "G"; guess_cofactor = Header.cofactor h }

let note_empty (notes : Notes.t) (algebra : V.algebra) (givens : V.given list) (met : case list) (proved : 'a V.cases) : unit =
  let assumed = List.map (fun (m : V.given) -> V.Nonzero m.denominator) givens in
  let look case (conditions, answer) =
    if Option.is_some answer && Emptiness.evident algebra (assumed @ conditions) case.passed then
      Notes.add_line notes case.place "no values meet the conditions of this case"
  in
  List.iter2 look (List.rev met) proved

let check (c : Certificate.t) : unit =
  if c.subject <> [] then Certificate.at_claim c (Header.expected "the end of the line") c.subject;
  let file = c.reader.file and steps = Steps.start c.reader and cases = ref [] in
  let h = Header.read ~version:c.version steps in
  let source = source steps h cases and names = Token.spellings_of (Header.names h) in
  let z = Option.value h.generator ~default:(Native.nat 0) in
  let given label =
    let place = steps.place in
    (matrix steps h.claim.size_of label, place)
  in
  let conclude givens result =
    let statement : _ Verdict.proved = Certificate.conclude steps result and empty = Notes.create "empty" file in
    note_empty empty (V.header_algebra source h.claim (Header.names h)) givens !cases statement.value;
    Verdict.print statement;
    Notes.print empty;
    Notes.print c.reader.controls
  in
  let a, at_a = given "A" in
  if c.kind = "reduction" then conclude [ a ] (Verdict.reduction file source names h.claim z h.symbols a at_a steps.place)
  else
    let b, at_b = given "B" in
    conclude [ a; b ] (Verdict.comparison file source names h.claim z h.symbols a b at_a at_b steps.place)
