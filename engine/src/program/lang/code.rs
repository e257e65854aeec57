//! Reads the blocks of `Lang/Block.v`, and evaluates their expressions to terms.

use crate::verdict::Stuck;
use crate::{Arguments, Context, Node, Role, Term, coq, deep};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Word,
    Byte,
}

/// The first thing that a block does. Its parts are still syntax.
#[derive(Clone, Copy)]
pub enum Head {
    Step { instruction: Term, action: Action, rest: Term },
    Suppose { condition: Term, rest: Term },
    Reach { spec: Term, live: Term },
    Yield(Term),
    Stop,
}

#[derive(Clone, Copy)]
pub enum Action {
    Assign { variable: Term, value: Term },
    Load { width: Width, variable: Term, address: Term },
    Store { width: Width, address: Term, value: Term },
    Call { variable: Term, function: Term, arguments: Term },
}

/// The registered name at the head of a piece of syntax, and its arguments.
fn parts(cx: &mut Context, term: Term) -> (std::rc::Rc<str>, Arguments) {
    let term = cx.whnf(term);
    (cx.store.head_info(term).map(|info| info.family.clone()).unwrap_or_default(), cx.store.spine(term).1)
}

impl Head {
    pub fn of(cx: &mut Context, block: Term) -> Result<Head, Stuck> {
        let (name, arguments) = parts(cx, block);
        Ok(match (&*name, &*arguments) {
            (coq::Block::Step, &[instruction, rest]) => {
                Head::Step { instruction, action: Action::of(cx, instruction)?, rest }
            }
            (coq::Block::Suppose, &[condition, rest]) => Head::Suppose { condition, rest },
            (coq::Block::Reach, &[spec, live]) => Head::Reach { spec, live },
            (coq::Block::Yield, &[result]) => Head::Yield(result),
            (coq::Block::Stop, []) => Head::Stop,
            _ => return Err(Stuck::Hidden(block)),
        })
    }
}

impl Action {
    fn of(cx: &mut Context, instruction: Term) -> Result<Action, Stuck> {
        let (name, arguments) = parts(cx, instruction);
        Ok(match (&*name, &*arguments) {
            (coq::Syntax::Assign, &[variable, value]) => Action::Assign { variable, value },
            (coq::Syntax::Load, &[variable, address]) => Action::Load { width: Width::Word, variable, address },
            (coq::Syntax::LoadByte, &[variable, address]) => Action::Load { width: Width::Byte, variable, address },
            (coq::Syntax::Store, &[address, value]) => Action::Store { width: Width::Word, address, value },
            (coq::Syntax::StoreByte, &[address, value]) => Action::Store { width: Width::Byte, address, value },
            (coq::Syntax::Call, &[variable, function, arguments]) => Action::Call { variable, function, arguments },
            _ => return Err(Stuck::Hidden(instruction)),
        })
    }
}

/// The local variables, in the order that `set_local` keeps.
#[derive(Clone)]
pub struct Locals {
    program: Term,
    /// Each name is a string literal, so different terms are different names.
    values: Vec<(Term, Term)>,
    literals: FxHashSet<Term>,
}

impl Locals {
    pub fn read(cx: &mut Context, program: Term, mut term: Term) -> Result<Locals, Stuck> {
        let mut locals = Locals { program, values: Vec::new(), literals: FxHashSet::default() };
        loop {
            let (name, arguments) = parts(cx, term);
            match (&*name, &*arguments) {
                (coq::Syntax::NoLocals, []) => return Ok(locals),
                (coq::Syntax::Local, &[variable, value, rest]) => {
                    let variable = locals.name(cx, variable)?;
                    locals.values.push((variable, value));
                    term = rest;
                }
                _ => return Err(Stuck::Hidden(term)),
            }
        }
    }

    pub fn term(&self, cx: &mut Context) -> Term {
        let none = cx.store.named(coq::Syntax::NoLocals);
        self.values
            .iter()
            .rev()
            .fold(none, |rest, &(name, value)| cx.store.call(coq::Syntax::Local, &[name, value, rest]))
    }

