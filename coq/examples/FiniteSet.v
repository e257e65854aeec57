(** The interface of finite sets of words, which ListSet and TreeSet implement. *)
From Specular Require Import Lang Examples.Malloc.

Definition set : Type := word -> Prop.

Section Interface.
(** [holds S s]: the word at [s] leads to a structure whose elements are exactly [S]. *)
Context (holds : set -> word -> hprop).

Definition empty_spec : spec := ARGS s, GHOST v,
  PRE s ↦ v
  POST _, holds (fun _ => False) s.

Definition lookup_spec : spec := ARGS s k, GHOST S,
  PRE holds S s
  POST r, ⌜r = 1 /\ S k \/ r = 0 /\ ~ S k⌝ ∗ holds S s.

Definition add_spec : spec := ARGS root s k, GHOST S,
  PRE holds S s ∗ arena root
  POST _, holds (fun x => S x \/ x = k) s ∗ arena root.

Definition remove_spec : spec := ARGS root s k, GHOST S,
  PRE holds S s ∗ arena root
  POST _, holds (fun x => S x /\ x <> k) s ∗ arena root.
End Interface.

(** Puts [x] into every universal hypothesis. *)
Ltac consider x := repeat match goal with H : forall _ : word, _ |- _ => generalize (H x); revert H end; intros.

(** Makes a goal about sets into goals about one element. *)
Ltac elementwise := subst; simpl in *; repeat match goal with
  | H : _ /\ _ |- _ => destruct H
  | |- _ /\ _ => split
  | |- forall _ : word, _ => let x := fresh in intro x; consider x
  end; try match goal with |- context [~ ?S ?k] => consider k end.
