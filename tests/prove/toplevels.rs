//! The commands give the same results through sertop, coqtop and rocq.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use crate::common::{Coq, Outcome, assert_contains, folder_with, folder_with_program, run, specular};
use crate::{HEAP, SWAP, assert_rest_unchanged, dump, files, finish, sample};

/// Each version of Coq with the program that drives it where there is no sertop.
fn without_sertop() -> impl Iterator<Item = (Coq, &'static str)> {
    Coq::ALL.into_iter().map(|coq| (coq, if coq == Coq::V9 { "rocq" } else { "coqtop" }))
}

/// Runs `specular` with no other toplevel on PATH than `program`.
fn specular_with((coq, program): (Coq, &str), folder: &Path, arguments: &[&str]) -> Outcome {
    let links = folder_with(&[]);
    let found = run(coq.command(["sh", "-c", "command -v $0 && command -v specular", program])).success();
    for path in found.lines().map(Path::new) {
        symlink(path, links.path().join(path.file_name().unwrap())).unwrap();
    }
    let path = format!("PATH={}", links.path().display());
    run(coq.command(["env", &path, "specular"].iter().chain(arguments)).dir(folder))
}

fn prove_with(toplevel: (Coq, &str), source: &str, options: &[&str]) -> Outcome {
    specular_with(toplevel, folder_with(&[("Test.v", source)]).path(), &[&["prove", "Test.v"], options].concat())
}

fn compile_without(variable: &str, coq: Coq, source: &str) -> String {
    let folder = folder_with(&[("Test.v", source)]);
    run(coq.command(["env", &format!("{variable}=/nonexistent"), "coqc", "Test.v"]).dir(folder.path())).success()
}

#[test]
fn admitted_lemmas_have_the_same_outcomes_everywhere() {
    let folder = folder_with(&[("admitted.v", include_str!("inputs/admitted.v"))]);
    let sertop = Coq::ALL.into_iter().filter(|&coq| coq == Coq::V8_20).map(|coq| (coq, "sertop"));
    let mut reports = Vec::new();
    for toplevel in sertop.chain(without_sertop()) {
        let outcome = specular_with(toplevel, folder.path(), &["prove", "admitted.v"]);
        let audit =
            outcome.stdout.clone() + "Print Assumptions swap. Print Assumptions chase. Print Assumptions frame.";
        let printed = compile_without("OCAMLPATH", toplevel.0, &audit);
        assert_eq!(printed.matches("Closed under the global context").count(), 3);
        assert_contains(&outcome.stderr, "admitted.v:16:1: wrong: not proved The entailment was not proved");
        reports.push(outcome.stderr.clone());
        outcome.failure(1, "proved 3 of 4 admitted proofs");

        let goals = dump::summary(&specular_with(toplevel, folder.path(), &["dump", "admitted.v"]).success());
        let expected = ["8:8 swap Solved", "11:32 chase Solved", "14:17 frame Solved", "17:8 wrong Residual"];
        assert_eq!(goals.len(), expected.len());
        goals.iter().zip(expected).for_each(|(goal, expected)| assert_contains(goal, expected));
    }
    assert!(reports.iter().all(|report| *report == reports[0]), "{reports:#?}");
}

#[test]
fn every_shape_of_open_proof_is_finished() {
    for toplevel in without_sertop() {
        let output = prove_with(toplevel, finish::SHAPES, &[]).success();
        assert!(!output.to_lowercase().contains("admit.") && !output.contains("Admitted"), "{output}");
    }
}

#[test]
fn calls_are_frozen() {
    for toplevel in without_sertop() {
        let output = prove_with(toplevel, &sample("Calls.v"), &["--freeze"]).success();
        assert_contains(&output, "; exact H. Qed.");
        compile_without("SPECULAR_ENGINE", toplevel.0, &output);
    }
}

#[test]
fn sentences_end_where_coq_ends_them_whatever_they_print() {
    let prompt = r#""<prompt>a < 99 |a| 0 < </prompt>
Error: none""#;
    let source = format!(
        "{}\nGoal True /\\ True. idtac {prompt}. Show. Fail fail {prompt}.
Proof with exact I. split. 2:{{ idtac... }} --(* . *)idtac. Undo. exact I. Qed.
Unset Silent. Goal emp ⊢ emp. §Admitted. (* The end. *)",
        files::AWKWARD
    );
    for toplevel in without_sertop() {
        assert_rest_unchanged(&source, &prove_with(toplevel, &source.replace('§', ""), &[]).success());
        let folder = folder_with(&[("Test.v", &source.replace('§', ""))]);
        assert_eq!(
            dump::summary(&specular_with(toplevel, folder.path(), &["dump", "--all", "Test.v"]).success()).len(),
            3
        );
    }
}

