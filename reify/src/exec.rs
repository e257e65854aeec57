//! The wording of symbolic execution's failures.

use crate::message::Message;
use specular_engine::Term;
use specular_engine::goal::{Doubt, Place, Stuck};

impl Message {
    pub(crate) fn place(&mut self, place: &Place) {
        match place.function {
            Some(name) => self.text("In the function ").term(name),
            None => self.text("On this path"),
        };
        if let Some(last) = place.last {
            self.text(if place.has_returned { ", after " } else { ", at " }).term(last);
        }
        self.text(if place.branch.is_empty() { ":" } else { ", in the branch where" });
        for &(condition, fact) in &place.branch {
            self.line(2).term(condition).text(", that is ").term(fact);
        }
        self.line(0);
    }

    pub(crate) fn stuck(&mut self, at: Term, why: &Stuck, budget: u64) {
        self.text("Cannot execute ").term(at).line(0);
        match why {
            Stuck::Hidden(part) => {
                self.text("This must be written out in constructors, so unfold it first:").line(2).term(*part);
            }
            Stuck::Unset(variable) => {
                self.text("The variable ").term(*variable);
                self.text(" has no value here. An invariant keeps only the variables that it lists.");
            }
            Stuck::NoSpecification(callee) => {
                self.text("No hypothesis (meets ...) or (implements ...) gives a");
                self.line(0).text("specification for the call of (").term(*callee).text(")");
            }
            Stuck::TooFewValues { spec, values } => {
                self.text("A specification has more ARGS than it is given values:").line(2).term(*spec);
                self.line(0).text("It is given ").term(*values);
            }
            Stuck::TooManyValues { spec, values } => {
                self.text("A specification has no ARGS for the last of the values ").term(*values);
                self.text(":").line(2).term(*spec);
            }
            Stuck::Unjustified { address, is_store, assertion, doubts, gave_up } => {
                let access = if *is_store { "store to" } else { "load from" };
                self.text(format!("Nothing justifies the {access} the address ")).term(*address);
                self.line(0).text("The assertion at this point is:").line(2).term(*assertion);
                for Doubt { evaluator, condition } in doubts {
                    self.line(0)
                        .text(format!("Evaluator {evaluator} matched, but its side condition was not proved: "));
                    self.term(*condition);
                }
                if *gave_up {
                    self.line(0).text(format!("The search stopped at its budget of {budget} steps (Set Sep Budget)."));
                }
            }
        }
    }
}
