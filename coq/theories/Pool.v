(** The checker's state: a multiset of atoms, read in an order that the engine chose in advance.

    An atom is put at a path in a tree, and atoms are taken from the tree left to right. So a permutation
    costs one path per atom, and no atom is ever compared or inspected. *)
From Coq Require Import Setoid Morphisms.
From Specular Require Import Logic.

(** [Skip] passes over a tree of the pool, and [D0] to [D7] descend into one. [L0] is [D0 Here], and so on. *)
Inductive path : Set :=
| Here | Skip (p : path)
| D0 (p : path) | D1 (p : path) | D2 (p : path) | D3 (p : path)
| D4 (p : path) | D5 (p : path) | D6 (p : path) | D7 (p : path)
| L0 | L1 | L2 | L3 | L4 | L5 | L6 | L7.

(** How to nest the next atoms of the pool. [More s] is [Both One s], and [All] nests all to the right. *)
Inductive shape : Set := Unit | One | More (s : shape) | Both (l r : shape) | All.

(** A nesting of atoms, each with its place in the pool. [Cons a p h] is [Star (Atom a p) h]. *)
Inductive have (T : Type@{sep}) : Type@{sep} :=
| Emp
| Atom (a : T) (p : path)
| Cons (a : T) (p : path) (h : have T)
| Star (l r : have T).

Section Pool.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).

Inductive tree : Type@{sep} := Nil | Leaf (a : T) | Node (a b c d e f g h : tree).
Inductive pool : Type@{sep} := Dry | Push (t : tree) (rest : pool).
Inductive row : Type@{sep} := Done | Next (a : T) (rest : row).
Inductive taken : Type@{sep} := Short | Taken (a : T) (rest : pool).

Fixpoint asserted (h : have T) : T :=
  match h with
  | Emp _ => emp
  | Atom _ a _ => a
  | Cons _ a _ h => star a (asserted h)
  | Star _ l r => star (asserted l) (asserted r)
  end.

Definition crowded (x : T) (t : tree) : tree := Node (Leaf x) t Nil Nil Nil Nil Nil Nil.
Definition settle (x : T) (t : tree) : tree := match t with Nil => Leaf x | _ => crowded x t end.

Definition descend (inner : path -> tree -> tree) (last : tree -> tree) (otherwise : tree)
    (p : path) (a b c d e f g h : tree) : tree :=
  match p with
  | D0 q => Node (inner q a) b c d e f g h | L0 => Node (last a) b c d e f g h
  | D1 q => Node a (inner q b) c d e f g h | L1 => Node a (last b) c d e f g h
  | D2 q => Node a b (inner q c) d e f g h | L2 => Node a b (last c) d e f g h
  | D3 q => Node a b c (inner q d) e f g h | L3 => Node a b c (last d) e f g h
  | D4 q => Node a b c d (inner q e) f g h | L4 => Node a b c d (last e) f g h
  | D5 q => Node a b c d e (inner q f) g h | L5 => Node a b c d e (last f) g h
  | D6 q => Node a b c d e f (inner q g) h | L6 => Node a b c d e f (last g) h
  | D7 q => Node a b c d e f g (inner q h) | L7 => Node a b c d e f g (last h)
  | Here | Skip _ => otherwise
  end.

Fixpoint plant (p : path) (x : T) (t : tree) {struct p} : tree :=
  match t with
  | Node a b c d e f g h => descend (fun q => plant q x) (settle x) (crowded x t) p a b c d e f g h
  | Nil => descend (fun q => plant q x) (fun _ => Leaf x) (Leaf x) p Nil Nil Nil Nil Nil Nil Nil Nil
  | Leaf _ => crowded x t
  end.

Fixpoint sow (h : have T) (t : tree) : tree :=
  match h with
  | Emp _ => t
  | Atom _ a p => plant p a t
  | Cons _ a p h => sow h (plant p a t)
  | Star _ l r => sow r (sow l t)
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
  | Node a b c d e f g h => leftmost a (Push b (Push c (Push d (Push e (Push f (Push g (Push h rest)))))))
  end.

Definition pop (s : pool) : taken :=
  match s with Dry => Short | Push t rest => leftmost t rest end.

