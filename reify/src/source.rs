//! The engine's oracle: lemmas from the library, and answers from Coq or from a dump.

use crate::export::ForCoq;
use crate::import::{Imported, Importer, Origins, validate};
use crate::library::{ANY, Library};
use crate::syntax::{self, Built, Entry, Id, Node, Origin};
use rustc_hash::{FxHashMap, FxHashSet};
use specular_engine::{Category, Lemma, MetaInfo, Method, Oracle, Question, Role, Store, SymbolInfo, Term};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Whoever holds the goal. The nodes that it returns continue the call's table.
pub trait Coq {
    fn ask(&mut self, nodes: Vec<Built>, question: syntax::Question) -> (Vec<Node>, Option<Id>);

    /// All hypotheses, or those connected to the goal.
    fn facts(&mut self, wants_all: bool) -> (Vec<Node>, Vec<Entry>);

    /// False if there is no Coq to ask.
    fn is_live(&self) -> bool {
        true
    }

    /// Whether, with no Coq to ask, every instance is taken to exist and every conversion to hold.
    fn grants_instances(&self) -> bool {
        false
    }
}

pub struct NoCoq {
    pub grants_instances: bool,
}

impl Coq for NoCoq {
    fn ask(&mut self, _: Vec<Built>, _: syntax::Question) -> (Vec<Node>, Option<Id>) {
        (Vec::new(), None)
    }

    fn facts(&mut self, _: bool) -> (Vec<Node>, Vec<Entry>) {
        (Vec::new(), Vec::new())
    }

    fn is_live(&self) -> bool {
        false
    }

    fn grants_instances(&self) -> bool {
        self.grants_instances
    }
}

/// All that a call has learnt from outside. The caller reads it while the engine still holds the oracle.
#[derive(Default)]
pub struct Record {
    pub origins: Origins,
    pub facts: Option<Vec<Lemma>>,
    pub distant_facts: Vec<Lemma>,
    pub answers: BTreeMap<Question, Term>,
    pub lemmas: BTreeMap<u32, Lemma>,
}

pub struct Source<'a> {
    library: &'a Library,
    drawers: &'a [u32],
    coq: &'a mut dyn Coq,
    pub has_tactic: bool,
    /// Whether each use of a polymorphic lemma gets universes of its own. A dump has no way to say so.
    pub renews: bool,
    pub record: Rc<RefCell<Record>>,
    /// The call's table.
    pub nodes: Vec<Node>,
    tables: FxHashMap<Option<u32>, Imported>,
}

impl<'a> Source<'a> {
    pub fn new(library: &'a Library, drawers: &'a [u32], coq: &'a mut dyn Coq) -> Self {
        Source {
            library,
            drawers,
            coq,
            has_tactic: false,
            renews: false,
            record: Rc::default(),
            nodes: Vec::new(),
            tables: FxHashMap::default(),
        }
    }

    /// Takes over the call's table, with what has been imported from it.
    pub fn resume(&mut self, nodes: Vec<Node>, imported: Imported, origins: Origins) {
        (self.nodes, self.record.borrow_mut().origins) = (nodes, origins);
        self.tables.insert(None, imported);
    }

    /// Imports from the call's table, or from `nodes` in its place.
    pub fn import<R>(
        &mut self,
        store: &mut Store,
        nodes: Option<&[Node]>,
        metas: Option<&mut Vec<MetaInfo>>,
        read: impl FnOnce(&mut Importer) -> R,
    ) -> R {
        let (origins, table) = (&mut self.record.borrow_mut().origins, self.tables.entry(None).or_default());
        read(&mut Importer { store, origins, nodes: nodes.unwrap_or(&self.nodes), table, metas })
    }

    /// Continues the call's table, unless the nodes or the ids into it are malformed.
    fn extend(&mut self, nodes: Vec<Node>, roots: impl IntoIterator<Item = Id>) -> bool {
        validate(self.nodes.len(), &nodes, roots).map(|()| self.nodes.extend(nodes)).is_ok()
    }

    fn fetch_facts(&mut self, store: &mut Store, wants_all: bool) -> Vec<Lemma> {
        let (nodes, mut entries) = self.coq.facts(wants_all);
        if !self.extend(nodes, entries.iter().flat_map(|entry| [entry.proof, entry.statement])) {
            entries.clear();
        }
        self.import(store, None, None, |importer| entries.iter().map(|entry| importer.entry(entry)).collect())
    }

