(** A closed theorem: the allocator, the queue and a client, linked and run from a concrete heap. *)
From Specular Require Import Lang Examples.Malloc Examples.Queue.

Definition main_spec : spec := ARGS root pool n x (y : word), GHOST v,
  PRE ⌜2 <= n⌝ ∗ root ↦ v ∗ buffer n pool
  POST r, ∃ q, ⌜r = x⌝ ∗ queue [y] q ∗ arena root.

(** Puts two numbers into a new queue, and takes the first out. *)
Definition client : module := [
  FUNCTION "main" ("root", "pool", "n", "x", "y") : main_spec <{
    call &"init"("root", "pool", "n");
    "q" := call &"queue_new"("root");
    call &"enqueue"("root", "q", "x");
    call &"enqueue"("root", "q", "y");
    "first" := call &"dequeue"("root", "q");
    return "first"
  }>
].

#[local] Sep Hint Unfold app : lists.

Lemma client_meets (prog : program) :
  meets prog allocator -> meets prog fifo -> loaded prog client -> meets prog client.
Proof. vcgen; sep_auto with lists. Qed.

Definition linked : program := link (allocator ++ fifo ++ client).

Lemma main_implements : implements linked (code_address linked "main") main_spec.
Proof.
  assert (memory : meets linked allocator) by (apply Malloc.correct; repeat constructor).
  assert (queues : meets linked fifo) by (apply Queue.correct; [exact memory | repeat constructor]).
  refine (Forall_inv (client_meets linked memory queues _)). repeat constructor.
Qed.

(** The allocator's root at address 100, and a pool of eight words behind it. *)
Definition initial : heap := heap_of_words 100 (repeat 0 9).

Definition main_ends (x y : word) : outcome -> Prop :=
  exec_function linked (code_address linked "main") [100; 104; 8; x; y] initial.

Lemma array_words (ws : list word) : forall p, array ws p ⊢ words (length ws) p.
Proof. unfold array. induction ws as [|w ws IH]; intros p; simpl; [|rewrite IH]; sep_solve. Qed.

Lemma initial_pool : (100 ↦ 0 ∗ buffer 8 104)%hprop initial.
Proof.
  assert (whole : array (repeat 0 9) 100 initial) by (apply heap_of_words_array; [word_lia | reflexivity]).
  revert whole. generalize initial. change (100 ↦ 0 ∗ array (repeat 0 8) (100 + 4) ⊢ 100 ↦ 0 ∗ words 8 104).
  rewrite array_words. cbn [length repeat]. sep_solve.
Qed.

(** By the specifications, no run crashes or returns a wrong value. They do not say that the pool is large enough. *)
Theorem main_is_safe (x y : word) (o : outcome) : main_ends x y o -> o = Aborted \/ exists h, o = Returned x h.
Proof.
  pose (post r := (∃ rest, ⌜r = x⌝ ∗ rest)%hprop).
  assert (pre : 100 ↦ 0 ∗ buffer 8 104 ⊢ apply_spec main_spec [100; 104; 8; x; y] post) by (unfold post; sep_auto).
  intros ends%(main_implements _ _ _ _ (pre _ initial_pool)). clear pre.
  destruct o as [| | |r h]; [contradiction | now left | contradiction |].
  destruct ends as [rest [-> _]%star_pure]. eauto.
Qed.

(** The interpreter shows that this run neither aborts nor goes on for ever. *)
Lemma main_returns : exists r h, main_ends 7 8 (Returned r h).
Proof.
  assert (by_running : forall prog f arguments h,
    match run_function prog 100 f arguments h with Some (Returned _ _) => true | _ => false end = true ->
    exists r h', exec_function prog f arguments h (Returned r h')).
  { intros prog f arguments h.
    destruct (run_function prog 100 f arguments h) as [[| | |r h']|] eqn:ran; try discriminate.
    exists r, h'. apply exec_function_iff_run. exists 100%nat. exact ran. }
  apply by_running. vm_compute. reflexivity.
Qed.

Theorem correct : exists h, forall o, main_ends 7 8 o <-> o = Returned 7 h.
Proof.
  destruct main_returns as (r & h & ends). exists h.
  destruct (main_is_safe _ _ _ ends) as [aborts | [? [= -> _]]]; [discriminate aborts|].
  intros o. split; [|intros ->; exact ends]. intros other. exact (exec_function_deterministic _ _ _ _ _ _ other ends).
Qed.
