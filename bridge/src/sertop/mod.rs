//! A client for sertop, SerAPI's Coq toplevel.

mod answer;
mod command;
mod error;
mod process;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::ops::Range;
use std::path::PathBuf;

use answer::{Answer, Line};
use command::Command;
use process::Process;

pub use answer::Goals;
pub use error::{CoqError, Fault};

/// What Coq said to a request, if sertop survived it.
pub type Verdict<T> = Result<T, CoqError>;

/// The state of the document after a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateId(u32);

/// A `-Q` or, if `recursive`, a `-R` option.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    pub directory: PathBuf,
    pub name: String,
    pub recursive: bool,
}

/// How to start sertop.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The file being checked, which gives the document its module name.
    pub file: Option<PathBuf>,
    pub bindings: Vec<Binding>,
    pub flags: Vec<OsString>,
    pub environment: Vec<(&'static str, OsString)>,
}

/// A sentence that Coq accepted.
#[derive(Debug)]
pub struct Executed {
    /// Its bytes in the text that was sent, without the comments and blanks before it.
    pub span: Range<usize>,
    /// What it printed, warnings apart.
    pub messages: Vec<String>,
}

#[derive(Default)]
struct Reply {
    answers: Vec<Answer>,
    messages: Vec<String>,
}

/// A running sertop, all of whose sentences have been executed. Dropping it ends the process.
pub struct Sertop {
    process: Process,
    /// The states of the document, oldest first. The first is the empty document's.
    states: Vec<StateId>,
    libraries: BTreeSet<String>,
    requests: u64,
}

impl Sertop {
    /// Starts the `sertop` on `PATH` and waits until it answers.
    pub fn start(options: &Options) -> Result<Self, Fault> {
        let mut sertop = Self {
            process: Process::start(options)?,
            states: vec![StateId(1)],
            libraries: BTreeSet::new(),
            requests: 0,
        };
        sertop.must(Command::Noop)?;
        Ok(sertop)
    }

    pub fn tip(&self) -> StateId {
        self.states[self.states.len() - 1]
    }

    /// Every library that was loaded so far, even by sentences since undone.
    pub fn libraries(&self) -> &BTreeSet<String> {
        &self.libraries
    }

    /// Parses the first sentence of `text`, which must then be given to [`Self::execute`].
    /// There is none if the text is all comments and blanks.
    pub fn add(&mut self, text: &str) -> Result<Verdict<Option<Executed>>, Fault> {
        let after = self.tip();
        let reply = match self.request(Command::AddOne { after, text })? {
            Ok(reply) => reply,
            Err(error) => return Ok(Err(error)),
        };
        for answer in reply.answers {
            if let Answer::Added(state, span) = answer {
                if span.is_empty() || text.get(span.clone()).is_none() {
                    return Err(Fault::Nonsense(format!("a sentence at bytes {span:?}")));
                }
                self.states.push(state);
                let messages = reply.messages;
                return Ok(Ok(Some(Executed { span, messages })));
            }
        }
        Ok(Ok(None))
    }

    /// Runs the sentence just added, and withdraws it if Coq refuses it.
    pub fn execute(&mut self, mut added: Executed) -> Result<Verdict<Executed>, Fault> {
        match self.request(Command::Exec(self.tip()))? {
            Ok(reply) => {
                added.messages.extend(reply.messages);
                Ok(Ok(added))
            }
            Err(mut error) => {
                self.rewind(self.states[self.states.len().saturating_sub(2)])?;
                error.span.get_or_insert(added.span);
                Ok(Err(error))
            }
        }
    }

    /// Runs all the sentences of `text` and returns what they print, or runs none.
    pub fn run(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        let before = self.tip();
        let mut messages = Vec::new();
        let mut rest = text;
        while !rest.trim().is_empty() {
            let verdict = match self.add(rest)? {
                Ok(None) => break,
                Ok(Some(added)) => self.execute(added)?,
                Err(error) => Err(error),
            };
            match verdict {
                Ok(executed) => {
                    rest = &rest[executed.span.end..];
                    messages.extend(executed.messages);
                }
                Err(error) => {
                    self.rewind(before)?;
                    return Ok(Err(error));
                }
            }
        }
        Ok(Ok(messages))
    }

    /// Undoes every sentence after `state`.
    pub fn rewind(&mut self, state: StateId) -> Result<(), Fault> {
        let kept = self.states.iter().rposition(|&other| other == state);
        let kept = kept.expect("callers rewind only to states of the document") + 1;
        if let Some(&first_undone) = self.states.get(kept) {
            self.must(Command::Cancel(first_undone))?;
            self.states.truncate(kept);
        }
        Ok(())
    }

    /// Runs sentences for what they print, leaving the document as it is.
    pub fn query(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        let at = self.tip();
        let verdict = self.request(Command::Vernac { at, text })?;
        Ok(verdict.map(|reply| reply.messages))
    }

    /// How many goals are open, or `None` outside a proof.
    pub fn goals(&mut self) -> Result<Option<Goals>, Fault> {
        let reply = self.must(Command::Goals(self.tip()))?;
        Ok(reply.answers.into_iter().find_map(|answer| match answer {
            Answer::Goals(goals) => Some(goals),
            _ => None,
        }))
    }

    /// Sends a request that Coq has no good reason to refuse.
    fn must(&mut self, command: Command) -> Result<Reply, Fault> {
        self.request(command)?.map_err(Fault::Refused)
    }

    fn request(&mut self, command: Command) -> Result<Verdict<Reply>, Fault> {
        self.requests += 1;
        let tag = format!("r{}", self.requests);
        self.process.send(&command.line(&tag))?;
        let mut reply = Reply::default();
        let mut refusal = None;
        let mut running = false;
        loop {
            match Line::decode(&self.process.receive()?, &tag)? {
                Line::Answer(Answer::Ack) => running = true,
                Line::Answer(Answer::Completed) => return Ok(refusal.map_or(Ok(reply), Err)),
                Line::Answer(Answer::Error(error)) => refusal = Some(error),
                Line::Answer(answer) => reply.answers.push(answer),
                Line::Message(message) => reply.messages.push(message),
                Line::Loaded(library) => drop(self.libraries.insert(library)),
                Line::Progress => {}
                // Plugins may print straight to standard output while a sentence runs.
                Line::Foreign(_) if running => {}
                Line::Foreign(text) => return Err(Fault::Nonsense(text)),
            }
        }
    }
}
