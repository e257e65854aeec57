//! The symbolic heap during a run: which atom justifies an access, and which refinements lead to one.

use super::evaluator::{Access, Evaluation, Evaluator};
use crate::cancellation::Search;
use crate::prover::Effort;
use crate::verdict::Doubt;
use crate::{Arguments, Resource, Term, coq};
use rustc_hash::FxHashMap;

/// How many guarded hints fire in a row on one atom without an access that asks for it.
const EAGER_DEPTH: u32 = 4;
/// How many hints fire in a row on one atom in the search for an access.
const DEMAND_DEPTH: u32 = 16;

pub struct Atom {
    pub resource: Resource,
    /// Its form after the writes that the search has not been told of yet.
    pub term: Term,
    arguments: Arguments,
}

#[derive(Default)]
pub struct Memory {
    pub atoms: Vec<Atom>,
    /// Where each atom stands in the assertion that the user sees. A part stands where its whole stood.
    ranks: Vec<Vec<u32>>,
    /// The provers' keys, and the version of the facts that they were taken under.
    keys: (u64, FxHashMap<Term, Term>),
    pub doubts: Vec<Doubt>,
}

impl Memory {
    pub fn new(search: &mut Search) -> Memory {
        let mut memory =
            Memory { ranks: (0..search.resource_count()).map(|rank| vec![rank]).collect(), ..Memory::default() };
        memory.reload(search);
        memory
    }

    fn rank(&self, resource: Resource) -> &[u32] {
        &self.ranks[resource.0 as usize]
    }

    /// Ranks the atoms from `first` on, which a step has just made, each by the atom that it replaces.
    pub fn rank_new(&mut self, search: &mut Search, first: u32, whole: impl Fn(Term) -> Option<Resource>) {
        self.ranks.truncate(first as usize);
        for new in first..search.resource_count() {
            let rank = match whole(search.atom(Resource(new))) {
                Some(whole) => self.rank(whole).to_vec(),
                None => vec![u32::MAX, new],
            };
            self.ranks.push(rank);
        }
    }

    /// Ranks the atoms from `first` on as the parts of `whole`.
    fn rank_parts(&mut self, search: &Search, first: u32, whole: Resource) {
        let rank = self.rank(whole).to_vec();
        self.ranks.truncate(first as usize);
        self.ranks.extend((first..search.resource_count()).map(|new| [&rank[..], &[new]].concat()));
    }

    /// Takes the atoms from the search again. No write may be pending.
    pub fn reload(&mut self, search: &mut Search) {
        let mut resources = search.resources_from(0);
        resources.sort_by(|&a, &b| self.rank(a).cmp(self.rank(b)));
        let atom = |resource| {
            let term = search.atom(resource);
            Atom { resource, term, arguments: search.cx.store.spine(term).1 }
        };
        self.atoms = resources.into_iter().map(atom).collect();
    }

    pub fn write(&mut self, search: &Search, position: usize, term: Term) {
        (self.atoms[position].term, self.atoms[position].arguments) = (term, search.cx.store.spine(term).1);
    }

    fn key(keys: &mut (u64, FxHashMap<Term, Term>), search: &mut Search, term: Term) -> Term {
        *keys.1.entry(term).or_insert_with(|| search.prover.key(search.cx, term))
    }

    fn evaluate(&mut self, search: &mut Search, atom: Term, access: Access, effort: Effort) -> Option<Evaluation> {
        let (cx, prover, logic) = (&mut *search.cx, &mut search.prover, search.logic);
        Evaluator { cx, prover, logic, effort, doubts: &mut self.doubts }.evaluate(atom, access)
    }

    fn first_among(
        &mut self,
        search: &mut Search,
        positions: Vec<usize>,
        access: Access,
        effort: Effort,
    ) -> Option<(usize, Evaluation)> {
        positions.into_iter().find_map(|at| Some((at, self.evaluate(search, self.atoms[at].term, access, effort)?)))
    }

    /// The atom that justifies an access. Those that have its address as an argument are asked first.
    pub fn justify(&mut self, search: &mut Search, access: Access, effort: Effort) -> Option<(usize, Evaluation)> {
        let all = 0..self.atoms.len();
        let naming = all.clone().filter(|&at| self.atoms[at].arguments.contains(&access.address)).collect();
        if let Some(found) = self.first_among(search, naming, access, effort) {
            return Some(found);
        }
        let version = search.prover.version(search.cx);
        if version != self.keys.0 {
            self.keys = (version, FxHashMap::default());
        }
        let (keys, atoms) = (&mut self.keys, &self.atoms);
        let wanted = Memory::key(keys, search, access.address);
        let (near, far) =
            all.partition(|&at| atoms[at].arguments.iter().any(|&term| Memory::key(keys, search, term) == wanted));
        self.first_among(search, near, access, effort).or_else(|| self.first_among(search, far, access, effort))
    }

