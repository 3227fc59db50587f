(* claim reduction and claim comparison. *)

module V = Verified

(* The MATRIX at hand. *)
let matrix (steps : Steps.t) (n : int) (label : string) : V.given =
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

(* It adds the places of the `case` lines to [case_lines]. *)
let source (steps : Steps.t) (h : Header.t) (case_lines : int Queue.t) : int V.source =
  let matrix_at label place =
    ignore (Steps.at steps place);
    let m = matrix steps h.claim.size_of label in
    (m, steps.place)
  in
  let matrix_line_at place =
    let found = Steps.read steps line place in
    (match found with Case _ -> Queue.add place case_lines | _ -> ());
    found
  in
  { common_lines = Steps.oracle steps; matrix_line_at; form_at = matrix_at "C"; conjugator_at = matrix_at "G";
    guess_cofactor = Header.cofactor h }

let note_empty (c : Certificate.t) (algebra : V.algebra) (givens : V.given list) (lines : int Queue.t) (cs : 'a V.cases) : unit =
  let notes = Notes.create "empty" c.reader.file in
  let assumed = List.map (fun (m : V.given) -> V.Nonzero m.denominator) givens in
  let look (conditions, answer) =
    let line = Queue.take lines in
    if Option.is_some answer && Emptiness.facts_clash algebra (List.map (V.fact_of algebra) (assumed @ conditions)) then
      Notes.add_line notes line "no values meet the conditions of this case"
  in
  List.iter look cs;
  Notes.print notes

let check (c : Certificate.t) : unit =
  if c.subject <> [] then Certificate.at_claim c (Header.expected "the end of the line") c.subject;
  let steps = Steps.start c.reader and case_lines = Queue.create () in
  let h = Header.read ~version:c.version steps in
  let source = source steps h case_lines and names = Header.names h in
  let given label =
    let place = steps.place in
    (matrix steps h.claim.size_of label, place)
  in
  let conclude givens answer result =
    let cases = Certificate.conclude steps result in
    Certificate.report c ("the " ^ c.kind ^ " that follows");
    Statement.header h;
    List.iter (fun (label, m) -> Statement.given label m) givens;
    Statement.cases answer cases;
    note_empty c (V.header_algebra source h.claim names) (List.map snd givens) case_lines cases;
    Notes.print c.reader.controls
  in
  let a, at_a = given "A" in
  if c.kind = "reduction" then conclude [ ("A", a) ] Statement.form (V.check_reduction source h.claim names a at_a steps.place)
  else
    let b, at_b = given "B" in
    conclude [ ("A", a); ("B", b) ] Statement.similarity (V.check_comparison source h.claim names a b at_a at_b steps.place)
