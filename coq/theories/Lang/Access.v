(** Assertions that justify a load or a store. A memory evaluator is a lemma that concludes one. *)
From Coq Require Import ZArith Setoid.
From Specular Require Import HeapModel Lang.Semantics.

Definition contains (part : hprop) : hprop := ∃ rest, part ∗ rest.

(** A load from [a] gives [v]. *)
Definition reads (a v : word) : hprop := contains (a ↦ v).
Definition reads_byte (a : word) (b : byte) : hprop := contains (a ↦₈ b).

(** Storing [v] at [a] is safe, and leads to a heap that satisfies [after]. *)
Definition writes (a v : word) (after : hprop) : hprop := (∃ old, a ↦ old) ∗ wand (a ↦ v) after.
Definition writes_byte (a : word) (b : byte) (after : hprop) : hprop :=
  (∃ old, a ↦₈ old) ∗ wand (a ↦₈ b) after.

Lemma contains_self (P : hprop) : P ⊢ contains P.
Proof. intros h H. exists emp. now apply star_comm, star_emp. Qed.

Lemma contains_frame (part P F : hprop) : (P ⊢ contains part) -> P ∗ F ⊢ contains part.
Proof.
  intros ->. unfold contains. rewrite star_hex. intros h [rest H]. exists (rest ∗ F).
  now apply star_assoc.
Qed.

Lemma update_self (old new P : hprop) : (P ⊢ old) -> P ⊢ old ∗ wand new new.
Proof.
  intros -> h H. apply (star_mono old old emp); [easy | | now apply star_comm, star_emp].
  apply wand_intro. rewrite star_comm. apply star_emp.
Qed.

