(** [sep_auto] and [sep_frame] outside Iris. *)
From Specular Require Import Heap Connectives.

Section Heap.
Context (A B C : hprop) (P : nat -> hprop).

Lemma wands : wand B C ∗ wand A B ∗ A ⊢ C.
Proof. sep_auto. Qed.

Lemma accessor : (∃ n, P n) ∗ A ⊢ ∃ n, P n ∗ wand (P 0) (A ∗ P 0).
Proof. sep_auto. Qed.

Lemma on_a_heap h : (A ∗ B) h -> (B ∗ A) h.
Proof. sep_auto. Qed.

Lemma framed : (C ⊢ ∃ n, P n ∗ ⌜n = 1⌝) -> A ∗ C ∗ B ⊢ ∃ n, B ∗ P n ∗ A ∗ ⌜n = 1⌝.
Proof. intros rest. sep_frame. exact rest. Qed.

Goal A ∗ wand A B ⊢ C.
Proof. (* says: Nothing provides: C | wand A B *) Fail sep_auto. Abort.

Definition hor (Q R : hprop) : hprop := fun h => Q h \/ R h.
Definition hand (Q R : hprop) : hprop := fun h => Q h /\ R h.
Definition hall {T : Type} (Q : T -> hprop) : hprop := fun h => forall x, Q x h.

Goal hor A B ⊢ hor B A.
Proof. (* says: Nothing provides: hor B A *) Fail sep_auto. Abort.

Instance hor_law : SepOr himp star hor.
Proof.
  split; [now left|now right|]. intros Q R F G first second h (h1 & h2 & parts & [one|other] & frame).
  - apply first. now exists h1, h2.
  - apply second. now exists h1, h2.
Qed.

Instance hand_law : SepAnd himp hand.
Proof. split; unfold himp, hand; firstorder. Qed.

Instance hall_law (T : Type) : SepForall himp T (@hall T).
Proof. split; unfold himp, hall; auto. Qed.

Lemma declared : hor A B ∗ hall P ⊢ hand (P 1 ∗ hor B A) (hall (fun n => hor A B ∗ P n)).
Proof. sep_auto. Qed.

Lemma framed_under : (C ⊢ hor B (hall P)) -> A ∗ C ⊢ hor (A ∗ B) (hall (fun n => P n ∗ A)).
Proof. intros rest. sep_frame. exact rest. Qed.
End Heap.

(** Loading the language changes neither. *)
From Specular Require Import Lang.

Lemma with_the_language (A B : hprop) : wand A B ∗ A ⊢ B.
Proof. sep_auto. Qed.
