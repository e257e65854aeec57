//! The outermost connective of an assertion, among all that its logic declares.

use crate::laws::{self, Record};
use crate::{Class, Context, Law, Logic, Shelf, Term, View, coq};

/// Each has its law and its operands. That of a quantifier is its predicate.
#[derive(Clone, Debug)]
pub enum Connective {
    Emp,
    Star(Term, Term),
    Exists(Law, Term),
    Pure(Law),
    Top(Law),
    Wand(Law, Term, Term),
    Forall(Law, Term),
    And(Law, Term, Term),
    Or(Law, Term, Term),
    /// A modality that the hypotheses go under too, such as `▷` or `□`.
    Monoidal(Law, Term),
    /// A modality that the hypotheses stay outside of, such as `|==>`.
    Update(Law, Term),
    /// An assertion with a meta at its head.
    Unknown,
    Atom,
}

impl Logic {
    pub(crate) fn connective(&self, cx: &mut Context, term: Term) -> Connective {
        let term = cx.expose(term);
        let connective = match self.view(cx, term) {
            View::Emp => Some(Connective::Emp),
            View::Top(law) => Some(Connective::Top(law)),
            View::Pure { law, .. } => Some(Connective::Pure(law)),
            View::Star => cx.store.split_last(term).map(|(_, [left, right])| Connective::Star(left, right)),
            View::Exists => self.operator(cx, Class::Exists, term).map(|(law, [body])| Connective::Exists(law, body)),
            View::Atom if cx.flex_head(term).is_some() => Some(Connective::Unknown),
            View::Atom => self.other_connective(cx, term),
        };
        connective.unwrap_or(Connective::Atom)
    }

    pub(crate) fn other_connective(&self, cx: &mut Context, term: Term) -> Option<Connective> {
        type Binary = fn(Law, Term, Term) -> Connective;
        type Unary = fn(Law, Term) -> Connective;
        const BINARY: [(Class, Binary); 3] =
            [(Class::Wand, Connective::Wand), (Class::And, Connective::And), (Class::Or, Connective::Or)];
        const UNARY: [(Class, Unary); 3] = [
            (Class::Forall, Connective::Forall),
            (Class::Monoidal, Connective::Monoidal),
            (Class::Modality, Connective::Update),
        ];
        let binary = BINARY.iter().find_map(|&(class, make)| {
            self.operator(cx, class, term).map(|(law, [left, right])| make(law, left, right))
        });
        binary.or_else(|| {
            UNARY.iter().find_map(|&(class, make)| self.operator(cx, class, term).map(|(law, [body])| make(law, body)))
        })
    }

    /// The law of `class` about what `term` applies to its last `N` arguments, and those.
    pub(crate) fn operator<const N: usize>(
        &self,
        cx: &mut Context,
        class: Class,
        term: Term,
    ) -> Option<(Law, [Term; N])> {
        let term = cx.expose(term);
        [Some(term), None].into_iter().any(|head| !cx.lemmas(Shelf::Law(class), head).is_empty()).then_some(())?;
        let (operator, operands) = cx.store.split_last(term)?;
        Some((self.law(cx, class, operator)?, operands))
    }

    /// The law by which `assertion` gives itself twice.
    pub(crate) fn duplication(&self, cx: &mut Context, assertion: Term) -> Option<Law> {
        let at = laws::Copy::AT;
        cx.find_law(Class::Copy, assertion, &[(at.entails, self.entails), (at.copy, assertion)])
    }

    /// `left ⊢ right` from `left ⊢ middle` and `middle ⊢ right`.
    pub(crate) fn transitivity(&self, cx: &mut Context, [left, middle, right]: [Term; 3], proofs: [Term; 2]) -> Term {
        self.call(cx, coq::Logic::sep_trans, &[left, middle, right, proofs[0], proofs[1]])
    }
}
