(** The goals that [vcgen] and [sep_auto] leave. Goals.out holds what the release prints for this file. *)
From Specular Require Import Lang.
Set Printing Width 1000.

Ltac show := lazymatch goal with |- ?G =>
  try match reverse goal with
      | H : ?T |- _ => lazymatch T with meets_below _ _ _ => idtac H | _ => idtac H ":" T end; fail
      end;
  idtac "|-" G
end.

Section Goals.
Context (prog : program) (odd : word -> Prop) (size : word) (size_odd : odd size).

(* Results and witnesses are named, and facts are left in the order of the path. *)
Definition take : spec := ARGS p, GHOST v, PRE ⌜odd v⌝ ∗ p ↦ v POST r, ∃ v, ⌜r < v⌝ ∗ p ↦ v.
Definition silent : spec := ARGS p, GHOST v, PRE p ↦ v ∗ ⌜odd (v + 1)⌝ POST _, p ↦ 0.
Definition sized : spec := ARGS (p : word), PRE ⌜odd size⌝ POST _, emp.
Definition any : spec := ARGS p, GHOST v, PRE p ↦ v POST r, ∃ w, p ↦ w ∗ ⌜odd r⌝.

Definition callees : module := [
  FUNCTION "take" ("p") : take <{ abort }>;
  FUNCTION "silent" ("p") : silent <{ abort }>;
  FUNCTION "sized" ("p") : sized <{ abort }>
].

Definition caller (body : statement invariant) : module := [FUNCTION "f" ("p") : any <{ $(body) }>].
Local Notation verify body := (loaded prog (caller body) -> meets prog (caller body)).

Goal meets prog callees -> verify <{
  "a" := call &"take"("p"); "b" := call &"take"("p");
  if "a" < "b" { call &"silent"("p"); call &"silent"("p") };
  return "a" + "b"
}>.
Proof. vcgen. all: show. all: sep_auto. all: show. Abort.

(* Only the callee's specification mentions the variable that a hypothesis is about. *)
Goal meets prog callees -> verify <{ call &"sized"("p") }>.
Proof. vcgen; sep_auto. all: show. Abort.

(* Loops in branches and in loops, and code that is never reached. *)
Goal verify <{
  if "p" == 0 { while "p" < 9 keeping any("p") { if "p" != 3 { keeping take("p"); skip } else { abort } } };
  forever keeping take("p") { while "p" <= 2 keeping any("p") { return 1; "x" := 2 }; ["p"] := 5 };
  keeping any("p")
}>.
Proof. vcgen. all: show. all: sep_auto. all: show. Abort.

(* Ghost values that the precondition does not determine. *)
Definition later : spec := ARGS p, GHOST v g, PRE p ↦ v ∗ ⌜odd g⌝ POST r, ⌜r < g⌝ ∗ p ↦ g.
Definition unused : spec := ARGS (p : word), GHOST (g : nat), PRE emp POST _, emp.
Definition shelved : spec := ARGS (p : word), GHOST g, PRE emp POST _, ⌜odd g⌝.

Goal forall bound g p v, implements prog g later ->
  p ↦ v ⊢ calls prog bound g [p] (fun r => wp_block prog bound (Yield 0) NoLocals (fun _ => p ↦ 7 ∗ ⌜odd r⌝)).
Proof. intros. sep_auto. all: show. Abort.

Goal forall bound g p, implements prog g unused -> emp ⊢ calls prog bound g [p] (fun r => ⌜odd r⌝).
Proof. intros. sep_auto. all: show. Abort.

Goal forall bound g p, implements prog g shelved -> (forall r, odd r) -> emp ⊢ calls prog bound g [p] (fun r => ⌜odd r⌝).
Proof. intros. sep_auto by auto. all: show. Unshelve. all: show. exact 0. Qed.

(* A pointer that is only provably the right one. *)
Goal forall bound f g p, implements prog g take -> f = g -> p ↦ 1 ⊢ calls prog bound f [p] (fun r => ∃ v, p ↦ v).
Proof. intros. sep_auto. all: show. Abort.

(* A match on a ghost value is reduced once that is known. *)
Definition box (o : option word) (p : word) : hprop := p ↦ match o with Some v => v | None => 0 end.
Definition unbox : spec := ARGS p, GHOST o,
  PRE box o p POST r, ∃ w, match o with Some v => p ↦ v ∗ ⌜w = r⌝ | None => p ↦ w end.

Goal forall bound g p, implements prog g unbox -> box (Some 3) p ⊢ calls prog bound g [p] (fun r => p ↦ 3 ∗ ⌜odd r⌝).
Proof. intros. sep_auto. all: show. Abort.

(* Modules that are computed, and definitions that type-class search may not unfold. *)
Definition hidden : spec := take.
Definition joined : module := rev callees ++ [FUNCTION "hidden" ("p") : hidden <{ abort }>].
Local Typeclasses Opaque hidden joined.

Goal meets prog joined -> verify <{ call &"hidden"("p"); call &"silent"("p") }>.
Proof. vcgen; sep_auto. all: show. Abort.

(* An entailment with no program. *)
Goal forall p v, p ↦ v ⊢ ∃ w, p ↦ w ∗ ⌜odd w⌝ ∗ ⌜p <> 0⌝.
Proof. sep_auto. all: show. Abort.
End Goals.
