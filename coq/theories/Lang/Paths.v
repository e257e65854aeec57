(** The proof obligations of a function: one entailment for each path between invariants. *)
From Coq Require Import String List.
From Specular Require Import HeapModel Lang.Syntax Lang.Semantics Lang.Specification Lang.Block.
Import ListNotations.

Definition negate (c : condition) : condition :=
  match c with
  | Equal a b => Unequal a b
  | Unequal a b => Equal a b
  | Less a b => AtMost b a
  | AtMost a b => Less b a
  end.

(** [map f l ++ tail]: a private copy, so that computing obligations leaves the user's lists alone. *)
Fixpoint prepend {A B : Type} (f : A -> B) (l : list A) (tail : list B) : list B :=
  match l with [] => tail | x :: l => f x :: prepend f l tail end.

Definition reach (i : invariant) : block := Reach (rest_spec i) (prepend Var (live i) []).

Definition branch (c : condition) (yes no : list block) : list block :=
  prepend (Suppose c) yes (prepend (Suppose (negate c)) no []).

(** The paths that start at [s], when those that start after it are [next]. *)
Fixpoint paths (s : statement invariant) (next : list block) : list block :=
  match s with
  | Skip => next
  | Abort => [Stop]
  | Do i => prepend (Step i) next []
  | Seq first second => paths first (paths second next)
  | If c yes no => branch c (paths yes next) (paths no next)
  | While _ i _ | Cut i => [reach i]
  | Return e => [Yield e]
  end.

Section Obligations.
Context (prog : program) (bound : nat).

(** From any state that [s] allows, with its arguments in the variables [names], [b] meets [s]. *)
Fixpoint obligation (s : spec) (names : list string) (l : locals) (b : block) : Prop :=
  match s, names with
  | Argument rest, x :: names => forall v, obligation (rest v) names (Local x v l) b
  | Ghost _ rest, _ => forall x, obligation (rest x) names l b
  | Triple pre post, [] => pre ⊢ wp_block prog bound b l post
  | _, _ => False
  end.

Fixpoint obligations (s : spec) (names : list string) (bs : list block) : Prop :=
  match bs with
  | [] => True
  | b :: bs => obligation s names NoLocals b /\ obligations s names bs
  end.

(** The obligations of the paths that start at an invariant inside [s]. *)
Fixpoint inner_obligations (s : statement invariant) (next : list block) : Prop :=
  match s with
  | Seq first second => inner_obligations first (paths second next) /\ inner_obligations second next
  | If _ yes no => inner_obligations yes next /\ inner_obligations no next
  | While c i body =>
      obligations (rest_spec i) (live i) (branch c (paths body [reach i]) next) /\
      inner_obligations body [reach i]
  | Cut i => obligations (rest_spec i) (live i) next
  | _ => True
  end.

Definition function_obligations (f : function) : Prop :=
  let fall_off := [Yield (Const 0)] in
  obligations (function_spec f) (parameters f) (paths (function_body f) fall_off) /\
  inner_obligations (function_body f) fall_off.
End Obligations.
