(** For each constructor of Coq's terms, two terms that differ in one detail. *)
From Coq Require Import Uint63 PrimFloat PArray.
From Specular Require Import Heap.

Set Primitive Projections.
Record pair (A : Type) := { first : A; second : A }.
Unset Primitive Projections.
Inductive proved : SProp := trivially.
Inductive with_let (n : nat) : Type := make (a : nat) (b := a + n) (c : nat).
Polymorphic Inductive box (A : Type) : Type := empty | full (a : A).
Polymorphic Definition same {A : Type} (a : A) : A := a.
CoInductive stream := more (head : nat) (tail : stream).

Section Constructors.
Variables (P : forall A : Type, A -> hprop) (n m : nat) (r : pair nat) (w : with_let n) (b : box nat).

(** [f x] and [g x] must cancel against themselves only. Under the existential, the engine has to
    put a new variable into the term, and the plugin to build it again. *)
Ltac distinct_at f g :=
  assert (forall x, P _ (f x) ∗ P _ (g x) ⊢ P _ (g x) ∗ P _ (f x)) as _ by (cbv beta; intros; sep_solve);
  assert_fails (assert (forall x, P _ (f x) ⊢ P _ (g x)) by (cbv beta; intros; sep_solve));
  assert ((∃ x, P _ (f x) ∗ P nat x) ⊢ ∃ A (a : A) y, P nat y ∗ P A a) as _ by (cbv beta; sep_solve);
  assert ((∃ x, P _ (g x) ∗ P nat x) ⊢ ∃ y, P nat y ∗ P _ (g y)) as _ by (cbv beta; sep_solve);
  assert (exists F, (P _ (f n) ∗ P _ (g n) ⊢ P _ (f n) ∗ F)) as _ by (cbv beta; eexists; sep_solve);
  assert ((∃ x, P _ (f x) ∗ P nat x) ⊢ ∃ y, P nat y ∗ P _ (f y) ∗ ⌜f y = f y /\ True⌝) as _
    by (cbv beta; sep_cancel; auto).

Goal True.
  (* Var, Rel, Const, Ind, Construct, App, Cast *)
  distinct_at (fun x : nat => (x, n)) (fun x : nat => (x, m)).
  distinct_at (fun x a c : nat => (x, a)) (fun x a c : nat => (x, c)).
  distinct_at (fun x : nat => (x, Nat.max)) (fun x : nat => (x, Nat.min)).
  distinct_at (fun x : nat => (x, bool)) (fun x : nat => (x, unit)).
  distinct_at (fun x : nat => (x : nat, true)) (fun x : nat => (x <: nat, false)).
  (* Sort, Prod, Lambda, LetIn *)
  distinct_at (fun x : nat => x = x -> Prop) (fun x : nat => x = x -> SProp).
  distinct_at (fun x : nat => x = x -> Set) (fun x : nat => x = x -> Type).
  distinct_at (fun x : nat => forall a : nat, a = x) (fun x : nat => forall a : nat, x = a).
  distinct_at (fun (x : nat) (_ : proved) => (x, n)) (fun (x : nat) (_ : proved) => (x, m)).
  distinct_at (fun x : nat => let a := (x, n) in (a, a)) (fun x : nat => let a := (x, m) in (a, a)).
  (* Case: branches, a return clause, a constructor with a let, a polymorphic type *)
  distinct_at (fun x => match x with 0 => n | S a => a end) (fun x => match x with 0 => n | S _ => x end).
  distinct_at (fun x => match x as y return y = y with 0 => eq_refl | S a => eq_refl end)
    (fun x => match x as y return y = y with 0 => eq_refl | S a => eq_sym eq_refl end).
  distinct_at (fun x : nat => match w with make _ a c => (x, a) end)
    (fun x : nat => match w with make _ a c => (x, c) end).
  distinct_at (fun x : nat => match b with empty _ => x | full _ a => a end)
    (fun x : nat => match b with empty _ => x | full _ _ => x end).
  (* Fix, mutual Fix, CoFix *)
  distinct_at (fun x => fix f (a c : nat) {struct a} : nat := x) (fun x => fix f (a c : nat) {struct c} : nat := x).
  distinct_at
    (fun x => fix f a : nat := match a with 0 => x | S c => g c end
              with g a : nat := match a with 0 => n | S c => f c end for f)
    (fun x => fix f a : nat := match a with 0 => x | S c => g c end
              with g a : nat := match a with 0 => n | S c => f c end for g).
  distinct_at (fun x => cofix s := more x s) (fun x => cofix s := more x (more n s)).
  (* Proj *)
  distinct_at (fun x : nat => (x, r.(first _))) (fun x : nat => (x, r.(second _))).
  distinct_at (fun x : nat => let (a, _) := r in (x, a)) (fun x : nat => let (_, a) := r in (x, a)).
  (* Int, Float, Array *)
  distinct_at (fun x : nat => (x, 4611686018427387904%uint63)) (fun x : nat => (x, 0%uint63)).
  distinct_at (fun x : nat => (x, 0%float)) (fun x : nat => (x, (-0)%float)).
  distinct_at (fun x : nat => (x, 1%float)) (fun x : nat => (x, 0x1.0000000000001p0%float)).
  distinct_at (fun x : nat => [| x; n | m |]) (fun x : nat => [| x; m | n |]).
  (* Universe instances *)
  distinct_at (fun x : nat => same (x, n)) (fun x : nat => same (x, m)).
  distinct_at (fun x : nat => full _ x) (fun x : nat => empty nat).
  exact I.
Qed.

(* Evar: under a binder, and with an instance that is not the identity *)
Goal exists f : nat -> nat, (P _ (fun a => f a) ∗ P _ n ⊢ P _ n ∗ P _ (fun a => f a)).
Proof. unshelve eexists (fun a => _); [shelve | cbv beta; sep_solve]. Unshelve. exact a. Qed.

Goal exists f : nat -> nat, (P _ (f (S n)) ∗ P _ (f m) ⊢ P _ (f m) ∗ P _ (f (S n))).
Proof. unshelve eexists (fun a => _); [shelve | cbv beta; sep_solve]. Unshelve. exact a. Qed.

End Constructors.
