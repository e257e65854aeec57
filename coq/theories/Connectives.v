(** What [sep_auto] and [sep_frame] need to know of a logic's other connectives. Every class is optional.

    The engine matches the statements of the instances itself. It has type-class search find their premises, which
    may have outputs. An instance whose subject is a variable is tried only if the search fails without it. *)
From Coq Require Import Arith ZArith.
From Specular Require Import Logic.

Section Connectives.
Context {A : Type@{sep}} (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

Class SepWand (wand : A -> A -> A) : Prop := {
  sep_wand_intro : forall P Q F, P * F |- Q -> F |- wand P Q;
  sep_wand_elim : forall P Q, P * wand P Q |- Q;
}.

Class SepForall (T : Type@{sep}) (all : (T -> A) -> A) : Prop := {
  sep_forall_intro : forall P F, (forall x, F |- P x) -> F |- all P;
  sep_forall_elim : forall P x, all P |- P x;
}.

(** The goal [G] follows from every [body x], as a wand between postconditions does from each wand. *)
Class SepEach (G : A) (T : Type@{sep}) (body : T -> A) : Prop :=
  sep_each : forall F, (forall x, F |- body x) -> F |- G.

(** Such an assertion [X] gives any [body x]. *)
Class SepAny (X : A) (T : Type@{sep}) (body : T -> A) : Prop := sep_any : forall x, X |- body x.

Class SepAnd (and : A -> A -> A) : Prop := {
  sep_and_intro : forall P Q F, F |- P -> F |- Q -> F |- and P Q;
  sep_and_left : forall P Q, and P Q |- P;
  sep_and_right : forall P Q, and P Q |- Q;
}.

Class SepOr (or : A -> A -> A) : Prop := {
  sep_or_left : forall P Q, P |- or P Q;
  sep_or_right : forall P Q, Q |- or P Q;
  sep_or_elim : forall P Q F G, P * F |- G -> Q * F |- G -> or P Q * F |- G;
}.

(** [prop] makes an assertion of a fact, which says nothing of the heap. It may stand anywhere among [and]s. *)
Class SepProp (and : A -> A -> A) (prop : Prop -> A) : Prop := {
  sep_prop_and : SepAnd and;
  sep_prop_intro : forall (fact : Prop) P, fact -> P |- prop fact;
  sep_prop_elim : forall (fact : Prop) P F G, (fact -> P * F |- G) -> and (prop fact) P * F |- G;
}.

(** [all] is the star of a list. *)
Class SepList (all : list A -> A) : Prop := {
  sep_nil_open : all nil |- emp;
  sep_nil_close : emp |- all nil;
  sep_cons_open : forall P rest, all (cons P rest) |- P * all rest;
  sep_cons_close : forall P rest, P * all rest |- all (cons P rest);
}.

(** On the right, [top] takes what is left, if that meets the [condition]. *)
Class SepTopWhen (top : A) (condition : A -> Prop) : Prop := {
  sep_top_when : forall P, condition P -> P |- top;
  sep_top_unit : emp |- top;
  sep_top_join : top * top |- top;
}.

(** A goal [M G] is proved by proving [G] from the hypotheses that [SepTransport] takes under [M]. *)
Class SepMonoidal (M : A -> A) : Prop := {
  sep_monotone : forall P Q, P |- Q -> M P |- M Q;
  sep_unit : emp |- M emp;
  sep_join : forall P Q, M P * M Q |- M (P * Q);
}.

(** Under [M], the hypothesis [X] is [Y]. *)
Class SepTransport (M : A -> A) (X Y : A) : Prop := sep_transport : X |- M Y.

(** The hypothesis [X] may be used as [Y]. If that is [lossless], it is replaced at once. *)
Class SepLeft (lossless : bool) (X Y : A) : Prop := sep_left : X |- Y.

(** The goal [G] follows from [Y]. If that is [lossless], nothing else is tried. *)
Class SepRight (lossless : bool) (Y G : A) : Prop := sep_right : Y |- G.

(** The goal [G] follows from [Y], which speaks of the hypotheses [F], as an implication's proof does. *)
Class SepAssume (F Y G : A) : Prop := sep_assume : Y * F |- G.

(** A side [X] of the conjunction [F] may be used as [Y], as an implication may whose premise [F] gives. *)
Class SepDetach (F X Y : A) : Prop := sep_detach : F |- X -> F |- Y.

(** In a proof of [G], the hypothesis [X] loses its modality and becomes [Y]. The goal becomes [G']. *)
Class SepEliminate (X Y G G' : A) : Prop := sep_eliminate : forall F, Y * F |- G' -> X * F |- G.

(** A proof of [G] may leave hypotheses over. *)
Class SepAbsorb (G : A) : Prop := sep_absorb : forall F, G * F |- G.

(** Whatever proves [X] gives [Y] without being used up. *)
Class SepKeep (X Y : A) : Prop := sep_keep : forall F, F |- X -> F |- Y * F.

(** The same for the conclusion [X] of a [Sep Hint Fact], where [Y] is pure and takes up no heap. *)
Class SepObserve (X Y : A) : Prop := sep_observe : forall F, F |- X -> F |- Y * F.

(** The hypothesis [R] is a part of the goal [G], and the rest is [Y]. *)
Class SepFrame (R G Y : A) : Prop := sep_framed : Y * R |- G.

(** If framing leaves [G], it shows [Y]. *)
Class SepTidy (Y G : A) : Prop := sep_tidy : Y |- G.

(** The atom [X] is a plain resource. It is never persistent and has no modality, so type-class search is not asked. *)
Class SepResource (X : A) : Prop := sep_resource : X |- X.

(** The goal [G] is about a program, and convertible with the [state] from which its language runs that.
    A step of the program takes the modality [delay] off the hypotheses. *)
Class SepProgram (delay : A -> A) (state G : A) : Prop := sep_program : state |- G.

(** [X] and [G] are about one program, and [C] leads from the postcondition of the first to that of the second. *)
Class SepConsequence (X C G : A) : Prop := sep_consequence : X * C |- G.
End Connectives.

(** Two instances of [atom] with one [key] are meant to be the same, so their other variables had better be equal. *)
Class SepKey {A K : Type@{sep}} (atom : A) (key : K) : Prop := {}.

(** The condition of a [SepTopWhen] that a library's own hints prove. An instance without premises also gives a premise
    of any law, with no type-class search. *)
Class SepCondition (fact : Prop) : Prop := sep_condition : fact.

(** The [cases] of a match on [value], as a disjunction of equations between it and its constructors.
    For a decidable proposition they are that it fails or holds. The likelier case goes first. *)
Class SepCases {T : Type@{sep}} (value : T) (cases : Prop) : Prop := sep_cases : cases.

(** The [consequence] of each [fact] is learnt with it. *)
Class SepImplies (fact consequence : Prop) : Prop := sep_implies : fact -> consequence.

Global Instance bool_cases (b : bool) : SepCases b (b = true \/ b = false) | 1.
Proof. destruct b; [left|right]; reflexivity. Qed.

Global Instance sumbool_cases (P Q : Prop) (d : {P} + {Q}) :
  SepCases d ((exists H, d = left H) \/ (exists H, d = right H)) | 1.
Proof. destruct d; [left|right]; eauto. Qed.

Global Instance option_cases (T : Type) (o : option T) : SepCases o ((exists x, o = Some x) \/ o = None) | 1.
Proof. destruct o; [left|right]; eauto. Qed.

Global Instance list_cases (T : Type) (l : list T) : SepCases l (l = nil \/ exists x rest, l = cons x rest) | 1.
Proof. destruct l; [left|right]; eauto. Qed.

Global Instance nat_cases (n : nat) : SepCases n (n = 0 \/ exists m, n = S m) | 1.
Proof. destruct n; [left|right]; eauto. Qed.

Global Instance sum_cases (T U : Type) (s : T + U) : SepCases s ((exists x, s = inl x) \/ exists y, s = inr y) | 1.
Proof. destruct s; [left|right]; eauto. Qed.

Global Instance pair_cases (T U : Type) (p : T * U) : SepCases p (exists x y, p = (x, y)) | 1.
Proof. destruct p. red. eauto. Qed.

Global Instance pair_projections (T U : Type) (p : T * U) (x : T) (y : U) : SepImplies (p = (x, y)) (fst p = x /\ snd p = y).
Proof. intros ->. split; reflexivity. Qed.

Lemma decided (P : Prop) : {P} + {~ P} -> SepCases P (~ P \/ P).
Proof. intros []; [right|left]; assumption. Qed.

Global Instance nat_eq_cases (m n : nat) : SepCases (m = n) (m <> n \/ m = n) := decided _ (Nat.eq_dec m n).
Global Instance nat_le_cases (m n : nat) : SepCases (m <= n) (~ m <= n \/ m <= n) := decided _ (le_dec m n).
Global Instance nat_lt_cases (m n : nat) : SepCases (m < n) (~ m < n \/ m < n) := decided _ (lt_dec m n).
Global Instance nat_ge_cases (m n : nat) : SepCases (m >= n) (~ m >= n \/ m >= n) := decided _ (ge_dec m n).
Global Instance nat_gt_cases (m n : nat) : SepCases (m > n) (~ m > n \/ m > n) := decided _ (gt_dec m n).
Global Instance bool_eq_cases (a b : bool) : SepCases (a = b) (a <> b \/ a = b) := decided _ (Bool.bool_dec a b).
Global Instance N_eq_cases (m n : N) : SepCases (m = n) (m <> n \/ m = n) := decided _ (N.eq_dec m n).
Global Instance Z_eq_cases (m n : Z) : SepCases (m = n) (m <> n \/ m = n) := decided _ (Z.eq_dec m n).
Global Instance Z_le_cases (m n : Z) : SepCases (m <= n)%Z (~ m <= n \/ m <= n)%Z := decided _ (Z_le_dec m n).
Global Instance Z_lt_cases (m n : Z) : SepCases (m < n)%Z (~ m < n \/ m < n)%Z := decided _ (Z_lt_dec m n).
Global Instance Z_ge_cases (m n : Z) : SepCases (m >= n)%Z (~ m >= n \/ m >= n)%Z := decided _ (Z_ge_dec m n).
Global Instance Z_gt_cases (m n : Z) : SepCases (m > n)%Z (~ m > n \/ m > n)%Z := decided _ (Z_gt_dec m n).

Lemma reflected (P : Prop) (b : bool) : (b = true <-> P) -> SepCases b (P /\ b = true \/ ~ P /\ b = false).
Proof. intros agree. red. destruct b; [left|right]; intuition congruence. Qed.

Global Instance nat_eqb_cases (m n : nat) : SepCases (Nat.eqb m n) _ | 0 := reflected _ _ (Nat.eqb_eq m n).
Global Instance nat_leb_cases (m n : nat) : SepCases (Nat.leb m n) _ | 0 := reflected _ _ (Nat.leb_le m n).
Global Instance nat_ltb_cases (m n : nat) : SepCases (Nat.ltb m n) _ | 0 := reflected _ _ (Nat.ltb_lt m n).
Global Instance Z_eqb_cases (m n : Z) : SepCases (Z.eqb m n) _ | 0 := reflected _ _ (Z.eqb_eq m n).
Global Instance Z_leb_cases (m n : Z) : SepCases (Z.leb m n) _ | 0 := reflected _ _ (Z.leb_le m n).
Global Instance Z_ltb_cases (m n : Z) : SepCases (Z.ltb m n) _ | 0 := reflected _ _ (Z.ltb_lt m n).

Register SepWand as specular.Connectives.SepWand.
Register SepForall as specular.Connectives.SepForall.
Register SepAnd as specular.Connectives.SepAnd.
Register SepOr as specular.Connectives.SepOr.
Register SepMonoidal as specular.Connectives.SepMonoidal.
Register SepTransport as specular.Connectives.SepTransport.
Register SepLeft as specular.Connectives.SepLeft.
Register SepRight as specular.Connectives.SepRight.
Register SepAssume as specular.Connectives.SepAssume.
Register SepDetach as specular.Connectives.SepDetach.
Register SepEliminate as specular.Connectives.SepEliminate.
Register SepAbsorb as specular.Connectives.SepAbsorb.
Register SepKeep as specular.Connectives.SepKeep.
Register SepObserve as specular.Connectives.SepObserve.
Register SepFrame as specular.Connectives.SepFrame.
Register SepTidy as specular.Connectives.SepTidy.
Register SepResource as specular.Connectives.SepResource.
Register SepImplies as specular.Connectives.SepImplies.
Register SepProgram as specular.Connectives.SepProgram.
Register SepConsequence as specular.Connectives.SepConsequence.
Register SepCases as specular.Connectives.SepCases.
Register SepEach as specular.Connectives.SepEach.
Register SepAny as specular.Connectives.SepAny.
Register SepProp as specular.Connectives.SepProp.
Register SepList as specular.Connectives.SepList.
Register SepTopWhen as specular.Connectives.SepTopWhen.
Register SepKey as specular.Connectives.SepKey.
Register SepCondition as specular.Connectives.SepCondition.
Register sep_top_when as specular.Connectives.sep_top_when.
Register sep_top_unit as specular.Connectives.sep_top_unit.
Register sep_top_join as specular.Connectives.sep_top_join.
Register sep_wand_intro as specular.Connectives.sep_wand_intro.
Register sep_pure_elim as specular.Logic.sep_pure_elim.
Register sep_wand_elim as specular.Connectives.sep_wand_elim.
Register sep_forall_intro as specular.Connectives.sep_forall_intro.
Register sep_forall_elim as specular.Connectives.sep_forall_elim.
Register sep_and_intro as specular.Connectives.sep_and_intro.
Register sep_and_left as specular.Connectives.sep_and_left.
Register sep_and_right as specular.Connectives.sep_and_right.
Register sep_or_left as specular.Connectives.sep_or_left.
Register sep_or_right as specular.Connectives.sep_or_right.
Register sep_or_elim as specular.Connectives.sep_or_elim.
Register sep_monotone as specular.Connectives.sep_monotone.
Register sep_unit as specular.Connectives.sep_unit.
Register sep_join as specular.Connectives.sep_join.
