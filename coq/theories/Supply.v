(** Derivations by backward hints. One names the atoms that it needs, each with its place on the left, so
    the proof does not state the left side, and typing alone checks that the hints fit together. *)
From Specular Require Import Logic Pool.

Section Supply.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

(** [h] with [R] at the end of its right edge. *)
Fixpoint onto (h : have T) (R : T) : T :=
  match h with
  | Emp _ => R
  | Atom _ a _ => a * R
  | Cons _ a _ h => a * onto h R
  | Star _ l r => asserted T star emp l * onto r R
  end.

Inductive supply : T -> Type :=
| Placed (h : have T) : supply (asserted T star emp h)
| Derived (h : have T) (R G : T) (proof : onto h R |- G) (rest : supply R) : supply G
| Joined (L R : T) (l : supply L) (r : supply R) : supply (L * R).

Fixpoint reap (G : T) (s : supply G) (t : tree T) {struct s} : tree T :=
  match s with
  | Placed h => sow T h t
  | Derived h R _ _ rest => reap R rest (sow T h t)
  | Joined L R l r => reap R r (reap L l t)
  end.

Context (logic : SepLogic entails star emp).
Local Notation "'meaning' t" := (of_tree T star emp t) (at level 10, t at level 9).
Let trans : forall P Q R, P |- Q -> Q |- R -> P |- R := @sep_trans _ _ _ _ logic.

Lemma rotate (P Q R : T) : Q * (P * R) |- (P * Q) * R.
Proof. eapply trans; [apply (same_swap _ _ _ _ logic)|apply (same_assoc _ _ _ _ logic)]. Qed.

Lemma onto_correct (h : have T) (R : T) : asserted T star emp h * R |- onto h R.
Proof.
  induction h as [|a p|a p h IH|l _ r IH]; cbn; [apply logic..| |].
  all: eapply trans; [apply (same_assoc _ _ _ _ logic)|]; apply (star_mono _ _ _ _ logic); [apply logic|exact IH].
Qed.

Lemma reap_correct (G : T) (s : supply G) : forall t, meaning (reap G s t) |- G * meaning t.
Proof.
  pose proof (star_mono _ _ _ _ logic) as mono. pose proof (@sep_refl _ _ _ _ logic) as refl.
  induction s as [h|h R G proof rest IH|L R l IHl r IHr]; intros t; cbn [reap].
  - apply (sow_correct _ _ _ _ logic).
  - eapply trans; [apply IH|]. eapply trans; [apply mono; [apply refl|apply (sow_correct _ _ _ _ logic)]|].
    eapply trans; [apply rotate|]. apply mono; [|apply refl]. exact (trans _ _ _ (onto_correct h R) proof).
  - eapply trans; [apply IHr|]. eapply trans; [apply mono; [apply refl|apply IHl]|apply rotate].
Qed.
End Supply.

(** A copy with no constant in it, as in Certificate.v. *)
Definition gathered := Eval cbv delta beta in
  fun (T : Type@{sep}) entails star emp (G : T) (s : supply T entails star emp G) (w : shape) =>
    arranged T star emp (reap T entails star emp G s (Nil T)) w.
Global Strategy expand [gathered onto asserted].

Theorem gather (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T)
    (logic : SepLogic entails star emp) (G : T) (s : supply T entails star emp G) (w : shape) :
  entails (gathered T entails star emp G s w) G.
Proof.
  pose proof (@sep_trans _ _ _ _ logic) as trans.
  eapply trans; [exact (proj2 (arranged_correct _ _ _ _ logic (reap T entails star emp G s (Nil T)) w))|].
  eapply trans; [exact (reap_correct _ _ _ _ logic G s _)|exact (proj1 (same_unit_right _ _ _ _ logic G))].
Qed.

Register supply as specular.Supply.supply.
Register Placed as specular.Supply.Placed.
Register Derived as specular.Supply.Derived.
Register Joined as specular.Supply.Joined.
Register gathered as specular.Supply.gathered.
Register gather as specular.Supply.gather.
