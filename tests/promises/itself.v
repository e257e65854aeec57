(* An assertion matches itself at every stage of being taken apart. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Ltac each terms check := lazymatch terms with [] => idtac | ?first :: ?rest => check first; each rest check end.
Ltac both goal := first [ assert goal as _ by (iIntros "?"; sep_solve) | fail 100 "in the proof mode:" goal ];
  first [ assert goal as _ by sep_solve | fail 100 goal ].

Goal ∀ (PROP : bi) `{!BiAffine PROP, !BiFUpd PROP} (P Q R : PROP) (Φ : nat → PROP) (φ : Prop), True.
Proof.
  intros.
  each constr:([P ∨ Q; P ∧ Q; P ∗ Q; (P ∨ Q) ∨ R; (P ∨ Q) ∗ R; ∃ x, Φ x ∨ P; ⌜φ⌝ ∨ P; ⌜φ⌝ ∧ (P ∨ Q); ▷ (P ∨ Q);
    ▷ (P ∗ (Q ∨ R)); □ (P ∧ Q); □ (P ∨ Q); ◇ (P ∨ Q); ▷ ∃ x, Φ x ∨ P; P -∗ Q ∨ R; <affine> (P ∨ Q); (P ∧ Q) ∨ R;
    <absorb> (P ∨ Q); ▷^2 (P ∨ Q); |={⊤}=> P ∨ Q]%I) ltac:(fun X =>
    each constr:([X; ▷ X; ▷ ▷ X; ◇ X; ▷^3 X; ▷ (X ∨ R); ▷ (R ∨ X); ▷ (X ∗ emp); |={⊤}=> ▷ X; ▷ ∃ _ : unit, X; ◇ ▷ X;
      <absorb> ▷ X]%I) ltac:(fun Y => both (X ⊢ Y))).
  exact I.
Qed.
