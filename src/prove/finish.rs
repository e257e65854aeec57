//! Finishing one admitted proof.

use specular_bridge::toplevel::{Fault, Goals, Toplevel};

use super::change::Failure;
use super::reserved::{Aliases, PRINT_CONTEXT};
use crate::coqfile::tokens::{command, fill};
use crate::coqfile::{Block, Edit, Source, refocus};
use crate::relay;

/// Ways to fill an evar that nothing constrains.
const ANY_WITNESS: [&str; 3] = ["assumption.", "exact _.", "solve [ do 2 try constructor ]."];
/// Succeeds on a goal that asks for a value. `eexists` leaves one if the statement does not mention the witness.
const IS_DATA: &str =
    "lazymatch goal with |- ?T => assert_fails (idtac; let statement := constr:(T : Prop) in idtac) end";

#[derive(Clone, Copy)]
pub struct Hints<'a> {
    pub databases: Option<&'a [String]>,
    pub by: Option<&'a str>,
}

/// The edits that fill the gaps of the block just run, if Coq then accepts `Qed`.
pub fn finish(coq: &mut Toplevel, source: &Source, block: &Block, hints: Hints) -> Result<Vec<Edit>, Failure> {
    let (ending, body) = (block.last(), &block.sentences[..block.sentences.len() - 1]);
    if body.iter().any(|sentence| sentence.is_admitted(source)) {
        return Err(Failure::Left("a proof nested in it is admitted".into()));
    }
    let first_gap = block.first_gap(source);
    coq.rewind(block.sentences[first_gap].before)?;
    let mut prover = Prover { coq, hints, has_proved: false };
    let mut edits = Vec::new();
    for sentence in &body[first_gap..] {
        if sentence.is_admit(source) {
            let focused = prover.goals()?.focused;
            let line = source.place(sentence.span.start).line;
            let step = Failure::split(prover.close_one(1, focused, false))?
                .map_err(|reason| Failure::Left(format!("at the `admit` on line {line}: {reason}")))?;
            edits.push(Edit {
                span: sentence.span.clone(),
                text: fill(&step, &line_break(source, sentence.span.start, "  ")),
            });
        } else {
            prover.coq.run(sentence.text(source))??;
        }
    }
    let steps = prover.close_all()?;
    prover.coq.run("Qed.")??;

    let start = ending.span.start;
    edits.push(insertion(source, start, &steps));
    edits.extend(
        command(ending.text(source))
            .next()
            .map(|keyword| Edit { span: start + keyword.start..start + keyword.span().end, text: "Qed".into() }),
    );
    Ok(edits)
}

/// Starts a new line, indented by `extra` more than the one that holds `offset`.
pub fn line_break(source: &Source, offset: usize, extra: &str) -> String {
    [source.newline(), source.indentation(offset), extra].concat()
}

/// Puts `steps` before the sentence at `offset`: each on a line of its own, if that one is.
fn insertion(source: &Source, offset: usize, steps: &[String]) -> Edit {
    let on_own_line = source.line_before(offset) == source.indentation(offset);
    let (next_line, continuation) = (line_break(source, offset, ""), line_break(source, offset, "    "));
    let mut text = String::new();
    for step in steps {
        let step = fill(step, &continuation);
        text += &if on_own_line { format!("  {step}{next_line}") } else { format!("{step} ") };
    }
    Edit::insert(offset, text)
}

struct Prover<'a> {
    coq: &'a mut Toplevel,
    hints: Hints<'a>,
    /// Whether it has closed an entailment. Until then a goal such as `nat` may be a definition that is still to come.
    has_proved: bool,
}

