(** What [vcgen], [sep_exec] and the evaluators must accept. *)
From Specular Require Import Lang.

Section Blocks.
Context (prog : program) (bound : nat).

Context (p q i : word) (A : hprop).

(** The obligation of a statement with no branch, on the variables p, q and i. *)
Definition obligation (pre : hprop) (s : statement invariant) (post : word -> hprop) : Prop :=
  pre ⊢ wp_block prog bound (hd Stop (Paths.paths s [Yield 0]))
    (Local "p" p (Local "q" q (Local "i" i NoLocals))) post.

Local Notation "'HOARE' pre 'RUNS' s 'GIVES' r , post" := (obligation pre%hprop s (fun r : word => post%hprop))
  (at level 200, r name).

Ltac start := cbv [obligation hd Paths.paths Paths.prepend]; intros.

(* The postcondition keeps the order of the precondition. *)
Goal forall a b, HOARE q ↦ b ∗ A ∗ p ↦ a RUNS <{ "x" := ["p"]; ["p"] := "x" + 1; ["q"] := "x"; return "x" }>
  GIVES r, q ↦ r ∗ A ∗ p ↦ (r + 1).
Proof. start. sep_exec. lazymatch goal with |- ?P ⊢ ?P => reflexivity end. Qed.

(* Addresses are compared by the provers. *)
Goal forall a, q = p + 4 -> HOARE (p + 8) ↦ a RUNS <{ "x" := ["q" + 4]; ["p" + 4 + 4] := 1; return "x" }>
  GIVES r, ⌜r = a⌝ ∗ (p + 8) ↦ 1.
Proof. start. sep_auto. Qed.

(* Existentials and facts of the precondition. *)
Goal HOARE ∃ a, ⌜q = p⌝ ∗ p ↦ a RUNS <{ ["q"] := 7 }> GIVES _, p ↦ 7.
Proof. start. sep_auto. Qed.

(* Bytes. *)
Goal forall a b, HOARE p ↦₈ a ∗ q ↦₈ b RUNS <{ "x" := ["p"]₈; ["q"]₈ := "i"; return "x" }>
  GIVES r, ⌜r = word_of_byte a⌝ ∗ p ↦₈ a ∗ q ↦₈ byte_of_word i.
Proof. start. sep_auto. Qed.

(* A word array; the second bound needs to know that an update keeps the length. *)
Goal forall ws, (to_Z i < Z.of_nat (length ws))%Z ->
  HOARE array ws p RUNS <{ ["p" + 4 * "i"] := 5; "x" := ["i" * 4 + "p"]; return "x" }>
  GIVES r, ⌜r = nth (to_nat i) (upd ws (to_nat i) 5) 0⌝ ∗ array (upd ws (to_nat i) 5) p.
Proof. start. sep_auto. Qed.

(* Bounds in terms of [to_nat] and [of_nat]. *)
Goal forall ws, (to_nat i < length ws)%nat ->
  HOARE array ws p RUNS <{ "x" := ["p" + 4 * "i"]; ["p" + 4 * "i"] := 1; ["p"] := "x" }> GIVES _, ∃ us, array us p.
Proof. start. sep_auto. Qed.

Goal forall bs, i < q -> length bs = to_nat q ->
  HOARE byte_array bs p RUNS <{ ["p" + "i"]₈ := 0; "x" := ["p" + "q" - 1]₈ }> GIVES _, ∃ cs, byte_array cs p.
Proof. start. sep_auto. Qed.

Goal forall ws, i < of_nat (length ws) -> HOARE array ws p RUNS <{ "x" := ["p" + 4 * "i"] }> GIVES _, array ws p.
Proof. start. sep_auto. Qed.

Goal forall ws n, (n < length ws)%nat -> HOARE ⌜i = of_nat n⌝ ∗ array ws p RUNS <{ "x" := ["p" + 4 * "i"] }> GIVES _, array ws p.
Proof. start. sep_auto. Qed.

(* Constant indices, and the right one of two arrays. *)
Goal forall us ws, length ws = 3%nat ->
  HOARE array us q ∗ array ws p RUNS <{ "x" := ["p" + 8]; ["p"] := "x" }>
  GIVES _, array us q ∗ array (upd ws (to_nat 0) (nth (to_nat 2) ws 0)) p.
