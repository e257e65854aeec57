(** The separation logic and the words of coqutil, which bedrock2 uses. *)
From Coq Require Import ZArith.
From coqutil Require Import Decidable Lift1Prop Map.Interface Map.Separation Word.Interface.
From coqutil Require Map.SeparationLogic.
From Specular Require Import Logic Connectives Modular.
From Specular Require Export Library.

Module CoqutilLaws.
(** One premise with nothing to infer, so that Specular can remember its proof from call to call. *)
Class Lawful {key value : Type} (map : map.map key value) : Prop :=
  lawful : map.ok map /\ exists key_eqb : key -> key -> bool, inhabited (EqDecider key_eqb).

#[global] Instance is_lawful (key value : Type) (map : map.map key value) (key_eqb : key -> key -> bool) :
  map.ok map -> EqDecider key_eqb -> Lawful map.
Proof. split; eauto. Qed.

Section Maps.
Context {key value : Type} {map : map.map key value}.
Local Notation entails := (@impl1 (@map.rep key value map)).

#[global] Instance logic : Lawful map -> SepLogic entails sep (emp True).
Proof using.
  intros (? & ? & [?]).
  split; [reflexivity|intros; etransitivity; eassumption|now intros P Q R ->|intros; apply subrelation_iff1_impl1..].
  - apply SeparationLogic.sep_comm.
  - apply SeparationLogic.sep_assoc.
  - apply SeparationLogic.sep_emp_True_l.
  - symmetry. apply SeparationLogic.sep_emp_True_l.
Qed.

#[global] Instance equivalence : SepEquiv entails iff1.
Proof using. firstorder. Qed.

#[global] Instance pointwise : SepPointwise entails.
Proof using. split. auto. Qed.

#[global] Instance existential (T : Type) : SepExists entails sep T ex1.
Proof using.
  split; [intros P x m; now exists x|]. intros P F G H m (ours & theirs & ? & [x ?] & ?). apply (H x). now exists ours, theirs.
Qed.

#[global] Instance pure (fact : Prop) : SepPure entails sep (emp fact) fact (emp True).
Proof using.
  split; [now intros ? ? []|]. intros F G H m (ours & theirs & ? & [? ?] & ?). apply H; [easy|]. now exists ours, theirs.
Qed.

#[global] Instance lists : Lawful map -> SepList entails sep (emp True) seps.
Proof using. intros (? & ? & [?]). split; [reflexivity|reflexivity|intros P rest m; apply SeparationLogic.seps_cons..]. Qed.

#[global] Instance cell (address : key) (content : value) : SepKey (ptsto (map := map) address content) address := {}.
End Maps.

#[global] Instance words (width : Z) (word : word.word width) (is_word : word.ok word) :
  SepWord (@word.rep width word) width word.of_Z word.unsigned word.add word.sub word.mul.
Proof. split; apply is_word. Qed.
End CoqutilLaws.
