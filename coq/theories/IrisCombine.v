(** An instance of [CombineSepGives] is read as an entailment, so that [sep_auto] learns what two hypotheses give. *)
From iris.bi Require Import bi.
From Specular Require Import Logic.

(** Iris 4.0 has no such class. In later versions the import hides this one. *)
Class CombineSepGives {PROP : bi} (P Q R : PROP) : Prop := combine_sep_gives : P ∗ Q ⊢ <pers> R.
From iris.proofmode Require Export classes.

Global Instance gives_fact {PROP : bi} (P Q : PROP) (φ : Prop) : SepGoal (CombineSepGives P Q ⌜φ⌝%I) (P ∗ Q ⊢ ⌜φ⌝) | 0.
Proof. split; unfold CombineSepGives; by rewrite bi.persistently_pure. Qed.

Global Instance gives_assertion {PROP : bi} (P Q R : PROP) : SepGoal (CombineSepGives P Q R) (P ∗ Q ⊢ <pers> R) | 1.
Proof. by split. Qed.

Register CombineSepGives as specular.classes.CombineSepGives.
