(* An instance that one call has found serves a later call only where the search would find it too. *)
From Specular Require Import Heap.

Class Junk (P : hprop) : Prop := junk : P ⊢ emp.
#[local] Instance drop_junk P : Junk P -> SepDrop himp emp P.
Proof. now split. Qed.

Section Remembered.
Context (A B : hprop) {is_junk : Junk A}.

Lemma twice : (A ∗ B ⊢ B) /\ (B ∗ A ⊢ B) /\ (A ∗ A ⊢ emp).
Proof. repeat split; sep_solve. Qed.

Goal (A ∗ B ⊢ B) -> A ∗ B ⊢ B.
Proof using. (* says: has extra atoms *) Fail sep_solve. trivial. Qed.

Goal A ∗ B ⊢ B.
Proof using is_junk. sep_solve. Qed.

Goal (A ∗ B ⊢ B) /\ forall C, (C ∗ B ⊢ B) -> C ∗ B ⊢ B.
Proof. split; [sep_solve|]. clear is_junk A. intros A. (* says: has extra atoms *) Fail sep_solve. trivial. Qed.
End Remembered.

(* The instance needs a constraint on universes, which a proof that is given up takes with it. *)
Section Universes.
Universes small large.
Definition blank (T : Type@{large}) : hprop := emp.
Definition Small (T : Type@{small}) : Prop := True.
#[local] Instance junk_blank (T : Type@{small}) : Small T -> Junk (blank T).
Proof. intros _. apply himp_refl. Qed.
Existing Class Small.
#[local] Instance is_small T : Small T := I.
#[local] Typeclasses Opaque blank.
Context (T : Type) (B : hprop).

Goal blank T ∗ B ⊢ B.
Proof. sep_solve. Abort.
Goal blank T ∗ B ⊢ B.
Proof. do 2 assert_succeeds sep_solve. sep_solve. Qed.
End Universes.
