//! Turns combinations of claims into applications of `Arithmetic.check_correct` and `Modular.check_correct`.

use super::reader::Shape;
use super::system::{Kind, Source};
use super::{Combination, Comparison, Linear, Operation, Relation, Sort, WordType, integer, integer_sum};
use crate::prover::Prover;
use crate::prover::evidence::{computed, equation};
use crate::{Context, Store, Term, coq, deep};
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The atoms of one certificate, in order of appearance.
type Atoms = Vec<(Term, Sort)>;

/// The atoms as the checker for equations between words of this type takes them, or else the other.
fn environment(store: &mut Store, atoms: &Atoms, word: Option<WordType>) -> Term {
    let (none, numbers) = match word {
        Some(_) => (coq::Modular::NoAtom, [coq::Modular::NatAtom, coq::Modular::NAtom, coq::Modular::ZAtom]),
        None => (coq::Arithmetic::NoAtom, [coq::Arithmetic::NatAtom, coq::Arithmetic::NAtom, coq::Arithmetic::ZAtom]),
    };
    let ty = word.map(|word| word.ty(store));
    atoms.iter().rev().fold(store.call(none, ty.as_slice()), |env, &(atom, sort)| {
        let constructor = if let Sort::Word(_) = sort { coq::Modular::WordAtom } else { sort.pick(numbers) };
        store.call(constructor, &[ty.as_slice(), &[atom, env]].concat())
    })
}

impl Prover {
    /// Proves `left = right` from a combination that sums to their difference.
    pub(in crate::prover) fn certify_equal(
        &mut self,
        cx: &mut Context,
        (left, right): (Term, Term),
        why: &Combination,
    ) -> Option<Term> {
        let goal = Comparison::new(self.system.sort_of(left), Relation::Equal, left, right);
        self.certify(cx, goal, why, &BigInt::one())
    }

    /// Proves `False` from one of the system's absurd claims.
    pub(in crate::prover) fn certify_absurd(&mut self, cx: &mut Context, claim: usize) -> Option<Term> {
        let (comparison, proof) = self.certify_claim(cx, claim)?;
        let Sort::Word(word) = comparison.sort else {
            return Some(cx.store.call(coq::Arithmetic::absurd_bound, &[proof]));
        };
        let arguments =
            [integer(&mut cx.store, &self.system.claims[claim].poly.constant), computed(&mut cx.store), proof];
        Some(word.call(&mut cx.store, coq::Modular::absurd, &arguments))
    }

    fn certify_claim(&mut self, cx: &mut Context, position: usize) -> Option<(Comparison, Term)> {
        let claim = self.system.claims[position].clone();
        if let Some(proved) = claim.proved.get() {
            return Some(proved);
        }
        let proved = match claim.source {
            Source::Given(comparison, proof) => (comparison, proof),
            Source::Equal(sort, left, right) => {
                let ty = sort.ty(&mut cx.store);
                let proof = self.explain(cx, left, right)?.proof(&mut cx.store, ty, left);
                (Comparison::new(sort, Relation::Equal, left, right), proof)
            }
            Source::Range(atom) => {
                let sort = self.system.sort_of(atom);
                let lemma = if sort == Sort::Nat { coq::Arithmetic::nat_range } else { coq::Arithmetic::N_range };
                let (zero, number) = (cx.store.named(coq::Z0), sort.to_integer(&mut cx.store, atom));
                (Comparison::new(Sort::Z, Relation::AtMost, zero, number), cx.store.call(lemma, &[atom]))
            }
            Source::Derived(ref why, ref divisor) => {
                let goal = self.state(&mut cx.store, claim.kind, &claim.poly);
                (goal, deep(|| self.certify(cx, goal, why, divisor))?)
            }
        };
        claim.proved.set(Some(proved));
        Some(proved)
    }

    /// A comparison that claims this of `poly`.
    fn state(&self, store: &mut Store, kind: Kind, poly: &Linear<Term>) -> Comparison {
        let sort_of = |atom| self.system.sort_of(atom);
        let zero = store.named(coq::Z0);
        match kind {
            Kind::Zero => Comparison::new(Sort::Z, Relation::Equal, integer_sum(store, poly, sort_of), zero),
            Kind::NotNegative => Comparison::new(Sort::Z, Relation::AtMost, zero, integer_sum(store, poly, sort_of)),
            Kind::Multiple(word) => {
                let sort = Sort::Word(word);
                let (words, terms): (Vec<_>, _) = poly.terms.iter().cloned().partition(|t| sort_of(t.0) == sort);
                let integers = integer_sum(store, &Linear { constant: poly.constant.clone(), terms }, sort_of);
                let mut sum = word.apply(store, Operation::OfZ, &[integers]);
                for (atom, coefficient) in words {
                    let factor = integer(store, &coefficient);
                    let factor = word.apply(store, Operation::OfZ, &[factor]);
                    let summand = word.apply(store, Operation::Mul, &[factor, atom]);
                    sum = word.apply(store, Operation::Add, &[sum, summand]);
                }
                Comparison::new(sort, Relation::Equal, sum, word.apply(store, Operation::OfZ, &[zero]))
            }
        }
    }

