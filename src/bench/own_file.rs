//! Times tactics on the goals of a user's file.
//!
//! Renamed copies of each proof go before the original, so the rest of the file sees no change.

use specular_bridge::toplevel::Options;

use super::Error;
use super::case::Contestant;
use super::coqc::Coqc;
use super::measure::Bench;
use super::results::{Group, Outcome, Row};
use super::rounds::summary;
use super::sample::{self, Reading, Sample};
use super::sites::{self, Site};
use crate::coqfile::{Edit, Project, Source, apply};

const FILE_NAME: &str = "SpecularBench.v";

/// One tactic on one goal.
struct Trial<'a> {
    site: &'a Site,
    name: &'a str,
    tactic: &'a str,
    /// Set once the trial has ended badly.
    outcome: Option<Outcome>,
    samples: Vec<Sample>,
}

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// Learns which tactics close which goals, with no error that would stop Coq.
    Probe,
    Time,
}

struct OwnFile<'a> {
    bench: &'a Bench<'a>,
    text: &'a str,
    header: String,
    options: &'a Options,
}

pub fn measure(
    bench: &Bench,
    source: &Source,
    project: &Project,
    contestants: &[Contestant],
    tactics: &[String],
) -> Result<Group, Error> {
    let sites = sites::find(source.body());
    if sites.is_empty() {
        return Err(Error::NoGoals(source.path.clone()));
    }
    let mut file =
        OwnFile { bench, text: source.body(), header: project.preamble.join(" ") + " ", options: &project.options };
    bench.progress.set_length(1);
    bench.announce(format!("checking {}", source.path.display()));
    let uses_iris = file.uses_iris(source)?;
    bench.progress.inc(1);
    file.header += "From Specular Require Import Tactics. ";
    if uses_iris {
        file.header += "From Specular Require Import Iris. \
            From Specular.Bench Require Reflective Stepwise Frame. ";
    }
    let calls = file.calls(&sites)?;
    let mut trials = Vec::new();
    for (site, call) in sites.iter().zip(&calls) {
        let built_in = contestants
            .iter()
            .filter_map(|&contestant| Some((contestant.name(), tactic_of(contestant, call, uses_iris)?)));
        let given = tactics.iter().map(|tactic| (tactic.as_str(), tactic.as_str()));
        trials.extend(built_in.chain(given).map(|(name, tactic)| Trial {
            site,
            name,
            tactic,
            outcome: None,
            samples: Vec::new(),
        }));
    }
    for pass in [Pass::Probe, Pass::Time] {
        let live = trials.iter_mut().filter(|trial| trial.outcome.is_none());
        let mut live: Vec<&mut Trial> = live.collect();
        bench.progress.inc_length(live.len() as u64);
        let mut done = 0;
        while done < live.len() {
            done += file.run(pass, &mut live[done..])?;
        }
    }
    let rows = trials.into_iter().map(|trial| Row {
        size: source.place(source.start() + trial.site.offset).line,
        lemma: trial.site.lemma.clone(),
        contestant: trial.name.to_owned(),
        outcome: (trial.outcome).unwrap_or_else(|| summary(&trial.samples, None)),
    });
    Ok(Group {
        name: source.path.display().to_string(),
        about: "The goals that are left at each `Admitted` or final `sep_solve`. \
            Qed checks the whole proof."
            .to_owned(),
        unit: "line",
        rows: rows.collect(),
    })
}

/// The rivals know only Iris; the floor and aac_reflexivity need declarations for each logic.
fn tactic_of(contestant: Contestant, call: &str, uses_iris: bool) -> Option<&str> {
    Some(match contestant {
        Contestant::Specular => call,
        Contestant::LtacReflective if uses_iris => {
            "Specular.Bench.Reflective.reflective_reify; Specular.Bench.Reflective.reflective_check"
        }
        Contestant::LtacStepwise if uses_iris => "Specular.Bench.Stepwise.stepwise_solve",
        Contestant::Iframe if uses_iris => "Specular.Bench.Frame.frame_solve",
        _ => return None,
    })
}

