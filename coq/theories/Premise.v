(** A backward hint with its premise taken apart, so that each use needs only a plain star of atoms. *)
From Specular Require Import Logic Pool.

Inductive premise (T : Type@{sep}) : Type :=
| Nothing
| Part (a : T)
| Pair (l r : premise T)
| Fact (X : T) (fact : Prop) (rest : premise T)
| Exists (U : Type@{sep}) (ex : (U -> T) -> T) (body : U -> premise T).

Section Premise.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

Fixpoint stated (p : premise T) : T :=
  match p with
  | Nothing _ => emp
  | Part _ a => a
  | Pair _ l r => stated l * stated r
  | Fact _ X _ _ => X
  | Exists _ _ ex body => ex (fun x => stated (body x))
  end.

(** Asks for each law, witness and fact in reading order, and hands the atoms to [claim]. *)
Fixpoint given (p : premise T) (claim : (row T -> row T) -> Prop) : Prop :=
  match p with
  | Nothing _ => claim (fun r => r)
  | Part _ a => claim (Next T a)
  | Pair _ l r => given l (fun first => given r (fun second => claim (fun r => first (second r))))
  | Fact _ X fact rest => SepPure entails star X fact (stated rest) -> fact -> given rest claim
  | Exists _ U ex body => SepExists entails star U ex -> forall x, given (body x) claim
  end.

Definition flat (p : premise T) (G : T) : Prop := given p (fun atoms => nested T star emp (atoms (Done T)) |- G).

Context (logic : SepLogic entails star emp).
Local Notation "'meaning' r" := (of_row T star emp r) (at level 10, r at level 9).

Lemma given_correct (p : premise T) : forall claim : (row T -> row T) -> Prop,
  (forall atoms, (forall r, meaning (atoms r) |- stated p * meaning r) -> claim atoms) -> given p claim.
Proof.
  pose proof (@sep_trans _ _ _ _ logic) as trans. pose proof (@sep_frame _ _ _ _ logic) as frame.
  induction p as [|a|l IHl r IHr|X fact rest IH|U ex body IH]; intros claim finish; cbn in *.
  - apply finish. intros r. apply logic.
  - apply finish. intros r. apply logic.
  - apply IHl. intros first left. apply IHr. intros second right. apply finish. intros rest.
    eapply trans; [apply left|]. eapply trans; [|apply (same_assoc _ _ _ _ logic)].
    apply (star_mono _ _ _ _ logic); [apply logic|apply right].
  - intros law holds. apply IH. intros atoms forth. apply finish. intros r.
    eapply trans; [apply forth|]. apply frame, law, holds.
  - intros law x. apply IH. intros atoms forth. apply finish. intros r.
    eapply trans; [apply forth|]. apply frame, (@sep_exists_intro _ _ _ _ _ law (fun x => stated (body x))).
Qed.

Theorem flatten (p : premise T) (G : T) : stated p |- G -> flat p G.
Proof.
  pose proof (@sep_trans _ _ _ _ logic) as trans. intros hint. apply given_correct. intros atoms forth.
  eapply trans; [apply (nested_correct _ _ _ _ logic)|]. eapply trans; [apply forth|].
  eapply trans; [exact (proj1 (same_unit_right _ _ _ _ logic _))|exact hint].
Qed.
End Premise.

Global Strategy expand [stated given flat nested chain].

Register Nothing as specular.Premise.Nothing.
Register Part as specular.Premise.Part.
Register Pair as specular.Premise.Pair.
Register Fact as specular.Premise.Fact.
Register Exists as specular.Premise.Exists.
Register flatten as specular.Premise.flatten.
