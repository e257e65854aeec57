(** Singly linked lists: a node holds a value and, four bytes on, the next node. *)
From Specular Require Import Lang.

Fixpoint sll (l : list word) (p : word) : hprop :=
  match l with
  | [] => ⌜p = 0⌝
  | x :: l => ∃ q, ⌜p <> 0⌝ ∗ p ↦ x ∗ (p + 4) ↦ q ∗ sll l q
  end.

Lemma sll_null (l : list word) (p : word) : p = 0 -> sll l p ⊣⊢ ⌜l = []⌝.
Proof. destruct l; simpl; intros; sep_solve. Qed.

Lemma sll_node (l : list word) (p : word) :
  p <> 0 -> sll l p ⊣⊢ ∃ x l' q, ⌜l = x :: l'⌝ ∗ p ↦ x ∗ (p + 4) ↦ q ∗ sll l' q.
Proof. destruct l; simpl; intros; sep_solve. Qed.

#[export] Sep Hint Forward sll_null sll_node : sll.
#[export] Sep Hint Backward sll_null sll_node : sll.

Definition is_empty_spec : spec := ARGS p, GHOST l,
  PRE sll l p
  POST r, ⌜r = match l with [] => 1 | _ => 0 end⌝ ∗ sll l p.

Definition length_spec : spec := ARGS p, GHOST l,
  PRE sll l p
  POST r, ⌜r = of_nat (length l)⌝ ∗ sll l p.

Definition length_loop : spec := ARGS p n, GHOST l,
  PRE sll l p
  POST r, ⌜r = n + of_nat (length l)⌝ ∗ sll l p.

Definition reverse_spec : spec := ARGS p, GHOST l,
  PRE sll l p
  POST r, sll (rev l) r.

Definition reverse_loop : spec := ARGS p done, GHOST l l_done,
  PRE sll l p ∗ sll l_done done
  POST r, sll (rev l ++ l_done) r.

Definition append_spec : spec := ARGS p q, GHOST l1 l2,
  PRE sll l1 p ∗ sll l2 q
  POST r, sll (l1 ++ l2) r.

Definition append_loop : spec := ARGS p q last next, GHOST l1 l2,
  PRE (last + 4) ↦ next ∗ sll l1 next ∗ sll l2 q
  POST r, ∃ next', ⌜r = p⌝ ∗ (last + 4) ↦ next' ∗ sll (l1 ++ l2) next'.

Definition linked_list : module := [
  FUNCTION "is_empty" ("p") : is_empty_spec <{
    if "p" == 0 {
      return 1
    } else {
      return 0
    }
  }>;
  FUNCTION "length" ("p") : length_spec <{
    "n" := 0;
    while "p" != 0 keeping length_loop("p", "n") {
      "n" := "n" + 1;
      "p" := ["p" + 4]
    };
    return "n"
  }>;
  FUNCTION "reverse" ("p") : reverse_spec <{
    "done" := 0;
    while "p" != 0 keeping reverse_loop("p", "done") {
      "next" := ["p" + 4];
      ["p" + 4] := "done";
      "done" := "p";
      "p" := "next"
    };
    return "done"
  }>;
  FUNCTION "append" ("p", "q") : append_spec <{
    if "p" == 0 {
      return "q"
    };
    "last" := "p";
    "next" := ["last" + 4];
    while "next" != 0 keeping append_loop("p", "q", "last", "next") {
      "last" := "next";
      "next" := ["last" + 4]
    };
    ["last" + 4] := "q";
    return "p"
  }>
].

Ltac lists := subst; simpl; rewrite <- ?app_assoc, ?app_nil_r; reflexivity.

Theorem correct (prog : program) : loaded prog linked_list -> meets prog linked_list.
Proof. vcgen; sep_auto with sll by lists; subst; cbn [length]; word_lia. Qed.
