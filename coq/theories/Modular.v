(** Machine words of any width, and a checker for linear equations between them.

    An expression over words is read as the one over Z that has [to_Z] of each atom. [Arithmetic.linear] makes a polynomial
    of that, and an equation says that [of_Z] of a polynomial is zero. *)
From Coq Require Import Bool ZArith Lia List.
From Specular Require Import Logic.
From Specular Require Word Arithmetic.

Local Open Scope Z_scope.

(** [W] is the unsigned numbers of [width] bits, whose operations wrap around. *)
Class SepWord (W : Type@{sep}) (width : Z) (of_Z : Z -> W) (to_Z : W -> Z) (add sub mul : W -> W -> W) : Prop := {
  sep_width : 0 < width;
  sep_to_Z_of_Z : forall z, to_Z (of_Z z) = z mod 2 ^ width;
  sep_of_Z_to_Z : forall w, of_Z (to_Z w) = w;
  sep_to_Z_add : forall a b, to_Z (add a b) = (to_Z a + to_Z b) mod 2 ^ width;
  sep_to_Z_sub : forall a b, to_Z (sub a b) = (to_Z a - to_Z b) mod 2 ^ width;
  sep_to_Z_mul : forall a b, to_Z (mul a b) = (to_Z a * to_Z b) mod 2 ^ width;
}.

Global Instance bundled_word : SepWord Word.word 32 Word.of_Z Word.to_Z Word.wadd Word.wsub Word.wmul :=
  Build_SepWord _ 32 _ _ _ _ _ eq_refl Word.to_Z_of_Z Word.of_Z_to_Z Word.to_Z_add Word.to_Z_sub Word.to_Z_mul.

Inductive expr : Set :=
| Atom (position : nat) | OfZ (z : Arithmetic.expr Arithmetic.Integer)
| Add (a b : expr) | Sub (a b : expr) | Mul (a b : expr).

Inductive premises : Set :=
| NoPremise
| Exact (factor : Z) (f : Arithmetic.formula) (rest : premises)
| Congruent (factor : Z) (a b : expr) (rest : premises).

Inductive atoms (W : Type@{sep}) : Type :=
| NoAtom
| NatAtom (x : nat) (rest : atoms W)
| NAtom (x : N) (rest : atoms W)
| ZAtom (x : Z) (rest : atoms W)
| WordAtom (x : W) (rest : atoms W).

Fixpoint lift (e : expr) : Arithmetic.expr Arithmetic.Integer :=
  match e with
  | Atom position => Arithmetic.Atom _ position
  | OfZ z => z
  | Add a b => Arithmetic.Add _ (lift a) (lift b)
  | Sub a b => Arithmetic.ZSub (lift a) (lift b)
  | Mul a b => Arithmetic.Mul _ (lift a) (lift b)
  end.

Definition difference (env : Arithmetic.atoms) (a b : expr) : option Arithmetic.poly :=
  Arithmetic.linear env _ (Arithmetic.ZSub (lift a) (lift b)).

(** [period] is a multiple of the modulus: the modulus if that is known, and else 0. *)
Fixpoint discharge (period : Z) (env : Arithmetic.atoms) (given : premises) (rest : Arithmetic.poly) : bool :=
  match given with
  | NoPremise => forallb (fun c => (0 =? c) || (0 =? c mod period)) rest
  | Exact factor f given =>
      match Arithmetic.claim env f with
      | Some (Arithmetic.Zero, p) => discharge period env given (Arithmetic.combine (- factor) p rest)
      | _ => false
      end
  | Congruent factor a b given =>
      match difference env a b with
      | Some p => discharge period env given (Arithmetic.combine (- factor) p rest)
      | None => false
      end
  end.

Section Words.
Context (W : Type@{sep}) (width : Z) (of_Z : Z -> W) (to_Z : W -> Z) (add sub mul : W -> W -> W).
Local Notation "'modulus'" := (2 ^ width) (only parsing).

Fixpoint numbers (env : atoms W) : Arithmetic.atoms :=
  match env with
  | NoAtom _ => Arithmetic.NoAtom
  | NatAtom _ x rest => Arithmetic.NatAtom x (numbers rest)
  | NAtom _ x rest => Arithmetic.NAtom x (numbers rest)
  | ZAtom _ x rest => Arithmetic.ZAtom x (numbers rest)
  | WordAtom _ x rest => Arithmetic.ZAtom (to_Z x) (numbers rest)
  end.

