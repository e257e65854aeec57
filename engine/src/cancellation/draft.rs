//! A certificate that is written straight down, with no search to undo.

use super::outline::{Conjuncts, Reach, Writer};
use super::{Builder, Inference, Part};
use crate::prover::Equal;
use crate::{Bunch, BunchId, Context, End, Logic, Resource, Step, Term, coq};

pub struct Draft<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    builder: Builder,
}

impl<'a> Writer<'a> for Draft<'_, 'a> {
    fn context(&mut self) -> &mut Context<'a> {
        self.cx
    }

    fn emp(&self) -> Part {
        self.builder.emp()
    }

    fn star(&mut self, left: Part, right: Part) -> Part {
        self.builder.star(self.cx, left, right)
    }

    fn derive(&mut self, from: Part, conclusion: Term, proof: Term) -> Part {
        Part { nest: self.builder.rule(from, conclusion, proof), term: conclusion }
    }

    fn log(&mut self, inference: Inference) {
        self.builder.deeds.push(inference);
    }
}

impl<'c, 'a> Draft<'c, 'a> {
    pub fn new(cx: &'c mut Context<'a>, logic: Logic) -> Self {
        Draft { builder: Builder::new(logic, cx.scope.clone(), Vec::new(), vec![Bunch::Emp]), cx }
    }

    /// An atom for the start or for a step to produce.
    pub fn atom(&mut self, term: Term) -> Part {
        Part { nest: self.builder.atom(term), term }
    }

    /// An assertion for the start or for a step to produce, and the operands of its stars.
    pub fn atoms(&mut self, term: Term) -> (BunchId, Vec<Part>) {
        let mut conjuncts = Conjuncts::default();
        let outline = conjuncts.outline(self.cx, self.builder.logic, term, Reach::Stars);
        let parts: Vec<Part> = conjuncts.all.iter().map(|conjunct| self.atom(conjunct.term)).collect();
        (outline.assemble(self, &parts).nest, parts)
    }

    pub fn resource(&self, atom: Part) -> Option<Resource> {
        if let Bunch::Atom(resource) = self.builder.bunches[atom.nest.0 as usize] { Some(resource) } else { None }
    }

    /// Nested to the right.
    pub fn stars(&mut self, parts: &[Part]) -> Part {
        self.builder.join(self.cx, parts.iter().copied().map(Some)).unwrap_or(self.emp())
    }

    pub fn push(&mut self, step: Step) {
        self.builder.steps.push(step);
    }

    /// Trades `from` for the atoms of `to`.
    pub fn trade(&mut self, from: Part, to: Part, proof: Term) {
        self.push(Step::Rule { from: from.nest, premise: from.term, conclusion: to.term, proof, to: to.nest.into() });
    }

    /// `part` as the assertion `wanted` that it matches.
    pub fn rewritten(&mut self, part: Part, wanted: Term, equal: Equal) -> Part {
        self.log(Inference::Cancelled { left: part.term, right: wanted });
        let Equal::By(equation) = equal else { return Part { term: wanted, ..part } };
        let proof = self.builder.logic.call(self.cx, coq::Logic::sep_equal, &[part.term, wanted, equation]);
        self.derive(part, wanted, proof)
    }

    /// The proof that `start` entails `end`.
    pub fn finish(self, start: BunchId, end: Part) -> (Term, Vec<Inference>) {
        let outer = self.builder.scope.clone();
        let (certificate, inferences) = self.builder.finish(start.into(), end.term, End::Close(end.nest));
        (self.cx.certify_under(&outer, certificate), inferences)
    }
}
