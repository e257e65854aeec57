(** A checker for linear arithmetic over nat, N, Z and words.

    A certificate gives each hypothesis a factor. The checker reads hypotheses and goal as polynomials over Z,
    and compares the goal with the weighted sum. Atoms are positions in an environment, so none is reduced. *)
From Coq Require Import Bool ZArith Lia List.
From Specular Require Import Logic Word.
From Specular Require Numbers.

Local Open Scope Z_scope.
Local Notation "'modulus'" := 4294967296 (only parsing).

(** * Syntax and meaning *)

Inductive sort : Set := Unary | Binary | Integer | Machine.

Definition carrier (s : sort) : Set :=
  match s with Unary => nat | Binary => N | Integer => Z | Machine => word end.

Inductive atoms : Set :=
| NoAtom
| NatAtom (x : nat) (rest : atoms)
| NAtom (x : N) (rest : atoms)
| ZAtom (x : Z) (rest : atoms)
| WordAtom (x : word) (rest : atoms).

Inductive expr : sort -> Set :=
| Atom (s : sort) (position : nat) : expr s
| Literal (s : sort) (x : carrier s) : expr s
| Add (s : sort) (a b : expr s) : expr s
| Mul (s : sort) (a b : expr s) : expr s
| Digits (digits : Decimal.uint) : expr Unary
| Succ (a : expr Unary) : expr Unary
| Opp (a : expr Integer) : expr Integer
| ZSub (a b : expr Integer) : expr Integer
| WordSub (a b : expr Machine) : expr Machine
| NatToN (a : expr Unary) : expr Binary
| NToNat (a : expr Binary) : expr Unary
| NatToZ (a : expr Unary) : expr Integer
| NToZ (a : expr Binary) : expr Integer
| ZToWord (a : expr Integer) : expr Machine.

Inductive relation : Set := Equal | AtMost | Below | AtLeast | Above.

Inductive formula : Set :=
| Is (s : sort) (r : relation) (a b : expr s)
| IsNot (s : sort) (r : relation) (a b : expr s).

Inductive premises : Set := NoPremise | Premise (factor : Z) (f : formula) (rest : premises).

Fixpoint skip (position : nat) (env : atoms) : atoms :=
  match position, env with
  | S earlier, (NatAtom _ rest | NAtom _ rest | ZAtom _ rest | WordAtom _ rest) => skip earlier rest
  | _, _ => env
  end.

Definition first (s : sort) (env : atoms) : carrier s :=
  match s with
  | Unary => match env with NatAtom x _ => x | _ => O end
  | Binary => match env with NAtom x _ => x | _ => N0 end
  | Integer => match env with ZAtom x _ => x | _ => Z0 end
  | Machine => match env with WordAtom x _ => x | _ => of_Z 0 end
  end.

Definition sum (s : sort) : carrier s -> carrier s -> carrier s :=
  match s with Unary => Nat.add | Binary => N.add | Integer => Z.add | Machine => wadd end.

Definition product (s : sort) : carrier s -> carrier s -> carrier s :=
  match s with Unary => Nat.mul | Binary => N.mul | Integer => Z.mul | Machine => wmul end.

Fixpoint value (env : atoms) (s : sort) (e : expr s) {struct e} : carrier s :=
  match e in expr s return carrier s with
  | Atom s position => first s (skip position env)
  | Literal _ x => x
  | Add s a b => sum s (value env s a) (value env s b)
  | Mul s a b => product s (value env s a) (value env s b)
  | Digits digits => Nat.of_num_uint (Number.UIntDecimal digits)
  | Succ a => S (value env _ a)
  | Opp a => Z.opp (value env _ a)
  | ZSub a b => Z.sub (value env _ a) (value env _ b)
  | WordSub a b => wsub (value env _ a) (value env _ b)
  | NatToN a => N.of_nat (value env _ a)
  | NToNat a => N.to_nat (value env _ a)
  | NatToZ a => Z.of_nat (value env _ a)
  | NToZ a => Z.of_N (value env _ a)
  | ZToWord a => of_Z (value env _ a)
  end.

