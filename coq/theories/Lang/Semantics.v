(** What programs do: a big-step relation, and an interpreter that computes it. *)
From Coq Require Import String List ZArith Lia.
From Specular Require Import HeapModel Lang.Syntax.
Import ListNotations.

(** * Memory accesses. [None] is a crash: some byte is not mapped. *)

Definition load_byte (h : heap) (a : word) : option byte :=
  if weqb a 0 then None else heap_get h (key a).

Definition store_byte (h : heap) (a : word) (b : byte) : option heap :=
  if load_byte h a then Some (heap_union (singleton_heap a b) h) else None.

Local Notation "'do' x <- e ; rest" := (match e with Some x => rest | None => None end)
  (at level 200, x name, e at level 100, only parsing).

Definition load (h : heap) (a : word) : option word :=
  do b0 <- load_byte h a; do b1 <- load_byte h (a + 1);
  do b2 <- load_byte h (a + 2); do b3 <- load_byte h (a + 3);
  Some (word_of_bytes b0 b1 b2 b3).

Definition store (h : heap) (a v : word) : option heap :=
  do h <- store_byte h a (byte_at 0 v); do h <- store_byte h (a + 1) (byte_at 1 v);
  do h <- store_byte h (a + 2) (byte_at 2 v); store_byte h (a + 3) (byte_at 3 v).

(** * Programs. Code has addresses of its own, apart from data. *)

Record code : Type := Code { code_parameters : list string; code_body : statement unit }.

Record program : Type := Program { code_address : string -> word; code_at : word -> option code }.

Fixpoint erase {I : Type} (s : statement I) : statement unit :=
  match s with
  | Skip | Cut _ => Skip
  | Abort => Abort
  | Do i => Do i
  | Seq first second => Seq (erase first) (erase second)
  | If c yes no => If c (erase yes) (erase no)
  | While c _ body => While c tt (erase body)
  | Return e => Return e
  end.

Definition compile (f : function) : code := Code (parameters f) (erase (function_body f)).

(** Puts the functions at addresses 1, 2, ...; an unknown name is at 0, where there is no code. *)
Definition link (m : module) : program :=
  let table := combine (map (fun i => of_Z (Z.of_nat i)) (seq 1 (length m))) m in
  {| code_address name :=
       match find (fun entry => String.eqb name (function_name (snd entry))) table with
       | Some (a, _) => a
       | None => 0%word
       end;
     code_at a := option_map (fun entry => compile (snd entry)) (find (fun entry => weqb a (fst entry)) table) |}.

(** [Crashed]: an unmapped address, an unset variable, a call to no code or with the wrong number
    of arguments. [Aborted]: the program chose to stop. *)
Variant outcome : Set :=
| Crashed
| Aborted
| Continued (l : locals) (h : heap)
| Returned (result : word) (h : heap).

Section Semantics.
Context (prog : program).

Fixpoint eval (l : locals) (e : expr) : option word :=
  match e with
  | Const w => Some w
  | Var x => get_local x l
  | Add a b => do u <- eval l a; do v <- eval l b; Some (wadd u v)
  | Sub a b => do u <- eval l a; do v <- eval l b; Some (wsub u v)
  | Mul a b => do u <- eval l a; do v <- eval l b; Some (wmul u v)
  | AddressOf f => Some (code_address prog f)
  end.

Fixpoint eval_all (l : locals) (es : list expr) : option (list word) :=
  match es with
  | [] => Some []
  | e :: es => do v <- eval l e; do vs <- eval_all l es; Some (v :: vs)
  end.

Definition test (l : locals) (c : condition) : option bool :=
  match c with
  | Equal a b => do u <- eval l a; do v <- eval l b; Some (weqb u v)
  | Unequal a b => do u <- eval l a; do v <- eval l b; Some (negb (weqb u v))
  | Less a b => do u <- eval l a; do v <- eval l b; Some (wltb u v)
  | AtMost a b => do u <- eval l a; do v <- eval l b; Some (wleb u v)
  end.

