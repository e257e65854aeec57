//! The machine of `HeapLang/Machine.v`, move for move. Where this one gives nothing, the kernel's might be stuck.

use super::environment::{bind, find, hide};
use super::syntax::{Form, binder, built_by, constructed, expression, is_literal, with_argument};
use crate::coq::{self, HeapLang as H, Machine as M};
use crate::{Context, Term, deep};

#[derive(Clone, Copy)]
pub struct State {
    pub stack: Term,
    pub environment: Term,
    pub expression: Term,
}

/// What a move does to the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Shift,
    /// It makes a closure, a pair or an injection, which the user does not count as a step.
    Construction,
    Step,
}

fn substitute(cx: &mut Context, environment: Term, term: Term) -> Term {
    let substituted = expression(cx, term).and_then(|(term, form)| {
        let (head, arguments) = cx.store.spine(term);
        let inner = match (form.name, &*arguments) {
            (H::Var, &[name]) => {
                let value = is_literal(cx, name).then(|| find(cx, name, environment))?;
                return Some(value.map_or(term, |value| cx.store.call(H::Val, &[value])));
            }
            (H::Rec, &[function, argument, _]) => {
                hide(cx, argument, environment).and_then(|it| hide(cx, function, it))?
            }
            _ => environment,
        };
        let mut arguments = arguments.to_vec();
        arguments[form.first_expression..].iter_mut().for_each(|part| *part = deep(|| substitute(cx, inner, *part)));
        Some(cx.store.app(head, &arguments))
    });
    substituted.unwrap_or_else(|| cx.store.call(M::substitute, &[environment, term]))
}

pub fn close(cx: &mut Context, environment: Term, term: Term) -> Term {
    if cx.store.as_call::<0>(environment, M::Empty).is_some() { term } else { substitute(cx, environment, term) }
}

/// The position of the operand that is evaluated next, if all are not values.
fn operand(cx: &mut Context, term: Term, form: &Form) -> Option<Option<usize>> {
    for at in form.operands.clone().rev() {
        if expression(cx, cx.store.arguments(term)[at])?.1.name != H::Val {
            return Some(Some(at));
        }
    }
    Some(None)
}

/// The top frame of a stack.
#[derive(Clone, Copy)]
pub struct Frame {
    pub environment: Term,
    pub parent: Term,
    pub hole: usize,
    pub rest: Term,
}

impl Frame {
    pub fn of(cx: &mut Context, stack: Term) -> Option<Frame> {
        let [environment, parent, rest] = cx.store.as_call(stack, M::Push)?;
        let (parent, form) = expression(cx, parent)?;
        Some(Frame { environment, parent, hole: operand(cx, parent, &form)??, rest })
    }

    /// The value that what is in the hole will be applied to.
    pub fn argument(&self, cx: &mut Context) -> Option<Term> {
        let [_, argument] = cx.store.as_call(self.parent, H::App).filter(|_| self.hole == 0)?;
        built_by(cx, argument, H::Val).map(|[value]| value)
    }

    pub fn around(&self, cx: &mut Context, inner: Term) -> Term {
        let blank = cx.store.named(H::NewProph);
        let emptied = with_argument(cx, self.parent, self.hole, blank);
        let closed = close(cx, self.environment, emptied);
        with_argument(cx, closed, self.hole, inner)
    }
}

impl State {
    pub fn read(cx: &Context, term: Term) -> Option<State> {
        cx.store.as_call(term, M::State).map(|[stack, environment, expression]| State {
            stack,
            environment,
            expression,
        })
    }

    pub fn term(self, cx: &mut Context) -> Term {
        cx.store.call(M::State, &[self.stack, self.environment, self.expression])
    }

    pub fn returning(cx: &mut Context, stack: Term, value: Term) -> State {
        State { stack, environment: cx.store.named(M::Empty), expression: cx.store.call(H::Val, &[value]) }
    }

