(* Symbolic execution: each entry of a trace, and each way in which a run ends. *)
From Specular Require Import Lang.

Section Blocks.
Context (prog : program) (bound : nat) (p q v : word) (Q : word -> hprop).
Local Notation wp := (wp_block prog bound).

Lemma words :
  p ↦ v ∗ q ↦ v ⊢ wp (Step (Load "" p) (Step (Store q (Add "" p)) (Step (Assign "" (Sub "" (Mul p q))) Stop))) NoLocals Q.
Proof. (exact ((Certificate.proof_of (let t : block := Step (Load EmptyString (Const p)) (Step (Store
  (Const q) (Add (Var EmptyString) (Const p))) (Step (Assign EmptyString (Sub (Var EmptyString)
  (Mul (Const p) (Const q)))) Stop)) in let t0 : hprop := star (ptsto p v) (ptsto q (wadd v p))
  in let t1 : forall (_ : word) (_ : word) (_ : Trace.place) (_ : Trace.trace), Trace.trace :=
  fun p v : word => Trace.Loaded (ptsto p v) p v (ptsto_read p v) in let t2 : Trace.trace :=
  t1 p v (Trace.Left Trace.This) (Trace.Stored (ptsto q v) q (wadd v p) (ptsto q (wadd v p))
  (ptsto_write q v (wadd v p)) (Trace.Right Trace.This) (Trace.Assigned (wsub v (wmul p q)) Trace.Paused))
  in Certificate.Claim (himp (star (ptsto p v) (ptsto q v)) (wp_block prog bound t NoLocals Q))
  (let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Cons
  hprop (ptsto p v) Pool.L0 (Pool.Atom hprop (ptsto q v) Pool.L1)) (Certificate.Under hprop himp
  star (Pool.More Pool.One) (star (ptsto p v) (ptsto q v)) t0 (wp_block prog bound t NoLocals
  Q) (wp_block prog bound Stop (Local EmptyString (wsub v (wmul p q)) NoLocals) Q) (Trace.run_trace
  prog bound Q t2 t NoLocals (Trace.Cells (Trace.Cell (ptsto p v)) (Trace.Cell (ptsto q v)))
  Stop (Local EmptyString (wsub v (wmul p q)) NoLocals) t0 (fun met : Trace.supplied Stop (Local
  EmptyString (wsub v (wmul p q)) NoLocals) t0 t2 => met)) (Certificate.Then hprop himp star
  (Pool.Cons hprop (ptsto p v) Pool.Here (Pool.Atom hprop (ptsto q (wadd v p)) (Pool.Skip Pool.Here)))
  (Certificate.Derive hprop himp star (Pool.More Pool.One) t0 (wp_block prog bound Stop (Local
  EmptyString (wsub v (wmul p q)) NoLocals) Q) (end_stop prog bound Q (Local EmptyString (wsub
  v (wmul p q)) NoLocals) t0) Pool.Here (Certificate.Close hprop himp star Pool.All)))) in let
  G : hprop := wp_block prog bound t NoLocals Q in Certificate.check hprop himp star emp heap_logic
  steps G (fun met : Certificate.supplies hprop himp star steps G => met)))) : himp (star (ptsto
  p v) (ptsto q v)) (wp_block prog bound (Step (Load EmptyString (Const p)) (Step (Store (Const
  q) (Add (Var EmptyString) (Const p))) (Step (Assign EmptyString (Sub (Var EmptyString) (Mul
  (Const p) (Const q)))) Stop))) NoLocals Q))). Qed.

