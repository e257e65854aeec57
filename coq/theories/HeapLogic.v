(** The bundled heap model as a separation logic. This module does not load the plugin. *)
From Specular Require Import Logic.
From Specular Require Connectives.
From Specular Require Export HeapModel.

#[export] Instance heap_logic : SepLogic himp star emp.
Proof.
  split; [exact himp_refl | exact himp_trans | | exact star_comm | apply star_assoc | apply star_emp ..].
  intros P Q R H. now apply star_mono.
Qed.

#[export] Instance heap_equiv : SepEquiv himp hequiv.
Proof. split; unfold hequiv; tauto. Qed.

#[export] Instance heap_exists (T : Type) : SepExists himp star T (@hex T).
Proof.
  split; [exact hex_intro|]. intros P F G H. rewrite star_hex. now apply hex_elim.
Qed.

#[export] Instance heap_pure (fact : Prop) : SepPure himp star (pure fact) fact emp.
Proof.
  split; [apply pure_intro|]. intros F G H. apply pure_elim. intros holds.
  rewrite <- (H holds). apply star_emp.
Qed.

#[export] Instance heap_pointwise : @SepPointwise heap himp.
Proof. split. auto. Qed.

#[export] Instance heap_wand : Connectives.SepWand himp star wand.
Proof. split; [exact wand_intro|exact wand_elim]. Qed.

#[export] Instance word_eq_cases (a b : word) : Connectives.SepCases (a = b) (a <> b \/ a = b) :=
  Connectives.decided _ (word_eq_dec a b).

#[export] Instance heap_observe (fact : Prop) (R : hprop) : Connectives.SepObserve himp star (⌜fact⌝ ∗ R) ⌜fact⌝.
Proof. intros F implies h holds. apply star_pure. split; [|exact holds]. now apply implies, star_pure in holds. Qed.

Module HeapFacts.
Lemma byte_nonnull (p : word) (b : byte) : p ↦₈ b ⊢ ⌜p <> 0%word⌝ ∗ p ↦₈ b.
Proof. intros h holds. apply star_pure. split; [apply holds|exact holds]. Qed.

Lemma apart (P : hprop) (p q : word) : (p = q -> P ⊢ ⌜False⌝) -> P ⊢ ⌜p <> q⌝ ∗ P.
Proof. intros clash h holds. apply star_pure. split; [|exact holds]. intros same. now destruct (clash same h). Qed.

Lemma cells_apart (p a q b : word) : p ↦ a ∗ q ↦ b ⊢ ⌜p <> q⌝ ∗ p ↦ a ∗ q ↦ b.
Proof. apply apart. intros <-. apply ptsto_exclusive. Qed.

Lemma bytes_apart (p q : word) (a b : byte) : p ↦₈ a ∗ q ↦₈ b ⊢ ⌜p <> q⌝ ∗ p ↦₈ a ∗ q ↦₈ b.
Proof. apply apart. intros <-. apply ptsto_byte_exclusive. Qed.

Lemma cell_excludes_byte (p a : word) (b : byte) : p ↦ a ∗ p ↦₈ b ⊢ ⌜False⌝.
Proof.
  intros h (h1 & h2 & S & (x & r & S1 & [_ ->] & _) & [_ ->]). specialize (S (key p)). specialize (S1 (key p)).
  rewrite heap_get_singleton, BinPos.Pos.eqb_refl in S, S1. exfalso. intuition congruence.
Qed.

Lemma cell_and_byte_apart (p a q : word) (b : byte) : p ↦ a ∗ q ↦₈ b ⊢ ⌜p <> q⌝ ∗ p ↦ a ∗ q ↦₈ b.
Proof. apply apart. intros <-. apply cell_excludes_byte. Qed.
End HeapFacts.
