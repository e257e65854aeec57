//! Reads a certificate's nests of atoms, and writes their shapes.

use specular_engine::{Certificate, Nest, NestId, Resource, Step, Store, Term, coq, deep};

/// The atoms of a nest, left to right.
pub fn atoms_of(certificate: &Certificate, nest: NestId, mut visit: impl FnMut(Resource)) {
    let mut pending = vec![nest];
    while let Some(nest) = pending.pop() {
        match certificate.nests[nest.0 as usize] {
            Nest::Emp => {}
            Nest::Atom(resource) => visit(resource),
            Nest::Star(left, right) => pending.extend([right, left]),
        }
    }
}

pub fn as_atom(certificate: &Certificate, nest: NestId) -> Option<Resource> {
    match certificate.nests[nest.0 as usize] {
        Nest::Atom(resource) => Some(resource),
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

/// The left operands along the right edge of a nest, and its end.
pub fn edge(certificate: &Certificate, mut nest: NestId) -> (Vec<NestId>, Nest) {
    let mut operands = Vec::new();
    while let Nest::Star(left, right) = certificate.nests[nest.0 as usize] {
        operands.push(left);
        nest = right;
    }
    (operands, certificate.nests[nest.0 as usize])
}

/// A value of `Pool.shape` that takes the nest from the front of the pool.
pub fn shape(store: &mut Store, certificate: &Certificate, nest: NestId) -> Term {
    let (operands, last) = edge(certificate, nest);
    let last = store.named(if matches!(last, Nest::Emp) { coq::Pool::Unit } else { coq::Pool::One });
    prefix(store, certificate, &operands, last)
}

/// Like [`shape`], for a nest that empties the pool.
pub fn final_shape(store: &mut Store, certificate: &Certificate, nest: NestId) -> Term {
    let (operands, Nest::Atom(_)) = edge(certificate, nest) else { return shape(store, certificate, nest) };
    let nested = operands.iter().rposition(|&operand| as_atom(certificate, operand).is_none());
    let all = store.named(coq::Pool::All);
    prefix(store, certificate, &operands[..nested.map_or(0, |position| position + 1)], all)
}

fn prefix(store: &mut Store, certificate: &Certificate, operands: &[NestId], last: Term) -> Term {
    let more = store.named(coq::Pool::More);
    operands.iter().rev().fold(last, |rest, &operand| match as_atom(certificate, operand) {
        Some(_) => store.app(more, &[rest]),
        None => {
            let left = deep(|| shape(store, certificate, operand));
            store.call(coq::Pool::Both, &[left, rest])
        }
    })
}