Lemma bytes a : p ↦₈ a ⊢ wp (Step (LoadByte "" p) (Step (StoreByte p "") Stop)) NoLocals Q.
Proof. (exact ((Certificate.proof_of (let t : hprop := wp_block prog bound (Step (LoadByte EmptyString
  (Const p)) (Step (StoreByte (Const p) (Var EmptyString)) Stop)) NoLocals Q in let t0 : forall
  (_ : word) (_ : byte) (_ : Trace.place) (_ : Trace.trace), Trace.trace := fun (p : word) (b
  : byte) => Trace.LoadedByte (ptsto_byte p b) p b (ptsto_byte_read p b) in let t1 : Trace.trace
  := t0 p a Trace.This (Trace.StoredByte (ptsto_byte p a) p (word_of_byte a) (ptsto_byte p (byte_of_word
  (word_of_byte a))) (ptsto_byte_write p a (byte_of_word (word_of_byte a))) Trace.This Trace.Paused)
  in Certificate.Claim (himp (ptsto_byte p a) t) (let steps : Certificate.script hprop himp star
  := Certificate.Then hprop himp star (Pool.Atom hprop (ptsto_byte p a) Pool.L0) (Certificate.Under
  hprop himp star Pool.One (ptsto_byte p a) (ptsto_byte p (byte_of_word (word_of_byte a))) t
  (wp_block prog bound Stop (Local EmptyString (word_of_byte a) NoLocals) Q) (Trace.run_trace
  prog bound Q t1 (Step (LoadByte EmptyString (Const p)) (Step (StoreByte (Const p) (Var EmptyString))
  Stop)) NoLocals (Trace.Cell (ptsto_byte p a)) Stop (Local EmptyString (word_of_byte a) NoLocals)
  (ptsto_byte p (byte_of_word (word_of_byte a))) (fun met : Trace.supplied Stop (Local EmptyString
  (word_of_byte a) NoLocals) (ptsto_byte p (byte_of_word (word_of_byte a))) t1 => met)) (Certificate.Then
  hprop himp star (Pool.Atom hprop (ptsto_byte p (byte_of_word (word_of_byte a))) Pool.Here)
  (Certificate.Derive hprop himp star Pool.One (ptsto_byte p (byte_of_word (word_of_byte a)))
  (wp_block prog bound Stop (Local EmptyString (word_of_byte a) NoLocals) Q) (end_stop prog bound
  Q (Local EmptyString (word_of_byte a) NoLocals) (ptsto_byte p (byte_of_word (word_of_byte a))))
  Pool.Here (Certificate.Close hprop himp star Pool.All)))) in let G : hprop := t in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)))) : himp (ptsto_byte p a) (wp_block prog bound (Step (LoadByte EmptyString (Const
  p)) (Step (StoreByte (Const p) (Var EmptyString)) Stop)) NoLocals Q))). Qed.

Lemma equal_address : q = p -> p ↦ v ⊢ wp (Step (Load "" q) (Step (Store q v) Stop)) NoLocals Q.
Proof. intros H. (exact ((Certificate.proof_of (let t : hprop := wp_block prog bound (Step (Load EmptyString
  (Const q)) (Step (Store (Const q) (Const v)) Stop)) NoLocals Q in let t0 : Trace.trace := Trace.Loaded
  (ptsto p v) q v (at_address (ptsto p v) (fun address : word => reads address v) p q (Equality.mirror
  word q p H) (ptsto_read p v)) Trace.This (Trace.Stored (ptsto p v) q v (ptsto p v) (at_address
  (ptsto p v) (fun address : word => writes address v (ptsto p v)) p q (Equality.mirror word
  q p H) (ptsto_write p v v)) Trace.This Trace.Paused) in Certificate.Claim (himp (ptsto p v)
  t) (let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Atom
  hprop (ptsto p v) Pool.L0) (Certificate.Under hprop himp star Pool.One (ptsto p v) (ptsto p
  v) t (wp_block prog bound Stop (Local EmptyString v NoLocals) Q) (Trace.run_trace prog bound
  Q t0 (Step (Load EmptyString (Const q)) (Step (Store (Const q) (Const v)) Stop)) NoLocals (Trace.Cell
  (ptsto p v)) Stop (Local EmptyString v NoLocals) (ptsto p v) (fun met : Trace.supplied Stop
  (Local EmptyString v NoLocals) (ptsto p v) t0 => met)) (Certificate.Then hprop himp star (Pool.Atom
  hprop (ptsto p v) Pool.Here) (Certificate.Derive hprop himp star Pool.One (ptsto p v) (wp_block
  prog bound Stop (Local EmptyString v NoLocals) Q) (end_stop prog bound Q (Local EmptyString
  v NoLocals) (ptsto p v)) Pool.Here (Certificate.Close hprop himp star Pool.All)))) in let G
  : hprop := t in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)))) : himp (ptsto p v) (wp_block prog bound (Step (Load EmptyString
  (Const q)) (Step (Store (Const q) (Const v)) Stop)) NoLocals Q))). Qed.