Fixpoint bind_locals (names : list string) (values : list word) (l : locals) : option locals :=
  match names, values with
  | [], [] => Some l
  | x :: names, v :: values => bind_locals names values (Local x v l)
  | _, _ => None
  end.

(** The body of the function at address [f], with its first local variables. *)
Definition enter (f : word) (arguments : list word) : option (statement unit * locals) :=
  do c <- code_at prog f; do l <- bind_locals (code_parameters c) arguments NoLocals;
  Some (code_body c, l).

(** A function that runs off its end returns 0. *)
Definition leave (o : outcome) : outcome :=
  match o with Continued _ h => Returned 0 h | _ => o end.

Definition resume (x : string) (l : locals) (callee : outcome) : outcome :=
  match callee with Returned r h => Continued (set_local x r l) h | _ => callee end.

(** The first thing that an instruction does. *)
Variant effect : Type :=
| Updates (l : locals) (h : heap)
| Enters (x : string) (body : statement unit) (callee : locals).

Definition effect_of (i : instruction) (l : locals) (h : heap) : option effect :=
  match i with
  | Assign x e => do v <- eval l e; Some (Updates (set_local x v l) h)
  | Load x a => do a <- eval l a; do v <- load h a; Some (Updates (set_local x v l) h)
  | LoadByte x a =>
      do a <- eval l a; do b <- load_byte h a; Some (Updates (set_local x (word_of_byte b) l) h)
  | Store a v => do a <- eval l a; do v <- eval l v; do h <- store h a v; Some (Updates l h)
  | StoreByte a v =>
      do a <- eval l a; do v <- eval l v; do h <- store_byte h a (byte_of_word v); Some (Updates l h)
  | Call x f es =>
      do f <- eval l f; do vs <- eval_all l es; do callee <- enter f vs;
      Some (Enters x (fst callee) (snd callee))
  end.

Definition continues (o : outcome) : bool := match o with Continued _ _ => true | _ => false end.

(** [exec s l h o]: started with locals [l] and heap [h], statement [s] ends in [o]. *)
Inductive exec : statement unit -> locals -> heap -> outcome -> Prop :=
| exec_skip l h : exec Skip l h (Continued l h)
| exec_cut u l h : exec (Cut u) l h (Continued l h)
| exec_abort l h : exec Abort l h Aborted
| exec_crash i l h : effect_of i l h = None -> exec (Do i) l h Crashed
| exec_update i l h l' h' : effect_of i l h = Some (Updates l' h') -> exec (Do i) l h (Continued l' h')
| exec_call i l h x body callee o :
    effect_of i l h = Some (Enters x body callee) -> exec body callee h o ->
    exec (Do i) l h (resume x l (leave o))
| exec_seq first second l h l' h' o :
    exec first l h (Continued l' h') -> exec second l' h' o -> exec (Seq first second) l h o
| exec_seq_stop first second l h o :
    exec first l h o -> continues o = false -> exec (Seq first second) l h o
| exec_if c yes no l h b o :
    test l c = Some b -> exec (if b then yes else no) l h o -> exec (If c yes no) l h o
| exec_if_crash c yes no l h : test l c = None -> exec (If c yes no) l h Crashed
| exec_while c u body l h o :
    exec (If c (Seq body (While c u body)) Skip) l h o -> exec (While c u body) l h o
| exec_return e l h :
    exec (Return e) l h (match eval l e with Some v => Returned v h | None => Crashed end).

(** Calling the function at address [f] ends in [o], which is never [Continued]. *)
Definition exec_function (f : word) (arguments : list word) (h : heap) (o : outcome) : Prop :=
  match enter f arguments with
  | Some (body, l) => exists o', exec body l h o' /\ o = leave o'
  | None => o = Crashed
  end.

