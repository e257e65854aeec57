(* Iris, in and out of the proof mode. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Section Iris.
Context {PROP : bi} `{!BiBUpd PROP} (A B C : PROP) (Φ : nat → PROP).

Lemma valid : ⊢ A -∗ B -∗ B ∗ A.
Proof. (exact ((@Logic.sep_goal_intro (@bi_emp_valid PROP (@bi_wand PROP A (@bi_wand PROP B (@bi_sep
  PROP B A)))) (@bi_entails PROP A (@bi_wand PROP B (@bi_sep PROP B A))) (@IrisLogic.bi_goal_wand
  PROP A (@bi_wand PROP B (@bi_sep PROP B A))) (@Logic.sep_goal_intro (@bi_entails PROP A (@bi_wand
  PROP B (@bi_sep PROP B A))) (@bi_entails PROP (@bi_sep PROP A B) (@bi_sep PROP B A)) (@IrisLogic.bi_goal_curry
  PROP A B (@bi_sep PROP B A)) (Certificate.permute (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Pool.Cons (bi_car PROP) A Pool.L1 (Pool.Atom
  (bi_car PROP) B Pool.L0)) Pool.All))) : @bi_emp_valid PROP (@bi_wand PROP A (@bi_wand PROP
  B (@bi_sep PROP B A))))). Qed.

Lemma equivalent : A ∗ B ⊣⊢ B ∗ A.
Proof. (exact ((@Logic.sep_equiv_intro (bi_car PROP) (@bi_entails PROP) (@equiv (bi_car PROP) (ofe_equiv
  (bi_ofeO PROP))) (@IrisLogic.bi_equiv_law PROP) (@bi_sep PROP A B) (@bi_sep PROP B A) (Certificate.permute
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Pool.Cons
  (bi_car PROP) A Pool.L1 (Pool.Atom (bi_car PROP) B Pool.L0)) Pool.All) (Certificate.permute
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Pool.Cons
  (bi_car PROP) B Pool.L1 (Pool.Atom (bi_car PROP) A Pool.L0)) Pool.All)) : @equiv (bi_car PROP)
  (ofe_equiv (bi_ofeO PROP)) (@bi_sep PROP A B) (@bi_sep PROP B A))). Qed.

Lemma quantified : (∃ n, <affine> ⌜n > 0⌝ ∗ Φ n) ⊢ ∃ m, ⌜m > 0⌝ ∧ Φ m.
Proof. (exact ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
  Certificate.Open (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) nat (@bi_exist PROP nat) (@IrisLogic.bi_exists_law
  PROP nat) (fun n : nat => Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
  (Pool.Cons (bi_car PROP) (@bi_affinely PROP (@bi_pure PROP (gt n O))) Pool.L0 (Pool.Atom (bi_car
  PROP) (Φ n) Pool.L1)) (Certificate.Assume (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_affinely
  PROP (@bi_pure PROP (gt n O))) (gt n O) (@bi_emp PROP) (@IrisLogic.bi_affine_pure PROP (gt
  n O)) (fun H : gt n O => Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Emp
  (bi_car PROP)) (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One
  (Φ n) (@bi_and PROP (@bi_pure PROP (gt n O)) (Φ n)) (@Logic.sep_pure_intro (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (@bi_and PROP (@bi_pure PROP (gt n O)) (Φ n)) (gt n O) (Φ n) (@IrisLogic.bi_pure_and
  PROP (gt n O) (Φ n)) H) Pool.Here (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.One (@bi_and PROP (@bi_pure PROP (gt n O)) (Φ n)) (@bi_exist PROP nat (fun m : nat
  => @bi_and PROP (@bi_pure PROP (gt m O)) (Φ m))) (Certificate.pack (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Certificate.Witness (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) nat (@bi_exist PROP nat) (@IrisLogic.bi_exists_law
  PROP nat) (fun m : nat => Certificate.Body (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
  (@bi_and PROP (@bi_pure PROP (gt m O)) (Φ m))) n)) Pool.Here (Certificate.Close (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) Pool.All)))))) in let G : bi_car PROP := @bi_exist PROP nat
  (fun m : nat => @bi_and PROP (@bi_pure PROP (gt m O)) (Φ m)) in Certificate.check (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met
  : Certificate.supplies (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met)) : @bi_entails
  PROP (@bi_exist PROP nat (fun n : nat => @bi_sep PROP (@bi_affinely PROP (@bi_pure PROP (gt
  n O))) (Φ n))) (@bi_exist PROP nat (fun m : nat => @bi_and PROP (@bi_pure PROP (gt m O)) (Φ
  m))))). Qed.

Lemma absorbed : A ∗ B ⊢ B ∗ True.
Proof. (exact ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
  Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) A
  Pool.L0 (Pool.Atom (bi_car PROP) B Pool.L1)) (Certificate.Derive (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) Pool.One A (@bi_pure PROP True) (@Logic.sep_top (bi_car PROP) (@bi_entails
  PROP) (@bi_pure PROP True) (@IrisLogic.bi_top PROP) A) (Pool.Skip Pool.Here) (Certificate.Close
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.All)) in let G : bi_car PROP := @bi_sep
  PROP B (@bi_pure PROP True) in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met)) : @bi_entails PROP (@bi_sep PROP A
  B) (@bi_sep PROP B (@bi_pure PROP True)))). Qed.

Lemma copied_and_dropped : □ A ⊢ A ∗ A.
Proof. (exact ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
  Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Atom (bi_car PROP) (@bi_intuitionistically
  PROP A) Pool.L0) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One
  (@bi_intuitionistically PROP A) (@bi_sep PROP A (@bi_intuitionistically PROP A)) (@Logic.sep_copy
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_intuitionistically PROP A) A (@IrisLogic.bi_copy_content
  PROP A)) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car
  PROP) A (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom (bi_car PROP) (@bi_intuitionistically
  PROP A) Pool.Here)) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One
  (@bi_intuitionistically PROP A) (@bi_sep PROP A (@bi_intuitionistically PROP A)) (@Logic.sep_copy
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_intuitionistically PROP A) A (@IrisLogic.bi_copy_content
  PROP A)) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car
  PROP) A (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom (bi_car PROP) (@bi_intuitionistically
  PROP A) Pool.Here)) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One
  (@bi_intuitionistically PROP A) (@bi_emp PROP) (@Logic.sep_drop (bi_car PROP) (@bi_entails
  PROP) (@bi_emp PROP) (@bi_intuitionistically PROP A) (@IrisLogic.bi_drop_box PROP A)) (Certificate.Then
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Emp (bi_car PROP)) (Certificate.Close
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.All))))))) in let G : bi_car PROP := @bi_sep
  PROP A A in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP)
  (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) steps G => met)) : @bi_entails PROP (@bi_intuitionistically PROP A) (@bi_sep
  PROP A A))). Qed.

Lemma refined : ▷ (A ∗ B) ⊢ ▷ B ∗ (C ∨ ▷ A).
Proof. (exact ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
  Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Atom (bi_car PROP) (@bi_later
  PROP (@bi_sep PROP A B)) Pool.L0) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.One (@bi_later PROP (@bi_sep PROP A B)) (@bi_sep PROP (@bi_later PROP A) (@bi_later
  PROP B)) (@Logic.sep_forward (bi_car PROP) (@bi_entails PROP) true (@bi_later PROP (@bi_sep
  PROP A B)) (@bi_sep PROP (@bi_later PROP A) (@bi_later PROP B)) (@IrisConnectives.bi_later_split
  PROP A B)) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car
  PROP) (@bi_later PROP A) Pool.Here (Pool.Atom (bi_car PROP) (@bi_later PROP B) (Pool.Skip Pool.Here)))
  (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One (@bi_later PROP
  A) (@bi_or PROP C (@bi_later PROP A)) (@Logic.sep_backward (bi_car PROP) (@bi_entails PROP)
  false (@bi_later PROP A) (@bi_or PROP C (@bi_later PROP A)) (@IrisConnectives.bi_or_right PROP
  C (@bi_later PROP A))) (Pool.Skip Pool.Here) (Certificate.Close (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) Pool.All)))) in let G : bi_car PROP := @bi_sep PROP (@bi_later PROP B)
  (@bi_or PROP C (@bi_later PROP A)) in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met)) : @bi_entails PROP (@bi_later PROP
  (@bi_sep PROP A B)) (@bi_sep PROP (@bi_later PROP B) (@bi_or PROP C (@bi_later PROP A))))). Qed.

Lemma split_in_two : A ∗ B ⊢ (A ∗ B) ∧ (B ∗ A).
Proof. (exact ((@Logic.sep_suffices (@bi_entails PROP (@bi_sep PROP A B) (@bi_and PROP (@bi_sep PROP
  A B) (@bi_sep PROP B A))) (@bi_entails PROP (@bi_sep PROP A B) (@bi_sep PROP A B)) (@bi_entails
  PROP (@bi_sep PROP A B) (@bi_sep PROP B A)) (@IrisConnectives.bi_and_both PROP (@bi_sep PROP
  A B) (@bi_sep PROP A B) (@bi_sep PROP B A)) (Certificate.permute (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Pool.Cons (bi_car PROP) A Pool.L0
  (Pool.Atom (bi_car PROP) B Pool.L1)) Pool.All) (Certificate.permute (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) (Pool.Cons (bi_car PROP) A Pool.L1
  (Pool.Atom (bi_car PROP) B Pool.L0)) Pool.All)) : @bi_entails PROP (@bi_sep PROP A B) (@bi_and
  PROP (@bi_sep PROP A B) (@bi_sep PROP B A)))). Qed.

Lemma split_by_a_class : IntoSep (Φ 5) (Φ 3) (Φ 2) → Φ 5 ⊢ Φ 2 ∗ Φ 3.
Proof. iIntros (parts) "H". (exact ((IrisLogic.enter PROP (@environments.Enil (bi_car PROP)) (@environments.Esnoc (bi_car
  PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false true
  false false true false) EmptyString)) (Φ (S (S (S (S (S O))))))) xH (@bi_sep PROP (Φ (S (S
  O))) (Φ (S (S (S O))))) (let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) := Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car
  PROP) (Φ (S (S (S (S (S O)))))) Pool.L0 (Pool.Emp (bi_car PROP))) (Certificate.Rule (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One (Φ (S (S (S (S (S O)))))) (@bi_sep PROP (Φ
  (S (S (S O)))) (Φ (S (S O)))) (@Logic.sep_forward (bi_car PROP) (@bi_entails PROP) false (Φ
  (S (S (S (S (S O)))))) (@bi_sep PROP (Φ (S (S (S O)))) (Φ (S (S O)))) (@IrisConnectives.bi_into_sep
  PROP (Φ (S (S (S (S (S O)))))) (Φ (S (S (S O)))) (Φ (S (S O))) parts)) (Certificate.Then (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) (Φ (S (S (S O)))) (Pool.Skip
  Pool.Here) (Pool.Atom (bi_car PROP) (Φ (S (S O))) Pool.Here)) (Certificate.Close (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) Pool.All))) in let G : bi_car PROP := @bi_sep PROP (Φ (S
  (S O))) (Φ (S (S (S O)))) in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
  (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) steps G => met))) : @environments.envs_entails PROP (@environments.Envs
  PROP (@environments.Enil (bi_car PROP)) (@environments.Esnoc (bi_car PROP) (@environments.Enil
  (bi_car PROP)) (INamed (String (Ascii.Ascii false false false true false false true false)
  EmptyString)) (Φ (S (S (S (S (S O))))))) xH) (@bi_sep PROP (Φ (S (S O))) (Φ (S (S (S O))))))). Qed.

Lemma under_an_update : (A ⊢ |==> B) → A ∗ C ⊢ |==> C ∗ B.
Proof. intros H. (refine ((fun (hole0_ : @bi_entails PROP A (@bupd (bi_car PROP) (@bi_bupd_bupd _ BiBUpd0) B))
  => ((let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) := Certificate.Then
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) A Pool.L0 (Pool.Atom
  (bi_car PROP) C Pool.L2)) (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP)
  Pool.One A (@bupd (bi_car PROP) (@bi_bupd_bupd _ BiBUpd0) B) hole0_ Pool.Here (Certificate.Under
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.One (@bupd (bi_car PROP) (@bi_bupd_bupd
  _ BiBUpd0) B) B (@bupd (bi_car PROP) (@bi_bupd_bupd _ BiBUpd0) (@bi_sep PROP C B)) (@bi_sep
  PROP C B) (@Logic.sep_modality (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bupd (bi_car
  PROP) (@bi_bupd_bupd _ BiBUpd0)) (@IrisConnectives.bi_bupd_modality PROP BiBUpd0) B (@bi_sep
  PROP C B)) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Atom (bi_car
  PROP) B (Pool.Skip Pool.Here)) (Certificate.Close (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.All)))) in let G : bi_car PROP := @bupd (bi_car PROP) (@bi_bupd_bupd _ BiBUpd0)
  (@bi_sep PROP C B) in Certificate.check (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp
  PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) steps G => met)) : @bi_entails PROP (@bi_sep PROP A C) (@bupd (bi_car
  PROP) (@bi_bupd_bupd _ BiBUpd0) (@bi_sep PROP C B)))) _)). exact H. Qed.

Lemma entered : □ A ∗ B ⊢ B ∗ A.
Proof. iIntros "[#HA HB]". (exact ((IrisLogic.enter PROP (@environments.Esnoc (bi_car PROP) (@environments.Enil (bi_car
  PROP)) (INamed (String (Ascii.Ascii false false false true false false true false) (String
  (Ascii.Ascii true false false false false false true false) EmptyString))) A) (@environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false
  true false false true false) (String (Ascii.Ascii false true false false false false true false)
  EmptyString))) B) (xO xH) (@bi_sep PROP B A) (let steps : Certificate.script (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) := Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) (Pool.Cons (bi_car PROP) (@bi_intuitionistically PROP A) Pool.L0 (Pool.Cons (bi_car PROP)
  B Pool.L2 (Pool.Emp (bi_car PROP)))) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.One (@bi_intuitionistically PROP A) (@bi_sep PROP A (@bi_intuitionistically PROP
  A)) (@Logic.sep_copy (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_intuitionistically
  PROP A) A (@IrisLogic.bi_copy_content PROP A)) (Certificate.Then (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) A (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom
  (bi_car PROP) (@bi_intuitionistically PROP A) Pool.Here)) (Certificate.Rule (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) Pool.One (@bi_intuitionistically PROP A) (@bi_emp PROP) (@Logic.sep_drop
  (bi_car PROP) (@bi_entails PROP) (@bi_emp PROP) (@bi_intuitionistically PROP A) (@IrisLogic.bi_drop_box
  PROP A)) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Emp (bi_car
  PROP)) (Certificate.Close (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) Pool.All))))) in
  let G : bi_car PROP := @bi_sep PROP B A in Certificate.check (bi_car PROP) (@bi_entails PROP)
  (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met : Certificate.supplies
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met))) : @environments.envs_entails
  PROP (@environments.Envs PROP (@environments.Esnoc (bi_car PROP) (@environments.Enil (bi_car
  PROP)) (INamed (String (Ascii.Ascii false false false true false false true false) (String
  (Ascii.Ascii true false false false false false true false) EmptyString))) A) (@environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false
  true false false true false) (String (Ascii.Ascii false true false false false false true false)
  EmptyString))) B) (xO xH)) (@bi_sep PROP B A))). Qed.

Lemma left_again : (B -∗ C) ∗ A ∗ B ⊢ C ∗ A.
Proof. iIntros "(HW & HA & HB)". (refine ((fun (hole0_ : @environments.envs_entails PROP (@environments.Envs PROP (@environments.Enil
  (bi_car PROP)) (@environments.Esnoc (bi_car PROP) (@environments.Esnoc (bi_car PROP) (@environments.Enil
  (bi_car PROP)) (INamed (String (Ascii.Ascii false false false true false false true false)
  (String (Ascii.Ascii true true true false true false true false) EmptyString))) (@bi_wand PROP
  B C)) (INamed (String (Ascii.Ascii false false false true false false true false) (String (Ascii.Ascii
  false true false false false false true false) EmptyString))) B) (xI xH)) C) => ((let t : environments.env
  (bi_car PROP) := @environments.Esnoc (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed
  (String (Ascii.Ascii false false false true false false true false) (String (Ascii.Ascii true
  true true false true false true false) EmptyString))) (@bi_wand PROP B C) in let t0 : ident
  := INamed (String (Ascii.Ascii false false false true false false true false) (String (Ascii.Ascii
  false true false false false false true false) EmptyString)) in IrisLogic.enter PROP (@environments.Enil
  (bi_car PROP)) (@environments.Esnoc (bi_car PROP) (@environments.Esnoc (bi_car PROP) t (INamed
  (String (Ascii.Ascii false false false true false false true false) (String (Ascii.Ascii true
  false false false false false true false) EmptyString))) A) t0 B) (xI xH) (@bi_sep PROP C A)
  (let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) := Certificate.Then
  (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) (@bi_wand PROP B C)
  Pool.L0 (Pool.Cons (bi_car PROP) A Pool.L3 (Pool.Cons (bi_car PROP) B Pool.L1 (Pool.Emp (bi_car
  PROP))))) (Certificate.Derive (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.More (Pool.More
  Pool.Unit)) (@bi_sep PROP (@bi_wand PROP B C) (@bi_sep PROP B (@bi_emp PROP))) C (IrisLogic.leave
  PROP (@environments.Enil (bi_car PROP)) (@environments.Esnoc (bi_car PROP) t t0 B) (xI xH)
  C IrisLogic.checked hole0_) Pool.Here (Certificate.Close (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.All)) in let G : bi_car PROP := @bi_sep PROP C A in Certificate.check (bi_car PROP)
  (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun met
  : Certificate.supplies (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met))) :
  @environments.envs_entails PROP (@environments.Envs PROP (@environments.Enil (bi_car PROP))
  (@environments.Esnoc (bi_car PROP) (@environments.Esnoc (bi_car PROP) (@environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false
  true false false true false) (String (Ascii.Ascii true true true false true false true false)
  EmptyString))) (@bi_wand PROP B C)) (INamed (String (Ascii.Ascii false false false true false
  false true false) (String (Ascii.Ascii true false false false false false true false) EmptyString)))
  A) (INamed (String (Ascii.Ascii false false false true false false true false) (String (Ascii.Ascii
  false true false false false false true false) EmptyString))) B) (xI xH)) (@bi_sep PROP C A)))
  _)). iApply ("HW" with "HB"). Qed.

Hypothesis make : ⊢ A -∗ B -∗ Φ 0.
Hypothesis unmake : Φ 1 ⊢ A ∗ B.
Sep Hint Backward make : making.
Sep Hint Forward unmake : unmaking.

Lemma wand_as_a_hint : B ∗ A ⊢ Φ 0.
Proof using make. (exact ((Supply.gather (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic
  PROP) (Φ O) (Supply.Derived (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP)
  (Pool.Atom (bi_car PROP) A Pool.L1) B (Φ O) (@Logic.sep_goal_elim (@bi_entails PROP A (@bi_wand
  PROP B (Φ O))) (@bi_entails PROP (@bi_sep PROP A B) (Φ O)) (@IrisLogic.bi_goal_curry PROP A
  B (Φ O)) (@Logic.sep_goal_elim (@bi_emp_valid PROP (@bi_wand PROP A (@bi_wand PROP B (Φ O))))
  (@bi_entails PROP A (@bi_wand PROP B (Φ O))) (@IrisLogic.bi_goal_wand PROP A (@bi_wand PROP
  B (Φ O))) make)) (Supply.Placed (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP)
  (Pool.Atom (bi_car PROP) B Pool.L0))) Pool.All) : @bi_entails PROP (@bi_sep PROP B A) (Φ O))). Qed.

Lemma anonymous_remainder : (B ⊢ C) → □ Φ 1 ⊢ A ∗ C.
Proof using unmake. intros H. iIntros "#H1". (refine ((fun (hole0_ : @environments.envs_entails PROP (@environments.Envs PROP (@environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false
  true false false true false) (String (Ascii.Ascii true false false false true true false false)
  EmptyString))) (Φ (S O))) (@environments.Esnoc (bi_car PROP) (@environments.Enil (bi_car PROP))
  (IAnon xH) B) (base.Pos_succ xH)) C) => ((let t : environments.env (bi_car PROP) := @environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false
  true false false true false) (String (Ascii.Ascii true false false false true true false false)
  EmptyString))) (Φ (S O)) in IrisLogic.enter PROP t (@environments.Enil (bi_car PROP)) xH (@bi_sep
  PROP A C) (let steps : Certificate.script (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) :=
  Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) (@bi_intuitionistically
  PROP (Φ (S O))) Pool.L0 (Pool.Emp (bi_car PROP))) (Certificate.Rule (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) Pool.One (@bi_intuitionistically PROP (Φ (S O))) (@bi_sep PROP (Φ (S O))
  (@bi_intuitionistically PROP (Φ (S O)))) (@Logic.sep_copy (bi_car PROP) (@bi_entails PROP)
  (@bi_sep PROP) (@bi_intuitionistically PROP (Φ (S O))) (Φ (S O)) (@IrisLogic.bi_copy_content
  PROP (Φ (S O)))) (Certificate.Then (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) (Pool.Cons
  (bi_car PROP) (Φ (S O)) Pool.Here (Pool.Atom (bi_car PROP) (@bi_intuitionistically PROP (Φ
  (S O))) (Pool.Skip Pool.Here))) (Certificate.Rule (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.One (Φ (S O)) (@bi_sep PROP A B) unmake (Certificate.Then (bi_car PROP) (@bi_entails
  PROP) (@bi_sep PROP) (Pool.Cons (bi_car PROP) A (Pool.Skip (Pool.Skip Pool.Here)) (Pool.Atom
  (bi_car PROP) B (Pool.Skip Pool.Here))) (Certificate.Derive (bi_car PROP) (@bi_entails PROP)
  (@bi_sep PROP) (Pool.More (Pool.More Pool.Unit)) (@bi_sep PROP (@bi_intuitionistically PROP
  (Φ (S O))) (@bi_sep PROP B (@bi_emp PROP))) C (IrisLogic.leave PROP t (@environments.Esnoc
  (bi_car PROP) (@environments.Enil (bi_car PROP)) (IAnon xH) B) (base.Pos_succ xH) C IrisLogic.checked
  hole0_) (Pool.Skip Pool.Here) (Certificate.Close (bi_car PROP) (@bi_entails PROP) (@bi_sep
  PROP) Pool.All)))))) in let G : bi_car PROP := @bi_sep PROP A C in Certificate.check (bi_car
  PROP) (@bi_entails PROP) (@bi_sep PROP) (@bi_emp PROP) (@IrisLogic.bi_logic PROP) steps G (fun
  met : Certificate.supplies (bi_car PROP) (@bi_entails PROP) (@bi_sep PROP) steps G => met)))
  : @environments.envs_entails PROP (@environments.Envs PROP (@environments.Esnoc (bi_car PROP)
  (@environments.Enil (bi_car PROP)) (INamed (String (Ascii.Ascii false false false true false
  false true false) (String (Ascii.Ascii true false false false true true false false) EmptyString)))
  (Φ (S O))) (@environments.Enil (bi_car PROP)) xH) (@bi_sep PROP A C))) _)). iApply H. iAssumption. Qed.
End Iris.
