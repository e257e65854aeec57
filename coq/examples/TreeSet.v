(** Finite sets as binary search trees. A node holds its key, its left child and its right child. *)
From Specular Require Import Lang.
From Specular.Examples Require Import Malloc FiniteSet.

Inductive tree : Set := Leaf | Node (l : tree) (key : word) (r : tree).

Fixpoint keys (t : tree) (x : word) : Prop :=
  match t with Leaf => False | Node l key r => keys l x \/ x = key \/ keys r x end.

Fixpoint ordered (t : tree) : Prop :=
  match t with
  | Leaf => True
  | Node l key r => ordered l /\ ordered r /\ forall x, (keys l x -> x < key) /\ (keys r x -> key < x)
  end.

Fixpoint nodes (t : tree) (p : word) : hprop :=
  match t with
  | Leaf => ⌜p = 0⌝
  | Node l key r => ∃ pl pr, ⌜p <> 0⌝ ∗ p ↦ key ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ pr ∗ nodes l pl ∗ nodes r pr
  end.

Definition holds (S : set) (s : word) : hprop :=
  ∃ p t, ⌜ordered t⌝ ∗ ⌜forall x, S x <-> keys t x⌝ ∗ s ↦ p ∗ nodes t p.

Lemma nodes_null (t : tree) (p : word) : p = 0 -> nodes t p ⊣⊢ ⌜t = Leaf⌝.
Proof. destruct t; simpl; intros; sep_solve. Qed.

Lemma nodes_node (t : tree) (p : word) : p <> 0 -> nodes t p ⊣⊢
  ∃ l key r pl pr, ⌜t = Node l key r⌝ ∗ p ↦ key ∗ (p + 4) ↦ pl ∗ (p + 8) ↦ pr ∗ nodes l pl ∗ nodes r pr.
Proof. destruct t; simpl; intros; sep_solve. Qed.

(** Chooses the set that a subtree holds. *)
Lemma holds_keys (t : tree) (s p : word) : ⌜ordered t⌝ ∗ s ↦ p ∗ nodes t p ⊢ holds (keys t) s.
Proof. unfold holds. sep_solve by tauto. Qed.

#[local] Sep Hint Forward nodes_null nodes_node : trees.
#[local] Sep Hint Backward nodes_null nodes_node holds_keys : trees.
#[local] Sep Hint Unfold holds : trees.

Definition pop_max_spec : spec := ARGS root s p, GHOST t,
  PRE ⌜p <> 0⌝ ∗ ⌜ordered t⌝ ∗ s ↦ p ∗ nodes t p ∗ arena root
  POST max, ⌜keys t max /\ forall x, keys t x -> x <= max⌝ ∗ holds (fun x => keys t x /\ x <> max) s ∗ arena root.

Definition tree_set : module := [
  FUNCTION "tree_empty" ("s") : (empty_spec holds) <{
    ["s"] := 0
  }>;
  FUNCTION "tree_lookup" ("s", "k") : (lookup_spec holds) <{
    forever keeping (lookup_spec holds)("s", "k") {
      "p" := ["s"];
      if "p" == 0 {
        return 0
      };
      "key" := ["p"];
      if "k" == "key" {
        return 1
      };
      if "k" < "key" {
        "s" := "p" + 4
      } else {
        "s" := "p" + 8
      }
    }
  }>;
  FUNCTION "tree_add" ("root", "s", "k") : (add_spec holds) <{
    forever keeping (add_spec holds)("root", "s", "k") {
      "p" := ["s"];
      if "p" == 0 {
        "p" := call &"malloc"("root", 3);
        ["p"] := "k";
        ["p" + 4] := 0;
        ["p" + 8] := 0;
        ["s"] := "p";
        return 0
      };
      "key" := ["p"];
      if "k" == "key" {
        return 0
      };
      if "k" < "key" {
        "s" := "p" + 4
      } else {
        "s" := "p" + 8
      }
    }
  }>;
  FUNCTION "tree_pop_max" ("root", "s", "p") : pop_max_spec <{
    "right" := ["p" + 8];
    if "right" != 0 {
      "max" := call &"tree_pop_max"("root", "p" + 8, "right")
    } else {
      "max" := ["p"];
      "left" := ["p" + 4];
      ["s"] := "left";
      call &"free"("root", "p", 3)
    };
    return "max"
  }>;
  FUNCTION "tree_remove" ("root", "s", "k") : (remove_spec holds) <{
    forever keeping (remove_spec holds)("root", "s", "k") {
      "p" := ["s"];
      if "p" == 0 {
        return 0
      };
      "key" := ["p"];
      if "k" == "key" {
        "left" := ["p" + 4];
        if "left" == 0 {
          "right" := ["p" + 8];
          ["s"] := "right";
          call &"free"("root", "p", 3)
        } else {
          "max" := call &"tree_pop_max"("root", "p" + 4, "left");
          ["p"] := "max"
        };
        return 0
      };
      if "k" < "key" {
        "s" := "p" + 4
      } else {
        "s" := "p" + 8
      }
    }
  }>
].

(** Only the root's node matters to the mathematics. *)
Ltac fold_children := repeat match goal with
  | _ : _ = Node ?child _ _, H : ?child = Node _ _ _ |- _ => rewrite <- H in *; clear H
  | _ : _ = Node _ _ ?child, H : ?child = Node _ _ _ |- _ => rewrite <- H in *; clear H
  end.

(** Speaks of the old tree's keys in place of the set and of the new subtree's keys. *)
Ltac to_old_keys := repeat match goal with
  | H : forall x, ?S x <-> _ |- _ => is_var S; try setoid_rewrite H; clear H; simpl
  | H : forall x, _ <-> keys _ x |- _ => simpl; try setoid_rewrite <- H; clear H
  end.

Ltac trees := fold_children; subst; to_old_keys; elementwise; try tauto;
  try match goal with _ : keys _ ?max |- _ => consider max | |- context [~ (keys _ ?k \/ _)] => consider k end;
  try match goal with _ : keys _ ?max |- context [?x = ?max] => destruct (word_eq_dec x max) end;
  intuition (subst; auto; unfold wlt, wle in *; lia || word_lia).

Theorem correct (prog : program) : meets prog allocator -> loaded prog tree_set -> meets prog tree_set.
Proof. vcgen; sep_auto with trees buffers; trees. Qed.
