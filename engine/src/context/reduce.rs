//! The only reductions that the engine performs: beta, `let`, assigned metas, and symbols with a value.
//! It runs no match or fixpoint, but has Coq take one step of those that an `Unfold` hint starts with.

use crate::{Context, Lemma, Limit, Memo, Meta, Node, Role, Slot, Term, deep};

const REDUCTIONS_PER_CALL: u32 = 5_000_000;
const REDUCTIONS_PER_QUESTION: u32 = 100;

impl Context<'_> {
    /// Reduces at the head, but unfolds no symbol.
    pub fn head_reduce(&mut self, mut term: Term) -> Term {
        loop {
            let head = self.store.head(term);
            if let Node::Symbol(_) = self.store.node(head) {
                return term;
            }
            let (reduced, used) = match self.store.node(head).clone() {
                Node::Meta(meta) => match self.meta(meta).value {
                    Some(value) => (value, 0),
                    None => return term,
                },
                Node::Let(_, value, _, body) if self.reduction_allowed() => (self.store.instantiate(body, &[value]), 0),
                Node::Lambda(..) if head != term && self.reduction_allowed() => {
                    let arguments = self.store.spine(term).1;
                    let (mut body, mut used) = (head, 0);
                    while let (Node::Lambda(_, _, inner), true) = (self.store.node(body), used < arguments.len()) {
                        (body, used) = (*inner, used + 1);
                    }
                    (self.store.instantiate(body, &arguments[..used]), used)
                }
                _ => return term,
            };
            let arguments = self.store.spine(term).1;
            term = self.store.app(reduced, &arguments[used..]);
        }
    }

    /// A predicate of `value`, reduced at its head.
    pub(crate) fn apply(&mut self, predicate: Term, value: Term) -> Term {
        let body = self.store.app(predicate, &[value]);
        self.head_reduce(body)
    }

    /// The name that a predicate gives its variable.
    pub(crate) fn binder_name(&mut self, predicate: Term) -> std::rc::Rc<str> {
        let predicate = self.head_reduce(predicate);
        match self.store.node(predicate) {
            Node::Lambda(name, ..) if &**name != "_" => name.clone(),
            _ => "x".into(),
        }
    }

    /// Beta reduction can take exponential time, or forever on an ill-typed dump, so it is rationed.
    fn reduction_allowed(&mut self) -> bool {
        self.may_reduce(1)
    }

    fn may_reduce(&mut self, reductions: u32) -> bool {
        self.unifier.reductions = (self.unifier.reductions + reductions).min(REDUCTIONS_PER_CALL);
        if self.unifier.reductions == REDUCTIONS_PER_CALL {
            self.reach(Limit::Reductions(REDUCTIONS_PER_CALL as usize));
        }
        self.unifier.reductions < REDUCTIONS_PER_CALL
    }

    /// Takes in an `Unfold` hint. Its body serves as it is, unless it has universes of its own or starts with a match.
    pub(crate) fn define(&mut self, definition: &Lemma) {
        self.store.define(definition.proof, definition.statement);
        let mut body = definition.statement;
        while let Node::Lambda(_, _, inner) | Node::Let(_, _, _, inner) = *self.store.node(body) {
            body = inner;
        }
        let computes = matches!(self.store.head_role(body), Some(Role::Syntax { arity: 2.. }));
        if computes || self.is_polymorphic(definition.proof) {
            self.unfolded_by_coq.extend(self.store.head_symbol(definition.proof).map(|head| self.store.family(head)));
        }
    }

    /// One unfolding of the head, if it has a value.
    pub fn unfold(&mut self, term: Term) -> Option<Term> {
        let head = self.store.head_symbol(term)?;
        let value = self.store.info(head).value.filter(|_| self.reduction_allowed())?;
        if self.unfolded_by_coq.contains(&self.store.family(head))
            && self.may_reduce(REDUCTIONS_PER_QUESTION)
            && let Some(unfolded) = self.step(term)
        {
            return Some(unfolded);
        }
        let arguments = self.store.spine(term).1;
        let unfolded = self.store.app(value, &arguments);
        Some(self.head_reduce(unfolded))
    }

    /// Weak head normal form: sees through local definitions and those that the user lets unfold.
    pub fn whnf(&mut self, term: Term) -> Term {
        let mut term = self.head_reduce(term);
        while let Some(unfolded) = self.unfold(term) {
            term = unfolded;
        }
        term
    }

    /// Sees through local definitions only. Assertions use this, since unfolding one is a search step.
    pub fn expose(&mut self, term: Term) -> Term {
        let mut term = self.head_reduce(term);
        while self.store.head_role(term) == Some(Role::Variable) {
            let Some(unfolded) = self.unfold(term) else { break };
            term = unfolded;
        }
        term
    }

    /// The form in which an assertion is indexed and matched.
    pub(crate) fn shape(&mut self, term: Term) -> Term {
        let exposed = self.expose(term);
        self.resolve(exposed)
    }

    /// Replaces every assigned meta by its value.
    pub fn resolve(&mut self, term: Term) -> Term {
        self.resolve_with(term, &mut Memo::default())
    }

    /// [`Context::resolve`] with a memo, which holds until a meta changes.
    pub fn resolve_with(&mut self, term: Term, memo: &mut Memo) -> Term {
        if !self.store.summary(term).has_meta {
            return term;
        }
        if let Node::Meta(meta) = *self.store.node(term) {
            match self.meta(meta).value {
                None => return term,
                Some(value) if !self.store.summary(value).has_meta => return self.head_reduce(value),
                Some(_) => {}
            }
        }
        let is_assigned = self.flex_head(term).is_some_and(|meta| self.meta(meta).value.is_some());
        if let Some(done) = memo.get(&term) {
            return done;
        }
        let done = deep(|| {
            if is_assigned {
                let reduced = self.head_reduce(term);
                return self.resolve_with(reduced, memo);
            }
            let parts = self.store.node(term).clone().map_parts(|part, _| self.resolve_with(part, memo));
            self.store.with_parts(term, &parts)
        });
        memo.record(term, done)
    }

    /// `term` with each applied `fun` reduced, as the proof mode shows a goal.
    pub(crate) fn beta_normal(&mut self, term: Term) -> Term {
        self.beta_normal_with(term, &mut Memo::default())
    }

    fn beta_normal_with(&mut self, term: Term, memo: &mut Memo) -> Term {
        if let Some(done) = memo.get(&term) {
            return done;
        }
        let is_redex = matches!(self.store.node(self.store.head(term)), Node::Lambda(..));
        let reduced = if is_redex { self.head_reduce(term) } else { term };
        let parts = deep(|| self.store.node(reduced).clone().map_parts(|part, _| self.beta_normal_with(part, memo)));
        let done = self.store.with_parts(reduced, &parts);
        memo.record(term, done)
    }

    /// The unassigned metas of `term`, in order of appearance.
    pub fn open_metas(&mut self, term: Term) -> Vec<Meta> {
        let term = self.resolve(term);
        let mut metas = Vec::new();
        if self.store.summary(term).has_meta {
            self.store.walk(term, |part| {
                if let Node::Meta(meta) = self.store.node(part) {
                    metas.push(*meta);
                }
                self.store.summary(part).has_meta
            });
        }
        metas
    }

    pub fn is_ground(&mut self, term: Term) -> bool {
        let term = self.resolve(term);
        !self.store.summary(term).has_meta
    }

    /// The unassigned meta at the head of a head-reduced term.
    pub fn flex_head(&self, term: Term) -> Option<Meta> {
        match self.store.node(self.store.head(term)) {
            Node::Meta(meta) => Some(*meta),
            _ => None,
        }
    }

    /// A key that ground terms share whenever they unify: their normal form without binder names, binder
    /// types, universes and soft arguments. It is no well-formed term.
    pub fn skeleton(&mut self, term: Term) -> Term {
        let term = self.resolve(term);
        if let Some(&done) = self.unifier.skeletons.get(&term) {
            return done;
        }
        let reduced = self.whnf(term);
        let blank = self.store.named("#blank");
        let done = deep(|| match self.store.node(reduced).clone() {
            Node::Symbol(symbol) if self.store.family(symbol) != symbol => {
                let family = self.store.info(symbol).family.clone();
                self.store.named(&family)
            }
            Node::Symbol(_) | Node::Meta(_) | Node::Bound(_) | Node::Let(..) => reduced,
            Node::App(head, arguments) => {
                let mut keys = arguments.to_vec();
                for (position, key) in keys.iter_mut().enumerate() {
                    *key = if self.store.slot(head, position) == Slot::Soft { blank } else { self.skeleton(*key) };
                }
                let is_redex = matches!(self.store.node(head), Node::Lambda(..));
                let head = if is_redex { blank } else { self.skeleton(head) };
                self.store.app(head, &keys)
            }
            Node::Lambda(_, _, body) => {
                let body = self.skeleton(body);
                self.eta_contract(body).unwrap_or_else(|| self.store.make(Node::Lambda("".into(), blank, body)))
            }
            Node::Product(_, ty, body) => {
                let node = Node::Product("".into(), self.skeleton(ty), self.skeleton(body));
                self.store.make(node)
            }
            Node::Under(binders, body) => {
                let body = self.skeleton(body);
                self.store.make(Node::Under(binders, body))
            }
        });
        if !self.store.summary(term).has_meta {
            self.unifier.skeletons.insert(term, done);
        }
        done
    }

    /// `f`, given the body of `fun x => f x`.
    fn eta_contract(&mut self, body: Term) -> Option<Term> {
        let (function, [argument]) = self.store.split_last(body)?;
        let is_redex = *self.store.node(argument) == Node::Bound(0) && !self.store.uses_binder(function);
        is_redex.then(|| self.store.instantiate(function, &[argument]))
    }
}
