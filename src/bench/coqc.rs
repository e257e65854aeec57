//! Runs `coqc` and follows what the plugin's measuring commands print.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::time::{Duration, Instant};

use specular_bridge::toplevel::Options;
use tempfile::NamedTempFile;

use super::Error;
use crate::coqfile::tokens::is_identifier;
use crate::setup::Coq;

/// Coq writes to a file that is polled, since waking a reader at each line of a pipe would
/// show in the measurements.
const POLL: Duration = Duration::from_millis(10);

#[derive(Debug, PartialEq)]
pub enum Event {
    /// From `Sep Clock`.
    Clock { label: String, micros: f64 },
    /// From `Sep Size`.
    Size(u64),
    /// From `Set Sep Profile`: each name with its number.
    Profile(Vec<(String, f64)>),
    /// From the tactic that tries a contestant on a user's goal.
    Unproved,
    /// From `Print Sep Hints`: the name of one database.
    Database(String),
}

pub enum Next {
    Event(Event),
    Late,
    Finished,
    /// Coq stopped early, and why.
    Failed(String),
}

/// A running `coqc`, killed when it is dropped.
pub struct Coqc {
    child: duct::Handle,
    output: File,
    unread: Vec<u8>,
    errors: NamedTempFile,
    peak_kb: Option<u64>,
    _output_name: NamedTempFile,
}

impl Coqc {
    pub fn start(coq: &Coq, file: &Path, options: &Options) -> Result<Self, Error> {
        let output_name = NamedTempFile::new().map_err(Error::Scratch)?;
        let errors = NamedTempFile::new().map_err(Error::Scratch)?;
        let reopen = |file: &NamedTempFile| file.reopen().map_err(Error::Scratch);
        let output = reopen(&output_name)?;
        let mut arguments = Vec::from_iter(coq.compiler[1..].iter().map(OsString::from));
        arguments.extend(options.coqc_arguments());
        arguments.extend(["-noglob".into(), "-w".into(), "-all".into(), file.into()]);
        let command = duct::cmd(coq.compiler[0], arguments).before_spawn(specular_bridge::die_with_parent);
        let command = options.environment.iter().fold(command, |command, (name, value)| command.env(name, value));
        let command = command.stdin_null().stdout_file(reopen(&output_name)?).stderr_file(reopen(&errors)?);
        let child = command.unchecked().start().map_err(Error::CannotRun)?;
        Ok(Self { child, output, unread: Vec::new(), errors, peak_kb: None, _output_name: output_name })
    }

    pub fn next(&mut self, deadline: Instant) -> Result<Next, Error> {
        loop {
            while let Some(end) = self.unread.iter().position(|&byte| byte == b'\n') {
                let event = parse(&String::from_utf8_lossy(&self.unread[..end]));
                self.unread.drain(..=end);
                if let Some(event) = event {
                    return Ok(Next::Event(event));
                }
            }
            let exit = self.child.wait_timeout(POLL).map_err(Error::CannotRun)?;
            let status = exit.map(|output| output.status);
            let fresh = self.output.read_to_end(&mut self.unread);
            let fresh = fresh.map_err(Error::Scratch)?;
            if status.is_none() {
                self.peak_kb = self.read_peak_kb().or(self.peak_kb);
            }
            match status {
                _ if fresh > 0 => {}
                Some(status) if status.success() => return Ok(Next::Finished),
                Some(status) => {
                    let bytes = fs::read(self.errors.path()).map_err(Error::Scratch)?;
                    let message = String::from_utf8_lossy(&bytes);
                    return Ok(Next::Failed(match message.trim() {
                        "" => format!("coqc ended with {status}"),
                        message => message.to_owned(),
                    }));
                }
                None if Instant::now() > deadline => return Ok(Next::Late),
                None => {}
            }
        }
    }

    /// The most memory that Coq has held so far, where the system tells.
    pub fn peak_kb(&self) -> Option<u64> {
        self.peak_kb
    }

    fn read_peak_kb(&self) -> Option<u64> {
        let pid = *self.child.pids().first()?;
        let status = fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
        let (_, rest) = status.split_once("VmHWM:")?;
        rest.split_whitespace().next()?.parse().ok()
    }
}

impl Drop for Coqc {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            let _ = self.child.wait();
        }
    }
}

fn parse(line: &str) -> Option<Event> {
    if let Some(name) = line.strip_prefix("Database ").and_then(|rest| rest.strip_suffix(':')) {
        return is_identifier(name).then(|| Event::Database(name.to_owned()));
    }
    let rest = line.strip_prefix("sep ")?;
    if let Some(clock) = rest.strip_prefix("clock ") {
        let (label, micros) = clock.rsplit_once(' ')?;
        let (label, micros) = (label.to_owned(), micros.parse().ok()?);
        Some(Event::Clock { label, micros })
    } else if let Some(size) = rest.strip_prefix("size ") {
        size.parse().ok().map(Event::Size)
    } else if rest == "unproved" {
        Some(Event::Unproved)
    } else {
        let fields = rest.strip_prefix("time (us):")?.split_whitespace();
        let fields = fields.map(|field| {
            let (name, value) = field.split_once('=')?;
            Some((name.to_owned(), value.parse().ok()?))
        });
        fields.collect::<Option<_>>().map(Event::Profile)
    }
}
