//! The project's speed targets, each judged on figures from one run.

use serde::Serialize;

use super::case::Contestant::{self, Floor, Iframe, Specular, WpScript};
use super::results::{Outcome, Run, Timing};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Bound {
    AtMost(f64),
    AtLeast(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Figure {
    Exactly(f64),
    /// Something timed out, so only a lower bound is known.
    Over(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Met,
    Missed,
    /// The lower bound that a time-out gives does not settle it.
    Undecided,
    NotMeasured,
}

#[derive(Serialize)]
pub struct Target {
    pub name: &'static str,
    pub unit: &'static str,
    pub bound: Bound,
    pub measured: Option<Figure>,
    pub verdict: Verdict,
}

fn verdict(bound: Bound, measured: Option<Figure>) -> Verdict {
    let (Some(Figure::Exactly(value)) | Some(Figure::Over(value))) = measured else {
        return Verdict::NotMeasured;
    };
    let exact = matches!(measured, Some(Figure::Exactly(_)));
    match bound {
        Bound::AtLeast(least) if value >= least => Verdict::Met,
        Bound::AtMost(most) if value > most => Verdict::Missed,
        _ if !exact => Verdict::Undecided,
        Bound::AtLeast(_) => Verdict::Missed,
        Bound::AtMost(_) => Verdict::Met,
    }
}

fn ratio(above: Option<Figure>, below: Option<Figure>) -> Option<Figure> {
    match (above?, below?) {
        (Figure::Exactly(above), Figure::Exactly(below)) => Some(Figure::Exactly(above / below)),
        (Figure::Over(above), Figure::Exactly(below)) => Some(Figure::Over(above / below)),
        (_, Figure::Over(_)) => None,
    }
}

/// A suite, a size and a contestant.
type Cell = (&'static str, usize, Contestant);

/// Whether a target depends on this measurement.
pub fn is_judged(cell: Cell) -> bool {
    let is_read = std::cell::Cell::new(false);
    let note = |read: Cell| {
        is_read.set(is_read.get() || read == cell);
        None
    };
    targets(&note, 0.0);
    is_read.get()
}

pub fn judge(run: &Run) -> Vec<Target> {
    let outcome = |(suite, size, contestant): Cell| {
        run.groups.iter().find(|group| group.name == suite)?.outcome(size, contestant.name())
    };
    targets(&outcome, run.timeout_s)
}

#[rustfmt::skip]
fn targets<'a>(outcome: &dyn Fn(Cell) -> Option<&'a Outcome>, timeout_s: f64) -> Vec<Target> {
    use Bound::{AtLeast, AtMost};
    let part = |cell: Cell, read: fn(&Timing) -> Option<f64>| read(outcome(cell)?.timing()?);
    let exact = |cell, read| part(cell, read).map(Figure::Exactly);
    let total = |cell| match outcome(cell)? {
        Outcome::TimeOut | Outcome::Skipped => Some(Figure::Over(timeout_s * 1000.0)),
        outcome => Some(Figure::Exactly(outcome.timing()?.total_ms.median)),
    };
    let ours = |suite, size| total((suite, size, Specular));
    let against = |suite, size, rival| ratio(total((suite, size, rival)), ours(suite, size));
    let growth = |suite, from, to| ratio(ours(suite, to), ours(suite, from));
    let call = |suite, size| exact((suite, size, Specular), |t| Some(t.tactic_ms.median));
    let slowdown = |suite, size| ratio(call(suite, size), call(suite, 0));

    let over_floor = ratio(ours("shuffle", 1024), total(("shuffle", 1024, Floor)));
    let engine = exact(("shuffle", 1024, Specular), |t| Some(t.engine_peak_kb? as f64 / 1024.0));
    let [cold, warm] = ["first-call", "shuffle"]
        .map(|suite| part((suite, 8, Specular), |t| Some(t.total_ms.median)));
    let first_call = cold.zip(warm).map(|(cold, warm)| Figure::Exactly(cold - warm));

    let targets = [
        ("shuffle, 1,024 atoms: cost over the floor", "×", AtMost(8.0), over_floor),
        ("the same, long-term goal", "×", AtMost(3.0), over_floor),
        ("shuffle: cost of 1,024 atoms over 256", "×", AtMost(6.0), growth("shuffle", 256, 1024)),
        ("shuffle, 8 atoms: speed-up on iframe", "×", AtLeast(20.0), against("shuffle", 8, Iframe)),
        ("shuffle, 32 atoms: speed-up on iframe", "×", AtLeast(100.0), against("shuffle", 32, Iframe)),
        ("shuffle, 1,024 atoms: the engine's memory", " MB", AtMost(50.0), engine),
        ("list, 256 cells: cost over the shuffle of 256", "×", AtMost(10.0), ratio(ours("list", 256), ours("shuffle", 256))),
        ("proof-mode, 32 hypotheses: speed-up on iframe", "×", AtLeast(30.0), against("proof-mode", 32, Iframe)),
        ("first-call: extra over the shuffle of 8", " ms", AtMost(10.0), first_call),
        ("hypotheses: a call with 500 over one with none", "×", AtMost(2.0), slowdown("hypotheses", 500)),
        ("hints: a call with 1,000 over one with none", "×", AtMost(1.2), slowdown("hints", 1000)),
        ("straight-line: cost of 1,024 operations over 256", "×", AtMost(6.0), growth("straight-line", 256, 1024)),
        ("heaplang, 16 operations: speed-up on wp-script", "×", AtLeast(100.0), against("heaplang", 16, WpScript)),
        ("heaplang: cost of 64 operations over 16", "×", AtMost(6.0), growth("heaplang", 16, 64)),
        ("heaplang: cost of 256 operations over 64", "×", AtMost(6.0), growth("heaplang", 64, 256)),
    ];
    let target = |(name, unit, bound, measured)| {
        Target { name, unit, bound, measured, verdict: verdict(bound, measured) }
    };
    targets.into_iter().map(target).collect()
}

#[cfg(test)]
mod tests {
    use super::Bound::{AtLeast, AtMost};
    use super::Figure::{Exactly, Over};
    use super::*;

    #[test]
    fn both_sides_of_a_ratio_are_judged_and_nothing_else() {
        assert!(is_judged(("shuffle", 32, Specular)) && is_judged(("shuffle", 32, Iframe)));
        assert!(!is_judged(("shuffle", 32, Floor)) && !is_judged(("list", 8, Specular)));
    }

    #[test]
    fn a_time_out_settles_a_target_in_one_direction_only() {
        for (bound, measured, expected) in [
            (AtLeast(20.0), Some(Exactly(20.0)), Verdict::Met),
            (AtLeast(20.0), Some(Exactly(19.9)), Verdict::Missed),
            (AtLeast(20.0), Some(Over(25.0)), Verdict::Met),
            (AtLeast(20.0), Some(Over(5.0)), Verdict::Undecided),
            (AtMost(8.0), Some(Exactly(8.0)), Verdict::Met),
            (AtMost(8.0), Some(Over(9.0)), Verdict::Missed),
            (AtMost(8.0), Some(Over(2.0)), Verdict::Undecided),
            (AtMost(8.0), None, Verdict::NotMeasured),
        ] {
            assert_eq!(verdict(bound, measured), expected, "{bound:?} {measured:?}");
        }
    }
}
