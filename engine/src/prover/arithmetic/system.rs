//! The linear equations, kept solved, so that terms are provably equal when their values are the same.
//!
//! Equations between words hold up to the modulus, and are solved apart from the exact ones and for each type. Exact
//! equations carry over to words, never the reverse.

use super::{Comparison, Linear, Reading, Sort, WordType};
use crate::Term;
use crate::prover::undo::{Undo, UndoLists, UndoMap};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cell::Cell;
use std::rc::Rc;

/// A longer combination becomes a claim of its own, which is proved once however often it is used.
const MAX_COMBINATION: usize = 6;
const MAX_UNSOLVED: usize = 8;

/// A weighted sum of claims, by their positions.
pub type Combination = Linear<usize>;

/// What a claim says of its polynomial, as in `Arithmetic.kind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Zero,
    Multiple(WordType),
    NotNegative,
}

pub enum Source {
    Given(Comparison, Term),
    /// The graph has these two in one class.
    Equal(Sort, Term, Term),
    /// An atom of nat or N is not negative.
    Range(Term),
    /// The combination, divided by this.
    Derived(Combination, BigInt),
}

pub struct Claim {
    pub kind: Kind,
    pub poly: Linear<Term>,
    pub source: Source,
    pub proved: Cell<Option<(Comparison, Term)>>,
}

/// As an equation or bound, `why` sums to `poly`. As the value of a term, it sums to the term minus `poly`.
#[derive(Clone)]
pub struct Row {
    pub poly: Linear<Term>,
    pub why: Combination,
}

/// A fact `left <> right`, on which the search for a contradiction may split.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Apart {
    pub sort: Sort,
    pub left: Term,
    pub right: Term,
    pub proof: Term,
}

/// A change from which a new contradiction might follow.
#[derive(Clone, Copy)]
pub enum Seed {
    Bound(usize),
    Atom(Term),
    Apart(Apart),
}

#[derive(Default)]
pub struct System {
    pub numbers: UndoMap<Term, Rc<Reading>>,
    /// By the kind of equation that they follow from. Each is over the unsolved atoms only.
    values: UndoMap<(Kind, Term), Rc<Row>>,
    /// For an unsolved atom, the terms whose values have mentioned it.
    pub(super) users: UndoLists<(Kind, Term), Term>,
    /// All that have been tracked, on any branch.
    pub(super) word_types: Vec<WordType>,
    by_value: UndoMap<(Sort, Linear<Term>), Term>,
    pub(super) claims: Vec<Rc<Claim>>,
    /// By atom: inequalities, and the exact equations of `unsolved`.
    pub(super) bounds: UndoLists<Term, usize>,
    /// By atom: equations that no atom can be solved from, such as `4 * i = 4 * j` between words.
    unsolved: UndoLists<Term, usize>,
    pub(super) aparts: UndoLists<Term, Apart>,
    pub seeds: Vec<Seed>,
    /// Claims that `0 <= -1`, or that half a modulus is a multiple of it.
    pub absurdities: Vec<usize>,
    /// Terms found equal, for the graph to take.
    pub discoveries: Vec<(Term, Term, Combination)>,
    /// Words whose values have become constants, likewise.
    pub known_words: Vec<Term>,
}

impl Kind {
    pub fn of_equation(sort: Sort) -> Kind {
        if let Sort::Word(word) = sort { Kind::Multiple(word) } else { Kind::Zero }
    }

    pub(super) fn tidy<V: Copy + Ord>(self, linear: Linear<V>) -> Linear<V> {
        if let Kind::Multiple(word) = self { word.wrap(linear) } else { linear }
    }
}

impl Row {
    pub fn times(&self, factor: &BigInt) -> Row {
        Row { poly: self.poly.times(factor), why: self.why.times(factor) }
    }
}

impl System {
    pub fn parts(&mut self) -> [&mut dyn Undo; 10] {
        [
            &mut self.numbers,
            &mut self.values,
            &mut self.users,
            &mut self.by_value,
            &mut self.claims,
            &mut self.bounds,
            &mut self.unsolved,
            &mut self.aparts,
            &mut self.seeds,
            &mut self.absurdities,
        ]
    }

