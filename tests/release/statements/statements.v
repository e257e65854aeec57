(* The statements of the release's registered names, instances and hints, and of the constructors and fields of
   its own registered types. No module of Specular is imported, so its notations cannot change their meaning. *)
From Specular Require Lang Iris.

Universe sep.
Constraint sep = Logic.sep.

Tactic Notation "pin" constr(name) ":" lconstr(stated) :=
  let actual := type of name in
  first [ constr_eq_strict actual stated | fail 1 name "now states" actual ].

(* For a statement with a universe that has no name. *)
Tactic Notation "pin_up_to_universes" constr(name) ":" lconstr(stated) :=
  let actual := type of name in
  first [ constr_eq actual stated | fail 1 name "now states" actual ].

Lemma Logic_statements : True.
Proof.
pin (@Logic.Finds) : forall T : Type@{sep}, (T -> Prop) -> Prop.
pin (@Logic.SepBackward) : forall A : Type@{sep}, (A -> A -> Prop) -> bool -> A -> A -> Prop.
pin (@Logic.SepCopy) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> A) -> A -> A -> Prop.
pin (@Logic.SepDrop) : forall A : Type@{sep}, (A -> A -> Prop) -> A -> A -> Prop.
pin (@Logic.SepEquiv) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> Prop) -> Prop.
pin (@Logic.SepExists) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> A) -> forall T : Type@{sep}, ((T -> A)
  -> A) -> Prop.
pin (@Logic.SepForward) : forall A : Type@{sep}, (A -> A -> Prop) -> bool -> A -> A -> Prop.
pin (@Logic.SepGoal) : Prop -> Prop -> Prop.
pin (@Logic.SepLogic) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> A) -> A -> Prop.
pin (@Logic.SepModality) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> A) -> (A -> A) -> Prop.
pin (@Logic.SepPointwise) : forall M : Type@{sep}, ((M -> Prop) -> (M -> Prop) -> Prop) -> Prop.
pin (@Logic.SepPure) : forall A : Type@{sep}, (A -> A -> Prop) -> (A -> A -> A) -> A -> Prop -> A -> Prop.
pin (@Logic.SepSuffices) : Prop -> Prop -> Prop -> Prop.
pin (@Logic.SepTop) : forall A : Type@{sep}, (A -> A -> Prop) -> A -> Prop.
pin (@Logic.Simplifies) : forall T : Type@{sep}, T -> T -> Prop.
pin (@Logic.found) : forall (T : Type@{sep}) (P : T -> Prop) (x : T), P x -> Logic.Finds T P.
pin (@Logic.sep_backward) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (lossless : bool) (P Q : A),
  @Logic.SepBackward A entails lossless P Q -> entails P Q.
pin (@Logic.sep_copy) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (X P : A),
  @Logic.SepCopy A entails star X P -> entails X (star P X).
pin (@Logic.sep_drop) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (emp P : A), @Logic.SepDrop A entails emp P
  -> entails P emp.
pin (@Logic.sep_equal) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P Q : A, P = Q -> entails P Q.
pin (@Logic.sep_equiv_intro) : forall (A : Type@{sep}) (entails equiv : A -> A -> Prop), @Logic.SepEquiv A entails
  equiv -> forall P Q : A, entails P Q -> entails Q P -> equiv P Q.
pin (@Logic.sep_equiv_left) : forall (A : Type@{sep}) (entails equiv : A -> A -> Prop), @Logic.SepEquiv A entails
  equiv -> forall P Q : A, equiv P Q -> entails P Q.
pin (@Logic.sep_equiv_right) : forall (A : Type@{sep}) (entails equiv : A -> A -> Prop), @Logic.SepEquiv A entails
  equiv -> forall P Q : A, equiv P Q -> entails Q P.
pin (@Logic.sep_forward) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (lossless : bool) (P Q : A),
  @Logic.SepForward A entails lossless P Q -> entails P Q.
pin (@Logic.sep_goal_elim) : forall goal entailment : Prop, Logic.SepGoal goal entailment -> goal -> entailment.
pin (@Logic.sep_goal_intro) : forall goal entailment : Prop, Logic.SepGoal goal entailment -> entailment -> goal.
pin (@Logic.sep_modality) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (M : A -> A),
  @Logic.SepModality A entails star M -> forall Y G F : A, entails (star Y F) G -> entails (star (M Y) F) (M G).
pin (@Logic.sep_pointwise) : forall (M : Type@{sep}) (entails : (M -> Prop) -> (M -> Prop) -> Prop),
  @Logic.SepPointwise M entails -> forall (P Q : M -> Prop) (m : M), entails P Q -> P m -> Q m.
pin (@Logic.sep_pure_intro) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (X : A) (fact :
  Prop) (rest : A), @Logic.SepPure A entails star X fact rest -> fact -> entails rest X.
pin (@Logic.sep_refl) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P : A, entails P P.
pin (@Logic.sep_suffices) : forall goal first second : Prop, Logic.SepSuffices goal first second -> first -> second ->
  goal.
pin (@Logic.sep_top) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (top : A), @Logic.SepTop A entails top ->
  forall P : A, entails P top.
pin (@Logic.sep_trans) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P Q R : A, entails P Q -> entails Q R -> entails P R.
pin (@Logic.simplifies) : forall (T : Type@{sep}) (term simpler : T), @Logic.Simplifies T term simpler -> term =
  simpler.
pin (@Logic.Build_SepLogic) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  (forall P : A, entails P P) -> (forall P Q R : A, entails P Q -> entails Q R -> entails P R) -> (forall P Q R : A,
  entails P Q -> entails (star P R) (star Q R)) -> (forall P Q : A, entails (star P Q) (star Q P)) -> (forall P Q R :
  A, entails (star (star P Q) R) (star P (star Q R))) -> (forall P : A, entails (star emp P) P) -> (forall P : A,
  entails P (star emp P)) -> @Logic.SepLogic A entails star emp.
pin (@Logic.Build_SepEquiv) : forall (A : Type@{sep}) (entails equiv : A -> A -> Prop), (forall P Q : A, entails P Q
  -> entails Q P -> equiv P Q) -> (forall P Q : A, equiv P Q -> entails P Q) -> (forall P Q : A, equiv P Q -> entails
  Q P) -> @Logic.SepEquiv A entails equiv.
pin (@Logic.Build_SepExists) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (T :
  Type@{sep}) (ex : (T -> A) -> A), (forall (P : T -> A) (x : T), entails (P x) (ex P)) -> (forall (P : T -> A) (F G :
  A), (forall x : T, entails (star (P x) F) G) -> entails (star (ex P) F) G) -> @Logic.SepExists A entails star T ex.
pin (@Logic.Build_SepPure) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (X : A) (fact :
  Prop) (rest : A), (fact -> entails rest X) -> (forall F G : A, (fact -> entails (star rest F) G) -> entails (star X
  F) G) -> @Logic.SepPure A entails star X fact rest.
pin (@Logic.Build_SepTop) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (top : A), (forall P : A, entails P
  top) -> @Logic.SepTop A entails top.
pin (@Logic.Build_SepDrop) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (emp P : A), entails P emp ->
  @Logic.SepDrop A entails emp P.
pin (@Logic.Build_SepCopy) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (X P : A),
  entails X (star P X) -> @Logic.SepCopy A entails star X P.
pin (@Logic.Build_SepModality) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (M : A -> A),
  (forall Y G F : A, entails (star Y F) G -> entails (star (M Y) F) (M G)) -> @Logic.SepModality A entails star M.
pin (@Logic.Build_SepForward) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (lossless : bool) (P Q : A),
  entails P Q -> @Logic.SepForward A entails lossless P Q.
pin (@Logic.Build_SepBackward) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (lossless : bool) (P Q : A),
  entails P Q -> @Logic.SepBackward A entails lossless P Q.
pin (@Logic.Build_SepGoal) : forall goal entailment : Prop, (entailment -> goal) -> (goal -> entailment) ->
  Logic.SepGoal goal entailment.
pin (@Logic.Build_SepSuffices) : forall goal first second : Prop, (first -> second -> goal) -> Logic.SepSuffices goal
  first second.
pin (@Logic.Build_Simplifies) : forall (T : Type@{sep}) (term simpler : T), term = simpler -> @Logic.Simplifies T term
  simpler.