    /// Tells the provers what `to_nat` and `of_nat` mean, where the facts or the doubts have them, and says whether any
    /// is new. This is a last resort, since the provers leave other goals about them to the user.
    pub fn explain_conversions(&mut self, search: &mut Search) -> bool {
        let (cx, prover, mut found) = (&mut *search.cx, &mut search.prover, Vec::new());
        for statement in prover.facts().iter().map(|fact| fact.0).chain(self.doubts.iter().map(|doubt| doubt.condition))
        {
            cx.store.walk(statement, |part| {
                let is_call = |name| cx.store.as_call::<1>(part, name).is_some() && cx.store.summary(part).loose == 0;
                found.extend((is_call(coq::Arrays::to_nat) || is_call(coq::Arrays::of_nat)).then_some(part));
                true
            });
        }
        let known = prover.mark();
        for call in found {
            let is_to_nat = cx.store.as_call::<1>(call, coq::Arrays::to_nat).is_some();
            let lemma = if is_to_nat { coq::Arrays::to_nat_exact } else { coq::Arrays::of_nat_bound };
            let argument = cx.store.arguments(call)[0];
            let (natural, word) = if is_to_nat { (call, argument) } else { (argument, call) };
            let sides = [cx.store.call(coq::Word::to_Z, &[word]), cx.store.call(coq::Z::of_nat, &[natural])];
            let integers = cx.store.named(coq::Z);
            let statement = match is_to_nat {
                true => cx.store.call(coq::eq, &[integers, sides[0], sides[1]]),
                false => cx.store.call(coq::Z::le, &sides),
            };
            if !prover.has_fact(statement) {
                let proof = cx.store.call(lemma, &[argument]);
                prover.assume(cx, statement, proof);
            }
        }
        prover.mark() > known
    }

    /// Fires the first hint that applies to an atom.
    fn refine_once(&mut self, search: &mut Search, atom: Resource, only_cases: bool) {
        let first = search.resource_count();
        let mut refinements = search.refinements(atom).into_iter();
        if refinements.any(|refinement| (refinement.is_case || !only_cases) && search.refine(&refinement)) {
            self.rank_parts(search, first, atom);
        }
    }

    /// Fires the hints whose guards the facts prove.
    pub fn refine_by_facts(&mut self, search: &mut Search) {
        self.saturate(search, true);
    }

    fn saturate(&mut self, search: &mut Search, only_cases: bool) {
        for _ in 0..EAGER_DEPTH {
            let count = search.resource_count();
            for atom in search.resources_from(0) {
                self.refine_once(search, atom, only_cases);
            }
            if search.resource_count() == count {
                break;
            }
        }
        self.reload(search);
    }

    /// Refines until some atom justifies the access, or changes nothing.
    pub fn refine_towards(&mut self, search: &mut Search, access: Access, effort: Effort) -> bool {
        let (snapshot, atoms) = (search.snapshot(), search.resources_from(0));
        let mut depths =
            std::iter::successors(Some(1), |depth| Some(depth * 2)).take_while(|&depth| depth <= DEMAND_DEPTH);
        if depths.any(|depth| self.descend(search, &atoms, access, effort, depth)) {
            self.refine_by_facts(search);
            return true;
        }
        // One atom may hold the address and another the fact that is needed to reach it.
        self.saturate(search, false);
        let is_justified = self.justify(search, access, effort).is_some();
        if !is_justified {
            search.restore(snapshot);
            self.reload(search);
        }
        is_justified
    }

    fn descend(&mut self, search: &mut Search, atoms: &[Resource], access: Access, effort: Effort, depth: u32) -> bool {
        for &atom in atoms {
            let (snapshot, first) = (search.snapshot(), search.resource_count());
            for refinement in search.refinements(atom) {
                if !search.refine(&refinement) {
                    continue;
                }
                self.rank_parts(search, first, atom);
                let parts = search.resources_from(first);
                let justifies = |&part: &Resource| {
                    let term = search.atom(part);
                    self.evaluate(search, term, access, effort).is_some()
                };
                if parts.iter().any(justifies)
                    || search.is_absurd()
                    || (depth > 1 && self.descend(search, &parts, access, effort, depth - 1))
                {
                    return true;
                }
                search.restore(snapshot);
            }
        }
        false
    }
}
