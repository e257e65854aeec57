//! The wording of failures, refusals and traces.

use crate::syntax::Piece;
use specular_engine::cancellation::{Difference, Finding, Inference};
use specular_engine::goal::{Attempt, Failure, Mode, Task};
use specular_engine::{Context, HintKind, Limit, MOST_PARTS, Malformed, Meta, Node, Refusal, Term};
use std::rc::Rc;

/// A list in a message is cut after this many entries.
pub const LISTED: usize = 20;
/// A trace is cut after this many steps, since Coq prints slowly in a large context.
const TRACED: usize = 100;

/// Text whose terms may still mention the engine's locals and metas.
#[derive(Default)]
pub struct Message(pub Vec<Piece<Term>>);

impl Message {
    pub fn text(&mut self, text: impl Into<String>) -> &mut Self {
        self.0.push(Piece::Text(text.into()));
        self
    }

    pub fn term(&mut self, term: Term) -> &mut Self {
        self.detailed(term, false)
    }

    fn detailed(&mut self, term: Term, shows_implicits: bool) -> &mut Self {
        self.0.push(Piece::Term { term, locals: 0, shows_implicits });
        self
    }

    pub fn line(&mut self, indentation: u32) -> &mut Self {
        self.0.push(Piece::Line(indentation));
        self
    }

    pub(crate) fn list(&mut self, terms: &[Term]) {
        for &term in terms.iter().take(LISTED) {
            self.line(2).term(term);
        }
        self.cut(terms.len());
    }

    pub(crate) fn cut(&mut self, count: usize) {
        if count > LISTED {
            self.line(2).text(format!("and {} more", count - LISTED));
        }
    }

    fn meta(&mut self, cx: &mut Context, meta: Meta) -> &mut Self {
        match cx.meta(meta).value {
            None => self.term(cx.store.make(Node::Meta(meta))),
            Some(_) => self.text(format!("?{}", cx.meta(meta).name)),
        }
    }

    fn refusal(&mut self, cx: &mut Context, refusal: Refusal) {
        match refusal {
            Refusal::Occurs { meta } => self.meta(cx, meta).text(" would have to contain itself"),
            Refusal::Type { meta, value, ty } => {
                self.meta(cx, meta).text(" cannot be ").term(value).text(", which does not have the type ").term(ty)
            }
            Refusal::Scope { meta, variable } => {
                self.meta(cx, meta).text(" cannot depend on ").term(variable).text(", which is not in its scope")
            }
        };
    }

    fn unmatched(&mut self, cx: &mut Context, findings: &[&Finding]) {
        self.line(0).text("No partner on the left for:");
        for finding in findings.iter().take(LISTED) {
            let Finding::Unmatched { atom, nearest } = finding else { continue };
            self.line(2).term(*atom);
            let Some(miss) = nearest else { continue };
            self.line(4).text("nearest miss: ").term(miss.atom).line(4);
            match miss.difference {
                Difference::Argument { position, left, right, is_hidden } => {
                    self.text(format!("{}argument {position} differs: ", if is_hidden { "implicit " } else { "" }));
                    // Terms with one skeleton differ only in what Coq does not print.
                    let look_alike = cx.skeleton(left) == cx.skeleton(right);
                    self.detailed(left, look_alike)
                        .text(" on the left, ")
                        .detailed(right, look_alike)
                        .text(" on the right");
                }
                Difference::Refused(refusal) => self.refusal(cx, refusal),
                Difference::Taken => {
                    self.text("it is needed for another atom");
                }
                Difference::Undecided => {
                    self.text("it is one of several candidates");
                }
            }
        }
        self.cut(findings.len());
    }

    fn limit(&mut self, limit: Limit) {
        let (bound, what) = match limit {
            Limit::Inequalities(bound) => (bound, "inequalities for one goal"),
            Limit::DerivedInequalities(bound) => (bound, "derived inequalities for one goal"),
            Limit::Disequalities(bound) => (bound, "disequalities split into cases"),
            Limit::ArithmeticTerm(bound) => (bound, "operators and operands in one term"),
            Limit::Simplifications(bound) => (bound, "uses of Simplifies"),
            Limit::Procedures(bound) => (bound, "decision procedures inside one another"),
            Limit::Reductions(bound) => (bound, "reductions"),
        };
        self.line(0).text(format!(
            "The provers reached their limit of {bound} {what}. A tactic such as `by lia` may get further."
        ));
    }

