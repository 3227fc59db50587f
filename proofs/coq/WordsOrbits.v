(* The words of claim orbits, as in Words.v. *)
From Coq Require Import BinNat BinInt String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecSpaces SpecOrbits Spelling Words.
Local Open Scope string_scope.
Local Infix "++" := append.

Definition spell_quantity (v : quantity) :=
  if over_q v is 0 then spell_in_t (in_t v) else "(" ++ spell_in_t (in_t v) ++ ")/q^" ++ digits (over_q v).

Definition bracket_words (t : constant Z) :=
  "    [e_" ++ digits (first t) ++ ", e_" ++ digits (second t) ++ "] has " ++ (if Z.ltb (amount t) 0 then "-" else "") ++
  decimal (Z.abs_N (amount t)) ++ "*e_" ++ digits (target t).

Definition rank_words (given : numbers) :=
  rcons [seq "    for r = " ++ digits l.1 ++ ": " ++ spell_quantity l.2 | l <- dimension_lines given] "    for any other r: 0".

Definition orbits_words (x : orbit_count) :=
  let: OrbitCount subject brackets by_dimension general special := x in
  let pairs d := "commuting pairs in the Lie algebra, divided by q^" ++ digits d ++ "," in
  let: (opening, excluded, counted, remarks) := match subject with
    | Pattern n poset =>
        (cat (group_words GroupU n poset)
             (when by_dimension "  The Lie algebra is the matrices g - 1 for g in the group, with [x,y] = xy - yx."),
         [::], "conjugacy classes of the group",
         when by_dimension "  Remark, not proved here: those are the numbers of coadjoint orbits of dimension r.")
    | Algebra_of d =>
        (("  The Lie algebra has dimension " ++ digits d ++ ". For a < b, the brackets [e_a, e_b] of its basis have " ++
          (if brackets is [::] then "no terms." else "only these terms:")) :: map bracket_words brackets, [::], pairs d, [::])
    | Nilradical X n => let d := root_count X n in
        let name := match X with TypeA => "A" | TypeB => "B" | TypeC => "C" | TypeD => "D" | TypeE => "E" | TypeF => "F"
                               | TypeG => "G" end ++ digits n in
        ([:: "  The Lie algebra has a basis vector e_a for each of the " ++ digits d ++ " positive roots a of type " ++ name ++ ".";
             "  If a+b is a root then [e_a, e_b] is (p+1)*e_(a+b), with the sign that the certificate gives,";
             "  where p is the greatest integer such that b-p*a is a root. The other brackets are zero."],
         bad_primes X n, pairs d,
         [:: "  Remark, not proved here: the Lie algebra is the nilradical of a Borel subalgebra. " ++
               "By a theorem of Goodwin and Roehrle,";
             "  its commuting pairs, divided by q^" ++ digits d ++
               ", count the conjugacy classes of a maximal unipotent subgroup of the Chevalley group."])
    end in
  flatten [:: opening;
  [:: "  Over every finite field" ++ (if excluded is [::] then "" else " whose characteristic is not ") ++
      concat " or " (map decimal excluded) ++ ", with q elements and t = q - 1,"; "  the number of " ++ counted ++ " is"];
  characteristic_words (fun given => [:: "    " ++ spell_quantity (total_number given)]) general special;
  if by_dimension then
    "  The number of linear functionals f on the Lie algebra whose form f([x,y]) has rank r, divided by q^r, is"
    :: characteristic_words rank_words general special
  else [::]; remarks].

(* Those words need each prime and each r to have one line, and each bracket to be one of the basis with a < b. *)
Definition spellable_orbits (x : orbit_count) :=
  let fits d (t : constant Z) := [&& 0 < first t < second t, second t <= d & 0 < target t <= d] in
  [&& uniq (unzip1 (special_numbers x)),
      match subject_of x with Pattern n P => spellable_poset n P | Algebra_of d => all (fits d) (brackets_of x) | _ => true end &
      all (fun given => uniq (unzip1 (dimension_lines given))) (general_numbers x :: unzip2 (special_numbers x))].
