//! Writes the steps of the facts that a block has used, and orders its steps so that each hypothesis is borrowed
//! before it is used up.

use super::observe::Observation;
use super::state::Driver;
use crate::cancellation::Part;
use crate::laws::{self, Record};
use crate::{BunchId, Layer, Resource, Step, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// What a step takes and makes.
#[derive(Default)]
pub struct Flow {
    pub spent: Vec<Resource>,
    pub borrowed: Vec<Resource>,
    made: Vec<Resource>,
}

fn terms(step: &Step) -> Vec<Term> {
    match *step {
        Step::Rule { premise, conclusion, proof, .. } => vec![premise, conclusion, proof],
        Step::Assume { ref law, .. } => vec![laws::Pure::of(law).assertion, law.proof],
        Step::Under { premise, conclusion, goal, next, proof, .. } => vec![premise, conclusion, goal, next, proof],
    }
}

fn bound(step: &Step) -> Vec<Term> {
    let opened = step.opening().layers.iter().filter_map(Layer::binder).map(|binder| binder.variable);
    opened.chain(if let Step::Assume { hypothesis, .. } = *step { Some(hypothesis) } else { None }).collect()
}

impl Driver<'_, '_> {
    pub fn flow(&self, step: &Step) -> Flow {
        let mut flow = Flow::default();
        match *step {
            Step::Assume { from, .. } => flow.spent.push(from),
            Step::Rule { from, .. } | Step::Under { from, .. } => self.resources_of(from, &mut flow.spent),
        }
        let to = step.opening();
        for bunch in to.layers.iter().filter_map(Layer::beside).chain([to.last]) {
            self.resources_of(bunch, &mut flow.made);
        }
        // What a step makes is newer than what it takes, unless it is given back.
        let newest = flow.spent.iter().max().copied();
        flow.borrowed =
            flow.made.iter().copied().filter(|made| Some(*made) <= newest && flow.spent.contains(made)).collect();
        flow.spent.retain(|resource| !flow.borrowed.contains(resource));
        flow
    }

    /// The locals that the steps and `others` mention and that no step binds, and whether no meta can add to them.
    pub fn free_locals(&mut self, steps: &[Step], others: &[Term]) -> (Vec<Term>, bool) {
        let terms: Vec<Term> = steps.iter().flat_map(terms).chain(others.iter().copied()).collect();
        let all = self.cx.store.app(self.logic.proof, &terms);
        let bound: FxHashSet<Term> = steps.iter().flat_map(bound).collect();
        let mut locals = self.cx.locals_of(&[all]);
        locals.retain(|local| !bound.contains(local));
        (locals, self.cx.is_ground(all))
    }

    /// Adds the steps of the facts that the present block has used and that no outer block can derive.
    pub fn write_facts(&mut self, first_step: usize) -> Option<()> {
        if self.notes.observations.by_local.is_empty() {
            return Some(());
        }
        let steps = self.derivation.steps[first_step..].to_vec();
        let (mut pending, mut seen) = (self.free_locals(&steps, &[]).0, FxHashSet::default());
        while let Some(local) = pending.pop() {
            let Some(observation) = self.notes.observations.by_local.get(&local).cloned() else { continue };
            if self.is_at_home(&observation) && seen.insert(Rc::as_ptr(&observation)) {
                pending.extend(self.cx.locals_of(&[observation.proof]));
                self.write_observation(&observation)?;
            }
        }
        Some(())
    }

    fn is_at_home(&self, observation: &Observation) -> bool {
        let (blocks, owner) = (&self.notes.blocks, self.sequent[observation.newest].origin.block);
        let block = &blocks[self.block];
        // A block with no parent only holds hypotheses, and has no certificate.
        owner >= self.block
            || observation.level as usize > block.outer_locals
            || (block.parent == Some(owner) && blocks[owner].parent.is_none())
    }

    fn write_observation(&mut self, observation: &Observation) -> Option<()> {
        let Observation { ref lenders, left, right, proof, ref facts, .. } = *observation;
        let from = self.bunch_with(left, &mut lenders.clone(), &mut |_, _| None)?;
        let (mut facts, mut assumptions) = (facts.iter().cloned(), Vec::new());
        let to = self.bunch_with(right, &mut lenders.clone(), &mut |driver, assertion| -> Option<Part> {
            let ((law, hypothesis), from) = (facts.next()?, driver.next_resource());
            assumptions.push(Step::Assume { from, law, hypothesis, to: BunchId(0).into() });
            Some(driver.reserve(assertion))
        })?;
        let steps = &mut self.derivation.steps;
        steps.push(Step::Rule { from: from.nest, premise: left, conclusion: right, proof, to: to.nest.into() });
        steps.extend(assumptions);
        Some(())
    }

    /// `steps` in an order that a certificate can have. Those in `facts` go as early as they can. The others keep
    /// their order but for waiting, and none passes one that binds a local or changes the goal.
    pub fn schedule(&mut self, steps: &[Step], facts: std::ops::Range<usize>) -> Option<Vec<Step>> {
        let flows: Vec<Flow> = steps.iter().map(|step| self.flow(step)).collect();
        let mut borrowers: FxHashMap<Resource, Vec<usize>> = FxHashMap::default();
        for (at, flow) in flows.iter().enumerate() {
            flow.borrowed.iter().for_each(|&lender| borrowers.entry(lender).or_default().push(at));
        }
        if borrowers.is_empty() {
            return Some(steps.to_vec());
        }
        let (mut makers, mut binders) = (FxHashMap::default(), FxHashMap::default());
        for (at, flow) in flows.iter().enumerate() {
            makers.extend(flow.made.iter().filter(|made| !flow.borrowed.contains(made)).map(|&made| (made, at)));
            binders.extend(bound(&steps[at]).into_iter().map(|local| (local, at)));
        }
        let (mut waits, mut barrier) = (Vec::new(), None);
        for (at, (step, flow)) in steps.iter().zip(&flows).enumerate() {
            let mut earlier: Vec<usize> =
                flow.spent.iter().chain(&flow.borrowed).filter_map(|taken| makers.get(taken)).copied().collect();
            earlier.extend(flow.spent.iter().filter_map(|spent| borrowers.get(spent)).flatten());
            let locals = self.free_locals(std::slice::from_ref(step), &[]).0;
            earlier.extend(locals.iter().filter_map(|local| binders.get(local)));
            if !facts.contains(&at) {
                earlier.extend(barrier);
                barrier = (matches!(step, Step::Under { .. }) || !bound(step).is_empty()).then_some(at).or(barrier);
            }
            waits.push(earlier);
        }
        let mut pending: Vec<usize> = (0..steps.len()).rev().collect();
        pending.sort_by_key(|at| facts.contains(at));
        let (mut is_done, mut ordered) = (vec![false; steps.len()], Vec::new());
        while !pending.is_empty() {
            let next = pending.remove(pending.iter().rposition(|&at| waits[at].iter().all(|&other| is_done[other]))?);
            is_done[next] = true;
            ordered.push(steps[next].clone());
        }
        Some(ordered)
    }
}
