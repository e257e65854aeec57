//! Calls and invariants, by the lemmas of `Lang/Calls.v`: finds the specification, asks for its precondition and a
//! frame, and goes on from its postcondition.

use super::sides;
use crate::coq::{self, Calls, Specification, Syntax};
use crate::prover::{Effort, Equal, Prover};
use crate::verdict::{Failure, Place, Proof, Stuck, Verdict};
use crate::{Context, HoleKind, Lemma, Logic, Memo, Node, Role, Term, deep};

/// The most definitions that are unfolded one by one to see a constructor.
const MOST_UNFOLDINGS: usize = 64;

/// `term` with a constructor at its head, if it has such a form.
fn constructed(cx: &mut Context, mut term: Term) -> Term {
    for _ in 0..MOST_UNFOLDINGS {
        term = cx.whnf(term);
        // The constructor of ghost values is dependent, and so has no role of its own.
        let is_ghost = cx.store.as_call::<2>(term, Syntax::Ghost).is_some();
        if is_ghost || matches!(cx.store.head_role(term), Some(Role::Constructor { .. })) {
            return term;
        }
        let Some(reduct) = cx.reduce(term) else { break };
        term = reduct;
    }
    head_form(cx, term).unwrap_or(term)
}

/// Also sees through what type-class search may not unfold.
fn head_form(cx: &mut Context, term: Term) -> Option<Term> {
    let ty = cx.infer_type(term)?;
    let form = cx.fresh_meta("form".into(), ty);
    let class = cx.store.call(Calls::HeadForm, &[ty, term, form]);
    cx.instance(&[cx.flex_head(form)?], class)?;
    Some(cx.resolve(form))
}

/// Takes the first element off a list.
fn take_first(cx: &mut Context, list: &mut Term) -> Option<Term> {
    let cell = constructed(cx, *list);
    let &[_, first, rest] = cx.store.arguments(cell) else { return None };
    *list = rest;
    matches!(cx.store.head_role(cell), Some(Role::Constructor { .. })).then_some(first)
}

/// `term` with its applied functions reduced, and its matches on constructors, as Coq's tactics leave a goal.
fn simplified(cx: &mut Context, term: Term) -> Term {
    let term = cx.resolve(term);
    let term = cx.beta_normal(term);
    let mut has_match = false;
    cx.store.walk(term, |part| {
        has_match |= scrutinee(cx, part).is_some();
        !has_match
    });
    if has_match { select_branches(cx, term, &mut Memo::default()) } else { term }
}

/// It follows the return type, which is the first part under a binder.
fn scrutinee(cx: &Context, term: Term) -> Option<Term> {
    cx.store.head_info(term).filter(|info| info.family.starts_with("match "))?;
    let mut parts = cx.store.arguments(term).iter().copied();
    parts.find(|&part| matches!(cx.store.node(part), Node::Under(..))).and_then(|_| parts.next())
}

fn select_branches(cx: &mut Context, term: Term, memo: &mut Memo) -> Term {
    if let Some(done) = memo.get(&term) {
        return done;
    }
    let done = deep(|| match cx.store.node(term).clone() {
        Node::Lambda(name, ty, body) if cx.store.summary(term).loose == 0 => {
            let variable = cx.transient(&name, ty);
            let body = cx.store.instantiate(body, &[variable]);
            let body = select_branches(cx, body, memo);
            cx.lambda(&[variable], body)
        }
        node => {
            let parts = node.map_parts(|part, _| select_branches(cx, part, memo));
            let term = cx.store.with_parts(term, &parts);
            let role = scrutinee(cx, term).and_then(|value| cx.store.head_role(value));
            let is_due = matches!(role, Some(Role::Constructor { .. })) && cx.store.summary(term).loose == 0;
            is_due.then(|| cx.reduce(term)).flatten().map_or(term, |branch| simplified(cx, branch))
        }
    });
    memo.record(term, done)
}

fn subgoal(cx: &mut Context, statement: Term) -> Term {
    let (statement, scope) = (simplified(cx, statement), cx.scope.clone());
    cx.hole(HoleKind::Goal { rank: 0 }, &scope, statement)
}

