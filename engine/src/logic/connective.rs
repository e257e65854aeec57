//! The outermost connective of an assertion, among all that its logic declares.

use crate::laws::{self, Record};
use crate::{Category, Class, Context, Law, Logic, Spread, Term, View, coq};

/// Each has its law and its operands. That of a quantifier is its predicate.
#[derive(Clone, Debug)]
pub enum Connective {
    Emp,
    Star(Term, Term),
    Exists(Law, Term),
    Pure(Law),
    Top(Law),
    /// A top element for what meets a condition.
    TopWhen(Law),
    List(Spread),
    /// What follows from each of a family of assertions, as a wand between postconditions does.
    Each(Law),
    Wand(Law, Term, Term),
    Forall(Law, Term),
    And(Law, Term, Term),
    Or(Law, Term, Term),
    /// A modality that the hypotheses go under too, such as `▷` or `□`.
    Monoidal(Law, Term),
    /// A modality that the hypotheses stay outside of, such as `|==>`.
    Update(Law, Term),
    /// An assertion with a meta at its head, or for its list.
    Unknown,
    Atom,
}

impl Connective {
    pub(crate) fn is_modality(&self) -> bool {
        matches!(self, Connective::Monoidal(..) | Connective::Update(..))
    }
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
            View::List(spread) => Some(Connective::List(spread)),
            View::Atom if self.unknown(cx, term).is_some() => Some(Connective::Unknown),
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
        binary
            .or_else(|| {
                UNARY
                    .iter()
                    .find_map(|&(class, make)| self.operator(cx, class, term).map(|(law, [body])| make(law, body)))
            })
            .or_else(|| self.law(cx, Class::Each, term).map(Connective::Each))
            .or_else(|| self.law(cx, Class::TopWhen, term).map(Connective::TopWhen))
    }

    /// The law of `class` about what `term` applies to its last `N` arguments, and those.
    pub(crate) fn operator<const N: usize>(
        &self,
        cx: &mut Context,
        class: Class,
        term: Term,
    ) -> Option<(Law, [Term; N])> {
        let term = cx.expose(term);
        [Some(term), None].into_iter().any(|head| !cx.lemmas(Category::Law(class), head).is_empty()).then_some(())?;
        let (operator, operands) = cx.store.split_last(term)?;
        Some((self.law(cx, class, operator)?, operands))
    }

    /// The law by which `assertion` gives itself twice.
    pub(crate) fn duplication(&self, cx: &mut Context, assertion: Term) -> Option<Law> {
        let at = laws::Copy::AT;
        cx.find_law(Class::Copy, assertion, &[(at.entails, self.entails), (at.copy, assertion)])
    }

    /// The star of some parts entails a conditional top element, given that each does.
    pub(crate) fn join_tops(&self, cx: &mut Context, law: &Law, parts: &[(Term, Term)]) -> Term {
        let top = laws::TopWhen::of(law).top;
        let joined = parts.iter().copied().rev().reduce(|(rest, others), (part, proof)| {
            let (whole, tops) = (self.make_star(cx, part, rest), self.make_star(cx, top, top));
            let both = self.call(cx, coq::Rules::on_both, &[part, top, rest, top, proof, others]);
            let join = cx.use_law(law, coq::Connectives::sep_top_join, &[]);
            (whole, self.transitivity(cx, [whole, tops, top], [both, join]))
        });
        joined.map_or_else(|| cx.use_law(law, coq::Connectives::sep_top_unit, &[]), |(_, proof)| proof)
    }

    /// `left ⊢ right` from `left ⊢ middle` and `middle ⊢ right`.
    pub(crate) fn transitivity(&self, cx: &mut Context, [left, middle, right]: [Term; 3], proofs: [Term; 2]) -> Term {
        self.call(cx, coq::Logic::sep_trans, &[left, middle, right, proofs[0], proofs[1]])
    }
}
