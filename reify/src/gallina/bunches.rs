//! Reads a certificate's bunches of atoms, and writes their shapes.

use specular_engine::{Bunch, BunchId, Certificate, Resource, Step, Store, Term, coq, deep};

/// The atoms of a bunch, left to right.
pub fn atoms_of(certificate: &Certificate, bunch: BunchId, mut visit: impl FnMut(Resource)) {
    let mut pending = vec![bunch];
    while let Some(bunch) = pending.pop() {
        match certificate.nests[bunch.0 as usize] {
            Bunch::Emp => {}
            Bunch::Atom(resource) => visit(resource),
            Bunch::Star(left, right) => pending.extend([right, left]),
        }
    }
}

pub fn as_atom(certificate: &Certificate, bunch: BunchId) -> Option<Resource> {
    match certificate.nests[bunch.0 as usize] {
        Bunch::Atom(resource) => Some(resource),
        _ => None,
    }
}

/// The one atom that a rule gives, if it gives nothing else.
pub fn single_conclusion(certificate: &Certificate, step: &Step) -> Option<Resource> {
    match step {
        Step::Rule { to, .. } if to.layers.is_empty() => as_atom(certificate, to.last),
        _ => None,
    }
}

/// The left operands along the right edge of a bunch, and its end.
pub fn edge(certificate: &Certificate, mut bunch: BunchId) -> (Vec<BunchId>, Bunch) {
    let mut operands = Vec::new();
    while let Bunch::Star(left, right) = certificate.nests[bunch.0 as usize] {
        operands.push(left);
        bunch = right;
    }
    (operands, certificate.nests[bunch.0 as usize])
}

/// A value of `Pool.shape` that takes the bunch from the front of the pool.
pub fn shape(store: &mut Store, certificate: &Certificate, bunch: BunchId) -> Term {
    let (operands, last) = edge(certificate, bunch);
    let last = store.named(if matches!(last, Bunch::Emp) { coq::Pool::Unit } else { coq::Pool::One });
    prefix(store, certificate, &operands, last)
}

/// Like [`shape`], for a bunch that empties the pool.
pub fn final_shape(store: &mut Store, certificate: &Certificate, bunch: BunchId) -> Term {
    let (operands, Bunch::Atom(_)) = edge(certificate, bunch) else { return shape(store, certificate, bunch) };
    let nested = operands.iter().rposition(|&operand| as_atom(certificate, operand).is_none());
    let all = store.named(coq::Pool::All);
    prefix(store, certificate, &operands[..nested.map_or(0, |position| position + 1)], all)
}

fn prefix(store: &mut Store, certificate: &Certificate, operands: &[BunchId], last: Term) -> Term {
    let more = store.named(coq::Pool::More);
    operands.iter().rev().fold(last, |rest, &operand| match as_atom(certificate, operand) {
        Some(_) => store.app(more, &[rest]),
        None => {
            let left = deep(|| shape(store, certificate, operand));
            store.call(coq::Pool::Both, &[left, rest])
        }
    })
}
