(** A verified interpreter for runs of assignments, loads and stores.

    The engine says which cell each access touches and gives the evaluator's lemma. [needed] runs the
    block along that trace and lists what must hold; [supplied] lists what the trace carries. The kernel
    checks that the two are convertible, so no step restates the code, the locals or the other cells. *)
From Coq Require Import String Setoid.
From Specular Require Import HeapModel.
From Specular.Lang Require Import Syntax Semantics Access Block.

Inductive cells : Type := NoCells | Cell (P : hprop) | Cells (l r : cells).
Inductive place : Set := This | Left (p : place) | Right (p : place).

Inductive trace : Type :=
| Assigned (v : word) (t : trace)
| Loaded (X : hprop) (a v : word) (proof : X ⊢ reads a v) (p : place) (t : trace)
| LoadedByte (X : hprop) (a : word) (b : byte) (proof : X ⊢ reads_byte a b) (p : place) (t : trace)
| Stored (X : hprop) (a v : word) (Y : hprop) (proof : X ⊢ writes a v Y) (p : place) (t : trace)
| StoredByte (X : hprop) (a v : word) (Y : hprop)
    (proof : X ⊢ writes_byte a (byte_of_word v) Y) (p : place) (t : trace)
| Paused.

Fixpoint all_cells (c : cells) : hprop :=
  match c with NoCells => emp | Cell P => P | Cells l r => all_cells l ∗ all_cells r end.

Fixpoint get_cell (p : place) (c : cells) : hprop :=
  match p, c with
  | Left p, Cells l _ => get_cell p l
  | Right p, Cells _ r => get_cell p r
  | _, _ => all_cells c
  end.

Fixpoint put_cell (p : place) (P : hprop) (c : cells) : cells :=
  match p, c with
  | Left p, Cells l r => Cells (put_cell p P l) r
  | Right p, Cells l r => Cells l (put_cell p P r)
  | _, _ => Cell P
  end.

