(* A small model of each shape of logic, all loaded at once. The lines from "begin" to "end" of an instance
   are counted. *)
From Coq Require Import List Permutation Lia Setoid.
From Specular Require Import Tactics Heap.
Import ListNotations.

(* coqutil: constants with implicit parameters over predicates, whose laws need a class. *)
Module Coqutil.
Class map (key : Type) : Type := { rep : Type; empty : rep; split : rep -> rep -> rep -> Prop }.
Class ok {key : Type} (m : map key) : Prop := {
  split_comm : forall h a b : rep, split h a b -> split h b a;
  split_empty : forall h a : rep, split h empty a <-> h = a;
  split_assoc : forall h ab a b c : rep, split h ab c -> split ab a b -> exists bc, split h a bc /\ split bc b c;
}.
Definition impl1 {T : Type} (P Q : T -> Prop) : Prop := forall x, P x -> Q x.
Definition iff1 {T : Type} (P Q : T -> Prop) : Prop := forall x, P x <-> Q x.
Definition ex1 {U T : Type} (P : U -> T -> Prop) (x : T) : Prop := exists u, P u x.
Section Connectives.
Context {key : Type} {m : map key}.
Definition emp (fact : Prop) (h : rep) : Prop := h = empty /\ fact.
Definition sep (P Q : rep -> Prop) (h : rep) : Prop := exists a b, split h a b /\ P a /\ Q b.
End Connectives.

(* begin *)
Section Instance.
Context {key : Type} {m : map key} {is_ok : ok m}.
#[global] Instance logic : SepLogic (@impl1 rep) sep (emp True).
Proof.
  split; unfold impl1, sep, emp; auto.
  - intros P Q R H h (a & b & ? & ? & ?). eauto 6.
  - intros P Q h (a & b & ?%split_comm & ? & ?). eauto.
  - intros P Q R h (ab & c & outer & (a & b & inner & ? & ?) & ?).
    destruct (split_assoc _ _ _ _ _ outer inner) as (bc & ? & ?). eauto 10.
  - intros P h (a & b & H & [-> _] & ?). now apply split_empty in H as ->.
  - intros P h ?. exists empty, h. now rewrite split_empty.
Qed.
#[global] Instance equiv : SepEquiv (@impl1 rep) iff1.
Proof. firstorder. Qed.
#[global] Instance quantifier U : SepExists (@impl1 rep) sep U ex1.
Proof. split; [intros P u h; now exists u|]. intros P F G H h (a & b & ? & [u ?] & ?). apply (H u). now exists a, b. Qed.
#[global] Instance facts fact : SepPure (@impl1 rep) sep (emp fact) fact (emp True).
Proof. split; [now intros ? ? []|]. intros F G H h (a & b & ? & [? ?] & ?). apply H; [easy|]. now exists a, b. Qed.
#[global] Instance pointwise : SepPointwise (@impl1 rep).
Proof. split. auto. Qed.
End Instance.
(* end *)

Section Use.
Context {key : Type} {m : map key} {is_ok : ok m} (pt : nat -> nat -> rep -> Prop) (R : rep -> Prop).
Goal forall p, iff1 (sep (sep (pt p 0) (emp True)) R) (sep R (pt p 0)).
Proof. intros. sep_solve. Qed.
Goal impl1 (sep (ex1 (fun x => sep (emp (x > 0)) (pt x 0))) R) (ex1 (fun y => sep R (sep (pt y 0) (emp (y > 0))))).
Proof. sep_solve. Qed.
Goal forall h p, sep (sep (pt p 1) (pt 0 2)) R h -> exists v F, sep (pt p v) F h /\ v = 1.
Proof. intros. do 2 eexists. split; [sep_assumption|reflexivity]. Qed.
Goal forall h p, pt p 1 h -> exists v, pt p v h.
Proof. intros. eexists. sep_assumption. Qed.
Context (box : nat -> rep -> Prop) (open : forall p, iff1 (box p) (ex1 (pt p))).
Sep Hint Forward open : boxes.
Goal forall h, sep R (box 0) h -> ex1 (fun v => sep (pt 0 v) R) h.
Proof. intros. sep_assumption with boxes. Qed.
End Use.

Lemma with_binders key (m : map key) (is_ok : ok m) (P Q : rep -> Prop) : impl1 (sep P Q) (sep Q P).
Proof. sep_solve. Qed.
End Coqutil.

