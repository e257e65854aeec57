(** [vcgen] turns [meets prog m] into one entailment [pre ⊢ wp_block ...] for each path. *)
From Coq Require Import String List.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Specification Block Paths Soundness.
From Specular.Lang Require Forks.

Section Opening.
Context (prog : program) (bound : nat).

Lemma open_argument (rest : word -> spec) (x : string) (names : list string) (l : locals) (b : block) :
  (forall v, obligation prog bound (rest v) names (Local x v l) b) ->
  obligation prog bound (Argument rest) (x :: names) l b.
Proof. easy. Qed.

Lemma open_ghost (A : Type) (rest : A -> spec) (names : list string) (l : locals) (b : block) :
  (forall x, obligation prog bound (rest x) names l b) -> obligation prog bound (Ghost A rest) names l b.
Proof. easy. Qed.

Lemma open_triple (pre : hprop) (post : word -> hprop) (l : locals) (b : block) :
  (pre ⊢ wp_block prog bound b l post) -> obligation prog bound (Triple pre post) nil l b.
Proof. easy. Qed.
End Opening.

(** Introduces a variable under the name that [binder] gives it. *)
Ltac intro_like binder :=
  lazymatch binder with
  | fun x => _ => let x := fresh x in intro x
  | _ => intro
  end.

(** Programs may be built from definitions. These expose their constructors and reduce nothing else. *)
Ltac exposed_list l :=
  lazymatch eval hnf in l with
  | @cons ?A ?x ?rest => let x := eval hnf in x in let rest := exposed_list rest in uconstr:(@cons A x rest)
  | ?other => other
  end.

Ltac exposed_invariant i :=
  lazymatch eval hnf in i with
  | Invariant ?s ?names => let names := exposed_list names in uconstr:(Invariant s names)
  end.

Ltac exposed s :=
  lazymatch eval hnf in s with
  | Seq ?a ?b => let a := exposed a in let b := exposed b in uconstr:(@Seq invariant a b)
  | If ?c ?a ?b =>
      let c := eval hnf in c in let a := exposed a in let b := exposed b in uconstr:(@If invariant c a b)
  | While ?c ?i ?a =>
      let c := eval hnf in c in let i := exposed_invariant i in let a := exposed a in
      uconstr:(@While invariant c i a)
  | Cut ?i => let i := exposed_invariant i in uconstr:(@Cut invariant i)
  | ?other => other
  end.

(** Opens one [obligation] of [Paths.v], for a proof by hand. *)
Ltac open_obligation function :=
  lazymatch goal with
  | |- obligation ?prog ?bound ?s ?names ?l ?b =>
      lazymatch eval hnf in s with
      | Argument ?rest =>
          lazymatch names with
          | ?x :: ?names => refine (open_argument prog bound rest x names l b _)
          | nil => fail "in" function "a specification has more ARGS than it is given variables"
          end;
          intro_like rest; open_obligation function
      | Ghost ?A ?rest =>
          refine (open_ghost prog bound A rest names l b _); intro_like rest; open_obligation function
      | Triple ?pre ?post =>
          lazymatch names with
          | nil => refine (open_triple prog bound pre post l b _)
          | _ => fail "in" function "a specification has no ARGS for the variables" names
          end
      end
  end.

Ltac split_conjunctions :=
  lazymatch goal with
  | |- _ /\ _ => split; split_conjunctions
  | |- True => exact I
  | _ => idtac
  end.

Ltac open_paths :=
  lazymatch goal with
  | |- Forks.paths_hold ?prog ?bound ?pre ?post ?l (Forks.Progress ?taken ?todo) =>
      simple notypeclasses refine (Forks.by_next_fork prog bound pre post l taken todo _);
      lazymatch eval cbv [Forks.next_fork Forks.ahead reach negate prepend rest_spec live]
                in (Forks.next_fork taken todo) with
      | Forks.Ends ?b => change (pre ⊢ wp_block prog bound b l post)
      | Forks.Forks ?yes ?no =>
          simple notypeclasses refine
            (@conj (Forks.paths_hold prog bound pre post l yes) (Forks.paths_hold prog bound pre post l no) _ _);
          open_paths
      | _ => fail "vcgen needs the body of a function written out in constructors"
      end
  end.

Ltac open_start function :=
  lazymatch goal with
  | |- Forks.start_holds ?prog ?bound ?s ?names ?l ?todo =>
      lazymatch eval hnf in s with
      | Argument ?rest =>
          lazymatch names with
          | ?x :: ?names => refine (Forks.start_argument prog bound rest x names l todo _)
          | nil => fail "in" function "a specification has more ARGS than it is given variables"
          end;
          intro_like rest; open_start function
      | Ghost ?A ?rest =>
          refine (Forks.start_ghost prog bound A rest names l todo _); intro_like rest; open_start function
      | Triple ?pre ?post =>
          lazymatch names with
          | nil => refine (Forks.start_triple prog bound pre post l todo _); open_paths
          | _ => fail "in" function "a specification has no ARGS for the variables" names
          end
      end
  end.

Ltac open_function :=
  lazymatch goal with
  | |- function_obligations ?prog ?bound ?f =>
      lazymatch eval hnf in f with
      | Function ?name ?names ?s ?body =>
          let names := exposed_list names in
          let body := exposed body in
          simple notypeclasses refine (Forks.by_starts prog bound name names s body _);
          cbv [Forks.starts_hold Forks.starts Forks.inner_starts Forks.ahead
               reach negate prepend function_spec parameters function_body rest_spec live];
          let label := fresh "verifying" in
          pose (label := name);
          split_conjunctions; open_start name
      end
  end.

Ltac open_functions :=
  lazymatch goal with
  | |- Forall ?P ?m =>
      lazymatch eval hnf in m with
      | nil => exact (Forall_nil P)
      | ?f :: ?rest => refine (@Forall_cons _ P f rest _ _); [open_function | open_functions]
      end
  end.

Ltac vcgen :=
  intros;
  lazymatch goal with
  | code : loaded ?prog ?m |- meets ?prog ?m =>
      let bound := fresh "bound" in
      let recursion := fresh "recursion" in
      refine (module_sound prog m code _); clear code; intros bound recursion; open_functions
  | |- meets ?prog ?m => let needed := constr:(loaded prog m) in fail "vcgen needs the hypothesis" needed
  | |- _ => fail "vcgen proves goals of the form (meets prog module)"
  end.

(** How the engine asks which function a failure is in. *)
Class Verifying (name : string) : Prop := Verifying_intro {}.
Global Hint Extern 0 (Verifying _) =>
  let label := ident:(verifying) in exact (Verifying_intro label) : typeclass_instances.

Register string as specular.String.string.
Register Verifying as specular.Vcgen.Verifying.
