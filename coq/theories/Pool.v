(** The checker's state: a multiset of atoms, read in an order that the engine chose in advance.

    An atom is put at a path in a tree, and atoms are taken from the tree left to right. So a permutation
    costs one path per atom, and no atom is ever compared or inspected. *)
From Coq Require Import Setoid Morphisms.
From Specular Require Import Logic.

(** [Skip] passes over a tree of the pool; [A] to [D] descend into one. *)
Inductive path : Set := Here | Skip (p : path) | A (p : path) | B (p : path) | C (p : path) | D (p : path).

(** How to nest the next atoms of the pool. [More s] is [Both One s]. *)
Inductive shape : Set := Unit | One | More (s : shape) | Both (l r : shape).

(** A nesting of atoms, each with its place in the pool. [Cons a p h] is [Star (Atom a p) h]. *)
Inductive have (T : Type@{sep}) : Type@{sep} :=
| Emp
| Atom (a : T) (p : path)
| Cons (a : T) (p : path) (h : have T)
| Star (l r : have T).

Section Pool.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).

Inductive tree : Type@{sep} := Nil | Leaf (a : T) | Node (a b c d : tree).
Inductive pool : Type@{sep} := Dry | Push (t : tree) (rest : pool).
Inductive taken : Type@{sep} := Short | Taken (a : T) (rest : pool).

Fixpoint asserted (h : have T) : T :=
  match h with
  | Emp _ => emp
  | Atom _ a _ => a
  | Cons _ a _ h => star a (asserted h)
  | Star _ l r => star (asserted l) (asserted r)
  end.

Fixpoint plant (p : path) (x : T) (t : tree) {struct p} : tree :=
  match t with
  | Node a b c d =>
      match p with
      | A p => Node (plant p x a) b c d
      | B p => Node a (plant p x b) c d
      | C p => Node a b (plant p x c) d
      | D p => Node a b c (plant p x d)
      | _ => Node (Leaf x) t Nil Nil
      end
  | Nil =>
      match p with
      | A p => Node (plant p x Nil) Nil Nil Nil
      | B p => Node Nil (plant p x Nil) Nil Nil
      | C p => Node Nil Nil (plant p x Nil) Nil
      | D p => Node Nil Nil Nil (plant p x Nil)
      | _ => Leaf x
      end
  | Leaf _ => Node (Leaf x) t Nil Nil
  end.

Fixpoint put (p : path) (x : T) (s : pool) {struct p} : pool :=
  match s with
  | Dry => Push (plant p x Nil) Dry
  | Push t rest =>
      match p with
      | Skip p => Push t (put p x rest)
      | _ => Push (plant p x t) rest
      end
  end.

Fixpoint load (h : have T) (s : pool) : pool :=
  match h with
  | Emp _ => s
  | Atom _ a p => put p a s
  | Cons _ a p h => load h (put p a s)
  | Star _ l r => load r (load l s)
  end.

Fixpoint leftmost (t : tree) (rest : pool) : taken :=
  match t with
  | Nil => Short
  | Leaf a => Taken a rest
  | Node a b c d => leftmost a (Push b (Push c (Push d rest)))
  end.

Definition pop (s : pool) : taken :=
  match s with Dry => Short | Push t rest => leftmost t rest end.

Fixpoint take (w : shape) (s : pool) : taken :=
  match w with
  | Unit => Taken emp s
  | One => pop s
  | More r =>
      match pop s with
      | Taken a s => match take r s with Taken b s => Taken (star a b) s | Short => Short end
      | Short => Short
      end
  | Both l r =>
      match take l s with
      | Taken a s => match take r s with Taken b s => Taken (star a b) s | Short => Short end
      | Short => Short
      end
  end.

Fixpoint drained (s : pool) : bool :=
  match s with Dry => true | Push Nil rest => drained rest | _ => false end.

(** The atoms of [h] nested as [w]; [h] itself unless [w] uses each exactly once. *)
Definition rearranged (h : have T) (w : shape) : T :=
  match take w (load h Dry) with
  | Taken a rest => if drained rest then a else asserted h
  | Short => asserted h
  end.

Fixpoint of_tree (t : tree) : T :=
  match t with
  | Nil => emp
  | Leaf a => a
  | Node a b c d => star (of_tree a) (star (of_tree b) (star (of_tree c) (of_tree d)))
  end.

Fixpoint of_pool (s : pool) : T :=
  match s with Dry => emp | Push t rest => star (of_tree t) (of_pool rest) end.

Context (logic : SepLogic entails star emp).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

Lemma star_mono (P P' Q Q' : T) : P |- P' -> Q |- Q' -> P * Q |- P' * Q'.
Proof.
  destruct logic as [_ trans frame comm _ _ _]. intros left right.
  apply (trans _ (P' * Q)); [auto|]. apply (trans _ (Q * P')); [auto|]. apply (trans _ (Q' * P')); auto.
