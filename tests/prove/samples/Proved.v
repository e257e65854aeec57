(* Three of these lemmas hold. *)
From iris.proofmode Require Import proofmode.
Require Specular.Certificate Specular.Logic Specular.Pool Specular.IrisLogic.

Section Cells.
Context {PROP : bi} (cell : nat -> nat -> PROP) (P Q : PROP).

Lemma rotate a b : cell a 0 ∗ P ∗ cell b 1 ⊢ P ∗ cell b 1 ∗ cell a 0.
Proof.
  (exact ((Certificate.permute (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP)
    (@IrisLogic.bi_logic PROP) (Pool.Cons (bi_car PROP) (cell a O) Pool.L2 (Pool.Cons (bi_car PROP)
    P Pool.L0 (Pool.Atom (bi_car PROP) (cell b (S O)) Pool.L1))) Pool.All) : @bi_entails PROP (@bi_sep
    PROP (cell a O) (@bi_sep PROP P (cell b (S O)))) (@bi_sep PROP P (@bi_sep PROP (cell b (S O))
    (cell a O))))).
Qed.

Lemma follow a b : exists next, ((∃ v, cell b v) ∗ cell a b ⊢ cell a next ∗ ∃ v, cell next v).
Proof. eexists. (* [next] is [b]. *) (exact ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
    Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) (@bi_exist
    PROP nat (fun v : nat => cell b v)) Pool.L0 (Pool.Atom (bi_car PROP) (cell a b) Pool.L1)) (Certificate.Rule
    (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One (@bi_exist PROP nat (fun v : nat =>
    cell b v)) (@bi_exist PROP nat (fun v : nat => cell b v)) (@Logic.sep_refl (bi_car PROP) (@bi_entails
    PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (@bi_exist PROP nat (fun v :
    nat => cell b v))) (Certificate.Open (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) nat (@bi_exist
    PROP nat) (@IrisLogic.bi_exists_law PROP nat) (fun v : nat => Certificate.Then (bi_car PROP)
    (@bi_entails PROP) (@bi_sep PROP) (Pool.Atom (bi_car PROP) (cell b v) (Pool.Skip Pool.Here))
    (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.More Pool.One) (@bi_sep
    PROP (cell a b) (cell b v)) (@bi_sep PROP (cell a b) (@bi_exist PROP nat (fun v0 : nat => cell
    b v0))) (Certificate.pack (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic
    PROP) (Certificate.Beside (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (cell a b) (Certificate.Witness
    (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) nat (@bi_exist PROP nat) (@IrisLogic.bi_exists_law
    PROP nat) (fun v0 : nat => Certificate.Body (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
    (cell b v0)) v))) Pool.Here (Certificate.Close (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
    Pool.All))))) in let G : bi_car PROP := @bi_sep PROP (cell a b) (@bi_exist PROP nat (fun v
    : nat => cell b v)) in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp
    PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car PROP) (@bi_entails
    PROP) (@bi_sep PROP) steps G => met)) : @bi_entails PROP (@bi_sep PROP (@bi_exist PROP nat
    (fun v : nat => cell b v)) (cell a b)) (@bi_sep PROP (cell a b) (@bi_exist PROP nat (fun v
    : nat => cell b v))))). Qed.

Lemma mismatch a : cell a 0 ⊢ cell a 1.
Proof. Admitted.

Lemma rest β : exists F, (P ∗ cell β 0 ∗ Q ⊢ F ∗ cell β 0).
Proof.
  eexists.
  (exact ((Certificate.permute (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP)
    (@IrisLogic.bi_logic PROP) (Pool.Cons (bi_car PROP) P Pool.L0 (Pool.Cons (bi_car PROP) (cell
    β O) Pool.L2 (Pool.Atom (bi_car PROP) Q Pool.L1))) (Pool.Both (Pool.More Pool.One) Pool.All))
    : @bi_entails PROP (@bi_sep PROP P (@bi_sep PROP (cell β O) Q)) (@bi_sep PROP (@bi_sep PROP
    P Q) (cell β O)))).
Qed.

End Cells.
