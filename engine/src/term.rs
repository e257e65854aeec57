//! Hash-consed terms: equal indices mean equal terms, binder names included.

use crate::{Role, Slot, Symbol, SymbolInfo};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// An index into a [`Store`]. A term's parts have lower indices than the term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(u32);

impl Term {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A unification variable; the [`Context`](crate::Context) holds its type and value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Meta(pub u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Symbol(Symbol),
    Meta(Meta),
    /// A de Bruijn index, from 0.
    Bound(u32),
    /// The head is no application, and there is at least one argument.
    App(Term, Rc<[Term]>),
    Lambda(Rc<str>, Term, Term),
    Product(Rc<str>, Term, Term),
    /// Name, value, type and body.
    Let(Rc<str>, Term, Term, Term),
    /// A part of some `Role::Syntax` that lies under this many binders.
    Under(u32, Term),
}

impl Node {
    /// Visits each part with the number of binders that it lies under.
    pub fn for_each(&self, mut visit: impl FnMut(Term, u32)) {
        match self {
            Node::Symbol(_) | Node::Meta(_) | Node::Bound(_) => {}
            Node::App(head, arguments) => {
                visit(*head, 0);
                arguments.iter().for_each(|&argument| visit(argument, 0));
            }
            Node::Lambda(_, ty, body) | Node::Product(_, ty, body) => {
                visit(*ty, 0);
                visit(*body, 1);
            }
            Node::Let(_, value, ty, body) => {
                visit(*value, 0);
                visit(*ty, 0);
                visit(*body, 1);
            }
            Node::Under(binders, body) => visit(*body, *binders),
        }
    }

    /// The same node over other parts, for [`Store::make`].
    pub fn map(&self, mut change: impl FnMut(Term, u32) -> Term) -> Node {
        match self {
            Node::Symbol(_) | Node::Meta(_) | Node::Bound(_) => self.clone(),
            Node::App(head, arguments) => {
                Node::App(change(*head, 0), arguments.iter().map(|&argument| change(argument, 0)).collect())
            }
            Node::Lambda(name, ty, body) => Node::Lambda(name.clone(), change(*ty, 0), change(*body, 1)),
            Node::Product(name, ty, body) => Node::Product(name.clone(), change(*ty, 0), change(*body, 1)),
            Node::Let(name, value, ty, body) => {
                Node::Let(name.clone(), change(*value, 0), change(*ty, 0), change(*body, 1))
            }
            Node::Under(binders, body) => Node::Under(*binders, change(*body, *binders)),
        }
    }
}

/// Cached for each term, so that traversals skip what cannot concern them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Summary {
    /// One more than the highest free de Bruijn index.
    pub loose: u32,
    /// The highest level of a local in the term, or 0.
    pub level: u32,
    /// Leaves when written out as a tree, saturating.
    pub size: u32,
    /// Assigned or not.
    pub has_meta: bool,
}

#[derive(Default)]
pub struct Store {
    nodes: Vec<(Node, Summary)>,
    terms: FxHashMap<Node, Term>,
    /// Each symbol with the first of its family.
    symbols: Vec<(SymbolInfo, Symbol)>,
    families: FxHashMap<Rc<str>, Term>,
    variants: FxHashMap<(Symbol, Rc<str>), Term>,
}

/// Runs a recursive step, on a fresh stack segment when this one is nearly full.
pub fn deep<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, step)
}