pin (@Logic.Build_SepPointwise) : forall (M : Type@{sep}) (entails : (M -> Prop) -> (M -> Prop) -> Prop), (forall (P Q
  : M -> Prop) (m : M), entails P Q -> P m -> Q m) -> @Logic.SepPointwise M entails.
pin (@Logic.sep_frame) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P Q R : A, entails P Q -> entails (star P R) (star Q R).
pin (@Logic.sep_comm) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P Q : A, entails (star P Q) (star Q P).
pin (@Logic.sep_assoc) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P Q R : A, entails (star (star P Q) R) (star P (star Q R)).
pin (@Logic.sep_emp_elim) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P : A, entails (star emp P) P.
pin (@Logic.sep_emp_intro) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (emp : A),
  @Logic.SepLogic A entails star emp -> forall P : A, entails P (star emp P).
pin (@Logic.sep_exists_intro) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (T :
  Type@{sep}) (ex : (T -> A) -> A), @Logic.SepExists A entails star T ex -> forall (P : T -> A) (x : T), entails (P x)
  (ex P).
pin (@Logic.sep_exists_elim) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (T :
  Type@{sep}) (ex : (T -> A) -> A), @Logic.SepExists A entails star T ex -> forall (P : T -> A) (F G : A), (forall x :
  T, entails (star (P x) F) G) -> entails (star (ex P) F) G.
pin (@Logic.sep_pure_elim) : forall (A : Type@{sep}) (entails : A -> A -> Prop) (star : A -> A -> A) (X : A) (fact :
  Prop) (rest : A), @Logic.SepPure A entails star X fact rest -> forall F G : A, (fact -> entails (star rest F) G) ->
  entails (star X F) G.
exact I.
Qed.

Lemma Pool_statements : True.
Proof.
pin (@Pool.All) : Pool.shape.
pin (@Pool.Atom) : forall T : Type@{sep}, T -> Pool.path -> Pool.have T.
pin (@Pool.Both) : Pool.shape -> Pool.shape -> Pool.shape.
pin (@Pool.Cons) : forall T : Type@{sep}, T -> Pool.path -> Pool.have T -> Pool.have T.
pin (@Pool.D0) : Pool.path -> Pool.path.
pin (@Pool.D1) : Pool.path -> Pool.path.
pin (@Pool.D2) : Pool.path -> Pool.path.
pin (@Pool.D3) : Pool.path -> Pool.path.
pin (@Pool.D4) : Pool.path -> Pool.path.
pin (@Pool.D5) : Pool.path -> Pool.path.
pin (@Pool.D6) : Pool.path -> Pool.path.
pin (@Pool.D7) : Pool.path -> Pool.path.
pin (@Pool.Emp) : forall T : Type@{sep}, Pool.have T.
pin (@Pool.Here) : Pool.path.
pin (@Pool.L0) : Pool.path.
pin (@Pool.L1) : Pool.path.
pin (@Pool.L2) : Pool.path.
pin (@Pool.L3) : Pool.path.
pin (@Pool.L4) : Pool.path.
pin (@Pool.L5) : Pool.path.
pin (@Pool.L6) : Pool.path.
pin (@Pool.L7) : Pool.path.
pin (@Pool.More) : Pool.shape -> Pool.shape.
pin (@Pool.One) : Pool.shape.
pin (@Pool.Skip) : Pool.path -> Pool.path.
pin (@Pool.Star) : forall T : Type@{sep}, Pool.have T -> Pool.have T -> Pool.have T.
pin (@Pool.Unit) : Pool.shape.
pin (@Pool.path) : Set.
exact I.
Qed.

Lemma Certificate_statements : True.
Proof.
pin (@Certificate.Absurd) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), False ->
  Certificate.step T entails star.
pin (@Certificate.Also) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.have T ->
  Certificate.script T entails star -> Certificate.script T entails star.
pin (@Certificate.Assume) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (X : T) (fact :
  Prop) (rest : T), @Logic.SepPure T entails star X fact rest -> (fact -> Certificate.script T entails star) ->
  Certificate.step T entails star.
pin (@Certificate.Beside) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), T ->
  Certificate.witnesses T entails star -> Certificate.witnesses T entails star.
pin (@Certificate.Body) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), T ->
  Certificate.witnesses T entails star.
pin (@Certificate.Claim) : forall statement : Prop, statement -> Certificate.claim.
pin (@Certificate.Close) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.shape ->
  Certificate.step T entails star.
pin (@Certificate.Derive) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.shape ->
  forall P Q : T, entails P Q -> Pool.path -> Certificate.step T entails star -> Certificate.step T entails star.
pin (@Certificate.Open) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (U : Type@{sep}) (ex
  : (U -> T) -> T), @Logic.SepExists T entails star U ex -> (U -> Certificate.script T entails star) ->
  Certificate.script T entails star.
pin (@Certificate.Rule) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.shape ->
  forall P Q : T, entails P Q -> Certificate.script T entails star -> Certificate.step T entails star.
pin (@Certificate.Then) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.have T ->
  Certificate.step T entails star -> Certificate.script T entails star.
pin (@Certificate.Under) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T), Pool.shape ->
  forall X Y G G' : T, (forall F : T, entails (star Y F) G' -> entails (star X F) G) -> Certificate.script T entails
  star -> Certificate.step T entails star.
pin (@Certificate.Witness) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (U : Type@{sep})
  (ex : (U -> T) -> T), @Logic.SepExists T entails star U ex -> (U -> Certificate.witnesses T entails star) -> U ->
  Certificate.witnesses T entails star.
pin (@Certificate.check) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T),
  @Logic.SepLogic T entails star emp -> forall (s : Certificate.script T entails star) (G : T), (Certificate.supplies
  T entails star s G -> Certificate.needs T entails star emp s (Pool.Dry T) G) -> entails (Certificate.premise T
  entails star emp s) G.
pin_up_to_universes (@Certificate.claim) : Type.
pin (@Certificate.pack) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T),
  @Logic.SepLogic T entails star emp -> forall w : Certificate.witnesses T entails star, entails
  (Certificate.witnessed T entails star w) (Certificate.quantified T entails star w).
pin (@Certificate.permute) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T),
  @Logic.SepLogic T entails star emp -> forall (h : Pool.have T) (w : Pool.shape), entails (Certificate.left_side T
  star emp h) (Certificate.right_side T star emp h w).
pin (@Certificate.proof_of) : forall c : Certificate.claim, Certificate.statement_of c.
pin_up_to_universes (@Certificate.script) : forall T : Type@{sep}, (T -> T -> Prop) -> (T -> T -> T) -> Type.
pin (@Certificate.supplies) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T),
  Certificate.script T entails star -> T -> Prop.
pin_up_to_universes (@Certificate.step) : forall T : Type@{sep}, (T -> T -> Prop) -> (T -> T -> T) -> Type.
pin_up_to_universes (@Certificate.witnesses) : forall T : Type@{sep}, (T -> T -> Prop) -> (T -> T -> T) -> Type.
exact I.
Qed.

Lemma Premise_statements : True.
Proof.
pin (@Premise.Exists) : forall T U : Type@{sep}, ((U -> T) -> T) -> (U -> Premise.premise T) -> Premise.premise T.
pin (@Premise.Fact) : forall T : Type@{sep}, T -> Prop -> Premise.premise T -> Premise.premise T.
pin (@Premise.Nothing) : forall T : Type@{sep}, Premise.premise T.
pin (@Premise.Pair) : forall T : Type@{sep}, Premise.premise T -> Premise.premise T -> Premise.premise T.
pin (@Premise.Part) : forall T : Type@{sep}, T -> Premise.premise T.
pin (@Premise.flatten) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T),
  @Logic.SepLogic T entails star emp -> forall (p : Premise.premise T) (G : T), entails (Premise.stated T star emp p)
  G -> Premise.flat T entails star emp p G.
exact I.
Qed.

Lemma Supply_statements : True.
Proof.
pin (@Supply.Derived) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T) (h :
  Pool.have T) (R G : T), entails (Supply.onto T star emp h R) G -> Supply.supply T entails star emp R ->
  Supply.supply T entails star emp G.
pin (@Supply.Joined) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp L R : T),
  Supply.supply T entails star emp L -> Supply.supply T entails star emp R -> Supply.supply T entails star emp (star L
  R).
pin (@Supply.Placed) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T) (h :
  Pool.have T), Supply.supply T entails star emp (Pool.asserted T star emp h).
