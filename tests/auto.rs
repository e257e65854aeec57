//! `sep_auto` and `sep_frame`, in real Coq. The goals are in tests/auto.

mod common;

use common::{Coq, assert_contains};
use std::collections::BTreeSet;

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
fn users_instances_in_any_goal() {
    check(&Coq::ALL, "instances.v");
    check(&[Coq::V8_20, Coq::V9], "combine.v");
}

#[test]
fn splits_on_any_inductive_type() {
    check(&Coq::ALL, "constructors.v");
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
fn small_proofs_about_iris_need_no_checker() {
    for coq in Coq::ALL {
        let proofs = coq.compile_file("tests/auto/direct.v").success();
        let words: BTreeSet<&str> = proofs.split([' ', '\n', '(', ')', '@']).collect();
        let lemmas = specular_engine::coq::ALL.iter().filter(|name| name.starts_with("IrisDirect."));
        let unused: Vec<_> = lemmas.filter(|name| !words.contains(**name)).collect();
        assert!(unused.is_empty() && !words.contains("Certificate.check"), "{unused:?} in {proofs}");
    }
}

/// Up to some size a proof is written lemma by lemma, and beyond it the checker takes over.
#[test]
fn rearrangements_of_each_size_pass_qed() {
    fn tree(random: &mut fastrand::Rng, leaves: &[String]) -> String {
        if let [leaf] = leaves {
            return leaf.clone();
        }
        let (left, right) = leaves.split_at(random.usize(1..leaves.len()));
        format!("({} ∗ {})", tree(random, left), tree(random, right))
    }
    let mut source = String::from(
        "From iris.bi Require Import bi. From Specular Require Import Iris. Set Printing Depth 10000.
        Section Test. Context {PROP : bi} (A B : nat → PROP) (Φ : nat → nat → PROP).\n",
    );
    for seed in 0..120 {
        let (mut random, mut left, mut right) = (fastrand::Rng::with_seed(seed), Vec::new(), Vec::new());
        for i in 0..=seed / 6 {
            let (given, wanted): (&[&str], &[&str]) = match random.u8(0..8) {
                0 => (&["emp", "□ A #"], &["emp"]),
                1 => (&["□ A #"], &["A #", "A #"]),
                2 => (&["A #", "(A # -∗ B #)"], &["B #"]),
                3 => (&["(∃ x, Φ # x ∗ <affine> ⌜x = #⌝)"], &["Φ # #"]),
                _ => (&["A #"], &["A #"]),
            };
            left.extend(given.iter().map(|atom| atom.replace('#', &i.to_string())));
            right.extend(wanted.iter().map(|atom| atom.replace('#', &i.to_string())));
        }
        let [left, right] = [left, right].map(|mut side| {
            random.shuffle(&mut side);
            tree(&mut random, &side)
        });
        source += &format!("Goal {left} ⊢@{{PROP}} {right}. sep_auto. Show Proof. Qed.\n");
    }
    let proofs = Coq::V8_20.compile(&(source + "End Test.")).success();
    ["IrisDirect.split_both", "Certificate.check"].iter().for_each(|name| assert_contains(&proofs, name));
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
