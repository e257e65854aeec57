(* What the provers must and must not prove, over the bundled heap logic. *)
From Coq Require Import List ZArith Lia.
From Specular Require Import Heap.
Import ListNotations.
Set Warnings "-abstract-large-number".

Ltac solves := intros; sep_solve.
Ltac refuses := intros; assert_fails sep_solve.
Definition fact (P : Prop) : Prop := emp ⊢ ⌜P⌝.
Ltac proves := unfold fact; solves.
Ltac fails := unfold fact; refuses.

Section Logic.
Context (P Q : nat -> Prop) (f : nat -> nat) (g : nat -> nat -> nat) (a b c : nat).

Goal fact True. Proof. proves. Qed.
Goal a = b -> fact (b = a). Proof. proves. Qed.
Goal a <> b -> fact (b <> a). Proof. proves. Qed.
Goal (a = b -> False) -> fact (b <> a). Proof. proves. Qed.
Goal a <> b -> fact (b = a -> False). Proof. proves. Qed.
Goal a = b /\ P a /\ c = b -> fact (P c /\ a = c). Proof. proves. Qed.
Goal a = b -> ~ P a -> fact (~ P b). Proof. proves. Qed.
Goal P a -> ~ P b -> fact (a <> b). Proof. proves. Qed.
Goal f a <> f b -> fact (a <> b). Proof. proves. Qed.
Goal a = b -> f b = c -> fact (g (f a) a = g c b). Proof. proves. Qed.
Goal f (f (f a)) = a -> f (f (f (f (f a)))) = a -> fact (f a = a). Proof. proves. Qed.
Goal P a -> fact (Q a \/ P a). Proof. proves. Qed.
Goal P a \/ Q a -> fact (P a \/ Q a). Proof. proves. Qed.
Goal P a -> fact (a = b -> P b). Proof. proves. Qed.
Goal (forall x, P x) -> P a -> fact (forall y, P y). Proof. proves. Qed.
Goal a = b -> a <> b -> fact (P a). Proof. proves. Qed.
Goal P a -> emp ⊢ ∃ x, ⌜P x /\ x = a⌝. Proof. solves. Qed.
Goal let d := f a in a = b -> fact (d = f b). Proof. proves. Qed.
Goal forall R S : Prop, R = S -> R -> fact S. Proof. proves. Qed.
Goal a = b -> fact (P a <-> P b). Proof. proves. Qed.
Goal P a -> fact (P b). Proof. fails. Abort.
Goal f a = f b -> fact (a = b). Proof. fails. Abort.
Goal a <> b -> b <> c -> fact (a <> c). Proof. fails. Abort.
End Logic.

Section Constructors.
Context (x y : nat) (l k m : list nat) (sll : list nat -> nat -> hprop).

Goal x :: l = y :: k -> fact (y = x /\ l = k). Proof. proves. Qed.
Goal m = x :: l -> m = y :: k -> fact (k = l). Proof. proves. Qed.
Goal fact (x :: l <> []). Proof. proves. Qed.
Goal x <> y -> fact (Some (x, l) <> Some (y, k)). Proof. proves. Qed.
Goal fact ([Some true] <> [Some false]). Proof. proves. Qed.
Goal l = [] -> l = x :: k -> sll l x ⊢ emp. Proof. solves. Qed.
Goal l = x :: m -> sll l y ⊢ ∃ z rest, sll (z :: rest) y. Proof. solves. Qed.
Goal l = x :: m -> m = y :: k -> sll l y ⊢ ∃ a b rest, sll (a :: b :: rest) y ∗ ⌜b = y⌝. Proof. solves. Qed.
Goal sll l y ⊢ ∃ z rest, sll (z :: rest) y. Proof. refuses. Abort.
Goal forall p, fact (Zpos p <> 0%Z /\ 3%positive <> 5%positive). Proof. proves. Qed.
Goal fact (x :: l <> y :: k). Proof. fails. Abort.
Goal cons x = cons y -> fact (x = y). Proof. fails. Abort.
Goal forall (A B : Prop) (a : A) (b : B), fact (@or_introl A B a <> or_intror b). Proof. fails. Abort.
End Constructors.

Definition large : Type := Type.
Definition address : Set := nat.
Polymorphic Inductive stream@{u} (A : Type@{u}) : Type@{u} := Stop | More (a : A) (rest : stream A).
#[projections(primitive)] Record block : Set := { base : nat; cells : list nat }.

