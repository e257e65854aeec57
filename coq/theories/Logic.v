(** What Specular needs to know of a separation logic.

    [SepLogic] is required and every other class is optional. The connectives are parameters of the
    classes, so the engine reads them off an instance's statement and nothing is ever reduced. Premises of
    an instance are found by type-class search or in the context. *)

(** Carriers and quantified types live here. Nothing bounds it from above. *)
Universe sep.

Section Logic.
Context {A : Type@{sep}} (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

(** A commutative monoid over a preorder. *)
Class SepLogic : Prop := {
  sep_refl : forall P, P |- P;
  sep_trans : forall P Q R, P |- Q -> Q |- R -> P |- R;
  sep_frame : forall P Q R, P |- Q -> P * R |- Q * R;
  sep_comm : forall P Q, P * Q |- Q * P;
  sep_assoc : forall P Q R, (P * Q) * R |- P * (Q * R);
  sep_emp_elim : forall P, emp * P |- P;
  sep_emp_intro : forall P, P |- emp * P;
}.

(** [equiv] is entailment in both directions. *)
Class SepEquiv (equiv : A -> A -> Prop) : Prop := {
  sep_equiv_intro : forall P Q, P |- Q -> Q |- P -> equiv P Q;
  sep_equiv_left : forall P Q, equiv P Q -> P |- Q;
  sep_equiv_right : forall P Q, equiv P Q -> Q |- P;
}.

(** [ex] is the existential quantifier over [T]. *)
Class SepExists (T : Type@{sep}) (ex : (T -> A) -> A) : Prop := {
  sep_exists_intro : forall P x, P x |- ex P;
  sep_exists_elim : forall P F G, (forall x, P x * F |- G) -> ex P * F |- G;
}.

(** [X] is the assertion [rest] together with the pure [fact]. *)
Class SepPure (X : A) (fact : Prop) (rest : A) : Prop := {
  sep_pure_intro : fact -> rest |- X;
  sep_pure_elim : forall F G, (fact -> rest * F |- G) -> X * F |- G;
}.

(** [top] holds of every heap, so on the right it takes what is left. *)
Class SepTop (top : A) : Prop := { sep_top : forall P, P |- top }.

(** [P] may be thrown away. *)
Class SepDrop (P : A) : Prop := { sep_drop : P |- emp }.

(** [X] gives [P] any number of times. *)
Class SepCopy (X P : A) : Prop := { sep_copy : X |- P * X }.

(** Atoms can be cancelled under [M] at the top of the right side. *)
Class SepModality (M : A -> A) : Prop := {
  sep_modality : forall Y G F, Y * F |- G -> M Y * F |- M G;
}.

(** Refinements that are always on, for the logic's own connectives. One that is not [lossless] may
    turn a true goal into a false one, so it is used only where it leaves nothing of its atom behind. One
    whose subject is a variable is a last resort, and its premises, all classes, may have outputs. *)
Class SepForward (lossless : bool) (P Q : A) : Prop := { sep_forward : P |- Q }.
Class SepBackward (lossless : bool) (P Q : A) : Prop := { sep_backward : P |- Q }.
End Logic.

(** A [goal], or a hint, of another form says the same as an [entailment]. *)
Class SepGoal (goal entailment : Prop) : Prop := {
  sep_goal_intro : entailment -> goal;
  sep_goal_elim : goal -> entailment;
}.

(** An entailment that cancellation does not prove follows from two others, or from one and a class. *)
Class SepSuffices (goal first second : Prop) : Prop := { sep_suffices : first -> second -> goal }.

(** The provers read [term] as [simpler], as with the length of an updated list. *)
Class Simplifies {T : Type@{sep}} (term simpler : T) : Prop := { simplifies : term = simpler }.

(** How the engine asks type-class search for an output. *)
Inductive Finds (T : Type@{sep}) (P : T -> Prop) : Prop := found (x : T) (instance : P x).
Existing Class Finds.
Global Hint Extern 0 (Finds _ _) => simple eapply found; cbv beta : typeclass_instances.

Lemma sep_equal {A : Type@{sep}} {entails star emp} (logic : @SepLogic A entails star emp) (P Q : A) :
  P = Q -> entails P Q.
Proof. intros []. apply logic. Qed.

(** Assertions are predicates, which [sep_assumption] needs. *)
Class SepPointwise {M : Type@{sep}} (entails : (M -> Prop) -> (M -> Prop) -> Prop) : Prop := {
  sep_pointwise : forall P Q m, entails P Q -> P m -> Q m;
}.

(** The engine names a term [specular.X] by [X], which is also how it prints it. *)
Register Simplifies as specular.Logic.Simplifies.
Register simplifies as specular.Logic.simplifies.
Register Finds as specular.Logic.Finds.
Register found as specular.Logic.found.
Register sep_equal as specular.Logic.sep_equal.
Register SepLogic as specular.Logic.SepLogic.
Register SepEquiv as specular.Logic.SepEquiv.
Register SepExists as specular.Logic.SepExists.
Register SepPure as specular.Logic.SepPure.
Register SepTop as specular.Logic.SepTop.
Register SepDrop as specular.Logic.SepDrop.
Register SepCopy as specular.Logic.SepCopy.
Register SepModality as specular.Logic.SepModality.
Register SepForward as specular.Logic.SepForward.
Register SepBackward as specular.Logic.SepBackward.
Register SepGoal as specular.Logic.SepGoal.
Register SepSuffices as specular.Logic.SepSuffices.
Register SepPointwise as specular.Logic.SepPointwise.

Register sep_refl as specular.Logic.sep_refl.
Register sep_trans as specular.Logic.sep_trans.
Register sep_equiv_intro as specular.Logic.sep_equiv_intro.
Register sep_equiv_left as specular.Logic.sep_equiv_left.
Register sep_equiv_right as specular.Logic.sep_equiv_right.
Register sep_pure_intro as specular.Logic.sep_pure_intro.
Register sep_top as specular.Logic.sep_top.
Register sep_drop as specular.Logic.sep_drop.
Register sep_copy as specular.Logic.sep_copy.
Register sep_modality as specular.Logic.sep_modality.
Register sep_forward as specular.Logic.sep_forward.
Register sep_backward as specular.Logic.sep_backward.
Register sep_goal_intro as specular.Logic.sep_goal_intro.
Register sep_goal_elim as specular.Logic.sep_goal_elim.
Register sep_suffices as specular.Logic.sep_suffices.
Register sep_pointwise as specular.Logic.sep_pointwise.
Register true as specular.true.
Register eq as specular.eq.
Register eq_refl as specular.eq_refl.
Register and as specular.and.
