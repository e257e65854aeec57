(** [sep_rewrite] in and out of the proof mode. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Rewrite.
Context {PROP : bi} `{!BiBUpd PROP} (A B C D : PROP) (P : nat → PROP).
Context (join : A -∗ B -∗ C) (same : ∀ n, P n ⊣⊢ P (S n)).

Lemma hypotheses_keep_their_names : B ∗ □ P 0 ∗ D ∗ A ⊢ C ∗ D.
Proof. iIntros "(HB & #HP & HD & HA)". sep_rewrite join. iSplitL "HB"; [iExact "HB"|iExact "HD"]. Qed.

Lemma in_the_conclusion : D ∗ (A ∨ B) ⊢ (A ∨ B) ∗ (P 1 -∗ P 0) ∗ D.
Proof. iIntros "[HD H]". sep_rewrite (same 0). iFrame "HD H". iIntros "H". iExact "H". Qed.

Lemma under_connectives : ▷ □ (D ∨ ∀ n, |==> P n ∧ A) ⊣⊢ ▷ □ (D ∨ ∀ n, |==> P (S n) ∧ A).
Proof. sep_rewrite same. reflexivity. Qed.

Lemma stated_with_wands : B -∗ A -∗ C.
Proof. sep_rewrite join. sep_auto. Qed.
End Rewrite.
