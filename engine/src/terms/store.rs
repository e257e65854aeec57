//! Hash-consed terms: equal indices mean equal terms, binder names included.

use crate::{Arguments, Role, Slot, Symbol, SymbolInfo};
use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::hash::BuildHasher;
use std::rc::Rc;

/// An index into a [`Store`]. A term's parts have lower indices than the term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(u32);

impl Term {
    /// Fills the unused places of an array.
    pub(crate) const PADDING: Term = Term(u32::MAX);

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
    App(Term, Arguments),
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

    /// The image of each part, for [`Store::with_parts`].
    pub fn map_parts(&self, mut change: impl FnMut(Term, u32) -> Term) -> Terms {
        let mut parts = Terms::new();
        self.for_each(|part, binders| parts.push(change(part, binders)));
        parts
    }
}

/// A short list of terms, which needs no allocation.
pub type Terms = SmallVec<[Term; 8]>;

/// Cached for each term, so that traversals skip what cannot concern them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Summary {
    /// One more than the highest free de Bruijn index.
    pub loose: u32,
    /// Bit `i` says whether index `i` is free, unless all bits are set: then nothing is known.
    pub free: u16,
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
    /// Every term but the symbols, with its hash.
    terms: HashTable<(Term, u32)>,
    /// Each symbol with the first of its family.
    symbols: Vec<(SymbolInfo, Symbol)>,
    families: FxHashMap<Rc<str>, Term>,
    variants: FxHashMap<(Symbol, Rc<str>), Term>,
}

/// Runs a recursive step, on a fresh stack segment when this one is nearly full.
pub fn deep<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, step)
}

/// The table reads both ends of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Store {
    pub fn with_capacity(terms: usize) -> Self {
        let (symbols, families) =
            (Vec::with_capacity(terms / 3), FxHashMap::with_capacity_and_hasher(terms / 3, FxBuildHasher));
        Store {
            nodes: Vec::with_capacity(terms),
            terms: HashTable::with_capacity(terms),
            symbols,
            families,
            ..Store::default()
        }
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
            return self.app(*head, arguments);
        }
        let hash = FxBuildHasher.hash_one(&node) as u32;
        self.find(hash, |known| *known == node).unwrap_or_else(|| self.intern(hash, node))
    }

    pub fn app(&mut self, head: Term, arguments: &[Term]) -> Term {
        if arguments.is_empty() {
            return head;
        }
        if let Node::App(inner, first) = self.node(head) {
            let mut all = Terms::from_slice(first);
            all.extend_from_slice(arguments);
            return self.app(*inner, &all);
        }
        let hash = FxBuildHasher.hash_one((head, arguments)) as u32;
        self.find(hash, |known| matches!(known, Node::App(f, xs) if *f == head && **xs == *arguments))
            .unwrap_or_else(|| self.intern(hash, Node::App(head, arguments.into())))
    }

    /// A term like this one, with these parts in the order of [`Node::for_each`].
    pub fn with_parts(&mut self, term: Term, parts: &[Term]) -> Term {
        let node = match (self.node(term), parts) {
            (Node::App(f, xs), [head, arguments @ ..]) if f == head && **xs == *arguments => return term,
            (Node::App(..), [head, arguments @ ..]) => return self.app(*head, arguments),
            (Node::Lambda(name, ..), &[ty, body]) => Node::Lambda(name.clone(), ty, body),
            (Node::Product(name, ..), &[ty, body]) => Node::Product(name.clone(), ty, body),
            (Node::Let(name, ..), &[value, ty, body]) => Node::Let(name.clone(), value, ty, body),
            (Node::Under(binders, _), &[body]) => Node::Under(*binders, body),
            _ => return term,
        };
        self.make(node)
    }

    fn find(&self, hash: u32, is_it: impl Fn(&Node) -> bool) -> Option<Term> {
        self.terms.find(widen(hash), |&(term, known)| known == hash && is_it(self.node(term))).map(|entry| entry.0)
    }

    fn intern(&mut self, hash: u32, node: Node) -> Term {
        let term = self.push(node);
        self.terms.insert_unique(widen(hash), (term, hash), |entry| widen(entry.1));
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
            Node::Bound(index) => {
                (summary.loose, summary.free) = (index.saturating_add(1), 1u16.checked_shl(index).unwrap_or(0))
            }
            _ => node.for_each(|part, binders| {
                let part = self.summary(part);
                summary.loose = summary.loose.max(part.loose.saturating_sub(binders));
                let is_exact = binders == 0 || (part.loose <= u16::BITS && part.free != u16::MAX);
                summary.free |= if is_exact { part.free.checked_shr(binders).unwrap_or(0) } else { u16::MAX };
                summary.level = summary.level.max(part.level);
                summary.size = summary.size.saturating_add(part.size);
                summary.has_meta |= part.has_meta;
            }),
        }
        summary.size = summary.size.max(1);
        summary.free = if summary.loose == 0 { 0 } else { summary.free };
        self.nodes.push((node, summary));
        Term(self.nodes.len() as u32 - 1)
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
        let value = info.value.or(self.info(family).value);
        self.symbols.push((SymbolInfo { value, ..info }, family));
        let term = self.push(Node::Symbol(Symbol(self.symbols.len() as u32 - 1)));
        self.variants.insert(key, term);
        term
    }

    /// The first symbol of a family, if there is one yet.
    pub fn declared(&self, family: &str) -> Option<Term> {
        self.families.get(family).copied()
    }

    /// A constant that the theories register as `specular.NAME`.
    pub fn named(&mut self, name: &str) -> Term {
        self.builtin(name, Role::Constant)
    }

    pub(crate) fn builtin(&mut self, name: &str, role: Role) -> Term {
        match self.families.get(name) {
            Some(&term) => term,
            None => self.declare(SymbolInfo::new(name, role)),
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

    /// Lets matching see through `constant`, at all universes.
    pub fn define(&mut self, constant: Term, value: Term) {
        let Node::Symbol(symbol) = *self.node(constant) else { return };
        let family = self.family(symbol);
        let variants = self.variants.iter().filter(|(key, _)| key.0 == family);
        let mut members: Vec<Symbol> = variants.filter_map(|(_, &term)| self.head_symbol(term)).collect();
        members.push(family);
        members.into_iter().for_each(|member| self.symbols[member.0 as usize].0.value = Some(value));
    }

    /// The head and the arguments, of which there may be none.
    pub fn spine(&self, term: Term) -> (Term, Arguments) {
        match self.node(term) {
            Node::App(head, arguments) => (*head, arguments.clone()),
            _ => (term, Arguments::default()),
        }
    }

    pub fn arguments(&self, term: Term) -> &[Term] {
        match self.node(term) {
            Node::App(_, arguments) => arguments,
            _ => &[],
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
        self.arguments(term).try_into().ok()
    }

    /// `term` without its last `N` arguments, and those.
    pub fn split_last<const N: usize>(&mut self, term: Term) -> Option<(Term, [Term; N])> {
        let (head, arguments) = self.spine(term);
        let (first, last) = arguments.split_last_chunk::<N>()?;
        let fixed = self.head_info(head).map_or(0, SymbolInfo::arity);
        (first.len() >= fixed).then(|| (self.app(head, first), *last))
    }
}
