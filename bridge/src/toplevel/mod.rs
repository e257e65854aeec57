//! A running Coq that takes one sentence at a time, and can undo it: sertop, or else Coq's own toplevel.

mod coqtop;
mod error;
mod process;
mod sertop;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::ops::Range;
use std::path::PathBuf;

use coqtop::Coqtop;
use sertop::Sertop;

pub use error::{CoqError, Fault};

/// The environment variable that names the one program to try.
const CHOICE: &str = "SPECULAR_TOPLEVEL";

/// What Coq said to a request, if Coq survived it.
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

/// How to start Coq.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The file being checked, which gives the document its module name.
    pub file: Option<PathBuf>,
    pub bindings: Vec<Binding>,
    /// Further options of coqc.
    pub flags: Vec<OsString>,
    pub environment: Vec<(&'static str, OsString)>,
}

impl Options {
    /// The flags and the bindings, as coqc and Coq's own toplevel take them.
    pub fn coqc_arguments(&self) -> Vec<OsString> {
        let binding = |Binding { directory, name, recursive }: &Binding| {
            [if *recursive { "-R" } else { "-Q" }.into(), directory.into(), name.into()]
        };
        self.flags.iter().cloned().chain(self.bindings.iter().flat_map(binding)).collect()
    }
}

/// A sentence that Coq accepted.
#[derive(Debug)]
pub struct Executed {
    /// Its bytes in the text that was sent, without the comments and blanks before it.
    pub span: Range<usize>,
    /// What it printed, warnings apart. A message of several lines may come as several.
    pub messages: Vec<String>,
}

/// The number of goals of each kind in an open proof.
#[derive(Debug, PartialEq, Eq)]
pub struct Goals {
    pub focused: usize,
    pub unfocused: usize,
    pub shelved: usize,
    pub given_up: usize,
    /// The bullet or closing brace that Coq expects once the focused goals are done.
    pub next_bullet: Option<String>,
}

/// Coq gives its suggestion only as prose: `Focus next goal with bullet -.` or `Try unfocusing with "}".`
fn suggested_bullet(prose: &str) -> Option<String> {
    let bullet: String = prose.chars().filter(|c| matches!(c, '-' | '+' | '*' | '}')).collect();
    (!bullet.is_empty()).then_some(bullet)
}

/// What each program does in its own way. [`Toplevel`] documents the methods that it passes on.
trait Client: Send + Sync {
    /// The states of the document, oldest first. The first is the empty document's.
    fn states(&self) -> &[StateId];
    fn libraries(&self) -> &BTreeSet<String>;
    fn add(&mut self, text: &str) -> Result<Verdict<Option<Executed>>, Fault>;
    /// The sentence's state stays in the document even if Coq refuses it.
    fn execute(&mut self) -> Result<Verdict<Vec<String>>, Fault>;
    /// Keeps this many states, which are fewer than all and at least one.
    fn truncate(&mut self, kept: usize) -> Result<(), Fault>;
    fn query(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault>;
    fn open_proof(&mut self) -> Result<Option<String>, Fault>;
    fn goals(&mut self) -> Result<Option<Goals>, Fault>;

    fn tip(&self) -> StateId {
        self.states()[self.states().len() - 1]
    }

    fn rewind(&mut self, state: StateId) -> Result<(), Fault> {
        let kept = self.states().iter().rposition(|&other| other == state);
        let kept = kept.expect("callers rewind only to states of the document") + 1;
        if kept < self.states().len() { self.truncate(kept) } else { Ok(()) }
    }

    fn run(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        let before = self.tip();
        let mut messages = Vec::new();
        let mut rest = text;
        while !rest.trim().is_empty() {
            let verdict = match self.add(rest)? {
                Ok(None) => break,
                Ok(Some(added)) => self.complete(added)?,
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

    /// Executes the sentence just added, and withdraws it if Coq refuses it.
    fn complete(&mut self, mut added: Executed) -> Result<Verdict<Executed>, Fault> {
        match self.execute()? {
            Ok(messages) => {
                added.messages.extend(messages);
                Ok(Ok(added))
            }
            Err(mut error) => {
                self.truncate(self.states().len() - 1)?;
                error.span.get_or_insert(added.span);
                Ok(Err(error))
            }
        }
    }
}

/// A running Coq, all of whose sentences have been executed. Dropping it ends the process.
pub struct Toplevel(Box<dyn Client>);

impl Toplevel {
    /// Starts the one of `sertop`, `coqtop` and `rocq` that comes first on `PATH` and has the options, and waits until
    /// it answers.
    pub fn start(options: &Options) -> Result<Self, Fault> {
        let choice = std::env::var_os(CHOICE).filter(|choice| !choice.is_empty());
        // One in a later folder may belong to another version of Coq.
        let (path, mut programs) = (std::env::var_os("PATH").unwrap_or_default(), ["sertop", "coqtop", "rocq"]);
        programs.sort_by_cached_key(|program| {
            std::env::split_paths(&path).position(|folder| folder.join(program).is_file())
        });
        for program in programs {
            let started = match program {
                _ if choice.as_ref().is_some_and(|choice| choice != program) => continue,
                "sertop" if !Sertop::accepts(options) => continue,
                "sertop" => Sertop::start(options).map(|client| Self(Box::new(client))),
                _ => Coqtop::start(program, options).map(|client| Self(Box::new(client))),
            };
            if !matches!(started, Err(Fault::Missing)) {
                return started;
            }
        }
        Err(choice.map_or(Fault::Missing, Fault::BadChoice))
    }

    pub fn tip(&self) -> StateId {
        self.0.tip()
    }

    /// Every library that was loaded so far, even by sentences since undone.
    pub fn libraries(&self) -> &BTreeSet<String> {
        self.0.libraries()
    }

    /// Parses the first sentence of `text`, which must then be given to [`Self::execute`] or undone.
    /// There is none if the text is all comments and blanks.
    pub fn add(&mut self, text: &str) -> Result<Verdict<Option<Executed>>, Fault> {
        self.0.add(text)
    }

    /// Runs the sentence just added, and withdraws it if Coq refuses it.
    pub fn execute(&mut self, added: Executed) -> Result<Verdict<Executed>, Fault> {
        self.0.complete(added)
    }

    /// Runs all the sentences of `text` and returns what they print, or runs none.
    pub fn run(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        self.0.run(text)
    }

    /// Undoes every sentence after `state`.
    pub fn rewind(&mut self, state: StateId) -> Result<(), Fault> {
        self.0.rewind(state)
    }

    /// Runs sentences for what they print, leaving the document as it is.
    pub fn query(&mut self, text: &str) -> Result<Verdict<Vec<String>>, Fault> {
        self.0.query(text)
    }

    /// The name of the innermost open proof.
    pub fn open_proof(&mut self) -> Result<Option<String>, Fault> {
        self.0.open_proof()
    }

    /// How many goals are open, or `None` outside a proof. Without sertop, the plugin must be loaded.
    pub fn goals(&mut self) -> Result<Option<Goals>, Fault> {
        self.0.goals()
    }
}
