//! One call of a tactic or command, from Coq's request to the answer.

use crate::export::ForCoq;
use crate::gallina::{assemble, premise_of_reordering};
use crate::import::{Dangling, validate};
use crate::library::Library;
use crate::message::Message;
use crate::source::{Coq, Record, Source};
use crate::syntax::{Built, Entry, Id, Node, Piece};
use crate::table::Table;
use specular_engine as engine;
use specular_engine::goal::{Failure, Mode, Task};
use specular_engine::{Context, HintKind, Meta, Retry, Store, Term};
use std::cell::RefCell;
use std::time::{Duration, Instant};

#[derive(Clone, Debug)]
pub struct Request {
    pub mode: Mode,
    pub budget: u64,
    pub has_tactic: bool,
    pub wants_steps: bool,
    /// The sum, over the binders of the goal's context, of the size of its type times its position.
    pub context_weight: u64,
    /// The library's drawers to use.
    pub drawers: Vec<u32>,
    /// A node of the call's [`Table`].
    pub goal: Id,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Times {
    pub reify: Duration,
    pub search: Duration,
    pub emit: Duration,
}

#[derive(Debug)]
pub enum Verdict {
    /// The evars to define, each with its value, and then the goal's proof.
    Proved {
        evars: Vec<(Id, Id)>,
        proof: Id,
    },
    /// The hint is well formed.
    Accepted,
    Refused(Vec<Piece<Id>>),
}

pub struct Answer {
    pub nodes: Vec<Built>,
    pub verdict: Verdict,
    pub steps: Vec<Piece<Id>>,
    pub times: Times,
    /// The call's terms. Freeing them takes time, so it is best done once the answer is sent.
    pub spent: Spent,
}

#[derive(Default)]
pub struct Spent {
    _store: Store,
}

/// The goal's evars that have received a value.
pub(crate) fn defined_evars(cx: &mut Context) -> Vec<(Term, Term)> {
    let evars = (0..).map(Meta).zip(&cx.metas).filter(|(_, info)| info.is_evar && info.value.is_some());
    let evars: Vec<Meta> = evars.map(|(meta, _)| meta).collect();
    let terms = evars.into_iter().map(|meta| {
        let evar = cx.store.make(engine::Node::Meta(meta));
        (evar, cx.resolve(evar))
    });
    terms.collect()
}

fn export_pieces(export: &mut ForCoq, pieces: Vec<Piece<Term>>) -> Vec<Piece<Id>> {
    let convert = |piece| match piece {
        Piece::Text(text) => Piece::Text(text),
        Piece::Line(indentation) => Piece::Line(indentation),
        Piece::Term { term, locals, shows_implicits } => {
            Piece::Term { term: export.term(term), locals, shows_implicits }
        }
    };
    pieces.into_iter().map(convert).collect()
}

/// Runs `work` on the request's goal.
pub(crate) fn with_goal<R>(
    library: &Library,
    table: Table,
    request: Request,
    coq: &mut dyn Coq,
    renews: bool,
    work: impl FnOnce(&mut Context, Task, &RefCell<Record>) -> R,
) -> Result<R, Dangling> {
    let Table { mut store, metas, nodes, imported, origins, .. } = table;
    validate(nodes.len(), &[], [request.goal])?;
    let mut source = Source::new(library, &request.drawers, coq);
    source.resume(nodes, imported, origins);
    (source.has_tactic, source.renews) = (request.has_tactic, renews);
    let goal = source.import(&mut store, None, None, |importer| importer.term(request.goal));
    let record = source.record.clone();
    Ok(work(
        &mut Context::new(store, metas, &mut source),
        Task { mode: request.mode, goal, budget: request.budget },
        &record,
    ))
}

/// Runs a tactic.
pub fn answer(library: &Library, table: Table, request: Request, coq: &mut dyn Coq) -> Result<Answer, Dangling> {
    answer_again(library, table, request, Retry::default(), coq)
}

/// Runs a tactic whose earlier answer was not taken.
pub fn answer_again(
    library: &Library,
    table: Table,
    request: Request,
    retry: Retry,
    coq: &mut dyn Coq,
) -> Result<Answer, Dangling> {
    let (start, wants_steps, context_weight) = (Instant::now(), request.wants_steps, request.context_weight);
    let reify = table.time;
    with_goal(library, table, request, coq, true, |cx, task, record| {
        cx.set_retry(retry);
        let outcome = engine::goal::prove(cx, task);
        let search = start.elapsed();
        let inferences = match outcome.as_ref().map_err(Failure::cause) {
            Ok(engine::goal::Proof { deeds: inferences, .. }) | Err(Failure::Unproved { deeds: inferences, .. })
                if wants_steps =>
            {
                Some(Message::inferences(inferences))
            }
            _ => None,
        };
        let outcome = match outcome {
            Ok(proof) => {
                let premise = premise_of_reordering(cx, &proof);
                let term = assemble(cx, proof.term, task.goal, context_weight);
                Ok((defined_evars(cx), premise.map_or(term, |premise| cx.store.trusted(premise, term))))
            }
            Err(failure) => Err(Message::failure(cx, task, &failure).close(cx)),
        };
        let steps = inferences.map_or_else(Vec::new, |inferences| inferences.close(cx));
        let origins = &record.borrow().origins;
        let mut export = ForCoq::new(&cx.store, origins, &cx.holes);
        let verdict = match outcome {
            Ok((evars, proof)) => {
                let evars = evars.into_iter().map(|(evar, value)| (export.term(evar), export.term(value))).collect();
                Verdict::Proved { evars, proof: export.term(proof) }
            }
            Err(message) => Verdict::Refused(export_pieces(&mut export, message)),
        };
        let steps = export_pieces(&mut export, steps);
        let (nodes, times) = (export.nodes, Times { reify, search, emit: start.elapsed() - search });
        Answer { nodes, verdict, steps, times, spent: Spent { _store: std::mem::take(&mut cx.store) } }
    })
}

/// Says whether a lemma has the shape of a hint of this kind.
pub fn check_hint(
    library: &Library,
    kind: HintKind,
    entry: &Entry,
    nodes: Vec<Node>,
    coq: &mut dyn Coq,
) -> Result<Answer, Dangling> {
    validate(0, &nodes, [entry.proof, entry.statement])?;
    let (mut store, mut source) = (Store::default(), Source::new(library, &[crate::library::LAWS], coq));
    source.nodes = nodes;
    let (lemma, record) =
        (source.import(&mut store, None, None, |importer| importer.entry(entry)), source.record.clone());
    let cx = &mut Context::new(store, Vec::new(), &mut source);
    let refusal = engine::triggers(cx, kind, &lemma)
        .err()
        .map(|malformed| Message::malformed(&entry.name, kind, malformed).close(cx));
    let origins = &record.borrow().origins;
    let mut export = ForCoq::new(&cx.store, origins, &cx.holes);
    let verdict = refusal.map_or(Verdict::Accepted, |message| Verdict::Refused(export_pieces(&mut export, message)));
    Ok(Answer { nodes: export.nodes, verdict, steps: Vec::new(), times: Times::default(), spent: Spent::default() })
}
