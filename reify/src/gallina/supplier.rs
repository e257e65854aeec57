//! A flattened hint as a value of `Supply.supply`.

use specular_engine::{Context, Flattened, Logic, Term, coq, deep};

pub fn construct(cx: &mut Context, logic: Logic, name: &str, arguments: &[Term]) -> Term {
    cx.store.call(name, &[&[logic.carrier, logic.entails, logic.star, logic.emp], arguments].concat())
}

/// An atom of a premise, and the variable for its place or for its own derivation.
#[derive(Clone, Copy)]
struct Part {
    atom: Term,
    source: Term,
    is_derived: bool,
}

/// One use of a hint, over its parameters and a variable for each atom of its premise.
pub struct Supplier {
    /// The place of the atom on the left, or its own supply if it is derived.
    pub sources: Vec<Term>,
    /// A supply of the hint's conclusion.
    pub body: Term,
}

impl Supplier {
    pub fn new(cx: &mut Context, logic: Logic, hint: &Flattened, is_derived: &[bool]) -> Self {
        let part = |(&atom, &is_derived): (&Term, &bool)| {
            let ty = if is_derived {
                construct(cx, logic, coq::Supply::supply, &[atom])
            } else {
                cx.store.named(coq::Pool::path)
            };
            Part { atom, source: cx.transient(if is_derived { "inner" } else { "place" }, ty), is_derived }
        };
        let parts: Vec<Part> = hint.atoms.iter().zip(is_derived).map(part).collect();
        let body = derived(cx, logic, &parts, hint.conclusion, hint.proof);
        Supplier { sources: parts.iter().map(|part| part.source).collect(), body }
    }
}

fn stars(cx: &mut Context, logic: Logic, parts: &[Part]) -> Term {
    logic.make_stars(cx, &parts.iter().map(|part| part.atom).collect::<Vec<Term>>())
}

fn have(cx: &mut Context, logic: Logic, parts: &[Part]) -> Term {
    let Some((last, others)) = parts.split_last() else { return cx.store.call(coq::Pool::Emp, &[logic.carrier]) };
    let last = cx.store.call(coq::Pool::Atom, &[logic.carrier, last.atom, last.source]);
    others
        .iter()
        .rev()
        .fold(last, |rest, part| cx.store.call(coq::Pool::Cons, &[logic.carrier, part.atom, part.source, rest]))
}

/// A supply of `conclusion`, by a `proof` of it from the star of `parts`.
fn derived(cx: &mut Context, logic: Logic, parts: &[Part], conclusion: Term, proof: Term) -> Term {
    let first_derived = parts.iter().position(|part| part.is_derived);
    let (placed, rest) = parts.split_at(first_derived.unwrap_or(parts.len().saturating_sub(1)));
    let arguments = [have(cx, logic, placed), stars(cx, logic, rest), conclusion, proof, joined(cx, logic, rest)];
    construct(cx, logic, coq::Supply::Derived, &arguments)
}

/// A supply of the star of `parts`.
fn joined(cx: &mut Context, logic: Logic, parts: &[Part]) -> Term {
    match parts {
        [only] if only.is_derived => only.source,
        [first, rest @ ..] if first.is_derived => {
            let arguments = [first.atom, stars(cx, logic, rest), first.source, deep(|| joined(cx, logic, rest))];
            construct(cx, logic, coq::Supply::Joined, &arguments)
        }
        _ if parts.iter().any(|part| part.is_derived) => {
            let whole = stars(cx, logic, parts);
            let proof = logic.reflexivity(cx, whole);
            derived(cx, logic, parts, whole, proof)
        }
        _ => {
            let have = have(cx, logic, parts);
            construct(cx, logic, coq::Supply::Placed, &[have])
        }
    }
}