    pub fn has_bounds(&self) -> bool {
        self.bounds.mark() > 0
    }

    pub fn sort_of(&self, atom: Term) -> Sort {
        self.numbers.get(&atom).map_or(Sort::Z, |reading| reading.sort)
    }

    fn value(&self, term: Term) -> Option<&Rc<Row>> {
        self.values.get(&(Kind::of_equation(self.sort_of(term)), term))
    }

    /// The number that a tracked word is known to be.
    pub fn known_word(&self, word: Term) -> Option<BigInt> {
        let Sort::Word(ty) = self.sort_of(word) else { return None };
        Some(self.value(word)?.poly.as_constant()?.mod_floor(&ty.modulus()?))
    }

    /// Whether two tracked terms are a nonzero constant apart.
    pub fn offset_apart(&self, left: Term, right: Term) -> bool {
        let may_wrap = matches!(self.sort_of(left), Sort::Word(WordType { bits: None, .. }));
        let values = self.value(left).zip(self.value(right)).filter(|_| !may_wrap);
        values.is_some_and(|(a, b)| a.poly.terms == b.poly.terms && a.poly.constant != b.poly.constant)
    }

    /// Starts to keep the value of a term whose atoms are tracked already.
    pub fn track(&mut self, reading: Rc<Reading>) {
        let kind = Kind::of_equation(reading.sort);
        if let Sort::Word(word) = reading.sort
            && !self.word_types.contains(&word)
        {
            self.word_types.push(word);
        }
        self.numbers.insert(reading.term, reading.clone());
        let value = match reading.is_atom() {
            true => Row { poly: reading.linear.clone(), why: Linear::constant(0) },
            false => self.evaluate(kind, &reading.linear),
        };
        let value = self.set_value(kind, reading.term, value);
        let equations = value.poly.variables().flat_map(|atom| self.unsolved.get(atom)).copied();
        for claim in equations.take(MAX_UNSOLVED).collect::<Vec<_>>() {
            self.find_twin(reading.term, claim);
        }
    }

    fn file_unsolved(&mut self, kind: Kind, row: Row) -> usize {
        let claim = self.derive(kind, row.why, BigInt::one());
        for atom in row.poly.variables() {
            self.unsolved.push(atom, claim);
            for user in self.users.get((kind, atom)).to_vec() {
                self.find_twin(user, claim);
            }
        }
        claim
    }

    /// Looks for a term whose value differs from that of `term` by a multiple of an unsolved equation.
    fn find_twin(&mut self, term: Term, position: usize) {
        let (claim, sort) = (self.claims[position].clone(), self.sort_of(term));
        let Some(value) = self.value(term).filter(|_| Kind::of_equation(sort) == claim.kind).cloned() else { return };
        let equation = self.row_of(claim.kind, &claim.poly, Linear::variable(position));
        for (atom, coefficient) in &equation.poly.terms {
            let Some(own) = value.poly.coefficient(*atom).filter(|own| own.is_multiple_of(coefficient)) else {
                continue;
            };
            let factor = own / coefficient;
            let key = (sort, claim.kind.tidy(value.poly.clone().plus(&-&factor, &equation.poly)));
            if let Some((twin, other)) = self.by_value.get(&key).and_then(|&twin| Some((twin, self.value(twin)?))) {
                let why = claim.kind.tidy(value.why.clone().plus(&factor, &equation.why).minus(&other.why));
                self.discoveries.push((term, twin, why));
            }
        }
    }

    /// The value of a polynomial over tracked atoms.
    pub(super) fn evaluate(&mut self, kind: Kind, poly: &Linear<Term>) -> Row {
        let mut sum = Row { poly: Linear::constant(poly.constant.clone()), why: Linear::constant(0) };
        for (atom, coefficient) in &poly.terms {
            let value = self.atom_value(kind, *atom);
            sum = Row { poly: sum.poly.plus(coefficient, &value.poly), why: sum.why.plus(coefficient, &value.why) };
        }
        Row { poly: kind.tidy(sum.poly), why: kind.tidy(sum.why) }
    }

