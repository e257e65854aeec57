//! Hypotheses that can be kept. Type-class search is slow to find that one cannot, so its shape is looked at first.

use super::state::Driver;
use crate::cancellation::Inference;
use crate::laws;
use crate::logic::Connective;
use crate::{Category, Class, Lemma, Node, Resource, Store, Term, deep};

/// How many definitions within each other are looked into.
const MOST_UNFOLDINGS: u32 = 3;

/// The heads of the types of a lemma's variables and premises.
fn premise_heads(store: &Store, statement: Term) -> impl Iterator<Item = Term> {
    let product = |term| if let Node::Product(_, ty, body) = *store.node(term) { Some((ty, body)) } else { None };
    std::iter::successors(product(statement), move |&(_, body)| product(body)).map(|(ty, _)| store.head(ty))
}

impl Driver<'_, '_> {
    /// Whether a law says that `atom` is a plain resource.
    pub fn is_resource(&mut self, atom: Term) -> bool {
        self.filed_law::<laws::Resource>(atom, &[]).is_some()
    }

    /// The law by which what proves `assertion` can be kept.
    pub fn persistence(&mut self, assertion: Term) -> Option<(laws::Keep, Term)> {
        self.may_be_persistent(assertion, MOST_UNFOLDINGS).then(|| self.law::<laws::Keep>(assertion, &[]))?
    }

    /// Whether a hypothesis that has been used can be used again.
    pub fn is_duplicable(&mut self, assertion: Term) -> bool {
        self.may_be_persistent(assertion, MOST_UNFOLDINGS) && self.logic.duplication(self.cx, assertion).is_some()
    }

    /// Whether a law has a premise such as `Persistent P`, and the shape of `P` rules that out.
    pub fn needs_absent_persistence(&mut self, law: &Lemma, known: &[(usize, Term)]) -> bool {
        let (keeps, store) = (self.cx.lemmas(Category::Law(Class::Keep), None), &self.cx.store);
        let class = keeps.first().and_then(|keep| premise_heads(store, keep.statement).last());
        let Some(class) = class.filter(|&class| premise_heads(store, law.statement).any(|head| head == class)) else {
            return false;
        };
        self.cx.premises_of_law(law, known).into_iter().any(|premise| {
            let subject = self.cx.store.arguments(premise).last().filter(|_| self.cx.store.head(premise) == class);
            subject.copied().is_some_and(|it| self.cx.is_ground(it) && !self.may_be_persistent(it, MOST_UNFOLDINGS))
        })
    }

    /// Whether `atom` has laws that open it in a program, or unfolds to an assertion with such an atom.
    pub fn hides_invariant(&mut self, atom: Term) -> bool {
        let mut atoms = vec![atom];
        (0..=MOST_UNFOLDINGS).any(|_| {
            let mut inner = Vec::new();
            let is_found = atoms.iter().any(|&atom| {
                let mut parts = Vec::new();
                self.cx.store.walk(atom, |part| {
                    parts.extend(self.cx.store.arguments(part).last().map(|_| part));
                    true
                });
                let is_closed = self.cx.store.summary(atom).loose == 0 && !self.is_resource(atom);
                let definition = is_closed.then(|| self.cx.reduce(atom)).flatten();
                inner.extend(definition.map_or(Vec::new(), |definition| self.logic.atoms(self.cx, definition)));
                parts.into_iter().any(|part| self.is_invariant(part))
            });
            atoms = inner;
            is_found
        })
    }

    fn is_invariant(&mut self, term: Term) -> bool {
        !self.lemmas::<laws::Eliminate>(Some(term)).is_empty()
            && self.notes.model.is_some_and(|model| !self.eliminations_in_program(term, model.state, true).is_empty())
    }

    fn may_be_persistent(&mut self, assertion: Term, unfoldings: u32) -> bool {
        let assertion = self.cx.shape(assertion);
        let part = |driver: &mut Self, part| driver.cx.spend(1) && deep(|| driver.may_be_persistent(part, unfoldings));
        match self.logic.connective(self.cx, assertion) {
            Connective::Star(left, right) | Connective::And(_, left, right) | Connective::Or(_, left, right) => {
                part(self, left) && part(self, right)
            }
            Connective::Wand(_, _, conclusion) => self.is_thorough() && part(self, conclusion),
            Connective::Exists(law, predicate) | Connective::Forall(law, predicate) => {
                let (mark, ty) = (self.cx.mark(), law.arguments[law.arguments.len() - 2]);
                let variable = self.cx.open_local("x", ty);
                let body = self.instantiate(predicate, variable);
                let may_be = part(self, body);
                self.cx.undo(mark);
                may_be
            }
            Connective::Monoidal(_, body) => !self.lemmas::<laws::Copy>(Some(assertion)).is_empty() || part(self, body),
            Connective::Update(..) => false,
            Connective::Atom if self.is_program(assertion) || self.is_resource(assertion) => false,
            Connective::Atom => {
                let definition = (unfoldings > 0).then(|| self.cx.reduce(assertion)).flatten();
                (definition.is_some() || !self.is_unknown_variable(assertion))
                    && definition.is_none_or(|definition| self.may_be_persistent(definition, unfoldings - 1))
            }
            _ => true,
        }
    }

    /// Adds a reusable form of a persistent hypothesis.
    pub fn promote(&mut self, resource: Resource) -> bool {
        let shape = self.shape(resource);
        if self.is_reusable(resource)
            || matches!(self.logic.connective(self.cx, shape), Connective::Top(_) | Connective::Or(..))
        {
            return false;
        }
        let Some(law) = self.persistence(shape).filter(|_| self.is_first_time(shape)) else { return false };
        let proof = self.logic.reflexivity(self.cx, shape);
        self.keep(&[resource], law, proof);
        true
    }

    /// Adds what `proof` gives from some hypotheses, and has those again.
    pub fn keep(&mut self, used: &[Resource], (law, keeps): (laws::Keep, Term), proof: Term) {
        let (first, from) = (self.next_resource(), self.take_all(used));
        let kept = self.add(law.kept, None);
        let again = used.iter().map(|&resource| {
            self.retire(resource);
            let again = self.add(self.sequent[resource].term, self.sequent[resource].origin.name);
            self.part(again)
        });
        let again = again.collect();
        let (kept, again) = (self.part(kept), self.stars(again));
        let (to, proof) = (self.star(kept, again), self.cx.store.app(keeps, &[from.term, proof]));
        self.push(crate::Step::Rule {
            from: from.nest,
            premise: from.term,
            conclusion: to.term,
            proof,
            to: to.nest.into(),
        });
        self.log(Inference::Kept(law.proved));
        self.open_from(first);
    }
}
