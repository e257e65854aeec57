//! Certificates become one closed Gallina term, over the constructors of `Certificate.v`.

mod abbreviate;
mod binders;
mod lower;
mod paths;
mod share;

use binders::Binders;
use rustc_hash::FxHashMap;
use share::{Definition, Sharing};
use specular_engine::{Certificate, Context, Node, Role, SymbolInfo, Term};

/// The kernel substitutes each `let` into the type of its body. Past this many, restating the goal once,
/// so that this type is a variable, is cheaper.
const LETS_WORTH_A_CAST: usize = 24;
/// The same holds of a few that stand for a tree of this many leaves, as values that double do.
const LEAVES_WORTH_A_CAST: u32 = 1 << 14;

/// Unless a proof's type is its goal to the letter, Coq 8.20's kernel compares the two afresh under each of the
/// lemma's binders. That is quadratic in the variables, and past this ratio restating the goal is cheaper.
fn has_many_variables(cx: &Context, goal: Term) -> bool {
    const SQUARED_VARIABLES_PER_LEAF: u64 = 64;
    let mut variables = 0u64;
    cx.store.walk(goal, |part| {
        let is_leaf = matches!(cx.store.node(part), Node::Symbol(_));
        variables += u64::from(is_leaf && cx.store.head_role(part) == Some(Role::Variable));
        true
    });
    variables * variables > SQUARED_VARIABLES_PER_LEAF * u64::from(cx.store.summary(goal).size)
}

/// The certificates that `term` uses, each after those that it uses itself.
fn collect(cx: &mut Context, term: Term, memo: &mut FxHashMap<Term, Term>, found: &mut Vec<(Term, Certificate)>) {
    let mut symbols = Vec::new();
    let Some(&oldest) = cx.certificates.keys().min() else { return };
    cx.store.walk(term, |part| {
        symbols.extend(cx.certificates.contains_key(&part).then_some(part));
        part > oldest
    });
    for symbol in symbols {
        let Some(certificate) = cx.certificates.remove(&symbol) else { continue };
        let mut certificate = std::rc::Rc::unwrap_or_clone(certificate);
        let mut terms = Vec::new();
        certificate.map_terms(|term| {
            let term = cx.resolve_with(term, memo);
            terms.push(term);
            term
        });
        let all = cx.store.app(symbol, &terms);
        collect(cx, all, memo, found);
        found.push((symbol, certificate));
    }
}

/// `proof` of `goal`, with its certificates written out and its large repeated parts bound by `let`.
pub fn assemble(cx: &mut Context, proof: Term, goal: Term) -> Term {
    let (mut memo, mut certificates) = (FxHashMap::default(), Vec::new());
    let proof = cx.resolve_with(proof, &mut memo);
    collect(cx, proof, &mut memo, &mut certificates);

    // A lemma comes before its users, and a proof of an equivalence has two of those.
    let mut functions: Vec<(Term, Term)> = Vec::new();
    for position in 0..certificates.len() {
        let Some(((lemma, proved), users)) = certificates[position..].split_first_mut() else { break };
        for (_, user) in users.iter_mut().filter(|(_, user)| proved.statement.is_some() && user.statement.is_none()) {
            let function = abbreviate::abbreviate_uses(cx, *lemma, proved.start.layers.len() + 1, user);
            functions.extend(function.map(|function| (*lemma, function)));
        }
    }

    let mut sharing = Sharing::new(certificates.iter().map(|(_, certificate)| certificate.logic.carrier).collect());
    sharing.count(cx, proof);
    for (_, certificate) in certificates.iter_mut().filter(|(_, certificate)| certificate.statement.is_none()) {
        lower::for_each_written(certificate, |term| sharing.count(cx, term));
    }
    for (symbol, mut certificate) in certificates {
        let replacement = match certificate.statement {
            Some(statement) => {
                certificate.map_terms(|term| sharing.without_idle_checks(cx, term));
                let value = lower::lower(cx, &certificate, &FxHashMap::default());
                let (lemma, atoms) =
                    (sharing.define(cx, "lemma", value, statement), certificate.start.layers.len() + 1);
                for &(_, function) in functions.iter().filter(|function| function.0 == symbol) {
                    if let Some(value) = abbreviate::step_function(cx, certificate.logic, lemma, statement, atoms) {
                        let ty = cx.store.type_of(value);
                        let variable = sharing.define(cx, "step", value, ty);
                        sharing.substitute(function, variable);
                    }
                }
                lemma
            }
            None => {
                certificate.map_terms(|term| sharing.share(cx, term));
                lower::lower(cx, &certificate, &sharing.take_inner())
            }
        };
        sharing.substitute(symbol, replacement);
    }
    let mut body = sharing.share(cx, proof);
    let is_huge = sharing.largest(cx) > LEAVES_WORTH_A_CAST;
    let mut definitions = sharing.into_outer();
    if definitions.len() > LETS_WORTH_A_CAST || is_huge || has_many_variables(cx, goal) {
        let goal = cx.resolve_with(goal, &mut memo);
        let [stated, result] = ["goal", "proof"].map(|name| cx.store.fresh(SymbolInfo::new(name, Role::Constant)));
        definitions.insert(0, Definition { variable: stated, value: goal, ty: cx.store.type_of(goal) });
        definitions.push(Definition { variable: result, value: body, ty: stated });
        body = result;
    }
    let mut binders = Binders::default();
    let lets: Vec<Node> = definitions.iter().map(|definition| binders.define(cx, definition)).collect();
    let body = binders.close(cx, body);
    lets.into_iter().rev().fold(body, |body, binder| binders::wrap(cx, binder, body))
}