    fn name(&mut self, cx: &mut Context, variable: Term) -> Result<Term, Stuck> {
        let name = cx.whnf(variable);
        if !self.literals.contains(&name) {
            let mut is_literal = true;
            cx.store.walk(name, |part| {
                is_literal &= matches!(cx.store.node(part), Node::App(..) | Node::Symbol(_))
                    && matches!(cx.store.head_role(part), Some(Role::Constructor { .. }));
                is_literal
            });
            if !is_literal {
                return Err(Stuck::Hidden(variable));
            }
            self.literals.insert(name);
        }
        Ok(name)
    }

    pub fn set(&mut self, cx: &mut Context, variable: Term, value: Term) -> Result<(), Stuck> {
        let name = self.name(cx, variable)?;
        match self.values.iter_mut().find(|entry| entry.0 == name) {
            Some(entry) => entry.1 = value,
            None => self.values.push((name, value)),
        }
        Ok(())
    }

    pub fn eval(&mut self, cx: &mut Context, expression: Term) -> Result<Term, Stuck> {
        let (name, arguments) = parts(cx, expression);
        let (operation, operands) = match (&*name, &*arguments) {
            (coq::Syntax::Const, &[word]) => return Ok(word),
            (coq::Syntax::AddressOf, &[function]) => {
                return Ok(cx.store.call(coq::Semantics::code_address, &[self.program, function]));
            }
            (coq::Syntax::Var, &[variable]) => {
                let name = self.name(cx, variable)?;
                return self.values.iter().find(|entry| entry.0 == name).map(|entry| entry.1).ok_or(Stuck::Unset(name));
            }
            (coq::Syntax::Add, &[a, b]) => (coq::Word::wadd, [a, b]),
            (coq::Syntax::Sub, &[a, b]) => (coq::Word::wsub, [a, b]),
            (coq::Syntax::Mul, &[a, b]) => (coq::Word::wmul, [a, b]),
            _ => return Err(Stuck::Hidden(expression)),
        };
        let operands = self.eval_both(cx, operands)?;
        Ok(cx.store.call(operation, &operands))
    }

    fn eval_both(&mut self, cx: &mut Context, [a, b]: [Term; 2]) -> Result<[Term; 2], Stuck> {
        deep(|| Ok([self.eval(cx, a)?, self.eval(cx, b)?]))
    }

    /// The list of values of a list of expressions.
    pub fn eval_all(&mut self, cx: &mut Context, expressions: Term) -> Result<Term, Stuck> {
        let (list, word) = (cx.whnf(expressions), cx.store.named(coq::Word::word));
        let (constructor, arguments) = cx.store.spine(list);
        match (cx.store.head_role(list), &*arguments) {
            (Some(Role::Constructor { .. }), [_]) => Ok(cx.store.app(constructor, &[word])),
            (Some(Role::Constructor { .. }), &[_, first, rest]) => {
                let (first, rest) = (self.eval(cx, first)?, deep(|| self.eval_all(cx, rest))?);
                Ok(cx.store.app(constructor, &[word, first, rest]))
            }
            _ => Err(Stuck::Hidden(expressions)),
        }
    }

    /// The proposition that a condition states.
    pub fn meaning(&mut self, cx: &mut Context, condition: Term) -> Result<Term, Stuck> {
        let (name, arguments) = parts(cx, condition);
        let &[a, b] = &*arguments else { return Err(Stuck::Hidden(condition)) };
        if ![coq::Syntax::Equal, coq::Syntax::Unequal, coq::Syntax::Less, coq::Syntax::AtMost].contains(&&*name) {
            return Err(Stuck::Hidden(condition));
        }
        let ([a, b], word) = (self.eval_both(cx, [a, b])?, cx.store.named(coq::Word::word));
        let equation = cx.store.call(coq::eq, &[word, a, b]);
        Ok(match &*name {
            coq::Syntax::Equal => equation,
            coq::Syntax::Unequal => cx.store.call(coq::not, &[equation]),
            coq::Syntax::Less => cx.store.call(coq::Word::wlt, &[a, b]),
            _ => cx.store.call(coq::Word::wle, &[a, b]),
        })
    }
}
