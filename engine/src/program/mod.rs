//! The programming languages whose programs the driver runs.

mod heap_lang;
mod lang;

pub(crate) use lang::subject;

use crate::driver::{Language, PathLanguage, last_operands};
use crate::laws::{self, Record};
use crate::verdict::{Failure, Place, Task, Verdict};
use crate::{Category, Class, Context, Logic, Term};

const LANGUAGES: [&dyn Language; 1] = [&heap_lang::HeapLang];
const PATH_LANGUAGES: [&dyn PathLanguage; 1] = [&lang::Lang];

/// The entailment, the state and the goal of each `SepProgram` law that is loaded.
fn program_laws(cx: &mut Context) -> Vec<[Term; 3]> {
    let (laws, at) = (cx.all_lemmas(Category::Law(Class::Program)), laws::Program::AT);
    let parts = laws.iter().filter_map(|law| {
        let arguments = cx.store.arguments(cx.store.conclusion(law.statement));
        Some([*arguments.get(at.entails)?, *arguments.get(at.state)?, *arguments.get(at.goal)?])
    });
    parts.collect()
}

/// The language that the user has loaded, and the head of its goals.
pub(crate) fn loaded(cx: &mut Context) -> Option<(&'static dyn Language, Term)> {
    program_laws(cx).into_iter().find_map(|[_, state, goal]| {
        Some((LANGUAGES.into_iter().find(|language| language.is_state(cx, state))?, cx.store.head(goal)))
    })
}

/// The language of paths that the user has loaded, and its logic.
pub(crate) fn loaded_by_paths(cx: &mut Context) -> Option<(&'static dyn PathLanguage, Logic)> {
    program_laws(cx).into_iter().find_map(|[entails, state, _]| {
        let language = PATH_LANGUAGES.into_iter().find(|language| language.is_state(cx, state))?;
        Some((language, Logic::of_relation(cx, entails)?))
    })
}

/// `sep_exec` on a path.
pub(crate) fn execute_path(cx: &mut Context, task: Task) -> Verdict {
    let mut place = Place::default();
    let execute = |language: &'static dyn PathLanguage| {
        Some((language, language.execute(cx, task.goal, task.budget, &mut place)?))
    };
    let (language, verdict) = PATH_LANGUAGES.into_iter().find_map(execute).ok_or(Failure::Unsupported)?;
    verdict.map_err(|failure| match language.function(cx) {
        None => failure,
        function => Place { function, ..place }.around(failure),
    })
}

/// The language, and the expression of the program that `statement` concludes in.
pub(crate) fn conclusion(cx: &mut Context, statement: Term) -> Option<(&'static dyn Language, Term)> {
    let (language, head) = loaded(cx)?;
    let goal = last_operands(&cx.store, statement).into_iter().find(|&part| cx.store.head(part) == head)?;
    Some((language, *cx.store.arguments(goal).iter().nth_back(1)?))
}