Proof. start. sep_auto. Qed.

(* A pointer into an array. *)
Goal forall ws, q = p + 4 * i -> (to_Z i + 1 < Z.of_nat (length ws) < 1000)%Z ->
  HOARE array ws p RUNS <{ "x" := ["q" + 4]; return "x" }> GIVES r, ⌜r = nth (to_nat (i + 1)) ws 0⌝ ∗ array ws p.
Proof. start. sep_auto. Qed.

Goal forall bs, i < q -> to_Z q = Z.of_nat (length bs) ->
  HOARE byte_array bs p RUNS <{ "x" := ["p" + "i"]₈; ["p"]₈ := 0; return "x" }>
  GIVES r, ⌜r = word_of_byte (nth (to_nat i) bs Byte.x00)⌝ ∗ byte_array (upd bs (to_nat 0) (byte_of_word 0)) p.
Proof. start. sep_auto. Qed.

(* A stack frame. *)
Goal forall a b c,
  HOARE frame [("a", a); ("b", b); ("c", c)] p RUNS <{ "x" := ["p" + 8]; ["p" + 4] := "x"; ["p"] := 1 }>
  GIVES _, frame [("a", 1); ("b", c); ("c", c)] p.
Proof. start. sep_auto. Qed.

(* Values that double are shared, not written out. *)
Fixpoint doublings (n : nat) : block :=
  match n with O => Yield 0 | S n => Step (Assign "p" (Add "p" "p")) (doublings n) end.

Goal emp ⊢ wp_block prog bound (doublings 40) (Local "p" p NoLocals) (fun _ => emp).
Proof. cbv [doublings]. sep_auto. Qed.

(* A user's evaluator on top of the library's: a header word, then an array. *)
Definition vector (ws : list word) (v : word) : hprop := v ↦ of_nat (length ws) ∗ array ws (v + 4).

Lemma vector_length ws v : vector ws v ⊢ reads v (of_nat (length ws)).
Proof. exact (reads_within _ _ _ _ _ (ptsto_read _ _) (himp_refl _)). Qed.

Lemma vector_element ws v a x : (array ws (v + 4) ⊢ reads a x) -> vector ws v ⊢ reads a x.
Proof. intros H. exact (reads_within _ _ _ _ _ H (star_comm _ _)). Qed.

Sep Hint Read vector_length : lengths.
Sep Hint Read vector_element : elements.

Goal forall ws, (to_Z i < Z.of_nat (length ws))%Z ->
  HOARE vector ws p RUNS <{ "n" := ["p"]; "x" := ["p" + 4 * ("i" + 1)]; return "x" + "n" }>
  GIVES r, ⌜r = nth (to_nat i) ws 0 + of_nat (length ws)⌝ ∗ vector ws p.
Proof. start. sep_auto with elements lengths. Qed.

(* A write that leaves several atoms, one of which is read next. *)
Definition pair (v : word) : hprop := ∃ a b, v ↦ a ∗ (v + 4) ↦ b.

Lemma pair_write v x : pair v ⊢ writes v x (∃ b, v ↦ x ∗ (v + 4) ↦ b).
Proof.
  apply hex_elim. intros a. apply hex_elim. intros b.
  apply (writes_within _ _ _ _ _ _ _ (ptsto_write _ _ _) (himp_refl _)). sep_solve.
Qed.

Sep Hint Write pair_write : pairs.
Sep Hint Unfold pair : definitions.

Goal HOARE pair p RUNS <{ ["p"] := 1; "x" := ["p" + 4]; return "x" }> GIVES r, p ↦ 1 ∗ (p + 4) ↦ r.
Proof. start. assert_succeeds (solve [sep_auto with pairs]). sep_auto with definitions. Qed.

(* What no access needs stays folded. *)
Goal HOARE pair q ∗ pair p RUNS <{ ["p"] := 1 }> GIVES _, A.
Proof. start. sep_exec with definitions. lazymatch goal with |- pair q ∗ p ↦ 1 ∗ _ ⊢ A => idtac end. Abort.

