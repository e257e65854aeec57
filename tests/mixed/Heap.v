(** The bundled logic, under the names that the lemmas use for both logics. *)
From Coq Require Import Lia ZArith.
From Specular Require Import Heap.

Module Type Mixed.
Notation prop := hprop.
Delimit Scope hprop_scope with I.
