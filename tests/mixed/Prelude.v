(** The names of vocabulary.rs, over the assertions [prop] of Heap.v or Iris.v. It is all inside a module type that
    never ends, so the parameters are no axioms. *)
Set Silent.
Set Default Timeout 20.
Unset Lia Cache.
Open Scope nat_scope.

(** A premise of every lemma. It is no proposition, so the tactics do not take it for a fact. *)
Variant excuse : Set := Excuse (_ : False).
Definition absurd (e : excuse) : False := let (no) := e in no.
Ltac excused := match goal with e : excuse |- ?G => exact_no_check (match absurd e return G with end) end.

#[projections(primitive)] Record buf (n : nat) : Set := { base : nat; limit : nat }.
#[projections(primitive)] Record holder (T : Type) := { held : T; count : nat }.
#[projections(primitive)] Class Size (T : Type) := { size_of : T -> nat }.
#[projections(primitive), universes(polymorphic)] Record packed := { carrier : Type; content : carrier }.
Polymorphic Inductive plist (T : Type) := pnil | pcons (x : T) (rest : plist T).
Inductive vector : nat -> Set := vnil : vector 0 | vcons n : vector n -> vector (S n).
Variant colour := red | green.

Inductive sunit : SProp := stt.
Inductive small : nat -> SProp := s0 : small 0 | s1 n : small n -> small (S n).
Parameter any_small : forall n, small n.
Notation eight := (s1 7 (s1 6 (s1 5 (s1 4 (s1 3 (s1 2 (s1 1 (s1 0 s0)))))))).
Variant strict_ex (T : SProp) (P : T -> Prop) : Prop := strict_intro x (_ : P x).

(** Unlike [eexists], it fills in no instance, and shelves even an evar that nothing mentions. *)
Ltac make_evar :=
  first [ simple notypeclasses refine (ex_intro _ _ _) | simple notypeclasses refine (strict_intro _ _ _ _) ];
  [ shelve | cbv beta ].

Definition kind := Type.
#[local] Typeclasses Opaque kind.
Definition number := nat.
Definition double (n : nat) := n + n.

Parameters (good : nat -> Prop) (strict : nat -> sunit) (measure : forall n, small n -> nat).

(** The first [rewrite] with it declares a scheme, as a side effect. *)
Inductive same (a : nat) : nat -> Prop := same_refl : same a a.
Ltac rewrite_same := match goal with H : same _ _ |- _ => rewrite -> H; reflexivity end.

Parameters (token : nat -> prop) (cell : nat -> nat -> prop) (zcell : Z -> prop) (items : list nat -> prop).
Parameters (each : (nat -> prop) -> prop) (code : (nat -> nat) -> prop) (guarded : prop -> prop).
Parameters (of_set : Set -> prop) (of_kind : kind -> prop) (of_prop : Prop -> prop) (of_number : number -> prop).
Parameters (array : forall n, vector n -> prop) (buffer : forall n, buf n -> prop) (valid : forall n, good n -> prop).
Parameters (flag : sunit -> nat -> prop) (bounded : forall n, small n -> prop) (octet : nat -> small 8 -> prop).
Parameter typed : forall T : Type, T -> prop.
Parameter hidden : forall {n : nat}, nat -> prop.

(** Its type does not show that an argument is dependent. *)
Definition family := forall n, vector n -> prop.
Parameter sealed : family.

#[projections(primitive)] Class Rep (T : Type) := { rep : T -> prop; rep_size : nat }.
Polymorphic Parameters (box : forall T : Type, T -> prop) (of_type : Type -> prop).

Definition twin (a b : nat) : prop := (cell a b ∗ cell b a)%I.
Definition some_array (a : nat) : prop := (∃ n (v : vector n), array n v ∗ cell a n)%I.
Polymorphic Definition boxed (T : Type) (x : T) : prop := (box T x ∗ of_type T)%I.
Sep Hint Unfold twin some_array boxed double : unfolds.

Parameter open_base : forall n (b : buf n), cell (base n b) 0 ⊢ token 0.
Parameter open_rep : forall T (r : Rep T) (x : T), @rep T r x ⊢ token (@rep_size T r).
Parameter open_applied : forall T (g : T -> nat) x, cell (g x) 1 ⊢ token 1.
Parameter open_sealed : forall n v, sealed n v ⊢ ∃ b : buf n, buffer n b ∗ array n v.
Parameter open_bounded : forall n s, 0 < n -> bounded n s ⊢ token (measure n s).
Polymorphic Parameter open_box : forall (T : Type) (x : T), box T x ⊢ of_type T.
Sep Hint Forward open_base open_rep open_applied open_sealed open_bounded open_box : opens.

Parameter close_limit : forall n (b : buf n), cell 0 n ⊢ cell (limit n b) 0.
Parameter close_size : forall T (s : Size T) (x : T), typed T x ⊢ token (@size_of T s x).
Parameter close_flag : forall s n, ⌜good n⌝ ∗ token n ⊢ flag s n.
Parameter close_items : forall a l, token a ∗ items l ⊣⊢ items (cons a l).
Polymorphic Parameter close_plist : forall (T : Type) (x : T), box T x ⊢ box (plist T) (pcons T x (pnil T)).
Sep Hint Backward close_limit close_size close_flag close_items close_plist : closes.
