//! `specular prove` and `specular dump`, in real Coq. Only `toplevels` does without sertop.

#[path = "../common/mod.rs"]
mod common;
mod dump;
mod faults;
mod files;
mod finish;
mod freeze;
mod projects;
mod toplevels;

use std::fs;
use std::path::Path;

use common::{Coq, Outcome, checkout, folder_with, run};

const HEAP: &str = "From Specular Require Import HeapLogic.\n";
const SWAP: &str = "Lemma swap (A B : hprop) : A ∗ B ⊢ B ∗ A.\nProof.\nAdmitted.\n";

fn specular_in(folder: &Path, arguments: &[&str]) -> Outcome {
    run(Coq::V8_20.command(["specular"].iter().chain(arguments)).dir(folder))
}

fn prove(source: &str, options: &[&str]) -> Outcome {
    let folder = folder_with(&[("Test.v", source)]);
    specular_in(folder.path(), &[&["prove", "Test.v"], options].concat())
}

fn sample(name: &str) -> String {
    fs::read_to_string(checkout().join("tests/prove/samples").join(name)).unwrap()
}

/// Compiles `source` with one of the variables that lead to Specular's parts pointed nowhere.
fn coqc_without(variable: &str, source: &str) -> Outcome {
    let folder = folder_with(&[("Test.v", source)]);
    let setting = format!("{variable}=/nonexistent");
    let command = Coq::V8_20.command(["env", &setting, "coqc", "Test.v"]);
    run(command.dir(folder.path()))
}

#[track_caller]
fn compile_without_plugin(source: &str) -> String {
    coqc_without("OCAMLPATH", source).success()
}

#[track_caller]
fn compile_without_engine(source: &str) -> String {
    coqc_without("SPECULAR_ENGINE", source).success()
}

/// Asserts that `output` is `input` with text inserted, and `Qed` for each `Admitted` after a
/// `§`, which marks the places where something may change.
#[track_caller]
fn assert_rest_unchanged(input: &str, output: &str) {
    let mut pieces = input.split('§');
    let mut rest = output.strip_prefix(pieces.next().unwrap()).expect("the start is kept");
    for piece in pieces {
        let piece = match piece.strip_prefix("Admitted") {
            Some(after) => format!("Qed{after}"),
            None => piece.to_owned(),
        };
        let found = rest.split_once(&piece);
        rest = found.unwrap_or_else(|| panic!("{piece:?} is not kept in:\n{output}")).1;
    }
    assert_eq!(rest, "");
}
