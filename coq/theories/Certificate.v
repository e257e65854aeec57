(** Certificates and their checker. Proofs stored by [specular prove] name these constructors, so their
    meaning is frozen: extend by new definitions only.

    A certificate is a list of steps over a pool of atoms. Each step carries the proof of one small
    entailment. [needed] runs the steps and lists the entailments that the run requires; [supplied] lists
    those that the steps carry. The kernel checks that the two lists are convertible, which compares each
    atom with a copy of itself and evaluates no term of the user's. *)
From Coq Require Import Setoid.
From Specular Require Import Logic Pool.

Section Certificate.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T).
Local Infix "|-" := entails (at level 70, no associativity).
Local Infix "*" := star.

(** Trading [X] for [Y] trades the goal [G] for [G']. *)
Variant trade (X Y G G' : T) : Prop := Trade (law : forall F, Y * F |- G' -> X * F |- G).

(** A script opens an assertion into the pool and goes on with a step, under the binders that it opened. *)
Inductive script : Type :=
| Open (U : Type@{sep}) (ex : (U -> T) -> T) (law : SepExists entails star U ex) (body : U -> script)
| Also (h : have T) (rest : script)
| Then (h : have T) (next : step)
with step : Type :=
| Rule (w : shape) (P Q : T) (proof : P |- Q) (s : script)
| Derive (w : shape) (P Q : T) (proof : P |- Q) (p : path) (next : step)
| Assume (X : T) (fact : Prop) (rest : T) (law : SepPure entails star X fact rest) (s : fact -> script)
| Under (w : shape) (X Y G G' : T) (law : forall F, Y * F |- G' -> X * F |- G) (s : script)
| Absurd (proof : False)
| Close (w : shape).

(** Nested existentials with their witnesses, each binder stated once. *)
Inductive witnesses : Type :=
| Body (P : T)
| Beside (P : T) (rest : witnesses)
| Witness (U : Type@{sep}) (ex : (U -> T) -> T) (law : SepExists entails star U ex)
    (body : U -> witnesses) (x : U).

Fixpoint quantified (w : witnesses) : T :=
  match w with
  | Body P => P
  | Beside P rest => P * quantified rest
  | Witness _ ex _ body _ => ex (fun x => quantified (body x))
  end.

Fixpoint witnessed (w : witnesses) : T :=
  match w with
  | Body P => P
  | Beside P rest => P * witnessed rest
  | Witness _ _ _ body x => witnessed (body x)
  end.

Context (emp : T).

Fixpoint opened (s : script) : T :=
  match s with
  | Open _ ex _ body => ex (fun x => opened (body x))
  | Also h rest => asserted T star emp h * opened rest
  | Then h _ => asserted T star emp h
  end.

Definition after (result : taken T) (continue : T -> pool T -> Prop) : Prop :=
  match result with Taken _ a rest => continue a rest | Short _ => False end.

Fixpoint needed (s : script) (atoms : pool T) (G : T) {struct s} : Prop :=
  match s with
  | Open _ _ _ body => forall x, needed (body x) atoms G
  | Also h rest => needed rest (load T h atoms) G
  | Then h next => needed_step next (load T h atoms) G
  end
with needed_step (s : step) (atoms : pool T) (G : T) {struct s} : Prop :=
  match s with
  | Rule w _ _ _ s => after (take T star emp w atoms) (fun P atoms => P |- opened s /\ needed s atoms G)
  | Derive w _ Q _ p next =>
      after (take T star emp w atoms) (fun P atoms => P |- Q /\ needed_step next (put T p Q atoms) G)
  | Assume _ fact rest _ s =>
      after (pop T atoms) (fun X atoms =>
        SepPure entails star X fact rest /\ forall H, rest |- opened (s H) /\ needed (s H) atoms G)
  | Under w _ _ _ G' _ s =>
      after (take T star emp w atoms) (fun X atoms => trade X (opened s) G G' /\ needed s atoms G')
  | Absurd _ => True
  | Close w => after (take T star emp w atoms) (fun P atoms => if drained T atoms then P |- G else False)
  end.

Fixpoint supplied (s : script) (G : T) {struct s} : Prop :=
  match s with
  | Open _ _ _ body => forall x, supplied (body x) G
  | Also _ rest => supplied rest G
  | Then _ next => supplied_step next G
  end
with supplied_step (s : step) (G : T) {struct s} : Prop :=
  match s with
  | Rule _ P Q _ s => P |- Q /\ supplied s G
  | Derive _ P Q _ _ next => P |- Q /\ supplied_step next G
  | Assume X fact rest _ s => SepPure entails star X fact rest /\ forall H, rest |- rest /\ supplied (s H) G
  | Under _ X Y G G' _ s => trade X Y G G' /\ supplied s G'
  | Absurd _ => True
  | Close _ => G |- G
  end.

Context (logic : SepLogic entails star emp).

Scheme script_mutual := Induction for script Sort Prop with step_mutual := Induction for step Sort Prop.

Lemma supplied_holds (s : script) : forall G, supplied s G.
Proof.
  pose proof (@sep_refl _ _ _ _ logic) as refl.
  induction s using script_mutual with (P0 := fun s => forall G, supplied_step s G); cbn; auto using Trade.
Qed.

Local Notation "'meaning' atoms" := (of_pool T star emp atoms) (at level 10, atoms at level 9).

Lemma through (P Q G : T) : same T entails P Q -> Q |- G -> P |- G.
Proof. intros [forth _]. exact (@sep_trans _ _ _ _ logic _ _ _ forth). Qed.

Lemma framed (P Q F G : T) : P |- Q -> Q * F |- G -> P * F |- G.
Proof. intros forth. apply logic, logic, forth. Qed.

Lemma after_correct (atoms : pool T) (result : taken T) (continue : T -> pool T -> Prop) (G : T) :
  splits T entails star emp (meaning atoms) result ->
  (forall P rest, continue P rest -> P * meaning rest |- G) -> after result continue -> meaning atoms |- G.
Proof. destruct result; cbn; [contradiction|eauto using through]. Qed.

Lemma unload (h : have T) (atoms : pool T) :
  asserted T star emp h * meaning atoms |- meaning (load T h atoms).
Proof. apply load_correct, logic. Qed.

Lemma needed_correct (s : script) : forall atoms G, needed s atoms G -> opened s * meaning atoms |- G.
Proof.
  pose proof (@sep_trans _ _ _ _ logic) as trans. pose proof (take_correct _ _ _ _ logic) as take.
  induction s as [U ex law body IH|h rest IH|h next IH|w P Q proof s IH|w P Q proof p next IH
                 |X fact rest law s IH|w X Y G0 G' law s IH|[]|w]
    using script_mutual with (P0 := fun s => forall atoms G, needed_step s atoms G -> meaning atoms |- G);
    intros atoms G; cbn [needed needed_step opened].
  - intros run. apply law. auto.
  - intros run. eapply framed; [apply sep_comm with (1 := logic)|].
    eapply trans; [apply sep_assoc with (1 := logic)|]. eapply trans; [|exact (IH _ _ run)].
    apply (star_mono _ _ _ _ logic); [apply logic|apply unload].
  - intros run. exact (trans _ _ _ (unload _ _) (IH _ _ run)).
  - apply after_correct; [apply take|]. intros ? ? [forth run]. exact (framed _ _ _ _ forth (IH _ _ run)).
  - apply after_correct; [apply take|]. intros ? ? [forth run]. apply (framed _ _ _ _ forth).
    eapply trans; [|exact (IH _ _ run)]. apply put_correct, logic.
  - apply after_correct; [apply pop_correct, logic|]. intros ? ? [pure run]. apply pure. intros H.
    destruct (run H) as [forth run']. exact (framed _ _ _ _ forth (IH _ _ _ run')).
  - apply after_correct; [apply take|]. intros ? ? [[law'] run]. exact (law' _ (IH _ _ run)).
  - apply after_correct; [apply take|]. intros P rest. destruct (drained T rest) eqn:dry; [|contradiction].
    apply through, drained_correct, dry. exact logic.
Qed.

Lemma witnessed_correct (w : witnesses) : witnessed w |- quantified w.
Proof.
  induction w as [P|P rest IH|U ex law body IH x]; cbn.
  - apply logic.
  - apply (star_mono _ _ _ _ logic); [apply logic|exact IH].
  - apply (@sep_trans _ _ _ _ logic _ _ _ (IH x)).
    exact (@sep_exists_intro _ _ _ _ _ law (fun x => quantified (body x)) x).
Qed.
End Certificate.

(** The kernel walks its whole stack each time it unfolds a constant, which is quadratic on a deep one.
    These copies contain no constant, and [Strategy] has them unfolded before anything of the user's. *)
Definition left_side := Eval cbv delta beta in asserted.
Definition right_side := Eval cbv delta beta in
  fun (T : Type@{sep}) star emp (h : have T) (w : shape) => arranged T star emp (sow T h (Nil T)) w.
Definition premise := Eval cbv delta beta in opened.
Definition needs := Eval cbv delta beta in needed.
Definition supplies := Eval cbv delta beta in supplied.
Global Strategy expand [left_side right_side premise needs supplies quantified witnessed].

Section Entry.
Context (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T).
Context (logic : SepLogic entails star emp).

(** The fast path: a goal that only reorders its atoms states each of them once. *)
Theorem permute (h : have T) (w : shape) : entails (left_side T star emp h) (right_side T star emp h w).
Proof. exact (rearranged_correct _ _ _ _ logic h w). Qed.

(** A run whose needs are met by [(fun met => met)] when the two lists are convertible. *)
Theorem check (s : script T entails star) (G : T) :
  (supplies T entails star s G -> needs T entails star emp s (Dry T) G) ->
  entails (premise T entails star emp s) G.
Proof.
  intros met. eapply through; [exact logic| |].
  2: exact (needed_correct _ _ _ _ logic s _ _ (met (supplied_holds _ _ _ _ logic s G))).
  destruct (same_unit_right _ _ _ _ logic (opened T entails star emp s)). split; assumption.
Qed.

Theorem pack (w : witnesses T entails star) :
  entails (witnessed T entails star w) (quantified T entails star w).
Proof. exact (witnessed_correct _ _ _ _ logic w). Qed.
End Entry.

(** A proof with its statement. The kernel substitutes each [let] into the type of its body, and this type
    has nothing in it. *)
Variant claim : Type := Claim (statement : Prop) (proof : statement).
Definition statement_of (c : claim) : Prop := match c with Claim statement _ => statement end.
Definition proof_of (c : claim) : statement_of c := match c with Claim _ proof => proof end.
Global Strategy expand [statement_of].

Register Open as specular.Certificate.Open.
Register Also as specular.Certificate.Also.
Register Then as specular.Certificate.Then.
Register Rule as specular.Certificate.Rule.
Register Derive as specular.Certificate.Derive.
Register Assume as specular.Certificate.Assume.
Register Under as specular.Certificate.Under.
Register Absurd as specular.Certificate.Absurd.
Register Close as specular.Certificate.Close.
Register Body as specular.Certificate.Body.
Register Beside as specular.Certificate.Beside.
Register Witness as specular.Certificate.Witness.
Register script as specular.Certificate.script.
Register supplies as specular.Certificate.supplies.
Register permute as specular.Certificate.permute.
Register check as specular.Certificate.check.
Register claim as specular.Certificate.claim.
Register Claim as specular.Certificate.Claim.
Register proof_of as specular.Certificate.proof_of.
Register pack as specular.Certificate.pack.
