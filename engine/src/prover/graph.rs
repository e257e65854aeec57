//! Classes of equal terms: a union-find whose links remember why they were made.
//!
//! Paths are never compressed. So a link can be undone, and its proof, built once, serves every later
//! explanation, which then has a logarithmic number of steps.

use super::arithmetic::Combination;
use super::evidence::Evidence;
use super::undo::{Undo, UndoLists, UndoMap};
use crate::Term;
use std::cell::Cell;
use std::rc::Rc;

pub enum Reason {
    Given(Evidence),
    /// The same function of equal arguments.
    Congruence,
    /// The arguments at this position of two equal applications of one constructor.
    Injection(Term, Term, usize),
    Arithmetic(Combination),
}

/// Joins the root that owns it to `parent`, because `near`, of its own class, equals `far`.
pub struct Link {
    pub parent: Term,
    pub near: Term,
    pub far: Term,
    pub reason: Reason,
    /// Whether `reason` speaks of `far = near`.
    pub mirrored: bool,
    pub evidence: Cell<Option<Evidence>>,
}

#[derive(Clone, Copy)]
pub struct Class {
    pub key: Term,
    pub size: usize,
    /// A member whose value the linear system keeps.
    pub number: Option<Term>,
    pub constructor: Option<Term>,
    /// A member that is a fact, and one whose negation is, each with the proof.
    pub holds: Option<(Term, Term)>,
    pub fails: Option<(Term, Term)>,
    /// Whether a member is the argument of a term that a new member could help to simplify.
    pub watched: bool,
}

/// The fact `left <> right`.
#[derive(Clone, Copy)]
pub struct Disequality {
    pub ty: Term,
    pub left: Term,
    pub right: Term,
    pub proof: Term,
}

#[derive(Default)]
pub struct Graph {
    /// An entry for each vertex, up to date for roots only.
    pub classes: UndoMap<Term, Class>,
    /// Terms that reduce to a vertex.
    pub aliases: UndoMap<Term, Term>,
    pub links: UndoMap<Term, Rc<Link>>,
    /// For each vertex, those that were linked to it.
    pub linked: UndoLists<Term, Term>,
    /// For each vertex, those that have it as an argument.
    pub parents: UndoLists<Term, Term>,
    /// Vertices by their shape over the keys of their arguments.
    pub signatures: UndoLists<Term, Term>,
    /// Filed under both sides.
    pub disequalities: UndoLists<Term, Disequality>,
}

impl Class {
    pub fn new(key: Term) -> Self {
        Self { key, size: 1, number: None, constructor: None, holds: None, fails: None, watched: false }
    }
}

impl Graph {
    pub fn parts(&mut self) -> [&mut dyn Undo; 7] {
        let Self { classes, aliases, links, linked, parents, signatures, disequalities } = self;
        [classes, aliases, links, linked, parents, signatures, disequalities]
    }

    pub fn vertex(&self, term: Term) -> Option<Term> {
        if self.classes.contains(&term) { Some(term) } else { self.aliases.get(&term).copied() }
    }

    /// The vertices from that of `term` up to its root.
    pub fn path(&self, term: Term) -> impl Iterator<Item = Term> {
        std::iter::successors(self.vertex(term), |vertex| self.links.get(vertex).map(|link| link.parent))
    }

    pub fn root(&self, term: Term) -> Term {
        self.path(term).last().unwrap_or(term)
    }

    pub fn equal(&self, left: Term, right: Term) -> bool {
        self.root(left) == self.root(right)
    }

    pub fn class(&self, term: Term) -> Class {
        self.classes.get(&self.root(term)).copied().unwrap_or(Class::new(term))
    }

    pub fn update(&mut self, term: Term, change: impl FnOnce(&mut Class)) {
        let mut class = self.class(term);
        change(&mut class);
        self.classes.insert(self.root(term), class);
    }

    pub fn members(&self, term: Term) -> impl Iterator<Item = Term> {
        let root = self.root(term);
        let mut pending = vec![self.linked.get(root).iter()];
        std::iter::once(root).chain(std::iter::from_fn(move || {
            loop {
                if let Some(&member) = pending.last_mut()?.next() {
                    pending.push(self.linked.get(member).iter());
                    return Some(member);
                }
                pending.pop();
            }
        }))
    }

    /// An estimate of the work of visiting a class.
    pub fn weight(&self, term: Term) -> usize {
        let root = self.root(term);
        self.class(root).size + self.parents.get(root).len() + self.disequalities.get(root).len()
    }

    /// A fact that sets the two classes apart.
    pub fn separation(&self, left: Term, right: Term) -> Option<Disequality> {
        let (a, b) = (self.root(left), self.root(right));
        let lighter = if self.weight(a) <= self.weight(b) { a } else { b };
        self.members(lighter).flat_map(|member| self.disequalities.get(member)).copied().find(|fact| {
            let sides = (self.root(fact.left), self.root(fact.right));
            sides == (a, b) || sides == (b, a)
        })
    }
}
