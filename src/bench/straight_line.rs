//! Straight-line programs over the bundled heap logic.

use super::case::{Case, Contestant};

const PREAMBLE: &str = "From Specular Require Import Lang.
From Specular.Bench Require Import StepwiseExec.
Section Bench.
Context (prog : program) (bound : nat) (Q : word -> hprop).
Hypothesis ax : forall P R : hprop, P ⊢ R.
";

/// An executor ends by accepting the postcondition that it has reached.
const ACCEPT: &str = "lazymatch goal with |- himp ?l ?r => exact_no_check (ax l r) end.";

/// Increments each of `size / 2` words, in shuffled order, by a load and a store.
pub fn case(size: usize, contestant: Contestant) -> Case {
    let cells = size / 2;
    let mut order: Vec<usize> = (0..cells).collect();
    fastrand::Rng::with_seed(2013).shuffle(&mut order);
    let increment = |cell: &usize| {
        let address = format!("(Add (Var \"p\") (Const {}))", 4 * cell);
        format!("Step (Load \"x\" {address}) (Step (Store {address} (Add (Var \"x\") (Const 1))) (")
    };
    let code = order.iter().map(increment).collect::<String>() + "Yield (Const 0)" + &"))".repeat(cells);
    let values: String = (0..cells).map(|cell| format!(" v{cell}")).collect();
    let heap: String = (0..cells).map(|cell| format!("(p + {}) ↦ v{cell} ∗ ", 4 * cell)).collect();
    let executor = if contestant == Contestant::LtacStepwise { "stepwise_exec" } else { "sep_exec" };
    Case {
        preamble: PREAMBLE.to_owned(),
        binders: format!("(p{values} : word)"),
        statement: format!("{heap}emp ⊢ wp_block prog bound ({code}) (Local \"p\" p NoLocals) Q"),
        tactic: format!("{executor}. {ACCEPT}"),
        ..Case::default()
    }
}