    /// Gives nothing where the checker would refuse, as when a statement is too large to be read back.
    fn certify(&mut self, cx: &mut Context, goal: Comparison, why: &Combination, scale: &BigInt) -> Option<Term> {
        let word = if let Sort::Word(word) = goal.sort { Some(word) } else { None };
        let [none, exact] = match word {
            Some(_) => [coq::Modular::NoPremise, coq::Modular::Exact],
            None => [coq::Arithmetic::NoPremise, coq::Arithmetic::Premise],
        };
        let mut atoms = Atoms::new();
        let (formula, poly) = self.quote_formula(cx, goal, &mut atoms);
        let (mut rest, mut premises, mut proofs) = (poly.times(scale), cx.store.named(none), Vec::new());
        for (claim, factor) in &why.terms {
            let (comparison, proof) = self.certify_claim(cx, *claim)?;
            let (formula, poly) = self.quote_formula(cx, comparison, &mut atoms);
            rest = rest.plus(&-factor, &poly);
            let constructor = if let Sort::Word(_) = comparison.sort { coq::Modular::Congruent } else { exact };
            let arguments = [&[integer(&mut cx.store, factor)], &formula[..], &[premises]].concat();
            premises = cx.store.call(constructor, &arguments);
            proofs.insert(0, proof);
        }
        let (is_negligible, statement) = match goal.relation {
            Relation::Equal => {
                let ty = goal.sort.ty(&mut cx.store);
                (Kind::of_equation(goal.sort).tidy(rest).is_zero(), equation(&mut cx.store, ty, goal.left, goal.right))
            }
            _ => (
                rest.as_constant().is_some_and(|gap| (gap + scale).is_positive()),
                cx.store.call(coq::Z::le, &[goal.left, goal.right]),
            ),
        };
        let store = &mut cx.store;
        let (env, computed) = (environment(store, &atoms, word), computed(store));
        let proof = match word {
            Some(word) => {
                let is_fixed = store.named(if word.bits.is_some() { coq::true_ } else { coq::false_ });
                let arguments = [&[is_fixed, env, premises], &formula[..], &[computed], &proofs].concat();
                word.call(store, coq::Modular::check_correct, &arguments)
            }
            None => {
                let arguments = [&[env, premises, integer(store, scale)], &formula[..], &[computed], &proofs].concat();
                store.call(coq::Arithmetic::check_correct, &arguments)
            }
        };
        is_negligible.then(|| store.call(coq::Arithmetic::stated, &[statement, proof]))
    }

    /// An `Arithmetic.formula`, or the two sides of an equation between words.
    fn quote_formula(
        &mut self,
        cx: &mut Context,
        comparison: Comparison,
        atoms: &mut Atoms,
    ) -> (Vec<Term>, Linear<Term>) {
        let Comparison { sort, relation, negated, left, right } = comparison;
        let (a, b) = (self.quote(cx, left, sort, atoms), self.quote(cx, right, sort, atoms));
        let formula = if let Sort::Word(_) = sort {
            vec![a, b]
        } else {
            let arguments = [sort.code(&mut cx.store), relation.code(&mut cx.store), a, b];
            vec![cx.store.call(if negated { coq::Arithmetic::IsNot } else { coq::Arithmetic::Is }, &arguments)]
        };
        let (left, right) = (self.reader.read(cx, left, sort), self.reader.read(cx, right, sort));
        (formula, comparison.claim(&left.linear, &right.linear))
    }

    fn quote(&mut self, cx: &mut Context, term: Term, sort: Sort, atoms: &mut Atoms) -> Term {
        let reading = self.reader.read(cx, term, sort);
        let code = reading.sort.code(&mut cx.store);
        match reading.shape {
            Shape::Atom => {
                let position = atoms.iter().position(|atom| atom.0 == reading.term).unwrap_or_else(|| {
                    atoms.push((reading.term, reading.sort));
                    atoms.len() - 1
                });
                let position = (0..position).fold(cx.store.named(coq::O), |number, _| cx.store.call(coq::S, &[number]));
                match reading.sort {
                    Sort::Word(_) => cx.store.call(coq::Modular::Atom, &[position]),
                    _ => cx.store.call(coq::Arithmetic::Atom, &[code, position]),
                }
            }
            Shape::Literal => cx.store.call(coq::Arithmetic::Literal, &[code, reading.term]),
            Shape::Digits(digits) => cx.store.call(coq::Arithmetic::Digits, &[digits]),
            Shape::Apply { constructor, takes_sort, ref operands } => {
                let mut arguments = Vec::from_iter(takes_sort.then_some(code));
                arguments.extend(operands.iter().map(|&operand| deep(|| self.quote(cx, operand, sort, atoms))));
                cx.store.call(constructor, &arguments)
            }
        }
    }
}
