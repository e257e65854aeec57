(** Lists, facts among conjunctions, and keys, on a model with VST's connectives. *)
From Coq Require Import Arith List.
From Specular Require Import Heap Connectives.
Import ListNotations.

Definition prop (fact : Prop) : hprop := fun _ => fact.
Definition andp (P Q : hprop) : hprop := fun h => P h /\ Q h.
Notation "!! fact" := (prop fact) (at level 15).
Infix "&&" := andp.
Fixpoint seps (Ps : list hprop) : hprop := match Ps with [] => emp | P :: rest => P ∗ seps rest end.

#[export] Instance conjunction : SepAnd himp andp.
Proof. split; unfold himp, andp; firstorder. Qed.
#[export] Instance facts : SepProp himp star andp prop.
Proof.
  split; [exact conjunction|now intros ? ? ? ? ?|]. intros fact P F G H h (a & b & ? & [? ?] & ?). apply H; [easy|]. now exists a, b.
Qed.
#[export] Instance lists : SepList himp star emp seps.
Proof. split; now intros. Qed.

Section Goals.
Context (A B C : hprop) (cell : nat -> nat -> hprop) (Ps Qs : list hprop) (a b : Prop).

Lemma on_either_side : seps [A; B ∗ C] ⊢ seps [C; A] ∗ B.
Proof. sep_solve. Qed.

Lemma with_tails : seps (A :: Ps ++ B :: Qs) ∗ seps [] ⊣⊢ seps (Qs ++ [A]) ∗ seps (B :: Ps).
Proof. sep_solve. Qed.

Lemma nested_and_quantified : seps [(∃ v, seps [cell 0 v; ⌜v > 0⌝]); A] ⊢ ∃ w, seps [A; ⌜w > 0⌝; cell 0 w].
Proof. sep_solve. Qed.

Lemma with_wands : seps [wand A (seps [B; C]); A] ⊢ seps [C; B].
Proof. sep_auto. Qed.

Lemma cancelled : (B ⊢ C) -> seps [A; B] ⊢ seps [C; A].
Proof. intros rest. sep_cancel. exact rest. Qed.

Lemma framed : (B ⊢ C) -> seps [A; B] ⊢ seps [C; A].
Proof. intros rest. sep_frame. exact rest. Qed.

Lemma rewritten : (A ∗ B ⊢ C) -> B ∗ seps [cell 0 0; A] ⊢ C ∗ cell 0 0.
Proof. intros lemma. sep_rewrite lemma. sep_solve. Qed.

Lemma other_lists_stay : (B ⊢ C) -> seps [A] ∗ seps [B; A] ⊢ seps [A] ∗ C ∗ A.
Proof. intros lemma. sep_rewrite lemma. lazymatch goal with |- seps [A] ∗ C ∗ A ⊢ _ => sep_solve end. Qed.

Lemma list_frame : exists F, (A ∗ (cell 0 1 ∗ B) ∗ seps [C] ⊢ cell 0 1 ∗ seps F) /\ F = [A; B; C].
Proof. eexists. split; [sep_solve|reflexivity]. Qed.

Lemma empty_frame : exists F, (A ⊢ seps (A :: F)) /\ F = [].
Proof. eexists. split; [sep_solve|reflexivity]. Qed.

Lemma list_frame_after_a_wand : exists F, (wand A B ∗ C ∗ A ∗ cell 0 0 ⊢ B ∗ seps F) /\ F = [C; cell 0 0].
Proof. eexists. split; [sep_auto|reflexivity]. Qed.

Lemma any_nesting : (A && !!a) ∗ ((!!b && !!(0 < 1)) && B) ⊢ (!!b && ((A ∗ B) && !!a)).
Proof. sep_solve. Qed.

Lemma inside_a_conjunction : A && (B && !!a) ⊢ (!!a && A) && B.
Proof. sep_solve. Qed.

Goal A && !!a ⊢ !!b && A.
Proof. (* says: Could not prove the pure fact b *) Fail sep_solve. Abort.

Goal forall v w, cell 0 v ⊢ cell 0 w.
Proof. (* says: Nothing provides *) Fail sep_auto. Abort.

Instance cell_key p v : SepKey (cell p v) p := {}.

Lemma paired p q v w : v = w * w -> cell p v ∗ cell q 0 ⊢ cell q 0 ∗ cell p (w * w).
Proof. intros H. sep_auto. Qed.

Lemma leaves_the_equation p v : cell (p + 1) (v * v) ∗ A ⊢ A ∗ cell (1 + p) (v ^ 2).
Proof. sep_auto. lazymatch goal with |- v * v = v ^ 2 => cbn; ring end. Qed.

Lemma framing_leaves_it_too p v : cell p (v * v) ∗ A ⊢ cell p (v ^ 2) ∗ A.
Proof. sep_frame. lazymatch goal with |- emp ⊢ ⌜v * v = v ^ 2⌝ => sep_solve by (cbn; ring) end. Qed.

Goal forall p q v, cell p v ⊢ cell q v.
Proof. (* says: Nothing provides: cell q v *) Fail sep_auto. Abort.

Goal cell 0 1 ⊢ cell 0 2.
Proof. (* says: 1 = 2 *) Fail sep_auto. Abort.

Context (triple : nat -> nat -> nat -> hprop).
Instance triple_key p v w : SepKey (triple p v w) p := {}.

Lemma two_values p v w : triple p (v * w) (w * w) ⊢ triple p (w * v) (w ^ 2).
Proof. sep_frame. lazymatch goal with |- emp ⊢ ⌜v * w = w * v /\ w * w = w ^ 2⌝ => sep_solve by (cbn; ring) end. Qed.
End Goals.
