//! Turns named variables into de Bruijn indices while a term is written from the outside in.

use super::share::Definition;
use rustc_hash::FxHashMap;
use specular_engine::{Context, Node, Term};
use std::rc::Rc;

/// A call or a binder that still lacks its last part.
enum Frame {
    Call(Term),
    Lambda(Rc<str>, Term),
    Let(Rc<str>, Term, Term),
}

/// The outer part of a term.
#[derive(Default)]
pub struct Prefix {
    frames: Vec<Frame>,
    positions: FxHashMap<Term, u32>,
    oldest: Option<Term>,
}

impl Prefix {
    fn close(&self, cx: &mut Context, term: Term) -> Term {
        let (Some(oldest), count) = (self.oldest, self.positions.len() as u32) else { return term };
        cx.store.rewrite(term, &mut |store, part, depth| match self.positions.get(&part) {
            Some(position) => Some(store.make(Node::Bound(depth + count - position - 1))),
            None => (part < oldest).then_some(part),
        })
    }

    fn declare(&mut self, cx: &Context, variable: Term) -> Rc<str> {
        self.positions.insert(variable, self.positions.len() as u32);
        self.oldest = Some(self.oldest.map_or(variable, |oldest| oldest.min(variable)));
        cx.store.head_info(variable).map_or_else(|| "x".into(), |info| info.name.clone())
    }

    /// Enters the last argument of `function`.
    pub fn call(&mut self, cx: &mut Context, function: Term) {
        self.frames.push(Frame::Call(self.close(cx, function)));
    }

    fn define(&mut self, cx: &mut Context, definition: &Definition) {
        let (value, ty) = (self.close(cx, definition.value), self.close(cx, definition.ty));
        let name = self.declare(cx, definition.variable);
        self.frames.push(Frame::Let(name, value, ty));
    }

    /// Enters `fun local : ty =>`, and the definitions of its level.
    pub fn enter(&mut self, cx: &mut Context, local: Term, ty: Term, lets: &FxHashMap<u32, Vec<Definition>>) {
        let (ty, name) = (self.close(cx, ty), self.declare(cx, local));
        self.frames.push(Frame::Lambda(name, ty));
        let definitions = lets.get(&cx.store.summary(local).level);
        definitions.into_iter().flatten().for_each(|definition| self.define(cx, definition));
    }

    pub fn finish(self, cx: &mut Context, innermost: Term) -> Term {
        let innermost = self.close(cx, innermost);
        self.frames.into_iter().rev().fold(innermost, |rest, frame| match frame {
            Frame::Call(function) => cx.store.app(function, &[rest]),
            Frame::Lambda(name, ty) => cx.store.make(Node::Lambda(name, ty, rest)),
            Frame::Let(name, value, ty) => cx.store.make(Node::Let(name, value, ty, rest)),
        })
    }
}

/// `let definitions in body`.
pub fn bind(cx: &mut Context, definitions: &[Definition], body: Term) -> Term {
    let mut prefix = Prefix::default();
    definitions.iter().for_each(|definition| prefix.define(cx, definition));
    prefix.finish(cx, body)
}

/// `fun locals => body`, with the definitions of each level after its binder.
pub fn abstract_locals(cx: &mut Context, locals: &[Term], lets: &FxHashMap<u32, Vec<Definition>>, body: Term) -> Term {
    let mut prefix = Prefix::default();
    for &local in locals {
        let ty = cx.binder_type(local);
        prefix.enter(cx, local, ty, lets);
    }
    prefix.finish(cx, body)
}
