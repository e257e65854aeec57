//! Hints that a lemma's own section declares, and what the proof does to them before the call.

use crate::context::{Context, Place};
use crate::term::{Form, Term, fill};

pub const DATABASE: &str = "local";

pub struct Hint {
    pub name: String,
    pub declaration: String,
    pub is_hypothesis: bool,
    /// A tactic that clears, shadows or changes the hypothesis.
    pub tampering: Option<String>,
    /// Whether that tactic uses the hypothesis, so that `Proof using` must allow it.
    pub is_used: bool,
}

impl Hint {
    /// A hint that turns an atom of this form into `other`, or backwards `other` into such an atom.
    pub fn new(cx: &mut Context, name: String, atom: (&'static Form, &[Term]), other: &str, is_forward: bool) -> Hint {
        let mut binders = Vec::new();
        let pattern = generalise(cx, atom.0, atom.1, &mut binders);
        let (left, right) = if is_forward { (pattern.as_str(), other) } else { (other, pattern.as_str()) };
        let relation = if cx.chance(30) { "⊣⊢" } else { "⊢" };
        let mut statement = format!("{left} {relation} {right}");
        if cx.chance(15) {
            statement = format!("{} -> ({statement})", cx.one_of(&["(0 < 1)%nat", "good 0"]));
        }
        let is_symmetric = relation == "⊣⊢" && binders.is_empty() && !statement.contains("->");
        if !binders.is_empty() {
            statement = format!("forall {}, {statement}", binders.join(" "));
        }

        let keyword = cx.one_of(&["Hypothesis", "Hypothesis", "Hypothesis", "Parameter", "Polymorphic Parameter"]);
        let is_hypothesis = keyword == "Hypothesis";
        let (tampering, is_used) = match cx.random.u32(..10) {
            _ if !is_hypothesis => (None, false),
            0 => (Some("clear $0"), false),
            1 => (Some("clear $0; pose proof I as $0"), false),
            2 => (Some("rename $0 into $0_renamed"), true),
            3 => (Some("generalize (conj $0 I); clear $0; intros $0"), true),
            4..8 if is_symmetric => (Some("symmetry in $0"), true),
            _ => (None, false),
        };
        let direction = if is_forward { "Forward" } else { "Backward" };
        Hint {
            declaration: format!("{keyword} {name} : {statement}.\nSep Hint {direction} {name} : {DATABASE}."),
            tampering: tampering.map(|tactic| tactic.replace("$0", &name)),
            name,
            is_hypothesis,
            is_used,
        }
    }
}

/// Quantifies over the parts that the section cannot see, and over some others.
fn generalise(cx: &mut Context, form: &Form, parts: &[Term], binders: &mut Vec<String>) -> String {
    let mut patterns: Vec<String> = Vec::new();
    for (parameter, part) in form.parameters.iter().zip(parts) {
        let ty = fill(parameter, &patterns);
        let may_stay = ty == fill(parameter, parts) && cx.chance(70);
        patterns.push(match part {
            Term::Node(form, parts) if may_stay => generalise(cx, form, parts, binders),
            Term::Leaf(text) if may_stay && cx.place_of(text) == Place::Section => text.clone(),
            _ => {
                let name = format!("p_{}", binders.len());
                binders.push(format!("({name} : {ty})"));
                name
            }
        });
    }
    fill(form.shape, &patterns)
}
