//! A run of assignments, loads and stores, as the input of the verified interpreter in `Lang/Trace.v`.

use super::evaluator::Evaluation;
use crate::cancellation::{Halves, balanced};
use crate::{Context, Logic, Node, Resource, Term, Terms, coq};
use rustc_hash::FxHashMap;

/// An atom that the run touches.
#[derive(Clone, Copy)]
pub struct Cell {
    pub resource: Resource,
    pub before: Term,
    pub now: Term,
}

/// A constructor of `trace` that still lacks the place of its cell, if it has one, and the rest of the trace.
struct Entry {
    step: Term,
    cell: Option<usize>,
}

#[derive(Default)]
pub struct Trace {
    pub cells: Vec<Cell>,
    positions: FxHashMap<Resource, usize>,
    entries: Vec<Entry>,
}

/// `constructor` applied to the atom, the access and its result, which are the `arguments`, and to their proof.
/// Where it can, it calls a function of the evaluator's own arguments, and so states these just once.
pub fn step(cx: &mut Context, constructor: &str, arguments: &[Term], found: &Evaluation) -> Term {
    match step_function(cx, constructor, found) {
        Some(function) => cx.store.app(function, &cx.store.spine(found.proof).1),
        None => cx.store.call(constructor, &[arguments, &[found.proof]].concat()),
    }
}

fn step_function(cx: &mut Context, constructor: &str, found: &Evaluation) -> Option<Term> {
    let (mut binders, mut statement) = (Vec::new(), found.evaluator.statement);
    while let Node::Product(name, ty, body) = cx.store.node(statement).clone() {
        binders.push((name, ty));
        statement = body;
    }
    let &[atom, claim] = cx.store.arguments(statement) else { return None };
    // A trace names the word of a stored byte, of which an evaluator knows nothing.
    let claimed = &*cx.store.head_info(claim)?.family;
    let is_stated = matches!(claimed, coq::Access::reads | coq::Access::reads_byte | coq::Access::writes);
    let is_direct = cx.store.head(found.proof) == found.evaluator.proof;
    (is_stated && is_direct && cx.store.arguments(found.proof).len() == binders.len()).then_some(())?;
    let variables: Terms = (0..binders.len() as u32).rev().map(|index| cx.store.make(Node::Bound(index))).collect();
    let proof = cx.store.app(found.evaluator.proof, &variables);
    let step = cx.store.call(constructor, &[&[atom], cx.store.arguments(claim), &[proof]].concat());
    Some(binders.into_iter().rev().fold(step, |body, (name, ty)| cx.store.make(Node::Lambda(name, ty, body))))
}

fn place(cx: &mut Context, position: usize, count: usize) -> Term {
    let half = count / 2;
    let (side, inner) = match count {
        0 | 1 => return cx.store.named(coq::Trace::This),
        _ if position < half => (coq::Trace::Left, place(cx, position, half)),
        _ => (coq::Trace::Right, place(cx, position - half, count - half)),
    };
    cx.store.call(side, &[inner])
}

impl Trace {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn assign(&mut self, cx: &mut Context, value: Term) {
        self.entries.push(Entry { step: cx.store.call(coq::Trace::Assigned, &[value]), cell: None });
    }

    /// Records an access that changes the atom `resource` from `before` to `now`.
    pub fn access(&mut self, cell: Cell, step: Term) {
        let position = *self.positions.entry(cell.resource).or_insert_with(|| {
            self.cells.push(cell);
            self.cells.len() - 1
        });
        self.cells[position].now = cell.now;
        self.entries.push(Entry { step, cell: Some(position) });
    }

    pub fn term(&self, cx: &mut Context) -> Term {
        let paused = cx.store.named(coq::Trace::Paused);
        self.entries.iter().rev().fold(paused, |rest, entry| {
            let place = entry.cell.map(|position| place(cx, position, self.cells.len()));
            let arguments: Terms = place.into_iter().chain([rest]).collect();
            cx.store.app(entry.step, &arguments)
        })
    }

    /// The cells at the start, as a value of `cells`.
    pub fn first_cells(&self, cx: &mut Context) -> Term {
        balanced(&self.cells, &mut |halves| match halves {
            Halves::Empty => cx.store.named(coq::Trace::NoCells),
            Halves::One(cell) => cx.store.call(coq::Trace::Cell, &[cell.before]),
            Halves::Two(low, high) => cx.store.call(coq::Trace::Cells, &[low, high]),
        })
    }

    /// The cells at the end, as an assertion.
    pub fn last_assertion(&self, cx: &mut Context, logic: Logic) -> Term {
        balanced(&self.cells, &mut |halves| match halves {
            Halves::Empty => logic.emp,
            Halves::One(cell) => cell.now,
            Halves::Two(low, high) => logic.make_star(cx, low, high),
        })
    }
}
