//! The tactics when the engine, the disk or the goal misbehaves.

#[path = "../common/mod.rs"]
mod common;
mod engine;
mod limits;
mod parallel;
mod session;
mod state;
mod terms;

/// Opens a goal that `sep_solve` proves.
const SWAP: &str = "Goal forall P Q, P ∗ Q ⊢ Q ∗ P. intros.";

/// Opens a goal whose search is as long as the budget allows: it asks for a cycle of odd length
/// in a bipartite graph.
fn endless_goal() -> String {
    let pairs = (0..9).flat_map(|a| (9..18).map(move |b| format!("edge {a} {b} ∗ edge {b} {a} ∗ ")));
    let cycle = (0..15).map(|i| format!("edge x{i} x{} ∗ ", (i + 1) % 15));
    let corners = (0..15).map(|i| format!(" x{i}"));
    format!(
        "Goal forall edge : nat -> nat -> hprop, exists rest, ({} emp ⊢ ∃{}, {} rest). intros. eexists.",
        pairs.collect::<String>(),
        corners.collect::<String>(),
        cycle.collect::<String>(),
    )
}
