//! A run of assignments, loads and stores, as the input of the verified interpreter in `Lang/Trace.v`.

use crate::{Context, Logic, Resource, Term};
use rustc_hash::FxHashMap;

/// An atom that the run touches.
#[derive(Clone, Copy)]
pub struct Cell {
    pub resource: Resource,
    pub before: Term,
    pub now: Term,
}

/// A constructor of `trace`, the cell that it concerns, and its other arguments but the last.
struct Entry {
    constructor: &'static str,
    cell: Option<usize>,
    arguments: Vec<Term>,
}

#[derive(Default)]
pub struct Trace {
    pub cells: Vec<Cell>,
    positions: FxHashMap<Resource, usize>,
    entries: Vec<Entry>,
}

/// Combines items by halves. The cells, their places and their stars all follow this one shape.
pub fn balanced<I: Copy, T>(items: &[I], combine: &mut impl FnMut(Halves<I, T>) -> T) -> T {
    let shape = match items {
        [] => Halves::Empty,
        [only] => Halves::One(*only),
        _ => {
            let (low, high) = items.split_at(items.len() / 2);
            Halves::Two(balanced(low, combine), balanced(high, combine))
        }
    };
    combine(shape)
}

pub enum Halves<I, T> {
    Empty,
    One(I),
    Two(T, T),
}

fn place(cx: &mut Context, position: usize, count: usize) -> Term {
    let half = count / 2;
    let (side, inner) = match count {
        0 | 1 => return cx.store.named("Trace.This"),
        _ if position < half => ("Trace.Left", place(cx, position, half)),
        _ => ("Trace.Right", place(cx, position - half, count - half)),
    };
    cx.store.call(side, &[inner])
}

impl Trace {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn assign(&mut self, value: Term) {
        self.entries.push(Entry { constructor: "Trace.Assigned", cell: None, arguments: vec![value] });
    }

    /// Records an access that changes the atom `resource` from `before` to `now`.
    pub fn access(&mut self, cell: Cell, constructor: &'static str, arguments: Vec<Term>) {
        let position = *self.positions.entry(cell.resource).or_insert_with(|| {
            self.cells.push(cell);
            self.cells.len() - 1
        });
        self.cells[position].now = cell.now;
        self.entries.push(Entry { constructor, cell: Some(position), arguments });
    }

    pub fn term(&self, cx: &mut Context) -> Term {
        let paused = cx.store.named("Trace.Paused");
        self.entries.iter().rev().fold(paused, |rest, entry| {
            let place = entry.cell.map(|position| place(cx, position, self.cells.len()));
            let arguments: Vec<Term> = place.into_iter().chain(entry.arguments.iter().copied()).chain([rest]).collect();
            cx.store.call(entry.constructor, &arguments)
        })
    }

    /// The cells at the start, as a value of `cells`.
    pub fn first_cells(&self, cx: &mut Context) -> Term {
        balanced(&self.cells, &mut |halves| match halves {
            Halves::Empty => cx.store.named("Trace.NoCells"),
            Halves::One(cell) => cx.store.call("Trace.Cell", &[cell.before]),
            Halves::Two(low, high) => cx.store.call("Trace.Cells", &[low, high]),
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