Fixpoint unroll (t : tree) (rest : row) : row :=
  match t with
  | Nil => rest
  | Leaf a => Next a rest
  | Node a b c d e f g h => unroll a (unroll b (unroll c (unroll d (unroll e (unroll f (unroll g (unroll h rest)))))))
  end.

Fixpoint unroll_all (s : pool) : row :=
  match s with Dry => Done | Push t rest => unroll t (unroll_all rest) end.

Fixpoint chain (a : T) (r : row) : T := match r with Done => a | Next b r => star a (chain b r) end.
Definition nested (r : row) : T := match r with Done => emp | Next a r => chain a r end.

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
  | All => Taken (nested (unroll_all s)) Dry
  end.

Fixpoint drained (s : pool) : bool :=
  match s with Dry => true | Push Nil rest => drained rest | _ => false end.

Fixpoint of_tree (t : tree) : T :=
  match t with
  | Nil => emp
  | Leaf a => a
  | Node a b c d e f g h =>
      star (of_tree a) (star (of_tree b) (star (of_tree c) (star (of_tree d)
        (star (of_tree e) (star (of_tree f) (star (of_tree g) (of_tree h)))))))
  end.

(** The atoms of [t] nested as [w], if [w] uses each exactly once. *)
Definition arranged (t : tree) (w : shape) : T :=
  match take w (Push t Dry) with
  | Taken a rest => if drained rest then a else of_tree t
  | Short => of_tree t
  end.

Fixpoint of_row (r : row) : T := match r with Done => emp | Next a r => star a (of_row r) end.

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