(* CFML: opaque constants without parameters, and equivalence is equality. Here an assertion is a cost. *)
Module Type Opaque.
Parameters (hprop : Type) (himpl : hprop -> hprop -> Prop) (hstar : hprop -> hprop -> hprop) (hempty : hprop).
Parameter cell : nat -> hprop.
Parameter refl : forall P, himpl P P.
Parameter trans : forall P Q R, himpl P Q -> himpl Q R -> himpl P R.
Parameter antisym : forall P Q, himpl P Q -> himpl Q P -> P = Q.
Parameter frame : forall P Q R, himpl P Q -> himpl (hstar P R) (hstar Q R).
Parameter comm : forall P Q, hstar P Q = hstar Q P.
Parameter assoc : forall P Q R, hstar (hstar P Q) R = hstar P (hstar Q R).
Parameter unit : forall P, hstar hempty P = P.
End Opaque.
Module Cost : Opaque.
Definition hprop := nat. Definition himpl := ge. Definition hstar := Nat.add. Definition hempty := 0.
Definition cell := S.
Ltac arithmetic := unfold hprop, himpl, hstar, hempty; lia.
Lemma refl : forall P, himpl P P. Proof. arithmetic. Qed.
Lemma trans : forall P Q R, himpl P Q -> himpl Q R -> himpl P R. Proof. arithmetic. Qed.
Lemma antisym : forall P Q, himpl P Q -> himpl Q P -> P = Q. Proof. arithmetic. Qed.
Lemma frame : forall P Q R, himpl P Q -> himpl (hstar P R) (hstar Q R). Proof. arithmetic. Qed.
Lemma comm : forall P Q, hstar P Q = hstar Q P. Proof. arithmetic. Qed.
Lemma assoc : forall P Q R, hstar (hstar P Q) R = hstar P (hstar Q R). Proof. arithmetic. Qed.
Lemma unit : forall P, hstar hempty P = P. Proof. arithmetic. Qed.
End Cost.

Module Cfml.
Import Cost.
(* begin *)
#[global] Instance logic : SepLogic himpl hstar hempty.
Proof.
  split; [exact refl|exact trans|exact frame|intros; rewrite comm|intros; rewrite assoc|intros; rewrite unit..];
    apply refl.
Qed.
#[global] Instance equiv : SepEquiv himpl eq.
Proof. split; [exact antisym|intros ? ? ->; apply refl..]. Qed.
(* end *)

Goal forall p q, hstar (cell p) (hstar hempty (cell q)) = hstar (cell q) (cell p).
Proof. intros. sep_solve. Qed.
Goal forall P Q R, Q = R -> hstar P Q = hstar R P.
Proof. intros P Q R H. sep_cancel. exact H. Qed.
Goal forall p, exists q F, himpl (hstar (cell p) (cell 1)) (hstar F (hstar (cell q) (cell 1))).
Proof. intros. do 2 eexists. sep_solve. Qed.
End Cfml.

(* VST: projections of type classes, equivalence is equality, and pure facts are [!!fact && P]. *)
Module Vst.
Class NatDed (A : Type) : Type := {
  derives : A -> A -> Prop; andp : A -> A -> A; prop : Prop -> A; exp : forall {T : Type}, (T -> A) -> A;
  derives_refl : forall P, derives P P;
  derives_trans : forall P Q R, derives P Q -> derives Q R -> derives P R;
  pred_ext : forall P Q, derives P Q -> derives Q P -> P = Q;
  exp_right : forall T (P : T -> A) x, derives (P x) (exp P);
  exp_left : forall T (P : T -> A) Q, (forall x, derives (P x) Q) -> derives (exp P) Q;
  prop_right : forall (fact : Prop) P, fact -> derives P (andp (prop fact) P);
  prop_left : forall (fact : Prop) P Q, (fact -> derives P Q) -> derives (andp (prop fact) P) Q;
}.
Class SepLog (A : Type) {ND : NatDed A} : Type := {
  emp : A; sepcon : A -> A -> A; wand : A -> A -> A;
  sepcon_comm : forall P Q, sepcon P Q = sepcon Q P;
  sepcon_assoc : forall P Q R, sepcon (sepcon P Q) R = sepcon P (sepcon Q R);
  emp_sepcon : forall P, sepcon emp P = P;
  adjoint : forall P Q R, derives (sepcon P Q) R <-> derives P (wand Q R);
}.

