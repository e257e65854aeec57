//! Iris's HeapLang. A state is `run hlc Σ heapGS s E Φ machine`, and its lemmas in `HeapLang/Steps.v` start with the
//! same six arguments.

mod environment;
mod machine;
mod redex;
mod syntax;

use crate::coq::{self, HeapLang as H, Steps};
use crate::driver::{Call, Halt, Language, Leash, Move, RedexKind, Run, Specification};
use crate::logic::Connective;
use crate::{Context, Logic, Memo, Term, deep};
use machine::{Kind, State};
use syntax::{binder, built_by};

/// The count is written in unary.
const MOST_MOVES: u32 = 48;

pub struct HeapLang;

/// A state, taken apart.
#[derive(Clone, Copy)]
struct Goal {
    parameters: [Term; 6],
    machine: State,
}

impl Goal {
    fn read(cx: &Context, term: Term) -> Option<Goal> {
        let [parameters @ .., machine] = cx.store.as_call::<7>(term, Steps::run)?;
        Some(Goal { parameters, machine: State::read(cx, machine)? })
    }

    fn at(self, cx: &mut Context, machine: State) -> Term {
        let machine = machine.term(cx);
        cx.store.call(Steps::run, &[&self.parameters[..], &[machine]].concat())
    }

    /// `fun v => run … (State stack Empty (Val v))`.
    fn returning(self, cx: &mut Context, stack: Term) -> Term {
        let (variable, ty) = (cx.store.make(crate::Node::Bound(0)), cx.store.named(H::val));
        let machine = State::returning(cx, stack, variable);
        let body = self.at(cx, machine);
        cx.store.make(crate::Node::Lambda("v".into(), ty, body))
    }
}

fn natural(cx: &mut Context, count: u32) -> Term {
    (0..count).fold(cx.store.named(coq::O), |n, _| cx.store.call(coq::S, &[n]))
}

/// A lemma about the origin of `run`, with some counts before the machine and `arguments` after it.
fn lemma(cx: &mut Context, name: &str, run: Run, counts: &[u32], arguments: &[Term]) -> Term {
    let mut all = cx.store.arguments(run.origin).to_vec();
    let machine = all.pop();
    all.extend(counts.iter().map(|&count| natural(cx, count)));
    all.extend(machine.iter().chain(arguments));
    cx.store.call(name, &all)
}

/// `WP expression @ s; E {{ postcondition }}`, with the instances of `model`.
fn weakest_precondition(cx: &mut Context, model: Term, goal: Goal, [expression, postcondition]: [Term; 2]) -> Term {
    let [.., stuckness, mask, _] = goal.parameters;
    let instances = cx.store.split_last::<4>(model).map_or(model, |(instances, _)| instances);
    cx.store.app(instances, &[stuckness, mask, expression, postcondition])
}

fn present(cx: &mut Context, model: Term, term: Term, memo: &mut Memo) -> Term {
    if let Some(done) = memo.get(&term) {
        return done;
    }
    let done = deep(|| match Goal::read(cx, term) {
        Some(goal) => {
            let parts = [goal.machine.program(cx), present(cx, model, goal.parameters[5], memo)];
            weakest_precondition(cx, model, goal, parts)
        }
        None => {
            let parts = cx.store.node(term).clone().map_parts(|part, _| present(cx, model, part, memo));
            cx.store.with_parts(term, &parts)
        }
    });
    memo.record(term, done)
}

impl Language for HeapLang {
    fn is_state(&self, cx: &Context, goal: Term) -> bool {
        cx.store.as_call::<7>(goal, Steps::run).is_some()
    }

    fn is_total(&self, cx: &Context, goal: Term) -> bool {
        cx.store.head_info(goal).is_some_and(|info| &*info.family == Steps::twp)
    }

    fn key(&self, cx: &mut Context, expression: Term) -> Option<Term> {
        redex::keys(cx, expression).first().copied()
    }