Definition relates (s : sort) (r : relation) : carrier s -> carrier s -> Prop :=
  match s with
  | Unary => match r with Equal => eq | AtMost => le | Below => lt | AtLeast => ge | Above => gt end
  | Binary => match r with Equal => eq | AtMost => N.le | Below => N.lt | AtLeast => N.ge | Above => N.gt end
  | Integer => match r with Equal => eq | AtMost => Z.le | Below => Z.lt | AtLeast => Z.ge | Above => Z.gt end
  | Machine =>
      match r with
      | Equal => eq | AtMost => wle | Below => wlt | AtLeast => fun a b => wle b a | Above => fun a b => wlt b a
      end
  end.

Definition holds (env : atoms) (f : formula) : Prop :=
  match f with
  | Is s r a b => relates s r (value env s a) (value env s b)
  | IsNot s r a b => ~ relates s r (value env s a) (value env s b)
  end.

Fixpoint implies (env : atoms) (given : premises) (goal : Prop) : Prop :=
  match given with
  | NoPremise => goal
  | Premise _ f rest => holds env f -> implies env rest goal
  end.

(** * The checker *)

(** The constant, then the coefficient of each atom. *)
Definition poly : Set := list Z.

(** [k * p + q]. *)
Fixpoint combine (k : Z) (p q : poly) : poly :=
  match p, q with
  | nil, _ => q
  | a :: p, nil => k * a :: combine k p nil
  | a :: p, b :: q => k * a + b :: combine k p q
  end.

Definition vanishes (p : poly) : bool := forallb (Z.eqb 0) p.

Fixpoint variable (position : nat) : poly :=
  match position with O => 1 :: nil | S earlier => 0 :: variable earlier end.

Definition to_integer (s : sort) : carrier s -> Z :=
  match s with Unary => Z.of_nat | Binary => Z.of_N | Integer => fun z => z | Machine => to_Z end.

Definition starts_with (s : sort) (env : atoms) : bool :=
  match s, env with
  | Unary, NatAtom _ _ | Binary, NAtom _ _ | Integer, ZAtom _ _ | Machine, WordAtom _ _ => true
  | _, _ => false
  end.

Fixpoint read_digits (digits : Decimal.uint) (z : Z) : Z :=
  match digits with
  | Decimal.Nil => z
  | Decimal.D0 rest => read_digits rest (10 * z)
  | Decimal.D1 rest => read_digits rest (10 * z + 1)
  | Decimal.D2 rest => read_digits rest (10 * z + 2)
  | Decimal.D3 rest => read_digits rest (10 * z + 3)
  | Decimal.D4 rest => read_digits rest (10 * z + 4)
  | Decimal.D5 rest => read_digits rest (10 * z + 5)
  | Decimal.D6 rest => read_digits rest (10 * z + 6)
  | Decimal.D7 rest => read_digits rest (10 * z + 7)
  | Decimal.D8 rest => read_digits rest (10 * z + 8)
  | Decimal.D9 rest => read_digits rest (10 * z + 9)
  end.

Local Notation "'let?' x := e 'in' rest" := (match e with Some x => rest | None => None end)
  (at level 200, x name, only parsing).

Definition multiply (p q : poly) : option poly :=
  if vanishes (tl p) then Some (combine (hd 0 p) q nil)
  else if vanishes (tl q) then Some (combine (hd 0 q) p nil)
  else None.

Fixpoint linear (env : atoms) (s : sort) (e : expr s) {struct e} : option poly :=
  match e with
  | Atom s position => if starts_with s (skip position env) then Some (0 :: variable position) else None
  | Literal s x => Some (to_integer s x :: nil)
  | Add _ a b => let? p := linear env _ a in let? q := linear env _ b in Some (combine 1 q p)
  | Mul _ a b => let? p := linear env _ a in let? q := linear env _ b in multiply p q
  | Digits digits => Some (read_digits digits 0 :: nil)
  | Succ a => let? p := linear env _ a in Some (combine 1 (1 :: nil) p)
  | Opp a => let? p := linear env _ a in Some (combine (-1) p nil)
  | ZSub a b | WordSub a b => let? p := linear env _ a in let? q := linear env _ b in Some (combine (-1) q p)
  | NatToN a | NToNat a | NatToZ a | NToZ a | ZToWord a => linear env _ a
  end.