Section Types.
Context {K : Type} (own : forall T : Type, T -> hprop) (at_ : K -> list K -> hprop) (size : Type -> nat).
Context (V : nat -> Type) (vec : forall n, V n -> nat -> hprop).

Goal forall a b l k, a :: l = b :: k -> at_ a k ⊢ at_ b l. Proof. solves. Qed.
Goal forall a b : K, a = b -> own _ (a, [a]) ⊢ own _ (b, [b]). Proof. solves. Qed.
Goal forall A B : list Type, A = B -> own _ A ⊢ own _ B. Proof. solves. Qed.
Goal forall (l : list Type) T, fact (T :: l <> []). Proof. proves. Qed.
Goal forall (a : K) l, fact (0 < length (a :: l)). Proof. proves. Qed.
Goal forall n (v : V n) a b, a = b -> vec n v a ⊢ vec n v b. Proof. solves. Qed.
Goal forall n m (v : V n) (w : V m), n = m -> vec n v 0 ⊢ vec m w 0. Proof. refuses. Abort.
Goal forall n m (d : forall n, V n), n = m -> vec n (d n) 0 ⊢ vec m (d m) 0. Proof. refuses. Abort.
Goal forall a b, size nat = a -> size bool = b -> fact (a = b). Proof. fails. Abort.
Goal size nat = 4 -> size bool = 1 -> fact (size bool < size nat). Proof. proves. Qed.
Goal forall (A : Set) (B : Type) (F : Set -> hprop), @eq Type A B -> @eq Type B nat -> F A ⊢ F nat. Proof. refuses. Abort.
Goal forall a b : nat, a = b -> (∃ F : nat -> hprop, F a ∗ own _ F) ⊢ ∃ F : nat -> hprop, own _ F ∗ F b. Proof. solves. Qed.
Goal forall a b (own : nat -> hprop), (∃ x, ⌜x = a + 1⌝ ∗ ⌜b = x⌝ ∗ own b) ⊢ own (S a). Proof. solves. Qed.
Goal forall (A B : Prop) (F : Prop -> hprop), @eq large A B -> F A ⊢ F B. Proof. refuses. Abort.
Goal forall A B : Prop, @Some Type A = @Some Type B -> A -> fact B. Proof. fails. Abort.
Goal forall (A B : Type) (a b : nat), (A, a) = (B, b) -> fact (b = a). Proof. proves. Qed.
Goal forall a b s t, More K a s = More K b t -> at_ a [] ⊢ at_ b [] ∗ ⌜More K a s <> Stop K⌝. Proof. solves. Qed.
Goal forall x y : block, x = y -> fact (base x + 1 = S (base y)). Proof. proves. Qed.
Goal forall a b : address, a <> b -> a <= b -> fact (a < b). Proof. proves. Qed.
Goal forall a b, a = b -> own _ (@id (nat -> nat) S a) ⊢ own _ (@id (nat -> nat) S b). Proof. solves. Qed.
End Types.

Section Offsets.
Context (pt : nat -> nat -> hprop) (ptn : N -> hprop) (ptz : Z -> hprop).

Goal forall p q r v, q = p + 4 -> r = 4 + q -> pt r v ⊢ ∃ x, pt (p + 8) x. Proof. solves. Qed.
Goal forall p q, q = S p -> pt (q + 2 * p) 0 ⊢ pt (p * 3 + 1) 0. Proof. solves. Qed.
Goal forall p, pt (p + 8192) 0 ⊢ pt (8000 + p + 192) 0. Proof. solves. Qed.
Goal forall p, pt (Init.Nat.add p 1) 0 ⊢ pt (PeanoNat.Nat.add 1 p) 0. Proof. solves. Qed.
Goal forall p q, (q = p + 4)%N -> ptn (q + 4) ⊢ ptn (N.succ p + 7). Proof. solves. Qed.
Goal forall p q, (q = p - 4)%Z -> ptz (- q) ⊢ ptz (BinIntDef.Z.add 4 (- p)). Proof. solves. Qed.
Goal forall p, ptz (p + 340282366920938463463374607431768211457) ⊢ ptz (1 + p + 340282366920938463463374607431768211456).
Proof. solves. Qed.
Goal forall p, ptz (p + 18446744073709551616) ⊢ ptz p. Proof. refuses. Abort.
Goal forall p q : nat, q = p + 4 -> fact (q <> p /\ q <> 0). Proof. proves. Qed.
Goal forall p q : Z, p <> q -> fact (p + 4 <> 4 + q)%Z. Proof. proves. Qed.
Goal forall p q : Z, (2 * p = 2 * q + 4)%Z -> ptz p ⊢ ptz (q + 2). Proof. solves. Qed.
Goal forall p q : Z, fact (2 * p <> 2 * q + 1)%Z. Proof. proves. Qed.
Goal forall n, pt (n + 4 - 4) 0 ⊢ pt n 0. Proof. solves. Qed.
Goal forall n, n <> 0 -> pt (S (n - 1)) 0 ⊢ pt n 0. Proof. solves. Qed.
Goal forall n, pt (S (n - 1)) 0 ⊢ pt n 0. Proof. refuses. Abort.
Goal forall (f : nat -> nat) a b, a = b + 1 -> pt (f a + 1) 0 ⊢ pt (S (f (1 + b))) 0. Proof. solves. Qed.
Goal forall (x : nat) l k p q, l = x :: k -> q = p + 4 * length l -> pt q 0 ⊢ pt (p + 4 + 4 * length k) 0.
Proof. solves. Qed.
Goal forall p r, exists q, r = q + 4 -> pt 0 p ∗ pt r 1 ⊢ pt 0 q ∗ pt (4 + p) 1.
Proof. intros p r. eexists. solves. Qed.

