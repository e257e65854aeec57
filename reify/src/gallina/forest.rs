//! Finds the trees that the uses of flattened hints form in a certificate.

use super::nests::{as_atom, edge, single_conclusion};
use rustc_hash::FxHashMap;
use specular_engine::{Certificate, Context, Nest, Resource, Step, Term};

/// A step that applies a flattened hint to just the atoms of its premise.
pub struct Use {
    step: usize,
    pub proof: Term,
    pub conclusion: Term,
    pub parts: Vec<Resource>,
}

/// The uses in one certificate, each under the atom that it gives.
pub struct Forest(pub FxHashMap<Resource, Use>);

impl Forest {
    pub fn of(cx: &Context, certificate: &Certificate) -> Self {
        let read = |(position, step): (usize, &Step)| {
            let &Step::Rule { from, conclusion, proof, .. } = step else { return None };
            let hint = cx.flattened.get(&cx.store.head(proof))?;
            let (operands, last) = edge(certificate, from);
            let mut parts =
                operands.iter().map(|&operand| as_atom(certificate, operand)).collect::<Option<Vec<_>>>()?;
            match last {
                Nest::Atom(last) => parts.push(last),
                _ => parts.is_empty().then_some(())?,
            }
            (parts.len() == hint.atoms.len()).then_some(())?;
            Some((single_conclusion(certificate, step)?, Use { step: position, proof, conclusion, parts }))
        };
        Forest(certificate.steps.iter().enumerate().filter_map(read).collect())
    }

    /// The steps of the tree that gives `root`, and the atoms that it takes.
    pub fn tree(&self, root: Resource) -> (Vec<usize>, Vec<Resource>) {
        let (mut steps, mut leaves, mut pending) = (Vec::new(), Vec::new(), vec![root]);
        while let Some(resource) = pending.pop() {
            match self.0.get(&resource) {
                Some(found) => {
                    steps.push(found.step);
                    pending.extend(found.parts.iter().rev());
                }
                None => leaves.push(resource),
            }
        }
        (steps, leaves)
    }

    /// Which parts of a use come from other uses.
    pub fn pattern(&self, found: &Use) -> Vec<bool> {
        found.parts.iter().map(|part| self.0.contains_key(part)).collect()
    }
}