(** What a formula says of a polynomial. *)
Inductive kind : Set := Zero | Multiple | NotNegative.

(** [difference] is the left side minus the right. The order of words is not linear, so it is refused. *)
Definition claim_of (s : sort) (r : relation) (positive : bool) (difference : poly) : option (kind * poly) :=
  let at_least_zero k c := Some (NotNegative, combine k difference (c :: nil)) in
  match s, r, positive with
  | Machine, Equal, true => Some (Multiple, difference)
  | Machine, _, _ | _, Equal, false => None
  | _, Equal, true => Some (Zero, difference)
  | _, AtMost, true | _, Above, false => at_least_zero (-1) 0
  | _, Below, true | _, AtLeast, false => at_least_zero (-1) (-1)
  | _, AtLeast, true | _, Below, false => at_least_zero 1 0
  | _, Above, true | _, AtMost, false => at_least_zero 1 (-1)
  end.

Definition claim (env : atoms) (f : formula) : option (kind * poly) :=
  match f with
  | Is s r a b => let? p := linear env s a in let? q := linear env s b in claim_of s r true (combine (-1) q p)
  | IsNot s r a b => let? p := linear env s a in let? q := linear env s b in claim_of s r false (combine (-1) q p)
  end.

Definition admits (goal premise : kind) (factor : Z) : bool :=
  match goal, premise with
  | _, Zero | Multiple, Multiple => true
  | NotNegative, NotNegative => 0 <=? factor
  | _, _ => false
  end.

(** Whether [rest], the scaled goal less the premises, is too small to matter. *)
Definition negligible (goal : kind) (scale : Z) (rest : poly) : bool :=
  match goal with
  | Zero => (0 <? scale) && vanishes rest
  | Multiple => (1 =? scale) && forallb (fun c => 0 =? c mod modulus) rest
  | NotNegative => (0 <? scale) && vanishes (tl rest) && (0 <? scale + hd 0 rest)
  end.

Fixpoint discharge (env : atoms) (goal : kind) (scale : Z) (given : premises) (rest : poly) : bool :=
  match given with
  | NoPremise => negligible goal scale rest
  | Premise factor f given =>
      match claim env f with
      | Some (k, p) => admits goal k factor && discharge env goal scale given (combine (- factor) p rest)
      | None => false
      end
  end.

Definition check (env : atoms) (given : premises) (scale : Z) (goal : formula) : bool :=
  match claim env goal with
  | Some (k, p) => discharge env k scale given (combine scale p nil)
  | None => false
  end.

(** * Soundness *)

Fixpoint integers (env : atoms) : list Z :=
  match env with
  | NoAtom => nil
  | NatAtom x rest => Z.of_nat x :: integers rest
  | NAtom x rest => Z.of_N x :: integers rest
  | ZAtom x rest => x :: integers rest
  | WordAtom x rest => to_Z x :: integers rest
  end.

Fixpoint dot (p : poly) (xs : list Z) : Z :=
  match p with nil => 0 | c :: p => c * hd 0 xs + dot p (tl xs) end.

Definition evaluate (env : atoms) (p : poly) : Z := dot p (1 :: integers env).

Lemma dot_combine (k : Z) (p q : poly) (xs : list Z) : dot (combine k p q) xs = k * dot p xs + dot q xs.
Proof. revert q xs. induction p as [|a p IH]; intros [|b q] xs; cbn [combine dot]; rewrite ?IH; cbn [dot]; ring. Qed.

Lemma evaluate_combine (env : atoms) (k : Z) (p q : poly) :
  evaluate env (combine k p q) = k * evaluate env p + evaluate env q.
Proof. apply dot_combine. Qed.

Lemma evaluate_nil (env : atoms) : evaluate env nil = 0.
Proof. reflexivity. Qed.

Lemma evaluate_literal (env : atoms) (c : Z) : evaluate env (c :: nil) = c.
Proof. unfold evaluate. cbn [dot hd]. ring. Qed.

