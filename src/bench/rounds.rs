//! The rounds in which one row was measured, and their median.

use super::results::{Outcome, Quartiles, Timing};
use super::sample::Sample;

pub fn summary(samples: &[Sample], coq_peak_kb: Option<u64>) -> Outcome {
    match Timing::of(samples, coq_peak_kb) {
        Some(timing) => Outcome::Timed(Box::new(timing)),
        None => Outcome::Error { message: "no sample was taken".to_owned() },
    }
}

/// Whether more rounds, up to `planned`, could still give the row a time.
pub fn is_open(rounds: &[Outcome], planned: usize) -> bool {
    let late = rounds.iter().filter(|round| matches!(round, Outcome::TimeOut)).count();
    2 * late < planned && rounds.iter().all(|round| matches!(round, Outcome::Timed(_) | Outcome::TimeOut))
}

/// Each time is the median over the rounds, in which a time-out counts as slower than any time.
/// An error in any round is the outcome.
pub fn median(rounds: Vec<Outcome>) -> Outcome {
    let (mut timings, mut late) = (Vec::new(), 0);
    for round in rounds {
        match round {
            Outcome::Timed(timing) => timings.push(*timing),
            Outcome::TimeOut => late += 1,
            other => return other,
        }
    }
    combine(&timings, late).map_or(Outcome::TimeOut, |timing| Outcome::Timed(Box::new(timing)))
}

fn combine(timings: &[Timing], late: usize) -> Option<Timing> {
    let middle = |read: &dyn Fn(&Timing) -> Option<f64>| {
        let values = timings.iter().filter_map(read).chain(std::iter::repeat_n(f64::INFINITY, late));
        Some(Quartiles::of(values)?.median).filter(|median| median.is_finite())
    };
    let time = |read: fn(&Timing) -> Option<Quartiles>| {
        Some(Quartiles {
            lower: middle(&|timing| Some(read(timing)?.lower))?,
            median: middle(&|timing| Some(read(timing)?.median))?,
            upper: middle(&|timing| Some(read(timing)?.upper))?,
        })
    };
    let most = |read: fn(&Timing) -> Option<u64>| timings.iter().filter_map(read).max();
    Some(Timing {
        samples: timings.iter().map(|timing| timing.samples).sum(),
        total_ms: time(|timing| Some(timing.total_ms))?,
        tactic_ms: time(|timing| Some(timing.tactic_ms))?,
        qed_ms: time(|timing| timing.qed_ms),
        reify_ms: time(|timing| timing.reify_ms),
        search_ms: time(|timing| timing.search_ms),
        transport_ms: time(|timing| timing.transport_ms),
        build_ms: time(|timing| timing.build_ms),
        clock_ms: middle(&|timing| Some(timing.clock_ms))?,
        term_nodes: most(|timing| timing.term_nodes),
        coq_peak_kb: most(|timing| timing.coq_peak_kb),
        engine_peak_kb: most(|timing| timing.engine_peak_kb),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `None` is a time-out.
    fn rounds(totals: &[Option<f64>]) -> Vec<Outcome> {
        let timed = |tactic| summary(&[Sample { tactic, ..Sample::default() }], None);
        totals.iter().map(|total| total.map_or(Outcome::TimeOut, timed)).collect()
    }

    #[test]
    fn a_row_gets_the_median_of_its_rounds_and_a_time_out_is_the_slowest() {
        for (totals, expected) in [
            (&[Some(4.0)][..], Some(4.0)),
            (&[Some(9.0), Some(1.0), Some(2.0)], Some(2.0)),
            (&[None, Some(1.0), Some(2.0)], Some(2.0)),
            (&[None, Some(1.0), None], None),
            (&[None], None),
        ] {
            let outcome = median(rounds(totals));
            assert_eq!(outcome.timing().map(|timing| timing.total_ms.median), expected, "{totals:?}");
            assert_eq!(outcome.status(), if expected.is_some() { "timed" } else { "time-out" });
        }
    }

    #[test]
    fn an_error_or_a_majority_of_time_outs_ends_the_rounds() {
        assert!(is_open(&rounds(&[None, Some(1.0)]), 3) && !is_open(&rounds(&[None, None]), 3));
        let mut failed = rounds(&[Some(1.0)]);
        failed.push(Outcome::Error { message: String::new() });
        assert!(!is_open(&failed, 3));
        assert_eq!(median(failed).status(), "error");
    }
}
