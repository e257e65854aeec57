//! What Coq works out on request: short computations, and the outputs of type-class search.

use crate::{Context, Meta, Method, Node, Question, Role, Slot, Term, coq};

/// The most steps of computation in one pair of terms that have metas.
const STEPS: u32 = 16;

impl Context<'_> {
    /// One step of computation at the head: an unfolding, a projection or a match.
    pub(crate) fn step(&mut self, term: Term) -> Option<Term> {
        self.step_by(Question::Body, term)
    }

    /// Like [`Context::step`], but it runs a match or a fixpoint exactly if that is on a constructor.
    pub(crate) fn reduce(&mut self, term: Term) -> Option<Term> {
        let may_reduce = matches!(self.store.head_role(term), Some(Role::Constant | Role::Syntax { .. }));
        let reduct = self.unfold(term).or_else(|| may_reduce.then(|| self.ask_to_reduce(term))?)?;
        // An assertion that has become a function of the heap is no longer one of the logic.
        (!matches!(self.store.node(reduct), Node::Lambda(..))).then_some(reduct)
    }

    /// Whether the head of `term` is one that no arguments make reduce.
    pub(crate) fn is_opaque(&mut self, term: Term) -> bool {
        let head = self.store.head(term);
        self.store.head_info(head).is_some_and(|info| info.value.is_none())
            && match self.store.head_role(head) {
                Some(Role::Constant) => self.ask(Question::Reduce(head)).is_none(),
                role => matches!(role, Some(Role::Variable | Role::Local { .. })),
            }
    }

    /// Once a constant has failed to reduce, one question tells whether it ever will.
    fn ask_to_reduce(&mut self, term: Term) -> Option<Term> {
        let head = self.store.head(term);
        if self.stuck_heads.contains(&head) && self.is_opaque(head) {
            return None;
        }
        let reduct = self.step_by(Question::Reduce, term).filter(|&reduct| reduct != term);
        let is_stuck = reduct.is_none() && self.store.head_role(head) == Some(Role::Constant);
        self.stuck_heads.extend(is_stuck.then_some(head));
        reduct
    }

    /// Whether Coq's unification would evaluate an argument of `term`, in order to run the fixpoint at its head.
    pub(crate) fn invites_evaluation(&mut self, term: Term) -> bool {
        let (head, arguments) = self.store.spine(term);
        let is_call = |(at, &argument): (usize, &Term)| {
            self.store.slot(head, at) != Slot::Soft && self.store.head_role(argument) == Some(Role::Constant)
        };
        let has_call = self.store.head_role(head) == Some(Role::Constant) && arguments.iter().enumerate().any(is_call);
        let Some(mut body) = has_call.then(|| self.ask(Question::Body(head))).flatten() else { return false };
        while let Node::Lambda(_, _, inner) = *self.store.node(body) {
            body = inner;
        }
        self.store.head_info(body).is_some_and(|info| &*info.name == "fix")
    }

    fn step_by(&mut self, question: fn(Term) -> Question, term: Term) -> Option<Term> {
        let applied = |cx: &mut Self, reduct, locals: &[Term]| {
            let reduct = cx.store.app(reduct, locals);
            Some(cx.head_reduce(reduct))
        };
        self.ask_about(term, question, applied).ok()?
    }

    /// Like [`Context::unify`], up to the short computations that Coq is willing to do.
    pub(crate) fn unify_computing(&mut self, left: Term, right: Term) -> bool {
        self.attempt(|cx| cx.compute_both(left, right, &mut { STEPS }).then_some(())).is_some()
    }

    /// [`Context::unify_computing`] on the arguments of one head, which is never unfolded.
    pub(crate) fn unify_arguments(&mut self, left: Term, right: Term) -> bool {
        self.attempt(|cx| cx.compute_arguments(left, right, &mut { STEPS }).then_some(())).is_some()
    }

    fn compute_arguments(&mut self, left: Term, right: Term, steps: &mut u32) -> bool {
        let ((f, xs), (g, ys)) = (self.store.spine(left), self.store.spine(right));
        if xs.is_empty() || xs.len() != ys.len() || self.flex_head(left).is_some() || !self.identical(f, g) {
            return false;
        }
        // Soft arguments go last, when the others have given their metas a value.
        let mut positions: Vec<usize> = (0..xs.len()).collect();
        positions.sort_by_key(|&at| self.store.slot(f, at) == Slot::Soft);
        positions.into_iter().all(|at| crate::deep(|| self.compute_both(xs[at], ys[at], steps)))
    }

    fn compute_both(&mut self, left: Term, right: Term, steps: &mut u32) -> bool {
        if self.unify(left, right) {
            return true;
        }
        let (left, right) = (self.whnf(left), self.whnf(right));
        if [left, right].iter().all(|&side| matches!(self.store.node(side), Node::Symbol(_)))
            && [left, right].iter().all(|&side| self.store.head_role(side) != Some(Role::Constant))
        {
            return false;
        }
        if self.is_ground(left) && self.is_ground(right) {
            return self.unify_soft(left, right);
        }
        if *steps == 0 {
            return false;
        }
        *steps -= 1;
        if self.attempt(|cx| cx.compute_arguments(left, right, steps).then_some(())).is_some() {
            return true;
        }
        // The side with metas goes first, so that they take the other side as the user wrote it.
        let (open, other) = if self.is_ground(left) { (right, left) } else { (left, right) };
        match self.step(open) {
            Some(open) => self.compute_both(open, other, steps),
            None => self.step(other).is_some_and(|other| self.compute_both(open, other, steps)),
        }
    }

    /// An instance of `class`, whose search gives values to the metas from `first_meta` on. It has no others.
    pub(crate) fn infer(&mut self, class: Term, first_meta: usize) -> Option<Term> {
        let outputs = self.open_metas(class);
        outputs.iter().all(|meta| meta.0 as usize >= first_meta).then_some(())?;
        self.search_outputs(&outputs, class)
    }

    /// Like [`Context::infer`], for a class that is no proposition too.
    pub(crate) fn infer_any(&mut self, class: Term) -> Option<Term> {
        let (instance, truth) = (self.fresh_meta("instance".into(), class), self.store.named(coq::True));
        let mut outputs = self.open_metas(class);
        outputs.extend(self.flex_head(instance));
        outputs.sort_unstable();
        outputs.iter().all(|&meta| !self.meta(meta).is_evar).then_some(())?;
        self.search_outputs(&outputs, truth).map(|_| self.resolve(instance))
    }

    /// Values of the unassigned `outputs` for which `class` has an instance, and that instance.
    pub(crate) fn search_outputs(&mut self, outputs: &[Meta], class: Term) -> Option<Term> {
        let statement = self.finds(outputs, class);
        let proof = self.delegate(Method::Instance, statement)?;
        self.found(outputs, proof)
    }

    /// Like [`Context::search_outputs`], for any values of the other metas of `class`.
    pub(crate) fn instance(&mut self, outputs: &[Meta], class: Term) -> Option<Term> {
        let statement = self.finds(outputs, class);
        let (locals, metas, closed) = self.close_over(statement, Self::product, true);
        let proof = self.ask(Question::Prove(Method::Instance, locals.len() as u32, closed))?;
        let proof = self.store.app(proof, &locals);
        let proof = self.head_reduce(proof);
        let proof = self.store.replace(proof, &metas);
        self.found(outputs, proof)
    }

    fn finds(&mut self, outputs: &[Meta], class: Term) -> Term {
        let mark = self.mark();
        let locals: Vec<Term> = outputs.iter().map(|&meta| self.generalise_meta(meta)).collect();
        let mut statement = class;
        for &local in locals.iter().rev() {
            let arguments = [self.binder_type(local), self.lambda(&[local], statement)];
            statement = self.store.call(coq::Logic::Finds, &arguments);
        }
        self.undo(mark);
        statement
    }

    fn found(&mut self, outputs: &[Meta], mut proof: Term) -> Option<Term> {
        for &meta in outputs {
            proof = self.head_reduce(proof);
            let [_, _, value, rest] = self.store.as_call(proof, coq::Logic::found)?;
            self.assign(meta, value).then_some(())?;
            proof = rest;
        }
        Some(proof)
    }

    /// Any value for an unassigned meta, from the locals that it may mention.
    pub(crate) fn inhabitant(&mut self, meta: Meta) -> Option<Term> {
        let (ty, level) = (self.resolve(self.meta(meta).ty), self.meta(meta).level as usize);
        let is_class = self.store.head_role(ty) == Some(Role::Class);
        let hidden = self.scope.split_off(level.min(self.scope.len()));
        let value = self.delegate(if is_class { Method::Instance } else { Method::Inhabitant }, ty);
        self.scope.extend(hidden);
        value
    }
}
