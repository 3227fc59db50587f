(* The classifications for n = 7 and n = 8, over every field. The build writes TermsN7 and TermsN8 from certs/n7 and certs/n8. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Coq Require List.
From Belitskii Require Import Spec Spelling TableSound Members TermsN7 TermsN8.

Theorem n7_classification : classification (connected_scope 7) n7_table.
Proof. apply: (@check_table_sound _ _ n7_proof); by_computation. Qed.

Theorem n8_classification : classification (connected_scope 8) n8_table.
Proof. apply: (@check_table_sound _ _ n8_proof); by_computation. Qed.

(* The same, about the lines of the two files table.txt. *)
Theorem n7_text : classifying_text (Extent (connected_scope 7) None None) n7_lines.
Proof. apply: (@check_lines_sound _ _ n7_proof); by_computation. Qed.

Theorem n8_text : classifying_text (Extent (connected_scope 8) None None) n8_lines.
Proof. apply: (@check_lines_sound _ _ n8_proof); by_computation. Qed.

Theorem n7_forms_canonical : forall r, List.In r n7_table -> canonical_row 7 r.
Proof. apply: (@each_canonical _ _ n7_forms); by_computation. Qed.

Theorem n8_forms_canonical : forall r, List.In r n8_table -> canonical_row 8 r.
Proof. apply: (@each_canonical _ _ n8_forms); by_computation. Qed.

Theorem table_sizes : size n7_table = 85 /\ size n8_table = 482.
Proof. by split; vm_compute. Qed.
