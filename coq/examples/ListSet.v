(** Finite sets as unsorted lists without duplicates. *)
From Specular Require Import Lang.
From Specular.Examples Require Import LinkedList Malloc FiniteSet.

Definition holds (S : set) (s : word) : hprop :=
  ∃ p l, ⌜NoDup l⌝ ∗ ⌜forall x, S x <-> In x l⌝ ∗ s ↦ p ∗ sll l p.

(** Chooses the set that the rest of a list holds. *)
Lemma holds_elements (l : list word) (s p : word) : ⌜NoDup l⌝ ∗ s ↦ p ∗ sll l p ⊢ holds (fun x => In x l) s.
Proof. unfold holds. sep_solve by tauto. Qed.

#[local] Sep Hint Backward holds_elements : sets.
#[local] Sep Hint Unfold holds : sets.

Definition list_set : module := [
  FUNCTION "list_empty" ("s") : (empty_spec holds) <{
    ["s"] := 0
  }>;
  FUNCTION "list_lookup" ("s", "k") : (lookup_spec holds) <{
    forever keeping (lookup_spec holds)("s", "k") {
      "p" := ["s"];
      if "p" == 0 {
        return 0
      };
      "key" := ["p"];
      if "key" == "k" {
        return 1
      };
      "s" := "p" + 4
    }
  }>;
  FUNCTION "list_add" ("root", "s", "k") : (add_spec holds) <{
    "found" := call &"list_lookup"("s", "k");
    if "found" == 0 {
      "p" := call &"malloc"("root", 2);
      "next" := ["s"];
      ["p"] := "k";
      ["p" + 4] := "next";
      ["s"] := "p"
    }
  }>;
  FUNCTION "list_remove" ("root", "s", "k") : (remove_spec holds) <{
    forever keeping (remove_spec holds)("root", "s", "k") {
      "p" := ["s"];
      if "p" == 0 {
        return 0
      };
      "key" := ["p"];
      if "key" == "k" {
        "next" := ["p" + 4];
        ["s"] := "next";
        call &"free"("root", "p", 2);
        return 0
      };
      "s" := "p" + 4
    }
  }>
].

Ltac sets := subst; rewrite ?NoDup_cons_iff in *; elementwise;
  try match goal with |- ~ In ?k _ => consider k end; intuition (subst; auto using NoDup_nil; easy).

Theorem correct (prog : program) : meets prog allocator -> loaded prog list_set -> meets prog list_set.
Proof. vcgen; sep_auto with sets sll buffers; sets. Qed.