(* begin *)
Section Instance.
Context {A : Type} {ND : NatDed A} {SL : SepLog A}.
#[global] Instance logic : SepLogic derives sepcon emp.
Proof.
  split; [exact derives_refl|exact derives_trans| |intros; rewrite sepcon_comm|intros; rewrite sepcon_assoc
         |intros; rewrite emp_sepcon..]; try apply derives_refl.
  intros P Q R H. apply adjoint, (derives_trans _ _ _ H), adjoint, derives_refl.
Qed.
#[global] Instance equiv : SepEquiv derives (@eq A).
Proof. split; [exact pred_ext|intros ? ? ->; apply derives_refl..]. Qed.
#[global] Instance quantifier T : SepExists derives sepcon T exp.
Proof. split; [apply exp_right|]. intros. apply adjoint, exp_left. intros. now apply adjoint. Qed.
#[global] Instance facts fact P : SepPure derives sepcon (andp (prop fact) P) fact P.
Proof. split; [apply prop_right|]. intros F G H. apply adjoint, prop_left. intros. now apply adjoint, H. Qed.
End Instance.
(* end *)

Section Use.
Context {A : Type} {ND : NatDed A} {SL : SepLog A} (pt : nat -> nat -> A) (R : A).
Goal derives (sepcon (exp (fun x => andp (prop (x > 0)) (sepcon (pt x 0) R))) (wand R R))
  (exp (fun y => andp (prop (y > 0)) (sepcon (wand R R) (sepcon R (pt y 0))))).
Proof. sep_solve. Qed.
Goal forall p, sepcon (pt p 0) (sepcon emp R) = sepcon R (pt p 0).
Proof. intros. sep_solve. Qed.
End Use.
End Vst.

(* Iris: primitive projections of a structure, with a setoid and optional affinity. *)
Module Structure.
Set Primitive Projections.
Structure logic : Type := {
  car :> Type; le : car -> car -> Prop; op : car -> car -> car; one : car;
  le_preorder : PreOrder le;
  op_mono : forall P Q R, le P Q -> le (op P R) (op Q R);
  op_comm : forall P Q, le (op P Q) (op Q P);
  op_assoc : forall P Q R, le (op (op P Q) R) (op P (op Q R));
  one_elim : forall P, le (op one P) P;
  one_intro : forall P, le P (op one P);
}.
Unset Primitive Projections.
Definition same {L : logic} (P Q : L) : Prop := le L P Q /\ le L Q P.
Class Affine (L : logic) : Prop := { affine : forall P, le L P (one L) }.

(* begin *)
#[global] Instance is_logic (L : logic) : SepLogic (le L) (op L) (one L).
Proof. split; apply L. Qed.
#[global] Instance equiv (L : logic) : SepEquiv (le L) same.
Proof. firstorder. Qed.
#[global] Instance drops (L : logic) (P : L) : Affine L -> SepDrop (le L) (one L) P.
Proof. split. apply affine. Qed.
(* end *)

Goal forall (L : logic) (P Q : L), same (op L P Q) (op L Q (op L (one L) P)).
Proof. intros. sep_solve. Qed.
Goal forall (L K : logic) (P Q : L) (R S : K), Affine L -> le L (op L P Q) Q /\ le K (op K R S) S.
Proof. intros. split; [sep_solve|assert_fails sep_solve]. Abort.
Goal forall (L : logic) (P Q R : L), Affine L -> le L (op L P (op L Q R)) Q.
Proof. intros. sep_solve. Qed.
End Structure.

(* The connectives themselves are section variables. *)
Section Variables_.
Context (T : Type) (entails : T -> T -> Prop) (op : T -> T -> T) (one : T) (laws : SepLogic entails op one).
Goal forall P Q R, entails (op (op P one) (op Q R)) (op R (op Q P)).
Proof. intros. sep_solve. Qed.
End Variables_.

(* The logic is a hypothesis of the goal. *)
Goal forall T (entails : T -> T -> Prop) op one, SepLogic entails op one -> forall P Q, entails (op P Q) (op Q P).
Proof. intros. sep_solve. Qed.

Goal forall p q a b, p ↦ a ∗ q ↦ b ⊢ ∃ x, q ↦ x ∗ p ↦ a.
Proof. intros. sep_solve. Qed.
