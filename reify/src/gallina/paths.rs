//! Plans where in `Pool.v`'s pool each atom goes, so that the steps find their atoms at its front.

use super::bunches::atoms_of;
use specular_engine::{Certificate, End, Layer, Opening, Resource, Step, Store, Term, coq};

#[derive(Clone, Copy)]
enum Action {
    Put(Resource),
    Take(Resource),
}

fn actions(certificate: &Certificate) -> Vec<Action> {
    let mut actions = Vec::new();
    let put = |actions: &mut Vec<Action>, opening: &Opening| {
        for bunch in opening.layers.iter().filter_map(Layer::beside).chain([opening.last]) {
            atoms_of(certificate, bunch, |resource| actions.push(Action::Put(resource)));
        }
    };
    put(&mut actions, &certificate.start);
    for step in &certificate.steps {
        match step {
            Step::Assume { from, .. } => actions.push(Action::Take(*from)),
            Step::Rule { from, .. } | Step::Under { from, .. } => {
                atoms_of(certificate, *from, |resource| actions.push(Action::Take(resource)));
            }
        }
        put(&mut actions, step.opening());
    }
    if let End::Close(bunch) = certificate.end {
        atoms_of(certificate, bunch, |resource| actions.push(Action::Take(resource)));
    }
    actions
}

/// A node of `Pool.tree` has eight children.
const DIGIT_BITS: u32 = 3;
const LAST_DIGIT: u64 = (1 << DIGIT_BITS) - 1;

/// Writes values of `Pool.path`.
pub struct Paths {
    here: Term,
    inner: [Term; 8],
    last: [Term; 8],
}

impl Paths {
    pub fn new(store: &mut Store) -> Self {
        let inner = [
            coq::Pool::D0,
            coq::Pool::D1,
            coq::Pool::D2,
            coq::Pool::D3,
            coq::Pool::D4,
            coq::Pool::D5,
            coq::Pool::D6,
            coq::Pool::D7,
        ];
        let last = [
            coq::Pool::L0,
            coq::Pool::L1,
            coq::Pool::L2,
            coq::Pool::L3,
            coq::Pool::L4,
            coq::Pool::L5,
            coq::Pool::L6,
            coq::Pool::L7,
        ];
        let [inner, last] = [inner, last].map(|names| names.map(|name| store.named(name)));
        Paths { here: store.named(coq::Pool::Here), inner, last }
    }

    /// The height of the smallest complete tree with this many leaves.
    pub fn height(leaves: u64) -> u32 {
        leaves.next_power_of_two().ilog2().div_ceil(DIGIT_BITS)
    }

    pub fn to_leaf(&self, store: &mut Store, leaf: u64, height: u32) -> Term {
        let digit = |level: u32| ((leaf >> (DIGIT_BITS * level)) & LAST_DIGIT) as usize;
        let last = if height == 0 { self.here } else { self.last[digit(0)] };
        (1..height).fold(last, |rest, level| store.app(self.inner[digit(level)], &[rest]))
    }
}

/// The path of each resource. The atom taken `k`-th is leaf `k` of one complete tree.
pub fn plan(store: &mut Store, certificate: &Certificate) -> Vec<Term> {
    let actions = actions(certificate);
    let (mut turns, mut count) = (vec![None; certificate.atoms.len()], 0u64);
    let taken = actions.iter().filter(|action| matches!(action, Action::Take(_)));
    // After a contradiction some atoms are never taken; they queue behind the rest.
    for &(Action::Put(resource) | Action::Take(resource)) in taken.chain(&actions) {
        turns[resource.0 as usize].get_or_insert_with(|| {
            count += 1;
            count - 1
        });
    }
    let (writer, skip) = (Paths::new(store), store.named(coq::Pool::Skip));
    let mut paths = vec![writer.here; certificate.atoms.len()];
    // The pool's trees, front last: each is its first leaf and its height.
    let mut pool = vec![(0u64, Paths::height(count))];
    for action in actions {
        match action {
            Action::Put(resource) => {
                let turn = turns[resource.0 as usize].unwrap_or(0);
                let holds =
                    |&(first, height): &(u64, u32)| (first..first + (1 << (DIGIT_BITS * height))).contains(&turn);
                let Some(position) = pool.iter().rposition(holds) else { continue };
                let within = writer.to_leaf(store, turn, pool[position].1);
                paths[resource.0 as usize] =
                    (position + 1..pool.len()).fold(within, |rest, _| store.app(skip, &[rest]));
            }
            Action::Take(_) => {
                let Some((first, height)) = pool.pop() else { continue };
                for level in (0..height).rev() {
                    pool.extend(
                        (1..=LAST_DIGIT).rev().map(|sibling| (first + (sibling << (DIGIT_BITS * level)), level)),
                    );
                }
            }
        }
    }
    paths
}