fn binder_name(cx: &Context, function: Term, unnamed: &str) -> String {
    match cx.store.node(function) {
        Node::Lambda(name, ..) if &**name == "_" => "x".into(),
        Node::Lambda(name, ..) => name.to_string(),
        _ => unnamed.into(),
    }
}

/// The function at an address, in a program whose runs are bounded.
#[derive(Clone, Copy)]
struct Callee {
    program: Term,
    bound: Term,
    address: Term,
}

impl Callee {
    /// A specification that a hypothesis gives, and a proof of `implements_below` for it.
    fn specification(self, cx: &mut Context) -> Option<(Term, Term)> {
        let facts = [&cx.facts()[..], &cx.distant_facts()].concat();
        let newest = || facts.iter().rev();
        let mut prover = Prover::default();
        facts.iter().for_each(|fact| prover.assume(cx, fact.statement, fact.proof));
        newest()
            .find_map(|fact| self.by_pointer(cx, fact, None))
            .or_else(|| newest().find_map(|fact| self.by_recursion(cx, fact)))
            .or_else(|| newest().find_map(|fact| self.by_import(cx, fact)))
            .or_else(|| newest().find_map(|fact| self.by_pointer(cx, fact, Some(&mut prover))))
    }

    /// With a prover, the hypothesis may be about an address that is only provably the callee's.
    fn by_pointer(self, cx: &mut Context, fact: &Lemma, prover: Option<&mut Prover>) -> Option<(Term, Term)> {
        let [program, address, spec] = cx.store.as_call(fact.statement, Specification::implements)?;
        cx.identical(program, self.program).then_some(())?;
        let equal = match prover {
            None => cx.identical(address, self.address).then_some(Equal::Same),
            Some(prover) => cx.matching(cx.metas.len(), |cx| prover.equate(cx, address, self.address, Effort::BuiltIn)),
        };
        let equation = match equal? {
            Equal::By(equation) => equation,
            Equal::Same => {
                let word = cx.store.named(coq::Word::word);
                cx.store.call(coq::eq_refl, &[word, address])
            }
        };
        let arguments = [program, self.bound, self.address, address, spec, fact.proof, equation];
        Some((spec, cx.store.call(Calls::implements_at, &arguments)))
    }

    fn by_recursion(self, cx: &mut Context, fact: &Lemma) -> Option<(Term, Term)> {
        let [program, bound, module] = cx.store.as_call(fact.statement, Specification::meets_below)?;
        (cx.identical(program, self.program) && cx.identical(bound, self.bound)).then_some(())?;
        self.in_module(cx, module, fact.proof)
    }

    fn by_import(self, cx: &mut Context, fact: &Lemma) -> Option<(Term, Term)> {
        let [program, module] = cx.store.as_call(fact.statement, Specification::meets)?;
        cx.identical(program, self.program).then_some(())?;
        let proof = cx.store.call(Calls::meets_at, &[program, self.bound, module, fact.proof]);
        self.in_module(cx, module, proof)
    }

    fn in_module(self, cx: &mut Context, module: Term, proof: Term) -> Option<(Term, Term)> {
        let [_, wanted] = cx.store.as_call(self.address, coq::Semantics::code_address)?;
        let (mut functions, mut position) = (module, cx.store.named(coq::O));
        loop {
            let function = take_first(cx, &mut functions).map(|function| constructed(cx, function))?;
            if let Some([name, _, spec, _]) = cx.store.as_call(function, Syntax::Function)
                && cx.identical(name, wanted)
            {
                let arguments = [self.program, self.bound, module, position, proof];
                return Some((spec, cx.store.call(Calls::meets_nth, &arguments)));
            }
            position = cx.store.call(coq::S, &[position]);
        }
    }
}