Lemma out_of_left (x P P' Q : T) : P == x * P' -> P * Q == x * (P' * Q).
Proof. intros ->. apply same_assoc. Qed.

Lemma out_of_right (x P Q Q' : T) : Q == x * Q' -> P * Q == x * (P * Q').
Proof. intros ->. apply same_swap. Qed.

Lemma crowded_correct (x : T) (t : tree) : of_tree (crowded x t) == x * of_tree t.
Proof. cbn. rewrite !same_unit, same_unit_right. reflexivity. Qed.

Lemma plant_correct (p : path) (x : T) (t : tree) : of_tree (plant p x t) == x * of_tree t.
Proof.
  assert (alone : of_tree (Leaf x) == x * of_tree Nil) by (symmetry; apply same_unit_right).
  assert (settled : forall t, of_tree (settle x t) == x * of_tree t).
  { intros []; [exact alone|apply crowded_correct..]. }
  assert (empty : x * of_tree Nil == x * of_tree (Node Nil Nil Nil Nil Nil Nil Nil Nil)).
  { cbn. rewrite !same_unit. reflexivity. }
  revert t. induction p; intros []; try apply crowded_correct; try exact alone; cbn [plant descend].
  all: try (etransitivity; [|symmetry; exact empty]).
  all: repeat first [apply out_of_left; first [apply IHp | apply settled | exact alone] | apply out_of_right].
  all: first [apply IHp | apply settled | exact alone].
Qed.

Lemma sow_correct (h : have T) (t : tree) : of_tree (sow h t) == asserted h * of_tree t.
Proof.
  revert t. induction h as [|a p|a p h IH|l IHl r IHr]; intros t; cbn [sow asserted].
  - symmetry. apply same_unit.
  - apply plant_correct.
  - rewrite IH, plant_correct, same_assoc. apply same_swap.
  - rewrite IHr, IHl, same_assoc. apply same_swap.
Qed.

Lemma put_correct (p : path) (x : T) (s : pool) : of_pool (put p x s) == x * of_pool s.
Proof.
  revert s. induction p; intros [|t rest]; cbn [put of_pool].
  all: try (apply out_of_left, plant_correct); try (apply out_of_right, IHp).
  all: etransitivity; [apply same_unit_right|apply plant_correct].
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
  revert rest. induction t as [|a|a IH b _ c _ d _ e _ f _ g _ h _]; intros rest; cbn; [exact I|reflexivity|].
  specialize (IH (Push b (Push c (Push d (Push e (Push f (Push g (Push h rest)))))))). destruct (leftmost a _); [exact I|].
  cbn in *. rewrite !same_assoc. exact IH.
Qed.

Lemma pop_correct (s : pool) : splits (of_pool s) (pop s).
Proof. destruct s; [exact I|apply leftmost_correct]. Qed.

Lemma unroll_correct (t : tree) (rest : row) : of_row (unroll t rest) == of_tree t * of_row rest.
Proof.
  revert rest. induction t as [|a|? IH0 ? IH1 ? IH2 ? IH3 ? IH4 ? IH5 ? IH6 ? IH7]; intros rest; cbn.
  - symmetry. apply same_unit.
  - reflexivity.
  - rewrite IH0, IH1, IH2, IH3, IH4, IH5, IH6, IH7, !same_assoc. reflexivity.
Qed.

Lemma nested_correct (r : row) : nested r == of_row r.
Proof.
  destruct r as [|a r]; [reflexivity|]. revert a. induction r as [|b r IH]; intros a; cbn in *.
  - symmetry. apply same_unit_right.
  - rewrite IH. reflexivity.
Qed.

Lemma unroll_all_correct (s : pool) : of_row (unroll_all s) == of_pool s.
Proof. induction s as [|t rest IH]; cbn; rewrite ?unroll_correct, ?IH; reflexivity. Qed.

Lemma take_correct (w : shape) (s : pool) : splits (of_pool s) (take w s).
Proof.
  revert s. induction w as [| |r IHr|l IHl r IHr|]; intros s; cbn [take].
  - cbn. symmetry. apply same_unit.
  - apply pop_correct.
  - generalize (pop_correct s). destruct (pop s) as [|a s']; trivial.
    specialize (IHr s'). destruct (take r s'); trivial. cbn in *. intros ->. rewrite IHr, same_assoc. reflexivity.
  - generalize (IHl s). destruct (take l s) as [|a s']; trivial.
    specialize (IHr s'). destruct (take r s'); trivial. cbn in *. intros ->. rewrite IHr, same_assoc. reflexivity.
  - cbn. rewrite same_unit_right, nested_correct, unroll_all_correct. reflexivity.
Qed.

Lemma drained_correct (s : pool) (a : T) : drained s = true -> a * of_pool s == a.
Proof.
  induction s as [|[] rest IH]; cbn; try discriminate; intros dry.
  - apply same_unit_right.
  - rewrite same_unit. exact (IH dry).
Qed.

Lemma arranged_correct (t : tree) (w : shape) : of_tree t == arranged t w.
Proof.
  unfold arranged. generalize (take_correct w (Push t Dry)).
  destruct (take _ _) as [|a rest]; [reflexivity|]. destruct (drained rest) eqn:dry; [|reflexivity].
  cbn. rewrite same_unit_right, (drained_correct _ _ dry). trivial.
Qed.

Lemma rearranged_correct (h : have T) (w : shape) : asserted h |- arranged (sow h Nil) w.
Proof.
  enough (both : asserted h == arranged (sow h Nil) w) by apply both.
  rewrite <- arranged_correct, sow_correct. symmetry. apply same_unit_right.
Qed.
End Pool.

Register path as specular.Pool.path.
Register Here as specular.Pool.Here.
Register Skip as specular.Pool.Skip.
Register D0 as specular.Pool.D0.
Register D1 as specular.Pool.D1.
Register D2 as specular.Pool.D2.
Register D3 as specular.Pool.D3.
Register D4 as specular.Pool.D4.
Register D5 as specular.Pool.D5.
Register D6 as specular.Pool.D6.
Register D7 as specular.Pool.D7.
Register L0 as specular.Pool.L0.
Register L1 as specular.Pool.L1.
Register L2 as specular.Pool.L2.
Register L3 as specular.Pool.L3.
Register L4 as specular.Pool.L4.
Register L5 as specular.Pool.L5.
Register L6 as specular.Pool.L6.
Register L7 as specular.Pool.L7.
Register Unit as specular.Pool.Unit.
Register One as specular.Pool.One.
Register More as specular.Pool.More.
Register Both as specular.Pool.Both.
Register All as specular.Pool.All.
Register Emp as specular.Pool.Emp.
Register Atom as specular.Pool.Atom.
Register Cons as specular.Pool.Cons.
Register Star as specular.Pool.Star.
