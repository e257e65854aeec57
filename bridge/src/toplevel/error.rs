//! Errors in the user's Coq text, and failures of the toplevel itself.

use std::ffi::OsString;
use std::ops::Range;
use std::process::ExitStatus;
use std::{fmt, io};

use super::CHOICE;
use crate::sexp::MAX_BYTES;

/// Coq refused a sentence. The session goes on.
#[derive(Debug)]
pub struct CoqError {
    pub message: String,
    /// Where, in the text sent. Coq may point into an earlier sentence's text instead, as
    /// when a tactic defined there fails, so this is a hint and may be out of bounds.
    pub span: Option<Range<usize>>,
}

/// The toplevel cannot be used, or no longer.
#[derive(Debug)]
pub enum Fault {
    Missing,
    /// `SPECULAR_TOPLEVEL` has this value, which leaves no program to start.
    BadChoice(OsString),
    CannotStart(io::Error),
    Died {
        status: Option<ExitStatus>,
        stderr: String,
    },
    Nonsense(String),
    AnswerTooLarge,
    Refused(CoqError),
    /// The fault is this program's, and not sertop's.
    Of(&'static str, Box<Fault>),
}

impl Fault {
    pub(super) fn of(self, program: &'static str) -> Self {
        if matches!(self, Self::Missing) { self } else { Self::Of(program, Box::new(self)) }
    }

    fn describe(&self, program: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str("there is no `sertop`, `coqtop` or `rocq` on PATH; run `specular doctor`"),
            Self::BadChoice(choice) => write!(
                f,
                "{CHOICE} is {choice:?}; it must be sertop, coqtop or rocq, and that program must be on PATH \
                 and have the project's options"
            ),
            Self::CannotStart(error) => write!(f, "cannot start {program}: {error}"),
            Self::Died { status, stderr } => {
                match status {
                    Some(status) => write!(f, "{program} died ({status})")?,
                    None => write!(f, "{program} closed its pipes")?,
                }
                if !stderr.is_empty() {
                    write!(f, ", saying:\n{stderr}")?;
                }
                if program == "sertop" && stderr.contains("No_such_package") {
                    write!(f, "\nAn OCaml library is missing; run `specular doctor`, or set {CHOICE}=coqtop")?;
                }
                Ok(())
            }
            Self::Nonsense(text) if program == "sertop" => {
                write!(f, "sertop's answer is not SerAPI's protocol: {text}")
            }
            Self::Nonsense(text) => write!(f, "{program}'s answer is not that of Coq's toplevel: {text}"),
            Self::AnswerTooLarge => write!(f, "{program}'s answer is over the limit of {MAX_BYTES} bytes"),
            Self::Refused(error) => write!(f, "{program} refused a request: {}", error.message),
            Self::Of(program, fault) => fault.describe(program, f),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.describe("sertop", f)
    }
}

impl std::error::Error for Fault {}

/// Cuts the middle out of a long message. Coq puts the cause last, after the context.
pub(super) fn abridge(text: &str) -> String {
    const KEPT: usize = 2000;
    if text.len() <= 3 * KEPT {
        return text.to_owned();
    }
    let head = text.floor_char_boundary(KEPT);
    let tail = text.floor_char_boundary(text.len() - KEPT);
    let omitted = tail - head;
    format!("{}\n[{omitted} bytes left out]\n{}", &text[..head], &text[tail..])
}
