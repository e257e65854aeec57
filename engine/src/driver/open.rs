//! Adds hypotheses, and takes them apart as far as that loses nothing.

use super::state::{Driver, Origin, Usage};
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::{Binders, Class, Layer, Node, Opening, Resource, Step, Term, View, deep};

impl Driver<'_, '_> {
    pub fn add(&mut self, term: Term, name: Option<Term>) -> Resource {
        let shape = self.cx.shape(term);
        let at = laws::Copy::AT;
        let is_reusable = self.filed_law::<laws::Copy>(shape, &[(at.copy, shape)]).is_some()
            && self.logic.law(self.cx, Class::Drop, shape).is_some();
        let usage = if is_reusable { Usage::Reusable } else { Usage::Linear };
        self.sequent.add(term, Origin { block: self.block, usage, name }, [(shape, None)])
    }

    /// Adds the operands of the stars in `term`.
    pub fn add_stars(&mut self, term: Term, name: Option<Term>) -> Part {
        let is_small = self.cx.admits(self.sequent.len());
        let (layers, last) = if is_small { self.logic.edge(self.cx, term, Binders::Stop) } else { (Vec::new(), term) };
        let operands = layers.iter().filter_map(Layer::beside);
        let mut parts: Vec<Part> = operands.map(|operand| deep(|| self.add_stars(operand, name))).collect();
        parts.push(match self.logic.view(self.cx, last) {
            View::Emp => self.emp(),
            _ => {
                let resource = self.add(last, name);
                self.part(resource)
            }
        });
        Part { term, ..self.stars(parts) }
    }

    /// Adds the parts of `term`, and opens a local for each `∃` along its right edge.
    fn opening(&mut self, term: Term, name: Option<Term>) -> Opening {
        let (layers, last) = self.logic.edge(self.cx, term, Binders::Open);
        let layers = layers.into_iter().map(|layer| match layer {
            Layer::Binder(binder) => {
                self.prover.assume_if_proof(self.cx, self.logic, binder.variable);
                Layer::Binder(binder)
            }
            Layer::Beside(part) => Layer::Beside(self.add_stars(part, name).nest),
        });
        Opening { layers: layers.collect(), last: self.add_stars(last, name).nest }
    }

    /// Trades `from` for new hypotheses, and also the block's goal if there is a `next`.
    pub fn trade(&mut self, from: Part, conclusion: Term, proof: Term, next: Option<Term>, name: Option<Term>) {
        let first = self.next_resource();
        self.trade_unopened(from, conclusion, proof, next, name);
        self.open_from(first);
    }

    fn trade_unopened(&mut self, from: Part, conclusion: Term, proof: Term, next: Option<Term>, name: Option<Term>) {
        [from.term, conclusion, proof].into_iter().for_each(|term| self.fix_scope(term));
        let conclusion = self.cx.resolve(conclusion);
        let (premise, from, to) = (from.term, from.nest, self.opening(conclusion, name));
        self.derivation.steps.push(match next {
            Some(next) => {
                let goal = std::mem::replace(&mut self.goal, next);
                Step::Under { from, premise, conclusion, goal, next, proof, to }
            }
            None => Step::Rule { from, premise, conclusion, proof, to },
        });
    }

    /// Opens the hypotheses from `first` on, and their parts in turn. Says whether any was opened.
    pub fn open_from(&mut self, first: Resource) -> bool {
        let (mut next, mut has_opened) = (first, false);
        while next < self.next_resource() && self.cx.admits(self.sequent.len()) {
            has_opened |= self.sequent[next].is_free && self.sees(next) && self.open(next);
            next.0 += 1;
        }
        has_opened
    }

    /// Uses up a hypothesis for good, since its parts take its place.
    pub fn retire(&mut self, resource: Resource) -> Part {
        self.sequent.consume(resource);
        self.sequent.replace_by_step(resource, self.derivation.steps.len());
        self.part(resource)
    }

    pub fn open(&mut self, resource: Resource) -> bool {
        let (shape, name) = (self.shape(resource), self.sequent[resource].origin.name);
        let (conclusion, proof) = match self.logic.connective(self.cx, shape) {
            Connective::Pure(law) => {
                let laws::Pure { fact, rest, .. } = Record::of(&law);
                self.retire(resource);
                let hypothesis = self.cx.open_local("H", fact);
                self.prover.assume(self.cx, fact, hypothesis);
                self.log(Inference::Assumed(fact));
                let to = self.opening(rest, name);
                self.derivation.steps.push(Step::Assume { from: resource, law, hypothesis, to });
                return true;
            }
            Connective::Emp | Connective::Star(..) | Connective::Exists(..) => {
                (shape, self.logic.reflexivity(self.cx, shape))
            }
            Connective::List(spread) => (spread.stars, spread.open),
            // A user's laws may go on without end.
            _ => match self.lossless_left(shape).filter(|_| self.cx.spend(1)) {
                Some((opened, proof)) => (self.with_binder_of(opened, shape), proof),
                None => return false,
            },
        };
        let from = self.retire(resource);
        self.trade_unopened(from, conclusion, proof, None, name);
        true
    }

    /// A law that moves a quantifier out of a modality has its own name for the variable. This restores the user's.
    fn with_binder_of(&mut self, opened: Term, original: Term) -> Term {
        let store = &mut self.cx.store;
        let inner = store
            .arguments(original)
            .last()
            .and_then(|&body| store.arguments(body).last())
            .map(|&it| store.node(it).clone());
        let Some((quantifier, [predicate])) = store.split_last(opened) else { return opened };
        let (Some(Node::Lambda(name, ..)), &Node::Lambda(_, ty, body)) = (inner, store.node(predicate)) else {
            return opened;
        };
        let predicate = store.make(Node::Lambda(name, ty, body));
        store.app(quantifier, &[predicate])
    }

    /// What a hypothesis may as well be replaced by, and the proof of that.
    pub fn lossless_left(&mut self, shape: Term) -> Option<(Term, Term)> {
        let known = [(laws::Left::AT.lossless, self.lossless(true))];
        self.filed_law::<laws::Left>(shape, &known).map(|(law, proof)| (law.conclusion, proof))
    }
}
