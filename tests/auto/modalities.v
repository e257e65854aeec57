(** [sep_auto] introduces any modality that [iModIntro] does. *)
From iris.bi Require Import lib.laterable monpred.
From iris.base_logic Require Import base_logic.
From iris.proofmode Require Import proofmode monpred.
From Specular Require Import Iris.

Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Section Plainly.
Context {M : ucmra} (P Q : uPred M).

Lemma plainly_twice : ■ P ⊢ ■ ■ P.
Proof. both. Qed.

Lemma plainly_applied : ■ P ∗ ■ (P -∗ Q) ⊢ ■ Q.
Proof. both. Qed.

Lemma plainly_beside : ■ P ∗ Q ⊢ Q ∗ ▷ ■ (Q ∨ P).
Proof. both. Qed.

Lemma plainly_from_nothing : Q ⊢ ■ (P -∗ P).
Proof. both. Qed.

Goal □ P ⊢ ■ P.
Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Plainly.

Lemma laterable {PROP : bi} `{!BiAffine PROP} (P Q : PROP) : Laterable Q → P -∗ Q -∗ make_laterable (▷ P ∗ Q).
Proof. intros. both. Qed.

Section Indexed.
Context {I : biIndex} {PROP : bi} (P Q : monPred I PROP).

Lemma objectively_applied : <obj> P ∗ <obj> (P -∗ Q) ⊢ <obj> Q.
Proof. both. Qed.

Lemma objectively_eliminated : <obj> P ∗ Q ⊢ Q ∗ P.
Proof. both. Qed.

Goal P ⊢ <obj> P.
Proof. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Indexed.

(** A modality of which Specular knows only its instances. *)
Section Own.
Context {PROP : bi} (next : PROP → PROP).
Class IntoNext (P Q : PROP) : Prop := into_next : P ⊢ next Q.
Context (mixin : modality_mixin next MIEnvId (MIEnvTransform IntoNext)).
Local Instance strips_next P : IntoNext (next P) P.
Proof. by red. Qed.
Local Instance introduces_next P : FromModal True (Modality next mixin) (next P) (next P) P.
Proof. by intros _. Qed.

Lemma next_applied P Q R : R ∗ next P ∗ □ (P -∗ Q) ⊢ next Q ∗ R.
Proof using mixin. both. Qed.

Goal ∀ P, P ⊢ next P.
Proof. intros. (* says: Nothing provides: *) Fail sep_auto. Abort.
End Own.

Lemma except_0_cases {PROP : bi} (P Q : PROP) : ◇ (P ∨ Q) ⊢ ◇ Q ∨ ◇ P.
Proof. both. Qed.

Lemma except_0_witness {PROP : bi} (Φ : nat → PROP) : ◇ (∃ x, Φ x) ⊢ ∃ x, ◇ Φ x.
Proof. both. Qed.

(** The work does not multiply with each level. *)
Section Nested.
Context {PROP : bi} `{!BiBUpd PROP, !BiFUpd PROP} (P Q : PROP).
Fixpoint steps (n : nat) (R : PROP) : PROP := match n with 0 => R | S n => |==> ▷ steps n R end.

Lemma many_steps : steps 8 P ∗ Q ⊢ steps 8 (P ∗ Q).
Proof. both. Qed.

Lemma more_steps : steps 3 P ∗ (P -∗ Q) ⊢ steps 5 Q.
Proof. both. Qed.

Lemma steps_as_they_are : steps 3 P ⊢ |==> ∃ n, steps n P.
Proof. both. Qed.

Lemma fancy_steps E : (|={E}▷=>^4 P) ∗ Q ⊢ |={E}▷=>^4 Q ∗ P.
Proof. both. Qed.

Lemma an_update_for_each : (|==> P) ∗ (|==> Q) ⊢ (|==> ▷ Q) ∗ (|==> ▷ P).
Proof. both. Qed.
End Nested.