    fn ask_coq(&mut self, store: &mut Store, question: Question) -> Option<Term> {
        let (nodes, asked) = {
            let (record, holes) = (self.record.borrow(), FxHashMap::default());
            let mut export = ForCoq::new(store, &record.origins, &holes);
            let asked = convert_question(question, |term| export.term(term));
            (export.nodes, asked)
        };
        // A hole or a local of the engine's means nothing to Coq before the answer is built.
        if nodes.iter().any(|node| matches!(node, Built::Registered(name) if name.starts_with('#'))) {
            return None;
        }
        let (nodes, answer) = self.coq.ask(nodes, asked);
        let answer = self.extend(nodes, answer).then_some(answer)??;
        Some(self.import(store, None, None, |importer| importer.term(answer)))
    }

    fn assume(&self, store: &mut Store, question: Question) -> Option<Term> {
        let text = match question {
            Question::Convertible(left, _) if self.coq.grants_instances() => return Some(left),
            Question::Convertible(left, right) => {
                return self.record.borrow().answers.get(&Question::Convertible(right, left)).copied();
            }
            Question::Prove(Method::Constructors, ..) => "ltac:(congruence)",
            Question::Prove(Method::Instance, ..) if self.coq.grants_instances() => "_",
            _ => return None,
        };
        Some(store.fresh(SymbolInfo::new(text, Role::Constant)))
    }
}

pub fn convert_question(question: Question, mut id: impl FnMut(Term) -> Id) -> syntax::Question {
    match question {
        Question::Convertible(left, right) => syntax::Question::Convertible(id(left), id(right)),
        Question::Prove(method, locals, statement) => syntax::Question::Prove(method, locals, id(statement)),
        Question::TypeOf(term) => syntax::Question::TypeOf(id(term)),
        Question::Body(constant) => syntax::Question::Body(id(constant)),
        Question::Reduce(term) => syntax::Question::Reduce(id(term)),
        Question::Renew(constant) => syntax::Question::Renew(id(constant)),
    }
}

impl Oracle for Source<'_> {
    fn ask(&mut self, store: &mut Store, question: Question) -> Option<Term> {
        if let Question::Renew(_) = question {
            return self.renews.then(|| self.ask_coq(store, question))?;
        }
        if let Some(&answer) = self.record.borrow().answers.get(&question) {
            return Some(answer);
        }
        let answer = if self.coq.is_live() { self.ask_coq(store, question) } else { self.assume(store, question) }?;
        self.record.borrow_mut().answers.insert(question, answer);
        Some(answer)
    }

    fn facts(&mut self, store: &mut Store) -> Vec<Lemma> {
        if self.record.borrow().facts.is_none() {
            let facts = self.fetch_facts(store, false);
            self.record.borrow_mut().facts = Some(facts);
        }
        self.record.borrow().facts.clone().unwrap_or_default()
    }

    fn distant_facts(&mut self, store: &mut Store) -> Vec<Lemma> {
        let known: FxHashSet<Term> = self.facts(store).iter().map(|fact| fact.proof).collect();
        let mut facts = self.fetch_facts(store, true);
        facts.retain(|fact| !known.contains(&fact.proof));
        self.record.borrow_mut().distant_facts.clone_from(&facts);
        facts
    }

    fn adopt_evar(&mut self, store: &mut Store, constant: Term, meta: Term) -> Option<MetaInfo> {
        let origin @ Origin::Call(id) = self.record.borrow().origins.get(constant)? else { return None };
        let Node::Evar { name, ty, hidden } = self.nodes.get(id as usize)?.clone() else { return None };
        self.record.borrow_mut().origins.record(meta, origin);
        Some(self.import(store, None, None, |importer| importer.evar(&name, ty, &hidden)))
    }

    fn lemmas(&mut self, store: &mut Store, category: Category, head: Option<&str>) -> Vec<Lemma> {
        let Record { origins, lemmas, .. } = &mut *self.record.borrow_mut();
        let keys = self.library.find(self.drawers, category, head.unwrap_or(ANY));
        let stored = keys.into_iter().filter_map(|key| Some((key, self.library.lemma(key)?)));
        let import = |(key, stored): (u32, &crate::library::Stored)| {
            let read = || {
                let table = self.tables.entry(stored.table).or_default();
                table.lemma = stored.table.map(|_| key);
                Importer { store, origins, nodes: &stored.nodes, table, metas: None }.entry(&stored.entry)
            };
            lemmas.entry(key).or_insert_with(read).clone()
        };
        stored.map(import).collect()
    }

    fn has_tactic(&self) -> bool {
        self.has_tactic
    }
}