    /// Starts each finding on a line of its own.
    pub fn findings(&mut self, cx: &mut Context, findings: &[Finding], budget: u64) {
        let names = |names: &[Rc<str>]| names.join(", ");
        let unmatched: Vec<&Finding> =
            findings.iter().filter(|finding| matches!(finding, Finding::Unmatched { .. })).collect();
        let (mut has_listed, mut facts) = (false, 0);
        for finding in findings {
            match finding {
                Finding::Unmatched { .. } if std::mem::replace(&mut has_listed, true) => {}
                Finding::Unmatched { .. } => self.unmatched(cx, &unmatched),
                Finding::Unused(atoms) => self.line(0).text("Unused on the left:").list(atoms),
                Finding::Extra(atoms) => {
                    self.line(0).text("The left side has extra atoms, which this logic cannot drop. Does a specification lack a frame?");
                    self.list(atoms);
                }
                Finding::Unproved(fact) => {
                    facts += 1;
                    if facts <= LISTED {
                        self.line(0).text("Could not prove the pure fact ").term(*fact);
                    }
                }
                Finding::Refused(refusal) => self.line(0).refusal(cx, *refusal),
                Finding::Guard { hint, condition } => {
                    self.line(0)
                        .text(format!("Hint {hint} matched, but its side condition was not proved: "))
                        .term(*condition);
                }
                Finding::NoWitness { name, ty } => {
                    self.line(0)
                        .text(format!("Nothing determines the witness {name}, and no value was found of type "))
                        .term(*ty);
                }
                Finding::GaveUp { looping } => {
                    self.line(0).text(format!("The search stopped at its budget of {budget} steps (Set Sep Budget)."));
                    if !looping.is_empty() {
                        self.line(0).text(format!(
                            "These hints loop, applying again and again with no cancellation: {}",
                            names(looping)
                        ));
                    }
                }
                Finding::Reached(limit) => self.limit(*limit),
                Finding::Cycle(hints) => {
                    self.line(0).text(format!("These hints loop back to where they started: {}", names(hints)));
                }
            }
        }
        self.cut(facts);
        if findings.is_empty() {
            self.line(0).text("Each atom has a partner, but no choice of partners satisfies them all.");
        }
    }

    pub fn failure(cx: &mut Context, task: Task, failure: &Failure) -> Message {
        let mut message = Message::default();
        match failure {
            Failure::Unsupported => {
                message.text(match task.mode {
                    Mode::Rewrite => "The goal is no request to rewrite:",
                    Mode::InOrder(_) => "Cancellation in order does not take this goal:",
                    Mode::Frame => "The goal is not an entailment of a logic with an instance of SepLogic:",
                    Mode::Solve | Mode::Cancel | Mode::Auto => {
                        "The goal is not an entailment or equivalence of a logic with an instance of SepLogic:"
                    }
                    Mode::Assumption => {
                        "The goal is not an assertion applied to a heap, in a logic with an instance of SepPointwise:"
                    }
                    Mode::Exec => "The goal is not an obligation about a block of instructions:",
                    Mode::Steps(_) => "The goal is not about a HeapLang program, so its steps cannot be counted:",
                });
                message.line(2).term(task.goal);
            }
            Failure::NoAssertion(statement) => {
                message.text("This is no entailment, equivalence or assertion about a heap, in a logic with an instance of SepLogic:");
                message.line(2).term(*statement);
            }
            Failure::UnfitLemma { statement, needs_equivalence } => {
                message.text(match needs_equivalence {
                    true => "Rewriting from right to left, or in an equivalence, needs an equivalence. The lemma is an entailment:",
                    false => "The lemma is no entailment or equivalence of the logic that it is to be used in:",
                });
                message.line(2).term(*statement);
            }
            Failure::Oversized => {
                message.text(format!("A side of the goal has more than {MOST_PARTS} atoms and connectives."));
            }
            Failure::At(place, failure) => {
                message.place(place);
                message.0.extend(Message::failure(cx, task, failure).0);
            }
            Failure::Stuck { at, why } => message.stuck(*at, why, task.budget),
            Failure::Stopped(dead_end) => message.dead_end(dead_end, task.budget),
            Failure::NoHypothesis { heap } => {
                message.text("No hypothesis is an assertion about ").term(*heap);
            }
            Failure::Unproved { attempt, findings, .. } => {
                match *attempt {
                    Attempt::Goal => message.text("The entailment was not proved."),
                    Attempt::LeftToRight => message.text("The equivalence was not proved from left to right."),
                    Attempt::RightToLeft => {
                        message.text("The equivalence was not proved from right to left; here the sides are swapped.")
                    }
                    Attempt::Pattern { pattern, within } => {
                        message.text("The lemma does not match. Its side").line(2).term(pattern);
                        message
                            .line(0)
                            .text("was looked for in this, as on the left of an entailment:")
                            .line(2)
                            .term(within)
                    }
                    Attempt::Hypothesis(proof) => message
                        .text("The goal does not follow from any hypothesis. The nearest is ")
                        .term(proof)
                        .text("."),
                };
                message.findings(cx, findings, task.budget);
            }
        }
        message
    }

