(** The paths of a function, found one fork at a time. [vcgen] so never states more than one path and the code that
    is still ahead of it. *)
From Coq Require Import String List.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Specification Block Paths Soundness.
Import ListNotations.

(** Statements that run one after the other. The last never falls through. *)
Definition route : Type := list (statement invariant).

Definition route_paths (todo : route) : list block := fold_right paths [] todo.

(** [s] and then [later], without sequences, up to the first statement that ends every path. *)
Fixpoint ahead (s : statement invariant) (later : route) : route :=
  match s with
  | Skip => later
  | Seq first second => ahead first (ahead second later)
  | While _ i _ | Cut i => [Cut i]
  | Abort | Return _ => [s]
  | Do _ | If _ _ _ => s :: later
  end.

Lemma ahead_paths (s : statement invariant) : forall later, route_paths (ahead s later) = paths s (route_paths later).
Proof. induction s; intros later; simpl; congruence. Qed.

(** Part of a path: [taken] puts the steps so far before the rest. *)
Variant progress : Type := Progress (taken : block -> block) (todo : route).

Variant fork : Type := Ends (b : block) | Forks (yes no : progress) | Waits (p : progress).

Fixpoint next_fork (taken : block -> block) (todo : route) : fork :=
  match todo with
  | Do i :: later => next_fork (fun rest => taken (Step i rest)) later
  | If c yes no :: later =>
      Forks (Progress (fun rest => taken (Suppose c rest)) (ahead yes later))
            (Progress (fun rest => taken (Suppose (negate c) rest)) (ahead no later))
  | Cut i :: _ => Ends (taken (reach i))
  | Return e :: _ => Ends (taken (Yield e))
  | Abort :: _ => Ends (taken Stop)
  | _ => Waits (Progress taken todo)
  end.

(** Where paths start: a specification, the variables for its arguments, and the code. *)
Variant start : Type := Start (s : spec) (names : list string) (todo : route).

Fixpoint inner_starts (s : statement invariant) (later : route) (others : list start) : list start :=
  match s with
  | Seq first second => inner_starts first (ahead second later) (inner_starts second later others)
  | If _ yes no => inner_starts yes later (inner_starts no later others)
  | While c i body =>
      Start (rest_spec i) (live i) (If c (Seq body (Cut i)) Skip :: later) :: inner_starts body [Cut i] others
  | Cut i => Start (rest_spec i) (live i) later :: others
  | _ => others
  end.

Definition starts (s : spec) (names : list string) (body : statement invariant) : list start :=
  let fall_off := [Return (Const 0)] in Start s names (ahead body fall_off) :: inner_starts body fall_off [].

Section Obligations.
Context (prog : program) (bound : nat).

Definition paths_hold (pre : hprop) (post : word -> hprop) (l : locals) (p : progress) : Prop :=
  let (taken, todo) := p in Forall (fun b => pre ⊢ wp_block prog bound (taken b) l post) (route_paths todo).

Definition fork_holds (pre : hprop) (post : word -> hprop) (l : locals) (f : fork) : Prop :=
  match f with
  | Ends b => pre ⊢ wp_block prog bound b l post
  | Forks yes no => paths_hold pre post l yes /\ paths_hold pre post l no
  | Waits p => paths_hold pre post l p
  end.

Lemma by_next_fork (pre : hprop) (post : word -> hprop) (l : locals) (taken : block -> block) (todo : route) :
  fork_holds pre post l (next_fork taken todo) -> paths_hold pre post l (Progress taken todo).
Proof.
  revert taken. induction todo as [|[] later IH]; intros taken; simpl; auto.
  - intros H%IH. now apply Forall_prepend.
  - rewrite !ahead_paths. intros [Y N]. apply Forall_prepend. split; [easy|]. now apply Forall_prepend.
Qed.

(** [obligation] for all the paths from a start. *)
Fixpoint start_holds (s : spec) (names : list string) (l : locals) (todo : route) : Prop :=
  match s, names with
  | Argument rest, x :: names => forall v, start_holds (rest v) names (Local x v l) todo
  | Ghost _ rest, _ => forall x, start_holds (rest x) names l todo
  | Triple pre post, [] => paths_hold pre post l (Progress (fun rest => rest) todo)
  | _, _ => False
  end.

Lemma start_argument (rest : word -> spec) (x : string) (names : list string) (l : locals) (todo : route) :
  (forall v, start_holds (rest v) names (Local x v l) todo) -> start_holds (Argument rest) (x :: names) l todo.
Proof. easy. Qed.

Lemma start_ghost (A : Type) (rest : A -> spec) (names : list string) (l : locals) (todo : route) :
  (forall x, start_holds (rest x) names l todo) -> start_holds (Ghost A rest) names l todo.
Proof. easy. Qed.

Lemma start_triple (pre : hprop) (post : word -> hprop) (l : locals) (todo : route) :
  paths_hold pre post l (Progress (fun rest => rest) todo) -> start_holds (Triple pre post) [] l todo.
Proof. easy. Qed.

Lemma start_obligations (s : spec) (names : list string) (todo : route) :
  start_holds s names NoLocals todo -> obligations prog bound s names (route_paths todo).
Proof.
  intros H. assert (each : forall b, In b (route_paths todo) -> obligation prog bound s names NoLocals b).
  { intros b member. revert names H. generalize NoLocals.
    induction s as [rest IH|A rest IH|pre post]; intros l [|x names]; simpl; auto.
    intros H. exact (proj1 (Forall_forall _ _) H b member). }
  clear H. induction (route_paths todo); simpl in *; auto.
Qed.

Fixpoint starts_hold (all : list start) : Prop :=
  match all with
  | [] => True
  | Start s names todo :: others => start_holds s names NoLocals todo /\ starts_hold others
  end.

Lemma inner_starts_suffice (s : statement invariant) : forall later others,
  starts_hold (inner_starts s later others) -> inner_obligations prog bound s (route_paths later) /\ starts_hold others.
Proof.
  induction s as [| | |first IH second IH'|c yes IH no IH'|c i body IH|i|]; intros later others; simpl; auto.
  - intros [A [B C]%IH']%IH. now rewrite ahead_paths in A.
  - now intros [A [B C]%IH']%IH.
  - now intros [A%start_obligations [B C]%IH].
  - now intros [A%start_obligations B].
Qed.

Lemma by_starts (name : string) (names : list string) (s : spec) (body : statement invariant) :
  starts_hold (starts s names body) -> function_obligations prog bound (Function name names s body).
Proof. intros [A%start_obligations [B _]%inner_starts_suffice]. now rewrite ahead_paths in A. Qed.
End Obligations.

(* The kernel must compute the paths before it looks into an entailment. *)
Global Strategy expand [fork_holds starts_hold].