    /// The expression that it stands for.
    pub fn program(self, cx: &mut Context) -> Term {
        let (mut program, mut stack) = (close(cx, self.environment, self.expression), self.stack);
        while let Some(frame) = Frame::of(cx, stack) {
            (program, stack) = (frame.around(cx, program), frame.rest);
        }
        program
    }

    /// The next move. It enters a function only if it `enters`.
    pub fn next(self, cx: &mut Context, enters: bool) -> Option<(State, Kind)> {
        let State { stack, environment, .. } = self;
        let (term, form) = expression(cx, self.expression)?;
        let arguments = cx.store.spine(term).1;
        if let Some(at) = operand(cx, term, &form)? {
            let stack = cx.store.call(M::Push, &[environment, term, stack]);
            return Some((State { stack, environment, expression: arguments[at] }, Kind::Shift));
        }
        let values = arguments[form.operands].iter().map(|&operand| built_by(cx, operand, H::Val).map(|[value]| value));
        let values = values.collect::<Option<Vec<Term>>>()?;
        let made = |cx: &mut Context, constructor| {
            let value = cx.store.call(constructor, &values);
            Some((State::returning(cx, stack, value), Kind::Construction))
        };
        let step = |expression| Some((State { expression, ..self }, Kind::Step));
        match form.name {
            H::Val => {
                let Frame { environment, parent, hole, rest } = Frame::of(cx, stack)?;
                Some((
                    State { stack: rest, environment, expression: with_argument(cx, parent, hole, term) },
                    Kind::Shift,
                ))
            }
            H::Var => {
                let value = is_literal(cx, arguments[0]).then(|| find(cx, arguments[0], environment))??;
                Some((State::returning(cx, stack, value), Kind::Shift))
            }
            H::Rec => self.abstraction(cx, [arguments[0], arguments[1], arguments[2]]),
            H::App if enters => {
                let ([function, argument, expression], empty) =
                    (built_by(cx, values[0], H::RecV)?, cx.store.named(M::Empty));
                let environment =
                    bind(cx, argument, values[1], empty).and_then(|it| bind(cx, function, values[0], it))?;
                Some((State { stack, environment, expression }, Kind::Step))
            }
            H::If => {
                let [literal] = built_by(cx, values[0], H::LitV)?;
                let [condition] = built_by(cx, literal, H::LitBool)?;
                let condition = cx.whnf(condition);
                let at =
                    [coq::true_, coq::false_].iter().position(|it| cx.store.as_call::<0>(condition, it).is_some())?;
                step(arguments[1 + at])
            }
            H::Pair => made(cx, H::PairV),
            H::InjL => made(cx, H::InjLV),
            H::InjR => made(cx, H::InjRV),
            H::Fst | H::Snd => {
                let parts: [Term; 2] = built_by(cx, values[0], H::PairV)?;
                Some((State::returning(cx, stack, parts[usize::from(form.name == H::Snd)]), Kind::Step))
            }
            H::Case => {
                let injection = constructed(cx, values[0])?;
                let sides = [(H::InjLV, arguments[1]), (H::InjRV, arguments[2])];
                let ([value], branch) =
                    sides.into_iter().find_map(|(side, branch)| Some((cx.store.as_call(injection, side)?, branch)))?;
                let value = cx.store.call(H::Val, &[value]);
                step(cx.store.call(H::App, &[branch, value]))
            }
            _ => None,
        }
    }

    fn abstraction(self, cx: &mut Context, [function, argument, body]: [Term; 3]) -> Option<(State, Kind)> {
        if binder(cx, function)?.is_none()
            && let Some(frame) = Frame::of(cx, self.stack)
            && let Some(value) = frame.argument(cx)
        {
            let environment = bind(cx, argument, value, self.environment)?;
            return Some((State { stack: frame.rest, environment, expression: body }, Kind::Step));
        }
        let environment = hide(cx, argument, self.environment).and_then(|it| hide(cx, function, it))?;
        let body = close(cx, environment, body);
        let closure = cx.store.call(H::RecV, &[function, argument, body]);
        Some((State::returning(cx, self.stack, closure), Kind::Construction))
    }
}
