(** The tactic [sep_rewrite]. It has a file of its own so that an import can give it and no class or lemma. *)
From Specular Require Import Plugin.
From Specular Require Rewriting.

Module RewriteGlue.
Ltac in_goal is_reversed lemma :=
  intros;
  lazymatch goal with |- ?goal =>
    let statement := type of lemma in
    change_no_check (Rewriting.in_goal is_reversed statement lemma goal); sep_rewrite_asked
  end.

Ltac in_hypothesis is_reversed lemma H :=
  let statement := type of lemma in
  let old := type of H in
  let new := fresh H in
  notypeclasses refine (Rewriting.with_hypothesis is_reversed statement lemma old _ _ H _ _); [|sep_rewrite_asked];
  [intro new; move new after H; clear H; rename new into H|..].
End RewriteGlue.

Tactic Notation "sep_rewrite" open_constr(lemma) := RewriteGlue.in_goal false lemma.
Tactic Notation "sep_rewrite" "<-" open_constr(lemma) := RewriteGlue.in_goal true lemma.
Tactic Notation "sep_rewrite" open_constr(lemma) "in" hyp(H) := RewriteGlue.in_hypothesis false lemma H.
Tactic Notation "sep_rewrite" "<-" open_constr(lemma) "in" hyp(H) := RewriteGlue.in_hypothesis true lemma H.
