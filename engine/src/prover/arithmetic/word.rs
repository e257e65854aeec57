//! Types of machine words: the bundled one, and those that an instance of `SepWord` describes.

use super::{Linear, integer};
use crate::laws::{self, Record};
use crate::{Category, Class, Context, Lemma, Store, Term, coq};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;

const BUNDLED_BITS: u16 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WordType {
    /// `SepWord` applied to its arguments, and then to the instance.
    law: Term,
    /// The width, if that is a literal. Otherwise only what holds at every width is known.
    pub bits: Option<u16>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    OfZ,
    ToZ,
    Add,
    Sub,
    Mul,
}

impl Operation {
    const ALL: [Operation; 5] = [Operation::OfZ, Operation::ToZ, Operation::Add, Operation::Sub, Operation::Mul];

    /// Its position among the arguments of `SepWord`, its arity, and the bundled word's name for it.
    fn signature(self) -> (usize, usize, &'static str) {
        let at = laws::Word::AT;
        match self {
            Operation::OfZ => (at.of_z, 1, coq::Word::of_Z),
            Operation::ToZ => (at.to_z, 1, coq::Word::to_Z),
            Operation::Add => (at.add, 2, coq::Word::wadd),
            Operation::Sub => (at.sub, 2, coq::Word::wsub),
            Operation::Mul => (at.mul, 2, coq::Word::wmul),
        }
    }
}

impl WordType {
    /// It is known by its names, since a dump of the first release has no law about it.
    pub fn bundled(store: &mut Store) -> Self {
        let mut arguments = vec![store.named(coq::Word::word), integer(store, &BUNDLED_BITS.into())];
        arguments.extend(Operation::ALL.map(|operation| store.named(operation.signature().2)));
        arguments.push(store.named(coq::Modular::bundled_word));
        WordType { law: store.call(coq::Modular::SepWord, &arguments), bits: Some(BUNDLED_BITS) }
    }

    pub fn is_bundled(self, store: &Store) -> bool {
        store.as_call::<0>(self.ty(store), coq::Word::word).is_some()
    }

    pub fn ty(self, store: &Store) -> Term {
        store.arguments(self.law)[laws::Word::AT.ty]
    }

    pub fn apply(self, store: &mut Store, operation: Operation, operands: &[Term]) -> Term {
        store.app(store.arguments(self.law)[operation.signature().0], operands)
    }

    /// The word that `term` is `to_Z` of.
    pub fn unsigned(self, store: &Store, term: Term) -> Option<Term> {
        let to_z = store.arguments(self.law)[laws::Word::AT.to_z];
        applies(store, term, to_z, 1).then(|| store.arguments(term).last().copied())?
    }

    /// A lemma of `Modular.v` about this type.
    pub fn call(self, store: &mut Store, name: &str, arguments: &[Term]) -> Term {
        store.call(name, &[store.arguments(self.law), arguments].concat())
    }

    /// `2 ^ width`.
    pub fn power(self, store: &mut Store) -> Term {
        let (two, width) = (integer(store, &2.into()), store.arguments(self.law)[laws::Word::AT.width]);
        store.call(coq::Z::pow, &[two, width])
    }

    pub fn modulus(self) -> Option<BigInt> {
        self.bits.map(|bits| BigInt::one() << bits)
    }

    /// The modulus as a literal, if it is known.
    pub fn bound(self, store: &mut Store) -> Term {
        match self.modulus() {
            Some(modulus) => integer(store, &modulus),
            None => self.power(store),
        }
    }

    /// The same polynomial over words, with the coefficients nearest to zero.
    pub fn wrap<V>(self, mut linear: Linear<V>) -> Linear<V> {
        let Some(bits) = self.bits else { return linear };
        for number in linear.terms.iter_mut().map(|term| &mut term.1).chain([&mut linear.constant]) {
            if number.bits() >= bits.into() {
                let half = BigInt::one() << (bits - 1);
                *number = (&*number + &half).mod_floor(&(&half * 2)) - half;
            }
        }
        linear.terms.retain(|term| !term.1.is_zero());
        linear
    }
}

