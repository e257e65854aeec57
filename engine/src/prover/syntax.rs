//! What the provers see in a term: its connective, and which arguments may be rewritten.

use super::arithmetic::{Comparison, Sort};
use crate::{Context, Node, Question, Role, Slot, Store, Term, coq, deep};

#[derive(Clone, Copy)]
pub enum Statement {
    True,
    False,
    And(Term, Term),
    Or(Term, Term),
    /// `~ P`, or `P -> False`.
    Not(Term),
    Implies(Term, Term),
    /// The type and the sides.
    Equal(Term, Term, Term),
    Order(Comparison),
    Other,
}

impl Statement {
    pub fn of(cx: &mut Context, statement: Term) -> Statement {
        let statement = cx.whnf(statement);
        if let Node::Product(_, premise, conclusion) = *cx.store.node(statement) {
            if cx.store.summary(conclusion).loose > 0 {
                return Statement::Other;
            }
            let conclusion = cx.whnf(conclusion);
            return match cx.store.as_call(conclusion, coq::False) {
                Some([]) => Statement::Not(premise),
                None => Statement::Implies(premise, conclusion),
            };
        }
        let Some(family) = cx.store.head_info(statement).map(|info| info.family.clone()) else {
            return Statement::Other;
        };
        match (&*family, &*cx.store.spine(statement).1) {
            (coq::True, []) => Statement::True,
            (coq::False, []) => Statement::False,
            (coq::and, &[left, right]) => Statement::And(left, right),
            (coq::iff, &[left, right]) => {
                let mut implies = |premise, conclusion| cx.store.make(Node::Product("_".into(), premise, conclusion));
                Statement::And(implies(left, right), implies(right, left))
            }
            (coq::or, &[left, right]) => Statement::Or(left, right),
            (coq::not, &[denied]) => Statement::Not(denied),
            (coq::eq, &[ty, left, right]) if !is_cumulative(cx, ty) => Statement::Equal(ty, left, right),
            _ => Comparison::of_order(&mut cx.store, statement).map_or(Statement::Other, Statement::Order),
        }
    }
}

/// A type with its aliases unfolded, such as `address := nat`.
pub fn underlying_type(cx: &mut Context, ty: Term) -> Term {
    const MAX_ALIASES: usize = 8;
    let mut ty = cx.whnf(ty);
    for _ in 0..MAX_ALIASES {
        let (head, arguments) = cx.store.spine(ty);
        let may_be_alias = cx.store.head_role(ty) == Some(Role::Constant) && Sort::of_type(&mut cx.store, ty).is_none();
        let Some(body) = may_be_alias.then(|| cx.ask(Question::Body(head))).flatten() else { break };
        let unfolded = cx.store.app(body, &arguments);
        ty = cx.whnf(unfolded);
    }
    ty
}

/// A term of such a type may have a smaller type too, so a function that takes it may not take its equal.
pub fn is_cumulative(cx: &mut Context, ty: Term) -> bool {
    let result = underlying_type(cx, ty);
    match *cx.store.node(result) {
        Node::Product(_, _, body) => deep(|| is_cumulative(cx, body)),
        _ => cx.store.head_info(result).is_some_and(|info| matches!(&*info.family, "Set" | "Type")),
    }
}

/// Whether an argument may be replaced by an equal term. Where the function's type is unknown it is taken to be so,
/// and the type check of the proof decides.
pub fn is_rewritable(store: &Store, head: Term, position: usize) -> bool {
    let Some(info) = store.head_info(head) else { return false };
    match (info.slots.get(position), info.role) {
        (_, Role::Constructor { parameters }) if position < parameters as usize => false,
        (Some(slot), _) => *slot == Slot::Data,
        (None, _) if position < info.arity() => false,
        (None, Role::Local { ty, .. }) => {
            let body = |ty: Term| match *store.node(ty) {
                Node::Product(_, _, body) => Some(body),
                _ => None,
            };
            let bodies = std::iter::successors(body(ty), |&ty| body(ty));
            bodies.take(position + 1).all(|body| store.summary(body).loose == 0)
        }
        (None, _) => true,
    }
}

/// The arguments that may be rewritten, with their positions.
pub fn operands(store: &Store, term: Term) -> Vec<(usize, Term)> {
    let Node::App(head, arguments) = store.node(term) else { return Vec::new() };
    let is_operand = |&(position, _): &(usize, Term)| is_rewritable(store, *head, position);
    arguments.iter().copied().enumerate().filter(is_operand).collect()
}

/// Whether both apply the same symbol to the same number of arguments.
pub fn same_head(store: &Store, left: Term, right: Term) -> bool {
    let family = |term| store.head_symbol(term).map(|symbol| store.family(symbol));
    family(left).is_some() && family(left) == family(right) && store.spine(left).1.len() == store.spine(right).1.len()
}

/// `term` with the given arguments replaced.
pub fn with_arguments(store: &mut Store, term: Term, replacements: &[(usize, Term)]) -> Term {
    let (head, arguments) = store.spine(term);
    let mut arguments = arguments.to_vec();
    replacements.iter().for_each(|&(position, argument)| arguments[position] = argument);
    store.app(head, &arguments)
}

pub fn is_constructor(store: &Store, term: Term) -> bool {
    matches!(store.head_role(term), Some(Role::Constructor { .. }))
}
