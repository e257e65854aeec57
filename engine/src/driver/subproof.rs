//! Blocks: proofs with a certificate of their own, for the goals that have variables or hypotheses of their own.

use super::state::{Block, Cut, Driver, Position, Then, Usage};
use crate::cancellation::{Inference, Part};
use crate::prover::Effort;
use crate::rule::Backtrack;
use crate::verdict::Obstacle;
use crate::{Bunch, BunchId, Resource, Step, Term};
use rustc_hash::FxHashSet;

/// What a block is to prove.
#[derive(Clone)]
pub struct Case {
    /// Made by [`Driver::locals`].
    pub locals: Vec<Term>,
    pub hypothesis: Option<Term>,
    pub goal: Term,
    pub inference: Option<Inference>,
    /// Whether no outer goal can take what it leaves over.
    pub is_exact: bool,
    /// Whether it is one case of a fact, so that a proof that does not need its locals serves for all cases.
    pub is_supposition: bool,
}

impl Case {
    pub fn of(goal: Term) -> Self {
        Case { locals: Vec::new(), hypothesis: None, goal, inference: None, is_exact: false, is_supposition: false }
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
        let (entered_at, outer_locals, first_blocker) =
            (self.sequent.mark(), self.cx.scope.len(), self.notes.blockers.len());
        self.notes.blocks.push(Block { parent, entered_at, outer_locals, first_blocker, ..Block::default() });
        self.block = self.notes.blocks.len() - 1;
    }

    /// The resources in a bunch, left to right.
    pub fn resources_of(&self, bunch: BunchId, found: &mut Vec<Resource>) {
        let mut pending = vec![bunch];
        while let Some(bunch) = pending.pop() {
            match self.notes.bunches[bunch.0 as usize] {
                Bunch::Emp => {}
                Bunch::Atom(resource) => found.push(resource),
                Bunch::Star(left, right) => pending.extend([right, left]),
            }
        }
    }

    /// Each resource that the steps and the end use up, as often as they do.
    pub fn uses(&self, steps: &[Step], end: BunchId) -> Vec<Resource> {
        let mut uses: Vec<Resource> = steps.iter().flat_map(|step| self.flow(step).spent).collect();
        self.resources_of(end, &mut uses);
        uses
    }

    pub fn subproof(&mut self, case: &Case, position: Position, body: Body<Self>, then: Then<Self, Subproof>) -> bool {
        let (outer, outer_goal, first) = (self.block, self.goal, self.next_resource());
        let (locals, facts, first_meta) = (self.cx.scope.len(), self.prover.mark(), self.cx.metas.len());
        let (first_step, first_variable) = (self.derivation.steps.len(), self.derivation.variables.len());
        let first_inference = self.derivation.inferences.len();
        self.fix_scope(case.goal);
        let is_settled = position.takes_rest.is_some() && self.cx.is_ground(case.goal);

        self.enter_block(Some(outer));
        let block = self.block;
        self.notes.blocks[block].is_exact = case.is_exact;
        self.notes.blocks[block].is_supposition = case.is_supposition;
        self.goal = case.goal;
        self.derivation.inferences.extend(case.inference.clone());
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
            if driver.is_informed() {
                driver.drop_by_hints(position);
            }
            let before_facts = driver.derivation.steps.len() - first_step;
            let Some(()) = driver.write_facts(first_step) else { return false };
            let fact_steps = before_facts..driver.derivation.steps.len() - first_step;
            let Some(end) = driver.discard_own(end, first, first_step) else { return false };
            let (end, has_used_rest) = driver.absorb_rest(end, position);
            if case.is_exact && !has_used_rest {
                let leftovers = driver.undroppable(driver.rest(position));
                driver.note_leftovers(end.term, &leftovers);
                return false;
            }
            if !driver.inhabit(case.goal, first_variable, first_meta) {
                return false;
            }
            let steps = driver.derivation.steps.split_off(first_step);
            let Some(ordered) = driver.schedule(&steps, fact_steps) else {
                driver.derivation.steps.extend(steps);
                return false;
            };
            driver.notes.blocks[block].was_closed |= has_used_rest;
            // A dead end in a case that is proved explains a failure only if the later cases give no reason.
            let overcome = driver.notes.dead_end.take_if(|_| case.is_supposition && has_used_rest);

            let mut imports = driver.uses(&steps, end.nest);
            imports.retain(|&resource| resource < first);
            imports.sort_unstable();
            imports.dedup();
            let (opened, learnt) = (driver.cx.scope.split_off(locals), driver.prover.facts()[facts..].to_vec());
            driver.prover.undo(facts);
            (driver.block, driver.goal) = (outer, outer_goal);

            let mark = driver.mark();
            driver.derivation.finished.push(first_inference..driver.derivation.inferences.len());
            let (case, scope) = (case.clone(), scope.clone());
            if then(driver, Subproof { case, scope, hypothesis, imports, steps: ordered, end }) {
                return true;
            }
            driver.undo(mark);
            driver.notes.dead_end = driver.notes.dead_end.take().or(overcome);
            (driver.block, driver.goal) = (block, end.term);
            driver.derivation.steps.extend(steps);
            driver.cx.scope.extend(opened);
            learnt.into_iter().for_each(|(statement, proof)| driver.prover.assume(driver.cx, statement, proof));
            // No other proof of it would leave the later goals better off.
            if is_settled && has_used_rest {
                driver.notes.cut.get_or_insert(Cut::Block(block));
            }
            false
        });
        self.notes.cut.take_if(|cut| *cut == Cut::Block(block));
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
        if let Some(general) = done.last().and_then(|last| self.for_all_cases(last)) {
            let frame = self.take_all(&general.imports);
            return self.write(&general, frame).is_some_and(|proof| then(self, (frame, vec![proof])));
        }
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

    /// The proof of one case of a fact, if it does without that.
    fn for_all_cases(&mut self, subproof: &Subproof) -> Option<Subproof> {
        let Subproof { case, steps, end, .. } = subproof;
        (case.is_supposition && case.locals.len() == 1 && self.notes.has_split).then_some(())?;
        let (locals, is_final) = self.free_locals(steps, &[end.term]);
        (is_final && !locals.contains(&case.locals[0])).then_some(())?;
        Some(Subproof { case: Case::of(case.goal), ..subproof.clone() })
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
