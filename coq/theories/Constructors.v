(** The cases of a value whose inductive type has no instance of [SepCases], in the form of those instances. *)

Class Constructed {T : Type} (value : T) (cases : Prop) : Prop := constructed : cases.

(** Turns [forall xs, value = C xs -> _] into [exists xs, value = C xs]. *)
Ltac case_of branch :=
  lazymatch branch with
  | ?value = ?form -> ?cases => constr:(value = form)
  | forall x : ?T, @?rest x =>
      let name := fresh x in
      constr:(exists name : T, ltac:(let inner := eval cbv beta in (rest name) in let case := case_of inner in exact case))
  end.

(** The disjunction ends in an evar, which [extend] fills with this branch's case. *)
Ltac add_case extend :=
  lazymatch goal with |- ?branch => let case := case_of branch in
    intros; repeat lazymatch goal with |- _ \/ _ => right end; extend case;
    repeat lazymatch goal with |- ex _ => eexists end; lazymatch goal with |- Prop => shelve | |- _ => eassumption end
  end.

Ltac list_cases value cases :=
  refine ((_ : forall other, value = other -> cases) value eq_refl);
  let other := fresh in intro other; case other; clear other;
  [> add_case ltac:(fun case => refine (@or_introl case _ _)) .. | add_case ltac:(fun case => refine (_ : case)) ].

Global Hint Extern 0 (Constructed ?value ?cases) => list_cases value cases : typeclass_instances.

Register Constructed as specular.Constructors.Constructed.
