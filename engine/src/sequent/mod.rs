//! The left side of a sequent: hypotheses that are used up one by one, and a trail that gives them back.

mod index;
mod ledger;

pub use index::{EntryId, Index, head_of};
pub use ledger::Ledger;

use crate::{Law, Resource, Term};
use std::ops::Range;

pub struct Hypothesis<T> {
    pub term: Term,
    pub is_free: bool,
    /// Its entries in the index, which are on offer exactly while it is free.
    pub entries: Range<u32>,
    /// The step that replaced it by its parts. Undoing its use forgets this.
    pub became: Option<usize>,
    /// When it was last used up.
    pub used_at: Mark,
    /// What its owner knows of where it comes from.
    pub origin: T,
}

pub struct Sequent<T> {
    pub index: Index,
    hypotheses: Vec<Hypothesis<T>>,
    /// Each hypothesis that was used up or given back, in order.
    trail: Vec<Resource>,
}

/// A point to which [`Sequent::undo`] returns.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    pub hypotheses: usize,
    pub trail: usize,
}

impl<T> Default for Sequent<T> {
    fn default() -> Self {
        Sequent { index: Index::default(), hypotheses: Vec::new(), trail: Vec::new() }
    }
}

impl<T> std::ops::Index<Resource> for Sequent<T> {
    type Output = Hypothesis<T>;

    fn index(&self, resource: Resource) -> &Hypothesis<T> {
        &self.hypotheses[resource.0 as usize]
    }
}

impl<T> Sequent<T> {
    /// How many hypotheses there have been, used ones included.
    pub fn len(&self) -> usize {
        self.hypotheses.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Hypothesis<T>> {
        self.hypotheses.iter()
    }

    pub fn resources(&self) -> impl DoubleEndedIterator<Item = Resource> + use<T> {
        (0..self.len() as u32).map(Resource)
    }

    pub fn free(&self) -> Vec<Resource> {
        self.resources().filter(|&resource| self[resource].is_free).collect()
    }

    /// `offers` are the forms in which the index finds it, each with the law that copies it, if any.
    pub fn add(&mut self, term: Term, origin: T, offers: impl IntoIterator<Item = (Term, Option<Law>)>) -> Resource {
        let (resource, first) = (Resource(self.len() as u32), self.index.entries.len() as u32);
        offers.into_iter().for_each(|(shape, copy)| self.index.add(resource, shape, copy));
        let entries = first..self.index.entries.len() as u32;
        self.hypotheses.push(Hypothesis {
            term,
            is_free: true,
            entries,
            became: None,
            used_at: Mark::default(),
            origin,
        });
        resource
    }

    pub fn consume(&mut self, resource: Resource) {
        self.set_free(resource, false);
    }

    pub fn set_free(&mut self, resource: Resource, is_free: bool) {
        if self[resource].is_free != is_free {
            if !is_free {
                self.hypotheses[resource.0 as usize].used_at = self.mark();
            }
            self.toggle(resource);
            self.trail.push(resource);
        }
    }

    /// The hypotheses that were there at `mark` and have been used up since.
    pub fn used_since(&self, mark: Mark) -> impl Iterator<Item = Resource> {
        let toggled = self.trail.get(mark.trail..).into_iter().flatten().copied();
        toggled.filter(move |&resource| (resource.0 as usize) < mark.hypotheses && !self[resource].is_free)
    }

    pub fn replace_by_step(&mut self, resource: Resource, step: usize) {
        self.hypotheses[resource.0 as usize].became = Some(step);
    }

    fn toggle(&mut self, resource: Resource) {
        let hypothesis = &mut self.hypotheses[resource.0 as usize];
        (hypothesis.is_free, hypothesis.became) = (!hypothesis.is_free, None);
        match hypothesis.is_free {
            true => self.index.offer(hypothesis.entries.clone()),
            false => self.index.withdraw(hypothesis.entries.clone()),
        }
    }

    pub fn mark(&self) -> Mark {
        Mark { hypotheses: self.len(), trail: self.trail.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        while self.trail.len() > mark.trail {
            self.trail.pop().into_iter().for_each(|resource| self.toggle(resource));
        }
        if let Some(first) = self.hypotheses.get(mark.hypotheses) {
            self.index.truncate(first.entries.start);
        }
        self.hypotheses.truncate(mark.hypotheses);
    }
}
