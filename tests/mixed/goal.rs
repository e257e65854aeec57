//! The two sides of a goal: random assertions on the left, and their images on the right.

use crate::context::{Context, Place, Variable};
use crate::hint::{self, Hint};
use crate::mutate::Mutator;
use crate::term::{fill, mentions};
use crate::vocabulary::{FREE_TYPES, MODALITIES, PREDICATES, RULES};

pub struct Side {
    pub text: String,
    /// A pattern with which `iIntros` takes it apart.
    pub pattern: String,
}

pub struct Goal {
    pub left: Side,
    pub right: Side,
    pub hints: Vec<Hint>,
    /// The databases and `by` tactics that may be needed.
    pub databases: Vec<&'static str>,
    pub tactics: Vec<&'static str>,
}

struct Builder<'a> {
    cx: &'a mut Context,
    mutator: Mutator,
    hints: Vec<Hint>,
    databases: Vec<&'static str>,
}

impl Goal {
    pub fn random(cx: &mut Context, has_modalities: bool) -> Goal {
        let mutator = Mutator::new(cx.one_of(&[5, 20, 30, 50]));
        let mut builder = Builder { cx, mutator, hints: Vec::new(), databases: Vec::new() };
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for _ in 0..builder.cx.random.u32(1..5) {
            let (mut given, mut wanted) = builder.pair();
            if has_modalities && builder.cx.chance(25) {
                (given, wanted) = with_modality(builder.cx, given, wanted);
            }
            left.push(given);
            right.push(wanted);
        }
        if builder.cx.chance(30) {
            right.push(builder.fact());
        }
        let Builder { cx, mutator, hints, databases } = builder;
        left.extend(mutator.left_facts.iter().map(|fact| format!("⌜{fact}⌝")));
        cx.random.shuffle(&mut right);
        match cx.random.u32(..100) {
            0..20 => {
                right.truncate(cx.random.usize(..=right.len()));
                right.push(frame(cx));
            }
            20..24 => drop(right.pop()),
            24..28 => right.push(cx.value("prop", 1).to_string()),
            _ => {}
        }
        if cx.chance(20) {
            let ty = cx.one_of(FREE_TYPES);
            cx.declare(ty, Place::Right);
        }

        let mut side = |mut assertions: Vec<String>, place| {
            cx.random.shuffle(&mut assertions);
            let binders = cx.bound_at(place);
            nest(cx, &assertions, binders)
        };
        let (mut left, mut right) = (side(left, Place::Left), side(right, Place::Right));
        if has_modalities && cx.chance(15) {
            (left.text, right.text) = with_modality(cx, left.text, right.text);
            left.pattern = "?".into();
        }
        Goal { left, right, hints, databases, tactics: mutator.tactics }
    }
}

impl Builder<'_> {
    /// Makes a term of the left side.
    fn on_left<T>(&mut self, make: impl FnOnce(&mut Context) -> T) -> T {
        self.cx.side = Place::Left;
        let made = make(self.cx);
        self.cx.side = Place::Right;
        made
    }

    /// An assertion for the left, and its image.
    fn pair(&mut self) -> (String, String) {
        match self.cx.random.u32(..100) {
            0..18 => {
                let rule = self.cx.pick(RULES);
                self.databases.push(rule.database);
                let parts = self.on_left(|cx| cx.parts(&rule.left, 1));
                let images = self.mutator.parts(self.cx, &rule.left, &parts);
                (fill(rule.left.shape, &parts), fill(rule.right, &images))
            }
            18..35 => {
                let atom = self.on_left(|cx| cx.value("prop", 2));
                (atom.to_string(), self.mutator.inside(self.cx, &atom, "prop").to_string())
            }
            roll => {
                let form = self.cx.pick(PREDICATES);
                let parts = self.on_left(|cx| cx.parts(form, 2));
                let images = self.mutator.parts(self.cx, form, &parts);
                let (given, wanted) = (fill(form.shape, &parts), fill(form.shape, &images));
                if roll >= 47 {
                    return (given, wanted);
                }
                let (name, is_forward) = (format!("hint_{}", self.hints.len()), self.cx.random.bool());
                let other = format!("(token {})", 10 + self.hints.len());
                let matched = if is_forward { &parts } else { &images };
                self.hints.push(Hint::new(self.cx, name, (form, matched), &other, is_forward));
                self.databases.push(hint::DATABASE);
                if is_forward { (given, other) } else { (other, wanted) }
            }
        }
    }

    /// A pure fact for the right, which mostly has a reason to hold.
    fn fact(&mut self) -> String {
        let fact = self.on_left(|cx| cx.value("Prop", 2));
        if self.cx.chance(90) {
            self.mutator.assume(self.cx, fact.to_string());
        }
        format!("⌜{}⌝", self.mutator.inside(self.cx, &fact, "Prop"))
    }
}

fn with_modality(cx: &mut Context, left: String, right: String) -> (String, String) {
    let (around_left, around_right) = cx.one_of(MODALITIES);
    (fill(around_left, &[left]), fill(around_right, &[right]))
}

fn frame(cx: &mut Context) -> String {
    match cx.random.u32(..10) {
        0 => cx.declare("prop", Place::Right).to_string(),
        1 => format!("({} {})", cx.evar("(nat -> prop)"), cx.value("nat", 0)),
        _ => cx.evar("prop").to_string(),
    }
}

/// Joins the assertions by stars nested at random, with each `∃` somewhere above the uses of its variable.
fn nest(cx: &mut Context, assertions: &[String], binders: Vec<Variable>) -> Side {
    let (body, staying) = match assertions {
        [] => (Side { text: "emp".into(), pattern: "?".into() }, binders),
        [assertion] => {
            let pattern = if assertion.starts_with("(□") && cx.random.bool() { "#?" } else { "?" };
            (Side { text: assertion.clone(), pattern: pattern.into() }, binders)
        }
        _ => {
            let (first, second) = assertions.split_at(cx.random.usize(1..assertions.len()));
            // The binders for the first half, for the second, and for the whole.
            let mut groups: [Vec<Variable>; 3] = Default::default();
            for binder in binders.into_iter().rev() {
                let uses = |assertions: &[String], group: &[Variable]| {
                    let types = group.iter().map(|later| &later.ty);
                    assertions.iter().chain(types).any(|text| mentions(text, &binder.name))
                };
                let group = match (uses(first, &groups[0]), uses(second, &groups[1]), uses(&[], &groups[2])) {
                    (_, false, false) if cx.random.bool() => 0,
                    (false, _, false) if cx.random.bool() => 1,
                    _ => 2,
                };
                groups[group].insert(0, binder);
            }
            let [for_first, for_second, staying] = groups;
            let (first, second) = (nest(cx, first, for_first), nest(cx, second, for_second));
            let pattern = if cx.chance(70) { format!("[{} {}]", first.pattern, second.pattern) } else { "?".into() };
            (Side { text: format!("({} ∗ {})", first.text, second.text), pattern }, staying)
        }
    };
    staying.iter().rev().fold(body, |body, binder| Side {
        text: format!("(∃ {}, {})", binder.binder(), body.text),
        pattern: if cx.chance(60) { format!("[% {}]", body.pattern) } else { "?".into() },
    })
}
