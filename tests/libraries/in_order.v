(** Cancellation in order leaves the goals, and gives the evars the values, that coqutil's and VST's tactics do. *)
From Coq Require Import List.
From Specular Require Import Heap Connectives.
Import ListNotations.

Ltac leaves expected := lazymatch goal with |- ?goal => first [constr_eq goal expected | fail 0 "the goal is" goal] end.
Ltac is_literally := lazymatch goal with |- ?a = ?b => first [constr_eq a b; reflexivity | fail 0 "it is" a] end.
Definition top : hprop := fun _ => True.
Fixpoint seps (Ps : list hprop) : hprop := match Ps with [] => emp | P :: rest => P ∗ seps rest end.
#[export] Instance truth : SepTop himp top.
Proof. now split. Qed.
#[export] Instance lists : SepList himp star emp seps.
Proof. split; now intros. Qed.

Section Goals.
Context (A B C D : hprop) (cell : nat -> nat -> hprop).

Lemma frame_is_flat_and_keeps_facts h : ((A ∗ ⌜0 < 1⌝) ∗ (cell 0 1 ∗ emp) ∗ ∃ v, cell 1 v) h ->
  exists v F, (cell 0 v ∗ F) h /\ F = (A ∗ ⌜0 < 1⌝ ∗ ∃ v, cell 1 v).
Proof. intros H. do 2 eexists. split; [sep_close_in_order|is_literally]. Qed.

Lemma ground_atoms_go_first : exists p v, (cell 0 1 ∗ cell 2 3 ⊣⊢ cell p v ∗ cell 0 1) /\ p = 2.
Proof. do 2 eexists. split; [sep_close_in_order|is_literally]. Qed.

Lemma local_definitions_stay h : let R := A ∗ B in (R ∗ C) h -> exists F, (C ∗ F) h /\ F = R.
Proof. intros R H. eexists. split; [sep_close_in_order|is_literally]. Qed.

Lemma two_frames : exists F G, (A ∗ B ∗ C ⊢ F ∗ G) /\ F = A.
Proof. do 2 eexists. split; [sep_close_in_order|is_literally]. Qed.

Lemma earlier_hypothesis_on_backtracking h : cell 0 1 h -> cell 0 2 h -> exists v, cell 0 v h /\ v = 1.
Proof. intros first second. eexists. split; [sep_close_in_order|reflexivity]. Qed.

Goal forall n, cell (n + 1) 0 ∗ A ⊢ cell (1 + n) 0 ∗ A.
Proof. intros n. (* says: No partner on the left for: | cell (1 + n) 0 | Unused on the left *) Fail sep_close_in_order. Abort.

Lemma rest_nests_to_the_left : ((A ∗ B) ∗ ⌜True⌝ ⊢ (D ∗ D) ∗ top) -> A ∗ C ∗ B ∗ ⌜True⌝ ⊢ top ∗ D ∗ C ∗ D.
Proof. intros rest. sep_cancel_in_order. leaves ((A ∗ B) ∗ ⌜True⌝ ⊢ (D ∗ D) ∗ top). exact rest. Qed.

Lemma frame_before_top : exists F, (A ∗ B ∗ C ⊢ top ∗ B ∗ seps F) /\ F = [A; C].
Proof. eexists. split; [sep_cancel_in_order|is_literally]. Qed.

Lemma pairs_by_the_tactic : (forall p v, cell p v ⊢ cell p 0) -> cell 1 5 ∗ cell 2 6 ∗ A ⊢ cell 2 0 ∗ cell 1 0 ∗ top.
Proof. intros forget. sep_cancel_in_order by (apply forget). Qed.

Goal wand A B ∗ A ⊢ B.
Proof. (* says: does not take this goal *) Fail sep_simplify_in_order. Abort.
End Goals.
