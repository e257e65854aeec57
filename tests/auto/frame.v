(** [sep_frame] leaves the goal and the hypotheses that [iFrame] leaves. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import Iris.

(** Proves [rest → goal] for the [rest] that [iFrame] leaves, which [sep_frame] must leave too, to the letter. *)
Ltac as_iframe :=
  intros; iIntros;
  lazymatch goal with |- ?goal =>
    let rest := open_constr:(_ : Prop) in
    let theirs := fresh in
    assert (rest → goal) as theirs by (intros given; iFrame; exact given);
    lazymatch type of theirs with ?expected → _ =>
      assert (expected → goal) as _ by (
        clear theirs; intros given; sep_frame;
        lazymatch goal with |- ?actual => first [unify actual expected with typeclass_instances | fail 1 actual "in place of" expected] end;
        lazymatch goal with |- environments.envs_entails _ ?ours =>
          lazymatch expected with environments.envs_entails _ ours => exact given | _ => fail ours "in place of" expected end
        end)
    end
  end.

Section Affine.
Context `{!heapGS Σ} (A B C D : iProp Σ) (Φ Ψ : nat → iProp Σ) (l : loc) (v : val) (e : expr) (xs : list nat).
Definition cell (n : Z) : iProp Σ := l ↦ #n ∗ C.

Goal A -∗ D -∗ B -∗ (C ∗ B) ∗ A ∗ C. Proof. as_iframe. Abort.
Goal A -∗ B -∗ |={⊤}=> ▷ (A ∗ C) ∗ B. Proof. as_iframe. Abort.
Goal A -∗ |==> A. Proof. as_iframe. Abort.
Goal ▷ A -∗ ▷ (A ∗ B). Proof. as_iframe. Abort.
Goal A -∗ (A ∗ B) ∨ (C ∗ A). Proof. as_iframe. Abort.
Goal A -∗ (A ∗ B) ∨ C. Proof. as_iframe. Abort.
Goal A -∗ (A ∨ B) ∗ C. Proof. as_iframe. Abort.
Goal A -∗ (A ∗ B) ∧ C. Proof. as_iframe. Abort.
Goal A -∗ ⌜v = #1⌝ ∧ (B ∗ A). Proof. as_iframe. Abort.
Goal A -∗ C ∗ (∀ n, Φ n -∗ A ∗ Ψ n). Proof. as_iframe. Abort.
Goal A -∗ ∀ n, A ∧ Φ n. Proof. as_iframe. Abort.
Goal A -∗ ∀ n, WP e {{ w, A ∗ Φ n }}. Proof. as_iframe. Abort.
Goal A -∗ ∀ n, ▷ (Φ n ∗ A ∨ A). Proof. as_iframe. Abort.
Goal A -∗ ▷ (emp ∗ A ∗ B) ∗ C. Proof. as_iframe. Abort.
Goal A -∗ C ∗ (B -∗ A). Proof. as_iframe. Abort.
Goal Φ 1 -∗ ∃ n m, Φ n ∗ Ψ m ∗ ⌜n < m⌝. Proof. as_iframe. Abort.
Goal Φ 1 -∗ C ∗ (B -∗ ∃ n, Φ n). Proof. as_iframe. Abort.
Goal l ↦ #1 -∗ cell 1 ∗ B. Proof. as_iframe. Abort.
Goal l ↦{#1/2} v -∗ l ↦ v ∗ B. Proof. as_iframe. Abort.
Goal l ↦{#1/2} v -∗ ∃ w, l ↦ w ∗ ⌜w = v⌝. Proof. as_iframe. Abort.
Goal Φ 0 -∗ B ∗ [∗ list] x ∈ 0 :: xs, Φ x. Proof. as_iframe. Abort.
Goal A -∗ WP e {{ w, A ∗ ⌜w = v⌝ }}. Proof. as_iframe. Abort.
Goal □ A -∗ B -∗ A ∗ B. Proof. as_iframe. Abort.
Goal A ∗ B -∗ C -∗ B ∗ A ∗ C. Proof. as_iframe. Abort.
Goal A ∗ B -∗ C ∗ A ∗ B. Proof. as_iframe. Abort.
Goal A ∗ B -∗ D -∗ C ∗ ((A ∗ B) ∗ C) ∗ D. Proof. as_iframe. Abort.
Goal A -∗ A ∗ B -∗ (A ∗ B) ∗ C. Proof. as_iframe. Abort.
Goal ▷ A -∗ A -∗ ▷ A ∗ A. Proof. as_iframe. Abort.
Goal Φ 1 -∗ Φ 2 -∗ ∃ n, Φ n ∗ Ψ n. Proof. as_iframe. Abort.
Goal A -∗ B ∗ True ∗ A ∗ emp. Proof. as_iframe. Abort.
Goal A -∗ (B ∗ True) ∗ A. Proof. as_iframe. Abort.
Goal cell 1 -∗ B ∗ l ↦ #1 ∗ C. Proof. as_iframe. Abort.

Lemma closes_by_stars : A ∗ B -∗ C ∗ D -∗ (C ∗ D) ∗ A ∗ B.
Proof. iIntros "HAB HCD". sep_frame. Qed.

Lemma closes : A -∗ B -∗ C -∗ ▷ C ∗ A.
Proof. iIntros "HA HB HC". sep_frame. Qed.

Lemma keeps_names : A -∗ B -∗ C -∗ (C ∗ A) ∗ □ True ∗ (True -∗ B).
Proof. iIntros "HA HB HC". sep_frame. iSplit; auto. Qed.
End Affine.

Section Linear.
Context {PROP : bi} (P Q R : PROP).

Goal P -∗ Q -∗ P. Proof. as_iframe. Abort.
Goal P -∗ Q -∗ ▷ P ∗ R. Proof. as_iframe. Abort.
Goal P -∗ (P ∗ Q) ∧ R. Proof. as_iframe. Abort.
Goal P -∗ P ∧ (P ∗ Q). Proof. as_iframe. Abort.
Goal P -∗ <absorb> (Q ∗ P). Proof. as_iframe. Abort.
Goal P -∗ <affine> (Q ∗ P). Proof. as_iframe. Abort.

(** A definition is looked into even if it has a law that takes a fact out of it. *)
Definition bounded (n : nat) : PROP := ⌜n < 3⌝ ∧ (P ∗ Q).
Instance bounded_pure n : Logic.SepPure bi_entails bi_sep (bounded n) (n < 3) (P ∗ Q)%I := IrisLogic.bi_pure_and _ _.
Goal P -∗ R ∗ bounded 1. Proof. as_iframe. Abort.
End Linear.

(** The goal that is left must have distinct names. Here the first one has not, and [Qed] would be too late to say so. *)
Goal ∀ (PROP : bi) (A B : PROP),
  environments.envs_entails
    (environments.Envs environments.Enil
      (environments.Esnoc (environments.Esnoc (environments.Esnoc environments.Enil "H" A) "H" A) "B" B) 1%positive)
    (B ∗ ▷ ⌜0 = 0⌝).
Proof. intros PROP A B. (* says: Coq rejected the proof that was found *) Fail sep_frame. Abort.
