//! Seeded lemmas that mix the features of Coq which a proof term can get wrong. Every call that succeeds must pass
//! `Qed`, and every call that fails must do so with a message of Specular's own.
//!
//! `SPECULAR_SEEDS=FROM..TO` chooses the seeds, and `SPECULAR_COQ=8.20` one version of Coq. With `--nocapture` the
//! test prints how the calls ended.

#[path = "../common/mod.rs"]
mod common;
mod context;
mod goal;
mod hint;
mod lemma;
mod mutate;
mod session;
mod term;
mod vocabulary;

use common::Coq;
use lemma::{Lemma, Logic};
use session::{Transcript, error_in};
use std::env;
use std::ops::Range;

const DEFAULT_SEEDS: Range<u64> = 0..300;
/// These make rare mixtures: a scheme in a polymorphic lemma, a universe lowered to `Set`, several spare variables.
const RARE_SEEDS: [u64; 6] = [1986, 6317, 6884, 7164, 7365, 8722];
/// The lemmas for one Coq process.
const BATCH: usize = 400;
/// Of fewer lemmas than this, the shares say nothing.
const SAMPLE: usize = 200;

/// How a call may say that the goal does not follow.
const REFUSALS: &[&str] = &[
    "The entailment was not proved",
    "The equivalence was not proved",
    "The goal does not follow from any hypothesis",
];
const REJECTION: &str = "Coq rejected the proof that was found";
const INTERNAL: &[&str] = &["Anomaly", "answered nonsense", "The Specular engine", "Not_found", "Uncaught", "panicked"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    Solved,
    /// A success of `sep_cancel` or `sep_frame`, which need no goal that holds.
    Cancelled,
    Refused,
    /// The call found a proof, had Coq check it, and failed.
    Rejected,
}

/// How the call ended, or the fault and the output that shows it.
fn judge(lemma: &Lemma, Transcript { opening, call, closing }: &Transcript) -> Result<Ending, String> {
    if error_in(opening).is_some() {
        return Err(format!("an error before the call\n{opening}"));
    }
    if let Some(output) =
        [opening, call, closing].iter().find(|output| INTERNAL.iter().any(|sign| output.contains(sign)))
    {
        return Err(format!("an internal error\n{output}"));
    }
    let ending = match error_in(call) {
        None if ["sep_cancel", "sep_frame"].iter().any(|name| lemma.call.starts_with(name)) => Ending::Cancelled,
        None => Ending::Solved,
        Some(message) if message.starts_with(REJECTION) => {
            println!("--- seed {}: {message}\n\n{lemma}\n", lemma.seed);
            Ending::Rejected
        }
        Some(message) if message.contains("Illegal application") => return Err(format!("a raw type error\n{call}")),
        Some(message) if REFUSALS.iter().any(|start| message.starts_with(start)) => Ending::Refused,
        Some(_) => return Err(format!("an unknown failure\n{call}")),
    };
    match error_in(closing) {
        Some(_) => Err(format!("an error after the call ({ending:?})\n{closing}")),
        None => Ok(ending),
    }
}

fn seeds() -> Vec<u64> {
    let Ok(text) = env::var("SPECULAR_SEEDS") else { return DEFAULT_SEEDS.chain(RARE_SEEDS).collect() };
    let range = text.split_once("..").and_then(|(from, to)| Some(from.parse().ok()?..to.parse().ok()?));
    let range: Option<Range<u64>> = range.filter(|range| !range.is_empty());
    range.unwrap_or_else(|| panic!("SPECULAR_SEEDS is {text}, not like 0..300")).collect()
}

fn is_chosen(coq: Coq) -> bool {
    let Ok(name) = env::var("SPECULAR_COQ") else { return true };
    assert!(Coq::ALL.iter().any(|coq| coq.name() == name), "SPECULAR_COQ is {name}, not 8.16, 8.20 or 9");
    coq.name() == name
}

fn check(coq: Coq, lemma: fn(u64) -> Lemma) {
    if !is_chosen(coq) {
        return;
    }
    let lemmas: Vec<Lemma> = seeds().into_iter().map(lemma).collect();
    let (mut endings, mut faults) = (Vec::new(), Vec::new());
    for logic in [Logic::Heap, Logic::Iris] {
        let lemmas: Vec<&Lemma> = lemmas.iter().filter(|lemma| lemma.logic == logic).collect();
        for batch in lemmas.chunks(BATCH) {
            for (lemma, transcript) in batch.iter().zip(session::check(coq, batch)) {
                let transcript = transcript.map_err(|output| format!("Coq stopped\n{output}"));
                match transcript.and_then(|transcript| judge(lemma, &transcript)) {
                    Ok(ending) => endings.push((lemma.seed, ending)),
                    Err(fault) => {
                        println!("--- seed {} on Coq {}: {fault}\n\n{lemma}\n", lemma.seed, coq.name());
                        faults.push(lemma.seed);
                    }
                }
            }
        }
    }

    let ending_in = |wanted| endings.iter().filter(|(_, ending)| *ending == wanted).map(|(seed, _)| *seed).collect();
    let [solved, cancelled, refused, rejected]: [Vec<u64>; 4] =
        [Ending::Solved, Ending::Cancelled, Ending::Refused, Ending::Rejected].map(ending_in);
    let (total, solved, cancelled, refused) = (lemmas.len(), solved.len(), cancelled.len(), refused.len());
    let summary = format!(
        "of {total} calls on Coq {}, {solved} solved their goal, {cancelled} cancelled and {refused} failed; \
         Coq rejected the proofs for the seeds {rejected:?}",
        coq.name()
    );
    println!("{summary}");
    assert!(faults.is_empty(), "{} faults, for the seeds {faults:?}", faults.len());
    if total >= SAMPLE {
        assert!(rejected.len() * 100 < total, "too many proofs are rejected: {summary}");
        assert!(solved.min(cancelled).min(refused) * 8 > total, "the sample is lopsided: {summary}");
    }
}

#[test]
fn calls_keep_their_promise_on_8_16() {
    check(Coq::V8_16, Lemma::random);
}

#[test]
fn calls_keep_their_promise_on_8_20() {
    check(Coq::V8_20, Lemma::random);
}

#[test]
fn calls_keep_their_promise_on_9() {
    check(Coq::V9, Lemma::random);
}

#[test]
fn the_driver_keeps_its_promise_on_8_16() {
    check(Coq::V8_16, Lemma::for_the_driver);
}

#[test]
fn the_driver_keeps_its_promise_on_8_20() {
    check(Coq::V8_20, Lemma::for_the_driver);
}

#[test]
fn the_driver_keeps_its_promise_on_9() {
    check(Coq::V9, Lemma::for_the_driver);
}
