(** Calls and invariants: from a specification to an entailment whose frame the engine finds. *)
From Coq Require Import String List Setoid.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Specification Block Vcgen.
Import ListNotations.

(** What remains after a call whose frame is [F]. It is a fact inside the call's own entailment, so the
    ghost values and the frame may mention variables that cancelling that entailment opens. *)
Variant after_call (post Q : word -> hprop) (F : hprop) : Prop :=
| AfterCall (rest : forall r, post r ∗ F ⊢ Q r).

Fixpoint call_demands (s : spec) (arguments : list word) (Q : word -> hprop) : hprop :=
  match s, arguments with
  | Argument rest, a :: arguments => call_demands (rest a) arguments Q
  | Ghost _ rest, _ => ∃ x, call_demands (rest x) arguments Q
  | Triple pre post, [] => ∃ F, pre ∗ F ∗ ⌜after_call post Q F⌝
  | _, _ => ⌜False⌝
  end.

Lemma call_demands_suffice (s : spec) (Q : word -> hprop) :
  forall arguments, call_demands s arguments Q ⊢ apply_spec s arguments Q.
Proof.
  induction s as [rest IH|A rest IH|pre post]; intros arguments; simpl.
  - now destruct arguments.
  - apply hex_monotone. intros x. apply IH.
  - destruct arguments; [|easy]. apply hex_elim. intros F. apply star_mono; [easy|].
    rewrite star_comm. apply pure_elim. intros [rest]. now apply returns_to_intro.
Qed.

Lemma calls_by_spec (prog : program) (bound : nat) (f : word) (s : spec) (arguments : list word)
    (Q : word -> hprop) (P : hprop) :
  implements_below prog bound f s -> (P ⊢ apply_spec s arguments Q) -> P ⊢ calls prog bound f arguments Q.
Proof. intros I H h HP. exists s. auto. Qed.

Lemma implements_at (prog : program) (bound : nat) (f g : word) (s : spec) :
  implements prog g s -> g = f -> implements_below prog bound f s.
Proof. intros I <-. now apply implements_iff_below. Qed.

Lemma meets_at (prog : program) (bound : nat) (m : module) : meets prog m -> meets_below prog bound m.
Proof. apply Forall_impl. intros f I. now apply implements_iff_below. Qed.

Lemma meets_first (prog : program) (bound : nat) name names s body (m : module) :
  meets_below prog bound (Function name names s body :: m) ->
  implements_below prog bound (code_address prog name) s.
Proof. apply Forall_inv. Qed.

Lemma meets_rest (prog : program) (bound : nat) (f : function) (m : module) :
  meets_below prog bound (f :: m) -> meets_below prog bound m.
Proof. apply Forall_inv_tail. Qed.

Lemma meets_nth (prog : program) (bound : nat) (m : module) (n : nat) :
  meets_below prog bound m ->
  match nth_error m n with
  | Some (Function name _ s _) => implements_below prog bound (code_address prog name) s
  | None => True
  end.
Proof.
  intros all. destruct (nth_error m n) as [[]|] eqn:found; [|easy].
  exact (proj1 (Forall_forall _ _) all _ (nth_error_In _ _ found)).
Qed.

(** How the engine sees through a module or a specification that is opaque to type-class search. *)
Class HeadForm {A : Type} (x form : A) : Prop := head_form_equal : x = form.
Global Hint Extern 0 (HeadForm ?x _) => let form := eval hnf in x in exact (eq_refl form) : typeclass_instances.

(** * The same steps by hand *)

Ltac function_in prog bound name m known :=
  lazymatch eval hnf in m with
  | ?f :: ?rest =>
      lazymatch eval hnf in f with
      | Function name ?names ?s ?body => constr:(meets_first prog bound name names s body rest known)
      | _ => function_in prog bound name rest uconstr:(meets_rest prog bound f rest known)
      end
  end.

(** A proof of [implements_below prog bound f s], for some [s], from the context. *)
Ltac specification_of prog bound f :=
  match goal with
  | H : implements prog f ?s |- _ => constr:(implements_at prog bound f f s H eq_refl)
  | H : meets_below prog bound ?m |- _ =>
      lazymatch f with code_address prog ?name => function_in prog bound name m H end
  | H : meets prog ?m |- _ =>
      lazymatch f with code_address prog ?name => function_in prog bound name m uconstr:(meets_at prog bound m H) end
  | H : implements prog ?g ?s |- _ => constr:(implements_at prog bound f g s H ltac:(congruence))
  | _ => fail 1 "No hypothesis (meets ...) or (implements ...) gives a specification for the call of" f
  end.

(** [call_demands s arguments Q], computed without reducing the assertions in [s]. *)
Ltac demands_of s arguments Q :=
  lazymatch eval hnf in s with
  | Argument ?rest =>
      lazymatch arguments with
      | ?a :: ?arguments => demands_of (rest a) arguments Q
      | [] => fail "A specification has more ARGS than it is given values:" s
      end
  | Ghost ?A ?rest =>
      let x := lazymatch rest with fun x => _ => fresh x | _ => fresh end in
      constr:(hex (fun x : A => ltac:(let demands := demands_of (rest x) arguments Q in exact demands)))
  | Triple ?pre ?post =>
      lazymatch arguments with
      | [] => constr:(hex (fun frame : hprop => pre ∗ frame ∗ ⌜after_call post Q frame⌝))
      | _ => fail "A specification has no ARGS for the values" arguments
      end
  end.

(** At a call or an invariant, asks for the precondition and a frame. *)
Ltac sep_call :=
  lazymatch goal with
  | |- ?P ⊢ calls ?prog ?bound ?f ?arguments ?Q =>
      let known := specification_of prog bound f in
      refine (calls_by_spec prog bound f _ arguments Q P known _); sep_call
  | |- ?P ⊢ apply_spec ?s ?arguments ?Q =>
      let demands := demands_of s arguments Q in
      refine (himp_trans P demands _ _ (call_demands_suffice s Q arguments))
  | |- after_call ?post _ _ => apply AfterCall; intro_like post; cbv beta
  | |- _ => fail "sep_call expects a goal that sep_exec has left at a call or an invariant"
  end.

(** Runs [execute] and [cancel] in turn until only pure goals remain; [explain] reports an entailment
    that does not cancel. [sep_auto] does this within the engine, and [chain] is for tactics of one's own. *)
Ltac chain execute cancel explain :=
  let cancelled _ := cancel (); lazymatch goal with
    | |- _ ⊢ _ => explain ()
    | |- after_call _ _ _ => chain execute cancel explain
    | |- _ => idtac
    end in
  lazymatch goal with
  | |- _ ⊢ wp_block _ _ _ _ _ => execute (); chain execute cancel explain
  | |- _ ⊢ calls _ _ _ _ _ => sep_call; cancelled ()
  | |- _ ⊢ apply_spec _ _ _ => sep_call; cancelled ()
  | |- after_call _ _ _ => sep_call; chain execute cancel explain
  | |- _ => cancelled ()
  end.

Register after_call as specular.Calls.after_call.
Register AfterCall as specular.Calls.AfterCall.
Register call_demands_suffice as specular.Calls.call_demands_suffice.
Register calls_by_spec as specular.Calls.calls_by_spec.
Register implements_at as specular.Calls.implements_at.
Register meets_at as specular.Calls.meets_at.
Register meets_nth as specular.Calls.meets_nth.
Register HeadForm as specular.Calls.HeadForm.
Register himp as specular.HeapModel.himp.
Register hequiv as specular.HeapModel.hequiv.
Register hex as specular.HeapModel.hex.
Register heap as specular.Memory.heap.
