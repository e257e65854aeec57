//! Blocks: proofs with a certificate of their own, for the goals that have variables or hypotheses of their own.

use super::Backtrack;
use super::state::{Block, Driver, Position, Then, Usage};
use crate::laws::{self, Record};
use crate::prover::Effort;
use crate::search::{Deed, Part};
use crate::verdict::Obstacle;
use crate::{Class, Law, Nest, NestId, Resource, Step, Term, coq};
use rustc_hash::FxHashSet;

/// What a block is to prove.
#[derive(Clone)]
pub struct Case {
    /// Made by [`Driver::locals`].
    pub locals: Vec<Term>,
    pub hypothesis: Option<Term>,
    pub goal: Term,
    pub deed: Option<Deed>,
}

impl Case {
    pub fn of(goal: Term) -> Self {
        Case { locals: Vec::new(), hypothesis: None, goal, deed: None }
    }
}

/// A finished block.
#[derive(Clone)]
pub struct Subproof {
    pub case: Case,
    /// The locals around it, and those of its case.
    pub scope: Vec<Term>,
    pub hypothesis: Option<Resource>,
    /// The hypotheses of outer blocks that it uses, oldest first.
    pub imports: Vec<Resource>,
    pub steps: Vec<Step>,
    /// The goal that the steps have led to, and its atoms.
    pub end: Part,
}

/// Proves the goal of a block that has just been entered.
pub type Body<'b, D> = &'b mut dyn FnMut(&mut D, Position, Then<D, Part>) -> bool;

impl Driver<'_, '_> {
    /// Runs `open`, and gives the locals that it opened, which are then out of scope again.
    pub fn locals<R>(&mut self, open: impl FnOnce(&mut Self) -> R) -> (Vec<Term>, R) {
        let outer = self.cx.scope.len();
        let result = open(self);
        (self.cx.scope.split_off(outer), result)
    }

    pub fn enter_block(&mut self, parent: Option<usize>) {
        self.notes.blocks.push(Block { parent, was_closed: false });
        self.block = self.notes.blocks.len() - 1;
    }

    /// The resources in a nest, left to right.
    pub fn resources_of(&self, nest: NestId, found: &mut Vec<Resource>) {
        let mut pending = vec![nest];
        while let Some(nest) = pending.pop() {
            match self.notes.nests[nest.0 as usize] {
                Nest::Emp => {}
                Nest::Atom(resource) => found.push(resource),
                Nest::Star(left, right) => pending.extend([right, left]),
            }
        }
    }

    /// Each resource that the steps and the end take, as often as they do.
    pub fn uses(&self, steps: &[Step], end: NestId) -> Vec<Resource> {
        let mut uses = Vec::new();
        for step in steps {
            match *step {
                Step::Assume { from, .. } => uses.push(from),
                Step::Rule { from, .. } | Step::Under { from, .. } => self.resources_of(from, &mut uses),
            }
        }
        self.resources_of(end, &mut uses);
        uses
    }

