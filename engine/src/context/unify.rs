//! Unification up to alpha, beta, eta and local definitions, with the occurs check and scope rules.

use crate::{Context, Meta, Node, Question, Role, Slot, Term, deep};
use rustc_hash::{FxHashMap, FxHashSet};

/// Why a meta could not take a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Occurs { meta: Meta },
    Scope { meta: Meta, variable: Term },
    Type { meta: Meta, value: Term, ty: Term },
}

#[derive(Default)]
pub(crate) struct Unifier {
    /// Metas below this index count as constants.
    frozen: u32,
    /// Soft arguments that wait for their metas.
    postponed: Vec<(Term, Term)>,
    /// Verdicts on pairs without metas, and pairs with metas that this problem has already unified.
    verdicts: FxHashMap<(Term, Term), bool>,
    unified: FxHashSet<(Term, Term)>,
    pub skeletons: FxHashMap<Term, Term>,
    pub reductions: u32,
    /// Whether a constant has failed to match itself at other universes.
    pub has_universe_clash: bool,
    pub refusal: Option<Refusal>,
}

impl Context<'_> {
    /// Makes the terms equal, or changes nothing.
    pub fn unify(&mut self, left: Term, right: Term) -> bool {
        self.unify_all(&[left], &[right])
    }

    pub fn unify_all(&mut self, left: &[Term], right: &[Term]) -> bool {
        self.unifier.postponed.clear();
        self.unifier.unified = FxHashSet::default();
        let attempt = |cx: &mut Self| {
            let mark = cx.mark();
            let rigid = left.len() == right.len() && left.iter().zip(right).all(|(&a, &b)| cx.same(a, b));
            let postponed = std::mem::take(&mut cx.unifier.postponed);
            (rigid && postponed.into_iter().all(|(a, b)| cx.convertible(a, b)) && cx.unify_types(mark)).then_some(())
        };
        self.attempt(attempt).is_some()
    }

    /// Like [`Context::unify`], for an argument in a `Slot::Soft`.
    pub fn unify_soft(&mut self, left: Term, right: Term) -> bool {
        self.unify(left, right) || self.convertible(left, right)
    }

    /// Runs `work` with the metas before `first` held fixed, which turns unification into matching.
    pub fn matching<R>(&mut self, first: usize, work: impl FnOnce(&mut Self) -> R) -> R {
        let before = std::mem::replace(&mut self.unifier.frozen, first as u32);
        let result = work(self);
        self.unifier.frozen = before;
        result
    }

    /// Whether the terms are equal as they stand.
    pub fn identical(&mut self, left: Term, right: Term) -> bool {
        left == right || self.matching(self.metas.len(), |cx| cx.unify(left, right))
    }

    /// Whether two applications of one head have arguments whose heads differ and `are_rigid`. Finding that
    /// by unification would take a lemma's metas, which cost far more to make.
    pub(crate) fn arguments_clash(&self, pattern: Term, term: Term, are_rigid: fn(Role) -> bool) -> bool {
        let store = &self.store;
        let family = |term, is_wanted: fn(Role) -> bool| {
            let head = store.head_symbol(term)?;
            (store.info(head).value.is_none() && is_wanted(store.info(head).role)).then(|| store.family(head))
        };
        let mut pairs = store.arguments(pattern).iter().zip(store.arguments(term)).enumerate();
        family(pattern, |_| true).is_some_and(|head| Some(head) == family(term, |_| true))
            && pairs.any(|(position, (&ours, &theirs))| {
                store.slot(pattern, position) != Slot::Soft
                    && family(ours, are_rigid).zip(family(theirs, are_rigid)).is_some_and(|(a, b)| a != b)
            })
    }

    /// Why unification last refused to assign a meta.
    pub fn take_refusal(&mut self) -> Option<Refusal> {
        self.unifier.refusal.take()
    }

    fn convertible(&mut self, left: Term, right: Term) -> bool {
        let locals = self.locals_of(&[left, right]);
        let (left, right) = (self.lambda(&locals, left), self.lambda(&locals, right));
        left == right
            || (self.is_public(left)
                && self.is_public(right)
                && self.ask(Question::Convertible(left.min(right), left.max(right))).is_some())
    }

    fn same_universes(&mut self, left: Term, right: Term) -> bool {
        let is_same = self.convertible(left, right);
        self.unifier.has_universe_clash |= !is_same;
        is_same
    }

    fn same_soft(&mut self, left: Term, right: Term) -> bool {
        if self.tentatively(|cx| cx.same(left, right)) {
            return true;
        }
        if self.is_ground(left) && self.is_ground(right) {
            return self.convertible(left, right);
        }
        self.unifier.postponed.push((left, right));
        true
    }

    fn tentatively(&mut self, work: impl FnOnce(&mut Self) -> bool) -> bool {
        let (mark, postponed) = (self.mark(), self.unifier.postponed.len());
        let done = work(self);
        if !done {
            if self.changed_since(mark).next().is_some() || self.unifier.postponed.len() > postponed {
                self.unifier.unified = FxHashSet::default();
            }
            self.undo(mark);
            self.unifier.postponed.truncate(postponed);
        }
        done
    }

    fn same(&mut self, left: Term, right: Term) -> bool {
        if left == right {
            return true;
        }
        let (a, b) = (self.store.summary(left), self.store.summary(right));
        let pair = (left, right);
        if !a.has_meta && !b.has_meta {
            if let Some(&verdict) = self.unifier.verdicts.get(&pair) {
                return verdict;
            }
            let verdict = deep(|| self.same_reduced(left, right));
            let unfolds = |term| self.store.head_info(term).is_some_and(|info| info.value.is_some());
            if a.size.min(b.size) > 4 || unfolds(left) || unfolds(right) {
                self.unifier.verdicts.insert(pair, verdict);
            }
            return verdict;
        }
        if self.unifier.unified.contains(&pair) {
            return true;
        }
        let verdict = deep(|| self.same_reduced(left, right));
        if verdict && a.size.min(b.size) > 8 {
            self.unifier.unified.insert(pair);
        }
        verdict
    }

    pub(super) fn is_frozen(&self, meta: Meta) -> bool {
        meta.0 < self.unifier.frozen
    }

    fn assignable(&self, term: Term) -> Option<Meta> {
        self.flex_head(term).filter(|&meta| !self.is_frozen(meta))
    }

    fn same_reduced(&mut self, left: Term, right: Term) -> bool {
        let (left, right) = (self.head_reduce(left), self.head_reduce(right));
        if left == right {
            return true;
        }
        match (self.assignable(left), self.assignable(right)) {
            (Some(a), Some(b)) if a == b => return self.same_rigid(left, right),
            // The newer meta takes the older, so that the user's evars survive.
            (Some(a), Some(b)) => {
                let ((new, new_term), (old, old_term)) = ((a, left).max((b, right)), (a, left).min((b, right)));
                return self.tentatively(|cx| cx.solve(new, new_term, old_term)) || self.solve(old, old_term, new_term);
            }
            (Some(meta), None) => return self.solve(meta, left, right),
            (None, Some(meta)) => return self.solve(meta, right, left),
            (None, None) => {}
        }
        if self.tentatively(|cx| cx.same_rigid(left, right)) {
            return true;
        }
        // The newer definition may unfold to the older, never the reverse.
        let (first, second) =
            if self.store.head(left) > self.store.head(right) { (left, right) } else { (right, left) };
        match self.unfold(first) {
            Some(first) => self.same(first, second),
            None => self.unfold(second).is_some_and(|second| self.same(first, second)),
        }
    }

    fn same_rigid(&mut self, left: Term, right: Term) -> bool {
        match (self.store.node(left).clone(), self.store.node(right).clone()) {
            (Node::Symbol(a), Node::Symbol(b)) => {
                let is_syntax = matches!(self.store.info(a).role, Role::Syntax { .. });
                self.store.family(a) == self.store.family(b) && (is_syntax || self.same_universes(left, right))
            }
            (Node::App(f, xs), Node::App(g, ys)) => {
                let same_head = match (self.store.head_symbol(f), self.store.head_symbol(g)) {
                    (Some(a), Some(b)) => self.store.family(a) == self.store.family(b),
                    _ => f == g,
                };
                if !same_head || xs.len() != ys.len() {
                    return false;
                }
                // Plain arguments first: they fail without a question to the oracle.
                let parts = [false, true].into_iter().all(|soft| {
                    (0..xs.len()).all(|position| match (self.store.slot(f, position) == Slot::Soft, soft) {
                        (false, false) => self.same(xs[position], ys[position]),
                        (true, true) => self.same_soft(xs[position], ys[position]),
                        _ => true,
                    })
                });
                let is_syntax = matches!(self.store.head_role(f), Some(Role::Syntax { .. }));
                parts && (f == g || is_syntax || self.same_universes(f, g))
            }
            (Node::Lambda(name, a, f), Node::Lambda(_, b, g)) => {
                self.same_soft(a, b) && self.same_under(&name, a, f, g)
            }
            (Node::Product(name, a, f), Node::Product(_, b, g)) => self.same(a, b) && self.same_under(&name, a, f, g),
            (Node::Lambda(name, ty, body), _) => self.same_eta(&name, ty, body, right),
            (_, Node::Lambda(name, ty, body)) => self.same_eta(&name, ty, body, left),
            (Node::Under(m, a), Node::Under(n, b)) => m == n && self.same(a, b),
            _ => false,
        }
    }

    fn same_under(&mut self, name: &str, ty: Term, left: Term, right: Term) -> bool {
        if left == right {
            return true;
        }
        let variable = [self.transient(name, ty)];
        let (left, right) = (self.store.instantiate(left, &variable), self.store.instantiate(right, &variable));
        self.same(left, right)
    }

    fn same_eta(&mut self, name: &str, ty: Term, body: Term, function: Term) -> bool {
        let (function, variable) = (self.store.lift(function, 1), self.store.make(Node::Bound(0)));
        let expanded = self.store.app(function, &[variable]);
        self.same_under(name, ty, body, expanded)
    }

    /// Solves `flex = other`, where `flex` is `meta` applied to any arguments.
    fn solve(&mut self, meta: Meta, flex: Term, other: Term) -> bool {
        let arguments: Vec<Term> = self.store.spine(flex).1.iter().map(|&part| self.head_reduce(part)).collect();
        if arguments.is_empty() {
            return self.assign(meta, other);
        }
        let is_pattern = arguments.iter().enumerate().all(|(position, &argument)| {
            matches!(self.store.node(argument), Node::Symbol(_))
                && matches!(self.store.head_role(argument), Some(Role::Local { .. } | Role::Variable))
                && !arguments[..position].contains(&argument)
        });
        if is_pattern {
            let value = self.abstraction(&arguments, other);
            return value.is_some_and(|value| self.assign(meta, value));
        }
        let by_arguments = |cx: &mut Self| match (cx.store.split_last(flex), cx.store.split_last(other)) {
            (Some((f, [x])), Some((g, [y]))) => cx.same(x, y) && cx.same(f, g) && cx.fits_its_type(meta),
            _ => false,
        };
        // A hint's variable that ignored its arguments would match anything.
        self.tentatively(by_arguments)
            || (self.meta(meta).is_evar && self.solve_as_constant(meta, arguments.len(), other))
    }

    /// False if the meta's value is known to have another type, as a function split off at a guess may.
    fn fits_its_type(&mut self, meta: Meta) -> bool {
        let (ty, Some(value)) = (self.meta(meta).ty, self.meta(meta).value) else { return true };
        let locals = self.locals_of(&[value, ty]);
        let (value, expected) = (self.lambda(&locals, value), self.product(&locals, ty));
        if !self.is_public(value) || !self.is_public(expected) {
            return true;
        }
        self.ask(Question::TypeOf(value)).is_none_or(|actual| self.same_soft(actual, expected))
    }

    /// Makes `meta` the function that ignores `count` arguments and gives `value`.
    fn solve_as_constant(&mut self, meta: Meta, count: usize, value: Term) -> bool {
        let (mut ty, mut ignored) = (self.meta(meta).ty, Vec::new());
        for _ in 0..count {
            ty = self.whnf(ty);
            let Node::Product(name, domain, rest) = self.store.node(ty).clone() else { return false };
            let variable = self.transient(&name, domain);
            ty = self.store.instantiate(rest, &[variable]);
            ignored.push(variable);
        }
        let function = self.lambda(&ignored, value);
        self.assign(meta, function)
    }

    /// `fun variables => body`, with real types on the binders.
    pub(crate) fn abstraction(&mut self, variables: &[Term], body: Term) -> Option<Term> {
        let (mut locals, mut renaming) = (Vec::new(), FxHashMap::default());
        for &variable in variables {
            let info = self.store.head_info(variable)?.clone();
            let ty = match info.role {
                Role::Local { ty, .. } => self.resolve(ty),
                _ => self.ask(Question::TypeOf(variable))?,
            };
            let ty = self.store.replace(ty, &renaming);
            let local = self.transient(&info.name, ty);
            renaming.insert(variable, local);
            locals.push(local);
        }
        let body = self.resolve(body);
        let body = self.store.replace(body, &renaming);
        Some(self.lambda(&locals, body))
    }

    /// Gives an unassigned meta a value, if the occurs check and its scope allow.
    pub(crate) fn assign(&mut self, meta: Meta, value: Term) -> bool {
        let value = self.resolve(value);
        let Some(value) = self.within_scope(meta, value) else { return false };
        let inner = self.open_metas(value);
        if inner.contains(&meta) {
            self.unifier.refusal = Some(Refusal::Occurs { meta });
            return false;
        }
        let (level, hidden) = (self.meta(meta).level, self.meta(meta).hidden.clone());
        inner.into_iter().for_each(|inner| self.restrict(inner, level, &hidden));
        self.change(meta).value = Some(value);
        true
    }

    /// Narrows the scope of an unassigned meta.
    pub(crate) fn restrict(&mut self, meta: Meta, level: u32, hidden: &[Term]) {
        let known = self.meta(meta);
        let mut all: Vec<Term> = known.hidden.iter().chain(hidden).copied().collect();
        all.sort_unstable();
        all.dedup();
        if level < known.level || all.len() > known.hidden.len() {
            let info = self.change(meta);
            (info.level, info.hidden) = (info.level.min(level), all[..].into());
        }
    }

    /// `value` with the hidden local definitions unfolded, unless it needs a variable that `meta` cannot see.
    fn within_scope(&mut self, meta: Meta, mut value: Term) -> Option<Term> {
        let (level, hidden) = (self.meta(meta).level, self.meta(meta).hidden.clone());
        loop {
            let summary = self.store.summary(value);
            if summary.loose > 0 {
                return None;
            }
            let mut outside = Vec::new();
            if summary.level > level || !hidden.is_empty() {
                self.store.walk(value, |part| {
                    let is_leaf = matches!(self.store.node(part), Node::Symbol(_));
                    if is_leaf && (self.store.summary(part).level > level || hidden.binary_search(&part).is_ok()) {
                        outside.push(part);
                    }
                    true
                });
            }
            if outside.is_empty() {
                return Some(value);
            }
            let mut bodies = FxHashMap::default();
            for variable in outside {
                let Some(body) = self.unfold(variable) else {
                    self.unifier.refusal = Some(Refusal::Scope { meta, variable });
                    return None;
                };
                bodies.insert(variable, self.resolve(body));
            }
            value = self.store.replace(value, &bodies);
        }
    }
}
