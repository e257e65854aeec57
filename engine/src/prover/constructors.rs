//! Injectivity and disjointness. Each lemma is stated over variables, so Coq proves it once per call and
//! sees none of the user's terms.

use super::evidence::{Evidence, equation};
use super::syntax::{is_cumulative, is_rewritable};
use crate::{Context, Method, Node, Question, Term, coq};

/// A constructor applied to variables in place of its operands.
struct Generic {
    term: Term,
    ty: Term,
    variables: Vec<Term>,
    /// What the variables stand for.
    values: Vec<Term>,
}

fn generalise(cx: &mut Context, term: Term) -> Option<Generic> {
    let (head, arguments) = cx.store.spine(term);
    let mut generic =
        Generic { term: head, ty: cx.ask(Question::TypeOf(head))?, variables: Vec::new(), values: Vec::new() };
    for (position, &value) in arguments.iter().enumerate() {
        let ty = cx.head_reduce(generic.ty);
        let Node::Product(_, domain, rest) = *cx.store.node(ty) else { return None };
        let mut argument = value;
        if is_rewritable(&cx.store, head, position) && !cx.store.uses_binder(rest) {
            argument = cx.transient("x", domain);
            generic.variables.push(argument);
            generic.values.push(value);
        }
        generic.term = cx.store.app(generic.term, &[argument]);
        generic.ty = cx.store.instantiate(rest, &[argument]);
    }
    // A constructor that lacks arguments is a function, of which nothing follows.
    (!matches!(cx.store.node(generic.ty), Node::Product(..))).then_some(generic)
}

/// Proves an instance of `conclusion` from the equation between the two.
fn conclude(cx: &mut Context, left: &Generic, right: &Generic, equal: Evidence, conclusion: Term) -> Option<Term> {
    let premise = equation(&mut cx.store, left.ty, left.term, right.term);
    let implication = cx.store.make(Node::Product("equal".into(), premise, conclusion));
    let statement = cx.product(&[&left.variables[..], &right.variables].concat(), implication);
    let lemma = cx.delegate(Method::Constructors, statement)?;
    let equal = equal.term(&mut cx.store)?;
    Some(cx.store.app(lemma, &[&left.values[..], &right.values, &[equal]].concat()))
}

/// From an equation between applications of one constructor, that between their arguments at `position`.
pub fn injection(cx: &mut Context, (left, right): (Term, Term), equal: Evidence, position: usize) -> Option<Evidence> {
    if matches!(equal, Evidence::Same) {
        return Some(equal);
    }
    let (a, b) = (generalise(cx, left)?, generalise(cx, right)?);
    let [x, y, old, new] = [a.term, b.term, left, right].map(|term| cx.store.spine(term).1[position]);
    let ty = cx.binder_type(x);
    (a.variables.contains(&x) && !is_cumulative(cx, ty)).then_some(())?;
    let conclusion = equation(&mut cx.store, ty, x, y);
    Some(Evidence::by(ty, old, new, conclude(cx, &a, &b, equal, conclusion)?))
}

/// Proves `False` from an equation between different constructors.
pub fn discrimination(cx: &mut Context, (left, right): (Term, Term), equal: Evidence) -> Option<Term> {
    let (a, b) = (generalise(cx, left)?, generalise(cx, right)?);
    let absurd = cx.store.named(coq::False);
    conclude(cx, &a, &b, equal, absurd)
}