(* Running any of these powers would never end. *)
Goal forall q, q = Nat.pow 9 30 + 4 -> pt q (Nat.pow 9 31) ⊢ pt (2 + Nat.pow 9 30 + 2) (Nat.pow 9 31 + 0).
Proof. solves. Qed.
Goal forall q, Nat.pow 9 30 < q -> q <= Nat.pow 9 31 - 1 -> fact (Nat.pow 9 30 + 2 <= Nat.pow 9 31 /\ q <> 0).
Proof. proves. Qed.
Goal forall l, l = [Nat.pow 9 30] -> l = [Nat.pow 9 31] -> pt (Nat.pow 9 31) (hd 0 l) ⊢ pt (Nat.pow 9 30) (hd 0 l).
Proof. solves. Qed.
Goal forall w, w = of_Z (Z.pow 9 (Z.pow 9 30)) -> (w + 1) ↦ 0 ⊢ (1 + of_Z (Z.pow 9 (Z.pow 9 30))) ↦ 0.
Proof. solves. Qed.
Goal forall a, let x := Nat.pow 9 30 + a in let y := Nat.pow 9 30 in pt (x + 1) 0 ⊢ pt (S a + y) 0.
Proof. solves. Qed.
Let huge := Nat.pow 9 30.
Let beyond := huge + 2.
Goal pt (beyond + 1) 0 ⊢ pt (3 + Nat.pow 9 30) 0. Proof. solves. Qed.
End Offsets.

Section Words.
Local Open Scope word_scope.
Context (p q r i n v : word).

Goal q = p + 4 -> r = q + 4 -> r ↦ v ⊢ (p + 8) ↦ v. Proof. solves. Qed.
Goal (p + 4294967295 + 1) ↦ v ⊢ p ↦ v. Proof. solves. Qed.
Goal q = p - 4 -> q ↦ v ⊢ (p + 4294967292) ↦ v. Proof. solves. Qed.
Goal 3 * p = 3 * q -> p ↦ v ⊢ q ↦ v. Proof. solves. Qed.
Goal 2 * p = 2 * q -> p ↦ v ⊢ q ↦ v. Proof. refuses. Abort.
Goal 4 * i = 4 * n -> fact (p + 4 * i = p + 4 * n). Proof. proves. Qed.
Goal fact (p + 4 <> p /\ 2 * p <> 2 * q + 1). Proof. proves. Qed.
Goal fact (p + 4 <> 0). Proof. fails. Abort.
Goal fact (3 < 4 /\ 4294967295 + 1 <= 0). Proof. proves. Qed.
Goal p = 5 -> fact (p + 1 < 8). Proof. proves. Qed.
Goal fact (p < p + 4). Proof. fails. Abort.
Goal i < n -> fact (i + 1 <= n /\ n <> 0 /\ i <> n). Proof. proves. Qed.
Goal i <= n -> ~ i < n -> fact (i = n). Proof. proves. Qed.
Goal n <> 0 -> fact (n - 1 < n). Proof. proves. Qed.
Goal fact (0 <= to_Z p < 2 ^ 32)%Z. Proof. proves. Qed.
Goal forall k : nat, (p + of_Z (4 * Z.of_nat (S k))) ↦ v ⊢ (p + 4 + 4 * of_Z (Z.of_nat k)) ↦ v. Proof. solves. Qed.
Goal (p + of_Z (4 * Z.of_nat (Z.to_nat (to_Z i)))) ↦ v ⊢ (p + 4 * i) ↦ v. Proof. solves. Qed.
End Words.