pin (@Supply.gather) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp : T),
  @Logic.SepLogic T entails star emp -> forall (G : T) (s : Supply.supply T entails star emp G) (w : Pool.shape),
  entails (Supply.gathered T entails star emp G s w) G.
pin (@Supply.gathered) : forall (T : Type@{sep}) (entails : T -> T -> Prop) (star : T -> T -> T) (emp G : T),
  Supply.supply T entails star emp G -> Pool.shape -> T.
pin_up_to_universes (@Supply.supply) : forall T : Type@{sep}, (T -> T -> Prop) -> (T -> T -> T) -> T -> T -> Type.
exact I.
Qed.

Lemma Equality_statements : True.
Proof.
pin (@Equality.absurd) : forall P : Prop, False -> P.
pin (@Equality.chain) : forall (A : Type@{sep}) (a b c : A), a = b -> b = c -> a = c.
pin (@Equality.mirror) : forall (A : Type@{sep}) (a b : A), a = b -> b = a.
pin (@Equality.mirror_apart) : forall (A : Type@{sep}) (a b : A), a <> b -> b <> a.
pin (@Equality.replace) : forall (A B : Type@{sep}) (around : A -> B) (a b : A), a = b -> around a = around b.
pin (@Equality.transport) : forall P Q : Prop, P = Q -> P -> Q.
pin_up_to_universes (@Equality.length_of_nil) : forall A : Type, @Logic.Simplifies nat (@length A (@nil A)) 0.
pin_up_to_universes (@Equality.length_of_cons) : forall (A : Type) (x : A) (l : list A), @Logic.Simplifies nat
  (@length A (x :: l)) (S (@length A l)).
pin_up_to_universes (@Equality.length_of_app) : forall (A : Type) (l k : list A), @Logic.Simplifies nat (@length A (l
  ++ k)) (@length A l + @length A k).
pin_up_to_universes (@Equality.length_of_map) : forall (A : Type) (B : Type) (f : A -> B) (l : list A),
  @Logic.Simplifies nat (@length B (@List.map A B f l)) (@length A l).
pin_up_to_universes (@Equality.length_of_repeat) : forall (A : Type) (x : A) (n : nat), @Logic.Simplifies nat (@length
  A (@List.repeat A x n)) n.
pin_up_to_universes (@Equality.length_of_upd) : forall (A : Type) (l : list A) (i : nat) (v : A), @Logic.Simplifies
  nat (@length A (@Word.upd A l i v)) (@length A l).
exact I.
Qed.

Lemma Arithmetic_statements : True.
Proof.
pin (@Arithmetic.Above) : Arithmetic.relation.
pin (@Arithmetic.Add) : forall s : Arithmetic.sort, Arithmetic.expr s -> Arithmetic.expr s -> Arithmetic.expr s.
pin (@Arithmetic.AtLeast) : Arithmetic.relation.
pin (@Arithmetic.AtMost) : Arithmetic.relation.
pin (@Arithmetic.Atom) : forall s : Arithmetic.sort, nat -> Arithmetic.expr s.
pin (@Arithmetic.Below) : Arithmetic.relation.
pin (@Arithmetic.Binary) : Arithmetic.sort.
pin (@Arithmetic.Digits) : Decimal.uint -> Arithmetic.expr Arithmetic.Unary.
pin (@Arithmetic.Equal) : Arithmetic.relation.
pin (@Arithmetic.Integer) : Arithmetic.sort.
pin (@Arithmetic.Is) : forall s : Arithmetic.sort, Arithmetic.relation -> Arithmetic.expr s -> Arithmetic.expr s ->
  Arithmetic.formula.
pin (@Arithmetic.IsNot) : forall s : Arithmetic.sort, Arithmetic.relation -> Arithmetic.expr s -> Arithmetic.expr s ->
  Arithmetic.formula.
pin (@Arithmetic.Literal) : forall s : Arithmetic.sort, Arithmetic.carrier s -> Arithmetic.expr s.
pin (@Arithmetic.Machine) : Arithmetic.sort.
pin (@Arithmetic.Mul) : forall s : Arithmetic.sort, Arithmetic.expr s -> Arithmetic.expr s -> Arithmetic.expr s.
pin (@Arithmetic.NAtom) : BinNums.N -> Arithmetic.atoms -> Arithmetic.atoms.
pin (@Arithmetic.NToNat) : Arithmetic.expr Arithmetic.Binary -> Arithmetic.expr Arithmetic.Unary.
pin (@Arithmetic.NToZ) : Arithmetic.expr Arithmetic.Binary -> Arithmetic.expr Arithmetic.Integer.
pin (@Arithmetic.N_range) : forall n : BinNums.N, BinInt.Z.le BinNums.Z0 (BinInt.Z.of_N n).
pin (@Arithmetic.N_sub_bounds) : forall a b : BinNums.N, BinNat.N.le (BinNat.N.sub a b) a /\ BinNat.N.le a
  (BinNat.N.add (BinNat.N.sub a b) b).
pin (@Arithmetic.N_sub_exact) : forall a b : BinNums.N, BinNat.N.le b a -> BinNat.N.add (BinNat.N.sub a b) b = a.
pin (@Arithmetic.N_sub_truncated) : forall a b : BinNums.N, BinNat.N.le a b -> BinNat.N.sub a b = BinNums.N0.
pin (@Arithmetic.NatAtom) : nat -> Arithmetic.atoms -> Arithmetic.atoms.
pin (@Arithmetic.NatToN) : Arithmetic.expr Arithmetic.Unary -> Arithmetic.expr Arithmetic.Binary.
pin (@Arithmetic.NatToZ) : Arithmetic.expr Arithmetic.Unary -> Arithmetic.expr Arithmetic.Integer.
pin (@Arithmetic.NoAtom) : Arithmetic.atoms.
pin (@Arithmetic.NoPremise) : Arithmetic.premises.
pin (@Arithmetic.Opp) : Arithmetic.expr Arithmetic.Integer -> Arithmetic.expr Arithmetic.Integer.
pin (@Arithmetic.Premise) : BinNums.Z -> Arithmetic.formula -> Arithmetic.premises -> Arithmetic.premises.
pin (@Arithmetic.Succ) : Arithmetic.expr Arithmetic.Unary -> Arithmetic.expr Arithmetic.Unary.
pin (@Arithmetic.Unary) : Arithmetic.sort.
pin (@Arithmetic.WordAtom) : Word.word -> Arithmetic.atoms -> Arithmetic.atoms.
pin (@Arithmetic.WordSub) : Arithmetic.expr Arithmetic.Machine -> Arithmetic.expr Arithmetic.Machine ->
  Arithmetic.expr Arithmetic.Machine.
pin (@Arithmetic.ZAtom) : BinNums.Z -> Arithmetic.atoms -> Arithmetic.atoms.
pin (@Arithmetic.ZSub) : Arithmetic.expr Arithmetic.Integer -> Arithmetic.expr Arithmetic.Integer -> Arithmetic.expr
  Arithmetic.Integer.
pin (@Arithmetic.ZToWord) : Arithmetic.expr Arithmetic.Integer -> Arithmetic.expr Arithmetic.Machine.
pin (@Arithmetic.absurd_bound) : BinInt.Z.le BinNums.Z0 (BinNums.Zneg BinNums.xH) -> False.
pin (@Arithmetic.absurd_word) : Word.of_Z (BinNums.Zneg (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  BinNums.xH)))))))))))))))))))))))))))))))) = Word.of_Z BinNums.Z0 -> False.
pin (@Arithmetic.apart) : forall (s : Arithmetic.sort) (a b : Arithmetic.carrier s), ~ Arithmetic.relates s
  Arithmetic.Equal a b -> (Arithmetic.relates s Arithmetic.Below a b -> False) -> (Arithmetic.relates s
  Arithmetic.Below b a -> False) -> False.
pin (@Arithmetic.by_contradiction) : forall (s : Arithmetic.sort) (r : Arithmetic.relation) (a b : Arithmetic.carrier
  s), (~ Arithmetic.relates s r a b -> False) -> Arithmetic.relates s r a b.
pin (@Arithmetic.check_correct) : forall (env : Arithmetic.atoms) (given : Arithmetic.premises) (scale : BinNums.Z)
  (goal : Arithmetic.formula), Arithmetic.check env given scale goal = true -> Arithmetic.implies env given
  (Arithmetic.holds env goal).
