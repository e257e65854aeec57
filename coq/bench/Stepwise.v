(** The second baseline: an Ltac canceller that builds its proof one lemma at a time.

    Both sides become lists. Each step takes the first atom on the right and cancels it against
    the first atom on the left that matches. An atom with no partner is refined by a lemma of the
    hint database [stepwise_backward], or else an atom on the left by one of [stepwise_forward]. *)
From iris.bi Require Import bi.
From Specular.Bench Require Import Rigid.

Create HintDb stepwise_forward discriminated.
Create HintDb stepwise_backward discriminated.
#[global] Hint Constants Opaque : stepwise_forward stepwise_backward.

Section Steps.
  Context {PROP : bi}.
  Implicit Types (P Q : PROP) (Ps Qs : list PROP).

  Fixpoint stars Ps : PROP := match Ps with [] => emp | P :: Ps => P ∗ stars Ps end.

  Definition lists_entail Ps Qs : Prop := stars Ps ⊢ stars Qs.

  Inductive tree : Type := Emp | Leaf (P : PROP) | Star (left right : tree).

  Fixpoint meaning (t : tree) : PROP :=
    match t with Emp => emp | Leaf P => P | Star l r => meaning l ∗ meaning r end.

  Fixpoint leaves (t : tree) Ps : list PROP :=
    match t with Emp => Ps | Leaf P => P :: Ps | Star l r => leaves l (leaves r Ps) end.

  Fixpoint pick (i : nat) Ps : PROP :=
    match Ps, i with [], _ => emp | P :: _, O => P | _ :: Ps, S i => pick i Ps end.

  Fixpoint without (i : nat) Ps : list PROP :=
    match Ps, i with [], _ => [] | _ :: Ps, O => Ps | P :: Ps, S i => P :: without i Ps end.

  Lemma leaves_correct (t : tree) Ps : stars (leaves t Ps) ⊣⊢ meaning t ∗ stars Ps.
  Proof.
    revert Ps. induction t as [|P|l IHl r IHr]; intros Ps; simpl.
    - by rewrite left_id.
    - done.
    - by rewrite IHl IHr assoc.
  Qed.

  Lemma pick_correct (i : nat) Ps : stars Ps ⊣⊢ pick i Ps ∗ stars (without i Ps).
  Proof.
    revert i. induction Ps as [|P Ps IH]; intros [|i]; simpl; rewrite ?left_id //.
    by rewrite (IH i) !assoc (comm _ P).
  Qed.

  Lemma start (l r : tree) : lists_entail (leaves l []) (leaves r []) -> meaning l ⊢ meaning r.
  Proof. by rewrite /lists_entail !leaves_correct /= !right_id. Qed.

  Lemma finish : lists_entail [] [].
  Proof. by unfold lists_entail. Qed.

  Lemma cancel_at (i : nat) Ps Qs :
    lists_entail (without i Ps) Qs -> lists_entail Ps (pick i Ps :: Qs).
  Proof. unfold lists_entail. intros rest. by rewrite (pick_correct i Ps) rest. Qed.

  Lemma refine_right Q Ps Qs P :
    (P ⊢ Q) -> lists_entail Ps (P :: Qs) -> lists_entail Ps (Q :: Qs).
  Proof. unfold lists_entail. intros hint ->. by rewrite /= hint. Qed.

  Lemma flatten_right (t : tree) Ps Qs :
    lists_entail Ps (leaves t Qs) -> lists_entail Ps (meaning t :: Qs).
  Proof. unfold lists_entail. by rewrite leaves_correct. Qed.

  Lemma open_right {A : Type} (body : A -> PROP) Ps Qs (witness : A) :
    lists_entail Ps (body witness :: Qs) -> lists_entail Ps (bi_exist body :: Qs).
  Proof. unfold lists_entail. intros ->. by rewrite /= -(bi.exist_intro witness). Qed.

  Lemma prove_right (fact : Prop) Ps Qs :
    fact -> lists_entail Ps Qs -> lists_entail Ps ((<affine> ⌜fact⌝)%I :: Qs).
  Proof.
    unfold lists_entail. intros holds ->. simpl.
    rewrite -bi.persistent_and_affinely_sep_l. apply bi.and_intro; [by apply bi.pure_intro|done].
  Qed.

  Lemma refine_left (i : nat) Ps Qs P :
    (pick i Ps ⊢ P) -> lists_entail (P :: without i Ps) Qs -> lists_entail Ps Qs.
  Proof. unfold lists_entail. intros hint <-. by rewrite /= -hint -pick_correct. Qed.

  Lemma flatten_left (i : nat) (t : tree) Ps Qs :
    pick i Ps = meaning t -> lists_entail (leaves t (without i Ps)) Qs -> lists_entail Ps Qs.
  Proof.
    unfold lists_entail. intros picked <-. by rewrite leaves_correct -picked -pick_correct.
  Qed.

  Lemma open_left (i : nat) {A : Type} (body : A -> PROP) Ps Qs :
    pick i Ps = bi_exist body ->
    (forall x : A, lists_entail (body x :: without i Ps) Qs) -> lists_entail Ps Qs.
  Proof.
    unfold lists_entail. intros picked rest.
    rewrite (pick_correct i Ps) picked bi.sep_exist_r. by apply bi.exist_elim.
  Qed.

  Lemma assume_left (i : nat) (fact : Prop) Ps Qs :
    pick i Ps = (<affine> ⌜fact⌝)%I ->
    (fact -> lists_entail (without i Ps) Qs) -> lists_entail Ps Qs.
  Proof.
    unfold lists_entail. intros picked rest.
    rewrite (pick_correct i Ps) picked -bi.persistent_and_affinely_sep_l.
    by apply bi.pure_elim_l.
  Qed.