Lemma equal_byte_address a : q = p -> p ↦₈ a ⊢ wp (Step (LoadByte "" q) (Step (StoreByte q v) Stop)) NoLocals Q.
Proof. intros H. (exact ((Certificate.proof_of (let t : hprop := wp_block prog bound (Step (LoadByte EmptyString
  (Const q)) (Step (StoreByte (Const q) (Const v)) Stop)) NoLocals Q in let t0 : Trace.trace
  := Trace.LoadedByte (ptsto_byte p a) q a (at_address (ptsto_byte p a) (fun address : word =>
  reads_byte address a) p q (Equality.mirror word q p H) (ptsto_byte_read p a)) Trace.This (Trace.StoredByte
  (ptsto_byte p a) q v (ptsto_byte p (byte_of_word v)) (at_address (ptsto_byte p a) (fun address
  : word => writes_byte address (byte_of_word v) (ptsto_byte p (byte_of_word v))) p q (Equality.mirror
  word q p H) (ptsto_byte_write p a (byte_of_word v))) Trace.This Trace.Paused) in Certificate.Claim
  (himp (ptsto_byte p a) t) (let steps : Certificate.script hprop himp star := Certificate.Then
  hprop himp star (Pool.Atom hprop (ptsto_byte p a) Pool.L0) (Certificate.Under hprop himp star
  Pool.One (ptsto_byte p a) (ptsto_byte p (byte_of_word v)) t (wp_block prog bound Stop (Local
  EmptyString (word_of_byte a) NoLocals) Q) (Trace.run_trace prog bound Q t0 (Step (LoadByte
  EmptyString (Const q)) (Step (StoreByte (Const q) (Const v)) Stop)) NoLocals (Trace.Cell (ptsto_byte
  p a)) Stop (Local EmptyString (word_of_byte a) NoLocals) (ptsto_byte p (byte_of_word v)) (fun
  met : Trace.supplied Stop (Local EmptyString (word_of_byte a) NoLocals) (ptsto_byte p (byte_of_word
  v)) t0 => met)) (Certificate.Then hprop himp star (Pool.Atom hprop (ptsto_byte p (byte_of_word
  v)) Pool.Here) (Certificate.Derive hprop himp star Pool.One (ptsto_byte p (byte_of_word v))
  (wp_block prog bound Stop (Local EmptyString (word_of_byte a) NoLocals) Q) (end_stop prog bound
  Q (Local EmptyString (word_of_byte a) NoLocals) (ptsto_byte p (byte_of_word v))) Pool.Here
  (Certificate.Close hprop himp star Pool.All)))) in let G : hprop := t in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met)))) : himp (ptsto_byte p a) (wp_block prog bound (Step (LoadByte EmptyString (Const
  q)) (Step (StoreByte (Const q) (Const v)) Stop)) NoLocals Q))). Qed.

