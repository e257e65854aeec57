//! A goal with all that solving it needs, so that it can be solved with no Coq.

use crate::call::{Request, with_goal};
use crate::export::ForDump;
use crate::import::{Dangling, validate};
use crate::library::{LAWS, Library};
use crate::source::{Coq, NoCoq, Source, convert_question};
use crate::syntax::{Entry, Id, LemmaKind, Node, Question};
use crate::table::Table;
use specular_engine as engine;
use specular_engine::cancellation::Inference;
use specular_engine::goal::{Failure, Mode, Task, Verdict};
use specular_engine::{Category, Context, HintKind, Store};
use std::rc::Rc;

/// The steps of search allowed unless the user says otherwise.
pub const DEFAULT_BUDGET: u64 = 100_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub nodes: Vec<Node>,
    pub goal: Id,
    pub budget: u64,
    /// Laws and hints, each in order of priority.
    pub lemmas: Vec<(LemmaKind, Entry)>,
    /// The hypotheses, oldest first.
    pub facts: Vec<Entry>,
    /// The questions that Coq answered with a term. It refused any other.
    pub answers: Vec<(Question, Id)>,
}

/// Tries the tactics that fit a goal's form, and returns the task that applied.
pub(crate) fn attempt(cx: &mut Context, task: Task) -> (Task, Verdict) {
    if engine::goal::is_about_program(cx, task.goal) {
        let task = Task { mode: Mode::Auto, ..task };
        return (task, engine::goal::prove(cx, task));
    }
    for mode in [Mode::Exec, Mode::Solve, Mode::Assumption] {
        let (task, mark) = (Task { mode, ..task }, cx.mark());
        match engine::goal::prove(cx, task) {
            Err(Failure::Unsupported) => cx.undo(mark),
            Err(Failure::Unproved { .. }) if mode == Mode::Solve => {
                cx.undo(mark);
                let auto = Task { mode: Mode::Auto, ..task };
                if let Some(proof) = engine::goal::prove(cx, auto)
                    .ok()
                    .filter(|proof| !proof.deeds.iter().any(|inference| matches!(inference, Inference::Deferred(_))))
                {
                    return (auto, Ok(proof));
                }
                // The explanation speaks of the state that its own search leaves.
                cx.undo(mark);
                return (task, engine::goal::prove(cx, task));
            }
            verdict => return (task, verdict),
        }
    }
    (Task { mode: Mode::Solve, ..task }, Err(Failure::Unsupported))
}

impl Problem {
    /// Solves the request's goal, to learn what solving needs from Coq. Also says whether any tactic applies.
    pub fn record(
        library: &Library,
        table: Table,
        request: Request,
        coq: &mut dyn Coq,
    ) -> Result<(Problem, bool), Dangling> {
        with_goal(library, table, request, coq, false, |cx, task, record| {
            let evars = cx.metas.clone();
            let is_supported = !matches!(attempt(cx, task).1, Err(Failure::Unsupported));
            for kind in HintKind::ALL {
                cx.all_lemmas(Category::Hint(kind));
            }
            let facts = cx.facts();
            let (record, mut export) = (record.borrow(), ForDump::new(&cx.store, &evars));
            let goal = export.term(task.goal);
            let mut lemmas: Vec<_> = record
                .lemmas
                .iter()
                .filter_map(|(&key, lemma)| Some((library.rank(key)?, library.lemma(key)?.kind, lemma)))
                .collect();
            lemmas.sort_by_key(|lemma| lemma.0);
            let lemmas = lemmas.into_iter().map(|(_, kind, lemma)| (kind, export.entry(lemma))).collect();
            let facts = facts.iter().chain(&record.distant_facts).map(|fact| export.entry(fact)).collect();
            let answers = record.answers.iter();
            let answers = answers
                .map(|(&question, &answer)| (convert_question(question, |term| export.term(term)), export.term(answer)))
                .collect();
            (Problem { nodes: export.nodes, goal, budget: task.budget, lemmas, facts, answers }, is_supported)
        })
    }

    pub fn validate(&self) -> Result<(), Dangling> {
        let entries = self.lemmas.iter().map(|lemma| &lemma.1).chain(&self.facts);
        let asked = self.answers.iter().flat_map(|&(question, answer)| match question {
            Question::Convertible(left, right) => [left, right, answer],
            Question::Prove(_, _, term)
            | Question::TypeOf(term)
            | Question::Body(term)
            | Question::Renew(term)
            | Question::Reduce(term) => [term, term, answer],
        });
        validate(
            0,
            &self.nodes,
            entries.flat_map(|entry| [entry.proof, entry.statement]).chain(asked).chain([self.goal]),
        )
    }

    /// Reifies the problem and runs `work` on it.
    pub(crate) fn open<R>(self, work: impl FnOnce(&mut Context, Task) -> R) -> Result<R, Dangling> {
        self.validate()?;
        const HINTS: u32 = LAWS + 1;
        let (nodes, mut library): (Rc<[Node]>, _) = (self.nodes.into(), Library::default());
        let (mut laws, mut hints) = (Vec::new(), Vec::new());
        for (key, (kind, entry)) in (0..).zip(self.lemmas) {
            library.add_validated(key, kind, entry, None, nodes.clone());
            if kind == LemmaKind::Law { laws.push(key) } else { hints.push(key) }
        }
        library.file(LAWS, &laws);
        library.file(HINTS, &hints);

        let (mut store, mut metas, mut coq) =
            (Store::with_capacity(2 * nodes.len()), Vec::new(), NoCoq { grants_instances: false });
        let mut source = Source::new(&library, &[LAWS, HINTS], &mut coq);
        let goal = source.import(&mut store, Some(&nodes), Some(&mut metas), |importer| importer.term(self.goal));
        let (facts, answers) = source.import(&mut store, Some(&nodes), None, |importer| {
            let facts = self.facts.iter().map(|fact| importer.entry(fact)).collect();
            let answers = self.answers.iter().map(|&(question, answer)| {
                let question = match question {
                    Question::Convertible(left, right) => {
                        engine::Question::Convertible(importer.term(left), importer.term(right))
                    }
                    Question::Prove(method, locals, term) => {
                        engine::Question::Prove(method, locals, importer.term(term))
                    }
                    Question::TypeOf(term) => engine::Question::TypeOf(importer.term(term)),
                    Question::Body(constant) => engine::Question::Body(importer.term(constant)),
                    Question::Reduce(term) => engine::Question::Reduce(importer.term(term)),
                    Question::Renew(constant) => engine::Question::Renew(importer.term(constant)),
                };
                (question, importer.term(answer))
            });
            (facts, answers.collect())
        });
        source.record.borrow_mut().facts = Some(facts);
        source.record.borrow_mut().answers = answers;
        Ok(work(&mut Context::new(store, metas, &mut source), Task { mode: Mode::Solve, goal, budget: self.budget }))
    }
}
