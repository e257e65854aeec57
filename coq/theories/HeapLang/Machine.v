(** A machine for HeapLang's pure steps. It has an environment and a stack, so a step costs the kernel the same
    however long the program is. The engine runs a copy of it, in engine/src/program/heap_lang/machine.rs.
    Stored proofs name these definitions, so their meaning never changes. *)
From iris.program_logic Require Import language ectx_language ectxi_language.
From iris.heap_lang Require Import lang class_instances.
From iris.prelude Require Import options.

(** [Hide] stands for a binder that has been passed. [Split] files names by their [parity]. *)
Inductive environment : Set :=
| Empty
| Bind (x : string) (v : val) (rest : environment)
| Hide (x : string) (rest : environment)
| Split (n : nat) (even odd : environment).

(** A frame is an expression that waits for its next [operand]. *)
Inductive stack : Set := Done | Push (ρ : environment) (parent : expr) (rest : stack).

Variant state : Set := State (K : stack) (ρ : environment) (e : expr).

(** std++ keeps [String.eqb] from reducing. *)
Definition same_name : string → string → bool := Eval cbv in String.eqb.

(** Bit [n] of a hash of five bits. *)
Fixpoint parity (n : nat) (x : string) : bool :=
  match x with
  | EmptyString => false
  | String (Ascii.Ascii b0 b1 b2 b3 b4 _ _ _) rest =>
      match n with
      | 0 => xorb b0 (parity 2 rest)
      | 1 => xorb b1 (parity 3 rest)
      | 2 => xorb b2 (parity 4 rest)
      | 3 => xorb b3 (parity 0 rest)
      | _ => xorb b4 (parity 1 rest)
      end%nat
  end.

Fixpoint find (x : string) (ρ : environment) : option val :=
  match ρ with
  | Empty => None
  | Bind y v rest => if same_name x y then Some v else find x rest
  | Hide y rest => if same_name x y then None else find x rest
  | Split n even odd => if parity n x then find x odd else find x even
  end.

(** Applies [add] to the leaf where [x] belongs, which is [depth] splits down. *)
Fixpoint file (depth : nat) (x : string) (add : environment → environment) (ρ : environment) : environment :=
  match depth, ρ with
  | O, _ => add ρ
  | S depth, Split n even odd =>
      if parity n x then Split n even (file depth x add odd) else Split n (file depth x add even) odd
  | S n, _ => if parity n x then Split n ρ (file n x add ρ) else Split n (file n x add ρ) ρ
  end.

(** Files the names that were bound since the last time, so that the search for one stays short. *)
Fixpoint indexed (ρ : environment) : environment :=
  match ρ with
  | Bind x v rest => file 5 x (Bind x v) (indexed rest)
  | Hide x rest => file 5 x (Hide x) (indexed rest)
  | _ => ρ
  end.

Definition bind (x : binder) (v : val) (ρ : environment) : environment :=
  match x with BNamed x => Bind x v ρ | BAnon => ρ end.

Definition hide (x : binder) (ρ : environment) : environment := match x with BNamed x => Hide x ρ | BAnon => ρ end.