impl Store {
    pub fn with_capacity(terms: usize) -> Self {
        let (nodes, terms) =
            (Vec::with_capacity(terms), FxHashMap::with_capacity_and_hasher(terms, Default::default()));
        Store { nodes, terms, ..Store::default() }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn node(&self, term: Term) -> &Node {
        &self.nodes[term.index()].0
    }

    pub fn summary(&self, term: Term) -> Summary {
        self.nodes[term.index()].1
    }

    pub fn make(&mut self, node: Node) -> Term {
        if let Node::App(head, arguments) = &node {
            if arguments.is_empty() {
                return *head;
            }
            if let Node::App(inner, first) = self.node(*head) {
                return self.make(Node::App(*inner, first.iter().chain(arguments.iter()).copied().collect()));
            }
        }
        if let Some(&term) = self.terms.get(&node) {
            return term;
        }
        let term = self.push(node.clone());
        self.terms.insert(node, term);
        term
    }

    fn push(&mut self, node: Node) -> Term {
        let mut summary = Summary::default();
        match node {
            Node::Symbol(symbol) => {
                if let Role::Local { level, .. } = self.info(symbol).role {
                    summary.level = level;
                }
            }
            Node::Meta(_) => summary.has_meta = true,
            Node::Bound(index) => summary.loose = index.saturating_add(1),
            _ => node.for_each(|part, binders| {
                let part = self.summary(part);
                summary.loose = summary.loose.max(part.loose.saturating_sub(binders));
                summary.level = summary.level.max(part.level);
                summary.size = summary.size.saturating_add(part.size);
                summary.has_meta |= part.has_meta;
            }),
        }
        summary.size = summary.size.max(1);
        self.nodes.push((node, summary));
        Term(self.nodes.len() as u32 - 1)
    }

    pub fn app(&mut self, head: Term, arguments: &[Term]) -> Term {
        self.make(Node::App(head, arguments.into()))
    }

    /// A symbol that is distinct from every other.
    pub fn fresh(&mut self, info: SymbolInfo) -> Term {
        let symbol = Symbol(self.symbols.len() as u32);
        self.symbols.push((info, symbol));
        self.push(Node::Symbol(symbol))
    }

    /// The symbol of this family and variant. A description replaces the blank one of [`Store::named`].
    pub fn declare(&mut self, info: SymbolInfo) -> Term {
        let Some(&first) = self.families.get(&info.family) else {
            let family = info.family.clone();
            let term = self.fresh(info);
            self.families.insert(family, term);
            return term;
        };
        let Node::Symbol(family) = *self.node(first) else { return first };
        let known = &mut self.symbols[family.0 as usize].0;
        if known.variant == info.variant {
            *known = SymbolInfo { value: info.value.or(known.value), ..info };
            return first;
        }
        let key = (family, info.variant.clone());
        if let Some(&term) = self.variants.get(&key) {
            return term;
        }
        self.symbols.push((info, family));
        let term = self.push(Node::Symbol(Symbol(self.symbols.len() as u32 - 1)));
        self.variants.insert(key, term);
        term
    }

    /// A constant that the theories register as `specular.NAME`.
    pub fn named(&mut self, name: &str) -> Term {
        match self.families.get(name) {
            Some(&term) => term,
            None => self.declare(SymbolInfo::new(name, Role::Constant)),
        }
    }

    /// A registered constant applied to all its arguments, implicit ones included.
    pub fn call(&mut self, name: &str, arguments: &[Term]) -> Term {
        let head = self.named(name);
        self.app(head, arguments)
    }

    pub fn info(&self, symbol: Symbol) -> &SymbolInfo {
        &self.symbols[symbol.0 as usize].0
    }

    /// The symbol that stands for all those that differ from this one only in universes.
    pub fn family(&self, symbol: Symbol) -> Symbol {
        self.symbols[symbol.0 as usize].1
    }

    /// Lets matching see through `constant`.
    pub fn define(&mut self, constant: Term, value: Term) {
        if let Node::Symbol(symbol) = *self.node(constant) {
            self.symbols[symbol.0 as usize].0.value = Some(value);
        }
    }

    /// The head and the arguments, of which there may be none.
    pub fn spine(&self, term: Term) -> (Term, Rc<[Term]>) {
        match self.node(term) {
            Node::App(head, arguments) => (*head, arguments.clone()),
            _ => (term, Rc::default()),
        }
    }

    pub fn head(&self, term: Term) -> Term {
        match self.node(term) {
            Node::App(head, _) => *head,
            _ => term,
        }
    }

    /// What remains under all leading products, with their variables loose.
    pub fn conclusion(&self, mut statement: Term) -> Term {
        while let Node::Product(_, _, body) = self.node(statement) {
            statement = *body;
        }
        statement
    }

    pub fn head_symbol(&self, term: Term) -> Option<Symbol> {
        match self.node(self.head(term)) {
            Node::Symbol(symbol) => Some(*symbol),
            _ => None,
        }
    }

    pub fn head_info(&self, term: Term) -> Option<&SymbolInfo> {
        self.head_symbol(term).map(|symbol| self.info(symbol))
    }

    pub fn head_role(&self, term: Term) -> Option<Role> {
        self.head_info(term).map(|info| info.role)
    }

    pub fn slot(&self, head: Term, position: usize) -> Slot {
        self.head_info(head).map_or(Slot::Data, |info| info.slot(position))
    }

    /// The arguments, if `term` is the registered constant `name` applied to exactly `N` of them.
    pub fn as_call<const N: usize>(&self, term: Term, name: &str) -> Option<[Term; N]> {
        if &*self.head_info(term)?.family != name {
            return None;
        }
        self.spine(term).1.as_ref().try_into().ok()
    }

    /// `term` without its last `N` arguments, and those.
    pub fn split_last<const N: usize>(&mut self, term: Term) -> Option<(Term, [Term; N])> {
        let (head, arguments) = self.spine(term);
        let (first, last) = arguments.split_last_chunk::<N>()?;
        let fixed = self.head_info(head).map_or(0, SymbolInfo::arity);
        (first.len() >= fixed).then(|| (self.app(head, first), *last))
    }
}
