(* Rows that are evidently empty. Only notes depend on this. *)

module V = Verified

(* The checker's own list of facts would take quadratic time. *)
module Facts = Set.Make (struct
  type t = V.fact

  let compare = compare
end)

let facts_clash (algebra : V.algebra) (facts : V.fact list) : bool =
  let facts = Facts.of_list facts in
  let refuted (zero, p) =
    (if zero then V.known_nonzero algebra [] p else V.known_zero algebra [] p)
    || Facts.mem (not zero, p) facts
    || Facts.mem (not zero, algebra.reduce (V.negate p)) facts
  in
  Facts.exists refuted facts

let conditions_clash (conditions : V.condition list) : bool =
  let algebra = V.integers (fun _ -> true) in
  facts_clash algebra (List.rev_map (V.fact_of algebra) conditions)

(* The same oracle, which sets [found] if it passes an absurd line outside all splits and cases. *)
let watching_for_absurd (found : bool ref) (oracle : (V.line, int) V.oracle) : (V.line, int) V.oracle =
  let open_parts = ref 0 in
  let advance place =
    (match oracle.peek place with
    | Bare (Split _) | At (_, (Split _ | Cases _)) -> open_parts := max !open_parts 1 + 1
    | At (_, Absurd _) when !open_parts = 0 -> found := true
    | At (_, (Absurd _ | Keep _ | Remove _ | Scale)) -> open_parts := max !open_parts 1 - 1
    | _ -> ());
    oracle.advance place
  in
  { oracle with advance }

let note (notes : Notes.t) (line : int) : unit = Notes.add_line notes line "no values meet the conditions of this row"
