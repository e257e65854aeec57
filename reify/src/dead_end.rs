//! The wording of `sep_auto`'s failures.

use crate::message::{LISTED, Message};
use specular_engine::cancellation::Inference;
use specular_engine::goal::{Bound, DeadEnd, Obstacle};

impl Message {
    pub(crate) fn dead_end(&mut self, dead_end: &DeadEnd, budget: u64) {
        let DeadEnd { goal, obstacle, executing, is_closing, hypotheses, inferences, gave_up } = dead_end;
        match executing {
            Some(expression) => self.text("Cannot execute:").line(2).term(*expression),
            None if *is_closing => self.text("An invariant could not be closed after its atomic step."),
            None => self.text("The entailment was not proved."),
        };
        match gave_up {
            Some(Bound::Budget) => {
                self.line(0).text(format!("The search stopped at its budget of {budget} steps (Set Sep Budget)."));
            }
            Some(Bound::Depth(depth)) => {
                self.line(0).text(format!("The search stopped at a depth of {depth} rules, which may go in a circle."));
            }
            None => {}
        }
        let mut finding: String = match obstacle {
            Obstacle::Missing => "Nothing provides:".into(),
            Obstacle::Unproved => "Could not prove the pure fact:".into(),
            Obstacle::NoSpecification => {
                "No specification applies to this function, whose body is unknown or has been entered once:".into()
            }
            Obstacle::NoStep => "No rule or specification fits its form and the types of its operands.".into(),
            Obstacle::UnknownForm => "The facts do not give this value the form that is needed:".into(),
            Obstacle::Total => "Total weakest preconditions are not run, so use Iris's wp_* tactics on:".into(),
            Obstacle::Leftovers(_) => "It proved:".into(),
            Obstacle::NoWitness(name) => format!("Nothing determines {name}, and no value was found of type:"),
        };
        let cases: Vec<_> = inferences.iter().filter_map(Inference::supposition).collect();
        self.line(0);
        for (at, &case) in cases.iter().enumerate() {
            self.text(if at == 0 { "In the case with " } else { " and " }).term(case);
        }
        if !cases.is_empty() {
            finding[..1].make_ascii_lowercase();
            self.text(", ");
        }
        self.text(finding);
        if !matches!(obstacle, Obstacle::NoStep) {
            self.line(2).term(*goal);
        }
        if let Obstacle::Leftovers(leftovers) = obstacle {
            self.line(0).text("But these are left over, and this logic cannot drop them:").list(leftovers);
        } else if hypotheses.is_empty() {
            self.line(0).text("No hypothesis is left there.");
        } else {
            self.line(0).text("The hypotheses there:");
            for &(name, hypothesis) in hypotheses.iter().take(LISTED) {
                self.line(2);
                if let Some(name) = name {
                    self.term(name).text(" : ");
                }
                self.term(hypothesis);
            }
            self.cut(hypotheses.len());
        }
        if !inferences.is_empty() {
            let skipped = inferences.len().saturating_sub(LISTED);
            self.line(0).text("How it got there:");
            if skipped > 0 {
                self.line(2).text(format!("{skipped} earlier steps"));
            }
            inferences[skipped..].iter().for_each(|inference| self.line(2).inference(inference));
        }
    }
}
