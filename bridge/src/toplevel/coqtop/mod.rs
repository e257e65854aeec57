//! A client for Coq's own toplevel, `coqtop -emacs` or `rocq repl -emacs`.
//!
//! The toplevel waits in silence for the rest of a sentence, and only Coq knows whether a period ends one. So two
//! lines that no lexer accepts follow each sentence. If the first gives the only error, the sentence goes on past
//! its period. The error of the second ends the reply, since a syntax error may skip the first.

mod reply;
mod sentence;

use std::collections::BTreeSet;
use std::ffi::OsString;

use super::error::abridge;
use super::process::{Process, Stream};
use super::{Client, CoqError, Executed, Fault, Goals, Options, StateId, Verdict, suggested_bullet};
use crate::sexp::Document;
use crate::tokens::tokens;
use reply::{PROMPT_END, Prompt};

pub(super) struct Coqtop {
    program: &'static str,
    process: Process,
    prompt: Prompt,
    states: Vec<StateId>,
    libraries: BTreeSet<String>,
    /// The toplevel runs a sentence as it reads it. If that failed, the error waits here for `execute`.
    failure: Option<CoqError>,
    requests: u64,
}

impl Client for Coqtop {
    fn states(&self) -> &[StateId] {
        &self.states
    }

    fn libraries(&self) -> &BTreeSet<String> {
        &self.libraries
    }

    fn add(&mut self, text: &str) -> Result<Verdict<Option<Executed>>, Fault> {
        let start = tokens(text).next().map_or(text.len(), |token| token.start);
        for end in sentence::ends(text) {
            let Some(verdict) = self.exchange(&text[start..end])? else { continue };
            let messages = match verdict {
                Ok(messages) => messages,
                Err(mut error) => {
                    error.span = error.span.map(|span| start + span.start..start + span.end);
                    if reply::is_syntax_error(&error) {
                        return Ok(Err(error));
                    }
                    self.failure = Some(error);
                    Vec::new()
                }
            };
            let has = |word| tokens(&text[start..end]).any(|token| token.text == word);
            if has("Silent") {
                self.silence()?;
            }
            self.states.push(self.prompt.state);
            if has("Require") || has("Load") {
                self.list_libraries()?;
            }
            return Ok(Ok(Some(Executed { span: start..end, messages })));
        }
        let error = |lack| CoqError { message: format!("Syntax error: {lack}."), span: Some(start..text.len()) };
        Ok(sentence::lack(text).map(error).map_or(Ok(None), Err))
    }

    fn execute(&mut self) -> Result<Verdict<Vec<String>>, Fault> {
        Ok(self.failure.take().map_or(Ok(Vec::new()), Err))
    }

    fn truncate(&mut self, kept: usize) -> Result<(), Fault> {
        self.failure = None;
        self.states.truncate(kept);
        self.return_to_tip()
    }

    fn query(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        let before = self.tip();
        let verdict = self.run(text)?;
        self.rewind(before)?;
        Ok(verdict)
    }

    fn open_proof(&mut self) -> Result<Option<String>, Fault> {
        Ok(self.prompt.proof.clone())
    }

    /// `Show` tells of some kinds of goal only if there are no others, so the plugin counts them.
    fn goals(&mut self) -> Result<Option<Goals>, Fault> {
        if self.prompt.proof.is_none() {
            return Ok(None);
        }
        let answer = self.ask("Sep Relay \"(goals)\".")?.join("\n");
        let decode = || {
            let document = Document::parse(&answer).ok()?;
            let [focused, unfocused, shelved, given_up, suggestion] = document.root().tail().exactly()?;
            Some(Goals {
                focused: focused.parse()?,
                unfocused: unfocused.parse()?,
                shelved: shelved.parse()?,
                given_up: given_up.parse()?,
                next_bullet: suggested_bullet(suggestion.atom()?),
            })
        };
        decode().map(Some).ok_or_else(|| self.nonsense(&answer))
    }
}

impl Coqtop {
    /// `program` is `coqtop` or `rocq`.
    pub fn start(program: &'static str, options: &Options) -> Result<Self, Fault> {
        let mut arguments = Vec::from_iter((program == "rocq").then(|| OsString::from("repl")));
        arguments.extend(["-q", "-quiet", "-emacs"].map(OsString::from));
        arguments.extend(options.coqc_arguments());
        if let Some(file) = &options.file {
            arguments.extend(["-topfile".into(), file.into()]);
        }
        let started = Process::start(program, &arguments, options, Stream::Errors);
        let mut coqtop = Self {
            program,
            process: started.map_err(|fault| fault.of(program))?,
            prompt: Prompt { state: StateId(0), proof: None },
            states: Vec::new(),
            libraries: BTreeSet::new(),
            failure: None,
            requests: 0,
        };
        coqtop.receive()?;
        coqtop.silence()?;
        coqtop.states.push(coqtop.prompt.state);
        coqtop.list_libraries()?;
        Ok(coqtop)
    }

    /// Before Rocq 9, `-quiet` does not keep the goals from being printed after each sentence.
    fn silence(&mut self) -> Result<(), Fault> {
        self.exchange("Set Silent.").map(drop)
    }

    fn list_libraries(&mut self) -> Result<(), Fault> {
        let lines = self.ask("Print Libraries.")?;
        let names = lines.iter().filter(|line| line.starts_with(' '));
        self.libraries.extend(names.map(|name| name.trim().to_owned()));
        Ok(())
    }

    fn return_to_tip(&mut self) -> Result<(), Fault> {
        let tip = self.tip();
        if self.prompt.state != tip {
            self.must(&format!("BackTo {}.", tip.0))?;
        }
        if self.prompt.state == tip { Ok(()) } else { Err(self.nonsense("`BackTo` led to another state")) }
    }

    /// What a sentence of our own prints. It is then undone.
    fn ask(&mut self, sentence: &str) -> Result<Vec<String>, Fault> {
        let messages = self.must(sentence)?;
        self.return_to_tip()?;
        Ok(messages)
    }

    fn must(&mut self, sentence: &str) -> Result<Vec<String>, Fault> {
        let verdict = self.exchange(sentence)?.ok_or_else(|| self.nonsense(sentence))?;
        verdict.map_err(|error| Fault::Refused(error).of(self.program))
    }

    /// Runs a sentence, or gives `None` if Coq takes it for the start of one.
    fn exchange(&mut self, sentence: &str) -> Result<Option<Verdict<Vec<String>>>, Fault> {
        self.requests += 1;
        let [first, second] = ["first", "second"].map(|which| format!("\u{1} {which}_{} .", self.requests));
        self.process.send(format!("{sentence}\n{first}\n{second}\n"));
        let before = self.prompt.state;
        let (mut errors, mut is_whole) = (String::new(), false);
        loop {
            let part = self.receive()?;
            if part.contains(&second) {
                self.prompt = Prompt::ending(&part).ok_or_else(|| self.nonsense(&part))?;
                break;
            } else if !part.contains(&first) {
                is_whole = true;
                errors += &part;
            }
        }
        let output = self.process.logged().map_err(|fault| fault.of(self.program))?;
        // A refused sentence leaves the state as it was, but so do a few that only print.
        let error = (self.prompt.state == before).then(|| reply::error(&errors)).flatten();
        Ok(is_whole.then(|| error.map_or_else(|| Ok(reply::messages(&output)), Err)))
    }

    fn receive(&mut self) -> Result<String, Fault> {
        self.process.receive(PROMPT_END).map_err(|fault| fault.of(self.program))
    }

    fn nonsense(&self, text: &str) -> Fault {
        Fault::Nonsense(abridge(text.trim())).of(self.program)
    }
}