    fn atom_value(&mut self, kind: Kind, atom: Term) -> Rc<Row> {
        if let Some(value) = self.values.get(&(kind, atom)) {
            return value.clone();
        }
        // An integer that a word mentions for the first time starts from its exact value.
        let mut value = Row { poly: Linear::variable(atom), why: Linear::constant(0) };
        if let Some(exact) = self.values.get(&(Kind::Zero, atom)).filter(|exact| exact.poly != value.poly).cloned() {
            value = self.evaluate(kind, &exact.poly);
            value.why = value.why.plus(&BigInt::one(), &exact.why);
        }
        self.set_value(kind, atom, value)
    }

    fn set_value(&mut self, kind: Kind, term: Term, value: Row) -> Rc<Row> {
        let value = Rc::new(Row { poly: kind.tidy(value.poly), why: self.shortened(kind, value.why) });
        let former = self.values.get(&(kind, term)).cloned();
        for atom in value.poly.variables() {
            if former.as_ref().is_none_or(|former| former.poly.coefficient(atom).is_none()) {
                self.users.push((kind, atom), term);
            }
        }
        self.values.insert((kind, term), value.clone());
        let key = (self.sort_of(term), value.poly.clone());
        if Kind::of_equation(key.0) == kind {
            match self.by_value.get(&key).and_then(|&twin| Some((twin, self.value(twin)?))) {
                Some((twin, other)) => {
                    let why = kind.tidy(value.why.clone().minus(&other.why));
                    self.discoveries.push((term, twin, why));
                }
                None => self.by_value.insert(key, term),
            }
        }
        value
    }

    pub(super) fn claim(&mut self, kind: Kind, poly: Linear<Term>, source: Source) -> usize {
        self.claims.push(Rc::new(Claim { kind, poly, source, proved: Cell::new(None) }));
        self.claims.len() - 1
    }

    pub(super) fn derive(&mut self, kind: Kind, why: Combination, divisor: BigInt) -> usize {
        let add = |sum: Linear<Term>, (claim, factor): &(usize, BigInt)| sum.plus(factor, &self.claims[*claim].poly);
        let sum = kind.tidy(why.terms.iter().fold(Linear::constant(0), add));
        self.claim(kind, sum.divided(&divisor), Source::Derived(why, divisor))
    }

    pub(super) fn shortened(&mut self, kind: Kind, why: Combination) -> Combination {
        let why = kind.tidy(why);
        if why.terms.len() <= MAX_COMBINATION { why } else { Linear::variable(self.derive(kind, why, BigInt::one())) }
    }

    /// A claim in terms of the unsolved atoms.
    pub(super) fn row_of(&mut self, kind: Kind, poly: &Linear<Term>, why: Combination) -> Row {
        let value = self.evaluate(kind, poly);
        Row { poly: value.poly, why: why.minus(&value.why) }
    }

    /// Learns that two tracked terms are equal.
    pub fn equate(&mut self, left: Term, right: Term) {
        let (Some(a), Some(b)) = (self.numbers.get(&left).cloned(), self.numbers.get(&right).cloned()) else { return };
        if self.value(left).map(|value| &value.poly) == self.value(right).map(|value| &value.poly) {
            return;
        }
        let (kind, poly) = (Kind::of_equation(a.sort), a.linear.clone().minus(&b.linear));
        let claim = self.claim(kind, poly.clone(), Source::Equal(a.sort, left, right));
        let row = self.row_of(kind, &poly, Linear::variable(claim));
        if let Kind::Multiple(word) = kind { self.solve_modular(word, row) } else { self.solve_exact(row) }
    }

    /// Learns an inequality whose atoms are tracked.
    pub fn bound(&mut self, comparison: Comparison, poly: Linear<Term>, proof: Term) {
        let claim = self.claim(Kind::NotNegative, poly, Source::Given(comparison, proof));
        self.file_bound(claim);
    }

    fn file_bound(&mut self, claim: usize) {
        self.claims[claim].poly.variables().for_each(|atom| self.bounds.push(atom, claim));
        self.seeds.push(Seed::Bound(claim));
    }

