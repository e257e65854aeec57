(** The specifications of HeapLang's operators and memory operations, each as [needed ∗ continuation ⊢ WP …].
    Stored proofs name them, so their statements never change. This file loads no plugin. *)
From iris.proofmode Require Import proofmode.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import Logic Connectives IrisRules.
From Specular.HeapLang Require Import Machine Steps.
From Specular.HeapLang Require Elements.

Section Primitives.
Context `{!heapGS_gen hlc Σ} (s : stuckness) (E : coPset) (Φ : val → iProp Σ).
Implicit Types (l : loc) (u v w : val) (vs : list val) (m n z : Z) (a b : bool) (i : nat) (dq : dfrac).
Local Notation "'wp' e" := (WP e @ s; E {{ Φ }})%I (at level 10, e at level 9, only parsing).
Local Notation "e '⇓' v" := (emp ∗ ▷ Φ v%V ⊢ wp e%E) (at level 99, only parsing).

(** * Operators *)

Lemma unary_operator (op : un_op) v w : un_op_eval op v = Some w → (UnOp op v ⇓ w).
Proof. iIntros (?) "[_ post]". by wp_pure _. Qed.

Lemma binary_operator (op : bin_op) u v w : bin_op_eval op u v = Some w → (BinOp op u v ⇓ w).
Proof.
  iIntros (?) "[_ post]". pose proof (pure_binop op u v w). iApply lifting.wp_pure_step_later; [done|].
  iIntros "!> _". by iApply wp_value.
Qed.

Lemma negation b : UnOp NegOp #b ⇓ #(negb b). Proof. by apply unary_operator. Qed.
Lemma complement n : UnOp NegOp #n ⇓ #(Z.lnot n). Proof. by apply unary_operator. Qed.
Lemma opposite n : - #n ⇓ #(- n). Proof. by apply unary_operator. Qed.
Lemma sum m n : #m + #n ⇓ #(m + n). Proof. by apply binary_operator. Qed.
Lemma difference m n : #m - #n ⇓ #(m - n). Proof. by apply binary_operator. Qed.
Lemma product m n : #m * #n ⇓ #(m * n). Proof. by apply binary_operator. Qed.
Lemma quotient m n : BinOp QuotOp #m #n ⇓ #(Z.quot m n). Proof. by apply binary_operator. Qed.
Lemma remainder m n : BinOp RemOp #m #n ⇓ #(Z.rem m n). Proof. by apply binary_operator. Qed.
Lemma bits_and m n : BinOp AndOp #m #n ⇓ #(Z.land m n). Proof. by apply binary_operator. Qed.
Lemma bits_or m n : BinOp OrOp #m #n ⇓ #(Z.lor m n). Proof. by apply binary_operator. Qed.
Lemma bits_xor m n : BinOp XorOp #m #n ⇓ #(Z.lxor m n). Proof. by apply binary_operator. Qed.
Lemma shift_left m n : BinOp ShiftLOp #m #n ⇓ #(Z.shiftl m n). Proof. by apply binary_operator. Qed.
Lemma shift_right m n : BinOp ShiftROp #m #n ⇓ #(Z.shiftr m n). Proof. by apply binary_operator. Qed.
Lemma at_most m n : #m ≤ #n ⇓ #(bool_decide (m ≤ n)%Z). Proof. by apply binary_operator. Qed.
Lemma less m n : #m < #n ⇓ #(bool_decide (m < n)%Z). Proof. by apply binary_operator. Qed.
Lemma both a b : BinOp AndOp #a #b ⇓ #(andb a b). Proof. by apply binary_operator. Qed.
Lemma either a b : BinOp OrOp #a #b ⇓ #(orb a b). Proof. by apply binary_operator. Qed.
Lemma differ a b : BinOp XorOp #a #b ⇓ #(xorb a b). Proof. by apply binary_operator. Qed.
Lemma offset l n : #l +ₗ #n ⇓ #(l +ₗ n). Proof. by apply binary_operator. Qed.

Lemma equal v w : vals_compare_safe v w → (BinOp EqOp v w ⇓ #(bool_decide (v = w))).
Proof. intros safe. apply binary_operator. by rewrite /bin_op_eval !decide_True. Qed.

(** Arithmetic tactics can use a fact about integers, and none about their values. *)
Lemma same_integer m n : #m = #n ⇓ #(bool_decide (m = n)).
Proof. rewrite -(bool_decide_ext (#m = #n)); [apply equal; by left|naive_solver]. Qed.

(** * Cells *)

Lemma fork (e : expr) : WP e @ s; ⊤ {{ _, True }} ∗ ▷ Φ #() ⊢ wp (Fork e).
Proof. iIntros "[child post]". by iApply (wp_fork with "[$child]"). Qed.

Lemma alloc v : emp ∗ ▷ (∀ l, l ↦ v -∗ Φ #l) ⊢ wp (ref v).
Proof. iIntros "[_ post]". wp_alloc l as "cell". by iApply "post". Qed.

Lemma free l v : l ↦ v ∗ ▷ Φ #() ⊢ wp (Free #l).
Proof. iIntros "[cell post]". by wp_free. Qed.

Lemma load l dq v : l ↦{dq} v ∗ ▷ (l ↦{dq} v -∗ Φ v) ⊢ wp (! #l).
Proof. iIntros "[cell post]". wp_load. by iApply "post". Qed.

Lemma store l v w : l ↦ v ∗ ▷ (l ↦ w -∗ Φ #()) ⊢ wp (#l <- w).
Proof. iIntros "[cell post]". wp_store. by iApply "post". Qed.

Lemma exchange l v w : l ↦ v ∗ ▷ (l ↦ w -∗ Φ v) ⊢ wp (Xchg #l w).
Proof. iIntros "[cell post]". wp_xchg. by iApply "post". Qed.

Lemma fetch_and_add l m n : l ↦ #m ∗ ▷ (l ↦ #(m + n) -∗ Φ #m) ⊢ wp (FAA #l #n).
Proof. iIntros "[cell post]". wp_faa. by iApply "post". Qed.

Lemma compare_exchange l u v w : vals_compare_safe u v →
  l ↦ u ∗ ▷ ((⌜u = v⌝ -∗ l ↦ w -∗ Φ (v, #true)%V) ∧ (⌜u ≠ v⌝ -∗ l ↦ u -∗ Φ (u, #false)%V)) ⊢ wp (CmpXchg #l v w).
Proof.
  iIntros (safe) "[cell post]". wp_cmpxchg as ->|?; [rewrite bi.and_elim_l|rewrite bi.and_elim_r]; by iApply "post".
Qed.

Lemma compare_integer l m n w :
  l ↦ #m ∗ ▷ ((⌜m = n⌝ -∗ l ↦ w -∗ Φ (#n, #true)%V) ∧ (⌜m ≠ n⌝ -∗ l ↦ #m -∗ Φ (#m, #false)%V)) ⊢ wp (CmpXchg #l #n w).
Proof.
  rewrite -(compare_exchange l #m #n w (or_introl I)). iIntros "[$ post] !>".
  iSplit; iIntros (?); [rewrite bi.and_elim_l|rewrite bi.and_elim_r]; iApply "post"; iPureIntro; congruence.
Qed.

Lemma compare_in_vain l dq u v w : u ≠ v → vals_compare_safe u v →
  l ↦{dq} u ∗ ▷ (l ↦{dq} u -∗ Φ (u, #false)%V) ⊢ wp (CmpXchg #l v w).
Proof. iIntros (? safe) "[cell post]". wp_cmpxchg_fail. by iApply "post". Qed.

(** * Arrays. Either a fact says what the element is, or the index is within the bounds. *)

Lemma alloc_array n v : (0 < n)%Z → emp ∗ ▷ (∀ l, l ↦∗ replicate (Z.to_nat n) v -∗ Φ #l) ⊢ wp (AllocN #n v).
Proof. iIntros (?) "[_ post]". wp_alloc l as "array"; [done|]. by iApply "post". Qed.

Lemma load_element l z i dq vs v : z = Z.of_nat i → vs !! i = Some v →
  l ↦∗{dq} vs ∗ ▷ (l ↦∗{dq} vs -∗ Φ v) ⊢ wp (! #(l +ₗ z)).
Proof. iIntros (-> ?) "[array post]". by iApply (wp_load_offset with "array"). Qed.

Lemma load_within l z dq vs : (0 ≤ z)%Z → (z < length vs)%Z →
  l ↦∗{dq} vs ∗ ▷ (∀ v, ⌜vs !! Z.to_nat z = Some v⌝ -∗ l ↦∗{dq} vs -∗ Φ v) ⊢ wp (! #(l +ₗ z)).
Proof.
  intros ??. destruct (lookup_lt_is_Some_2 vs (Z.to_nat z)) as [v found]; [lia|].
  rewrite -(load_element l z (Z.to_nat z) dq vs v) //; [|lia]. iIntros "[$ post] !>". by iApply "post".
Qed.

Lemma exchange_element l z i vs v w : z = Z.of_nat i → vs !! i = Some v →
  l ↦∗ vs ∗ ▷ (l ↦∗ <[i:=w]> vs -∗ Φ v) ⊢ wp (Xchg #(l +ₗ z) w).
Proof. iIntros (-> ?) "[array post]". by iApply (wp_xchg_offset with "array"). Qed.

Lemma store_element l z i vs v w : z = Z.of_nat i → vs !! i = Some v →
  l ↦∗ vs ∗ ▷ (l ↦∗ <[i:=w]> vs -∗ Φ #()) ⊢ wp (#(l +ₗ z) <- w).
Proof. iIntros (-> ?) "[array post]". by iApply (wp_store_offset with "array"). Qed.

Lemma store_at_index l z i vs w : z = Z.of_nat i → (i < length vs)%nat →
  l ↦∗ vs ∗ ▷ (l ↦∗ <[i:=w]> vs -∗ Φ #()) ⊢ wp (#(l +ₗ z) <- w).
Proof. intros ? [v ?]%lookup_lt_is_Some_2. by eapply store_element. Qed.

Lemma store_within l z vs w : (0 ≤ z)%Z → (z < length vs)%Z →
  l ↦∗ vs ∗ ▷ (l ↦∗ <[Z.to_nat z:=w]> vs -∗ Φ #()) ⊢ wp (#(l +ₗ z) <- w).
Proof. intros ??. apply store_at_index; lia. Qed.

Lemma add_to_element l z i vs m n : z = Z.of_nat i → vs !! i = Some #m →
  l ↦∗ vs ∗ ▷ (l ↦∗ <[i:=#(m + n)]> vs -∗ Φ #m) ⊢ wp (FAA #(l +ₗ z) #n).
Proof. iIntros (-> ?) "[array post]". by iApply (wp_faa_offset with "array"). Qed.

Lemma compare_element l z i vs u v w : z = Z.of_nat i → vs !! i = Some u → vals_compare_safe u v →
  l ↦∗ vs ∗ ▷ ((⌜u = v⌝ -∗ l ↦∗ <[i:=w]> vs -∗ Φ (v, #true)%V) ∧ (⌜u ≠ v⌝ -∗ l ↦∗ vs -∗ Φ (u, #false)%V))
  ⊢ wp (CmpXchg #(l +ₗ z) v w).
Proof.
  iIntros (-> ??) "[array post]". destruct (decide (u = v)) as [->|].
  - iApply (wp_cmpxchg_suc_offset with "array"); [done..|]. iNext. rewrite bi.and_elim_l. by iApply "post".
  - iApply (wp_cmpxchg_fail_offset with "array"); [done..|]. iNext. rewrite bi.and_elim_r. by iApply "post".
Qed.

Global Instance offset_zero l : Simplifies (l +ₗ 0) l.
Proof. split. destruct l. cbv -[Z.add]. by rewrite Z.add_0_r. Qed.

Global Instance offset_twice l m n : Simplifies (l +ₗ m +ₗ n) (l +ₗ (m + n)).
Proof. split. destruct l. cbv -[Z.add]. by rewrite Z.add_assoc. Qed.

Lemma free_within l z vs : (0 ≤ z)%Z → (z < length vs)%Z →
  l ↦∗ vs ∗ ▷ (l ↦∗ take (Z.to_nat z) vs -∗ (l +ₗ (z + 1)) ↦∗ drop (Z.to_nat (z + 1)) vs -∗ Φ #()) ⊢ wp (Free #(l +ₗ z)).
Proof.
  intros ??. destruct (Z_of_nat_complete z) as [i ->]; [done|].
  destruct (lookup_lt_is_Some_2 vs i) as [v found]; [lia|].
  rewrite -{1}(take_drop_middle vs i v found) array_app array_cons.
  rewrite (@simplifies _ _ _ (Elements.length_of_take _ vs i ltac:(lia))).
  iIntros "[(before & cell & after) post]". wp_free. rewrite Nat2Z.id (_ : Z.to_nat (i + 1) = S i); [|lia].
  rewrite (@simplifies _ _ _ (offset_twice l i 1)). iApply ("post" with "before after").
Qed.

Lemma free_first l vs : (0 < length vs)%nat → l ↦∗ vs ∗ ▷ ((l +ₗ 1) ↦∗ drop 1 vs -∗ Φ #()) ⊢ wp (Free #l).
Proof.
  destruct vs; [simpl; lia|]. rewrite array_cons. iIntros (_) "[[cell after] post]". wp_free. by iApply "post".
Qed.

Lemma load_first l dq vs v : vs !! 0%nat = Some v → l ↦∗{dq} vs ∗ ▷ (l ↦∗{dq} vs -∗ Φ v) ⊢ wp (! #l).
Proof. rewrite -{3}(@simplifies _ _ _ (offset_zero l)). by apply load_element. Qed.

Lemma store_first l vs w : (0 < length vs)%nat → l ↦∗ vs ∗ ▷ (l ↦∗ <[0%nat:=w]> vs -∗ Φ #()) ⊢ wp (#l <- w).
Proof. rewrite -{3}(@simplifies _ _ _ (offset_zero l)). by apply store_at_index. Qed.

(** An address that is reached in two hops is restated for the lemmas above. *)
Lemma load_further l m n dq vs :
  l ↦∗{dq} vs ∗ (l ↦∗{dq} vs -∗ wp (! #(l +ₗ (m + n)))) ⊢ wp (! #(l +ₗ m +ₗ n)).
Proof. rewrite (@simplifies _ _ _ (offset_twice l m n)). apply bi.wand_elim_r. Qed.

Lemma store_further l m n vs w : l ↦∗ vs ∗ (l ↦∗ vs -∗ wp (#(l +ₗ (m + n)) <- w)) ⊢ wp (#(l +ₗ m +ₗ n) <- w).
Proof. rewrite (@simplifies _ _ _ (offset_twice l m n)). apply bi.wand_elim_r. Qed.
End Primitives.

Section Resources.
Context `{!heapGS_gen hlc Σ}.
Implicit Types (l : loc) (v : val) (vs : list val) (dq : dfrac).

