//! Keeps what the provers have worked out in step with the search, which takes back facts, locals and
//! the values of metas. The work is stacked in layers, and a layer goes when anything in it is out of date.

use super::Prover;
use super::undo::Undo;
use crate::{Context, Node, Term};

const PARTS: usize = 22;

/// The counters that an undo restores.
#[derive(Clone, Copy, Default)]
pub struct Status {
    pub version: u64,
    /// Keys have been given for terms that are no longer in the graph, so any merge may change one.
    has_orphans: bool,
    facts_learned: usize,
    /// The innermost local that the graph may mention, with its level.
    innermost: Option<(u32, Term)>,
    /// The graph has a term that must not outlast this query.
    is_tainted: bool,
    pub rules_tried: usize,
    pub simplifications: usize,
    pub seeds_searched: usize,
}

#[derive(Clone, Copy)]
pub struct Snapshot {
    marks: [usize; PARTS],
    status: Status,
    keys_given: u64,
}

impl Prover {
    fn parts(&mut self) -> impl Iterator<Item = &mut dyn Undo> {
        let own: [&mut dyn Undo; 5] =
            [&mut self.conflicts, &mut self.rules, &mut self.applied_rules, &mut self.simplified, &mut self.watches];
        self.graph.parts().into_iter().chain(self.system.parts()).chain(own)
    }

    /// Nothing may be pending.
    fn snapshot(&mut self) -> Snapshot {
        let mut marks = [0; PARTS];
        self.parts().enumerate().for_each(|(position, part)| marks[position] = part.mark());
        Snapshot { marks, status: self.status, keys_given: self.keys_given }
    }

    fn restore(&mut self, snapshot: &Snapshot) {
        self.parts().zip(snapshot.marks).for_each(|(part, mark)| part.undo(mark));
        self.status = snapshot.status;
        self.equations.clear();
        self.system.discoveries.clear();
        self.system.known_words.clear();
        self.newcomers.clear();
        self.revisits.clear();
    }

    /// Runs `work` and forgets all that it learned.
    pub(super) fn scratch<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let snapshot = self.snapshot();
        self.suppositions += 1;
        let result = work(self);
        self.suppositions -= 1;
        self.restore(&snapshot);
        result
    }

    /// Runs a query on all the facts.
    pub(super) fn query<R>(&mut self, cx: &mut Context, work: impl FnOnce(&mut Self, &mut Context) -> R) -> R {
        self.catch_up(cx);
        let before = self.snapshot();
        let result = work(self, cx);
        if self.status.is_tainted {
            self.restore(&before);
        } else if self.status.innermost != before.status.innermost {
            self.layers.push(before);
        }
        result
    }

    pub(super) fn note_scope(&mut self, cx: &Context, term: Term) {
        let summary = cx.store.summary(term);
        self.status.is_tainted |= summary.has_meta || summary.level as usize > cx.scope.len();
        if summary.level > self.status.innermost.map_or(0, |local| local.0)
            && let Some(&local) = cx.scope.get(summary.level as usize - 1)
        {
            self.status.innermost = Some((summary.level, local));
        }
    }

    pub(super) fn forget_facts(&mut self, kept: usize) {
        while self.status.facts_learned > kept && self.pop_layer() {}
    }

    pub(super) fn catch_up(&mut self, cx: &mut Context) {
        let is_closed = |(level, local): (u32, Term)| cx.scope.get(level as usize - 1) != Some(&local);
        while self.status.innermost.is_some_and(is_closed) && self.pop_layer() {}
        if let Some(changed) = self.watches.iter().position(|&(meta, value)| cx.resolve(meta) != value) {
            while self.watches.len() > changed && self.pop_layer() {}
        }
        while let Some(&(statement, proof)) = self.facts.get(self.status.facts_learned) {
            let snapshot = self.snapshot();
            self.layers.push(snapshot);
            self.status.facts_learned += 1;
            self.watch(cx, statement);
            let statement = cx.resolve(statement);
            self.learn(cx, statement, proof);
            self.reopen_rules();
            // Side conditions are tried once, when all the facts are in.
            self.in_rule = true;
            self.settle(cx);
            self.in_rule = false;
        }
        self.settle(cx);
        self.status.is_tainted = false;
    }

    fn watch(&mut self, cx: &mut Context, statement: Term) {
        if !cx.store.summary(statement).has_meta {
            return;
        }
        let mut metas = Vec::new();
        cx.store.walk(statement, |part| {
            metas.extend(matches!(cx.store.node(part), Node::Meta(_)).then_some(part));
            cx.store.summary(part).has_meta
        });
        metas.retain(|&meta| self.watches.iter().all(|watch| watch.0 != meta));
        self.watches.extend(metas.into_iter().map(|meta| (meta, cx.resolve(meta))));
    }

    fn pop_layer(&mut self) -> bool {
        let Some(layer) = self.layers.pop() else { return false };
        let structure = |prover: &Self| (prover.graph.links.mark(), prover.system.numbers.mark());
        let (before, had_orphans) = (structure(self), self.status.has_orphans);
        self.restore(&layer);
        if self.keys_given != layer.keys_given {
            // With no merge and no arithmetic, a term gets the same key when it is added again.
            if structure(self) == before {
                self.status.has_orphans = true;
            } else {
                self.next_version();
            }
        } else {
            self.status.has_orphans |= had_orphans;
        }
        true
    }

    fn next_version(&mut self) {
        self.versions += 1;
        (self.status.version, self.status.has_orphans) = (self.versions, false);
    }

    /// Whether a merge should let this key survive.
    pub(super) fn keeps_key(&self, key: Term) -> bool {
        self.suppositions == 0 && self.keys.contains(&key)
    }

    pub(super) fn retire_key(&mut self, key: Term) {
        if self.suppositions == 0 && (self.status.has_orphans || self.keys.contains(&key)) {
            self.next_version();
        }
    }
}
