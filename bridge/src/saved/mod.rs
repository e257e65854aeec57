//! Goals in the answers that users saved from their own sertop sessions.
//!
//! Such an answer has no laws, no hints and no types of constants, so the laws come from the
//! names of the connectives.

mod expression;
mod kernel;
mod logic;
mod names;
mod table;

use specular_reify::syntax::{Entry, Id};
use specular_reify::{DEFAULT_BUDGET, Problem};

use crate::dump::{Place, Record};
use crate::protocol::Malformed;
use crate::protocol::read::{atom, number};
use crate::sexp::Sexp;
use table::{Evar, Table};

pub use logic::{BadConnectives, Connectives};

/// The heads of what else a session's transcript holds: answers, feedback and commands.
const PROTOCOL: [&str; 12] = [
    "Answer",
    "Feedback",
    "ObjList",
    "Of_sexp_error",
    "Add",
    "Exec",
    "Cancel",
    "Query",
    "Print",
    "Parse",
    "Finish",
    "Join",
];

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("this is neither a dump record nor an answer of sertop: {0}")]
    Foreign(String),
    #[error("this goal has the notation {0}; save `EGoals` after `Set Printing All.`")]
    Notation(String),
    #[error("this answer is printed as text; query `Goals` or `EGoals` without `pp_format`")]
    Printed,
    #[error(transparent)]
    Malformed(#[from] Malformed),
}

/// How the terms of an answer are written.
#[derive(Clone, Copy)]
enum Dialect {
    /// `Constr.t`, from `Goals`.
    Kernel,
    /// `Constrexpr.constr_expr`, from `EGoals`.
    Expression,
}

/// The focused, unfocused and given-up goals in one top-level expression of a transcript.
pub fn records(root: Sexp, logic: Option<&Connectives>) -> Result<Vec<Record>, Error> {
    let mut records = Vec::new();
    for object in objects(root)? {
        let dialect = match object.head() {
            Some("CoqGoal") => Dialect::Kernel,
            Some("CoqExtGoal") => Dialect::Expression,
            Some("CoqString") if object.get(1).and_then(Sexp::atom).is_some_and(|text| text.contains("=====")) => {
                return Err(Error::Printed);
            }
            _ => continue,
        };
        let state = item(object, 1)?;
        let stacked = field(state, "stack")?.items().flat_map(Sexp::items).flat_map(Sexp::items);
        let goals = field(state, "goals")?.items().chain(stacked).chain(field(state, "given_up")?.items());
        let shelf = field(state, "shelf")?.items().map(|goal| evar(goal, true));
        let evars = shelf.chain(goals.clone().map(|goal| evar(goal, false))).collect::<Result<Vec<_>, _>>()?;
        for goal in goals {
            records.push(record(goal, dialect, &evars, logic)?);
        }
    }
    Ok(records)
}

fn objects(root: Sexp<'_>) -> Result<Vec<Sexp<'_>>, Error> {
    let in_protocol = |sexp: Sexp| sexp.head().is_some_and(|head| PROTOCOL.contains(&head));
    let body = match root.head() {
        Some("CoqGoal" | "CoqExtGoal") => return Ok(vec![root]),
        Some("Answer") => item(root, 2)?,
        _ if in_protocol(root) => root,
        // A command with a tag.
        _ if root.get(1).is_some_and(in_protocol) => return Ok(Vec::new()),
        _ => return Err(Error::Foreign(root.excerpt())),
    };
    Ok(if body.head() == Some("ObjList") { item(body, 1)?.items().collect() } else { Vec::new() })
}

fn evar(goal: Sexp<'_>, is_shelved: bool) -> Result<Evar<'_>, Error> {
    let info = field(goal, "info")?;
    let mut scope = Vec::new();
    for hypothesis in field(goal, "hyp")?.items() {
        for name in item(hypothesis, 0)?.items() {
            scope.push(identifier(name)?);
        }
    }
    let name = field(info, "name")?.get(0).map(identifier).transpose()?;
    Ok(Evar { number: number(item(field(info, "evar")?, 1)?)?, name, scope, is_shelved })
}

fn record<'a>(
    goal: Sexp<'a>,
    dialect: Dialect,
    evars: &'a [Evar<'a>],
    logic: Option<&'a Connectives>,
) -> Result<Record, Error> {
    let mut table = Table::new(evars, logic);
    let read = |table: &mut Table<'a>, term| -> Result<Id, Error> {
        match dialect {
            Dialect::Kernel => table.kernel_term(term),
            Dialect::Expression => table.expression(term),
        }
    };
    let hypotheses: Vec<Sexp> = field(goal, "hyp")?.items().collect();
    for hypothesis in hypotheses.into_iter().rev() {
        let value = item(hypothesis, 1)?.get(0).map(|value| read(&mut table, value)).transpose()?;
        let ty = read(&mut table, item(hypothesis, 2)?)?;
        for name in item(hypothesis, 0)?.items() {
            table.assume(identifier(name)?, ty, value);
        }
    }
    let conclusion = match dialect {
        Dialect::Kernel => table.kernel_goal(field(goal, "ty")?)?,
        Dialect::Expression => table.expression_goal(field(goal, "ty")?)?,
    };
    let lemmas = table.laws();
    let (nodes, facts): (_, Vec<Entry>) = table.finish();
    let problem = Problem { nodes, goal: conclusion, budget: DEFAULT_BUDGET, lemmas, facts, answers: Vec::new() };
    let place = Place { lemma: format!("goal {}", evar(goal, false)?.number), ..Place::default() };
    Ok(Record { place, is_supported: true, problem })
}

fn item(sexp: Sexp<'_>, position: usize) -> Result<Sexp<'_>, Malformed> {
    sexp.get(position).ok_or_else(|| Malformed::new("a longer list", sexp))
}

fn field<'a>(record: Sexp<'a>, name: &'static str) -> Result<Sexp<'a>, Malformed> {
    record.field(name).ok_or_else(|| Malformed::new(name, record))
}

/// `(Id x)`.
fn identifier(sexp: Sexp<'_>) -> Result<&str, Malformed> {
    atom(item(sexp, 1)?)
}

/// `(Name (Id x))` or `Anonymous`.
fn binder_name(sexp: Sexp<'_>) -> Result<&str, Malformed> {
    sexp.get(1).map_or(Ok("_"), identifier)
}

/// The parts of a `(DirPath …)`, outermost first.
fn directory(sexp: Sexp<'_>) -> Result<Vec<&str>, Malformed> {
    let mut parts = item(sexp, 1)?.items().map(identifier).collect::<Result<Vec<_>, _>>()?;
    parts.reverse();
    Ok(parts)
}

/// Runs a recursive step, on a fresh stack segment when this one is nearly full.
fn deep<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, step)
}
