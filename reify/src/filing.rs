//! Files each law and hint under the heads that it is about. Reading a hint takes the engine and the laws.

use crate::import::{Imported, Importer, Origins};
use crate::library::{ALL, ANY, Drawer, Filing, LAWS, Library, Stored};
use crate::source::{NoCoq, Source};
use crate::syntax::{Id, LemmaKind, Node};
use rustc_hash::FxHashMap;
use specular_engine::{Category, Class, Context, HintKind, Store, triggers};
use std::rc::Rc;

/// The class that a law concludes, and the family of the head of its subject. Reads the table in place.
fn classify(nodes: &[Node], mut statement: Id) -> Option<Filing> {
    while let Node::Product(_, _, body) | Node::Let(_, _, _, body) = nodes[statement as usize] {
        statement = body;
    }
    let family = |mut id: Id| loop {
        match &nodes[id as usize] {
            Node::App(parts) => id = parts[0],
            Node::Symbol(symbol) => break Some(symbol.family.as_str()),
            Node::Variable(family) => break Some(family),
            _ => break None,
        }
    };
    let Node::App(parts) = &nodes[statement as usize] else { return None };
    let class = Class::named(family(statement)?)?;
    // Only a damaged dump has another count.
    let arguments = parts.get(1..).filter(|arguments| arguments.len() == class.arity())?;
    let subject = family(arguments[class.signature().1]).unwrap_or(ANY);
    Some(Filing { category: Category::Law(class), readings: vec![vec![subject.into()]] })
}

impl Library {
    /// Makes a drawer of stored lemmas, in order of priority. Hints need the drawer [`LAWS`] to exist.
    pub fn file(&mut self, drawer: u32, keys: &[u32]) {
        for (position, key) in keys.iter().enumerate() {
            self.lemmas.entry(*key).and_modify(|stored| stored.rank = (drawer, position));
            let unread = self.lemmas.get(key).filter(|stored| stored.filing.is_none());
            if let Some(filing) = unread.and_then(|stored| self.read(stored)) {
                self.lemmas.entry(*key).and_modify(|stored| stored.filing = Some(filing));
            }
        }
        let filings: Vec<(u32, &Filing)> =
            keys.iter().filter_map(|key| Some((*key, self.lemmas.get(key)?.filing.as_ref()?))).collect();
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        for head in filings.iter().flat_map(|(_, filing)| filing.readings.iter().flatten()) {
            *counts.entry(head).or_default() += 1;
        }
        let mut contents = Drawer::default();
        for (key, filing) in &filings {
            let mut heads: Vec<Rc<str>> = vec![ALL.into()];
            for reading in &filing.readings {
                // A forward hint needs all its atoms, so the rarest is enough to find it by.
                match filing.category {
                    Category::Hint(HintKind::Forward) => {
                        heads.extend(reading.iter().min_by_key(|head| counts[&***head]).cloned())
                    }
                    _ => heads.extend(reading.iter().cloned()),
                }
            }
            heads.sort();
            heads.dedup();
            heads
                .into_iter()
                .for_each(|head| contents.entry(filing.category).or_default().entry(head).or_default().push(*key));
        }
        self.drawers.insert(drawer, contents);
    }

    fn read(&self, stored: &Stored) -> Option<Filing> {
        let LemmaKind::Hint(kind) = stored.kind else { return classify(&stored.nodes, stored.entry.statement) };
        let (mut store, mut origins, mut table) = (Store::default(), Origins::default(), Imported::default());
        let lemma =
            Importer { store: &mut store, origins: &mut origins, nodes: &stored.nodes, table: &mut table, metas: None }
                .entry(&stored.entry);
        // The plugin checked the hint's shape when it was declared, so whatever that asked of Coq holds.
        let mut coq = NoCoq { grants_instances: true };
        let mut source = Source::new(self, &[LAWS], &mut coq);
        let mut cx = Context::new(store, Vec::new(), &mut source);
        let readings = triggers(&mut cx, kind, &lemma).ok()?;
        let families = |heads: Vec<_>| {
            heads.into_iter().filter_map(|head| Some(cx.store.head_info(head)?.family.clone())).collect()
        };
        Some(Filing { category: Category::Hint(kind), readings: readings.into_iter().map(families).collect() })
    }
}
