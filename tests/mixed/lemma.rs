//! One seed's lemma: a random goal in its section, and a proof that reaches `Qed` whatever the call does.

use crate::context::{Context, Place};
use crate::goal::Goal;
use crate::term::is_strict;
use crate::vocabulary::TACTICS;
use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Logic {
    Heap,
    Iris,
}

impl Logic {
    pub fn prelude(self) -> String {
        let logic = match self {
            Logic::Heap => include_str!("Heap.v"),
            Logic::Iris => include_str!("Iris.v"),
        };
        [logic, include_str!("Prelude.v")].concat()
    }
}

pub struct Lemma {
    pub seed: u64,
    pub logic: Logic,
    /// Everything before the call.
    pub opening: String,
    pub call: String,
    /// Everything after it.
    pub closing: String,
}

impl fmt::Display for Lemma {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let logic = if self.logic == Logic::Heap { "Heap.v" } else { "Iris.v" };
        writeln!(formatter, "(* After {logic} and Prelude.v. *)")?;
        write!(formatter, "{}\n{}\n{}", self.opening, self.call, self.closing)
    }
}

impl Lemma {
    pub fn random(seed: u64) -> Lemma {
        let cx = &mut Context::new(seed);
        let logic = if cx.chance(40) { Logic::Iris } else { Logic::Heap };
        let goal = Goal::random(cx, logic == Logic::Iris);
        let affine_at = if logic == Logic::Iris {
            cx.one_of(&[None, Some(Place::Section), Some(Place::Outer), Some(Place::Outer)])
        } else {
            None
        };
        if let Some(place) = affine_at {
            cx.declare("BiAffine PROP", place);
        }

        let (left, right) = (&goal.left.text, &goal.right.text);
        let mut tactic = if cx.chance(30) { "sep_cancel" } else { "sep_solve" };
        let mut entry = None;
        let conclusion = match (logic, cx.random.u32(..100)) {
            (_, 0..8) => format!("{left} ⊣⊢ {right}"),
            (Logic::Heap, 8..30) => {
                tactic = "sep_assumption";
                let decoy = cx.one_of(&["", "token 9 m -> "]);
                format!("forall m, {left}%I m -> {decoy}{right}%I m")
            }
            (Logic::Iris, 40..) => {
                // With `#` the proof mode could itself use an instance that `Proof using` excludes.
                let pattern = &goal.left.pattern;
                let pattern = if affine_at == Some(Place::Section) { &pattern.replace('#', "") } else { pattern };
                entry = Some(format!("iIntros \"{pattern}\"."));
                format!("{left} ⊢ {right}")
            }
            _ => format!("{left} ⊢ {right}"),
        };

        let using = proof_using(cx, &goal);
        let mut opening = section(cx, &goal);
        opening.push(statement(cx, seed, conclusion));
        opening.push(format!("Proof{using}."));
        opening.extend(goal.hints.iter().filter_map(|hint| Some(format!("{}.", hint.tampering.as_ref()?))));
        opening.push(format!("do {} make_evar; intros.", cx.bound_at(Place::Evar).len()));
        opening.extend(entry);

        let mut closing = String::from("all: excused. Unshelve. all: excused.\nQed.\nEnd Seed.");
        if using != " using All" {
            closing += &format!("\nFail Check @seed_{seed} red. (* The lemma must not depend on spare. *)");
        }
        Lemma { seed, logic, opening: opening.join("\n"), call: call(cx, tactic, goal), closing }
    }

    /// The same lemma with `sep_frame` in place of `sep_cancel`, but on an equivalence, and otherwise with `sep_auto`.
    pub fn for_the_driver(seed: u64) -> Lemma {
        let lemma = Lemma::random(seed);
        let is_equivalence =
            lemma.opening.split("Lemma seed_").last().is_some_and(|statement| statement.contains("⊣⊢"));
        let tactic = if lemma.call.starts_with("sep_cancel") && !is_equivalence { "sep_frame" } else { "sep_auto" };
        let options = lemma.call.trim_start_matches(|letter: char| letter.is_alphabetic() || letter == '_');
        Lemma { call: format!("{tactic}{options}"), ..lemma }
    }
}

fn section(cx: &Context, goal: &Goal) -> Vec<String> {
    let mut lines = vec!["Section Seed.".to_string(), "Variable spare : colour.".into()];
    for variable in cx.bound_at(Place::Section) {
        lines.push(format!("{} {}.", if variable.body.is_some() { "Let" } else { "Variable" }, variable.binder()));
    }
    lines.extend(goal.hints.iter().map(|hint| hint.declaration.clone()));
    lines
}

fn statement(cx: &mut Context, seed: u64, conclusion: String) -> String {
    let binders = |place| cx.bound_at(place).iter().map(|variable| format!(" ({})", variable.binder())).collect();
    let (outer, inner): (String, String) = (binders(Place::Outer), binders(Place::Inner));
    let mut statement = if inner.is_empty() { conclusion } else { format!("forall{inner},\n  {conclusion}") };
    for evar in cx.bound_at(Place::Evar).iter().rev() {
        statement = match is_strict(&evar.ty) {
            true => format!("strict_ex {} (fun {} => {statement})", evar.ty, evar.name),
            false => format!("exists {}, ({statement})", evar.binder()),
        };
    }
    let keyword = if cx.chance(15) { "Polymorphic Lemma" } else { "Lemma" };
    format!("{keyword} seed_{seed} (e : excuse){outer} :\n  {statement}.")
}

fn proof_using(cx: &mut Context, goal: &Goal) -> String {
    let hypotheses = goal.hints.iter().filter(|hint| hint.is_hypothesis);
    let mut names: Vec<String> = Vec::new();
    match cx.random.u32(..10) {
        0..4 => return String::new(),
        4 => return " using All".into(),
        5 if !goal.hints.iter().any(|hint| hint.is_used) => {
            return cx.one_of(&[" using Type", " using Type*"]).to_string();
        }
        5..7 => names.extend(hypotheses.filter(|hint| hint.is_used).map(|hint| hint.name.clone())),
        _ => {
            let variables = cx.bound_at(Place::Section).into_iter().filter(|variable| variable.body.is_none());
            names.extend(variables.filter(|_| cx.chance(70)).map(|variable| variable.name));
            names.extend(hypotheses.filter(|hint| hint.is_used || cx.chance(70)).map(|hint| hint.name.clone()));
        }
    }
    names.iter().fold(" using".into(), |text, name| format!("{text} {name}"))
}

fn call(cx: &mut Context, tactic: &str, Goal { mut databases, tactics, .. }: Goal) -> String {
    if cx.chance(15) {
        databases.push(cx.one_of(&["opens", "closes", "unfolds"]));
    }
    databases.sort();
    databases.dedup();
    cx.random.shuffle(&mut databases);
    let with = if databases.is_empty() { String::new() } else { format!(" with {}", databases.join(" ")) };
    let by = match cx.random.u32(..100) {
        0..90 if !tactics.is_empty() => format!(" by {}", cx.one_of(&tactics)),
        0..15 => format!(" by {}", cx.one_of(TACTICS)),
        _ => String::new(),
    };
    format!("{tactic}{with}{by}.")
}
