(** The baseline of symbolic execution: Ltac that applies one lemma for each instruction.

    The precondition becomes a list of atoms. An access finds its atom by comparing addresses
    syntactically, so this executor needs no prover. *)
From Coq Require Import String List Setoid.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Access Block.
Import ListNotations.

Fixpoint stars (Ps : list hprop) : hprop := match Ps with [] => emp | P :: Ps => P ∗ stars Ps end.

Lemma stars_focus (i : nat) (Ps : list hprop) (P : hprop) :
  nth_error Ps i = Some P -> exists F, (stars Ps ⊢ P ∗ F) /\ forall P', P' ∗ F ⊢ stars (upd Ps i P').
Proof.
  revert i. induction Ps as [|R Ps IH]; intros [|i]; simpl; try easy.
  - intros [= ->]. now exists (stars Ps).
  - intros (F & open & close)%IH. exists (F ∗ R). split; [|intros P']; rewrite <- star_assoc.
    + now rewrite open, star_comm.
    + now rewrite close, star_comm.
Qed.

Section Steps.
Context (prog : program) (bound : nat) (Q : word -> hprop) (rest : block) (l : locals) (Ps : list hprop).

Lemma load_at (i : nat) (x : string) (e : expr) (a v : word) :
  eval prog l e = Some a -> nth_error Ps i = Some (a ↦ v) ->
  (stars Ps ⊢ wp_block prog bound rest (set_local x v l) Q) ->
  stars Ps ⊢ wp_block prog bound (Step (Load x e) rest) l Q.
Proof.
  intros A (F & open & _)%stars_focus H h HP. exists a, v. repeat split; [easy | | now apply H].
  exists F. now apply open.
Qed.

Lemma store_at (i : nat) (e e' : expr) (a old v : word) :
  eval prog l e = Some a -> eval prog l e' = Some v -> nth_error Ps i = Some (a ↦ old) ->
  (stars (upd Ps i (a ↦ v)) ⊢ wp_block prog bound rest l Q) ->
  stars Ps ⊢ wp_block prog bound (Step (Store e e') rest) l Q.
Proof.
  intros A V (F & open & close)%stars_focus H h HP%open. exists a, v. repeat split; [easy.. |].
  rewrite <- close in H. exact (update_frame _ _ _ _ _ _ (ptsto_write a old v) H h HP).
Qed.
End Steps.

Ltac atoms_of P :=
  lazymatch P with
  | ?A ∗ ?B => let rest := atoms_of B in uconstr:(@cons hprop A rest)
  | emp => uconstr:(@nil hprop)
  end.

Ltac value_of prog l e :=
  lazymatch eval cbv [eval get_local String.eqb Ascii.eqb Bool.eqb] in (eval prog l e) with Some ?v => v end.

(** Calls [found] on the position and the content of the cell at address [a]. *)
Ltac find_cell i a Ps found :=
  lazymatch Ps with
  | ?p ↦ ?v :: ?rest => tryif constr_eq p a then found i v else find_cell uconstr:(S i) a rest found
  end.

Ltac stepwise_instruction :=
  lazymatch goal with
  | |- stars ?Ps ⊢ wp_block ?prog ?bound (Step ?instruction ?rest) ?l ?Q =>
      lazymatch instruction with
      | Load ?x ?e =>
          let a := value_of prog l e in
          find_cell O a Ps ltac:(fun i v =>
            simple notypeclasses refine (load_at prog bound Q rest l Ps i x e a v eq_refl eq_refl _));
          cbv [set_local String.eqb Ascii.eqb Bool.eqb]
      | Store ?e ?e' =>
          let a := value_of prog l e in
          let v := value_of prog l e' in
          find_cell O a Ps ltac:(fun i old =>
            simple notypeclasses refine (store_at prog bound Q rest l Ps i e e' a old v eq_refl eq_refl eq_refl _));
          cbv [upd]
      end
  end.

(** Runs a block of loads and stores from a precondition [p ↦ v ∗ ... ∗ emp]. *)
Ltac stepwise_exec :=
  lazymatch goal with |- ?P ⊢ ?G => let Ps := atoms_of P in change (stars Ps ⊢ G) end;
  repeat stepwise_instruction;
  lazymatch goal with
  | |- stars ?Ps ⊢ wp_block ?prog ?bound (Yield ?e) ?l ?Q =>
      let v := value_of prog l e in
      simple notypeclasses refine (end_yield prog bound Q l (stars Ps) e v eq_refl _); cbv [stars]
  end.
