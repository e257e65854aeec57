(** Functors for any logic that CFML's or Software Foundations' [xsimpl] is set up for. They need neither library. *)
From Specular Require Import Logic Connectives.
From Specular Require Import Library.

(** A part of [XsimplParams], which the argument of [XsimplSetup] has. *)
Module Type Assertions.
Parameter hprop : Type.
Parameters (himpl : hprop -> hprop -> Prop) (haffine : hprop -> Prop) (hpure : Prop -> hprop).
Parameters (hempty htop hgc : hprop) (hstar hwand : hprop -> hprop -> hprop).
Parameters hexists hforall : forall T : Type, (T -> hprop) -> hprop.
Parameter qwand : forall T : Type, (T -> hprop) -> (T -> hprop) -> hprop.
Definition qimpl (T : Type) (P Q : T -> hprop) : Prop := forall x, himpl (P x) (Q x).

Local Infix "|-" := himpl (at level 70, no associativity).
Local Infix "*" := hstar.
Parameter himpl_refl : forall P, P |- P.
Parameter himpl_trans : forall Q P R, P |- Q -> Q |- R -> P |- R.
Parameter himpl_antisym : forall P Q, P |- Q -> Q |- P -> P = Q.
Parameter himpl_frame_lr : forall P P' Q Q', P |- P' -> Q |- Q' -> P * Q |- P' * Q'.
Parameter hstar_hempty_l : forall P, hempty * P = P.
Parameter hstar_comm : forall P Q, P * Q = Q * P.
Parameter hstar_assoc : forall P Q R, (P * Q) * R = P * (Q * R).
Parameter himpl_hempty_hpure : forall fact : Prop, fact -> hempty |- hpure fact.
Parameter himpl_hstar_hpure_l : forall (fact : Prop) P Q, (fact -> P |- Q) -> hpure fact * P |- Q.
Parameter himpl_hexists_l : forall T P (Q : T -> hprop), (forall x, Q x |- P) -> hexists T Q |- P.
Parameter himpl_hexists_r : forall T (x : T) P Q, P |- Q x -> P |- hexists T Q.
Parameter himpl_hforall_r : forall T (Q : T -> hprop) P, (forall x, P |- Q x) -> P |- hforall T Q.
Parameter hwand_equiv : forall F P Q, F |- hwand P Q <-> P * F |- Q.
Parameter qwand_equiv : forall F T (P Q : T -> hprop), F |- qwand T P Q <-> qimpl T (fun x => P x * F) Q.
Parameter himpl_htop_r : forall P, P |- htop.
Parameter haffine_hempty : haffine hempty.
Parameter himpl_hgc_r : forall P, haffine P -> P |- hgc.
Parameter hstar_hgc_hgc : hgc * hgc = hgc.
End Assertions.

