(* Each lemma writes one record of programs.sexp. *)
From Specular Require Import Lang.

Section Goals.
Context (prog : program) (bound : nat) (p q v : word).
Local Notation wp := (wp_block prog bound).

Lemma block : p ↦ v ∗ q ↦ p ⊢ wp (Step (Load "x" p) (Step (Store q "x") Stop)) NoLocals (fun _ => emp).
Proof. sep_dump "programs.sexp". Abort.

Lemma block_with_a_result : p ↦ v ⊢ wp (Step (Load "x" p) (Yield "x")) NoLocals (fun r => p ↦ r).
Proof. sep_dump "programs.sexp". Abort.

Lemma stuck_block : p ↦ v ⊢ wp (Step (Load "x" q) Stop) NoLocals (fun _ => emp).
Proof. sep_dump "programs.sexp". Abort.
End Goals.