Lemma array_open l dq v vs : l ↦∗{dq} (v :: vs) ⊢ l ↦{dq} v ∗ (l +ₗ 1) ↦∗{dq} vs.
Proof. by rewrite array_cons. Qed.

Lemma array_close l dq v vs : l ↦{dq} v ∗ (l +ₗ 1) ↦∗{dq} vs ⊢ l ↦∗{dq} (v :: vs).
Proof. by rewrite array_cons. Qed.

Lemma array_empty l dq vs : length vs = 0%nat → emp ⊢ l ↦∗{dq} vs.
Proof. intros ->%nil_length_inv. by rewrite array_nil. Qed.

Lemma fresh_array_open l dq (n : nat) v : (0 < n)%nat →
  l ↦∗{dq} replicate n v ⊢ l ↦{dq} v ∗ (l +ₗ 1) ↦∗{dq} replicate (n - 1) v.
Proof. intros ?. destruct n; [lia|]. by rewrite /= Nat.sub_0_r array_cons. Qed.

Global Instance cell_resource l (q : Qp) v : SepResource (@bi_entails (iPropI Σ)) (l ↦{#q} v)%I.
Proof. by red. Qed.

Global Instance array_resource l (q : Qp) vs : SepResource (@bi_entails (iPropI Σ)) (l ↦∗{#q} vs)%I.
Proof. by red. Qed.

Global Instance run_cell (s : stuckness) (E : coPset) (Φ : val → iProp Σ) (now : state) l dq v :
  SepEliminate (@bi_entails (iPropI Σ)) bi_sep (▷ l ↦{dq} v)%I (l ↦{dq} v)%I (run s E Φ now) (run s E Φ now) | 1.
Proof. apply run_timeless, _. Qed.
End Resources.

(** Conditions are made of these. *)
Global Instance negb_true : Simplifies (negb true) false. Proof. by split. Qed.
Global Instance negb_false : Simplifies (negb false) true. Proof. by split. Qed.
Global Instance andb_true (b : bool) : Simplifies (andb true b) b. Proof. by split. Qed.
Global Instance andb_false (b : bool) : Simplifies (andb false b) false. Proof. by split. Qed.
Global Instance orb_true (b : bool) : Simplifies (orb true b) true. Proof. by split. Qed.
Global Instance orb_false (b : bool) : Simplifies (orb false b) b. Proof. by split. Qed.

Global Instance decided_true (φ : Prop) (decision : Decision φ) : φ → Simplifies (bool_decide φ) true.
Proof. split. by apply bool_decide_eq_true_2. Qed.

Global Instance decided_false (φ : Prop) (decision : Decision φ) : ¬ φ → Simplifies (bool_decide φ) false.
Proof. split. by apply bool_decide_eq_false_2. Qed.

Global Instance equal_integers (m n : Z) : Simplifies (bool_decide (#m = #n)) (bool_decide (m = n)).
Proof. split. apply bool_decide_ext. naive_solver. Qed.

Global Instance equal_locations (l k : loc) : Simplifies (bool_decide (#l = #k)) (bool_decide (l = k)).
Proof. split. apply bool_decide_ext. naive_solver. Qed.

Global Instance if_true (A : Type) (b : bool) (x y : A) : b = true → Simplifies (if b then x else y) x.
Proof. by intros ->. Qed.

Global Instance if_false (A : Type) (b : bool) (x y : A) : b = false → Simplifies (if b then x else y) y.
Proof. by intros ->. Qed.

Global Instance if_decided (A : Type) (φ : Prop) (decision : Decision φ) (x y : A) :
  φ → Simplifies (if decide φ then x else y) x.
Proof. split. by apply decide_True. Qed.

Global Instance if_refuted (A : Type) (φ : Prop) (decision : Decision φ) (x y : A) :
  ¬ φ → Simplifies (if decide φ then x else y) y.
Proof. split. by apply decide_False. Qed.

Register negb as specular.negb.
Register andb as specular.andb.
Register orb as specular.orb.
Register val_is_unboxed as specular.HeapLang.val_is_unboxed.