(** The interpreter; [None] when the fuel runs out. *)
Fixpoint run (fuel : nat) (s : statement unit) (l : locals) (h : heap) : option outcome :=
  match fuel with
  | O => None
  | S fuel =>
      match s with
      | Skip | Cut _ => Some (Continued l h)
      | Abort => Some Aborted
      | Do i =>
          match effect_of i l h with
          | None => Some Crashed
          | Some (Updates l h) => Some (Continued l h)
          | Some (Enters x body callee) => do o <- run fuel body callee h; Some (resume x l (leave o))
          end
      | Seq first second =>
          match run fuel first l h with Some (Continued l h) => run fuel second l h | o => o end
      | If c yes no =>
          match test l c with Some b => run fuel (if b then yes else no) l h | None => Some Crashed end
      | While c u body => run fuel (If c (Seq body (While c u body)) Skip) l h
      | Return e => Some (match eval l e with Some v => Returned v h | None => Crashed end)
      end
  end.

Definition run_function (fuel : nat) (f : word) (arguments : list word) (h : heap) : option outcome :=
  match enter f arguments with
  | Some (body, l) => option_map leave (run fuel body l h)
  | None => Some Crashed
  end.

Lemma run_sound (fuel : nat) : forall s l h o, run fuel s l h = Some o -> exec s l h o.
Proof.
  induction fuel as [|fuel IH]; intros s l h o; [discriminate|]. destruct s; cbn [run];
    try (intros [= <-]; now constructor).
  - destruct (effect_of i l h) as [[|x body callee]|] eqn:E; try (intros [= <-]; now constructor).
    destruct (run fuel body callee h) eqn:R; intros [= <-]. eauto using exec_call.
  - destruct (run fuel s1 l h) as [[]|] eqn:R; eauto using exec_seq;
      intros [= <-]; eauto using exec_seq_stop.
  - destruct (test l c) eqn:T; [eauto using exec_if | intros [= <-]; now apply exec_if_crash].
  - eauto using exec_while.
Qed.

Lemma run_complete s l h o :
  exec s l h o -> exists enough, forall fuel, enough <= fuel -> run fuel s l h = Some o.
Proof.
  induction 1 as [| | |? ? ? E|? ? ? ? ? E|? ? ? ? ? ? ? E _ [n IH]|? ? ? ? ? ? ? _ [n IH] _ [m IH']
                 |? ? ? ? o _ [n IH] stops|? ? ? ? ? ? ? E _ [n IH]|? ? ? ? ? E|? ? ? ? ? ? _ [n IH]|];
    first [exists (S (n + m)) | exists (S n) | exists 1]; intros [|fuel] bound; try lia;
    cbn [run]; rewrite ?E, ?IH, ?IH' by lia; try easy.
  now destruct o.
Qed.

Theorem exec_function_iff_run (f : word) (arguments : list word) (h : heap) (o : outcome) :
  exec_function f arguments h o <-> exists fuel, run_function fuel f arguments h = Some o.
Proof.
  unfold exec_function, run_function. destruct (enter f arguments) as [[body l]|]; split.
  - intros (o' & [fuel R]%run_complete & ->). exists fuel. now rewrite R.
  - intros [fuel R]. destruct (run fuel body l h) eqn:E; inversion R. eauto using run_sound.
  - intros ->. now exists 0.
  - now intros [_ [= <-]].
Qed.

Theorem exec_function_deterministic (f : word) (arguments : list word) (h : heap) (o o' : outcome) :
  exec_function f arguments h o -> exec_function f arguments h o' -> o = o'.
Proof.
  unfold exec_function. destruct (enter f arguments) as [[body l]|]; [|congruence].
  intros (a & [n A]%run_complete & ->) (b & [m B]%run_complete & ->).
  specialize (A (n + m) ltac:(lia)). specialize (B (n + m) ltac:(lia)). congruence.
Qed.
End Semantics.

Register code_address as specular.Semantics.code_address.