    fn run(&self, cx: &mut Context, run: &mut Run, leash: &mut Leash) -> Halt {
        let Some(goal) = Goal::read(cx, run.reached) else { return Halt::Value };
        let mut machine = goal.machine;
        let halt = loop {
            let Some((next, kind)) = machine.next(cx, leash.enters) else { break None };
            if kind == Kind::Step && leash.steps == 0 {
                break Some(Halt::OutOfSteps);
            }
            // The call that is to be entered comes first, and the count must not part it from the decision.
            if run.moves >= MOST_MOVES && !leash.enters {
                break Some(Halt::Paused);
            }
            if let Some(indexed) = environment::indexed(cx, machine.environment).filter(|_| !leash.enters) {
                machine.environment = indexed;
                break Some(Halt::Paused);
            }
            (machine, run.moves, leash.enters) = (next, run.moves + 1, false);
            leash.steps -= u32::from(kind == Kind::Step);
            if leash.wants_delay && kind != Kind::Shift {
                break Some(Halt::Delayed);
            }
        };
        let halt = halt.unwrap_or_else(|| match built_by::<1>(cx, machine.expression, H::Val) {
            Some([value]) if cx.store.as_call::<0>(machine.stack, coq::Machine::Done).is_some() => {
                machine.expression = cx.store.call(H::Val, &[value]);
                Halt::Value
            }
            _ if leash.steps == 0 => Halt::OutOfSteps,
            _ => {
                let redex = redex::describe(cx, Goal { machine, ..goal });
                // The laws of invariants look at the expression itself.
                if let (RedexKind::Primitive, [call]) = (&redex.kind, &redex.calls[..]) {
                    (machine.environment, machine.expression) = (cx.store.named(coq::Machine::Empty), call.expression);
                }
                Halt::Redex(redex)
            }
        });
        run.reached = goal.at(cx, machine);
        halt
    }

    fn justify(&self, cx: &mut Context, run: Run, is_delayed: bool) -> Term {
        if is_delayed {
            return lemma(cx, Steps::by_step, run, &[run.moves - 1], &[]);
        }
        // Closing an empty environment changes nothing, and neither does indexing a tree.
        let environment = Goal::read(cx, run.reached).and_then(|goal| cx.store.head_info(goal.machine.environment));
        let name = match environment.map(|info| &*info.family) {
            Some(coq::Machine::Empty) => Steps::by_closing,
            Some(coq::Machine::Split) => Steps::by_indexing,
            _ => Steps::by_moves,
        };
        lemma(cx, name, run, &[run.moves], &[])
    }

    fn is_recursive(&self, cx: &mut Context, function: Term) -> Option<bool> {
        let [name, argument, body] = built_by(cx, function, H::RecV)?;
        binder(cx, argument)?;
        Some(binder(cx, name)?.is_some_and(|name| cx.store.contains(body, name)))
    }

    fn whole(&self, cx: &mut Context, state: Term) -> Option<Call> {
        let goal = Goal::read(cx, state)?;
        Some(Call {
            expression: goal.machine.expression,
            postcondition: goal.returning(cx, goal.machine.stack),
            frames: 0,
        })
    }

    fn goal_of(&self, cx: &mut Context, model: Term, state: Term, call: Call) -> Term {
        Goal::read(cx, state)
            .map_or(state, |goal| weakest_precondition(cx, model, goal, [call.expression, call.postcondition]))
    }

    fn apply(
        &self,
        cx: &mut Context,
        logic: Logic,
        (run, call): (Run, Call),
        by: Specification,
        body: Option<Term>,
    ) -> Move {
        let Specification { needed, continuation, proof } = by;
        let (name, gives, next) = match body.map(|body| (logic.connective(cx, body), body)) {
            Some((Connective::Wand(_, gives, next), _)) => (Steps::by_triple, Some(gives), next),
            Some((_, next)) => (Steps::by_result, None, next),
            None => (Steps::by_specification, None, continuation),
        };
        let arguments: Vec<Term> = [needed].into_iter().chain(gives).chain([next, proof]).collect();
        Move {
            gives: gives.unwrap_or(logic.emp),
            next,
            proof: lemma(cx, name, run, &[run.moves, call.frames], &arguments),
        }
    }

    fn under_delay(&self, cx: &mut Context, logic: Logic, inside: Term, goal: Term) -> Term {
        let bi = cx.store.spine(logic.entails).1;
        cx.store.call(Steps::under_later, &[&bi[..], &[inside, goal]].concat())
    }

    fn evident_forms(&self, cx: &mut Context, fact: Term) -> Vec<(Term, Term)> {
        redex::unboxed_forms(cx, fact)
    }

    fn present(&self, cx: &mut Context, model: Term, term: Term) -> Term {
        present(cx, model, term, &mut Memo::default())
    }
}