Lemma element ws : (to_Z v < Z.of_nat (length ws))%Z -> array ws p ⊢ wp (Step (Load "" (p + 4 * v)) Stop) NoLocals Q.
Proof. intros H. (exact ((Certificate.proof_of (let t : hprop := wp_block prog bound (Step (Load EmptyString
  (Const (wadd p (wmul (of_Z (Zpos (xO (xO xH)))) v)))) Stop) NoLocals Q in let t0 : Trace.trace
  := Trace.Loaded (array ws p) (wadd p (wmul (of_Z (Zpos (xO (xO xH)))) v)) (@nth word (to_nat
  v) ws (of_Z Z0)) (array_read ws p v H) Trace.This Trace.Paused in Certificate.Claim (himp (array
  ws p) t) (let steps : Certificate.script hprop himp star := Certificate.Then hprop himp star
  (Pool.Atom hprop (array ws p) Pool.L0) (Certificate.Under hprop himp star Pool.One (array ws
  p) (array ws p) t (wp_block prog bound Stop (Local EmptyString (@nth word (to_nat v) ws (of_Z
  Z0)) NoLocals) Q) (Trace.run_trace prog bound Q t0 (Step (Load EmptyString (Const (wadd p (wmul
  (of_Z (Zpos (xO (xO xH)))) v)))) Stop) NoLocals (Trace.Cell (array ws p)) Stop (Local EmptyString
  (@nth word (to_nat v) ws (of_Z Z0)) NoLocals) (array ws p) (fun met : Trace.supplied Stop (Local
  EmptyString (@nth word (to_nat v) ws (of_Z Z0)) NoLocals) (array ws p) t0 => met)) (Certificate.Then
  hprop himp star (Pool.Atom hprop (array ws p) Pool.Here) (Certificate.Derive hprop himp star
  Pool.One (array ws p) (wp_block prog bound Stop (Local EmptyString (@nth word (to_nat v) ws
  (of_Z Z0)) NoLocals) Q) (end_stop prog bound Q (Local EmptyString (@nth word (to_nat v) ws
  (of_Z Z0)) NoLocals) (array ws p)) Pool.Here (Certificate.Close hprop himp star Pool.All))))
  in let G : hprop := t in Certificate.check hprop himp star emp heap_logic steps G (fun met
  : Certificate.supplies hprop himp star steps G => met)))) : himp (array ws p) (wp_block prog
  bound (Step (Load EmptyString (Const (wadd p (wmul (of_Z (Zpos (xO (xO xH)))) v)))) Stop) NoLocals
  Q))). Qed.

Lemma no_memory : (emp ⊢ Q v) -> emp ⊢ wp (Step (Assign "" v) (Yield "")) NoLocals Q.
Proof. intros H. (refine ((fun (hole0_ : himp emp (Q v)) => ((let steps : Certificate.script hprop himp star
  := Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Under hprop himp star Pool.Unit
  emp emp (wp_block prog bound (Step (Assign EmptyString (Const v)) (Yield (Var EmptyString)))
  NoLocals Q) (wp_block prog bound (Yield (Var EmptyString)) (Local EmptyString v NoLocals) Q)
  (Trace.run_trace prog bound Q (Trace.Assigned v Trace.Paused) (Step (Assign EmptyString (Const
  v)) (Yield (Var EmptyString))) NoLocals Trace.NoCells (Yield (Var EmptyString)) (Local EmptyString
  v NoLocals) emp (fun met : Trace.supplied (Yield (Var EmptyString)) (Local EmptyString v NoLocals)
  emp (Trace.Assigned v Trace.Paused) => met)) (Certificate.Then hprop himp star (Pool.Emp hprop)
  (Certificate.Derive hprop himp star Pool.Unit emp (wp_block prog bound (Yield (Var EmptyString))
  (Local EmptyString v NoLocals) Q) (end_yield prog bound Q (Local EmptyString v NoLocals) emp
  (Var EmptyString) v (computed v) hole0_) Pool.Here (Certificate.Close hprop himp star Pool.All))))
  in let G : hprop := wp_block prog bound (Step (Assign EmptyString (Const v)) (Yield (Var EmptyString)))
  NoLocals Q in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (wp_block prog bound (Step (Assign EmptyString
  (Const v)) (Yield (Var EmptyString))) NoLocals Q))) _)). exact H. Qed.

