//! Lemmas read as rules `left ⊢ right`.

use crate::laws::{self, Record};
use crate::{Category, Class, Context, Instance, Lemma, Logic, Node, Role, Term, View, coq};

/// A lemma, instantiated with fresh metas, as a proof of `left ⊢ right`.
#[derive(Clone, Debug)]
pub struct Rule {
    pub instance: Instance,
    pub left: Term,
    pub right: Term,
    pub proof: Term,
}

/// Which way to read an equivalence. An entailment has only the first reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    AsWritten,
    Reversed,
}

/// Why a lemma cannot be a hint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// Its conclusion is no entailment or equivalence of a known logic.
    NoEntailment { conclusion: Term },
    /// The side to be matched has no atom with a fixed head.
    NothingToMatch { side: Term },
    /// An evaluator's conclusion is no load, or no store.
    NoAccess { conclusion: Term },
    /// An evaluator's left side is not one atom with a fixed head.
    NoSingleAtom { side: Term },
    /// No premise has the form `procedure arguments = true`.
    NoProcedure,
    /// Its conclusion could be any proposition.
    NoFixedConclusion { conclusion: Term },
    /// A fact's right side has no pure assertion among its stars.
    NoFact { side: Term },
    /// A fact's right side lacks some of its atoms, in a logic that cannot keep them.
    NotGivenBack { side: Term },
    /// A specification does not conclude in a program of a language that is loaded.
    NoProgram { conclusion: Term },
}

impl Logic {
    /// Reads `lemma` in this logic, which fixes the lemma's own parameters for a logic.
    pub fn rule(&self, cx: &mut Context, lemma: &Lemma, reading: Reading) -> Option<Rule> {
        cx.attempt(|cx| {
            let mut instance = cx.specialise(lemma);
            let (statement, proof) = curried(cx, &mut instance);
            let (relation, [left, right]) = cx.store.split_last(statement)?;
            let has_open_class = |cx: &Context, instance: &Instance| {
                let open = instance.variables.iter().filter_map(|&variable| Some(cx.meta(cx.flex_head(variable)?)));
                open.filter(|meta| meta.value.is_none()).any(|meta| cx.store.head_role(meta.ty) == Some(Role::Class))
            };
            let rule = |cx: &mut Context, instance: Instance, [left, right]: [Term; 2], proof| {
                if has_open_class(cx, &instance) {
                    self.adopt_connectives(cx, statement, instance.first_meta);
                }
                Rule { instance, left, right, proof }
            };
            if cx.matching(instance.first_meta, |cx| cx.unify(relation, self.entails)) {
                return (reading == Reading::AsWritten).then(|| rule(cx, instance, [left, right], proof));
            }
            let law = cx.lemmas(Category::Law(Class::Equiv), Some(relation)).iter().find_map(|law| {
                let law = cx.apply_law(law, &[(laws::Equiv::AT.entails, self.entails)])?;
                cx.matching(instance.first_meta, |cx| cx.unify(relation, laws::Equiv::of(&law).equiv)).then_some(law)
            })?;
            let (field, sides) = match reading {
                Reading::AsWritten => (coq::Logic::sep_equiv_left, [left, right]),
                Reading::Reversed => (coq::Logic::sep_equiv_right, [right, left]),
            };
            let proof = cx.use_law(&law, field, &[left, right, proof]);
            Some(rule(cx, instance, sides, proof))
        })
    }

    /// Reads an instance of `SepForward` or `SepBackward`, and says whether it is lossless.
    pub fn built_in_rule(&self, cx: &mut Context, lemma: &Lemma, field: &str) -> Option<(Rule, bool)> {
        let instance = cx.specialise(lemma);
        let arguments = cx.store.spine(instance.conclusion).1;
        let [_, relation, lossless, left, right] = *arguments else { return None };
        cx.matching(instance.first_meta, |cx| cx.unify(relation, self.entails)).then_some(())?;
        let proof = cx.store.call(field, &[&arguments[..], &[instance.proof]].concat());
        Some((Rule { instance, left, right, proof }, cx.store.as_call::<0>(lossless, coq::true_).is_some()))
    }
}

/// Bounds the restatements of one statement, in case a user's instances of `SepGoal` go in a circle.
pub(crate) const RESTATEMENTS: usize = 4096;

/// Restates a lemma's conclusion for as long as `SepGoal` allows, which moves wands to the left.
pub(crate) fn curried(cx: &mut Context, instance: &mut Instance) -> (Term, Term) {
    let (mut statement, mut proof) = (instance.conclusion, instance.proof);
    for _ in 0..RESTATEMENTS {
        let Some(law) = cx.find_law(Class::Goal, statement, &[]) else { break };
        (statement, proof) = (laws::Goal::of(&law).entailment, cx.use_law(&law, coq::Logic::sep_goal_elim, &[proof]));
        if let Node::Product(..) = cx.store.node(statement) {
            let inner = cx.specialise(&Lemma { name: "".into(), proof, statement });
            instance.variables.extend(inner.variables);
            instance.premises.extend(inner.premises);
            (statement, proof) = (inner.conclusion, inner.proof);
        }
    }
    (statement, proof)
}

impl Rule {
    pub(crate) fn has_single_conclusion(&self, cx: &mut Context, logic: &Logic) -> bool {
        matches!(logic.view(cx, self.right), View::Atom)
    }
}
