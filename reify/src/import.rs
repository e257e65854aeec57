//! Coq's tables of nodes become engine terms, in one pass.

use crate::syntax::{Entry, Id, Node, Origin, Sort};
use specular_engine as engine;
use specular_engine::{Lemma, Meta, MetaInfo, Role, Store, SymbolInfo, Term, Terms, deep};

/// A node that refers to itself, to a later node or to none.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("term {node} refers to term {part}, which does not come before it")]
pub struct Dangling {
    pub node: usize,
    pub part: Id,
}

/// Checks nodes that follow `earlier` others in their table, and the ids that refer to the table.
pub fn validate(earlier: usize, nodes: &[Node], roots: impl IntoIterator<Item = Id>) -> Result<(), Dangling> {
    let check = |node: usize, part: Id| if (part as usize) < node { Ok(()) } else { Err(Dangling { node, part }) };
    for (node, parts) in (earlier..).zip(nodes) {
        match parts {
            Node::App(parts) if parts.is_empty() => return Err(Dangling { node, part: node as Id }),
            Node::App(parts) => parts.iter().try_for_each(|&part| check(node, part))?,
            other => other.parts().into_iter().try_for_each(|part| check(node, part))?,
        }
    }
    roots.into_iter().try_for_each(|root| check(earlier + nodes.len(), root))
}

/// For each engine term that came from Coq, the first node that it came from.
#[derive(Default)]
pub struct Origins(Vec<Option<Origin>>);

impl Origins {
    pub fn get(&self, term: Term) -> Option<Origin> {
        self.0.get(term.index()).copied().flatten()
    }

    pub(crate) fn record(&mut self, term: Term, origin: Origin) {
        self.0.resize(self.0.len().max(term.index() + 1), None);
        self.0[term.index()].get_or_insert(origin);
    }
}

/// The terms made so far from one validated table.
#[derive(Default)]
pub struct Imported {
    /// The key of a lemma in the table, by which Coq knows it. `None` for the call's own table.
    pub lemma: Option<u32>,
    pub terms: Vec<Option<Term>>,
}

pub struct Importer<'a> {
    pub store: &'a mut Store,
    pub origins: &'a mut Origins,
    pub nodes: &'a [Node],
    pub table: &'a mut Imported,
    /// Where evars become metas. Without it they become constants, as in hypotheses fetched later.
    pub metas: Option<&'a mut Vec<MetaInfo>>,
}

impl Importer<'_> {
    pub fn entry(&mut self, entry: &Entry) -> Lemma {
        Lemma { name: entry.name.as_str().into(), proof: self.term(entry.proof), statement: self.term(entry.statement) }
    }

    pub fn term(&mut self, id: Id) -> Term {
        if self.table.terms.len() < self.nodes.len() {
            self.table.terms.resize(self.nodes.len(), None);
        }
        if let Some(term) = self.table.terms[id as usize] {
            return term;
        }
        let term = deep(|| self.make(id));
        self.table.terms[id as usize] = Some(term);
        self.origins.record(term, self.table.lemma.map_or(Origin::Call(id), |lemma| Origin::Lemma(lemma, id)));
        term
    }

    pub fn evar(&mut self, name: &str, ty: Id, hidden: &[Id]) -> MetaInfo {
        let mut hidden: Vec<Term> = hidden.iter().map(|&variable| self.term(variable)).collect();
        hidden.sort_unstable();
        MetaInfo {
            name: name.into(),
            ty: self.term(ty),
            level: 0,
            hidden: hidden[..].into(),
            is_evar: true,
            value: None,
        }
    }

    fn make(&mut self, id: Id) -> Term {
        let nodes = self.nodes;
        let node = match &nodes[id as usize] {
            Node::Symbol(symbol) => {
                let value = symbol.value.map(|value| self.term(value));
                // Behind a symbol, a meta would escape the occurs check and the caches.
                if let Some(value) = value.filter(|&value| self.store.summary(value).has_meta) {
                    return value;
                }
                let role = match symbol.sort {
                    Sort::Constant => Role::Constant,
                    Sort::Datatype => Role::Datatype,
                    Sort::Class => Role::Class,
                    Sort::Variable => Role::Variable,
                    Sort::Constructor { parameters } => Role::Constructor { parameters },
                    Sort::Syntax { arity } => Role::Syntax { arity },
                };
                let first = self.table.lemma.and_then(|_| self.store.declared(&symbol.family));
                let known = first.and_then(|first| self.store.head_info(first));
                // A law may have been sent before an `Arguments` command.
                let slots = known.map(|known| &known.slots).filter(|slots| !slots.is_empty());
                // Most of a lemma's symbols stand in other tables too.
                let is_news = known.is_none_or(|known| {
                    (&*known.variant, &*known.name, known.role) != (&symbol.variant, &symbol.name, role)
                });
                if let Some(first) = first.filter(|_| !is_news && value.is_none())
                    && (slots.is_some() || symbol.slots.is_empty())
                {
                    return first;
                }
                let slots = slots.map_or_else(|| symbol.slots[..].into(), Clone::clone);
                let [family, variant, name] =
                    [&symbol.family, &symbol.variant, &symbol.name].map(|text| text.as_str().into());
                return self.store.declare(SymbolInfo { family, variant, name, role, slots, value });
            }
            Node::Variable(family) => {
                let name = family.strip_prefix('$').unwrap_or(family).into();
                return self.store.declare(SymbolInfo { name, ..SymbolInfo::new(family, Role::Variable) });
            }
            Node::Evar { name, ty, hidden } => {
                if self.metas.is_none() {
                    return self.store.fresh(SymbolInfo::new(&format!("?{name}"), Role::Constant));
                }
                let info = self.evar(name, *ty, hidden);
                let count = self.metas.as_mut().map_or(0, |metas| {
                    metas.push(info);
                    metas.len() - 1
                });
                engine::Node::Meta(Meta(count as u32))
            }
            Node::Rel(index) => engine::Node::Bound(*index),
            Node::App(parts) => {
                let parts: Terms = parts.iter().map(|&part| self.term(part)).collect();
                return self.store.app(parts[0], &parts[1..]);
            }
            Node::Lambda(name, ty, body) => {
                engine::Node::Lambda(name.as_str().into(), self.term(*ty), self.term(*body))
            }
            Node::Product(name, ty, body) => {
                engine::Node::Product(name.as_str().into(), self.term(*ty), self.term(*body))
            }
            Node::Let(name, value, ty, body) => {
                engine::Node::Let(name.as_str().into(), self.term(*value), self.term(*ty), self.term(*body))
            }
            Node::Under(binders, body) => engine::Node::Under(*binders, self.term(*body)),
        };
        self.store.make(node)
    }
}
