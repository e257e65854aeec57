(** Straight-line blocks, their weakest preconditions, and the steps by which [sep_exec] runs them. *)
From Coq Require Import String List Setoid.
From Specular Require Import HeapModel Lang.Syntax Lang.Semantics Lang.Access Lang.Specification.

(** One path through a function, from its entry or an invariant to the next invariant or its end. *)
Inductive block : Type :=
| Step (i : instruction) (rest : block)
| Suppose (c : condition) (rest : block)
| Reach (s : spec) (live : list expr)
| Yield (e : expr)
| Stop.

Section Blocks.
Context (prog : program) (bound : nat).

Definition meaning (l : locals) (c : condition) : option Prop :=
  let compare (relation : word -> word -> Prop) (a b : expr) :=
    match eval prog l a, eval prog l b with Some u, Some v => Some (relation u v) | _, _ => None end in
  match c with
  | Equal a b => compare eq a b
  | Unequal a b => compare (fun u v => u <> v) a b
  | Less a b => compare wlt a b
  | AtMost a b => compare wle a b
  end.

(** The function at [f] has a specification under which this call leads to [Q]. *)
Definition calls (f : word) (arguments : list word) (Q : word -> hprop) : hprop :=
  fun h => exists s, implements_below prog bound f s /\ apply_spec s arguments Q h.

Definition wp_instruction (i : instruction) (l : locals) (next : locals -> hprop) : hprop := fun h =>
  match i with
  | Assign x e => exists v, eval prog l e = Some v /\ next (set_local x v l) h
  | Load x e => exists a v, eval prog l e = Some a /\ reads a v h /\ next (set_local x v l) h
  | LoadByte x e =>
      exists a b, eval prog l e = Some a /\ reads_byte a b h /\ next (set_local x (word_of_byte b) l) h
  | Store e e' => exists a v, eval prog l e = Some a /\ eval prog l e' = Some v /\ writes a v (next l) h
  | StoreByte e e' =>
      exists a v, eval prog l e = Some a /\ eval prog l e' = Some v /\
        writes_byte a (byte_of_word v) (next l) h
  | Call x e es =>
      exists f vs, eval prog l e = Some f /\ eval_all prog l es = Some vs /\
        calls f vs (fun r => next (set_local x r l)) h
  end.

(** The heaps from which [b] runs safely, with the function's result satisfying [Q] in the end. *)
Fixpoint wp_block (b : block) (l : locals) (Q : word -> hprop) : hprop :=
  match b with
  | Step i rest => wp_instruction i l (fun l => wp_block rest l Q)
  | Suppose c rest => fun h => exists fact, meaning l c = Some fact /\ (fact -> wp_block rest l Q h)
  | Reach s es => fun h => exists vs, eval_all prog l es = Some vs /\ apply_spec s vs Q h
  | Yield e => fun h => exists v, eval prog l e = Some v /\ Q v h
  | Stop => fun _ => True
  end.

(** * Steps

    Each has the form of the certificate's [Under] step. The kernel computes the premises about
    expressions, which the engine proves by [eq_refl]. *)
Section Steps.
Context (Q : word -> hprop) (rest : block) (l : locals).

Lemma step_assign (x : string) (e : expr) (v : word) :
  eval prog l e = Some v ->
  forall F, (emp ∗ F ⊢ wp_block rest (set_local x v l) Q) -> emp ∗ F ⊢ wp_block (Step (Assign x e) rest) l Q.
Proof. intros E F H h HF. exists v. auto. Qed.

Lemma step_load (x : string) (e : expr) (a v : word) (X : hprop) :
  eval prog l e = Some a -> (X ⊢ reads a v) ->
  forall F, (X ∗ F ⊢ wp_block rest (set_local x v l) Q) -> X ∗ F ⊢ wp_block (Step (Load x e) rest) l Q.
Proof. intros E R F H h HF. exists a, v. repeat split; auto. exact (contains_frame _ _ _ R h HF). Qed.

Lemma step_load_byte (x : string) (e : expr) (a : word) (b : byte) (X : hprop) :
  eval prog l e = Some a -> (X ⊢ reads_byte a b) ->
  forall F, (X ∗ F ⊢ wp_block rest (set_local x (word_of_byte b) l) Q) ->
    X ∗ F ⊢ wp_block (Step (LoadByte x e) rest) l Q.
Proof. intros E R F H h HF. exists a, b. repeat split; auto. exact (contains_frame _ _ _ R h HF). Qed.

Lemma step_store (e e' : expr) (a v : word) (X Y : hprop) :
  eval prog l e = Some a -> eval prog l e' = Some v -> (X ⊢ writes a v Y) ->
  forall F, (Y ∗ F ⊢ wp_block rest l Q) -> X ∗ F ⊢ wp_block (Step (Store e e') rest) l Q.
Proof. intros E E' W F H h HF. exists a, v. repeat split; auto. exact (update_frame _ _ _ _ _ _ W H h HF). Qed.

Lemma step_store_byte (e e' : expr) (a v : word) (X Y : hprop) :
  eval prog l e = Some a -> eval prog l e' = Some v -> (X ⊢ writes_byte a (byte_of_word v) Y) ->
  forall F, (Y ∗ F ⊢ wp_block rest l Q) -> X ∗ F ⊢ wp_block (Step (StoreByte e e') rest) l Q.
Proof. intros E E' W F H h HF. exists a, v. repeat split; auto. exact (update_frame _ _ _ _ _ _ W H h HF). Qed.

Lemma step_suppose (c : condition) (fact : Prop) :
  meaning l c = Some fact ->
  forall F, (⌜fact⌝ ∗ F ⊢ wp_block rest l Q) -> emp ∗ F ⊢ wp_block (Suppose c rest) l Q.
Proof. intros E F H h HF%(proj1 (star_emp F)). exists fact. split; [easy|]. intros holds. now apply H, star_pure. Qed.

Lemma step_call (x : string) (e : expr) (es : list expr) (f : word) (vs : list word) :
  eval prog l e = Some f -> eval_all prog l es = Some vs ->
  forall F, (emp ∗ F ⊢ calls f vs (fun r => wp_block rest (set_local x r l) Q)) ->
    emp ∗ F ⊢ wp_block (Step (Call x e es) rest) l Q.
Proof. intros E E' F H h HF. exists f, vs. auto. Qed.
End Steps.

Lemma step_reach (Q : word -> hprop) (l : locals) (s : spec) (es : list expr) (vs : list word) :
  eval_all prog l es = Some vs ->
  forall F, (emp ∗ F ⊢ apply_spec s vs Q) -> emp ∗ F ⊢ wp_block (Reach s es) l Q.
Proof. intros E F H h HF. exists vs. auto. Qed.

Lemma step_yield (Q : word -> hprop) (l : locals) (e : expr) (v : word) :
  eval prog l e = Some v -> forall F, (emp ∗ F ⊢ Q v) -> emp ∗ F ⊢ wp_block (Yield e) l Q.
Proof. intros E F H h HF. exists v. auto. Qed.

Lemma step_stop (Q : word -> hprop) (l : locals) :
  forall F, (⌜False⌝ ∗ F ⊢ emp) -> emp ∗ F ⊢ wp_block Stop l Q.
Proof. easy. Qed.
End Blocks.

Arguments wp_block : simpl never.

(* The kernel must evaluate the program's expressions, and never the words that they stand for. *)
Global Strategy expand [eval eval_all meaning get_local set_local].
