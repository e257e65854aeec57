//! Pairs two atoms that `SepKey` says are about the same thing, and says what must be equal for them to be the same.

use super::evidence::{Evidence, equation};
use super::{Effort, Prover};
use crate::laws::{self, Record};
use crate::{Category, Class, Context, Lemma, Node, Term, coq};

/// The atom of a law, with the values that its variables have on each side.
pub(crate) struct Pairing {
    pattern: Term,
    values: [Vec<Term>; 2],
    /// The position and type of each variable whose values differ.
    differences: Vec<(usize, Term)>,
}

impl Prover {
    /// Assigns metas only if it succeeds.
    pub(crate) fn pair(&mut self, cx: &mut Context, offered: Term, wanted: Term) -> Option<Pairing> {
        Pairing::of(cx, [offered, wanted], &mut |cx, ours, theirs| {
            self.equate(cx, ours, theirs, Effort::BuiltIn).is_some()
        })
    }
}

type Agree<'f> = &'f mut dyn FnMut(&mut Context, Term, Term) -> bool;

impl Pairing {
    /// Pairs an atom that is offered with one that is wanted, if their keys `agree`.
    pub fn of(cx: &mut Context, atoms: [Term; 2], agree: Agree) -> Option<Pairing> {
        let lemmas = cx.lemmas(Category::Law(Class::Key), Some(atoms[1]));
        lemmas.iter().find_map(|lemma| cx.attempt(|cx| Self::by_law(cx, lemma, atoms, agree)))
    }

    fn by_law(cx: &mut Context, lemma: &Lemma, [offered, wanted]: [Term; 2], agree: Agree) -> Option<Pairing> {
        let (mut statement, mut types) = (lemma.statement, Vec::new());
        while let Node::Product(_, ty, body) = *cx.store.node(statement) {
            types.push(ty);
            statement = body;
        }
        let pattern = *cx.store.arguments(statement).get(laws::Key::AT.atom)?;
        let mut read = |atom| {
            let law = cx.apply_law(lemma, &[(laws::Key::AT.atom, atom)])?;
            let arguments = cx.store.arguments(law.proof);
            Some((laws::Key::of(&law).key, arguments.get(arguments.len().checked_sub(types.len())?..)?.to_vec()))
        };
        let ((key, ours), (other_key, theirs)) = (read(offered)?, read(wanted)?);
        agree(cx, key, other_key).then_some(())?;
        let mut differences = Vec::new();
        for (at, &ty) in types.iter().enumerate() {
            let [ty, other] = [&ours, &theirs].map(|values| cx.store.instantiate(ty, &values[..at]));
            cx.unify_soft(ty, other).then_some(())?;
            differences.extend((!cx.unify(ours[at], theirs[at])).then_some((at, ty)));
        }
        Some(Pairing { pattern, values: [ours, theirs], differences })
    }

    pub fn equations(&self, cx: &mut Context) -> Vec<Term> {
        let [ours, theirs] = &self.values;
        self.differences.iter().map(|&(at, ty)| equation(&mut cx.store, ty, ours[at], theirs[at])).collect()
    }

    /// That the atoms, of type `carrier`, are equal, from the proofs of its equations.
    pub fn proof(&self, cx: &mut Context, carrier: Term, proofs: &[Term]) -> Term {
        let (mut values, mut so_far) = (self.values[0].clone(), Evidence::Same);
        let first = cx.store.instantiate(self.pattern, &values);
        for (&(at, ty), &proof) in self.differences.iter().zip(proofs) {
            let (old, new, before) = (values[at], self.values[1][at], cx.store.instantiate(self.pattern, &values));
            values[at] = cx.transient("x", ty);
            let body = cx.store.instantiate(self.pattern, &values);
            let around = cx.lambda(&[values[at]], body);
            values[at] = new;
            let after = cx.store.instantiate(self.pattern, &values);
            let step = cx.store.call(coq::Equality::replace, &[ty, carrier, around, old, new, proof]);
            so_far = so_far.then(&mut cx.store, Evidence::by(carrier, before, after, step));
        }
        so_far.proof(&mut cx.store, carrier, first)
    }
}