    pub fn malformed(name: &str, kind: HintKind, malformed: Malformed) -> Message {
        let mut message = Message::default();
        message.text(format!("{name} cannot be a hint: "));
        match malformed {
            Malformed::NoEntailment { conclusion } => message
                .text("its conclusion is not an entailment or equivalence of a logic with an instance of SepLogic:")
                .line(2)
                .term(conclusion),
            Malformed::NothingToMatch { side } => {
                let which = if kind == HintKind::Backward { "right" } else { "left" };
                message.text(format!("its {which} side has no predicate to match:")).line(2).term(side)
            }
            Malformed::NoAccess { conclusion } => {
                let access = if kind == HintKind::Read { "reads address value" } else { "writes address value after" };
                message.text(format!("its conclusion is not of the form atom ⊢ {access}:")).line(2).term(conclusion)
            }
            Malformed::NoSingleAtom { side } => {
                message.text("its left side is not a single predicate:").line(2).term(side)
            }
            Malformed::NoFact { side } => message.text("its right side states no pure fact:").line(2).term(side),
            Malformed::NotGivenBack { side } => message
                .text("its right side must have exactly the atoms of its left, since this logic cannot keep them:")
                .line(2)
                .term(side),
            Malformed::NoProgram { conclusion } => message
                .text("its conclusion is not a triple or a WP about a call or a primitive (is Specular.HeapLang loaded?):")
                .line(2)
                .term(conclusion),
            Malformed::NoProcedure => message.text("it has no premise of the form procedure arguments = true."),
            Malformed::NoFixedConclusion { conclusion } => {
                message.text("its conclusion has no fixed head:").line(2).term(conclusion)
            }
        };
        message
    }

    pub(crate) fn inference(&mut self, inference: &Inference) {
        match inference {
            Inference::Cancelled { left, right } => self.text("cancel ").term(*left).text(" with ").term(*right),
            Inference::Refined { name, is_forward: true, atom } => self.text(format!("forward {name} on ")).term(*atom),
            Inference::Refined { name, atom, .. } => self.text(format!("backward {name} on ")).term(*atom),
            Inference::Accessed { instruction, evaluator } => {
                self.text("run ").term(*instruction).text(format!(" by {evaluator}"))
            }
            Inference::Assumed(fact) => self.text("assume ").term(*fact),
            Inference::Proved(fact) => self.text("prove ").term(*fact),
            Inference::Witness { name, value } => self.text(format!("witness {name} := ")).term(*value),
            Inference::Dropped(atoms) => self.text("drop ").term(*atoms),
            Inference::Introduced(term) => self.text("introduce ").term(*term),
            Inference::Reduced(goal) => self.text("go on with ").term(*goal),
            Inference::Applied(hypothesis) => self.text("apply ").term(*hypothesis),
            Inference::Eliminated(hypothesis) => self.text("take the modality off ").term(*hypothesis),
            Inference::Case(case) | Inference::Supposed(case) => self.text("take the case ").term(*case),
            Inference::Kept(conclusion) => self.text("derive and keep ").term(*conclusion),
            Inference::Deferred(fact) => self.text("leave ").term(*fact),
            Inference::Executed(expression) => self.text("run ").term(*expression),
            Inference::Entered { function, missing } => {
                self.text("enter ").term(*function).text(", since its specification needs ").term(*missing)
            }
            Inference::Opened(invariant) => self.text("open ").term(*invariant),
            Inference::Absurd => self.text("the facts contradict each other"),
        };
    }

    pub fn inferences(inferences: &[Inference]) -> Message {
        let mut message = Message::default();
        message.text("sep steps:");
        for inference in inferences.iter().take(TRACED) {
            message.line(2).inference(inference);
        }
        if inferences.len() > TRACED {
            message.line(2).text(format!("and {} more", inferences.len() - TRACED));
        }
        message
    }

    /// Closes each term over its locals, and makes evars of the engine's metas, so that Coq can print it.
    pub fn close(self, cx: &mut Context) -> Vec<Piece<Term>> {
        let close = |piece| {
            let Piece::Term { term, shows_implicits, .. } = piece else { return piece };
            cx.publish_metas(term);
            let locals = cx.locals_of(&[term]);
            Piece::Term { term: cx.lambda(&locals, term), locals: locals.len() as u32, shows_implicits }
        };
        self.0.into_iter().map(close).collect()
    }
}