Lemma conditions : emp ⊢ wp (Suppose (Less p q) (Suppose (AtMost q v) Stop)) NoLocals Q.
Proof. (exact ((let t : hprop := wp_block prog bound (Suppose (Less (Const p) (Const q)) (Suppose
  (AtMost (Const q) (Const v)) Stop)) NoLocals Q in let steps : Certificate.script hprop himp
  star := Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Under hprop himp star
  Pool.Unit emp (pure (wlt p q)) t (wp_block prog bound (Suppose (AtMost (Const q) (Const v))
  Stop) NoLocals Q) (step_suppose prog bound Q NoLocals (Less (Const p) (Const q)) (Suppose (AtMost
  (Const q) (Const v)) Stop) (wlt p q) (computed_fact (wlt p q))) (Certificate.Then hprop himp
  star (Pool.Atom hprop (pure (wlt p q)) Pool.L0) (Certificate.Assume hprop himp star (pure (wlt
  p q)) (wlt p q) emp (heap_pure (wlt p q)) (fun _ : wlt p q => Certificate.Then hprop himp star
  (Pool.Emp hprop) (Certificate.Under hprop himp star Pool.Unit emp (pure (wle q v)) (wp_block
  prog bound (Suppose (AtMost (Const q) (Const v)) Stop) NoLocals Q) (wp_block prog bound Stop
  NoLocals Q) (step_suppose prog bound Q NoLocals (AtMost (Const q) (Const v)) Stop (wle q v)
  (computed_fact (wle q v))) (Certificate.Then hprop himp star (Pool.Atom hprop (pure (wle q
  v)) Pool.Here) (Certificate.Assume hprop himp star (pure (wle q v)) (wle q v) emp (heap_pure
  (wle q v)) (fun _ : wle q v => Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Derive
  hprop himp star Pool.Unit emp (wp_block prog bound Stop NoLocals Q) (end_stop prog bound Q
  NoLocals emp) Pool.Here (Certificate.Close hprop himp star Pool.All)))))))))) in let G : hprop
  := t in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp emp (wp_block prog bound (Suppose (Less (Const p) (Const
  q)) (Suppose (AtMost (Const q) (Const v)) Stop)) NoLocals Q))). Qed.

Lemma dead_path : emp ⊢ wp (Suppose (Equal p q) (Suppose (Unequal p q) (Yield v))) NoLocals Q.
Proof. (exact ((let t : hprop := wp_block prog bound (Suppose (Equal (Const p) (Const q)) (Suppose
  (Unequal (Const p) (Const q)) (Yield (Const v)))) NoLocals Q in let steps : Certificate.script
  hprop himp star := Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Under hprop
  himp star Pool.Unit emp (pure (@eq word p q)) t (wp_block prog bound (Suppose (Unequal (Const
  p) (Const q)) (Yield (Const v))) NoLocals Q) (step_suppose prog bound Q NoLocals (Equal (Const
  p) (Const q)) (Suppose (Unequal (Const p) (Const q)) (Yield (Const v))) (@eq word p q) (computed_fact
  (@eq word p q))) (Certificate.Then hprop himp star (Pool.Atom hprop (pure (@eq word p q)) Pool.L0)
  (Certificate.Assume hprop himp star (pure (@eq word p q)) (@eq word p q) emp (heap_pure (@eq
  word p q)) (fun H : @eq word p q => Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Under
  hprop himp star Pool.Unit emp (pure (not (@eq word p q))) (wp_block prog bound (Suppose (Unequal
  (Const p) (Const q)) (Yield (Const v))) NoLocals Q) (wp_block prog bound (Yield (Const v))
  NoLocals Q) (step_suppose prog bound Q NoLocals (Unequal (Const p) (Const q)) (Yield (Const
  v)) (not (@eq word p q)) (computed_fact (not (@eq word p q)))) (Certificate.Then hprop himp
  star (Pool.Atom hprop (pure (not (@eq word p q))) Pool.Here) (Certificate.Assume hprop himp
  star (pure (not (@eq word p q))) (not (@eq word p q)) emp (heap_pure (not (@eq word p q)))
  (fun H0 : not (@eq word p q) => Certificate.Then hprop himp star (Pool.Emp hprop) (Certificate.Absurd
  hprop himp star (H0 H)))))))))) in let G : hprop := t in Certificate.check hprop himp star
  emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps G => met)) : himp
  emp (wp_block prog bound (Suppose (Equal (Const p) (Const q)) (Suppose (Unequal (Const p) (Const
  q)) (Yield (Const v)))) NoLocals Q))). Qed.

