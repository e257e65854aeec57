(** The functors of [Specular.Xsimpl], on any logic with the names of CFML's. The library's steps are stood in for by a
    tactic that marks the goals that reach them. *)
From Coq Require Import Arith.
From Specular Require Xsimpl.

Module LibTactics.
Local Set Warnings "-deprecated".
Inductive ltac_Mark : Type := ltac_mark.
End LibTactics.

Module Test (Import Logic : Xsimpl.Assertions).
Infix "==>" := himpl (at level 55).
Infix "\*" := hstar (at level 41, right associativity).
Notation "P ===> Q" := (qimpl _ P Q) (at level 55).
Notation "P \--* Q" := (qwand _ P Q) (at level 43).
Notation "\[ fact ]" := (hpure fact).
Notation "'\exists' x , P" := (hexists _ (fun x => P)) (at level 39, x name, P at level 50).
Definition for_library (goal : Prop) : Prop := goal.

Module HS.
Definition repr (T : Type) (R : T -> hprop) (x : T) : hprop := R x.
Definition protect (T : Type) (x : T) : T := x.
Ltac xsimpl_start unused := fail "not replaced".
Ltac xpull_start unused := fail "not replaced".
Ltac xsimpl_handle_qimpl unused := lazymatch goal with |- qimpl _ _ _ => intros r | _ => idtac end.
Ltac xsimpl_intro unused := lazymatch goal with |- ?goal => change (for_library goal) end.
Ltac xsimpl_hint_remove unused := lazymatch goal with _ : Empty_set -> unit |- _ => idtac end.
Ltac xsimpl_lr_cancel_eq_repr_post unused := do 2 f_equal.
Ltac xaffine_core unused := try assumption.
End HS.
Import HS.

Module Import Fast := Xsimpl.Tactics Logic HS LibTactics.
Ltac xsimpl := xsimpl_start tt.
Ltac leaves expected := lazymatch goal with |- ?goal => first [constr_eq goal expected | fail 0 "the goal is" goal] end.

Section Goals.
Context (A B C : hprop) (P Q : nat -> hprop) (R : nat -> nat -> hprop).

Lemma equality : A \* B \* hempty = B \* A.
Proof. sep_solve. Qed.

Lemma postconditions : (fun v => P v \* A) ===> (fun v => A \* \exists w, P w).
Proof. sep_solve. Qed.

Lemma ramified_frame : A \* B ==> A \* ((fun v => \[v = 1] \* C) \--* (fun v => B \* C \* \[v > 0])).
Proof. sep_auto. Qed.

Lemma ramified_frame_with_an_evar :
  exists post, A \* B ==> A \* ((fun v => \[v = 1] \* C) \--* post) /\ post = fun v => (\[v = 1] \* C) \* B.
Proof. eexists. split; [sep_auto|reflexivity]. Qed.

Lemma applied : A \* hwand A (P \--* Q) \* P 3 ==> Q 3.
Proof. sep_auto. Qed.

Lemma from_the_context : P ===> Q -> A \* P 1 ==> Q 1 \* A.
Proof. sep_auto. Qed.

Lemma rewritten : P ===> Q -> (fun v => P v \* A) ===> (fun v => A \* Q v).
Proof. intros H. sep_rewrite H. sep_solve. Qed.

Lemma universal : A ==> hforall _ (fun n : nat => A \* \[n + 0 = n]).
Proof. sep_auto. Qed.

Lemma garbage : haffine B -> haffine C -> B \* A \* hgc \* C ==> hgc \* A \* hgc.
Proof. sep_auto. Qed.

Goal A \* B ==> A \* hgc.
Proof. sep_auto. leaves (haffine B). Abort.

Goal A \* B ==> A \* hgc.
Proof. (* says: No partner *) Fail sep_solve. Abort.

Lemma model p n : repr _ (R (n * n)) p ==> repr _ (R (n ^ 2)) p.
Proof. sep_auto. leaves (n * n = n ^ 2). cbn. ring. Qed.

(** * What [xsimpl] leaves *)

Lemma facts_stay_in_order : A \* (\exists n, \[n > 0] \* \exists m, R n m) ==> \[0 = 0] \* \exists k, \[k > 0] \* A \* \exists j, R k j.
Proof. xsimpl; [leaves (0 = 0); reflexivity|leaves (x > 0); pose proof (x0 : nat); assumption]. Qed.

Lemma as_in_xapp : (forall v, v = 1 -> P 2 \* A \* B ==> Q v) ->
  A \* P 1 \* B ==> P 1 \* ((fun v => \[v = 1] \* P 2) \--* protect _ Q).
Proof. intros rest. xsimpl. leaves (P 2 \* A \* B ==> protect _ Q x). now apply rest. Qed.

Lemma without_a_result : A ==> ((fun _ : unit => B) \--* (fun _ => A \* B)).
Proof. xsimpl. Qed.

Lemma latest_partner_first : P 1 \* P 2 ==> \exists n, \[n = 2] \* P n \* htop.
Proof. xsimpl. leaves (2 = 2). reflexivity. Qed.

Lemma unknown_postcondition : exists post, A ==> (P \--* post) /\ post = fun v => P v \* A.
Proof. eexists. split; [xsimpl|reflexivity]. Qed.

Lemma one_condition : haffine (B \* A) -> A \* hgc \* C \* B ==> C \* hgc.
Proof. xsimpl. Qed.

Lemma same_model p n : repr _ (R (n + 0)) p ==> repr _ (R n) p.
Proof. xsimpl. leaves (n + 0 = n). ring. Qed.

Lemma pulled : (forall n, n > 0 -> A \* P n ==> B) -> A \* (\exists n, \[n > 0] \* P n) ==> B.
Proof. intros rest. xpull_start tt. leaves (A \* P x ==> protect _ B). now apply rest. Qed.

Lemma the_library_gets_the_rest : B ==> C -> A \* B ==> C \* A.
Proof. intros rest. xsimpl. leaves (for_library (B ==> C)). exact rest. Qed.

Goal hwand A B \* A ==> B.
Proof. xsimpl. leaves (for_library (hwand A B \* A ==> B)). Abort.

Goal (Empty_set -> unit) -> A ==> A.
Proof. xsimpl. leaves (for_library (A ==> A)). Abort.
End Goals.
End Test.