#[test]
fn errors_in_the_input_have_a_place() {
    let huge = format!("Goal True. fail \"{} the end\".", "∗ ".repeat(100_000));
    let more = [
        ("Check 0.\nCheck \"a. b", "Test.v:2:1: Coq reports an error: Syntax error: Unterminated string"),
        ("Check 0.\nCheck 1", "Test.v:2:1: Coq reports an error: Syntax error: the sentence has no final period"),
        ("Check 0.\n- Check 1.", "Test.v:2:1: Coq reports an error:"),
        (&huge, "the end"),
    ];
    for toplevel in without_sertop() {
        for (source, reason) in files::ERRORS.into_iter().chain(more) {
            prove_with(toplevel, source, &[]).failure(2, reason);
        }
    }
}

#[test]
fn a_tactic_for_side_conditions_is_parsed_and_used() {
    for toplevel in without_sertop() {
        prove_with(toplevel, finish::HINTED, &["--by", "clear -H; nia"]).success();
        prove_with(toplevel, &format!("{HEAP}{SWAP}"), &["--by", "; ;"]).failure(2, "Coq cannot read the tactic");
    }
}

#[test]
fn names_that_ssreflect_reserves_are_not_written() {
    let source = "From Coq Require Import ssreflect.
From Specular Require Import Heap.
Parameter (A : hprop) (pt : nat -> hprop).
Ltac finish := sep_solve.
Lemma hyp a : a = 1%nat -> pt a ⊢ pt 1. Proof. move=> ?. Admitted.
Lemma var : forall a b c : nat, pt a ∗ pt c ⊢ pt c ∗ pt a. Proof. move=> ? b ?. Admitted.
Lemma calls : (forall a, pt a ∗ A ⊢ A ∗ pt a) /\\ (forall a b, pt a ∗ pt b ⊢ pt b ∗ pt a).
Proof. split; [move=> ? | move=> ? ?]. all: sep_solve. (* kept *) Qed.
Lemma hidden : forall a, pt a ∗ A ⊢ A ∗ pt a. Proof. move=> ?. finish. Qed.
";
    for coq in Coq::ALL {
        let folder = folder_with(&[("Test.v", source)]);
        let output = run(coq.command(["specular", "prove", "--freeze", "Test.v"]).dir(folder.path())).success();
        assert_contains(&output, "split; [move=> ? | move=> ? ?]. all:");
        compile_without("SPECULAR_ENGINE", coq, &output);
    }
}

#[test]
fn coq_starts_twice_however_many_lemmas_must_keep_their_variables() {
    let section = |n| {
        format!(
            "Section s{n}. Variables A unused : hprop. Lemma l{n} : A ∗ emp ⊢ A. Proof. Admitted.
Lemma m{n} : A ⊢ A. Proof with idtac. Admitted. End s{n}. Check (l{n} emp emp, m{n} emp emp).\n"
        )
    };
    let folder = folder_with(&[("Test.v", &(HEAP.to_owned() + &String::from_iter((0..4).map(section))))]);
    let counter = folder_with_program("coqtop", "echo >>starts; PATH=${PATH#*:} exec coqtop \"$@\"");
    let script = format!("PATH={}:$PATH SPECULAR_TOPLEVEL=coqtop specular prove Test.v", counter.path().display());
    let outcome = run(Coq::V8_20.command(["sh", "-c", &script]).dir(folder.path()));
    assert_eq!(outcome.stdout.matches("Proof using All.").count(), 4);
    Coq::V8_20.compile(&outcome.stdout).success();
    outcome.failure(1, "proved 4 of 8");
    assert_eq!(fs::read_to_string(folder.path().join("starts")).unwrap().lines().count(), 2);
}

#[test]
fn a_toplevel_that_cannot_be_used_is_named() {
    let folder = folder_with(&[("A.v", "")]);
    let with = |program: &str, script: &str, choice: &str| {
        let programs = folder_with_program(program, script);
        run(specular(["prove", "A.v"]).env("PATH", programs.path()).env("SPECULAR_TOPLEVEL", choice).dir(folder.path()))
    };
    with("coqtop", "echo broken >&2; exit 3", "").failure(2, "coqtop died (exit status: 3), saying: broken");
    with("rocq", "echo \"no $1\" >&2", "").failure(2, "rocq died (exit status: 0), saying: no repl");
    with("sertop", "", "coqtop").failure(2, "SPECULAR_TOPLEVEL is \"coqtop\"; it must be");
    let (early, late) = (folder_with_program("rocq", "echo early >&2"), folder_with_program("sertop", "echo late >&2"));
    let path = std::env::join_paths([early.path(), late.path()]).unwrap();
    run(specular(["prove", "A.v"]).env("PATH", path).dir(folder.path())).failure(2, "saying: early");
    with("coqc", "", "").failure(2, "there is no `sertop`, `coqtop` or `rocq` on PATH");
}
