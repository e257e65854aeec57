//! Entailments between two trees over the same atoms.

use specular_engine::coq::IrisDirect;
use specular_engine::{Context, Logic, Term};
use std::rc::Rc;

/// A set of resources, with a bit for each.
pub type Atoms = u64;

pub struct Tree {
    pub term: Term,
    pub atoms: Atoms,
    pub shape: Shape,
}

pub enum Shape {
    Emp,
    Atom,
    Star(Rc<Tree>, Rc<Tree>),
    /// Only on the left: an assertion that entails the unit, by this proof.
    Dropped(Term),
    /// Only on the right: what a tree entails, by this proof.
    Derived(Rc<Tree>, Term),
}

/// A `proof` that a tree entails `part ∗ frame`.
pub struct Split {
    pub part: Rc<Tree>,
    pub frame: Rc<Tree>,
    pub proof: Term,
}

pub struct Lemmas<'l, 'a> {
    pub cx: &'l mut Context<'a>,
    pub logic: Logic,
    pub bi: Term,
}

impl Lemmas<'_, '_> {
    pub fn call(&mut self, lemma: &str, arguments: &[Term]) -> Term {
        self.cx.store.call(lemma, &[&[self.bi], arguments].concat())
    }

    pub fn emp(&self) -> Rc<Tree> {
        Rc::new(Tree { term: self.logic.emp, atoms: 0, shape: Shape::Emp })
    }

    pub fn star(&mut self, first: Rc<Tree>, second: Rc<Tree>) -> Rc<Tree> {
        let term = self.logic.make_star(self.cx, first.term, second.term);
        Rc::new(Tree { term, atoms: first.atoms | second.atoms, shape: Shape::Star(first, second) })
    }

    /// `tree` with `new` in the place of one atom.
    pub fn replace(&mut self, tree: &Rc<Tree>, atom: Atoms, new: Rc<Tree>) -> Rc<Tree> {
        let Shape::Star(first, second) = &tree.shape else { return new };
        let (first, second) = match first.atoms & atom {
            0 => (first.clone(), self.replace(second, atom, new)),
            _ => (self.replace(first, atom, new), second.clone()),
        };
        self.star(first, second)
    }

    /// Parts the atoms of `tree` that are `taken` from the others. It has some of each.
    pub fn split(&mut self, tree: &Rc<Tree>, taken: Atoms) -> Split {
        let Shape::Star(first, second) = &tree.shape else { unreachable!("only a star has two atoms") };
        let (first, second, taken) = (first.clone(), second.clone(), taken & tree.atoms);
        if first.atoms == taken {
            return Split { proof: self.call(IrisDirect::reflexivity, &[tree.term]), part: first, frame: second };
        }
        if second.atoms == taken {
            return Split {
                proof: self.call(IrisDirect::commute, &[first.term, second.term]),
                part: second,
                frame: first,
            };
        }
        let is_mixed = |side: &Tree| side.atoms & taken != 0 && side.atoms & !taken != 0;
        if is_mixed(&first) && is_mixed(&second) {
            let (one, other) = (self.split(&first, taken), self.split(&second, taken));
            let assertions = [&first, &one.part, &one.frame, &second, &other.part, &other.frame].map(|it| it.term);
            let proof = self.call(IrisDirect::split_both, &[&assertions[..], &[one.proof, other.proof]].concat());
            return Split { part: self.star(one.part, other.part), frame: self.star(one.frame, other.frame), proof };
        }
        let is_first = is_mixed(&second);
        let (whole, mixed) = if is_first { (first, second) } else { (second, first) };
        let Split { part, frame, proof } = self.split(&mixed, taken);
        let arguments = [whole.term, mixed.term, part.term, frame.term, proof];
        let (lemma, part, frame) = match (whole.atoms & taken != 0, is_first) {
            (true, true) => (IrisDirect::take_first, self.star(whole, part), frame),
            (true, false) => (IrisDirect::take_second, self.star(part, whole), frame),
            (false, true) => (IrisDirect::keep_first, part, self.star(whole, frame)),
            (false, false) => (IrisDirect::keep_second, part, self.star(frame, whole)),
        };
        Split { part, frame, proof: self.call(lemma, &arguments) }
    }

    pub fn prove(&mut self, left: &Rc<Tree>, right: &Tree) -> Term {
        self.entail(left, right).unwrap_or_else(|| self.call(IrisDirect::reflexivity, &[left.term]))
    }

    /// A proof that `left` entails `right`, unless the two are the same.
    pub fn entail(&mut self, left: &Rc<Tree>, right: &Tree) -> Option<Term> {
        match (&left.shape, &right.shape) {
            (_, Shape::Derived(from, proof)) => Some(match self.entail(left, from) {
                Some(first) => self.call(IrisDirect::transitivity, &[left.term, from.term, right.term, first, *proof]),
                None => *proof,
            }),
            (Shape::Star(one, other), Shape::Star(first, second)) if one.atoms == first.atoms => {
                self.side_by_side([one, other], [first, second])
            }
            (Shape::Star(one, other), _) if one.atoms == 0 || other.atoms == 0 => Some(self.drop([one, other], right)),
            (_, Shape::Star(first, second)) if first.atoms == 0 || second.atoms == 0 => {
                let (lemma, made, rest) = match first.atoms {
                    0 => (IrisDirect::make_first, first, second),
                    _ => (IrisDirect::make_second, second, first),
                };
                let arguments =
                    [left.term, first.term, second.term, self.prove(&self.emp(), made), self.prove(left, rest)];
                Some(self.call(lemma, &arguments))
            }
            (_, Shape::Star(first, second)) => {
                let Split { part, frame, proof } = self.split(left, first.atoms);
                let Some(rest) = self.side_by_side([&part, &frame], [first, second]) else { return Some(proof) };
                let both = self.logic.make_star(self.cx, part.term, frame.term);
                Some(self.call(IrisDirect::transitivity, &[left.term, both, right.term, proof, rest]))
            }
            (&Shape::Dropped(proof), _) => Some(proof),
            _ => None,
        }
    }

    fn side_by_side(&mut self, [one, other]: [&Rc<Tree>; 2], [first, second]: [&Tree; 2]) -> Option<Term> {
        Some(match (self.entail(one, first), self.entail(other, second)) {
            (None, None) => return None,
            (Some(proof), None) => self.call(IrisDirect::on_first, &[one.term, first.term, other.term, proof]),
            (None, Some(proof)) => self.call(IrisDirect::on_second, &[one.term, other.term, second.term, proof]),
            (Some(left), Some(right)) => {
                self.call(IrisDirect::on_both, &[one.term, other.term, first.term, second.term, left, right])
            }
        })
    }

    /// One side of this star has no atom.
    fn drop(&mut self, [first, second]: [&Rc<Tree>; 2], right: &Tree) -> Term {
        let (unit, drop, void, kept) = match first.atoms {
            0 => (IrisDirect::unit_first, IrisDirect::drop_first, first, second),
            _ => (IrisDirect::unit_second, IrisDirect::drop_second, second, first),
        };
        let proofs = [self.entail(void, &self.emp()), self.entail(kept, right)];
        if proofs == [None, None] {
            return self.call(unit, &[kept.term]);
        }
        let [dropped, rest] = [(proofs[0], void), (proofs[1], kept)]
            .map(|(proof, side)| proof.unwrap_or_else(|| self.call(IrisDirect::reflexivity, &[side.term])));
        self.call(drop, &[first.term, second.term, right.term, dropped, rest])
    }
}
