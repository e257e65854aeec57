//! Binds large repeated terms by `let`. The kernel checks a term as a tree, so without this a list's
//! suffixes would make a certificate quadratic.

use rustc_hash::FxHashMap;
use specular_engine::{Context, Directive, Node, Role, SymbolInfo, Term, deep};

/// The fewest leaves for which a `let` costs the kernel less than a second copy.
const LEAVES_WORTH_A_LET: u32 = 16;
/// A smaller term, such as an address or a variable's name, is bound if its copies add up to this many.
const COPIED_LEAVES_WORTH_A_LET: u32 = 32;
const SMALLEST_SHARED: u32 = 6;

pub struct Definition {
    pub variable: Term,
    pub value: Term,
    pub ty: Term,
}

pub struct Sharing {
    carriers: Vec<Term>,
    uses: FxHashMap<Term, u32>,
    shared: FxHashMap<Term, Term>,
    /// Definitions that mention no local, and the others by the level of their newest local.
    outer: Vec<Definition>,
    inner: FxHashMap<u32, Vec<Definition>>,
}

impl Sharing {
    pub fn new(carriers: Vec<Term>) -> Self {
        let (uses, shared, outer, inner) = Default::default();
        Sharing { carriers, uses, shared, outer, inner }
    }

    /// What a check stands for, if it cannot fail: nothing but conversion relates such a type to another.
    fn idle_check(&self, cx: &mut Context, term: Term) -> Option<Term> {
        if cx.store.head_info(term).and_then(Directive::of) != Some(Directive::Check) {
            return None;
        }
        let arguments = cx.store.spine(term).1;
        let [value, ty, ref rest @ ..] = *arguments else { return None };
        (self.carriers.contains(&ty) || cx.store.head_role(ty) == Some(Role::Datatype))
            .then(|| cx.store.app(value, rest))
    }

    /// A hole's type is closed and built apart from the proof, so no `let` reaches into it.
    fn is_hole(cx: &Context, term: Term) -> bool {
        cx.holes.contains_key(&cx.store.head(term))
    }

    pub fn count(&mut self, cx: &mut Context, term: Term) {
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if cx.store.summary(term).size < SMALLEST_SHARED || Self::is_hole(cx, term) {
                continue;
            }
            if let Some(value) = self.idle_check(cx, term) {
                pending.push(value);
                continue;
            }
            let uses = self.uses.entry(term).or_default();
            *uses += 1;
            if *uses == 1 {
                cx.store.node(term).for_each(|part, _| pending.push(part));
            }
        }
    }

    pub fn substitute(&mut self, symbol: Term, replacement: Term) {
        self.shared.insert(symbol, replacement);
    }

    pub fn define(&mut self, cx: &mut Context, name: &str, value: Term, ty: Term) -> Term {
        let level = cx.store.summary(value).level;
        let role = if level == 0 { Role::Constant } else { Role::Local { ty, level } };
        let variable = cx.store.fresh(SymbolInfo::new(name, role));
        let definitions = if level == 0 { &mut self.outer } else { self.inner.entry(level).or_default() };
        definitions.push(Definition { variable, value, ty });
        variable
    }

    pub fn without_idle_checks(&self, cx: &mut Context, term: Term) -> Term {
        Sharing::new(self.carriers.clone()).share(cx, term)
    }

    pub fn share(&mut self, cx: &mut Context, term: Term) -> Term {
        if let Some(&done) = self.shared.get(&term) {
            return done;
        }
        let node = cx.store.node(term).clone();
        if matches!(node, Node::Symbol(_) | Node::Meta(_) | Node::Bound(_)) || Self::is_hole(cx, term) {
            return term;
        }
        if let Some(value) = self.idle_check(cx, term) {
            return self.share(cx, value);
        }
        let (is_bindable, mut is_same) = (matches!(node, Node::App(..) | Node::Lambda(..)), true);
        let node = deep(|| {
            node.map(|part, _| {
                let shared = self.share(cx, part);
                is_same &= shared == part;
                shared
            })
        });
        let mut done = if is_same { term } else { cx.store.make(node) };
        let summary = cx.store.summary(done);
        let copies = self.uses.get(&term).map_or(0, |uses| uses - 1);
        let is_worth_it = summary.size >= LEAVES_WORTH_A_LET
            || (summary.size >= SMALLEST_SHARED && summary.size.saturating_mul(copies) >= COPIED_LEAVES_WORTH_A_LET);
        if is_bindable && copies > 0 && summary.loose == 0 && is_worth_it {
            let ty = cx.store.type_of(done);
            done = self.define(cx, "t", done, ty);
        }
        self.shared.insert(term, done);
        done
    }

    /// The leaves of the largest repeated term, written out as a tree.
    pub fn largest(&self, cx: &Context) -> u32 {
        let repeated = self.uses.iter().filter(|entry| *entry.1 > 1);
        repeated.map(|(&term, _)| cx.store.summary(term).size).max().unwrap_or(0)
    }

    pub fn take_inner(&mut self) -> FxHashMap<u32, Vec<Definition>> {
        std::mem::take(&mut self.inner)
    }

    pub fn into_outer(self) -> Vec<Definition> {
        self.outer
    }
}
