(** The lemmas by which a pure fact is taken out of a nest of conjunctions. *)
From Specular Require Import Logic Connectives Rules.

Section Conjoined.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Context (logic : SepLogic entails star emp) (and : T -> T -> T) (prop : Prop -> T).
Context (law : SepProp entails star and prop).
Local Infix "|-" := entails (at level 70, no associativity).
Local Set Default Proof Using "logic law".

(** [X] is [rest] together with the [fact]. *)
Definition conjoined (X : T) (fact : Prop) (rest : T) : Prop :=
  X |- prop fact /\ X |- rest /\ (fact -> rest |- X).

Local Notation "'conjunction'" := (@sep_prop_and _ _ _ _ _ law).
Local Ltac part side := eapply (@sep_trans _ _ _ _ logic); [apply (side _ _ _ conjunction)|].
Local Ltac direct := solve [apply (@sep_refl _ _ _ _ logic) | apply (@sep_prop_intro _ _ _ _ _ law); assumption | auto].
Local Ltac entail :=
  first [direct | part (@sep_and_left); direct | part (@sep_and_right); direct
        | apply (@sep_and_intro _ _ _ conjunction); entail].
Local Ltac each := repeat split; intros; entail.

Lemma fact_first (fact : Prop) (P : T) : conjoined (and (prop fact) P) fact P.
Proof. each. Qed.

Lemma fact_second (fact : Prop) (P : T) : conjoined (and P (prop fact)) fact P.
Proof. each. Qed.

Lemma within_first (fact : Prop) (X rest P : T) : conjoined X fact rest -> conjoined (and X P) fact (and rest P).
Proof. intros (? & ? & ?). each. Qed.

Lemma within_second (fact : Prop) (X rest P : T) : conjoined X fact rest -> conjoined (and P X) fact (and P rest).
Proof. intros (? & ? & ?). each. Qed.

Lemma conjoined_pure (fact : Prop) (X rest : T) : conjoined X fact rest -> SepPure entails star X fact rest.
Proof.
  intros (has_fact & has_rest & intro). split; [exact intro|]. intros F G H.
  apply (on_left _ _ _ _ logic _ (and (prop fact) rest)); [entail|now apply law].
Qed.
End Conjoined.

Register fact_first as specular.Conjoined.fact_first.
Register fact_second as specular.Conjoined.fact_second.
Register within_first as specular.Conjoined.within_first.
Register within_second as specular.Conjoined.within_second.
Register conjoined_pure as specular.Conjoined.conjoined_pure.
