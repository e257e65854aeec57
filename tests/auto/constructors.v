(** [sep_auto] splits on a user's own inductive types, and on the model of a predicate. *)
From iris.heap_lang Require Import proofmode notation.
From Specular Require Import HeapLang.

Ltac both := assert_succeeds (solve [iIntros; sep_auto]); solve [sep_auto].

Inductive state := Idle | Busy (n : nat) | Done.
Record range := { low : nat; high : nat; ordered : low ≤ high }.
Inductive tree := Leaf | Node (left : tree) (n : Z) (right : tree).

Section Linear.
Context {PROP : bi} (P R : PROP) (Φ : nat → PROP).
Definition holds (s : state) : PROP := match s with Idle => P | Busy n => Φ n | Done => emp end.

Goal ∀ s, holds s ∗ R ⊢ match s with Idle => R ∗ P | Busy n => R ∗ Φ n | Done => R end. Proof. intros. both. Qed.
Goal ∀ s, holds s ⊢ P ∨ (∃ n, Φ n) ∨ <affine> ⌜s = Done⌝. Proof. intros. both. Qed.
Goal ∀ s t, holds s ∗ holds t ⊢ match t with Done => holds s | _ => holds t ∗ holds s end. Proof. intros. both. Qed.
Goal ∀ r, (let '(Build_range m n _) := r in Φ m ∗ Φ n) ⊢ ∃ m n, Φ n ∗ Φ m. Proof. intros. both. Qed.
Goal Φ 1 ⊢ ∃ s, holds s. Proof. both. Qed.
Goal R ⊢ ∃ b : bool, if b then P else R. Proof. both. Qed.
Goal ∀ s, holds s ⊢ P ∨ ∃ n, Φ n. Proof. (* says: In the case with s = Done, nothing provides: P *) Fail sep_auto. Abort.
End Linear.

Section Heap.
Context `{!heapGS Σ}.
Fixpoint is_list (xs : list val) (v : val) : iProp Σ :=
  match xs with
  | [] => ⌜v = NONEV⌝
  | x :: xs => ∃ (l : loc) w, ⌜v = SOMEV #l⌝ ∗ l ↦ (x, w) ∗ is_list xs w
  end.
Fixpoint is_tree (t : tree) (v : val) : iProp Σ :=
  match t with
  | Leaf => ⌜v = NONEV⌝
  | Node a n b => ∃ (l : loc) x y, ⌜v = SOMEV #l⌝ ∗ l ↦ (#n, (x, y)) ∗ is_tree a x ∗ is_tree b y
  end.

Goal ∀ xs, is_list xs NONEV ⊢ ⌜xs = []⌝. Proof. intros. both. Qed.
Goal ∀ t, is_tree t NONEV ⊢ ⌜t = Leaf⌝. Proof. intros. both. Qed.
Goal ∀ xs (l : loc), is_list xs (SOMEV #l) ⊢ ∃ x ys w, ⌜xs = x :: ys⌝ ∗ l ↦ (x, w) ∗ is_list ys w. Proof. intros. both. Qed.
Goal ∀ xs l x w, l ↦ (x, w) ∗ is_list xs w ⊢ ∃ ys, is_list ys (SOMEV #l). Proof. intros. both. Qed.
Goal ∀ t l x, l ↦ (#1, (x, NONEV)) ∗ is_tree t x ⊢ ∃ u, is_tree u (SOMEV #l). Proof. intros. both. Qed.
Goal ∀ xs v w, is_list xs v ⊢ is_list xs w. Proof. (* says: Nothing provides: | is_list xs w *) Fail sep_auto. Abort.

Definition root : val := λ: "t", match: "t" with NONE => #0 | SOME "l" => Fst !"l" end.
Goal ∀ t v, {{{ is_tree t v }}} root v {{{ (n : Z), RET #n; is_tree t v }}}. Proof. sep_auto. Qed.
End Heap.
