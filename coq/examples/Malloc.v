(** A first-fit allocator over an unsorted free list, without coalescing. Sizes are in words.
    A free block holds its size and the next free block. Running out of memory aborts. *)
From Specular Require Import Lang.

(** [n] words of any content. *)
Fixpoint words (n : nat) (p : word) : hprop :=
  match n with
  | O => emp
  | S n => ∃ v, p ↦ v ∗ words n (p + 4)
  end.

Definition buffer (n p : word) : hprop := words (to_nat n) p.

Fixpoint blocks (count : nat) (p : word) : hprop :=
  match count with
  | O => ⌜p = 0⌝
  | S count => ∃ size next, ⌜p <> 0⌝ ∗ ⌜2 <= size⌝ ∗
      p ↦ size ∗ (p + 4) ↦ next ∗ buffer (size - 2) (p + 8) ∗ blocks count next
  end.

Definition free_list (p : word) : hprop := ∃ count, blocks count p.

(** The allocator's state, reached from the word at [root]. *)
Definition arena (root : word) : hprop := ∃ p, root ↦ p ∗ free_list p.

Lemma words_app (n m : nat) : forall p, words (n + m) p ⊣⊢ words n p ∗ words m (p + 4 * of_nat n).
Proof.
  induction n as [|n IH]; intros p; simpl.
  - replace (p + 4 * of_nat 0) with p by word_lia. sep_solve.
  - setoid_rewrite IH. rewrite of_nat_succ. sep_solve.
Qed.

Lemma buffer_split (n m p : word) : n <= m -> buffer m p ⊣⊢ buffer n p ∗ buffer (m - n) (p + 4 * n).
Proof.
  intros. unfold buffer. rewrite <- (of_nat_to_nat n) at 3. rewrite <- words_app.
  now replace (to_nat n + to_nat (m - n))%nat with (to_nat m) by word_lia.
Qed.

Lemma buffer_header (n p : word) :
  2 <= n -> buffer n p ⊣⊢ ∃ a b, ⌜p <> 0⌝ ∗ p ↦ a ∗ (p + 4) ↦ b ∗ buffer (n - 2) (p + 8).
Proof.
  intros. rewrite (buffer_split 2) by easy. unfold buffer at 1. change (to_nat 2) with 2%nat. simpl.
  split; [setoid_rewrite (ptsto_nonnull p) at 1|]; sep_solve.
Qed.

Lemma buffer_cut (n size p : word) : n <= size - 2 -> 2 <= size ->
  buffer (size - 2) (p + 8) ⊢ buffer (size - n - 2) (p + 8) ∗ buffer n (p + 4 * (size - n)).
Proof. intros. rewrite (buffer_split (size - n - 2)) by word_lia. sep_solve. Qed.

Lemma free_list_null : emp ⊢ free_list 0.
Proof. unfold free_list. rewrite <- (hex_intro _ O). now apply pure_intro. Qed.

Lemma free_list_node (p : word) : p <> 0 -> free_list p ⊣⊢
  ∃ size next, ⌜2 <= size⌝ ∗ p ↦ size ∗ (p + 4) ↦ next ∗ buffer (size - 2) (p + 8) ∗ free_list next.
Proof.
  unfold free_list. split; [apply hex_elim; intros []; simpl; sep_solve|].
  transitivity (∃ count, blocks (S count) p)%hprop; [simpl|]; sep_solve.
Qed.

#[local] Sep Hint Forward buffer_cut buffer_header free_list_node : blocks.
#[local] Sep Hint Backward buffer_header free_list_null free_list_node : blocks.
#[local] Sep Hint Unfold arena : blocks.

(** For clients: small buffers as their words. *)
Lemma buffer_2 (p : word) : buffer 2 p ⊣⊢ ∃ a b, p ↦ a ∗ (p + 4) ↦ b.
Proof. change (buffer 2 p) with (words 2 p). simpl. sep_solve. Qed.

Lemma buffer_3 (p : word) : buffer 3 p ⊣⊢ ∃ a b c, p ↦ a ∗ (p + 4) ↦ b ∗ (p + 8) ↦ c.
Proof. change (buffer 3 p) with (words 3 p). simpl. sep_solve. Qed.

#[export] Sep Hint Forward buffer_2 buffer_3 : buffers.
#[export] Sep Hint Backward buffer_2 buffer_3 : buffers.

Definition init_spec : spec := ARGS root p n, GHOST v,
  PRE ⌜2 <= n⌝ ∗ root ↦ v ∗ buffer n p
  POST _, arena root.

Definition malloc_spec : spec := ARGS root n,
  PRE ⌜2 <= n⌝ ∗ arena root
  POST r, ⌜r <> 0⌝ ∗ buffer n r ∗ arena root.

Definition free_spec : spec := ARGS root p n,
  PRE ⌜2 <= n⌝ ∗ buffer n p ∗ arena root
  POST _, arena root.

Definition allocator : module := [
  FUNCTION "init" ("root", "p", "n") : init_spec <{
    ["root"] := 0;
    call &"free"("root", "p", "n")
  }>;
  FUNCTION "malloc" ("link", "n") : malloc_spec <{
    forever keeping malloc_spec("link", "n") {
      "p" := ["link"];
      if "p" == 0 {
        abort
      };
      "size" := ["p"];
      if "size" == "n" {
        "next" := ["p" + 4];
        ["link"] := "next";
        return "p"
      };
      if "n" <= "size" - 2 {
        ["p"] := "size" - "n";
        return "p" + 4 * ("size" - "n")
      };
      "link" := "p" + 4
    }
  }>;
  FUNCTION "free" ("root", "p", "n") : free_spec <{
    "next" := ["root"];
    ["p"] := "n";
    ["p" + 4] := "next";
    ["root"] := "p"
  }>
].

Theorem correct (prog : program) : loaded prog allocator -> meets prog allocator.
Proof. vcgen; sep_auto with blocks; word_lia. Qed.