Qed.

Definition same (P Q : T) : Prop := P |- Q /\ Q |- P.
Local Infix "==" := same (at level 70, no associativity).

Local Instance same_equivalence : Equivalence same.
Proof. destruct logic as [refl trans _ _ _ _ _]. split; red; unfold same; intuition eauto. Qed.

Local Instance star_same : Proper (same ==> same ==> same) star.
Proof. intros ? ? [] ? ? []. split; apply star_mono; assumption. Qed.

Lemma same_comm (P Q : T) : P * Q == Q * P.
Proof. split; apply logic. Qed.

Lemma same_unit (P : T) : emp * P == P.
Proof. split; apply logic. Qed.

Lemma same_unit_right (P : T) : P * emp == P.
Proof. rewrite same_comm. apply same_unit. Qed.

Lemma same_assoc (P Q R : T) : (P * Q) * R == P * (Q * R).
Proof.
  split; [apply logic|]. destruct logic as [_ trans _ comm assoc _ _].
  do 2 (eapply trans; [apply comm|]; eapply trans; [apply assoc|]). apply comm.
Qed.

Lemma same_swap (P Q R : T) : P * (Q * R) == Q * (P * R).
Proof. rewrite <- !same_assoc, (same_comm P Q). reflexivity. Qed.

Lemma plant_correct (p : path) (x : T) (t : tree) : of_tree (plant p x t) == x * of_tree t.
Proof.
  revert t. induction p as [|p IH|p IH|p IH|p IH|p IH]; intros [| |a b c d]; cbn;
    rewrite ?IH; cbn; rewrite ?same_unit, ?same_unit_right, ?same_assoc, ?(same_swap _ x); reflexivity.
Qed.

Lemma put_correct (p : path) (x : T) (s : pool) : of_pool (put p x s) == x * of_pool s.
Proof.
  revert s. induction p as [|p IH|p _|p _|p _|p _]; intros [|t rest]; cbn [put of_pool];
    rewrite ?IH, ?plant_correct; cbn [of_tree];
    rewrite ?same_unit_right, ?same_assoc, ?(same_swap (of_tree t) x); reflexivity.
Qed.

Lemma load_correct (h : have T) (s : pool) : of_pool (load h s) == asserted h * of_pool s.
Proof.
  revert s. induction h as [|a p|a p h IH|l IHl r IHr]; intros s; cbn [load asserted].
  - symmetry. apply same_unit.
  - apply put_correct.
  - rewrite IH, put_correct, same_assoc. apply same_swap.
  - rewrite IHr, IHl, same_assoc. apply same_swap.
Qed.

Definition splits (whole : T) (result : taken) : Prop :=
  match result with Short => True | Taken a rest => whole == a * of_pool rest end.

Lemma leftmost_correct (t : tree) (rest : pool) : splits (of_tree t * of_pool rest) (leftmost t rest).
Proof.
  revert rest. induction t as [|a|a IH b _ c _ d _]; intros rest; cbn; [exact I|reflexivity|].
  specialize (IH (Push b (Push c (Push d rest)))). destruct (leftmost a _); [exact I|].
  cbn in *. rewrite !same_assoc. exact IH.
Qed.

Lemma pop_correct (s : pool) : splits (of_pool s) (pop s).
Proof. destruct s; [exact I|apply leftmost_correct]. Qed.

Lemma take_correct (w : shape) (s : pool) : splits (of_pool s) (take w s).
Proof.
  revert s. induction w as [| |r IHr|l IHl r IHr]; intros s; cbn [take];
    [cbn; symmetry; apply same_unit|apply pop_correct|generalize (pop_correct s)|generalize (IHl s)];
    [destruct (pop s) as [|a s']|destruct (take l s) as [|a s']]; trivial;
    specialize (IHr s'); destruct (take r s'); trivial; cbn in *;
    intros ->; rewrite IHr, same_assoc; reflexivity.
Qed.

Lemma drained_correct (s : pool) (a : T) : drained s = true -> a * of_pool s == a.
Proof.
  induction s as [|[] rest IH]; cbn; try discriminate; intros dry.
  - apply same_unit_right.
  - rewrite same_unit. exact (IH dry).
Qed.

Lemma load_fresh (h : have T) : of_pool (load h Dry) == asserted h.
Proof. rewrite load_correct. apply same_unit_right. Qed.

Lemma rearranged_correct (h : have T) (w : shape) : asserted h |- rearranged h w.
Proof.
  enough (both : asserted h == rearranged h w) by apply both.
  unfold rearranged. generalize (take_correct w (load h Dry)).
  destruct (take _ _) as [|a rest]; [reflexivity|]. destruct (drained rest) eqn:dry; [|reflexivity].
  cbn. rewrite load_fresh, (drained_correct _ _ dry). trivial.
Qed.
End Pool.
