(** A small imperative language over words, and specifications of its functions. *)
From Coq Require Import String List.
From Specular Require Import HeapModel.

Inductive expr : Set :=
| Const (w : word)
| Var (x : string)
| Add (a b : expr)
| Sub (a b : expr)
| Mul (a b : expr)
| AddressOf (function : string).

(** Comparisons are unsigned. *)
Variant condition : Set :=
| Equal (a b : expr)
| Unequal (a b : expr)
| Less (a b : expr)
| AtMost (a b : expr).

Variant instruction : Set :=
| Assign (x : string) (e : expr)
| Load (x : string) (address : expr)
| LoadByte (x : string) (address : expr)
| Store (address value : expr)
| StoreByte (address value : expr)
| Call (x : string) (function : expr) (arguments : list expr).

(** Statements carry invariants of type [I], which have no effect when they run. *)
Inductive statement (I : Type) : Type :=
| Skip
| Abort
| Do (i : instruction)
| Seq (first second : statement I)
| If (c : condition) (yes no : statement I)
| While (c : condition) (invariant : I) (body : statement I)
| Cut (invariant : I)
| Return (e : expr).

Arguments Skip {I}.
Arguments Abort {I}.
Arguments Do {I}.
Arguments Seq {I}.
Arguments If {I}.
Arguments While {I}.
Arguments Cut {I}.
Arguments Return {I}.

(** For all arguments and ghost values, a precondition, and a postcondition on the result. *)
Inductive spec : Type :=
| Argument (rest : word -> spec)
| Ghost (A : Type) (rest : A -> spec)
| Triple (pre : hprop) (post : word -> hprop).

(** An invariant specifies the rest of the function, as if that were a function of [live]. So it
    mentions only the memory that is still to be used, and the remainder is framed. *)
Record invariant : Type := Invariant { rest_spec : spec; live : list string }.

Record function : Type := Function {
  function_name : string;
  parameters : list string;
  function_spec : spec;
  function_body : statement invariant;
}.

Definition module : Type := list function.

(** * Local variables *)

Inductive locals : Set := NoLocals | Local (x : string) (v : word) (rest : locals).

Fixpoint get_local (x : string) (l : locals) : option word :=
  match l with
  | NoLocals => None
  | Local y v rest => if String.eqb x y then Some v else get_local x rest
  end.

Fixpoint set_local (x : string) (v : word) (l : locals) : locals :=
  match l with
  | NoLocals => Local x v NoLocals
  | Local y w rest => if String.eqb x y then Local y v rest else Local y w (set_local x v rest)
  end.

Lemma get_set_local (x y : string) (v : word) (l : locals) :
  get_local y (set_local x v l) = if String.eqb y x then Some v else get_local y l.
Proof.
  induction l as [|z w rest IH]; simpl; [easy|].
  destruct (String.eqb_spec x z) as [->|different]; simpl; [now destruct (String.eqb y z)|].
  rewrite IH. destruct (String.eqb_spec y z), (String.eqb_spec y x); congruence.
Qed.

Register Const as specular.Syntax.Const.
Register Var as specular.Syntax.Var.
Register Add as specular.Syntax.Add.
Register Sub as specular.Syntax.Sub.
Register Mul as specular.Syntax.Mul.
Register AddressOf as specular.Syntax.AddressOf.
Register Equal as specular.Syntax.Equal.
Register Unequal as specular.Syntax.Unequal.
Register Less as specular.Syntax.Less.
Register AtMost as specular.Syntax.AtMost.
Register Assign as specular.Syntax.Assign.
Register Load as specular.Syntax.Load.
Register LoadByte as specular.Syntax.LoadByte.
Register Store as specular.Syntax.Store.
Register StoreByte as specular.Syntax.StoreByte.
Register Call as specular.Syntax.Call.
Register NoLocals as specular.Syntax.NoLocals.
Register Local as specular.Syntax.Local.
Register Argument as specular.Syntax.Argument.
Register Ghost as specular.Syntax.Ghost.
Register Triple as specular.Syntax.Triple.
Register Function as specular.Syntax.Function.
