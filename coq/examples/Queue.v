(** First in, first out: a linked list whose header points to its first and its last node. *)
From Specular Require Import Lang Examples.Malloc.

Fixpoint nodes (l : list word) (p last : word) : hprop :=
  match l with
  | [] => ⌜p = 0⌝
  | x :: l => ∃ next, ⌜p <> 0⌝ ∗ ⌜next = 0 -> last = p⌝ ∗ p ↦ x ∗ (p + 4) ↦ next ∗ nodes l next last
  end.

(** Nodes from [p] up to, and without, [stop]. *)
Fixpoint segment (l : list word) (p stop : word) : hprop :=
  match l with
  | [] => ⌜p = stop⌝
  | x :: l => ∃ next, ⌜p <> 0⌝ ∗ p ↦ x ∗ (p + 4) ↦ next ∗ segment l next stop
  end.

Definition queue (l : list word) (q : word) : hprop :=
  ∃ first last, q ↦ first ∗ (q + 4) ↦ last ∗ nodes l first last.

Lemma nodes_null (l : list word) (p last : word) : p = 0 -> nodes l p last ⊣⊢ ⌜l = []⌝.
Proof. destruct l; simpl; intros; sep_solve. Qed.

Lemma nodes_first (x : word) (l : list word) (p last : word) :
  nodes (x :: l) p last ⊢ ∃ next, p ↦ x ∗ (p + 4) ↦ next ∗ nodes l next last.
Proof. simpl. sep_solve. Qed.

Lemma queue_open (l : list word) (q : word) :
  queue l q ⊢ ∃ first last, ⌜first = 0 <-> l = []⌝ ∗ q ↦ first ∗ (q + 4) ↦ last ∗ nodes l first last.
Proof. unfold queue. do 2 (apply hex_monotone; intro). destruct l; simpl; sep_solve by easy. Qed.

Lemma queue_close (l : list word) (q first last : word) : q ↦ first ∗ (q + 4) ↦ last ∗ nodes l first last ⊢ queue l q.
Proof. unfold queue. sep_solve. Qed.

(** An evaluator: the last node's link can be written without walking to it. *)
Lemma nodes_write (l : list word) (last stop : word) :
  forall p, p <> 0 -> nodes l p last ⊢ writes (last + 4) stop (segment l p stop).
Proof.
  induction l as [|x l IH]; simpl; intros p nonnull; [sep_solve|]. apply hex_elim. intros next.
  apply pure_elim. intros _. apply pure_elim. intros is_last. destruct (word_eq_dec next 0) as [null|more].
  - rewrite nodes_null, is_last by easy. apply (writes_within _ _ _ _ (p ↦ x ∗ ⌜l = []⌝) _ _ (ptsto_write _ next _)).
    + sep_solve.
    + sep_cancel. subst. simpl. sep_solve.
  - apply (writes_within _ _ _ _ (p ↦ x ∗ (p + 4) ↦ next) _ _ (IH next more)); sep_solve.
Qed.

Lemma nodes_snoc (l : list word) (x last : word) :
  last <> 0 -> forall p, segment l p last ∗ last ↦ x ∗ (last + 4) ↦ 0 ⊢ nodes (l ++ [x]) p last.
Proof.
  induction l as [|y l IH]; simpl; intros nonnull p; [sep_solve by easy|].
  setoid_rewrite <- (IH nonnull). destruct l; simpl; sep_solve by easy.
Qed.

Lemma nodes_single (l : list word) (x p : word) : p <> 0 -> l = [] -> p ↦ x ∗ (p + 4) ↦ 0 ⊢ nodes (l ++ [x]) p p.
Proof. intros nonnull ->. simpl. sep_solve by easy. Qed.

#[local] Sep Hint Forward queue_open nodes_null nodes_first : queues.
#[local] Sep Hint Backward queue_close nodes_null nodes_single nodes_snoc : queues.
#[local] Sep Hint Write nodes_write : queues.

Definition new_spec : spec := ARGS root,
  PRE arena root
  POST q, queue [] q ∗ arena root.

Definition is_empty_spec : spec := ARGS q, GHOST l,
  PRE queue l q
  POST r, ⌜r = match l with [] => 1 | _ => 0 end⌝ ∗ queue l q.

Definition enqueue_spec : spec := ARGS root q x, GHOST l,
  PRE queue l q ∗ arena root
  POST _, queue (l ++ [x]) q ∗ arena root.

Definition dequeue_spec : spec := ARGS root q, GHOST x l,
  PRE queue (x :: l) q ∗ arena root
  POST r, ⌜r = x⌝ ∗ queue l q ∗ arena root.

Definition fifo : module := [
  FUNCTION "queue_new" ("root") : new_spec <{
    "q" := call &"malloc"("root", 2);
    ["q"] := 0;
    return "q"
  }>;
  FUNCTION "queue_is_empty" ("q") : is_empty_spec <{
    "first" := ["q"];
    if "first" == 0 {
      return 1
    } else {
      return 0
    }
  }>;
  FUNCTION "enqueue" ("root", "q", "x") : enqueue_spec <{
    "p" := call &"malloc"("root", 2);
    ["p"] := "x";
    ["p" + 4] := 0;
    "first" := ["q"];
    if "first" == 0 {
      ["q"] := "p"
    } else {
      "last" := ["q" + 4];
      ["last" + 4] := "p"
    };
    ["q" + 4] := "p"
  }>;
  FUNCTION "dequeue" ("root", "q") : dequeue_spec <{
    "p" := ["q"];
    "x" := ["p"];
    "next" := ["p" + 4];
    ["q"] := "next";
    call &"free"("root", "p", 2);
    return "x"
  }>
].

Theorem correct (prog : program) : meets prog allocator -> loaded prog fifo -> meets prog fifo.
Proof. vcgen; sep_auto with queues buffers; destruct l; intuition congruence. Qed.
