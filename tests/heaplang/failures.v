(* What a failure says. *)
From iris.base_logic.lib Require Import invariants.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Section Failures.
Context `{!heapGS Σ}.
Implicit Types (m n : Z) (f v w : val) (l k : loc).

Goal ∀ l k n, {{{ l ↦ #n }}} if: !#l < #0 then !#k else #0 {{{ v, RET v; True }}}.
Proof.
  iIntros (l k n Φ) "Hl HΦ".
  (* says: Cannot execute: | ! #k | In the case with (n < 0)%Z | nothing provides: | k ↦ | "Hl" : (l ↦ #n) *) Fail sep_auto.
Abort.

Goal ∀ l u v w, {{{ l ↦∗ [u; v; w] }}} Free (#l +ₗ #1);; Free (#l +ₗ #1) {{{ RET #(); True }}}.
Proof. (* says: Cannot execute: | Free #(l +ₗ 1) | run Free #(l +ₗ 1) *) Fail sep_auto. Abort.

Goal ∀ l v, {{{ l ↦ v }}} Free #l;; !#l {{{ RET v; True }}}.
Proof. (* says: Cannot execute: | ! #l | Nothing provides: | run Free #l *) Fail sep_auto. Abort.

Goal ∀ l v, {{{ l ↦{#1/2} v }}} #l <- #1 {{{ RET #(); True }}}.
Proof. (* says: #l <- #1 | Nothing provides: | l ↦{#1 / 2} v *) Fail sep_auto. Abort.

Goal ∀ l, {{{ True }}} let: "a" := AllocN #2 #0 in !("a" +ₗ #2) {{{ v, RET v; True }}}.
Proof. (* says: Cannot execute: | Could not prove the pure fact: | 2 < length *) Fail sep_auto. Abort.

Goal ∀ l n, {{{ l ↦ #n }}} #l <- !#l + #2 {{{ RET #(); l ↦ #(n + 1) }}}.
Proof. (* says: Nothing provides: | l ↦ #(n + 1) | l ↦ #(n + 2) *) Fail sep_auto. Abort.

Goal ∀ v, ⊢ WP Fst v {{ _, True }}.
Proof. (* says: Fst v | do not give this value the form *) Fail sep_auto. Abort.

Goal ⊢ WP #true + #1 {{ _, True }}.
Proof. (* says: Cannot execute: | #true + #1 | types of its operands *) Fail sep_auto. Abort.

Goal ⊢ WP let: "x" := #1 in "y" {{ _, True }}.
Proof. (* says: Cannot execute: | "y" *) Fail sep_auto. Abort.

Goal ∀ f, ⊢ WP f #() {{ _, True }}.
Proof. (* says: f #() | No specification applies *) Fail sep_auto. Abort.

Definition spin : val := rec: "spin" "x" := "spin" "x".
Goal ⊢ WP spin #() {{ _, False }}.
Proof. (* says: spin #() | has been entered once *) Fail sep_auto. Abort.

Goal ⊢ WP (λ: "x", "x" "x") (λ: "x", "x" "x") {{ _, False }}.
Proof. (* says: stopped at its budget *) Fail sep_auto. (* says: stopped at its budget *) Fail sep_exec. Abort.

Goal ∀ f (P Q : iProp Σ), {{{ {{{ P }}} f #() {{{ RET #(); Q }}} ∗ P }}} f #();; f #() {{{ RET #(); Q }}}.
Proof. (* says: Cannot execute: | f #() | Nothing provides: *) Fail sep_auto. Abort.

Goal ∀ N l, {{{ inv N (l ↦ #0) }}} #l <- #1 {{{ RET #(); True }}}.
Proof. (* says: could not be closed | l ↦ #0 | l ↦ #1 | open inv N *) Fail sep_auto. Abort.

(* Two operations are not one atomic step. *)
Goal ∀ N l, {{{ inv N (∃ n, l ↦ #n) }}} !#l - !#l {{{ RET #0; True }}}.
Proof. (* says: Nothing provides: | Φ #( *) Fail sep_auto. Abort.

Goal ∀ l v, {{{ l ↦ v }}} Fork (#l <- #1);; !#l {{{ w, RET w; True }}}.
Proof. (* says: Cannot execute: | ! #l | run Fork *) Fail sep_auto. Abort.

Goal ∀ l k v, {{{ l ↦ v }}} Fork (#k <- #1) {{{ RET #(); True }}}.
Proof. (* says: Cannot execute: | #k <- #1 | k ↦ *) Fail sep_auto. Abort.

Goal ∀ l v, [[{ l ↦ v }]] !#l [[{ RET v; l ↦ v }]].
Proof. (* says: Total weakest preconditions are not run | ! #l *) Fail sep_auto. Abort.

Goal ∀ P : iProp Σ, P ⊢ P.
Proof. (* says: not about a HeapLang program *) Fail sep_exec 1. Abort.

Lemma no_program (P : iProp Σ) : P ⊢ P. Proof. done. Qed.
(* says: no_program cannot be a hint | not a triple or a WP *) Fail Sep Hint Spec no_program : wrong.
End Failures.
