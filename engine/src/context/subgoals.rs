//! Lets one call run several tactics in turn. What each would leave to the user becomes a subgoal of the call, and the
//! next tactic sees that as it would see a goal of Coq's.

use crate::{Context, HoleKind, Lemma, Meta, Role, Term};
use rustc_hash::FxHashSet;
use std::rc::Rc;

pub(crate) struct Subgoal {
    pub scope: Vec<Term>,
    pub statement: Term,
    rank: u32,
    /// The meta that stands for its proof, as a function of its scope.
    proof: Term,
}

#[derive(Default)]
pub(crate) struct Subgoals {
    /// The head of the statements that Coq is not to be asked about.
    withheld: &'static str,
    /// Those of the present tactic.
    new: Vec<Subgoal>,
    /// The metas that count as evars until the call ends, each with its scope and whether a subgoal mentions it.
    evars: Vec<(Meta, Vec<Term>, bool)>,
    /// All hypotheses of the call's own goal.
    hypotheses: Option<Vec<Lemma>>,
    /// How many locals count as the context of the present subgoal, and the facts that are not connected to it.
    given: usize,
    distant: Option<Vec<Lemma>>,
}

impl Context<'_> {
    /// From now on, holes become subgoals.
    pub(crate) fn begin_subgoals(&mut self, withheld: &'static str) {
        self.subgoals = Some(Subgoals { withheld, ..Subgoals::default() });
    }

    pub(super) fn defer_goal(&mut self, rank: u32, locals: &[Term], statement: Term) -> Option<Term> {
        self.subgoals.as_ref()?;
        let ty = self.product(locals, statement);
        let proof = self.fresh_meta("proof".into(), ty);
        self.subgoals.as_mut()?.new.push(Subgoal { scope: locals.to_vec(), statement, rank, proof });
        Some(self.store.app(proof, locals))
    }

    /// Keeps a meta open, since a later subgoal may determine it.
    pub(super) fn defer_evar(&mut self, meta: Meta, locals: &[Term]) -> bool {
        let Some(subgoals) = &mut self.subgoals else { return false };
        subgoals.evars.push((meta, locals.to_vec(), false));
        let info = self.change(meta);
        (info.is_evar, info.level) = (true, locals.len() as u32);
        true
    }

    /// Whether Coq knows this meta.
    pub(super) fn is_coqs(&self, meta: Meta) -> bool {
        self.meta(meta).is_evar && !self.subgoals.iter().flat_map(|all| &all.evars).any(|evar| evar.0 == meta)
    }

    pub(super) fn is_withheld(&self, statement: Term) -> bool {
        let head = self.store.head_info(statement);
        self.subgoals.as_ref().zip(head).is_some_and(|(all, head)| *head.family == *all.withheld)
    }

    /// The locals that a tactic of Coq's can be shown.
    pub(super) fn shown_scope(&mut self) -> Vec<Term> {
        let mut scope = self.scope.clone();
        if self.subgoals.as_ref().is_some_and(|all| !all.evars.is_empty()) {
            scope.retain(|&local| {
                let ty = self.binder_type(local);
                self.is_public(ty)
            });
        }
        scope
    }

    /// How many locals are among [`Context::facts`] or [`Context::distant_facts`] if they are proofs.
    pub(crate) fn given_locals(&self) -> usize {
        self.subgoals.as_ref().map_or(0, |all| all.given)
    }

    /// The hypotheses that [`Context::facts`] leaves out.
    pub(crate) fn distant_facts(&mut self) -> Vec<Lemma> {
        let known = self.subgoals.as_ref().and_then(|all| all.distant.clone());
        known.unwrap_or_else(|| self.oracle.distant_facts(&mut self.store))
    }

    /// What the last tactic has left, in the order in which the user would get it.
    pub(crate) fn take_subgoals(&mut self) -> Vec<Subgoal> {
        let Some(mut all) = self.subgoals.take() else { return Vec::new() };
        let mut new = std::mem::take(&mut all.new);
        new.sort_by_key(|subgoal| subgoal.rank);
        for subgoal in &mut new {
            subgoal.statement = self.resolve(subgoal.statement);
            for meta in if all.evars.is_empty() { Vec::new() } else { self.open_metas(subgoal.statement) } {
                all.evars.iter_mut().for_each(|evar| evar.2 |= evar.0 == meta);
            }
        }
        self.subgoals = Some(all);
        new
    }

    /// The variables and locals of a term, and those of their values.
    fn variables(&mut self, term: Term) -> Vec<Term> {
        let (mut pending, mut found) = (vec![self.resolve(term)], Vec::new());
        while let Some(term) = pending.pop() {
            self.store.walk(term, |part| {
                if let Some(info) = self.store.head_info(part).filter(|_| self.store.head(part) == part)
                    && matches!(info.role, Role::Variable | Role::Local { .. })
                    && !found.contains(&part)
                {
                    found.push(part);
                    pending.extend(info.value);
                }
                true
            });
        }
        found
    }

    /// Makes a subgoal the present one. `proofs` are those of its locals that are hypotheses. As the plugin does for a
    /// goal of Coq's, this offers the facts that are connected to it by their variables.
    pub(crate) fn enter_subgoal(&mut self, subgoal: &Subgoal, proofs: Vec<Lemma>) {
        let Some(mut all) = self.subgoals.take() else { return };
        let outer = all.hypotheses.get_or_insert_with(|| [&self.facts()[..], &self.distant_facts()].concat());
        let facts: Vec<Lemma> = outer.iter().cloned().chain(proofs).collect();
        let mut waiting: Vec<Vec<Term>> = facts.iter().map(|fact| self.variables(fact.statement)).collect();
        let mut reached: FxHashSet<Term> = self.variables(subgoal.statement).into_iter().collect();
        while let Some(next) = waiting.iter_mut().find(|own| own.iter().any(|variable| reached.contains(variable))) {
            reached.extend(std::mem::take(next));
        }
        let (mut near, mut distant) = (Vec::new(), Vec::new());
        for (fact, own) in facts.into_iter().zip(waiting) {
            if own.is_empty() { near.push(fact) } else { distant.push(fact) }
        }
        (all.given, all.distant) = (subgoal.scope.len(), Some(distant));
        (self.scope, self.facts, self.subgoals) = (subgoal.scope.clone(), Some(Rc::from(near)), Some(all));
        (self.fuel, self.unifier.reductions) = (u64::MAX, 0);
        self.limits.clear();
    }

    /// Holes are the user's again. Gives the evars that have no value.
    fn stop_deferring(&mut self) -> Vec<(Meta, Vec<Term>, bool)> {
        let Some(Subgoals { mut evars, .. }) = self.subgoals.take() else { return Vec::new() };
        self.facts = None;
        evars.iter().for_each(|evar| self.metas[evar.0.0 as usize].is_evar = false);
        evars.retain(|evar| self.meta(evar.0).value.is_none());
        evars
    }

    pub(crate) fn abandon_subgoals(&mut self) {
        self.stop_deferring();
    }

    /// Gives each subgoal its proof, or else leaves it to the user. Each comes before those that its proof has left.
    pub(crate) fn end_subgoals(&mut self, subgoals: Vec<(Subgoal, Option<Term>)>) {
        for (meta, locals, is_mentioned) in self.stop_deferring() {
            let (name, ty) = (self.meta(meta).name.clone(), self.meta(meta).ty);
            // The plugin shelves an evar with this mark, as it would have while the subgoal was there.
            let name = if is_mentioned { format!("?{name}").into() } else { name };
            let hole = self.hole(HoleKind::Evar { name }, &locals, ty);
            self.change(meta).value = Some(hole);
        }
        for (rank, (subgoal, proof)) in subgoals.into_iter().enumerate().rev() {
            let kind = HoleKind::Goal { rank: rank as u32 };
            let proof = proof.unwrap_or_else(|| self.hole(kind, &subgoal.scope, subgoal.statement));
            let function = self.lambda(&subgoal.scope, proof);
            self.fill(subgoal.proof, function);
        }
    }
}
