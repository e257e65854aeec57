//! Proofs that the release wrote still check, and the files that they came from are still proved.

use std::collections::HashSet;
use std::fs;
use std::ops::Range;

use crate::common::{Coq, assert_contains, folder_with, run};
use crate::{abbreviates, registered, stored};

/// The inputs to `prove --freeze`.
const WITH_TACTICS: [&str; 5] = ["cancel.v", "hints.v", "provers.v", "programs.v", "iris.v"];
/// The input to `prove`.
const ADMITTED: &str = "admitted.v";

const CLASS: &str = "the engine matches it in the statements of instances, and writes only its fields";

/// The registered names that no proof can hold.
const NEVER_WRITTEN: [(&str, &str); 16] = [
    ("Logic.SepLogic", CLASS),
    ("Logic.SepEquiv", CLASS),
    ("Logic.SepExists", CLASS),
    ("Logic.SepPure", CLASS),
    ("Logic.SepTop", CLASS),
    ("Logic.SepDrop", CLASS),
    ("Logic.SepCopy", CLASS),
    ("Logic.SepModality", CLASS),
    ("Logic.SepForward", CLASS),
    ("Logic.SepBackward", CLASS),
    ("Logic.SepGoal", CLASS),
    ("Logic.SepSuffices", CLASS),
    ("Logic.SepPointwise", CLASS),
    ("Logic.Simplifies", CLASS),
    ("Logic.Finds", "it stands only in questions to Coq"),
    ("Logic.found", "the engine takes it off Coq's answers"),
];

/// The forms that no single name stands for: a file, a lemma, and a part of its proof.
const FORMS: [(&str, &str, &str); 14] = [
    ("cancel.v", "plain_enclosure", "(exact ((let t : nat :="),
    ("cancel.v", "cast_enclosure", "let proof : goal :="),
    ("cancel.v", "claimed_enclosure", "(exact ((Certificate.proof_of (let t"),
    ("cancel.v", "hole_for_a_goal", "(fun (hole0_ : himp A B) =>"),
    ("cancel.v", "hole_under_binders", "(fun (hole0_ : forall"),
    ("cancel.v", "hole_for_a_witness", "(fun (hole0_ : nat)"),
    ("cancel.v", "hole_for_an_old_evar", "(fun (hole0_ : nat)"),
    ("cancel.v", "one_call_on_two_goals", "(first [ (exact"),
    ("cancel.v", "inside_ltac", "Certificate.permute"),
    ("hints.v", "whole_tree", "Supply.Joined"),
    ("hints.v", "tree_among_steps", "Supply.gathered"),
    ("hints.v", "chain", "(let continuation : Type"),
    ("admitted.v", "undetermined", "Unshelve."),
    ("admitted.v", "own_logic", "Certificate.permute nat covers pooled O credits"),
];

fn frozen(file: &str) -> String {
    stored(&format!("frozen/{file}"))
}

/// Compiles `source` with `variable` pointed nowhere, and returns the `.glob` file.
#[track_caller]
fn compile_without(variable: &str, coq: Coq, source: &str) -> String {
    let folder = folder_with(&[("Test.v", source)]);
    let setting = format!("{variable}=/nonexistent");
    run(coq.command(["env", &setting, "coqc", "Test.v"]).dir(folder.path())).success();
    fs::read_to_string(folder.path().join("Test.glob")).unwrap()
}

/// Where the tactics that `specular` wrote are, in bytes.
fn written_spans(source: &str) -> Vec<Range<usize>> {
    let span = |(start, _)| {
        let mut depth = 0;
        let closes = |byte: u8| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            depth == 0
        };
        start..start + source[start..].bytes().position(closes).expect("balanced parentheses")
    };
    source.match_indices("(exact (").chain(source.match_indices("(refine (")).map(span).collect()
}

/// The position and the full name in a line `R12:14 Coq.ZArith.BinInt Z add def` of a `.glob` file.
fn reference(line: &str) -> Option<(usize, String)> {
    let (start, rest) = line.strip_prefix('R')?.split_once(':')?;
    let parts: Vec<&str> = rest.split(' ').skip(1).take(3).filter(|&part| part != "<>").collect();
    Some((start.parse().ok()?, parts.join(".")))
}

#[test]
fn frozen_proofs_check_with_no_engine() {
    for coq in Coq::ALL {
        for file in WITH_TACTICS {
            compile_without("SPECULAR_ENGINE", coq, &frozen(file));
        }
    }
}

#[test]
fn finished_proofs_check_with_no_plugin() {
    for coq in Coq::ALL {
        compile_without("OCAMLPATH", coq, &frozen(ADMITTED));
    }
}

#[test]
fn frozen_proofs_use_every_name_that_the_engine_writes() {
    let mut used = HashSet::new();
    for source in WITH_TACTICS.map(frozen) {
        let (glob, spans) = (compile_without("SPECULAR_ENGINE", Coq::V8_20, &source), written_spans(&source));
        let references = glob.lines().filter_map(reference);
        used.extend(references.filter(|(at, _)| spans.iter().any(|span| span.contains(at))).map(|(_, name)| name));
    }
    for (name, constant) in registered() {
        let is_used = used.iter().any(|full| abbreviates(&constant, full));
        match NEVER_WRITTEN.iter().find(|(exception, _)| *exception == name) {
            Some((_, reason)) => assert!(!is_used, "{name} is used, although {reason}"),
            None => assert!(is_used, "no frozen proof uses {name}"),
        }
    }
}

#[test]
fn frozen_proofs_take_every_form() {
    for (file, lemma, part) in FORMS {
        let source = frozen(file);
        let (_, rest) = source.split_once(&format!("Lemma {lemma} ")).expect(lemma);
        let (proof, _) = rest.split_once("Qed.").expect(lemma);
        assert_contains(proof, part);
    }
}

#[test]
fn the_tactics_still_prove_the_inputs() {
    for coq in Coq::ALL {
        for file in WITH_TACTICS {
            coq.compile(&stored(&format!("inputs/{file}"))).success();
        }
    }
}

#[test]
fn prove_still_finishes_the_admitted_input() {
    let folder = folder_with(&[("Test.v", &stored(&format!("inputs/{ADMITTED}")))]);
    let output = run(Coq::V8_20.command(["specular", "prove", "Test.v"]).dir(folder.path())).success();
    assert!(!output.contains("Admitted"), "{output}");
    compile_without("OCAMLPATH", Coq::V8_20, &output);
}
