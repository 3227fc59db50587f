(* Rows and cases that are evidently empty, as in "Notes" of docs/certificates.md. *)

module V = Verified

(* The checker's own list of facts would take quadratic time. *)
module Facts = Set.Make (struct
  type t = V.fact

  let compare = compare
end)

let is_false (algebra : V.algebra) (facts : V.fact list) ((zero, p) : V.fact) : bool =
  if zero then V.known_nonzero algebra facts p else V.known_zero algebra facts p

let facts_clash (algebra : V.algebra) (facts : V.fact list) : bool =
  let facts = Facts.of_list facts in
  let refuted (zero, p) =
    is_false algebra [] (zero, p) || Facts.mem (not zero, p) facts || Facts.mem (not zero, algebra.reduce (V.negate p)) facts
  in
  Facts.exists refuted facts

let in_a_row : V.algebra = V.integers (fun _ -> true)
let conditions_clash (conditions : V.condition list) : bool = facts_clash in_a_row (List.rev_map (V.fact_of in_a_row) conditions)

(* As much of a line as can refute. Any line but the first two kinds ends a run of lemmas. *)
type step = Fork of V.polynomial | Lemma of V.condition * V.identity | Absurd | Last

let step (line : V.line) : step =
  match line with
  | At (_, rule) | Bare rule -> (
      match rule with Split p | Cases p -> Fork p | Derive (c, i) -> Lemma (c, i) | Absurd _ -> Absurd | _ -> Last)
  | _ -> Last

(* The same oracle, which shows each line that is passed. *)
let watching (passed : V.line -> unit) (oracle : Verdict.lines) : Verdict.lines =
  { oracle with advance = (fun place -> passed (oracle.peek place); oracle.advance place) }

(* Whether the first reason among the steps refutes the facts, or they are [refuted] already; and the steps after it. *)
let rec reason (algebra : V.algebra) (facts : V.fact list) (refuted : bool) (steps : step list) : bool * step list =
  match steps with
  | Fork p :: first ->
      let part condition =
        let fact = V.fact_of algebra condition in
        reason algebra (fact :: facts) (is_false algebra facts fact)
      in
      let if_zero, second = part (Zero p) first in
      let if_nonzero, rest = part (Nonzero p) second in
      (refuted || (if_zero && if_nonzero), rest)
  | Lemma (c, i) :: rest -> reason algebra (V.fact_of algebra c :: facts) (refuted || V.absurd algebra facts i = Ok ()) rest
  | Absurd :: rest -> (true, rest)
  | Last :: rest -> (refuted, rest)
  | [] -> (refuted, [])

(* The steps are those of an accepted proof, latest first. *)
let evident (algebra : V.algebra) (conditions : V.condition list) (steps : step list) : bool =
  let facts = List.rev_map (V.fact_of algebra) conditions in
  let rec refute steps = match reason algebra facts false steps with false, (_ :: _ as rest) -> refute rest | found, _ -> found in
  facts_clash algebra facts || refute (List.rev steps)

let note (notes : Notes.t) (line : int) : unit = Notes.add_line notes line "no values meet the conditions of this row"
