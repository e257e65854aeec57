//! Turns a finished block into a certificate.

use super::state::Driver;
use super::subproof::Subproof;
use crate::cancellation::Part;
use crate::{Bunch, BunchId, Certificate, End, Layer, Opening, Resource, Step, Term, coq, deep};
use rustc_hash::FxHashMap;

/// A certificate takes each atom exactly once, so a hypothesis is copied before each use but its last.
struct Writer<'w, 'c, 'a> {
    driver: &'w mut Driver<'c, 'a>,
    certificate: Certificate,
    /// The atom that now stands for each resource of the driver, and how many uses of that are to come.
    atoms: FxHashMap<Resource, (BunchId, usize)>,
    /// What the present step gives back.
    borrowed: Vec<Resource>,
}

impl Driver<'_, '_> {
    /// A proof of `left ⊢ goal`, as a function of the case's locals. `left` has the subproof's hypotheses and any others.
    pub fn write(&mut self, subproof: &Subproof, left: Part) -> Option<Term> {
        let mut others = Vec::new();
        self.resources_of(left.nest, &mut others);
        others.retain(|&other| subproof.imports.binary_search(&other).is_err() && Some(other) != subproof.hypothesis);
        let first = self.derivation.steps.len();
        let end = self.discard(subproof.end, others)?;
        let steps = [&subproof.steps[..], &self.derivation.steps.split_off(first)].concat();
        let (premise, goal) = (self.cx.resolve(left.term), self.cx.resolve(subproof.case.goal));
        let proof = match steps[..] {
            [] if premise == goal => self.logic.reflexivity(self.cx, goal),
            [Step::Rule { premise: from, conclusion, proof, .. }]
                if (self.cx.resolve(from), self.cx.resolve(conclusion)) == (premise, goal) =>
            {
                proof
            }
            _ => {
                let certificate = Writer::run(self, left.nest, &steps, end.nest, goal)?;
                let parameters = self.parameters(&subproof.scope, &steps, [premise, goal, end.term]);
                self.cx.certify_block(&parameters, certificate)
            }
        };
        Some(self.cx.lambda(&subproof.case.locals, proof))
    }

    /// The locals that a certificate is a function of: those of its scope, and the facts of outer blocks.
    fn parameters(&mut self, scope: &[Term], steps: &[Step], sides: [Term; 3]) -> Vec<Term> {
        if !self.notes.has_split && self.notes.observations.by_local.is_empty() {
            return scope.to_vec();
        }
        let (mentioned, is_final) = self.free_locals(steps, &sides);
        let facts = mentioned.iter().filter(|local| self.notes.observations.by_local.contains_key(local));
        scope.iter().filter(|local| !is_final || mentioned.contains(local)).chain(facts).copied().collect()
    }
}

impl<'w, 'c, 'a> Writer<'w, 'c, 'a> {
    fn run(
        driver: &'w mut Driver<'c, 'a>,
        start: BunchId,
        steps: &[Step],
        end: BunchId,
        goal: Term,
    ) -> Option<Certificate> {
        let mut atoms = FxHashMap::default();
        for resource in driver.uses(steps, end) {
            atoms.entry(resource).or_insert((BunchId(0), 0)).1 += 1;
        }
        let certificate = Certificate {
            logic: driver.logic,
            atoms: Vec::new(),
            nests: vec![Bunch::Emp],
            start: BunchId(0).into(),
            goal,
            steps: Vec::new(),
            end: End::Close(BunchId(0)),
        };
        let mut writer = Writer { driver, certificate, atoms, borrowed: Vec::new() };
        writer.certificate.start = writer.produce(start).into();
        for mut step in steps.iter().cloned() {
            writer.borrowed = writer.driver.flow(&step).borrowed;
            let to = match &mut step {
                Step::Assume { from, to, .. } => {
                    let taken = writer.take_one(*from)?;
                    let Bunch::Atom(atom) = writer.certificate.nests[taken.0 as usize] else { return None };
                    *from = atom;
                    to
                }
                Step::Rule { from, to, .. } | Step::Under { from, to, .. } => {
                    *from = writer.take(*from)?;
                    to
                }
            };
            *to = to.map(|bunch| writer.produce(bunch));
            writer.certificate.steps.push(step);
        }
        writer.borrowed.clear();
        writer.certificate.end = End::Close(writer.take(end)?);
        Some(writer.certificate)
    }

    fn bunch(&mut self, bunch: Bunch) -> BunchId {
        self.certificate.nests.push(bunch);
        BunchId(self.certificate.nests.len() as u32 - 1)
    }

    fn atom(&mut self, term: Term) -> BunchId {
        self.certificate.atoms.push(term);
        self.bunch(Bunch::Atom(Resource(self.certificate.atoms.len() as u32 - 1)))
    }

    fn copy_bunch(&mut self, bunch: BunchId, leaf: fn(&mut Self, Resource) -> Option<BunchId>) -> Option<BunchId> {
        match self.driver.notes.bunches[bunch.0 as usize] {
            Bunch::Emp => Some(BunchId(0)),
            Bunch::Atom(resource) => leaf(self, resource),
            Bunch::Star(left, right) => {
                let star = deep(|| Some(Bunch::Star(self.copy_bunch(left, leaf)?, self.copy_bunch(right, leaf)?)))?;
                Some(self.bunch(star))
            }
        }
    }

    fn produce(&mut self, bunch: BunchId) -> BunchId {
        let leaf = |writer: &mut Self, resource: Resource| {
            let atom = writer.atom(writer.driver.sequent[resource].term);
            writer.atoms.entry(resource).or_insert((atom, 0)).0 = atom;
            Some(atom)
        };
        self.copy_bunch(bunch, leaf).unwrap_or(BunchId(0))
    }

    fn take(&mut self, bunch: BunchId) -> Option<BunchId> {
        self.copy_bunch(bunch, Self::take_one)
    }

    fn take_one(&mut self, resource: Resource) -> Option<BunchId> {
        let (atom, uses) = *self.atoms.get(&resource)?;
        if uses == 1 || self.borrowed.contains(&resource) {
            return Some(atom);
        }
        let (term, logic) = (self.driver.shape(resource), self.driver.logic);
        let law = logic.duplication(self.driver.cx, term)?;
        let proof = self.driver.cx.use_law(&law, coq::Logic::sep_copy, &[]);
        let (copy, kept, conclusion) = (self.atom(term), self.atom(term), logic.make_star(self.driver.cx, term, term));
        let to = self.bunch(Bunch::Star(copy, kept)).into();
        self.certificate.steps.push(Step::Rule { from: atom, premise: term, conclusion, proof, to });
        self.atoms.insert(resource, (kept, uses - 1));
        Some(copy)
    }
}

impl Opening {
    /// The same with the image of each bunch.
    pub(super) fn map(&self, mut change: impl FnMut(BunchId) -> BunchId) -> Opening {
        let layers = self.layers.iter().map(|layer| match layer {
            Layer::Beside(bunch) => Layer::Beside(change(*bunch)),
            Layer::Binder(_) => layer.clone(),
        });
        Opening { layers: layers.collect(), last: change(self.last) }
    }
}
