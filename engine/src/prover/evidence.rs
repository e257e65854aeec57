//! Proofs of equations, built from the lemmas of `Equality.v`.

use crate::{Node, Store, Term, coq};

#[derive(Clone, Copy)]
pub enum Evidence {
    /// The sides are convertible.
    Same,
    /// `proof` shows `left = right`, or `right = left` if it is `mirrored`.
    By { ty: Term, left: Term, right: Term, proof: Term, mirrored: bool },
}

pub fn equation(store: &mut Store, ty: Term, left: Term, right: Term) -> Term {
    store.call(coq::eq, &[ty, left, right])
}

/// The proof of `b = true`, for a `b` that the kernel can compute.
pub fn computed(store: &mut Store) -> Term {
    let arguments = [store.named(coq::bool), store.named(coq::true_)];
    store.call(coq::eq_refl, &arguments)
}

impl Evidence {
    pub fn by(ty: Term, left: Term, right: Term, proof: Term) -> Self {
        Evidence::By { ty, left, right, proof, mirrored: false }
    }

    pub fn mirror(self) -> Self {
        match self {
            Evidence::Same => self,
            Evidence::By { ty, left, right, proof, mirrored } => {
                Evidence::By { ty, left: right, right: left, proof, mirrored: !mirrored }
            }
        }
    }

    /// The proof, unless none is needed.
    pub fn term(self, store: &mut Store) -> Option<Term> {
        let Evidence::By { ty, left, right, proof, mirrored } = self else { return None };
        Some(if mirrored { store.call(coq::Equality::mirror, &[ty, right, left, proof]) } else { proof })
    }

    /// The proof of an equation at type `ty` that starts from `left`.
    pub fn proof(self, store: &mut Store, ty: Term, left: Term) -> Term {
        self.term(store).unwrap_or_else(|| store.call(coq::eq_refl, &[ty, left]))
    }

    pub fn then(self, store: &mut Store, next: Self) -> Self {
        match (self, next) {
            (Evidence::Same, only) | (only, Evidence::Same) => only,
            (Evidence::By { left, .. }, Evidence::By { right, .. }) if left == right => Evidence::Same,
            (Evidence::By { ty, left, right: middle, .. }, Evidence::By { right, .. }) => {
                let (first, second) = (self.proof(store, ty, left), next.proof(store, ty, middle));
                Self::by(ty, left, right, store.call(coq::Equality::chain, &[ty, left, middle, right, first, second]))
            }
        }
    }

    /// Rewrites arguments of `term`: at each position, to the given term by the given evidence.
    pub fn congruence(store: &mut Store, term: Term, changes: &[(usize, Term, Evidence)]) -> Self {
        let (head, arguments) = store.spine(term);
        let mut arguments = arguments.to_vec();
        let mut so_far = Evidence::Same;
        for &(position, new, evidence) in changes {
            let Evidence::By { ty, .. } = evidence else { continue };
            let (old, before, result) = (arguments[position], store.app(head, &arguments), store.type_of(term));
            arguments[position] = store.make(Node::Bound(0));
            let body = store.app(head, &arguments);
            let around = store.make(Node::Lambda("x".into(), ty, body));
            arguments[position] = new;
            let (proof, after) = (evidence.proof(store, ty, old), store.app(head, &arguments));
            let step = Self::by(
                result,
                before,
                after,
                store.call(coq::Equality::replace, &[ty, result, around, old, new, proof]),
            );
            so_far = so_far.then(store, step);
        }
        so_far
    }
}
