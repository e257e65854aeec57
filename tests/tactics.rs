//! The tactics and the hint commands, in real Coq. The goals are in tests/tactics.

mod common;

use common::{Coq, assert_contains, checkout, folder_with, run};
use std::fs;

fn read(name: &str) -> String {
    fs::read_to_string(checkout().join("tests/tactics").join(name)).expect("a test file")
}

/// Compiles a file on every version, and returns what each printed, the messages of `Fail` included.
fn compile_everywhere(name: &str) -> Vec<String> {
    let folder = folder_with(&[("Test.v", &read(name))]);
    Coq::ALL.map(|coq| run(coq.command(["coqc", "-test-mode", "Test.v"]).dir(folder.path())).success()).into()
}

#[test]
fn cancellation() {
    compile_everywhere("cancel.v");
}

#[test]
fn hints_and_provers() {
    compile_everywhere("hints.v");
}

#[test]
fn any_term_can_be_an_atom() {
    for output in compile_everywhere("terms.v") {
        assert_contains(&output, "Closed under the global context");
    }
}

#[test]
fn evars_frames_and_remainders() {
    compile_everywhere("evars.v");
}

#[test]
fn shapes_of_hints() {
    compile_everywhere("refinement.v");
}

#[test]
fn long_derivations() {
    compile_everywhere("derivations.v");
}

#[test]
fn databases_follow_sections_and_modules() {
    for output in compile_everywhere("databases.v") {
        assert_contains(&output, "Database generalised: Forward drop_B : forall n : nat, B n ⊢ emp");
    }
}

#[test]
fn databases_compose_across_files_in_any_order() {
    let header = "From Specular Require Import Heap.\n";
    let predicates = format!("{header}Definition A := emp. Definition B := emp. Definition C := emp.\n");
    let hint = |name: &str, statement: &str| {
        format!(
            "{header}Require Import Base.\nLemma {name} : {statement}. Proof. apply himp_refl. Qed.\nSep Hint Forward {name} : chain.\n"
        )
    };
    let user = |imports: &str, proof: &str| {
        format!("{header}Require Import Base.\n{imports}\nGoal A ⊢ C. Proof. {proof}. Qed.\n")
    };
    let files = [
        ("Base.v", predicates),
        ("First.v", hint("first", "A ⊢ B")),
        ("Second.v", hint("second", "B ⊢ C")),
        ("Forth.v", user("Require Import First Second.", "sep_solve with chain")),
        ("Back.v", user("Require Import Second First Second.", "sep_solve with chain")),
        ("Unimported.v", user("Require Import First. Require Second.", "sep_solve with chain")),
    ];
    for coq in Coq::ALL {
        let folder = folder_with(&files.each_ref().map(|(name, text)| (*name, text.as_str())));
        let compile = |name: &str| run(coq.command(["coqc", name]).dir(folder.path()));
        files[..5].iter().for_each(|(name, _)| drop(compile(name).success()));
        compile("Unimported.v").failure(1, "No partner on the left for: C");
    }
}

#[test]
fn each_shape_of_logic_fits_in_under_thirty_lines() {
    compile_everywhere("logics.v");
    let source = read("logics.v");
    let instances: Vec<&str> =
        source.split("(* begin *)\n").skip(1).filter_map(|rest| rest.split("(* end *)").next()).collect();
    assert_eq!(instances.len(), 4);
    for instance in instances {
        assert!(instance.lines().count() < 30, "{instance}");
    }
}

/// Coq's own words around a message, and the times, vary; the rest is pinned.
fn normalised(output: &str) -> String {
    let lines = output.lines().filter(|line| !line.starts_with("File \"")).map(|line| {
        let is_figure = |c: char| c.is_ascii_digit() && line.starts_with("sep time");
        line.trim_end().replace(is_figure, "").replace("The command has indeed failed with message:", "----") + "\n"
    });
    lines.collect()
}

#[test]
fn messages_are_as_pinned() {
    for output in compile_everywhere("messages.v") {
        let (expected, actual) = (read("messages.ref"), normalised(&output));
        assert!(expected == actual, "{}", similar::TextDiff::from_lines(&expected, &actual).unified_diff());
    }
}

#[test]
fn the_kernel_rejects_tampered_certificates() {
    for output in compile_everywhere("tampered.v") {
        let rejections: Vec<&str> = output.split("The command has indeed failed with message:").skip(1).collect();
        assert_eq!(rejections.len(), 13, "{output}");
        for rejection in rejections {
            assert_contains(rejection, "while it is expected to have type");
        }
    }
}
