(* Each kind of step, and the forms that a goal or a specification can have. *)
From iris.base_logic.lib Require Import invariants ghost_var mono_nat.
From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.

Section Pure.
Context `{!heapGS Σ}.
Implicit Types (m n : Z) (a b : bool) (v w : val) (l : loc).

Lemma pairs v w : ⊢ WP let: "p" := (v, InjR w) in match: Snd "p" with InjL <> => #() | InjR "x" => ("x", Fst "p") end
  {{ r, ⌜r = (w, v)%V⌝ }}.
Proof. sep_auto. Qed.

Lemma shadowing : ⊢ WP let: "x" := #1 in let: "f" := λ: "y", "x" + "y" in let: "x" := #10 in "f" "x" {{ r, ⌜r = #11⌝ }}.
Proof. sep_auto. Qed.

Lemma function_hides_argument : ⊢ WP (rec: "f" "f" := #1) #2;; (λ: "x" "x", "x") #1 #2 {{ r, ⌜r = #2⌝ }}.
Proof. sep_auto. Qed.

Lemma closure_result n : ⊢ WP (λ: "x" "y", "x" + "y") #n {{ f, ⌜f = (λ: "y", #n + "y")%V⌝ }}.
Proof. sep_auto. Qed.

Lemma nested_program n : ⊢ WP (λ: "x" "y", "x" + "y") #n {{ f, ∀ m, WP (f : val) #m {{ r, ⌜r = #(m + n)⌝ }} }}.
Proof. sep_auto. Qed.

Lemma operators m n : ⊢ WP (- #m * #2 - #n, #m `quot` #n, #m `rem` #n, BinOp AndOp #m #n, #m ≪ #n)
  {{ r, ⌜r = (#(- (n + 2 * m)), #(Z.quot m n), #(Z.rem m n), #(Z.land m n), #(Z.shiftl m n))%V⌝ }}.
Proof. sep_auto. Qed.

Lemma connectives a b : ⊢ WP if: (#a && #b) || ~ #a then #1 else #0 {{ r, ⌜r = #1⌝ ∨ ⌜a = true ∧ b = false⌝ }}.
Proof. sep_auto. Qed.

Lemma unequal m n : ⊢ WP if: #m ≠ #n then #m - #n else #1 {{ r, ∃ d : Z, ⌜r = #d ∧ d ≠ 0%Z⌝ }}.
Proof. sep_auto by (intros; naive_solver lia). Qed.

Lemma dead_branch n : (3 < n)%Z → ⊢ WP if: #n ≤ #0 then #0 #0 else #() {{ _, True }}.
Proof. sep_auto. Qed.

Lemma dead_by_tactic n : ⊢ WP if: #n * #n < #0 then #0 #0 else #() {{ _, True }}.
Proof. sep_auto by nia. Qed.

Lemma unevaluated m : ⊢ WP #(Z.of_nat (2 ^ 60)) + #m {{ r, ⌜r = #(Z.of_nat (2 ^ 60) + m)⌝ }}.
Proof. sep_auto. Qed.

Lemma form_from_fact v w u : v = (w, #true)%V → u = #3 → ⊢ WP if: Snd v then u + #1 else #() {{ r, ⌜r = #4⌝ }}.
Proof. sep_auto. Qed.

Lemma form_from_cases v : v = NONEV ∨ (∃ n, v = SOMEV #n) →
  ⊢ WP match: v with NONE => #0 | SOME "n" => "n" * #0 end {{ r, ⌜r = #0⌝ }}.
Proof. sep_auto. Qed.

Lemma comparable v l : val_is_unboxed v → ⊢ WP (v = #l, v = v, SOME #l = NONE) {{ _, True }}.
Proof. sep_auto. Qed.

Definition twice (e : expr) : expr := e;; e.
Definition seven : val := #7.
Lemma definitions l n : {{{ l ↦ #n }}} twice (#l <- !#l + seven) {{{ RET #(); l ↦ #(n + 14) }}}.
Proof. sep_auto with core. Qed.

Lemma any_mask_and_stuckness s E l v : l ↦ v -∗ WP !#l @ s; E {{ r, ⌜r = v⌝ ∗ l ↦ v }}.
Proof. sep_auto. Qed.

Lemma fact_is_left l n : {{{ l ↦ #n }}} #l <- !#l * !#l {{{ m, RET #(); l ↦ #m ∗ ⌜(0 ≤ m)%Z⌝ }}}.
Proof. sep_auto. nia. Qed.
(* Enough variables to be filed in a tree, with some that hide others, also in a closure and behind a load. *)
Fixpoint counting (count : nat) (name : string) (body : expr) : expr :=
  match count with O => body | S count => let: (BNamed name) := #(Z.of_nat count) in counting count (String.append "a" name) body end.

Definition crowded : expr := Eval cbv in
  counting 40 "x" (let: "ax" := ref "aax" in counting 20 "y"
    (let: "f" := λ: "x", ("x", "aaay") in ("f" !"ax", "x", "y"))).

Goal ⊢ WP crowded {{ v, ⌜v = ((#37, #16), #39, #19)%V⌝ }}.
Proof. sep_auto. Qed.

Goal ⊢ WP crowded {{ v, ⌜v = ((#37, #16), #39, #19)%V⌝ }}.
Proof. sep_exec 50. wp_load. by wp_pures. Qed.
End Pure.

Section Memory.
Context `{!heapGS Σ}.
Implicit Types (m n z : Z) (i j : nat) (u v w : val) (l k : loc) (vs : list val).

