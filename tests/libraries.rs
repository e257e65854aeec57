//! What the files for coqutil, CFML and VST rest on, on models of those libraries. The goals are in tests/libraries.

mod common;

use common::Coq;

fn check(name: &str) {
    common::check_file(&Coq::ALL, &format!("tests/libraries/{name}"));
}

#[test]
fn rewriting() {
    check("rewrite.v");
}

#[test]
fn rewriting_in_iris() {
    check("rewrite_iris.v");
}

#[test]
fn lists_conjoined_facts_and_keys() {
    check("connectives.v");
}

#[test]
fn words_of_any_width() {
    check("words.v");
}

#[test]
fn cancellation_in_order() {
    check("in_order.v");
}

#[test]
fn the_functors_for_xsimpl() {
    check("xsimpl.v");
}

#[test]
fn a_library_file_exports_tactics_and_no_lemma() {
    let source = "From Specular Require Import Heap.
        Definition sep_comm := 0. Definition sep_assoc := 1. Definition sep_frame := 2. Definition found := 3.
        From Specular Require Import Library.
        Check (eq_refl : sep_comm + sep_assoc + sep_frame + found = 6). Check @SepKey. Check @SepWord.
        Goal forall P Q, HeapModel.himp P Q -> HeapModel.himp P Q. Proof. intros P Q H. sep_rewrite H. Abort.";
    Coq::ALL.iter().for_each(|coq| drop(coq.compile(source).success()));
}

/// The proofs that `prove` writes name the lemmas for lists, facts, words and rewriting.
#[test]
fn finished_and_frozen_proofs_check_without_the_engine() {
    let read = |name| std::fs::read_to_string(common::checkout().join("tests/libraries").join(name)).unwrap();
    for name in ["connectives.v", "words.v", "rewrite.v"] {
        let source = read(name).replace("Proof. sep_solve. Qed.", "Proof. Admitted.");
        let folder = common::folder_with(&[("Test.v", &source)]);
        let run = |words: &[&str]| common::run(Coq::V8_20.command(words).dir(folder.path())).success();
        run(&["specular", "prove", "--freeze", "Test.v", "-o", "Frozen.v"]);
        assert!(!std::fs::read_to_string(folder.path().join("Frozen.v")).unwrap().contains("Admitted"));
        run(&["env", "SPECULAR_ENGINE=/bin/false", "coqc", "Frozen.v"]);
    }
}
