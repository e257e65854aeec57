(** What it means for code to meet a specification. *)
From Coq Require Import String List Lia Setoid.
From Specular Require Import HeapModel Lang.Syntax Lang.Semantics.
Import ListNotations.

(** The frame of a call: together with [post r], it gives [Q r]. *)
Definition returns_to (post Q : word -> hprop) : hprop := fun h => forall r, wand (post r) (Q r) h.

(** The heaps from which a call with specification [s] is safe and leads to [Q]. *)
Fixpoint apply_spec (s : spec) (arguments : list word) (Q : word -> hprop) : hprop :=
  match s, arguments with
  | Argument rest, a :: arguments => apply_spec (rest a) arguments Q
  | Ghost _ rest, _ => ∃ x, apply_spec (rest x) arguments Q
  | Triple pre post, [] => pre ∗ returns_to post Q
  | _, _ => ⌜False⌝
  end.

Definition acceptable (Q : word -> hprop) (o : outcome) : Prop :=
  match o with Returned r h => Q r h | Aborted => True | _ => False end.

(** Partial correctness with memory safety, under every frame: from the precondition, the function
    at [f] does not crash, and if it returns, the postcondition holds. *)
Definition implements (prog : program) (f : word) (s : spec) : Prop :=
  forall arguments Q h o,
    apply_spec s arguments Q h -> exec_function prog f arguments h o -> acceptable Q o.

(** [implements], of runs on less fuel than [bound]. Recursion is induction on it. *)
Definition implements_below (prog : program) (bound : nat) (f : word) (s : spec) : Prop :=
  forall fuel arguments Q h o, fuel < bound ->
    apply_spec s arguments Q h -> run_function prog fuel f arguments h = Some o -> acceptable Q o.

Lemma implements_iff_below (prog : program) (f : word) (s : spec) :
  implements prog f s <-> forall bound, implements_below prog bound f s.
Proof.
  split.
  - intros H bound fuel arguments Q h o _ pre R. apply (H arguments Q h o pre).
    apply exec_function_iff_run. eauto.
  - intros H arguments Q h o pre [fuel R]%exec_function_iff_run. eapply (H (S fuel)); eauto.
Qed.

(** The program holds the module's code. *)
Definition loaded (prog : program) (m : module) : Prop :=
  Forall (fun f => code_at prog (code_address prog (function_name f)) = Some (compile f)) m.

(** Each function of the module implements its specification. *)
Definition meets (prog : program) (m : module) : Prop :=
  Forall (fun f => implements prog (code_address prog (function_name f)) (function_spec f)) m.

Definition meets_below (prog : program) (bound : nat) (m : module) : Prop :=
  Forall (fun f => implements_below prog bound (code_address prog (function_name f)) (function_spec f)) m.

Lemma returns_to_intro (F : hprop) (post Q : word -> hprop) :
  (forall r, post r ∗ F ⊢ Q r) -> F ⊢ returns_to post Q.
Proof. intros H h HF r. exact (wand_intro _ _ _ (H r) h HF). Qed.

Lemma returns_to_elim (post Q : word -> hprop) (r : word) : post r ∗ returns_to post Q ⊢ Q r.
Proof. rewrite <- (wand_elim (post r) (Q r)). apply star_mono; [easy|]. intros h H. apply H. Qed.

Lemma apply_spec_frame (s : spec) (F : hprop) (Q Q' : word -> hprop) :
  (forall r, Q r ∗ F ⊢ Q' r) ->
  forall arguments, apply_spec s arguments Q ∗ F ⊢ apply_spec s arguments Q'.
Proof.
  intros H. induction s as [rest IH|A rest IH|pre post]; intros arguments; simpl.
  - destruct arguments; [now apply pure_elim | apply IH].
  - rewrite star_hex. apply hex_monotone. intros x. apply IH.
  - destruct arguments; [|now apply pure_elim]. rewrite star_assoc. apply star_mono; [easy|].
    apply returns_to_intro. intros r. now rewrite <- star_assoc, returns_to_elim.
Qed.

Lemma apply_spec_weaken (s : spec) (arguments : list word) (Q Q' : word -> hprop) :
  (forall r, Q r ⊢ Q' r) -> apply_spec s arguments Q ⊢ apply_spec s arguments Q'.
Proof.
  intros H. rewrite <- (apply_spec_frame s emp Q Q').
  - now rewrite <- star_comm, star_emp.
  - intros r. now rewrite star_comm, star_emp.
Qed.

Register apply_spec as specular.Specification.apply_spec.
Register implements as specular.Specification.implements.
Register meets as specular.Specification.meets.
Register meets_below as specular.Specification.meets_below.