Local Ltac expand := rewrite ?evaluate_combine, ?evaluate_literal, ?evaluate_nil in *.

Lemma dot_vanishes (p : poly) (xs : list Z) : vanishes p = true -> dot p xs = 0.
Proof.
  revert xs. induction p as [|c p IH]; intros xs; [reflexivity|].
  intros [<-%Z.eqb_eq rest]%andb_prop. cbn [dot]. now rewrite IH.
Qed.

Lemma evaluate_constant (env : atoms) (p : poly) : vanishes (tl p) = true -> evaluate env p = hd 0 p.
Proof. destruct p; [reflexivity|]. unfold evaluate. cbn [dot hd tl]. intros H. rewrite dot_vanishes by exact H. ring. Qed.

Lemma dot_multiples (p : poly) (xs : list Z) :
  forallb (fun c => 0 =? c mod modulus) p = true -> (modulus | dot p xs).
Proof.
  revert xs. induction p as [|c p IH]; intros xs; [auto using Z.divide_0_r|].
  intros [head%Z.eqb_eq rest]%andb_prop. apply Z.divide_add_r; [|now apply IH].
  now apply Z.divide_mul_l, Z.mod_divide.
Qed.

Lemma dot_variable (s : sort) (position : nat) (env : atoms) :
  starts_with s (skip position env) = true ->
  dot (variable position) (integers env) = to_integer s (first s (skip position env)).
Proof.
  revert env. induction position as [|position IH]; intros env.
  - destruct s, env; try discriminate; intros _; cbn [variable dot integers hd skip first to_integer]; ring.
  - destruct env; [now destruct s|..]; apply IH.
Qed.

Lemma read_digits_correct (digits : Decimal.uint) (n : nat) :
  Z.of_nat (Nat.of_uint_acc digits n) = read_digits digits (Z.of_nat n).
Proof.
  revert n. induction digits; intros n; cbn [Nat.of_uint_acc read_digits]; [reflexivity|..];
    rewrite IHdigits, Nat.tail_mul_spec; f_equal; lia.
Qed.

Lemma multiply_correct (env : atoms) (p q r : poly) :
  multiply p q = Some r -> evaluate env r = evaluate env p * evaluate env q.
Proof.
  unfold multiply. destruct (vanishes (tl p)) eqn:constant; [|clear constant].
  2: destruct (vanishes (tl q)) eqn:constant; [|discriminate].
  all: intros [= <-]; expand; rewrite (evaluate_constant _ _ constant); ring.
Qed.

Definition wrap (s : sort) (z : Z) : Z := match s with Machine => z mod modulus | _ => z end.

Local Ltac read_parts :=
  repeat match goal with
  | IH : forall p, linear ?env ?s ?a = Some p -> _ |- _ =>
      destruct (linear env s a); [specialize (IH _ eq_refl) | discriminate]
  end.

Lemma linear_correct (env : atoms) (s : sort) (e : expr s) (p : poly) :
  linear env s e = Some p -> to_integer s (value env s e) = wrap s (evaluate env p).
Proof.
  assert (wrap_integer : forall s x, to_integer s x = wrap s (to_integer s x)).
  { intros [] x; try reflexivity. symmetry. apply Z.mod_small, to_Z_range. }
  revert p. induction e; cbn [linear value]; intros p; read_parts.
  - destruct (starts_with s (skip position env)) eqn:sorted; intros [= <-].
    rewrite wrap_integer. f_equal. symmetry. exact (dot_variable _ _ _ sorted).
  - intros [= <-]. expand. apply wrap_integer.
  - intros [= <-]. expand. destruct s; cbn [to_integer sum wrap] in *; try lia.
    rewrite to_Z_add, IHe1, IHe2, <- Zplus_mod. f_equal. ring.
  - intros ->%(multiply_correct env). destruct s; cbn [to_integer product wrap] in *; try (rewrite <- IHe1, <- IHe2; lia).
    now rewrite to_Z_mul, IHe1, IHe2, <- Zmult_mod.
  - intros [= <-]. expand. apply (read_digits_correct digits O).
  - intros [= <-]. change (Z.of_nat (S (value env _ e)) = evaluate env (combine 1 (1 :: nil) p0)).
    expand. cbn [to_integer wrap] in *. lia.
  - intros [= <-]. expand. cbn [to_integer wrap] in *. lia.
  - intros [= <-]. expand. cbn [to_integer wrap] in *. lia.
  - intros [= <-]. expand. cbn [to_integer wrap] in *. rewrite to_Z_sub, IHe1, IHe2, <- Zminus_mod. f_equal. ring.
  - intros [= <-]. cbn [to_integer wrap] in *. lia.
  - intros [= <-]. cbn [to_integer wrap] in *. lia.
  - now intros [= <-].
  - now intros [= <-].
  - intros [= <-]. cbn [to_integer wrap] in *. now rewrite to_Z_of_Z, IHe.
