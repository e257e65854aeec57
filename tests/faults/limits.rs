//! Very deep terms, heavy sharing and endless searches, under a cap on memory and time.

use crate::common::{Coq, Outcome, assert_contains, folder_with, run};
use crate::endless_goal;

/// Compiles with the usual 8 MB stack; Coq and the engine each get 2 GB of data and 60 s of processor time.
fn compile_capped(coq: Coq, body: &str) -> Outcome {
    let folder = folder_with(&[("Test.v", &format!("From Specular Require Import Heap.\n{body}"))]);
    let script = "ulimit -s 8192 && ulimit -d 2000000 && ulimit -t 60 && exec coqc Test.v";
    run(coq.command(["sh", "-c", script]).dir(folder.path()))
}

#[test]
fn a_search_ends_at_its_budget() {
    for coq in Coq::ALL {
        let outcome = compile_capped(coq, &format!("{} sep_solve.", endless_goal()));
        assert_contains(&outcome.stderr, "Set Sep Budget");
        outcome.failure(1, "budget");
    }
}

#[test]
fn a_very_deep_argument_is_matched() {
    let proof = "Goal forall (P : nat -> hprop) Q, ltac:(let n := eval vm_compute in (Nat.mul 100 100) in
          exact (exists m, (P n ∗ P (S n) ∗ Q ⊢ Q ∗ P (S n) ∗ P m))).
        intros. eexists. sep_solve. Qed.";
    for coq in Coq::ALL {
        compile_capped(coq, proof).success();
    }
}

/// Local definitions `{name}2` to `{name}200`, each made of the two before it.
fn doubling(name: &str) -> String {
    let define = |n: usize| format!("let {name}{n} := f {name}{} {name}{} in ", n - 1, n - 2);
    format!("let {name}0 := 0 in let {name}1 := 1 in {}", (2..=200).map(define).collect::<String>())
}

#[test]
fn a_term_of_exponential_size_is_never_unshared() {
    let goal = |statement: &str| {
        format!("Goal forall (f : nat -> nat -> nat) (P : nat -> hprop) Q, {} {statement}. intros. ", doubling("x"))
    };
    // No `Qed`: the kernel unfolds these definitions in any proof, even one by reflexivity.
    let source = [
        goal("P x200 ∗ P x199 ∗ Q ⊢ Q ∗ P x199 ∗ P x200") + "sep_dump \"goals.sexp\". sep_solve. Abort.",
        goal("P x200 ∗ Q ⊢ Q ∗ P (f x199 x198)") + "sep_solve. Abort.",
        goal("P x200 ∗ Q ⊢ ∃ y z, Q ∗ P (f y z)") + "sep_solve. Abort.",
        goal("exists y, (P x200 ∗ Q ⊢ Q ∗ P y)") + "eexists. sep_solve. Abort.",
        goal("P x200 ∗ Q ⊢ Q ∗ P x199") + "sep_cancel. sep_solve.",
    ];
    for coq in Coq::ALL {
        compile_capped(coq, &source.join("\n")).failure(1, "P x199");
    }
}

#[test]
fn an_assertion_of_exponentially_many_atoms_is_refused() {
    let doubled = |step: &str| {
        let define = |n: usize| format!("let P{n} : hprop := {} in ", step.replace('P', &format!("P{}", n - 1)));
        (1..=60).map(define).collect::<String>()
    };
    for (step, goal, tactic) in [
        ("P ∗ P", "P60 ⊢ Q", "sep_solve"),
        ("P ∗ P", "Q ⊢ P60", "sep_solve"),
        ("P ∗ P", "P60 ∗ Q ⊢ Q ∗ P59 ∗ P59", "sep_cancel"),
        ("P ∗ P", "P60 ⊣⊢ P59 ∗ P59", "sep_solve"),
        ("(∃ x : unit, P ∗ P)%hprop", "P60 ⊢ P60", "sep_solve"),
    ] {
        let source = format!("Goal forall P0 Q : hprop, {} {goal}. intros. {tactic}.", doubled(step));
        compile_capped(Coq::V8_20, &source).failure(1, "more than 200000 atoms and connectives");
    }
}