Lemma fractions l q v : {{{ l ↦{#q} v ∗ l ↦□ v }}} (!#l, !#l) {{{ RET (v, v); l ↦{#q} v }}}.
Proof. sep_auto. Qed.

Lemma halves l v : {{{ l ↦{#1/2} v ∗ l ↦{#1/2} v }}} #l <- #1 {{{ RET #(); l ↦ #1 }}}.
Proof. sep_auto. Qed.

Lemma later_cell l v : ▷ l ↦ v ⊢ WP Xchg #l #1 {{ r, ⌜r = v⌝ ∗ l ↦ #1 }}.
Proof. sep_auto. Qed.

Lemma updated_cell l v (P : iProp Σ) : P ∗ (P ={⊤}=∗ l ↦ v) ⊢ WP Free #l {{ _, True }}.
Proof. sep_auto. Qed.

Lemma alias l k v : l = k → {{{ l ↦ v }}} !#k {{{ RET v; k ↦ v }}}.
Proof. sep_auto. Qed.

Lemma indirection l : {{{ ∃ k v, l ↦ #k ∗ k ↦ v }}} Free !#l {{{ k, RET #(); l ↦ #k }}}.
Proof. sep_auto. Qed.

Lemma compare l m n :
  {{{ l ↦ #m }}} CAS #l #n #0 {{{ b, RET #b; if b : bool then ⌜m = n⌝ ∗ l ↦ #0 else ⌜m ≠ n⌝ ∗ l ↦ #m }}}.
Proof. sep_auto. Qed.

Lemma compare_fraction l q : {{{ l ↦{#q} #1 }}} CmpXchg #l #2 #3 {{{ RET (#1, #false); l ↦{#q} #1 }}}.
Proof. sep_auto. Qed.

Lemma fork_takes_its_share l k v w : {{{ l ↦ v ∗ k ↦ w }}} Fork (#l <- #1;; Free #l);; !#k {{{ RET w; k ↦ w }}}.
Proof. sep_auto. Qed.

Lemma element_in_bounds l vs z : (0 ≤ z < length vs)%Z →
  {{{ l ↦∗ vs }}} !(#l +ₗ #z) {{{ v, RET v; l ↦∗ vs ∗ ⌜vs !! Z.to_nat z = Some v⌝ }}}.
Proof. sep_auto. Qed.

Lemma natural_index l vs i : i < length vs →
  {{{ l ↦∗ vs }}} !(#l +ₗ #i) {{{ v, RET v; l ↦∗ vs ∗ ⌜vs !! i = Some v⌝ }}}.
Proof. sep_auto. Qed.

Lemma swap_elements l vs i j v w : vs !! i = Some v → vs !! j = Some w →
  {{{ l ↦∗ vs }}} let: "x" := !(#l +ₗ #i) in #l +ₗ #i <- !(#l +ₗ #j);; #l +ₗ #j <- "x"
  {{{ RET #(); l ↦∗ <[j:=v]> (<[i:=w]> vs) }}}.
Proof. sep_auto. Qed.

Lemma next_element l vs i v : vs !! S i = Some v → {{{ l ↦∗ vs }}} !(#l +ₗ #i +ₗ #1) {{{ RET v; l ↦∗ vs }}}.
Proof. sep_auto. Qed.

Lemma literal_array l u v w : {{{ l ↦∗ [u; v; w] }}} #l <- !(#l +ₗ #2) {{{ RET #(); l ↦∗ [w; v; w] }}}.
Proof. sep_auto. Qed.

Lemma atomic_elements l vs i n : vs !! i = Some #n →
  {{{ l ↦∗ vs }}} FAA (#l +ₗ #i) #1 {{{ RET #n; l ↦∗ <[i:=#(n + 1)]> vs }}}.
Proof. sep_auto. Qed.

Lemma symbolic_size n : (0 < n)%Z →
  {{{ True }}} let: "a" := AllocN #n #0 in "a" +ₗ (#n - #1) <- #1;; "a" {{{ l vs, RET #l; l ↦∗ vs ∗ ⌜n = length vs⌝ }}}.
Proof. sep_auto. Qed.

Lemma free_pair v : {{{ True }}} let: "a" := AllocN #2 v in Free "a";; Free ("a" +ₗ #1) {{{ RET #(); True }}}.
Proof. sep_auto. Qed.

Lemma free_backwards v :
  {{{ True }}} let: "a" := AllocN #3 v in Free ("a" +ₗ #2);; Free ("a" +ₗ #1);; Free "a" {{{ RET #(); True }}}.
Proof. sep_auto. Qed.

Definition free_all : val := rec: "go" "a" "n" := if: "n" = #0 then #() else Free ("a" +ₗ ("n" - #1));; "go" "a" ("n" - #1).

Lemma free_at_symbolic_offset l vs n : n = length vs → {{{ l ↦∗ vs }}} free_all #l #n {{{ RET #(); True }}}.
Proof. iLöb as "IH" forall (vs n). sep_auto. Qed.

Lemma record u v w :
  {{{ True }}} let: "a" := AllocN #3 u in "a" +ₗ #2 <- w;; "a" +ₗ #1 <- v;; "a"
  {{{ l, RET #l; l ↦ u ∗ (l +ₗ 1) ↦ v ∗ (l +ₗ 2) ↦ w }}}.
Proof. sep_auto. Qed.

Lemma last_element l vs v : {{{ l ↦∗ (vs ++ [v]) }}} !(#l +ₗ #(length vs)) {{{ RET v; l ↦∗ (vs ++ [v]) }}}.
Proof. sep_auto. Qed.

Fixpoint chain (v : val) (xs : list Z) : iProp Σ :=
  match xs with [] => ⌜v = NONEV⌝ | x :: xs => ∃ l w, ⌜v = SOMEV #l⌝ ∗ l ↦ (#x, w) ∗ chain w xs end.

Definition append : val := rec: "go" "v" "w" :=
  match: "v" with NONE => "w" | SOME "l" => "l" <- (Fst !"l", "go" (Snd !"l") "w");; "v" end.

Lemma appended v w xs ys : {{{ chain v xs ∗ chain w ys }}} append v w {{{ u, RET u; chain u (xs ++ ys) }}}.
Proof. induction xs in v |- *; sep_auto. Qed.

Definition negate : val := rec: "go" "v" :=
  match: "v" with NONE => #() | SOME "l" => "l" <- (- Fst !"l", Snd !"l");; "go" (Snd !"l") end.

Lemma mapped_chain v xs : {{{ chain v xs }}} negate v {{{ RET #(); chain v (Z.opp <$> xs) }}}.
Proof. induction xs in v |- *; sep_auto. Qed.

Fixpoint kept (xs : list Z) : list Z :=
  match xs with [] => [] | x :: xs => if bool_decide (x < 0)%Z then kept xs else x :: kept xs end.

Definition keep : val := rec: "go" "v" :=
  match: "v" with
    NONE => NONE
  | SOME "l" => let: "r" := "go" (Snd !"l") in if: Fst !"l" < #0 then "r" else "l" <- (Fst !"l", "r");; "v"
  end.

Lemma conditional_model v xs : {{{ chain v xs }}} keep v {{{ u, RET u; chain u (kept xs) }}}.
Proof. induction xs in v |- *; sep_auto. Qed.

Lemma split_model v xs :
  {{{ chain v xs }}} match: v with NONE => #true | SOME <> => #false end
  {{{ (b : bool), RET #b; chain v xs ∗ ⌜b = true ↔ xs = []⌝ }}}.
Proof. sep_auto. Qed.

Lemma guessed_model l :
  {{{ ∃ v xs, l ↦ v ∗ chain v xs }}} match: !#l with NONE => #() | SOME "n" => #l <- SOME (ref (#1, Snd !"n")) end
  {{{ RET #(); ∃ v xs, l ↦ v ∗ chain v xs }}}.
Proof. sep_auto. Qed.

Goal ∀ (Φ : Z → iProp Σ) P, {{{ □ ∀ n, Φ n }}} #1 + #1 {{{ RET #2; ∃ xs, ([∗ list] x ∈ xs, Φ x) ∗ P xs }}}.
Proof. (* says: The entailment was not proved. Nothing provides: *) Fail sep_auto. Abort.
End Memory.

Section Specifications.
Context `{!heapGS Σ}.
Implicit Types (m n : Z) (f v : val) (l : loc).

Lemma weakest_precondition f (P : val → iProp Σ) : WP f #() {{ P }} ⊢ WP (f #(), #1) {{ r, ∃ v, ⌜r = (v, #1)%V⌝ ∗ P v }}.
Proof. sep_auto. Qed.

Lemma unknown_expression (e : expr) (P : val → iProp Σ) R : WP e {{ P }} ∗ R ⊢ WP e {{ v, R ∗ P v }}.
Proof. sep_auto. Qed.

Lemma from_coq_context f l : (∀ n, {{{ l ↦ #n }}} f #n {{{ RET #(); l ↦ #(n + 1) }}}) →
  {{{ l ↦ #0 }}} f #0;; f !#l {{{ RET #(); l ↦ #2 }}}.
Proof. sep_auto. Qed.

Lemma precondition_decides f (A B C D : iProp Σ) :
  {{{ {{{ A }}} f #() {{{ RET #1; B }}} ∗ {{{ C }}} f #() {{{ RET #2; D }}} ∗ C }}} f #() {{{ RET #2; D }}}.
Proof. sep_auto. Qed.

Lemma case_before_call f (A B C : iProp Σ) :
  {{{ {{{ A }}} f #() {{{ RET #(); C }}} ∗ {{{ B }}} f #() {{{ RET #(); C }}} ∗ (A ∨ B) }}} f #() {{{ RET #(); C }}}.
Proof. sep_auto. Qed.

Definition behaves f : iProp Σ := ∀ n, {{{ ⌜(0 < n)%Z⌝ }}} f #n {{{ m, RET #m; ⌜(n < m)%Z⌝ }}}.
Lemma hidden_triple f : {{{ behaves f }}} f (f #1) {{{ m, RET #m; ⌜(2 < m)%Z⌝ }}}.
Proof. sep_auto. Qed.

Definition countdown : val := rec: "countdown" "l" "k" := if: !"l" ≤ "k" then #() else FAA "l" #(-1);; "countdown" "l" "k".
Lemma loeb l m n : {{{ l ↦ #n }}} countdown #l #m {{{ (k : Z), RET #(); l ↦ #k ∗ ⌜(k ≤ m)%Z⌝ }}}.
Proof. iLöb as "IH" forall (n). sep_auto. Qed.

Lemma loeb_after_intros l m n : {{{ l ↦ #n }}} countdown #l #m {{{ (k : Z), RET #(); l ↦ #k ∗ ⌜(k ≤ m)%Z⌝ }}}.
Proof. iIntros (Φ) "Hl HΦ". iLöb as "IH" forall (n). sep_auto. Qed.

Sep Hint Spec loeb : countdown.
Lemma client : {{{ True }}} let: "l" := ref #9 in countdown "l" #5;; countdown "l" #3;; !"l" {{{ n, RET #n; ⌜(n < 4)%Z⌝ }}}.
Proof. sep_auto with countdown. Qed.

Definition total : val := rec: "total" "n" := if: "n" = #0 then #0 else #2 + "total" ("n" - #1).
Lemma by_induction (k : nat) : ⊢ WP total #k {{ r, ⌜r = #(2 * k)⌝ }}.
Proof. iInduction k as [|k] "IH"; sep_auto. Qed.
End Specifications.

Section Invariants.
Context `{!heapGS Σ, !ghost_varG Σ Z} (N M : namespace).
Implicit Types (m n : Z) (l k : loc).

Lemma ghost_follows l γ n :
  {{{ inv N (∃ m, l ↦ #m ∗ ghost_var γ (1/2) m) ∗ ghost_var γ (1/2) n }}} FAA #l #1;; !#l
  {{{ RET #(n + 1); ghost_var γ (1/2) (n + 1)%Z }}}.
Proof. sep_auto. Qed.

Lemma the_right_one l k :
  {{{ inv N (∃ m, l ↦ #m) ∗ inv M (∃ m, k ↦ #m ∗ ⌜(0 < m)%Z⌝) }}} #l <- !#k;; !#k {{{ n, RET #n; ⌜(0 < n)%Z⌝ }}}.
Proof. sep_auto. Qed.

Lemma cell_in_a_case l : {{{ inv N (l ↦ #0 ∨ l ↦ #1) }}} #l <- #1 - !#l {{{ RET #(); True }}}.
Proof. sep_auto. Qed.

Lemma opened_by_hand l : inv N (∃ m, l ↦ #m) ⊢ WP #l <- #1;; !#l {{ v, ∃ m, ⌜v = #m⌝ }}.
Proof. iIntros "#I". wp_bind (_ <- _)%E. iInv N as "H". sep_auto. Qed.

Lemma closed_by_hand l : inv N (∃ m, l ↦ #m) ⊢ WP #l <- #1;; !#l {{ v, ∃ m, ⌜v = #m⌝ }}.
Proof. iIntros "#I". wp_bind (_ <- _)%E. iInv N as "H" "Hclose". sep_auto. Qed.
End Invariants.

Section Counter.
Context `{!heapGS Σ, !mono_natG Σ} (N : namespace).
Implicit Types (m n : nat) (l : loc).

Definition counter (γ : gname) l : iProp Σ := inv N (∃ n, l ↦ #n ∗ mono_nat_auth_own γ 1 n).
Definition increment : val := rec: "increment" "l" :=
  let: "n" := !"l" in if: CAS "l" "n" ("n" + #1) then "n" else "increment" "l".

Lemma new_counter : {{{ True }}} ref #0 {{{ γ l, RET #l; counter γ l ∗ mono_nat_lb_own γ 0 }}}.
Proof. sep_auto. Qed.

Lemma fetch γ l m : {{{ counter γ l ∗ mono_nat_lb_own γ m }}} FAA #l #1 {{{ n, RET #n; ⌜m ≤ n⌝ ∗ mono_nat_lb_own γ (S n) }}}.
Proof. sep_auto. Qed.

Lemma retry γ l m : {{{ counter γ l ∗ mono_nat_lb_own γ m }}} increment #l {{{ n, RET #n; mono_nat_lb_own γ (S m) }}}.
Proof. iLöb as "IH". sep_auto. Qed.

Lemma snapshot γ l : {{{ counter γ l }}} !#l {{{ n, RET #n; mono_nat_lb_own γ n }}}.
Proof. sep_auto. Qed.
End Counter.

Section More.
Context `{!heapGS Σ}.
Implicit Types (m n : Z) (l k : loc) (v : val).

Lemma comparison_as_result m n : (m ≤ n)%Z → {{{ True }}} #m ≤ #n {{{ RET #true; True }}}.
Proof. sep_auto. Qed.

Lemma equality_as_result m n : {{{ True }}} #m = #n {{{ RET #(bool_decide (m = n)); True }}}.
Proof. sep_auto. Qed.

Lemma result_by_cases m n : {{{ True }}} if: #m < #n then #true else #false {{{ RET #(bool_decide (m < n)%Z); True }}}.
Proof. sep_auto. Qed.

Lemma conditional_value (b : bool) l v : {{{ l ↦ v }}} if: #b then #l <- #1 else #() {{{ RET #(); l ↦ (if b then #1 else v) }}}.
Proof. sep_auto. Qed.

Definition optional (o : option Z) : val := match o with Some n => SOMEV #n | None => NONEV end.
Lemma match_on_encoding o :
  {{{ True }}} match: optional o with NONE => #0 | SOME "n" => "n" end {{{ RET #(default 0%Z o); True }}}.
Proof. destruct o; sep_auto. Qed.

Lemma split_on_encoding l o :
  {{{ l ↦ optional o }}} match: !#l with NONE => #0 | SOME "n" => "n" end
  {{{ n, RET #n; l ↦ optional o ∗ ⌜o = None ∨ o = Some n⌝ }}}.
Proof. sep_auto. Qed.

Lemma known_encoding o m : o = Some m →
  {{{ True }}} match: optional o with NONE => #0 #0 | SOME "n" => "n" + #1 end {{{ RET #(m + 1); True }}}.
Proof. sep_auto. Qed.

Lemma returned_equality m n : {{{ True }}} #m = #n {{{ (b : bool), RET #b; ⌜b = true ↔ m = n⌝ }}}.
Proof. sep_auto. Qed.

Lemma returned_disequality (i j : nat) : {{{ True }}} #i ≠ #j {{{ RET #(bool_decide (i ≠ j)); True }}}.
Proof. sep_auto. Qed.

Lemma returned_separation l (k : loc) v : {{{ l ↦ v ∗ k ↦ v }}} #l = #k {{{ RET #false; l ↦ v ∗ k ↦ v }}}.
Proof. sep_auto. Qed.

Lemma decided_value l n :
  {{{ l ↦ #n }}} CAS #l #0 #1 {{{ RET #(bool_decide (n = 0%Z)); l ↦ #(if decide (n = 0%Z) then 1%Z else n) }}}.
Proof. sep_auto. Qed.

Lemma fact_of_a_test n : {{{ True }}} if: #n = #0 then #1 else #n * #n {{{ m, RET #m; ⌜0 < m⌝%Z }}}.
Proof. sep_auto by nia. Qed.

Lemma fact_of_a_failed_swap l n : {{{ l ↦ #n }}} CAS #l #0 #1 {{{ m v, RET v; l ↦ #m ∗ ⌜0 < m * m⌝%Z }}}.
Proof. sep_auto by nia. Qed.

Lemma fact_for_the_user n (R : Z → Prop) : (n ≠ 0%Z → R n) → {{{ True }}} if: #n = #0 then #() else #() {{{ RET #(); ⌜n = 0%Z ∨ id R n⌝ }}}.
Proof. intros rule. sep_auto. right. apply rule. assumption. Qed.

Lemma mapped_element l (xs : list Z) n : (0 ≤ n < length xs)%Z →
  {{{ l ↦∗ ((λ x : Z, #x) <$> xs) }}} !(#l +ₗ #n) + #1 {{{ m, RET #(m + 1); ⌜xs !! Z.to_nat n = Some m⌝ }}}.
Proof. sep_auto. Qed.

(* The invariant must be closed in the way that the flag, once it is tested, will need. *)
Definition wait : val := rec: "wait" "flag" := if: !"flag" then #() else "wait" "flag".
Lemma message_passing N (flag key : loc) (R : iProp Σ) :
  {{{ inv N (∃ b : bool, flag ↦ #b ∗ if b then R ∨ key ↦ #() else True) ∗ key ↦ #() }}} wait #flag {{{ RET #(); R }}}.
Proof. iLöb as "IH". sep_auto. Qed.

Lemma flag_decides N (flag : loc) (R : iProp Σ) `{!Persistent R} :
  {{{ inv N (∃ b : bool, flag ↦ #b ∗ if b then R else True) }}} !#flag {{{ (b : bool), RET #b; if b then R else True }}}.
Proof. sep_auto. Qed.

Lemma flag_is_tested N (flag : loc) (R : iProp Σ) `{!Persistent R} :
  {{{ inv N (∃ b : bool, flag ↦ #b ∗ if b then R else True) }}} if: !#flag then #1 else #0 {{{ n, RET #n; ⌜n = 0%Z⌝ ∨ R }}}.
Proof. sep_auto. Qed.

Definition factorial : val := rec: "f" "n" := if: "n" = #0 then #1 else "n" * "f" ("n" - #1).
Lemma factorial_spec (i : nat) : {{{ True }}} factorial #i {{{ RET #(fact i); True }}}.
Proof. induction i; sep_auto by (simpl; lia). Qed.

Definition fill : val := rec: "fill" "a" "i" "v" := if: "i" ≤ #0 then #() else "a" +ₗ ("i" - #1) <- "v";; "fill" "a" ("i" - #1) "v".
Lemma fill_spec l (vs : list val) n v : (n ≤ length vs)%Z →
  {{{ l ↦∗ vs }}} fill #l #n v {{{ ws, RET #(); l ↦∗ ws ∗ ⌜length ws = length vs⌝ }}}.
Proof. intros within. iLöb as "IH" forall (vs n within). sep_auto. Qed.
End More.
