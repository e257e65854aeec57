(** The case studies, run by the interpreter on concrete heaps. *)
From Specular Require Import Lang.
From Specular.Examples Require Import LinkedList Malloc ListSet TreeSet Queue Memoize.

Definition no_code : program := link [].

(** Squares its argument, and counts its calls in the word at 108. *)
Definition square : function := FUNCTION "square" ("x") : (PRE emp POST _, emp) <{
  "calls" := [108]; [108] := "calls" + 1; return "x" * "x"
}>.

Definition library : module :=
  square :: linked_list ++ allocator ++ list_set ++ tree_set ++ fifo ++ memoizer no_code.

Definition prog : program := link library.

Example everything_is_loaded : loaded prog library.
Proof. repeat constructor. Qed.

Inductive ending : Set := Crash | Stopped | OutOfFuel | Results (values : list Z) (memory : list (option Z)).

(** Makes the calls in turn, then shows [count] words from address 100. *)
Fixpoint session (count : nat) (h : heap) (calls : list (string * list word)) : ending :=
  match calls with
  | [] => Results [] (words_at h 100 count)
  | (name, arguments) :: calls =>
      match run_function prog 500 (code_address prog name) arguments h with
      | Some (Returned r h) =>
          match session count h calls with Results rs memory => Results (to_Z r :: rs) memory | e => e end
      | Some Aborted => Stopped
      | Some _ => Crash
      | None => OutOfFuel
      end
  end.

Definition gives (values memory : list Z) : ending := Results values (map Some memory).

Ltac run := vm_compute; reflexivity.

(** The list 7, 8, 9 at 100 and the list 5 at 124. *)
Definition lists : heap := heap_of_words 100 [7; 116; 9; 0; 8; 108; 5; 0].

Example is_empty_and_length :
  session 0 lists [("is_empty", [100]); ("is_empty", [0]); ("length", [100]); ("length", [0])]
  = gives [0; 1; 3; 0]%Z [].
Proof. run. Qed.

Example reverse_in_place : session 6 lists [("reverse", [100])] = gives [108]%Z [7; 0; 9; 116; 8; 100]%Z.
Proof. run. Qed.

Example append_in_place :
  session 8 lists [("append", [100; 124]); ("length", [100]); ("append", [0; 124])]
  = gives [100; 4; 124]%Z [7; 116; 9; 124; 8; 108; 5; 0]%Z.
Proof. run. Qed.

Example dangling_pointer_crashes : session 0 (heap_of_words 100 [7; 200]) [("length", [100])] = Crash.
Proof. run. Qed.

Example partly_mapped_word_crashes : session 0 (heap_of_words 100 [7; 0]) [("length", [101])] = Crash.
Proof. run. Qed.

Example cycle_runs_out_of_fuel : session 0 (heap_of_words 100 [7; 100]) [("length", [100])] = OutOfFuel.
Proof. run. Qed.

Example bad_calls_crash :
  (session 0 lists [("absent", [])], session 0 lists [("length", [100; 0])]) = (Crash, Crash).
Proof. run. Qed.

(** The allocator's root is at 100, a set's at 104, and the pool starts at 112. *)
Definition with_pool (count : nat) (size : word) (calls : list (string * list word)) : ending :=
  session count (heap_of_words 100 (repeat 0 (3 + to_nat size))) (("init", [100; 112; size]) :: calls).

Example malloc_splits_and_reuses :
  with_pool 0 8 [("malloc", [100; 3]); ("malloc", [100; 2]); ("free", [100; 132; 3]);
                 ("malloc", [100; 3]); ("malloc", [100; 3])]
  = gives [0; 132; 124; 0; 132; 112]%Z [].
Proof. run. Qed.

Example malloc_aborts_when_full : with_pool 0 4 [("malloc", [100; 5])] = Stopped.
Proof. run. Qed.

(** The pool holds exactly six nodes, so the last additions succeed only if removal frees. *)
Definition set_session (kind : string) (node_size : word) : ending :=
  let change operation k := ((kind ++ operation)%string, [100; 104; k]) in
  with_pool 0 (6 * node_size) (
    [((kind ++ "_empty")%string, [104])] ++ map (change "_add") [5; 2; 8; 4; 2; 3; 9]
    ++ map (change "_remove") [5; 8; 7] ++ map (change "_add") [1; 6]
    ++ map (fun k => ((kind ++ "_lookup")%string, [104; k])) [1; 2; 3; 4; 5; 6; 7; 8; 9]).

Definition set_answers : ending := gives (repeat 0 14 ++ [1; 1; 1; 1; 0; 1; 0; 0; 1])%Z [].

Example list_set_answers : set_session "list" 2 = set_answers.
Proof. run. Qed.

Example tree_set_answers : set_session "tree" 3 = set_answers.
Proof. run. Qed.

Example queue_keeps_order :
  let put x := ("enqueue", [100; 128; x]) in
  let take := ("dequeue", [100; 128]) in
  let empty := ("queue_is_empty", [128]) in
  with_pool 0 6 [("queue_new", [100]); empty; put 7; put 8; empty; take; put 9; take; take; empty; put 3; take]
  = gives [0; 128; 1; 0; 0; 0; 7; 0; 8; 9; 1; 0; 3]%Z [].
Proof. run. Qed.

Example dequeue_of_nothing_crashes : with_pool 0 6 [("queue_new", [100]); ("dequeue", [100; 128])] = Crash.
Proof. run. Qed.

(** One call when it is made, and one for each change of argument. *)
Example memo_saves_calls :
  with_pool 3 3 (("memoize", [100; code_address prog "square"]) :: map (fun x => ("memo_apply", [112; x])) [0; 5; 5; 6; 6])
  = gives [0; 112; 0; 25; 25; 36; 36]%Z [0; 0; 3]%Z.
Proof. run. Qed.
