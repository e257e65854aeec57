(** * Tutorial: from a new predicate to a proof with hints

    This file compiles with the build. Step through it in an editor to see each goal. *)

From Coq Require Import List Arith Lia.
From Specular Require Import Heap.
Import ListNotations.
Local Open Scope word_scope.

(** ** Cancellation

    [P ⊢ Q] is entailment, [P ∗ Q] the separating conjunction, [p ↦ v] one word of memory and [⌜φ⌝] a pure
    fact. [sep_solve] pairs off the two sides, and finds witnesses as it goes. *)

Example reorder (p q v : word) : p ↦ q ∗ q ↦ v ⊢ ∃ next, next ↦ v ∗ p ↦ next.
Proof. sep_solve. Qed.

(** Arguments need only be provably equal. *)

Example offsets (p q r v : word) : q = p + 4 -> r = q + 4 -> r ↦ v ⊢ (p + 8) ↦ v.
Proof. intros. sep_solve. Qed.

(** ** A new predicate

    A stack is a chain of cells. Each holds an element, then the address of the cell below. *)

Fixpoint stack (items : list word) (top : word) : hprop :=
  match items with
  | [] => ⌜top = 0⌝
  | x :: rest => ⌜top <> 0⌝ ∗ ∃ below, top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below
  end.

(** To Specular, [stack] is an atom like any other: it cancels against itself and is never unfolded.
    Where [sep_solve] fails, [sep_cancel] shows what is left. *)

Example push_without_hints (items : list word) (top cell x p v : word) : cell <> 0 ->
  p ↦ v ∗ stack items top ∗ cell ↦ x ∗ (cell + 4) ↦ top ⊢ stack (x :: items) cell ∗ p ↦ v.
Proof.
  intros not_null.
  Fail sep_solve.
  sep_cancel. (* [p ↦ v] has gone from both sides. *)
  cbn [stack]. sep_solve.
Qed.

(** ** Hints

    A hint is an ordinary lemma, [forall xs, premises -> P ⊢ Q]. It is used only where its premises can be
    proved, so they say when it is the right step.

    A forward hint replaces [P] by [Q] on the left of a goal. These two take a stack apart. *)

Lemma open_empty (items : list word) (top : word) : top = 0 -> stack items top ⊢ ⌜items = []⌝.
Proof. intros null. destruct items; cbn [stack]; sep_solve. Qed.

Lemma open_cell (items : list word) (top : word) : top <> 0 ->
  stack items top ⊢ ∃ x rest below, ⌜items = x :: rest⌝ ∗ top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below.
Proof. intros not_null. destruct items; cbn [stack]; sep_solve. Qed.

Sep Hint Forward open_empty open_cell : stacks.

(** A backward hint replaces [Q] by [P] on the right. These two put a stack together. *)

Lemma close_empty (top : word) : top = 0 -> emp ⊢ stack [] top.
Proof. intros null. cbn [stack]. sep_solve. Qed.

Lemma close_cell (x : word) (rest : list word) (top : word) : top <> 0 ->
  (∃ below, top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below) ⊢ stack (x :: rest) top.
Proof. intros not_null. cbn [stack]. sep_solve. Qed.

Sep Hint Backward close_empty close_cell : stacks.

(** [Print Sep Hints stacks] lists what a database holds. *)

(** ** Proofs with hints

    Name the database after [with]. *)

Example push (items : list word) (top cell x : word) : cell <> 0 ->
  stack items top ∗ cell ↦ x ∗ (cell + 4) ↦ top ⊢ stack (x :: items) cell.
Proof. intros. sep_solve with stacks. Qed.

(** Here one stack is opened to reach its top cell. The other matches as it is, and stays closed. *)

Example pop (items others : list word) (top other : word) : top <> 0 -> other <> 0 ->
  stack others other ∗ stack items top
  ⊢ ∃ x rest below, top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below ∗ stack others other.
Proof. intros. sep_solve with stacks. Qed.

(** With no proof of its premise a hint does not apply, and rightly: this stack may be empty. *)

Example peek (items : list word) (top : word) :
  stack items top ⊢ ∃ x rest below, top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below.
Proof. Fail sep_solve with stacks. Abort.

(** ** Side conditions

    The built-in provers know equalities, constructors, linear arithmetic and the lengths of lists. *)

Example above_the_first_page (top x : word) : 4096 <= top -> top ↦ x ∗ (top + 4) ↦ 0 ⊢ stack [x] top.
Proof. intros. sep_solve with stacks. Qed.

Example one_shorter (items : list word) (top : word) : top <> 0 ->
  stack items top
  ⊢ ∃ x rest below, top ↦ x ∗ (top + 4) ↦ below ∗ stack rest below ∗ ⌜(length rest < length items)%nat⌝.
Proof. intros. sep_solve with stacks. Qed.

(** For anything else, give a tactic after [by]. *)

Example square (n : nat) : emp ⊢ ⌜(n <= n * n)%nat⌝.
Proof. Fail sep_solve. sep_solve by nia. Qed.

(** Or put a decision procedure in a database, with the lemma that makes it sound. *)

Definition contains (x : word) (items : list word) : bool := existsb (weqb x) items.

Lemma contains_sound (x : word) (items : list word) : contains x items = true -> In x items.
Proof. intros (y & found & same)%existsb_exists. now destruct (weqb_spec x y) as [->|]. Qed.

Sep Hint Decide contains_sound : stacks.

Example holds_seven (top : word) :
  stack [3; 7; 9] top ⊢ ∃ items, stack items top ∗ ⌜In 7 items⌝.
Proof. sep_solve with stacks. Qed.

(** ** Where to go next

    docs/tactics.md is the reference for the tactics and commands, and docs/provers.md says what the provers
    can do. coq/examples has lists, list segments and trees. *)
