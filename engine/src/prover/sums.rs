//! Finds the one unknown of an equation between sums: `?b + 1 = 1 + a` gives `?b := a`.

use super::arithmetic::{Linear, Sort};
use super::evidence::{Evidence, equation};
use super::{Effort, Prover};
use crate::{Context, Node, Term};
use num_integer::Integer;

impl Prover {
    /// The value is a guess, which the provers then confirm.
    pub(super) fn solve_sum(&mut self, cx: &mut Context, left: Term, right: Term) -> Option<Evidence> {
        let sort = [left, right].into_iter().find_map(|side| self.reader.compound(cx, side))?.sort;
        let [a, b] = [left, right].map(|side| self.reader.read(cx, side, sort));
        let sort_of = |atom| a.atoms.iter().chain(&b.atoms).find(|known| known.0 == atom).map_or(sort, |known| known.1);
        let difference = a.linear.clone().minus(&b.linear);
        let unknowns: Vec<Term> = difference.variables().filter(|&atom| cx.store.summary(atom).has_meta).collect();
        let [unknown] = unknowns[..] else { return None };
        matches!(cx.store.node(unknown), Node::Meta(_)).then_some(())?;
        self.has_met_sum = true;
        self.solves_sums.then_some(())?;
        let factor = -difference.coefficient(unknown)?;
        let rest = difference.plus(&factor, &Linear::variable(unknown));
        let is_exact = rest.terms.iter().map(|term| &term.1).chain([&rest.constant]).all(|n| n.is_multiple_of(&factor));
        let is_of_its_sort =
            sort_of(unknown) == Sort::Z || rest.variables().all(|atom| sort_of(atom) == sort_of(unknown));
        (is_exact && is_of_its_sort).then_some(())?;
        let value = sort_of(unknown).sum(&mut cx.store, &rest.divided(&factor), sort_of)?;
        cx.attempt(|cx| {
            cx.unify(unknown, value).then_some(())?;
            let (ty, left, right) = (sort.ty(&mut cx.store), cx.resolve(left), cx.resolve(right));
            let goal = equation(&mut cx.store, ty, left, right);
            Some(Evidence::by(ty, left, right, self.prove_fixed(cx, goal, Effort::BuiltIn)?))
        })
    }
}