    pub fn separate(&mut self, apart: Apart, difference: &Linear<Term>) {
        difference.variables().for_each(|atom| self.aparts.push(atom, apart));
    }

    fn solve_exact(&mut self, mut row: Row) {
        let content = row.poly.content();
        if content.is_zero() {
            if !row.poly.constant.is_zero() {
                let why = row.why.times(&-row.poly.constant.signum());
                let claim = self.derive(Kind::NotNegative, why, row.poly.constant.abs());
                self.absurdities.push(claim);
            }
            return;
        }
        if !content.is_one() && row.poly.constant.is_multiple_of(&content) {
            let poly = row.poly.divided(&content);
            row = Row { poly, why: Linear::variable(self.derive(Kind::Zero, row.why, content)) };
        }
        let Some((atom, sign)) = self.pivot(Kind::Zero, &row, |coefficient| coefficient.abs().is_one()) else {
            let claim = self.file_unsolved(Kind::Zero, row);
            return self.file_bound(claim);
        };
        let row = Row { poly: row.poly.times(&sign), why: self.shortened(Kind::Zero, row.why.times(&sign)) };
        self.eliminate(Kind::Zero, atom, &row);
        for word in self.word_types.clone() {
            if self.values.contains(&(Kind::Multiple(word), atom)) {
                let row = self.row_of(Kind::Multiple(word), &row.poly, row.why.clone());
                self.solve_modular(word, row);
            }
        }
    }

    /// Only an odd coefficient can be divided by: from `2 * x = 2 * y` it does not follow that `x = y`.
    fn solve_modular(&mut self, word: WordType, row: Row) {
        let kind = Kind::Multiple(word);
        let inverse = self.pivot(kind, &row, |coefficient| coefficient.abs().is_one()).or_else(|| {
            let ((atom, odd), modulus) = (self.pivot(kind, &row, Integer::is_odd)?, word.modulus()?);
            Some((atom, odd.modinv(&modulus)?))
        });
        if let Some((atom, inverse)) = inverse {
            let row = row.times(&inverse);
            let row = Row { poly: word.wrap(row.poly), why: self.shortened(kind, row.why) };
            return self.eliminate(kind, atom, &row);
        }
        let bits = word.bits.map_or(0, u64::from);
        let twos = |number: &BigInt| number.trailing_zeros().unwrap_or(bits).min(bits);
        if twos(&row.poly.constant) < twos(&row.poly.content()) {
            let why = row.why.times(&(BigInt::one() << (bits - 1 - twos(&row.poly.constant))));
            let claim = self.derive(kind, word.wrap(why), BigInt::one());
            self.absurdities.push(claim);
        } else if !row.poly.is_zero() {
            self.file_unsolved(kind, row);
        }
    }

    /// The atom that the fewest values mention, which keeps a chain of equations near linear.
    fn pivot(&self, kind: Kind, row: &Row, usable: impl Fn(&BigInt) -> bool) -> Option<(Term, BigInt)> {
        row.poly
            .terms
            .iter()
            .rev()
            .filter(|term| usable(&term.1))
            .min_by_key(|term| self.users.get((kind, term.0)).len())
            .cloned()
    }

    /// Substitutes for `atom`, whose coefficient in the equation is 1.
    fn eliminate(&mut self, kind: Kind, atom: Term, equation: &Row) {
        for user in self.users.get((kind, atom)).to_vec() {
            let Some(value) = self.values.get(&(kind, user)).cloned() else { continue };
            let Some(factor) = value.poly.coefficient(atom) else { continue };
            let poly = value.poly.clone().plus(&-factor, &equation.poly);
            let value = self.set_value(kind, user, Row { poly, why: value.why.clone().plus(factor, &equation.why) });
            if kind != Kind::Zero && value.poly.terms.is_empty() {
                self.known_words.push(user);
            }
            if kind == Kind::Zero && self.numbers.get(&user).is_some_and(|reading| reading.is_atom()) {
                self.seeds.push(Seed::Atom(user));
            }
        }
    }
}