pin (@Arithmetic.known_word) : forall (w : Word.word) (z : BinNums.Z), Word.in_word_range z = true -> w = Word.of_Z z
  -> Word.to_Z w = z.
pin (@Arithmetic.nat_range) : forall n : nat, BinInt.Z.le BinNums.Z0 (BinInt.Z.of_nat n).
pin (@Arithmetic.nat_sub_bounds) : forall a b : nat, a - b <= a <= a - b + b.
pin (@Arithmetic.nat_sub_exact) : forall a b : nat, b <= a -> a - b + b = a.
pin (@Arithmetic.nat_sub_truncated) : forall a b : nat, a <= b -> a - b = 0.
pin (@Arithmetic.no_wraparound) : forall (w : Word.word) (z : BinNums.Z), BinInt.Z.le BinNums.Z0 z -> BinInt.Z.lt z
  (BinNums.Zpos (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO BinNums.xH)))))))))))))))))))))))))))))))))
  -> w = Word.of_Z z -> Word.to_Z w = z.
pin (@Arithmetic.stated) : forall P : Prop, P -> P.
pin (@Arithmetic.to_N_exact) : forall z : BinNums.Z, BinInt.Z.le BinNums.Z0 z -> BinInt.Z.of_N (BinInt.Z.to_N z) = z.
pin (@Arithmetic.to_nat_exact) : forall z : BinNums.Z, BinInt.Z.le BinNums.Z0 z -> BinInt.Z.of_nat (BinInt.Z.to_nat z)
  = z.
pin (@Arithmetic.word_facts) : forall w : Word.word, Word.of_Z (Word.to_Z w) = w /\ BinInt.Z.le BinNums.Z0 (Word.to_Z
  w) /\ BinInt.Z.lt (Word.to_Z w) (BinNums.Zpos (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  BinNums.xH))))))))))))))))))))))))))))))))).
pin (@Arithmetic.nat_pred) : forall n : nat, @Logic.Simplifies nat (PeanoNat.Nat.pred n) (n - 1).
pin (@Arithmetic.N_succ) : forall n : BinNums.N, @Logic.Simplifies BinNums.N (BinNat.N.succ n) (BinNat.N.add n
  (BinNums.Npos BinNums.xH)).
pin (@Arithmetic.N_pred) : forall n : BinNums.N, @Logic.Simplifies BinNums.N (BinNat.N.pred n) (BinNat.N.sub n
  (BinNums.Npos BinNums.xH)).
pin (@Arithmetic.Z_succ) : forall z : BinNums.Z, @Logic.Simplifies BinNums.Z (BinInt.Z.succ z) (BinInt.Z.add z
  (BinNums.Zpos BinNums.xH)).
pin (@Arithmetic.Z_pred) : forall z : BinNums.Z, @Logic.Simplifies BinNums.Z (BinInt.Z.pred z) (BinInt.Z.sub z
  (BinNums.Zpos BinNums.xH)).
pin (@Arithmetic.word_modulus) : @Logic.Simplifies BinNums.Z (BinInt.Z.pow (BinNums.Zpos (BinNums.xO BinNums.xH))
  (BinNums.Zpos (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO BinNums.xH))))))) (BinNums.Zpos
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO
  (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO (BinNums.xO BinNums.xH))))))))))))))))))))))))))))))))).
exact I.
Qed.

Lemma Word_statements : True.
Proof.
pin (@Word.of_Z) : BinNums.Z -> Word.word.
pin (@Word.to_Z) : Word.word -> BinNums.Z.
pin (@Word.wadd) : Word.word -> Word.word -> Word.word.
pin (@Word.wmul) : Word.word -> Word.word -> Word.word.
pin (@Word.word) : Set.
pin (@Word.wsub) : Word.word -> Word.word -> Word.word.
pin (@Word.mk_word) : forall word_value : BinNums.Z, Word.in_word_range word_value = true -> Word.word.
exact I.
Qed.

Lemma Memory_statements : True.
Proof.
pin (@Memory.byte_of_word) : Word.word -> Memory.byte.
pin (@Memory.word_of_byte) : Memory.byte -> Word.word.
exact I.
Qed.

Lemma HeapModel_statements : True.
Proof.
pin (@HeapModel.pure) : Prop -> HeapModel.hprop.
pin (@HeapModel.himp_preorder) : @RelationClasses.PreOrder HeapModel.hprop HeapModel.himp.
pin (@HeapModel.hequiv_equivalence) : @RelationClasses.Equivalence HeapModel.hprop HeapModel.hequiv.
pin (@HeapModel.hequiv_himp) : @RelationClasses.subrelation HeapModel.hprop HeapModel.hequiv HeapModel.himp.
pin (@HeapModel.himp_proper) : @Morphisms.Proper (HeapModel.hprop -> HeapModel.hprop -> Prop) (@Morphisms.respectful
  HeapModel.hprop (HeapModel.hprop -> Prop) HeapModel.hequiv (@Morphisms.respectful HeapModel.hprop Prop
  HeapModel.hequiv iff)) HeapModel.himp.
pin (@HeapModel.star_monotone) : @Morphisms.Proper (HeapModel.hprop -> HeapModel.hprop -> HeapModel.hprop)
  (@Morphisms.respectful HeapModel.hprop (HeapModel.hprop -> HeapModel.hprop) HeapModel.himp (@Morphisms.respectful
  HeapModel.hprop HeapModel.hprop HeapModel.himp HeapModel.himp)) HeapModel.star.
pin (@HeapModel.star_antitone) : @Morphisms.Proper (HeapModel.hprop -> HeapModel.hprop -> HeapModel.hprop)
  (@Morphisms.respectful HeapModel.hprop (HeapModel.hprop -> HeapModel.hprop) (@Basics.flip HeapModel.hprop
  HeapModel.hprop Prop HeapModel.himp) (@Morphisms.respectful HeapModel.hprop HeapModel.hprop (@Basics.flip
  HeapModel.hprop HeapModel.hprop Prop HeapModel.himp) (@Basics.flip HeapModel.hprop HeapModel.hprop Prop
  HeapModel.himp))) HeapModel.star.
pin_up_to_universes (@HeapModel.hex_antitone) : forall A : Type, @Morphisms.Proper ((A -> HeapModel.hprop) ->
  HeapModel.hprop) (@Morphisms.respectful (A -> HeapModel.hprop) HeapModel.hprop (@Morphisms.pointwise_relation A
  HeapModel.hprop (@Basics.flip HeapModel.hprop HeapModel.hprop Prop HeapModel.himp)) (@Basics.flip HeapModel.hprop
  HeapModel.hprop Prop HeapModel.himp)) (@HeapModel.hex A).
pin (@HeapModel.star_proper) : @Morphisms.Proper (HeapModel.hprop -> HeapModel.hprop -> HeapModel.hprop)
  (@Morphisms.respectful HeapModel.hprop (HeapModel.hprop -> HeapModel.hprop) HeapModel.hequiv (@Morphisms.respectful
  HeapModel.hprop HeapModel.hprop HeapModel.hequiv HeapModel.hequiv)) HeapModel.star.
pin_up_to_universes (@HeapModel.hex_monotone) : forall A : Type, @Morphisms.Proper ((A -> HeapModel.hprop) ->
  HeapModel.hprop) (@Morphisms.respectful (A -> HeapModel.hprop) HeapModel.hprop (@Morphisms.pointwise_relation A
  HeapModel.hprop HeapModel.himp) HeapModel.himp) (@HeapModel.hex A).
pin_up_to_universes (@HeapModel.hex_proper) : forall A : Type, @Morphisms.Proper ((A -> HeapModel.hprop) ->
  HeapModel.hprop) (@Morphisms.respectful (A -> HeapModel.hprop) HeapModel.hprop (@Morphisms.pointwise_relation A
  HeapModel.hprop HeapModel.hequiv) HeapModel.hequiv) (@HeapModel.hex A).
exact I.
Qed.

Lemma HeapLogic_statements : True.
Proof.
pin (@HeapLogic.heap_logic) : @Logic.SepLogic HeapModel.hprop HeapModel.himp HeapModel.star HeapModel.emp.
pin (@HeapLogic.heap_equiv) : @Logic.SepEquiv HeapModel.hprop HeapModel.himp HeapModel.hequiv.
pin_up_to_universes (@HeapLogic.heap_exists) : forall T : Type, @Logic.SepExists HeapModel.hprop HeapModel.himp
  HeapModel.star T (@HeapModel.hex T).
