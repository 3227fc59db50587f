(* The checker of claim table: the walk's rows must be the table's, in any order. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Graph Reason Row Walk.

Definition leaf_of (r : row) : leaf := (sort (fun a b : arc => precedes b.1 a.1) (arcs r), rev (conditions r)).

Fixpoint graph_order (s t : seq arc) : bool :=
  match s, t with
  | [::], _ => true
  | _, [::] => false
  | a :: s', b :: t' => if same a.1 b.1 then graph_order s' t' else precedes a.1 b.1
  end.

(* Sorting by graph leaves each row within a few places of its partner, so striking out takes linear time. *)
Definition by_graph (rows : seq leaf) := sort (fun x y : leaf => graph_order x.1 y.1) rows.

Fixpoint strike (x : leaf) (rows : seq leaf) : checked (seq leaf) :=
  if rows is y :: rows' then if x == y then Ok rows' else let? others := strike x rows' in Ok (y :: others)
  else Fail (Row_missing x).

Fixpoint strike_all (proved listed : seq leaf) : checked unit :=
  if proved is x :: proved' then let? others := strike x listed in strike_all proved' others
  else if listed is y :: _ then Fail (Row_not_proved y) else Ok tt.

Definition well_formed_scope (sc : scope) : checked unit :=
  if only_partition sc is Some chains then
    require is_partition (order sc) chains && all (is_position (order sc)) (chain_arcs chains) or Bad_partition in Ok tt
  else Ok tt.

Definition check_table (sc : scope) (table : seq row) (ls : seq line) : located unit :=
  let n := order sc in
  let? _ := locate ls (well_formed_scope sc) in
  let? (proved, rest) := walk sc (positions n) [::] (components n [::]) max_nesting [::] ls in
  let? _ := finish rest in
  let? _ := locate rest (each (well_formed n) table) in
  locate rest (strike_all (by_graph proved) (by_graph (map leaf_of table))).
