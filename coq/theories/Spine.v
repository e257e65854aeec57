(** The lemmas by which a list of assertions becomes their star, in one step however long it is. *)
From Specular Require Import Logic Connectives Rules.

Section Spine.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

(** A list as it is written. *)
Inductive spine : Type := Empty | Tail (rest : list T) | Element (P : T) (rest : spine) | Append (Ps : list T) (rest : spine).

Fixpoint elements (s : spine) : list T :=
  match s with
  | Empty => nil
  | Tail Ps => Ps
  | Element P rest => P :: elements rest
  | Append Ps rest => Ps ++ elements rest
  end.

Fixpoint stars (all : list T -> T) (s : spine) : T :=
  match s with
  | Empty => emp
  | Tail Ps => all Ps
  | Element P Empty => P
  | Element P rest => P * stars all rest
  | Append Ps rest => all Ps * stars all rest
  end.

Context (logic : SepLogic entails star emp) (all : list T -> T) (law : SepList entails star emp all).
Local Set Default Proof Using "logic law".
Local Tactic Notation "through" uconstr(H) := eapply (@sep_trans _ _ _ _ logic); [apply H|].
Local Notation "'same'" := (@sep_refl _ _ _ _ logic).
Local Notation "'commute'" := (@sep_comm _ _ _ _ logic).
Local Notation "'associate'" := (@sep_assoc _ _ _ _ logic).
Local Notation "'both'" := (on_both _ _ _ _ logic).

Lemma append_open (Ps Qs : list T) : all (Ps ++ Qs) |- all Ps * all Qs.
Proof.
  induction Ps as [|P Ps IH]; cbn.
  - through (@sep_emp_intro _ _ _ _ logic). apply both; [apply law|apply same].
  - through (@sep_cons_open _ _ _ _ _ law). through (both _ _ _ _ (same P) IH).
    through commute. through associate. through commute. through associate. through commute.
    apply both; [apply law|apply same].
Qed.

Lemma append_close (Ps Qs : list T) : all Ps * all Qs |- all (Ps ++ Qs).
Proof.
  induction Ps as [|P Ps IH]; cbn.
  - through (both _ _ _ _ (@sep_nil_open _ _ _ _ _ law) (same _)). apply logic.
  - through (both _ _ _ _ (@sep_cons_open _ _ _ _ _ law _ _) (same _)). through associate.
    through (both _ _ _ _ (same P) IH). apply law.
Qed.

Lemma list_open (s : spine) : all (elements s) |- stars all s.
Proof.
  induction s as [|Ps|P rest IH|Ps rest IH]; [apply law|apply same| |].
  - through (@sep_cons_open _ _ _ _ _ law). through (both _ _ _ _ (same P) IH).
    destruct rest; [through commute; apply logic|apply same..].
  - through append_open. apply (both _ _ _ _ (same _) IH).
Qed.

Lemma list_close (s : spine) : stars all s |- all (elements s).
Proof.
  induction s as [|Ps|P rest IH|Ps rest IH]; [apply law|apply same| |].
  - apply (@sep_trans _ _ _ _ logic _ (P * stars all rest)).
    + destruct rest; [through (@sep_emp_intro _ _ _ _ logic); apply commute|apply same..].
    + through (both _ _ _ _ (same P) IH). apply law.
  - through (both _ _ _ _ (same (all Ps)) IH). apply append_close.
Qed.
End Spine.

Strategy expand [elements stars].

Register Empty as specular.Spine.Empty.
Register Tail as specular.Spine.Tail.
Register Element as specular.Spine.Element.
Register Append as specular.Spine.Append.
Register list_open as specular.Spine.list_open.
Register list_close as specular.Spine.list_close.
Register nil as specular.Datatypes.nil.
Register cons as specular.Datatypes.cons.
Register app as specular.Datatypes.app.
