(* Runs the verified checker on parsed files, and puts its answer in words. *)

module V = Verified

let position ((i, j) : V.ends) : string = Printf.sprintf "%d,%d" (Token.int_of_nat i) (Token.int_of_nat j)
let arcs_of ((arcs, _) : V.leaf) : string = String.concat " " (List.rev_map (fun (e, _) -> position e) arcs)

let reason (fault : V.fault) : string =
  match fault with
  | Past_limit Nesting -> "past a limit: more than 200 splits and cases are open"
  | Past_limit Parameters -> "past a limit: more than 128 parameters"
  | Past_limit Polynomial_size -> "past a limit: a polynomial's degree, terms or coefficients"
  | Bad_partition -> "the chains must ascend, be sorted, and partition 1 to n"
  | Bad_row -> "the extra arcs must be in order, right of their rows' chain arcs, with distinct names"
  | Unknown_name -> "a name is not in scope"
  | Expected_position e -> "expected a line for position " ^ position e
  | Expected_reason -> "expected a reason"
  | Expected_cycle -> "expected a cycle"
  | Expected_end -> "expected `end`, and nothing after it"
  | Factor_not_nonzero -> "a factor on the left is not known nonzero"
  | Pair_not_zero -> "the second factor of a pair is not known zero"
  | Sides_differ -> "the two sides of the identity differ"
  | Bad_terms -> "the terms must be at distinct positions, none after the line's own"
  | Not_zero_at p -> "the sum for position " ^ position p ^ " is not known zero"
  | Not_nonzero -> "the value at this position is not known nonzero"
  | Must_not_keep -> "this reason must not keep"
  | Must_not_remove -> "this reason must not remove"
  | Misplaced_parameter -> "an arc must have a parameter exactly if it closes a cycle"
  | Bad_cycle -> "the vertices are not a path of earlier forest arcs between the arc's ends"
  | Not_an_arc -> "this position is not an arc"
  | Not_forest -> "this arc closes a cycle"
  | Row_missing leaf -> "the table lacks a row that the proof yields, with the arcs " ^ arcs_of leaf
  | Row_not_proved _ -> "the proof does not yield this row, or yields it less often"

let rule_name (line : V.line) : string =
  match line with
  | At (_, Split _) | Branch _ -> "split"
  | At (_, Cases _) -> "cases"
  | At (_, Derive (Zero _, _)) -> "zero"
  | At (_, Derive (Nonzero _, _)) -> "nonzero"
  | At (_, Absurd _) -> "absurd"
  | At (_, Keep _) -> "keep"
  | At (_, Remove _) -> "remove"
  | At (_, Cycle _) -> "cycle"
  | At (_, Scale) -> "scale"
  | EndLine -> "end"

let kind (fault : V.fault) : Problem.kind = match fault with Past_limit _ -> Past_limit | _ -> Rejected

let require (file : string) (line : int) (result : (V.fault, unit) V.outcome) : unit =
  match result with Ok () -> () | Fail fault -> Problem.stop (kind fault) ~line file (reason fault)

(* Returns only if the checker accepted, and the lines that it was given are the whole file. *)
let conclude (c : Certificate.t) (result : (V.fault * V.line list, unit) V.outcome) : unit =
  match (result, c.unreadable) with
  | Ok (), None -> ()
  | (Ok () | Fail (_, [])), Some problem -> raise (Problem.Found problem)
  | Fail (fault, []), None ->
      let line = match c.numbers with last :: _ -> last | [] -> c.claim_line in
      Problem.stop (kind fault) ~line c.file ("the file ends too soon: " ^ reason fault)
  | Fail (fault, first :: later), _ ->
      Problem.stop (kind fault) ~line:(List.nth c.numbers (List.length later)) c.file (rule_name first ^ ": " ^ reason fault)

(* What a statement about the row must add. *)
let caveats (row : V.row) : string =
  (if List.exists (fun (_, parameter) -> parameter <> None) row.extra_arcs then ". Parameters are nonzero" else "")
  ^ if row.conditions = [] then "" else ". The row has conditions, so it may be empty"

let table_caveats (table : Rows.table) : string =
  let count = List.length (List.filter (fun (entry : Rows.entry) -> entry.row.conditions <> []) table.entries) in
  Printf.sprintf ". Parameters are nonzero. %d %s conditions%s" count
    (if count = 1 then "row has" else "rows have")
    (if count = 0 then "" else ". Such a row may be empty, so the number of rows need not be the number of families")

let form (c : Certificate.t) : string =
  let run check (row : V.row) =
    let n = Token.nat_of_int (Rows.size row.chains) in
    require c.file c.claim_line (V.well_formed n row);
    conclude c (check n row c.lines)
  in
  let row = String.concat " " c.subject in
  match c.claim with
  | Canonical r ->
      run V.check_canonical r;
      "over every field, each matrix that matches " ^ row ^ " is canonical, with its parameters at the arcs that close cycles"
      ^ caveats r
  | Noncanonical r ->
      run V.check_noncanonical r;
      "over every field, no matrix that matches " ^ row ^ " is canonical" ^ caveats r
  | Table _ -> Problem.stop Rejected ~line:c.claim_line c.file "a table's proof must be named proof.txt, beside its table.txt"

(* Blames the table's line for a fault that the checker found in the rows. *)
let blame_row (scope : V.scope) (table : Rows.table) (fault : V.fault) : 'a =
  let check (entry : Rows.entry) =
    match V.well_formed scope.order entry.row with
    | Ok () -> ()
    | Fail fault -> Problem.stop Rejected ~line:entry.line table.file (reason fault)
  in
  List.iter check table.entries;
  let is_extra (entry : Rows.entry) = fault = V.Row_not_proved (V.leaf_of entry.row) in
  let line = match List.find_opt is_extra (List.rev table.entries) with Some entry -> entry.line | None -> 0 in
  Problem.stop Rejected ~line table.file (reason fault)

let table (c : Certificate.t) (table : Rows.table) : string =
  match c.claim with
  | Canonical _ | Noncanonical _ -> Problem.stop Rejected ~line:c.claim_line c.file "expected `claim table`"
  | Table scope ->
      let n = string_of_int (Token.int_of_nat scope.order) in
      require c.file c.claim_line (V.well_formed_scope scope);
      if Option.value table.scope ~default:[ n; "connected" ] <> c.subject then
        Problem.stop Rejected table.file "the table's scope is not the one that the proof claims";
      (match V.check_table scope (Token.map (fun (entry : Rows.entry) -> entry.row) table.entries) c.lines with
      | Fail (((Row_missing _ | Row_not_proved _ | Bad_partition | Bad_row | Unknown_name | Past_limit _) as fault), [ EndLine ])
        when fault <> Past_limit Parameters -> blame_row scope table fault
      | result -> conclude c result);
      Printf.sprintf
        "over every field, the matrices that match one of the %d rows of %s are exactly the canonical matrices in the scope \
         `%s`, and none matches two rows"
        (List.length table.entries) table.file (String.concat " " c.subject)
      ^ table_caveats table