Fixpoint substitute (ρ : environment) (e : expr) {struct e} : expr :=
  match e with
  | Val _ | NewProph => e
  | Var x => match find x ρ with Some v => Val v | None => e end
  | Rec f x body => Rec f x (substitute (hide f (hide x ρ)) body)
  | App a b => App (substitute ρ a) (substitute ρ b)
  | UnOp op a => UnOp op (substitute ρ a)
  | BinOp op a b => BinOp op (substitute ρ a) (substitute ρ b)
  | If a b c => If (substitute ρ a) (substitute ρ b) (substitute ρ c)
  | Pair a b => Pair (substitute ρ a) (substitute ρ b)
  | Fst a => Fst (substitute ρ a)
  | Snd a => Snd (substitute ρ a)
  | InjL a => InjL (substitute ρ a)
  | InjR a => InjR (substitute ρ a)
  | Case a b c => Case (substitute ρ a) (substitute ρ b) (substitute ρ c)
  | AllocN a b => AllocN (substitute ρ a) (substitute ρ b)
  | Free a => Free (substitute ρ a)
  | Load a => Load (substitute ρ a)
  | Store a b => Store (substitute ρ a) (substitute ρ b)
  | CmpXchg a b c => CmpXchg (substitute ρ a) (substitute ρ b) (substitute ρ c)
  | Xchg a b => Xchg (substitute ρ a) (substitute ρ b)
  | FAA a b => FAA (substitute ρ a) (substitute ρ b)
  | Fork a => Fork (substitute ρ a)
  | Resolve a b c => Resolve (substitute ρ a) (substitute ρ b) (substitute ρ c)
  end.

(** With no variable to replace, it reduces on an unknown expression too. *)
Definition close (ρ : environment) (e : expr) : expr := match ρ with Empty => e | _ => substitute ρ e end.

Definition unary (item : ectx_item) (a : expr) : option (ectx_item * expr) :=
  match a with Val _ => None | _ => Some (item, a) end.

Definition binary (first : val → ectx_item) (second : expr → ectx_item) (a b : expr) : option (ectx_item * expr) :=
  match b with Val v => unary (first v) a | _ => Some (second a, b) end.

(** The operand that is to be evaluated next, and what is around it. *)
Definition operand (e : expr) : option (ectx_item * expr) :=
  match e with
  | App a b => binary AppLCtx AppRCtx a b
  | UnOp op a => unary (UnOpCtx op) a
  | BinOp op a b => binary (BinOpLCtx op) (BinOpRCtx op) a b
  | If a b c => unary (IfCtx b c) a
  | Pair a b => binary PairLCtx PairRCtx a b
  | Fst a => unary FstCtx a
  | Snd a => unary SndCtx a
  | InjL a => unary InjLCtx a
  | InjR a => unary InjRCtx a
  | Case a b c => unary (CaseCtx b c) a
  | AllocN a b => binary AllocNLCtx AllocNRCtx a b
  | Free a => unary FreeCtx a
  | Load a => unary LoadCtx a
  | Store a b => binary StoreLCtx StoreRCtx a b
  | CmpXchg a b (Val v) => binary (λ w, CmpXchgLCtx w v) (λ a, CmpXchgMCtx a v) a b
  | CmpXchg a b c => Some (CmpXchgRCtx a b, c)
  | Xchg a b => binary XchgLCtx XchgRCtx a b
  | FAA a b => binary FaaLCtx FaaRCtx a b
  | Resolve a b (Val v) => unary (ResolveMCtx a v) b
  | Resolve a b c => Some (ResolveRCtx a b, c)
  | _ => None
  end.

Definition close_item (ρ : environment) (item : ectx_item) : ectx_item :=
  match item with
  | AppRCtx a => AppRCtx (close ρ a)
  | BinOpRCtx op a => BinOpRCtx op (close ρ a)
  | IfCtx b c => IfCtx (close ρ b) (close ρ c)
  | PairRCtx a => PairRCtx (close ρ a)
  | CaseCtx b c => CaseCtx (close ρ b) (close ρ c)
  | AllocNRCtx a => AllocNRCtx (close ρ a)
  | StoreRCtx a => StoreRCtx (close ρ a)
  | CmpXchgMCtx a v => CmpXchgMCtx (close ρ a) v
  | CmpXchgRCtx a b => CmpXchgRCtx (close ρ a) (close ρ b)
  | XchgRCtx a => XchgRCtx (close ρ a)
  | FaaRCtx a => FaaRCtx (close ρ a)
  | ResolveMCtx a v => ResolveMCtx (close ρ a) v
  | ResolveRCtx a b => ResolveRCtx (close ρ a) (close ρ b)
  | _ => item
  end.