(** A part of what [XsimplSetup] gives. Applying a functor puts the argument's tactics in the place of these. *)
Module Type Setup (Import A : Assertions).
Definition repr (T : Type) (R : T -> hprop) (x : T) : hprop := R x.
Definition protect (T : Type) (x : T) : T := x.
Ltac xsimpl_start unused := fail.
Ltac xpull_start unused := fail.
Ltac xsimpl_handle_qimpl unused := fail.
Ltac xsimpl_intro unused := fail.
Ltac xsimpl_hint_remove unused := fail.
Ltac xsimpl_lr_cancel_eq_repr_post unused := fail.
Ltac xaffine_core unused := fail.
End Setup.

(** The instances, for all of Specular's tactics. *)
Module Laws (Import A : Assertions) (Import S : Setup A).
Export Library.

Module XsimplLaws.
#[global] Instance logic : SepLogic himpl hstar hempty.
Proof.
  split; intros; [|eapply himpl_trans; eassumption|apply himpl_frame_lr; [assumption|]|rewrite hstar_comm
                 |rewrite hstar_assoc|rewrite hstar_hempty_l..]; apply himpl_refl.
Qed.

#[global] Instance equivalence : SepEquiv himpl (@eq hprop).
Proof. split; [exact himpl_antisym|intros P Q ->; apply himpl_refl..]. Qed.

#[global] Instance wand : SepWand himpl hstar hwand.
Proof. split; intros; apply hwand_equiv; [assumption|apply himpl_refl]. Qed.

#[global] Instance existential (T : Type) : SepExists himpl hstar T (@hexists T).
Proof.
  split; [intros P x; apply (@himpl_hexists_r T x), himpl_refl|]. intros P F G H.
  rewrite hstar_comm. apply hwand_equiv, himpl_hexists_l. intros x. apply hwand_equiv. now rewrite hstar_comm.
Qed.

#[global] Instance pure (fact : Prop) : SepPure himpl hstar (hpure fact) fact hempty.
Proof. split; [apply himpl_hempty_hpure|]. intros F G. rewrite hstar_hempty_l. apply himpl_hstar_hpure_l. Qed.

#[global] Instance top : SepTop himpl htop := Build_SepTop _ _ himpl_htop_r.

#[global] Instance garbage : SepTopWhen himpl hstar hempty hgc haffine.
Proof. split; [exact himpl_hgc_r|apply himpl_hgc_r, haffine_hempty|rewrite hstar_hgc_hgc; apply himpl_refl]. Qed.

#[global] Hint Extern 1 (SepCondition (haffine _)) => unfold SepCondition; solve [xaffine_core tt] : typeclass_instances.

#[global] Instance universal (T : Type) (P : T -> hprop) : SepEach himpl (@hforall T P) T P := @himpl_hforall_r T P.

#[global] Instance postconditions (T : Type) (P Q : T -> hprop) : SepGoal (@qimpl T P Q) (forall x, himpl (P x) (Q x)).
Proof. now split. Qed.

#[global] Instance each_result (T : Type) (P Q : T -> hprop) : SepEach himpl (@qwand T P Q) T (fun x => hwand (P x) (Q x)).
Proof. intros F H. apply qwand_equiv. intros x. apply hwand_equiv, H. Qed.

#[global] Instance any_result (T : Type) (P Q : T -> hprop) : SepAny himpl (@qwand T P Q) T (fun x => hwand (P x) (Q x)).
Proof. intros x. apply hwand_equiv. revert x. apply qwand_equiv, himpl_refl. Qed.

#[global] Instance no_result (P Q : unit -> hprop) : SepRight himpl true (hwand (P tt) (Q tt)) (@qwand unit P Q).
Proof. apply each_result. intros []. apply himpl_refl. Qed.

(** [p ~> R x] is identified by [p] and [R]. *)
#[global] Instance model (T U : Type) (R : U -> T -> hprop) (x : U) (p : T) : SepKey (@repr T (R x) p) (R, p) := {}.
End XsimplLaws.
End Laws.

(** A part of [LibTactics]. *)
Module Type Marks.
(* Declared as the library declares it, so that each version of Coq gives both the same sort. *)
Local Set Warnings "-deprecated".
Inductive ltac_Mark : Type := ltac_mark.
End Marks.

(** Puts Specular behind [xsimpl] and [xpull], and so behind [xapp] and [xchange], for a logic that has the [Laws]. It runs
    before the library's own steps, and leaves to them what it cannot pair, since they have hooks and conversion. *)
Module Behind (Import A : Assertions) (Import S : Setup A) (Import M : Marks).
Module XsimplGlue.
(** Succeeds on a goal with assertions that the library's steps know more about. *)
Ltac has_credits := fail.

(* The goals that are left are told apart by their form, so no fact may have one of those. *)
Ltac needs_library :=
  lazymatch goal with
  | |- context [hpure (himpl _ _)] => idtac
  | |- context [hpure (@eq hprop _ _)] => idtac
  | |- context [hpure (haffine _)] => idtac
  | |- _ => first [xsimpl_hint_remove tt | has_credits]
  end.

Ltac by_library := xsimpl_intro tt.

Ltac settle :=
  lazymatch goal with
  | |- himpl _ (@protect _ _) => idtac
  | |- himpl _ (@protect _ _ _) => idtac
  | |- himpl _ hempty => idtac
  | |- himpl hempty ?Q => lazymatch Q with context [@repr] => by_library | _ => idtac end
  | |- himpl _ _ => by_library
  | |- @eq hprop _ _ => xsimpl_lr_cancel_eq_repr_post tt
  | |- haffine _ => xaffine_core tt
  | |- _ => idtac
  end.

Ltac simplify := tryif (assert_fails (idtac; needs_library); sep_simplify_in_order) then settle else by_library.
End XsimplGlue.

Ltac xsimpl_start unused ::= pose ltac_mark; intros; xsimpl_handle_qimpl tt; XsimplGlue.simplify.
Ltac xpull_start unused ::=
  pose ltac_mark; intros; xsimpl_handle_qimpl tt;
  lazymatch goal with |- himpl ?P ?Q => change (himpl P (@protect hprop Q)) end; XsimplGlue.simplify.
End Behind.

(** Both at once. *)
Module Tactics (A : Assertions) (S : Setup A) (M : Marks) := Laws A S <+ Behind A S M.