pin (@HeapLogic.heap_pure) : forall fact : Prop, @Logic.SepPure HeapModel.hprop HeapModel.himp HeapModel.star
  (HeapModel.pure fact) fact HeapModel.emp.
pin (@HeapLogic.heap_pointwise) : @Logic.SepPointwise Memory.heap HeapModel.himp.
exact I.
Qed.

Lemma Syntax_statements : True.
Proof.
pin (@Syntax.Add) : Syntax.expr -> Syntax.expr -> Syntax.expr.
pin (@Syntax.AddressOf) : String.string -> Syntax.expr.
pin (@Syntax.Assign) : String.string -> Syntax.expr -> Syntax.instruction.
pin (@Syntax.AtMost) : Syntax.expr -> Syntax.expr -> Syntax.condition.
pin (@Syntax.Call) : String.string -> Syntax.expr -> list Syntax.expr -> Syntax.instruction.
pin (@Syntax.Const) : Word.word -> Syntax.expr.
pin (@Syntax.Equal) : Syntax.expr -> Syntax.expr -> Syntax.condition.
pin (@Syntax.Less) : Syntax.expr -> Syntax.expr -> Syntax.condition.
pin (@Syntax.Load) : String.string -> Syntax.expr -> Syntax.instruction.
pin (@Syntax.LoadByte) : String.string -> Syntax.expr -> Syntax.instruction.
pin (@Syntax.Local) : String.string -> Word.word -> Syntax.locals -> Syntax.locals.
pin (@Syntax.Mul) : Syntax.expr -> Syntax.expr -> Syntax.expr.
pin (@Syntax.NoLocals) : Syntax.locals.
pin (@Syntax.Store) : Syntax.expr -> Syntax.expr -> Syntax.instruction.
pin (@Syntax.StoreByte) : Syntax.expr -> Syntax.expr -> Syntax.instruction.
pin (@Syntax.Sub) : Syntax.expr -> Syntax.expr -> Syntax.expr.
pin (@Syntax.Unequal) : Syntax.expr -> Syntax.expr -> Syntax.condition.
pin (@Syntax.Var) : String.string -> Syntax.expr.
exact I.
Qed.

Lemma Semantics_statements : True.
Proof.
pin (@Semantics.code_address) : Semantics.program -> String.string -> Word.word.
exact I.
Qed.

Lemma Specification_statements : True.
Proof.
pin (@Specification.apply_spec) : Syntax.spec -> list Word.word -> (Word.word -> HeapModel.hprop) -> HeapModel.hprop.
exact I.
Qed.

Lemma Access_statements : True.
Proof.
pin (@Access.at_address) : forall (P : HeapModel.hprop) (access : Word.word -> HeapModel.hprop) (a b : Word.word), a =
  b -> HeapModel.himp P (access a) -> HeapModel.himp P (access b).
pin (@Access.reads) : Word.word -> Word.word -> HeapModel.hprop.
pin (@Access.reads_byte) : Word.word -> Memory.byte -> HeapModel.hprop.
pin (@Access.writes) : Word.word -> Word.word -> HeapModel.hprop -> HeapModel.hprop.
pin (@Access.writes_byte) : Word.word -> Memory.byte -> HeapModel.hprop -> HeapModel.hprop.
pin (@Access.ptsto_read) : forall p v : Word.word, HeapModel.himp (HeapModel.ptsto p v) (Access.reads p v).
pin (@Access.ptsto_write) : forall p old v : Word.word, HeapModel.himp (HeapModel.ptsto p old) (Access.writes p v
  (HeapModel.ptsto p v)).
pin (@Access.ptsto_byte_read) : forall (p : Word.word) (b : Memory.byte), HeapModel.himp (HeapModel.ptsto_byte p b)
  (Access.reads_byte p b).
pin (@Access.ptsto_byte_write) : forall (p : Word.word) (old b : Memory.byte), HeapModel.himp (HeapModel.ptsto_byte p
  old) (Access.writes_byte p b (HeapModel.ptsto_byte p b)).
exact I.
Qed.

Lemma Arrays_statements : True.
Proof.
pin (@Arrays.array_read) : forall (ws : list Word.word) (p i : Word.word), BinInt.Z.lt (Word.to_Z i) (BinInt.Z.of_nat
  (@length Word.word ws)) -> HeapModel.himp (Arrays.array ws p) (Access.reads (Word.wadd p (Word.wmul (Word.of_Z
  (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))) i)) (@List.nth Word.word (WordFacts.to_nat i) ws (Word.of_Z
  BinNums.Z0))).
pin (@Arrays.array_write) : forall (ws : list Word.word) (p i v : Word.word), BinInt.Z.lt (Word.to_Z i)
  (BinInt.Z.of_nat (@length Word.word ws)) -> HeapModel.himp (Arrays.array ws p) (Access.writes (Word.wadd p
  (Word.wmul (Word.of_Z (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH)))) i)) v (Arrays.array (@Word.upd Word.word
  ws (WordFacts.to_nat i) v) p)).
pin (@Arrays.byte_array_read) : forall (bs : list Memory.byte) (p i : Word.word), BinInt.Z.lt (Word.to_Z i)
  (BinInt.Z.of_nat (@length Memory.byte bs)) -> HeapModel.himp (Arrays.byte_array bs p) (Access.reads_byte (Word.wadd
  p i) (@List.nth Memory.byte (WordFacts.to_nat i) bs Byte.x00)).
pin (@Arrays.byte_array_write) : forall (bs : list Memory.byte) (p i : Word.word) (b : Memory.byte), BinInt.Z.lt
  (Word.to_Z i) (BinInt.Z.of_nat (@length Memory.byte bs)) -> HeapModel.himp (Arrays.byte_array bs p)
  (Access.writes_byte (Word.wadd p i) b (Arrays.byte_array (@Word.upd Memory.byte bs (WordFacts.to_nat i) b) p)).
pin (@Arrays.frame_read_first) : forall (name : String.string) (old : Word.word) (slots : list (String.string *
  Word.word)) (sp : Word.word), HeapModel.himp (Arrays.frame ((name, old) :: slots) sp) (Access.reads sp old).
pin (@Arrays.frame_read_later) : forall (name : String.string) (old : Word.word) (slots : list (String.string *
  Word.word)) (sp a v : Word.word), HeapModel.himp (Arrays.frame slots (Word.wadd sp (Word.of_Z (BinNums.Zpos
  (BinNums.xO (BinNums.xO BinNums.xH)))))) (Access.reads a v) -> HeapModel.himp (Arrays.frame ((name, old) :: slots)
  sp) (Access.reads a v).
pin (@Arrays.frame_write_first) : forall (name : String.string) (old : Word.word) (slots : list (String.string *
  Word.word)) (sp v : Word.word), HeapModel.himp (Arrays.frame ((name, old) :: slots) sp) (Access.writes sp v
  (Arrays.frame ((name, v) :: slots) sp)).
