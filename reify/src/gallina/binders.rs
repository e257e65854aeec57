//! Turns named variables into de Bruijn indices while a term is written from the outside in.

use super::share::Definition;
use rustc_hash::FxHashMap;
use specular_engine::{Context, Node, Term};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Binders {
    positions: FxHashMap<Term, u32>,
    oldest: Option<Term>,
}

impl Binders {
    pub fn close(&self, cx: &mut Context, term: Term) -> Term {
        let (Some(oldest), count) = (self.oldest, self.positions.len() as u32) else { return term };
        cx.store.rewrite(term, &mut |store, part, depth| match self.positions.get(&part) {
            Some(position) => Some(store.make(Node::Bound(depth + count - position - 1))),
            None => (part < oldest).then_some(part),
        })
    }

    fn push(&mut self, cx: &Context, variable: Term) -> Rc<str> {
        self.positions.insert(variable, self.positions.len() as u32);
        self.oldest = Some(self.oldest.map_or(variable, |oldest| oldest.min(variable)));
        cx.store.head_info(variable).map_or_else(|| "x".into(), |info| info.name.clone())
    }

    /// Enters `fun variable : ty =>`. The node's body is a placeholder, for [`wrap`] to fill.
    pub fn lambda(&mut self, cx: &mut Context, variable: Term, ty: Term) -> Node {
        let ty = self.close(cx, ty);
        Node::Lambda(self.push(cx, variable), ty, ty)
    }

    /// Enters a `let`, likewise.
    pub fn define(&mut self, cx: &mut Context, definition: &Definition) -> Node {
        let (value, ty) = (self.close(cx, definition.value), self.close(cx, definition.ty));
        Node::Let(self.push(cx, definition.variable), value, ty, ty)
    }

    /// `body` under the `nodes` that were entered, outermost first.
    fn enclose(&self, cx: &mut Context, nodes: Vec<Node>, body: Term) -> Term {
        let body = self.close(cx, body);
        nodes.into_iter().rev().fold(body, |body, binder| wrap(cx, binder, body))
    }
}

/// Gives a binder its body.
pub fn wrap(cx: &mut Context, binder: Node, body: Term) -> Term {
    cx.store.make(match binder {
        Node::Lambda(name, ty, _) => Node::Lambda(name, ty, body),
        Node::Let(name, value, ty, _) => Node::Let(name, value, ty, body),
        other => other,
    })
}

/// `let definitions in body`.
pub fn bind(cx: &mut Context, definitions: &[Definition], body: Term) -> Term {
    let mut binders = Binders::default();
    let lets: Vec<Node> = definitions.iter().map(|definition| binders.define(cx, definition)).collect();
    binders.enclose(cx, lets, body)
}

/// `fun locals => body`, with the definitions of each level after its binder.
pub fn abstract_locals(cx: &mut Context, locals: &[Term], lets: &FxHashMap<u32, Vec<Definition>>, body: Term) -> Term {
    let (mut binders, mut nodes) = (Binders::default(), Vec::new());
    for &local in locals {
        let ty = cx.binder_type(local);
        nodes.push(binders.lambda(cx, local, ty));
        for definition in lets.get(&cx.store.summary(local).level).into_iter().flatten() {
            nodes.push(binders.define(cx, definition));
        }
    }
    binders.enclose(cx, nodes, body)
}
