//! Binds large repeated terms by `let`. The kernel checks a term as a tree, so without this a list's
//! suffixes would make a certificate quadratic.

use rustc_hash::FxHashMap;
use specular_engine::{Context, Node, Role, SymbolInfo, TRANSIENT, Term, deep};

/// The fewest leaves for which a `let` costs the kernel less than a second copy.
const LEAVES_WORTH_A_LET: u32 = 16;
/// A smaller term, such as an address or a variable's name, is bound if its copies add up to this many.
const COPIED_LEAVES_WORTH_A_LET: u32 = 32;
const SMALL_LEAVES: u32 = 6;
/// With this many, the proof is enclosed so that a `let` costs only its own few nodes (see `enclose`).
const LETS_THAT_ARE_ENCLOSED: usize = 24;
/// Then a term is bound if that saves this many leaves.
const SAVED_LEAVES_WORTH_A_LET: u32 = 6;
/// A name for `bi_car PROP` would differ from the types of the connectives, and cost a conversion at each of them.
const SMALLEST_SHARED: u32 = 3;

fn is_worth_a_let(size: u32, copies: u32, is_enclosed: bool) -> bool {
    match is_enclosed {
        _ if size < SMALLEST_SHARED => false,
        true => (size - 1).saturating_mul(copies) >= SAVED_LEAVES_WORTH_A_LET,
        false if size >= LEAVES_WORTH_A_LET => copies > 0,
        false => size >= SMALL_LEAVES && size.saturating_mul(copies) >= COPIED_LEAVES_WORTH_A_LET,
    }
}

#[derive(Clone, Copy)]
pub struct Definition {
    pub variable: Term,
    pub value: Term,
    pub ty: Term,
}

#[derive(Default)]
pub struct Sharing {
    uses: FxHashMap<Term, u32>,
    /// How many terms are worth a `let` in any case.
    expected_lets: usize,
    shared: FxHashMap<Term, Term>,
    /// Definitions that mention no local, and the others by the level of their newest local.
    outer: Vec<Definition>,
    inner: FxHashMap<u32, Vec<Definition>>,
}

impl Sharing {
    /// A hole's type is closed and built apart from the proof, so no `let` reaches into it.
    fn is_hole(cx: &Context, term: Term) -> bool {
        cx.holes.contains_key(&cx.store.head(term))
    }

    /// The plugin reduces an applied `fun`, which copies its arguments, unless a `let` hides it.
    fn would_copy_much(cx: &Context, application: &[Term]) -> bool {
        let [head, arguments @ ..] = application else { return false };
        matches!(cx.store.node(*head), Node::Lambda(..))
            && cx.store.summary(*head).loose == 0
            && cx.store.summary(*head).level != TRANSIENT
            && arguments.iter().any(|&argument| cx.store.summary(argument).size >= LEAVES_WORTH_A_LET)
    }

    pub fn count(&mut self, cx: &mut Context, term: Term) {
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if cx.store.summary(term).size < SMALLEST_SHARED || Self::is_hole(cx, term) {
                continue;
            }
            let uses = self.uses.entry(term).or_default();
            *uses += 1;
            let was_worth_it = |copies| is_worth_a_let(cx.store.summary(term).size, copies, false);
            self.expected_lets += usize::from(*uses > 1 && was_worth_it(*uses - 1) && !was_worth_it(*uses - 2));
            if *uses == 1 {
                cx.store.node(term).for_each(|part, _| pending.push(part));
            }
        }
    }

    pub fn substitute(&mut self, symbol: Term, replacement: Term) {
        self.shared.insert(symbol, replacement);
    }

    fn define(&mut self, cx: &mut Context, name: &str, value: Term, ty: Term) -> Term {
        let level = cx.store.summary(value).level;
        let role = if level == 0 { Role::Constant } else { Role::Local { ty, level } };
        let variable = cx.store.fresh(SymbolInfo::new(name, role));
        let definitions = if level == 0 { &mut self.outer } else { self.inner.entry(level).or_default() };
        definitions.push(Definition { variable, value, ty });
        variable
    }

    /// The proof of the flattened hint that `symbol` stands for, if it stands for one.
    fn hint(&mut self, cx: &mut Context, symbol: Term) -> Option<Term> {
        let hint = cx.flattened.get(&symbol)?.clone();
        let proof = cx.lambda(&hint.parameters, hint.proof);
        let proof = Sharing::default().share(cx, proof);
        let is_short = cx.store.summary(proof).size < LEAVES_WORTH_A_LET;
        let replacement = if is_short { proof } else { self.define(cx, "hint", proof, hint.statement) };
        self.substitute(symbol, replacement);
        Some(replacement)
    }

    pub fn share(&mut self, cx: &mut Context, term: Term) -> Term {
        if let Some(&done) = self.shared.get(&term) {
            return done;
        }
        let node = cx.store.node(term).clone();
        if matches!(node, Node::Symbol(_) | Node::Meta(_) | Node::Bound(_)) || Self::is_hole(cx, term) {
            return self.hint(cx, term).unwrap_or(term);
        }
        let is_bindable = matches!(node, Node::App(..) | Node::Lambda(..));
        let mut parts = deep(|| node.map_parts(|part, _| self.share(cx, part)));
        if matches!(node, Node::App(..)) && Self::would_copy_much(cx, &parts) {
            let ty = cx.store.type_of(parts[0]);
            parts[0] = self.define(cx, "t", parts[0], ty);
        }
        let mut done = cx.store.with_parts(term, &parts);
        let summary = cx.store.summary(done);
        let copies = self.uses.get(&term).map_or(0, |uses| uses - 1);
        let is_worth_it = is_worth_a_let(summary.size, copies, self.expected_lets >= LETS_THAT_ARE_ENCLOSED);
        // The proof of a derived fact has no level that a `let` could follow.
        if is_bindable && summary.loose == 0 && is_worth_it && summary.level != TRANSIENT {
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

    /// The definitions under the locals of one certificate, which no later one can see.
    pub fn take_inner(&mut self, cx: &Context) -> FxHashMap<u32, Vec<Definition>> {
        if !self.inner.is_empty() {
            self.shared.retain(|_, &mut done| cx.store.summary(done).level == 0);
        }
        std::mem::take(&mut self.inner)
    }

    pub fn outer(&self) -> &[Definition] {
        &self.outer
    }
}
