//! The wording of symbolic execution's failures.

use crate::message::Message;
use specular_engine::Term;
use specular_engine::exec::{Doubt, Stuck};

impl Message {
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