Definition around (ρ : environment) (parent e : expr) : expr :=
  match operand parent with Some (item, _) => heap_lang.fill_item (close_item ρ item) e | None => e end.

Fixpoint plug (K : stack) (e : expr) : expr :=
  match K with Done => e | Push ρ parent rest => plug rest (around ρ parent e) end.

(** The expression that a state stands for. *)
Definition program (now : state) : expr := let (K, ρ, e) := now in plug K (close ρ e).

(** A function that is applied at once is never made a value. *)
Definition abstraction (K : stack) (ρ : environment) (f x : binder) (body : expr) : state :=
  match f, K with
  | BAnon, Push _ (App (Val _) _) _ => State K Empty (Val (RecV f x (close (hide x ρ) body)))
  | BAnon, Push _ (App _ (Val v)) rest => State rest (bind x v ρ) body
  | _, _ => State K Empty (Val (RecV f x (close (hide f (hide x ρ)) body)))
  end.

(** A step of the program, whose operands are values. *)
Definition reduce (K : stack) (ρ : environment) (e : expr) : option state :=
  match e with
  | Rec f x body => Some (abstraction K ρ f x body)
  | App (Val g) (Val v) =>
      match g with RecV f x body => Some (State K (bind f g (bind x v Empty)) body) | _ => None end
  | If (Val (LitV (LitBool b))) yes no => Some (State K ρ (if b then yes else no))
  | Pair (Val v) (Val w) => Some (State K Empty (Val (PairV v w)))
  | Fst (Val (PairV v _)) | Snd (Val (PairV _ v)) => Some (State K Empty (Val v))
  | InjL (Val v) => Some (State K Empty (Val (InjLV v)))
  | InjR (Val v) => Some (State K Empty (Val (InjRV v)))
  | Case (Val (InjLV v)) branch _ | Case (Val (InjRV v)) _ branch => Some (State K ρ (App branch (Val v)))
  | _ => None
  end.

(** A move that leaves the [program] as it is. *)
Definition shift (K : stack) (ρ : environment) (e : expr) : option state :=
  match e with
  | Val _ =>
      match K with
      | Push outer parent rest =>
          match operand parent with Some (item, _) => Some (State rest outer (heap_lang.fill_item item e)) | None => None end
      | Done => None
      end
  | Var x => match find x ρ with Some v => Some (State K Empty (Val v)) | None => None end
  | _ => match operand e with Some (_, inner) => Some (State (Push ρ e K) ρ inner) | None => None end
  end.

Fixpoint moves (n : nat) (now : state) : state :=
  match n, now with
  | O, _ => now
  | S n, State K ρ e =>
      match shift K ρ e with
      | Some next => moves n next
      | None => match reduce K ρ e with Some next => moves n next | None => now end
      end
  end.

(** Takes frames back into the expression, such as the later arguments of a call. *)
Fixpoint unwind (frames : nat) (K : stack) (e : expr) : stack * expr :=
  match frames, K with
  | S frames, Push ρ parent rest => unwind frames rest (around ρ parent e)
  | _, _ => (K, e)
  end.

(** * The machine agrees with the semantics *)

Lemma same_name_spec (x y : string) : reflect (x = y) (same_name x y).
Proof. exact (String.eqb_spec x y). Qed.

Local Ltac names := repeat (simpl; match goal with |- context [same_name ?x ?y] => destruct (same_name_spec x y) end).

Lemma substitute_alike (e : expr) : ∀ ρ σ, (∀ x, find x ρ = find x σ) → substitute ρ e = substitute σ e.
Proof.
  induction e as [|x|f x body IH| | | | | | | | | | | | | | | | | | | |]; intros ρ σ alike; simpl; try (f_equal; by auto).
  - by rewrite alike.
  - f_equal. apply IH. intros y. destruct f, x; names; auto.
Qed.

