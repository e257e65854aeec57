(** Acyclic list segments over one-word cells, with 0 for nil, as in the competition SL-COMP.
    [sep_auto with ls] decides entailments between stars of cells and segments.

    Two segments make one only if the end of the second is not inside the first. That is a fact about cells that other
    atoms own, so the hints open a segment to the list of its addresses, and ask for facts about that list. *)
From Coq Require Import List Setoid.
From Specular Require Import Heap.
Import ListNotations.
Local Open Scope word_scope.

Fixpoint segment (cells : list word) (x y : word) : hprop :=
  match cells with
  | [] => ⌜x = y⌝
  | cell :: later => ⌜cell = x⌝ ∗ ⌜x <> y⌝ ∗ ∃ u, x ↦ u ∗ segment later u y
  end.

Definition ls (x y : word) : hprop := ∃ cells, segment cells x y.

Definition avoids (cells : list word) (z : word) : Prop := ~ In z cells.

Lemma avoids_nil (z : word) : avoids [] z.
Proof. now intros []. Qed.

Lemma avoids_cons (cell : word) (later : list word) (z : word) : cell <> z -> avoids later z -> avoids (cell :: later) z.
Proof. unfold avoids. cbn. tauto. Qed.

(** * Opening and closing *)

Lemma ls_open (x y : word) : ls x y ⊢ ∃ cells, segment cells x y.
Proof. reflexivity. Qed.

Lemma ls_close (cells : list word) (x y : word) : segment cells x y ⊢ ls x y.
Proof. exact (hex_intro (fun cells => segment cells x y) cells). Qed.

Lemma segment_empty (cells : list word) (x y : word) : x = y -> segment cells x y ⊢ emp.
Proof. intros same. destruct cells; cbn [segment]; sep_solve. Qed.

Lemma ls_nil (x y : word) : x = y -> emp ⊢ ls x y.
Proof. intros same. rewrite <- (ls_close []). cbn [segment]. sep_solve. Qed.

Lemma ls_cell (x u y : word) : x <> y -> x ↦ u ∗ ls u y ⊢ ls x y.
Proof.
  intros apart. unfold ls at 1. rewrite star_comm, star_hex. apply hex_elim. intros later.
  rewrite <- (ls_close (x :: later)). cbn [segment]. sep_solve.
Qed.

Lemma ls_skip (cells : list word) (x y z : word) : x = y -> segment cells x y ∗ ls y z ⊢ ls x z.
Proof. intros <-. rewrite segment_empty by reflexivity. sep_solve. Qed.

Lemma ls_append (cells : list word) (x y z : word) : avoids cells z -> segment cells x y ∗ ls y z ⊢ ls x z.
Proof.
  revert x. induction cells as [|cell later IH]; intros x outside; cbn [segment]; [sep_solve|].
  transitivity (∃ u, ⌜cell = x⌝ ∗ x ↦ u ∗ segment later u y ∗ ls y z)%hprop; [sep_solve|].
  apply hex_elim. intros u. apply pure_elim. intros ->.
  unfold avoids in *. cbn in outside. rewrite IH by tauto. apply ls_cell. tauto.
Qed.

(** * Facts *)

Lemma outside (F : hprop) (y z : word) :
  (forall x u, x <> y -> x ↦ u ∗ F ⊢ ⌜x <> z⌝ ∗ x ↦ u ∗ F) ->
  forall cells x, segment cells x y ∗ F ⊢ ⌜avoids cells z /\ (x = y \/ x <> z)⌝ ∗ segment cells x y ∗ F.
Proof.
  intros apart. induction cells as [|cell later IH]; intros x; cbn [segment].
  - pose proof (avoids_nil z). sep_solve.
  - transitivity (∃ u, ⌜cell = x /\ x <> y⌝ ∗ x ↦ u ∗ segment later u y ∗ F)%hprop; [sep_solve|].
    apply hex_elim. intros u. apply pure_elim. intros [-> nonempty]. rewrite IH.
    transitivity (⌜avoids later z⌝ ∗ (x ↦ u ∗ F) ∗ segment later u y); [sep_solve|]. rewrite apart by assumption.
    sep_solve by auto using avoids_cons.
Qed.

Lemma segment_ends (cells : list word) (x y : word) :
  segment cells x y ⊢ ⌜avoids cells y⌝ ∗ ⌜avoids cells 0 /\ (x = y \/ x <> 0)⌝ ∗ segment cells x y.
Proof.
  transitivity (segment cells x y ∗ emp); [sep_solve|].
  rewrite (outside emp y y), (outside emp y 0) by (intros; sep_auto). sep_solve.
Qed.

Lemma segment_and_cell (cells : list word) (x y z a : word) :
  segment cells x y ∗ z ↦ a ⊢ ⌜avoids cells z /\ (x = y \/ x <> z)⌝ ∗ segment cells x y ∗ z ↦ a.
Proof. apply outside. intros. sep_auto. Qed.

Lemma two_segments (cells others : list word) (x y z w : word) :
  segment cells x y ∗ segment others z w ⊢
  ⌜z = w \/ avoids cells z /\ (x = y \/ x <> z)⌝ ∗ segment cells x y ∗ segment others z w.
Proof.
  destruct others; cbn [segment]; [sep_solve|].
  rewrite (outside _ y z) at 1 by (intros; sep_auto). sep_solve.
Qed.

Lemma same_start_as_cell (cells : list word) (x y a : word) :
  segment cells x y ∗ x ↦ a ⊢ ⌜x = y⌝ ∗ segment cells x y ∗ x ↦ a.
Proof. destruct cells; cbn [segment]; sep_auto. Qed.

Lemma same_start (cells others : list word) (x y z : word) :
  segment cells x y ∗ segment others x z ⊢ ⌜x = y \/ x = z⌝ ∗ segment cells x y ∗ segment others x z.
Proof. destruct cells, others; cbn [segment]; sep_auto. Qed.

#[export] Typeclasses Opaque segment ls avoids.

Sep Hint Forward ls_open segment_empty : ls.
Sep Hint Backward ls_nil ls_close ls_cell ls_append ls_skip : ls.
Sep Hint Fact segment_ends segment_and_cell two_segments same_start_as_cell same_start : ls.
