//! What the toplevel prints under `-emacs`: prompts and errors on one stream, and messages on the other.

use std::ops::Range;

use crate::toplevel::error::abridge;
use crate::toplevel::{CoqError, StateId};

const PROMPT_START: &str = "<prompt>";
pub(super) const PROMPT_END: &str = "</prompt>";

pub(super) struct Prompt {
    pub state: StateId,
    /// The name of the innermost open proof.
    pub proof: Option<String>,
}

impl Prompt {
    /// Reads the `<prompt>swap < 7 |swap| 0 < </prompt>` at the end of `text`.
    pub fn ending(text: &str) -> Option<Self> {
        let mut words = text.rsplit_once(PROMPT_START)?.1.split_whitespace();
        let (name, state, open_proofs) = (words.next()?, words.nth(1)?, words.next()?);
        Some(Self { state: StateId(state.parse().ok()?), proof: (open_proofs != "||").then(|| name.to_owned()) })
    }
}

/// The error in what precedes a prompt. Warnings may come before it.
pub(super) fn error(text: &str) -> Option<CoqError> {
    let text = format!("\n{}", text.rsplit_once(PROMPT_START)?.0);
    let (before, message) = text.split_once("\nError:")?;
    let after_warnings = before.rsplit("</warning>\n").next().filter(|_| !before.ends_with("</warning>"));
    Some(CoqError { message: abridge(message.trim()), span: after_warnings.and_then(span) })
}

fn span(heading: &str) -> Option<Range<usize>> {
    let characters = heading.lines().find_map(|line| line.strip_prefix("Toplevel input, characters "))?;
    let (start, end) = characters.strip_suffix(':')?.split_once('-')?;
    Some(start.parse().ok()?..end.parse().ok()?)
}

pub(super) fn is_syntax_error(error: &CoqError) -> bool {
    ["Syntax error", "Syntax Error"].iter().any(|start| error.message.starts_with(start))
}

/// Only some messages are marked off, so each line counts as one.
pub(super) fn messages(output: &str) -> Vec<String> {
    let unmarked = output.lines().map(|line| {
        let line = line.strip_prefix("<infomsg>").unwrap_or(line);
        line.strip_suffix("</infomsg>").unwrap_or(line)
    });
    unmarked.filter(|line| !line.is_empty()).map(str::to_owned).collect()
}
