//! Solving a stored problem, with everything about the outcome in print.

use crate::call::{Times, defined_evars};
use crate::gallina::assemble;
use crate::import::Dangling;
use crate::message::Message;
use crate::print::Printer;
use crate::problem::{Problem, attempt};
use specular_engine::cancellation::{Finding, Inference};
use specular_engine::goal::{Failure, Mode};
use specular_engine::{Context, HoleKind, Logic, Term};
use std::time::Instant;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Solved,
    Residual,
    Unsupported,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub status: Status,
    /// The goal, before any evar has a value.
    pub goal: String,
    /// The atoms cancelled, left and right.
    pub pairs: Vec<(String, String)>,
    /// The goal's evars (`?a`) and the witnesses of its existentials, with their values.
    pub values: Vec<(String, String)>,
    /// The hints applied, in order, each with its atom; an evaluator has its instruction.
    pub hints: Vec<(String, String)>,
    /// What is left: atoms on either side, and pure facts.
    pub left: Vec<String>,
    pub right: Vec<String>,
    pub facts: Vec<String>,
    /// Why the goal is not solved, on several lines; empty if it is.
    pub reason: String,
    /// Those cancelled and those left; for a block, those of its precondition.
    pub atoms: usize,
    /// Distinct terms in the problem, and in the proof.
    pub problem_nodes: usize,
    pub proof_nodes: usize,
    pub times: Times,
    pub gallina: Option<String>,
}

impl Problem {
    pub fn analyze(self, wants_gallina: bool) -> Result<Report, Dangling> {
        let (start, problem_nodes) = (Instant::now(), self.nodes.len());
        self.open(|cx, task| {
            let reify = start.elapsed();
            let printer = Printer::new(cx);
            let mut report = Report {
                status: Status::Solved,
                goal: printer.readable(cx, task.goal),
                pairs: Vec::new(),
                values: Vec::new(),
                hints: Vec::new(),
                left: Vec::new(),
                right: Vec::new(),
                facts: Vec::new(),
                reason: String::new(),
                atoms: 0,
                problem_nodes,
                proof_nodes: 0,
                times: Times { reify, ..Times::default() },
                gallina: None,
            };
            let start = Instant::now();
            let (task, verdict) = attempt(cx, task);
            report.times.search = start.elapsed();
            for (evar, value) in defined_evars(cx) {
                report.values.push((printer.unresolved(cx, evar), printer.readable(cx, value)));
            }
            match verdict {
                Ok(proof) => {
                    report.add_inferences(cx, &printer, &proof.deeds);
                    let start = Instant::now();
                    let term = assemble(cx, proof.term, task.goal, 0);
                    report.times.emit = start.elapsed();
                    report.add_proof(cx, &printer, term);
                    report.gallina = wants_gallina.then(|| printer.gallina(cx, term));
                }
                Err(failure) => {
                    report.status =
                        if matches!(failure, Failure::Unsupported) { Status::Unsupported } else { Status::Residual };
                    let message = Message::failure(cx, task, &failure);
                    report.reason = printer.message(cx, &message);
                    if let Failure::Unproved { findings, deeds: inferences, .. } = failure {
                        report.add_inferences(cx, &printer, &inferences);
                        report.add_findings(cx, &printer, &findings);
                    }
                }
            }
            report.atoms = match task.mode {
                Mode::Exec => atoms_on_the_left(cx, task.goal).unwrap_or(0),
                _ => 2 * report.pairs.len() + report.left.len() + report.right.len(),
            };
            report
        })
    }
}

fn atoms_on_the_left(cx: &mut Context, goal: Term) -> Option<usize> {
    let goal = cx.expose(goal);
    let (relation, [left, _]) = cx.store.split_last(goal)?;
    Some(Logic::of_relation(cx, relation)?.atoms(cx, left).len())
}

impl Report {
    fn add_inferences(&mut self, cx: &mut Context, printer: &Printer, inferences: &[Inference]) {
        for inference in inferences {
            match inference {
                Inference::Cancelled { left, right } => {
                    self.pairs.push((printer.readable(cx, *left), printer.readable(cx, *right)))
                }
                Inference::Refined { name, atom, .. } => {
                    self.hints.push((name.to_string(), printer.readable(cx, *atom)))
                }
                Inference::Accessed { instruction, evaluator } => {
                    self.hints.push((evaluator.to_string(), printer.readable(cx, *instruction)))
                }
                Inference::Witness { name, value } => {
                    self.values.push((name.to_string(), printer.readable(cx, *value)))
                }
                _ => {}
            }
        }
    }

    fn add_findings(&mut self, cx: &mut Context, printer: &Printer, findings: &[Finding]) {
        for finding in findings {
            match finding {
                Finding::Unmatched { atom, .. } => self.right.push(printer.readable(cx, *atom)),
                Finding::Unused(atoms) | Finding::Extra(atoms) => {
                    self.left.extend(atoms.iter().map(|&atom| printer.readable(cx, atom)))
                }
                Finding::Unproved(fact) => self.facts.push(printer.readable(cx, *fact)),
                _ => {}
            }
        }
    }

    /// Measures a proof, and lists the goals that it leaves, as symbolic execution does.
    fn add_proof(&mut self, cx: &mut Context, printer: &Printer, proof: Term) {
        let mut goals = Vec::new();
        cx.store.walk(proof, |part| {
            self.proof_nodes += 1;
            let is_goal =
                cx.holes.get(&cx.store.head(part)).is_some_and(|hole| matches!(hole.kind, HoleKind::Goal { .. }));
            goals.extend(cx.store.spine(part).1.first().copied().filter(|_| is_goal));
            true
        });
        goals.dedup();
        if !goals.is_empty() {
            self.status = Status::Residual;
            self.reason = "These goals remain.".into();
            self.facts.extend(goals.into_iter().map(|goal| printer.readable(cx, goal)));
        }
    }
}
