//! Plans where in `Pool.v`'s pool each atom goes, so that the steps find their atoms at its front.

use specular_engine::{Certificate, Context, End, Layer, Nest, NestId, Opening, Resource, Step, Term};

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

#[derive(Clone, Copy)]
enum Action {
    Put(Resource),
    Take(Resource),
}

fn actions(certificate: &Certificate) -> Vec<Action> {
    let mut actions = Vec::new();
    let put = |actions: &mut Vec<Action>, opening: &Opening| {
        for nest in opening.layers.iter().filter_map(Layer::beside).chain([opening.last]) {
            atoms_of(certificate, nest, |resource| actions.push(Action::Put(resource)));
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
    if let End::Close(nest) = certificate.end {
        atoms_of(certificate, nest, |resource| actions.push(Action::Take(resource)));
    }
    actions
}

/// The path of each resource. The atom taken `k`-th is leaf `k` of one complete tree of degree four.
pub fn plan(cx: &mut Context, certificate: &Certificate) -> Vec<Term> {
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
    let [here, skip] = ["Pool.Here", "Pool.Skip"].map(|name| cx.store.named(name));
    let digits = ["Pool.A", "Pool.B", "Pool.C", "Pool.D"].map(|name| cx.store.named(name));
    let mut paths = vec![here; certificate.atoms.len()];
    // The pool's trees, front last: each is its first leaf and its height.
    let mut pool = vec![(0u64, count.next_power_of_two().ilog2().div_ceil(2))];
    for action in actions {
        match action {
            Action::Put(resource) => {
                let turn = turns[resource.0 as usize].unwrap_or(0);
                let holds = |&(first, height): &(u64, u32)| (first..first + (1 << (2 * height))).contains(&turn);
                let Some(position) = pool.iter().rposition(holds) else { continue };
                let steps = (0..pool[position].1).map(|level| digits[(turn >> (2 * level)) as usize & 3]);
                let steps = steps.chain(std::iter::repeat_n(skip, pool.len() - position - 1));
                paths[resource.0 as usize] = steps.fold(here, |rest, step| cx.store.app(step, &[rest]));
            }
            Action::Take(_) => {
                let Some((first, height)) = pool.pop() else { continue };
                for level in (0..height).rev() {
                    pool.extend((1..4).rev().map(|sibling| (first + (sibling << (2 * level)), level)));
                }
            }
        }
    }
    paths
}