Lemma update_frame (old new P after F after' : hprop) :
  (P ⊢ old ∗ wand new after) -> (after ∗ F ⊢ after') -> P ∗ F ⊢ old ∗ wand new after'.
Proof.
  intros -> H. rewrite star_assoc. apply star_mono; [easy|]. apply wand_intro.
  now rewrite <- star_assoc, wand_elim.
Qed.

Lemma update_weaken (old new after after' : hprop) :
  (after ⊢ after') -> old ∗ wand new after ⊢ old ∗ wand new after'.
Proof. intros H. apply star_mono; [easy|]. apply wand_intro. now rewrite wand_elim. Qed.

(** * How to prove an evaluator: show the part that is accessed, and what is around it *)

Lemma reads_within (P part F : hprop) (a v : word) :
  (part ⊢ reads a v) -> (P ⊢ part ∗ F) -> P ⊢ reads a v.
Proof. intros H ->. now apply contains_frame. Qed.

Lemma reads_byte_within (P part F : hprop) (a : word) (b : byte) :
  (part ⊢ reads_byte a b) -> (P ⊢ part ∗ F) -> P ⊢ reads_byte a b.
Proof. intros H ->. now apply contains_frame. Qed.

Lemma writes_within (P P' part part' F : hprop) (a v : word) :
  (part ⊢ writes a v part') -> (P ⊢ part ∗ F) -> (part' ∗ F ⊢ P') -> P ⊢ writes a v P'.
Proof. intros H ->. now apply update_frame. Qed.

Lemma writes_byte_within (P P' part part' F : hprop) (a : word) (b : byte) :
  (part ⊢ writes_byte a b part') -> (P ⊢ part ∗ F) -> (part' ∗ F ⊢ P') -> P ⊢ writes_byte a b P'.
Proof. intros H ->. now apply update_frame. Qed.

(** How the engine uses an evaluator at an address that is only provably the right one. *)
Lemma at_address (P : hprop) (access : word -> hprop) (a b : word) : a = b -> (P ⊢ access a) -> P ⊢ access b.
Proof. now intros <-. Qed.

(** * The evaluators of points-to *)

Lemma ptsto_read (p v : word) : p ↦ v ⊢ reads p v.
Proof. apply contains_self. Qed.

Lemma ptsto_write (p old v : word) : p ↦ old ⊢ writes p v (p ↦ v).
Proof. apply update_self, hex_intro. Qed.

Lemma ptsto_byte_read (p : word) (b : byte) : p ↦₈ b ⊢ reads_byte p b.
Proof. apply contains_self. Qed.

Lemma ptsto_byte_write (p : word) (old b : byte) : p ↦₈ old ⊢ writes_byte p b (p ↦₈ b).
Proof. apply update_self, hex_intro. Qed.

(** * Agreement with the semantics *)

Lemma reads_byte_sound (a : word) (b : byte) (h : heap) : reads_byte a b h -> load_byte h a = Some b.
Proof.
  intros (rest & h1 & h2 & S & [nonnull ->] & _). unfold load_byte.
  destruct (weqb_spec a 0); [easy|]. specialize (S (key a)).
  rewrite heap_get_singleton, Pos.eqb_refl in S. now destruct S as [[]|[]].
Qed.

Lemma store_byte_sound (a : word) (old b : byte) (F : hprop) (h : heap) :
  (a ↦₈ old ∗ F) h -> exists h', store_byte h a b = Some h' /\ (a ↦₈ b ∗ F) h'.
Proof.
  intros H. unfold store_byte. rewrite (reads_byte_sound a old) by now exists F.
  eexists; split; [easy|]. destruct H as (h1 & h2 & S & [nonnull ->] & HF).
  exists (singleton_heap a b), h2. repeat split; auto.
  intros k. specialize (S k). rewrite heap_get_union. rewrite heap_get_singleton in *.
  destruct (Pos.eqb (key a) k); simpl; intuition congruence.
Qed.

Lemma writes_byte_sound (a : word) (b : byte) (after : hprop) (h : heap) :
  writes_byte a b after h -> exists h', store_byte h a b = Some h' /\ after h'.
Proof.
  intros [old H]%star_hex. apply (store_byte_sound a old b) in H as (h' & E & H%wand_elim). eauto.
Qed.

(** Sends the first of four parts to the back. *)
Local Lemma rotate (A B C D F : hprop) : A ∗ B ∗ C ∗ D ∗ F ⊢ B ∗ C ∗ D ∗ A ∗ F.
Proof. rewrite <- !star_assoc. apply star_mono; [|easy]. rewrite !star_assoc, star_comm. now rewrite !star_assoc. Qed.

Local Lemma ptsto_bytes (a v : word) (F : hprop) :
  a ↦ v ∗ F ⊣⊢ a ↦₈ byte_at 0 v ∗ (a + 1) ↦₈ byte_at 1 v ∗ (a + 2) ↦₈ byte_at 2 v ∗ (a + 3) ↦₈ byte_at 3 v ∗ F.
Proof. unfold ptsto. now rewrite !star_assoc. Qed.

Lemma reads_sound (a v : word) (h : heap) : reads a v h -> load h a = Some v.
Proof.
  intros [F H%ptsto_bytes]. unfold load.
  do 4 (erewrite reads_byte_sound by (eexists; exact H); apply rotate in H).
  now rewrite word_of_its_bytes.
Qed.

Lemma writes_sound (a v : word) (after : hprop) (h : heap) :
  writes a v after h -> exists h', store h a v = Some h' /\ after h'.
Proof.
  intros [old H%ptsto_bytes]%star_hex. unfold store.
  apply (store_byte_sound _ _ (byte_at 0 v)) in H as (h0 & -> & H%rotate).
  apply (store_byte_sound _ _ (byte_at 1 v)) in H as (h1 & -> & H%rotate).
  apply (store_byte_sound _ _ (byte_at 2 v)) in H as (h2 & -> & H%rotate).
  apply (store_byte_sound _ _ (byte_at 3 v)) in H as (h3 & -> & H%rotate).
  apply ptsto_bytes, wand_elim in H. eauto.
Qed.

Register reads as specular.Access.reads.
Register reads_byte as specular.Access.reads_byte.
Register writes as specular.Access.writes.
Register writes_byte as specular.Access.writes_byte.
Register at_address as specular.Access.at_address.
