//! The programming languages whose programs the driver runs.

mod heap_lang;

use crate::driver::Language;
use crate::laws::{self, Record};
use crate::{Class, Context, Node, Shelf, Term};

const LANGUAGES: [&dyn Language; 1] = [&heap_lang::HeapLang];

/// The language that the user has loaded, and the head of its goals.
pub(crate) fn loaded(cx: &mut Context) -> Option<(&'static dyn Language, Term)> {
    cx.all_lemmas(Shelf::Law(Class::Program)).into_iter().find_map(|law| {
        let arguments = cx.store.arguments(cx.store.conclusion(law.statement));
        let [state, goal] = [laws::Program::AT.state, laws::Program::AT.goal].map(|at| arguments.get(at).copied());
        let language =
            LANGUAGES.into_iter().find(|language| state.is_some_and(|state| language.is_state(cx, state)))?;
        Some((language, cx.store.head(goal?)))
    })
}

/// The language, and the expression of the program that `statement` concludes in.
pub(crate) fn conclusion(cx: &mut Context, mut statement: Term) -> Option<(&'static dyn Language, Term)> {
    let (language, head) = loaded(cx)?;
    while cx.store.head(statement) != head {
        statement = match (cx.store.node(statement), cx.store.arguments(statement).last()) {
            (&(Node::Lambda(_, _, body) | Node::Product(_, _, body)), _) | (_, Some(&body)) => body,
            _ => return None,
        };
    }
    Some((language, *cx.store.arguments(statement).iter().nth_back(1)?))
}
