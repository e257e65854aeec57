//! Instantiating lemmas with fresh metas, and using the laws of a logic.

use crate::laws::{self, Record};
use crate::{Category, Class, Context, Law, Lemma, Meta, Method, Node, Role, Term, Terms, coq};
use smallvec::SmallVec;

/// A lemma applied to fresh metas.
#[derive(Clone, Debug)]
pub struct Instance {
    /// The index of its first meta, for [`Context::matching`].
    pub first_meta: usize,
    pub proof: Term,
    pub conclusion: Term,
    /// The metas that stand for its variables.
    pub variables: Vec<Term>,
    /// The metas that stand for proofs of its premises, each with the premise.
    pub premises: Vec<(Term, Term)>,
}

impl Context<'_> {
    pub fn specialise(&mut self, lemma: &Lemma) -> Instance {
        let renewed = self.renew(lemma);
        self.specialise_with(renewed.as_ref().unwrap_or(lemma), &[])
    }

    /// Like [`Context::specialise`], for a lemma whose last argument is to be matched with `subject`. If the two
    /// match to the letter, the variables get their values at once, which spares most metas.
    pub fn specialise_for(&mut self, lemma: &Lemma, subject: Term) -> Instance {
        let (mut conclusion, mut known) = (lemma.statement, SmallVec::<[Option<Term>; 8]>::new());
        let mut is_dependent = SmallVec::<[bool; 8]>::new();
        while let Node::Product(_, ty, body) = *self.store.node(conclusion) {
            known.push(None);
            is_dependent.push(self.store.summary(ty).loose > 0);
            conclusion = body;
        }
        let pattern = self.store.arguments(conclusion).last().copied();
        let is_matched = pattern.is_some_and(|pattern| self.store.match_literally(pattern, subject, &mut known));
        // A value's type may determine an earlier variable, or be wrong, which only unification finds out.
        let first_open = known.iter().position(Option::is_none).unwrap_or(known.len());
        let is_typed =
            !self.retry.checks_types && !(first_open..known.len()).any(|at| is_dependent[at] && known[at].is_some());
        self.specialise_with(lemma, if is_matched && is_typed { &known } else { &[] })
    }

    /// `known` has the values of some leading variables.
    fn specialise_with(&mut self, lemma: &Lemma, known: &[Option<Term>]) -> Instance {
        let first_meta = self.metas.len();
        let (mut variables, mut premises, mut arguments, mut values) = (vec![], vec![], Terms::new(), Terms::new());
        let mut rest = lemma.statement;
        loop {
            match self.store.node(rest).clone() {
                Node::Product(name, ty, body) => {
                    let ty = self.store.instantiate(ty, &values);
                    let given = known.get(values.len()).copied().flatten();
                    let value = given.unwrap_or_else(|| self.fresh_meta(name, ty));
                    if self.store.head_role(ty) == Some(Role::Datatype) || self.store.uses_binder(body) {
                        variables.extend(given.is_none().then_some(value));
                    } else {
                        premises.push((value, ty));
                    }
                    arguments.push(value);
                    values.push(value);
                    rest = body;
                }
                Node::Let(_, value, _, body) => {
                    values.push(self.store.instantiate(value, &values));
                    rest = body;
                }
                _ => break,
            }
        }
        let conclusion = self.store.instantiate(rest, &values);
        let proof = self.store.app(lemma.proof, &arguments);
        Instance { first_meta, proof, conclusion: self.head_reduce(conclusion), variables, premises }
    }

    /// Gives the meta `target` its value with no check, as for the proof of a premise.
    pub fn fill(&mut self, target: Term, value: Term) {
        let target = self.head_reduce(target);
        if let Node::Meta(meta) = *self.store.node(target) {
            self.change(meta).value = Some(value);
        }
    }

    /// The variables and premises that have no value yet, in the lemma's order.
    fn unassigned(&self, instance: &Instance) -> Vec<(Term, Meta)> {
        let terms = instance.variables.iter().copied().chain(instance.premises.iter().map(|premise| premise.0));
        let mut metas: Vec<_> = terms.filter_map(|term| Some((term, self.flex_head(term)?))).collect();
        metas.retain(|&(_, meta)| self.meta(meta).value.is_none());
        metas.sort_unstable();
        metas
    }

    /// Finds the variables and premises that matching left open, by type-class search.
    pub fn complete(&mut self, instance: &Instance) -> Option<()> {
        let open = self.unassigned(instance);
        if open.is_empty() || self.is_sketching {
            return Some(());
        }
        let in_turn = self.attempt(|cx| {
            open.iter().try_for_each(|&(term, meta)| {
                let ty = cx.meta(meta).ty;
                let value = cx.declared_condition(ty).or_else(|| cx.delegate(Method::Instance, ty))?;
                cx.fill(term, value);
                Some(())
            })
        });
        // A later premise may be what determines an earlier variable.
        in_turn.or_else(|| {
            let (metas, truth): (Vec<Meta>, _) =
                (open.iter().map(|open| open.1).collect(), self.store.named(coq::True));
            (metas.len() > 1).then(|| self.attempt(|cx| cx.search_outputs(&metas, truth)))?.map(drop)
        })
    }

    /// A proof of a law's premise by an instance of `SepCondition` that has no premise itself. It spares a question.
    fn declared_condition(&mut self, premise: Term) -> Option<Term> {
        let (lemmas, known) = (self.lemmas(Category::Law(Class::Condition), Some(premise)), laws::Condition::AT.fact);
        let is_complete = |cx: &mut Self, instance: &Instance| cx.unassigned(instance).is_empty().then_some(());
        lemmas.iter().find_map(|lemma| Some(self.match_law(lemma, &[(known, premise)], is_complete)?.proof))
    }

    /// Opens a local for each variable and premise that is still open.
    pub fn generalise(&mut self, instance: &Instance) {
        for (_, meta) in self.unassigned(instance) {
            self.generalise_meta(meta);
        }
    }

    /// Uses `lemma` as a law whose arguments at the `known` positions are as given. Assigns no older meta.
    pub fn apply_law(&mut self, lemma: &Lemma, known: &[(usize, Term)]) -> Option<Law> {
        self.match_law(lemma, known, Self::complete)
    }

    /// Like [`Context::apply_law`], but only premises are searched for, in order. Each gives values to the variables
    /// that it is the first to mention, which `may_infer` must allow.
    pub(crate) fn infer_law(&mut self, lemma: &Lemma, known: &[(usize, Term)], may_infer: bool) -> Option<Law> {
        self.match_law(lemma, known, |cx, instance| {
            for (term, meta) in cx.unassigned(instance) {
                let (ty, is_open) = (cx.meta(meta).ty, cx.meta(meta).value.is_none());
                let is_premise = instance.premises.iter().any(|premise| premise.0 == term);
                if is_open && (is_premise || cx.store.head_role(ty) == Some(Role::Class)) {
                    let mut outputs = cx.open_metas(ty);
                    outputs.retain(|output| output.0 as usize >= instance.first_meta);
                    outputs.sort_unstable();
                    (may_infer || outputs.is_empty()).then_some(())?;
                    let proof = cx.declared_condition(ty).or_else(|| cx.instance(&outputs, ty))?;
                    cx.fill(term, proof);
                }
            }
            cx.unassigned(instance).is_empty().then_some(())
        })
    }

    /// The premises that `lemma` would have as a law that agrees with `known`.
    pub(crate) fn premises_of_law(&mut self, lemma: &Lemma, known: &[(usize, Term)]) -> Vec<Term> {
        let mut premises = Vec::new();
        self.match_law(lemma, known, |cx, instance| {
            premises.extend(instance.premises.iter().map(|&(_, premise)| cx.resolve(premise)));
            None
        });
        premises
    }

    fn match_law(
        &mut self,
        lemma: &Lemma,
        known: &[(usize, Term)],
        complete: impl FnOnce(&mut Self, &Instance) -> Option<()>,
    ) -> Option<Law> {
        let patterns = self.store.arguments(self.store.conclusion(lemma.statement));
        let clashes = |&(at, value): &(usize, Term)| {
            patterns.get(at).is_some_and(|&pattern| self.arguments_clash(pattern, value, |_| true))
        };
        if known.iter().any(clashes) {
            return None;
        }
        self.attempt(|cx| {
            let instance = cx.specialise(lemma);
            let arguments = cx.store.spine(instance.conclusion).1;
            let patterns: Vec<Term> = known.iter().map(|&(at, _)| arguments.get(at).copied()).collect::<Option<_>>()?;
            let values: Vec<Term> = known.iter().map(|&(_, value)| value).collect();
            cx.matching(instance.first_meta, |cx| cx.unify_all(&patterns, &values)).then_some(())?;
            complete(cx, &instance)?;
            let arguments = arguments.iter().map(|&argument| cx.resolve(argument)).collect();
            Some(Law { arguments, proof: cx.resolve(instance.proof) })
        })
    }

    /// The first law of `class` about `subject` that also agrees with `known`.
    pub fn find_law(&mut self, class: Class, subject: Term, known: &[(usize, Term)]) -> Option<Law> {
        let (filed, general) =
            (self.lemmas(Category::Law(class), Some(subject)), self.lemmas(Category::Law(class), None));
        if filed.is_empty() && general.is_empty() {
            return None;
        }
        let known = [known, &[(class.signature().1, subject)]].concat();
        filed.iter().chain(general.iter()).find_map(|lemma| self.apply_law(lemma, &known))
    }

    /// A field of the law's class, applied to further arguments.
    pub fn use_law(&mut self, law: &Law, field: &str, arguments: &[Term]) -> Term {
        self.store.call(field, &[&law.arguments[..], &[law.proof], arguments].concat())
    }
}