Lemma invariant_reached s : (p ↦ v ⊢ apply_spec s [q] Q) -> p ↦ v ⊢ wp (Reach s [Const q]) NoLocals Q.
Proof. intros H. (refine ((fun (hole0_ : himp (ptsto p v) (apply_spec s (@cons word q (@nil word)) Q)) => ((let
  steps : Certificate.script hprop himp star := Certificate.Then hprop himp star (Pool.Atom hprop
  (ptsto p v) Pool.L0) (Certificate.Derive hprop himp star Pool.One (ptsto p v) (wp_block prog
  bound (Reach s (@cons expr (Const q) (@nil expr))) NoLocals Q) (end_reach prog bound Q NoLocals
  (ptsto p v) s (@cons expr (Const q) (@nil expr)) (@cons word q (@nil word)) (computed_all (@cons
  word q (@nil word))) hole0_) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let
  G : hprop := wp_block prog bound (Reach s (@cons expr (Const q) (@nil expr))) NoLocals Q in
  Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop
  himp star steps G => met)) : himp (ptsto p v) (wp_block prog bound (Reach s (@cons expr (Const
  q) (@nil expr))) NoLocals Q))) _)). exact H. Qed.

Lemma call_reached :
  (forall next, p ↦ v ⊢ calls prog bound (code_address prog "") [q] next) ->
  p ↦ v ⊢ wp (Step (Call "" (AddressOf "") [Const q]) Stop) NoLocals Q.
Proof. intros H. (refine ((fun (hole0_ : himp (ptsto p v) (calls prog bound (code_address prog EmptyString)
  (@cons word q (@nil word)) (fun result : word => wp_block prog bound Stop (Local EmptyString
  result NoLocals) Q))) => ((let t : hprop := wp_block prog bound (Step (Call EmptyString (AddressOf
  EmptyString) (@cons expr (Const q) (@nil expr))) Stop) NoLocals Q in let steps : Certificate.script
  hprop himp star := Certificate.Then hprop himp star (Pool.Atom hprop (ptsto p v) Pool.L0) (Certificate.Derive
  hprop himp star Pool.One (ptsto p v) t (end_call prog bound Q NoLocals (ptsto p v) EmptyString
  (AddressOf EmptyString) (@cons expr (Const q) (@nil expr)) Stop (code_address prog EmptyString)
  (@cons word q (@nil word)) (computed (code_address prog EmptyString)) (computed_all (@cons
  word q (@nil word))) hole0_) Pool.Here (Certificate.Close hprop himp star Pool.All)) in let
  G : hprop := t in Certificate.check hprop himp star emp heap_logic steps G (fun met : Certificate.supplies
  hprop himp star steps G => met)) : himp (ptsto p v) (wp_block prog bound (Step (Call EmptyString
  (AddressOf EmptyString) (@cons expr (Const q) (@nil expr))) Stop) NoLocals Q))) _)). apply H. Qed.
End Blocks.

Definition set_spec : spec := ARGS p, GHOST v, PRE p ↦ v POST _, p ↦ p.
Definition setter : module := [ FUNCTION "f" ("p") : set_spec <{ ["p"] := "p" }> ].