pin (@Arrays.frame_write_later) : forall (name : String.string) (old : Word.word) (slots slots' : list (String.string
  * Word.word)) (sp a v : Word.word), HeapModel.himp (Arrays.frame slots (Word.wadd sp (Word.of_Z (BinNums.Zpos
  (BinNums.xO (BinNums.xO BinNums.xH)))))) (Access.writes a v (Arrays.frame slots' (Word.wadd sp (Word.of_Z
  (BinNums.Zpos (BinNums.xO (BinNums.xO BinNums.xH))))))) -> HeapModel.himp (Arrays.frame ((name, old) :: slots) sp)
  (Access.writes a v (Arrays.frame ((name, old) :: slots') sp)).
exact I.
Qed.

Lemma Block_statements : True.
Proof.
pin (@Block.Reach) : Syntax.spec -> list Syntax.expr -> Block.block.
pin (@Block.Step) : Syntax.instruction -> Block.block -> Block.block.
pin (@Block.Stop) : Block.block.
pin (@Block.Suppose) : Syntax.condition -> Block.block -> Block.block.
pin (@Block.Yield) : Syntax.expr -> Block.block.
pin (@Block.calls) : Semantics.program -> nat -> Word.word -> list Word.word -> (Word.word -> HeapModel.hprop) ->
  HeapModel.hprop.
pin (@Block.computed) : forall v : Word.word, @Some Word.word v = @Some Word.word v.
pin (@Block.computed_all) : forall vs : list Word.word, @Some (list Word.word) vs = @Some (list Word.word) vs.
pin (@Block.computed_fact) : forall fact : Prop, @Some Prop fact = @Some Prop fact.
pin (@Block.end_call) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (l :
  Syntax.locals) (P : HeapModel.hprop) (x : String.string) (e : Syntax.expr) (es : list Syntax.expr) (rest :
  Block.block) (f : Word.word) (vs : list Word.word), Semantics.eval prog l e = @Some Word.word f ->
  Semantics.eval_all prog l es = @Some (list Word.word) vs -> HeapModel.himp P (Block.calls prog bound f vs (fun r :
  Word.word => Block.wp_block prog bound rest (Syntax.set_local x r l) Q)) -> HeapModel.himp P (Block.wp_block prog
  bound (Block.Step (Syntax.Call x e es) rest) l Q).
pin (@Block.end_reach) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (l :
  Syntax.locals) (P : HeapModel.hprop) (s : Syntax.spec) (es : list Syntax.expr) (vs : list Word.word),
  Semantics.eval_all prog l es = @Some (list Word.word) vs -> HeapModel.himp P (Specification.apply_spec s vs Q) ->
  HeapModel.himp P (Block.wp_block prog bound (Block.Reach s es) l Q).
pin (@Block.end_stop) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (l :
  Syntax.locals) (P : HeapModel.hprop), HeapModel.himp P (Block.wp_block prog bound Block.Stop l Q).
pin (@Block.end_yield) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (l :
  Syntax.locals) (P : HeapModel.hprop) (e : Syntax.expr) (v : Word.word), Semantics.eval prog l e = @Some Word.word v
  -> HeapModel.himp P (Q v) -> HeapModel.himp P (Block.wp_block prog bound (Block.Yield e) l Q).
pin (@Block.step_suppose) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (l :
  Syntax.locals) (c : Syntax.condition) (rest : Block.block) (fact : Prop), Block.meaning prog l c = @Some Prop fact
  -> forall F : HeapModel.hprop, HeapModel.himp (HeapModel.star (HeapModel.pure fact) F) (Block.wp_block prog bound
  rest l Q) -> HeapModel.himp (HeapModel.star HeapModel.emp F) (Block.wp_block prog bound (Block.Suppose c rest) l Q).
pin (@Block.wp_block) : Semantics.program -> nat -> Block.block -> Syntax.locals -> (Word.word -> HeapModel.hprop) ->
  HeapModel.hprop.
exact I.
Qed.

Lemma Trace_statements : True.
Proof.
pin (@Trace.Assigned) : Word.word -> Trace.trace -> Trace.trace.
pin (@Trace.Cell) : HeapModel.hprop -> Trace.cells.
pin (@Trace.Cells) : Trace.cells -> Trace.cells -> Trace.cells.
pin (@Trace.Left) : Trace.place -> Trace.place.
pin (@Trace.Loaded) : forall (X : HeapModel.hprop) (a v : Word.word), HeapModel.himp X (Access.reads a v) ->
  Trace.place -> Trace.trace -> Trace.trace.
pin (@Trace.LoadedByte) : forall (X : HeapModel.hprop) (a : Word.word) (b : Memory.byte), HeapModel.himp X
  (Access.reads_byte a b) -> Trace.place -> Trace.trace -> Trace.trace.
pin (@Trace.NoCells) : Trace.cells.
pin (@Trace.Paused) : Trace.trace.
pin (@Trace.Right) : Trace.place -> Trace.place.
pin (@Trace.Stored) : forall (X : HeapModel.hprop) (a v : Word.word) (Y : HeapModel.hprop), HeapModel.himp X
  (Access.writes a v Y) -> Trace.place -> Trace.trace -> Trace.trace.
pin (@Trace.StoredByte) : forall (X : HeapModel.hprop) (a v : Word.word) (Y : HeapModel.hprop), HeapModel.himp X
  (Access.writes_byte a (Memory.byte_of_word v) Y) -> Trace.place -> Trace.trace -> Trace.trace.
pin (@Trace.This) : Trace.place.
pin (@Trace.run_trace) : forall (prog : Semantics.program) (bound : nat) (Q : Word.word -> HeapModel.hprop) (t :
  Trace.trace) (b : Block.block) (l : Syntax.locals) (c : Trace.cells) (b' : Block.block) (l' : Syntax.locals) (Z :
  HeapModel.hprop), (Trace.supplied b' l' Z t -> Trace.needs prog b' l' Z t b l c) -> forall F : HeapModel.hprop,
  HeapModel.himp (HeapModel.star Z F) (Block.wp_block prog bound b' l' Q) -> HeapModel.himp (HeapModel.star
  (Trace.all_cells c) F) (Block.wp_block prog bound b l Q).
pin (@Trace.supplied) : Block.block -> Syntax.locals -> HeapModel.hprop -> Trace.trace -> Prop.
exact I.
Qed.

Lemma standard_library_statements : True.
Proof.
pin (@Decimal.D0) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D1) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D2) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D3) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D4) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D5) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D6) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D7) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D8) : Decimal.uint -> Decimal.uint.
pin (@Decimal.D9) : Decimal.uint -> Decimal.uint.
pin (@Decimal.Nil) : Decimal.uint.
pin (@Logic.False) : Prop.
pin (@Logic.I) : True.
pin (@BinNums.N) : Set.
pin (@BinNat.N.add) : BinNums.N -> BinNums.N -> BinNums.N.
pin (@BinNat.N.ge) : BinNums.N -> BinNums.N -> Prop.
pin (@BinNat.N.gt) : BinNums.N -> BinNums.N -> Prop.
pin (@BinNat.N.le) : BinNums.N -> BinNums.N -> Prop.
pin (@BinNat.N.lt) : BinNums.N -> BinNums.N -> Prop.
pin (@BinNat.N.mul) : BinNums.N -> BinNums.N -> BinNums.N.
pin (@BinNat.N.of_nat) : nat -> BinNums.N.
pin (@BinNat.N.sub) : BinNums.N -> BinNums.N -> BinNums.N.
pin (@BinNat.N.to_nat) : BinNums.N -> nat.
pin (@BinNums.N0) : BinNums.N.
pin (@PeanoNat.Nat.add) : nat -> nat -> nat.
pin (@PeanoNat.Nat.le) : nat -> nat -> Prop.
pin (@PeanoNat.Nat.lt) : nat -> nat -> Prop.
pin (@PeanoNat.Nat.mul) : nat -> nat -> nat.
pin (@PeanoNat.Nat.of_num_uint) : Number.uint -> nat.
pin (@PeanoNat.Nat.sub) : nat -> nat -> nat.
pin (@BinNums.Npos) : BinNums.positive -> BinNums.N.
pin (@Number.UIntDecimal) : Decimal.uint -> Number.uint.
pin (@Datatypes.O) : nat.
pin (@Datatypes.S) : nat -> nat.
pin (@Logic.True) : Prop.
pin (@Word.wle) : Word.word -> Word.word -> Prop.
pin (@Word.wlt) : Word.word -> Word.word -> Prop.
pin (@BinNums.Z) : Set.
pin (@BinInt.Z.add) : BinNums.Z -> BinNums.Z -> BinNums.Z.
pin (@BinInt.Z.ge) : BinNums.Z -> BinNums.Z -> Prop.
pin (@BinInt.Z.gt) : BinNums.Z -> BinNums.Z -> Prop.
pin (@BinInt.Z.le) : BinNums.Z -> BinNums.Z -> Prop.
pin (@BinInt.Z.lt) : BinNums.Z -> BinNums.Z -> Prop.
pin (@BinInt.Z.mul) : BinNums.Z -> BinNums.Z -> BinNums.Z.
pin (@BinInt.Z.of_N) : BinNums.N -> BinNums.Z.
pin (@BinInt.Z.of_nat) : nat -> BinNums.Z.
pin (@BinInt.Z.opp) : BinNums.Z -> BinNums.Z.
pin (@BinInt.Z.sub) : BinNums.Z -> BinNums.Z -> BinNums.Z.
pin (@BinInt.Z.to_N) : BinNums.Z -> BinNums.N.
pin (@BinInt.Z.to_nat) : BinNums.Z -> nat.
pin (@BinNums.Z0) : BinNums.Z.
pin (@BinNums.Zneg) : BinNums.positive -> BinNums.Z.
pin (@BinNums.Zpos) : BinNums.positive -> BinNums.Z.
pin (@Logic.and) : Prop -> Prop -> Prop.
pin (@Datatypes.bool) : Set.
pin (@Logic.conj) : forall A B : Prop, A -> B -> A /\ B.
pin_up_to_universes (@Logic.eq) : forall A : Type, A -> A -> Prop.
pin_up_to_universes (@Logic.eq_refl) : forall (A : Type) (x : A), x = x.
pin (@Peano.ge) : nat -> nat -> Prop.
pin (@Peano.gt) : nat -> nat -> Prop.
pin (@Logic.iff) : Prop -> Prop -> Prop.
pin (@Peano.le) : nat -> nat -> Prop.
pin (@Peano.lt) : nat -> nat -> Prop.
pin (@Datatypes.nat) : Set.
pin (@Logic.not) : Prop -> Prop.
pin (@Logic.or) : Prop -> Prop -> Prop.
pin (@Logic.or_introl) : forall A B : Prop, A -> A \/ B.
pin (@Logic.or_intror) : forall A B : Prop, B -> A \/ B.
pin (@Logic.proj1) : forall A B : Prop, A /\ B -> A.
pin (@Logic.proj2) : forall A B : Prop, A /\ B -> B.
pin (@Datatypes.true) : bool.
pin (@BinNums.xH) : BinNums.positive.
pin (@BinNums.xI) : BinNums.positive -> BinNums.positive.
pin (@BinNums.xO) : BinNums.positive -> BinNums.positive.
exact I.
Qed.

