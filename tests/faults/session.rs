//! An interactive Coq, and the processes around it.

use std::fs;
use std::io::{BufRead, BufReader, PipeWriter, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use crate::common::{Coq, assert_contains, run};

/// Only bounds a test that has already failed.
const PATIENCE: Duration = Duration::from_secs(120);

/// A `coqtop` that has loaded the heap logic.
pub struct Session {
    pub coq: Process,
    input: Option<PipeWriter>,
    lines: Receiver<String>,
}

impl Session {
    pub fn start(coq: Coq) -> Session {
        Session::with_engine(coq, Path::new("specular"))
    }

    pub fn with_engine(coq: Coq, engine: &Path) -> Session {
        // The first use may build the library, which has no time limit.
        run(coq.command(["true"])).success();
        let (their_input, input) = std::io::pipe().unwrap();
        let command = coq.command(["sh", "-c", "echo \"pid $$\"; exec coqtop -q"]).env("SPECULAR_ENGINE", engine);
        let output = command.stdin_file(their_input).stderr_to_stdout().unchecked().reader().unwrap();
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || BufReader::new(output).lines().map_while(Result::ok).try_for_each(|l| sender.send(l)));
        let pid = lines.iter().find_map(|line| line.strip_prefix("pid ")?.parse().ok()).expect("coqtop's pid");
        let mut session = Session { coq: Process(pid), input: Some(input), lines };
        session.accepts("From Specular Require Import Heap.");
        session
    }

    pub fn send(&mut self, sentences: &str) {
        writeln!(self.input.as_ref().unwrap(), "{sentences}").unwrap();
    }

    /// What Coq prints up to a line that ends with `marker`.
    #[track_caller]
    pub fn read_until(&mut self, marker: &str) -> String {
        let mut text = String::new();
        loop {
            match self.lines.recv_timeout(PATIENCE) {
                Ok(line) if line.ends_with(marker) => return text,
                Ok(line) => text += &(line + "\n"),
                Err(error) => panic!("waiting for `{marker}`: {error}\n{text}"),
            }
        }
    }

    /// What Coq prints for these sentences, and for any still running.
    #[track_caller]
    pub fn ask(&mut self, sentences: &str) -> String {
        self.send(&format!("{sentences}\nLocate end_of_answer."));
        self.read_until("No object of basename end_of_answer")
    }

    #[track_caller]
    pub fn accepts(&mut self, sentences: &str) -> String {
        let answer = self.ask(sentences);
        assert!(!answer.contains("Error"), "{answer}");
        answer
    }

    #[track_caller]
    pub fn refuses(&mut self, sentences: &str, reason: &str) {
        let answer = self.ask(sentences);
        assert!(answer.contains("Error") && !answer.contains("Anomaly"), "{answer}");
        assert_contains(&answer, reason);
    }

    /// Starts a tactic, and returns once Coq is waiting for the engine.
    pub fn begin(&mut self, tactic: &str) {
        self.send(&format!("idtac \"the call\" \"begins\"; {tactic}."));
        self.read_until("the call begins");
        wait_until("Coq waits", || self.coq.state() == Some('S'));
    }

    #[track_caller]
    pub fn engine(&self) -> Process {
        let children = self.coq.children();
        assert_eq!(children.len(), 1, "{children:?}");
        children[0]
    }

    /// Ends Coq as an editor does, by closing its input.
    pub fn quit(&mut self) {
        self.input = None;
        self.coq.wait_for_end();
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if thread::panicking() && self.coq.is_alive() {
            self.coq.children().iter().chain([&self.coq]).for_each(|process| process.signal("KILL"));
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Process(pub u32);

impl Process {
    pub fn signal(self, name: &str) {
        run(duct::cmd!("kill", "-s", name, self.0.to_string()));
    }

    fn status_field(self, name: &str) -> Option<String> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.0)).ok()?;
        let value = status.lines().find_map(|line| line.strip_prefix(name))?;
        Some(value.split_whitespace().next()?.to_owned())
    }

    /// `R` running, `S` waiting, `T` stopped, `Z` ended but not yet waited for.
    pub fn state(self) -> Option<char> {
        self.status_field("State:")?.chars().next()
    }

    pub fn is_alive(self) -> bool {
        self.state().is_some_and(|state| state != 'Z')
    }

    pub fn resident_kilobytes(self) -> u64 {
        self.status_field("VmRSS:").unwrap().parse().unwrap()
    }

    pub fn children(self) -> Vec<Process> {
        let found = run(duct::cmd!("pgrep", "-P", self.0.to_string()));
        found.stdout.lines().map(|pid| Process(pid.parse().unwrap())).collect()
    }

    /// Makes the process hang.
    pub fn freeze(self) {
        self.signal("STOP");
        wait_until("the process stops", || self.state() == Some('T'));
    }

    #[track_caller]
    pub fn wait_for_end(self) {
        wait_until("the process ends", || !self.is_alive());
    }
}

#[track_caller]
pub fn wait_until(what: &str, condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < PATIENCE, "gave up waiting until {what}");
        thread::sleep(Duration::from_millis(10));
    }
}