Lemma substitute_nothing (e : expr) : ∀ ρ, (∀ x, find x ρ = None) → substitute ρ e = e.
Proof.
  induction e as [|x|f x body IH| | | | | | | | | | | | | | | | | | | |]; intros ρ absent; simpl; try (f_equal; by auto).
  - by rewrite absent.
  - f_equal. apply IH. intros y. destruct f, x; names; auto.
Qed.

Lemma close_substitute (ρ : environment) (e : expr) : close ρ e = substitute ρ e.
Proof. destruct ρ; [symmetry; by apply substitute_nothing|done..]. Qed.

Lemma find_filed (x y : string) (add : environment → environment) (entry : option val) (depth : nat) :
  (∀ ρ, find y (add ρ) = if same_name y x then entry else find y ρ) →
  ∀ ρ, find y (file depth x add ρ) = if same_name y x then entry else find y ρ.
Proof.
  intros added. induction depth as [|depth IH]; intros ρ; [apply added|].
  assert (split : ∀ n even odd,
    find y (if parity n x then Split n even (file depth x add odd) else Split n (file depth x add even) odd)
    = if same_name y x then entry else if parity n y then find y odd else find y even).
  { intros n even odd. destruct (parity n x) eqn:side; cbn [find]; rewrite IH;
      destruct (same_name_spec y x) as [->|]; by rewrite ?side. }
  destruct ρ; cbn [file]; rewrite split //; by destruct (parity depth y).
Qed.

Lemma close_indexed (ρ : environment) (e : expr) : close (indexed ρ) e = close ρ e.
Proof.
  rewrite !close_substitute. apply substitute_alike. intros y. induction ρ as [|x v rest IH|x rest IH|]; [done| | |done].
  - cbn [indexed]. by rewrite (find_filed x y _ (Some v)) // IH.
  - cbn [indexed]. by rewrite (find_filed x y _ None) // IH.
Qed.

Lemma subst_substitute (x : string) (v : val) (e : expr) : ∀ ρ σ,
  find x ρ = None → (∀ y, find y σ = find y (Bind x v ρ)) → subst x v (substitute ρ e) = substitute σ e.
Proof.
  induction e as [|y|f z body IH| | | | | | | | | | | | | | | | | | | |]; intros ρ σ absent bound; simpl;
    try (f_equal; by auto).
  - rewrite bound. names; subst.
    + rewrite absent /=. by rewrite decide_True.
    + destruct (find y ρ); simpl; [done|]. by rewrite decide_False.
  - f_equal. case_decide as free.
    + apply IH; [|intros y]; destruct f, z; names; rewrite ?bound; names; naive_solver.
    + apply substitute_alike. intros y. destruct f, z; names; rewrite ?bound; names; subst; try done;
        exfalso; apply free; split; congruence.
Qed.

Lemma subst_bind (x : binder) (v : val) (ρ : environment) (e : expr) :
  subst' x v (close (hide x ρ) e) = close (bind x v ρ) e.
Proof. rewrite !close_substitute. destruct x; [done|]. apply subst_substitute; [|intros y]; by names. Qed.

Lemma subst_call (f x : binder) (g v : val) (e : expr) :
  subst' x v (subst' f g e) = close (bind f g (bind x v Empty)) e.
