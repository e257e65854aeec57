(* Certificates written by hand. Each wrong one differs from a right one in one place. *)
From Specular Require Import HeapLogic Pool Certificate.

Section Tampered.
Context (P Q : hprop) (proof : P ⊢ Q).
Local Notation "'reorder' h 'as' w" := (permute hprop himp star emp heap_logic h w) (at level 10, h at level 9, w at level 9).
Local Notation "'run' s 'to' G" := (check hprop himp star emp heap_logic s G (fun met => met)) (at level 10, s at level 9, G at level 9).
Let both (p q : path) : have hprop := Cons _ P p (Atom _ Q q).
Let start : step hprop himp star -> script hprop himp star := Then _ _ _ (Atom _ P (A Here)).

Definition swapped : P ∗ Q ⊢ Q ∗ P := reorder (both (B Here) (A Here)) as (More One).
Fail Definition wrong_order : P ∗ Q ⊢ Q ∗ P := reorder (both (A Here) (B Here)) as (More One).
Fail Definition same_place : P ∗ Q ⊢ Q := reorder (both (A Here) (A Here)) as One.
Fail Definition dropped : P ∗ Q ⊢ Q := reorder (both (B Here) (A Here)) as One.
Fail Definition duplicated : P ∗ Q ⊢ Q ∗ P ∗ P := reorder (both (B Here) (A Here)) as (More (More One)).

Definition derived : P ⊢ Q := run (start (Derive _ _ _ One P Q proof Here (Close _ _ _ One))) to Q.
Fail Definition wrong_goal : P ⊢ P := run (start (Derive _ _ _ One P Q proof Here (Close _ _ _ One))) to P.
Fail Definition unpaid : P ⊢ P ∗ Q := run (start (Derive _ _ _ Unit P Q proof (B Here) (Close _ _ _ (More One)))) to (P ∗ Q).
Fail Definition wrong_premise : P ⊢ Q := run (start (Derive _ _ _ One Q Q (himp_refl Q) Here (Close _ _ _ One))) to Q.
Fail Definition leaked : P ⊢ emp := run (start (Close _ _ _ Unit)) to emp.
End Tampered.