    pub fn subproof(&mut self, case: &Case, position: Position, body: Body<Self>, then: Then<Self, Subproof>) -> bool {
        let (outer, outer_goal, first) = (self.block, self.goal, self.next_resource());
        let (locals, facts, first_meta) = (self.cx.scope.len(), self.prover.mark(), self.cx.metas.len());
        let (first_step, first_variable) = (self.derivation.steps.len(), self.derivation.variables.len());
        let first_deed = self.derivation.deeds.len();
        self.fix_scope(case.goal);
        let is_settled = position.takes_rest.is_some() && self.cx.is_ground(case.goal);

        self.enter_block(Some(outer));
        let block = self.block;
        self.goal = case.goal;
        self.derivation.deeds.extend(case.deed.clone());
        for &local in &case.locals {
            self.cx.scope.push(local);
            self.prover.assume_if_proof(self.cx, self.logic, local);
        }
        let scope = self.cx.scope.clone();
        let hypothesis = case.hypothesis.map(|term| self.add(term, None));
        self.open_from(first);

        let position = Position { takes_rest: position.takes_rest.or(Some(first)), ..position };
        let is_proved = body(self, position, &mut |driver, end| {
            let end = Part { term: driver.goal, ..end };
            let Some(end) = driver.discard_own(end, first, first_step) else { return false };
            let (end, has_used_rest) = driver.absorb_rest(end, position);
            if !driver.inhabit(case.goal, first_variable, first_meta) {
                return false;
            }
            driver.notes.blocks[block].was_closed |= has_used_rest;

            let steps = driver.derivation.steps.split_off(first_step);
            let mut imports = driver.uses(&steps, end.nest);
            imports.retain(|&resource| resource < first);
            imports.sort_unstable();
            imports.dedup();
            let (opened, learnt) = (driver.cx.scope.split_off(locals), driver.prover.facts()[facts..].to_vec());
            driver.prover.undo(facts);
            (driver.block, driver.goal) = (outer, outer_goal);

            let mark = driver.mark();
            driver.derivation.finished.push(first_deed..driver.derivation.deeds.len());
            let (case, scope) = (case.clone(), scope.clone());
            if then(driver, Subproof { case, scope, hypothesis, imports, steps: steps.clone(), end }) {
                return true;
            }
            driver.undo(mark);
            (driver.block, driver.goal) = (block, end.term);
            driver.derivation.steps.extend(steps);
            driver.cx.scope.extend(opened);
            learnt.into_iter().for_each(|(statement, proof)| driver.prover.assume(driver.cx, statement, proof));
            // No other proof of it would leave the later goals better off.
            if is_settled && has_used_rest {
                driver.notes.cut.get_or_insert(block);
            }
            false
        });
        self.notes.cut.take_if(|cut| *cut == block);
        is_proved
    }

    /// Proves each case from the same hypotheses. `then` gets those, and for each a proof from them.
    pub fn branches(&mut self, cases: &[Case], position: Position, then: Then<Self, (Part, Vec<Term>)>) -> bool {
        self.later_branches(cases, &mut Vec::new(), position, then)
    }

    fn later_branches(
        &mut self,
        cases: &[Case],
        done: &mut Vec<Subproof>,
        position: Position,
        then: Then<Self, (Part, Vec<Term>)>,
    ) -> bool {
        let Some(case) = cases.get(done.len()) else {
            let mut imports: Vec<Resource> = done.iter().flat_map(|subproof| subproof.imports.clone()).collect();
            imports.sort_unstable();
            imports.dedup();
            let frame = self.take_all(&imports);
            let proofs = done.iter().map(|subproof| {
                let own = subproof.hypothesis.map(|resource| self.part(resource));
                let left = own.map_or(frame, |own| self.star(own, frame));
                self.write(subproof, left)
            });
            return proofs.collect::<Option<Vec<Term>>>().is_some_and(|proofs| then(self, (frame, proofs)));
        };
        let available = self.hypotheses();
        self.subproof(case, position, &mut Self::prove_block, &mut |driver, subproof| {
            let used = subproof.imports.iter().filter(|resource| available.binary_search(resource).is_ok());
            used.for_each(|&resource| driver.sequent.set_free(resource, true));
            done.push(subproof);
            let is_proved = driver.later_branches(cases, done, position, then);
            done.pop();
            is_proved
        })
    }

    fn discard_own(&mut self, end: Part, first: Resource, first_step: usize) -> Option<Part> {
        let used: FxHashSet<Resource> = self.uses(&self.derivation.steps[first_step..], end.nest).into_iter().collect();
        let mut leftovers = self.hypotheses();
        leftovers.retain(|resource| *resource >= first && !used.contains(resource));
        self.discard(end, leftovers)
    }

    fn drop_law(&mut self, resources: &[Resource]) -> Option<Law> {
        let shapes: Vec<Term> = resources.iter().map(|&resource| self.shape(resource)).collect();
        let whole = self.logic.make_stars(self.cx, &shapes);
        self.logic.law(self.cx, Class::Drop, whole)
    }

