//! What the engine asks Coq about types. Unification itself ignores them, and Coq checks the finished proof.

use crate::{Context, Directive, Lemma, Mark, Meta, MetaInfo, Node, Question, Refusal, Role, SymbolInfo, Term};
use rustc_hash::FxHashMap;

/// Each adds universes to the proof, which slow down all that Coq does later in the call.
const STEPS_PER_RENEWAL: u64 = 20;

/// A term has a part that means nothing to Coq.
pub(crate) struct Unaskable;

impl Context<'_> {
    /// Gives each of the engine's open metas in `term` a transient local as its value, after those in its type.
    fn stand_in(&mut self, term: Term, metas: &mut FxHashMap<Term, Term>, evars_too: bool) {
        for meta in self.open_metas(term) {
            let MetaInfo { name, ty, value, .. } = self.meta(meta).clone();
            if (evars_too || !self.is_coqs(meta)) && value.is_none() {
                crate::deep(|| self.stand_in(ty, metas, evars_too));
                let ty = self.resolve(ty);
                let local = self.transient(&name, ty);
                self.change(meta).value = Some(local);
                metas.insert(local, self.store.make(Node::Meta(meta)));
            }
        }
    }

    /// Binds the locals and the metas of `term`. Gives the variables, the meta that each new one stands for, and that.
    pub(super) fn close_over(
        &mut self,
        term: Term,
        bind: fn(&mut Self, &[Term], Term) -> Term,
        evars_too: bool,
    ) -> (Vec<Term>, FxHashMap<Term, Term>, Term) {
        let (mark, mut metas) = (self.mark(), FxHashMap::default());
        self.stand_in(term, &mut metas, evars_too);
        let locals = self.locals_of(&[term]);
        let closed = bind(self, &locals, term);
        self.undo(mark);
        (locals, metas, closed)
    }

    /// Asks about `term` as a function of its locals and of the engine's metas. `read` gets the answer and the arguments.
    pub(crate) fn ask_about(
        &mut self,
        term: Term,
        question: fn(Term) -> Question,
        read: impl FnOnce(&mut Self, Term, &[Term]) -> Option<Term>,
    ) -> Result<Option<Term>, Unaskable> {
        let (locals, metas, closed) = self.close_over(term, Self::lambda, false);
        let mut is_askable = self.is_public(closed);
        self.store.walk(closed, |part| {
            let is_private = |info: &SymbolInfo| info.family.starts_with('#') && Directive::of(info).is_none();
            is_askable &= !self.store.head_info(part).is_some_and(is_private);
            is_askable
        });
        is_askable.then_some(()).ok_or(Unaskable)?;
        let answer = self.ask(question(closed)).and_then(|answer| read(self, answer, &locals));
        Ok(answer.map(|answer| self.store.replace(answer, &metas)))
    }

    /// The type itself, where a directive would not do.
    pub(crate) fn infer_type(&mut self, term: Term) -> Option<Term> {
        let term = self.head_reduce(term);
        match (self.store.node(term), self.store.head_role(term)) {
            (Node::Symbol(_), Some(Role::Local { ty, .. })) => return Some(self.resolve(ty)),
            (&Node::Meta(meta), _) => return Some(self.resolve(self.meta(meta).ty)),
            _ => {}
        }
        let body = |cx: &mut Self, ty, locals: &[Term]| {
            let body = locals.iter().try_fold(ty, |ty, _| match *cx.store.node(ty) {
                Node::Product(_, _, body) => Some(body),
                _ => None,
            })?;
            Some(cx.store.instantiate(body, locals))
        };
        self.ask_about(term, Question::TypeOf, body).ok()?
    }

    /// False if matches are to be checked, and Coq finds `term` ill typed.
    pub(crate) fn passes_check(&mut self, term: Term) -> bool {
        if !self.retry.checks_types {
            return true;
        }
        // Coq does not know yet what the evars in an evar's type have become.
        let is_outdated = |cx: &Self, meta| cx.meta(meta).is_evar && cx.store.summary(cx.meta(meta).ty).has_meta;
        self.open_metas(term).into_iter().any(|meta| is_outdated(self, meta))
            || !matches!(self.ask_about(term, Question::TypeOf, |_, ty, _| Some(ty)), Ok(None))
    }

    /// Learns from the types of the values given since `mark`: `?b : buf ?n` fixes `?n`. Says whether the values stand.
    pub(crate) fn unify_types(&mut self, mark: Mark) -> bool {
        let may_teach = |&meta: &Meta| self.retry.checks_types || self.store.summary(self.meta(meta).ty).has_meta;
        let changed: Vec<Meta> = self.changed_since(mark).filter(may_teach).collect();
        for &meta in &changed {
            let (ty, Some(value)) = (self.meta(meta).ty, self.meta(meta).value) else { continue };
            let is_open = |cx: &mut Self| match cx.retry.checks_types {
                true => !cx.is_ground(ty) || !cx.is_ground(value),
                false => cx.open_metas(ty).into_iter().any(|meta| !cx.is_coqs(meta) && !cx.is_frozen(meta)),
            };
            if is_open(self)
                && let Some(actual) = self.infer_type(value)
            {
                self.unify_computing(ty, actual);
            }
        }
        if !self.retry.checks_types || changed.is_empty() {
            return true;
        }
        // An older value may be ill typed only now.
        let changed: Vec<Meta> = self.changed_since(Mark::START).collect();
        changed.into_iter().all(|meta| self.has_its_type(meta))
    }

    fn has_its_type(&mut self, meta: Meta) -> bool {
        let (ty, Some(value)) = (self.meta(meta).ty, self.meta(meta).value) else { return true };
        let variable = self.store.make(Node::Bound(0));
        let identity = self.store.make(Node::Lambda("x".into(), ty, variable));
        let cast = self.store.app(identity, &[value]);
        self.passes_check(cast) || {
            let (value, ty) = (self.resolve(value), self.resolve(ty));
            self.unifier.refusal = Some(Refusal::Type { meta, value, ty });
            false
        }
    }

    pub(crate) fn is_polymorphic(&self, constant: Term) -> bool {
        self.store.head_info(constant).is_some_and(|info| info.role == Role::Constant && !info.variant.is_empty())
    }

    /// A universe-polymorphic lemma at universes that no other use shares.
    pub(crate) fn renew(&mut self, lemma: &Lemma) -> Option<Lemma> {
        (self.renews_lemmas && self.is_polymorphic(lemma.proof)).then_some(())?;
        self.spend(STEPS_PER_RENEWAL);
        let proof = self.oracle.ask(&mut self.store, Question::Renew(lemma.proof))?;
        Some(Lemma { name: lemma.name.clone(), proof, statement: self.ask(Question::TypeOf(proof))? })
    }
}
