(* Matches that would be ill typed, and arguments that only a type determines. *)
From Coq Require Import List Lia ZArith.
From Specular Require Import Heap.
Import ListNotations.

#[projections(primitive)] Record buffer (n : nat) := { base : nat }.
#[projections(primitive)] Class Sized (T : Type) := { size : nat }.
Definition kind := Type.
#[local] Typeclasses Opaque kind.
Inductive unit_proof : SProp := trivial_proof.
Polymorphic Definition boxed {T : Type} (P : hprop) (x : T) : hprop := P.
Polymorphic Lemma box (T : Type) P (x : T) : P ⊢ boxed P x. Proof. apply himp_refl. Qed.
Sep Hint Backward box : boxing.
Sep Hint Unfold boxed : unboxing.

Section Types.
Context (A B : hprop) (pt : nat -> nat -> hprop) (small : Set -> hprop) (large : Type -> hprop).
Context (proved : unit_proof -> hprop) (proof_of : nat -> unit_proof) (any : forall P Q, P ⊢ Q).

Goal forall b : buffer 8, pt (base 8 b) 0 ⊢ ∃ n (c : buffer n), pt (base n c) 0 ∗ ⌜n > 3⌝.
Proof. sep_solve. Qed.
Goal forall (b : buffer 8) (c : buffer 9),
  pt (base 8 b) 0 ∗ pt (base 9 c) 0 ⊢ ∃ (d : buffer 9) x, pt (base 9 d) 0 ∗ pt x 0.
Proof. sep_solve. Qed.
Goal forall s : Sized bool, pt (@size _ s) 0 ⊢ ∃ T (t : Sized T), pt (@size _ t) 0 ∗ ⌜T = bool⌝.
Proof. sep_solve. Qed.

Goal large Set ∗ large nat ⊢ ∃ (S : Set) (T : Type), large S ∗ large T.
Proof. sep_solve. Qed.
Goal exists S : Set, (large Set ∗ large nat ⊢ large S ∗ ∃ T, large T) /\ S = nat.
Proof. eexists. split; [sep_solve|reflexivity]. Qed.
Goal forall h, (large Set ∗ large nat) h -> exists (S : Set) (F : hprop), (large S ∗ F) h /\ S = nat.
Proof. intros h H. do 2 eexists. split; [sep_assumption|reflexivity]. Qed.
Goal large Set ∗ A ⊢ A ∗ ∃ S : Set, large S.
Proof. sep_cancel. apply any. Qed.

Goal forall S T : Set, @eq kind S T -> small S ∗ A ⊢ A ∗ small T.
Proof. intros. sep_cancel. all: apply any. Qed.

Goal forall a b, proved (proof_of a) ∗ A ⊢ A ∗ proved (proof_of b).
Proof. sep_solve. Qed.
Goal forall a b, a = b -> proved (proof_of a) ⊢ proved (proof_of b).
Proof. sep_solve. Qed.

Goal A ∗ B ⊢ boxed A 1 ∗ boxed B hprop.
Proof. sep_solve with boxing. Qed.
Goal boxed A 1 ∗ boxed B Set ⊢ boxed B hprop ∗ A.
Proof. sep_solve with unboxing. Qed.

Goal forall n, n > 1 -> A ⊢ ∃ H : n > 0, A.
Proof. sep_solve. Qed.

(* An unknown in a sum. *)
Goal forall a, pt (1 + a) 0 ⊢ ∃ b, pt (b + 1) 0.
Proof. sep_solve. Qed.
Goal forall a, a > 3 -> pt a 0 ⊢ ∃ b, pt (b + 2) 0 ∗ ⌜b > 1⌝.
Proof. sep_solve. Qed.
Goal forall a : Z, A ⊢ ∃ b, A ∗ ⌜(2 * b + 4 = 6 * a)%Z⌝.
Proof. sep_solve. Qed.
Goal forall p : word, (p + 8)%word ↦ 0 ⊢ ∃ q, (q + 4)%word ↦ 0.
Proof. sep_solve. Qed.
Goal pt 0 0 ⊢ ∃ b, pt (b + 1) 0.
Proof. assert_fails sep_solve. apply any. Qed.
End Types.
