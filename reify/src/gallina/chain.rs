//! A hint that is used on its own premise again and again, as on the cells of a list.
//!
//! The arguments of its recursive atom, such as the list's tail, follow from the use before. So each use passes
//! them on to a continuation, and none states them:
//! `proof_of (step x₂ p₂ … (step x₁ p₁ … (fun l q inner => Claim … (gather … inner …))) [] 0 base)`.

use super::binders::bind;
use super::forest::{Forest, Use};
use super::share::Definition;
use super::supplier::{Supplier, construct};
use super::supply::Tree;
use specular_engine::{Context, Flattened, Resource, Role, SymbolInfo, Term, coq};
use std::rc::Rc;

/// Fewer uses save less than the continuations cost.
const USES_WORTH_A_CHAIN: usize = 12;

pub struct Chain<'a> {
    hint: Rc<Flattened>,
    is_derived: Vec<bool>,
    /// Which atom of the premise is the recursive one.
    position: usize,
    /// The parameters in that atom, and what they are in the hint's conclusion.
    passed: Vec<Term>,
    next: Vec<Term>,
    /// Outermost first.
    uses: Vec<&'a Use>,
    /// The recursive atom of the innermost use.
    pub base: Resource,
}

/// The parameters of `atom` and their values in the conclusion, if no other parameter depends on them.
fn recursion(cx: &mut Context, hint: &Flattened, atom: Term) -> Option<(Vec<Term>, Vec<Term>)> {
    let passed = cx.locals_of(&[atom]);
    for parameter in hint.parameters.iter().filter(|parameter| !passed.contains(parameter)) {
        let ty = cx.binder_type(*parameter);
        cx.locals_of(&[ty]).iter().all(|local| !passed.contains(local)).then_some(())?;
    }
    let (pattern, mut next) = (cx.store.abstract_over(atom, &passed), vec![None; passed.len()]);
    cx.store.match_literally(pattern, hint.conclusion, &mut next).then_some(())?;
    Some((passed, next.into_iter().collect::<Option<_>>()?))
}

impl<'a> Chain<'a> {
    pub fn starting_at(cx: &mut Context, forest: &'a Forest, root: Resource) -> Option<Self> {
        let first = forest.0.get(&root).filter(|_| forest.0.len() >= USES_WORTH_A_CHAIN)?;
        let (symbol, is_derived) = (cx.store.head(first.proof), forest.pattern(first));
        let position = is_derived.iter().position(|&is_derived| is_derived)?;
        (!is_derived[position + 1..].contains(&true)).then_some(())?;
        let hint = cx.flattened[&symbol].clone();
        let (passed, next) = recursion(cx, &hint, hint.atoms[position])?;
        let conclusion = *cx.store.arguments(cx.store.conclusion(hint.statement)).last()?;
        let (mut uses, mut base) = (Vec::new(), root);
        while let Some(found) = forest.0.get(&base) {
            // What a use passes on must be what the next one had, and not merely give a convertible atom.
            let arguments = cx.store.spine(found.proof).1;
            let is_link = cx.store.head(found.proof) == symbol
                && forest.pattern(found) == is_derived
                && cx.store.instantiate(conclusion, &arguments) == found.conclusion;
            if !is_link {
                break;
            }
            uses.push(found);
            base = found.parts[position];
        }
        (uses.len() >= USES_WORTH_A_CHAIN).then_some(Chain { hint, is_derived, position, passed, next, uses, base })
    }

    /// Those of `arguments`, one for each parameter, that are passed on, or else the others.
    fn select<'s>(&'s self, arguments: &'s [Term], are_passed: bool) -> impl Iterator<Item = Term> + 's {
        let pairs = self.hint.parameters.iter().zip(arguments);
        pairs.filter(move |pair| self.passed.contains(pair.0) == are_passed).map(|pair| *pair.1)
    }

    /// `base` is the supply of [`Chain::base`], and `shape` that of the left side.
    pub fn proof(&self, cx: &mut Context, tree: &Tree, base: Term, shape: Term) -> Term {
        let (logic, atom) = (tree.logic, self.hint.atoms[self.position]);
        let Supplier { sources: mut places, body } = Supplier::new(cx, logic, &self.hint, &self.is_derived);
        let inner = places.remove(self.position);
        let state = [&self.passed[..], &[inner]].concat();

        let [continuation, step] =
            ["continuation", "step"].map(|name| cx.store.fresh(SymbolInfo::new(name, Role::Constant)));
        let (claim, outer) = (cx.store.named(coq::Certificate::claim), cx.transient("outer", continuation));
        let waiting = cx.product(&state, claim);
        let own: Vec<Term> = self.select(&self.hint.parameters, false).chain(places).chain([outer]).collect();
        let onwards = cx.store.app(outer, &[&self.next[..], &[body]].concat());
        let definitions = [
            Definition { variable: continuation, value: waiting, ty: cx.store.type_of(waiting) },
            Definition {
                variable: step,
                value: cx.lambda(&[&own[..], &state].concat(), onwards),
                ty: cx.product(&own, continuation),
            },
        ];

        let left = construct(cx, logic, coq::Supply::gathered, &[atom, inner, shape]);
        let (statement, proof) =
            (logic.make_entailment(cx, left, atom), logic.call(cx, coq::Supply::gather, &[atom, inner, shape]));
        let claimed = cx.store.call(coq::Certificate::Claim, &[statement, proof]);
        let (mut chain, mut innermost) = (cx.lambda(&state, claimed), Vec::new());
        for found in &self.uses {
            innermost = cx.store.arguments(found.proof).to_vec();
            let places = found.parts.iter().filter_map(|part| tree.places.get(part).copied());
            chain =
                cx.store.app(step, &self.select(&innermost, false).chain(places).chain([chain]).collect::<Vec<Term>>());
        }
        let run = cx.store.app(chain, &self.select(&innermost, true).chain([base]).collect::<Vec<Term>>());
        let claim = bind(cx, &definitions, run);
        cx.store.call(coq::Certificate::proof_of, &[claim])
    }
}
