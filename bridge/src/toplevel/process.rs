//! A toplevel's process and its streams.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, PipeReader, Read, Write};
use std::os::unix::fs::FileExt;
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use super::error::abridge;
use super::{Fault, Options};
use crate::die_with_parent;
use crate::sexp::MAX_BYTES;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stream {
    Output,
    Errors,
}

pub(super) struct Process {
    child: duct::Handle,
    /// A thread does the writing, since Coq may fill its own pipe before it has read a long sentence.
    input: Sender<String>,
    answers: BufReader<PipeReader>,
    answers_on: Stream,
    /// The other stream. It is a file rather than a pipe, which nobody would drain.
    log: File,
    log_read: u64,
}

impl Process {
    pub fn start(program: &str, arguments: &[OsString], options: &Options, answers_on: Stream) -> Result<Self, Fault> {
        let (its_input, mut pipe) = io::pipe().map_err(Fault::CannotStart)?;
        let (answers, its_answers) = io::pipe().map_err(Fault::CannotStart)?;
        let log = tempfile::tempfile().map_err(Fault::CannotStart)?;
        let its_log = log.try_clone().map_err(Fault::CannotStart)?;
        let (input, texts) = mpsc::channel::<String>();
        // If a write fails, the reader finds the process dead and says why.
        let write = move || texts.into_iter().try_for_each(|text| pipe.write_all(text.as_bytes()));
        std::thread::Builder::new().spawn(write).map_err(Fault::CannotStart)?;

        let command = duct::cmd(program, arguments).stdin_file(its_input).before_spawn(die_with_parent).unchecked();
        let mut command = match answers_on {
            Stream::Output => command.stdout_file(its_answers).stderr_file(its_log),
            Stream::Errors => command.stderr_file(its_answers).stdout_file(its_log),
        };
        for (name, value) in &options.environment {
            command = command.env(name, value);
        }
        let child = command.start().map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => Fault::Missing,
            _ => Fault::CannotStart(error),
        })?;
        Ok(Self { child, input, answers: BufReader::with_capacity(1 << 16, answers), answers_on, log, log_read: 0 })
    }

    pub fn send(&mut self, text: String) {
        let _ = self.input.send(text);
    }

    /// Reads up to and including `ending`.
    pub fn receive(&mut self, ending: &str) -> Result<String, Fault> {
        let (mut answer, ending) = (Vec::new(), ending.as_bytes());
        let mut bounded = (&mut self.answers).take(MAX_BYTES as u64);
        while !answer.ends_with(ending) {
            match bounded.read_until(ending[ending.len() - 1], &mut answer) {
                Ok(0) if answer.len() == MAX_BYTES => return Err(Fault::AnswerTooLarge),
                Ok(0) | Err(_) => return Err(self.post_mortem(&answer)),
                Ok(_) => {}
            }
        }
        // Coq can cut a message in the middle of a character.
        Ok(String::from_utf8_lossy(&answer).into_owned())
    }

    /// What the other stream has got since the last call.
    pub fn logged(&mut self) -> Result<String, Fault> {
        let (text, is_whole) = self.log_tail(MAX_BYTES as u64).map_err(|_| self.post_mortem(&[]))?;
        if is_whole { Ok(text) } else { Err(Fault::AnswerTooLarge) }
    }

    /// At most `limit` of the log's unread bytes, and whether those are all.
    fn log_tail(&mut self, limit: u64) -> io::Result<(String, bool)> {
        let length = self.log.metadata()?.len();
        let unread = length.saturating_sub(std::mem::replace(&mut self.log_read, length));
        let mut bytes = vec![0; unread.min(limit) as usize];
        self.log.read_exact_at(&mut bytes, length - unread.min(limit))?;
        Ok((String::from_utf8_lossy(&bytes).into_owned(), unread <= limit))
    }

    fn post_mortem(&mut self, unfinished_answer: &[u8]) -> Fault {
        let exit = self.child.wait_timeout(Duration::from_secs(2));
        let status = exit.ok().flatten().map(|output| output.status);
        let stderr = match self.answers_on {
            Stream::Output => self.log_tail(1 << 16).unwrap_or_default().0,
            Stream::Errors => String::from_utf8_lossy(unfinished_answer).into_owned(),
        };
        Fault::Died { status, stderr: abridge(stderr.trim()) }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            let _ = self.child.wait();
        }
    }
}