End Steps.

(** Untyped until it is used, since Ltac would check each subtree again at every step. *)
Ltac tree_of PROP assertion :=
  lazymatch assertion with
  | bi_emp => uconstr:(@Emp PROP)
  | bi_sep ?P ?Q =>
    let l := tree_of PROP P in
    let r := tree_of PROP Q in
    uconstr:(@Star PROP l r)
  | _ => uconstr:(@Leaf PROP assertion)
  end.

(** Runs [step i atom] on the first of [atoms] on which it succeeds. *)
Ltac first_from i atoms step :=
  lazymatch atoms with
  | ?atom :: ?rest => first [step i atom | first_from uconstr:(S i) rest step]
  end.

Ltac tidy := cbv beta iota delta [leaves pick without].

Ltac prove_fact := solve [eassumption | reflexivity].

(** Opens every [∗], [∃] and pure fact on the left. *)
Ltac normalize_left :=
  repeat lazymatch goal with
  | |- @lists_entail ?PROP ?Ps ?Qs =>
    first_from O Ps ltac:(fun i P =>
      lazymatch P with
      | bi_exist ?body =>
        notypeclasses refine (@open_left PROP i _ body Ps Qs eq_refl _); intro
      | bi_affinely (bi_pure ?fact) =>
        notypeclasses refine (@assume_left PROP i fact Ps Qs eq_refl _); intro
      | bi_emp => notypeclasses refine (@flatten_left PROP i Emp Ps Qs eq_refl _)
      | bi_sep _ _ =>
        let t := tree_of PROP P in notypeclasses refine (@flatten_left PROP i t Ps Qs eq_refl _)
      end); tidy
  end.

Ltac cancel_atom PROP Ps Q Qs :=
  let cancel i := notypeclasses refine (@cancel_at PROP i Ps Qs _) in
  tryif has_evar Q
  then first_from O Ps ltac:(fun i P => unify_rigidly P Q; cancel i)
  else first_from O Ps ltac:(fun i P => constr_eq P Q; cancel i).

Ltac refine_backward PROP Ps Q Qs :=
  notypeclasses refine (@refine_right PROP Q Ps Qs _ _ _);
  [solve [eauto 2 with nocore stepwise_backward] |].

Ltac refine_forward PROP Ps Qs :=
  first_from O Ps ltac:(fun i P =>
    let hint := fresh in
    eassert (@bi_entails PROP P _) as hint by eauto 2 with nocore stepwise_forward;
    notypeclasses refine (@refine_left PROP i Ps Qs _ hint _); clear hint);
  tidy; normalize_left.

Ltac stepwise_step :=
  lazymatch goal with
  | |- lists_entail [] [] => exact finish
  | |- @lists_entail ?PROP ?Ps [] => refine_forward PROP Ps (@nil PROP)
  | |- @lists_entail ?PROP ?Ps (?Q :: ?Qs) =>
    lazymatch Q with
    | bi_exist ?body => notypeclasses refine (@open_right PROP _ body Ps Qs _ _)
    | bi_affinely (bi_pure ?fact) =>
      notypeclasses refine (@prove_right PROP fact Ps Qs _ _); [prove_fact |]
    | bi_emp => notypeclasses refine (@flatten_right PROP Emp Ps Qs _)
    | bi_sep _ _ =>
      let t := tree_of PROP Q in notypeclasses refine (@flatten_right PROP t Ps Qs _)
    | _ =>
      first [ cancel_atom PROP Ps Q Qs
            | refine_backward PROP Ps Q Qs
            | refine_forward PROP Ps (Q :: Qs) ]
    end; tidy
  end.

Ltac stepwise_solve :=
  lazymatch goal with
  | |- @bi_entails ?PROP ?P ?Q =>
    let l := tree_of PROP P in
    let r := tree_of PROP Q in
    notypeclasses refine (@start PROP l r _); tidy
  end;
  normalize_left; solve [repeat stepwise_step].