Lemma focus_cell (p : place) : forall c F, exists F',
  (all_cells c ∗ F ⊣⊢ get_cell p c ∗ F') /\ forall P, P ∗ F' ⊣⊢ all_cells (put_cell p P c) ∗ F.
Proof.
  assert (swap : forall P Q, P ∗ Q ⊣⊢ Q ∗ P) by (split; apply star_comm).
  induction p as [|p IH|p IH]; intros [|P|l r] F; try now exists F.
  - destruct (IH l (all_cells r ∗ F)) as (F' & open & close). exists F'.
    split; intros; simpl; now rewrite star_assoc.
  - destruct (IH r (all_cells l ∗ F)) as (F' & open & close). exists F'.
    split; intros; simpl; now rewrite (swap (all_cells l)), star_assoc.
Qed.

Section Trace.
Context (prog : program).

(** The run ends with the cells [Z] and the locals [l'], before the code [b']. *)
Context (b' : block) (l' : locals) (Z : hprop).

Definition valued (l : locals) (e : expr) (claim : word -> Prop) : Prop :=
  match eval prog l e with Some v => claim v | None => False end.

Fixpoint needed (t : trace) (b : block) (l : locals) (c : cells) {struct t} : Prop :=
  match t, b with
  | Assigned v t, Step (Assign x e) b => valued l e (fun u => u = v /\ needed t b (set_local x v l) c)
  | Loaded _ _ v _ p t, Step (Load x e) b =>
      valued l e (fun a => (get_cell p c ⊢ reads a v) /\ needed t b (set_local x v l) c)
  | LoadedByte _ _ v _ p t, Step (LoadByte x e) b =>
      valued l e (fun a => (get_cell p c ⊢ reads_byte a v) /\ needed t b (set_local x (word_of_byte v) l) c)
  | Stored _ _ _ Y _ p t, Step (Store e e') b =>
      valued l e (fun a => valued l e' (fun v =>
        (get_cell p c ⊢ writes a v Y) /\ needed t b l (put_cell p Y c)))
  | StoredByte _ _ _ Y _ p t, Step (StoreByte e e') b =>
      valued l e (fun a => valued l e' (fun v =>
        (get_cell p c ⊢ writes_byte a (byte_of_word v) Y) /\ needed t b l (put_cell p Y c)))
  | Paused, _ => b = b' /\ l = l' /\ all_cells c = Z
  | _, _ => False
  end.

Fixpoint supplied (t : trace) : Prop :=
  match t with
  | Assigned v t => v = v /\ supplied t
  | Loaded X a v _ _ t => (X ⊢ reads a v) /\ supplied t
  | LoadedByte X a b _ _ t => (X ⊢ reads_byte a b) /\ supplied t
  | Stored X a v Y _ _ t => (X ⊢ writes a v Y) /\ supplied t
  | StoredByte X a v Y _ _ t => (X ⊢ writes_byte a (byte_of_word v) Y) /\ supplied t
  | Paused => b' = b' /\ l' = l' /\ Z = Z
  end.

Lemma supplied_holds (t : trace) : supplied t.
Proof. induction t; simpl; auto. Qed.

Lemma needed_correct (bound : nat) (Q : word -> hprop) (F : hprop) (t : trace) :
  (Z ∗ F ⊢ wp_block prog bound b' l' Q) ->
  forall b l c, needed t b l c -> all_cells c ∗ F ⊢ wp_block prog bound b l Q.
Proof.
  intros finish. induction t as [v t IH|? ? v ? p t IH|? ? v ? p t IH|? ? ? Y ? p t IH|? ? ? Y ? p t IH|];
    intros code l c; [destruct code as [[]| | | |]; try easy; simpl; unfold valued .. | intros (-> & -> & E); now rewrite E].
  1: { destruct (eval prog l e) eqn:E; [|easy]. intros [-> next] h H. exists v. split; [easy | now apply (IH _ _ c)]. }
  all: destruct (eval prog l address) as [at_|] eqn:A; [|easy]; destruct (focus_cell p c F) as (F' & open & close).
  1, 2: intros [access next] h H; exists at_, v; repeat split; [easy | | now apply (IH _ _ c)];
    exact (contains_frame _ _ _ access h (proj1 open h H)).
  all: destruct (eval prog l value) as [u|] eqn:V; [|easy]; intros [access next%IH] h H;
    rewrite <- close in next; exists at_, u; repeat split; try easy;
    exact (update_frame _ _ _ _ _ _ access next h (proj1 open h H)).
Qed.
End Trace.

(** Copies with their helpers inlined, which the kernel unfolds before anything of the user's. *)
Definition needs := Eval cbv [needed valued eval get_local set_local String.eqb Ascii.eqb Bool.eqb
  get_cell put_cell all_cells] in needed.
Global Strategy expand [needs supplied all_cells].

Theorem run_trace (prog : program) (bound : nat) (Q : word -> hprop)
    (t : trace) (b : block) (l : locals) (c : cells) (b' : block) (l' : locals) (Z : hprop) :
  (supplied b' l' Z t -> needs prog b' l' Z t b l c) ->
  forall F, (Z ∗ F ⊢ wp_block prog bound b' l' Q) -> all_cells c ∗ F ⊢ wp_block prog bound b l Q.
Proof. intros met F finish. exact (needed_correct _ _ _ _ _ _ _ t finish b l c (met (supplied_holds _ _ _ t))). Qed.

Register NoCells as specular.Trace.NoCells.
Register Cell as specular.Trace.Cell.
Register Cells as specular.Trace.Cells.
Register This as specular.Trace.This.
Register Left as specular.Trace.Left.
Register Right as specular.Trace.Right.
Register Assigned as specular.Trace.Assigned.
Register Loaded as specular.Trace.Loaded.
Register LoadedByte as specular.Trace.LoadedByte.
Register Stored as specular.Trace.Stored.
Register StoredByte as specular.Trace.StoredByte.
Register Paused as specular.Trace.Paused.
Register supplied as specular.Trace.supplied.
Register run_trace as specular.Trace.run_trace.
