//! Makes a term for the right side from one on the left: well typed, and often but not always a match.

use crate::context::{Context, Place};
use crate::term::{Form, Term, fill, is_strict};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Mutator {
    /// The percentage of subterms that are changed.
    pub rate: u32,
    /// What stands for a term of the left, by that term and its type on the right.
    images: BTreeMap<(String, String), Term>,
    /// Facts that the left side must state, since they mention its `∃` or were chosen to be there.
    pub left_facts: Vec<String>,
    /// The `by` tactics that some change calls for.
    pub tactics: Vec<&'static str>,
}

impl Mutator {
    pub fn new(rate: u32) -> Mutator {
        Mutator { rate, ..Mutator::default() }
    }

    /// A part whose type changes with an earlier part is replaced too.
    pub fn parts(&mut self, cx: &mut Context, form: &Form, parts: &[Term]) -> Vec<Term> {
        let mut images = Vec::new();
        for (parameter, part) in form.parameters.iter().zip(parts) {
            let ty = fill(parameter, &images);
            let key = (part.to_string(), ty.clone());
            let image = match self.images.get(&key) {
                Some(image) if cx.chance(90) => image.clone(),
                _ if ty == fill(parameter, parts) => self.term(cx, part, &ty),
                _ if cx.chance(10) => cx.value(&ty, 0),
                _ => unknown(cx, &ty),
            };
            self.images.insert(key, image.clone());
            images.push(image);
        }
        images
    }

    /// Keeps the head.
    pub fn inside(&mut self, cx: &mut Context, term: &Term, ty: &str) -> Term {
        match term {
            Term::Node(form, parts) => Term::Node(form, self.parts(cx, form, parts)),
            Term::Leaf(text) if cx.place_of(text) == Place::Left => unknown(cx, ty),
            Term::Leaf(_) => term.clone(),
        }
    }

    fn term(&mut self, cx: &mut Context, term: &Term, ty: &str) -> Term {
        if !cx.chance(self.rate) {
            return self.inside(cx, term, ty);
        }
        match (cx.random.u32(..100), ty) {
            // A witness of a smaller sort may be too small for what it meets.
            (0..25, "Type" | "kind") => {
                let sort = cx.one_of(&["Set", "Set", "Prop"]);
                unknown(cx, sort)
            }
            (0..15, "nat" | "Z") => self.arithmetic(cx, term, ty),
            (0..25, "Set") | (25..55, _) if !is_strict(ty) => self.equal(cx, term, ty),
            (55..62, _) => cx.value(ty, 1),
            (62..68, _) => {
                let image = self.inside(cx, term, ty);
                cx.define(ty, image)
            }
            _ => unknown(cx, ty),
        }
    }

    fn arithmetic(&mut self, cx: &mut Context, term: &Term, ty: &str) -> Term {
        let shapes: &[&str] = match ty {
            "Z" => &["Z.add $0 1%Z", "Z.sub $0 2%Z", "Z.add 0%Z $0"],
            _ => &["($0 + 1)%nat", "S $0", "($0 + 0)%nat", "(0 + $0)%nat", "(1 * $0)%nat"],
        };
        let operand = if cx.chance(60) { unknown(cx, ty) } else { self.inside(cx, term, ty) };
        Term::Leaf(fill(cx.one_of(shapes), &[operand]))
    }

    /// A new variable, with facts that equate it with the term.
    fn equal(&mut self, cx: &mut Context, term: &Term, ty: &str) -> Term {
        let other = cx.universal(ty);
        let mut sides = [term, &other];
        cx.random.shuffle(&mut sides);
        let equation = |ty: &str| fill(&format!("@eq {ty} $0 $1"), &sides);
        let facts = match (cx.random.u32(..100), ty) {
            (0..25, "nat") => {
                self.tactics.push(cx.one_of(&["rewrite_same", "rewrite_same", "abstract rewrite_same"]));
                vec![fill("same $0 $1", &sides)]
            }
            (25..40, "nat") => {
                self.tactics.push(cx.one_of(&["lia", "abstract lia"]));
                vec![fill("($0 <= $1)%nat", &sides), fill("($1 <= $0)%nat", &sides)]
            }
            (40..50, "nat") => vec![fill("@eq nat (S $0) (S $1)", &sides)],
            (50..60, "nat") => vec![equation("number")],
            (0..60, "Set" | "Prop" | "Type") => vec![equation("kind")],
            (60..80, "Set" | "Prop" | "kind") => vec![equation("Type")],
            _ => vec![equation(ty)],
        };
        facts.into_iter().for_each(|fact| self.assume(cx, fact));
        other
    }

    /// States a fact about terms of the left, there or as a hypothesis.
    pub fn assume(&mut self, cx: &mut Context, fact: String) {
        if cx.place_of(&fact) == Place::Left || cx.chance(25) {
            self.left_facts.push(fact);
        } else {
            cx.universal(&fact);
        }
    }
}

fn unknown(cx: &mut Context, ty: &str) -> Term {
    if cx.chance(25) { cx.evar(ty) } else { cx.declare(ty, Place::Right) }
}