impl OwnFile<'_> {
    /// Fails if Coq does not accept the file as it is.
    fn uses_iris(&self, source: &Source) -> Result<bool, Error> {
        let complaint = |ending: &str| {
            let text = format!("{}{}{ending}", self.header.trim_start(), self.text);
            self.bench.complaint(&text, self.options)
        };
        if complaint("\nCheck iris.bi.interface.bi.")?.is_none() {
            return Ok(true);
        }
        let Some(message) = complaint("")? else {
            return Ok(false);
        };
        // Coq's message names our copy.
        let from_line = message.split_once("\", ").map(|(_, rest)| rest);
        let message = from_line.unwrap_or(&message).to_owned();
        Err(Error::Refused(source.path.clone(), message))
    }

    /// Specular's tactic at each site: the file's own, or else one with every hint database there, as in `prove`.
    fn calls(&self, sites: &[Site]) -> Result<Vec<String>, Error> {
        let listing = format!("Print Sep Hints. {} ", sample::clocked(None, "", Some(""), false));
        let admitted = sites.iter().filter(|site| site.call.is_none());
        let mut edits = vec![Edit::insert(0, self.header.clone())];
        edits.extend(admitted.map(|site| Edit::insert(site.offset, listing.clone())));
        let path = self.bench.write(FILE_NAME, &apply(self.text, 0..self.text.len(), &edits))?;
        let mut coqc = Coqc::start(self.bench.coq, &path, self.options)?;
        let mut call = |site: &Site| {
            if let Some(call) = &site.call {
                return Ok(call.clone());
            }
            // If Coq stops here, it also stops in the trials, which report the error.
            let Reading::Sample(mut sample) = sample::read(&mut coqc, sample::SETUP_LIMIT)? else {
                return Ok("sep_solve".to_owned());
            };
            sample.databases.retain(|name| name != "core");
            Ok(match &sample.databases[..] {
                [] => "sep_solve".to_owned(),
                names => format!("sep_solve with {}", names.join(" ")),
            })
        };
        sites.iter().map(&mut call).collect()
    }

    /// For each repetition of a trial, whether it is profiled. The first warms up.
    fn repetitions(&self, pass: Pass, trial: &Trial) -> Vec<bool> {
        let effort = &self.bench.effort;
        let ours = trial.name == Contestant::Specular.name();
        let profiled = if ours { effort.profiled } else { 0 };
        match pass {
            Pass::Probe => vec![false],
            Pass::Time => [vec![false; 1 + effort.wanted], vec![true; profiled]].concat(),
        }
    }

    fn script(&self, pass: Pass, trials: &[&mut Trial]) -> String {
        let mut edits = vec![Edit::insert(0, self.header.clone())];
        for (index, trial) in trials.iter().enumerate() {
            let solve = format!("solve [{}]", trial.tactic);
            let probe = format!("all: first [{solve} | idtac \"sep unproved\"].");
            for (repetition, profiled) in self.repetitions(pass, trial).into_iter().enumerate() {
                let ending = match pass {
                    Pass::Probe => sample::clocked(None, &probe, Some("Abort."), false),
                    Pass::Time => sample::clocked(None, &format!("all: {solve}."), None, profiled),
                };
                let approach = &trial.site.approach;
                let copy = format!("Lemma specular_bench_{index}_{repetition}{approach}{ending}\n");
                edits.push(Edit::insert(trial.site.start, copy));
            }
        }
        apply(self.text, 0..self.text.len(), &edits)
    }

    /// Runs trials until one stops Coq, and tells how many it got through.
    fn run(&self, pass: Pass, trials: &mut [&mut Trial]) -> Result<usize, Error> {
        let path = self.bench.write(FILE_NAME, &self.script(pass, trials))?;
        let mut coqc = Coqc::start(self.bench.coq, &path, self.options)?;
        for (index, trial) in trials.iter_mut().enumerate() {
            let verb = if pass == Pass::Probe { "trying" } else { "timing" };
            let lemma = trial.site.lemma.as_deref().unwrap_or("Goal");
            (self.bench).announce(format!("{verb} {} on {lemma}", trial.name));
            self.bench.progress.inc(1);
            for repetition in 0..self.repetitions(pass, trial).len() {
                let stop = match sample::read(&mut coqc, self.bench.effort.timeout)? {
                    Reading::Sample(sample) => {
                        if sample.unproved {
                            trial.outcome = Some(Outcome::Unproved);
                        } else if repetition > 0 {
                            trial.samples.push(sample);
                        }
                        continue;
                    }
                    Reading::TimedOut => Outcome::TimeOut,
                    // Goals remain out of focus, or evars without a value.
                    Reading::Failed(message) if message.contains("incomplete proof") => Outcome::Unproved,
                    Reading::Failed(message) => Outcome::Error { message },
                };
                trial.outcome = Some(stop);
                return Ok(index + 1);
            }
        }
        Ok(trials.len())
    }
}
