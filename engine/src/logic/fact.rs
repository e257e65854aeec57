//! Entailments that give back some of their atoms, or all of them and a pure fact.

use super::{Connective, Malformed};
use crate::laws::{self, Record};
use crate::{Category, Class, Context, Law, Logic, Term, coq};

/// How `left ⊢ right` yields facts and leaves `left` as it is.
pub enum FactForm {
    /// `right` has the atoms of `left`.
    GivenBack,
    /// By an instance of `SepObserve` for `right`.
    Kept(Law),
    /// `right` is `⌜False⌝`.
    Absurd(Law),
}

impl Logic {
    /// The operands of the stars at the top of `term`, resolved and without `emp`.
    pub(crate) fn operands(&self, cx: &mut Context, term: Term) -> Vec<Term> {
        let (mut operands, mut pending) = (Vec::new(), vec![term]);
        while let Some(term) = pending.pop().filter(|_| cx.admits(operands.len())) {
            match self.connective(cx, term) {
                Connective::Star(left, right) => pending.extend([right, left]),
                Connective::Emp => {}
                _ => operands.push(cx.shape(term)),
            }
        }
        operands
    }

    /// The atoms that are on both sides, and the other operands of each.
    pub(crate) fn common_atoms(&self, cx: &mut Context, sides: [Term; 2]) -> (Vec<Term>, [Vec<Term>; 2]) {
        let ([mut left, mut right], mut common) = (sides.map(|side| self.operands(cx, side)), Vec::new());
        left.retain(|&atom| {
            let at = right.iter().position(|&other| other == atom);
            let at = at.filter(|_| matches!(self.connective(cx, atom), Connective::Atom));
            common.extend(at.map(|at| right.remove(at)));
            at.is_none()
        });
        (common, [left, right])
    }

    /// The law of an assertion that is a fact and nothing else.
    pub(crate) fn bare_fact(&self, cx: &mut Context, assertion: Term) -> Option<Law> {
        let Connective::Pure(law) = self.connective(cx, assertion) else { return None };
        matches!(self.connective(cx, laws::Pure::of(&law).rest), Connective::Emp).then_some(law)
    }

    fn observation_law(&self, cx: &mut Context, proved: Term) -> Option<Law> {
        let (proved, at) = (cx.shape(proved), laws::Observe::AT);
        let known = [(at.entails, self.entails), (at.proved, proved)];
        cx.lemmas(Category::Law(Class::Observe), Some(proved)).iter().find_map(|lemma| match cx.is_sketching {
            true => cx.apply_law(lemma, &known),
            false => cx.infer_law(lemma, &known, true),
        })
    }

    pub(crate) fn fact_form(&self, cx: &mut Context, [left, right]: [Term; 2]) -> Result<FactForm, Malformed> {
        let (_, [lost, gained]) = self.common_atoms(cx, [left, right]);
        let kept = self.observation_law(cx, right).map(FactForm::Kept);
        if kept.is_none() && !gained.iter().any(|&operand| matches!(self.connective(cx, operand), Connective::Pure(_)))
        {
            return Err(Malformed::NoFact { side: right });
        }
        let is_whole = lost.is_empty() && gained.iter().all(|&operand| self.bare_fact(cx, operand).is_some());
        // A law keeps only one of the facts.
        let kept = kept.filter(|_| !is_whole || gained.len() == 1);
        let form = kept.or(is_whole.then_some(FactForm::GivenBack)).or_else(|| {
            let law = self.bare_fact(cx, right)?;
            cx.store.as_call::<0>(laws::Pure::of(&law).fact, coq::False).map(|_| FactForm::Absurd(law))
        });
        form.ok_or(Malformed::NotGivenBack { side: right })
    }
}