impl Prover<'_> {
    fn goals(&mut self) -> Result<Goals, Failure> {
        let goals = self.coq.goals()?;
        goals.ok_or_else(|| Failure::Left("no proof is open".into()))
    }

    /// Closes the focused goals, then the unfocused, then the shelved.
    fn close_all(&mut self) -> Result<Vec<String>, Failure> {
        let mut steps = Vec::new();
        let mut unshelved = false;
        loop {
            let goals = self.goals()?;
            if goals.given_up > 0 {
                let reason = "a goal is given up inside a longer sentence; only a plain `admit.` \
                              can be replaced";
                return Err(Failure::Left(reason.into()));
            } else if goals.focused > 0 {
                steps.push(self.close_any(goals.focused, unshelved)?);
            } else if let Some(step) = refocus(self.coq, &goals)? {
                steps.push(step);
            } else if goals.shelved > 0 && !unshelved {
                self.coq.run("Unshelve.")??;
                steps.push("Unshelve.".into());
                unshelved = true;
            } else {
                return Ok(steps);
            }
        }
    }

    /// Closes the first goal that can be. An earlier one may be waiting for an evar's value.
    fn close_any(&mut self, focused: usize, unshelved: bool) -> Result<String, Failure> {
        let (mut reasons, mut data) = (Vec::new(), Vec::new());
        for number in 1..=focused {
            match Failure::split(self.close_one(number, focused, false))? {
                Ok(step) => return Ok(step),
                Err(reason) => reasons.push(reason),
            }
            data.push(self.coq.query(&format!("{number}: {IS_DATA}."))?.is_ok());
        }
        for number in 1..=focused {
            if (unshelved || self.has_proved && data[number - 1])
                && let Ok(step) = Failure::split(self.close_one(number, focused, true))?
            {
                return Ok(step);
            }
        }
        let prefix = if unshelved { "a shelved goal remains: " } else { "" };
        let first_statement = data.iter().position(|is_data| !is_data).unwrap_or(0);
        Err(Failure::Left(prefix.to_owned() + &reasons[first_statement]))
    }

    /// Closes the goal with this number or changes nothing.
    fn close_one(&mut self, number: usize, focused: usize, guess: bool) -> Result<String, Failure> {
        let before = self.coq.tip();
        let mut attempt = || {
            // Braces work whatever the file's default goal selector is.
            let (open, close) = match (number, focused) {
                (_, 1) => (String::new(), ""),
                (1, _) => ("{ ".to_owned(), " }"),
                _ => (format!("{number}: {{ "), " }"),
            };
            self.coq.run(&open)??;
            let proof = if guess { self.any_witness()? } else { self.entailment()? };
            self.coq.run(close)??;
            Ok(open + &proof + close)
        };
        let step = attempt();
        if let Err(Failure::Left(_)) = step {
            self.coq.rewind(before)?;
        }
        step
    }

    fn any_witness(&mut self) -> Result<String, Failure> {
        for sentence in ANY_WITNESS {
            if self.coq.run(sentence)?.is_ok() {
                return Ok(sentence.to_owned());
            }
        }
        Err(Failure::Left("its type has no evident value".into()))
    }

    fn entailment(&mut self) -> Result<String, Failure> {
        let intros = self.coq.run("progress intros.")?.map_or("", |_| "intros. ");
        let mut fault: Option<Fault> = None;
        let mut run = |sentence: &str| match self.coq.query(sentence) {
            Ok(Ok(messages)) => Ok(messages.join("\n")),
            Ok(Err(error)) => Err(error.message),
            Err(failure) => Err(fault.get_or_insert(failure).to_string()),
        };
        let tactic = relay::solve(&mut run, self.hints.databases, self.hints.by);
        if let Some(fault) = fault {
            return Err(fault.into());
        }
        let mut tactic = tactic.map_err(Failure::Left)?;
        if let Some(aliases) = Aliases::of(self.coq, &tactic)? {
            tactic = aliases.bind(&tactic, &self.coq.query(&format!("{PRINT_CONTEXT}."))??);
        }
        let sentence = format!("{tactic}.");
        self.coq.run(&sentence)??;
        self.has_proved = true;
        Ok(format!("{intros}{sentence}"))
    }
}
