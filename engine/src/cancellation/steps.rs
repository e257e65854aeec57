//! A search with no right side, whose steps on the left are chosen by a caller such as the executor.

use super::hints::{Hint, Kind};
use super::open::Source;
use super::{Event, Inference, Origin, Search, Strategy, Want};
use crate::sequent::EntryId;
use crate::{Bunch, BunchId, Context, End, Resource, Step, Term, View};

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

/// A forward hint that might apply to an atom.
pub struct Refinement {
    entry: EntryId,
    hint: Hint,
    /// Whether it unfolds this atom alone, under premises. The other reading of an equivalence folds.
    pub is_case: bool,
}

impl Search<'_, '_> {
    pub fn begin_steps(&mut self, budget: u64) {
        self.inform();
        self.strategy = Strategy { is_informed: true, ..Strategy::PLAIN };
        self.refuel(budget);
    }

    /// How many atoms there have been on the left, used ones included.
    pub fn resource_count(&self) -> u32 {
        self.sequent.len() as u32
    }

    pub fn resources_from(&self, first: u32) -> Vec<Resource> {
        (first..self.resource_count()).map(Resource).filter(|&left| self.left(left).is_free).collect()
    }

    pub fn atom(&mut self, left: Resource) -> Term {
        self.cx.shape(self.left(left).term)
    }

    pub fn is_absurd(&self) -> bool {
        self.absurdity.is_some()
    }

    pub fn find_absurdity(&mut self) -> bool {
        self.absurdity = self.absurdity.or_else(|| self.prover.contradiction(self.cx));
        self.is_absurd()
    }

    pub fn refinements(&mut self, left: Resource) -> Vec<Refinement> {
        let (entries, shape) = (self.left(left).entries.clone(), self.atom(left));
        let Some(entry) = entries.last().map(EntryId).filter(|_| self.left(left).is_free) else { return Vec::new() };
        let hints = self.hints(true, shape);
        let refinement = |hint: Hint| {
            let rule = match hint.kind {
                Kind::User { reading, .. } => self.logic.rule(self.cx, &hint.lemma, reading),
                _ => None,
            };
            let is_case = rule.is_some_and(|rule| {
                !rule.instance.premises.is_empty() && matches!(self.logic.view(self.cx, rule.left), View::Atom)
            });
            Refinement { entry, hint, is_case }
        };
        hints.into_iter().map(refinement).collect()
    }

    /// Fires a hint, or changes nothing.
    pub fn refine(&mut self, refinement: &Refinement) -> bool {
        !self.is_absurd()
            && self.cx.spend(1)
            && self.tentatively(|search| {
                let (mark, asker) = (search.cx.mark(), search.add_item(search.logic.emp, Want::Emp, Origin::default()));
                search.history.idle = 0;
                search.refine_left(asker, refinement.entry, &refinement.hint) && {
                    search.settle(mark);
                    search.run(1)
                }
            })
    }

    /// Trades the atoms `taken`, nested by halves, for `conclusion`, and the first goal for the second.
    pub fn trade(&mut self, taken: &[Resource], conclusion: Term, [goal, next]: [Term; 2], proof: Term) {
        let (from, premise) = balanced(taken, &mut |halves| match halves {
            Halves::Empty => (BunchId(0), self.logic.emp),
            Halves::One(left) => (self.bunch(Bunch::Atom(left)), self.left(left).term),
            Halves::Two((a, low), (b, high)) => {
                (self.bunch(Bunch::Star(a, b)), self.logic.make_star(self.cx, low, high))
            }
        });
        taken.iter().for_each(|&left| self.sequent.consume(left));
        let (mut source, scope) = (Source::new(None, None), self.cx.scope.len());
        let to = self.opening(conclusion, &mut source);
        let step = Step::Under { from, premise, conclusion, goal, next, proof, to };
        self.opened.events.push(Event { step, premise: None, name: None, is_rootless: true, scope });
        self.open_deferred(source);
    }

    /// The proof of the first goal, given a way to prove the last from all the remaining `atoms`.
    pub fn end_steps(
        &mut self,
        atoms: &[Resource],
        [first, last]: [Term; 2],
        finish: impl FnOnce(&mut Context, Term) -> Option<Term>,
    ) -> (Term, Vec<Inference>) {
        self.make_evars(&[]);
        let mut builder = self.replay();
        let parts: Vec<_> = atoms.iter().map(|&left| Some(builder.left(self.cx, left))).collect();
        let from = builder.join(self.cx, parts.into_iter()).unwrap_or(builder.emp());
        let Some(proof) = finish(self.cx, from.term) else { return self.conclude(builder, first) };
        let end = End::Close(builder.rule(from, last, proof));
        let (certificate, inferences) = builder.finish(self.opened.start.clone(), first, end);
        (self.cx.certify_under(&self.opened.outer, certificate), inferences)
    }
}
