(* A certificate's first two lines, and the verified checker's faults in words. *)

module V = Verified

type t = {
  reader : Text.reader;
  version : int;
  kind : string;  (* the word after `claim` *)
  subject : string list;  (* the tokens after that *)
  claim_line : int;
}

let starts (reader : Text.reader) : bool =
  match Option.map Text.tokens (Text.first_line reader) with Some ("belitskii-certificate" :: _) -> true | _ -> false

let read (reader : Text.reader) : t =
  Text.forget reader;
  Work.start reader.file;
  let version =
    match Option.map Text.tokens (Text.next_by Text.strip reader) with
    | Some [ "belitskii-certificate"; (("1" | "2" | "3") as version) ] -> int_of_string version
    | _ -> Problem.stop Unusable ~line:reader.line reader.file "a certificate starts with `belitskii-certificate 1`, 2 or 3"
  in
  let text = Option.value (Text.next reader) ~default:"" in
  match Text.tokens text with
  | "claim" :: kind :: subject -> { reader; version; kind; subject; claim_line = reader.line }
  | _ -> Text.here reader (Token.expected "a claim") text

let at_claim (c : t) (f : 'a -> 'b) (x : 'a) : 'b = Problem.at c.reader.file c.claim_line f x
let position ((i, j) : V.ends) : string = Printf.sprintf "%d,%d" (i :> int) (j :> int)

let reason (fault : V.fault) : string =
  match fault with
  | Past_limit Nesting -> "past a limit: more than 200 splits and cases are open"
  | Past_limit Parameters -> "past a limit: more than 128 parameters"
  | Past_limit Polynomial_size -> "past a limit: a polynomial's degree, terms or coefficients"
  | Past_limit Lemmas -> "past a limit: more than 10000 lemmas in a run"
  | Past_limit (Limit words) -> "past a limit: " ^ Native.of_coq words
  | Wrong words -> Native.of_coq words
  | Bad_partition -> "the chains must ascend, be sorted, and partition 1 to n"
  | Bad_row -> "the extra arcs must be in order, with distinct names, and right of their rows' chain arcs or in the space"
  | Unknown_name -> "a name is not in scope"
  | Expected_position e -> "expected a line for position " ^ position e
  | Expected_reason -> "expected a reason"
  | Expected_cycle -> "expected a cycle"
  | Expected_end -> "expected `end`, and nothing after it"
  | Factor_not_nonzero -> "a factor on the left is not known nonzero"
  | Pair_not_zero -> "the second factor of a pair is not known zero"
  | Sides_differ -> "the two sides of the identity differ"
  | Bad_terms -> "the terms must be at distinct positions, none after the line's own, or for `remove` in a space at relations"
  | Not_zero_at p -> "the sum for position " ^ position p ^ " is not known zero"
  | Not_nonzero -> "the value at this position is not known nonzero"
  | Must_not_keep -> "this reason must not keep"
  | Must_not_remove -> "this reason must not remove"
  | Misplaced_parameter -> "an arc must have a parameter exactly if it closes a cycle"
  | Bad_cycle -> "the vertices are not a path of earlier forest arcs between the arc's ends"
  | Not_an_arc -> "this position is not an arc"
  | Not_forest -> "this arc closes a cycle"
  | Other_scope -> "the table's scope is not the one that the proof claims"
  | Rows_differ _ -> "the table's rows are not those that the proof yields"

let kind_of (fault : V.fault) : Problem.kind = match fault with Past_limit _ -> Past_limit | _ -> Rejected

(* For a test of the claim's own line. *)
let require (c : t) (result : (V.fault, 'a) V.outcome) : 'a =
  match result with Ok x -> x | Fail fault -> Problem.stop (kind_of fault) ~line:c.claim_line c.reader.file (reason fault)

let rule_name (text : string) : string =
  match Text.tokens text with first :: rule :: _ when String.contains first ',' -> rule | tokens -> List.hd tokens

(* Returns only if the checker accepted, and the file has ended. An earlier line is gone, so it is named only by its number. *)
let conclude (steps : Steps.t) (result : (V.fault * int, 'a) V.outcome) : 'a =
  match result with
  | Ok x ->
      Steps.finish steps;
      x
  | Fail (fault, place) ->
      let start =
        if place <> steps.place then ""
        else if Steps.ended steps then "the file ends too soon: "
        else rule_name steps.entry.text ^ ": "
      in
      Problem.stop (kind_of fault) ~line:(min place steps.reader.line) steps.reader.file (start ^ reason fault)
