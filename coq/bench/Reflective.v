(** The first baseline: a reifier written in Ltac that feeds a canceller written in Gallina.

    It knows [∗] and [emp] of any Iris [bi]; everything else is an atom. Reification is a tactic
    of its own so that the benchmark can time it apart. *)
From Coq Require Import PArith FMapPositive Mergesort Orders.
From iris.bi Require Import bi.
From Specular.Bench Require Import Rigid.

Inductive shape : Set := Emp | Atom (index : positive) | Star (left right : shape).

Fixpoint indices (s : shape) (rest : list positive) : list positive :=
  match s with
  | Emp => rest
  | Atom i => i :: rest
  | Star l r => indices l (indices r rest)
  end.

Module IndexOrder <: TotalLeBool.
  Definition t : Set := positive.
  Definition leb : t -> t -> bool := Pos.leb.
  Lemma leb_total (i j : t) : leb i j = true \/ leb j i = true.
  Proof. unfold leb. rewrite !Pos.leb_le. lia. Qed.
End IndexOrder.
Module IndexSort := Sort IndexOrder.

Definition cancels (l r : shape) : bool :=
  bool_decide (IndexSort.sort (indices l []) = IndexSort.sort (indices r [])).

Section Meaning.
  Context {PROP : bi}.

  (** The atoms met so far, newest first. *)
  Inductive table : Type := Empty | Entry (index : positive) (atom : PROP) (older : table).

  Fixpoint as_map (t : table) : PositiveMap.t PROP :=
    match t with
    | Empty => PositiveMap.empty PROP
    | Entry i atom older => PositiveMap.add i atom (as_map older)
    end.

  Definition atom_at (atoms : PositiveMap.t PROP) (i : positive) : PROP :=
    match PositiveMap.find i atoms with Some atom => atom | None => emp end.

  Fixpoint meaning (atoms : PositiveMap.t PROP) (s : shape) : PROP :=
    match s with
    | Emp => emp
    | Atom i => atom_at atoms i
    | Star l r => meaning atoms l ∗ meaning atoms r
    end.

  Definition reified (t : table) (l r : shape) : Prop :=
    let atoms := as_map t in meaning atoms l ⊢ meaning atoms r.

  Lemma indices_correct (atoms : PositiveMap.t PROP) (s : shape) (rest : list positive) :
    ([∗ list] i ∈ indices s rest, atom_at atoms i)
    ⊣⊢ meaning atoms s ∗ [∗ list] i ∈ rest, atom_at atoms i.
  Proof.
    revert rest. induction s as [|i|l IHl r IHr]; intros rest; simpl.
    - by rewrite left_id.
    - done.
    - by rewrite IHl IHr assoc.
  Qed.

  Lemma sorted_correct (atoms : PositiveMap.t PROP) (s : shape) :
    meaning atoms s ⊣⊢ [∗ list] i ∈ IndexSort.sort (indices s []), atom_at atoms i.
  Proof. by rewrite -IndexSort.Permuted_sort indices_correct /= right_id. Qed.

  Lemma cancels_correct (t : table) (l r : shape) : cancels l r = true -> reified t l r.
  Proof. intros same%bool_decide_eq_true. by rewrite /reified /= !sorted_correct same. Qed.
End Meaning.

(** The first entry that unifies with [atom], or [tt]. *)
Ltac index_by_unification atom table :=
  lazymatch table with
  | Entry ?i ?known ?older =>
    match goal with
    | _ => let _ := lazymatch goal with _ => unify_rigidly atom known end in i
    | _ => index_by_unification atom older
    end
  | _ => constr:(tt)
  end.

(** A [context] pattern searches the table several times faster than a recursive tactic does. *)
Ltac index_of atom table :=
  match goal with
  | _ => let _ := lazymatch goal with _ => has_evar atom end in index_by_unification atom table
  | _ => lazymatch table with context [Entry ?i atom _] => i | _ => constr:(tt) end
  end.

(** Calls [return_ table next shape]. Shapes stay untyped until the end, since Ltac would
    check each of them again at every step. *)
Ltac reify_assertion PROP assertion table next return_ :=
  lazymatch assertion with
  | bi_emp => return_ table next uconstr:(Emp)
  | bi_sep ?P ?Q =>
    reify_assertion PROP P table next ltac:(fun table next l =>
    reify_assertion PROP Q table next ltac:(fun table next r =>
    return_ table next uconstr:(Star l r)))
  | _ =>
    let found := index_of assertion table in
    lazymatch found with
    | tt =>
      let after := eval cbv in (Pos.succ next) in
      return_ constr:(@Entry PROP next assertion table) after uconstr:(Atom next)
    | _ => return_ table next uconstr:(Atom found)
    end
  end.

Ltac reflective_reify :=
  lazymatch goal with
  | |- @bi_entails ?PROP ?P ?Q =>
    reify_assertion PROP P (@Empty PROP) 1%positive ltac:(fun table next l =>
    reify_assertion PROP Q table next ltac:(fun table _ r =>
    let goal := constr:(@reified PROP table l r) in change_no_check goal))
  end.

Ltac reflective_check := apply cancels_correct; vm_compute; reflexivity.
