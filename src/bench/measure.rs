//! Measures the suites: a Coq process for each goal and contestant, repeating one lemma.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use specular_bridge::toplevel::Options;

use super::Error;
use super::case::{Case, Contestant};
use super::coqc::{Coqc, Next};
use super::results::{Group, Outcome, Row};
use super::rounds;
use super::sample::{self, Reading, Sample};
use super::suite::{Heat, Suite};
use super::targets::is_judged;
use crate::setup::Coq;

/// How long to keep sampling.
pub struct Effort {
    /// The bound on one tactic with its `Qed`.
    pub timeout: Duration,
    /// Sampling ends after this long, once there are `wanted` samples or they took twice as long.
    pub budget: Duration,
    pub wanted: usize,
    /// Repetitions under `Sep Profile`, for Specular's phases.
    pub profiled: usize,
    /// How often the rows that a target depends on are measured. Each reports the median.
    pub rounds: usize,
}

const MOST_REPETITIONS: usize = 64;

/// Warming up and the collector's pauses are lost in a sample that is slower than this.
const SLOW_MS: f64 = 1000.0;

pub struct Bench<'a> {
    pub effort: Effort,
    /// Where the Coq files are written.
    pub folder: &'a Path,
    pub progress: ProgressBar,
    pub coq: &'a Coq,
}

impl Bench<'_> {
    pub fn write(&self, name: &str, text: &str) -> Result<PathBuf, Error> {
        let path = self.folder.join(name);
        fs::write(&path, text).map_err(|error| Error::Write(path.clone(), error))?;
        Ok(path)
    }

    /// Coq's complaint about `text`, if it has one.
    pub fn complaint(&self, text: &str, options: &Options) -> Result<Option<String>, Error> {
        let mut coqc = Coqc::start(self.coq, &self.write("Probe.v", text)?, options)?;
        loop {
            match coqc.next(Instant::now() + sample::SETUP_LIMIT)? {
                Next::Event(_) => {}
                Next::Finished => return Ok(None),
                Next::Failed(message) => return Ok(Some(message)),
                Next::Late => return Ok(Some("Coq does not answer".to_owned())),
            }
        }
    }

    /// Names the work that starts. A terminal gets a bar, a log a line.
    pub fn announce(&self, work: String) {
        if self.progress.is_hidden() {
            let (done, all) = (self.progress.position(), self.progress.length());
            eprintln!("[{}/{}] {work}", done + 1, all.unwrap_or(0));
        }
        self.progress.set_message(work);
    }

    /// The sizes must rise. A shared host can halve its speed for seconds, which would spoil a
    /// ratio of two single rounds, so each later round goes through the judged rows in turn.
    pub fn suite(&self, suite: &Suite, heats: &[Heat]) -> Result<Group, Error> {
        let work =
            |size, contestant: Contestant| format!("{}, {size} {}: {}", suite.name, suite.unit, contestant.name());
        let mut cells = Vec::new();
        let mut timed_out = Vec::new();
        for Heat { size, contestants } in heats {
            for &contestant in contestants {
                let outcome = if timed_out.contains(&contestant) {
                    Outcome::Skipped
                } else {
                    self.announce(work(*size, contestant));
                    self.goal(suite, *size, contestant)?
                };
                if matches!(outcome, Outcome::TimeOut) {
                    timed_out.push(contestant);
                }
                self.progress.inc(1);
                cells.push((*size, contestant, vec![outcome]));
            }
        }
        for round in 2..=self.effort.rounds {
            for (size, contestant, outcomes) in &mut cells {
                if is_judged((suite.name, *size, *contestant)) && rounds::is_open(outcomes, self.effort.rounds) {
                    self.progress.set_message(format!("{}, round {round}", work(*size, *contestant)));
                    outcomes.push(self.goal(suite, *size, *contestant)?);
                }
            }
        }
        let rows = cells.into_iter().map(|(size, contestant, outcomes)| Row {
            size,
            lemma: None,
            contestant: contestant.name().to_owned(),
            outcome: rounds::median(outcomes),
        });
        Ok(Group { name: suite.name.to_owned(), about: suite.about.to_owned(), unit: suite.unit, rows: rows.collect() })
    }

    fn goal(&self, suite: &Suite, size: usize, contestant: Contestant) -> Result<Outcome, Error> {
        let profiled = match contestant {
            Contestant::Specular if !suite.cold => self.effort.profiled,
            _ => 0,
        };
        let (processes, repetitions) = match suite.cold {
            true => (self.effort.wanted, 1),
            false => (1, MOST_REPETITIONS),
        };
        let name = format!("{}_{size}_{}.v", suite.name, contestant.name()).replace('-', "_");
        let text = self.script(&suite.case(size, contestant), repetitions, profiled);
        let file = self.write(&name, &text)?;
        let (mut samples, mut peak_kb) = (Vec::new(), None);
        for _ in 0..processes {
            let mut coqc = Coqc::start(self.coq, &file, &Options::default())?;
            let mut began = Instant::now();
            for repetition in 0..repetitions {
                let sample = match sample::read(&mut coqc, self.effort.timeout)? {
                    Reading::Sample(sample) => sample,
                    Reading::TimedOut => return Ok(Outcome::TimeOut),
                    Reading::Failed(message) => return Ok(Outcome::Error { message }),
                };
                if repetition == 0 {
                    (began, peak_kb) = (Instant::now(), coqc.peak_kb());
                    if !suite.cold && sample.total() < SLOW_MS.max(self.effort.timeout.as_secs_f64() * 1000.0 / 4.0) {
                        continue;
                    }
                }
                samples.push(sample);
                if repetition >= profiled && self.enough(&samples, began.elapsed()) {
                    break;
                }
            }
        }
        Ok(rounds::summary(&samples, peak_kb))
    }

    /// The profiled repetitions follow the first, which warms up.
    pub fn script(&self, case: &Case, repetitions: usize, profiled: usize) -> String {
        let mut text = case.preamble.clone();
        for repetition in 0..repetitions {
            let proof = sample::clocked(
                case.reify.as_deref(),
                &case.tactic,
                case.fails.then_some("Abort."),
                (1..=profiled).contains(&repetition),
            );
            text += &format!("\n{}{proof}\n", case.opening(&format!("run{repetition}"), &self.coq.version));
        }
        let sections = case.preamble.lines().rev();
        for name in sections.filter_map(|line| line.strip_prefix("Section ")) {
            text += &format!("End {name}\n");
        }
        text
    }

    /// Judges slowness by the fastest sample, so that one pause of Coq's collector cannot end the sampling.
    fn enough(&self, samples: &[Sample], elapsed: Duration) -> bool {
        let totals = || samples.iter().filter(|sample| !sample.profiled).map(Sample::total);
        let (count, fastest) = (totals().count(), totals().reduce(f64::min).unwrap_or(0.0));
        elapsed > self.effort.budget && count >= self.effort.wanted
            || count as f64 * fastest > SLOW_MS.max(2000.0 * self.effort.budget.as_secs_f64())
    }
}
