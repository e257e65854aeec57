//! Lemmas read as rules `left ⊢ right`, and the shapes that a hint may have.

use crate::{Class, Context, HintKind, Instance, Lemma, Logic, Node, Role, Shelf, Term, View};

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
            let law = cx.lemmas(Shelf::Law(Class::Equiv), Some(relation)).iter().find_map(|law| {
                let law = cx.apply_law(law, &[(1, self.entails)])?;
                cx.matching(instance.first_meta, |cx| cx.unify(relation, law.arguments[2])).then_some(law)
            })?;
            let (field, sides) = match reading {
                Reading::AsWritten => ("Logic.sep_equiv_left", [left, right]),
                Reading::Reversed => ("Logic.sep_equiv_right", [right, left]),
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
        Some((Rule { instance, left, right, proof }, cx.store.as_call::<0>(lossless, "true").is_some()))
    }
}

/// Bounds the restatements of one statement, in case a user's instances of `SepGoal` go in a circle.
pub(crate) const RESTATEMENTS: usize = 4096;

/// Restates a lemma's conclusion for as long as `SepGoal` allows, which moves wands to the left.
fn curried(cx: &mut Context, instance: &mut Instance) -> (Term, Term) {
    let (mut statement, mut proof) = (instance.conclusion, instance.proof);
    for _ in 0..RESTATEMENTS {
        let Some(law) = cx.find_law(Class::Goal, statement, &[]) else { break };
        (statement, proof) = (law.arguments[1], cx.use_law(&law, "Logic.sep_goal_elim", &[proof]));
        if let Node::Product(..) = cx.store.node(statement) {
            let inner = cx.specialise(&Lemma { name: "".into(), proof, statement });
            instance.variables.extend(inner.variables);
            instance.premises.extend(inner.premises);
            (statement, proof) = (inner.conclusion, inner.proof);
        }
    }
    (statement, proof)
}

/// The heads of the atoms that a hint matches, for each of its usable readings.
pub fn triggers(cx: &mut Context, kind: HintKind, lemma: &Lemma) -> Result<Vec<Vec<Term>>, Malformed> {
    // A hint may be stated without the instances that its logic needs, since the goal will have them.
    let was_sketching = std::mem::replace(&mut cx.is_sketching, true);
    let heads = sketch(cx, kind, lemma);
    cx.is_sketching = was_sketching;
    heads
}

fn sketch(cx: &mut Context, kind: HintKind, lemma: &Lemma) -> Result<Vec<Vec<Term>>, Malformed> {
    if kind == HintKind::Unfold {
        return Ok(Vec::new());
    }
    let mut instance = cx.specialise(lemma);
    cx.generalise(&instance);
    let conclusion = cx.resolve(instance.conclusion);
    if matches!(kind, HintKind::Read | HintKind::Write) {
        return Ok(vec![vec![crate::exec::subject(cx, kind, conclusion)?]]);
    }
    let is_fixed = |cx: &Context, term: Term| {
        cx.store.head_symbol(term).is_some() && cx.store.summary(cx.store.head(term)).level == 0
    };
    if kind == HintKind::Decide {
        let runs = |premise: &(Term, Term)| {
            cx.store
                .as_call(premise.1, "eq")
                .is_some_and(|[_, _, result]| cx.store.as_call::<0>(result, "true").is_some())
        };
        return match (instance.premises.iter().any(runs), is_fixed(cx, conclusion)) {
            (false, _) => Err(Malformed::NoProcedure),
            (true, false) => Err(Malformed::NoFixedConclusion { conclusion }),
            (true, true) => Ok(vec![vec![cx.store.head(conclusion)]]),
        };
    }
    instance.conclusion = conclusion;
    let statement = curried(cx, &mut instance).0;
    cx.generalise(&instance);
    let statement = cx.resolve(statement);
    let (logic, sides) = sides(cx, statement).ok_or(Malformed::NoEntailment { conclusion })?;
    let matched: Vec<Term> = sides.iter().map(|sides| sides[usize::from(kind == HintKind::Backward)]).collect();
    let mut readings = Vec::new();
    for &side in &matched {
        let atoms = logic.atoms(cx, side);
        let heads: Vec<Term> =
            atoms.iter().filter(|&&atom| is_fixed(cx, atom)).map(|&atom| cx.store.head(atom)).collect();
        readings.extend((!heads.is_empty()).then_some(heads));
    }
    if readings.is_empty() { Err(Malformed::NothingToMatch { side: matched[0] }) } else { Ok(readings) }
}

fn sides(cx: &mut Context, statement: Term) -> Option<(Logic, Vec<[Term; 2]>)> {
    let (relation, [left, right]) = cx.store.split_last(statement)?;
    if let Some(logic) = Logic::of_relation(cx, relation) {
        return Some((logic, vec![[left, right]]));
    }
    let law = cx.find_law(Class::Equiv, relation, &[])?;
    Some((Logic::of_relation(cx, law.arguments[1])?, vec![[left, right], [right, left]]))
}

impl Rule {
    pub(crate) fn has_single_conclusion(&self, cx: &mut Context, logic: &Logic) -> bool {
        matches!(logic.view(cx, self.right), View::Atom)
    }
}
