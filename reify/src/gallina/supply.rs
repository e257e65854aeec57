//! A tree of uses of flattened hints becomes one value of `Supply.supply`. Each use is a call of a function
//! that is written once, so it states its arguments and neither its premise nor its conclusion.

use super::chain::Chain;
use super::forest::Forest;
use super::nests::{self, as_atom, atoms_of, final_shape, single_conclusion};
use super::paths::Paths;
use super::supplier::{Supplier, construct};
use rustc_hash::FxHashMap;
use specular_engine::{Certificate, Context, End, Layer, Logic, Nest, NestId, Resource, Step, Term, coq, deep};

/// Among other steps, a smaller tree costs less as steps of its own.
const USES_WORTH_A_TREE: usize = 3;

/// A forest, and the place of each leaf of the tree that is being written.
pub struct Tree<'a> {
    pub logic: Logic,
    pub forest: &'a Forest,
    pub places: FxHashMap<Resource, Term>,
}

impl<'a> Tree<'a> {
    /// The leaves are placed in the order given.
    fn new(cx: &mut Context, logic: Logic, forest: &'a Forest, leaves: &[Resource]) -> Self {
        let (paths, height) = (Paths::new(&mut cx.store), Paths::height(leaves.len() as u64));
        let places = leaves.iter().zip(0..).map(|(&leaf, turn)| (leaf, paths.to_leaf(&mut cx.store, turn, height)));
        Tree { logic, forest, places: places.collect() }
    }
}

/// The function for each hint and each choice of the atoms that are derived in turn.
#[derive(Default)]
pub struct Functions(FxHashMap<(Term, Vec<bool>), Term>);

impl Functions {
    /// Turns the trees of `certificate` into single steps. Gives its proof instead if it is just one tree.
    pub fn gather(&mut self, cx: &mut Context, certificate: &mut Certificate) -> Option<Term> {
        let forest = Forest::of(cx, certificate);
        if forest.0.is_empty() {
            return None;
        }
        if let Some(proof) = self.gather_whole(cx, certificate, &forest) {
            return Some(proof);
        }
        let (logic, mut is_gathered) = (certificate.logic, vec![false; certificate.steps.len()]);
        for position in (0..certificate.steps.len()).rev() {
            let root = single_conclusion(certificate, &certificate.steps[position]);
            let Some(root) = root.filter(|_| !is_gathered[position]) else { continue };
            let (steps, leaves) = forest.tree(root);
            if steps.len() < USES_WORTH_A_TREE {
                continue;
            }
            steps[1..].iter().for_each(|&step| is_gathered[step] = true);
            let tree = Tree::new(cx, logic, &forest, &leaves);
            let supply = self.supply(cx, &tree, root);
            let arguments = [forest.0[&root].conclusion, supply, cx.store.named(coq::Pool::All)];
            let leaves: Vec<NestId> = leaves.iter().map(|&leaf| nests::add(certificate, Nest::Atom(leaf))).collect();
            let nest = leaves.into_iter().rev().reduce(|rest, leaf| nests::add(certificate, Nest::Star(leaf, rest)));
            if let Step::Rule { from, premise, proof, .. } = &mut certificate.steps[position] {
                *from = nest.unwrap_or(NestId(0));
                *premise = construct(cx, logic, coq::Supply::gathered, &arguments);
                *proof = logic.call(cx, coq::Supply::gather, &arguments);
            }
        }
        let mut is_gathered = is_gathered.into_iter();
        certificate.steps.retain(|_| is_gathered.next() == Some(false));
        None
    }

    fn gather_whole(&mut self, cx: &mut Context, certificate: &mut Certificate, forest: &Forest) -> Option<Term> {
        let End::Close(end) = certificate.end else { return None };
        let root = as_atom(certificate, end).filter(|_| forest.0.len() == certificate.steps.len())?;
        let beside: Vec<NestId> = certificate.start.layers.iter().map(Layer::beside).collect::<Option<_>>()?;
        let last = certificate.start.last;
        let left = beside.into_iter().rev().fold(last, |rest, part| nests::add(certificate, Nest::Star(part, rest)));
        let mut leaves = Vec::new();
        atoms_of(certificate, left, |leaf| leaves.push(leaf));
        let (tree, shape) =
            (Tree::new(cx, certificate.logic, forest, &leaves), final_shape(&mut cx.store, certificate, left));
        Some(match Chain::starting_at(cx, forest, root) {
            Some(chain) => {
                let base = self.supply(cx, &tree, chain.base);
                chain.proof(cx, &tree, base, shape)
            }
            None => {
                let supply = self.supply(cx, &tree, root);
                tree.logic.call(cx, coq::Supply::gather, &[certificate.goal, supply, shape])
            }
        })
    }

    /// The supply of an atom that is derived, and the place of any other.
    fn supply(&mut self, cx: &mut Context, tree: &Tree, resource: Resource) -> Term {
        let Some(found) = tree.forest.0.get(&resource) else { return tree.places[&resource] };
        let key = (cx.store.head(found.proof), tree.forest.pattern(found));
        let function = *self.0.entry(key).or_insert_with_key(|(symbol, is_derived)| {
            let hint = cx.flattened[symbol].clone();
            let Supplier { sources, body } = Supplier::new(cx, tree.logic, &hint, is_derived);
            cx.lambda(&[&hint.parameters[..], &sources].concat(), body)
        });
        let mut arguments = cx.store.arguments(found.proof).to_vec();
        arguments.extend(found.parts.iter().map(|&part| deep(|| self.supply(cx, tree, part))));
        cx.store.app(function, &arguments)
    }
}