Fixpoint word_at (position : nat) (env : atoms W) : W :=
  match position, env with
  | O, WordAtom _ x _ => x
  | O, ZAtom _ x _ => of_Z x
  | S earlier, (NatAtom _ _ rest | NAtom _ _ rest | ZAtom _ _ rest | WordAtom _ _ rest) => word_at earlier rest
  | _, _ => of_Z 0
  end.

Fixpoint value (env : atoms W) (e : expr) : W :=
  match e with
  | Atom position => word_at position env
  | OfZ z => of_Z (Arithmetic.value (numbers env) _ z)
  | Add a b => add (value env a) (value env b)
  | Sub a b => sub (value env a) (value env b)
  | Mul a b => mul (value env a) (value env b)
  end.

Fixpoint implies (env : atoms W) (given : premises) (goal : Prop) : Prop :=
  match given with
  | NoPremise => goal
  | Exact _ f rest => Arithmetic.holds (numbers env) f -> implies env rest goal
  | Congruent _ a b rest => value env a = value env b -> implies env rest goal
  end.

Definition check (is_fixed : bool) (env : atoms W) (given : premises) (a b : expr) : bool :=
  match difference (numbers env) a b with
  | Some p => discharge (if is_fixed then modulus else 0) (numbers env) given p
  | None => false
  end.

Context (law : SepWord W width of_Z to_Z add sub mul).
Local Set Default Proof Using "law".

Local Lemma wraps (z : Z) : to_Z (of_Z z) = z mod modulus.
Proof. apply law. Qed.

Local Lemma round_trip (w : W) : of_Z (to_Z w) = w.
Proof. apply law. Qed.

Local Lemma modulus_positive : 0 < modulus.
Proof. apply Z.pow_pos_nonneg; [|pose proof sep_width]; lia. Qed.

Local Lemma to_Z_injective (a b : W) : to_Z a = to_Z b -> a = b.
Proof. intros H. now rewrite <- (round_trip a), H, round_trip. Qed.

Local Lemma of_Z_equal (x y : Z) : of_Z x = of_Z y <-> (modulus | x - y).
Proof.
  pose proof modulus_positive. split.
  - intros equal. pose proof (f_equal to_Z equal) as E. rewrite !wraps in E. exists (x / modulus - y / modulus).
    rewrite !Z.mod_eq in E by lia. lia.
  - intros [k E]. apply to_Z_injective. rewrite !wraps. replace x with (y + k * modulus) by lia. apply Z_mod_plus_full.
Qed.

Local Lemma value_lift (env : atoms W) (e : expr) : value env e = of_Z (Arithmetic.value (numbers env) _ (lift e)).
Proof.
  induction e as [position|z|a Ha b Hb|a Ha b Hb|a Ha b Hb]; cbn; [|reflexivity|rewrite Ha, Hb; apply to_Z_injective..].
  - revert env. induction position as [|earlier IH]; intros []; cbn; auto using eq_sym, round_trip.
  - now rewrite sep_to_Z_add, !wraps, <- Zplus_mod.
  - now rewrite sep_to_Z_sub, !wraps, <- Zminus_mod.
  - now rewrite sep_to_Z_mul, !wraps, <- Zmult_mod.
Qed.

Local Lemma difference_correct (env : atoms W) (a b : expr) (p : Arithmetic.poly) :
  difference (numbers env) a b = Some p -> value env a = value env b <-> (modulus | Arithmetic.evaluate (numbers env) p).
Proof. intros H%Arithmetic.linear_correct. cbn in H. rewrite <- H, !value_lift. apply of_Z_equal. Qed.

Local Lemma dot_multiples (period : Z) (p : Arithmetic.poly) (xs : list Z) :
  (modulus | period) -> forallb (fun c => (0 =? c) || (0 =? c mod period)) p = true -> (modulus | Arithmetic.dot p xs).
Proof.
  intros divides. revert xs. induction p as [|c p IH]; intros xs; cbn [forallb Arithmetic.dot]; [intros _; apply Z.divide_0_r|].
  intros [H rest]%andb_prop. apply Z.divide_add_r; [apply Z.divide_mul_l|now apply IH].
  apply orb_prop in H as [<-%Z.eqb_eq|H%Z.eqb_eq]; [apply Z.divide_0_r|].
  rewrite (Z_div_mod_eq_full c period), <- H, Z.add_0_r. now apply Z.divide_mul_l.
Qed.

Local Lemma discharge_correct (period : Z) (env : atoms W) (P : Prop) (given : premises) (rest : Arithmetic.poly) :
  (modulus | period) -> discharge period (numbers env) given rest = true ->
  ((modulus | Arithmetic.evaluate (numbers env) rest) -> P) -> implies env given P.
