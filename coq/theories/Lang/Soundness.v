(** The obligations of a module imply that it meets its specifications in the semantics. *)
From Coq Require Import Bool String List Lia Setoid.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Access Specification Block Paths.
Import ListNotations.

Local Arguments wp_block _ _ !_ /.

Lemma Forall_prepend {A B : Type} (P : B -> Prop) (f : A -> B) (l : list A) (tail : list B) :
  Forall P (prepend f l tail) <-> Forall (fun x => P (f x)) l /\ Forall P tail.
Proof. induction l; simpl; rewrite ?Forall_cons_iff, ?Forall_nil_iff; tauto. Qed.

Lemma paths_nonempty (s : statement invariant) : forall next, next <> [] -> paths s next <> [].
Proof.
  induction s; intros next some; simpl; auto; try easy.
  - now destruct next.
  - specialize (IHs1 _ some). now destruct (paths s1 next).
Qed.

Section Soundness.
Context (prog : program) (bound : nat).

(** * An invariant may forget variables *)

Definition extends (l l' : locals) : Prop := forall x v, get_local x l = Some v -> get_local x l' = Some v.

Lemma extends_set l l' x v : extends l l' -> extends (set_local x v l) (set_local x v l').
Proof. intros H y w. rewrite !get_set_local. destruct (String.eqb y x); auto. Qed.

Lemma eval_extends l l' e : extends l l' -> forall v, eval prog l e = Some v -> eval prog l' e = Some v.
Proof.
  intros H. induction e; simpl; auto; intros v;
    destruct (eval prog l e1), (eval prog l e2); try discriminate;
    now rewrite (IHe1 _ eq_refl), (IHe2 _ eq_refl).
Qed.

Lemma eval_all_extends l l' es :
  extends l l' -> forall vs, eval_all prog l es = Some vs -> eval_all prog l' es = Some vs.
Proof.
  intros H. induction es as [|e es IH]; simpl; auto. intros vs.
  destruct (eval prog l e) eqn:E, (eval_all prog l es); try discriminate.
  now rewrite (eval_extends _ _ _ H _ E), (IH _ eq_refl).
Qed.

Lemma meaning_extends l l' c fact :
  extends l l' -> meaning prog l c = Some fact -> meaning prog l' c = Some fact.
Proof.
  intros H. destruct c; simpl;
    destruct (eval prog l a) eqn:A, (eval prog l b) eqn:B; try discriminate;
    now rewrite (eval_extends _ _ _ H _ A), (eval_extends _ _ _ H _ B).
Qed.

(** * The frame rule *)

Lemma wp_instruction_frame i l l' (next next' : locals -> hprop) (F : hprop) :
  extends l l' -> (forall l l', extends l l' -> next l ∗ F ⊢ next' l') ->
  wp_instruction prog bound i l next ∗ F ⊢ wp_instruction prog bound i l' next'.
Proof.
  intros E N h (h1 & h2 & S & W & HF).
  assert (framed : forall P : hprop, P h1 -> (P ∗ F) h) by (intros P HP; now exists h1, h2).
  pose proof (fun e => eval_extends l l' e E) as same. pose proof (fun x v => extends_set l l' x v E) as set.
  destruct i; simpl in *.
  - destruct W as (v & V & W). exists v. split; [auto | eapply N; eauto].
  - destruct W as (a & v & A & R%framed%(contains_frame _ _ _ (himp_refl _)) & W). exists a, v.
    repeat split; auto. eapply N; eauto.
  - destruct W as (a & b & A & R%framed%(contains_frame _ _ _ (himp_refl _)) & W). exists a, b.
    repeat split; auto. eapply N; eauto.
  - destruct W as (a & v & A & V & W%framed). exists a, v. repeat split; auto.
    exact (update_frame _ _ _ _ _ _ (himp_refl _) (N _ _ E) h W).
  - destruct W as (a & v & A & V & W%framed). exists a, v. repeat split; auto.
    exact (update_frame _ _ _ _ _ _ (himp_refl _) (N _ _ E) h W).
  - destruct W as (f & vs & A & V & s & I & W%framed). exists f, vs.
    repeat split; eauto using eval_all_extends. exists s. split; [easy|].
    revert W. apply apply_spec_frame. auto.
Qed.

Lemma wp_block_frame (F : hprop) (Q Q' : word -> hprop) (b : block) :
  (forall r, Q r ∗ F ⊢ Q' r) ->
  forall l l', extends l l' -> wp_block prog bound b l Q ∗ F ⊢ wp_block prog bound b l' Q'.
Proof.
  intros H. induction b as [i rest IH|c rest IH|s es|e|]; intros l l' E; simpl;
    [now apply wp_instruction_frame | intros h (h1 & h2 & S & (x & M & W) & HF); exists x .. | easy].
  - split; [eauto using meaning_extends|]. intros holds. apply (IH _ _ E). exists h1, h2. auto.
  - split; [eauto using eval_all_extends|]. apply (apply_spec_frame _ _ _ _ H). now exists h1, h2.
  - split; [eauto using eval_extends|]. apply H. now exists h1, h2.
Qed.

(** * Entering a function or an invariant *)

Definition ready (bs : list block) (l : locals) (Q : word -> hprop) (h : heap) : Prop :=
  Forall (fun b => wp_block prog bound b l Q h) bs.

Lemma obligation_sound (s : spec) b Q h : forall names l vs,
  obligation prog bound s names l b -> apply_spec s vs Q h ->
  exists l0, bind_locals names vs l = Some l0 /\ forall l', extends l0 l' -> wp_block prog bound b l' Q h.
Proof.
  induction s as [rest IH|A rest IH|pre post]; intros names l vs O H; simpl in O, H.
  - destruct names, vs; try easy; [now destruct H|]. exact (IH _ _ _ _ (O _) H).
  - destruct H as [x H]. exact (IH _ _ _ _ (O x) H).
  - destruct names, vs; try easy; [|now destruct H]. exists l. split; [easy|]. intros l' E.
    apply (wp_block_frame _ _ _ _ (returns_to_elim post Q) _ _ E). revert H. now apply star_mono.
Qed.

Lemma obligations_sound s names bs vs Q h l :
  obligations prog bound s names bs -> apply_spec s vs Q h ->
  (forall l0, bind_locals names vs NoLocals = Some l0 -> extends l0 l) -> ready bs l Q h.
Proof.
  intros O H E. induction bs as [|b bs IH]; constructor; destruct O as [O Os]; [|now apply IH].
  destruct (obligation_sound _ _ _ _ _ _ _ O H) as (l0 & B & W). auto.
Qed.

Lemma live_locals_extend l names : forall vs l0 l1,
  eval_all prog l (prepend Var names []) = Some vs -> extends l0 l ->
  bind_locals names vs l0 = Some l1 -> extends l1 l.
Proof.
  induction names as [|x names IH]; simpl; intros vs l0 l1 V E.
  - injection V as <-. now intros [= <-].
  - destruct (get_local x l) eqn:X, (eval_all prog l _); inversion V. apply IH; [easy|].
    intros y v. simpl. destruct (String.eqb_spec y x); [congruence | apply E].
Qed.

Lemma reach_sound i bs l Q h :
  obligations prog bound (rest_spec i) (live i) bs -> ready [reach i] l Q h -> ready bs l Q h.
Proof.
  intros O (vs & V & H)%Forall_inv. apply (obligations_sound _ _ _ _ _ _ _ O H).
  intros l1. now apply live_locals_extend.
Qed.

(** * Statements *)

Definition allowed (next : locals -> hprop) (Q : word -> hprop) (o : outcome) : Prop :=
  match o with Continued l h => next l h | _ => acceptable Q o end.

Lemma instruction_sound fuel i l next Q h o :
  fuel <= bound -> wp_instruction prog bound i l next h -> run prog fuel (Do i) l h = Some o ->
  allowed next Q o.
Proof.
  destruct fuel as [|fuel]; [easy|]. intros small W. destruct i; simpl in W |- *.
  - destruct W as (v & -> & W). now intros [= <-].
  - destruct W as (a & v & -> & ->%reads_sound & W). now intros [= <-].
  - destruct W as (a & v & -> & ->%reads_byte_sound & W). now intros [= <-].
  - destruct W as (a & v & -> & -> & (h' & -> & W)%writes_sound). now intros [= <-].
  - destruct W as (a & v & -> & -> & (h' & -> & W)%writes_byte_sound). now intros [= <-].
  - destruct W as (f & vs & -> & -> & s & I & W). generalize (fun o => I fuel _ _ _ o small W).
    unfold run_function. destruct (enter prog f vs) as [[body callee]|]; simpl.
    + destruct (run prog fuel body callee h) as [o'|]; intros I' [= <-].
      specialize (I' _ eq_refl). now destruct o'.
    + intros I'. now destruct (I' _ eq_refl).
Qed.

Lemma test_meaning l c fact : meaning prog l c = Some fact ->
  exists b, test prog l c = Some b /\
    if b then fact else exists other, meaning prog l (negate c) = Some other /\ other.
Proof.
  destruct c; simpl; destruct (eval prog l a) as [u|], (eval prog l b) as [v|]; intros [= <-];
    eexists; (split; [easy|]);
    [destruct (weqb_spec u v) | destruct (weqb_spec u v) | destruct (wltb_spec u v) | destruct (wleb_spec u v)];
    simpl; eauto; eexists; (split; [easy|]); unfold wlt, wle in *; lia.
Qed.

Lemma branch_sound c yes no l Q h : yes <> [] -> ready (branch c yes no) l Q h ->
  exists b, test prog l c = Some b /\ ready (if b then yes else no) l Q h.
Proof.
  intros some [Y [N _]%Forall_prepend]%Forall_prepend.
  assert (exists fact, meaning prog l c = Some fact) as [fact M].
  { destruct Y as [|? ? (fact & M & _)]; [easy | eauto]. }
  destruct (test_meaning _ _ _ M) as (b & T & holds). exists b. split; [easy|]. destruct b.
  - revert Y. apply Forall_impl. intros b (fact' & M' & W). apply W. now replace fact' with fact by congruence.
  - destruct holds as (other & M' & holds). revert N. apply Forall_impl.
    intros b (fact' & M'' & W). apply W. now replace fact' with other by congruence.
Qed.

Lemma statement_sound Q fuel : fuel <= bound -> forall s next l h o,
  next <> [] -> inner_obligations prog bound s next -> ready (paths s next) l Q h ->
  run prog fuel (erase s) l h = Some o -> allowed (fun l => ready next l Q) Q o.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros small s next l h o some O R.
  specialize (IH ltac:(lia)). destruct s as [| |i|first second|c yes no|c i body|i|e];
    cbn [erase paths inner_obligations] in *.
  - now intros [= <-].
  - now intros [= <-].
  - apply Forall_prepend in R as [R _]. intros E.
    apply (Forall_impl _ (fun b W => instruction_sound _ _ _ _ Q _ _ small W E)) in R.
    destruct o; try exact R; now destruct R.
  - destruct O as [O1 O2]. simpl. destruct (run prog fuel (erase first) l h) as [o1|] eqn:E; [|easy].
    apply (IH _ _ _ _ _ (paths_nonempty second _ some) O1 R) in E.
    destruct o1; try now intros [= <-]. now apply IH.
  - apply branch_sound in R as (b & T & R); [|now apply paths_nonempty]. simpl. rewrite T.
    destruct b; now apply IH.
  - destruct O as [O1 O2]. pose proof (reach_sound _ _ _ _ _ O1 R) as R'.
    apply (IH (If c (Seq body (While c i body)) Skip)); simpl; auto.
  - intros [= <-]. exact (reach_sound _ _ _ _ _ O R).
  - apply Forall_inv in R as (v & V & R). simpl. rewrite V. now intros [= <-].
Qed.

Lemma function_sound (a : word) (f : function) :
  code_at prog a = Some (compile f) -> function_obligations prog bound f ->
  implements_below prog (S bound) a (function_spec f).
Proof.
  intros C [O inner] fuel vs Q h o small H. unfold run_function, enter. rewrite C. simpl.
  assert (exists l, bind_locals (parameters f) vs NoLocals = Some l) as [l B].
  { destruct (paths _ _) eqn:P in O; [now apply paths_nonempty in P|].
    destruct (obligation_sound _ _ _ _ _ _ _ (proj1 O) H) as (l' & B & _). eauto. }
  rewrite B. destruct (run prog fuel _ l h) as [o'|] eqn:R; intros [= <-].
  apply (statement_sound Q fuel ltac:(lia) _ [Yield (Const 0)]) in R; try easy.
  - destruct o'; try easy. now apply Forall_inv in R as (v & [= <-] & R).
  - apply (obligations_sound _ _ _ _ _ _ _ O H). rewrite B. now intros ? [= <-] x v.
Qed.
End Soundness.

(** The program logic is sound. While verifying a module one may call its own functions. *)
Theorem module_sound (prog : program) (m : module) :
  loaded prog m ->
  (forall bound, meets_below prog bound m -> Forall (function_obligations prog bound) m) ->
  meets prog m.
Proof.
  unfold loaded, meets. intros L O.
  assert (all : forall bound, meets_below prog bound m).
  { induction bound as [|bound IH]; apply Forall_forall; intros f member.
    - intros fuel; lia.
    - specialize (O _ IH). rewrite Forall_forall in L, O. apply function_sound; auto. }
  apply Forall_forall. intros f member. apply implements_iff_below. intros bound.
  exact (proj1 (Forall_forall _ _) (all bound) f member).
Qed.