Qed.

Definition satisfies (k : kind) (z : Z) : Prop :=
  match k with Zero => z = 0 | Multiple => (modulus | z) | NotNegative => 0 <= z end.

Lemma equal_words (a b : word) (x y : Z) :
  to_Z a = x mod modulus -> to_Z b = y mod modulus -> a = b <-> (modulus | -1 * y + x).
Proof.
  intros Ha Hb. rewrite <- Z.mod_divide by discriminate.
  split; [intros <- | intros H; apply to_Z_inj]; Z.div_mod_to_equations; lia.
Qed.

Lemma claim_of_correct (env : atoms) (s : sort) (r : relation) (positive : bool) (a b : carrier s) (p q c : poly) k :
  to_integer s a = wrap s (evaluate env p) -> to_integer s b = wrap s (evaluate env q) ->
  claim_of s r positive (combine (-1) q p) = Some (k, c) ->
  (if positive then relates s r a b else ~ relates s r a b) <-> satisfies k (evaluate env c).
Proof.
  destruct s, r, positive; try discriminate; cbn [to_integer wrap relates carrier] in *; intros Ha Hb [= <- <-];
    cbn [satisfies]; expand; try lia.
  now apply equal_words.
Qed.

Lemma claim_correct (env : atoms) (f : formula) (k : kind) (c : poly) :
  claim env f = Some (k, c) -> holds env f <-> satisfies k (evaluate env c).
Proof.
  destruct f as [s r a b | s r a b]; cbn [claim holds];
    (destruct (linear env s a) eqn:Ha; [|discriminate]); (destruct (linear env s b) eqn:Hb; [|discriminate]).
  - apply (claim_of_correct env s r true); now apply linear_correct.
  - apply (claim_of_correct env s r false); now apply linear_correct.
Qed.

Lemma negligible_correct (env : atoms) (k : kind) (scale goal : Z) (rest : poly) :
  negligible k scale rest = true -> satisfies k (scale * goal - evaluate env rest) -> satisfies k goal.
Proof.
  destruct k; cbn [negligible satisfies]; rewrite !andb_true_iff, ?Z.ltb_lt, ?Z.eqb_eq.
  - intros [positive zero]. unfold evaluate. rewrite dot_vanishes by exact zero. nia.
  - intros [<- [n multiple]%(dot_multiples _ (1 :: integers env))] [m H]. exists (m + n). unfold evaluate in H. lia.
  - intros [[positive constant] small]. rewrite evaluate_constant by exact constant. nia.
Qed.

Lemma admits_correct (goal premise : kind) (factor x total : Z) :
  admits goal premise factor = true -> satisfies premise x -> satisfies goal total ->
  satisfies goal (total + factor * x).
Proof.
  destruct goal, premise; try discriminate; cbn [admits satisfies]; rewrite ?Z.leb_le; try nia.
  - intros _ ->. now rewrite Z.mul_0_r, Z.add_0_r.
  - auto using Z.divide_add_r, Z.divide_mul_r.
Qed.

Lemma discharge_correct (env : atoms) (k : kind) (scale goal : Z) (P : Prop) (given : premises) (rest : poly) :
  (satisfies k goal -> P) -> discharge env k scale given rest = true ->
  satisfies k (scale * goal - evaluate env rest) -> implies env given P.