Proof.
  assert (single : ∀ y w, subst' y w e = substitute (bind y w Empty) e).
  { intros y w. rewrite -close_substitute -subst_bind close_substitute substitute_nothing //.
    intros z. destruct y; by names. }
  rewrite single close_substitute. destruct x as [|x]; [done|]. destruct f as [|f]; simpl.
  - by apply subst_substitute.
  - destruct (decide (x = f)) as [->|apart].
    + rewrite -(single (BNamed f)) /= (substitute_alike e _ (Bind f g Empty)); [|intros y; by names].
      rewrite -(single (BNamed f)) /=. clear. induction e; simpl; try (f_equal; by auto).
      * case_decide; simpl; [done|]. by rewrite decide_False.
      * f_equal. by case_decide.
    + apply subst_substitute; [|intros y]; names; congruence.
Qed.

Lemma operand_filled (ρ : environment) (parent inner : expr) (item : ectx_item) :
  operand parent = Some (item, inner) →
  parent = heap_lang.fill_item item inner ∧
  ∀ e, close ρ (heap_lang.fill_item item e) = heap_lang.fill_item (close_item ρ item) (close ρ e).
Proof.
  assert (one : ∀ i a, unary i a = Some (item, inner) → i = item ∧ a = inner).
  { intros i a. by destruct a; intros [=]. }
  assert (two : ∀ i j a b, binary i j a b = Some (item, inner) →
    (∃ v, b = Val v ∧ i v = item ∧ a = inner) ∨ (j a = item ∧ b = inner)).
  { intros i j a b. destruct b; simpl; try (intros [=]; by right). intros []%one. eauto. }
  assert (last : ∀ (c : expr) (k : val → option (ectx_item * expr)) r,
    match c with Val v => k v | _ => r end = Some (item, inner) →
    (∃ v, c = Val v ∧ k v = Some (item, inner)) ∨ r = Some (item, inner)).
  { intros [] k r; eauto. }
  destruct parent; simpl; try done; try (intros [(v & -> & found)|[= <- <-]]%last; try revert found);
    try intros [<- <-]%one; try intros [(w & -> & <- & <-)|[<- <-]]%two;
    (split; [done|]); intros ?; simpl; by rewrite !close_substitute.
Qed.

Global Instance plug_context (K : stack) : LanguageCtx (Λ := heap_lang) (plug K).
Proof.
  assert (∃ items : list ectx_item, plug K = fill items) as [items ->]; [|apply _].
  induction K as [|ρ parent rest [items IH]]; [by exists []|]. simpl. rewrite IH /around.
  destruct (operand parent) as [[item _]|]; [by exists (close_item ρ item :: items)|by exists items].
Qed.

Lemma shift_same (K : stack) (ρ : environment) (e : expr) (next : state) :
  shift K ρ e = Some next → program next = program (State K ρ e).
Proof.
  assert (descent : match operand e with Some (_, inner) => Some (State (Push ρ e K) ρ inner) | None => None end
    = Some next → program next = program (State K ρ e)).
  { destruct (operand e) as [[item inner]|] eqn:found; intros [= <-]. rewrite /= /around found.
    destruct (operand_filled ρ _ _ _ found) as [-> ->]. done. }
  destruct e as [v|x| | | | | | | | | | | | | | | | | | | | |]; try exact descent; simpl.
  - destruct K as [|outer parent rest]; [done|]. rewrite /= /around.
    destruct (operand parent) as [[item inner]|] eqn:found; intros [= <-]; simpl.
    destruct (operand_filled outer _ _ _ found) as [_ ->]. by rewrite !close_substitute.
  - rewrite close_substitute /=. by destruct (find x ρ); intros [= <-].
Qed.

Local Notation "'steps'" := (tc (@pure_step heap_lang)).

Lemma step_within (K : stack) (e next : expr) : PureExec True 1 e next → steps (plug K e) (plug K next).
Proof. intros step. apply tc_once, pure_step_ctx, nsteps_once_inv, step; [apply _|done]. Qed.

Lemma step_call (K : stack) (f x : binder) (body : expr) (v : val) :
  steps (plug K (App (Val (RecV f x body)) (Val v))) (plug K (subst' x v (subst' f (RecV f x body) body))).
Proof. apply step_within, pure_beta, AsRecV_recv. Qed.

Lemma abstraction_steps (K : stack) (ρ : environment) (f x : binder) (body : expr) :
  steps (program (State K ρ (Rec f x body))) (program (abstraction K ρ f x body)).
