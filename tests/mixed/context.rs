//! The variables of one lemma, and random terms of a given type over them.

use crate::term::{Form, Term, fill, is_strict, mentions};
use crate::vocabulary::FORMS;
use fastrand::Rng;

/// Where a variable is bound, from the outside in. Its type mentions nothing that is bound further in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Section,
    /// A binder of the lemma, which the evars can see.
    Outer,
    Evar,
    /// Introduced after the evars, and so outside their scope.
    Inner,
    /// By an `∃` on the left.
    Left,
    /// By an `∃` on the right.
    Right,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub ty: String,
    /// The value of a local definition.
    pub body: Option<String>,
    pub place: Place,
}

impl Variable {
    pub fn binder(&self) -> String {
        let body = self.body.as_ref().map_or(String::new(), |body| format!(" := {body}"));
        format!("{} : {}{body}", self.name, self.ty)
    }
}

pub struct Context {
    pub random: Rng,
    variables: Vec<Variable>,
    has_section: bool,
    /// The side whose `∃` is in scope.
    pub side: Place,
}

impl Context {
    pub fn new(seed: u64) -> Context {
        let mut random = Rng::with_seed(seed);
        Context { has_section: random.bool(), random, variables: Vec::new(), side: Place::Left }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(..100) < percent
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.random.usize(..choices.len())]
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        *self.pick(choices)
    }

    pub fn bound_at(&self, place: Place) -> Vec<Variable> {
        self.variables.iter().filter(|variable| variable.place == place).cloned().collect()
    }

    /// The outermost place where the text makes sense.
    pub fn place_of(&self, text: &str) -> Place {
        let mentioned = self.variables.iter().filter(|variable| mentions(text, &variable.name));
        mentioned.map(|variable| variable.place).max().unwrap_or(Place::Section)
    }

    /// A place in the Coq context, or else the place of the text.
    pub fn place_for(&mut self, text: &str) -> Place {
        let outermost = if self.has_section { Place::Section } else { Place::Outer };
        match self.place_of(text).max(self.one_of(&[outermost, outermost, Place::Outer, Place::Inner])) {
            Place::Evar => Place::Inner,
            place => place,
        }
    }

    fn push(&mut self, ty: &str, body: Option<String>, place: Place) -> Term {
        let letter = ["s", "x", "e", "z", "l", "w"][place as usize];
        let name = format!("{letter}_{}", self.variables.len());
        self.variables.push(Variable { name: name.clone(), ty: ty.into(), body, place });
        Term::Leaf(name)
    }

    /// A new variable, or a constant where `∃` cannot bind one.
    pub fn declare(&mut self, ty: &str, place: Place) -> Term {
        if place >= Place::Left && is_strict(ty) {
            return Term::Leaf(ty.replacen("(small ", "(any_small ", 1).replace("sunit", "stt"));
        }
        self.push(ty, None, place)
    }

    pub fn universal(&mut self, ty: &str) -> Term {
        let place = self.place_for(ty);
        self.declare(ty, place)
    }

    /// An evar if the type allows one, and else a variable of this side's `∃`.
    pub fn evar(&mut self, ty: &str) -> Term {
        let place = if self.place_of(ty) <= Place::Evar { Place::Evar } else { self.side };
        self.declare(ty, place)
    }

    /// A local definition of the term, or the term itself if it is under an `∃`.
    pub fn define(&mut self, ty: &str, term: Term) -> Term {
        match self.place_for(&format!("{ty} {term}")) {
            Place::Left | Place::Right => term,
            place => self.push(ty, Some(term.to_string()), place),
        }
    }

    /// A term of the type, with at most `depth` forms inside one another.
    pub fn value(&mut self, ty: &str, depth: u32) -> Term {
        let forms: Vec<&Form> = FORMS.iter().filter(|(of, _)| *of == ty).flat_map(|(_, forms)| *forms).collect();
        let forms: Vec<&Form> = forms.into_iter().filter(|form| depth > 0 || form.parameters.is_empty()).collect();
        if !forms.is_empty() && self.chance(45) {
            let form = self.one_of(&forms);
            let term = Term::Node(form, self.parts(form, depth.saturating_sub(1)));
            return if self.chance(8) { self.define(ty, term) } else { term };
        }
        let is_visible = |variable: &&Variable| variable.place < Place::Left || variable.place == self.side;
        let known = self.variables.iter().filter(is_visible).filter(|variable| variable.ty == ty);
        let known: Vec<String> = known.map(|variable| variable.name.clone()).collect();
        match self.random.u32(..100) {
            0..55 if !known.is_empty() => Term::Leaf(self.pick(&known).clone()),
            85..98 => self.declare(ty, self.side),
            98.. => self.evar(ty),
            _ => self.universal(ty),
        }
    }

    pub fn parts(&mut self, form: &Form, depth: u32) -> Vec<Term> {
        let mut parts = Vec::new();
        for parameter in form.parameters {
            let part = self.value(&fill(parameter, &parts), depth);
            parts.push(part);
        }
        parts
    }
}
