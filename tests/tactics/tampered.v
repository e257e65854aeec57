(* Certificates written by hand. Each wrong one differs from a right one in one place. *)
From Specular Require Import HeapLogic Pool Certificate Supply.

Section Tampered.
Context (P Q : hprop) (proof : P ⊢ Q).
Local Notation "'reorder' h 'as' w" := (permute hprop himp star emp heap_logic h w) (at level 10, h at level 9, w at level 9).
Local Notation "'run' s 'to' G" := (check hprop himp star emp heap_logic s G (fun met => met)) (at level 10, s at level 9, G at level 9).
Let both (p q : path) : have hprop := Cons _ P p (Atom _ Q q).
Let start : step hprop himp star -> script hprop himp star := Then _ _ _ (Atom _ P L0).

Definition swapped : P ∗ Q ⊢ Q ∗ P := reorder (both L1 L0) as (More One).
Fail Definition wrong_order : P ∗ Q ⊢ Q ∗ P := reorder (both L0 L1) as (More One).
Fail Definition same_place : P ∗ Q ⊢ Q := reorder (both L0 L0) as One.
Fail Definition dropped : P ∗ Q ⊢ Q := reorder (both L1 L0) as One.
Fail Definition duplicated : P ∗ Q ⊢ Q ∗ P ∗ P := reorder (both L1 L0) as (More (More One)).

Definition derived : P ⊢ Q := run (start (Derive _ _ _ One P Q proof Here (Close _ _ _ One))) to Q.
Fail Definition wrong_goal : P ⊢ P := run (start (Derive _ _ _ One P Q proof Here (Close _ _ _ One))) to P.
Fail Definition unpaid : P ⊢ P ∗ Q := run (start (Derive _ _ _ Unit P Q proof L1 (Close _ _ _ (More One)))) to (P ∗ Q).
Fail Definition wrong_premise : P ⊢ Q := run (start (Derive _ _ _ One Q Q (himp_refl Q) Here (Close _ _ _ One))) to Q.
Fail Definition leaked : P ⊢ emp := run (start (Close _ _ _ Unit)) to emp.

Definition all_swapped : P ∗ Q ⊢ Q ∗ P := reorder (both L1 L0) as All.
Fail Definition overwritten : P ∗ Q ⊢ Q := reorder (both L0 L0) as All.

Local Notation "'derive' G 'by' s" := (gather hprop himp star emp heap_logic G s All) (at level 10, G at level 9, s at level 9).
Let from (X : hprop) (p : path) : supply hprop himp star emp X := Placed _ _ _ _ (Atom _ X p).
Let step (p : path) : supply hprop himp star emp Q := Derived _ _ _ _ (Emp _) P Q proof (from P p).
Definition gathered_twice : P ∗ P ⊢ Q ∗ Q := derive (Q ∗ Q) by (Joined _ _ _ _ Q Q (step L0) (step L1)).
Fail Definition shared_leaf : P ⊢ Q ∗ Q := derive (Q ∗ Q) by (Joined _ _ _ _ Q Q (step L0) (step L0)).
Fail Definition left_over : P ∗ P ⊢ Q := derive Q by (step L0).
Fail Definition wrong_leaf : Q ⊢ Q := derive Q by (step L0).
Fail Definition wrong_root : P ⊢ emp := derive emp by (step L0).
End Tampered.
