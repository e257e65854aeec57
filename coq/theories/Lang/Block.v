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

(** * Where a run of [sep_exec] pauses or ends

    The kernel computes the premises about expressions, which the engine proves by [computed]. *)

Lemma step_suppose (Q : word -> hprop) (l : locals) (c : condition) (rest : block) (fact : Prop) :
  meaning l c = Some fact ->
  forall F, (⌜fact⌝ ∗ F ⊢ wp_block rest l Q) -> emp ∗ F ⊢ wp_block (Suppose c rest) l Q.
Proof.
  intros E F H h HF%(proj1 (star_emp F)). exists fact. split; [easy|]. intros holds. now apply H, star_pure.
Qed.

Lemma end_call (Q : word -> hprop) (l : locals) (P : hprop)
    (x : string) (e : expr) (es : list expr) (rest : block) (f : word) (vs : list word) :
  eval prog l e = Some f -> eval_all prog l es = Some vs ->
  (P ⊢ calls f vs (fun r => wp_block rest (set_local x r l) Q)) -> P ⊢ wp_block (Step (Call x e es) rest) l Q.
Proof. intros E E' H h HP. exists f, vs. auto. Qed.

Lemma end_reach (Q : word -> hprop) (l : locals) (P : hprop) (s : spec) (es : list expr) (vs : list word) :
  eval_all prog l es = Some vs -> (P ⊢ apply_spec s vs Q) -> P ⊢ wp_block (Reach s es) l Q.
Proof. intros E H h HP. exists vs. auto. Qed.

Lemma end_yield (Q : word -> hprop) (l : locals) (P : hprop) (e : expr) (v : word) :
  eval prog l e = Some v -> (P ⊢ Q v) -> P ⊢ wp_block (Yield e) l Q.
Proof. intros E H h HP. exists v. auto. Qed.

Lemma end_stop (Q : word -> hprop) (l : locals) (P : hprop) : P ⊢ wp_block Stop l Q.
Proof. easy. Qed.
End Blocks.

Definition computed (v : word) : Some v = Some v := eq_refl.
Definition computed_all (vs : list word) : Some vs = Some vs := eq_refl.
Definition computed_fact (fact : Prop) : Some fact = Some fact := eq_refl.

Arguments wp_block : simpl never.

(* The kernel must evaluate the program's expressions, and never the words that they stand for. *)
Global Strategy expand [eval eval_all meaning get_local set_local].

Register Step as specular.Block.Step.
Register Suppose as specular.Block.Suppose.
Register Reach as specular.Block.Reach.
Register Yield as specular.Block.Yield.
Register Stop as specular.Block.Stop.
Register calls as specular.Block.calls.
Register wp_block as specular.Block.wp_block.
Register step_suppose as specular.Block.step_suppose.
Register end_call as specular.Block.end_call.
Register end_reach as specular.Block.end_reach.
Register end_yield as specular.Block.end_yield.
Register end_stop as specular.Block.end_stop.
Register computed as specular.Block.computed.
Register computed_all as specular.Block.computed_all.
Register computed_fact as specular.Block.computed_fact.
