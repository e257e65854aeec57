//! What the engine remembers follows Coq's state, and nothing else piles up.

use crate::SWAP;
use crate::common::Coq;
use crate::session::Session;

const PROVE_ZERO: &str = "Goal forall p, cell p ⊢ p ↦ 0. sep_solve with cells. Qed.";

#[test]
fn undoing_a_hint_takes_it_from_the_engine_and_redoing_gives_it_back() {
    for coq in Coq::ALL {
        let mut session = Session::start(coq);
        session.accepts("Definition cell p := p ↦ 0. Definition other := emp. Sep Hint Unfold other : cells.");
        let engine = session.engine();
        for _ in 0..2 {
            session.accepts(&format!("Definition mark := tt. Sep Hint Unfold cell : cells. {PROVE_ZERO}"));
            session.accepts("Reset mark. Goal forall p, cell p ⊢ p ↦ 0.");
            session.refuses("sep_solve with cells.", "cell p");
            session.accepts("Abort.");
        }
        assert_eq!(session.engine(), engine);
    }
}

#[test]
fn a_name_that_is_undone_and_defined_anew_has_its_new_meaning() {
    for coq in Coq::ALL {
        let mut session = Session::start(coq);
        session.accepts(&format!("Definition cell p := p ↦ 0. Sep Hint Unfold cell : cells. {PROVE_ZERO}"));
        session.accepts("Reset cell. Goal emp ⊢ emp.");
        session.refuses("sep_solve with cells.", "There is no Sep hint database cells");
        session.accepts("Abort. Definition cell p := p ↦ 1. Sep Hint Unfold cell : cells.");
        session.accepts("Goal forall p, cell p ⊢ p ↦ 1. sep_solve with cells. Qed. Goal forall p, cell p ⊢ p ↦ 0.");
        session.refuses("sep_solve with cells.", "No partner on the left for: p ↦ 0");
    }
}

#[test]
fn sections_may_use_one_name_for_different_hints() {
    let section = |value: u32| {
        format!(
            "Section Cells. Variable cell : word -> hprop. Hypothesis open : forall p, cell p ⊢ p ↦ {value}.
            Sep Hint Forward open : cells.
            Goal forall p, cell p ⊢ p ↦ {value}. sep_solve with cells. Qed.
            Goal forall p, cell p ⊢ p ↦ (1 - {value}). Fail sep_solve with cells. Abort.
            End Cells.\n"
        )
    };
    for coq in Coq::ALL {
        coq.compile(&format!("From Specular Require Import Heap. {}{}", section(0), section(1))).success();
    }
}

#[test]
fn undoing_a_call_frees_its_evars() {
    for coq in Coq::ALL {
        Session::start(coq).accepts(
            "Goal forall p, exists v, (p ↦ 1 ⊢ p ↦ v). intros. eexists. sep_solve. Undo.
            match goal with |- _ ⊢ _ ↦ ?v => is_evar v end. sep_solve. Qed.",
        );
    }
}

#[test]
fn ten_thousand_calls_do_not_grow_the_engine() {
    let mut session = Session::start(Coq::V8_20);
    session.accepts(&format!("Set Silent. Definition cell p := p ↦ 0. Sep Hint Unfold cell : cells. {SWAP} Abort."));
    // Every round has names and numbers of its own, and both succeeds and fails.
    let round = |n: u32| {
        format!(
            "Goal forall p{n} R{n}, exists v, (cell p{n} ∗ R{n} ∗ p{n} ↦ {n} ⊢ R{n} ∗ p{n} ↦ {n} ∗ p{n} ↦ v).
            intros. eexists. do 5 (assert_succeeds (sep_solve with cells); assert_fails sep_solve). Abort."
        )
    };
    let mut resident_after = |rounds: std::ops::Range<u32>| {
        rounds.for_each(|n| drop(session.accepts(&round(n))));
        (session.engine(), session.engine().resident_kilobytes())
    };
    let (engine, warm) = resident_after(1..101);
    let (same_engine, later) = resident_after(101..1101);
    assert_eq!(engine, same_engine);
    // A leak of 30 bytes a call would show.
    assert!(later < warm + 300, "{warm} kB, then {later} kB");
}
