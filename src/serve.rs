//! `specular serve`: the engine, as the Coq plugin runs it.

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use specular_bridge::dump::Record;
use specular_bridge::protocol::{Command, Exchange, Plugin, greeting, write_answer, write_error};
use specular_bridge::sexp::{self, Reader, Sexp};
use specular_reify::{Answer, Library, Problem, Spent, Table};
use std::cell::Cell;
use std::io::{self, Read, Write};
use std::mem::take;
use std::os::unix::process::parent_id;
use std::time::{Duration, Instant};

const AWAKE_FOR: Duration = Duration::from_millis(1);

/// Answer the Coq plugin on standard input and output (the plugin starts this itself)
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  specular serve </dev/null    Print the protocol's version and the engine's")]
pub struct Args {}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot read the plugin's message: {0}")]
    Read(#[from] sexp::Error),
    #[error("cannot answer the plugin: {0}")]
    Write(#[from] io::Error),
}

/// The engine's state between calls: the laws and hints, and nothing of a goal that it has answered.
#[derive(Default)]
pub(crate) struct Engine {
    library: Library,
    /// The terms of the call that is arriving.
    table: Table,
    /// The last call's terms, until its answer has been sent.
    spent: Spent,
}

impl Engine {
    fn reply_with(&mut self, answer: Answer) -> Option<String> {
        let reply = write_answer(&answer);
        self.spent = answer.spent;
        Some(reply)
    }

    /// Carries out one command, and returns the reply if it has one.
    pub(crate) fn handle(&mut self, command: Sexp, exchange: Exchange) -> Result<Option<String>, String> {
        let mut plugin = Plugin::new(exchange);
        let reply = match Command::read(command).map_err(|error| error.to_string())? {
            Command::Lemma { key, kind, entry, nodes } => self.library.add(key, kind, entry, nodes).map(|()| None),
            Command::Lemmas { lemmas, nodes } => self.library.add_all(lemmas, nodes).map(|()| None),
            Command::Drawer { drawer, keys } => {
                self.library.file(drawer, &keys);
                Ok(None)
            }
            Command::Nodes(nodes) => self.table.extend(nodes).map(|()| None),
            Command::Call(request) => {
                specular_reify::answer(&self.library, take(&mut self.table), request, &mut plugin)
                    .map(|answer| self.reply_with(answer))
            }
            Command::Retry(request, retry) => {
                specular_reify::answer_again(&self.library, take(&mut self.table), request, retry, &mut plugin)
                    .map(|answer| self.reply_with(answer))
            }
            Command::Check { kind, entry, nodes } => {
                specular_reify::check_hint(&self.library, kind, &entry, nodes, &mut plugin)
                    .map(|answer| self.reply_with(answer))
            }
            Command::Dump { path, place, request } => {
                let (problem, is_supported) =
                    Problem::record(&self.library, take(&mut self.table), request, &mut plugin)
                        .map_err(|error| error.to_string())?;
                if plugin.fault.is_none() {
                    let record = Record { place, is_supported, problem };
                    record.append(path.as_ref()).map_err(|error| format!("cannot append to {path}: {error}"))?;
                }
                Ok(Some("(dumped)".into()))
            }
        };
        plugin.fault.map_or(reply.map_err(|error| error.to_string()), Err)
    }
}

fn send(message: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all([message, "\n"].concat().as_bytes())?;
    output.flush()
}

/// Standard input. Waking a process takes longer than most replies do, above all on a virtual machine. So during a call
/// the engine keeps looking for a moment before it sleeps, and lets any other process go first.
struct Input<'a> {
    is_in_call: &'a Cell<bool>,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (start, input) = (Instant::now(), io::stdin());
        let is_silent = || poll(&mut [PollFd::new(&input, PollFlags::IN)], Some(&Timespec::default())) == Ok(0);
        while self.is_in_call.get() && start.elapsed() < AWAKE_FOR && is_silent() {
            std::thread::yield_now();
        }
        self.is_in_call.set(true);
        Ok(rustix::io::read(&input, buffer)?)
    }
}

/// The end of input ends an idle engine. This ends one that is searching when Coq dies.
fn exit_with_parent() {
    let parent = parent_id();
    std::thread::spawn(move || {
        while parent_id() == parent {
            std::thread::sleep(Duration::from_millis(100));
        }
        std::process::exit(0)
    });
}

pub fn run(_: Args) -> Result<(), Error> {
    send(&greeting(env!("CARGO_PKG_VERSION")))?;
    exit_with_parent();
    let is_in_call = Cell::new(false);
    let (mut engine, mut input) = (Engine::default(), Reader::new(Input { is_in_call: &is_in_call }));
    loop {
        let command = input.read().inspect_err(|error| drop(send(&write_error(&error.to_string()))))?;
        let Some(command) = command else { return Ok(()) };
        let mut exchange = |question: &str| {
            send(question).map_err(|error| error.to_string())?;
            input.read().map_err(|error| error.to_string())?.ok_or_else(|| "the plugin has gone".to_string())
        };
        match engine.handle(command.root(), &mut exchange) {
            Ok(None) => continue,
            Ok(Some(reply)) => send(&reply)?,
            Err(reason) => send(&write_error(&reason))?,
        }
        is_in_call.set(false);
        engine.spent = Spent::default();
    }
}
