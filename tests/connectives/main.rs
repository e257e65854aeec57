//! Seeded random goals with wands, quantifiers, modalities, matches and lemmas. `sep_auto` proves those that have a derivation,
//! and refuses those that a model refutes. Whatever `sep_auto` and `sep_frame` do passes `Qed`.

#[path = "../common/mod.rs"]
mod common;
mod sequent;

use common::Coq;
use sequent::{Formula, Model, is_derivable};

struct Goal {
    seed: u64,
    is_affine: bool,
    is_derivable: bool,
    /// A binder for the Coq context, if there is one.
    lemma: String,
    statement: String,
    hypotheses: usize,
}

/// From this seed on, goals have matches on a boolean.
const WITH_MATCHES: u64 = 1_000_000;
/// From this one on they have masks and `■` instead.
const WITH_MODALITIES: u64 = 2_000_000;
/// And from this one on, an entailment in the Coq context.
const WITH_LEMMA: u64 = 3_000_000;

/// A goal that is decided one way or the other, with as many that hold as do not.
fn goal(seed: u64) -> Goal {
    let (random, is_affine, wanted) = (&mut fastrand::Rng::with_seed(seed), seed.is_multiple_of(2), seed % 4 < 2);
    loop {
        let sizes: Vec<usize> = (0..random.usize(1..=3)).map(|_| random.usize(..3)).collect();
        let mut left: Vec<Formula> = sizes.iter().map(|&size| Formula::random(random, size, 0)).collect();
        let size = random.usize(1..5);
        let mut right = Formula::random(random, size, 0);
        for formula in left.iter_mut().chain([&mut right]) {
            match seed {
                WITH_MATCHES..WITH_MODALITIES => *formula = formula.with_matches(random),
                WITH_MODALITIES..WITH_LEMMA => *formula = formula.with_modalities(random),
                _ => {}
            }
        }
        let (hypotheses, mut lemma) = (left.len(), String::new());
        let statement =
            format!("{} ⊢@{{PROP}} {}", left.iter().map(Formula::text).collect::<Vec<_>>().join(" ∗ "), right.text());
        if seed >= WITH_LEMMA {
            // The judge takes exponential time, and the goal is to need the lemma.
            if sizes.iter().sum::<usize>() + hypotheses + size > 6 || is_derivable(&left, &right, is_affine, 0) {
                continue;
            }
            let sides = [random.usize(..2), random.usize(..3)].map(|size| Formula::random(random, size, 0));
            lemma = format!("(lemma : {} ⊢@{{PROP}} {})", sides[0].text(), sides[1].text());
            left.push(Formula::Boxed(Box::new(Formula::Wand(Box::new(sides)))));
        }
        let whole = left.iter().cloned().reduce(|first, second| Formula::Star(Box::new([first, second]))).unwrap();
        let is_derivable = [true, false].into_iter().all(|b| {
            is_derivable(&Vec::from_iter(left.iter().map(|part| part.decided(b))), &right.decided(b), is_affine, 0)
        });
        let is_refuted = (0..50).any(|_| {
            let model = Model::random(random, is_affine);
            [true, false].into_iter().any(|b| model.refutes(&whole.decided(b), &right.decided(b)))
        });
        assert!(!(is_derivable && is_refuted), "the judges disagree on {statement}");
        if if wanted { is_derivable } else { is_refuted } {
            return Goal { seed, is_affine, is_derivable, lemma, statement, hypotheses };
        }
    }
}

fn check(coq: Coq, seeds: std::ops::Range<u64>) {
    let seeds = std::env::var("SPECULAR_SEEDS").map_or(seeds, |range| {
        let (first, last) = range.split_once("..").expect("FIRST..LAST");
        first.parse().expect("a seed")..last.parse().expect("a seed")
    });
    let mut source = String::from(
        "From iris.proofmode Require Import proofmode environments.
         From Specular Require Import Iris.
         Section Random.
         Context {PROP : bi} `{!BiBUpd PROP} (P0 P1 : PROP) (Φ : bool → PROP) (b : bool).
         Variant excuse : Type := Excuse (_ : ∀ G : Prop, G).
         Ltac excused any := let given := fresh in destruct any as [given]; apply given.\n",
    );
    if (WITH_MODALITIES..WITH_LEMMA).contains(&seeds.start) {
        source += "Context `{!BiFUpd PROP, !BiBUpdFUpd PROP, !BiPlainly PROP} (E0 E1 : coPset.coPset).\n";
    }
    for Goal { seed, is_affine, is_derivable, lemma, statement, hypotheses } in seeds.map(goal) {
        let affine = if is_affine { "`{!BiAffine PROP}" } else { "" };
        let enter =
            if seed % 8 < 4 { "idtac".into() } else { format!("iIntros \"({})\"", vec!["?"; hypotheses].join(" & ")) };
        let enter = enter.replace("(?)", "?");
        let report = |what| format!("(idtac \"{what} {seed}: {lemma} {statement} {affine}\"; excused any)");
        let auto = match is_derivable {
            true => format!("first [solve [sep_auto] | {}]", report("missed")),
            false => format!("tryif assert_succeeds sep_auto then {} else excused any", report("accepted")),
        };
        for (name, proof) in [("auto", auto), ("frame", "sep_frame; excused any".into())] {
            source += &format!(
                "Lemma {name}_{seed} {affine} {lemma} (any : excuse) : {statement}.\nProof. {enter}; ({proof}). Qed.\n"
            );
        }
    }
    let output = coq.compile(&format!("{source}End Random.\n")).success();
    assert!(!output.contains("missed") && !output.contains("accepted"), "{output}");
}

#[test]
fn on_8_16() {
    check(Coq::V8_16, 0..200);
}

#[test]
fn on_8_20() {
    check(Coq::V8_20, 200..1000);
}

#[test]
fn with_matches() {
    check(Coq::V8_20, WITH_MATCHES..WITH_MATCHES + 400);
}

#[test]
fn with_masks_and_plainly() {
    check(Coq::V8_20, WITH_MODALITIES..WITH_MODALITIES + 300);
}

#[test]
fn with_an_entailment_of_the_context() {
    check(Coq::V8_20, WITH_LEMMA..WITH_LEMMA + 300);
}

#[test]
fn on_9() {
    check(Coq::V9, 1000..1200);
}