(* The spelling of Iris's terms differs between its versions, so these use its notations. *)
From iris.bi Require Import bi.
From iris.proofmode Require Import base environments classes.

Lemma Iris_statements : True.
Proof.
pin (@base.ident.IAnon) : positive → ident.
pin (@base.Pos_succ) : positive → positive.
pin (@derived_connectives.bi_intuitionistically) : ∀ PROP : bi, PROP → PROP.
pin_up_to_universes (@environments.Enil) : ∀ A : Type, env A.
pin_up_to_universes (@environments.Esnoc) : ∀ A : Type, env A → ident → A → env A.
pin (@environments.Envs) : ∀ PROP : bi, env PROP → env PROP → positive → envs PROP.
pin (@environments.envs_entails) : ∀ PROP : bi, envs PROP → PROP → Prop.
pin (@IrisLogic.checked) : true = true.
pin (@IrisLogic.enter) : ∀ (PROP : bi) (Γp Γs : env PROP) (counter : positive) (Q : PROP), (IrisLogic.hypotheses PROP
  Γp Γs ⊢ Q) → envs_entails (Envs Γp Γs counter) Q.
pin (@IrisLogic.leave) : ∀ (PROP : bi) (Γp Γs : env PROP) (counter : positive) (Q : PROP), IrisLogic.well_named PROP
  Γp Γs = true → envs_entails (Envs Γp Γs counter) Q → IrisLogic.hypotheses PROP Γp Γs ⊢ Q.
pin (@IrisLogic.bi_logic) : ∀ (PROP : bi), Logic.SepLogic (@bi_entails PROP) (@bi_sep PROP) bi_emp.
pin (@IrisLogic.bi_equiv_law) : ∀ (PROP : bi), Logic.SepEquiv (@bi_entails PROP) (≡@{PROP}).
pin_up_to_universes (@IrisLogic.bi_exists_law) : ∀ (PROP : bi) (T : Type), Logic.SepExists (@bi_entails PROP) (@bi_sep
  PROP) T (@bi_exist PROP T).
pin (@IrisLogic.bi_pure_and) : ∀ (PROP : bi) (φ : Prop) (P : PROP), Logic.SepPure (@bi_entails PROP) (@bi_sep PROP)
  (⌜φ⌝ ∧ P)%I φ P.
pin (@IrisLogic.bi_and_pure) : ∀ (PROP : bi) (φ : Prop) (P : PROP), Logic.SepPure (@bi_entails PROP) (@bi_sep PROP) (P
  ∧ ⌜φ⌝)%I φ P.
pin (@IrisLogic.bi_affine_pure) : ∀ (PROP : bi) (φ : Prop), Logic.SepPure (@bi_entails PROP) (@bi_sep PROP) (<affine>
  ⌜φ⌝)%I φ emp%I.
pin (@IrisLogic.bi_pure_in_affine) : ∀ (PROP : bi) (φ : Prop), BiAffine PROP → Logic.SepPure (@bi_entails PROP)
  (@bi_sep PROP) ⌜φ⌝%I φ emp%I.
pin (@IrisLogic.bi_pure_in_linear) : ∀ (PROP : bi) (φ : Prop), Logic.SepPure (@bi_entails PROP) (@bi_sep PROP) ⌜φ⌝%I φ
  True%I.
pin (@IrisLogic.bi_top) : ∀ (PROP : bi), Logic.SepTop (@bi_entails PROP) True%I.
pin (@IrisLogic.bi_drop_box) : ∀ (PROP : bi) (P : PROP), Logic.SepDrop (@bi_entails PROP) emp%I (□ P)%I.
pin (@IrisLogic.bi_drop_any) : ∀ (PROP : bi) (P : PROP), BiAffine PROP → Logic.SepDrop (@bi_entails PROP) emp%I P.
pin (@IrisLogic.bi_drop_affine) : ∀ (PROP : bi) (P : PROP), Affine P → Logic.SepDrop (@bi_entails PROP) emp%I P.
pin (@IrisLogic.bi_copy_box) : ∀ (PROP : bi) (P : PROP), Logic.SepCopy (@bi_entails PROP) (@bi_sep PROP) (□ P)%I (□
  P)%I.
pin (@IrisLogic.bi_copy_content) : ∀ (PROP : bi) (P : PROP), Logic.SepCopy (@bi_entails PROP) (@bi_sep PROP) (□ P)%I
  P.
pin (@IrisLogic.bi_copy_persistent) : ∀ (PROP : bi) (P : PROP), Persistent P → Logic.SepCopy (@bi_entails PROP)
  (@bi_sep PROP) P P.
pin (@IrisLogic.bi_goal_wand) : ∀ (PROP : bi) (P Q : PROP), Logic.SepGoal (⊢ P -∗ Q) (P ⊢ Q).
pin (@IrisLogic.bi_goal_valid) : ∀ (PROP : bi) (P : PROP), Logic.SepGoal (⊢ P) (emp ⊢ P).
pin (@IrisLogic.bi_goal_curry) : ∀ (PROP : bi) (P Q R : PROP), Logic.SepGoal (P ⊢ Q -∗ R) (P ∗ Q ⊢ R).
pin_up_to_universes (@IrisLogic.length_of_insert) : ∀ (A : Type) (l : list A) (i : nat) (x : A), Logic.Simplifies
  (length (<[i:=x]> l)) (length l).
pin_up_to_universes (@IrisLogic.length_of_fmap) : ∀ (A B : Type) (f : A → B) (l : list A), Logic.Simplifies (length (f
  <$> l)) (length l).
pin_up_to_universes (@IrisLogic.length_of_replicate) : ∀ (A : Type) (n : nat) (x : A), Logic.Simplifies (length
  (replicate n x)) n.
pin (@IrisConnectives.bi_or_left) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) false P (P ∨
  Q)%I.
pin (@IrisConnectives.bi_or_right) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) false Q (P ∨
  Q)%I.
pin (@IrisConnectives.bi_and_apart) : ∀ (PROP : bi) (P Q : PROP), BiAffine PROP → Logic.SepBackward (@bi_entails PROP)
  false (P ∗ Q)%I (P ∧ Q)%I.
pin (@IrisConnectives.bi_and_left) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) false (P ∧ Q)%I
  P.
pin (@IrisConnectives.bi_and_right) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) false (P ∧ Q)%I
  Q.
pin (@IrisConnectives.bi_and_both) : ∀ (PROP : bi) (P Q R : PROP), Logic.SepSuffices (P ⊢ Q ∧ R) (P ⊢ Q) (P ⊢ R).
pin (@IrisConnectives.bi_wand_both) : ∀ (PROP : bi) (P Q R : PROP), Logic.SepSuffices (P ⊢ Q ∗-∗ R) (P ⊢ Q -∗ R) (P ⊢
  R -∗ Q).