Section Bounds.
Context (i j n v : nat) (l k : list nat).

Goal i < j -> j <= n -> fact (n > i /\ n >= 1 /\ ~ n <= i). Proof. proves. Qed.
Goal i <= n -> i <> n -> fact (S i <= n). Proof. proves. Qed.
Goal i <= j -> j <= i -> fact (i = j). Proof. proves. Qed.
Goal i + j = 0 -> fact (i = 0). Proof. proves. Qed.
Goal Nat.lt i j -> fact (Z.of_nat i < Z.of_nat j /\ N.lt (N.of_nat i) (N.of_nat j))%Z. Proof. proves. Qed.
Goal i < j -> j < i -> pure (i = 0) ⊢ pure False ∗ 0 ↦ 0. Proof. solves. Qed.
Goal i <= j -> fact (i < j). Proof. fails. Abort.
Goal i < length l -> fact (i < length (upd (upd l j v) n v)). Proof. proves. Qed.
Goal i < length l -> k = upd l j v -> fact (i < length k). Proof. proves. Qed.
Goal i < length l -> fact (S i < length (map S l ++ [v])). Proof. proves. Qed.
Goal 0 < length l -> fact (l <> []). Proof. proves. Qed.
Goal fact (2 < length [i; j; n]). Proof. proves. Qed.
Goal fact (3 < length [i; j; n]). Proof. fails. Abort.
Goal forall w m : word, (w < m)%word -> to_Z m = Z.of_nat (length l) -> fact (Z.to_nat (to_Z w) < length (upd l i v)).
Proof. proves. Qed.

Local Instance length_of_firstn (A : Type) (m : nat) (a : list A) : m <= length a -> Simplifies (length (firstn m a)) m.
Proof. split. now apply firstn_length_le. Qed.

Goal i < length l -> fact (length (firstn i l) = i). Proof. proves. Qed.
Goal fact (length (firstn i l) = i). Proof. fails. Abort.

Context (f : nat -> nat) (endless : forall x, Simplifies (f x) (f (S x))).
Local Existing Instance endless.
Goal fact (f i = f (2 + i)). Proof. proves. Qed.
Goal fact (f i = j). Proof. fails. Abort.
End Bounds.

Section Users.
Context (pt : nat -> nat -> hprop) (good : nat -> Prop).

Lemma even_sound (n : nat) : Nat.even n = true -> Nat.Even n.
Proof. apply Nat.even_spec. Qed.

Lemma gcd_sound (a b c : nat) : (Nat.gcd a b =? c) = true -> Nat.gcd a b = c.
Proof. apply Nat.eqb_eq. Qed.

Lemma apart_sound (a b : nat) : negb (a =? b) = true -> a <> b.
Proof. now destruct (Nat.eqb_spec a b). Qed.

Hypothesis good_sound : forall n, (n <? 100) = true -> Nat.Even n -> n <> 0 -> good n.

Sep Hint Decide even_sound gcd_sound apart_sound : deciders.
Sep Hint Decide good_sound : goods.

Goal fact (Nat.Even 10). Proof. fails. sep_solve with deciders. Qed.
Goal fact (Nat.Even 11). Proof. unfold fact. Fail sep_solve with deciders. Abort.
Goal forall n, fact (Nat.Even n). Proof. unfold fact. intros. Fail sep_solve with deciders. Abort.
Goal forall n, n = 10 -> fact (Nat.Even n). Proof. unfold fact. intros. sep_solve with deciders. Qed.
Goal fact (Nat.gcd 4 6 <> 3). Proof. fails. sep_solve with deciders. Qed.
Goal pt (Nat.gcd 4 6) 0 ⊢ pt 2 0. Proof. refuses. sep_solve with deciders. Qed.
Goal fact (good 10). Proof. unfold fact. Fail sep_solve with goods. sep_solve with goods deciders. Qed.

Goal forall a b, pt (a * b) 0 ⊢ ∃ v, pt (b * a) v. Proof. refuses. sep_solve by lia. Qed.
Goal forall a, ⌜3 < a * a⌝ ⊢ ⌜a <> 0 /\ a = a⌝. Proof. refuses. sep_solve by nia. Qed.
Goal forall l, (∃ k, ⌜k = rev (rev l)⌝ ∗ pt (hd 0 k) 0) ⊢ pt (hd 0 l) 0.
Proof. refuses. sep_solve by (subst; now rewrite rev_involutive). Qed.
End Users.