(* The user's tactic proves a bound. *)
Goal forall ws, (to_Z i * to_Z i < Z.of_nat (length ws))%Z ->
  HOARE array ws p RUNS <{ "x" := ["p" + 4 * "i"] }> GIVES _, array ws p.
Proof. start. sep_auto by nia. Qed.

(* A dead path needs no memory. *)
Goal p = 0 -> emp ⊢ wp_block prog bound (Suppose (Unequal "p" 0) (Step (Load "x" "p") (Yield 0)))
  (Local "p" p NoLocals) (fun _ => A).
Proof. start. sep_exec. Qed.
End Blocks.

(** A loop over an array, a cut, a call with a frame, and recursion. *)
Definition clear_spec : spec := ARGS p n, GHOST ws,
  PRE ⌜to_Z n = Z.of_nat (length ws)⌝ ∗ array ws p
  POST _, ∃ ws', ⌜length ws' = length ws⌝ ∗ array ws' p.

Definition clear_loop : spec := ARGS p n (i : word), GHOST ws,
  PRE ⌜to_Z n = Z.of_nat (length ws)⌝ ∗ array ws p
  POST _, ∃ ws', ⌜length ws' = length ws⌝ ∗ array ws' p.

Definition bump_spec : spec := ARGS p n, GHOST v, PRE p ↦ v POST _, p ↦ (v + n).

Definition both_spec : spec := ARGS p q, GHOST a b, PRE p ↦ a ∗ q ↦ b POST _, p ↦ (a + 1) ∗ q ↦ (b + 2).

Definition increment (x : string) : statement invariant := <{ "t" := [x]; [x] := "t" + 1 }>.

Definition bump : function := FUNCTION "bump" ("p", "n") : bump_spec <{
  keeping bump_spec("p", "n");
  if "n" != 0 { $(increment "p"); call &"bump"("p", "n" - 1) }
}>.

Definition small : module := [
  FUNCTION "clear" ("p", "n") : clear_spec <{
    "i" := 0;
    while "i" < "n" keeping clear_loop("p", "n", "i") { ["p" + 4 * "i"] := 0; "i" := "i" + 1 }
  }>;
  bump;
  FUNCTION "both" ("p", "q") : both_spec <{ "f" := &"bump"; call "f"("q", 2); call &"bump"("p", 1) }>
].

Theorem small_meets (prog : program) : loaded prog small -> meets prog small.
Proof. vcgen; sep_auto. Qed.

(** The theorem speaks of real runs: linked, from a heap that meets the precondition. *)
Example bump_runs (h : heap) (o : outcome) (p v n : word) :
  (p ↦ v) h -> exec_function (link small) (code_address (link small) "bump") [p; n] h o ->
  acceptable (fun _ => p ↦ (v + n)) o.
Proof.
  intros H. assert (linked : loaded (link small) small) by repeat constructor.
  apply (Forall_inv (Forall_inv_tail (small_meets _ linked))). revert h H.
  change (p ↦ v ⊢ apply_spec bump_spec [p; n] (fun _ => p ↦ (v + n))). sep_auto.
Qed.

Example operators_associate_to_the_left :
  <{ "x" := "a" - "b" - 2 * "c" * ("d" + 1) }> = Do (Assign "x" (Sub (Sub "a" "b") (Mul (Mul 2 "c") (Add "d" 1)))).
Proof. reflexivity. Qed.

Example else_if_nests :
  <{ if "a" > 1 { skip } else if "a" >= "b" + 2 { abort } else if "a" == 0 { return 1 }; return 2 }>
  = <{ if 1 < "a" { skip } else { if "b" + 2 <= "a" { abort } else { if "a" == 0 { return 1 } } }; return 2 }>.
Proof. reflexivity. Qed.

Example a_last_semicolon_means_nothing (s : spec) :
  FUNCTION "f" () : s <{ if "a" < 1 { "x" := ["p"]; } else { skip; abort; }; while 0 < 1 keeping s() { skip; }; }>
  = FUNCTION "f" () : s <{ if "a" < 1 { "x" := ["p"] } else { skip; abort }; while 0 < 1 keeping s() { skip } }>.
Proof. reflexivity. Qed.

(** Specifications promise nothing of a run that aborts. *)
Goal forall prog, let m := [FUNCTION "f" () : (PRE emp POST _, ⌜False⌝) <{ abort }>] in loaded prog m -> meets prog m.
Proof. vcgen; sep_auto. Qed.
