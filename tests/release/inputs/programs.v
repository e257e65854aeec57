(* Symbolic execution: each entry of a trace, and each way in which a run ends. *)
From Specular Require Import Lang.

Section Blocks.
Context (prog : program) (bound : nat) (p q v : word) (Q : word -> hprop).
Local Notation wp := (wp_block prog bound).

Lemma words :
  p ↦ v ∗ q ↦ v ⊢ wp (Step (Load "" p) (Step (Store q (Add "" p)) (Step (Assign "" (Sub "" (Mul p q))) Stop))) NoLocals Q.
Proof. sep_exec. Qed.

Lemma bytes a : p ↦₈ a ⊢ wp (Step (LoadByte "" p) (Step (StoreByte p "") Stop)) NoLocals Q.
Proof. sep_exec. Qed.

Lemma equal_address : q = p -> p ↦ v ⊢ wp (Step (Load "" q) (Step (Store q v) Stop)) NoLocals Q.
Proof. intros H. sep_exec. Qed.

Lemma equal_byte_address a : q = p -> p ↦₈ a ⊢ wp (Step (LoadByte "" q) (Step (StoreByte q v) Stop)) NoLocals Q.
Proof. intros H. sep_exec. Qed.

Lemma element ws : (to_Z v < Z.of_nat (length ws))%Z -> array ws p ⊢ wp (Step (Load "" (p + 4 * v)) Stop) NoLocals Q.
Proof. intros H. sep_exec. Qed.

Lemma no_memory : (emp ⊢ Q v) -> emp ⊢ wp (Step (Assign "" v) (Yield "")) NoLocals Q.
Proof. intros H. sep_exec. exact H. Qed.

Lemma conditions : emp ⊢ wp (Suppose (Less p q) (Suppose (AtMost q v) Stop)) NoLocals Q.
Proof. sep_exec. Qed.

Lemma dead_path : emp ⊢ wp (Suppose (Equal p q) (Suppose (Unequal p q) (Yield v))) NoLocals Q.
Proof. sep_exec. Qed.

Lemma invariant_reached s : (p ↦ v ⊢ apply_spec s [q] Q) -> p ↦ v ⊢ wp (Reach s [Const q]) NoLocals Q.
Proof. intros H. sep_exec. exact H. Qed.

Lemma call_reached :
  (forall next, p ↦ v ⊢ calls prog bound (code_address prog "") [q] next) ->
  p ↦ v ⊢ wp (Step (Call "" (AddressOf "") [Const q]) Stop) NoLocals Q.
Proof. intros H. sep_exec. apply H. Qed.
End Blocks.

Definition set_spec : spec := ARGS p, GHOST v, PRE p ↦ v POST _, p ↦ p.
Definition setter : module := [ FUNCTION "f" ("p") : set_spec <{ ["p"] := "p" }> ].

Theorem whole_function (prog : program) : loaded prog setter -> meets prog setter.
Proof. vcgen; sep_auto. Qed.