Proof.
  intros enough. revert rest. induction given as [|factor f given IH]; cbn [discharge implies]; intros rest.
  - eauto using negligible_correct.
  - destruct (claim env f) as [[premise p]|] eqn:claimed; [|discriminate].
    intros [admitted checked]%andb_prop so_far fact%(claim_correct _ _ _ _ claimed). apply (IH _ checked). expand.
    replace (scale * goal - _) with (scale * goal - evaluate env rest + factor * evaluate env p) by ring.
    now apply (admits_correct k premise).
Qed.

Theorem check_correct (env : atoms) (given : premises) (scale : Z) (goal : formula) :
  check env given scale goal = true -> implies env given (holds env goal).
Proof.
  unfold check. destruct (claim env goal) as [[k p]|] eqn:claimed; [|discriminate]. intros checked.
  apply (discharge_correct env k scale (evaluate env p) _ _ _ (proj2 (claim_correct _ _ _ _ claimed)) checked).
  expand. rewrite Z.add_0_r, Z.sub_diag. destruct k; cbn [satisfies]; auto using Z.divide_0_r, Z.le_refl.
Qed.

(** Stands between two runs of the checker, whose environments the kernel would otherwise compare. *)
Lemma stated (P : Prop) : P -> P.
Proof. trivial. Qed.

(** * Steps that are not linear *)

Lemma by_contradiction (s : sort) (r : relation) (a b : carrier s) : (~ relates s r a b -> False) -> relates s r a b.
Proof. destruct s, r; cbn [relates carrier] in *; unfold wle, wlt; try lia. now destruct (word_eq_dec a b). Qed.

Lemma apart (s : sort) (a b : carrier s) :
  ~ relates s Equal a b -> (relates s Below a b -> False) -> (relates s Below b a -> False) -> False.
Proof.
  destruct s; cbn [relates carrier] in *; unfold wlt; try lia.
  intros different below above. apply different, to_Z_inj. lia.
Qed.

Lemma absurd_bound : 0 <= -1 -> False.
Proof. lia. Qed.

Lemma absurd_word : of_Z (-2147483648) = of_Z 0 -> False.
Proof. discriminate. Qed.

Lemma nat_range (n : nat) : 0 <= Z.of_nat n.
Proof. lia. Qed.

Lemma N_range (n : N) : 0 <= Z.of_N n.
Proof. lia. Qed.

Lemma word_facts (w : word) : of_Z (to_Z w) = w /\ 0 <= to_Z w /\ to_Z w < modulus.
Proof. split; [apply of_Z_to_Z | apply to_Z_range]. Qed.

Lemma no_wraparound (w : word) (z : Z) : 0 <= z -> z < modulus -> w = of_Z z -> to_Z w = z.
Proof. intros low high ->. now apply to_Z_of_Z_small. Qed.

Lemma known_word (w : word) (z : Z) : in_word_range z = true -> w = of_Z z -> to_Z w = z.
Proof. intros [low%Z.leb_le high%Z.ltb_lt]%andb_prop. now apply no_wraparound. Qed.

Lemma nat_sub_bounds (a b : nat) : (a - b <= a /\ a <= a - b + b)%nat.
Proof. lia. Qed.

Lemma nat_sub_exact (a b : nat) : (b <= a -> a - b + b = a)%nat.
Proof. lia. Qed.

Lemma nat_sub_truncated (a b : nat) : (a <= b -> a - b = 0)%nat.
Proof. lia. Qed.

Lemma N_sub_bounds (a b : N) : (a - b <= a /\ a <= a - b + b)%N.
Proof. lia. Qed.

Lemma N_sub_exact (a b : N) : (b <= a -> a - b + b = a)%N.
Proof. lia. Qed.

Lemma N_sub_truncated (a b : N) : (a <= b -> a - b = 0)%N.
Proof. lia. Qed.

Lemma to_nat_exact (z : Z) : 0 <= z -> Z.of_nat (Z.to_nat z) = z.
Proof. lia. Qed.