Proof.
  intros divides. revert rest.
  assert (step : forall k x y, (modulus | x) -> (modulus | - k * x + y) -> (modulus | y)).
  { intros k x y. intros Hx. apply Z.divide_add_cancel_r, Z.divide_mul_r, Hx. }
  induction given as [|factor f given IH|factor a b given IH]; cbn [discharge implies]; intros rest H conclude.
  - now apply conclude, (dot_multiples period).
  - destruct (Arithmetic.claim _ f) as [[[] p]|] eqn:E; try discriminate. intros fact%(Arithmetic.claim_correct _ _ _ _ E).
    apply (IH _ H). rewrite Arithmetic.evaluate_combine. intros total. refine (conclude (step _ _ _ _ total)).
    rewrite fact. apply Z.divide_0_r.
  - destruct (difference _ a b) as [p|] eqn:E; [|discriminate]. intros fact%(difference_correct _ _ _ _ E).
    apply (IH _ H). rewrite Arithmetic.evaluate_combine. intros total. exact (conclude (step _ _ _ fact total)).
Qed.

Theorem check_correct (is_fixed : bool) (env : atoms W) (given : premises) (a b : expr) :
  check is_fixed env given a b = true -> implies env given (value env a = value env b).
Proof.
  unfold check. destruct (difference _ a b) as [p|] eqn:E; [|discriminate]. intros H.
  refine (discharge_correct _ _ _ _ _ _ H _); [|apply (difference_correct _ _ _ _ E)].
  destruct is_fixed; [apply Z.divide_refl|apply Z.divide_0_r].
Qed.

(** * Steps that are not linear *)

Lemma by_contradiction (a b : W) : (a <> b -> False) -> a = b.
Proof. intros H. apply to_Z_injective. destruct (Z.eq_dec (to_Z a) (to_Z b)); [easy|]. destruct H. congruence. Qed.

Lemma apart (a b : W) : a <> b -> (to_Z a < to_Z b -> False) -> (to_Z b < to_Z a -> False) -> False.
Proof. intros H ? ?. apply H, to_Z_injective. lia. Qed.

Lemma absurd (z : Z) : negb (0 =? z mod modulus) = true -> of_Z z = of_Z 0 -> False.
Proof. intros H equal. pose proof (f_equal to_Z equal) as E. rewrite !wraps, Zmod_0_l in E. now rewrite E in H. Qed.

Lemma word_facts (w : W) : of_Z (to_Z w) = w /\ 0 <= to_Z w /\ to_Z w < modulus.
Proof.
  split; [apply round_trip|]. rewrite <- (round_trip w), wraps. apply Z.mod_pos_bound, modulus_positive.
Qed.

Lemma no_wraparound (w : W) (z : Z) : 0 <= z -> z < modulus -> w = of_Z z -> to_Z w = z.
Proof. intros ? ? ->. rewrite wraps. now apply Z.mod_small. Qed.

Lemma known_word (w : W) (z : Z) : (0 <=? z) && (z <? modulus) = true -> w = of_Z z -> to_Z w = z.
Proof. intros [?%Z.leb_le ?%Z.ltb_lt]%andb_prop. now apply no_wraparound. Qed.
End Words.

(** In conversion these give way before any constant of the user's, which is therefore never unfolded. *)
Strategy expand [numbers word_at value implies].

Register SepWord as specular.Modular.SepWord.
Register bundled_word as specular.Modular.bundled_word.
Register Atom as specular.Modular.Atom.
Register OfZ as specular.Modular.OfZ.
Register Add as specular.Modular.Add.
Register Sub as specular.Modular.Sub.
Register Mul as specular.Modular.Mul.
Register NoPremise as specular.Modular.NoPremise.
Register Exact as specular.Modular.Exact.
Register Congruent as specular.Modular.Congruent.
Register NoAtom as specular.Modular.NoAtom.
Register NatAtom as specular.Modular.NatAtom.
Register NAtom as specular.Modular.NAtom.
Register ZAtom as specular.Modular.ZAtom.
Register WordAtom as specular.Modular.WordAtom.
Register check_correct as specular.Modular.check_correct.
Register by_contradiction as specular.Modular.by_contradiction.
Register apart as specular.Modular.apart.
Register absurd as specular.Modular.absurd.
Register word_facts as specular.Modular.word_facts.
Register no_wraparound as specular.Modular.no_wraparound.
Register known_word as specular.Modular.known_word.