Theorem whole_function (prog : program) : loaded prog setter -> meets prog setter.
Proof. exact ((fun (prog : program) (H : loaded prog setter) => Soundness.module_sound prog setter
  H (fun (bound : nat) (_ : meets_below prog bound setter) => @Forall_cons function (Paths.function_obligations
  prog bound) (Function (String (Ascii.Ascii false true true false false true true false) EmptyString)
  (@cons string (String (Ascii.Ascii false false false false true true true false) EmptyString)
  (@nil string)) set_spec (@Do invariant (Store (Var (String (Ascii.Ascii false false false false
  true true true false) EmptyString)) (Var (String (Ascii.Ascii false false false false true
  true true false) EmptyString))))) (@nil function) ((let verifying : string := String (Ascii.Ascii
  false true true false false true true false) EmptyString in @conj (and (Paths.obligation prog
  bound set_spec (@cons string (String (Ascii.Ascii false false false false true true true false)
  EmptyString) (@nil string)) NoLocals (Step (Store (Var (String (Ascii.Ascii false false false
  false true true true false) EmptyString)) (Var (String (Ascii.Ascii false false false false
  true true true false) EmptyString))) (Yield (Const (of_Z Z0))))) True) True (@conj (Paths.obligation
  prog bound set_spec (@cons string (String (Ascii.Ascii false false false false true true true
  false) EmptyString) (@nil string)) NoLocals (Step (Store (Var (String (Ascii.Ascii false false
  false false true true true false) EmptyString)) (Var (String (Ascii.Ascii false false false
  false true true true false) EmptyString))) (Yield (Const (of_Z Z0))))) True (open_argument
  prog bound (fun p : word => Ghost word (fun v : word => Triple (ptsto p v) (fun _ : word =>
  ptsto p p))) (String (Ascii.Ascii false false false false true true true false) EmptyString)
  (@nil string) NoLocals (Step (Store (Var (String (Ascii.Ascii false false false false true
  true true false) EmptyString)) (Var (String (Ascii.Ascii false false false false true true
  true false) EmptyString))) (Yield (Const (of_Z Z0)))) (fun p : word => open_ghost prog bound
  word (fun v : word => Triple (ptsto p v) (fun _ : word => ptsto p p)) (@nil string) (Local
  (String (Ascii.Ascii false false false false true true true false) EmptyString) p NoLocals)
  (Step (Store (Var (String (Ascii.Ascii false false false false true true true false) EmptyString))
  (Var (String (Ascii.Ascii false false false false true true true false) EmptyString))) (Yield
  (Const (of_Z Z0)))) (fun v : word => open_triple prog bound (ptsto p v) (fun _ : word => ptsto
  p p) (Local (String (Ascii.Ascii false false false false true true true false) EmptyString)
  p NoLocals) (Step (Store (Var (String (Ascii.Ascii false false false false true true true false)
  EmptyString)) (Var (String (Ascii.Ascii false false false false true true true false) EmptyString)))
  (Yield (Const (of_Z Z0)))) (let t : locals := Local (String (Ascii.Ascii false false false
  false true true true false) EmptyString) p NoLocals in let t0 : block := Step (Store (Var (String
  (Ascii.Ascii false false false false true true true false) EmptyString)) (Var (String (Ascii.Ascii
  false false false false true true true false) EmptyString))) (Yield (Const (of_Z Z0))) in let
  t1 : Trace.trace := Trace.Stored (ptsto p v) p p (ptsto p p) (ptsto_write p v p) Trace.This
  Trace.Paused in let steps : Certificate.script hprop himp star := Certificate.Then hprop himp
  star (Pool.Atom hprop (ptsto p v) Pool.L0) (Certificate.Under hprop himp star Pool.One (ptsto
  p v) (ptsto p p) (wp_block prog bound t0 t (fun _ : word => ptsto p p)) (wp_block prog bound
  (Yield (Const (of_Z Z0))) t (fun _ : word => ptsto p p)) (Trace.run_trace prog bound (fun _
  : word => ptsto p p) t1 t0 t (Trace.Cell (ptsto p v)) (Yield (Const (of_Z Z0))) t (ptsto p
  p) (fun met : Trace.supplied (Yield (Const (of_Z Z0))) t (ptsto p p) t1 => met)) (Certificate.Then
  hprop himp star (Pool.Atom hprop (ptsto p p) Pool.Here) (Certificate.Derive hprop himp star
  Pool.One (ptsto p p) (wp_block prog bound (Yield (Const (of_Z Z0))) t (fun _ : word => ptsto
  p p)) (end_yield prog bound (fun _ : word => ptsto p p) t (ptsto p p) (Const (of_Z Z0)) (of_Z
  Z0) (computed (of_Z Z0)) (Certificate.permute hprop himp star emp heap_logic (Pool.Atom hprop
  (ptsto p p) Pool.Here) Pool.All)) Pool.Here (Certificate.Close hprop himp star Pool.All))))
  in let G : hprop := wp_block prog bound t0 t (fun _ : word => ptsto p p) in Certificate.check
  hprop himp star emp heap_logic steps G (fun met : Certificate.supplies hprop himp star steps
  G => met))))) I) I) : Paths.function_obligations prog bound (Function (String (Ascii.Ascii
  false true true false false true true false) EmptyString) (@cons string (String (Ascii.Ascii
  false false false false true true true false) EmptyString) (@nil string)) set_spec (@Do invariant
  (Store (Var (String (Ascii.Ascii false false false false true true true false) EmptyString))
  (Var (String (Ascii.Ascii false false false false true true true false) EmptyString)))))) (@Forall_nil
  function (Paths.function_obligations prog bound)))) prog). Qed.