    /// Those of `resources` that cannot be dropped.
    pub fn undroppable(&mut self, mut resources: Vec<Resource>) -> Vec<Resource> {
        resources.retain(|&resource| !self.is_reusable(resource));
        if resources.len() > 1 && self.drop_law(&resources).is_some() {
            return Vec::new();
        }
        resources.retain(|&resource| self.drop_law(&[resource]).is_none());
        resources
    }

    fn drop_together(&mut self, resources: &[Resource]) -> bool {
        let Some(law) = self.drop_law(resources) else { return false };
        let (from, proof) = (self.take_all(resources), self.cx.use_law(&law, coq::Logic::sep_drop, &[]));
        let (premise, conclusion) = (laws::Drop::of(&law).assertion, self.logic.emp);
        self.push(Step::Rule { from: from.nest, premise, conclusion, proof, to: NestId(0).into() });
        true
    }

    /// Drops the leftovers that can be dropped, and has `end` absorb the others.
    pub fn discard(&mut self, end: Part, mut leftovers: Vec<Resource>) -> Option<Part> {
        let has_linear = leftovers.iter().any(|&resource| !self.is_reusable(resource));
        if leftovers.len() > 1 && has_linear && self.drop_together(&leftovers) {
            return Some(end);
        }
        leftovers.retain(|&resource| !self.drop_together(&[resource]));
        self.absorb(end, &leftovers).or_else(|| {
            let terms = leftovers.iter().map(|&resource| self.sequent[resource].term).collect();
            self.note_dead_end(end.term, Obstacle::Leftovers(terms), Position::default());
            None
        })
    }

    fn absorb(&mut self, end: Part, leftovers: &[Resource]) -> Option<Part> {
        if leftovers.is_empty() {
            return Some(end);
        }
        let goal = self.cx.shape(end.term);
        let (_, law) = self.law::<laws::Absorb>(goal, &[])?;
        let rest = self.take_all(leftovers);
        let (from, proof) = (self.star(end, rest), self.cx.store.app(law, &[rest.term]));
        self.log(Deed::Dropped(rest.term));
        Some(self.derive(from, end.term, proof))
    }

    /// Has `end` absorb what a goal at this position must use up, if it can. Says whether nothing of that is left.
    pub fn absorb_rest(&mut self, end: Part, position: Position) -> (Part, bool) {
        let leftovers = self.undroppable(self.rest(position));
        self.absorb(end, &leftovers).map_or((end, false), |end| (end, true))
    }

    /// Gives a value to each variable that a block has introduced and that nothing outside it can determine.
    fn inhabit(&mut self, goal: Term, first_variable: usize, first_meta: usize) -> bool {
        let variables = self.derivation.variables[first_variable..].to_vec();
        let mut open: Vec<_> = variables.into_iter().flat_map(|variable| self.cx.open_metas(variable)).collect();
        open.retain(|meta| meta.0 as usize >= first_meta);
        if open.is_empty() {
            return true;
        }
        open.sort_unstable();
        let outer = self.sequent.iter().filter(|outer| outer.origin.block < self.block);
        let outer = outer.filter(|outer| outer.origin.usage != Usage::Derived).map(|outer| outer.term);
        let outer: Vec<Term> = outer.chain([goal]).collect();
        let shared: FxHashSet<_> = outer.into_iter().flat_map(|term| self.cx.open_metas(term)).collect();
        let under_evars = self.cx.under_evars();
        for meta in open {
            if self.cx.meta(meta).value.is_some() {
                continue;
            } else if under_evars.contains(&meta) {
                self.cx.make_evar(meta);
            } else if !shared.contains(&meta) {
                let ty = self.cx.meta(meta).ty;
                let value = self.cx.inhabitant(meta).or_else(|| self.prover.prove(self.cx, ty, Effort::BuiltIn));
                if !value.is_some_and(|value| self.cx.assign(meta, value)) {
                    let name = self.cx.meta(meta).name.clone();
                    self.note_dead_end(ty, Obstacle::NoWitness(name), Position::default());
                    return false;
                }
            }
        }
        true
    }
}
