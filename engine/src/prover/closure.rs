//! Congruence closure, which trades equations with the linear system.

use super::Prover;
use super::arithmetic::Reading;
use super::evidence::Evidence;
use super::graph::{Class, Disequality, Link, Reason};
use super::syntax::{is_constructor, operands, same_head, with_arguments};
use crate::{Context, Node, Slot, Term, deep};
use std::cell::Cell;
use std::rc::Rc;

/// Terms with one signature differ in soft arguments only, and comparing those asks Coq. So few are tried.
const MAX_LOOKALIKES: usize = 8;

/// Why the facts cannot all hold.
#[derive(Clone, Copy)]
pub enum Conflict {
    /// A proof of `False`.
    Absurd(Term),
    /// Different constructors in one class.
    Clash(Term, Term),
    /// Its sides are in one class.
    Denied(Disequality),
    /// A statement and a denied one in one class, each with its proof.
    Opposed((Term, Term), (Term, Term)),
}

impl Prover {
    /// The vertex of a term that has no assigned meta. What follows from it waits for [`Prover::propagate`].
    pub(super) fn add(&mut self, cx: &mut Context, term: Term) -> Term {
        if let Some(vertex) = self.graph.vertex(term) {
            return vertex;
        }
        self.note_scope(cx, term);
        let reduced = if cx.flex_head(term).is_some() { term } else { cx.head_reduce(term) };
        let unfolded = if reduced == term { cx.unfold(term) } else { Some(reduced) };
        let Some(unfolded) = unfolded else { return deep(|| self.add_vertex(cx, term, false)) };
        let vertex = deep(|| self.add(cx, unfolded));
        // An applied definition keeps a vertex, as its arguments may vanish under a binder when it unfolds.
        if reduced != term || operands(&cx.store, term).is_empty() {
            self.graph.aliases.insert(term, vertex);
            return vertex;
        }
        deep(|| self.add_vertex(cx, term, true));
        self.equations.push_back((term, vertex, Reason::Given(Evidence::Same)));
        term
    }

    fn add_vertex(&mut self, cx: &mut Context, term: Term, unfolds: bool) -> Term {
        if !unfolds && let Some(reading) = self.reader.compound(cx, term) {
            // Zero also differs from `Zpos p`, which is no literal.
            let constructor = (cx.store.head(term) == term && is_constructor(&cx.store, term)).then_some(term);
            self.graph.classes.insert(term, Class { constructor, ..Class::new(cx.skeleton(term)) });
            self.track(cx, reading);
            return term;
        }
        for (_, operand) in operands(&cx.store, term) {
            let vertex = self.add(cx, operand);
            self.graph.parents.push(vertex, term);
        }
        let signature = self.signature(cx, term);
        let constructor = is_constructor(&cx.store, term).then_some(term);
        self.graph.classes.insert(term, Class { constructor, ..Class::new(signature) });
        self.file(cx, term, signature);
        self.schedule(cx, term);
        term
    }

    /// Has the linear system keep the value of a number.
    pub(super) fn track(&mut self, cx: &mut Context, reading: Rc<Reading>) {
        let term = self.add(cx, reading.term);
        if !reading.is_atom() && !self.system.numbers.contains(&term) {
            self.track_atoms(cx, &reading);
        }
        if self.system.numbers.contains(&term) {
            return;
        }
        self.system.track(reading);
        match self.graph.class(term).number {
            Some(number) => self.system.equate(term, number),
            None => self.graph.update(term, |class| class.number = Some(term)),
        }
    }

    pub(super) fn track_atoms(&mut self, cx: &mut Context, reading: &Reading) {
        for &(atom, sort) in &reading.atoms {
            let reading = self.reader.read(cx, atom, sort);
            self.track(cx, reading);
        }
    }

    /// The skeleton of a term, with the keys of its operands' classes in their places.
    fn signature(&mut self, cx: &mut Context, term: Term) -> Term {
        let operands = operands(&cx.store, term);
        if operands.is_empty() {
            return cx.skeleton(term);
        }
        let (head, arguments) = cx.store.spine(term);
        let mut operands = operands.into_iter().peekable();
        let mut keys = arguments.to_vec();
        for (position, key) in keys.iter_mut().enumerate() {
            *key = match operands.next_if(|operand| operand.0 == position) {
                Some(_) => self.graph.class(*key).key,
                None if cx.store.slot(head, position) == Slot::Soft => cx.store.named("#blank"),
                None => cx.skeleton(*key),
            };
        }
        let is_defined = cx.store.head_info(head).is_some_and(|info| info.value.is_some());
        let head = if is_defined { head } else { cx.skeleton(head) };
        cx.store.app(head, &keys)
    }