pin (@IrisConnectives.bi_absorbing_goal) : ∀ (PROP : bi) (P Q : PROP), Logic.SepSuffices (P ⊢ Q) (P ⊢ Q ∗ True)
  (Absorbing Q).
pin (@IrisConnectives.bi_bupd_modality) : ∀ (PROP : bi) (H : BiBUpd PROP), Logic.SepModality (@bi_entails PROP)
  (@bi_sep PROP) (@bupd PROP _).
pin (@IrisConnectives.bi_fupd_modality) : ∀ (PROP : bi) (H : BiFUpd PROP) (E1 E2 : coPset.coPset), Logic.SepModality
  (@bi_entails PROP) (@bi_sep PROP) (fupd E1 E2).
pin (@IrisConnectives.bi_bupd_intro) : ∀ (PROP : bi) (H : BiBUpd PROP) (P : PROP), Logic.SepBackward (@bi_entails
  PROP) false P (|==> P)%I.
pin (@IrisConnectives.bi_fupd_intro) : ∀ (PROP : bi) (H : BiFUpd PROP) (E : coPset.coPset) (P : PROP),
  Logic.SepBackward (@bi_entails PROP) false P (|={E}=> P)%I.
pin (@IrisConnectives.bi_later_join) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) true (▷ P ∗ ▷
  Q)%I (▷ (P ∗ Q))%I.
pin_up_to_universes (@IrisConnectives.bi_later_pack) : ∀ (PROP : bi) (T : Type) (Φ : T → PROP), Logic.SepBackward
  (@bi_entails PROP) true (∃ x, ▷ Φ x)%I (▷ bi_exist Φ)%I.
pin (@IrisConnectives.bi_later_or) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) true (▷ P ∨ ▷
  Q)%I (▷ (P ∨ Q))%I.
pin (@IrisConnectives.bi_later_intro) : ∀ (PROP : bi) (P : PROP), Logic.SepBackward (@bi_entails PROP) false P (▷
  P)%I.
pin (@IrisConnectives.bi_later_split) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) true (▷ (P ∗
  Q))%I (▷ P ∗ ▷ Q)%I.
pin_up_to_universes (@IrisConnectives.bi_later_open) : ∀ (PROP : bi) (T : Type) (Φ : T → PROP), Inhabited T →
  Logic.SepForward (@bi_entails PROP) true (▷ bi_exist Φ)%I (∃ x, ▷ Φ x)%I.
pin (@IrisConnectives.bi_laterN_join) : ∀ (PROP : bi) (n : nat) (P Q : PROP), Logic.SepBackward (@bi_entails PROP)
  true (▷^n P ∗ ▷^n Q)%I (▷^n (P ∗ Q))%I.
pin (@IrisConnectives.bi_laterN_split) : ∀ (PROP : bi) (n : nat) (P Q : PROP), Logic.SepForward (@bi_entails PROP)
  true (▷^n (P ∗ Q))%I (▷^n P ∗ ▷^n Q)%I.
pin (@IrisConnectives.bi_laterN_intro) : ∀ (PROP : bi) (n : nat) (P : PROP), Logic.SepBackward (@bi_entails PROP)
  false P (▷^n P)%I.
pin (@IrisConnectives.bi_laterN_once) : ∀ (PROP : bi) (n : nat) (P : PROP), Logic.SepBackward (@bi_entails PROP) false
  (▷ P)%I (▷^(S n) P)%I.
pin (@IrisConnectives.bi_except_0_join) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) true (◇ P ∗
  ◇ Q)%I (◇ (P ∗ Q))%I.
pin (@IrisConnectives.bi_except_0_split) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) true (◇ (P
  ∗ Q))%I (◇ P ∗ ◇ Q)%I.
pin (@IrisConnectives.bi_except_0_intro) : ∀ (PROP : bi) (P : PROP), Logic.SepBackward (@bi_entails PROP) false P (◇
  P)%I.
pin (@IrisConnectives.bi_box_split) : ∀ (PROP : bi) (P Q : PROP), BiPositive PROP → Logic.SepForward (@bi_entails
  PROP) true (□ (P ∗ Q))%I (□ P ∗ □ Q)%I.
pin (@IrisConnectives.bi_box_copy) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) false (□ (P ∗
  Q))%I (P ∗ Q)%I.
pin (@IrisConnectives.bi_box_and) : ∀ (PROP : bi) (P Q : PROP), Logic.SepForward (@bi_entails PROP) true (□ (P ∧ Q))%I
  (□ P ∗ □ Q)%I.
pin_up_to_universes (@IrisConnectives.bi_box_open) : ∀ (PROP : bi) (T : Type) (Φ : T → PROP), Logic.SepForward
  (@bi_entails PROP) true (□ bi_exist Φ)%I (∃ x, □ Φ x)%I.
pin (@IrisConnectives.bi_box_pure) : ∀ (PROP : bi) (φ : Prop), Logic.SepForward (@bi_entails PROP) true (□ ⌜φ⌝)%I
  (<affine> ⌜φ⌝)%I.
pin (@IrisConnectives.bi_box_join) : ∀ (PROP : bi) (P Q : PROP), Logic.SepBackward (@bi_entails PROP) false (□ P ∗ □
  Q)%I (□ (P ∗ Q))%I.
pin (@IrisConnectives.bi_box_intro) : ∀ (PROP : bi) (P : PROP), Persistent P → Logic.SepBackward (@bi_entails PROP)
  false (<affine> P)%I (□ P)%I.
pin (@IrisConnectives.bi_persistently_intro) : ∀ (PROP : bi) (P : PROP), Logic.SepBackward (@bi_entails PROP) false (□
  P)%I (<pers> P)%I.
pin (@IrisConnectives.bi_affinely_intro) : ∀ (PROP : bi) (P : PROP), Affine P → Logic.SepBackward (@bi_entails PROP)
  true P (<affine> P)%I.
pin (@IrisConnectives.bi_affinely_from_box) : ∀ (PROP : bi) (P : PROP), Logic.SepBackward (@bi_entails PROP) false (□
  P)%I (<affine> P)%I.
pin (@IrisConnectives.bi_affinely_elim) : ∀ (PROP : bi) (P : PROP), Logic.SepForward (@bi_entails PROP) false
  (<affine> P)%I P.
pin (@IrisConnectives.bi_absorbingly_intro) : ∀ (PROP : bi) (P : PROP), Logic.SepBackward (@bi_entails PROP) true (P ∗
  True)%I (<absorb> P)%I.
pin (@IrisConnectives.bi_box_strip) : ∀ (PROP : bi) (M : PROP → PROP) (P : PROP), FromAssumption true (M P) P →
  Logic.SepForward (@bi_entails PROP) false (□ M P)%I (□ P)%I.
pin (@IrisConnectives.bi_from_sep) : ∀ (PROP : bi) (P Q R : PROP), FromSep P Q R → Logic.SepBackward (@bi_entails
  PROP) false (Q ∗ R)%I P.
pin (@IrisConnectives.bi_into_sep) : ∀ (PROP : bi) (P Q R : PROP), IntoSep P Q R → Logic.SepForward (@bi_entails PROP)
  false P (Q ∗ R)%I.
pin_up_to_universes (@IrisConnectives.bi_list_nil) : ∀ (PROP : bi) (T : Type) (Φ : nat → T → PROP), Logic.SepBackward
  (@bi_entails PROP) true emp%I (big_opL bi_sep Φ [])%I.
pin (@IrisConnectives.bi_fupd_frame_l) : ∀ (PROP : bi) (H : BiFUpd PROP) (E1 E2 : coPset.coPset) (P Q : PROP),
  Logic.SepBackward (@bi_entails PROP) false (P ∗ (|={E1,E2}=> Q))%I (|={E1,E2}=> P ∗ Q)%I.
pin (@IrisConnectives.bi_fupd_frame_r) : ∀ (PROP : bi) (H : BiFUpd PROP) (E1 E2 : coPset.coPset) (P Q : PROP),
  Logic.SepBackward (@bi_entails PROP) false ((|={E1,E2}=> P) ∗ Q)%I (|={E1,E2}=> P ∗ Q)%I.
exact I.
Qed.