/// Whether `term` has the head of `operator`, and `arity` more arguments.
fn applies(store: &Store, term: Term, operator: Term, arity: usize) -> bool {
    let family = |term| store.head_symbol(term).map(|symbol| store.family(symbol));
    family(term).is_some_and(|head| Some(head) == family(operator))
        && store.arguments(term).len() == store.arguments(operator).len() + arity
}

/// The word types that have been met.
#[derive(Default)]
pub struct WordTypes {
    lemmas: Option<Vec<Lemma>>,
    bundled: Option<WordType>,
    by_part: FxHashMap<Term, Option<WordType>>,
    /// One for each type, however its parameters are spelt.
    known: Vec<WordType>,
}

impl WordTypes {
    pub fn operation(&mut self, cx: &mut Context, term: Term) -> Option<(WordType, Operation)> {
        let count = Some(cx.store.arguments(term).len()).filter(|&count| count > 0)?;
        let family = &*cx.store.head_info(term)?.family;
        let is_named = |operation: &Operation| operation.signature().1 == count && operation.signature().2 == family;
        if let Some(operation) = Operation::ALL.into_iter().find(is_named) {
            return Some((*self.bundled.get_or_insert_with(|| WordType::bundled(&mut cx.store)), operation));
        }
        Operation::ALL.into_iter().find_map(|operation| {
            let (position, arity, _) = operation.signature();
            Some((self.with_part(cx, term, position, arity)?, operation))
        })
    }

    /// The type of the user's that `ty` is.
    pub fn of_type(&mut self, cx: &mut Context, ty: Term) -> Option<WordType> {
        self.with_part(cx, ty, laws::Word::AT.ty, 0)
    }

    /// The type whose law has at `position` what `term` applies to its last `arity` arguments.
    fn with_part(&mut self, cx: &mut Context, term: Term, position: usize, arity: usize) -> Option<WordType> {
        let lemmas = self.lemmas.get_or_insert_with(|| {
            let mut lemmas = cx.all_lemmas(Category::Law(Class::Word));
            lemmas.retain(|lemma| cx.store.as_call::<0>(lemma.proof, coq::Modular::bundled_word).is_none());
            lemmas
        });
        let fits = |store: &Store, lemma: &Lemma| {
            let pattern = store.arguments(store.conclusion(lemma.statement)).get(position);
            pattern.is_some_and(|&pattern| applies(store, term, pattern, arity))
        };
        lemmas.iter().any(|lemma| fits(&cx.store, lemma)).then_some(())?;
        let (head, arguments) = cx.store.spine(term);
        let part = cx.store.app(head, &arguments[..arguments.len() - arity]);
        (!cx.store.summary(part).has_meta).then_some(())?;
        if !self.by_part.contains_key(&part) {
            let mark = cx.mark();
            let law = lemmas.iter().find_map(|lemma| cx.apply_law(lemma, &[(position, part)]));
            cx.undo(mark);
            let word = law.map(|law| self.intern(cx, &law));
            self.by_part.insert(part, word);
        }
        self.by_part[&part]
    }

    fn intern(&mut self, cx: &mut Context, law: &crate::Law) -> WordType {
        let laws::Word { of_z, width, .. } = Record::of(law);
        let mut known = self.known.iter().copied();
        known.find(|word| cx.identical(cx.store.arguments(word.law)[laws::Word::AT.of_z], of_z)).unwrap_or_else(|| {
            let bits = super::reader::literal(cx, width).and_then(|bits| u16::try_from(bits).ok());
            let law = cx.store.call(coq::Modular::SepWord, &[&law.arguments[..], &[law.proof]].concat());
            let word = WordType { law, bits: bits.filter(|&bits| bits > 0) };
            self.known.push(word);
            word
        })
    }
}
