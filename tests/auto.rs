//! `sep_auto` and `sep_frame`, in real Coq. The goals are in tests/auto.

mod common;

use common::{Coq, assert_contains};

fn check(versions: &[Coq], name: &str) {
    common::check_file(versions, &format!("tests/auto/{name}"));
}

#[test]
fn the_accepted_cases() {
    check(&[Coq::V8_20, Coq::V9], "cases.v");
}

#[test]
fn iris_connectives_and_classes() {
    check(&Coq::ALL, "iris.v");
}

#[test]
fn any_modality_of_the_proof_mode() {
    check(&Coq::ALL, "modalities.v");
}

#[test]
fn matches_within_atoms_and_facts() {
    check(&Coq::ALL, "matches.v");
}

#[test]
fn ghost_state_and_programs() {
    check(&[Coq::V8_20, Coq::V9], "heap_lang.v");
}

#[test]
fn framing_leaves_what_iframe_leaves() {
    check(&[Coq::V8_20, Coq::V9], "frame.v");
}

#[test]
fn any_logic_that_declares_its_connectives() {
    check(&Coq::ALL, "logics.v");
}

#[test]
fn the_accepted_cases_about_resources() {
    check(&Coq::ALL, "separation_heap.v");
    check(&Coq::ALL, "separation_maps.v");
    check(&[Coq::V8_20, Coq::V9], "separation_iris.v");
}

#[test]
fn facts_splits_and_borrowing() {
    check(&Coq::ALL, "facts.v");
}

#[test]
fn invariants_and_ghost_state() {
    check(&Coq::ALL, "resources.v");
}

#[test]
fn tokens_where_iris_has_them() {
    let source = "From iris.base_logic.lib Require Import token.
        From Specular Require Import Iris.
        Goal forall `{!tokenG Σ}, ⊢ |==> ∃ γ δ, token γ ∗ token δ. Proof. intros. sep_auto. Qed.
        Goal forall `{!tokenG Σ} γ δ, token γ ∗ token δ ⊢ ⌜γ ≠ δ⌝ ∗ token γ. Proof. intros. sep_auto. Qed.";
    [Coq::V8_20, Coq::V9].iter().for_each(|coq| drop(coq.compile(source).success()));
}

/// Specular loads Iris's base logic, which has a file of that name too.
#[test]
fn bi_still_names_the_laws() {
    let source = "From iris.bi Require Import bi. From Specular Require Import Iris. Import bi. Check @sep_mono_l.";
    Coq::ALL.iter().for_each(|coq| assert_contains(&coq.compile(source).success(), "sep_mono_l"));
}
