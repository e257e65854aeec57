//! An assertion as a tree over its conjuncts, and the steps that put those together again.

use super::{Inference, Part};
use crate::laws::{self, Record};
use crate::{Context, Law, Logic, Role, Term, View, coq, deep};

#[derive(Clone)]
pub enum Outline {
    Emp,
    Conjunct(usize),
    Star(Box<Outline>, Box<Outline>),
    Exists { term: Term, law: Law, predicate: Term, witness: Term, body: Box<Outline> },
    Pure { term: Term, law: Law, fact: usize, rest: Box<Outline> },
    List { term: Term, proof: Term, stars: Box<Outline> },
}

#[derive(Clone, Copy)]
pub struct Conjunct {
    pub term: Term,
    pub is_fact: bool,
}

/// How far an assertion is taken apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// The stars that are written out.
    Stars,
    /// Also the existentials, pure assertions and lists that are written out.
    Written,
    /// Also those that local definitions stand for.
    Exposed,
}

impl Reach {
    pub fn view(self, cx: &mut Context, logic: Logic, term: Term) -> View {
        let head = cx.head_reduce(term);
        let is_defined = cx.store.head_role(head) == Some(Role::Variable) && cx.expose(head) != head;
        match (self != Reach::Exposed && is_defined, self) {
            (true, _) => View::Atom,
            (false, Reach::Stars) => logic.view_stars(cx, term).unwrap_or(View::Atom),
            (false, _) => logic.view(cx, term),
        }
    }
}

/// The conjuncts and the witnesses of some assertions, in reading order.
#[derive(Default)]
pub struct Conjuncts {
    pub all: Vec<Conjunct>,
    pub witnesses: Vec<Term>,
}

impl Conjuncts {
    pub fn add(&mut self, term: Term, is_fact: bool) -> usize {
        self.all.push(Conjunct { term, is_fact });
        self.all.len() - 1
    }

    pub fn outline(&mut self, cx: &mut Context, logic: Logic, term: Term, reach: Reach) -> Outline {
        let view = if cx.admits(self.all.len()) { reach.view(cx, logic, term) } else { View::Atom };
        let inner = |all: &mut Self, cx: &mut Context, part| Box::new(deep(|| all.outline(cx, logic, part, reach)));
        match view {
            View::Emp => return Outline::Emp,
            View::Star => {
                if let Some([left, right]) = logic.sides(cx, term) {
                    return Outline::Star(inner(self, cx, left), inner(self, cx, right));
                }
            }
            View::Exists => {
                if let Some((law, [predicate])) = logic.operator(cx, crate::Class::Exists, term) {
                    let name = cx.binder_name(predicate);
                    let witness = cx.fresh_meta(name, laws::Exists::of(&law).ty);
                    self.witnesses.push(witness);
                    let body = cx.apply(predicate, witness);
                    return Outline::Exists { term, law, predicate, witness, body: inner(self, cx, body) };
                }
            }
            View::Pure { law, fact, rest } => {
                let fact = self.add(fact, true);
                return Outline::Pure { term, law, fact, rest: inner(self, cx, rest) };
            }
            View::List(spread) => {
                return Outline::List { term, proof: spread.close, stars: inner(self, cx, spread.stars) };
            }
            View::Top(_) | View::Atom => {}
        }
        Outline::Conjunct(self.add(term, false))
    }
}

/// What writes a certificate.
pub trait Writer<'a> {
    fn context(&mut self) -> &mut Context<'a>;
    fn emp(&self) -> Part;
    fn star(&mut self, left: Part, right: Part) -> Part;
    /// Trades `from` for `conclusion`, by a proof of that entailment.
    fn derive(&mut self, from: Part, conclusion: Term, proof: Term) -> Part;
    fn log(&mut self, inference: Inference);
}

impl Outline {
    /// `parts` has the atoms of each conjunct, or in place of them a fact's proof.
    pub fn assemble<'a>(&self, writer: &mut impl Writer<'a>, parts: &[Part]) -> Part {
        deep(|| match *self {
            Outline::Emp => writer.emp(),
            Outline::Conjunct(at) => parts[at],
            Outline::Star(ref left, ref right) => {
                let (left, right) = (left.assemble(writer, parts), right.assemble(writer, parts));
                writer.star(left, right)
            }
            Outline::Exists { term, ref law, predicate, witness, ref body } => {
                let (from, name) = (body.assemble(writer, parts), writer.context().binder_name(predicate));
                let proof = writer.context().use_law(law, coq::Logic::sep_exists_intro, &[predicate, witness]);
                writer.log(Inference::Witness { name, value: witness });
                writer.derive(from, term, proof)
            }
            Outline::Pure { term, ref law, fact, ref rest } => {
                let from = rest.assemble(writer, parts);
                let proof = writer.context().use_law(law, coq::Logic::sep_pure_intro, &[parts[fact].term]);
                writer.derive(from, term, proof)
            }
            Outline::List { term, proof, ref stars } => {
                let from = stars.assemble(writer, parts);
                writer.derive(from, term, proof)
            }
        })
    }
}
