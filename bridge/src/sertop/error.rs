//! Errors in the user's Coq text, and failures of sertop itself.

use std::ops::Range;
use std::process::ExitStatus;
use std::{fmt, io};

use crate::sexp::MAX_BYTES;

/// Coq refused a sentence. The session goes on.
#[derive(Debug)]
pub struct CoqError {
    pub message: String,
    /// Where, in the text sent. Coq may point into an earlier sentence's text instead, as
    /// when a tactic defined there fails, so this is a hint and may be out of bounds.
    pub span: Option<Range<usize>>,
}

/// sertop cannot be used, or no longer.
#[derive(Debug)]
pub enum Fault {
    Missing,
    CannotStart(io::Error),
    Died { status: Option<ExitStatus>, stderr: String },
    Nonsense(String),
    AnswerTooLarge,
    Refused(CoqError),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str(
                "sertop is not on PATH. This command needs Coq 8.20 with SerAPI (coq-serapi in \
                 opam and Debian 13); Rocq 9 has none. The sep_* tactics, sep_dump among them, \
                 work without it",
            ),
            Self::CannotStart(error) => write!(f, "cannot start sertop: {error}"),
            Self::Died { status, stderr } => {
                match status {
                    Some(status) => write!(f, "sertop died ({status})")?,
                    None => f.write_str("sertop closed its pipes")?,
                }
                if !stderr.is_empty() {
                    write!(f, ", saying:\n{stderr}")?;
                }
                if stderr.contains("No_such_package") {
                    f.write_str("\nAn OCaml library is missing; run `specular doctor`")?;
                }
                Ok(())
            }
            Self::Nonsense(text) => write!(f, "sertop's answer is not SerAPI's protocol: {text}"),
            Self::AnswerTooLarge => {
                write!(f, "sertop's answer is over the limit of {MAX_BYTES} bytes")
            }
            Self::Refused(error) => write!(f, "sertop refused a request: {}", error.message),
        }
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
