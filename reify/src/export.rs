//! Engine terms become tables: for Coq to build, or to be stored in a dump.

use crate::import::Origins;
use crate::syntax::{Built, Entry, Id, Node, Sort, Symbol};
use rustc_hash::{FxBuildHasher, FxHashMap};
use specular_engine as engine;
use specular_engine::{Directive, Hole, HoleKind, Lemma, MetaInfo, Role, Store, Term, deep};

/// Writes terms without locals or metas of the engine's own. What Coq sent is referred to, not repeated.
pub struct ForCoq<'a> {
    store: &'a Store,
    origins: &'a Origins,
    holes: &'a FxHashMap<Term, Hole>,
    ids: FxHashMap<Term, Id>,
    pub nodes: Vec<Built>,
}

impl<'a> ForCoq<'a> {
    pub fn new(store: &'a Store, origins: &'a Origins, holes: &'a FxHashMap<Term, Hole>) -> Self {
        let expected = (store.len() / 4).min(1024);
        let ids = FxHashMap::with_capacity_and_hasher(expected, FxBuildHasher);
        ForCoq { store, origins, holes, ids, nodes: Vec::with_capacity(expected) }
    }

    fn push(&mut self, node: Built) -> Id {
        self.nodes.push(node);
        self.nodes.len() as Id - 1
    }

    pub fn term(&mut self, term: Term) -> Id {
        if let Some(&id) = self.ids.get(&term) {
            return id;
        }
        let id = match self.origins.get(term) {
            Some(origin) => self.push(Built::Known(origin)),
            None => deep(|| self.build(term)),
        };
        self.ids.insert(term, id);
        id
    }

    fn build(&mut self, term: Term) -> Id {
        let store = self.store;
        let node = match store.node(term) {
            engine::Node::Symbol(symbol) => Built::Registered(store.info(*symbol).family.to_string()),
            engine::Node::Meta(_) => Built::Registered("#meta".into()),
            engine::Node::Bound(index) => Built::Rel(*index),
            engine::Node::App(head, arguments) => {
                let (head, used) = self.head(*head, arguments);
                if used == arguments.len() {
                    return head;
                }
                Built::App([head].into_iter().chain(arguments[used..].iter().map(|&part| self.term(part))).collect())
            }
            engine::Node::Lambda(name, ty, body) => Built::Lambda(name.to_string(), self.term(*ty), self.term(*body)),
            engine::Node::Product(name, ty, body) => Built::Product(name.to_string(), self.term(*ty), self.term(*body)),
            engine::Node::Let(name, value, ty, body) => {
                Built::Let(name.to_string(), self.term(*value), self.term(*ty), self.term(*body))
            }
            engine::Node::Under(binders, body) => Built::Under(*binders, self.term(*body)),
        };
        self.push(node)
    }

    /// The head of an application, with the number of arguments that are part of it.
    fn head(&mut self, head: Term, arguments: &[Term]) -> (Id, usize) {
        if let Some(hole) = self.holes.get(&head) {
            if !self.ids.contains_key(&head) {
                let (locals, ty) = (hole.locals, self.term(arguments[0]));
                let id = self.push(match &hole.kind {
                    HoleKind::Goal { rank } => Built::Goal { rank: *rank, locals, ty },
                    HoleKind::Evar { name } => Built::Evar { name: name.to_string(), locals, ty },
                });
                self.ids.insert(head, id);
            }
            return (self.ids[&head], 1);
        }
        let Some((directive, arity)) =
            self.store.head_info(head).and_then(|info| Some((Directive::of(info)?, info.arity())))
        else {
            return (self.term(head), 0);
        };
        let own = &arguments[..arity.min(arguments.len())];
        let is_closed = own.iter().all(|&part| self.store.summary(part).loose == 0);
        let arguments = own.iter().map(|&part| self.term(part)).collect();
        (self.push(Built::Directive { directive, is_closed, arguments }), own.len())
    }
}

/// Writes terms as Coq would have sent them, into one table that stands alone.
pub struct ForDump<'a> {
    store: &'a Store,
    metas: &'a [MetaInfo],
    ids: FxHashMap<Term, Id>,
    pub nodes: Vec<Node>,
}

impl<'a> ForDump<'a> {
    pub fn new(store: &'a Store, metas: &'a [MetaInfo]) -> Self {
        ForDump { store, metas, ids: FxHashMap::default(), nodes: Vec::new() }
    }

    pub fn entry(&mut self, lemma: &Lemma) -> Entry {
        Entry { name: lemma.name.to_string(), proof: self.term(lemma.proof), statement: self.term(lemma.statement) }
    }

    pub fn term(&mut self, term: Term) -> Id {
        if let Some(&id) = self.ids.get(&term) {
            return id;
        }
        let node = deep(|| self.node(term));
        self.nodes.push(node);
        self.ids.insert(term, self.nodes.len() as Id - 1);
        self.nodes.len() as Id - 1
    }

    fn node(&mut self, term: Term) -> Node {
        let (store, metas) = (self.store, self.metas);
        match store.node(term) {
            engine::Node::Symbol(symbol) => {
                let info = store.info(*symbol);
                let sort = match info.role {
                    Role::Constant | Role::Local { .. } => Sort::Constant,
                    Role::Datatype => Sort::Datatype,
                    Role::Class => Sort::Class,
                    Role::Variable => Sort::Variable,
                    Role::Constructor { parameters } => Sort::Constructor { parameters },
                    Role::Syntax { arity } => Sort::Syntax { arity },
                };
                // A constant's body comes back with its `Unfold` hint.
                let value = info.value.filter(|_| sort == Sort::Variable).map(|value| self.term(value));
                let [family, variant, name] = [&info.family, &info.variant, &info.name].map(|text| text.to_string());
                Node::Symbol(Box::new(Symbol { family, variant, name, sort, slots: info.slots.to_vec(), value }))
            }
            engine::Node::Meta(meta) => {
                let info = &metas[meta.0 as usize];
                let hidden = info.hidden.iter().map(|&variable| self.term(variable)).collect();
                Node::Evar { name: info.name.to_string(), ty: self.term(info.ty), hidden }
            }
            engine::Node::Bound(index) => Node::Rel(*index),
            engine::Node::App(head, arguments) => {
                Node::App([head].into_iter().chain(&arguments[..]).map(|&part| self.term(part)).collect())
            }
            engine::Node::Lambda(name, ty, body) => Node::Lambda(name.to_string(), self.term(*ty), self.term(*body)),
            engine::Node::Product(name, ty, body) => Node::Product(name.to_string(), self.term(*ty), self.term(*body)),
            engine::Node::Let(name, value, ty, body) => {
                Node::Let(name.to_string(), self.term(*value), self.term(*ty), self.term(*body))
            }
            engine::Node::Under(binders, body) => Node::Under(*binders, self.term(*body)),
        }
    }
}
