//! Memory evaluators: the lemmas of `Sep Hint Read` and `Sep Hint Write`, applied to one atom.

use super::code::Width;
use super::offset::guess_index;
use crate::prover::{Effort, Equal, Prover};
use crate::verdict::Doubt;
use crate::{Category, Context, HintKind, Instance, Lemma, Logic, Malformed, Node, Term, View, coq, deep};

/// How many evaluators may pass one access on to each other.
const DELEGATIONS: u32 = 1024;
/// How many unproved side conditions an error shows.
const DOUBTS: usize = 4;

/// A load, or a store of `stored`, which has the access's width.
#[derive(Clone, Copy)]
pub struct Access {
    pub width: Width,
    pub address: Term,
    pub stored: Option<Term>,
}

impl Access {
    fn predicate(self) -> &'static str {
        match (self.stored, self.width) {
            (None, Width::Word) => coq::Access::reads,
            (None, Width::Byte) => coq::Access::reads_byte,
            (Some(_), Width::Word) => coq::Access::writes,
            (Some(_), Width::Byte) => coq::Access::writes_byte,
        }
    }

    fn kind(self) -> HintKind {
        if self.stored.is_some() { HintKind::Write } else { HintKind::Read }
    }

    /// Reads `atom ⊢ reads a v` or the like, as the atom, the access and its result.
    fn stated_by(cx: &mut Context, statement: Term) -> Option<(Term, Access, Term)> {
        let (_, [atom, claim]) = cx.store.split_last(statement)?;
        let claim = cx.head_reduce(claim);
        let (address, stored, result) = match *cx.store.spine(claim).1 {
            [address, result] => (address, None, result),
            [address, stored, result] => (address, Some(stored), result),
            _ => return None,
        };
        let family = &cx.store.head_info(claim)?.family;
        let mut accesses = [Width::Word, Width::Byte].map(|width| Access { width, address, stored }).into_iter();
        Some((atom, accesses.find(|access| access.predicate() == &**family)?, result))
    }

    fn claim(self, cx: &mut Context, result: Term) -> Term {
        let arguments: Vec<Term> = [self.address].into_iter().chain(self.stored).chain([result]).collect();
        cx.store.call(self.predicate(), &arguments)
    }
}

/// The head of the atom that an evaluator is about, or why the lemma is no evaluator.
pub fn subject(cx: &mut Context, kind: HintKind, conclusion: Term) -> Result<Term, Malformed> {
    let relation = cx.store.split_last::<2>(conclusion).map(|split| split.0);
    let logic = relation.and_then(|relation| Logic::of_relation(cx, relation));
    let stated = Access::stated_by(cx, conclusion).filter(|stated| stated.1.kind() == kind);
    let (Some(logic), Some((side, ..))) = (logic, stated) else { return Err(Malformed::NoAccess { conclusion }) };
    let head = cx.store.head(side);
    let is_fixed = cx.store.head_symbol(head).is_some() && cx.store.summary(head).level == 0;
    if is_fixed && matches!(logic.view(cx, side), View::Atom) {
        Ok(head)
    } else {
        Err(Malformed::NoSingleAtom { side })
    }
}

/// Why an atom allows an access.
pub struct Evaluation {
    pub evaluator: Lemma,
    /// The value that is read, or what the atom becomes by the write.
    pub result: Term,
    pub proof: Term,
}

pub struct Evaluator<'e, 'a> {
    pub cx: &'e mut Context<'a>,
    pub prover: &'e mut Prover,
    pub logic: Logic,
    pub effort: Effort,
    pub doubts: &'e mut Vec<Doubt>,
}

impl Evaluator<'_, '_> {
    pub fn evaluate(&mut self, atom: Term, access: Access) -> Option<Evaluation> {
        self.delegated(atom, access, 0)
    }

    fn delegated(&mut self, atom: Term, access: Access, depth: u32) -> Option<Evaluation> {
        if depth > 0 && (depth > DELEGATIONS || !self.cx.spend(1)) {
            return None;
        }
        self.cx.lemmas(Category::Hint(access.kind()), Some(atom)).iter().find_map(|lemma| {
            let mark = self.cx.mark();
            let evaluation = self.apply(lemma, atom, access, depth);
            // The result is resolved, so nothing needs the lemma's metas any more.
            self.cx.undo(mark);
            evaluation
        })
    }

    fn apply(&mut self, lemma: &Lemma, atom: Term, access: Access, depth: u32) -> Option<Evaluation> {
        let instance = self.cx.specialise(lemma);
        let (pattern, offered, result) = Access::stated_by(self.cx, instance.conclusion)?;
        let fits = offered.predicate() == access.predicate()
            && self.cx.matching(instance.first_meta, |cx| {
                cx.unify(pattern, atom) && offered.stored.zip(access.stored).is_none_or(|(a, b)| cx.unify(a, b))
            });
        fits.then_some(())?;
        let equal = self.locate(&instance, offered.address, access.address)?;
        for &(target, premise) in &instance.premises {
            let proof = self.premise(lemma, &instance, premise, depth)?;
            self.cx.fill(target, proof);
        }
        self.cx.complete(&instance)?;
        let (result, mut proof) = (self.cx.resolve(result), instance.proof);
        if let Equal::By(equation) = equal {
            let word = self.cx.store.named(coq::Word::word);
            let address = self.cx.transient("address", word);
            let claim = Access { address, ..access }.claim(self.cx, result);
            let claim = self.cx.lambda(&[address], claim);
            proof = self
                .cx
                .store
                .call(coq::Access::at_address, &[atom, claim, offered.address, access.address, equation, proof]);
        }
        Some(Evaluation { evaluator: lemma.clone(), result, proof: self.cx.resolve(proof) })
    }

    /// Makes the evaluator's address equal to the program's, by choosing its index if it has one.
    fn locate(&mut self, instance: &Instance, pattern: Term, address: Term) -> Option<Equal> {
        if self.cx.matching(instance.first_meta, |cx| cx.unify(pattern, address)) {
            return Some(Equal::Same);
        }
        let pattern = self.cx.resolve(pattern);
        let mut unknowns = self.cx.open_metas(pattern);
        unknowns.retain(|meta| meta.0 as usize >= instance.first_meta);
        if let [index] = unknowns[..] {
            let index = self.cx.store.make(Node::Meta(index));
            let value = guess_index(self.cx, self.prover, pattern, index, address)?;
            self.cx.unify(index, value).then_some(())?;
        }
        let (pattern, prover, effort) = (self.cx.resolve(pattern), &mut *self.prover, self.effort);
        self.cx.matching(instance.first_meta, |cx| prover.equate(cx, pattern, address, effort))
    }

    fn premise(&mut self, lemma: &Lemma, instance: &Instance, premise: Term, depth: u32) -> Option<Term> {
        let premise = self.cx.resolve(premise);
        if let Some((atom, access, result)) = Access::stated_by(self.cx, premise)
            && self.cx.store.head(premise) == self.cx.store.head(self.logic.entails)
        {
            let inner = deep(|| self.delegated(atom, access, depth + 1))?;
            return self.cx.matching(instance.first_meta, |cx| cx.unify(result, inner.result)).then_some(inner.proof);
        }
        let (prover, effort) = (&mut *self.prover, self.effort);
        let proof = self.cx.matching(instance.first_meta, |cx| prover.prove(cx, premise, effort));
        let doubt = Doubt { evaluator: lemma.name.clone(), condition: premise };
        if proof.is_none() && self.doubts.len() < DOUBTS && self.cx.is_public(premise) && !self.doubts.contains(&doubt)
        {
            self.doubts.push(doubt);
        }
        proof
    }
}
