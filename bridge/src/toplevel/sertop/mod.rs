//! A client for sertop, SerAPI's toplevel.

mod answer;
mod arguments;
mod command;

use std::collections::BTreeSet;

use tempfile::TempDir;

use super::process::{Process, Stream};
use super::{Client, Executed, Fault, Goals, Options, StateId, Verdict};
use answer::{Answer, Line};
use command::Command;

#[derive(Default)]
struct Reply {
    answers: Vec<Answer>,
    messages: Vec<String>,
}

pub(super) struct Sertop {
    process: Process,
    /// The states of the document, oldest first. The first is the empty document's.
    states: Vec<StateId>,
    libraries: BTreeSet<String>,
    requests: u64,
    _links: Vec<TempDir>,
}

impl Client for Sertop {
    fn states(&self) -> &[StateId] {
        &self.states
    }

    fn libraries(&self) -> &BTreeSet<String> {
        &self.libraries
    }

    fn add(&mut self, text: &str) -> Result<Verdict<Option<Executed>>, Fault> {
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

    fn execute(&mut self) -> Result<Verdict<Vec<String>>, Fault> {
        Ok(self.request(Command::Exec(self.tip()))?.map(|reply| reply.messages))
    }

    fn truncate(&mut self, kept: usize) -> Result<(), Fault> {
        self.must(Command::Cancel(self.states[kept]))?;
        self.states.truncate(kept);
        Ok(())
    }

    fn query(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        let at = self.tip();
        Ok(self.request(Command::Vernac { at, text })?.map(|reply| reply.messages))
    }

    fn open_proof(&mut self) -> Result<Option<String>, Fault> {
        let names = self.query("Show Conjectures.")?.unwrap_or_default();
        Ok(names.iter().flat_map(|message| message.split_whitespace()).next().map(str::to_owned))
    }

    fn goals(&mut self) -> Result<Option<Goals>, Fault> {
        let reply = self.must(Command::Goals(self.tip()))?;
        Ok(reply.answers.into_iter().find_map(|answer| match answer {
            Answer::Goals(goals) => Some(goals),
            _ => None,
        }))
    }
}

impl Sertop {
    pub fn accepts(options: &Options) -> bool {
        options.flags.iter().all(|flag| arguments::spelling(flag).is_some())
    }

    pub fn start(options: &Options) -> Result<Self, Fault> {
        let mut links = Vec::new();
        let arguments = arguments::arguments(options, &mut links).map_err(Fault::CannotStart)?;
        let mut sertop = Self {
            process: Process::start("sertop", &arguments, options, Stream::Output)?,
            states: vec![StateId(1)],
            libraries: BTreeSet::new(),
            requests: 0,
            _links: links,
        };
        sertop.must(Command::Noop)?;
        Ok(sertop)
    }

    /// Sends a request that Coq has no good reason to refuse.
    fn must(&mut self, command: Command) -> Result<Reply, Fault> {
        self.request(command)?.map_err(Fault::Refused)
    }

    fn request(&mut self, command: Command) -> Result<Verdict<Reply>, Fault> {
        self.requests += 1;
        let tag = format!("r{}", self.requests);
        self.process.send(command.line(&tag));
        let mut reply = Reply::default();
        let mut refusal = None;
        let mut running = false;
        loop {
            match Line::decode(&self.process.receive("\n")?, &tag)? {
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