Proof.
  assert (closure : steps (program (State K ρ (Rec f x body)))
    (program (State K Empty (Val (RecV f x (close (hide f (hide x ρ)) body)))))).
  { rewrite /= !close_substitute. apply step_within, _. }
  destruct f; [|exact closure]. destruct K as [|outer parent rest]; [exact closure|].
  destruct parent as [| | |a b| | | | | | | | | | | | | | | | | | |]; try exact closure.
  destruct a; try exact closure; destruct b; try exact closure; (etrans; [exact closure|]);
    rewrite /= -subst_bind; apply (step_call rest BAnon).
Qed.

Lemma reduce_steps (K : stack) (ρ : environment) (e : expr) (next : state) :
  reduce K ρ e = Some next → steps (program (State K ρ e)) (program next).
Proof.
  destruct e; simpl reduce; try done; [intros [= <-]; apply abstraction_steps|..];
    repeat case_match; intros [= <-]; subst; simpl; rewrite -?subst_call ?close_substitute /=;
    first [apply step_call|apply step_within, _].
Qed.

Lemma moves_steps (n : nat) : ∀ now : state, rtc (@pure_step heap_lang) (program now) (program (moves n now)).
Proof.
  induction n as [|n IH]; intros [K ρ e]; [done|]. cbn [moves].
  destruct (shift K ρ e) eqn:shifted; [by rewrite -(shift_same _ _ _ _ shifted)|].
  destruct (reduce K ρ e) eqn:reduced; [|done]. etrans; [by apply tc_rtc, reduce_steps|apply IH].
Qed.

Lemma unwind_same (frames : nat) : ∀ K e, plug (unwind frames K e).1 (unwind frames K e).2 = plug K e.
Proof. induction frames; intros [] e; simpl; auto. Qed.

Register Empty as specular.Machine.Empty.
Register Bind as specular.Machine.Bind.
Register Done as specular.Machine.Done.
Register Push as specular.Machine.Push.
Register State as specular.Machine.State.
Register Val as specular.HeapLang.Val.
Register Var as specular.HeapLang.Var.
Register Rec as specular.HeapLang.Rec.
Register App as specular.HeapLang.App.
Register UnOp as specular.HeapLang.UnOp.
Register BinOp as specular.HeapLang.BinOp.
Register If as specular.HeapLang.If.
Register Pair as specular.HeapLang.Pair.
Register Fst as specular.HeapLang.Fst.
Register Snd as specular.HeapLang.Snd.
Register InjL as specular.HeapLang.InjL.
Register InjR as specular.HeapLang.InjR.
Register Case as specular.HeapLang.Case.
Register AllocN as specular.HeapLang.AllocN.
Register Free as specular.HeapLang.Free.
Register Load as specular.HeapLang.Load.
Register Store as specular.HeapLang.Store.
Register CmpXchg as specular.HeapLang.CmpXchg.
Register Xchg as specular.HeapLang.Xchg.
Register FAA as specular.HeapLang.FAA.
Register Fork as specular.HeapLang.Fork.
Register NewProph as specular.HeapLang.NewProph.
Register Resolve as specular.HeapLang.Resolve.
Register LitV as specular.HeapLang.LitV.
Register RecV as specular.HeapLang.RecV.
Register PairV as specular.HeapLang.PairV.
Register InjLV as specular.HeapLang.InjLV.
Register InjRV as specular.HeapLang.InjRV.
Register LitInt as specular.HeapLang.LitInt.
Register LitBool as specular.HeapLang.LitBool.
Register LitUnit as specular.HeapLang.LitUnit.
Register LitLoc as specular.HeapLang.LitLoc.
Register BAnon as specular.HeapLang.BAnon.
Register BNamed as specular.HeapLang.BNamed.
Register heap_lang.val as specular.HeapLang.val.
Register Split as specular.Machine.Split.
Register Hide as specular.Machine.Hide.
Register substitute as specular.Machine.substitute.
Register loc as specular.HeapLang.loc.
