(** Concrete heaps, for trying a program in the interpreter. *)
From Coq Require Import String List ZArith.
From Specular Require Import HeapModel Lang.Semantics.
Import ListNotations.

Fixpoint heap_of_bytes (p : word) (bs : list byte) : heap :=
  match bs with
  | [] => empty_heap
  | b :: bs => heap_union (singleton_heap p b) (heap_of_bytes (p + 1) bs)
  end.

(** The heap that holds [ws] from address [p] upwards, and nothing else. *)
Definition heap_of_words (p : word) (ws : list word) : heap :=
  heap_of_bytes p (flat_map (fun v => map (fun i => byte_at i v) [0; 1; 2; 3]%Z) ws).

(** The [count] words from address [p] upwards. *)
Fixpoint words_at (h : heap) (p : word) (count : nat) : list (option Z) :=
  match count with
  | O => []
  | S count => option_map to_Z (load h p) :: words_at h (p + 4) count
  end.