    /// Finds a vertex congruent to this one, or files it for others to find.
    fn file(&mut self, cx: &mut Context, term: Term, signature: Term) {
        let lookalikes = self.graph.signatures.get(signature).iter().rev().take(MAX_LOOKALIKES).copied();
        let is_filed = lookalikes.clone().any(|other| other == term);
        let mut others = lookalikes.filter(|&other| other != term);
        match others.find_map(|other| Some((other, self.likeness(cx, term, other)?))) {
            Some((other, reason)) => self.equations.push_back((term, other, reason)),
            None if is_filed => {}
            None => self.graph.signatures.push(signature, term),
        }
    }

    fn likeness(&self, cx: &mut Context, term: Term, other: Term) -> Option<Reason> {
        let theirs = operands(&cx.store, other);
        if theirs.is_empty() || !same_head(&cx.store, term, other) {
            return identical(cx, term, other).then_some(Reason::Given(Evidence::Same));
        }
        let ours = cx.store.spine(term).1;
        let equal = theirs.iter().all(|&(position, operand)| self.graph.equal(ours[position], operand));
        (equal && same_frame(cx, term, other)).then_some(Reason::Congruence)
    }

    /// Merges classes until nothing more follows from congruence, constructors and arithmetic.
    pub(super) fn propagate(&mut self, cx: &mut Context) {
        loop {
            let found = self.system.discoveries.drain(..).map(|(a, b, why)| (a, b, Reason::Arithmetic(why)));
            self.equations.extend(found);
            let Some((left, right, reason)) = self.equations.pop_front() else { return };
            self.merge(cx, left, right, reason);
        }
    }

    fn merge(&mut self, cx: &mut Context, left: Term, right: Term, reason: Reason) {
        let (a, b) = (self.graph.root(left), self.graph.root(right));
        if a == b {
            return;
        }
        let rank = |root| (self.keeps_key(self.graph.class(root).key), self.graph.weight(root));
        let mirrored = rank(a) > rank(b);
        let ((child, near), (parent, far)) = if mirrored { ((b, right), (a, left)) } else { ((a, left), (b, right)) };
        let (old, kept) = (self.graph.class(child), self.graph.class(parent));
        if old.key != kept.key {
            self.retire_key(old.key);
        }
        self.conflicts.extend(self.graph.separation(child, parent).map(Conflict::Denied));
        let users: Vec<Term> = self.graph.members(child).flat_map(|m| self.graph.parents.get(m)).copied().collect();

        let link = Link { parent, near, far, reason, mirrored, evidence: Cell::new(None) };
        self.graph.links.insert(child, Rc::new(link));
        self.graph.linked.push(parent, child);
        let class = Class {
            key: kept.key,
            size: kept.size + old.size,
            number: kept.number.or(old.number),
            constructor: kept.constructor.or(old.constructor),
            holds: kept.holds.or(old.holds),
            fails: kept.fails.or(old.fails),
            watched: kept.watched || old.watched,
        };
        self.graph.classes.insert(parent, class);

        self.conflicts.extend(class.holds.zip(class.fails).map(|(holds, fails)| Conflict::Opposed(holds, fails)));
        if let Some((a, b)) = old.number.zip(kept.number) {
            self.system.equate(a, b);
        }
        if let Some((a, b)) = old.constructor.zip(kept.constructor) {
            self.invert(cx, a, b);
        }
        for user in users {
            let signature = self.signature(cx, user);
            self.file(cx, user, signature);
        }
        if class.watched {
            self.revisit_parents(cx, parent);
        }
    }

    /// Draws the consequences of an equation between constructors.
    fn invert(&mut self, cx: &mut Context, left: Term, right: Term) {
        let family = |term| cx.store.head_symbol(term).map(|symbol| cx.store.family(symbol));
        if family(left) != family(right) {
            return self.conflicts.push(Conflict::Clash(left, right));
        }
        if matches!(cx.store.node(left), Node::App(..))
            && same_head(&cx.store, left, right)
            && same_frame(cx, left, right)
        {
            for ((position, a), (_, b)) in operands(&cx.store, left).into_iter().zip(operands(&cx.store, right)) {
                self.equations.push_back((a, b, Reason::Injection(left, right, position)));
            }
        }
    }
}

/// Never looks at the value of a meta, which an undo could change while the graph stays.
fn identical(cx: &mut Context, left: Term, right: Term) -> bool {
    left == right
        || (!cx.store.summary(left).has_meta && !cx.store.summary(right).has_meta && cx.identical(left, right))
}

/// Whether two applications of one head differ in their operands only.
fn same_frame(cx: &mut Context, left: Term, right: Term) -> bool {
    let theirs = operands(&cx.store, right);
    let rewritten = with_arguments(&mut cx.store, left, &theirs);
    identical(cx, rewritten, right)
}
