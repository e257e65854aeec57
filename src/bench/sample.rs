//! One timed proof: the sentences that clock it, and the reading of their output.

use std::time::{Duration, Instant};

use super::Error;
use super::coqc::{Coqc, Event, Next};

/// The wait for what is not timed: loading libraries, stating a goal, a user's other proofs.
pub const SETUP_LIMIT: Duration = Duration::from_secs(600);

/// Times in milliseconds.
#[derive(Clone, Default)]
pub struct Sample {
    /// Between two clocks with nothing in between.
    pub idle: f64,
    pub reify: Option<f64>,
    pub tactic: f64,
    pub qed: Option<f64>,
    pub nodes: Option<u64>,
    /// The engine's own figures, where `Sep Profile` was set. Printing them spoils the other times.
    pub profile: Option<Vec<(String, f64)>>,
    pub profiled: bool,
    pub unproved: bool,
    /// The hint databases that were listed since the last sample.
    pub databases: Vec<String>,
}

impl Sample {
    pub fn total(&self) -> f64 {
        self.tactic + self.qed.unwrap_or(0.0)
    }
}

/// The sentences from the start of the tactic to the end of the proof. `abandon`, if given, is
/// the command that ends the proof in place of a timed `Qed`.
pub fn clocked(reify: Option<&str>, tactic: &str, abandon: Option<&str>, profiled: bool) -> String {
    let clock = |label: &str| format!("Sep Clock \"{label}\". ");
    let mut text = String::new();
    if profiled {
        text += &format!("Set Sep Profile. {}", clock("profiled"));
    }
    text += &(clock("idle") + &clock("start"));
    if let Some(reify) = reify {
        text += &format!("{reify} {}", clock("reify"));
    }
    text += &format!("{tactic} {}", clock("tactic"));
    text += &match abandon {
        Some(command) => format!("{command} "),
        None => format!("Sep Size. {}Qed. {}", clock("sized"), clock("qed")),
    };
    if profiled {
        text += "Unset Sep Profile. ";
    }
    text + clock("end").trim_end()
}

pub enum Reading {
    Sample(Sample),
    TimedOut,
    Failed(String),
}

/// Waits for the next proof that [`clocked`] wrote. `limit` bounds its tactic plus `Qed`.
pub fn read(coqc: &mut Coqc, limit: Duration) -> Result<Reading, Error> {
    let mut sample = Sample::default();
    let (mut previous, mut started) = (0.0, None);
    let mut deadline = Instant::now() + SETUP_LIMIT;
    loop {
        let (label, micros) = match coqc.next(deadline)? {
            Next::Event(Event::Clock { label, micros }) => (label, micros),
            Next::Event(Event::Size(nodes)) => {
                sample.nodes = Some(nodes);
                continue;
            }
            Next::Event(Event::Profile(fields)) => {
                sample.profile = Some(fields);
                continue;
            }
            Next::Event(Event::Unproved) => {
                sample.unproved = true;
                continue;
            }
            Next::Event(Event::Database(name)) => {
                sample.databases.push(name);
                continue;
            }
            Next::Late if started.is_some() => return Ok(Reading::TimedOut),
            Next::Late => {
                let seconds = SETUP_LIMIT.as_secs();
                let reason = format!("Coq did not reach the goal in {seconds} s");
                return Ok(Reading::Failed(reason));
            }
            Next::Finished => return Ok(Reading::Failed("Coq printed no clock".to_owned())),
            Next::Failed(message) => return Ok(Reading::Failed(message)),
        };
        let since = |earlier: f64| (micros - earlier).max(0.0) / 1000.0;
        match (label.as_str(), started) {
            ("profiled", _) => sample.profiled = true,
            ("start", _) => {
                sample.idle = since(previous);
                started = Some(micros);
                deadline = Instant::now() + limit;
            }
            ("reify", Some(start)) => sample.reify = Some(since(start)),
            ("tactic", Some(start)) => {
                sample.tactic = since(start);
                deadline = Instant::now() + SETUP_LIMIT;
            }
            ("sized", _) => {
                let spent = Duration::from_secs_f64(sample.tactic / 1000.0);
                deadline = Instant::now() + limit.saturating_sub(spent);
            }
            ("qed", _) => sample.qed = Some(since(previous)),
            ("end", _) if sample.total() > limit.as_secs_f64() * 1000.0 => {
                return Ok(Reading::TimedOut);
            }
            ("end", _) => return Ok(Reading::Sample(sample)),
            _ => {}
        }
        previous = micros;
    }
}