/// `call_demands spec values post`, computed without reducing the assertions of the specification.
fn demands(cx: &mut Context, logic: Logic, [spec, values, post]: [Term; 3]) -> Result<Term, Stuck> {
    let (mut unused, mut variables, mut reached) = (values, Vec::new(), spec);
    let body = loop {
        reached = constructed(cx, reached);
        if let Some([rest]) = cx.store.as_call(reached, Syntax::Argument) {
            let value = take_first(cx, &mut unused).ok_or(Stuck::TooFewValues { spec, values })?;
            reached = cx.store.app(rest, &[value]);
        } else if let Some([ty, rest]) = cx.store.as_call(reached, Syntax::Ghost) {
            let ghost = cx.transient(&binder_name(cx, rest, "H"), ty);
            variables.push((ghost, ty));
            reached = cx.store.app(rest, &[ghost]);
        } else {
            let [pre, gives] = cx.store.as_call(reached, Syntax::Triple).ok_or(Stuck::Hidden(reached))?;
            take_first(cx, &mut unused).is_none().then_some(()).ok_or(Stuck::TooManyValues { spec, values })?;
            let frame = cx.transient("frame", logic.carrier);
            variables.push((frame, logic.carrier));
            let rest = cx.store.call(Calls::after_call, &[gives, post, frame]);
            let rest = cx.store.call(coq::HeapModel::pure, &[rest]);
            break logic.make_stars(cx, &[pre, frame, rest]);
        }
    };
    Ok(variables.into_iter().rev().fold(body, |body, (variable, ty)| {
        let predicate = cx.lambda(&[variable], body);
        cx.store.call(coq::HeapModel::hex, &[ty, predicate])
    }))
}

/// At a call or an invariant, leaves the entailment that asks for the precondition and a frame.
pub fn demand(cx: &mut Context, statement: Term, place: &Place) -> Option<Verdict> {
    let (logic, left, right) = sides(cx, statement)?;
    let by_specification = |cx: &mut Context, parts: [Term; 3]| {
        let (asked, applied) = (demands(cx, logic, parts)?, cx.store.call(Specification::apply_spec, &parts));
        let entailment = logic.make_entailment(cx, left, asked);
        let (first, [spec, values, post]) = (subgoal(cx, entailment), parts);
        let second = cx.store.call(Calls::call_demands_suffice, &[spec, post, values]);
        Ok(logic.transitivity(cx, [left, asked, applied], [first, second]))
    };
    let proof = match cx.store.as_call(right, coq::Block::calls) {
        Some([program, bound, address, values, post]) => {
            let found = Callee { program, bound, address }.specification(cx).ok_or(Stuck::NoSpecification(address));
            found.and_then(|(spec, known)| {
                let rest = by_specification(cx, [spec, values, post])?;
                Ok(cx
                    .store
                    .call(Calls::calls_by_spec, &[program, bound, address, spec, values, post, left, known, rest]))
            })
        }
        None => {
            let parts = cx.store.as_call(right, Specification::apply_spec)?;
            by_specification(cx, parts)
        }
    };
    let at = place.last.unwrap_or(right);
    Some(proof.map(|term| Proof { term, deeds: Vec::new() }).map_err(|why| Failure::Stuck { at, why }))
}

/// Behind a call, leaves the rest of the path, for any result.
pub fn resume(cx: &mut Context, statement: Term, place: &mut Place) -> Option<Verdict> {
    let [gives, post, frame] = cx.store.as_call(statement, Calls::after_call)?;
    let (entails, word) = (cx.store.named(coq::HeapModel::himp), cx.store.named(coq::Word::word));
    let logic = Logic::of_relation(cx, entails)?;
    let result = cx.open_local(&binder_name(cx, gives, "r"), word);
    let [given, wanted] = [gives, post].map(|predicate| cx.store.app(predicate, &[result]));
    let left = logic.make_star(cx, given, frame);
    let entailment = logic.make_entailment(cx, left, wanted);
    let rest = subgoal(cx, entailment);
    let rest = cx.lambda(&[result], rest);
    place.has_returned = true;
    Some(Ok(Proof { term: cx.store.call(Calls::AfterCall, &[gives, post, frame, rest]), deeds: Vec::new() }))
}
