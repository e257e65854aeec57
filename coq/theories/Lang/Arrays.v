(** Word arrays, byte arrays and stack frames, with their read and write lemmas. *)
From Coq Require Import String List ZArith Lia Setoid.
From Specular Require Import HeapModel WordFacts Lang.Access.
Import ListNotations.

Local Open Scope word_scope.

(** Elements laid out from [p], [size] bytes apart. *)
Fixpoint laid_out {A : Type} (cell : word -> A -> hprop) (size : word) (xs : list A) (p : word) : hprop :=
  match xs with
  | [] => emp
  | x :: xs => cell p x ∗ laid_out cell size xs (p + size)
  end.

(** Shows element [n] and a frame into which any other value fits. *)
Lemma laid_out_focus {A : Type} (cell : word -> A -> hprop) (size : word) (xs : list A) :
  forall n p, (n < length xs)%nat -> exists F, forall x,
    laid_out cell size (upd xs n x) p ⊣⊢ cell (p + size * of_nat n) x ∗ F.
Proof.
  induction xs as [|y xs IH]; intros [|n] p bound; simpl in *; try lia.
  - eexists. intros x. change (of_nat 0) with 0. now replace (p + size * 0) with p by ring.
  - destruct (IH n (p + size)) as [F H]; [lia|]. exists (F ∗ cell p y). intros x.
    rewrite H, of_nat_succ, <- (star_assoc _ F).
    replace (p + size * (of_nat n + 1)) with (p + size + size * of_nat n) by ring.
    split; apply star_comm.
Qed.

Lemma laid_out_access {A : Type} (cell : word -> A -> hprop) (size : word) (xs : list A) (p i : word) (d : A) :
  (to_Z i < Z.of_nat (length xs))%Z -> exists F,
    (laid_out cell size xs p ⊢ cell (p + size * i) (nth (to_nat i) xs d) ∗ F) /\
    forall x, cell (p + size * i) x ∗ F ⊢ laid_out cell size (upd xs (to_nat i) x) p.
Proof.
  intros bound. destruct (laid_out_focus cell size xs (to_nat i) p) as [F H]; [word_lia|].
  rewrite of_nat_to_nat in H. exists F. split; [|apply H]. now rewrite <- H, upd_nth.
Qed.

Definition array (ws : list word) (p : word) : hprop := laid_out ptsto 4 ws p.
Definition byte_array (bs : list byte) (p : word) : hprop := laid_out ptsto_byte 1 bs p.

Lemma array_read (ws : list word) (p i : word) :
  (to_Z i < Z.of_nat (length ws))%Z -> array ws p ⊢ reads (p + 4 * i) (nth (to_nat i) ws 0).
Proof.
  intros (F & open & _)%(laid_out_access ptsto 4 ws p i 0). exact (reads_within _ _ _ _ _ (ptsto_read _ _) open).
Qed.

Lemma array_write (ws : list word) (p i v : word) :
  (to_Z i < Z.of_nat (length ws))%Z -> array ws p ⊢ writes (p + 4 * i) v (array (upd ws (to_nat i) v) p).
Proof.
  intros (F & open & close)%(laid_out_access ptsto 4 ws p i 0).
  exact (writes_within _ _ _ _ _ _ _ (ptsto_write _ _ _) open (close v)).
Qed.

Lemma byte_array_read (bs : list byte) (p i : word) :
  (to_Z i < Z.of_nat (length bs))%Z -> byte_array bs p ⊢ reads_byte (p + i) (nth (to_nat i) bs Byte.x00).
Proof.
  intros (F & open & _)%(laid_out_access ptsto_byte 1 bs p i Byte.x00).
  replace (p + i) with (p + 1 * i) by ring. exact (reads_byte_within _ _ _ _ _ (ptsto_byte_read _ _) open).
Qed.

Lemma byte_array_write (bs : list byte) (p i : word) (b : byte) :
  (to_Z i < Z.of_nat (length bs))%Z ->
  byte_array bs p ⊢ writes_byte (p + i) b (byte_array (upd bs (to_nat i) b) p).
Proof.
  intros (F & open & close)%(laid_out_access ptsto_byte 1 bs p i Byte.x00).
  replace (p + i) with (p + 1 * i) by ring.
  exact (writes_byte_within _ _ _ _ _ _ _ (ptsto_byte_write _ _ _) open (close b)).
Qed.

(** What the engine knows of a bound that is written with [to_nat] or [of_nat]. *)
Lemma to_nat_exact (a : word) : to_Z a = Z.of_nat (to_nat a).
Proof. word_lia. Qed.

Lemma of_nat_bound (n : nat) : (to_Z (of_nat n) <= Z.of_nat n)%Z.
Proof. word_lia. Qed.

(** A stack frame: named words from [sp] upwards. *)
Definition frame (slots : list (string * word)) (sp : word) : hprop :=
  laid_out (fun p slot => p ↦ snd slot) 4 slots sp.

Section Frames.
Context (name : string) (old : word) (slots slots' : list (string * word)) (sp a v : word).

Lemma frame_read_first : frame ((name, old) :: slots) sp ⊢ reads sp old.
Proof. exact (reads_within _ _ _ _ _ (ptsto_read _ _) (himp_refl _)). Qed.

Lemma frame_write_first : frame ((name, old) :: slots) sp ⊢ writes sp v (frame ((name, v) :: slots) sp).
Proof. exact (writes_within _ _ _ _ _ _ _ (ptsto_write _ _ _) (himp_refl _) (himp_refl _)). Qed.

(** These two pass the access on to another evaluator. *)
Lemma frame_read_later : (frame slots (sp + 4) ⊢ reads a v) -> frame ((name, old) :: slots) sp ⊢ reads a v.
Proof. intros H. exact (reads_within _ _ _ _ _ H (star_comm _ _)). Qed.

Lemma frame_write_later :
  (frame slots (sp + 4) ⊢ writes a v (frame slots' (sp + 4))) ->
  frame ((name, old) :: slots) sp ⊢ writes a v (frame ((name, old) :: slots') sp).
Proof. intros H. exact (writes_within _ _ _ _ _ _ _ H (star_comm _ _) (star_comm _ _)). Qed.
End Frames.

Register to_nat as specular.Arrays.to_nat.
Register of_nat as specular.Arrays.of_nat.
Register to_nat_exact as specular.Arrays.to_nat_exact.
Register of_nat_bound as specular.Arrays.of_nat_bound.
