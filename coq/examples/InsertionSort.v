(** Insertion sort, in place in an array. The program computes a function on lists, and that function sorts. *)
From stdpp Require Import sorting.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

(** Moves the first element to its place among the [n] that follow it. *)
Definition sink : val := rec: "sink" "a" "n" :=
  if: "n" ≤ #0 then #() else
  let: "x" := !"a" in
  let: "y" := !("a" +ₗ #1) in
  if: "x" ≤ "y" then #() else
  "a" <- "y";; "a" +ₗ #1 <- "x";; "sink" ("a" +ₗ #1) ("n" - #1).

Definition sort : val := rec: "sort" "a" "n" :=
  if: "n" ≤ #0 then #() else "sort" ("a" +ₗ #1) ("n" - #1);; sink "a" ("n" - #1).

Fixpoint sunk (x : Z) (xs : list Z) : list Z :=
  match xs with
  | [] => [x]
  | y :: ys => if bool_decide (x ≤ y)%Z then x :: y :: ys else y :: sunk x ys
  end.

Definition sorted : list Z → list Z := foldr sunk [].

Lemma sunk_permutes (x : Z) (xs : list Z) : sunk x xs ≡ₚ x :: xs.
Proof. induction xs as [|y ys IH]; simpl; [done|]. case_bool_decide; [done|]. rewrite IH. constructor. Qed.

Lemma sorted_permutes (xs : list Z) : sorted xs ≡ₚ xs.
Proof. induction xs as [|x xs IH]; simpl; [done|]. by rewrite sunk_permutes IH. Qed.

Lemma sorted_sorts (xs : list Z) : Sorted Z.le (sorted xs).
Proof.
  induction xs as [|x xs IH]; simpl; [done|]. induction IH as [|y ys ? ? above]; simpl; [auto|].
  case_bool_decide; [auto|]. constructor; [done|]. destruct above; simpl; try case_bool_decide; constructor; lia.
Qed.

Section Proofs.
Context `{!heapGS Σ}.

Fixpoint numbers (xs : list Z) : list val := match xs with [] => [] | x :: xs => #x :: numbers xs end.
Sep Hint Unfold numbers : sorting.

Lemma sink_spec (a : loc) (x n : Z) (xs : list Z) : n = length xs →
  {{{ a ↦∗ numbers (x :: xs) }}} sink #a #n {{{ RET #(); a ↦∗ numbers (sunk x xs) }}}.
Proof. induction xs as [|y ys IH] in a, n |- *; simpl; [|case_bool_decide]; sep_auto with sorting. Qed.
Sep Hint Spec sink_spec : sorting.

Lemma sort_computes (a : loc) (n : Z) (xs : list Z) : n = length xs →
  {{{ a ↦∗ numbers xs }}} sort #a #n {{{ RET #(); a ↦∗ numbers (sorted xs) }}}.
Proof.
  induction xs as [|x xs IH] in a, n |- *; simpl; [|pose proof (Permutation_length (sorted_permutes xs))];
    sep_auto with sorting.
Qed.
Sep Hint Spec sort_computes : sorting.

Theorem sort_spec (a : loc) (xs : list Z) :
  {{{ a ↦∗ numbers xs }}} sort #a #(length xs) {{{ ys, RET #(); a ↦∗ numbers ys ∗ ⌜Sorted Z.le ys ∧ ys ≡ₚ xs⌝ }}}.
Proof. sep_auto with sorting by auto using sorted_sorts, sorted_permutes. Qed.
End Proofs.
