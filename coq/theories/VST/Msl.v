(** Any of VST's separation logics, on [mpred] or lifted. *)
From VST Require Import msl.seplog.
From Specular Require Import Logic Connectives.

Section Laws.
Context {A : Type} {ND : NatDed A} {SL : SepLog A}.
Local Notation entails := (@derives A ND).

#[global] Instance logic : ClassicalSep A -> SepLogic entails sepcon emp.
Proof using.
  split; intros; [|eapply derives_trans; eassumption|apply sepcon_derives; [assumption|]|rewrite sepcon_comm
                 |rewrite sepcon_assoc|rewrite sepcon_comm, sepcon_emp..]; apply derives_refl.
Qed.

#[global] Instance equivalence : SepEquiv entails (@eq A).
Proof using. split; [apply pred_ext|intros P Q ->; apply derives_refl..]. Qed.

#[global] Instance magic_wand : SepWand entails sepcon wand.
Proof using.
  split; intros; [apply wand_sepcon_adjoint; now rewrite sepcon_comm|].
  rewrite sepcon_comm. apply wand_sepcon_adjoint, derives_refl.
Qed.

#[global] Instance existential (T : Type) : SepExists entails sepcon T (@exp A ND T).
Proof using.
  split; intros; [eapply exp_right, derives_refl|]. apply wand_sepcon_adjoint, exp_left. intros. now apply wand_sepcon_adjoint.
Qed.

#[global] Instance universal (T : Type) : SepForall entails T (@allp A ND T).
Proof using. split; intros; [now apply allp_right|eapply allp_left, derives_refl]. Qed.

#[global] Instance conjunction : SepAnd entails andp.
Proof using. split; intros; [now apply andp_right|apply andp_left1|apply andp_left2]; apply derives_refl. Qed.

#[global] Instance disjunction : SepOr entails sepcon orp.
Proof using.
  split; intros; [apply orp_right1, derives_refl|apply orp_right2, derives_refl|].
  apply wand_sepcon_adjoint, orp_left; now apply wand_sepcon_adjoint.
Qed.

#[global] Instance facts : SepProp entails sepcon andp prop.
Proof using.
  split; [exact conjunction|intros; now apply prop_right|]. intros fact P F G H.
  apply wand_sepcon_adjoint, imp_andp_adjoint, prop_left. intros holds.
  now apply imp_andp_adjoint, andp_left2, wand_sepcon_adjoint, H.
Qed.

#[global] Instance fact_and (fact : Prop) (P : A) : SepPure entails sepcon (andp (prop fact) P) fact P.
Proof using. split; [intros; apply andp_right; [now apply prop_right|apply derives_refl]|apply facts]. Qed.

#[global] Instance fact_alone (fact : Prop) : SepPure entails sepcon (prop fact) fact (prop True).
Proof using.
  split; [apply prop_right|]. intros F G H. apply wand_sepcon_adjoint, prop_left. intros. now apply wand_sepcon_adjoint, H.
Qed.

#[global] Instance truth : SepTop entails (prop True) := Build_SepTop _ _ (fun P => prop_right True P I).
#[global] Instance top : SepTop entails TT := truth.
#[global] Instance falsity : SepPure entails sepcon FF False (prop True) := fact_alone False.

#[global] Instance lists : SepList entails sepcon emp (List.fold_right sepcon emp).
Proof using. split; intros; apply derives_refl. Qed.
End Laws.
