//! Traversals and substitutions. Each is linear in the distinct subterms.

use super::visited::Visited;
use crate::{Memo, Node, Store, Term, deep};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

/// The most leaves of a pattern that is matched without a memo.
const SMALL: usize = 32;

impl Store {
    /// Rebuilds `term` top down. `rule` gets each subterm and the number of binders above it, and returns
    /// its replacement, or `None` to descend.
    pub fn rewrite(&mut self, term: Term, rule: &mut impl FnMut(&mut Store, Term, u32) -> Option<Term>) -> Term {
        self.rewrite_under(term, 0, rule, &mut Memo::default())
    }

    fn rewrite_under(
        &mut self,
        term: Term,
        depth: u32,
        rule: &mut impl FnMut(&mut Store, Term, u32) -> Option<Term>,
        memo: &mut Memo<(Term, u32)>,
    ) -> Term {
        if let Some(replacement) = rule(self, term, depth) {
            return replacement;
        }
        if matches!(self.node(term), Node::Symbol(_) | Node::Meta(_) | Node::Bound(_)) {
            return term;
        }
        if let Some(done) = memo.get(&(term, depth)) {
            return done;
        }
        let node = self.node(term).clone();
        let parts = deep(|| node.map_parts(|part, binders| self.rewrite_under(part, depth + binders, rule, memo)));
        let done = self.with_parts(term, &parts);
        memo.record((term, depth), done)
    }

    /// Calls `visit` on each distinct subterm, left to right, and descends where it returns true.
    pub fn walk(&self, term: Term, mut visit: impl FnMut(Term) -> bool) {
        Visited::with(term, |visited| {
            let mut pending: SmallVec<[Term; SMALL]> = smallvec![term];
            while let Some(next) = pending.pop() {
                if visited.insert(next) && visit(next) {
                    let start = pending.len();
                    self.node(next).for_each(|part, _| pending.push(part));
                    pending[start..].reverse();
                }
            }
        });
    }

    pub fn contains(&self, term: Term, part: Term) -> bool {
        let mut found = false;
        self.walk(term, |next| {
            found |= next == part;
            !found && next > part
        });
        found
    }

    /// Moves `term` under `by` more binders.
    pub fn lift(&mut self, term: Term, by: u32) -> Term {
        if by == 0 {
            return term;
        }
        self.rewrite(term, &mut |store, next, depth| match *store.node(next) {
            _ if store.summary(next).loose <= depth => Some(next),
            Node::Bound(index) => Some(store.make(Node::Bound(index.saturating_add(by)))),
            _ => None,
        })
    }

    /// Removes the binders above `body`, whose values are given outermost first.
    pub fn instantiate(&mut self, body: Term, values: &[Term]) -> Term {
        if values.is_empty() {
            return body;
        }
        self.rewrite(body, &mut |store, next, depth| match *store.node(next) {
            _ if store.summary(next).loose <= depth => Some(next),
            Node::Bound(index) => Some(match values.len().checked_sub((index - depth) as usize + 1) {
                Some(position) => store.lift(values[position], depth),
                None => store.make(Node::Bound(index - values.len() as u32)),
            }),
            _ => None,
        })
    }

    /// Turns closed `variables`, outermost first, into the indices of binders to be put above `term`.
    pub fn abstract_over(&mut self, term: Term, variables: &[Term]) -> Term {
        let Some(&oldest) = variables.iter().min() else { return term };
        let indices: FxHashMap<Term, u32> = variables.iter().rev().copied().zip(0..).collect();
        self.rewrite(term, &mut |store, next, depth| match indices.get(&next) {
            Some(index) => Some(store.make(Node::Bound(index + depth))),
            None => (next < oldest).then_some(next),
        })
    }

    /// Replaces closed subterms by closed terms.
    pub fn replace(&mut self, term: Term, replacements: &FxHashMap<Term, Term>) -> Term {
        let Some(&oldest) = replacements.keys().min() else { return term };
        self.rewrite(term, &mut |_, next, _| replacements.get(&next).copied().or((next < oldest).then_some(next)))
    }

    /// Whether a small `pattern` is `term` once its loose variables get `values`, outermost first.
    pub fn match_literally(&self, pattern: Term, term: Term, values: &mut [Option<Term>]) -> bool {
        match (self.node(pattern), self.node(term)) {
            _ if self.summary(pattern).loose == 0 => pattern == term,
            _ if self.summary(pattern).size as usize > SMALL => false,
            (&Node::Bound(index), _) => {
                let value = values.iter_mut().nth_back(index as usize);
                value.is_some_and(|value| *value.get_or_insert(term) == term)
            }
            (Node::App(f, xs), Node::App(g, ys)) => {
                f == g
                    && xs.len() == ys.len()
                    && xs.iter().zip(ys.iter()).all(|(&x, &y)| self.match_literally(x, y, values))
            }
            _ => false,
        }
    }

    /// Whether `part` has another head than `whole`, or a smaller argument.
    pub(crate) fn is_smaller_part(&self, part: Term, whole: Term) -> bool {
        let shrinks = |(&new, &old): (&Term, &Term)| self.summary(new).size < self.summary(old).size;
        self.head(part) != self.head(whole) || self.arguments(part).iter().zip(self.arguments(whole)).any(shrinks)
    }

    /// Whether the body of a binder mentions its variable.
    pub fn uses_binder(&mut self, body: Term) -> bool {
        let free = self.summary(body).free;
        if free & 1 == 0 || free != u16::MAX {
            return free & 1 == 1;
        }
        let mut used = false;
        self.rewrite(body, &mut |store, next, depth| {
            used |= *store.node(next) == Node::Bound(depth);
            (used || store.summary(next).loose <= depth).then_some(next)
        });
        used
    }
}