Lemma to_N_exact (z : Z) : 0 <= z -> Z.of_N (Z.to_N z) = z.
Proof. lia. Qed.

#[global] Instance nat_pred (n : nat) : Simplifies (Nat.pred n) (n - 1)%nat.
Proof. split. lia. Qed.

#[global] Instance N_succ (n : N) : Simplifies (N.succ n) (n + 1)%N.
Proof. split. lia. Qed.

#[global] Instance N_pred (n : N) : Simplifies (N.pred n) (n - 1)%N.
Proof. split. lia. Qed.

#[global] Instance Z_succ (z : Z) : Simplifies (Z.succ z) (z + 1).
Proof. now split. Qed.

#[global] Instance Z_pred (z : Z) : Simplifies (Z.pred z) (z - 1).
Proof. now split. Qed.

#[global] Instance word_modulus : Simplifies (2 ^ 32) modulus.
Proof. now split. Qed.

(** In conversion these give way before any constant of the user's, which is therefore never unfolded. *)
Strategy expand [carrier skip first sum product value relates holds implies].

Register Unary as specular.Arithmetic.Unary.
Register Binary as specular.Arithmetic.Binary.
Register Integer as specular.Arithmetic.Integer.
Register Machine as specular.Arithmetic.Machine.
Register NoAtom as specular.Arithmetic.NoAtom.
Register NatAtom as specular.Arithmetic.NatAtom.
Register NAtom as specular.Arithmetic.NAtom.
Register ZAtom as specular.Arithmetic.ZAtom.
Register WordAtom as specular.Arithmetic.WordAtom.
Register Atom as specular.Arithmetic.Atom.
Register Literal as specular.Arithmetic.Literal.
Register Add as specular.Arithmetic.Add.
Register Mul as specular.Arithmetic.Mul.
Register Digits as specular.Arithmetic.Digits.
Register Succ as specular.Arithmetic.Succ.
Register Opp as specular.Arithmetic.Opp.
Register ZSub as specular.Arithmetic.ZSub.
Register WordSub as specular.Arithmetic.WordSub.
Register NatToN as specular.Arithmetic.NatToN.
Register NToNat as specular.Arithmetic.NToNat.
Register NatToZ as specular.Arithmetic.NatToZ.
Register NToZ as specular.Arithmetic.NToZ.
Register ZToWord as specular.Arithmetic.ZToWord.
Register Equal as specular.Arithmetic.Equal.
Register AtMost as specular.Arithmetic.AtMost.
Register Below as specular.Arithmetic.Below.
Register AtLeast as specular.Arithmetic.AtLeast.
Register Above as specular.Arithmetic.Above.
Register Is as specular.Arithmetic.Is.
Register IsNot as specular.Arithmetic.IsNot.
Register NoPremise as specular.Arithmetic.NoPremise.
Register Premise as specular.Arithmetic.Premise.
Register check_correct as specular.Arithmetic.check_correct.
Register stated as specular.Arithmetic.stated.
Register by_contradiction as specular.Arithmetic.by_contradiction.
Register apart as specular.Arithmetic.apart.
Register absurd_bound as specular.Arithmetic.absurd_bound.
Register absurd_word as specular.Arithmetic.absurd_word.
Register nat_range as specular.Arithmetic.nat_range.
Register N_range as specular.Arithmetic.N_range.
Register word_facts as specular.Arithmetic.word_facts.
Register no_wraparound as specular.Arithmetic.no_wraparound.
Register known_word as specular.Arithmetic.known_word.
Register nat_sub_bounds as specular.Arithmetic.nat_sub_bounds.
Register nat_sub_exact as specular.Arithmetic.nat_sub_exact.
Register nat_sub_truncated as specular.Arithmetic.nat_sub_truncated.
Register N_sub_bounds as specular.Arithmetic.N_sub_bounds.
Register N_sub_exact as specular.Arithmetic.N_sub_exact.
Register N_sub_truncated as specular.Arithmetic.N_sub_truncated.
Register to_nat_exact as specular.Arithmetic.to_nat_exact.
Register to_N_exact as specular.Arithmetic.to_N_exact.
